"""Words as users spell them."""

from functools import cache

from ...common.folding import fold
from ...inference.language.rulebook import Rulebook
from ...inference.language.schema import Fact
from ...rulebook.vocabulary import spellings_of

__all__ = ["Words", "fold", "words_of"]


class Words:
    """The spellings of one rulebook, folded."""

    def __init__(self, book: Rulebook) -> None:
        self.spellings = spellings = spellings_of(book)
        self.unknown = {"", *map(fold, spellings.unknown)}
        self.flags = {_flag_key(word): False for word in spellings.no}
        self.flags |= {_flag_key(word): True for word in spellings.yes}
        self.months = {
            fold(word): number for number, row in enumerate(spellings.months, 1) for word in row
        }

    def is_unknown(self, text: str) -> bool:
        return fold(text) in self.unknown

    def of_choice(self, fact: Fact, choice: str) -> set[str]:
        """A choice's name, its labels and its other spellings, folded."""
        extra = self.spellings.choices.get(choice, ())
        return set(map(fold, (choice, *fact.choices[choice].values(), *extra)))

    def flag(self, text: str) -> bool | None:
        return self.flags.get(_flag_key(text))


def _flag_key(text: str) -> str:
    # Folding would make 0.1 and -1 look like flags.
    return text.strip().replace(",", ".") if any(c.isdigit() for c in text) else fold(text)


words_of = cache(Words)

"""The words that operators write in cells, from `knowledge/vocabulary/values.yaml`."""

import re
from functools import cache
from itertools import takewhile

from rapidfuzz.distance import DamerauLevenshtein

from ...inference.language.rulebook import Rulebook
from ...inference.language.schema import Fact
from ...rulebook.vocabulary import listed, vocabulary_of
from ..notation.spelling import fold, words_of

FEATURE = "feature"  # stands for a fact's name where the words are those of an in-line listing
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_POWER = re.compile(r"(?<![\d.,])(?:([\d.,]+)\s*[*×xх·∙]\s*)?10\s*(?:\^\s*(-?\d\d?)|(⁻?[⁰¹²³⁴-⁹]))")
_RANGE = re.compile(
    r"(\d[\d.,]*(?:e-?\d+)?)\s*(?:[-–—÷…]|\.\.\.?)\s*(\d[\d.,]*(?:e-?\d+)?)(\s*\D.*)?"
)
_STATUS = "status"
_SAYINGS = ("not_detected", "traces", "not_measured", "not_used")
_SIGNS = ("less_than", "more_than", "about")
_SHORTEST_SLIP = 3  # letters of the word that was meant


def _words(text: str) -> list[str]:
    return [fold(word) for word in re.findall(r"[^\W_]+", text)]


class Phrases:
    def __init__(self, book: Rulebook) -> None:
        self.words, self.vocabulary = words_of(book), vocabulary_of(book)
        self.negations = set(_words(self.vocabulary.negations))
        self.whole_words = self.negations | set(_words(self.vocabulary.whole_words))
        self.past_words = set(_words(self.vocabulary.past_words))
        features = {FEATURE: self.vocabulary.features} if self.vocabulary.features else {}
        self.phrases = {
            name: [(_words(each), value) for value, text in values.items() for each in listed(text)]
            for name, values in (self.vocabulary.phrases | features).items()
        }
        self.sayings = {
            what: set(map(fold, listed(getattr(self.vocabulary, what)))) for what in _SAYINGS
        }
        self.counts = {
            word: digits
            for digits, words in self.vocabulary.numbers.items()
            for word in _words(words)
        }
        signs = [(mark, sign) for sign in _SIGNS for mark in listed(getattr(self.vocabulary, sign))]
        self.signs = sorted(signs, key=lambda entry: -len(entry[0]))

    def says(self, what: str, text: str) -> bool:
        """Whether the text is one of `not_detected`, `traces`, `not_measured` or `not_used`."""
        return fold(text) in self.sayings[what]

    def is_open(self, name: str) -> bool:
        """Whether operators have more words for the fact than can be listed."""
        return name in self.phrases

    def meaning(self, name: str, text: str) -> str | None:
        """The value that the text's words stand for."""
        words = self._present(text) if name == _STATUS else _words(text)
        negations = self.negations.intersection(words)
        fitting = [
            ((len(phrase), self._stands_together(phrase, words)), value)
            for phrase, value in self.phrases.get(name, ())
            if negations <= set(phrase) and all(self._begins(part, words) for part in phrase)
        ]
        return max(fitting, key=lambda each: each[0])[1] if fitting else None

    def _stands_together(self, phrase: list[str], words: list[str]) -> bool:
        runs = zip(*(words[start:] for start in range(len(phrase))), strict=False)
        return any(all(map(str.startswith, run, phrase)) for run in runs)

    def _present(self, text: str) -> list[str]:
        """The words of a text, without those that tell of the past."""
        clauses = map(_words, re.split(r"[,;()]", text))
        return [
            word
            for clause in clauses
            for word in takewhile(lambda word: word not in self.past_words, clause)
        ]

    def _begins(self, part: str, words: list[str]) -> bool:
        """A short word such as "no" or "в" must stand whole."""
        whole = len(part) < _SHORTEST_SLIP or part in self.whole_words
        return part in words if whole else any(word.startswith(part) for word in words)

    def despite_slip(self, fact: Fact, text: str) -> str | None:
        """The only value that is one letter away from the text."""
        typed = fold(text)
        if not typed.isalpha() or len(typed) < _SHORTEST_SLIP - 1:
            return None
        if fact.type == "flag":
            known = {word: "yes" if flag else "no" for word, flag in self.words.flags.items()}
        else:
            known = {w: each for each in fact.choices for w in self.words.of_choice(fact, each)}
        near = {
            value
            for word, value in known.items()
            if word.isalpha() and max(len(word), len(typed)) >= _SHORTEST_SLIP
            if DamerauLevenshtein.distance(typed, word) == 1
        }
        return near.pop() if len(near) == 1 else None

    def count(self, text: str) -> str:
        """The digits of a small number in words."""
        return self.counts.get(fold(text), "")

    def nominal_size(self, text: str) -> str:
        """The 200 of "Ду200"."""
        match = re.fullmatch(r"([^\W\d]+)[\s.=-]*(\d{2,4})(\s*(мм|mm))?", text)
        marks = map(fold, listed(self.vocabulary.nominal_marks))
        return match[2] if match and fold(match[1]) in marks else ""

    def outer_diameter(self, size: str) -> float | None:
        return self.vocabulary.outer_diameters.get(size)

    def bounds(self, text: str) -> tuple[str, list[str]]:
        """The sign before a number, if any, and the number or the two ends of a range."""
        text = _POWER.sub(_exponent, text)
        for mark, sign in self.signs:
            if text.casefold().startswith(mark):
                rest = text[len(mark) :].strip()
                return sign, [rest] if rest[:1].isdigit() else []
        if ends := _RANGE.fullmatch(text):
            return "", [end + (ends[3] or "") for end in (ends[1], ends[2])]
        return "", [text]


def _exponent(power: re.Match[str]) -> str:
    return f"{power[1] or 1}e{(power[2] or power[3]).translate(_SUPERSCRIPTS)}"


phrases_of = cache(Phrases)

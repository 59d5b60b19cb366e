"""Names of lines and nodes, matched however they are spelt but never across their numbers."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache

from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from .spelling import fold

_TOKEN = re.compile(r"\d+|[^\W\d_]+")
_WHOLE_NUMBER = re.compile(r"0*(\d+)(?:[.,]0)?")  # as a spreadsheet may have saved it
_LONGEST_NAME = 16  # in words, when a name is looked for in a title
_TELLING = 6  # a bare number of fewer digits in a title is not taken for an id
_SIGNS = re.compile(r"[^\w\s.,№#/–—-]|^-|-$")  # they tell points apart: A, A' and A+
# What may part the two ends in a line's name, the surest first.
_BETWEEN_ENDS = (r"\s+[-–—→]+\s+|\s+(?:до|to)\s+", r"[–—→]", r"(?<=\d)\s*-\s*(?=[^\W\d])", "-")
Words = tuple[str, ...]

_fold_word = cache(fold)


def _words(text: str) -> list[str]:
    tokens = _TOKEN.findall(unicodedata.normalize("NFKC", text.replace("№", " ")))
    words = [token if token.isdigit() else _fold_word(token) for token in tokens]
    # К03 is К3, but 3.01 is not 3.1.
    return [
        (word.lstrip("0") or "0") if word.isdigit() and not before.isdigit() else word
        for before, word in zip(["", *words], words, strict=False)
    ]


def _glued(words: Iterable[str]) -> str:
    """Join words into a key. A gap between two numbers is kept, so 1-12 is not 11-2."""
    key = ""
    for word in words:
        key += f"-{word}" if word[0].isdigit() and key[-1:].isdigit() else word
    return key


def point_key(name: str) -> str:
    """The same for all spellings of a point of measurement: т.1 is Т 1, but 1.1 is not 11."""
    return _glued(_words(name)) + "".join(_SIGNS.findall(name.strip()))


class Names:
    """Gives the spellings of one name the same key."""

    def __init__(self, book: Rulebook) -> None:
        records = records_of(book)
        self._same: dict[Words, str] = {tuple(_words(word)): "" for word in records.filler_words}
        for row in records.node_words:
            self._same |= {tuple(_words(word)): "".join(_words(row[0])) for word in row}
        self._longest = max(map(len, self._same), default=0)
        self._openings = {phrase[0] for phrase in self._same if phrase}
        firsts = ["".join(_words(row[0])) for row in records.node_words]
        self._pad, self._well, *_ = [*firsts, "", ""]
        self._services = records.service_words
        self._of_places = {word for each in records.place_words for word in _words(each)}

    def key(self, *parts: str) -> str:
        """The key of a name, or of a line's two ends."""
        if len(parts) == 1 and (number := _WHOLE_NUMBER.fullmatch(parts[0])):
            return number[1]
        words = [word for part in parts for word in self._plain(_words(part))]
        return _glued(words) or " ".join(parts).casefold()

    def is_generic(self, name: str) -> bool:
        """Whether it only says what kind of thing is meant, as "нефтесборный коллектор" does."""
        return all((word,) in self._same for word in _words(name))

    def _plain(self, words: list[str]) -> list[str]:
        if self._openings.isdisjoint(words):
            return words
        plain, start = [], 0
        while start < len(words):
            phrases = (tuple(words[start : start + n]) for n in range(self._longest, 0, -1))
            phrase = next((each for each in phrases if each in self._same), None)
            plain.append(words[start] if phrase is None else self._same[phrase])
            start += len(phrase) if phrase else 1
        return [word for word in plain if word] or words

    def line_keys(self, name: str, service: str) -> list[str]:
        """A water line "КНС - к.5" is known as "водовод КНС - к.5" too."""
        word = self._services.get(service)
        return [self.key(name), *([self.key(word, name)] if word else [])]

    def ends(self, name: str) -> tuple[str, str] | None:
        """The two nodes in a name such as "к.9 - т.вр.9"."""
        for between in _BETWEEN_ENDS:
            parts = re.split(between, name)
            if len(parts) == 2 and all(re.search(r"[^\W\d]", part) for part in parts):
                return parts[0].strip(), parts[1].strip()
        return None

    def pad_keys(self, name: str) -> list[str]:
        """A pad is known by its number alone too: "12" is "к.12"."""
        key = self.key(name)
        if key[:1].isdigit():
            return [key, self._pad + key]
        number = key.removeprefix(self._pad)
        return [key, number] if number[:1].isdigit() else [key]

    def place(self, name: str) -> tuple[str, str]:
        """The node and the well that a sampling place names, as in "устье скв. 1201, к.12"."""
        words = self._plain([word for word in _words(name) if word not in self._of_places])
        if self._well not in words:
            return _glued(words), ""
        start = words.index(self._well)
        stop = words.index(self._pad, start) if self._pad in words[start:] else len(words)
        return _glued(words[:start] + words[stop:]), _glued(words[start + 1 : stop])

    def keys_within(self, title: str) -> list[str]:
        """The keys of every run of a title's words that could name a line, longest first."""
        words = self._plain(_words(title[:1000]))
        runs = (
            _glued(words[start : start + length])
            for length in range(min(_LONGEST_NAME, len(words)), 0, -1)
            for start in range(len(words) - length + 1)
        )
        return [
            key
            for key in runs
            if (len(key) >= _TELLING if key.isdigit() else not key.replace("-", "").isdigit())
            and not key.isalpha()
        ]

    def index(self, names: Sequence[str]) -> dict[str, list[int]]:
        """The positions of the names, by their keys."""
        found: dict[str, list[int]] = {}
        for position, name in enumerate(names):
            found.setdefault(self.key(name), []).append(position)
        return found


names_of = cache(Names)

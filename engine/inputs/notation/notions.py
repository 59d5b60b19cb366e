"""The words of a title, as the notions of `knowledge/vocabulary/words.yaml`."""

import bisect
import re
import unicodedata
from typing import NamedTuple

from ...rulebook.vocabulary import Vocabulary
from .spelling import fold

Notions = frozenset[str]

_WORD = re.compile(r'[^\W_]+|[%#"⌀]')
_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z][a-z])(?=[A-Z][a-z])")
_NUMBER_SIGN = re.compile(r"№|(?<=\w)\s*#(?!\s*\d)")  # "CML #"
_LONGEST_PHRASE = 3
_SHORTEST_STEM = 3
_SHORTEST_ABBREVIATION = 4
_NUMERAL = frozenset(["numeral"])


class Word(NamedTuple):
    """A word of a title, by its place there."""

    start: int
    end: int
    folded: str


class Glossary:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.exact: dict[str, Notions] = {}
        self.stems: dict[str, Notions] = {}
        for key, words in vocabulary.words.items():
            notions = frozenset(key.split())
            for word in words.split():
                self.exact.setdefault(fold(word), notions)
                if len(stem := word.rstrip("аеиоуыьэюяй")) >= _SHORTEST_STEM:
                    self.stems.setdefault(fold(stem), notions)
        self.in_order = sorted(self.exact)
        self.endings = sorted({"", *map(fold, vocabulary.endings.split())}, key=len)
        self.symbols = set(map(fold, vocabulary.symbols.split()))
        self.free = frozenset(vocabulary.free.split())
        self.patterns = {name: re.compile(text, re.I) for name, text in vocabulary.patterns.items()}

    def split(self, title: str) -> tuple[str, list[Word], Notions]:
        """The title made plain, its words, and the notions that were told by their form."""
        text = _HUMP.sub(" ", unicodedata.normalize("NFKC", _NUMBER_SIGN.sub(" № ", title)))
        formed = set()
        for name, pattern in self.patterns.items():
            text, count = pattern.subn(" ", text)
            formed |= {name} if count else set()
        words = [Word(each.start(), each.end(), fold(each[0])) for each in _WORD.finditer(text)]
        return text, words, frozenset(formed)

    def notions(self, words: list[Word]) -> tuple[Notions, list[str]]:
        """What the words stand for, and those that stand for nothing."""
        found: set[str] = set()
        unknown, rest = [], [word.folded for word in words]
        while rest:
            count, notions = self._first(rest)
            if notions is None:
                unknown.append(rest[0])
            found |= notions or set()
            rest = rest[count:]
        return frozenset(found), unknown

    def _first(self, words: list[str]) -> tuple[int, Notions | None]:
        """The longest phrase that the words begin with, or else their first word."""
        for count in range(min(len(words), _LONGEST_PHRASE), 1, -1):
            if notions := self.exact.get("".join(words[:count])):
                return count, notions
        if len(words) > 1 and not all(map(self._inflected, words[:2])):
            broken = self._inflected(words[0] + words[1])  # as in "Обвод- ненность"
            if broken and min(map(len, words[:2])) >= _SHORTEST_STEM:
                return 2, broken
        return 1, self._inflected(words[0]) or self._glued(words[0]) or self._cut(words[0])

    def _inflected(self, word: str) -> Notions | None:
        stems = (word.removesuffix(ending) for ending in self.endings)
        return self.exact.get(word) or next(filter(None, map(self.stems.get, stems)), None)

    def _glued(self, word: str) -> Notions | None:
        """Рраб, S1, INSTALLDATE."""
        if word[-1].isdigit() and (notions := self.exact.get(word[:-1])):
            return notions | _NUMERAL
        for cut in range(1, len(word)):
            first, second = word[:cut], word[cut:]
            long_enough = cut >= _SHORTEST_STEM and len(second) > 1 and word.isascii()
            if first in self.exact and (long_enough or first in self.symbols):
                notions = self._inflected(second) or (self._cut(second) if long_enough else None)
                if notions and not notions <= self.free and self._may_follow(first, second):
                    return self.exact[first] | notions
        return None

    def _may_follow(self, first: str, second: str) -> bool:
        """A Latin letter before a short Latin word is more likely some other word."""
        return first not in self.symbols or not second.isascii() or len(second) > 2

    def _cut(self, word: str) -> Notions | None:
        """A word cut short, if all that begin so mean the same."""
        if len(word) < _SHORTEST_ABBREVIATION:
            return None
        start, end = (bisect.bisect(self.in_order, word + last) for last in ("", "\uffff"))
        # One letter short is a slip, not an abbreviation.
        wholes = [whole for whole in self.in_order[start:end] if len(whole) > len(word) + 1]
        meanings = {self.exact[whole] for whole in wholes}
        return meanings.pop() if len(meanings) == 1 else None

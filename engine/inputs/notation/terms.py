"""A title parsed into its quantity, qualifiers and unit, and matched to the vocabulary's columns.

A title is a column only when every word of it is accounted for, so that a qualifier which the
vocabulary lacks leaves the title unread.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal

from rapidfuzz import fuzz, process

from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import Term, Unused, listed, vocabulary_of
from .notions import Glossary, Notions, Word
from .units import units_of

_LONGEST_UNIT = 6  # words
_BASES = frozenset(["gauge", "absolute"])
_DAILY = "daily"
_MISSPELT, _SHORTEST_MISSPELT = 82, 5  # per cent alike, and letters

# How a title was understood: as a fact's very name, by a label or an alias, by the label of a
# result, word by word, or from a profile.
Origin = Literal["exact", "listed", "result", "parsed", "taught"]


@dataclass(frozen=True)
class Match:
    """A column that a title may be. `order` is its place in the vocabulary.

    `in_own_unit` marks a title that spells a fact's name, unit and all: "Length, m".
    """

    name: str
    term: Term
    order: int
    unit: str
    basis: str = ""
    daily: bool = False
    origin: Origin = "parsed"
    in_own_unit: bool = False


@dataclass(frozen=True)
class Parsed:
    """`matches` are best first. `unused` is set where there is none but the title is known."""

    matches: tuple[Match, ...] = ()
    unused: Unused | None = None
    safety: bool = False
    notions: Notions = frozenset()
    unit: str = ""


def _sets(text: str) -> list[Notions]:
    return [frozenset(part.split()) for part in listed(text)]


class Terms:
    def __init__(self, book: Rulebook) -> None:
        self.vocabulary = vocabulary = vocabulary_of(book)
        self.glossary, self.units = Glossary(vocabulary), units_of(book)
        self.shapes = [
            (needs, needs | self.glossary.free | set(term.may.split()), order, name)
            for order, (name, term) in enumerate(vocabulary.columns.items())
            for needs in _sets(term.needs)
        ]
        self.shapes.sort(key=lambda shape: -len(shape[0]))
        self.unused = [(_sets(each.has), each) for each in vocabulary.unused.values()]
        self.safety = _sets(vocabulary.safety)
        self.parse = lru_cache(maxsize=4096)(self._parse)

    def _parse(self, title: str) -> Parsed:
        text, words, formed = self.glossary.split(title)
        matches = list(self._matches(text, words, formed))
        if not matches and (grouped := self._without_group(text, words)):
            words, formed = grouped[0], formed | grouped[1]
            matches = list(self._matches(text, words, formed))
        unit, rest = next(
            split for split in self._unit_splits(text, words) if split[1] or not split[0]
        )
        notions, unknown = self.glossary.notions(rest)
        notions |= formed
        wider = notions | self._implied(unit) | self._misspelt(unknown)
        safety = any(needs <= wider for needs in self.safety)
        if matches:
            return Parsed(tuple(matches), None, safety, wider, matches[0].unit)
        for sets, unused in self.unused:
            counts = (unused.clears or not safety) and notions.isdisjoint(unused.unless.split())
            if counts and any(needs <= wider for needs in sets):
                return Parsed((), unused, False, wider, unit)
        return Parsed((), None, safety, wider, unit)

    def _matches(self, text: str, words: list[Word], formed: Notions) -> Iterator[Match]:
        for unit, rest in self._unit_splits(text, words):
            notions, unknown = self.glossary.notions(rest)
            if unknown:
                continue
            basis = " ".join(sorted(notions & _BASES))
            notions = (notions | formed) - _BASES
            wider = notions | self._implied(unit)
            for needs, allowed, order, name in self.shapes:
                if needs <= wider and notions <= allowed and needs & notions:
                    term = self.vocabulary.columns[name]
                    yield Match(term.term or name, term, order, unit, basis, _DAILY in notions)

    def _unit_splits(self, text: str, words: list[Word]) -> Iterator[tuple[str, list[Word]]]:
        """Each run of words that is a unit, with the others: the longest and last first."""
        must_have_unit = False
        for count in range(min(len(words), _LONGEST_UNIT), 0, -1):
            for first in range(len(words) - count, -1, -1):
                run = words[first : first + count]
                unit = text[run[0].start : run[-1].end]
                if not self.units.is_unit(unit):
                    continue
                closed = unit + ")" * (unit.count("(") - unit.count(")"))
                named = self.glossary.exact.get(run[0].folded, frozenset())
                if count == 1 and len(named) > 1 and named & self._implied(unit):
                    yield closed, words  # BOPD names its quantity too
                    must_have_unit = True
                elif first or count == len(words) or unit == "%":
                    yield closed, words[:first] + words[first + count :]
                    must_have_unit |= self._is_set_off(text, run)
        if not must_have_unit:
            yield "", words

    def _is_set_off(self, text: str, run: list[Word]) -> bool:
        """The "in" of "t (in)" is a unit, and must not pass for an idle word."""
        before, after = text[: run[0].start].rstrip(), text[run[-1].end :].lstrip()
        notions, unknown = self.glossary.notions(run)
        idle = not unknown and notions <= self.glossary.free
        return idle and before[-1:] in tuple(",([") and after[:1] in ("", ")", "]")

    def _without_group(self, text: str, words: list[Word]) -> tuple[list[Word], Notions] | None:
        """The words after "Общие данные_", and the notions of the group that still count."""
        for cut in (index for index, mark in enumerate(text) if mark in "_:|"):
            group = [word for word in words if word.end <= cut]
            if len(group) > 1 and group[-1].folded.isdigit() and len(group[-1].folded) < 3:
                group.pop()  # "Ревизия 2"; a year there is a period of its own
            notions = self.glossary.notions(group)[0]
            aside = text.find("(", 0, cut) % (cut + 1)  # unknown words may stand in its brackets
            unknown = self.glossary.notions([word for word in group if word.end <= aside])[1]
            if self.vocabulary.grouping in notions or not (unknown or text[:cut].isascii()):
                kept = notions - set(self.vocabulary.passed_over.split())
                return [word for word in words if word.start > cut], kept
        return None

    def _implied(self, unit: str) -> Notions:
        meanings = [each for each, _ in self.units.meanings(unit)] if unit else []
        return frozenset(
            notion
            for notion, keys in self.vocabulary.implied.items()
            for key in keys.split()
            if any(key == each.measures or self.units.units.get(key) is each for each in meanings)
        )

    def _misspelt(self, unknown: list[str]) -> Notions:
        """The safety notions that unknown words come near to."""
        watched = frozenset().union(*self.safety)
        known = [word for word, notions in self.glossary.exact.items() if notions <= watched]
        words = (word for word in unknown if len(word) >= _SHORTEST_MISSPELT)
        near = (
            process.extractOne(w, known, scorer=fuzz.ratio, score_cutoff=_MISSPELT) for w in words
        )
        return frozenset().union(*(self.glossary.exact[each[0]] for each in near if each))


terms_of = cache(Terms)

"""Which fact a column's title or a key names, and in what unit.

A title may match a fact's label or alias whole (`labels.py`), or a column of the vocabulary word by
word (`terms.py`). Each match is turned into a header in the same way, and `_priority` orders them.
"""

import re
from collections.abc import Container, Iterable
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import NamedTuple

from ...common.errors import nearest
from ...common.messages import Message
from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import ID
from .labels import Labels, labels_of
from .profile import Answer, profile_of
from .spelling import fold
from .terms import Match, Origin, Parsed, Terms, terms_of
from .units import Scale, units_of

_LONGEST_HEADER = 200
_SIGNS = str.maketrans({"$": "USD", "€": "EUR", "₽": "RUB"})  # folding would drop them
_SHORT_NAME = 3  # "pH" is near to "Depth"
_NO_UNIT = fold("none")
_LISTED_IDS, _OTHER_IDS = 100, 1000  # the first rank of each


@dataclass(frozen=True)
class Header:
    """What a column gives. `unit` is as written; `stated` is false when it had to be assumed.

    `misfit` marks a fact's name with a unit of something else. Of columns that give one fact or
    the id, that of the lowest `rank` is preferred. `term` is the vocabulary's name for the column.
    A flag with a `limit` is given by numbers, and holds above it.
    """

    fact: str
    scale: Scale = field(default_factory=Scale)
    unit: str = ""
    stated: bool = True
    misfit: bool = False
    rank: int = 0
    term: str = ""
    origin: Origin = "listed"
    limit: float | None = None


class _Candidate(NamedTuple):
    """A match and its header. Without one, the title is known and gives nothing in this table."""

    match: Match
    header: Header | None


def name_in(title: str) -> str:
    """A title without the unit that follows a comma or a bracket."""
    return re.split(r"[,(\[]", title)[0].strip()


class Headers:
    """The headers of one kind of item, in a table of these items or of one of their `series`."""

    def __init__(
        self, book: Rulebook, kind: str, series: str = "", without: Container[str] = ()
    ) -> None:
        self.book, self.kind, self.series = book, kind, series
        self.model, self.units = book.models[kind], units_of(book)
        self.labels = Labels(book, kind, without) if without else labels_of(book, kind)
        self.facts = self.labels.facts
        self.profile = profile_of(book)

    @cached_property
    def terms(self) -> Terms:
        return terms_of(self.book)

    def read(self, text: str, unit: str = "") -> Header | None:
        """`unit` comes from a row of units under the header."""
        text = " ".join(text.split())
        if not text or len(text) > _LONGEST_HEADER:
            return None
        if answer := self.profile.answer(_joined(text, unit)):
            return self.taught(answer)
        text, unit = text.translate(_SIGNS), unit.translate(_SIGNS)
        if not unit and text == ID:
            return Header(ID, term=ID, origin="exact")
        if name := self.labels.exact_name(text, unit):
            return self._in_series(Header(name, origin="exact"), text)
        if not unit and self._is_name(text) and ("_" in text or text not in self.labels.ids):
            return None  # a fact of another kind
        found = self._candidates(_joined(text, unit))
        if unit:
            found += [each for each in self._candidates(text) if self._needs_no_row(each, unit)]
        header = self._choose(found, text) if found else None
        if header and unit and not header.unit and header.fact != ID:
            return replace(header, unit=unit) if self.facts[header.fact].unit else header
        return header

    def _is_name(self, title: str) -> bool:
        return title == ID or (title in self.book.facts and not self.book.facts[title].internal)

    def _in_series(self, exact: Header, text: str) -> Header:
        """In a log, `failure_cause` is the entry's cause, not the result of that name."""
        if not self.series or self.model.is_input(exact.fact):
            return exact
        parsed = self.parsed(text)
        ours = parsed and parsed.fact != ID and self.series in self.facts[parsed.fact].series
        return parsed if parsed and ours else exact

    def _candidates(self, title: str) -> list[_Candidate]:
        labelled = list(self.labels.matches(title))
        found = [self._first(labelled) or self._misfit(labelled), self._by_words(title)]
        return [each for each in found if each]

    def _priority(self, candidate: _Candidate) -> int:
        """The lowest wins."""
        match, header = candidate
        if match.origin == "parsed":
            if self.series in match.term.within or match.term.above:
                return 1  # the kind of table, or the unit of a gas, changes what a label means
            return 3 if match.term.outranks else 5 if header else 7
        assert header
        if self.labels.is_users_own(header.fact):
            return 0
        return 6 if header.misfit else 4 if match.origin == "result" else 2

    def _choose(self, found: list[_Candidate], text: str) -> Header | None:
        """A label that wins keeps the vocabulary's name and rank for the column."""
        match, header = min(found, key=self._priority)
        if header is None or match.origin == "parsed" or self.labels.is_users_own(header.fact):
            return header
        words = next((each for each in found if each.match.origin == "parsed"), None)
        if header.fact == ID:
            term = words.match.name if words else "name"
            if words and term not in (ID, "name") and fold(text) not in self.labels.own_ids:
                return replace(header, rank=_OTHER_IDS + words.match.order, term=term)
            return replace(header, rank=match.order and _LISTED_IDS + match.order, term=term)
        plain = match.origin == "listed" and not header.misfit
        if plain and words and words.header and words.header.fact == header.fact:
            return replace(header, rank=words.header.rank, term=words.match.name)
        return header

    def _needs_no_row(self, candidate: _Candidate, unit: str) -> bool:
        """The row's unit is passed over only where the title has it too, or none is needed."""
        header = candidate.header
        if header is None or header.fact == ID:
            return bool(header)
        repeats = (self.fit([header.fact], each) for each in (unit, f"{unit} {header.scale.basis}"))
        if header.unit and any(each and each.scale == header.scale for each in repeats):
            return True
        fact = self.facts[header.fact]
        return fold(header.unit) == fold(unit) or not (fact.unit or fact.type == "flag")

    def parse(self, title: str) -> Parsed:
        return self.terms.parse(" ".join(title.split())[:_LONGEST_HEADER].translate(_SIGNS))

    def _by_words(self, title: str) -> _Candidate | None:
        return self._first(self.parse(title).matches)

    def _first(self, matches: Iterable[Match]) -> _Candidate | None:
        """The first match whose unit fits, or that gives nothing here."""
        for match in matches:
            term = match.term
            ours = not term.kinds or self.kind in term.kinds.split()
            gives = term.within.get(self.series, term.gives if ours else "").split()
            names = [name for name in gives if name == ID or name in self.facts]
            if not names:
                return _Candidate(match, None)
            if header := self._header(names, match):
                return _Candidate(match, replace(header, term=match.name, origin=match.origin))
        return None

    def _misfit(self, labelled: list[Match]) -> _Candidate | None:
        """An input's label with a unit of something else."""
        for match in labelled:
            name = match.term.gives.split()[0]
            number = name != ID and self.facts[name].type in ("number", "integer")
            if number and match.origin == "listed" and self.units.is_common(match.unit):
                return _Candidate(match, Header(name, unit=match.unit, misfit=True))
        return None

    def _header(self, names: list[str], match: Match) -> Header | None:
        if names[0] == ID:
            rank = match.order + (1 if match.term.leads else _OTHER_IDS)
            return None if match.unit else Header(ID, rank=rank)
        fact = self.facts[names[0]]
        if match.term.per_unit and not re.search(r"/|\bper\b", match.unit):
            return None
        if match.term.above:
            return _with_limit(names[0], match)
        if fact.type not in ("number", "integer"):
            in_years = fact.type == "date" and any(
                unit is self.book.units.get("y") for unit, _ in self.units.meanings(match.unit)
            )
            return Header(names[0], rank=match.order) if in_years or not match.unit else None
        if not match.unit:
            scale = self.units.scale(names[0], match.basis) if match.basis else Scale()
            stated = match.in_own_unit or not fact.unit
            return Header(names[0], scale, stated=stated, rank=match.order) if scale else None
        units = [match.unit, *([f"{match.unit}/day"] if match.daily else [])]
        marked = [f"{unit} {match.basis}".strip() for unit in units]
        header = next(filter(None, (self.fit(names, unit) for unit in marked)), None)
        return header and replace(header, rank=match.order)

    def fit(self, names: list[str], unit: str) -> Header | None:
        """The first of these facts, or of their stand-ins, that the unit can measure."""
        first = self.facts[names[0]]
        others = [
            name
            for name in first.alternatives
            if name in self.facts and self.facts[name].numeric
            if self.facts[name].unit != first.unit or first.unit == "%"
        ]
        for name in names + others:
            if scale := self.units.scale(name, unit):
                return Header(name, scale, unit)
        return None

    def taught(self, answer: Answer) -> Header | None:
        """The header that a profile's answer stands for, if this kind of item has its fact."""
        if answer.fact == ID:
            return Header(ID, term=ID, origin="taught")
        if answer.fact not in self.facts:
            return None
        header = self.fit([answer.fact], answer.unit) if answer.unit else Header(answer.fact)
        return header and replace(header, rank=-1, origin="taught")

    def parsed(self, title: str) -> Header | None:
        """The title by the vocabulary alone."""
        found = self._by_words(title)
        return found.header if found else None

    def match(self, title: str) -> Match | None:
        """The vocabulary's column for a title, whether or not it gives a fact."""
        found = None if self._is_name(title) else self._by_words(title)
        return found.match if found else None

    def term(self, title: str) -> str:
        match = self.match(title)
        return match.name if match else ""

    def tells(self, title: str) -> str:
        """The table that a title speaks of: analyses, surveys, coupons, failures or wells."""
        if self._is_name(title):
            return ""
        match, unused = self.match(title), self.parse(title).unused
        return match.term.table if match else unused.table if unused else ""

    def knows(self, title: str) -> bool:
        """Whether a title is read, or is known as something that no rule needs."""
        if self.read(title) or self.profile.answer(title):
            return True
        if self._is_name(title) or len(title) > _LONGEST_HEADER:
            return False
        match = self.match(title)
        return not match.term.doubtful if match else self.parse(title).unused is not None

    def hint(self, text: str) -> Message | str:
        """For a header that was not understood: its odd part, or the nearest known name."""
        start = name_in(text)
        rest = text.strip().removeprefix(start).strip(" ,")
        if rest and fold(start) in self.labels.names:
            fact = self.facts[self.labels.names[fold(start)][0]]
            if fact.type == "flag":
                return Message("inputs.wants_flag", name=fact.label)
            return Message("inputs.odd_part", part=rest, name=fact.label)
        shown = {name: fact for name, fact in self.facts.items() if not fact.internal}
        labels = [label for fact in shown.values() for label in fact.label.values()]
        # Short Russian labels look alike, so only a close one is offered.
        known = [name for name in (*shown, *labels) if len(name) > _SHORT_NAME]
        return nearest(start, known, 0.55 if start.isascii() else 0.75)


def _with_limit(flag: str, match: Match) -> Header | None:
    unit = fold(match.unit) or _NO_UNIT
    for spellings, limit in match.term.above.items():
        if unit in map(fold, spellings.split()):
            return Header(flag, unit=match.unit, rank=match.order, limit=limit)
    return None


def _joined(text: str, unit: str) -> str:
    return f"{text}, {unit}" if unit else text


headers_of = cache(Headers)

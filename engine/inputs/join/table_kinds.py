"""What a table lists, told from its columns and its title."""

import re
from dataclasses import dataclass

from ...inference.language.rulebook import Rulebook
from ...rulebook.records import TableKind, records_of
from ...rulebook.vocabulary import ID
from ..layout.raw_table import RawTable
from ..notation.headers import headers_of

SEGMENT, PAD, WELL = "segment", "pad", "well"
REGIME = "regime"
_DATE, _DATES = "date", ("date", "measured_on")


@dataclass(frozen=True)
class Role:
    """`name` is a kind of table of `knowledge/records.yaml`; `series` is empty in a list of items.

    `told` is true where the table's own signs showed it to be an operator's record.
    """

    name: str
    kind: str
    series: str = ""
    told: bool = False


def plain_role(book: Rulebook, kind: str, series: str = "") -> Role:
    """Of a list whose name says what it holds."""
    tables = records_of(book).tables
    fitting = (
        name
        for name, table in tables.items()
        if table.series == series and (series or (table.kind == kind and not table.signs))
    )
    return Role(next(fitting, series or kind), kind, series)


def tell_role(table: RawTable, kind: str, title: str, book: Rulebook, alone: bool) -> Role:
    """`kind` is the kind of item whose facts its headers name best.

    A table that is `alone` has nothing to join, so without dates it is a list of items.
    """
    signs = _Signs(table, title, book)
    name, score = max(signs.of_series(alone), key=lambda found: found[1], default=("", 0))
    if score > 1 or (score and kind in (SEGMENT, PAD)):
        return Role(name, SEGMENT, signs.tables[name].series, told=True)
    if kind in (SEGMENT, PAD) and (other := signs.of_other_items()):
        kind = other
    return signs.of_lines() if kind == SEGMENT else plain_role(book, kind)


def tell_lines(table: RawTable, title: str, book: Rulebook) -> Role:
    """Of a table that is known to list lines."""
    return _Signs(table, title, book).of_lines()


class _Signs:
    def __init__(self, table: RawTable, title: str, book: Rulebook) -> None:
        self.book, self.table, self.tables = book, table, records_of(book).tables
        self.title = re.sub(r"[\W_]+", " ", f" {title.casefold()}")
        self.titles = [column.title for column in table.columns]
        self.facts = self._facts("")
        self.tells = [headers_of(book, SEGMENT).tells(title) for title in self.titles]

    def _facts(self, series: str) -> set[str]:
        headers = headers_of(self.book, SEGMENT, series)
        return {header.fact for header in map(headers.read, self.titles) if header} - {ID}

    def _named(self, kind: TableKind) -> bool:
        return any(f" {word.casefold()}" in self.title for word in kind.words)

    def of_series(self, alone: bool) -> list[tuple[str, int]]:
        """Each kind of log that the table could be, with the number of its signs."""
        series = self.book.models[SEGMENT].entry.series
        logs = {name: kind for name, kind in self.tables.items() if kind.series in series}
        return [(name, self._weigh(kind, alone)) for name, kind in logs.items()]

    def _weigh(self, kind: TableKind, alone: bool) -> int:
        dated, named = not self.facts.isdisjoint(_DATES), self._named(kind)
        columns = self.tells.count(kind.series) + len(self.facts.intersection(kind.signs))
        only = bool(self.facts) and self.facts.issubset(kind.alone) and (dated or not alone)
        if not (columns or named or dated or only):
            return 0
        facts, of_lines = self._facts(kind.series), records_of(self.book).of_lines
        lists_lines = not facts.isdisjoint(of_lines)
        holds = not facts.isdisjoint(kind.needs)
        may_hold = not facts.isdisjoint(kind.may_mean) and not lists_lines and (columns or named)
        if not facts.isdisjoint(kind.unless) or not (holds or may_hold or columns > 1):
            return 0
        # A bare date is a sign of the log whose values, or whose title, the table has.
        own_values = not self.facts.isdisjoint(set(kind.needs) - {_DATE})
        signs = (
            columns + named + only + (_DATE in self.facts and bool(columns or named or own_values))
        )
        if signs > 1 or only:
            return signs
        return int(
            dated and bool(own_values or may_hold) and (_DATE in self.facts or not lists_lines)
        )

    def of_other_items(self) -> str:
        """Wells and pads have few facts of their own, so the id column tells them."""
        terms = set(map(headers_of(self.book, SEGMENT).term, self.titles))
        if not self.tables or not self.facts.isdisjoint(("from", "to")) or terms & {"id", "name"}:
            return ""
        if WELL in terms:
            return WELL
        pads = self.book.models[PAD].settable.keys()
        return PAD if PAD in terms and self.facts <= pads else ""

    def of_lines(self) -> Role:
        scores = {
            name: len(self.facts.intersection(kind.signs)) + 2 * self._named(kind)
            for name, kind in self.tables.items()
            if kind.kind == SEGMENT and kind.signs and not kind.series
            if not kind.needs or not self.facts.isdisjoint(kind.needs)
        }
        name = max(scores, key=scores.__getitem__, default="")
        if name and scores[name]:
            return Role(name, SEGMENT, told=True)
        return plain_role(self.book, SEGMENT)

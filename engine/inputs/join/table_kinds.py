"""What a table lists, told from its columns and its title."""

import re
from dataclasses import dataclass

import polars as pl

from ...inference.language.rulebook import Rulebook
from ...rulebook.records import TableKind, records_of
from ...rulebook.vocabulary import ID
from ..layout.raw_table import RawTable
from ..notation.headers import headers_of

SEGMENT, PAD, WELL = "segment", "pad", "well"
REGIME, _REGISTER = "regime", "register"
_DATE, _MEASURED_ON = "date", "measured_on"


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
        dates = self.facts & {_DATE, *(name for name in kind.entries if name == _MEASURED_ON)}
        named = self._named(kind)
        columns = self.tells.count(kind.series) + 2 * len(self.facts.intersection(kind.signs))
        only = bool(self.facts) and self.facts.issubset(kind.alone) and bool(dates or not alone)
        if not (columns or named or dates or only):
            return 0
        facts = self._facts(kind.series)
        lists_lines = not facts.isdisjoint(records_of(self.book).of_lines)
        misnamed = not facts.isdisjoint(kind.may_mean) and not lists_lines and (columns or named)
        if misnamed and not (named or facts.intersection(kind.signs) or self._repeats()):
            misnamed = facts.isdisjoint(records_of(self.book).nominal_beside)
        if facts.isdisjoint(kind.needs) and not misnamed and columns < 2:
            return 0
        if not facts.isdisjoint(kind.unless) and not (columns > 1 and self._repeats()):
            return 0
        # A bare date is a sign of the log whose values, or whose title, the table has.
        own_values = not self.facts.isdisjoint(set(kind.needs) - {_DATE})
        signs = columns + named + only + (_DATE in dates and bool(columns or named or own_values))
        if facts.intersection(kind.needs, records_of(self.book).depths):
            named_rows = any(c.header and c.header.fact == ID for c in self.table.columns)
            of_pipes = lists_lines or facts.intersection(records_of(self.book).nominal_beside)
            signs += self._repeats() or not (named_rows or of_pipes)  # a list of defects
        if kind.may_mean and lists_lines and self._is_register(kind):
            return 0
        if signs > 1 or only:
            return signs
        if _DATE not in dates and (lists_lines or (own_values and not self._is_survey(alone))):
            return 0
        return int(bool(dates) and bool(own_values or misnamed))

    def _is_register(self, survey: TableKind) -> bool:
        """A register may hold each line's last survey, in any number of columns."""
        own = self.tables.get(_REGISTER)
        signs = len(self.facts.intersection(own.signs)) if own else 0
        return signs > 2 and self.facts.isdisjoint(survey.signs) and not self._repeats()

    def _is_survey(self, alone: bool) -> bool:
        """Of lines with a measured wall and its date, which a plain list may hold as well."""
        if _MEASURED_ON in self.titles:
            return self._repeats(on_other_days=True)
        return not alone or self._repeats()

    def _repeats(self, on_other_days: bool = False) -> bool:
        """Whether an id stands in several rows."""
        read = [(c.header, c.cells) for c in self.table.columns if c.header]
        named = sorted((each for each in read if each[0].fact == ID), key=lambda e: e[0].rank)
        if not named:
            return False
        ids = named[0][1]
        days = next((cells for header, cells in read if header.fact == _MEASURED_ON), None)
        if on_other_days and days is not None:
            ids = pl.DataFrame({"id": ids, "day": days}).drop_nulls().unique()["id"]
        return ids.drop_nulls().n_unique() < ids.count()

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

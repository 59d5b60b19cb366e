"""Typed tables gathered into a case: ids, refusals, defaults and series."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from ...common import limits
from ...common.errors import AdvisorError, Problem, fault, nearest
from ...common.messages import Message
from ...inference.evaluation.columns import Array, Column, join_columns
from ...inference.evaluation.sheet import Series
from ...inference.language.rulebook import Rulebook
from ...rulebook.methods.years import YEAR, YEAR_NUMBER
from ..case import Case, Items, Refusal
from ..layout.raw_table import RawTable
from ..values.typed_table import Typed, type_table

HISTORY = "history"


@dataclass
class _Part:
    table: RawTable
    typed: Typed


class CaseBuilder:
    def __init__(self, name: str, book: Rulebook) -> None:
        self.book = book
        self.case = Case(name)
        self._parts: dict[str, list[_Part]] = {}

    def add_items(self, kind: str, table: RawTable) -> None:
        if table.size > limits.TABLE_ROWS:
            raise fault("inputs.too_many_rows", table.name, limit=limits.TABLE_ROWS)
        if table.size:
            typed = type_table(table, self.book, kind, self.case)
            for name in [name for name in typed.columns if self.book.facts[name].series]:
                del typed.columns[name]
                series = self.book.facts[name].series
                self.case.note("unknown-column", "inputs.series_only", name=name, series=series)
            self._parts.setdefault(kind, []).append(_Part(table, typed))

    def add_defaults(self, kind: str, table: RawTable) -> None:
        """A fault here would reach every item, so it stops the whole file."""
        typed = type_table(table, self.book, kind, self.case)
        if typed.faults:
            raise AdvisorError(*(Problem(m, f"{table.name}, {t}") for _, t, m in typed.faults))
        values = {name: column.value(0) for name, column in typed.columns.items()}
        self.case.defaults |= {name: value for name, value in values.items() if value is not None}

    def close_items(self) -> None:
        """Join each kind's tables, and refuse rows with faults or without an id of their own."""
        for kind in filter(self._parts.__contains__, self.book.models):
            parts = self._parts[kind]
            starts = np.cumsum([0, *(part.table.size for part in parts)])
            ids = pl.concat([self._ids(part) for part in parts])
            columns = {
                name: join_columns([(p.typed.columns.get(name), p.table.size) for p in parts])
                for name in dict.fromkeys(name for part in parts for name in part.typed.columns)
            }
            refused = np.zeros(len(ids), bool)
            items = Items(kind, ids.to_list(), columns, refused, _where(parts, starts))
            self.case.items[kind] = items
            faults = [
                (int(start) + row, title, message)
                for part, start in zip(parts, starts, strict=False)
                for row, title, message in part.typed.faults
            ]
            for row, title, message in sorted(faults + _id_faults(ids, items), key=lambda f: f[0]):
                self._refuse(items, row, items.where(row), title, message)
        if not self.case.items:
            raise fault("inputs.no_items", self.case.name)

    def _ids(self, part: _Part) -> pl.Series:
        if part.typed.ids is not None:
            return part.typed.ids.str.strip_chars().fill_null("").rename("")
        self.case.note("no-id", "inputs.no_id_column", name=part.table.name)
        if part.table.numbers is None:
            return pl.int_range(1, part.table.size + 1, eager=True).cast(pl.String).rename("")
        # A bare number would pass for that of a real well or line.
        return ("row-" + pl.Series(part.table.numbers).cast(pl.String)).rename("")

    def _refuse(self, items: Items, row: int, where: object, title: str, cause: Message) -> None:
        items.refused[row] = True
        place = (
            Message("inputs.cell", row=where, title=title)
            if title
            else Message("inputs.whole", row=where)
        )
        self.case.refusals.append(Refusal(items.kind, items.ids[row], place, cause))

    def add_series(self, kind: str, name: str, table: RawTable, owners: Sequence[int]) -> None:
        """Entries of a series; a fault in one refuses the item that it belongs to."""
        items, owner = self.case.items[kind], np.asarray(owners, np.int64)
        typed = type_table(table, self.book, kind, self.case)
        for entry, title, message in typed.faults:
            self._refuse(items, owner[entry], table.where(entry), title, message)
        self._check_yearly(items, name, table, typed, owner)
        years = typed.columns.get(YEAR, Column(np.full(1, np.nan))).data
        years = np.broadcast_to(years, table.size)
        order = np.lexsort((years, owner))
        owner, columns = owner[order], {k: c.take(order) for k, c in typed.columns.items()}
        if name in self.book.facts[YEAR].series:
            number = np.arange(len(owner)) - np.searchsorted(owner, owner) + 1.0
            columns[YEAR_NUMBER] = Column(number)
            for entry in _breaks(years[order], owner):
                where = table.where(int(order[entry]))
                self._refuse(items, owner[entry], where, name, Message("inputs.years"))
        items.series[name] = Series(owner, columns)

    def _check_yearly(
        self, items: Items, name: str, table: RawTable, typed: Typed, owner: Array
    ) -> None:
        """A history's years read only some facts. Another that bears on its verdict is refused."""
        if name != HISTORY:
            return
        model = self.book.models[items.kind]
        yearly = [fact for fact, entry in model.facts.items() if name in entry.series]
        read = model.upstream(yearly)
        bearing = model.upstream(model.downstream(yearly).intersection(model.decisions))
        for fact in (fact for fact in typed.columns if fact not in read):
            if fact not in bearing:
                self.case.note("unknown-column", "inputs.not_yearly", name=fact, series=name)
                continue
            message = Message("inputs.not_yearly", name=fact, series=name)
            for entry in np.flatnonzero(np.broadcast_to(typed.columns[fact].known, table.size)):
                self._refuse(items, owner[entry], table.where(int(entry)), fact, message)

    def add_series_sheet(self, name: str, tables: Callable[[str], RawTable]) -> None:
        """A sheet of entries, each naming its item in the id column."""
        kinds = [k for k in self.case.items if name in self.book.models[k].entry.series]
        table = tables(kinds[0] if kinds else next(iter(self.book.models)))
        ids = type_table(table, self.book, next(iter(self.book.models)), Case("")).ids
        if ids is None:
            raise fault("inputs.series_needs_id", table.name)
        owners = [(text or "").strip() for text in ids]
        unplaced = set(range(table.size))
        for kind in kinds:
            rows = {item: row for row, item in enumerate(self.case.items[kind].ids)}
            entries = sorted(entry for entry in unplaced if owners[entry] in rows)
            unplaced -= set(entries)
            if entries:
                part = tables(kind).take(entries)
                self.add_series(kind, name, part, [rows[owners[entry]] for entry in entries])
        if unplaced:
            entry = min(unplaced)
            hint = nearest(owners[entry], (i for k in kinds for i in self.case.items[k].ids))
            raise fault("inputs.no_such_id", table.where(entry), id=owners[entry], hint=hint)


def _where(parts: list[_Part], starts: Array) -> Callable[[int], Message | str]:
    places = [part.table.where for part in parts]

    def where(row: int) -> Message | str:
        index = int(np.searchsorted(starts, row, "right")) - 1
        return places[index](row - int(starts[index]))

    return where


def _id_faults(ids: pl.Series, items: Items) -> list[tuple[int, str, Message]]:
    faults = [(row, "id", Message("inputs.no_id")) for row in (ids == "").arg_true()]
    first: dict[str, int] = {}
    for row in (ids.is_duplicated() & (ids != "")).arg_true():
        if (earlier := first.setdefault(items.ids[row], row)) != row:
            message = Message("inputs.duplicate_id", id=items.ids[row], first=items.where(earlier))
            faults.append((row, "id", message))
    return faults


def _breaks(years: Array, owner: Array) -> Array:
    """The entries whose year does not follow the one before; without years, order counts."""
    unnumbered = np.isnan(years[1:]) & np.isnan(years[:-1])
    return np.flatnonzero((owner[1:] == owner[:-1]) & (np.diff(years) != 1) & ~unnumbered) + 1

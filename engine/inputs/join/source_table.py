"""One table, typed, with what its rows are called and where they stand."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import PurePath

import numpy as np
import polars as pl

from ...common.messages import Message
from ...inference.evaluation.columns import Array, Column
from ...inference.language.rulebook import Rulebook
from ...inference.language.schema import untranslated
from ...rulebook.records import TableKind, records_of
from ...rulebook.vocabulary import ID
from ..case import Case, Heading, Join, Unread
from ..layout.raw_table import RawColumn, RawTable
from ..notation.headers import headers_of
from ..notation.spelling import fold
from ..values.typed_table import type_table
from .table_kinds import PAD, WELL, Role

Fault = tuple[int, str, Message]  # a row, the title of its column, and the cause
INVENTORY = "inventory_number"
_NOT_ASSIGNED: Array = np.zeros(0, np.int64)


@dataclass(eq=False)
class SourceTable:
    """One table of the user's files, typed, with what its rows are called.

    `rows` gives each row's item, or −1, and `places` each row's code in the case's `Places`. In a
    `strict` table, a fault in an entry refuses its item.
    """

    table: RawTable
    role: Role
    rules: TableKind
    columns: dict[str, Column]
    faults: list[Fault]
    ids: pl.Series | None
    id_term: str = ""
    id_title: str = ""
    other_names: list[pl.Series] = field(default_factory=list)
    other_terms: list[str] = field(default_factory=list)
    unread: list[RawColumn] = field(default_factory=list)
    keys: dict[str, pl.Series] = field(default_factory=dict)  # by a second key's term, or by title
    second_keys: Sequence[str] = ()
    numbered: Sequence[str] = ()  # the unread titles that speak of a number or a code
    caption: str = ""
    strict: bool = False
    shown_in: str = ""  # the file to name beside a row, where the case has several
    rows: Array = field(default_factory=lambda: _NOT_ASSIGNED)
    places: Array = field(default_factory=lambda: _NOT_ASSIGNED)
    label: str = ""
    place_key: str = ""  # the message that names a place, where it is no plain row
    owners: "tuple[SourceTable, Array] | None" = None  # of entries written inside their items
    days: Array | None = None  # the date of each row of a list, where it has a column of them

    @cached_property
    def join(self) -> Join:
        return Join(self.table.file or self.table.name, self.table.sheet, self.role.name, self.size)

    @property
    def size(self) -> int:
        return self.table.size

    @cached_property
    def numbers(self) -> Array:
        """The rows' numbers in the file."""
        if self.table.numbers is not None:
            return self.table.numbers
        return np.array([_number_in(self.table.where(row)) for row in range(self.size)], np.int64)

    def dates(self) -> Array:
        """The day that each row speaks of, by its own date or the table's title; else 0."""
        days = self.columns["date"].data if "date" in self.columns else self.days
        titled = self.table.day.toordinal() if self.table.day else 0
        return np.broadcast_to(titled if days is None else np.nan_to_num(days), self.size)

    def take(self, rows: Array) -> "SourceTable":
        """Some of its rows, to be matched in place of all. They report to the same `join`."""
        ids = None if self.ids is None else self.ids.gather(rows)
        keys = {key: cells.gather(rows) for key, cells in self.keys.items()}
        if ids is not None:  # a key that is the id stays the very same column
            keys |= {key: ids for key, cells in self.keys.items() if cells is self.ids}
        part = replace(
            self,
            table=self.table.take(rows.tolist()),
            columns={name: column.take(rows) for name, column in self.columns.items()},
            ids=ids,
            other_names=[names.gather(rows) for names in self.other_names],
            keys=keys,
        )
        part.join = self.join
        return part

    def where(self, row: int) -> Message | str:
        place = self.table.where(row)
        return Message("inputs.cell", row=self.shown_in, title=place) if self.shown_in else place

    def texts(self, fact: str) -> list[str]:
        """A text fact of every row; empty where it is not given."""
        column = self.columns.get(fact)
        if column is None:
            return [""] * self.size
        labels = [*(column.labels or ()), ""]
        return [labels[code] for code in np.broadcast_to(column.data, self.size).tolist()]

    def kept_unread(self) -> list[Unread]:
        table, series = self.table, self.role.series
        return [
            Unread(self.label, column.title, column.cells, self.rows, series, table.delimiter)
            for column in self.unread
        ]


def read_source(table: RawTable, role: Role, book: Rulebook, case: Case) -> SourceTable:
    """Type a table and find its ids. Its headings and notes are added to the case."""
    if role.series:
        table = replace(table, columns=[_in_series(c, role, book) for c in table.columns])
    elif role.kind == WELL:
        table = replace(table, columns=[_of_well(column, book) for column in table.columns])
    named = [c for c in table.columns if c.header and c.header.fact == ID and c.cells.count()]
    named.sort(key=lambda column: column.header.rank if column.header else 0)
    second_keys = records_of(book).second_keys
    own = _id_column(named, table, role, second_keys)
    others = [c for c in named if c is not own and _term(c) != "row_number"]
    rest = [column for column in table.columns if not any(column is each for each in others)]
    known = len(case.headings)
    typed = type_table(replace(table, columns=rest), book, role.kind, case, role.series)
    unread = {heading.text for heading in case.headings[known:] if not heading.fact}
    case.headings += [Heading(table.name, column.title, ID) for column in others]
    if role.series and table.faults:  # the cells of such a row may have shifted
        whole = np.ones(table.size, bool)
        whole[[row for row, _ in table.faults]] = False
        typed.columns = {name: column.only(whole) for name, column in typed.columns.items()}
    ids = own.cells if own else typed.ids
    ids = None if ids is None else _stripped(ids)
    other_names = [_stripped(column.cells) for column in others]
    called = [*([(own, ids)] if own else []), *zip(others, other_names, strict=True)]
    keys = {
        _term(column) if _term(column) in second_keys else fold(column.title): cells
        for column, cells in called
        if cells is not None and _term(column) in (ID, *second_keys)
    }
    numbers = keys.get("inventory")
    if numbers is not None and not role.series and INVENTORY in book.models[role.kind].facts:
        typed.columns[INVENTORY] = Column.of((each or None for each in numbers), ())
    left = [column for column in rest if column.title in unread and column.cells.count()]
    parse = headers_of(book, role.kind).parse
    return SourceTable(
        table,
        role,
        records_of(book).tables.get(role.name) or TableKind(label=untranslated(role.name)),
        typed.columns,
        typed.faults,
        ids,
        _term(own) if own else "",
        own.title if own else "",
        other_names,
        [_term(column) for column in others],
        left,
        keys,
        second_keys,
        [c.title for c in left if ids is None and parse(c.title).notions & {ID, "number"}],
    )


def _term(column: RawColumn) -> str:
    return column.header.term if column.header else ""


def _id_column(
    named: list[RawColumn], table: RawTable, role: Role, second_keys: Sequence[str]
) -> RawColumn | None:
    """The column that names the rows: the first id, or a second key if only that is unique."""
    seconds = [column for column in named if _term(column) in second_keys]
    dated = any(c.header and c.header.fact == "date" for c in table.columns)
    if role.series or dated or not seconds or named[0].cells.drop_nulls().is_unique().all():
        return named[0] if named else None
    whole = (c for c in seconds if c.cells.n_unique() == c.cells.count() == table.size)
    return next(whole, None if named[0] is seconds[0] else named[0])


def _in_series(column: RawColumn, role: Role, book: Rulebook) -> RawColumn:
    """Read a column as an id where the log does so: a pad's number names a sample."""
    header = headers_of(book, role.kind, role.series).read(column.title)
    return (
        replace(column, header=header)
        if header and header.fact == ID and not column.preset
        else column
    )


def _of_well(column: RawColumn, book: Rulebook) -> RawColumn:
    """Leave a well's flow by mass unread, and not at fault: it only adds up to the pad's."""
    if column.header and column.header.misfit:
        as_pad = headers_of(book, PAD).read(column.title)
        return replace(column, header=None) if as_pad and not as_pad.misfit else column
    return column


def file_label(file: str, others: set[str]) -> str:
    """A file by its name alone, unless another file has that name too."""
    name = PurePath(file).name
    return file if any(PurePath(other).name == name for other in others - {file}) else name


def _stripped(cells: pl.Series) -> pl.Series:
    """Names without spaces round them, or the ".0" that an export put after every number."""
    names = cells.str.strip_chars()
    exported = all(part.str.contains(r"^\d{3,}\.0$").all() for part in (names.head(9), names))
    return (names.str.strip_suffix(".0") if exported else names).fill_null("").rename("")


def _number_in(place: object) -> int:
    """The line or the item that a case file's place names."""
    while isinstance(place, Message) and "number" not in place.fields:
        place = place.fields.get("row")
    number = place.fields["number"] if isinstance(place, Message) else 0
    return number if isinstance(number, int) else 0

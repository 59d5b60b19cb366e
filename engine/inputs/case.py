"""A validated case: what the readers hand to the assessment."""

import datetime
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import polars as pl

from ..common.messages import Message
from ..inference.evaluation.columns import Array, Column
from ..inference.evaluation.sheet import Series
from ..inference.language.literals import Value

FORMAT = 1
_ROW_BITS = 32


@dataclass(frozen=True)
class Refusal:
    """Why an item gets no advice."""

    kind: str
    id: str
    where: Message | str
    message: Message


@dataclass(frozen=True)
class Note:
    """Something to know about the file as a whole."""

    code: str
    message: Message


@dataclass(frozen=True)
class Heading:
    """How one column of a table was understood; `fact` is empty when it was not."""

    sheet: str
    text: str
    fact: str
    unit: str = ""
    status: str = ""


@dataclass
class Places:
    """Numbers that stand for a table and a row, so that each value can cite its place.

    `tables` has each table's name, and the key of the message that words its rows.
    """

    tables: list[tuple[str, str]] = field(default_factory=list)

    def add(self, name: str, numbers: Array, key: str) -> Array:
        """The codes of a table's rows. `key` is the message that words a number."""
        self.tables.append((name, key))
        return np.asarray(numbers, np.int64) + ((len(self.tables) - 1) << _ROW_BITS)

    def locate(self, code: int) -> tuple[int, int]:
        """The table's index and the row's number."""
        return divmod(int(code), 1 << _ROW_BITS)

    def say(self, code: int) -> Message:
        table, number = self.locate(code)
        name, key = self.tables[table]
        return Message("inputs.cell", row=name, title=Message(key, number=number))


@dataclass
class Join:
    """What became of one table of a joined case. Its fields are keys of the JSON result.

    `matched` counts the rows that met an item of another table, and `added` the items that it
    brought. `links` are the matches that were not by a plain id.
    """

    file: str
    sheet: str
    table: str
    rows: int
    matched: int = 0
    added: int = 0
    links: list[dict[str, object]] = field(default_factory=list)
    unmatched: list[dict[str, object]] = field(default_factory=list)
    unreadable: list[dict[str, object]] = field(default_factory=list)
    disagreements: list[dict[str, object]] = field(default_factory=list)


@dataclass(frozen=True)
class Unread:
    """A column that was not understood, kept so that later rules may read it in a replay.

    `rows` gives the item of each cell.
    """

    table: str
    title: str
    cells: pl.Series
    rows: Array
    series: str = ""
    delimiter: str = ""


@dataclass(frozen=True)
class OverrideEntry:
    """An engineer's own decision, at its `line` of `overrides.yaml`.

    `instead_of` is the program's action on that day, and `seen` the evidence as it then stood.
    `records_to` is the date of the item's latest record then; a record dated after it is new.
    """

    DAYS = ("on", "until", "records_to")

    id: str
    action: str
    instead_of: str
    reason: str
    by: str
    on: datetime.date
    until: datetime.date | None = None
    records_to: datetime.date | None = None
    seen: dict[str, float] = field(default_factory=dict)
    line: int = 0

    def to_dict(self) -> dict[str, Any]:
        """Ready for JSON."""
        return vars(self) | {k: day.isoformat() for k in self.DAYS if (day := getattr(self, k))}


@dataclass
class Items:
    """The items of one kind, in the file's order, in the units of the fact dictionary.

    A refused item stays, with its bad cells unknown, so that a network keeps its shape.
    `where(row)` is its place in the file: "row 7" or "line 12". In a joined case, `cited` has the
    place of each value, by fact, and that of each entry, by series.
    """

    kind: str
    ids: Sequence[str]
    columns: dict[str, Column]
    refused: Array
    where: Callable[[int], Message | str]
    series: dict[str, Series] = field(default_factory=dict)
    cited: dict[str, Array] = field(default_factory=dict)
    unread: list[Unread] = field(default_factory=list)
    other_names: list[tuple[pl.Series, Array]] = field(default_factory=list)  # with their items

    def alone(self, row: int) -> "Items":
        """One item, with its series and the places of its values."""
        rows = np.array([row])
        return Items(
            self.kind,
            [self.ids[row]],
            {name: column.take(rows) for name, column in self.columns.items()},
            self.refused[rows],
            lambda _: self.where(row),
            {name: series.take(rows) for name, series in self.series.items()},
            {
                name: codes[self.series[name].owner == row] if name in self.series else codes[rows]
                for name, codes in self.cited.items()
            },
        )

    def uncited(self, row: int, names: Sequence[str]) -> "Items":
        """The same items, where these values of one row did not come from a file."""
        here = np.arange(len(self.ids)) == row
        gone = {n: np.where(here, -1, self.cited[n]) for n in names if n in self.cited}
        return replace(self, cited=self.cited | gone)


@dataclass
class Case:
    """Everything that was read: the items by kind, the refusals and the notes.

    Ages count to `as_of`, by default today. `from_records` marks an operator's own tables, whose
    network is taken as it is found.
    """

    name: str
    items: dict[str, Items] = field(default_factory=dict)
    defaults: dict[str, Value] = field(default_factory=dict)
    collection_points: tuple[str, ...] = ()
    refusals: list[Refusal] = field(default_factory=list)
    notes: dict[str, Note] = field(default_factory=dict)
    headings: list[Heading] = field(default_factory=list)
    as_of: datetime.date | None = None
    from_records: bool = False
    places: Places = field(default_factory=Places)
    joins: list[Join] = field(default_factory=list)
    overrides: list[OverrideEntry] = field(default_factory=list)

    def note(self, code: str, key: str, /, **fields: object) -> None:
        """Add a note, once."""
        message = Message(key, **fields)
        self.notes.setdefault(message.render(), Note(code, message))

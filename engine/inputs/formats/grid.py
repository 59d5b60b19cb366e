"""The cells of a sheet or a text table, as text."""

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import PurePath

import numpy as np
import polars as pl

from ...common import limits
from ...common.errors import Place, fault
from ...common.messages import Message
from ...inference.evaluation.columns import Array
from ..case import Note

HEADER_ROWS = 50  # how far down a text table is looked at for its delimiter
UNCOMPUTED = "=…"  # stands for a formula with no saved result
_LISTED = 12
Row = Sequence[str | None]


@dataclass
class Grid:
    """Cells by column. `numbers` are the rows' numbers in the file, `widths` their cell counts.

    `formats` holds the number formats of the columns that have any. `spans` gives the last column
    of a cell that is merged across, by its row's number and its column.
    """

    name: str
    columns: list[pl.Series]
    numbers: Array
    sheet: str = ""
    delimiter: str = ""
    widths: Array | None = None
    formats: dict[int, pl.Series] = field(default_factory=dict)
    spans: dict[tuple[int, int], int] = field(default_factory=dict)

    @staticmethod
    def of(name: str, rows: Sequence[Row], delimiter: str) -> "Grid":
        widths = np.array([len(row) for row in rows], int)
        width = int(widths.max(initial=0))
        check_size(name, len(rows), width)
        columns = [text_series([r[i] if i < len(r) else None for r in rows]) for i in range(width)]
        return Grid(name, columns, np.arange(1, len(rows) + 1), delimiter=delimiter, widths=widths)

    @property
    def title(self) -> str:
        return f"{self.name}, {self.sheet}" if self.sheet else self.name

    def row(self, index: int) -> list[str]:
        inside = 0 <= index < len(self.numbers)
        return [(column[index] or "").strip() if inside else "" for column in self.columns]

    def head(self) -> list[list[str]]:
        return [self.row(index) for index in range(min(HEADER_ROWS, len(self.numbers)))]

    def rows(self, start: int, stop: int) -> "Grid":
        return dataclasses.replace(
            self,
            columns=[column[start:stop] for column in self.columns],
            numbers=self.numbers[start:stop],
            widths=None if self.widths is None else self.widths[start:stop],
            formats={index: each[start:stop] for index, each in self.formats.items()},
        )

    def only(self, kept: range) -> "Grid":
        """The grid with its other columns emptied, so that each keeps its place."""
        empty = no_cells(len(self.numbers))
        columns = [cells if i in kept else empty for i, cells in enumerate(self.columns)]
        return dataclasses.replace(self, columns=columns)

    def check_cells(self) -> None:
        for column in self.columns:
            if (column.str.len_bytes() > limits.CELL_CHARACTERS).any():
                for index in (column.str.len_chars() > limits.CELL_CHARACTERS).arg_true()[:1]:
                    place = Place(self.title, int(self.numbers[index]))
                    raise fault("inputs.cell_size", place, limit=limits.CELL_CHARACTERS)


def check_size(name: str, rows: int, columns: int) -> None:
    if rows > limits.TABLE_ROWS + HEADER_ROWS:
        raise fault("inputs.too_many_rows", name, limit=limits.TABLE_ROWS)
    if columns > limits.TABLE_COLUMNS:
        raise fault("inputs.too_many_columns", name, limit=limits.TABLE_COLUMNS)
    if rows * columns > limits.TABLE_CELLS:
        raise fault("inputs.too_many_cells", name, limit=limits.TABLE_CELLS)


def no_cells(size: int) -> pl.Series:
    return pl.Series(dtype=pl.String).clear(size)


def text_series(texts: Sequence[str | None]) -> pl.Series:
    """Cells as a column; a blank one is null."""
    try:
        return pl.Series(
            [text if text and not text.isspace() else None for text in texts], dtype=pl.String
        )
    except UnicodeError:  # a lone surrogate from a JSON escape
        return text_series([text and text.encode(errors="replace").decode() for text in texts])


def listed(places: Sequence[object] | Array) -> Message | list[str]:
    """Rows or cells for a note: the first few, and how many more there are."""
    first = [str(place) for place in places[:_LISTED]]
    more = len(places) - len(first)
    return Message("formats.and_more", first=first, more=more) if more else first


def note(code: str, key: str, /, **fields: object) -> Note:
    return Note(code, Message(key, **fields))


def short(title: str) -> str:
    """A table's title for a note, without the folders. A sheet's name has no slash."""
    return PurePath(title).name

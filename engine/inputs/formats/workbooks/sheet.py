"""The cells of a sheet in any format, and their conversion to a grid of text."""

import datetime
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from ....common import limits
from ....common.errors import AdvisorError, fault
from ....common.numbers import EXCEL_EPOCH
from ....inference.evaluation.columns import Array
from ...case import Note
from ..grid import Grid, check_size, listed, no_cells, note, short
from ..number_formats import GENERAL, meaning

_STRUCK = "—"  # unknown, and unlike a blank never filled from above
_RAISED = str.maketrans("0123456789+-−()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾")
_SCHEMA = {
    "row": pl.Int64,
    "column": pl.Int64,
    "text": pl.String,
    "format": pl.String,
    "struck": pl.Boolean,
}
_LAST_DAY = 2_958_465  # 31 December 9999
_DAYS_TO_1904 = 1_462
# A year typed into a date cell is kept as that many days, and so shown as a day of 1905.
YEARS = range(1900, 2101)
_MOST_STRAYS = 12  # cells to the right of the last column allowed
_FRAME_FIELDS = 250_000


class TextRun(NamedTuple):
    """A piece of a cell's text in one font."""

    text: str
    struck: bool = False
    raised: bool = False


class CellFormat(NamedTuple):
    code: str = GENERAL  # the number format
    struck: bool = False


@dataclass
class SheetCells:
    """The filled cells of one sheet of `file`. Rows count from 1 and columns from 0.

    `merged` holds (top, left, bottom, right).
    """

    file: str
    name: str = ""
    hidden: bool = False
    from_1904: bool = False
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    doubted: list[tuple[int, int]] = field(default_factory=list)  # zeros that may be no results
    corrected: list[tuple[int, int]] = field(default_factory=list)  # struck in part
    strays: list[tuple[int, int]] = field(default_factory=list)  # too far right, and left out
    _cells: list[Any] = field(default_factory=list)  # the fields of `_SCHEMA`, cell after cell
    _frames: list[pl.DataFrame] = field(default_factory=list)  # earlier cells, in less memory
    _repeats: list[tuple[int, int, int, int]] = field(default_factory=list)

    @property
    def title(self) -> str:
        return f"{self.file}, {self.name}" if self.name else self.file

    @property
    def empty(self) -> bool:
        return not self._cells

    def add(
        self, row: int, column: int, text: str, code: str | None = None, struck: bool = False
    ) -> None:
        """`code` is the number format of a cell that holds a number."""
        if not text.strip():
            return
        if column >= limits.TABLE_COLUMNS:
            self.strays.append((row, column))
            if len(self.strays) > _MOST_STRAYS:
                raise self.too_wide(*self.strays[0])
            return
        if len(self._cells) >= _FRAME_FIELDS:
            self._frames.append(_frame(self._cells))
            self._cells = []
        self._cells += row, column, text, code, struck

    def add_date(self, row: int, column: int, iso: str, struck: bool = False) -> None:
        """A date that the file spells out, such as 2024-03-25T00:00:00."""
        text = iso.partition("T")[0] or iso
        with suppress(ValueError):
            days = (datetime.date.fromisoformat(text) - EXCEL_EPOCH).days
            if (typed := days - _DAYS_TO_1904 * self.from_1904) in YEARS:
                text = str(typed)
        self.add(row, column, text, struck=struck)

    def add_runs(self, row: int, column: int, runs: Iterable[TextRun]) -> None:
        """Struck words are dropped, and raised digits stay raised so that 1² is not 12."""
        runs = list(runs)
        whole = "".join(run.text for run in runs)
        texts = (
            " " if struck else text.translate(_RAISED) if raised else text
            for text, struck, raised in runs
        )
        kept = "".join(texts).strip()
        if kept and any(run.struck and run.text.strip() for run in runs):
            self.corrected.append((row, column))
        self.add(row, column, kept or whole, struck=not kept)

    def repeat(self, rows: range, columns: range) -> int:
        """Let the cell just added at this block's corner fill the block. Returns the cells filled.

        The copies are made only in `frame`, so a reader can refuse too many at no cost.
        """
        if self._cells[-len(_SCHEMA) :][:2] != [rows.start, columns.start]:
            return 0
        if columns.stop > limits.TABLE_COLUMNS:
            raise self.too_wide(rows.start, limits.TABLE_COLUMNS)
        if (count := len(rows) * len(columns)) > 1:
            self._repeats.append((rows.start, columns.start, len(rows), len(columns)))
        return count

    def too_wide(self, row: int, column: int) -> AdvisorError:
        cell, limit = _address(row, column), limits.TABLE_COLUMNS
        return fault("formats.too_wide", self.title, cell=cell, limit=limit)

    def frame(self) -> pl.DataFrame:
        """A row for each filled cell."""
        cells = pl.concat([*self._frames, _frame(self._cells)])
        if not self._repeats:
            return cells
        repeats = pl.DataFrame(self._repeats, ["row", "column", "down", "across"], orient="row")
        cells = cells.join(repeats, on=["row", "column"], how="left")
        for place, count in (("row", "down"), ("column", "across")):
            places = pl.int_ranges(place, pl.col(place) + pl.col(count).fill_null(1))
            cells = cells.with_columns(places).drop(count).explode(place)
        return cells


def _frame(fields: list[Any]) -> pl.DataFrame:
    columns = {name: fields[index :: len(_SCHEMA)] for index, name in enumerate(_SCHEMA)}
    return pl.DataFrame(columns, _SCHEMA)


def grid_of(sheet: SheetCells, notes: list[Note]) -> Grid:
    table = sheet.title
    cells = _as_values(_without_struck(sheet.frame(), sheet, table, notes), sheet.from_1904)
    numbers = cells["row"].unique().sort().to_numpy()
    places = cells["column"].to_numpy()
    width = int(places.max(initial=-1)) + 1
    check_size(table, len(numbers), width)
    if sheet.strays and width in (0, limits.TABLE_COLUMNS):  # they are the table, or part of it
        raise sheet.too_wide(*sheet.strays[0])

    # Each column is first a list of indices into `cells`, where -1 is the blank after them.
    rows = np.searchsorted(numbers, cells["row"].to_numpy())
    order = np.argsort(places.astype(np.int16), kind="stable")
    indices: dict[int, Array] = {}
    for column, own in enumerate(np.split(order, np.cumsum(np.bincount(places)))):
        if len(own):
            indices[column] = np.full(len(numbers), -1)
            indices[column][rows[own]] = own
    grid = Grid(sheet.file, [no_cells(len(numbers))] * width, numbers, sheet=sheet.name)
    _merge(sheet, grid, indices)
    texts, codes = (cells[key].extend_constant(None, 1).rechunk() for key in ("text", "format"))
    for column, own in indices.items():
        grid.columns[column] = texts.gather(own)
        if ((formats := codes.gather(own)) != GENERAL).any():
            grid.formats[column] = formats
    _note_unseen(sheet, grid, list(indices), notes)
    return grid


def _without_struck(
    cells: pl.DataFrame, sheet: SheetCells, table: str, notes: list[Note]
) -> pl.DataFrame:
    """A struck row is left out. A struck cell of another row is unknown."""
    struck, places = pl.col("struck"), sheet.corrected
    if cells["struck"].any():
        rows = (
            cells.sort("row", "column").group_by("row").agg(struck.first() & (struck.mean() > 0.5))
        )
        gone = rows.filter(struck)["row"].sort().to_list()
        if gone:
            notes.append(
                note("struck", "formats.struck_rows", table=short(table), rows=listed(gone))
            )
        cells = cells.filter(~pl.col("row").is_in(gone))
        places = [*places, *cells.filter(struck).select("row", "column").rows()]
        cells = cells.with_columns(
            text=pl.when(struck).then(pl.lit(_STRUCK)).otherwise("text"),
            format=pl.when(~struck).then("format"),
        )
    if places:
        notes.append(
            note("struck", "formats.struck_cells", table=short(table), cells=_addresses(places))
        )
    return cells


def _as_values(cells: pl.DataFrame, from_1904: bool) -> pl.DataFrame:
    """Per cents, dates and times as such, and other numbers to the 15 digits that Excel keeps."""
    texts, codes = cells["text"], cells["format"]
    by_meaning: dict[str, list[str]] = {}
    for code in codes.unique().drop_nulls():
        by_meaning.setdefault(meaning(code), []).append(code)
    for kind, own in by_meaning.items():
        chosen = codes.is_in(own)
        if kind == "number":
            chosen &= (texts.str.len_bytes() > 15) | texts.str.ends_with(".0")
        at = chosen.arg_true()
        if len(at):
            old = texts.gather(at)
            new = _written(old.cast(pl.Float64, strict=False), kind, from_1904)
            texts = texts.scatter(at, new.zip_with(new.is_not_null(), old))
    return cells.with_columns(text=texts)


def _written(values: pl.Series, kind: str, from_1904: bool) -> pl.Series:
    """The numbers as text of this kind; null where one cannot be such."""
    value = pl.col("value")
    dated = value.is_between(0, _LAST_DAY)
    seconds = (pl.when(dated).then(value) * 86_400).round().cast(pl.Int64)
    day = pl.lit(EXCEL_EPOCH) + pl.duration(days=seconds // 86_400 + _DAYS_TO_1904 * from_1904)
    minutes = (seconds // 60 % 60).cast(pl.String).str.zfill(2)
    forms = {
        "number": _digits(value),
        "percent": _digits(value * 100) + "%",
        "date": pl.when(value.is_in([float(year) for year in YEARS]))
        .then(_digits(value))
        .when(value >= 1)
        .then(day.cast(pl.String)),
        "time": pl.format("{}:{}", seconds // 3_600, minutes),
    }
    return values.to_frame("value").select(forms[kind]).to_series()


def _digits(value: pl.Expr) -> pl.Expr:
    return value.round_sig_figs(15).cast(pl.String).str.strip_suffix(".0")


def _merge(sheet: SheetCells, grid: Grid, indices: dict[int, Array]) -> None:
    """A cell merged down holds for each of its rows. What it covers is not seen, and not read."""
    for top, left, bottom, right in sheet.merged:
        first, last = grid.numbers.searchsorted(top), grid.numbers.searchsorted(bottom, "right")
        if first == last or left not in indices or grid.numbers[first] != top:
            continue
        if indices[left][first] >= 0:
            indices[left][first:last] = indices[left][first]
            right = min(right, len(grid.columns) - 1)
            for column in filter(indices.__contains__, range(left + 1, right + 1)):
                indices[column][first:last] = -1
            if right > left:
                grid.spans |= {(int(row), left): right for row in grid.numbers[first:last]}


def _note_unseen(sheet: SheetCells, grid: Grid, used: list[int], notes: list[Note]) -> None:
    """Tell of what a look at the sheet would not show."""
    hidden = np.zeros(len(grid.numbers), bool)
    for rows in sheet.hidden_rows:
        hidden[slice(*grid.numbers.searchsorted([rows.start, rows.stop]))] = True
    if hidden.any():
        numbers = listed(grid.numbers[hidden])
        notes.append(note("hidden", "formats.hidden_rows", table=short(grid.title), rows=numbers))
    if columns := [_letters(c) for c in used if any(c in each for each in sheet.hidden_columns)]:
        names = listed(columns)
        notes.append(
            note("hidden", "formats.hidden_columns", table=short(grid.title), columns=names)
        )
    if sheet.strays:
        cells = _addresses(sheet.strays)
        notes.append(note("stray", "formats.stray_cells", table=short(grid.title), cells=cells))
    if sheet.doubted:
        cells = _addresses(sheet.doubted)
        notes.append(note("formula", "formats.doubted_zeros", table=short(grid.title), cells=cells))


def _addresses(places: list[tuple[int, int]]) -> object:
    return listed([_address(*place) for place in sorted(places)])


def _address(row: int, column: int) -> str:
    return f"{_letters(column)}{row}"


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)

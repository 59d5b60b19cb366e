"""One table of a grid, as columns with their headers and rows of data."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from ...common.messages import Message
from ...inference.evaluation.columns import Array
from ...inference.language.rulebook import Rulebook
from ..case import Case
from ..formats.grid import Grid, Row, listed, short
from ..notation.headers import Headers, headers_of
from .calendars import has_periods
from .cells import as_meant, mend_cells
from .clock import mark_positions
from .naming import naming, read_title, words_in
from .raw_table import RawColumn, RawTable
from .rows import sort_rows
from .surveys import add_preamble, fill_names, is_survey
from .tiers import Head, read_head


def find_header(rows: Sequence[Row], book: Rulebook, kinds: Sequence[str]) -> tuple[int, int, str]:
    """The row that names the most facts: their number, its index, and the kind they suit."""
    best = (0, 0, kinds[0])
    for index, row in enumerate(rows):
        # Each word may name a fact, and a lone one may have periods beside it.
        if (words := words_in(row)) and min(max(len(words), 2), sum(map(bool, row))) > best[0]:
            count, kind = naming(row, book, kinds)
            count += count == 1 and has_periods(row, headers_of(book, kind))
            best = (count, index, kind) if count > best[0] else best
    return best


def lay_out(grid: Grid, top: int, book: Rulebook, kind: str, case: Case) -> RawTable:
    """The table whose header has row `top`."""
    headers = headers_of(book, kind)
    head = read_head(grid, top, headers)
    columns = _columns(grid, head, headers)
    counting = [_counts_rows(column, columns, headers) for column in columns]
    for column, counts in zip(columns, counting, strict=True):
        column.header = None if counts else column.header
    rows = sort_rows(columns, grid, head, headers)
    numbers, sheet = grid.numbers[head.rows.stop :], grid.sheet
    if rows.skipped.any():
        skipped = listed(numbers[rows.skipped])
        case.note("skipped-row", "formats.skipped_rows", table=short(grid.title), rows=skipped)
    if not rows.kept.all():
        numbers = numbers[rows.kept]
        for column in columns:
            column.cells = column.cells.filter(rows.kept)
    width = len(columns) if grid.widths is None else int(grid.widths[head.rows].max())
    for index, column in enumerate(columns[:width]):
        if not column.title and column.cells.count():
            column.title = f"#{index + 1}"

    def where(row: int) -> Message:
        key = "inputs.sheet_row" if sheet else "inputs.row"
        return Message(key, sheet=sheet, number=int(numbers[row]))

    table = RawTable(
        grid.title,
        [c for c, counts in zip(columns, counting, strict=True) if c.title and not counts],
        len(numbers),
        where,
        grid.delimiter,
        _ragged(grid, width, head.rows.stop, rows.kept, case),
        numbers=numbers,
        file=grid.name,
        sheet=sheet,
        groups=None if rows.groups is None else rows.groups.filter(rows.kept),
    )
    if is_survey(table):
        add_preamble(table, grid.rows(0, head.rows.start), headers, case)
        table = fill_names(table, headers)
    mend_cells(table, headers, case)
    return table


def _columns(grid: Grid, head: Head, headers: Headers) -> list[RawColumn]:
    start = head.rows.stop
    columns = [
        RawColumn(
            ", ".join(filter(None, (title, unit))), read_title(title, unit, headers), cells[start:]
        )
        for title, unit, cells in zip(head.titles, head.units, grid.columns, strict=True)
    ]
    for column, tiers in zip(columns, head.tiers, strict=True):
        column.tiers = tiers
    mark_positions(columns, headers)
    for index, formats in grid.formats.items():
        column = columns[index]
        column.cells = as_meant(column.cells, formats[start:], column, headers)
    return columns


def _counts_rows(column: RawColumn, columns: list[RawColumn], headers: Headers) -> bool:
    """Whether a column only numbers the rows. Under a bare "№" there may be real numbers."""
    first = column is columns[0] and not column.title
    if not first and not (column.header and column.header.term == "row_number"):
        return False
    cells = column.cells.drop_nulls().str.strip_chars(" .)")
    numbers = cells.filter(cells.str.contains(r"^[1-9]\d*$|^0$")).cast(pl.Int64, strict=False)
    if not len(numbers) or len(numbers) * 2 < cells.str.contains(r"^\d").sum():
        return "п/п" in column.title
    steps = (numbers.diff() == 1) | (numbers <= 1)  # each group may count from 1
    return "п/п" in column.title or (bool(steps.fill_null(False).all()) and numbers[0] <= 1)


def _ragged(
    grid: Grid, width: int, start: int, keep: Array, case: Case
) -> list[tuple[int, Message]]:
    """A text row with values past the header is refused: its cells have probably shifted."""
    if grid.widths is None:
        return []
    widths = grid.widths[start:][keep]
    short = [int(number) for number in grid.numbers[start:][keep][widths < width][:20]]
    if short:
        case.note("short-row", "inputs.short_rows", rows=short)
    over = np.zeros(len(widths), bool)
    for column in grid.columns[width:]:
        over |= column[start:].is_not_null().to_numpy()[keep]
    return [
        (int(row), Message("inputs.long_row", count=int(widths[row]), width=width))
        for row in np.flatnonzero(over)
    ]

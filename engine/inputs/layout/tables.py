"""A grid of cells as people lay it out: a title, the header, a row of units, data, totals."""

import re
from collections.abc import Sequence

import numpy as np
import polars as pl

from ...common import limits
from ...common.messages import Message
from ...inference.evaluation.columns import Array
from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import ID
from ..case import Case
from ..formats.grid import Grid, Row
from ..notation.headers import Header, Headers, headers_of
from ..notation.numbers import read_number
from ..notation.spelling import words_of
from .raw_table import RawColumn, RawTable
from .tiers import join_tiers


def find_header(rows: Sequence[Row], book: Rulebook, kinds: Sequence[str]) -> tuple[int, int, str]:
    """The row that names the most facts: their number, its index, and the kind they suit."""
    best = (0, 0, kinds[0])
    for index, row in enumerate(rows):
        cells = [cell for cell in row[: limits.TABLE_COLUMNS] if cell and not cell[0].isdigit()]
        for kind in kinds:
            if len(cells) > best[0]:
                headers = headers_of(book, kind)
                count = len({h.fact for h in map(headers.read, cells) if h})
                best = max(best, (count, index, kind), key=lambda found: found[0])
    return best


def lay_out(grid: Grid, top: int, book: Rulebook, kind: str, case: Case) -> RawTable:
    """The table whose header is row `top`."""
    titles, top = _titles(grid, top, headers_of(book, kind))
    units = _units_row(titles, grid.row(top + 1), book, kind)
    start = top + 1 + (units is not None)
    if _counts_columns(grid.row(start)):
        start += 1
    headers = headers_of(book, kind)
    columns = [
        RawColumn(", ".join(filter(None, (title, unit))), headers.read(title, unit), cells[start:])
        for title, unit, cells in zip(
            titles, units or [""] * len(titles), grid.columns, strict=True
        )
    ]
    numbers, sheet = grid.numbers[start:], grid.sheet
    keep = _data_rows(columns, titles, numbers, book, case)
    faults = _ragged(grid, top, start, keep, case)
    if not keep.all():
        columns = [RawColumn(c.title, c.header, c.cells.filter(keep)) for c in columns]
        numbers = numbers[keep]
    width = len(titles) if grid.widths is None or grid.sheet else int(grid.widths[top])
    for index, column in enumerate(columns[:width]):
        if not column.title and column.cells.count():
            column.title = f"#{index + 1}"

    def where(row: int) -> Message:
        key = "inputs.sheet_row" if sheet else "inputs.row"
        return Message(key, sheet=sheet, number=int(numbers[row]))

    name = f"{grid.name}, {sheet}" if sheet else grid.name
    titled = [column for column in columns if column.title]
    table = RawTable(name, titled, len(numbers), where, grid.delimiter, faults, numbers=numbers)
    table.file, table.sheet = grid.name, sheet
    return table


def _titles(grid: Grid, top: int, headers: Headers) -> tuple[list[str], int]:
    """The header, joined with a tier over or under it, and the last row that it takes."""
    for upper in (top, top - 1) if top else (top,):
        if titles := join_tiers(grid.row(upper), grid.row(upper + 1), headers):
            return titles, upper + 1
    return grid.row(top), top


def _units_row(titles: list[str], row: list[str], book: Rulebook, kind: str) -> list[str] | None:
    """The row under the header, if it holds units and no numbers."""
    headers, words = headers_of(book, kind), words_of(book)
    cells = [
        "" if cell == title or (words.is_unknown(cell) and cell != "%") else cell.strip("()[]")
        for title, cell in zip(titles, row, strict=True)
    ]
    measured = [
        cell
        for title, cell in zip(titles, cells, strict=True)
        if cell and (header := headers.read(title)) and _is_number(header, book)
    ]
    if any(read_number(cell, "")[0] for cell in measured):
        return None
    return cells if any(map(headers.units.is_unit, measured)) else None


def _is_number(header: Header, book: Rulebook) -> bool:
    return header.fact != ID and book.facts[header.fact].numeric


def _counts_columns(row: list[str]) -> bool:
    """The row 1, 2, 3, … that official forms put under the header."""
    filled = [cell for cell in row if cell]
    return len(filled) > 4 and filled == [str(n) for n in range(1, len(filled) + 1)]


def _data_rows(
    columns: list[RawColumn], titles: list[str], numbers: Array, book: Rulebook, case: Case
) -> Array:
    """All rows but the empty ones, totals, remarks and repeats of the header."""
    frame = pl.DataFrame({str(index): column.cells for index, column in enumerate(columns)})
    first = frame.select(pl.coalesce(pl.all())).to_series().str.strip_chars()
    word = first.str.to_lowercase().str.extract(r"^(.+?)(?:\s*:.*|\s+(?:по|for|of)\s.*)?$")
    totals = word.is_in([total.lower() for total in words_of(book).spellings.totals])
    alone = frame.select(pl.sum_horizontal(pl.all().is_not_null()) == 1).to_series()
    # A lone cell is a remark when it is a phrase, a comment or has no letter or digit.
    openings = "".join(rf"|^{re.escape(word)}\b" for word in words_of(book).spellings.remarks)
    remarks = alone & first.str.contains(rf"(?i)^# |:\s|(\S+\s+){{4}}|^\W+${openings}")
    remarks &= len(columns) > 2
    known = [pl.col(str(index)) for index, column in enumerate(columns) if column.header]
    aside = frame.select(pl.all_horizontal(cells.is_null() for cells in known)).to_series()
    skipped = (totals | remarks | (aside & (first != ""))).fill_null(False).to_numpy()
    if skipped.any():
        case.note("skipped-row", "inputs.totals", rows=numbers[skipped][:20].tolist())
    same = [pl.col(str(index)) == title for index, title in enumerate(titles) if title]
    repeats = frame.select(pl.all_horizontal(same).fill_null(False)).to_series().to_numpy()
    return np.asarray((first.str.len_bytes() > 0).fill_null(False).to_numpy() & ~skipped & ~repeats)


def _ragged(grid: Grid, top: int, start: int, keep: Array, case: Case) -> list[tuple[int, Message]]:
    """A text row with values past the header is refused: its cells have probably shifted."""
    if grid.widths is None or grid.sheet:
        return []
    width, widths = int(grid.widths[top]), grid.widths[start:][keep]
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

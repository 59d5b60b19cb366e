"""Excel workbooks. openpyxl is used because it shows which cells are formatted as per cent."""

import datetime
import io
import re
import warnings
import zipfile
from typing import Any

from ...common import limits
from ...common.errors import AdvisorError, fault
from .grid import Grid

_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_UNCOMPUTED = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f[^>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>'
)
_LITERALS = re.compile(r'"[^"]*"|\\.')

Rows = dict[int, list[str | None]]


def read_workbook(raw: bytes, name: str) -> list[Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive, warnings.catch_warnings(action="ignore"):
            if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_BYTES:
                raise fault("inputs.workbook_size", name, limit=limits.WORKBOOK_BYTES // 2**20)
            book = openpyxl.load_workbook(io.BytesIO(raw), read_only=True, data_only=True)
            return [_grid(s, archive.read(s._worksheet_path), name) for s in book.worksheets]
    except AdvisorError:
        raise
    except Exception as error:  # a damaged workbook fails in zipfile, XML or openpyxl, in any way
        raise fault("inputs.workbook", name, cause=type(error).__name__) from None


def _grid(sheet: Any, xml: bytes, name: str) -> Grid:
    sheet.reset_dimensions()  # the stated size may be wrong, or vast
    rows: Rows = {}
    for number, cells in enumerate(sheet.iter_rows(), 1):
        if number > limits.TABLE_ROWS:
            raise fault("inputs.too_many_rows", name, limit=limits.TABLE_ROWS)
        texts = [_text(cell) for cell in cells[: limits.TABLE_COLUMNS + 1]]
        if any(texts):
            rows[number] = texts[: max(i for i, text in enumerate(texts) if text) + 1]
    _mark_uncomputed(rows, xml)
    _fill_merged(rows, xml)
    numbers = sorted(rows)
    return Grid.of(name, [rows[number] for number in numbers], numbers, sheet=sheet.title)


def _text(cell: Any) -> str | None:
    value = cell.value
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime.date):
        return value.strftime("%Y-%m-%d")
    if not isinstance(value, int | float):
        return str(value)
    if "%" in _LITERALS.sub("", cell.number_format or ""):
        return f"{value * 100:.15g}%"
    return f"{value:.15g}"


def _put(rows: Rows, row: int, column: int, text: str | None) -> None:
    cells = rows.setdefault(row, [])
    cells.extend([None] * (min(column, limits.TABLE_COLUMNS + 1) - len(cells)))
    if column <= len(cells):
        cells[column - 1] = text


def _mark_uncomputed(rows: Rows, xml: bytes) -> None:
    """A formula with no saved result must not pass for an empty cell."""
    from openpyxl.utils.cell import coordinate_to_tuple

    for match in _UNCOMPUTED.finditer(xml):
        row, column = coordinate_to_tuple(match[1].decode())
        _put(rows, row, column, "=…")


def _fill_merged(rows: Rows, xml: bytes) -> None:
    """A cell merged down several rows holds for each of them."""
    from openpyxl.utils.cell import range_boundaries

    last = max(rows, default=0)
    for match in _MERGED.finditer(xml):
        column, top, _, bottom = range_boundaries(match[1].decode())
        if column <= len(rows.get(top, ())):
            for row in filter(rows.__contains__, range(top + 1, min(bottom, last) + 1)):
                _put(rows, row, column, rows[top][column - 1])

"""Workbooks of any length in little memory: XlsxWriter's `constant_memory`, row after row."""

import datetime
import io
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from ..common.controls import visible
from ..common.errors import fault

EXCEL_ROWS = 1_048_576
A4 = 9
TALLEST_ROW = 409  # points
GROUPED_FROM = 10_000  # a number this large is shown in thousands
_WRAPPED_FROM = 40  # a column this wide holds sentences
_LINE_POINTS = 15


class Formula(float):
    """A number that a sheet's `write` stores as a formula, with this as its cached value."""

    text: str

    def __new__(cls, value: float, text: str) -> "Formula":
        made = super().__new__(cls, value)
        made.text = text
        return made


def _write_formula(sheet: Any, row: int, column: int, cell: Formula, style: Any = None) -> Any:
    return sheet.write_formula(row, column, f"={cell.text}", style, float(cell))


class Workbook(xlsxwriter.Workbook):  # type: ignore[misc]
    """Each sheet must be written from the top down: a finished row goes to a file in `scratch`."""

    def __init__(self, target: io.BytesIO, scratch: str, lang: str) -> None:
        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        super().__init__(target, {**options, "default_format_properties": {"valign": "top"}})
        self.date_format = "dd.mm.yyyy" if lang == "ru" else "yyyy-mm-dd"
        self.tables: list[Worksheet] = []
        self._styles: dict[tuple[Any, ...], Any] = {}

    def add_worksheet(self, name: str) -> Any:
        sheet = super().add_worksheet(name)
        sheet.add_write_handler(Formula, _write_formula)
        return sheet

    def style(self, **look: Any) -> Any:
        """The cell format with these properties, made once."""
        if (key := tuple(look.items())) not in self._styles:
            self._styles[key] = self.add_format(look)
        return self._styles[key]


class GreyCell(NamedTuple):
    """A value to be shown in grey italics."""

    value: Any


class _CellFormats:
    """The formats of one column, for each type of value."""

    def __init__(self, book: Workbook, **look: Any) -> None:
        self.plain = book.style(**look) if any(look.values()) else None
        self.grouped = book.style(**look, num_format="#,##0")
        self.date = book.style(**look, num_format=book.date_format)


class Worksheet:
    """Rows under a frozen header. Text is always written as text, never as a formula or a link.

    A cell is text, a number, a date, None or a `GreyCell`. The sheet prints one page wide.
    """

    def __init__(
        self, book: Workbook, name: str, header: Sequence[str], widths: Sequence[int] = ()
    ) -> None:
        self.sheet, self.row, self.width = book.add_worksheet(name), 1, len(header)
        self._printed = EXCEL_ROWS, self.width, ""
        book.tables.append(self)
        self._formats, self._grey_formats = [], []
        self._wrapped = [(i, width) for i, width in enumerate(widths) if width >= _WRAPPED_FROM]
        bold = book.style(bold=True, text_wrap=True, bottom=1)
        for index, title in enumerate(header):
            width = widths[index] if index < len(widths) else 16
            wrap = width >= _WRAPPED_FROM
            self._formats.append(_CellFormats(book, text_wrap=wrap))
            self._grey_formats.append(
                _CellFormats(book, text_wrap=wrap, italic=True, font_color="#808080")
            )
            self.sheet.set_column(index, index, width)
            self.sheet.write_string(0, index, visible(title), bold)
        self.sheet.freeze_panes(1, 1)
        self.sheet.set_paper(A4)
        self.sheet.set_landscape()
        self.sheet.set_margins(0.5, 0.5, 0.5, 0.7)
        self.sheet.fit_to_pages(1, 0)
        self.sheet.repeat_rows(0)

    def add(self, cells: Sequence[Any]) -> None:
        if self.row >= EXCEL_ROWS:
            raise fault("reports.too_many_rows", limit=EXCEL_ROWS)
        self._fit_height(cells)
        for column, value in enumerate(cells):
            if isinstance(value, GreyCell):
                self._write(column, value.value, self._grey_formats[column])
            elif value is not None:
                self._write(column, value, self._formats[column])
        self.row += 1

    def extend(self, rows: Iterable[Sequence[Any]]) -> None:
        for cells in rows:
            self.add(cells)

    def _write(self, column: int, value: Any, formats: _CellFormats) -> None:
        if isinstance(value, str):
            self.sheet.write_string(self.row, column, visible(value), formats.plain)
        elif not isinstance(value, datetime.date):
            style = formats.plain if abs(value) < GROUPED_FROM else formats.grouped
            self.sheet.write_number(self.row, column, value, style)
        elif value.year > 1900:
            self.sheet.write_datetime(self.row, column, value, formats.date)
        else:  # before Excel's calendar
            self.sheet.write_string(self.row, column, value.isoformat(), formats.plain)

    def _fit_height(self, cells: Sequence[Any]) -> None:
        """Not every program fits a row to its wrapped text, so the height is estimated."""
        lines = 1
        for index, width in self._wrapped:
            if index < len(cells) and (cell := cells[index]):
                text = cell.value if isinstance(cell, GreyCell) else cell
                lines = max(lines, len(str(text)) // width + 1)
        if lines > 1:
            self.sheet.set_row(self.row, min(lines * _LINE_POINTS, TALLEST_ROW))

    def print_only(self, rows: int, columns: int, note: str) -> None:
        """Print the first rows and columns, with the note at the foot if that leaves any out."""
        self._printed = rows + 1, columns, note

    def finish(self) -> None:
        """Set the filter and the print area, which depend on the number of rows."""
        rows, columns, note = self._printed
        self.sheet.autofilter(0, 0, self.row - 1, self.width - 1)
        if rows < self.row or columns < self.width:
            self.sheet.print_area(0, 0, min(rows, self.row) - 1, min(columns, self.width) - 1)
        else:
            note = ""
        self.sheet.set_footer(f"&L&A&C&8{note}&R&P")


@contextmanager
def new_workbook(path: Path, lang: str = "en") -> Iterator[Workbook]:
    """A workbook that is saved if the block succeeds. A full disk raises OSError."""
    packed = io.BytesIO()
    with tempfile.TemporaryDirectory(
        prefix=".", dir=path.parent, ignore_cleanup_errors=True
    ) as scratch:
        book = Workbook(packed, scratch, lang)
        try:
            yield book
            for table in book.tables:
                table.finish()
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in book.worksheets():  # Windows cannot delete a file that is open
                with suppress(OSError):
                    sheet.row_data_fh.close()
    path.write_bytes(packed.getbuffer())

"""Writing workbooks of any length in little memory.

xlsxwriter makes the workbook, with its styles and print settings. It takes some 10 µs a cell, so
the rows of tables are spooled here as XML, and put into its sheets when the file is packed.
"""

import datetime
import io
import itertools
import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any, NamedTuple

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from ..common.controls import visible
from ..common.errors import fault

EXCEL_ROWS = 1_048_576
A4 = 9
_CELL_LETTERS = 32_767
_EXCEL_DAY = datetime.date(1899, 12, 30).toordinal()
_WRAPPED_FROM = 40  # a column this wide holds sentences
_LINE_POINTS, _TALLEST_ROW = 15, 409
_GROUPED_FROM = 10_000  # a number this large is shown in thousands
_REMEMBERED_CELLS, _ROWS_AT_ONCE = 5_000, 1_000
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")


class Workbook(xlsxwriter.Workbook):  # type: ignore[misc]
    def __init__(self, folder: Path, cleanup: ExitStack, lang: str) -> None:
        self._packed = io.BytesIO()
        super().__init__(self._packed, {"in_memory": True})
        self.date_format = "dd.mm.yyyy" if lang == "ru" else "yyyy-mm-dd"
        self.tables: list[Worksheet] = []
        self._folder, self._cleanup = folder, cleanup
        self._styles: dict[tuple[Any, ...], Any] = {}

    def style(self, **look: Any) -> Any:
        """One format for each look."""
        if (key := tuple(look.items())) not in self._styles:
            self._styles[key] = self.add_format(look)
        return self._styles[key]

    def spool(self) -> IO[bytes]:
        return self._cleanup.enter_context(tempfile.TemporaryFile(dir=self._folder))

    def save(self, path: Path) -> None:
        for table in self.tables:
            table.set_print_area()
        self.close()
        tables = {f"xl/worksheets/sheet{each.sheet.index + 1}.xml": each for each in self.tables}
        with (
            zipfile.ZipFile(self._packed) as source,
            zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
        ):
            for name in source.namelist():
                if name in tables:
                    tables[name].pack(source.read(name), target, name)
                else:
                    target.writestr(name, source.read(name))


class Faint(NamedTuple):
    """A cell in grey italics."""

    value: Any


class _Cells(dict[Any, str]):
    """The XML of a cell in one style, by its value. Most texts repeat, so they are remembered."""

    def __init__(self, book: Workbook, faint: bool = False, **look: Any) -> None:
        self.faint = (
            self if faint else _Cells(book, True, **look, italic=True, font_color="#808080")
        )
        self.style = book.style(**look)._get_xf_index()
        self.grouped_style = book.style(**look, num_format="#,##0")._get_xf_index()
        self.date_style = book.style(**look, num_format=book.date_format)._get_xf_index()

    def __missing__(self, value: Any) -> str:
        if len(self) > _REMEMBERED_CELLS:
            self.clear()
        if value is None:
            xml = "<c/>"
        elif isinstance(value, Faint):
            xml = self.faint[value.value]
        elif isinstance(value, str):
            text = f'<t xml:space="preserve">{_escaped(value)}</t>'
            xml = f'<c s="{self.style}" t="inlineStr"><is>{text}</is></c>'
        elif not isinstance(value, datetime.date):
            style = self.style if -_GROUPED_FROM < value < _GROUPED_FROM else self.grouped_style
            xml = f'<c s="{style}"><v>{value:.16g}</v></c>'
        elif value.year > 1900:
            xml = f'<c s="{self.date_style}"><v>{value.toordinal() - _EXCEL_DAY}</v></c>'
        else:  # before Excel's calendar
            xml = self[value.isoformat()]
        self[value] = xml
        return xml


def _escaped(text: str) -> str:
    text = visible(text)[:_CELL_LETTERS]
    if "_x" in text:
        text = _LIKE_AN_ESCAPE.sub("_x005F_", text)
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


class Worksheet:
    """Rows under a frozen header. Text is always written as text, never as a formula or a link.

    A cell is text, a number, a date, None or `Faint`. The sheet prints one page wide.
    """

    def __init__(
        self, book: Workbook, name: str, header: Sequence[str], widths: Sequence[int] = ()
    ) -> None:
        self.sheet, self.row, self.width = book.add_worksheet(name), 1, len(header)
        self._spool, self._printed = book.spool(), (EXCEL_ROWS, self.width, "")
        book.tables.append(self)
        plain, wrapped = _Cells(book, valign="top"), _Cells(book, valign="top", text_wrap=True)
        self._columns = []
        self._wrapped = [(i, width) for i, width in enumerate(widths) if width >= _WRAPPED_FROM]
        bold = book.style(bold=True, text_wrap=True, valign="top", bottom=1)
        for index, title in enumerate(header):
            width = widths[index] if index < len(widths) else 16
            self._columns.append(wrapped if width >= _WRAPPED_FROM else plain)
            self.sheet.set_column(index, index, width)
            self.sheet.write_string(0, index, visible(title), bold)
        self.sheet.freeze_panes(1, 1)
        self.sheet.set_paper(A4)
        self.sheet.set_landscape()
        self.sheet.set_margins(0.5, 0.5, 0.5, 0.7)
        self.sheet.fit_to_pages(1, 0)
        self.sheet.repeat_rows(0)

    def add(self, cells: Sequence[Any]) -> None:
        self.extend([cells])

    def extend(self, rows: Iterable[Sequence[Any]]) -> None:
        columns, height, rows = self._columns, self._height, iter(rows)
        while some := list(itertools.islice(rows, _ROWS_AT_ONCE)):
            self._write([f"{height(r)}>{''.join(map(dict.__getitem__, columns, r))}" for r in some])

    def _height(self, row: Sequence[Any]) -> str:
        """Not every program fits a row to its wrapped text, so the height is estimated."""
        lines = 1
        for index, width in self._wrapped:
            if index < len(row) and (cell := row[index]):
                text = cell.value if isinstance(cell, Faint) else cell
                lines = max(lines, len(str(text)) // width + 1)
        return f' ht="{min(lines * _LINE_POINTS, _TALLEST_ROW)}"' if lines > 1 else ""

    def _write(self, rows: Sequence[str]) -> None:
        if self.row + len(rows) > EXCEL_ROWS:
            raise fault("reports.too_many_rows", limit=EXCEL_ROWS)
        numbered = zip(itertools.count(self.row + 1), rows)
        self._spool.write("".join([f'<row r="{n}"{row}</row>' for n, row in numbered]).encode())
        self.row += len(rows)

    def print_only(self, rows: int, columns: int, note: str) -> None:
        """Print the first rows and columns, with the note at the foot if that leaves any out."""
        self._printed = rows + 1, columns, note

    def set_print_area(self) -> None:
        rows, columns, note = self._printed
        self.sheet.autofilter(0, 0, self.row - 1, self.width - 1)
        if rows < self.row or columns < self.width:
            self.sheet.print_area(0, 0, min(rows, self.row) - 1, min(columns, self.width) - 1)
        else:
            note = ""
        self.sheet.set_footer(f"&L&A&C&8{note}&R&P")

    def pack(self, frame: bytes, target: zipfile.ZipFile, name: str) -> None:
        """Write the sheet's XML, which has only the header, with the spooled rows in it."""
        extent = f'<dimension ref="A1:{xl_rowcol_to_cell(self.row - 1, self.width - 1)}"/>'
        frame = re.sub(rb"<dimension [^>]*>", extent.encode(), frame, count=1)
        head, end, tail = frame.partition(b"</sheetData>")
        huge = self._spool.tell() > zipfile.ZIP64_LIMIT // 2
        self._spool.seek(0)
        with target.open(name, "w", force_zip64=huge) as part:
            part.write(head)
            shutil.copyfileobj(self._spool, part, 2**20)
            part.write(end + tail)


@contextmanager
def new_workbook(path: Path, lang: str = "en") -> Iterator[Workbook]:
    with ExitStack() as cleanup:
        book = Workbook(path.parent, cleanup, lang)
        yield book
        book.save(path)

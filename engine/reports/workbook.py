"""Writing workbooks."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import xlsxwriter

from ..common.errors import fault

_EXCEL_ROWS = 1_048_576


class Worksheet:
    """Rows under a frozen header. Text is always written as text, never as a formula or a link."""

    def __init__(
        self, book: Any, name: str, header: Sequence[str], widths: Sequence[int] = ()
    ) -> None:
        self.sheet, self.row = book.add_worksheet(name), 0
        wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        top = book.add_format({"valign": "top"})
        for index in range(len(header)):
            width = widths[index] if index < len(widths) else 16
            self.sheet.set_column(index, index, width, wrapped if width >= 40 else top)
        bold = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1})
        self.add(header, [bold] * len(header))
        self.sheet.freeze_panes(1, 1)
        self.sheet.autofilter(0, 0, _EXCEL_ROWS - 1, len(header) - 1)

    def add(self, cells: Sequence[Any], styles: Sequence[Any] = ()) -> None:
        if self.row >= _EXCEL_ROWS:
            raise fault("reports.too_many_rows", limit=_EXCEL_ROWS)
        for index, cell in enumerate(cells):
            if cell is not None:
                write = (
                    self.sheet.write_string if isinstance(cell, str) else self.sheet.write_number
                )
                write(self.row, index, cell, styles[index] if styles else None)
        self.row += 1


@contextmanager
def new_workbook(path: Path) -> Iterator[Any]:
    with path.open("wb") as file:
        book = xlsxwriter.Workbook(file)
        yield book
        try:
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise OSError(str(error)) from None

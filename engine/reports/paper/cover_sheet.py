"""The page to sign as a sheet of a workbook, one page wide."""

import datetime
import itertools
import math
from collections.abc import Sequence
from typing import Any

from ...common.controls import visible
from ...inference.explanation.wording import Wording
from ..workbook import A4, GROUPED_FROM, TALLEST_ROW, Workbook
from .cover import BLANKS, SIGNERS, Cell, Cover, Table

# Tables of different widths share the sheet, so each of their cells spans some narrow columns.
_COLUMNS, _COLUMN_WIDTH = 40, 2.0
_LETTERS_A_COLUMN, _LINE_POINTS = 2.9, 12
_RULED: dict[str, Any] = {"border": 1, "border_color": "#B8BEC8"}
_FILLS = {"replace": "#FDE2E2", "repair": "#FDE2E2", "measure": "#F1E4FB", "protect": "#FDECD0"}


def add_cover(book: Workbook, cover: Cover, wording: Wording) -> None:
    """Add the sheet after those that the workbook has, and make it the one that opens."""
    sheet = _CoverSheet(book, wording.say("cover.sheet"))
    sheet.add([cover.title], height=26, bold=True, font_size=16)
    for label, value in cover.particulars:
        sheet.add([label, value], [1, 3], align="left")
    for alert in cover.alerts:
        sheet.add([alert], font_color="#B91C1C", border=1)
    for table in cover.tables:
        sheet.table(table)
    sheet.row += 1
    for remark in cover.remarks:
        sheet.add([remark], italic=True)
    for signer in SIGNERS:
        sheet.add([wording.say(signer), *["_" * 18] * 3], [3, 2, 2, 2], 26, valign="bottom")
    sheet.add([None, *map(wording.say, BLANKS)], [3, 2, 2, 2], font_color="#808080")


class _CoverSheet:
    def __init__(self, book: Workbook, name: str) -> None:
        self.book, self.row = book, 0
        self.sheet = book.add_worksheet(name)
        self.sheet.set_column(0, _COLUMNS - 1, _COLUMN_WIDTH)
        self.sheet.activate()
        self.sheet.hide_gridlines(2)
        self.sheet.set_paper(A4)
        self.sheet.set_margins(0.6, 0.5, 0.5, 0.6)
        self.sheet.fit_to_pages(1, 0)
        self.sheet.set_footer("&R&P")

    def table(self, table: Table) -> None:
        self.add([table.title], height=24, bold=True, font_size=11, valign="bottom")
        self.add(table.header, table.widths, bold=True, **_RULED, bg_color="#EEF0F3")
        for row, mark in itertools.zip_longest(table.rows, table.marks):
            self.add(row, table.widths, **_RULED, bg_color=_FILLS.get(mark, "#FFFFFF"))
        if table.note:
            self.add([table.note], font_color="#5B6472")

    def add(
        self, cells: Sequence[Cell], widths: Sequence[int] = (1,), height: int = 0, **look: Any
    ) -> None:
        """Excel does not fit a row to merged cells, so its height is estimated from the text."""
        edges = [round(_COLUMNS * part / sum(widths)) for part in itertools.accumulate(widths)]
        look, lines = {"font_size": 9, "text_wrap": True, "valign": "top", **look}, 1
        for cell, (first, end) in zip(cells, itertools.pairwise([0, *edges]), strict=True):
            style = self.book.style(**{**self._number_look(cell), **look})
            if end - first > 1:
                self.sheet.merge_range(self.row, first, self.row, end - 1, "", style)
            if isinstance(cell, str):
                self.sheet.write_string(self.row, first, visible(cell), style)
                room = (end - first) * _LETTERS_A_COLUMN
                lines = max(lines, sum(math.ceil(len(p) / room) for p in cell.split("\n")))
            else:
                self.sheet.write(self.row, first, cell, style)
        self.sheet.set_row(self.row, height or min(lines * _LINE_POINTS + 3, TALLEST_ROW))
        self.row += 1

    def _number_look(self, cell: Cell) -> dict[str, Any]:
        if isinstance(cell, datetime.date):
            return {"num_format": self.book.date_format, "align": "left"}
        if isinstance(cell, float | int):
            digits = "#,##0" if abs(cell) >= GROUPED_FROM else "General"
            return {"num_format": digits, "align": "right", "indent": 1}
        return {}

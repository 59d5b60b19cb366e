"""OpenDocument spreadsheets, zipped or flat."""

import bisect
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from ....common import limits
from ....common.errors import fault
from ..grid import UNCOMPUTED, check_size
from ..number_formats import GENERAL, literal
from .markup import elements, is_on
from .sheet import SheetCells, TextRun

Look = dict[str, str]  # a style's properties, its parents' included
_CELLS = ("table-cell", "covered-table-cell")
# As #DIV/0!, #Н/Д or Err:502, in any language. A narrow column's ### is no error.
_ERROR = re.compile(r"#[^\W\d][\w/.]*[!?]|#\w/\w|#NV|(Err|Ошибка|Fehler):\s?\d{3}")


def read_ods(parts: list[str], name: str) -> Iterator[SheetCells]:
    """`parts` are the XML of the styles and of the content, or one that has both."""
    reader = _TableReader(name)
    for part in parts:
        for opens, element in elements(part):
            if element.tag == "table" and opens:
                reader.start(element)
            elif element.tag == "table":
                yield reader.sheet
            elif not opens and element.tag in reader.steps:
                reader.steps[element.tag](element)
                element.clear()


class _TableReader:
    def __init__(self, name: str) -> None:
        self.name, self.sheet, self.row = name, SheetCells(name), 1
        self.filled, self.from_1904 = 0, False
        self.looks: dict[str, Look] = {}
        # The end of each run of columns, and the style that its cells fall back on.
        self.column_ends: list[int] = []
        self.column_styles: list[str] = []
        self.steps = {
            "style": self._style,
            "null-date": self._epoch,
            "table-column": self._column,
            "table-row": self._row,
        }

    def start(self, table: Element) -> None:
        hidden = self._look(table).get("display") == "false"
        self.sheet = SheetCells(self.name, table.get("name", ""), hidden, self.from_1904)
        self.row, self.column_ends, self.column_styles = 1, [], []

    def _epoch(self, epoch: Element) -> None:
        self.from_1904 = epoch.get("date-value", "").startswith("1904")

    def _look(self, element: Element, default: str = "") -> Look:
        return self.looks.get(element.get("style-name", default), {})

    def _style(self, style: Element) -> None:
        own = {key: value for child in style for key, value in child.items()}
        self.looks[style.get("name", "")] = (
            self.looks.get(style.get("parent-style-name", "?"), {}) | own
        )

    def _column(self, column: Element) -> None:
        first = self.column_ends[-1] if self.column_ends else 0
        places = range(first, first + int(column.get("number-columns-repeated", 1)))
        self.column_ends.append(places.stop)
        self.column_styles.append(column.get("default-cell-style-name", "?"))
        if column.get("visibility", "visible") != "visible":
            self.sheet.hidden_columns.append(places)

    def _row(self, row: Element) -> None:
        if self.sheet.hidden:
            return
        rows = range(self.row, self.row + int(row.get("number-rows-repeated", 1)))
        self.row, first = rows.stop, 0
        if row.get("visibility", "visible") != "visible":
            self.sheet.hidden_rows.append(rows)
        for cell in (child for child in row if child.tag in _CELLS):
            columns = range(first, first + int(cell.get("number-columns-repeated", 1)))
            first = columns.stop
            if len(cell) or cell.get("value-type") or cell.get("formula"):
                style = row.get("default-cell-style-name") or self._column_style(columns.start)
                self._block(cell, rows, columns, self._look(cell, style))

    def _column_style(self, column: int) -> str:
        index = bisect.bisect_right(self.column_ends, column)
        return self.column_styles[index] if index < len(self.column_styles) else "?"

    def _block(self, cell: Element, rows: range, columns: range, look: Look) -> None:
        """One cell of the file may stand for many equal ones."""
        top, left = rows.start, columns.start
        self._cell(cell, top, left, look)
        if filled := self.sheet.repeat(rows, columns):
            check_size(self.name, rows[-1], 1)
            self.filled += filled
            if self.filled > limits.SHEET_CELLS:
                raise fault("inputs.too_many_cells", self.name, limit=limits.SHEET_CELLS)
        down, across = (int(cell.get(f"number-{k}-spanned", 1)) - 1 for k in ("rows", "columns"))
        if down or across:
            self.sheet.merged.append((top, left, top + down, left + across))

    def _cell(self, cell: Element, row: int, column: int, look: Look) -> None:
        lines = [
            [TextRun("\n"), *self._runs(line, look)] for line in cell if line.tag in ("p", "h")
        ]
        runs = [run for line in lines for run in line][1:]
        shown, struck = "".join(run.text for run in runs), _run("", look).struck
        kind, value = cell.get("value-type"), cell.get("value")
        if kind == "error" or _ERROR.fullmatch(shown):  # the value saved beside an error is 0
            self.sheet.add(row, column, shown if shown[:1] == "#" else "#VALUE!", struck=struck)
        elif cell.get("formula") and not lines and (not kind or value == "0"):
            self.sheet.add(row, column, UNCOMPUTED, struck=struck)
        elif value is not None and kind != "string":
            code = GENERAL if shown in ("", value) else literal(shown)
            self.sheet.add(row, column, value, "0%" if kind == "percentage" else code, struck)
        elif day := cell.get("date-value"):
            self.sheet.add_date(row, column, day, struck)
        elif text := _flag_or_time(cell):
            self.sheet.add(row, column, text, struck=struck)
        else:
            self.sheet.add_runs(row, column, runs or [_run(cell.get("string-value", ""), look)])

    def _runs(self, element: Element, look: Look) -> Iterator[TextRun]:
        look = look | self._look(element, "?")
        yield _run(" " if element.tag in ("s", "tab", "line-break") else element.text or "", look)
        for child in element:
            if child.tag not in ("annotation", "ruby-text"):
                yield from self._runs(child, look)
            yield _run(child.tail or "", look)


def _run(text: str, look: Look) -> TextRun:
    raised = re.match(r"super|[1-9]", look.get("text-position", ""))
    line = {look.get(f"text-line-through-{key}") for key in ("style", "type")} - {None}
    return TextRun(text, bool(line) and "none" not in line, bool(raised))


def _flag_or_time(cell: Element) -> str:
    if flag := cell.get("boolean-value"):
        return "yes" if is_on(flag) else "no"
    if time := re.match(r"PT0?(\d+)H(\d+)M", cell.get("time-value", "")):
        return f"{time[1]}:{time[2]}"
    return ""

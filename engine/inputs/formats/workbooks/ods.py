"""OpenDocument spreadsheets, zipped or flat."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from ..grid import UNCOMPUTED
from ..number_formats import GENERAL, literal
from .markup import elements
from .sheet import Run, Sheet, check_spread

Look = dict[str, str]  # a style's properties, its parents' included
_CELLS = ("table-cell", "covered-table-cell")


def read_ods(parts: list[str], name: str) -> Iterator[Sheet]:
    """`parts` are the XML of the styles and of the content, or one that has both."""
    reader = _Reader(name)
    for part in parts:
        for opens, element in elements(part):
            if element.tag == "table" and opens:
                reader.start(element)
            elif element.tag == "table":
                yield reader.sheet
            elif not opens and element.tag in reader.steps:
                reader.steps[element.tag](element)
                element.clear()


class _Reader:
    def __init__(self, name: str) -> None:
        self.name, self.sheet, self.row = name, Sheet(""), 1
        self.looks: dict[str, Look] = {}
        self.columns: list[tuple[range, str]] = []  # with the style that their cells fall back on
        self.steps = {"style": self._style, "table-column": self._column, "table-row": self._row}

    def start(self, table: Element) -> None:
        hidden = self._look(table).get("display") == "false"
        self.sheet, self.row, self.columns = Sheet(table.get("name", ""), hidden), 1, []

    def _look(self, element: Element, default: str = "") -> Look:
        return self.looks.get(element.get("style-name", default), {})

    def _style(self, style: Element) -> None:
        own = {key: value for child in style for key, value in child.items()}
        self.looks[style.get("name", "")] = (
            self.looks.get(style.get("parent-style-name", "?"), {}) | own
        )

    def _column(self, column: Element) -> None:
        first = self.columns[-1][0].stop if self.columns else 0
        places = range(first, first + int(column.get("number-columns-repeated", 1)))
        self.columns.append((places, column.get("default-cell-style-name", "?")))
        if column.get("visibility", "visible") != "visible":
            self.sheet.hidden_columns.append(places)

    def _row(self, row: Element) -> None:
        rows = range(self.row, self.row + int(row.get("number-rows-repeated", 1)))
        self.row, first = rows.stop, 0
        if row.get("visibility", "visible") != "visible":
            self.sheet.hidden_rows.append(rows)
        for cell in (child for child in row if child.tag in _CELLS):
            columns = range(first, first + int(cell.get("number-columns-repeated", 1)))
            first = columns.stop
            if cell.find("p") is None and not (cell.get("value-type") or cell.get("formula")):
                continue
            check_spread(self.sheet, self.name, rows[-1], columns[-1], len(rows) * len(columns))
            down, across = (
                int(cell.get(f"number-{k}-spanned", 1)) - 1 for k in ("rows", "columns")
            )
            if down or across:
                self.sheet.merged.append((rows[0], columns[0], rows[0] + down, columns[0] + across))
            for column in columns:
                usual = next((style for own, style in self.columns if column in own), "?")
                look = self._look(cell, row.get("default-cell-style-name", usual))
                for number in rows:
                    self._cell(cell, number, column, look)

    def _cell(self, cell: Element, row: int, column: int, look: Look) -> None:
        lines = [[Run("\n"), *self._runs(line, look)] for line in cell.findall("p")]
        runs = [run for line in lines for run in line][1:]
        shown, struck = "".join(run.text for run in runs), _run("", look).struck
        value = cell.get("value")
        if cell.get("value-type") == "error":
            self.sheet.add(row, column, shown if shown.startswith("#") else "#VALUE!")
        elif value is not None:
            percent = cell.get("value-type") == "percentage"
            code = "0%" if percent else GENERAL if shown in ("", value) else literal(shown)
            self.sheet.add(row, column, value, code, struck)
        elif text := _other_value(cell):
            self.sheet.add(row, column, text, struck=struck)
        elif cell.get("formula") and not lines and not cell.get("value-type"):
            self.sheet.add(row, column, UNCOMPUTED)
        else:
            self.sheet.add_runs(row, column, runs or [_run(cell.get("string-value", ""), look)])

    def _runs(self, element: Element, look: Look) -> Iterator[Run]:
        look = look | self._look(element, "?")
        yield _run(" " if element.tag in ("s", "tab", "line-break") else element.text or "", look)
        for child in element:
            if child.tag != "annotation":
                yield from self._runs(child, look)
            yield _run(child.tail or "", look)


def _run(text: str, look: Look) -> Run:
    raised = re.match(r"super|[1-9]", look.get("text-position", ""))
    line = {look.get(f"text-line-through-{key}") for key in ("style", "type")} - {None}
    return Run(text, bool(line) and "none" not in line, bool(raised))


def _other_value(cell: Element) -> str:
    if flag := cell.get("boolean-value"):
        return "yes" if flag == "true" else "no"
    if time := re.match(r"PT0?(\d+)H(\d+)M", cell.get("time-value", "")):
        return f"{time[1]}:{time[2]}"
    return cell.get("date-value", "")[:10]

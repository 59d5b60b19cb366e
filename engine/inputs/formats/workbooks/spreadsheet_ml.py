"""The XML workbooks of Excel 2003, which reporting systems save as .xls."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from ..grid import UNCOMPUTED, check_size
from ..number_formats import GENERAL
from .markup import elements, is_on
from .sheet import CellFormat, SheetCells, TextRun

_NAMED = {"Percent": "0%", "Fixed": "0.00", "Standard": "0.00"}
_SHOWN_AS_GENERAL = (
    "General Number",
    "Scientific",
    "Currency",
    "Euro Currency",
    "Yes/No",
    "True/False",
)


def read_spreadsheet_ml(text: str, name: str) -> Iterator[SheetCells]:
    styles: dict[str | None, CellFormat] = {}
    sheet, row, column = SheetCells(name), 0, 0
    from_1904 = False
    columns: dict[int, str | None] = {}  # their styles
    for opens, element in elements(text):
        if opens:
            if element.tag == "Worksheet":
                sheet = SheetCells(name, element.get("Name", ""), from_1904=from_1904)
                row, column, columns = 0, 0, {}
        elif element.tag == "Date1904":
            from_1904 = True
        elif element.tag == "Style":
            styles[element.get("ID")] = _style(
                element, styles.get(element.get("Parent"), CellFormat())
            )
        elif element.tag == "Column":
            places = _places(element, column)
            column = places[-1]
            columns |= {place - 1: element.get("StyleID") for place in places[:1_000]}
            if is_on(element.get("Hidden")):
                sheet.hidden_columns.append(range(places.start - 1, places.stop - 1))
        elif element.tag == "Row":
            places = _places(element, row)
            row = places[-1]
            check_size(name, places.start, 1)
            if is_on(element.get("Hidden")):
                sheet.hidden_rows.append(places)
            _read_row(element, places.start, sheet, styles, columns)
            element.clear()
        elif element.tag == "Visible":
            sheet.hidden = "Hidden" in (element.text or "")
        elif element.tag == "Worksheet":
            yield sheet


def _places(element: Element, last: int, span: str = "Span") -> range:
    """The rows or columns that the element covers, counted from 1."""
    first = int(element.get("Index", last + 1))
    return range(first, first + int(element.get(span, 0)) + 1)


def _style(element: Element, parent: CellFormat) -> CellFormat:
    code, struck = parent
    for each in element.findall("NumberFormat"):
        code = each.get("Format", GENERAL)
        code = GENERAL if code in _SHOWN_AS_GENERAL else _NAMED.get(code, code)
    for each in element.findall("Font"):
        struck = is_on(each.get("StrikeThrough"))
    return CellFormat(code, struck)


def _read_row(
    element: Element,
    row: int,
    sheet: SheetCells,
    styles: dict[str | None, CellFormat],
    columns: dict[int, str | None],
) -> None:
    last = 0
    for cell in element.findall("Cell"):
        places = _places(cell, last, "MergeAcross")
        column, last, down = places.start - 1, places[-1], int(cell.get("MergeDown", 0))
        if down or len(places) > 1:
            sheet.merged.append((row, column, row + down, last - 1))
        own = cell.get("StyleID") or element.get("StyleID") or columns.get(column)
        code, struck = styles.get(own, CellFormat())
        data = cell.find("Data")
        kind, text = ("", "") if data is None else (data.get("Type"), (data.text or "").strip())
        if cell.get("Formula") and not text and kind != "String":
            sheet.add(row, column, UNCOMPUTED, struck=struck)
        elif kind == "Number":
            sheet.add(row, column, text, code, struck)
        elif kind == "DateTime" and text.startswith("1899-12-31T"):  # a time of day alone
            sheet.add(row, column, text[11:16], struck=struck)
        elif kind == "DateTime":
            sheet.add_date(row, column, text, struck)
        elif kind == "Boolean":
            sheet.add(row, column, "yes" if is_on(text) else "no", struck=struck)
        elif data is not None:
            sheet.add_runs(row, column, _runs(data, TextRun("", struck and not len(data))))


def _runs(element: Element, font: TextRun) -> Iterator[TextRun]:
    font = TextRun("", font.struck or element.tag == "S", font.raised or element.tag == "Sup")
    yield font._replace(text=element.text or "")
    for child in element:
        yield from _runs(child, font)
        yield font._replace(text=child.tail or "")

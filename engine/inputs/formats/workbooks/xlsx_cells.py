"""The cells of an xlsx sheet, and the strings that they hold."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from xml.etree.ElementTree import Element

from ..grid import UNCOMPUTED, check_size
from .markup import elements_named, is_on
from .sheet import CellFormat, SheetCells, TextRun

_ADDRESS = re.compile(r"([A-Za-z]+)\$?(\d+)")
_ESCAPE = re.compile(r"_x((?![dD][89a-fA-F])[0-9a-fA-F]{4})_")
_ZERO = re.compile(r"-?0(\.0*)?")
_PLAIN = CellFormat()
# A string in several fonts: each piece of text, with its font unless it has the cell's.
RichText = list[tuple[str, Element | None]]


@dataclass
class SharedParts:
    """What the sheets of a workbook share. A `stale` one asks to be computed when it is opened."""

    strings: dict[int, str | RichText]
    styles: dict[str, CellFormat]
    stale: bool


def read_string(element: Element) -> str | RichText:
    """A shared or an inline string, without its phonetic guides."""
    if len(element) == 1 and element[0].tag == "t":
        return _unescape(element[0].text)
    return [
        (_unescape(part.text if part.tag == "t" else part.findtext("t")), part.find("rPr"))
        for part in element
        if part.tag in ("t", "r")
    ]


def is_struck(font: Element) -> bool:
    return any(is_on(each.get("val", "1")) for each in font.findall("strike"))


def read_cells(xml: str, sheet: SheetCells, shared: SharedParts) -> None:
    reader = _RowReader(sheet, shared)
    for element in elements_named(xml, "row", "col", "mergeCell"):
        if element.tag == "row":
            reader.read(element)
        elif element.tag == "col":
            if _is_hidden(element, "width"):
                first = int(element.attrib["min"])
                sheet.hidden_columns.append(range(first - 1, int(element.get("max", first))))
        elif corners := _ADDRESS.findall(element.get("ref", "")):
            rows, columns = [int(n) for _, n in corners], [_column(c) for c, _ in corners]
            sheet.merged.append((min(rows), min(columns), max(rows), max(columns)))
    reader.add_zeros()


class _RowReader:
    """A row or a cell that does not state its place follows the one before it."""

    def __init__(self, sheet: SheetCells, shared: SharedParts) -> None:
        self.sheet, self.shared, self.row = sheet, shared, 0
        # Of a stale workbook's formulas: those saved as 0, and the columns with other results.
        self.zeros: dict[int, list[tuple[int, CellFormat]]] = defaultdict(list)
        self.computed: set[int] = set()

    def read(self, row: Element) -> None:
        self.row, column = _row_number(row) or self.row + 1, -1
        check_size(self.sheet.file, self.row, 1)
        if _is_hidden(row, "ht"):
            self.sheet.hidden_rows.append(range(self.row, self.row + 1))
        for cell in row.findall("c"):
            address = cell.get("r")
            column = _column(address.rstrip("0123456789")) if address else column + 1
            if len(cell):
                self._cell(cell, column)

    def _cell(self, cell: Element, column: int) -> None:
        sheet, row = self.sheet, self.row
        kind, value = cell.get("t") or "n", cell.findtext("v")
        style = self.shared.styles.get(cell.get("s", "0"), _PLAIN)
        if (inline := cell.find("is")) is not None:
            self._string(read_string(inline), column, style)
        elif kind in ("str", "inlineStr") and value is not None:  # a formula's "" is a result
            self._string(_unescape(value), column, style)
        elif not (value := (value or "").strip()):
            if kind not in ("s", "inlineStr") and cell.find("f") is not None:
                sheet.add(row, column, UNCOMPUTED, struck=style.struck)
        elif kind == "n":
            if self.shared.stale and cell.find("f") is not None:
                if _ZERO.fullmatch(value):
                    self.zeros[column].append((row, style))
                    return
                self.computed.add(column)
            sheet.add(row, column, value, style.code, style.struck)
        elif kind == "s":
            self._string(self.shared.strings[int(value)], column, style)
        elif kind == "d":
            sheet.add_date(row, column, value, style.struck)
        elif kind == "b":
            sheet.add(row, column, "yes" if is_on(value) else "no", struck=style.struck)
        else:  # an error, such as #DIV/0!
            sheet.add(row, column, value, struck=style.struck)

    def _string(self, string: str | RichText, column: int, style: CellFormat) -> None:
        if isinstance(string, str):
            self.sheet.add(self.row, column, string, None, style.struck)
        else:
            self.sheet.add_runs(self.row, column, (_run(*piece, style) for piece in string))

    def add_zeros(self) -> None:
        """A program that writes formulas and cannot compute them saves 0 as the result of each."""
        for column, zeros in self.zeros.items():
            for row, style in zeros:
                if column in self.computed:
                    self.sheet.add(row, column, "0", *style)
                    self.sheet.doubted.append((row, column))
                else:
                    self.sheet.add(row, column, UNCOMPUTED, struck=style.struck)


def _row_number(row: Element) -> int | None:
    """As the row states it, or else one of its cells."""
    if number := row.get("r"):
        return int(number)
    addresses = (_ADDRESS.search(cell.get("r", "")) for cell in row)
    return next((int(address[2]) for address in addresses if address), None)


@lru_cache(2**14)
def _column(letters: str) -> int:
    """Column A is 0."""
    number = 0
    for letter in letters.strip("$"):
        number = number * 26 + "ABCDEFGHIJKLMNOPQRSTUVWXYZ".index(letter.upper()) + 1
    return number - 1


def _is_hidden(element: Element, size: str) -> bool:
    return is_on(element.get("hidden")) or element.get(size) in ("0", "0.0")


def _run(text: str, font: Element | None, style: CellFormat) -> TextRun:
    if font is None:
        return TextRun(text, style.struck)
    return TextRun(text, is_struck(font), font.find("vertAlign[@val='superscript']") is not None)


def _unescape(text: str | None) -> str:
    """Excel writes a character that XML cannot hold as `_x000D_`."""
    if text and "_x" in text:
        return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return text or ""

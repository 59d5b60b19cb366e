"""Excel workbooks, transitional or strict: their sheets, styles and strings."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from ....common.errors import AdvisorError, fault
from ..number_formats import BUILT_IN, GENERAL
from .markup import elements_named, is_on, tree
from .package import Package
from .sheet import CellFormat, SheetCells
from .xlsx_cells import SharedParts, is_struck, read_cells, read_string

_USUAL = {"sharedStrings": "xl/sharedStrings.xml", "styles": "xl/styles.xml"}


def main_part(package: Package) -> str:
    """The part that lists the sheets; empty if the archive is no such workbook."""
    named = [part for kind, part in package.links("").values() if kind == "officeDocument"]
    parts = (part for part in (*named, "xl/workbook.xml") if part in package)
    return next((part for part in parts if re.search(r"book[^/]*\.xml$", part)), "")


def read_xlsx(package: Package, part: str, name: str) -> Iterator[SheetCells]:
    root, links = tree(package.text(part)), package.links(part)
    parts = _USUAL | {kind: target for kind, target in links.values() if target in package}
    strings, styles = (package.text(parts[k]) if parts[k] in package else "" for k in _USUAL)
    shared = SharedParts(
        dict(enumerate(map(read_string, elements_named(strings, "si")))) if strings else {},
        _styles(tree(styles)) if styles else {},
        stale=any(is_on(each.get("fullCalcOnLoad")) for each in root.iter("calcPr")),
    )
    from_1904 = any(is_on(each.get("date1904")) for each in root.iter("workbookPr"))
    for number, entry in enumerate(root.iter("sheet"), 1):
        hidden = entry.get("state", "visible").lower() != "visible"
        sheet = SheetCells(name, entry.get("name", ""), hidden, from_1904)
        usual = ("worksheet", f"xl/worksheets/sheet{number}.xml")
        kind, target = links.get(entry.get("id", ""), usual)
        if kind != "worksheet":  # a chart or a dialogue
            continue
        try:
            if not sheet.hidden:
                read_cells(package.text(target), sheet, shared)
        except AdvisorError:
            raise
        except Exception as error:  # the part is missing, cut short or garbled
            raise fault("formats.damaged_sheet", name, sheet=sheet.name) from error
        yield sheet


def _styles(root: Element) -> dict[str, CellFormat]:
    """Each style by its number, as a cell writes it."""
    for alternatives in root.findall(".//AlternateContent[Fallback]"):  # count each entry once
        alternatives[:] = alternatives.findall("Fallback")
    own = {int(f.get("numFmtId", 0)): f.get("formatCode", "") for f in root.findall("numFmts/*")}
    codes = BUILT_IN | own
    struck = {str(n) for n, font in enumerate(root.findall("fonts//font")) if is_struck(font)}
    return {
        str(number): CellFormat(
            codes.get(int(style.get("numFmtId") or 0)) or GENERAL, style.get("fontId") in struck
        )
        for number, style in enumerate(root.findall("cellXfs//xf"))
    }

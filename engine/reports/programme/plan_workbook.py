"""The programme as a workbook: the page to sign, and then every line."""

from pathlib import Path

from xlsxwriter.utility import quote_sheetname

from ...programme.plan import Plan
from ..paper.cover import Table
from ..paper.cover_sheet import add_cover
from ..provenance import provenance
from ..workbook import Workbook, Worksheet, new_workbook
from .tables import Tables

_LETTERS = 1.35  # of a column, for each share of the printed page


def write(plan: Plan, path: Path) -> None:
    tables, wording = Tables(plan), plan.assessment.wording
    with new_workbook(path, wording.lang) as book:
        add_cover(book, tables.cover(), wording)
        _add(book, wording.say("reports.results"), tables.sheet("funded", plan.actions))
        for table in (tables.sheet("deferred_sheet", plan.deferred), tables.calendar()):
            _add(book, table.title, table)
        _draw_curve(book, _add(book, tables.say("curve"), tables.curve()), tables.curve())
        about = Worksheet(book, wording.say("reports.about"), [tables.say("title"), ""], [24, 100])
        about.extend([*provenance(plan.assessment), *((None, text) for text in tables.notes())])


def _add(book: Workbook, name: str, table: Table) -> Worksheet:
    sheet = Worksheet(book, name, table.header, [round(_LETTERS * each) for each in table.widths])
    sheet.extend(table.rows)
    return sheet


def _draw_curve(book: Workbook, sheet: Worksheet, table: Table) -> None:
    name, last = quote_sheetname(sheet.sheet.name), len(table.rows) + 1
    chart = book.add_chart({"type": "scatter", "subtype": "straight_with_markers"})
    chart.add_series({"categories": f"={name}!$A$2:$A${last}", "values": f"={name}!$D$2:$D${last}"})
    chart.set_x_axis({"name": table.header[0], "min": table.rows[0][0], "max": table.rows[-1][0]})
    chart.set_y_axis({"name": table.header[3]})
    chart.set_legend({"none": True})
    sheet.sheet.insert_chart(last + 1, 0, chart, {"x_scale": 1.5})

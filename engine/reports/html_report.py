"""One self-contained page: the field as a table on screen, and the page to sign first in print."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from ..assessment.assessment import Assessment
from ..assessment.orders import notes
from ..assessment.orders.rows import Row, rows_for, worst_items
from ..assessment.preparation import SEGMENT
from ..assessment.results import ACTION, Result
from ..assessment.summary import assumptions, shown, urgency_counts
from ..inference.explanation.wording import Wording, describe_reading
from ..rulebook.costs import reagent_currency
from . import html_lines
from .charts.network import networks
from .charts.plane import plane
from .dig_list import dig_table
from .first_page import first_page
from .paper.cover import Table
from .paper.page import write_page
from .provenance import provenance

LISTED = 20_000
_SMALL = 40  # a report of so few rows has no folded section
_PROGRAMME = {
    "inhibition": 4,
    "treatment": 6,
    "working_dose_g_m3": 3,
    "shock_dose_g_m3": 3,
    "reagent_t_y": 3,
}


def write(assessment: Assessment, path: Path) -> None:
    wording, book = assessment.wording, assessment.book
    listed = rows_for(assessment, worst_items(assessment, LISTED))
    rows = [row for row in listed if _has_words(row)]
    lines, orders = html_lines.lines_of(assessment, rows), [row.order for row in rows]
    results = [row.order.result for row in listed]
    segments = [result for result in results if result.kind == SEGMENT]
    counts = urgency_counts(assessment)
    if others := sum(not order.action for order in orders):
        counts.append((html_lines.OTHER, wording.say("page.other"), others))
    trees, undrawn = networks(assessment, _actions(assessment))
    write_page(
        path,
        wording,
        first_page(assessment, listed),
        "report.html",
        t=cache(lambda key, **fields: wording.say(f"page.{key}", **fields)),
        cite=cache(lambda source: wording.cite(source, short=True)),
        counts=counts,
        lines=lines,
        unprinted=sum("quiet" in line.classes for line in lines),
        remarks=_remarks(assessment, rows),
        common=notes.common_doubts(orders),
        named=lambda ids: notes.named(ids, wording),
        unasked=notes.unasked(orders, wording),
        digs=dig_table(segments, wording),
        errors=assessment.errors,
        is_small=len(rows) <= _SMALL,
        networks=trees,
        anchors={each.row.item.id: each.anchor for each in lines if each.row.item.kind == SEGMENT},
        undrawn=undrawn,
        plane=plane(segments, wording),
        programme=_programme(segments, wording),
        case_notes=notes.case_notes(assessment)[1],
        assumptions=assumptions(results, wording),
        readings=[
            (wording.cite(reading.source), describe_reading(name, wording))
            for name, reading in book.readings.items()
            if reading.rivals
        ],
        provenance=provenance(assessment),
    )


def _has_words(row: Row) -> bool:
    result = row.order.result
    return bool(result.action or result.recommendations or result.warnings or result.undetermined)


def _remarks(assessment: Assessment, rows: Sequence[Row]) -> list[str]:
    """The star's meaning, and what a long table leaves out."""
    say, remarks = assessment.wording.say, []
    if any(row.order.borderline and row.order.action for row in rows):
        remarks.append(f"* {say('terminal.borderline_key')}")
    if len(assessment) > LISTED:
        remarks.append(say("page.worst_only", count=LISTED, total=len(assessment)))
    if len(rows) > html_lines.CHARTED:
        remarks.append(say("page.charted_only", count=html_lines.CHARTED))
    if len(rows) > html_lines.EXPLAINED:
        remarks.append(say("page.explained_only", count=html_lines.EXPLAINED))
    return remarks


def _programme(segments: Sequence[Result], wording: Wording) -> Table | None:
    """The standard's treatment of each line. It has a cost only at the user's own prices."""

    @cache
    def cell(name: str, value: object) -> str | None:
        return None if value is None else shown(wording, SEGMENT, name, value, bare=True)

    columns, note = _PROGRAMME, wording.say("page.upstream")
    if currency := reagent_currency(wording.book):
        columns = columns | {"reagent_cost_per_y": 3}
        note += " " + wording.say("page.currency", currency=wording.render(currency))
    treated = (result for result in segments if "treatment" in result.facts)
    rows = [[r.id, *(cell(name, r.facts.get(name)) for name in columns)] for r in treated]
    header = [wording.say("cover.item"), *map(wording.titled, columns)]
    title, widths = wording.say("page.programme"), [4, *columns.values()]
    return Table(title, header, widths, rows, note=note) if rows else None


def _actions(assessment: Assessment) -> dict[str, str]:
    if assessment.prepared.network is None or not (keys := assessment.key_facts(SEGMENT)):
        return {}
    ids, rows = assessment.groups[SEGMENT].ids, assessment.kept(SEGMENT).tolist()
    return {ids[row]: keys[ACTION].value(i) or "undetermined" for i, row in enumerate(rows)}

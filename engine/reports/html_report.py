"""One self-contained page that prints well."""

import itertools
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from ..assessment.assessment import Assessment, Item
from ..assessment.orders import notes
from ..assessment.orders.order import Order, gravest_first, order_of
from ..assessment.preparation import SEGMENT
from ..assessment.results import Result
from ..assessment.summary import assumptions, headline, shown
from ..consultation.explanation import explain
from ..inference.explanation.wording import Wording, describe_reading
from .charts.chart import Chart
from .charts.network import networks
from .charts.plane import plane
from .charts.wall import WallChart
from .first_page import first_page, reagent_currency
from .paper.page import write_page
from .provenance import provenance

LISTED = 5_000  # of each kind, worst first
EXPLAINED = 100
LONG, EXPLAINED_IF_LONG = 1_000, 5
WALL_CHARTS = 12
_PROGRAMME = (
    "inhibition",
    "treatment",
    "working_dose_g_m3",
    "shock_dose_g_m3",
    "reagent_t_y",
    "reagent_cost_per_y",
)


def write(assessment: Assessment, path: Path) -> None:
    wording, book = assessment.wording, assessment.book
    listed = {kind: assessment.worst(kind, LISTED, False) for kind in assessment.groups}
    results = [result for pairs in listed.values() for _, result in pairs]
    orders = gravest_first((order_of(r, wording, assessment.as_of) for r in results), book)
    explained = EXPLAINED if len(results) <= LONG else EXPLAINED_IF_LONG
    explanations = {
        (item.kind, item.id): explain(assessment, item)
        for pairs in listed.values()
        for item, _ in pairs[:explained]
    }
    touched = {note.name for each in explanations.values() for note in each.readings}
    segments = [result for _, result in listed.get(SEGMENT, ())]
    trees, undrawn = networks(assessment, _urgencies(assessment))
    write_page(
        path,
        wording,
        first_page(assessment),
        "report.html",
        t=cache(lambda key, **fields: wording.say(f"reports.{key}", **fields)),
        cite=cache(lambda source: wording.cite(source, short=True)),
        kinds={kind: model.entry for kind, model in book.models.items()},
        errors=assessment.errors,
        sizes={kind: (len(pairs), len(assessment.kept(kind))) for kind, pairs in listed.items()},
        orders=[order for order in orders if _has_words(order.result)],
        headline=lambda result: " · ".join(headline(result, wording)),
        common=notes.common_doubts(orders),
        named=lambda ids: notes.named(ids, wording),
        unasked=notes.unasked(orders, wording),
        explanations=explanations,
        explained=explained,
        plane=plane(segments, wording),
        walls=list(itertools.islice(_walls(assessment, listed.get(SEGMENT, [])), WALL_CHARTS)),
        networks=trees,
        undrawn=undrawn,
        programme_header=[wording.titled(name) for name in _PROGRAMME],
        programme=_programme(segments, wording),
        currency=reagent_currency(wording),
        case_notes=notes.case_notes(assessment)[1],
        assumptions=assumptions(results, wording),
        readings=[
            (wording.cite(reading.source), describe_reading(name, wording), bool(reading.rivals))
            for name, reading in sorted(book.readings.items(), key=lambda pair: not pair[1].rivals)
            if name in touched or reading.rivals
        ],
        provenance=provenance(assessment),
    )


def _has_words(result: Result) -> bool:
    return bool(result.recommendations or result.warnings or result.undetermined)


def _programme(segments: Sequence[Result], wording: Wording) -> list[list[str]]:
    @cache
    def cell(name: str, value: object) -> str:
        return "—" if value is None else shown(wording, SEGMENT, name, value, bare=True)

    treated = (result for result in segments if "treatment" in result.facts)
    return [[r.id, *(cell(name, r.facts.get(name)) for name in _PROGRAMME)] for r in treated]


def _walls(
    assessment: Assessment, pairs: Sequence[tuple[Item, Result]]
) -> Iterator[tuple[Order, Chart]]:
    wording, as_of = assessment.wording, assessment.as_of
    known = [p for p in pairs if p[1].facts.keys() & {"pit_wall_mm", "measured_wall_mm"}]
    for start in range(0, len(known), WALL_CHARTS):
        some = known[start : start + WALL_CHARTS]
        sheet = assessment.batch(SEGMENT, [item.row for item, _ in some]).sheet
        for row, (item, result) in enumerate(some):
            if chart := WallChart(sheet, row, wording, as_of).chart(item.id):
                yield order_of(result, wording, as_of), chart


def _urgencies(assessment: Assessment) -> dict[str, str]:
    if assessment.prepared.network is None or not (keys := assessment.key_facts(SEGMENT)):
        return {}
    ids, rows = assessment.groups[SEGMENT].ids, assessment.kept(SEGMENT).tolist()
    return {
        ids[row]: keys["action_in_force"].value(i) or "undetermined" for i, row in enumerate(rows)
    }

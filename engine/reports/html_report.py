"""One self-contained page that prints well."""

import itertools
from pathlib import Path

import jinja2

from ..assessment.assessment import Assessment
from ..assessment.summary import assumptions, headline, undetermined, urgency_counts
from ..consultation.explanation import explain
from ..inference.explanation.wording import describe_reading
from . import charts
from .provenance import provenance

LISTED = 5_000  # of each kind, worst first
EXPLAINED = 100
WALL_CHARTS = 12


def write(assessment: Assessment, path: Path) -> None:
    wording, book = assessment.wording, assessment.book
    listed = {
        kind: pairs for kind in assessment.groups if (pairs := assessment.worst(kind, LISTED))
    }
    segments = [result for _, result in listed.get("segment", ())]
    results = [result for pairs in listed.values() for _, result in pairs]
    explanations = {
        item: explain(assessment, item)
        for pairs in listed.values()
        for item, _ in pairs[:EXPLAINED]
    }
    walls = (
        charts.wall(assessment.sheet(item), item.id, wording)
        for item, result in listed.get("segment", ())
        if "pit_wall_mm" in result.facts
    )
    networks, undrawn = charts.networks(assessment, _urgencies(assessment))
    touched = {note.name for each in explanations.values() for note in each.readings}
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    page = environment.get_template("report.html").generate(
        assessment=assessment,
        w=wording,
        t=lambda key, **fields: wording.say(f"reports.{key}", **fields),
        name=Path(assessment.case.name).name,
        models=book.models,
        counts=urgency_counts(assessment),
        listed=listed,
        totals={kind: len(assessment.kept(kind)) for kind in listed},
        explanations=explanations,
        explained=EXPLAINED,
        headline=lambda result: headline(result, wording),
        undetermined=lambda result: undetermined(result, wording),
        plane=charts.plane(segments, wording),
        walls=list(itertools.islice(filter(None, walls), WALL_CHARTS)),
        networks=networks,
        undrawn=undrawn,
        treated=[result for result in segments if "treatment" in result.facts],
        assumptions=assumptions(results, wording),
        readings=[
            (wording.cite(reading.source), describe_reading(name, wording), bool(reading.rivals))
            for name, reading in sorted(book.readings.items(), key=lambda pair: not pair[1].rivals)
            if name in touched or reading.rivals
        ],
        provenance=provenance(assessment),
    )
    with path.open("w", encoding="utf-8", errors="replace") as file:
        file.writelines(page)


def _urgencies(assessment: Assessment) -> dict[str, str]:
    if assessment.prepared.network is None or not (keys := assessment.key_facts("segment")):
        return {}
    ids, rows = assessment.groups["segment"].ids, assessment.kept("segment").tolist()
    return {ids[row]: keys["urgency"].value(i) or "undetermined" for i, row in enumerate(rows)}

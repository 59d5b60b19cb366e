"""The rows of the report's table, each with what it shows when it is opened."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..assessment.assessment import Assessment
from ..assessment.line_history import Event, histories
from ..assessment.orders.digs import places_to_repair
from ..assessment.orders.order import AT_ONCE
from ..assessment.orders.rows import Row
from ..assessment.preparation import SEGMENT
from ..assessment.results import URGENCY, Recommendation, Result
from ..assessment.summary import shown
from ..consultation.answer import Ground, grounds_of
from ..inference.evaluation.sheet import Sheet
from ..inference.explanation.wording import Wording
from .charts.chart import Chart
from .charts.dosing import coupons_and_dose
from .charts.length import wall_along
from .charts.wall import WallChart
from .dig_list import dig_table
from .first_page import NO_WORK
from .paper.cover import Table

# Only the worst lines carry what is large or slow to make.
CHARTED, EXPLAINED, PRINTED = 400, 100, 12
OTHER = "other"


@dataclass
class Line:
    """Its first class is its action, by which the page filters it."""

    row: Row
    anchor: str
    classes: str
    size: str
    length: str
    wall: str
    particulars: str
    overruled: str
    digs: Table | None = None
    charts: list[Chart] = field(default_factory=list)
    grounds: list[Ground] = field(default_factory=list)
    further: list[Recommendation] = field(default_factory=list)


def lines_of(assessment: Assessment, rows: Sequence[Row]) -> list[Line]:
    lines = [_line(number, row, assessment.wording) for number, row in enumerate(rows)]
    for kind in assessment.groups:
        if not (own := [line for line in lines[:CHARTED] if line.row.item.kind == kind]):
            continue
        positions = np.searchsorted(assessment.kept(kind), [line.row.item.row for line in own])
        batch, indices = assessment.batch_with(kind, positions)
        events = histories(batch.sheet, indices)
        explained = sum(row.item.kind == kind for row in rows[:EXPLAINED])
        for number, (line, index) in enumerate(zip(own, indices.tolist(), strict=True)):
            order = line.row.order
            if kind == SEGMENT:
                line.charts = _charts(assessment, order.result, events[number], batch.sheet, index)
            if number < explained:
                line.grounds = grounds_of(assessment, line.row, batch.sheet, index)
                line.further = [each for each in order.further if not each.detail]
    return lines


def _line(number: int, row: Row, wording: Wording) -> Line:
    result, action = row.order.result, row.order.action
    facts, classes, overruled = result.facts, [action or OTHER], ""
    if result.override:
        advised = shown(wording, result.kind, URGENCY, facts[URGENCY])
        overruled = wording.say("overrides.overrides", advised=advised)
    elif action in NO_WORK:
        classes.append("quiet")
    if action in AT_ONCE and number < PRINTED:
        classes.append("printed")
    kind = wording.render(wording.book.models[result.kind].entry.label).lower()
    metres, wall = facts.get("length_m"), facts.get("measured_wall_mm")
    return Line(
        row,
        f"n{number + 1}",
        " ".join(classes),
        row.size or kind * (result.kind != SEGMENT),
        "" if metres is None else wording.quantity(metres / 1000, "km", bare=True),
        "" if wall is None else wording.quantity(wall, "mm", bare=True),
        _particulars(row, wording),
        overruled,
        dig_table([result], wording, first=2) if len(places_to_repair(result)) > 1 else None,
    )


def _particulars(row: Row, wording: Wording) -> str:
    """The order's particulars, and what else an engineer knows a line by."""
    result, parts = row.order.result, [row.order.particulars]
    for name in ("inventory_number", "crossing"):
        if (value := result.facts.get(name)) not in (None, "no_crossing"):
            parts.append(f"{wording.label(name)}: {shown(wording, result.kind, name, value)}")
    return " · ".join(filter(None, parts))


def _charts(
    assessment: Assessment, result: Result, events: Sequence[Event], sheet: Sheet, row: int
) -> list[Chart]:
    wording, as_of = assessment.wording, assessment.as_of
    along = wall_along(result, events, wording)
    over_time = WallChart(result, events, sheet, row, wording, as_of).chart()
    return [*filter(None, (along, over_time)), *coupons_and_dose(events, wording, as_of)]

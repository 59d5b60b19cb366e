"""A line's wall along its length, with its limit, leaks, clamps and repairs."""

import math
import re
from collections.abc import Sequence

from ...assessment.line_history import COUPON, CURRENT, DOSE, READING, Event
from ...assessment.results import Result
from ...inference.explanation.wording import Wording
from .chart import Chart
from .plot import Plot, round_step

_TIPPED = 8
_UNPLACED = "?"
_NAMES_SHARE = 0.25  # of the length: the room for named points beside it
_NAMED_ALONE, _NAMED_BESIDE = 8, 3  # the most names that there is room to write


def wall_along(result: Result, events: Sequence[Event], wording: Wording) -> Chart | None:
    """None without a distance or two points. Named points stand right of the distances."""
    events = [event for event in events if event.kind not in (COUPON, DOSE)]
    distances = [at for event in events for at in (event.at_m, event.to_m) if at is not None]
    if not distances and len({event.point for event in events if event.point}) < 2:
        return None
    names = sorted({e.point or _UNPLACED for e in events if e.at_m is None}, key=_by_number)
    start = min([0, *distances])
    end = max([1, result.facts.get("length_m", 0), *distances]) if distances else 0
    room = (_NAMES_SHARE * (end - start) or 1) * bool(names)
    slots = {name: end + room * (i + 1) / (len(names) + 0.5) for i, name in enumerate(names)}
    placed = [(slots[e.point or _UNPLACED] if e.at_m is None else e.at_m, e) for e in events]
    readings = [(x, event) for x, event in placed if event.kind == READING]
    current = [(x, event) for x, event in readings if event.state == CURRENT]
    nominal = result.facts.get("wall_mm")
    # A long defect needs more than this least limit, and gets a tick of its own if it fails.
    limits = (event.wanted for _, event in current if event.wanted)
    limit = min(limits, default=result.facts.get("required_wall_mm"))
    top = max([nominal or 0, limit or 0, *(event.value or 0 for _, event in readings)])

    title = wording.say("charts.along" if distances else "charts.by_point")
    plot = Plot(title, wording, start, end + room, top)
    for x, event in placed:
        if event.kind != READING:
            plot.sign(event, x, event.to_m)
    plot.level(nominal, "nominal")
    plot.level(limit, "limit")
    failing = ((x, e.wanted) for x, e in current if e.wanted and e.verdict != "keep")
    gravest = sorted((e for _, e in current), key=lambda e: (e.verdict != "repair", e.value))
    plot.values(readings, gravest[:_TIPPED])
    plot.specks((point for point in failing if point[1] != limit), "limit", "m-4 0h8")

    plot.label_y(limit, "required_wall_mm")
    for wall in (nominal, gravest[0].value if gravest else None):
        plot.label_y(wall, "mm")
    if distances:
        _label_distances(plot, end)
    if len(names) <= (_NAMED_BESIDE if distances else _NAMED_ALONE):
        for name, x in slots.items():
            plot.label_x(x, name[:7])
    return plot.chart


def _label_distances(plot: Plot, end: float) -> None:
    """Round numbers of metres or feet."""
    per_metre = plot.wording.figure(1, "m")
    step = round_step((end - plot.left) * per_metre)
    for count in range(math.floor(end * per_metre / step) + 1):
        plot.label_x(count * step / per_metre, plot.wording.number(count * step, 9))


def _by_number(name: str) -> str:
    """Point 2 comes before point 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), name)

"""The geometry of the report's charts. The template draws it as SVG, so ids stay escaped text."""

import math
from dataclasses import dataclass, field

import numpy as np

from ..assessment.assessment import Assessment
from ..assessment.results import Result
from ..inference.evaluation.columns import Array
from ..inference.evaluation.sheet import Sheet
from ..inference.explanation.wording import Wording
from ..rulebook.methods.years import by_year

Point = tuple[float, float]
_LABELLED_POINTS = 40
_DRAWN_SEGMENTS = 400


@dataclass
class Chart:
    """Shapes in pixels. Each carries a CSS class and, where it has one, a text."""

    title: str
    width: float
    height: float
    boxes: list[tuple[Point, Point, str]] = field(default_factory=list)
    lines: list[tuple[list[Point], str, str]] = field(default_factory=list)
    dots: list[tuple[Point, str, str]] = field(default_factory=list)
    labels: list[tuple[Point, str, str]] = field(default_factory=list)


def plane(results: list[Result], wording: Wording) -> Chart | None:
    """Segments by regime ratio and corrosion rate, over the five zones of §3.6."""
    placed = [r for r in results if "regime_ratio" in r.facts and "corrosion_rate_mm_y" in r.facts]
    if not placed:
        return None
    chart = Chart(wording.say("reports.plane"), 760, 430)
    ratios, rates = (0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10), (0.02, 0.05, 0.1, 0.25, 0.5, 1, 2, 5)

    def spot(ratio: float, rate: float) -> Point:
        x, y = (
            math.log(min(max(v, t[0]), t[-1]) / t[0], t[-1] / t[0])
            for v, t in ((ratio, ratios), (rate, rates))
        )
        return 60 + 685 * x, 385 - 370 * y

    edge, low, high = (
        wording.book.parameters[name].value
        for name in ("critical_regime_ratio", "low_corrosion_rate", "high_corrosion_rate")
    )
    zones = [
        (0, edge, high, 99),
        (0, edge, low, high),
        (0, edge, 0, low),
        (edge, 99, low, 99),
        (edge, 99, 0, low),
    ]
    for number, (left, right, bottom, top) in enumerate(zones, 1):
        corner = spot(left, top)
        chart.boxes.append((corner, spot(right, bottom), f"zone{number}"))
        chart.labels.append(
            ((corner[0] + 6, corner[1] + 15), "zone", wording.place(f":3.6.{number}"))
        )
    chart.labels += [((spot(v, 0)[0], 401), "middle", wording.number(v)) for v in ratios]
    chart.labels += [((54, spot(0, v)[1] + 4), "end", wording.number(v)) for v in rates]
    chart.labels.append(((402, 423), "middle", f"{wording.label('regime_ratio')} ω"))
    chart.labels.append(
        ((14, 200), "upright", f"{wording.label('corrosion_rate_mm_y')}, {wording.unit('mm/y')}")
    )
    for result in placed:
        ratio, rate = result.facts["regime_ratio"], result.facts["corrosion_rate_mm_y"]
        shown = wording.with_unit(wording.number(rate), "mm/y")
        tip = f"{result.id}: ω = {wording.number(ratio)}; {shown}"
        chart.dots.append((spot(ratio, rate), result.facts.get("urgency", ""), tip))
    if len(placed) <= _LABELLED_POINTS:
        _name_dots(chart, [result.id[:14] for result in placed])
    chart.dots.reverse()  # the worst are drawn last, on top
    return chart


def _name_dots(chart: Chart, names: list[str]) -> None:
    """A name goes right or left of its dot, wherever it covers nothing; else it is left out."""
    taken = [(x - 4, x + 4, y) for (x, y), _, _ in chart.dots]
    for ((x, y), _, _), name in zip(chart.dots, names, strict=True):
        width = 7 * len(name)
        for left, anchor, style in ((x + 8, x + 8, ""), (x - 8 - width, x - 8, "end")):
            right = left + width
            clear = all(right < a or b < left or abs(y - c) > 11 for a, b, c in taken)
            if clear and left > 60 and right < chart.width:
                taken.append((left, right, y))
                chart.labels.append(((anchor, y + 4), style, name))
                break


def wall(sheet: Sheet, name: str, wording: Wording) -> Chart | None:
    """The wall under the deepest pit by year of service, past and forecast, with its limit."""
    names = ("wall_mm", "min_wall_mm", "years_in_service", "pit_wall_mm", "present_rate_mm_y")
    new, limit, age, pit, rate = values = [sheet.value(each) for each in names]
    if None in values:
        return None
    chart = Chart(name, 370, 220)
    ends = [sheet.value(f"failure_year_{way}") or 0 for way in ("uninhibited", "inhibited")]
    span = 5 * math.ceil(min(max(age + 2, *ends), age + 25) / 5)

    def line(points: list[Point], style: str) -> None:
        years = np.linspace(points[0][0], points[-1][0], 60)
        walls = np.interp(years, [x for x, _ in points], [y for _, y in points])
        kept = [
            (40 + 320 * y / span, 185 - 170 * w / new)
            for y, w in zip(years, walls, strict=True)
            if w >= 0
        ]
        chart.lines.append((kept, style, ""))

    chart.boxes.append(((40, 15), (360, 185), "frame"))
    line([(0, limit), (span, limit)], "limit")
    if sheet.value("history_years"):
        losses = np.cumsum(by_year(sheet, sheet.model.formulas["pit_depth_mm"][0], 0))
        line([(0, new), *((year, new - loss) for year, loss in enumerate(losses, 1))], "past")
    else:
        bare = age - sheet.value("years_inhibited")
        line([(0, new), (bare, new - rate * bare), (age, pit)], "past")
    start = min(sheet.value("thinnest_wall_mm"), new)
    share = wording.book.parameters["inhibited_rate_share"].value
    for factor, style in ((1, "bare"), (share, "inhibited")):
        line([(age, start), (span, start - factor * rate * (span - age))], style)
    if (measured := sheet.value("measured_wall_mm")) is not None:
        spot = 40 + 320 * age / span, 185 - 170 * min(measured / new, 1)
        chart.dots.append((spot, "measured", wording.fact(sheet, "measured_wall_mm", 0)))
    chart.labels += [((40 + 64 * i, 200), "middle", str(span * i // 5)) for i in range(6)]
    chart.labels += [((35, 189 - 170 * v / new), "end", wording.number(v)) for v in (0, limit, new)]
    chart.labels.append(((200, 216), "middle", wording.say("reports.wall_axes")))
    return chart


def networks(assessment: Assessment, urgency: dict[str, str]) -> tuple[list[Chart], int]:
    """A tree for each direction, draining to the right; and how many segments were left out."""
    network = assessment.prepared.network
    if network is None:
        return [], 0
    ids, forest = assessment.groups["segment"].ids, network.forest
    order = list(assessment.book.facts["urgency"].choices)
    trees: dict[int, list[int]] = {}
    for row in forest.upstream_first[network.linked[forest.upstream_first]].tolist():
        trees.setdefault(int(forest.root[row]), []).append(row)
    depth, charts, room = forest.along(np.ones(1)), [], _DRAWN_SEGMENTS

    def worst(rows: list[int]) -> int:
        return min(order.index(urgency.get(ids[row], order[-1])) for row in rows)

    for rows in sorted(trees.values(), key=worst):
        # A tree too large to draw is cut to the part nearest its collection point.
        near = rows[-room:] if room else []
        if len(near) < min(len(rows), 20):
            continue
        room -= len(near)
        step = max(56.0, min(150.0, 640 / depth[near[0]]))
        right = 20 + step * depth[near[0]]
        chart = Chart(network.names[network.end[near[-1]]], right + 90, 0)
        heights = _heights(near, forest.next)
        for row in near:
            x, y, below = right - step * depth[row], heights[row], int(forest.next[row])
            end = (x + step, heights.get(below, y))
            chart.lines.append(
                (
                    [(x, y), (x + step - 14, y), end],
                    f"pipe {urgency.get(ids[row], 'refused')}",
                    ids[row],
                )
            )
            chart.dots.append(((x, y), "node", network.names[network.start[row]]))
            chart.labels.append(
                ((x - 4, y - 9), "", network.names[network.start[row]][: int(step / 7)])
            )
        chart.dots.append(((right, heights[near[-1]]), "sink", chart.title))
        chart.labels.append(((right + 10, heights[near[-1]] + 4), "zone", chart.title[:11]))
        chart.height = max(heights.values()) + 20
        charts.append(chart)
    return charts, int(network.linked.sum()) - (_DRAWN_SEGMENTS - room)


def _heights(rows: list[int], following: Array) -> dict[int, float]:
    """Each head gets a lane of its own, and a collector stays in that of its longest branch."""
    feeders: dict[int, list[int]] = {}
    for row in rows:
        feeders.setdefault(int(following[row]), []).append(row)
    heights: dict[int, float] = {}
    reach: dict[int, int] = {}
    for row in rows:
        reach[row] = 1 + max((reach[each] for each in feeders.get(row, ())), default=0)
    lane, pending = 26.0, [rows[-1]]
    while pending:
        row = pending.pop()
        heights[row] = lane
        pending += sorted(feeders.get(row, ()), key=reach.__getitem__)
        lane += 0 if row in feeders else 34
    return heights

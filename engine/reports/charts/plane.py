"""Segments on the plane of regime ratio and corrosion rate."""

import math

from ...assessment.results import Result
from ...inference.explanation.wording import Wording
from .chart import Chart, Point

_LABELLED_POINTS = 40


def plane(results: list[Result], wording: Wording) -> Chart | None:
    """Segments by regime ratio and corrosion rate, over the five zones of §3.6."""
    placed = [r for r in results if _is_placed(r)]
    if not placed:
        return None
    chart = Chart(wording.say("charts.plane"), 760, 430)
    ratios, rates = (0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10), (0.02, 0.05, 0.1, 0.25, 0.5, 1, 2, 5)

    def spot(ratio: float, rate: float) -> Point:
        return 60 + 685 * _share(ratio, ratios), 385 - 370 * _share(rate, rates)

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
        state, advice = (wording.say(f"cover.zone_{number}{part}") for part in ("", "_advice"))
        x, y = corner[0] + 6, corner[1] + 15
        chart.labels.append(((x, y), "zone", state))
        chart.labels.append(((x, y + 15), "", f"{advice} ({wording.place(f':3.6.{number}')})"))
    chart.labels += [((spot(v, 0)[0], 401), "middle", wording.number(v)) for v in ratios]
    for tick in rates:
        text = wording.quantity(tick, "mm/y", bare=True)
        chart.labels.append(((54, spot(0, tick)[1] + 4), "end", text))
    chart.labels.append(((402, 423), "middle", f"{wording.label('regime_ratio')} ω"))
    chart.labels.append(((14, 200), "upright", wording.titled("corrosion_rate_mm_y")))
    for result in placed:
        ratio, rate = result.facts["regime_ratio"], result.facts["corrosion_rate_mm_y"]
        shown = wording.quantity(rate, "mm/y")
        tip = f"{result.id}: ω = {wording.number(ratio)}; {shown}"
        chart.dots.append((spot(ratio, rate), result.action or "", tip))
    if len(placed) <= _LABELLED_POINTS:
        _name_dots(chart, [result.id[:14] for result in placed])
    chart.dots.reverse()  # the worst are drawn last, on top
    return chart


def _share(value: float, ticks: tuple[float, ...]) -> float:
    """How far along a logarithmic axis a value lies."""
    return math.log(min(max(value, ticks[0]), ticks[-1]) / ticks[0], ticks[-1] / ticks[0])


def _is_placed(result: Result) -> bool:
    """The zones say nothing of a line that the standard does not cover."""
    covered = result.facts.get("standard_scope", "covered") == "covered"
    return covered and "regime_ratio" in result.facts and "corrosion_rate_mm_y" in result.facts


def _name_dots(chart: Chart, names: list[str]) -> None:
    """A name goes right or left of its dot, wherever it covers nothing; else it is left out."""
    taken = [(x - 4, x + 4, y) for (x, y), _, _ in chart.dots]
    taken += [
        (x, x + 7 * len(text), y - 4) for (x, y), on, text in chart.labels if on in ("", "zone")
    ]
    for ((x, y), _, _), name in zip(chart.dots, names, strict=True):
        width = 7 * len(name)
        for left, anchor, style in ((x + 8, x + 8, ""), (x - 8 - width, x - 8, "end")):
            right = left + width
            clear = all(right < a or b < left or abs(y - c) > 11 for a, b, c in taken)
            if clear and left > 60 and right < chart.width:
                taken.append((left, right, y))
                chart.labels.append(((anchor, y + 4), style, name))
                break

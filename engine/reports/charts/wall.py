"""A line's wall over time: its readings, leaks and repairs, its limit, and the forecast."""

import datetime
import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...assessment.line_history import COUPON, CURRENT, DOSE, EARLIER, LEAK, READING, Event
from ...assessment.results import Listed, Result
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...rulebook.methods.years import by_year
from .chart import Chart, Point
from .plot import Plot, year_of

_LEAST_AHEAD, _MOST_AHEAD = 2, 15  # years


class WallChart:
    """The curve is that of the line's worst place. A point is (year, wall in mm)."""

    def __init__(
        self,
        result: Result,
        events: Sequence[Event],
        sheet: Sheet,
        row: int,
        wording: Wording,
        as_of: datetime.date,
    ) -> None:
        self.result, self.sheet, self.row, self.wording = result, sheet, row, wording
        self.now = year_of(as_of)
        self.dated = [(year_of(e.day), e) for e in events if e.day and e.kind not in (COUPON, DOSE)]
        measured = (each for each in result.places if "measured_wall_mm" in each.facts)
        self.place = min(measured, key=_gravity, default=Listed("", {}))
        self.nominal, self.age = self.value("wall_mm"), self.value("years_in_service")
        self.limit = self.place.facts.get("required_wall_mm", self.value("required_wall_mm"))

    def value(self, name: str) -> Any:
        return self.sheet.value(name, self.row)

    def readings(self) -> list[tuple[float, Event]]:
        """Those of the worst place that can be believed: the thinnest of each day."""
        at, found = self.place.facts.get("distance_m"), dict[float, Event]()
        for year, event in self.dated:
            here = event.at_m == at and (at is not None or (event.point or "-") == self.place.id)
            if here and event.kind == READING and event.state in (CURRENT, EARLIER):
                found[year] = min(found.get(year, event), event, key=lambda each: each.value or 0)
        return list(found.items())

    def measured(self) -> list[Point]:
        """The worst place's walls. An undated one, or one under earlier rules, stands alone."""
        if readings := self.readings():
            return [(year, event.value or 0) for year, event in readings]
        wall = self.place.facts.get("measured_wall_mm", self.value("least_wall_mm"))
        return [] if wall is None else [(self.now - (self.value("survey_age_y") or 0), wall)]

    def new(self) -> list[Point]:
        """When the steel there was laid, if that is known."""
        laid = None if self.age is None else self.now - self.age
        if renewed := self.place.facts.get("renewed_on"):
            laid = year_of(datetime.date.fromisoformat(renewed))
        return [] if laid is None or self.nominal is None else [(laid, self.nominal)]

    def calculated(self) -> list[Point]:
        """The standard's pit, from the new pipe until today."""
        if not self.new() or (pit := self.value("pit_wall_mm")) is None:
            return []
        if self.value("history_years"):
            formulas = self.sheet.model.formulas["pit_depth_mm"]
            losses = np.cumsum(by_year(self.sheet, next(f for f in formulas if f.method), self.row))
            years = enumerate(losses.tolist(), 1 - len(losses))
            return [*self.new(), *((self.now + year, self.nominal - loss) for year, loss in years)]
        inhibited = min(self.value("years_inhibited") or 0, self.age)
        bare = self.nominal - (self.value("present_rate_mm_y") or 0) * (self.age - inhibited)
        return [*self.new(), (self.now - inhibited, max(bare, pit)), (self.now, pit)]

    def observed_rate(self, last: Point) -> float | None:
        """The rate that reaches the limit at the end of the place's stated life."""
        if life := self.place.facts.get("remaining_life_y"):
            return float((last[1] - self.limit) / (self.now + life - last[0]))
        rate: float | None = self.value("life_rate_mm_y")
        return rate

    def rates(self, measured: Sequence[Point]) -> Iterator[tuple[str, float]]:
        """The measured rate; and the standard's, where there is no other or it orders a survey."""
        if measured and "remaining_life_y" in self.result.facts:
            if (observed := self.observed_rate(measured[-1])) is not None:
                yield "observed", observed
            if self.result.action != "measure":
                return
        elif measured and any(event.kind == LEAK for _, event in self.dated):
            return  # spot readings that missed a leak promise nothing
        if (rate := self.value("present_rate_mm_y")) is not None:
            if not (inhibited := self.value("inhibited_now")):
                yield "bare", rate
            if inhibited or not measured:
                yield "inhibited", rate * self.wording.book.parameters["inhibited_rate_share"].value

    def chart(self) -> Chart | None:
        """None without a wall. A calculated line stops at the required wall."""
        measured, limit = self.measured(), self.limit
        past = [*(p for p in self.new() if p[0] <= measured[0][0]), *measured] if measured else []
        if not (past := past or self.calculated()) or (limit is None and not measured):
            return None
        start, wall = past[-1]
        rates = dict(self.rates(measured)) if limit is not None and wall > limit else {}
        ends = [start + (wall - limit) / rate - self.now for rate in rates.values() if rate > 0]
        right = self.now + min(max([_LEAST_AHEAD, *ends]) + 1, _MOST_AHEAD)
        dated = [(min(year, right), event) for year, event in self.dated]
        readings = [(year, event) for year, event in dated if event.kind == READING]
        left = min(year for year, _ in (*past, *dated)) - 0.5
        walls = [*(mm for _, mm in past), *(event.value or 0 for _, event in readings)]
        top = max(limit or 0, self.nominal or 0, *walls)

        plot = Plot(self.wording.say("charts.over_time"), self.wording, left, right, top)
        for year, event in dated:
            if event.kind != READING:
                plot.sign(event, year)
        plot.line([(self.now, 0), (self.now, plot.top)], "today")
        plot.level(limit, "limit")
        plot.line(past if measured else _down_to(limit, past), "past" if measured else "estimated")
        for style, rate in rates.items():
            points = _down_to(limit, [(start, wall), (right, wall - rate * (right - start))])
            plot.line(points, style, self.wording.quantity(rate, "mm/y"))
        if own := self.readings():
            plot.values(readings, [event for _, event in own[-2:]])
        elif measured:
            plot.values(readings, [])
            plot.chart.dots.append(
                (plot.spot(start, wall), CURRENT, self.wording.quantity(wall, "mm"))
            )
        plot.label_y(limit, "required_wall_mm")
        for mm in (self.nominal, wall if measured else None):
            plot.label_y(mm, "mm")
        plot.label_years()
        return plot.chart


def _gravity(place: Listed) -> tuple[bool, float, float]:
    facts = place.facts
    life = facts.get("remaining_life_y", math.inf)
    slack = facts["measured_wall_mm"] - facts.get("required_wall_mm", 0)
    return facts.get("place_verdict") != "repair", life, slack


def _down_to(floor: float, points: list[Point]) -> list[Point]:
    """A falling line as far as it stays above the floor."""
    kept = points[:1]
    for (x0, y0), (x1, y1) in itertools.pairwise(points):
        if y1 < floor:
            return (
                [*kept, (x0 + (x1 - x0) * (y0 - floor) / (y0 - y1), floor)] if y0 > floor else kept
            )
        kept.append((x1, y1))
    return kept

"""A segment's wall by the year: its surveys, the wall that it needs, and the forecasts."""

import datetime
import itertools
import math
from collections.abc import Iterator

import numpy as np

from ...assessment.evidence import SURVEYS
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...rulebook.methods.years import by_year
from .chart import Chart, Point

_YEAR = 365.25
_LEAST_AHEAD, _MOST_AHEAD = 2, 20  # years


class WallChart:
    """One segment's chart. A point is (years from the day of the assessment, wall in mm)."""

    def __init__(self, sheet: Sheet, row: int, wording: Wording, as_of: datetime.date) -> None:
        self.sheet, self.row, self.wording, self.as_of = sheet, row, wording, as_of
        self.nominal, self.age = self.value("wall_mm"), self.value("years_in_service")
        self.limit = self.value("required_wall_mm")

    def value(self, name: str) -> float | None:
        found: float | None = self.sheet.value(name, self.row)
        return found

    def judged(self) -> Point | None:
        """The measured wall that the verdict rests on."""
        if (wall := self.value("least_wall_mm")) is None:
            return None
        return -(self.value("survey_age_y") or 0), wall

    def readings(self) -> list[Point]:
        if SURVEYS in self.sheet.model.parts and (entries := self.sheet.part(SURVEYS)).size:
            walls = entries.numbers("reading_mm")
            present = entries.column("reading_state").holds("dated", "undated")
            own = (entries.owner == self.row) & present
            ago = np.fmin(entries.numbers("read_on") - self.as_of.toordinal(), 0) / _YEAR
            return list(zip(ago[own].tolist(), walls[own].tolist(), strict=True))
        judged, wall = self.judged(), self.value("measured_wall_mm")
        return [(judged[0], wall)] if judged and wall is not None else []

    def past(self) -> list[Point]:
        """From the new pipe to its judged reading; without one, the calculated pit until today."""
        new, age, judged = self.nominal, self.age, self.judged()
        if new is None or age is None:
            return [judged] if judged else []
        if judged:
            return [(-age, new), judged] if -age <= judged[0] else [judged]
        if (pit := self.value("pit_wall_mm")) is None:
            return []
        if self.value("history_years"):
            formulas = self.sheet.model.formulas["pit_depth_mm"]
            losses = np.cumsum(by_year(self.sheet, next(f for f in formulas if f.method), self.row))
            years = ((year - len(losses), new - loss) for year, loss in enumerate(losses, 1))
            return [(-age, new), *years]
        inhibited = min(self.value("years_inhibited") or 0, age)
        bare_loss = (self.value("present_rate_mm_y") or 0) * (age - inhibited)
        return [(-age, new), (-inhibited, max(new - bare_loss, pit)), (0, pit)]

    def rates(self) -> Iterator[tuple[str, float]]:
        """The standard's worst rate, without and with inhibitor, and the measured one."""
        if (rate := self.value("present_rate_mm_y")) is not None:
            if not self.value("inhibited_now"):
                yield "bare", rate
            yield "inhibited", rate * self.wording.book.parameters["inhibited_rate_share"].value
        if self.judged() and (rate := self.value("life_rate_mm_y")) is not None:
            yield "observed", rate

    def chart(self, title: str) -> Chart | None:
        """None without a wall or a limit. A forecast line stops at the required wall."""
        past, readings, limit = self.past(), self.readings(), self.limit
        if limit is None or not past:
            return None
        start, wall = past[-1]
        rates = dict(self.rates()) if wall > limit else {}
        lives = [start + (wall - limit) / rate for rate in rates.values() if rate > 0]
        ahead = min(max([_LEAST_AHEAD, *lives]), _MOST_AHEAD)
        now = self.as_of.year + (self.as_of.timetuple().tm_yday - 1) / _YEAR
        first = math.floor(now + min(year for year, _ in (*past, *readings)))
        step = math.ceil((now + ahead - first) / 5)
        top = max(limit, *(mm for _, mm in (*past, *readings)), self.nominal or 0) or 1
        left, right = first - now, first + 5 * step - now

        def spot(point: Point) -> Point:
            return 40 + 320 * (point[0] - left) / (right - left), 185 - 170 * point[1] / top

        chart, quantity = Chart(title, 380, 220), self.wording.quantity
        chart.boxes.append(((40, 15), (360, 185), "frame"))
        lines: dict[str, list[Point]] = {
            "today": [(0, 0), (0, top)],
            "limit": [(left, limit), (right, limit)],
            "past": past if self.judged() else _down_to(limit, past),
        }
        for style, rate in rates.items():
            lines[style] = _down_to(limit, [(start, wall), (right, wall - rate * (right - start))])
        for style, points in lines.items():
            tip = quantity(rates[style], "mm/y") if style in rates else ""
            chart.lines.append(([spot(point) for point in points], style, tip))
        for year, mm in dict.fromkeys(readings):
            day = self.as_of + datetime.timedelta(round(year * _YEAR))
            tip = f"{day}: {quantity(mm, 'mm', 6)}"
            chart.dots.append((spot((year, mm)), "measured", tip))
        chart.labels += [((40 + 64 * i, 200), "middle", str(first + step * i)) for i in range(6)]
        marks = [limit, *(mm for mm in (0, top) if abs(mm - limit) > top / 14)]
        for mm in marks:
            text = quantity(mm, "required_wall_mm" if mm == limit else "mm", bare=True)
            chart.labels.append(((35, spot((0, mm))[1] + 4), "end", text))
        chart.labels.append(((200, 216), "middle", self.wording.say("reports.wall_axes")))
        return chart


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

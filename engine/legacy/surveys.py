"""A segment's wall surveys, point by point, as release 0.2.0 took them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..assessment.evidence import SURVEYS
from ..common.folding import fold
from ..inference.evaluation.columns import Column
from ..inference.evaluation.sheet import Series, Sheet
from ..inference.explanation.wording import Wording
from ..inference.language.model import Formula, Method


@dataclass(frozen=True)
class Reading:
    """`day` is infinite for an undated reading, which counts as the latest."""

    entry: int
    day: float
    point: str
    wall: float
    length: float | None = None
    repaired: bool = False


@dataclass(frozen=True)
class Surveys:
    """One segment's readings. Those within `span` days of each other are one survey."""

    readings: list[Reading]
    span: float
    gauge_error: float

    def by_point(self) -> dict[str, list[Reading]]:
        """Each point's readings since its last repair, the latest first."""
        points: dict[str, list[Reading]] = {}
        for reading in sorted(self.readings, key=lambda each: -each.day):
            points.setdefault(reading.point, []).append(reading)
        for point, own in points.items():
            repair = max((each.day for each in own if each.repaired), default=-math.inf)
            if point:
                points[point] = [each for each in own if each.day > repair]
            else:  # nothing ties a repair to the other unnamed readings
                points[point] = [each for each in own if not each.repaired]
        return {point: own for point, own in points.items() if own}

    def latest(self, readings: list[Reading]) -> list[Reading]:
        last = max(each.day for each in readings)
        return [each for each in readings if each.day >= last - self.span]

    def standing(self) -> list[Reading]:
        """What still counts: each point as it was last measured.

        An unnamed reading cannot be shown to have been measured again, so it stands while it is
        thinner than the later ones.
        """
        found = []
        for point, own in self.by_point().items():
            latest = self.latest(own)
            least = min(each.wall for each in latest) - self.gauge_error
            found += latest + [each for each in own if not point and each.wall < least]
        return found

    def points(self) -> list[float]:
        """The least standing reading of each point; an unnamed reading is a point of its own."""
        least: dict[str | int, float] = {}
        for each in self.standing():
            key = each.point or each.entry
            least[key] = min(least.get(key, math.inf), each.wall)
        return list(least.values())

    def wear(self) -> Iterator[tuple[float, Reading, Reading]]:
        """For each point with two dated surveys: mm a year, and its last two least readings."""
        for own in self.by_point().values():
            dated = [each for each in own if math.isfinite(each.day)]
            latest = self.latest(dated) if dated else []
            if earlier := dated[len(latest) :]:
                old, new = (min(s, key=lambda r: r.wall) for s in (self.latest(earlier), latest))
                loss = round(old.wall - new.wall, 9)
                years = max(new.day - old.day, self.span, 1) / 365.25
                yield (loss / years if loss > self.gauge_error else 0.0), old, new


def surveys_by_row(sheet: Sheet) -> dict[int, Surveys]:
    series, parameters = sheet.series.get(SURVEYS), sheet.model.scope.parameters
    found: dict[int, Surveys] = {}
    for entry, row in enumerate(series.owner.tolist() if series else ()):
        if series and (reading := _reading(series, entry)):
            blank = Surveys([], parameters["survey_span"].value, parameters["gauge_error"].value)
            found.setdefault(row, blank).readings.append(reading)
    return found


def _reading(series: Series, entry: int) -> Reading | None:
    """An entry that only records a repair needs no wall."""
    wall, repaired = series.value("measured_wall_mm", entry), series.value("repaired", entry)
    if wall is None and not repaired:
        return None
    return Reading(
        entry,
        series.value("date", entry) or series.value("measured_on", entry) or math.inf,
        fold(series.value("point", entry) or ""),
        wall or 0.0,
        series.value("defect_length_mm", entry),
        bool(repaired),
    )


def _points_up_to(sheet: Sheet, formula: Formula) -> Column:
    """How many points are no thicker than the fact read."""
    limits, counts = sheet.numbers(formula.needs[0]), np.full(sheet.size, np.nan)
    for row, surveys in surveys_by_row(sheet).items():
        counts[row] = sum(round(wall - limits[row], 9) <= 0 for wall in surveys.points())
    return Column(counts).only(~np.isnan(limits))


def _describe(sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    walls = sorted(surveys_by_row(sheet.take([row]))[0].points())
    return [wording.say("evidence.points", walls="; ".join(wording.number(w) for w in walls[:20]))]


SURVEY_METHODS = {"points_up_to": Method(_points_up_to, _describe)}

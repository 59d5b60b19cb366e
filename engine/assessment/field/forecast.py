"""The facts behind each line's `failures_per_year`, each with the words that explain it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from ...common.messages import Message
from ...inference.evaluation.columns import Array, Column
from ...inference.evaluation.sheet import Sheet
from ...inputs.case import Note
from ..given_values import GivenValues
from .failure_log import YEAR, LogCoverage, coverage_of, iso, laid_on
from .failure_model import FailureModel, counted_model, fitted_model, lines_of
from .recency import FadedCounts, faded_counts, pace_of

FORECAST_FACTS = (
    "usual_failures_per_year",
    "failure_shape",
    "own_failures",
    "usual_failures",
    "failures_per_year_low",
    "failures_per_year_high",
)
_SOURCE = "own:failure model"
_LISTED_DAYS = 12


@dataclass(frozen=True)
class FieldFit:
    """What was learnt from the log. `traits` are the facts that the rate was fitted on."""

    fitted: bool
    failures: int
    lines: int
    km_years: float
    since: str
    until: str
    other_causes: int
    repeats: int
    shape: float
    traits: list[str]
    half_life_y: float | None
    pace: float


def round_to(value: float, digits: int = 3) -> float:
    return float(f"{value:.{digits}g}")


def take_forecast(
    givens: GivenValues, sheet: Sheet, refused: Array, parameters: Mapping[str, float]
) -> tuple[FieldFit | None, list[Note]]:
    coverage = coverage_of(sheet)
    lines = lines_of(sheet, coverage, refused)
    if not lines.years.any():
        return None, []
    total = int(lines.failures.sum())
    enough = bool(
        total >= parameters["fewest_fitted_failures"]
        and np.count_nonzero(lines.years) >= parameters["fewest_fitted_lines"]
    )
    model = fitted_model(sheet, lines, parameters) if enough else None
    fitted = model is not None
    if model:
        faded = faded_counts(model, coverage, parameters)
        pace = pace_of(model, coverage, faded, parameters)
    else:
        model, pace = counted_model(lines, parameters), 1
        faded = FadedCounts(lines.failures, model.expected_failures())
    day = sheet.value("as_of") + YEAR / 2  # the middle of the coming year
    found = FieldFit(
        fitted,
        total,
        len(lines.rows),
        float(lines.km @ lines.years),
        iso(lines.start.min()),
        iso(coverage.end),
        coverage.events.other_causes,
        coverage.events.repeats,
        model.fit.shape,
        list(model.factors(day)),
        faded.half_life if math.isfinite(faded.half_life) else None,
        pace,
    )
    _Forecast(sheet, coverage, model, faded, found, day).supply(
        givens, parameters["interval_level"]
    )
    return found, _notes(found, enough, coverage, parameters)


def _notes(
    found: FieldFit, enough: bool, coverage: LogCoverage, parameters: Mapping[str, float]
) -> list[Note]:
    notes = []
    if enough and not found.fitted:
        notes.append(Note("fit-failed", Message("field.fit_failed")))
    elif not enough and found.lines > 1:
        fewest = {name: parameters[f"fewest_fitted_{name}"] for name in ("failures", "lines")}
        message = Message("field.too_few", count=found.failures, size=found.lines, **fewest)
        notes.append(Note("few-failures", message))
    if coverage.assumed_start is not None:
        notes.append(Note("log-start", Message("field.log_start", day=iso(coverage.assumed_start))))
    if coverage.fell_silent:
        notes.append(Note("log-end", Message("field.log_end", day=found.until)))
    return notes


class _Forecast:
    def __init__(
        self,
        sheet: Sheet,
        coverage: LogCoverage,
        model: FailureModel,
        faded: FadedCounts,
        found: FieldFit,
        day: float,
    ) -> None:
        self.sheet, self.coverage, self.model = sheet, coverage, model
        self.faded, self.found, self.day = faded, found, day
        self.usual = found.pace * model.rates()(day)
        self.factors = cache(lambda: model.factors(day))

    def supply(self, givens: GivenValues, level: float) -> None:
        shape, faded, rows = self.found.shape, self.faded, self.model.lines.rows
        stated = ~np.isnan(self.sheet.given_column("failures_per_year").data)
        values = (self.usual, shape, faded.failures, faded.expected, *self.interval(level))
        columns = {}
        for name, each in zip(FORECAST_FACTS, values, strict=True):
            spread = np.full(givens.size, np.nan)
            spread[rows] = each
            columns[name] = Column(spread).only(~stated)

        def describe(name: str, row: int) -> list[Message]:
            line = int(np.searchsorted(rows, row))
            if name == "usual_failures_per_year":
                return self.such_lines(line, row)
            if name == "own_failures":
                return self.this_line(line, row)
            if name == "usual_failures":
                return [Message("field.usual_failures"), *self.fading()]
            if name == "failure_shape":
                return [Message("field.shape" if self.found.fitted else "field.shape_assumed")]
            return [Message("field.interval", level=level)]

        givens.underlay(columns, describe, _SOURCE)

    def interval(self, level: float) -> tuple[Array, Array]:
        """The ends of each rate's interval: the gamma posterior's, widened by the fit's error."""
        from scipy.special import gammaincinv

        shape, faded = self.found.shape, self.faded
        mean = self.usual * (shape + faded.failures) / (shape + faded.expected)
        borrowed = shape / (shape + faded.expected)
        width = 1 / (1 / (shape + faded.failures) + borrowed**2 * self.model.variance(self.day))
        tail = (1 - level / 100) / 2
        return mean * gammaincinv(width, tail) / width, mean * gammaincinv(width, 1 - tail) / width

    def such_lines(self, line: int, row: int) -> list[Message]:
        found, km = self.found, self.model.lines.km[line]
        said = [
            Message("field.such_lines", rate=round_to(self.usual[line] / km), km=round_to(km, 4)),
            Message(
                "field.fitted" if found.fitted else "field.counted",
                count=found.failures,
                size=found.lines,
                since=found.since,
                until=found.until,
            ),
        ]
        facts = self.sheet.model.facts
        factors = [
            Message("field.factor", name=facts[name].label, factor=round_to(each[line], 2))
            for name, each in self.factors().items()
        ]
        if factors:
            said.append(Message("field.factors", factors=factors))
        if found.pace != 1:
            said.append(Message("field.pace", pace=round_to(found.pace, 2)))
        if self.sheet.value("pipe_length_km", row) is None:
            said.append(Message("field.no_length"))
        if found.fitted and np.isnan(laid_on(self.sheet)[row]):
            said.append(Message("field.no_age"))
        return said

    def this_line(self, line: int, row: int) -> list[Message]:
        lines, events = self.model.lines, self.coverage.events
        if not lines.years[line]:
            return [Message("field.not_watched")]
        years, count = round_to(lines.years[line]), int(lines.failures[line])
        said = [Message("field.this_line", count=count, years=years, since=iso(lines.start[line]))]
        if days := [iso(day) for day in events.day[events.row == row][-_LISTED_DAYS:]]:
            said.append(Message("field.days", days=days))
        span = self.sheet.model.scope.parameters["repeat_span"].value
        return [*said, Message("field.what_counts", days=span), *self.fading()]

    def fading(self) -> list[Message]:
        years = self.found.half_life_y
        return [Message("field.fading", years=years)] if years else []

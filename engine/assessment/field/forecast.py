"""The facts behind each line's `failures_per_year`, each with the words that explain it."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from ...common.messages import Message
from ...common.numbers import DAYS_A_YEAR
from ...inference.evaluation.columns import Array, Column
from ...inference.evaluation.sheet import Sheet
from ...inference.language.rulebook import Rulebook
from ...inputs.case import Note
from ...inputs.join.report import listed
from ...rulebook.steps import step
from ..given_values import GivenValues
from .failure_log import LogCoverage, coverage_of, entry_days, iso
from .failure_model import counted_model, fitted_model, lines_of
from .log_period import log_period
from .outlook import Outlook
from .pace import Pace, pace_of
from .recency import FadedCounts, faded_counts, yearly_totals
from .steel import laid_on, pieces_of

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
    givens: GivenValues, refused: Array, book: Rulebook, parameters: Mapping[str, float]
) -> tuple[FieldFit | None, Outlook | None, list[Note]]:
    sheet = givens.sheet()
    coverage = coverage_of(sheet, partial(step(book, log_period), parameters=parameters))
    lines = lines_of(sheet, coverage, refused)
    if not lines.years.any():
        return None, None, []
    enough = bool(
        lines.failures.sum() >= parameters["fewest_fitted_failures"]
        and np.count_nonzero(lines.years) >= parameters["fewest_fitted_lines"]
    )
    model = fitted_model(sheet, lines, parameters) if enough else None
    fitted = model is not None
    if model:
        faded = faded_counts(model, coverage, parameters)
        pace = step(book, pace_of)(*yearly_totals(model, coverage, faded), parameters)
    else:
        # Among so few, the leaks of replaced steel would come back to their line as the field's.
        lines = lines_of(sheet, coverage.without_gone(), refused)
        model, pace = counted_model(lines, parameters), Pace()
        faded = FadedCounts(lines.failures, model.expected_failures(), 0 * lines.failures)
    outlook = Outlook(model, pieces_of(sheet), faded, pace, sheet.value("as_of"))
    day = outlook.today + DAYS_A_YEAR / 2  # the middle of the coming year
    found = FieldFit(
        fitted,
        int(lines.failures.sum()),
        len(lines.rows),
        float(lines.km @ lines.years),
        iso(lines.start.min()),
        iso(coverage.end),
        coverage.events.other_causes,
        coverage.events.repeats,
        model.fit.shape,
        list(model.factors(day)),
        faded.half_life if math.isfinite(faded.half_life) else None,
        pace.now,
    )
    _Forecast(sheet, coverage, outlook, found, day).supply(givens, parameters["interval_level"])
    return found, outlook, _fit_notes(found, enough, parameters) + _log_notes(sheet, coverage)


def _fit_notes(found: FieldFit, enough: bool, parameters: Mapping[str, float]) -> list[Note]:
    notes = []
    if enough and not found.fitted:
        notes.append(Note("fit-failed", Message("field.fit_failed")))
    elif not enough and found.lines > 1:
        fewest = {name: parameters[f"fewest_fitted_{name}"] for name in ("failures", "lines")}
        message = Message("field.too_few", count=found.failures, size=found.lines, **fewest)
        notes.append(Note("few-failures", message))
    return notes


def _log_notes(sheet: Sheet, coverage: LogCoverage) -> list[Note]:
    def some(days: Iterable[float]) -> list[object]:
        return listed([iso(day) for day in days])

    said, entries = {}, entry_days(sheet)
    if period := coverage.period:
        if coverage.start_assumed:
            said["log-start"] = Message("field.log_start", day=iso(period.start))
        if coverage.start_assumed and period.early:
            said["log-early"] = Message("field.log_early", days=some(period.early))
        if period.fell_silent:
            said["log-end"] = Message("field.log_end", day=iso(period.end))
        if period.late:
            said["log-late"] = Message("field.log_late", days=some(period.late))
    if len(future := np.unique(entries[entries > sheet.value("as_of")])):
        said["log-future"] = Message("field.log_future", days=some(future))
    return [Note(code, message) for code, message in said.items()]


class _Forecast:
    def __init__(
        self, sheet: Sheet, coverage: LogCoverage, outlook: Outlook, found: FieldFit, day: float
    ) -> None:
        self.sheet, self.coverage, self.outlook, self.found = sheet, coverage, outlook, found
        self.model, self.usual = outlook.model, outlook.usual(0.5)
        self.factors = cache(lambda: self.model.factors(day))

    def supply(self, givens: GivenValues, level: float) -> None:
        shape, own, rows = self.found.shape, self.outlook, self.model.lines.rows
        stated = ~np.isnan(self.sheet.given_column("failures_per_year").data)
        values = (self.usual, shape, own.failures, own.expected, *own.interval(level))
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
        if (share := self.outlook.renewed[line]) > 0:
            said.append(Message("field.renewed", share=round_to(100 * share, 2)))
        if self.sheet.value("pipe_length_km", row) is None:
            said.append(Message("field.no_length"))
        if found.fitted and np.isnan(laid_on(self.sheet)[row]):
            said.append(Message("field.no_age"))
        return said

    def this_line(self, line: int, row: int) -> list[Message]:
        lines, standing = self.model.lines, self.coverage.without_gone()
        events, gone = standing.events, int(self.coverage.failures[row] - standing.failures[row])
        if not lines.years[line]:
            return [Message("field.not_watched")]
        years, count = round_to(lines.years[line]), int(standing.failures[row])
        said = [Message("field.this_line", count=count, years=years, since=iso(lines.start[line]))]
        if days := [iso(day) for day in events.day[events.row == row][-_LISTED_DAYS:]]:
            said.append(Message("field.days", days=days))
        if gone:
            said.append(Message("field.gone", count=gone))
        span = self.sheet.model.scope.parameters["repeat_span"].value
        return [*said, Message("field.what_counts", days=span), *self.fading()]

    def fading(self) -> list[Message]:
        years = self.found.half_life_y
        return [Message("field.fading", years=years)] if years else []

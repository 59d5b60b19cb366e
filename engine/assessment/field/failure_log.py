"""A failure log as events, and the days over which each line was watched."""

import datetime
from dataclasses import dataclass

import numpy as np

from ...inference.evaluation.columns import Array
from ...inference.evaluation.sheet import Sheet
from ..evidence import FAILURES, counting_failures

YEAR = 365.25


@dataclass(frozen=True)
class Events:
    """Failures that count, by line and then by day. An undated one has NaN for its day."""

    row: Array
    day: Array
    other_causes: int = 0
    repeats: int = 0

    def only(self, kept: Array) -> "Events":
        return Events(self.row[kept], self.day[kept], self.other_causes, self.repeats)

    def count(self, size: int) -> Array:
        return np.bincount(self.row, minlength=size).astype(float)


@dataclass(frozen=True)
class LogCoverage:
    """The period that the records cover for each line, and its count of `failures` in it.

    `start` is by line, and `end` is the same for all. `assumed_start` is the log's first day where
    the user gave none. `fell_silent` says that the log stops long before the assessment, so that
    `end` is its last entry.
    """

    start: Array
    end: float
    failures: Array
    events: Events
    assumed_start: float | None
    fell_silent: bool

    @property
    def years(self) -> Array:
        return np.asarray(np.nan_to_num(np.maximum(self.end - self.start, 0)) / YEAR)


def iso(day: float) -> str:
    return datetime.date.fromordinal(int(day)).isoformat()


def has_log(sheet: Sheet) -> bool:
    return FAILURES in sheet.series and len(sheet.series[FAILURES].owner) > 0


def events_of(sheet: Sheet) -> Events:
    """The corrosion failures. Entries on one line within `repeat_span` days are one event."""
    if not has_log(sheet):
        return Events(np.zeros(0, int), np.zeros(0))
    series, counts = sheet.series[FAILURES], counting_failures(sheet)
    row, day = series.owner[counts], series.numbers("date")[counts]
    order = np.lexsort((day, row))
    row, day = row[order], day[order]
    span = sheet.model.scope.parameters["repeat_span"].value
    first, began = np.ones(len(row), bool), day.copy()
    for entry in (np.flatnonzero((np.diff(row) == 0) & (np.diff(day) <= span)) + 1).tolist():
        if day[entry] - began[entry - 1] <= span:
            first[entry], began[entry] = False, began[entry - 1]
    return Events(row[first], day[first], int((~counts).sum()), int((~first).sum()))


def laid_on(sheet: Sheet) -> Array:
    """The day of commissioning, from the date or from the age."""
    by_age = sheet.numbers("as_of") - YEAR * sheet.numbers("years_in_service")
    dated = sheet.numbers("commissioned")
    return np.asarray(np.where(np.isnan(dated), by_age, dated))


def coverage_of(sheet: Sheet) -> LogCoverage:
    """Each line is covered from the log's start, or from its commissioning if that is later.

    So the failures of a pipe that it replaced do not count against it.
    """
    today, laid = float(sheet.value("as_of")), laid_on(sheet)
    since, events = sheet.numbers("failures_since"), events_of(sheet)
    days = np.sort(sheet.series[FAILURES].numbers("date")) if has_log(sheet) else np.zeros(0)
    days = days[days <= today]
    silent = _fell_silent(days, today, sheet.model.scope.parameters["silent_log_failures"].value)
    end = float(days[-1]) if silent else today

    assumed = None
    whole_life = np.where(np.isnan(since), laid, np.fmax(since, laid))
    if len(days):
        new_year = datetime.date.fromordinal(int(days[0])).replace(month=1, day=1).toordinal()
        first = min(new_year, end - YEAR)
        assumed = first if np.isnan(since).any() else None
        start = np.fmax(np.where(np.isnan(since), first, since), laid)
    else:
        start = whole_life if has_log(sheet) else np.full(sheet.size, np.nan)
    inside = (events.day >= start[events.row]) & (events.day <= end)
    failures = events.only(inside | np.isnan(events.day)).count(sheet.size)

    # A register's count stands where the log has fewer entries; it covers the line's whole life.
    stated = sheet.numbers("failure_count")
    logged = np.nan_to_num(sheet.numbers("logged_failures"))
    counted = (stated > logged) | (np.isnan(start) & ~np.isnan(stated))
    start = np.where(counted & ~np.isnan(whole_life), whole_life, start)
    failures = np.where(start < end, np.where(counted, stated, failures), 0)
    dated = events.only(inside & ~counted[events.row] & (start < end)[events.row])
    return LogCoverage(start, end, failures, dated, assumed, silent)


def _fell_silent(days: Array, today: float, most: float) -> bool:
    """Whether, at the log's own pace, more than `most` entries are missing since its last."""
    if len(days) <= most:
        return False
    gap = today - days[-1]
    return bool(gap * len(days) > most * max(days[-1] - days[0], YEAR))

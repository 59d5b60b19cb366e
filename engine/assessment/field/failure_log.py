"""A failure log as events, and the days over which each line was watched."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...common.numbers import DAYS_A_YEAR
from ...inference.evaluation.columns import Array
from ...inference.evaluation.sheet import Sheet
from ..evidence import FAILURES, counting_failures
from .log_period import LogPeriod
from .steel import commissioned_on, laid_on, on_present_steel


@dataclass(frozen=True)
class Events:
    """Corrosion failures, by line and then by day. An undated one has NaN for its day.

    `gone` marks those whose steel has since been replaced or sleeved.
    """

    row: Array
    day: Array
    gone: Array
    other_causes: int = 0
    repeats: int = 0

    def only(self, kept: Array) -> "Events":
        return replace(self, row=self.row[kept], day=self.day[kept], gone=self.gone[kept])

    def count(self, size: int) -> Array:
        return np.bincount(self.row, minlength=size).astype(float)


@dataclass(frozen=True)
class LogCoverage:
    """The period that the records cover for each line, and its count of `failures` in it.

    `start` is by line, and `end` is the same for all. `events` are the dated failures in the
    period. `period` is the log's own; `start_assumed` says that some line's start is taken from it.
    """

    start: Array
    end: float
    failures: Array
    events: Events
    period: LogPeriod | None
    start_assumed: bool

    @property
    def years(self) -> Array:
        return np.asarray(np.nan_to_num(np.maximum(self.end - self.start, 0)) / DAYS_A_YEAR)

    def without_gone(self) -> "LogCoverage":
        gone = self.events.only(self.events.gone).count(len(self.failures))
        return replace(
            self, failures=self.failures - gone, events=self.events.only(~self.events.gone)
        )


def iso(day: float) -> str:
    return datetime.date.fromordinal(int(day)).isoformat()


def has_log(sheet: Sheet) -> bool:
    return FAILURES in sheet.series and len(sheet.series[FAILURES].owner) > 0


def entry_days(sheet: Sheet) -> Array:
    """The day of each entry of the log, whatever its cause."""
    return sheet.series[FAILURES].numbers("date") if has_log(sheet) else np.zeros(0)


def events_of(sheet: Sheet) -> Events:
    """The corrosion failures. Entries on one line within `repeat_span` days are one event."""
    if not has_log(sheet):
        return Events(np.zeros(0, int), np.zeros(0), np.zeros(0, bool))
    counts = counting_failures(sheet)
    row, day = sheet.series[FAILURES].owner[counts], entry_days(sheet)[counts]
    order = np.lexsort((day, row))
    row, day, present = row[order], day[order], on_present_steel(sheet)[counts][order]
    span = sheet.model.scope.parameters["repeat_span"].value
    first, began = np.ones(len(row), bool), day.copy()
    for entry in (np.flatnonzero((np.diff(row) == 0) & (np.diff(day) <= span)) + 1).tolist():
        if day[entry] - began[entry - 1] <= span:
            first[entry], began[entry] = False, began[entry - 1]
    gone = np.bincount(np.cumsum(first) - 1, present) == 0  # only if all its entries are
    return Events(row[first], day[first], gone, int((~counts).sum()), int((~first).sum()))


def coverage_of(sheet: Sheet, period_of: Callable[[Array, float], LogPeriod]) -> LogCoverage:
    """Each line is covered from the log's start, or from the laying of its steel if that is later.

    So the failures of a pipe that it replaced do not count against it.
    """
    today, laid = float(sheet.value("as_of")), laid_on(sheet)
    since, events, days = sheet.numbers("failures_since"), events_of(sheet), entry_days(sheet)
    period = period_of(days[days <= today], today) if (days <= today).any() else None
    end = period.end if period else today

    whole_life = np.fmax(since, laid)
    if period:
        start = np.fmax(np.where(np.isnan(since), period.start, since), laid)
    else:
        start = whole_life if has_log(sheet) else np.full(sheet.size, np.nan)
    # An undated failure and a late stray count against their line, but add no years.
    outside = (events.day < start[events.row]) | (events.day > today)
    failures = events.only(~outside).count(sheet.size)

    # A register's count stands where the log has fewer entries; it covers the line's whole life,
    # so it says nothing of a line that was relaid since.
    stated = np.where(laid > commissioned_on(sheet), np.nan, sheet.numbers("failure_count"))
    counted = (stated > _logged(sheet)) | (np.isnan(start) & ~np.isnan(stated))
    start = np.where(counted & ~np.isnan(whole_life), whole_life, start)
    failures = np.where(start < end, np.where(counted, stated, failures), 0)
    dated = events.only(~outside & (events.day <= end) & (~counted & (start < end))[events.row])
    return LogCoverage(start, end, failures, dated, period, bool(np.isnan(since).any()))


def _logged(sheet: Sheet) -> Array:
    if not has_log(sheet):
        return np.zeros(sheet.size)
    return np.bincount(sheet.series[FAILURES].owner[counting_failures(sheet)], minlength=sheet.size)

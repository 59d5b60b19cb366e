"""The parts of the failure forecast and of the back-test that release 0.2.0 did otherwise."""

import datetime
from collections.abc import Mapping

import numpy as np

from ..assessment.field.log_period import LogPeriod
from ..assessment.field.pace import Pace
from ..common.numbers import DAYS_A_YEAR
from ..inference.evaluation.columns import Array
from ..inference.language.rulebook import Rulebook
from ..rulebook.timeless import Timeless

_TRENDS = np.linspace(-0.15, 0.15, 61)
_TINY = 1e-300
_HIDDEN = {
    *("failure_count", "failures_per_year", "status", "observed_rate_mm_y"),
    *("measured_wall_mm", "measured_on", "years_in_service"),
}


def from_new_year(entries: Array, today: float, parameters: Mapping[str, float]) -> LogPeriod:
    """A log began on 1 January of its first entry's year, and no entry was a stray."""
    first, last, most = entries.min(), entries.max(), parameters["silent_log_failures"]
    missing = (today - last) * len(entries) / max(last - first, DAYS_A_YEAR)
    silent = bool(len(entries) > most and missing > most)
    end = float(last) if silent else today
    new_year = datetime.date.fromordinal(int(first)).replace(month=1, day=1).toordinal()
    return LogPeriod(min(new_year, end - DAYS_A_YEAR), end, silent)


def likeliest_pace(seen: Array, usual: Array, parameters: Mapping[str, float]) -> Pace:
    """The one step or trend that fitted best was taken in full, if it fitted clearly better."""
    recent = int(parameters["recent_years"])
    seen, usual = seen[: 2 * recent], usual[: 2 * recent]
    if not seen[:recent].any():
        return Pace()

    def scaled(part: slice, profile: Array) -> float:
        return float(seen[part].sum() / max((usual * profile)[part].sum(), _TINY))

    flat, ago = np.ones(len(seen)), np.arange(len(seen)) + 1
    now, before = scaled(slice(recent), flat), scaled(slice(recent, None), flat)
    readings = [(now, np.where(ago <= recent, now, before))]
    for slope in _TRENDS if len(seen) > recent else ():
        profile = np.exp(-slope * ago)
        readings.append((now := scaled(slice(None), profile), now * profile))
    gains = [seen @ np.log(by_year + _TINY) - usual @ (by_year - 1) for _, by_year in readings]
    now = readings[int(np.argmax(gains))][0] if max(gains) > parameters["evidence_needed"] else 1
    return Pace(now, levels=np.full(1, now))


def nearly_all_timeless(book: Rulebook) -> Timeless:
    """The back-test kept every undated value but a few."""
    kept = [name for name in book.facts if name not in _HIDDEN]
    return Timeless(facts=kept, series=["analyses", "history", "profile"])

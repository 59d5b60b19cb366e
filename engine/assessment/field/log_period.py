"""The period that a failure log is taken to cover, judged from the days of its entries."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...common.numbers import DAYS_A_YEAR
from ...inference.evaluation.columns import Array


@dataclass(frozen=True)
class LogPeriod:
    """`end` is the day of the assessment, or the log's last entry if it `fell_silent` long before.

    `early` and `late` are the days of the stray entries outside the period.
    """

    start: float
    end: float
    fell_silent: bool
    early: tuple[float, ...] = ()
    late: tuple[float, ...] = ()


def log_period(entries: Array, today: float, parameters: Mapping[str, float]) -> LogPeriod:
    """From the days of one or more entries, none after `today`."""
    days, end = np.unique(entries), today
    last, most = len(days), parameters["silent_log_failures"]
    for _ in range(2):  # a stray at one end can hide one at the other
        first = _strays(days[:last], end, parameters)
        last = len(days) - _strays(-days[first:][::-1], -days[first], parameters)
        if last < len(days) and not _fell_silent(days[first:last], days[last], most):
            last = len(days)  # the field only fails less often than it did
        silent = _fell_silent(days[first:last], today, most)
        end = float(days[last - 1]) if silent else today
    month = datetime.date.fromordinal(int(days[first])).replace(day=1).toordinal()
    # One entry of last week is no pace of fifty a year.
    start = min(month, end - DAYS_A_YEAR / (last - first))
    return LogPeriod(start, end, silent, tuple(days[:first]), tuple(days[last:]))


def _strays(days: Array, end: float, parameters: Mapping[str, float]) -> int:
    """How many of the first days lie further from the rest than chance would put them."""
    from scipy.special import bdtr

    size = len(days)
    most = max(parameters["most_stray_entries"], size * parameters["stray_entry_share"] / 100)
    counts = np.arange(1, min(int(most), size // 3) + 1)
    stretch = (days[counts] - days[0]) / max(end - days[0], DAYS_A_YEAR)
    # If the log were kept throughout, how likely is it that so few others fell in that stretch?
    chance = bdtr(counts - 1, size - 1, stretch)
    chance[stretch < parameters["least_stray_stretch"] / 100] = 1
    if not (chance < parameters["stray_chance"] / 100).any():
        return 0
    return int(counts[np.argmin(chance)])


def _fell_silent(days: Array, today: float, most: float) -> bool:
    """Whether, at the log's own pace, more than `most` entries are missing since its last."""
    if len(days) <= most:
        return False
    gap = today - days[-1]
    return bool(gap * len(days) > most * max(days[-1] - days[0], DAYS_A_YEAR))

"""What the dates of a log add to its counts: whether old failures fade, and the present pace."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ...inference.evaluation.columns import Array
from .failure_log import YEAR, Watch
from .failure_model import FailureModel

_LONGEST_LOG_Y = 100
_HALF_LIVES = (1, 2, 4)  # those tried, in units of the shortest
_TRENDS = np.linspace(-0.15, 0.15, 61)  # those tried, as the change in a year
_TINY = 1e-300


@dataclass(frozen=True)
class Record:
    """Each line's failures and those expected of it, both faded by `half_life` years."""

    failures: Array
    expected: Array
    half_life: float = math.inf


def _years(model: FailureModel, watch: Watch, most: int) -> Iterator[tuple[Array, Array]]:
    """The last `most` years, oldest first: each line's dated failures, and those expected."""
    lines, rates = model.lines, model.rates()
    known = np.isin(watch.events.row, lines.rows)
    line = np.searchsorted(lines.rows, watch.events.row[known])
    ago = (watch.end - watch.events.day[known]) // YEAR
    for back in reversed(range(min(most, int(lines.years.max()) + 1))):
        share = np.clip(lines.years - back, 0, 1)
        middle = watch.end - (back + 0.5) * YEAR
        yield np.bincount(line[ago == back], minlength=len(share)), share * rates(middle)


def record_of(model: FailureModel, watch: Watch, value: Mapping[str, float]) -> Record:
    """Old failures fade only if that would have told better, year by year, which lines failed."""
    plain = Record(model.lines.failures, model.expected_failures())
    half_lives = np.array([math.inf, *(n * value["shortest_half_life"] for n in _HALF_LIVES)])
    fading, shape = 0.5 ** (1 / half_lives[:, None]), model.fit.shape
    failures, expected = np.zeros((2, len(half_lives), len(plain.failures)))
    scores = np.zeros(len(half_lives))
    for seen, usual in _years(model, watch, _LONGEST_LOG_Y):
        if seen.any() and usual.any():
            rates = usual * (shape + failures) / (shape + expected)
            failed = (seen > 0) & (usual > 0)
            scores += np.log(rates[:, failed] / rates.sum(axis=1, keepdims=True)) @ seen[failed]
            usual = usual * seen.sum() / usual.sum()  # a bad year for all is no line's fault
            failures, expected = failures + seen, expected + usual
        failures, expected = failures * fading, expected * fading
    best = int(np.argmax(scores))
    if scores[best] - scores[0] <= value["evidence_needed"]:
        return plain
    undated = np.maximum(plain.failures - failures[0], 0)
    kept = expected[best].sum() / expected[0].sum()
    return Record(failures[best] + kept * undated, expected[best], float(half_lives[best]))


def pace_of(model: FailureModel, watch: Watch, record: Record, value: Mapping[str, float]) -> float:
    """The field's failures of late over those expected; 1 unless chance cannot explain the gap.

    The gap is read as a step or as a steady trend, whichever fits. A trend shows where older
    lines fail more for being of worse make, and not for their age.
    """
    shape, dated = model.fit.shape, len(watch.events.row) / model.lines.failures.sum()
    own, recent = (shape + record.failures) / (shape + record.expected), int(value["recent_years"])
    totals = [(each.sum(), own @ usual) for each, usual in _years(model, watch, 2 * recent)]
    seen, usual = np.array([each for each in totals if each[1] > 0]).reshape(-1, 2).T[:, ::-1]
    if not seen[:recent].any():
        return 1
    usual, ago = dated * usual, np.arange(len(seen)) + 1  # from the middle of the coming year

    def scaled(part: slice, profile: Array) -> float:
        return float(seen[part].sum() / max((usual * profile)[part].sum(), _TINY))

    flat = np.ones(len(seen))
    now, before = scaled(slice(recent), flat), scaled(slice(recent, None), flat)
    readings = [(now, np.where(ago <= recent, now, before))]
    for slope in _TRENDS if len(seen) > recent else ():
        profile = np.exp(-slope * ago)
        readings.append((now := scaled(slice(None), profile), now * profile))
    gains = [seen @ np.log(by_year + _TINY) - usual @ (by_year - 1) for _, by_year in readings]
    return readings[int(np.argmax(gains))][0] if max(gains) > value["evidence_needed"] else 1

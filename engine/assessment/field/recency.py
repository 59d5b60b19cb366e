"""What the dates of failures add: whether old ones count for less, and the field's present pace."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ...inference.evaluation.columns import Array
from .failure_log import YEAR, LogCoverage
from .failure_model import FailureModel

_LONGEST_LOG_Y = 100
_HALF_LIVES = (1, 2, 4)  # those tried, in units of the shortest
_TRENDS = np.linspace(-0.15, 0.15, 61)  # those tried, as the change in a year
_TINY = 1e-300


@dataclass(frozen=True)
class FadedCounts:
    """Each line's failures, seen and expected. A failure `half_life` years old counts as half."""

    failures: Array
    expected: Array
    half_life: float = math.inf


def _years(model: FailureModel, coverage: LogCoverage, most: int) -> Iterator[tuple[Array, Array]]:
    """The last `most` years, oldest first: each line's dated failures, and those expected."""
    lines, rates = model.lines, model.rates()
    known = np.isin(coverage.events.row, lines.rows)
    line = np.searchsorted(lines.rows, coverage.events.row[known])
    ago = (coverage.end - coverage.events.day[known]) // YEAR
    for back in reversed(range(min(most, int(lines.years.max()) + 1))):
        share = np.clip(lines.years - back, 0, 1)
        middle = coverage.end - (back + 0.5) * YEAR
        yield np.bincount(line[ago == back], minlength=len(share)), share * rates(middle)


def faded_counts(
    model: FailureModel, coverage: LogCoverage, parameters: Mapping[str, float]
) -> FadedCounts:
    """Old failures count for less only if that predicts the log's own years clearly better."""
    plain = FadedCounts(model.lines.failures, model.expected_failures())
    half_lives = np.array([math.inf, *(n * parameters["shortest_half_life"] for n in _HALF_LIVES)])
    fading, shape = 0.5 ** (1 / half_lives[:, None]), model.fit.shape
    failures, expected = np.zeros((2, len(half_lives), len(plain.failures)))
    scores = np.zeros(len(half_lives))
    for seen, usual in _years(model, coverage, _LONGEST_LOG_Y):
        if seen.any() and usual.any():
            rates = usual * (shape + failures) / (shape + expected)
            failed = (seen > 0) & (usual > 0)
            scores += np.log(rates[:, failed] / rates.sum(axis=1, keepdims=True)) @ seen[failed]
            usual = usual * seen.sum() / usual.sum()  # a bad year for all is no line's fault
            failures, expected = failures + seen, expected + usual
        failures, expected = failures * fading, expected * fading
    best = int(np.argmax(scores))
    if scores[best] - scores[0] <= parameters["evidence_needed"]:
        return plain
    undated = np.maximum(plain.failures - failures[0], 0)
    kept = expected[best].sum() / expected[0].sum()
    return FadedCounts(failures[best] + kept * undated, expected[best], float(half_lives[best]))


def pace_of(
    model: FailureModel, coverage: LogCoverage, faded: FadedCounts, parameters: Mapping[str, float]
) -> float:
    """The field's failures of late over those expected; 1 unless chance cannot explain the gap.

    The gap is read as a step or as a steady trend, whichever fits. A trend shows where older
    lines fail more for being of worse make, and not for their age.
    """
    shape, dated = model.fit.shape, len(coverage.events.row) / model.lines.failures.sum()
    own, recent = (
        (shape + faded.failures) / (shape + faded.expected),
        int(parameters["recent_years"]),
    )
    totals = [(each.sum(), own @ usual) for each, usual in _years(model, coverage, 2 * recent)]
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
    return readings[int(np.argmax(gains))][0] if max(gains) > parameters["evidence_needed"] else 1

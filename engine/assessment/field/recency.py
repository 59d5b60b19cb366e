"""What the dates of failures add: whether old ones count for less, and each year's total."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ...common.numbers import DAYS_A_YEAR
from ...inference.evaluation.columns import Array
from .failure_log import LogCoverage
from .failure_model import FailureModel

_LONGEST_LOG_Y = 100
_HALF_LIVES = (1, 2, 4)  # those tried, in units of the shortest


@dataclass(frozen=True)
class FadedCounts:
    """Each line's failures, seen and expected. A failure `half_life` years old counts as half.

    `gone` is the part of `failures` that befell steel since replaced or sleeved.
    """

    failures: Array
    expected: Array
    gone: Array
    half_life: float = math.inf


def _years(model: FailureModel, coverage: LogCoverage) -> Iterator[tuple[Array, Array]]:
    """The years of the log, oldest first: each line's dated failures, and those expected."""
    lines, rates = model.lines, model.rates()
    known = np.isin(coverage.events.row, lines.rows)
    line = np.searchsorted(lines.rows, coverage.events.row[known])
    ago = (coverage.end - coverage.events.day[known]) // DAYS_A_YEAR
    for back in reversed(range(min(_LONGEST_LOG_Y, int(lines.years.max()) + 1))):
        share = np.clip(lines.years - back, 0, 1)
        middle = coverage.end - (back + 0.5) * DAYS_A_YEAR
        yield np.bincount(line[ago == back], minlength=len(share)), share * rates(middle)


def faded_counts(
    model: FailureModel, coverage: LogCoverage, parameters: Mapping[str, float]
) -> FadedCounts:
    """Old failures count for less only if that predicts the log's own years clearly better."""
    plain = FadedCounts(model.lines.failures, model.expected_failures(), _gone(model, coverage))
    half_lives = np.array([math.inf, *(n * parameters["shortest_half_life"] for n in _HALF_LIVES)])
    fading, shape = 0.5 ** (1 / half_lives[:, None]), model.fit.shape
    failures, expected = np.zeros((2, len(half_lives), len(plain.failures)))
    scores = np.zeros(len(half_lives))
    for seen, usual in _years(model, coverage):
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
    half_life = float(half_lives[best])
    gone = _gone(model, coverage, half_life)
    return FadedCounts(failures[best] + kept * undated, expected[best], gone, half_life)


def _gone(model: FailureModel, coverage: LogCoverage, half_life: float = math.inf) -> Array:
    events = coverage.events.only(coverage.events.gone)
    weights = 0.5 ** (((coverage.end - events.day) // DAYS_A_YEAR + 1) / half_life)
    return np.bincount(events.row, weights, len(coverage.failures))[model.lines.rows]


def yearly_totals(
    model: FailureModel, coverage: LogCoverage, faded: FadedCounts
) -> tuple[Array, Array]:
    """The field's dated failures in each year, seen and expected, the latest year first."""
    shape, dated = model.fit.shape, len(coverage.events.row) / model.lines.failures.sum()
    own = (shape + faded.failures) / (shape + faded.expected)
    totals = [(each.sum(), own @ usual) for each, usual in _years(model, coverage)]
    seen, usual = np.array([each for each in totals if each[1] > 0]).reshape(-1, 2).T[:, ::-1]
    return seen, dated * usual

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
    """The latest years' failures over those expected; 1 unless chance cannot explain the gap."""
    shape, dated = model.fit.shape, len(watch.events.row) / model.lines.failures.sum()
    own = (shape + record.failures) / (shape + record.expected)
    years = list(_years(model, watch, int(value["recent_years"])))
    seen = sum(float(failures.sum()) for failures, _ in years)
    usual = min(dated, 1) * sum(float(own @ expected) for _, expected in years)
    if not seen or not usual:
        return 1
    gain = seen * math.log(seen / usual) - seen + usual
    return seen / usual if gain > value["evidence_needed"] else 1

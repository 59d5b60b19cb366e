"""The fit of failure counts: Poisson on an exposure, with a gamma prior on each line's rate.

A line's expected count is M = exposure · exp(columns · β) · mean(exp(b · ages)), and its count is
negative binomial with that mean and a common shape. The likelihood is maximised under a weak
normal prior on each coefficient, which keeps a short log from giving wild ones.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...inference.evaluation.columns import Array

# Where in its watched years a line's age is sampled, from 0 to 1, and the weight of each sample.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(4)
SAMPLES, _WEIGHTS = (_NODES + 1) / 2, _WEIGHTS / 2
_WIDEST_LOG = 30  # keeps a trial step of the optimiser from overflowing
_NEGLIGIBLE_GAIN = 1e-3  # in the log of the likelihood


@dataclass(frozen=True)
class Counts:
    """By line. `ages` is a function of the age at each of `SAMPLES`; column 0 is all ones."""

    failures: Array
    exposure: Array
    ages: Array
    columns: Array


@dataclass(frozen=True)
class Fit:
    """`coefficients` are those of the columns, and then that of the age.

    `evidence` is the log of the marginal likelihood, by Laplace's approximation.
    """

    coefficients: Array
    covariance: Array
    shape: float
    evidence: float = 0


def expected(counts: Counts, coefficients: Array) -> tuple[Array, Array]:
    """Each line's expected count, and the derivatives of its log by the coefficients."""
    ageing = _WEIGHTS * np.exp((coefficients[-1] * counts.ages).clip(-_WIDEST_LOG, _WIDEST_LOG))
    mean = ageing.sum(axis=1)
    level = np.exp((counts.columns @ coefficients[:-1]).clip(-_WIDEST_LOG, _WIDEST_LOG))
    slopes = np.column_stack([counts.columns, (ageing * counts.ages).sum(axis=1) / mean])
    return counts.exposure * level * mean, slopes


def pooled(counts: Counts, shape: float) -> Fit:
    """One rate for the whole field. Half a failure is added, so that no rate is zero."""
    total = counts.failures.sum() + 0.5
    mean = total * counts.exposure / counts.exposure.sum()
    variance = 1 / np.sum(shape * mean / (shape + mean))
    level = np.log(total / counts.exposure.sum())
    return Fit(np.array([level, 0]), np.diag([variance, 0]), shape)


def fit(counts: Counts, shape: float, spread: float) -> Fit | None:
    """The most likely coefficients, or None if the optimiser does not reach them.

    `shape` is the centre of the shape's prior, and `spread` the deviation of every prior.
    """
    from scipy.optimize import minimize

    width = counts.columns.shape[1] + 1
    centre = np.append(np.zeros(width), np.log(shape))
    precision = np.append(0, np.full(width, spread**-2.0))
    seen: dict[bytes, tuple[float, Array, Array]] = {}

    def penalised(point: Array) -> tuple[float, Array, Array]:
        if (key := point.tobytes()) not in seen:
            value, slope, curvature = _likelihood(counts, point)
            pull = precision * (point - centre)
            penalty = pull @ (point - centre) / 2
            seen[key] = penalty - value, pull - slope, curvature + np.diag(precision)
        return seen[key]

    start = centre.copy()
    start[0] = pooled(counts, shape).coefficients[0]
    found: Any = minimize(
        lambda point: penalised(point)[:2],
        start,
        jac=True,
        hess=lambda point: penalised(point)[2],
        method="trust-exact",
        options={"gtol": 1e-3, "maxiter": 60},
    )
    value, slope, curvature = penalised(found.x)
    if not np.isfinite(value) or not (found.success or _is_near_optimum(slope, curvature)):
        return None
    information = curvature[:-1, :-1]
    evidence = -value - np.linalg.slogdet(information)[1] / 2 - (width - 1) * np.log(spread)
    return Fit(found.x[:-1], np.linalg.pinv(information), float(np.exp(found.x[-1])), evidence)


def _is_near_optimum(slope: Array, curvature: Array) -> bool:
    """Whether Newton's step would gain next to nothing.

    On a long log, rounding can stop the optimiser there before its test of the slope is met.
    """
    if not np.isfinite(curvature).all() or np.linalg.eigvalsh(curvature)[0] <= 0:
        return False
    return bool(slope @ np.linalg.solve(curvature, slope) / 2 < _NEGLIGIBLE_GAIN)


def _likelihood(counts: Counts, point: Array) -> tuple[float, Array, Array]:
    """At the coefficients and the log of the shape: the value, its slope and the information."""
    from scipy.special import digamma, gammaln, polygamma

    n, k = counts.failures, np.exp(np.clip(point[-1], -_WIDEST_LOG, _WIDEST_LOG))
    mean, slopes = expected(counts, point[:-1])
    both, failed = k + mean, n[n > 0]
    spared = np.log1p(mean / k)
    value = np.sum(gammaln(k + failed) - gammaln(k)) + np.sum(n * np.log(mean / both) - k * spared)
    by_shape = np.sum(digamma(k + failed) - digamma(k)) + np.sum((mean - n) / both - spared)
    bend = np.sum(polygamma(1, k + failed) - polygamma(1, k))
    bend += np.sum(mean / (k * both) - (mean - n) / both**2)

    information = np.empty((len(point), len(point)))
    information[:-1, :-1] = (slopes.T * (mean * k * (k + n) / both**2)) @ slopes
    information[-1, :-1] = information[:-1, -1] = (k * mean * (mean - n) / both**2) @ slopes
    information[-1, -1] = -k * by_shape - k * k * bend
    return float(value), np.append((k * (n - mean) / both) @ slopes, k * by_shape), information

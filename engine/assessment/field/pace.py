"""The field's present pace: whether its yearly totals have left the course that the fit expects.

The pace may have held, drifted steadily, or stepped in some year. Each such course is weighed by
its prior and by how well it explains the totals, so a few quiet years move the forecast little.
A drift shows where older lines fail more for being of worse make, and not for their age.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ...inference.evaluation.columns import Array

_SIZES = np.linspace(-4, 4, 81)  # the drifts and steps that are tried, in deviations of the prior
_PRIOR = np.exp(-(_SIZES**2) / 2) / np.exp(-(_SIZES**2) / 2).sum()


@dataclass(frozen=True)
class Pace:
    """`now` multiplies the fitted rates of the coming year.

    For each course: its `weights`, its multiplier in `levels`, and its yearly change in `drifts`.
    `scatter` is the variance of a year's total over Poisson's.
    """

    now: float = 1
    weights: Array = field(default_factory=lambda: np.ones(1))
    levels: Array = field(default_factory=lambda: np.ones(1))
    drifts: Array = field(default_factory=lambda: np.zeros(1))
    scatter: float = 1

    def ahead(self, years: float) -> tuple[float, float]:
        """The multiplier `years` after the coming year's, and its relative variance."""
        later = self.levels * np.exp(self.drifts * years)
        mean = 1 if self.now == 1 else self.weights @ later
        return float(mean), float(self.weights @ (later / mean - 1) ** 2)


def pace_of(seen: Array, usual: Array, parameters: Mapping[str, float]) -> Pace:
    """From the field's failures in each year, seen and expected, the latest year first."""
    if len(seen) < 2 or not seen.any():
        return Pace()
    ago, reach = np.arange(len(seen)) + 1, 2 * int(parameters["recent_years"])
    drifts, steps = (_SIZES * parameters[f"pace_{name}_spread"] for name in ("drift", "step"))
    step_years = ago[:-1][:reach]
    logs = [np.zeros((1, len(seen))), -np.outer(drifts, np.minimum(ago, reach))]
    logs += [-np.outer(steps, ago > year) for year in step_years]
    # Before the totals are seen, no change, a drift and a step are equally likely.
    prior = np.concatenate([[1], _PRIOR, *(_PRIOR / len(step_years) for _ in step_years)])
    courses = usual * np.exp(np.vstack(logs))
    shares = courses / courses.sum(axis=1, keepdims=True)
    fits = np.log(shares) @ seen

    best = seen.sum() * shares[np.argmax(fits + np.log(prior))]
    scatter = max(1, np.sum((seen - best) ** 2 / np.maximum(best, 1)) / max(len(seen) - 2, 1))
    weights = prior * np.exp((fits - fits.max()) / scatter)
    weights /= weights.sum()
    levels = usual.sum() / courses.sum(axis=1)
    now = 1 if weights[0] > weights[1:].sum() else float(weights @ levels)
    yearly = np.concatenate([[0], drifts, np.zeros(len(step_years) * len(steps))])
    return Pace(now, weights, levels, yearly, float(scatter))

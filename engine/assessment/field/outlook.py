"""What the fitted model expects of the steel now in the ground: by line, and in all."""

from dataclasses import dataclass

import numpy as np

from ...common.numbers import DAYS_A_YEAR
from ...inference.evaluation.columns import Array
from .failure_model import FailureModel
from .pace import Pace
from .recency import FadedCounts
from .steel import Pieces

_STEPS = 12  # of a span of years, over which the lines age


@dataclass(frozen=True)
class Total:
    """The failures expected in a span, and the ends of the interval of their count."""

    expected: float
    low: int
    high: int


class Outlook:
    """Its arrays are by the model's lines. `own` has each one's failures, seen and expected.

    `renewed` is the share of each line that is newer than its oldest steel.
    """

    def __init__(
        self, model: FailureModel, pieces: Pieces, own: FadedCounts, pace: Pace, today: float
    ) -> None:
        self.model, self.pace, self.today = model, pace, today
        self._line, present = model.of_pieces(pieces)
        self._rates = present.rates()
        newer = present.lines.laid > model.lines.laid[self._line]
        self.renewed = np.bincount(self._line, present.lines.km * newer) / model.lines.km
        watched = np.bincount(self._line, present.expected_failures())
        whole = model.expected_failures()
        expected = own.expected * np.divide(watched, whole, np.ones(len(whole)), where=whole > 0)
        if own.gone.any():
            # A line is compared with the others by the leaks that still stand on each. Otherwise a
            # field that sleeves every leak would seem never to fail.
            standing = (own.failures - own.gone).sum() / own.failures.sum()
            expected *= min(1, standing * own.expected.sum() / expected.sum())
        self.failures, self.expected = np.maximum(own.failures - own.gone, 0), expected
        shape = model.fit.shape
        self._seen_shape = shape + self.failures
        self._proneness = self._seen_shape / (shape + expected)
        self._borrowed = shape / (shape + expected)  # how far a rate rests on the field's

    def usual(self, years: float) -> Array:
        """The failures a year of such lines, `years` from now."""
        pace, _ = self.pace.ahead(years - 0.5)
        return pace * np.bincount(self._line, self._rates(self.today + DAYS_A_YEAR * years))

    def interval(self, level: float) -> tuple[Array, Array]:
        """Of each rate in the coming year: the gamma posterior's, widened by the fit's error."""
        from scipy.special import gammaincinv

        mean, variance = self.usual(0.5) * self._proneness, self.model.variance(self._day(0.5))
        width = 1 / (1 / self._seen_shape + self._borrowed**2 * variance)
        tail = (1 - level / 100) / 2
        return mean * gammaincinv(width, tail) / width, mean * gammaincinv(width, 1 - tail) / width

    def total(self, rows: Array, years: float, level: float) -> Total:
        """On these rows of the sheet, over the next `years`, in which they go on ageing.

        The count is taken as negative binomial. Its variance adds up chance, the doubt about each
        line's proneness, the error of the fit and that of the pace.
        """
        from scipy.stats import nbinom

        usual = np.mean([self.usual(years * (n + 0.5) / _STEPS) for n in range(_STEPS)], axis=0)
        each = years * usual * self._proneness * np.isin(self.model.lines.rows, rows)
        mean = float(each.sum())
        # What the fit gets wrong about a line's past, its own failures have partly put right.
        past = (1 - self._borrowed)[:, None] * self.model.watched_slopes()
        slopes = each @ (self.model.slopes(self._day(years / 2)) - past)
        variance = mean * self.pace.scatter + np.sum(each**2 / self._seen_shape)
        variance += slopes @ self.model.fit.covariance @ slopes
        variance += mean**2 * self.pace.ahead(years / 2 - 0.5)[1]
        low, high = nbinom.interval(level / 100, mean**2 / (variance - mean), mean / variance)
        return Total(mean, int(low), int(high))

    def _day(self, years: float) -> float:
        return self.today + DAYS_A_YEAR * years

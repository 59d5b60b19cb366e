"""Loss of wall: RD 39-0147323-339-89-R, Appendix 5. Walls are in mm, rates in mm/y."""

import numpy as np

from .equation import Number, equation


@equation("rate * (years - inhibited + k * inhibited)")
def pit_depth(rate: Number, years: Number, inhibited: Number, k: Number) -> Number:
    """The sum in formula (32) under constant conditions; `k` is K_i of an inhibited year.

    >>> round(pit_depth(0.5, 10, 4, 0.3), 6)
    3.6
    """
    return rate * (years - inhibited + k * inhibited)


@equation("x: x = 1 + 1 / 2 + … + 1 / years")
def harmonic_sum(years: Number) -> Number:
    """Σ 1/i over the years of formula (34); a part year counts in proportion.

    >>> float(harmonic_sum(2.5).round(4))
    1.6667
    """
    whole = np.floor(np.clip(years, 0, 10_000)).astype(int)
    sums = np.append(0, np.cumsum(1 / np.arange(1, np.max(whole) + 1)))
    return sums[whole] + (years - whole) / (whole + 1)


@equation("allowance * p * harmonic + rate * (1 - p) * k_x * years")
def mean_wear(
    allowance: Number, p: Number, harmonic: Number, rate: Number, k_x: Number, years: Number
) -> Number:
    """Formulas (33) and (34) under constant conditions; `harmonic` is Σ 1/i over the years.

    >>> round(mean_wear(6, 0.1, 1.5, 0.2, 2, 2), 6)
    1.62
    """
    return allowance * p * harmonic + rate * (1 - p) * k_x * years

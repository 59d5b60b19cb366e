"""Figures that advice prints, rounded to the side on which the advice still holds."""

import numpy as np

from .equation import Number, equation


def _last_digit(x: Number) -> Number:
    return 10.0 ** (np.floor(np.log10(np.maximum(x, 1e-30))) - 2)


@equation("x: x ↑ 3")
def at_least(x: Number) -> Number:
    """Up to three significant digits.

    >>> float(at_least(1221))
    1230.0
    """
    step = _last_digit(x)
    return np.round(np.ceil(np.round(x / step, 9)) * step, 12)


@equation("x: x ↓ 3")
def just_under(x: Number) -> Number:
    """The greatest figure of three significant digits that is less than x.

    >>> float(just_under(0.2729)), float(just_under(0.41))
    (0.272, 0.409)
    """
    step = _last_digit(x)
    return np.round((np.ceil(np.round(x / step, 9)) - 1) * step, 12)

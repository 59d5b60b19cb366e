"""A pipe under pressure: OST 153-39.4-010-2002 and ASME B31G-1991.

Lengths are in mm. Pressures are gauge, in the unit of the strengths.
"""

import numpy as np

from .equation import Number, equation


@equation("n * p * d / (2 * (r + n * p))")
def strength_wall(n: Number, p: Number, d: Number, r: Number) -> Number:
    """The wall that a pressure needs; `d` is the outer diameter and `r` the design resistance.

    >>> round(strength_wall(1.2, 4, 219, 197.76), 3)
    2.595
    """
    return n * p * d / (2 * (r + n * p))


@equation("2 * t * r / (n * (d - 2 * t))")
def allowed_pressure(t: Number, r: Number, n: Number, d: Number) -> Number:
    """The pressure that a wall `t` allows.

    >>> round(allowed_pressure(2.595, 197.76, 1.2, 219), 2)
    4.0
    """
    return 2 * t * r / (n * (d - 2 * t))


@equation("2 * 1.1 * s * (1 - 2 * x / 3) / (1 - 2 * x / (3 * sqrt(1 + 0.8 * z))) * t / d")
def pit_burst_pressure(s: Number, x: Number, z: Number, t: Number, d: Number) -> Number:
    """A short defect: `s` is the yield strength, `x` the depth over the wall, z = L²/(d·t).

    >>> round(float(pit_burst_pressure(52_000, 0.1 / 0.438, 7.5**2 / 30 / 0.438, 0.438, 30)))
    1526
    """
    return 2 * 1.1 * s * (1 - 2 * x / 3) / (1 - 2 * x / (3 * np.sqrt(1 + 0.8 * z))) * t / d


@equation("2 * 1.1 * s * (1 - x) * t / d")
def groove_burst_pressure(s: Number, x: Number, t: Number, d: Number) -> Number:
    """A long defect, or one of unknown length.

    >>> round(groove_burst_pressure(52_000, 0.3 / 0.432, 0.432, 24), 1)
    629.2
    """
    return 2 * 1.1 * s * (1 - x) * t / d


@equation("-ceil(-x / step) * step")
def round_down(x: Number, step: Number) -> Number:
    """To a whole number of steps, so that a printed limit errs on the safe side.

    >>> float(round_down(1.719, 0.01))
    1.71
    """
    return np.round(np.floor(np.round(x / step, 9)) * step, 12)


@equation("1 - p * d / (2 * 1.1 * s * t)")
def groove_depth_share(s: Number, p: Number, t: Number, d: Number) -> Number:
    """The depth over the wall at which a long defect bursts at the pressure `p`.

    >>> round(groove_depth_share(52_000, 629.2, 0.432, 24) * 0.432, 3)
    0.3
    """
    return 1 - p * d / (2 * 1.1 * s * t)


@equation("x: P_b(x; s, z, t, d) = p")
def pit_depth_share(s: Number, p: Number, z: Number, t: Number, d: Number) -> Number:
    """The same for a short defect. It is negative where even the whole wall would burst.

    >>> round(float(pit_depth_share(52_000, 1526.47, 7.5**2 / 30 / 0.438, 0.438, 30)) * 0.438, 3)
    0.1
    """
    load = p * d / (2 * 1.1 * s * t)
    spare = np.maximum(1 - load / np.sqrt(1 + 0.8 * z), 1e-9)
    return np.where(load < 1, 1.5 * (1 - load) / spare, 1 - load)

"""Gas lost in purging a line: Volovetskyi and Shchyrba.

Pressure `p` is in MPa, temperature `t` in °C, area in m², time in s, gas in standard m³.
"""

import numpy as np

from .equation import Number, equation


@equation("1 - 0.4273 * 10 * p / p_c * ((t + 273.15) / t_c) ^ (-3.668)")
def purge_compressibility(p: Number, t: Number, p_c: Number, t_c: Number) -> Number:
    """Compressibility factor, for pseudo-critical constants `p_c` in at and `t_c` in K.

    >>> round(purge_compressibility(9, 48, 47.1, 200), 3)
    0.856
    """
    return 1 - 0.4273 * 10 * p / p_c * ((t + 273.15) / t_c) ** -3.668


@equation("9.95 * volume * (p_1 / z_1 - p_2 / z_2)")
def emptying_loss(volume: Number, p_1: Number, z_1: Number, p_2: Number, z_2: Number) -> Number:
    """Gas let out as the line's pressure falls from `p_1` to `p_2`.

    >>> round(emptying_loss(197.472, 9, 0.856, 0.5, 0.9873))
    19663
    """
    return 9.95 * volume * (p_1 / z_1 - p_2 / z_2)


@equation("1100 * area * p * time")
def subcritical_loss(area: Number, p: Number, time: Number) -> Number:
    """Gas lost while the outflow is subcritical.

    >>> round(subcritical_loss(0.0102, 12, 120))
    16157
    """
    return 1100 * area * p * time


@equation("2960 * area * p * time")
def critical_loss(area: Number, p: Number, time: Number) -> Number:
    """Gas lost while the outflow is critical, as through an orifice.

    >>> round(critical_loss(0.0102, 10, 1800))
    543456
    """
    return 2960 * area * p * time


@equation("(2 * lg(roughness / 3.7)) ^ (-2)")
def rough_friction(roughness: Number) -> Number:
    """Darcy friction factor in fully rough flow, by von Kármán; `roughness` is relative.

    >>> round(float(rough_friction(1e-3)), 4)
    0.0196
    """
    from fluids.friction import von_Karman

    return np.vectorize(von_Karman, otypes=[float])(roughness)


@equation(
    "area * 1000000 * p / sqrt(z * 287.05 / delta * (t + 273.15) * (1 + resistance"
    " + ln(1 + resistance))) / (1.205 * delta)"
)
def choked_pipe_flow(
    area: Number, p: Number, t: Number, z: Number, delta: Number, resistance: Number
) -> Number:
    """Standard m³/s that an isothermal pipe passes when its outlet chokes. Not from the paper.

    `resistance` is λL/D and `delta` the gas density over that of air. The pressure ratio inside
    the logarithm is taken at its first iterate, which errs by under 1 % for λL/D above 20.

    >>> round(float(choked_pipe_flow(0.0102, 10, 29, 0.8, 0.6, 2460)), 2)
    8.35
    """
    sound_squared = z * 287.05 / delta * (t + 273.15)
    mass = area * 1e6 * p / np.sqrt(sound_squared * (1 + resistance + np.log(1 + resistance)))
    return mass / (1.205 * delta)

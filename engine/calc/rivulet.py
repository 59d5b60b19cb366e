"""Rivulet corrosion: RD 39-0147103-347-86, §6.

Flows are in m³/s, the bore `d` in m, viscosity `mu` in mPa·s and `nu` in m²/s.
"""

from collections.abc import Callable

import numpy as np

from .equation import G, Number, equation


@equation("(t + 273.15) * z * (1 - w / 100) * gas * kept / (p * 293.15)")
def gas_per_liquid(t: Number, z: Number, w: Number, gas: Number, kept: Number, p: Number) -> Number:
    """Gas over liquid in the line, X of formula (6); `gas` is free gas per m³ of oil, `p` in at.

    >>> round(gas_per_liquid(20, 1, 50, 60, 1, 10), 6)
    3.0
    """
    return (t + 273.15) * z * (1 - w / 100) * gas * kept / (p * 293.15)


@equation("(4 * q / (pi * d ^ 2)) ^ 2 / (9.81 * d)")
def mixture_froude(q: Number, d: Number) -> Number:
    """The mixture's Froude number: formulas (7) and (8).

    >>> round(mixture_froude(np.pi / 4, 1), 4)
    0.1019
    """
    return (4 * q / (np.pi * d**2)) ** 2 / (G * d)


@equation("beta * slip * (1 - exp(-2.2 * sqrt(froude)))")
def slow_void_fraction(beta: Number, slip: Number, froude: Number) -> Number:
    """The share of the bore that gas fills in slow flow: formulas (3) and (4).

    >>> round(float(slow_void_fraction(0.5, 0.81, 1)), 4)
    0.3601
    """
    return beta * slip * (1 - np.exp(-2.2 * np.sqrt(froude)))


@equation("4 * q / (pi * d ^ 2 * (1 - alpha))")
def true_liquid_velocity(q: Number, d: Number, alpha: Number) -> Number:
    """The liquid's own velocity, m/s: formula (1).

    >>> round(true_liquid_velocity(np.pi / 4, 1, 0.5), 6)
    2.0
    """
    return 4 * q / (np.pi * d**2 * (1 - alpha))


@equation("u * d * sqrt(1 - alpha) / nu")
def liquid_reynolds_number(u: Number, d: Number, alpha: Number, nu: Number) -> Number:
    """The liquid's Reynolds number: formula (2).

    >>> round(float(liquid_reynolds_number(1, 0.5, 0.75, 5e-6)))
    50000
    """
    return u * d * np.sqrt(1 - alpha) / nu


def _criteria(
    slow: Number, fast: Number, limit: Number, nu: Number, u_min: Number, re_min: Number
) -> Callable[[Number, Number, Number], Number]:
    """Whether a liquid flow, a gas flow and a bore meet both criteria.

    α/β is `slow` times the Froude term of (3), (4) up to Fr = `limit`, and `fast` above it.
    """

    def met(liquid: Number, gas: Number, d: Number) -> Number:
        beta, froude = gas / (liquid + gas), mixture_froude(liquid + gas, d)
        alpha = np.where(froude > limit, beta * fast, slow_void_fraction(beta, slow, froude))
        u = true_liquid_velocity(liquid, d, alpha)
        return (u >= u_min) & (liquid_reynolds_number(u, d, alpha, nu) >= re_min)

    return met


def _enough_alone(d: Number, nu: Number, u_min: Number, re_min: Number) -> Number:
    """A liquid flow that meets the criteria with no gas, and so with any."""
    return np.pi * d / 4 * np.maximum(u_min * d, re_min * nu) * 1.001


def _bisect(met: Callable[[Number], Number], failing: Number, passing: Number) -> Number:
    """The edge between the two, from the passing side; NaN where `passing` does not pass."""
    reachable = met(passing)
    step = np.log(failing / passing)
    for _ in range(24):  # to a millionth
        step = step / 2
        trial = passing * np.exp(step)
        passing = np.where(met(trial), trial, passing)
    return np.where(reachable, passing, np.nan)


@equation("x: u′(liquid, gas, x) ≥ u_min, Re′ ≥ re_min")
def clearing_bore(
    liquid: Number,
    gas: Number,
    slow: Number,
    fast: Number,
    limit: Number,
    nu: Number,
    u_min: Number,
    re_min: Number,
) -> Number:
    """The widest bore, m, that meets the criteria: formula (11), solved for the new bore.

    >>> round(float(clearing_bore(0.04006, 0.12464, 0.7657, 0.744, 4, 5e-6, 0.65, 0)), 3)
    0.383
    """
    met = _criteria(slow, fast, limit, nu, u_min, re_min)
    # Gas only speeds the liquid up, so the bore that liquid alone needs is enough.
    alone = np.sqrt(4 * liquid / (np.pi * u_min))
    enough = np.minimum(alone, 4 * liquid / (np.pi * nu * np.maximum(re_min, 1e-9))) * 0.999
    return _bisect(lambda d: met(liquid, gas, d), 10 * alone, enough)


@equation("x: u′(x, gas, d) ≥ u_min, Re′ ≥ re_min")
def clearing_liquid(
    liquid: Number,
    gas: Number,
    d: Number,
    slow: Number,
    fast: Number,
    limit: Number,
    nu: Number,
    u_min: Number,
    re_min: Number,
) -> Number:
    """The least liquid flow that meets the criteria with the same gas and bore: §6.2.1.

    >>> round(float(clearing_liquid(0.04, 0, 0.514, 0.7657, 0.744, 4, 5e-6, 0.65, 1e4)), 4)
    0.1349
    """
    met = _criteria(slow, fast, limit, nu, u_min, re_min)
    return _bisect(lambda q: met(q, gas, d), liquid, _enough_alone(d, nu, u_min, re_min))


@equation("x: u′(liquid, x, d) ≥ u_min, Re′ ≥ re_min, x ≤ most")
def clearing_gas(
    liquid: Number,
    gas: Number,
    d: Number,
    slow: Number,
    fast: Number,
    limit: Number,
    nu: Number,
    u_min: Number,
    re_min: Number,
    most: Number,
) -> Number:
    """The least gas flow, up to `most`, that meets the criteria; 0 when none does: §6.2.1.

    >>> float(clearing_gas(0.001, 0.002, 0.5, 0.7657, 0.744, 4, 5e-6, 0.65, 1e4, 0.009))
    0.0
    """
    met = _criteria(slow, fast, limit, nu, u_min, re_min)
    return np.nan_to_num(_bisect(lambda q: met(liquid, q, d), gas, most))


@equation("x: u′(x, x · gas / liquid, d) ≥ u_min, Re′ ≥ re_min")
def clearing_flow(
    liquid: Number,
    gas: Number,
    d: Number,
    slow: Number,
    fast: Number,
    limit: Number,
    nu: Number,
    u_min: Number,
    re_min: Number,
) -> Number:
    """The least liquid flow that meets the criteria when the gas rises with it: §6.2.1.

    >>> round(float(clearing_flow(0.04, 0, 0.514, 0.7657, 0.744, 4, 5e-6, 0.65, 1e4)), 4)
    0.1349
    """
    met, ratio = _criteria(slow, fast, limit, nu, u_min, re_min), gas / liquid
    return _bisect(lambda q: met(q, ratio * q, d), liquid, _enough_alone(d, nu, u_min, re_min))


@equation("x: u′(liquid, gas, d) ≥ u_min, Re′ ≥ re_min")
def clears(
    liquid: Number,
    gas: Number,
    d: Number,
    slow: Number,
    fast: Number,
    limit: Number,
    nu: Number,
    u_min: Number,
    re_min: Number,
) -> Number:
    """1 where these flows in this bore meet both criteria of §6.1.2, else 0.

    >>> int(clears(0.135, 0, 0.514, 0.7657, 0.744, 4, 5e-6, 0.65, 1e4))
    1
    """
    return _criteria(slow, fast, limit, nu, u_min, re_min)(liquid, gas, d)

"""Friction in a level pipe. It is not from the standards.

The correlations are those of the library fluids, which takes one row at a time; a test holds
these whole-array forms to it. Units are those of `flow`.
"""

import numpy as np

from .equation import Number, equation

_LAMINAR_UP_TO = 2040


@equation("x: 1 / sqrt(x) = -2 * lg(roughness / 3.7 + 2.51 / (reynolds * sqrt(x)))")
def darcy_friction(reynolds: Number, roughness: Number) -> Number:
    """Darcy friction factor by Colebrook (64/Re in laminar flow); `roughness` is relative.

    >>> round(float(darcy_friction(1e5, 1e-4)), 4)
    0.0185
    """
    rough, smooth = roughness / 3.7, 2.51 / np.maximum(reynolds, _LAMINAR_UP_TO)
    root = -2 * np.log10(rough + 6 * smooth)
    for _ in range(2):  # Newton's steps on 1/√λ
        inner = rough + smooth * root
        root = root - (root + 2 * np.log10(inner)) / (1 + 2 / np.log(10) * smooth / inner)
    factor = np.where(reynolds < _LAMINAR_UP_TO, 64 / reynolds, 1 / root**2)
    return np.where((reynolds > 0) & (roughness < 1), factor, np.nan)


@equation("x: Müller-Steinhagen–Heck(liquid, gas, rho_l, rho_g, mu_l, mu_g, d, length, roughness)")
def two_phase_drop(
    liquid: Number,
    gas: Number,
    rho_l: Number,
    rho_g: Number,
    mu_l: Number,
    mu_g: Number,
    d: Number,
    length: Number,
    roughness: Number,
) -> Number:
    """Friction loss, MPa, of liquid and gas flows in m³/s.

    >>> round(float(two_phase_drop(0.0707, 0, 1000, 10, 1, 0.012, 0.3, 1000, 1e-4)), 3)
    0.029
    """
    mass = liquid * rho_l + gas * rho_g
    flux, quality = 4 * mass / (np.pi * d**2), gas * rho_g / np.maximum(mass, 1e-300)

    def alone(rho: Number, mu: Number) -> Number:
        """The loss if the whole mass were this phase."""
        factor = darcy_friction(1000 * flux * d / mu, roughness / d)
        return factor * length / d * flux**2 / (2e6 * rho)

    as_liquid, as_gas = alone(rho_l, mu_l), alone(np.maximum(rho_g, 1e-3), mu_g)
    rising = as_liquid + 2 * (as_gas - as_liquid) * quality
    return np.where(mass > 0, rising * np.cbrt(1 - quality) + as_gas * quality**3, 0.0)

"""Quantities of inhibitor: RD 39-0147323-339-89-R, Appendix 4.

Liquid flow `q` is in m³/day, dose in g/m³, the reagent's density `rho` in g/cm³.
"""

import numpy as np

from .equation import Number, equation


@equation("q * dose / (240 * strength * rho)")
def pump_rate(q: Number, dose: Number, strength: Number, rho: Number) -> Number:
    """Dosing pump rate, l/h, for a solution of `strength` per cent: §2.10.

    >>> pump_rate(2400, 30, 100, 1)
    3.0
    """
    return q * dose / (240 * strength * rho)


@equation("k * dose / 1000 * days * q")
def injection_mass(k: Number, dose: Number, days: Number, q: Number) -> Number:
    """Inhibitor for one injection, kg: formula (31).

    >>> injection_mass(1, 30, 25, 2000)
    1500.0
    """
    return k * dose / 1000 * days * q


@equation("pi * d * length * film / rho / 1000000")
def plug_volume(d: Number, length: Number, film: Number, rho: Number) -> Number:
    """Inhibitor between two pigs, m³, for a film in g/m² and a bore and length in m: §4.1.

    >>> round(plug_volume(0.3, 2000, 150, 1), 4)
    0.2827
    """
    return np.pi * d * length * film / rho / 1e6

"""The flow of oil, water and gas: RD 39-0147323-339-89-R, Appendix 2, §2.8 and §3.10.

Water cut `n` is in per cent by mass, pressure `p` in MPa, temperature `t` in °C, bore `d` in m,
density in kg/m³, viscosity `mu` in mPa·s and `nu` in m²/s, tension `sigma` in N/m.
"""

import numpy as np

from .equation import G, Number, equation


@equation("100 * w * rho_w / (w * rho_w + (100 - w) * rho_o)")
def water_cut_by_mass(w: Number, rho_w: Number, rho_o: Number) -> Number:
    """Water cut by mass, %, from the one by volume.

    >>> round(water_cut_by_mass(50, 1000, 800), 2)
    55.56
    """
    return 100 * w * rho_w / (w * rho_w + (100 - w) * rho_o)


@equation("rho_20 - (1.825 - 0.001315 * rho_20) * (t - 20)")
def oil_density(rho_20: Number, t: Number) -> Number:
    """Dead oil's density at the line's temperature, kg/m³: formula (17).

    >>> round(oil_density(850, 40), 2)
    835.86
    """
    return rho_20 - (1.825 - 0.001315 * rho_20) * (t - 20)


@equation("q * (n / 100 / rho_w + (1 - n / 100) / rho_o) / 86.4")
def liquid_volume(q: Number, n: Number, rho_w: Number, rho_o: Number) -> Number:
    """Liquid flow, m³/s, from `q` in t/day: formula (18).

    >>> round(liquid_volume(864, 50, 1000, 800), 5)
    0.01125
    """
    return q * (n / 100 / rho_w + (1 - n / 100) / rho_o) / 86.4


@equation("min(1.3 * gor * p / p_sat, gor)")
def dissolved_gas(gor: Number, p: Number, p_sat: Number) -> Number:
    """Gas dissolved in the oil, m³/m³: formula (16), never more than all the gas.

    >>> float(dissolved_gas(100, 1, 10))
    13.0
    """
    return np.minimum(1.3 * gor * p / p_sat, gor)


@equation(
    "(0.00237 + 0.00035 * (delta - 1)) * gas * rho_o / 1000"
    " + (0.0008658 + 0.0002623 * (delta - 1)) * t + 0.9837 - 0.01858 * (delta - 1)"
)
def oil_expansion(gas: Number, rho_o: Number, t: Number, delta: Number) -> Number:
    """Oil's volume factor: formula (19). `delta` is the gas density over that of air.

    >>> round(oil_expansion(0, 850, 20, 1), 3)
    1.001
    """
    a = 0.00237 + 0.00035 * (delta - 1)
    b = 0.0008658 + 0.0002623 * (delta - 1)
    c = 0.9837 - 0.01858 * (delta - 1)
    return a * gas * rho_o / 1000 + b * t + c


@equation("1 - ((10 * p - 6) * (0.00345 * delta - 0.000446) + 0.015) * (1.3 - 0.0144 * (t - 10))")
def compressibility(p: Number, t: Number, delta: Number) -> Number:
    """Gas compressibility factor: formula (20).

    >>> round(compressibility(0.6, 10, 1), 4)
    0.9805
    """
    return 1 - ((10 * p - 6) * (0.00345 * delta - 0.000446) + 0.015) * (1.3 - 0.0144 * (t - 10))


@equation("0.101325 * z * (t + 273.15) / (p * 293.15)")
def gas_expansion(p: Number, t: Number, z: Number) -> Number:
    """Volume in the line of one standard m³ of gas: the factor of formula (22).

    >>> round(gas_expansion(1.01325, 20, 1), 6)
    0.1
    """
    return 0.101325 * z * (t + 273.15) / (p * 293.15)


@equation("4 * q / (pi * d ^ 2)")
def velocity(q: Number, d: Number) -> Number:
    """Mean velocity, m/s, of `q` m³/s: formula (24).

    >>> round(velocity(0.1, 0.5), 4)
    0.5093
    """
    return 4 * q / (np.pi * d**2)


@equation(
    "scale / (gas * (0.0029 - 0.008922 * lg(lg(mu / scale)))"
    " + 10 ^ (0.002096 - 1.00698 * lg(mu / scale)))"
)
def live_oil_viscosity(mu: Number, gas: Number, scale: Number) -> Number:
    """Viscosity of oil with its dissolved gas, mPa·s: formula (26); `scale` is its d.

    >>> round(float(live_oil_viscosity(10, 10, 1)), 2)
    7.82
    """
    log = np.log10(mu / scale)
    return scale / (gas * (0.0029 - 0.008922 * np.log10(log)) + 10 ** (0.002096 - 1.00698 * log))


@equation("sqrt(froude * 9.81 * d)")
def critical_velocity_low_water(froude: Number, d: Number) -> Number:
    """Critical velocity of a light oil with little water, m/s: formula (7).

    >>> round(float(critical_velocity_low_water(1, 0.4)), 3)
    1.981
    """
    return np.sqrt(froude * G * d)


@equation(
    "6.69 * d ^ 0.268 * sigma ^ 0.171 * ((rho_w - rho_e) * 9.81) ^ 0.366"
    " / (nu ^ 0.073 * rho_c ^ 0.536 * abs(-10.96 * beta ^ 2 + 9.94 * beta + 1) ^ 0.659)"
)
def critical_velocity_high_water(
    d: Number, sigma: Number, rho_w: Number, rho_e: Number, nu: Number, rho_c: Number, beta: Number
) -> Number:
    """Critical velocity of a light oil with much water, m/s: formula (11).

    `rho_e` is the emulsion's density; `nu` and `rho_c` are those of the continuous medium.

    >>> round(float(critical_velocity_high_water(0.3, 0.03, 1000, 880, 1e-6, 1000, 0)), 2)
    2.39
    """
    gas = np.abs(-10.96 * beta**2 + 9.94 * beta + 1) ** 0.659
    lift = d**0.268 * sigma**0.171 * ((rho_w - rho_e) * G) ** 0.366
    return 6.69 * lift / (nu**0.073 * rho_c**0.536 * gas)


@equation(
    "2.44 * (sigma ^ 2 * (rho_w - rho_o) * 9.81 * d ^ 0.125 / (rho_o ^ 3 * nu ^ 1.125)) ^ 0.205"
    " * exp(2.22 * beta ^ 7.63)"
)
def critical_velocity_viscous(
    d: Number, sigma: Number, rho_w: Number, rho_o: Number, nu: Number, beta: Number
) -> Number:
    """Critical velocity of a viscous oil, m/s: formula (12).

    >>> round(float(critical_velocity_viscous(0.3, 0.03, 1000, 880, 5e-5, 0)), 2)
    0.36
    """
    core = sigma**2 * (rho_w - rho_o) * G * d**0.125 / (rho_o**3 * nu**1.125)
    return 2.44 * core**0.205 * np.exp(2.22 * beta**7.63)


@equation("(4 * q / (pi * v_1)) ^ (1 / (2 + k))")
def critical_bore(q: Number, v_1: Number, k: Number) -> Number:
    """The bore, m, at which the flow has its critical velocity `v_1 · d^k`: formulas (1), (2).

    >>> round(critical_bore(np.pi, 1, 0), 6)
    2.0
    """
    return (4 * q / (np.pi * v_1)) ** (1 / (2 + k))


@equation("1000000 * dp * d ^ 5 * pi ^ 2 / (8 * q ^ 2 * rho * friction)")
def darcy_length(dp: Number, d: Number, q: Number, rho: Number, friction: Number) -> Number:
    """The length, m, over which `q` m³/s loses `dp` MPa: §2.8.2 without its factor (1 − β).

    >>> round(darcy_length(1, 0.3, 0.1, 900, 0.02))
    16655
    """
    return 1e6 * dp * d**5 * np.pi**2 / (8 * q**2 * rho * friction)


@equation(
    "710 * (nu_w * (rho_s - rho_w) / rho_w) ^ (1 / 3) * (share * drag) ^ (1 / 6) * d ^ (1 / 3)"
)
def flushing_velocity(
    nu_w: Number, rho_s: Number, rho_w: Number, share: Number, drag: Number, d: Number
) -> Number:
    """The velocity, m/s, that carries loose sediment out: §3.10.

    >>> round(float(flushing_velocity(1e-6, 2650, 1009, 2e-5, 1.2, 0.361)), 3)
    1.01
    """
    return 710 * np.cbrt(nu_w * (rho_s - rho_w) / rho_w * d) * (share * drag) ** (1 / 6)

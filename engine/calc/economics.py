"""Costs of a gathering line: RD 39-0147323-339-89-R, Appendix 3. Money is in thousands."""

from .equation import Number, equation


@equation("1 / (1 + rate) ^ year")
def discount(rate: Number, year: Number) -> Number:
    """The weight of a year's costs: formula (28).

    >>> round(discount(0.08, 9), 3)
    0.5
    """
    return 1 / (1 + rate) ** year


@equation("km * ruptures * (repair + oil_price * (spilt + deferred))")
def rupture_cost(
    km: Number, ruptures: Number, repair: Number, oil_price: Number, spilt: Number, deferred: Number
) -> Number:
    """A year's ruptures of an unprotected line: formula (30) without its factor (1 − ε).

    >>> round(rupture_cost(2, 0.051, 30, 0.023, 12, 1800), 3)
    7.311
    """
    return km * ruptures * (repair + oil_price * (spilt + deferred))


@equation("charge * capital + upkeep * capital * weights + running")
def reduced_cost(
    capital: Number, charge: Number, upkeep: Number, weights: Number, running: Number
) -> Number:
    """Formula (27); `weights` is ΣB_i and `running` is Σ(I_i + A_i)·B_i.

    >>> round(reduced_cost(100, 0.1, 0.077, 2, 5), 6)
    30.4
    """
    return charge * capital + upkeep * capital * weights + running

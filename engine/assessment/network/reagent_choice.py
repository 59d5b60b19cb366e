"""One reagent for each direction (RD 39-0147323-339-89-R, Appendix 4 §1.7)."""

from dataclasses import dataclass

import numpy as np

from ...inference.evaluation.columns import Array
from ...inference.evaluation.sheet import Sheet
from ...rulebook.methods.ranking import trial
from .forest import Forest

TREATMENT, RANKED = "treatment", "ranked_treatments"
_UNPRICED = 1e100  # so that an unpriced reagent comes after every priced one


@dataclass(frozen=True)
class Choice:
    """For each protected segment: its treatment's number (−1 if no one reagent fits), the share
    of its liquid that it is the first to treat, and whether it stands in the way or has provisos.
    """

    treatment: Array
    share: Array
    blocking: Array
    provisional: Array


def choose(sheet: Sheet, rows: Array, direction: Array, forest: Forest) -> Choice:
    """`rows` are the segments to protect, and `direction` the number of each one's direction.

    A reagent is costed with its cheapest technology that fits every segment or, where none
    does, with each segment's cheapest. Liquid treated upstream is not paid for again.
    """
    part, count = sheet.take(rows), len(rows)
    catalogue = sheet.model.catalogues[sheet.model.facts[TREATMENT].catalogue]
    formula = sheet.model.formulas[RANKED][0]
    tried = [trial(part, formula, name) for name in catalogue]
    fixed = np.broadcast_to(part.given_column(TREATMENT).data, count)
    fits = np.array([np.where(fixed < 0, t.fits, fixed == i) for i, t in enumerate(tried)])
    costs = np.array([_cost(t.sheet) for t in tried])
    by_area = np.array([bool(entry["consumption_kg_m2"]) for entry in catalogue.values()])
    marked = np.zeros(forest.size, bool)
    marked[rows] = True
    position = np.append(np.cumsum(marked) - 1, -1)
    below, volume = position[forest.nearest_below(marked)[rows]], part.numbers("liquid_flow_m3_day")
    directions, each = int(direction.max()) + 1, np.arange(count)

    def shares(treatment: Array) -> Array:
        same = (below >= 0) & (treatment[below] == treatment)
        carried = np.bincount(below[same], volume[same], count)
        with np.errstate(invalid="ignore", divide="ignore"):
            fresh = np.where(carried == 0, 1, np.clip(1 - carried / volume, 0, 1))
        return np.where(by_area[treatment], 1, fresh)

    def total(treatment: Array) -> Array:
        cost = costs[treatment, each] * np.nan_to_num(shares(treatment), nan=1)
        return np.bincount(direction, np.where(fits[treatment, each], cost, np.inf), directions)

    best, least = np.full(count, -1), np.full(directions, np.inf)
    most, blocking = np.full(directions, -1.0), np.ones(count, bool)
    reagents = np.array([entry["reagent"] for entry in catalogue.values()])
    roles = {entry["reagent"]: entry["role"] for entry in catalogue.values()}
    for reagent in roles:
        own = np.flatnonzero(reagents == reagent)
        singles = np.array([total(np.full(count, index)) for index in own])
        mixed = own[np.argmin(np.where(fits[own], costs[own], np.inf), axis=0)]
        one_fits = np.isfinite(singles.min(axis=0))
        treatment = np.where(one_fits[direction], own[singles.argmin(axis=0)][direction], mixed)
        cost = np.where(one_fits, singles.min(axis=0), total(mixed))
        best, least = np.where((cost < least)[direction], treatment, best), np.minimum(cost, least)
        served = fits[own].any(axis=0)
        number = np.bincount(direction, served, directions)
        blocking, most = (
            np.where((number > most)[direction], ~served, blocking),
            np.maximum(number, most),
        )
    provisos = np.array([np.broadcast_to(t.provisional, count) for t in tried])
    return Choice(best, shares(best), blocking & (best < 0), provisos[best, each] & (best >= 0))


def _cost(sheet: Sheet) -> Array:
    """The yearly cost; where the flow is unknown, the cost per m³ puts the options in order."""
    yearly = sheet.numbers("reagent_cost_per_y")
    unit = np.nan_to_num(sheet.numbers("reagent_cost_per_m3") * _UNPRICED**0.5, nan=_UNPRICED)
    return np.where(np.isnan(yearly), unit, yearly)

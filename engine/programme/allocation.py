"""A budget spent in order: on rejected pipes, on the surveys that are due, and on the rest."""

from dataclasses import dataclass

import numpy as np

from ..inference.evaluation.columns import Array
from .knapsack import EXACT, Offers, best_choice, fits
from .options import Options

WAIT, REPLACE, REPAIR, MEASURE, INHIBIT = "wait", "replace", "repair", "measure", "inhibit"


@dataclass(frozen=True)
class Duties:
    """The work that each line must have. An unknown cost is NaN, and an unknown benefit 0."""

    action: Array
    cost: Array
    benefit: Array
    rejected: Array


@dataclass(frozen=True)
class Allocation:
    """By line: the `action` funded, its cost and its benefit. By direction: `inhibited`.

    `shortfall` is what the priced rejected pipes need beyond the budget, and `free` what was left
    for optional work. A direction's benefit leaves out the lines that are replaced.
    """

    action: Array
    cost: Array
    benefit: Array
    inhibited: Array
    direction_benefit: Array
    spent: float
    averted: float
    shortfall: float
    free: float
    gap: float


def duties_of(options: Options) -> Duties:
    """A repairable pipe is repaired if that is cheaper than replacing it, or that has no price."""
    new, mended = options["replacement_cost"], options["local_repair_cost"]
    rejected, surveyed = options.owed(REPLACE, REPAIR), options.owed(MEASURE)
    repaired = options.owed(REPAIR) & ((mended < new) | np.isnan(new) | options.decided(REPAIR))
    cases = [repaired, rejected, surveyed]
    benefits = [options["repair_benefit"], options["replacement_benefit"], np.zeros(1)]
    return Duties(
        np.select(cases, [REPAIR, REPLACE, MEASURE], WAIT),
        np.select(cases, [mended, new, options["survey_cost"]], 0),
        np.nan_to_num(np.select(cases, benefits, 0)),
        rejected,
    )


def measuring_order(options: Options) -> Array:
    """Lines by the day of their inspection, and on one day the fastest first."""
    return np.lexsort((-options["measuring_rate_mm_y"], options["inspect_by"]))


def allocate(
    options: Options, duties: Duties, budget: float, seconds: float, tolerance: float = EXACT
) -> Allocation:
    funded, shortfall, gap = _rejected(options, duties, budget, seconds, tolerance)
    known_cost = np.nan_to_num(duties.cost)
    free = 0.0 if shortfall else max(budget - known_cost[funded].sum(), 0)
    order = measuring_order(options)
    for line in order[duties.action[order] == MEASURE].tolist():
        if fits(known_cost[line], free):
            funded[line], free = True, max(free - known_cost[line], 0)
    action = np.where(funded, duties.action, WAIT)
    cost, benefit = np.where(funded, known_cost, 0), np.where(funded, duties.benefit, 0)

    inhibited = np.zeros(len(options.directions.ids), bool)
    if not shortfall:
        ordered, free = _ordered_inhibition(options, free)
        lines, offers = _offers(options, duties, action, cost, benefit, ordered)
        choice = best_choice(offers, free, seconds, tolerance)
        chosen, inhibited, gap = lines[choice.items], choice.groups | ordered, choice.gap
        action[chosen] = REPLACE
        cost[chosen] = options["replacement_cost"][chosen]
        benefit[chosen] = options["replacement_benefit"][chosen]
    by_direction = _by_direction(options, _savings(options, duties, action))
    spent = cost.sum() + options.directions.cost[inhibited].sum()
    averted = benefit.sum() + by_direction[inhibited].sum()
    return Allocation(
        action,
        cost,
        benefit,
        inhibited,
        by_direction,
        min(float(spent), budget),  # a sum's rounding may pass it
        float(averted),
        shortfall,
        float(free),
        gap,
    )


def _rejected(
    options: Options, duties: Duties, budget: float, seconds: float, tolerance: float
) -> tuple[Array, float, float]:
    """Choose among the rejected pipes by risk. Returns those funded, the shortfall and the gap.

    An unknown risk counts as the greatest known one.
    """
    funded = duties.rejected & ~np.isnan(duties.cost)
    lines = np.flatnonzero(funded)
    needed = float(duties.cost[lines].sum())
    if fits(needed, budget):
        return funded, 0, 0
    risk = options["yearly_risk"][lines]
    greatest = np.nan_to_num(risk).max() or 1
    weight = np.maximum(np.nan_to_num(risk, nan=greatest), greatest / 1000)
    choice = best_choice(Offers.plain(duties.cost[lines], weight), budget, seconds, tolerance)
    funded[lines] = choice.items
    return funded, needed - budget, choice.gap


def _ordered_inhibition(options: Options, free: float) -> tuple[Array, float]:
    """The directions of the lines that an engineer decided to protect, and the money left."""
    directions, ordered = options.directions, np.zeros(len(options.directions.ids), bool)
    for number in np.unique(directions.of_line[options.decided("protect")]).tolist():
        if number >= 0 and fits(directions.cost[number], free):
            ordered[number], free = True, max(free - directions.cost[number], 0)
    return ordered, free


def _savings(options: Options, duties: Duties, action: Array) -> Array:
    """What inhibition averts on each line. It does not save a rejected pipe."""
    served = (options.directions.of_line >= 0) & (action != REPLACE) & ~duties.rejected
    served &= ~options.owed("unbuilt") & ~options.decided("watch", "sound")
    return np.where(served, options["inhibition_benefit"], 0)


def _by_direction(options: Options, values: Array) -> Array:
    return np.bincount(options.directions.of_line + 1, values, len(options.directions.ids) + 1)[1:]


def _offers(
    options: Options, duties: Duties, action: Array, cost: Array, benefit: Array, paid: Array
) -> tuple[Array, Offers]:
    """The optional work: replacements, net of what their lines already get, and inhibition."""
    extra_cost = np.maximum(options["replacement_cost"] - cost, 0)
    extra_benefit = options["replacement_benefit"] - benefit
    able = ~np.isnan(extra_cost) & (extra_benefit > 0) & ~options.owed("unbuilt")
    able &= ~options.decided()
    lines, savings = np.flatnonzero(able & (action != REPLACE)), _savings(options, duties, action)
    priced = ~np.isnan(options.directions.cost)
    return lines, Offers(
        extra_cost[lines],
        extra_benefit[lines],
        options.directions.of_line[lines],
        savings[lines],
        np.where(priced & ~paid, options.directions.cost, 0),
        np.where(priced, _by_direction(options, savings), 0),
    )

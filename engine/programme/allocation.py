"""A budget spent: on the duties in their order, and then where it averts the most."""

from dataclasses import dataclass

import numpy as np

from ..inference.evaluation.columns import Array
from ..rulebook.steps import step
from .knapsack import EXACT, Offers, best_choice, fits
from .options import Options
from .work import DOSING, REPLACE

_ROUNDS = 3  # of choosing again without the supplies that a choice has left unprofitable


@dataclass(frozen=True)
class Funding:
    """Which duties are `funded`. `shortfall` is what the priced rejected pipes need beyond that."""

    funded: Array
    shortfall: float
    gap: float = 0


@dataclass(frozen=True)
class Allocation:
    """By duty: `funded`. By supply: `inhibited`, and its benefit on the lines not replaced.

    By line: `replaced` marks the optional replacements, which stand in for the line's duties but
    its dosing, and `extra_cost` is what one costs beyond these. `free` was left for optional work.
    """

    funded: Array
    replaced: Array
    extra_cost: Array
    inhibited: Array
    supply_benefit: Array
    spent: float
    averted: float
    shortfall: float
    free: float
    gap: float


def fund_duties(options: Options, wanted: Array, budget: float) -> Funding:
    """Each in its turn, if the money that is left covers it.

    So a duty never loses its money to a later one, and more money drops one only for an earlier.
    """
    duties, funded, spent = options.duties, wanted.copy(), 0.0
    for number, cost in zip(np.flatnonzero(wanted), duties.cost[wanted].tolist(), strict=True):
        funded[number] = covered = fits(spent + cost, budget)
        spent += cost * covered
    needed = float(duties.cost[duties.rejected].sum())
    return Funding(funded, 0 if fits(needed, budget) else needed - budget)


def allocate(
    options: Options, budget: float, spend_all: bool, seconds: float, tolerance: float = EXACT
) -> Allocation:
    lines, duties = options.lines, options.duties
    wanted = (duties.priced | ~duties.rejected) & (~duties.losing | spend_all)
    funding = step(options.assessment.book, fund_duties)(options, wanted, budget)
    free = 0.0 if funding.shortfall else max(budget - duties.cost[funding.funded].sum(), 0)

    yields = funding.funded & (duties.step != DOSING)
    cost, benefit = (
        np.bincount(duties.line[yields], each[yields], len(lines.ids))
        for each in (duties.cost, duties.benefit)
    )
    extra_cost = np.maximum(lines["replacement_cost"] - cost, 0)
    replaced, inhibited = np.zeros(len(lines.ids), bool), np.zeros(len(options.supplies), bool)
    gap = funding.gap
    if not funding.shortfall:
        ordered, free = _ordered_supplies(options, free)
        extra = extra_cost, lines["replacement_benefit"] - benefit
        choosing = _Choosing(options, spend_all, ordered, *extra)
        replaced, inhibited, gap = choosing.best(free, seconds, tolerance)

    funded = funding.funded & ~(yields & replaced[duties.line])
    supply_benefit = options.by_supply(options.savings * ~replaced)
    spent = duties.cost[funded].sum() + lines["replacement_cost"][replaced].sum()
    spent += options.supply_cost[inhibited].sum()
    averted = duties.benefit[funded].sum() + lines["replacement_benefit"][replaced].sum()
    averted += supply_benefit[inhibited].sum()
    return Allocation(
        funded,
        replaced,
        extra_cost,
        inhibited,
        supply_benefit,
        min(float(spent), budget),  # a sum's rounding may pass it
        float(averted),
        funding.shortfall,
        float(free),
        gap,
    )


def _ordered_supplies(options: Options, free: float) -> tuple[Array, float]:
    """The supplies of the lines that an engineer decided to protect, and the money left."""
    costs, ordered = options.supply_cost, np.zeros(len(options.supplies), bool)
    for number in np.unique(options.supply_of[options.lines.decided("protect")]).tolist():
        if number >= 0 and fits(costs[number], free):
            ordered[number], free = True, max(free - costs[number], 0)
    return ordered, free


@dataclass(frozen=True)
class _Choosing:
    """The optional work: replacements, net of what their lines already get, and inhibition."""

    options: Options
    spend_all: bool
    ordered: Array
    extra_cost: Array
    extra_benefit: Array

    def best(self, money: float, seconds: float, tolerance: float) -> tuple[Array, Array, float]:
        """The lines replaced, the supplies bought, and the solver's gap."""
        options, candidates = self.options, self._candidates()
        benefit, replaced = options.by_supply(options.savings), np.zeros(len(options.savings), bool)
        offered = ~np.isnan(options.supply_cost) & ~self._losing(benefit)
        for _ in range(_ROUNDS):
            offers = Offers(
                self.extra_cost[candidates],
                self.extra_benefit[candidates],
                options.supply_of[candidates],
                (options.savings * np.append(offered, False)[options.supply_of])[candidates],
                np.where(offered & ~self.ordered, options.supply_cost, 0),
                np.where(offered, benefit, 0),
            )
            choice = best_choice(offers, money, seconds, tolerance)
            replaced[candidates] = choice.items
            losing = choice.groups & self._losing(options.by_supply(options.savings * ~replaced))
            if not (losing & offered).any():
                break
            offered &= ~losing
        return replaced, (choice.groups & offered) | self.ordered, choice.gap

    def _losing(self, benefit: Array) -> Array:
        losing = self.options.lines.terms.loses(self.options.supply_cost, benefit)
        return np.asarray(losing & ~self.ordered & (not self.spend_all))

    def _candidates(self) -> Array:
        lines, loses = self.options.lines, self.options.lines.terms.loses
        able = ~np.isnan(self.extra_cost) & (self.extra_benefit > 0)
        able &= ~lines.owed(REPLACE, "unbuilt", "idle") & ~lines.decided()
        if not self.spend_all:
            able &= ~loses(lines["replacement_cost"], lines["replacement_benefit"])
            able &= ~loses(self.extra_cost, self.extra_benefit) & ~lines.holds("wall_lasts", True)
        return np.flatnonzero(able)

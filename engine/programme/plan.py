"""The year's programme: what is funded, what is deferred, and what other budgets would buy."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..assessment.assessment import Assessment
from ..assessment.field.failure_log import iso
from ..inference.evaluation.columns import Array
from .allocation import Allocation, allocate
from .duties import measuring_order
from .knapsack import fits
from .lines import Lines
from .options import Options, options_of
from .work import DOSING, INHIBIT, MEASURE, OPTIONAL, REJECTED, REPAIR, REPLACE, WAIT, Work, known

_CURVE = (0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3)
_CURVE_TOLERANCE = 1e-3
_NOTHING_TO_WEIGH = ("unbuilt", "overridden", "idle", "no_rate", "no_price")
_WANTED = ("held", "too_dear", "outranked")  # the codes of optional work that only lacks money


@dataclass(frozen=True)
class BudgetPoint:
    """Another budget's programme, with the ids that it would add to this one's, and drop."""

    share: float
    budget: float
    spent: float
    benefit: float
    added: list[str]
    dropped: list[str]


@dataclass(frozen=True)
class Inspection:
    id: str
    inspect_by: str
    rate_mm_y: float | None
    action: str


@dataclass(frozen=True)
class Plan:
    """`actions` and `deferred` are in the order of funding. Each part is worked out when read."""

    options: Options
    budget: float
    spend_all: bool
    allocation: Allocation

    @property
    def assessment(self) -> Assessment:
        return self.options.assessment

    @property
    def lines(self) -> Lines:
        return self.options.lines

    @property
    def left(self) -> float:
        return round(self.budget - self.allocation.spent, 6)

    def value(self, name: str, work: Work) -> Any:
        """A fact of the work's line; None if it is unknown, or the work is a direction's."""
        return None if work.line is None else self.lines.value(name, work.line)

    @cached_property
    def actions(self) -> list[Work]:
        best, found = self.allocation, []
        for work, funded in zip(self.options.duties.works, best.funded.tolist(), strict=True):
            if funded:
                found.append(work)
            elif work.rejected and best.replaced[work.line]:
                found.append(replace(self._replacement(work.line or 0, REJECTED), step=REJECTED))
        chosen = np.flatnonzero(best.replaced & ~self.lines.owed(REPAIR)).tolist()
        optional = [self._replacement(line, "chosen") for line in chosen]
        optional += [self._inhibition(n, "chosen") for n in np.flatnonzero(best.inhibited).tolist()]
        return found + sorted(optional, key=lambda work: -work.benefit)

    @cached_property
    def deferred(self) -> list[Work]:
        """Duties that are not funded, optional work that lost, and the lines that only wait."""
        optional = [*self._lost_replacements(), *self._lost_supplies()]
        optional.sort(key=lambda work: (work.code not in _WANTED, -work.benefit))
        return [*self._unfunded(), *optional]

    @cached_property
    def waiting(self) -> list[Work]:
        """The deferred work that is owed, or that more money would buy."""
        return [work for work in self.deferred if work.step != OPTIONAL or work.code in _WANTED]

    @cached_property
    def renewed(self) -> Array:
        """Marks the lines that are replaced from end to end."""
        whole = [work.line for work in self.actions if work.action == REPLACE and not work.partial]
        return np.isin(np.arange(len(self.lines.ids)), np.array(whole, int))

    @cached_property
    def calendar(self) -> list[Inspection]:
        """The lines that stay in service, by the day of their inspection."""
        lines, order = self.lines, measuring_order(self.lines)
        days, rates = lines["inspect_by"], lines["measuring_rate_mm_y"]
        listed = ~np.isnan(days) & ~self.renewed & ~lines.owed("idle")
        done = {w.line: w.action for w in reversed(self.actions) if w.action != INHIBIT}
        return [
            Inspection(lines.ids[line], iso(days[line]), known(rates[line]), done.get(line, WAIT))
            for line in order[listed[order]].tolist()
        ]

    @cached_property
    def curve(self) -> list[BudgetPoint]:
        seconds, found = _seconds(self.options) / len(_CURVE), []
        for share in _CURVE:
            other, budget = self, round(self.budget * share, 9)
            if share != 1:
                best = allocate(self.options, budget, self.spend_all, seconds, _CURVE_TOLERANCE)
                other = Plan(self.options, budget, self.spend_all, best)
            totals = other.allocation.spent, other.allocation.averted
            changes = _ids(other.beyond(self)), _ids(self.beyond(other))
            found.append(BudgetPoint(share, budget, *totals, *changes))
        return found

    def beyond(self, other: "Plan") -> list[Work]:
        """The work that the other programme neither has nor makes needless."""
        had = {(work.id, work.action, work.step) for work in other.actions}
        return [
            work
            for work in self.actions
            if (work.id, work.action, work.step) not in had
            and (work.action not in (REPAIR, MEASURE) or not other.renewed[work.line])
        ]

    def _replacement(self, line: int, code: str) -> Work:
        cost, benefit = (self.lines[n][line] for n in ("replacement_cost", "replacement_benefit"))
        return Work(self.lines.ids[line], REPLACE, float(cost), float(benefit), code, line=line)

    def _inhibition(self, number: int, code: str) -> Work:
        supply, best = self.options.supplies[number], self.allocation
        ids = tuple(self.lines.ids[line] for line in supply.lines if not best.replaced[line])
        cost, benefit = known(supply.cost), float(best.supply_benefit[number])
        return Work(supply.id, INHIBIT, cost, benefit, code, supply=supply, segments=ids)

    def _unfunded(self) -> Iterator[Work]:
        duties, best = self.options.duties, self.allocation
        needless = best.replaced[duties.line] & (duties.step != DOSING)
        for number in np.flatnonzero(~best.funded & ~needless).tolist():
            work, why = duties.works[number], "unfunded"
            if work.cost is None:
                why = "unpriced"
            elif duties.losing[number] and not self.spend_all:
                why = "loses"
            yield replace(work, code=f"{work.step}_{why}")

    def _why_out(self, cost: Array, extra_cost: Array, benefit: Array, **first: Array) -> list[str]:
        """The first reason that holds of each piece of optional work."""
        reasons = {
            **first,
            "no_benefit": benefit <= 0,
            "loses": self.lines.terms.loses(cost, benefit) & (not self.spend_all),
            "held": np.full(len(cost), self.allocation.shortfall > 0),
            "too_dear": ~fits(extra_cost, self.allocation.free),
        }
        return list(np.select(list(reasons.values()), list(reasons), "outranked").tolist())

    def _lost_replacements(self) -> Iterator[Work]:
        lines, best = self.lines, self.allocation
        cost, benefit = lines["replacement_cost"], lines["replacement_benefit"]
        codes = self._why_out(
            cost,
            best.extra_cost,
            benefit,
            unbuilt=lines.owed("unbuilt"),
            overridden=lines.decided(),
            idle=lines.owed("idle"),
            no_rate=np.isnan(benefit),
            no_price=np.isnan(cost),
            lasting=lines.holds("wall_lasts", True) & (not self.spend_all),
        )
        busy = set(self.options.duties.line.tolist())
        for line in np.flatnonzero(~lines.owed(REPLACE, REPAIR) & ~best.replaced).tolist():
            if codes[line] not in _NOTHING_TO_WEIGH:
                yield self._replacement(line, codes[line])
            elif line not in busy:
                yield Work(lines.ids[line], WAIT, 0, 0, codes[line], line=line)

    def _lost_supplies(self) -> Iterator[Work]:
        best, cost = self.allocation, self.options.supply_cost
        codes = self._why_out(cost, cost, best.supply_benefit, no_reagent_price=np.isnan(cost))
        for number in np.flatnonzero(~best.inhibited).tolist():
            if (work := self._inhibition(number, codes[number])).segments:
                yield work


def plan_for(options: Options, budget: float, spend_all: bool = False) -> Plan:
    """With `spend_all`, optional work is bought even if it costs more than it averts."""
    return Plan(options, budget, spend_all, allocate(options, budget, spend_all, _seconds(options)))


def make_plan(
    assessment: Assessment, budget: float, years: float | None = None, spend_all: bool = False
) -> Plan:
    return plan_for(options_of(assessment, years), budget, spend_all)


def _ids(works: list[Work]) -> list[str]:
    return list(dict.fromkeys(work.id for work in works))


def _seconds(options: Options) -> float:
    return options.assessment.book.parameters["solver_time_limit"].value

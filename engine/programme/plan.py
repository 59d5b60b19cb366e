"""The year's programme: what is funded, what is deferred, and what other budgets would buy."""

import math
from dataclasses import dataclass

import numpy as np

from ..assessment.assessment import Assessment
from ..assessment.field.failure_log import iso
from ..assessment.field.learning import CAPABILITY
from ..inference.evaluation.columns import Array
from ..rulebook.capabilities import require
from .allocation import (
    INHIBIT,
    MEASURE,
    REPAIR,
    REPLACE,
    WAIT,
    Allocation,
    Duties,
    allocate,
    duties_of,
    measuring_order,
)
from .knapsack import fits
from .options import DIRECTION, SEGMENT, Options, options_of

_CURVE = (0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3)
_CURVE_TOLERANCE = 1e-3


@dataclass(frozen=True)
class Work:
    """One action, funded or not. `code` names its reason in `knowledge/messages/`.

    `line` is the line's place in `Options`; a direction has none, but has its `segments`.
    """

    id: str
    action: str
    cost: float | None
    benefit: float
    code: str
    line: int | None = None
    segments: tuple[str, ...] = ()

    @property
    def kind(self) -> str:
        return DIRECTION if self.line is None and self.segments != (self.id,) else SEGMENT

    @property
    def rejected(self) -> bool:
        return self.code.startswith("rejected")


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
    assessment: Assessment
    options: Options
    budget: float
    allocation: Allocation
    actions: list[Work]
    deferred: list[Work]
    curve: list[BudgetPoint]

    def value(self, name: str, work: Work) -> float | None:
        return None if work.line is None else _known(self.options[name][work.line])

    def calendar(self) -> list[Inspection]:
        """The lines that are not replaced this year, by the day of their inspection."""
        days, rates = self.options["inspect_by"], self.options["measuring_rate_mm_y"]
        action, ids = self.allocation.action, self.options.ids
        order = measuring_order(self.options)
        order = order[~np.isnan(days[order]) & (action[order] != REPLACE)]
        return [
            Inspection(ids[line], iso(days[line]), _known(rates[line]), str(action[line]))
            for line in order.tolist()
        ]


def make_plan(assessment: Assessment, budget: float, years: float | None = None) -> Plan:
    require(assessment.book, CAPABILITY)
    options = options_of(assessment, years)
    duties, seconds = duties_of(options), assessment.book.parameters["solver_time_limit"].value
    best = allocate(options, duties, budget, seconds)
    others = [
        best
        if share == 1
        else allocate(options, duties, budget * share, seconds / len(_CURVE), _CURVE_TOLERANCE)
        for share in _CURVE
    ]
    curve = [_point(options, best, *each, budget) for each in zip(others, _CURVE, strict=True)]
    funded, deferred = _direction_works(options, best)
    actions = sorted(_funded(options, duties, best) + funded, key=_funded_order)
    deferred = sorted(_deferred(options, duties, best) + deferred, key=_deferred_order)
    return Plan(assessment, options, budget, best, actions, deferred, curve)


def _known(number: float) -> float | None:
    return None if math.isnan(number) else float(number)


def _funded_order(work: Work) -> tuple[bool, bool, float]:
    return not work.rejected, work.action == MEASURE, -work.benefit


def _deferred_order(work: Work) -> tuple[bool, bool, float]:
    return not work.rejected, work.action != MEASURE, -work.benefit


def _funded(options: Options, duties: Duties, best: Allocation) -> list[Work]:
    order, found = measuring_order(options), []
    reparable = options.owed(REPAIR)
    for line in order[best.action[order] != WAIT].tolist():
        action, cost = str(best.action[line]), float(best.cost[line])
        if action == MEASURE:
            code = "due_unpriced" if math.isnan(duties.cost[line]) else "due"
        elif not duties.rejected[line]:
            code = "chosen"
        elif action == REPAIR:
            code = "rejected_repair"
        elif reparable[line] and math.isnan(options["local_repair_cost"][line]):
            code = "rejected_reparable"
        else:
            code = "rejected"
        found.append(Work(options.ids[line], action, cost, float(best.benefit[line]), code, line))
    return found


def _why_out(cost: Array, benefit: Array, best: Allocation) -> Array:
    reasons = {
        "no_rate": np.isnan(benefit),
        "no_price": np.isnan(cost),
        "no_benefit": benefit <= 0,
        "held": np.full(len(cost), best.shortfall > 0),
        "too_dear": ~fits(cost, best.free),
    }
    return np.select(list(reasons.values()), list(reasons), "outranked")


def _deferred(options: Options, duties: Duties, best: Allocation) -> list[Work]:
    """Duties that were not funded, replacements that lost, and the lines that only wait."""
    ids, found = options.ids, []
    unfunded = (duties.action != WAIT) & (best.action == WAIT)
    for line in np.flatnonzero(unfunded).tolist():
        cost = _known(duties.cost[line])
        code = "rejected_unpriced" if cost is None else "rejected_unfunded"
        code = code if duties.rejected[line] else "due_unfunded"
        action, benefit = str(duties.action[line]), float(duties.benefit[line])
        found.append(Work(ids[line], action, cost, benefit, code, line))

    costs, benefits = options["replacement_cost"], options["replacement_benefit"]
    codes = np.where(
        options.owed("unbuilt"), "unbuilt", _why_out(costs - best.cost, benefits, best)
    )
    codes = np.where(options.decided(), "overridden", codes)
    for line in np.flatnonzero(~duties.rejected & (best.action != REPLACE)).tolist():
        code = str(codes[line])
        if code not in ("unbuilt", "no_rate", "no_price", "overridden"):
            cost, benefit = float(costs[line]), float(benefits[line])
            found.append(Work(ids[line], REPLACE, cost, benefit, code, line))
        elif duties.action[line] == WAIT:
            found.append(Work(ids[line], WAIT, 0, 0, code, line))
    return found


def _direction_works(options: Options, best: Allocation) -> tuple[list[Work], list[Work]]:
    directions = options.directions
    members: list[list[str]] = [[] for _ in directions.ids]
    for line in np.flatnonzero((directions.of_line >= 0) & (best.action != REPLACE)).tolist():
        members[directions.of_line[line]].append(options.ids[line])
    codes = _why_out(directions.cost, best.direction_benefit, best).tolist()
    funded, deferred = list[Work](), list[Work]()
    for number, name in enumerate(directions.ids):
        cost, benefit = _known(directions.cost[number]), float(best.direction_benefit[number])
        code = "no_reagent_price" if cost is None else codes[number]
        if best.inhibited[number]:
            funded.append(Work(name, INHIBIT, cost, benefit, "chosen", None, (*members[number],)))
        elif benefit > 0:
            deferred.append(Work(name, INHIBIT, cost, benefit, code, None, (*members[number],)))
    return funded, deferred


def _point(
    options: Options, best: Allocation, other: Allocation, share: float, budget: float
) -> BudgetPoint:
    def only_in(first: Allocation, second: Allocation) -> list[str]:
        more = (first.action != second.action) & (first.action != WAIT) & (second.action != REPLACE)
        lines = np.flatnonzero(more)
        lines = lines[np.argsort(-first.benefit[lines], kind="stable")]
        directions = np.flatnonzero(first.inhibited & ~second.inhibited)
        return [options.directions.ids[n] for n in directions] + [options.ids[n] for n in lines]

    added, dropped = only_in(other, best), only_in(best, other)
    return BudgetPoint(share, round(budget * share, 9), other.spent, other.averted, added, dropped)

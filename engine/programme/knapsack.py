"""The most benefit that a budget buys, of single items and of groups that overlap them.

A price on money gives a bound on the best choice, and settles every item too good or too bad to
be in doubt. `milp` chooses among the rest, so the answer is exact however many items there are.
"""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..inference.evaluation.columns import Array

EXACT = 1e-6  # a gap this small, as a share of the benefit, is the solver's own rounding
_SLACK = 1 + 1e-12  # so that 0.1 and 0.2 fit into 0.3
_MOST_SWAPS = 10
_OPTIMAL, _OUT_OF_TIME = 0, 1  # of `milp`'s statuses, those whose choice and bound hold
_SCALE = 1e6  # the solver's tolerances are absolute


@dataclass(frozen=True)
class Offers:
    """An item's `group` is an index or −1. With its group, it loses `overlap` of its benefit."""

    cost: Array
    benefit: Array
    group: Array
    overlap: Array
    group_cost: Array = field(default_factory=lambda: np.zeros(0))
    group_benefit: Array = field(default_factory=lambda: np.zeros(0))

    @staticmethod
    def plain(cost: Array, benefit: Array) -> "Offers":
        return Offers(cost, benefit, np.full(len(cost), -1), np.zeros(len(cost)))

    def gain(self, groups: Array) -> Array:
        """What each item adds, with these groups chosen."""
        return np.asarray(self.benefit - self.overlap * np.append(groups, False)[self.group])

    def price(self, items: Array, groups: Array) -> float:
        return float(self.cost[items].sum() + self.group_cost[groups].sum())

    def worth(self, items: Array, groups: Array) -> float:
        return float(self.gain(groups)[items].sum() + self.group_benefit[groups].sum())


@dataclass(frozen=True)
class Choice:
    """`gap` is the share of its benefit by which the best choice may exceed this one."""

    items: Array
    groups: Array
    gap: float = 0


@dataclass(frozen=True)
class _Priced:
    """The best choice when money has a price; a margin is what going against it would lose."""

    items: Array
    groups: Array
    item_margins: Array
    group_margins: Array
    bound: float


def fits(cost: Any, budget: float) -> Any:
    return cost <= budget * _SLACK


def best_choice(offers: Offers, budget: float, seconds: float, tolerance: float = EXACT) -> Choice:
    budget = _spendable(offers, budget)
    priced = _at_market_price(offers, budget)
    items, groups = _filled(offers, priced, budget), priced.groups
    for _ in range(_MOST_SWAPS):
        if not _swap(offers, items, groups, budget):
            break
    worth = offers.worth(items, groups)
    room = priced.bound - worth
    if room > tolerance * worth and room > 0:
        bound = priced.bound
        for spare in (0, 1e-9, 1e-6):  # the solver may overspend by its tolerance
            found = _solved(offers, priced, room, budget * (1 - spare), seconds, tolerance)
            if found and fits(offers.price(*found[:2]), budget):
                if offers.worth(*found[:2]) > worth:
                    items, groups = found[:2]
                bound = min(bound, found[2])
            if not found or fits(offers.price(*found[:2]), budget):
                break
        worth = offers.worth(items, groups)
        room = bound - worth
    gap = room / worth if worth > 0 else float(room > 0)
    return Choice(items, groups, gap if gap > 2 * EXACT else 0)


def _spendable(offers: Offers, budget: float) -> float:
    """Where all costs are whole thousands, say, the rest of the budget only loosens the bound."""
    costs = np.append(offers.cost, offers.group_cost)
    if not costs.any() or (costs % 1).any() or costs.max() > 2**53:
        return budget
    step = int(np.gcd.reduce(costs.astype(np.int64)))
    return budget * _SLACK // step * step


def _at_price(offers: Offers, budget: float, price: float) -> _Priced:
    count, group = len(offers.group_cost), offers.group
    useful = fits(offers.cost, budget) & (offers.benefit > 0)
    alone = np.where(useful, offers.benefit - price * offers.cost, -np.inf)
    beside = alone - offers.overlap
    off, on = np.maximum(alone, 0), np.maximum(beside, 0)
    lost = np.bincount(group + 1, off - on, count + 1)[1:]
    net = offers.group_benefit - price * offers.group_cost - lost
    net = np.where(fits(offers.group_cost, budget) & (offers.group_benefit > 0), net, -np.inf)
    groups, own = net > 0, np.append(net, -np.inf)[group]
    taken = np.maximum(alone - off, own + beside - on)
    left = np.maximum(-off, own - on)
    return _Priced(
        np.where(own > 0, beside, alone) > 0,
        groups,
        np.abs(taken - left),
        np.abs(net),
        float(price * budget + off.sum() + net[groups].sum()),
    )


def _at_market_price(offers: Offers, budget: float) -> _Priced:
    """At the lowest price whose choice fits the budget, found by bisection of its logarithm."""
    best = _at_price(offers, budget, 0)
    if fits(offers.price(best.items, best.groups), budget):
        return best
    low, high = -150.0, 150.0
    for _ in range(42):
        middle = (low + high) / 2
        priced = _at_price(offers, budget, float(np.exp(middle)))
        if fits(offers.price(priced.items, priced.groups), budget):
            best, high = priced, middle
        else:
            low = middle
    return best


def _filled(offers: Offers, priced: _Priced, budget: float) -> Array:
    """That choice, with what is left spent on the best items that still fit."""
    items, gain = priced.items.copy(), offers.gain(priced.groups)
    spent = offers.price(items, priced.groups)
    rest = np.flatnonzero(~items & (gain > 0) & fits(spent + offers.cost, budget))
    for item in rest[np.argsort(offers.cost[rest] / gain[rest], kind="stable")].tolist():
        if fits(spent + offers.cost[item], budget):
            items[item], spent = True, spent + offers.cost[item]
    return items


def _swap(offers: Offers, items: Array, groups: Array, budget: float) -> bool:
    """Make the best exchange of one item for another, if any gains. It narrows the doubt."""
    gain, inside, outside = offers.gain(groups), np.flatnonzero(items), np.flatnonzero(~items)
    if not len(inside) or not len(outside):
        return False
    outside = outside[np.argsort(offers.cost[outside], kind="stable")]
    room = offers.cost[inside] + budget - offers.price(items, groups)
    affordable = np.searchsorted(offers.cost[outside], room, "right")
    best = np.append(-np.inf, np.maximum.accumulate(gain[outside]))[affordable] - gain[inside]
    leaving = int(best.argmax())
    if best[leaving] <= 0:
        return False
    items[inside[leaving]] = False
    items[outside[gain[outside[: affordable[leaving]]].argmax()]] = True
    return True


def _solved(
    offers: Offers, priced: _Priced, room: float, budget: float, seconds: float, tolerance: float
) -> tuple[Array, Array, float] | None:
    """The best choice of what is in doubt, and the solver's bound on the benefit.

    None if the solver fails. The caller then keeps its own choice, and reports the gap.
    """
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import coo_array

    open_items, open_groups = priced.item_margins <= room, priced.group_margins <= room
    items, groups = priced.items & ~open_items, priced.groups & ~open_groups
    rows, columns = np.flatnonzero(open_items), np.flatnonzero(open_groups)
    lost = np.bincount(offers.group + 1, offers.overlap * items, len(groups) + 1)[1:]
    # An overlap of an open item with an open group is a variable, at least item + group − 1.
    paired = np.flatnonzero(np.append(open_groups, False)[offers.group[rows]])
    partner = len(rows) + np.searchsorted(columns, offers.group[rows[paired]])
    whole, pairs = len(rows) + len(columns), np.arange(len(paired))
    if not whole:
        return items, groups, offers.worth(items, groups)
    gains = np.concatenate(
        [
            offers.gain(groups)[rows],
            (offers.group_benefit - lost)[columns],
            -offers.overlap[rows[paired]],
        ]
    )
    costs = np.concatenate([offers.cost[rows], offers.group_cost[columns], 0 * pairs])
    left, settled = budget - offers.price(items, groups), offers.worth(items, groups)
    money, unit = _SCALE / (costs.max() or 1), _SCALE / priced.bound
    limits = [LinearConstraint(costs * money, ub=left * money)]
    if len(pairs):
        places = np.tile(pairs, 3), np.concatenate([paired, partner, whole + pairs])
        limits.append(
            LinearConstraint(coo_array((np.repeat([1, 1, -1], len(pairs)), places)), ub=1)
        )
    share = priced.bound / max(priced.bound - settled, tolerance * priced.bound)
    with _quiet():
        found = milp(
            -gains * unit,
            constraints=limits,
            integrality=np.arange(len(gains)) < whole,
            bounds=Bounds(0, 1),
            options={"time_limit": seconds, "mip_rel_gap": tolerance * share / 2},
        )
    if found.status not in (_OPTIMAL, _OUT_OF_TIME) or found.x is None:
        return None
    items[rows], groups[columns] = found.x[: len(rows)] > 0.5, found.x[len(rows) : whole] > 0.5
    return items, groups, settled - found.mip_dual_bound / unit


@contextmanager
def _quiet() -> Iterator[None]:
    """HiGHS prints stray lines to the process's output, where they would spoil a JSON result."""
    sys.stdout.flush()
    kept = os.dup(1)
    try:
        with open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), 1)
        yield
    finally:
        with suppress(OSError, AttributeError):
            ctypes.CDLL("ucrtbase" if os.name == "nt" else None).fflush(None)
        os.dup2(kept, 1)
        os.close(kept)

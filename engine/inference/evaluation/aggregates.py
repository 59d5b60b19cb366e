"""An aggregate over whole columns: match entries to the rows that ask, then sum them up.

Rows that ask the same question share a slot, which is worked out once.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, reduce
from typing import NamedTuple, Protocol

import numpy as np

from ..language.aggregates import Aggregate
from ..language.conditions import Condition
from ..language.expressions import THIS, Node
from ..language.model import Model
from ..language.schema import Fact
from .arithmetic import evaluate
from .columns import EVERYWHERE, Array, Column, constant, join_columns, shrink
from .series import numbered, ranks, runs_of
from .truth import FALSE, TRUE, test_truth

_PAIRS_AT_ONCE = 1_000_000


class Rows(Protocol):
    """What an aggregate needs of a sheet: of the one that asks, and of that of the entries."""

    size: int

    @property
    def model(self) -> Model: ...
    @property
    def owner(self) -> Array: ...
    def group_in(self, name: str) -> Array: ...
    def part(self, name: str) -> "Rows": ...
    def column(self, name: str) -> Column: ...
    def read(self, leaf: Node) -> Column: ...
    def all_hold(self, conditions: Iterable[Condition]) -> Array: ...


class Match(NamedTuple):
    """Entries that meet the conditions of some slots. One that only may is not `sure`."""

    slot: Array
    entry: Array
    sure: Array


@dataclass
class Tally:
    """By slot: the result, whether any entry counted, whether one is in doubt, and the pick."""

    value: Array
    found: Array
    doubt: Array
    pick: Array


def aggregated(sheet: Rows, aggregate: Aggregate, fact: Fact, asked: Array) -> Column:
    """The aggregate in the `asked` rows. With no entry to give a value, it does not apply."""
    entries = sheet.part(aggregate.over)
    if not entries.size or not np.count_nonzero(entries.all_hold(aggregate.where)):
        if aggregate.op in ("count", "sum", "any"):
            return constant(fact, False if aggregate.op == "any" else 0.0)
        return constant(fact, None).voided(EVERYWHERE)
    slots, matched = matches(sheet, aggregate, asked)
    tally = tallied(entries, aggregate, int(slots.max()) + 1, matched)
    if aggregate.op == "any":
        codes = np.where(tally.value > 0, 1, np.where(tally.doubt, -1, 0))
        return Column(codes.astype(np.int32), fact.labels).take(slots)
    if aggregate.op in ("count", "sum"):
        return Column(np.where(tally.doubt, np.nan, tally.value)).take(slots)
    column = entries.column(aggregate.take).take(tally.pick) if aggregate.take else None
    column = (column or Column(tally.value)).only(tally.found & ~tally.doubt)
    return column.voided(shrink(column.void | ~(tally.found | tally.doubt))).take(slots)


def matches(sheet: Rows, aggregate: Aggregate, asked: Array) -> tuple[Array, Iterator[Match]]:
    """Each row's slot, and the entries that go into the slots, a portion at a time."""
    entries = sheet.part(aggregate.over)
    ours, theirs = keys_of(sheet, aggregate)
    truth = np.broadcast_to(entries.all_hold(aggregate.where), entries.size)
    chosen = np.flatnonzero((truth != FALSE) & (theirs >= 0) & (theirs <= ours.max()))
    if aggregate.once:
        alike = numbered(theirs[chosen], (entries.column(n).take(chosen) for n in aggregate.once))
        chosen = chosen[np.unique(alike, return_index=True)[1]]
    if not aggregate.paired:
        return ours, iter([Match(theirs[chosen], chosen, truth[chosen] == TRUE)])
    chosen = chosen[np.argsort(theirs[chosen], kind="stable")]
    askers, keys = np.flatnonzero(np.broadcast_to(asked, sheet.size)), theirs[chosen]
    pairs = np.cumsum(np.bincount(keys, minlength=ours.max() + 1)[ours[askers]])
    portions = np.split(askers, np.flatnonzero(np.diff(pairs // _PAIRS_AT_ONCE)) + 1)

    def paired(rows: Array) -> Match:
        first, second = runs_of(keys, ours[rows])
        slot, entry = rows[first], chosen[second]
        met = np.minimum(truth[entry], _pair_truth(sheet, aggregate, slot, entry))
        kept = np.flatnonzero(met)
        return Match(slot[kept], entry[kept], met[kept] == TRUE)

    return np.arange(sheet.size), map(paired, portions)


def keys_of(sheet: Rows, aggregate: Aggregate) -> tuple[Array, Array]:
    """A number for each row that asks and for each entry. Only equal numbers are matched."""
    entries = sheet.part(aggregate.over)
    if not aggregate.same:
        return sheet.owner, entries.owner
    if (group := aggregate.same[0]) not in entries.model.scope.facts:
        ours, theirs = sheet.group_in(group), entries.group_in(group)
        return np.where(ours < 0, theirs.max() + 1, ours), theirs
    keys = (
        join_columns([(sheet.column(name), sheet.size), (entries.column(name), entries.size)])
        for name in aggregate.same
    )
    both = numbered(np.concatenate([sheet.owner, entries.owner]), keys)
    return both[: sheet.size], both[sheet.size :]


def _pair_truth(sheet: Rows, aggregate: Aggregate, rows: Array, chosen: Array) -> Array:
    entries = sheet.part(aggregate.over)

    @cache
    def read(leaf: Node) -> Column:
        if leaf.name.startswith(THIS):
            return sheet.column(leaf.name.removeprefix(THIS)).take(rows)
        return entries.read(leaf).take(chosen)

    truths = (
        reduce(np.maximum, (test_truth(test, entries.model.scope, read) for test in each.tests))
        for each in aggregate.paired
    )
    return reduce(np.minimum, truths)


def tallied(entries: Rows, aggregate: Aggregate, slots: int, matched: Iterable[Match]) -> Tally:
    """An entry whose value or condition is unknown puts its slot in doubt."""
    values, weights = (_values(entries, node) for node in (aggregate.value, aggregate.weight))
    absent = passed_over(entries, aggregate)
    sign = 1 if aggregate.op == "least" else -1
    if aggregate.op == "latest":  # an undated entry is the oldest
        values = np.nan_to_num(values, nan=0)
    total, weight = np.full(slots, np.inf if aggregate.picks else 0.0), np.zeros(slots)
    tally = Tally(total, np.zeros(slots, bool), np.zeros(slots, bool), np.zeros(slots, np.int64))
    for slot, entry, sure in matched:
        counted = sure & ~np.isnan(values[entry] + weights[entry]) & ~absent[entry]
        tally.doubt[slot[~counted & ~absent[entry]]] = True
        slot, entry = slot[counted], entry[counted]
        tally.found[slot] = True
        if aggregate.picks:
            np.minimum.at(total, slot, sign * values[entry])
            best = sign * values[entry] == total[slot]
            slot, entry = slot[best], entry[best]
            last_wins = _worst_tie_first(entries, aggregate, entry)
            tally.pick[slot[last_wins]] = entry[last_wins]
        else:
            np.add.at(total, slot, values[entry] * weights[entry])
            np.add.at(weight, slot, weights[entry])
    if aggregate.picks:
        tally.value = sign * total
    elif aggregate.op == "mean":
        tally.found &= weight > 0
        tally.value = total / np.where(tally.found, weight, 1)
    return tally


def _worst_tie_first(entries: Rows, aggregate: Aggregate, tied: Array) -> Array | slice:
    """Of tied groups the first wins, and of tied entries the one with the least value to take.

    Groups are sorted by their keys, so neither depends on the order of the user's rows.
    """
    if not aggregate.take or entries.model.is_group:
        return slice(None, None, -1)
    order = np.broadcast_to(ranks(entries.column(aggregate.take).take(tied)), len(tied))
    return np.argsort(-order, kind="stable")


def passed_over(entries: Rows, aggregate: Aggregate) -> Array:
    """The entries to which the value that is wanted does not apply."""
    wanted = Node("fact", aggregate.take) if aggregate.op == "latest" else aggregate.value
    absent = np.zeros(entries.size, bool)
    for leaf in wanted.leaves if wanted else ():
        absent |= entries.read(leaf).void
    return absent


def _values(entries: Rows, node: Node | None) -> Array:
    """An expression for each entry; 1 without one."""
    scope = entries.model.scope
    values = evaluate(node, scope, lambda leaf: entries.read(leaf).data) if node else np.ones(1)
    return np.broadcast_to(values, entries.size)

"""The same rows with one number moved at a time, such as a typical value to its ends."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, Protocol

import numpy as np

from ..language.model import Model
from .columns import EVERYWHERE, NOWHERE, Array, Column, both, either

_FEW_ROWS = 2_000


class Shiftable(Protocol):
    """What is needed of a sheet."""

    model: Model
    size: int
    memo: dict[Any, Any]

    @property
    def extent(self) -> int: ...
    def column(self, name: str) -> Column: ...
    def given_column(self, name: str) -> Column: ...
    def assumed(self, name: str) -> Array: ...
    def shift(self, numbers: Mapping[str, Array]) -> "Shiftable": ...
    def take(self, rows: Array) -> "Shiftable": ...


def shifts(
    sheet: Shiftable, moves: Sequence[tuple[str, Array]]
) -> Iterator[tuple[Shiftable, slice]]:
    """For each move, a shifted sheet and where the rows lie on it.

    A few rows are repeated on one sheet, which for many moves is quicker than a sheet each.
    """
    if len(moves) <= 2 or not 0 < len(moves) * sheet.extent <= _FEW_ROWS:
        yield from ((sheet.shift({name: values}), slice(None)) for name, values in moves)
        return
    copies = sheet.take(np.tile(np.arange(sheet.size), len(moves)))
    places = [slice(index * sheet.size, (index + 1) * sheet.size) for index in range(len(moves))]
    moved: dict[str, Array] = {}
    for (name, values), own in zip(moves, places, strict=True):
        if name not in moved:
            moved[name] = np.broadcast_to(copies.given_column(name).data, copies.size).copy()
        moved[name][own] = values
    together = copies.shift(moved)
    yield from ((together, own) for own in places)


def at_ends(sheet: Shiftable, name: str, typical: Iterable[str]) -> Iterator[tuple[str, Column]]:
    """The fact `name` again, with each assumed `typical` fact at either end of its `spread`."""
    assumed = tuple(fact for fact in typical if sheet.assumed(fact) is not NOWHERE)
    few = 2 * len(assumed) * sheet.extent <= _FEW_ROWS
    for facts in [assumed] if few else zip(assumed):
        if (key := ("ends", facts)) not in sheet.memo:
            moves = [
                (fact, np.where(sheet.assumed(fact), end, sheet.column(fact).data))
                for fact in facts
                for end in sheet.model.facts[fact].spread or ()
            ]
            sheet.memo[key] = list(zip(moves, shifts(sheet, moves), strict=True))
        for (fact, _), (shifted, own) in sheet.memo[key]:
            yield fact, shifted.column(name).take(own)


def doubts_of(sheet: Shiftable, name: str, decided: Column) -> dict[str, Array]:
    """The rows where a decision changes at an end of an assumed value's `spread`."""
    found: dict[str, Array] = {}
    typical = _typical_behind(sheet.model).get(name) if decided.known is not NOWHERE else None
    if not typical or _shielded_by_given_facts(sheet, name, typical):
        return found
    for fact, other in at_ends(sheet, name, typical):
        changed = _without_order(decided).differs(_without_order(other))
        rows = both(both(decided.known, other.known), changed)
        if rows is not NOWHERE:
            found[fact] = either(found.get(fact, NOWHERE), rows)
    return found


def _shielded_by_given_facts(sheet: Shiftable, name: str, typical: list[str]) -> bool:
    """Whether the typical values reach this decision only through facts that the user gave."""
    if name not in sheet.model.deciders:
        return False
    moving = sheet.model.downstream(typical)
    return all(
        sheet.given_column(leaf.name).known is EVERYWHERE
        or _shielded_by_given_facts(sheet, leaf.name, typical)
        for leaf in sheet.model.leaves(name)
        if leaf.name in (typical if leaf.op == "given" else moving)
    )


@cache
def _typical_behind(model: Model) -> dict[str, list[str]]:
    """For each decision, the facts with a typical value that it may rest on."""
    typical = [n for n, fact in model.facts.items() if fact.spread and n in model.defaults]
    decisions = (name for name in model.decisions if model.facts[name].type != "number")
    return {name: [t for t in typical if name in model.downstream([t])] for name in decisions}


def _without_order(column: Column) -> Column:
    """Reduce each list to its first item and its members, as the rest of the order is moot."""
    if not column.labels or not isinstance(column.labels[0], tuple):
        return column
    gists = Column.of([*((items[:1], frozenset(items)) for items in column.labels), None], ())
    return Column(gists.data[column.data], gists.labels)

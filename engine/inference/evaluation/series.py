"""Entries that belong to rows, and the rows of a part that are made from them."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...common.messages import Message
from ..language.schema import Part
from .columns import NOWHERE, Array, Column, either, join_columns


@dataclass(frozen=True)
class Series:
    """Entries that belong to rows, such as years. `owner` is each entry's row, ascending.

    `where(entry)` is an entry's place in the user's files. If the entries are groups, `group_of`
    has the group of each member, or −1.
    """

    owner: Array
    columns: Mapping[str, Column]
    where: Callable[[int], Message | str] | None = None
    group_of: Array | None = None

    def value(self, name: str, entry: int) -> Any:
        return self.columns[name].value(entry) if name in self.columns else None

    def numbers(self, name: str) -> Array:
        data = self.columns[name].data if name in self.columns else np.nan
        return np.broadcast_to(data, len(self.owner))

    def take(self, rows: Array) -> "Series":
        owner, entries = runs_of(self.owner, rows)
        columns, where = {name: c.take(entries) for name, c in self.columns.items()}, self.where
        return Series(owner, columns, where and (lambda entry: where(int(entries[entry]))))


NO_ENTRIES = Series(np.zeros(0, np.int64), {})


def runs_of(ascending: Array, wanted: Array) -> tuple[Array, Array]:
    """Every pair of a position in `wanted` and a position in `ascending` that hold one number."""
    starts, ends = np.searchsorted(ascending, wanted), np.searchsorted(ascending, wanted, "right")
    counts = ends - starts
    first = np.repeat(np.arange(len(wanted)), counts)
    return first, np.arange(len(first)) + np.repeat(ends - np.cumsum(counts), counts)


def with_own_entries(
    series: Series,
    part: Part,
    given: Mapping[str, Column],
    size: int,
    where: Callable[[str, int], Message | str],
) -> Series:
    """The series, with one more entry for each row that gives a fact of `part.own` itself."""
    stated, has = [name for name in part.own if name in given], NOWHERE
    for name in stated:
        has = either(has, given[name].known)
    if has is NOWHERE:
        return series
    rows, count = np.flatnonzero(np.broadcast_to(has, size)), len(series.owner)
    own = {name: given[name].take(rows) for name in part.carries if name in given}
    if part.own_mark:
        own[part.own_mark] = Column.of([True], (False, True))
    owner = np.concatenate([series.owner, rows])
    order = np.argsort(owner, kind="stable")
    columns = {
        name: join_columns([(series.columns.get(name), count), (own.get(name), len(rows))])
        for name in {**series.columns, **own}
    }

    def place(entry: int) -> Message | str:
        if (earlier := int(order[entry])) < count:
            return series.where(earlier) if series.where else ""
        return next(filter(None, (where(name, int(owner[earlier])) for name in stated)), "")

    return Series(owner[order], {name: c.take(order) for name, c in columns.items()}, place)


def grouped(owner: Array, keys: Mapping[str, Column], chosen: Array, apart: Array) -> Series:
    """One entry for the `chosen` members that share an owner and every key, in the keys' order.

    A member that stands `apart` shares its group with no other.
    """
    members = np.flatnonzero(np.broadcast_to(chosen, len(owner)))
    columns = [column.take(members) for column in keys.values()]
    if apart is not NOWHERE:
        columns.append(Column(np.where(apart, np.arange(len(owner)), -1)[members].astype(float)))
    group_of = np.full(len(owner), -1)
    group_of[members] = numbered(owner[members], columns)
    sample = np.zeros(group_of.max(initial=-1) + 1, np.int64)
    sample[group_of[members]] = members
    return Series(owner[sample], {n: c.take(sample) for n, c in keys.items()}, None, group_of)


def numbered(owner: Array, keys: Iterable[Column]) -> Array:
    """0, 1, 2, … for each distinct combination of owner and keys. No value is a value too."""
    number = owner.astype(np.int64)
    varying = [ranks(key) for key in keys if len(key.data) > 1 and key.known is not NOWHERE]
    for rank in varying or [np.zeros(1, np.int64)]:
        number = np.unique(number * (rank.max() + 1) + rank, return_inverse=True)[1]
    return number


def ranks(column: Column) -> Array:
    """Each value's place among the sorted values, whatever the order of rows. No value is last."""
    if column.labels is None:
        return np.unique(column.data, return_inverse=True)[1]
    order = sorted(range(len(column.labels)), key=column.labels.__getitem__)
    return np.asarray(np.argsort([*order, len(order)])[column.data])

"""One fact's values for every row. An array of length 1 stands for all the rows alike."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..language.literals import Value
from ..language.schema import Fact

Array = NDArray[Any]

NOWHERE: Array = np.zeros(1, bool)
EVERYWHERE: Array = np.ones(1, bool)


def at(array: Array, row: int) -> Any:
    """One row's value. An array of length 1 has the same value in every row."""
    return array[row if len(array) > 1 else 0]


def rows_of(array: Array, rows: Array | slice) -> Array:
    """Some rows' values. An array of length 1 is returned as it is."""
    return array[rows] if len(array) > 1 else array


def shrink(mask: Array) -> Array:
    """`EVERYWHERE` or `NOWHERE` if the mask is the same in every row; else the mask itself.

    The result can be tested with `is`. `both`, `either` and `without` take and return such masks.
    """
    if len(mask) == 1:
        return EVERYWHERE if mask.item() else NOWHERE
    count = np.count_nonzero(mask)
    return NOWHERE if not count else EVERYWHERE if count == len(mask) else mask


def both(first: Array, second: Array) -> Array:
    """The rows that are in both masks."""
    if first is EVERYWHERE or second is NOWHERE:
        return second
    return first if second is EVERYWHERE or first is NOWHERE else shrink(first & second)


def either(first: Array, second: Array) -> Array:
    """The rows that are in at least one of the masks."""
    if first is NOWHERE or second is EVERYWHERE:
        return second
    return first if second is NOWHERE or first is EVERYWHERE else shrink(first | second)


def without(first: Array, second: Array) -> Array:
    """The rows that are in the first mask but not in the second."""
    if first is NOWHERE or second is NOWHERE:
        return first
    return (
        NOWHERE
        if second is EVERYWHERE
        else shrink(~second if first is EVERYWHERE else first & ~second)
    )


@dataclass(eq=False)
class Column:
    """Numbers (NaN: no value), or codes into `labels` (−1: no value).

    A row without a value is unknown, unless `void` says that no input could give it one.
    `void` and the other masks are shrunk. A column is never changed.
    """

    data: Array
    labels: Sequence[Any] | None = None
    void: Array = field(default_factory=lambda: NOWHERE)

    @staticmethod
    def of(values: Iterable[Any], labels: Sequence[Any] | None = None) -> "Column":
        """Numbers when `labels` is None; else codes, with new values added to the labels."""
        if labels is None:
            return Column(np.array([np.nan if v is None else v for v in values], float))
        codes = dict(zip(labels, range(len(labels)), strict=True))
        data = [-1 if v is None else codes.setdefault(v, len(codes)) for v in values]
        return Column(np.array(data, np.int32), tuple(codes))

    @cached_property
    def known(self) -> Array:
        if len(self.data) == 1:
            return NOWHERE if self.value(0) is None else EVERYWHERE
        return shrink(self.data == self.data if self.labels is None else self.data >= 0)

    @cached_property
    def unknown(self) -> Array:
        return without(EVERYWHERE, either(self.known, self.void))

    def value(self, row: int) -> Any:
        """The row's value, or None."""
        item = self.data.item(row if len(self.data) > 1 else 0)
        if self.labels is None:
            return None if item != item else item
        return None if item < 0 else self.labels[item]

    def take(self, rows: Array | slice) -> "Column":
        if len(self.data) == len(self.void) == 1:
            return self
        return Column(rows_of(self.data, rows), self.labels, shrink(rows_of(self.void, rows)))

    def only(self, mask: Array) -> "Column":
        """The same values where `mask` holds, unknown elsewhere."""
        mask = shrink(mask)
        if mask is EVERYWHERE:
            return self
        blank = np.nan if self.labels is None else -1
        if mask is NOWHERE:
            return Column(np.full(1, blank, self.data.dtype), self.labels)
        return Column(np.where(mask, self.data, blank), self.labels, shrink(self.void & mask))

    def over(self, other: "Column") -> "Column":
        """This column's values, and the other's where this has none."""
        if self.known is EVERYWHERE:
            return self
        if self.known is NOWHERE:
            return other
        if other.known is NOWHERE and other.void is NOWHERE and self.void is NOWHERE:
            return self
        labels, codes = self._recode(other)
        data = np.where(self.known, self.data, codes)
        return Column(data, labels, without(other.void, self.known))

    def voided(self, void: Array) -> "Column":
        """The same values, with `void` as the rows where the fact does not apply."""
        return self if void is self.void else Column(self.data, self.labels, void)

    def differs(self, other: "Column") -> Array:
        """The rows where the two columns disagree; a value and no value disagree."""
        return shrink((self.known | other.known) & (self.data != self._recode(other)[1]))

    def holds(self, *values: Any) -> Array:
        """The rows whose label is one of `values`."""
        return self.test([label in values for label in self.labels or ()])

    def test(self, by_label: Sequence[bool]) -> Array:
        """A mask from one answer for each label; a row with no value gets False."""
        if len(self.data) == 1:
            return np.array([(code := self.data.item()) >= 0 and by_label[code]], bool)
        if sum(by_label) == 1:
            return np.asarray(self.data == list(by_label).index(True))
        return np.array([*by_label, False]).take(self.data)

    def _recode(self, other: "Column") -> tuple[Sequence[Any] | None, Array]:
        """Labels that serve both columns, and the other's codes in them."""
        if self.labels is None or other.labels is None or self.labels == other.labels:
            return self.labels, other.data
        joined = Column.of(other.labels, self.labels)
        return joined.labels, np.append(joined.data, np.int32(-1))[other.data]


def constant(fact: Fact, value: Value | None) -> Column:
    """The same value in every row; None is unknown."""
    return Column.of([value], fact.labels)


def join_columns(parts: Sequence[tuple[Column | None, int]]) -> Column:
    """Join (column, number of rows) parts end to end. A missing part is unknown."""
    first = next(column for column, _ in parts if column is not None)
    if len(parts) == 1:
        return first
    codes = {label: code for code, label in enumerate(first.labels or ())}
    data, void = [], []
    for part, size in parts:
        column = part or first.only(NOWHERE)
        values = column.data
        if column.labels is not None:
            recoded = [codes.setdefault(label, len(codes)) for label in column.labels]
            values = np.array([*recoded, -1], np.int32)[values]
        data.append(np.broadcast_to(values, size))
        void.append(np.broadcast_to(column.void, size))
    labels = None if first.labels is None else tuple(codes)
    return Column(np.concatenate(data), labels, shrink(np.concatenate(void)))


def group_rows(digits: Iterable[tuple[Array, int]]) -> tuple[Array, Array]:
    """Group the rows that agree in every array; each holds integers below its base.

    Returns each row's group and one row of each group. Counting replaces sorting where it can.
    """
    key, span = _ONE_GROUP, 1
    for array, base in digits:
        if len(array) == 1:
            continue
        if span > 1 and span * base > _COUNTING_SPAN:
            key, sample = _renumber(key, span)
            span = len(sample)
        span *= base
        key = key.astype(np.int16 if span < 2**15 else np.int64, copy=False) * base + array
    if len(key) == 1:
        return _ONE_GROUP, _ONE_GROUP
    key, sample = _renumber(key, span)
    return key if len(sample) > 1 else _ONE_GROUP, sample


def names_holding(masks: Mapping[str, Array]) -> Column:
    """For each row, the names whose mask holds there; no value where none does."""
    group, samples = group_rows((mask, 2) for mask in masks.values())
    lists = (tuple(name for name, mask in masks.items() if at(mask, row)) for row in samples)
    return Column.of((names or None for names in lists), ()).take(group)


_ONE_GROUP: Array = np.zeros(1, np.intp)
_COUNTING_SPAN = 2**18


def _renumber(key: Array, span: int) -> tuple[Array, Array]:
    """Number the distinct keys 0, 1, 2, …, and give a sample row for each."""
    if span > 32 * len(key):
        _, sample, key = np.unique(key, return_index=True, return_inverse=True)
        return key, sample
    key = key.astype(np.intp, copy=False)
    row = np.full(span, -1, np.int32)
    row[key] = np.arange(len(key), dtype=np.int32)
    seen = np.flatnonzero(row >= 0)
    numbers = np.empty(span, np.intp)
    numbers[seen] = np.arange(len(seen))
    return numbers.take(key), row[seen]

"""Sums over trees, by pointer doubling: whole-array steps whose number grows as log(depth)."""

from functools import cached_property

import numpy as np

from ...inference.evaluation.columns import Array


class Forest:
    """`next[i]` is the row that row i drains into, or −1."""

    def __init__(self, following: Array) -> None:
        self.next = following
        self.size = len(following)
        self._jumps: list[tuple[Array, Array]] = []  # rows, and the rows 1, 2, 4, … below them
        below = following
        for _ in range(self.size.bit_length()):
            rows = np.flatnonzero(below >= 0)
            if not len(rows):
                break
            self._jumps.append((rows, below[rows]))
            below = np.where(below >= 0, below[below], -1)
        self.in_loops: Array = np.unique(below[below >= 0])

    def gather(self, values: Array, combine: np.ufunc = np.add) -> Array:
        """Each row's value combined with those of all the rows upstream of it."""
        result = np.array(np.broadcast_to(values, self.size), float)
        with np.errstate(invalid="ignore"):
            for rows, below in self._jumps:
                combine.at(result, below, result[rows])
        return result

    def along(self, values: Array) -> Array:
        """Each row's value added to those of all the rows downstream of it."""
        result = np.array(np.broadcast_to(values, self.size), float)
        for rows, below in self._jumps:
            result[rows] += result[below]
        return result

    def nearest_below(self, marked: Array) -> Array:
        """The first marked row strictly downstream of each row, or −1."""
        found = self.next.copy()
        for _ in self._jumps:
            rows = np.flatnonzero((found >= 0) & ~marked[found])
            found[rows] = found[found[rows]]
        return found

    @cached_property
    def root(self) -> Array:
        below = self.nearest_below(self.next < 0)
        return np.where(below >= 0, below, np.arange(self.size))

    @cached_property
    def upstream_first(self) -> Array:
        return np.argsort(-self.along(np.ones(1)), kind="stable")

    @cached_property
    def inflows(self) -> Array:
        """How many rows drain straight into each row."""
        return np.bincount(self.next[self.next >= 0], minlength=self.size)

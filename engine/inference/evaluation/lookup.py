"""Reading a value from a table.

`linear` interpolates and `nearest` takes the nearest column (the lower on a tie). With `up_to` a
column covers the values up to and including its `x`; with `from`, those from its `x` on.
Past either end, the end column is used.
"""

import itertools
from collections.abc import Sequence

import numpy as np

from ...common.numbers import TOLERANCE
from ..language.schema import Table
from .columns import EVERYWHERE, NOWHERE, Array, both, shrink


def look_up(table: Table, x: Array, choosers: Sequence[tuple[Array, tuple[str, ...]]]) -> Array:
    """`choosers` are the codes and labels that pick the row and the method, where they vary."""
    x = np.broadcast_to(x, max(len(x), *(len(codes) for codes, _ in choosers), 1))
    result = np.full(len(x), np.nan)
    for picks in itertools.product(*(range(len(labels)) for _, labels in choosers)):
        chosen, names = EVERYWHERE, []
        for pick, (codes, labels) in zip(picks, choosers, strict=True):
            chosen = both(chosen, shrink(codes == pick))
            names.append(labels[pick])
        if chosen is not NOWHERE:
            rows = slice(None) if chosen is EVERYWHERE else np.flatnonzero(chosen)
            cells, method = row_and_method(table, names)
            if method == "linear":
                result[rows] = np.interp(x[rows], table.x, cells)
            else:
                found = np.take(cells, column_index(table, method, x[rows]))
                result[rows] = np.where(np.isnan(x[rows]), np.nan, found)
    return result


def row_and_method(table: Table, picks: Sequence[str]) -> tuple[list[float], str]:
    cells = table.rows[picks[0]] if table.rows else table.y
    return cells, picks[-1] if table.lookup_reading else table.lookup


def column_index(table: Table, method: str, x: Array) -> Array:
    """The column that a method without interpolation takes."""
    edges = np.asarray(table.x)
    if method == "from":
        edges = edges[1:]
        return np.searchsorted(edges - np.abs(edges) * TOLERANCE, x)
    edges = (edges[:-1] + edges[1:]) / 2 if method == "nearest" else edges[:-1]
    return np.searchsorted(edges + np.abs(edges) * TOLERANCE, x)


def columns_used(table: Table, method: str, x: float) -> list[int]:
    """The one or two columns behind a value."""
    if method != "linear":
        return [int(column_index(table, method, np.array([x]))[0])]
    around = (int(column_index(table, side, np.array([x]))[0]) for side in ("from", "up_to"))
    return sorted(set(around))


def past_end(table: Table, x: Array) -> Array:
    """The rows whose argument lies outside the table."""
    low, high = table.x[0], table.x[-1]
    outside = (x < low - abs(low) * TOLERANCE) | (x > high + abs(high) * TOLERANCE)
    return np.asarray(outside & (not table.open_ended))

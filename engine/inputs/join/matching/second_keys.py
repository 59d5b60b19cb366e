"""Columns that tell a line beside its id, such as an inventory number, and that tables share."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from ...notation.line_names import Names
from ...notation.spelling import fold
from ..source_table import SourceTable


@dataclass
class SharedKey:
    """A table's column of keys: by row, its `cells` and the items that have the same."""

    cells: pl.Series
    items: list[list[int]]
    keyed: set[int]  # the items that have any such key
    binding: bool  # whether another value means another pipe


def shared_key(
    source: SourceTable, listed: Sequence[SourceTable], names: Names
) -> SharedKey | None:
    """The first of a table's keys that the `listed` tables have too, unless it is all their id."""
    for key, cells in source.keys.items():
        holders = [each for each in listed if key in each.keys]
        is_id = cells is source.ids
        if not holders or (
            all(each.keys[key] is each.ids for each in holders)
            and (is_id or key not in source.second_keys)
        ):
            continue
        index: dict[str, dict[int, None]] = {}
        for holder in holders:
            for value, item in zip(holder.keys[key], holder.rows.tolist(), strict=True):
                if value and item >= 0:
                    index.setdefault(names.key(value), {})[item] = None
        fitting = {value: list(index.get(names.key(value), ())) for value in cells.unique()}
        keyed = {item for each in index.values() for item in each}
        if keyed:
            items = [fitting[value] for value in cells]
            return SharedKey(cells, items, keyed, key in source.second_keys)
    return None


def adopt_unread_key(source: SourceTable, listed: Sequence[SourceTable]) -> str:
    """A table that names no line takes an unread column of codes that a list has too.

    Returns its title. The list must have each code once, and most of the table's among them.
    """
    for column in source.unread:
        own = column.cells.str.strip_chars().fill_null("")
        codes = own.filter(own != "")
        if not codes.str.contains(r"\d").all() or codes.str.contains(r"^\d+[.,]\d+$").any():
            continue
        if not (codes.str.contains(r"\p{L}").all() or column.title in source.numbered):
            continue
        for holder in listed:
            for other in (c for c in holder.unread if fold(c.title) == fold(column.title)):
                theirs = other.cells.str.strip_chars()
                hits = codes.is_in(theirs.drop_nulls().to_list()).sum()
                if theirs.drop_nulls().is_unique().all() and 2 * hits > len(codes):
                    key = fold(column.title)
                    source.ids = source.keys[key] = own
                    holder.keys[key] = theirs.fill_null("")
                    return column.title
    return ""

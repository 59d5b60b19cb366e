"""Whether the day or the month comes first in the dates of a table, and of a folder."""

from dataclasses import dataclass, field

import polars as pl

from ..layout.raw_table import RawTable

_DATE = r"^\s*(?<first>\d\d?)(?<mark>[./-])(?<second>\d\d?)[./-](?:\d\d|\d{4})(?:\s|г|$)"
_MONTHS, _DAYS = 12, 31
_TRIED = 20  # cells, to tell whether a column holds dates


@dataclass
class DateOrders:
    """`shown` has True if a date such as 25/03/2024 was seen, and False for 03/25/2024.

    `doubtful` is true if one such as 04/05/2024 was. With dots, the day is first unless shown not.
    """

    shown: set[bool] = field(default_factory=set)
    doubtful: bool = False

    @property
    def day_first(self) -> bool | None:
        return next(iter(self.shown)) if len(self.shown) == 1 else None

    def add(self, cells: pl.Series) -> "DateOrders":
        if not cells.drop_nulls().head(_TRIED).str.contains(_DATE).any():
            return self
        for first, mark, second in cells.unique().str.extract_groups(_DATE).struct.unnest().rows():
            low, high = sorted((int(first or 0), int(second or 0)))
            if 0 < low <= _MONTHS < high <= _DAYS:
                self.shown.add(int(first) == high)
            self.doubtful |= 0 < low < high <= _MONTHS and mark != "."
        return self


def orders_in(table: RawTable) -> DateOrders:
    orders = DateOrders()
    for column in table.columns:
        orders.add(column.cells)
    return orders


def day_first_in(table: RawTable) -> bool | None:
    """By the table's own dates, or else by those of its folder."""
    orders = orders_in(table)
    return table.day_first if orders.doubtful and not orders.shown else orders.day_first


def folders_order(tables: list[RawTable]) -> bool | None:
    """The one order that the tables show, if some of them need it."""
    found = [orders_in(table) for table in tables] if len(tables) > 1 else []
    needed = any(each.doubtful and not each.shown for each in found)
    return DateOrders(set().union(*(each.shown for each in found))).day_first if needed else None

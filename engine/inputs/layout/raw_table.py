"""A table whose header has been read, and whose cells are still text."""

import dataclasses
import datetime
from collections.abc import Callable
from dataclasses import dataclass, field

import polars as pl

from ...common.messages import Message
from ...inference.evaluation.columns import Array
from ..notation.headers import Header


@dataclass(eq=False)
class RawColumn:
    title: str
    header: Header | None
    cells: pl.Series
    position: str = ""  # round the pipe, where several columns give the measured wall
    tiers: tuple[str, ...] = ()  # the cells of its header, from the top down
    preset: bool = False  # the profile of a known export has fixed its header


@dataclass
class RawTable:
    """Rows of text. `where(row)` is a row's place; `faults` refuse whole rows."""

    name: str
    columns: list[RawColumn]
    size: int
    where: Callable[[int], Message | str]
    delimiter: str = ""
    faults: list[tuple[int, Message]] = field(default_factory=list)
    keyed: bool = False  # from mappings, where two keys for one fact may serve different rows
    numbers: Array | None = None  # the rows' numbers in a file
    file: str = ""
    sheet: str = ""
    groups: pl.Series | None = None  # the heading that each row stands under, such as "Куст 5"
    unfolded: bool = False  # it had months across, so one row of the file is several here
    day: datetime.date | None = None  # the start of the period that its title names
    day_first: bool | None = None  # in dates such as 01/02/2024, where other tables settle it

    def columns_of(self, *facts: str) -> list[RawColumn]:
        """The columns that give one of these facts."""
        return [column for column in self.columns if column.header and column.header.fact in facts]

    def take(self, rows: list[int]) -> "RawTable":
        position = {row: index for index, row in enumerate(rows)}
        return dataclasses.replace(
            self,
            columns=[dataclasses.replace(c, cells=c.cells.gather(rows)) for c in self.columns],
            size=len(rows),
            groups=None if self.groups is None else self.groups.gather(rows),
            numbers=None if self.numbers is None else self.numbers[rows],
            where=lambda index: self.where(rows[index]),
            faults=[(position[row], cause) for row, cause in self.faults if row in position],
        )

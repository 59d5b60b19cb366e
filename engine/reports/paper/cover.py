"""The first page of a report: what a chief engineer reads and signs."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

Cell = str | float | datetime.date | None


@dataclass(frozen=True)
class Table:
    """`widths` are the columns' shares of the page. A row's mark is an urgency, for its colour.

    Numbers are shown as they are, so round them first.
    """

    title: str
    header: Sequence[str]
    widths: Sequence[int]
    rows: Sequence[Sequence[Cell]]
    marks: Sequence[str] = ()
    note: str = ""

    def is_numeric(self, column: int) -> bool:
        return all(isinstance(row[column], float | int | None) for row in self.rows[:50])


@dataclass(frozen=True)
class Cover:
    """The signatures follow the `tables`, so keep those to a page where that can be done.

    `particulars` name the field and the date. `alerts` stand above everything else.
    """

    title: str
    particulars: Sequence[tuple[str, Cell]]
    tables: Sequence[Table]
    alerts: Sequence[str] = ()
    remarks: Sequence[str] = ()


SIGNERS = ("cover.prepared", "cover.checked", "cover.approved")
BLANKS = ("cover.signature", "cover.full_name", "cover.signed_on")

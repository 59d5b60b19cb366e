"""Whether a thickness is a reading, the nominal wall or the limit, where its title does not say."""

from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from ...common.messages import Message
from ...rulebook.records import records_of
from ...rulebook.vocabulary import ID
from ..layout.raw_table import RawColumn
from ..notation.headers import Header
from .cells import CellReader
from .scalars import OUTER

MEASURED = "measured_wall_mm"
_DATES = ("date", "measured_on")
_BARE, _LEAST, _T_MIN = "wall", "least_wall", "t_min"  # terms of the vocabulary


def settle_walls(
    columns: list[RawColumn], cells: CellReader
) -> Iterator[tuple[int, Header | Message]]:
    """The columns that are something else than their titles say, or why they must be asked."""
    read = {index: column.header for index, column in enumerate(columns) if column.header}
    given = {header.fact for header in read.values()}
    measured = any(h.fact == MEASURED and h.term not in (_LEAST, _T_MIN) for h in read.values())
    for index, header in read.items() if measured else ():
        if header.term == _T_MIN or (header.term == _LEAST and given.isdisjoint(_DATES)):
            yield index, Message("columns.reading_or_limit")
    rules = records_of(cells.book)
    if cells.headers.series != "surveys" or given.intersection((MEASURED, *rules.depths)):
        return
    unread = (cells.headers.parse(column.title) for column in columns if not column.header)
    if any(each.safety and each.notions & {"thickness", "wall", "depth"} for each in unread):
        return  # that one may be the reading
    of_pipe = given.intersection(rules.nominal_beside)
    for index, header in read.items():
        if header.term == _BARE and (not of_pipe or _varies(columns[index], columns)):
            yield index, replace(header, fact=MEASURED)
        elif header.term == _BARE and ("point" in given or of_pipe == {OUTER}):
            yield index, Message("columns.reading_or_nominal")


def _varies(wall: RawColumn, columns: list[RawColumn]) -> bool:
    """Whether one line of one diameter has several thicknesses, not all of them whole."""
    same = [c.cells for c in columns if c.header and c.header.fact in (ID, "from", "to", OUTER)]
    frame = pl.DataFrame({str(n): cells for n, cells in enumerate([wall.cells, *same])})
    distinct = frame.drop_nulls("0").unique()
    lines = distinct.drop("0").n_unique() if same else 1
    return lines < len(distinct) and distinct["0"].str.contains(r"[.,]\d*[1-9]").any()

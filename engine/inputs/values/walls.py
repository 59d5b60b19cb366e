"""Whether a thickness is a reading, the nominal wall or the limit, where its title does not say."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import polars as pl

from ...common.messages import Message
from ...inference.evaluation.columns import Column
from ...rulebook.records import records_of
from ...rulebook.vocabulary import ID
from ..layout.raw_table import RawColumn
from ..notation.headers import Header
from .cells import CellReader
from .scalars import OUTER, WALL

MEASURED = "measured_wall_mm"
DEPTHS = ("defect_depth_mm", "defect_depth_pct")
JOINT = "joint_wall"  # the term of a listing's nominal wall, which varies from joint to joint
_DATES = ("date", "measured_on")
_BARE, LEAST, _T_MIN = "wall", "least_wall", "t_min"  # terms of the vocabulary


def settle_walls(
    columns: list[RawColumn], cells: CellReader
) -> Iterator[tuple[int, Header | Message]]:
    """The columns that are something else than their titles say, or why they must be asked."""
    read = {index: column.header for index, column in enumerate(columns) if column.header}
    given = {header.fact for header in read.values()}
    measured = any(h.fact == MEASURED and h.term not in (LEAST, _T_MIN) for h in read.values())
    for index, header in read.items() if measured else ():
        if header.term == _T_MIN or (header.term == LEAST and given.isdisjoint(_DATES)):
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


def take_joint_walls(columns: dict[str, Column], ids: pl.Series) -> None:
    """In a listing, a depth is of its own joint's wall. The line's wall is the commonest."""
    wall = columns[WALL].data
    blank = Column(np.full(len(wall), np.nan))
    in_mm, in_per_cent = (columns.get(name, blank).data for name in DEPTHS)
    left = np.maximum(wall - np.fmax(in_mm, wall * in_per_cent / 100), 0).round(9)
    columns[MEASURED] = Column(np.fmin(columns.get(MEASURED, blank).data, left))
    for name in columns.keys() & DEPTHS:
        columns[name] = columns[name].only(np.isnan(wall))
        if not columns[name].known.any():
            del columns[name]
    walls = pl.DataFrame({"id": ids, "wall": wall}).fill_nan(None)
    commonest = walls.select(pl.col("wall").drop_nulls().mode().min().over("id")).to_series()
    columns[f"{JOINT}_mm"], columns[WALL] = columns[WALL], Column(commonest.to_numpy())

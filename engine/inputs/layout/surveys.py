"""Wall surveys, which name a line once for all its points."""

import polars as pl

from ...rulebook.vocabulary import ID
from ..case import Case
from ..formats.grid import Grid, short
from ..notation.headers import Headers
from .clock import MEASURED
from .naming import read_title
from .raw_table import RawColumn, RawTable

_NAMES = (ID, "from", "to")
_POINT = "point"


def is_survey(table: RawTable) -> bool:
    return any(column.position or _fact(column) == _POINT for column in table.columns)


def _fact(column: RawColumn) -> str:
    return column.header.fact if column.header else ""


def fill_names(table: RawTable, headers: Headers) -> RawTable:
    """A line's name and the date hold for the rows under them, where those are blank."""
    names = [column for column in table.columns if _fact(column) in _NAMES]
    if not names:
        return table
    named = pl.select(pl.any_horizontal(c.cells.is_not_null() for c in names)).to_series()
    if table.groups is not None:
        named |= table.groups.ne_missing(table.groups.shift())
    source = pl.select(pl.when(named).then(pl.int_range(table.size)).forward_fill()).to_series()
    others = [
        column.cells.is_not_null()
        for column in table.columns
        if not any(column is n for n in names)
    ]
    for column in names:
        column.cells = column.cells.gather(source)
        if _fact(column) == ID and table.groups is not None:  # the name stands across the table
            column.cells = column.cells.fill_null(table.groups)
    line = pl.struct(str(index) for index in range(len(names))).rle_id()
    frame = pl.DataFrame({str(index): column.cells for index, column in enumerate(names)})
    for column in table.columns:
        if (fact := headers.facts.get(_fact(column))) and fact.type == "date":
            column.cells = _fill_date(frame.select(line=line, named=named, date=column.cells))
    # A row with only a name heads the rows that took it.
    heads = ~pl.select(pl.any_horizontal(others)).to_series() & ~named.shift(-1, fill_value=True)
    return table.take((~heads).arg_true().to_list()) if heads.any() else table


def _fill_date(rows: pl.DataFrame) -> pl.Series:
    """A line's only date holds for the rows under it.

    A row that names its line itself stays undated, unless the whole table dates only first rows.
    """
    date, first = pl.col("date"), pl.col("line").is_first_distinct()
    habit = (date.is_not_null() == first).all() & (date.null_count() > 1)
    takes = (date.count().over("line") == 1) & (habit | ~pl.col("named"))
    filled = pl.when(takes).then(date.forward_fill().over("line")).otherwise(date)
    return rows.select(filled).to_series() if rows["date"].null_count() else rows["date"]


def add_preamble(table: RawTable, above: Grid, headers: Headers, case: Case) -> None:
    """A protocol of one line says "Трубопровод: …" and "Дата: …" over its table."""
    own = {_fact(column) for column in table.columns} | {MEASURED}
    if own.intersection(_NAMES):
        return
    found: dict[str, RawColumn] = {}
    for row in above.head():
        cells = [part.strip() for cell in row for part in cell.split(": ", 1) if part.strip()]
        while len(cells) > 1:
            title = cells.pop(0).removesuffix(":")
            header = read_title(title, "", headers)
            if header and header.fact not in own and not cells[0].endswith(":"):
                column = RawColumn(
                    title, header, pl.Series([cells.pop(0)] * table.size, dtype=pl.String)
                )
                rival = found.setdefault(header.fact, column).header
                if rival and header.rank < rival.rank:
                    found[header.fact] = column
    if ID in found:
        table.columns[:0] = found.values()
        titles = [f"«{column.title}»" for column in found.values()]
        case.note("preamble", "formats.preamble", table=short(table.name), titles=titles)

"""A wall takes the date of its own group of columns, where a table has several surveys a row."""

from dataclasses import replace

import numpy as np

from .cells import CellReader
from .column_use import ColumnUse
from .walls import DEPTHS, MEASURED

DATE, MEASURED_ON = "date", "measured_on"
_READINGS = (MEASURED, *DEPTHS)


def choose_dates(uses: list[ColumnUse], cells: CellReader) -> None:
    """Leave out the dates of groups that hold no reading."""
    groups = {use.group for use in uses if use.fact in _READINGS}
    if not groups or "" in groups or MEASURED_ON not in cells.facts:
        return
    fact = DATE if cells.headers.series == "surveys" else MEASURED_ON
    dates = [use for use in uses if use.fact in (DATE, MEASURED_ON)]
    own = [use for use in dates if use.group in groups]
    for use in own:
        use.header = use.header and replace(use.header, fact=fact)
    # A group such as "Толщина стенки" only gathers the readings of one survey.
    of_surveys = all("survey" in cells.headers.parse(group).notions for group in groups)
    for use in dates:
        if use not in own and use.fact == fact and (own or (of_surveys and use.group)):
            use.leave("unused")


def date_least_wall(uses: list[ColumnUse]) -> None:
    """In each row, only the group with the least wall keeps its date."""
    walls = [use for use in uses if MEASURED in use.values]
    if len({use.group for use in walls}) < 2:
        return
    least = np.fmin.reduce([use.values[MEASURED].data for use in walls])
    for use in (use for use in uses if use.fact in (DATE, MEASURED_ON) and use.group):
        own = [wall.values[MEASURED].data == least for wall in walls if wall.group == use.group]
        if own and use.fact in use.values:
            counts = np.logical_or.reduce([*own, np.isnan(least)])
            use.values[use.fact] = use.values[use.fact].only(counts)

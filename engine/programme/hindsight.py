"""A case as it was known before a day."""

import datetime
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ..assessment.evidence import FAILURES
from ..assessment.field.learning import SEGMENT
from ..common.numbers import DAYS_A_YEAR
from ..inference.evaluation.columns import NOWHERE, Array, Column
from ..inference.evaluation.sheet import Series
from ..inputs.case import Case, Items, Places

_AGE, _LAID = "years_in_service", "commissioned"
_SURVEY = ("measured_wall_mm", "measured_on")
_NEEDED = ("length_m", _LAID)  # to score a line at all


def known_before(
    case: Case, cut: datetime.date, today: datetime.date, timeless: Collection[str]
) -> tuple[Case, list[str]]:
    """The case without what is dated from the cut on, or is undated and not `timeless`.

    With it come the names of the facts and series that lost undated values.
    """
    day, items = cut.toordinal(), {}
    defaults = dict(case.defaults)
    if isinstance(age := defaults.pop(_AGE, None), float):
        defaults.setdefault(_LAID, float(round(today.toordinal() - DAYS_A_YEAR * age)))
    hidden = [name for name in defaults if name not in timeless]
    for kind, each in case.items.items():
        columns, series, cited = {}, {}, dict(each.cited)
        for name, column in _dated_by_laying(each, today).items():
            kept = _kept_rows(each, name, day, timeless, case.places)
            if kept.any():
                columns[name] = column.only(kept)
            if kind == SEGMENT and (column.known & ~kept).any():
                hidden.append(name)
        for name, own in each.series.items():
            dates = own.numbers("date")
            entries = np.flatnonzero(~(dates >= day) if name in timeless else dates < day)
            series[name] = Series(
                own.owner[entries], {n: c.take(entries) for n, c in own.columns.items()}
            )
            cited |= {name: cited[name][entries]} if name in cited else {}
            if name not in timeless and np.isnan(dates).any():
                hidden.append(name)
        items[kind] = replace(each, columns=columns, series=series, cited=cited)
    defaults = {name: value for name, value in defaults.items() if name in timeless}
    return replace(case, items=items, defaults=defaults, as_of=cut), list(dict.fromkeys(hidden))


def _dated_by_laying(items: Items, today: datetime.date) -> dict[str, Column]:
    """The columns, with an age turned into the day of commissioning."""
    columns = dict(items.columns)
    if items.kind == SEGMENT and (age := columns.pop(_AGE, None)):
        laid = Column(np.round(today.toordinal() - DAYS_A_YEAR * age.data))
        columns[_LAID] = columns.get(_LAID, laid).over(laid)
    return columns


def _kept_rows(
    items: Items, name: str, day: int, timeless: Collection[str], places: Places
) -> Array:
    if name in _SURVEY and "measured_on" in items.columns:
        return np.asarray(items.columns["measured_on"].data < day)
    if name not in timeless:
        return NOWHERE
    if name in _NEEDED or not {name, FAILURES} <= items.cited.keys():
        return ~NOWHERE
    # That a line's steel is known from the failure log alone tells that the line fails.
    codes = items.cited[name]
    tables = np.array([places.locate(code)[0] for code in codes.tolist()])
    return np.isin(tables, tables[~np.isin(codes, items.cited[FAILURES])])

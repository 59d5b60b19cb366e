"""A case as it was known before a day."""

import datetime
from dataclasses import replace

import numpy as np

from ..assessment.evidence import COUPONS, FAILURES
from ..assessment.field.failure_log import YEAR
from ..assessment.field.learning import SEGMENT
from ..inference.evaluation.columns import Column
from ..inference.evaluation.sheet import Series
from ..inputs.case import Case, Items
from ..rulebook.methods.surveys import SURVEYS

# A register's undated word on a line's state may rest on what happened after the cut.
_HINDSIGHT = ("failure_count", "failures_per_year", "status", "observed_rate_mm_y")
_WALL, _AGE = "measured_wall_mm", "years_in_service"


def known_before(case: Case, cut: datetime.date, today: datetime.date) -> Case:
    """The case without what is dated from the cut on, or may be."""
    day = cut.toordinal()
    defaults = {n: v for n, v in case.defaults.items() if n not in (*_HINDSIGHT, _WALL, _AGE)}
    if isinstance(age := case.defaults.get(_AGE), float):
        defaults.setdefault("commissioned", float(round(today.toordinal() - YEAR * age)))
    items = {}
    for kind, each in case.items.items():
        series = {name: _entries_before(name, own, day) for name, own in each.series.items()}
        columns = _columns_before(each, day, today) if kind == SEGMENT else each.columns
        items[kind] = replace(each, columns=columns, series=series)
    return replace(case, items=items, defaults=defaults, as_of=cut)


def _entries_before(name: str, series: Series, day: int) -> Series:
    dates = series.numbers("date")
    kept = np.flatnonzero(dates < day if name in (FAILURES, SURVEYS, COUPONS) else ~(dates >= day))
    return Series(series.owner[kept], {n: c.take(kept) for n, c in series.columns.items()})


def _columns_before(items: Items, day: int, today: datetime.date) -> dict[str, Column]:
    columns = {name: column for name, column in items.columns.items() if name not in _HINDSIGHT}
    measured = columns["measured_on"].data < day if "measured_on" in columns else np.zeros(1, bool)
    for name in columns.keys() & {_WALL, "measured_on"}:
        columns[name] = columns[name].only(measured)
    if age := columns.pop(_AGE, None):
        laid = Column(np.round(today.toordinal() - YEAR * age.data))
        columns["commissioned"] = columns.get("commissioned", laid).over(laid)
    return columns

"""Wall readings typed as a list, which become a survey of the item."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..assessment.evidence import SURVEYS
from ..inference.evaluation.columns import Column, join_columns
from ..inference.evaluation.sheet import Series
from ..inputs.case import Case

WALL = "measured_wall_mm"
_BETWEEN = re.compile(r"\s*;\s*|,\s+|(?<=\d)\s+(?=\d)")


def split_readings(line: str) -> list[str]:
    """The parts of "5,8 5,6 4,1" or "5.8, 5.6, 4.1"; a unit at the end holds for them all."""
    parts = [part for part in _BETWEEN.split(line.strip()) if part]
    unit = re.sub(r"^[\d.,\s]+", "", parts[-1]) if parts else ""
    return [f"{part} {unit}".strip() if part[-1].isdigit() else part for part in parts]


def with_readings(case: Case, kind: str, row: int, walls: Sequence[float]) -> Case:
    """Add typed readings, replacing the item's earlier ones that have no date and no point."""
    items = case.items[kind]
    old = items.series.get(SURVEYS) or Series(np.zeros(0, np.int64), {})
    kept = np.array(
        [
            entry
            for entry, owner in enumerate(old.owner.tolist())
            if owner != row or old.value("date", entry) or old.value("point", entry)
        ],
        np.int64,
    )
    if not walls and len(kept) == len(old.owner):
        return case
    owner = np.append(old.owner[kept], np.full(len(walls), row))
    order, new, columns = np.argsort(owner, kind="stable"), {WALL: Column.of(walls)}, {}
    for name in {**old.columns, **new}:
        before = old.columns[name].take(kept) if name in old.columns else None
        joined = join_columns([(before, len(kept)), (new.get(name), len(walls))])
        columns[name] = joined.take(order)
    series = {**items.series, SURVEYS: Series(owner[order], columns)}
    return replace(case, items={**case.items, kind: replace(items, series=series)})

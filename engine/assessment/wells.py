"""Each pad's wells, best first (RD 39-0147323-339-89-R, Appendix 4 §3.7)."""

from collections.abc import Sequence

import numpy as np

from ..inference.evaluation.columns import Array, Column
from ..inference.evaluation.sheet import Sheet
from .given_values import GivenValues


def named_pads(wells: Sheet) -> list[str]:
    """The pads that the wells name."""
    return list(dict.fromkeys(filter(None, (wells.value("pad", row) for row in range(wells.size)))))


def rank_wells(
    wells: Sheet, well_ids: Sequence[str], refused: Array, pads: GivenValues, pad_ids: Sequence[str]
) -> None:
    """Give each pad its wells in order: by rank, then serviceable first, then by water cut."""
    rank, usable = wells.numbers("well_rank"), wells.numbers("usable_for_injection")
    sure = np.broadcast_to(wells.column("serviceable").holds(True), wells.size)
    order = np.lexsort((-wells.numbers("water_cut_pct"), ~sure, rank))
    by_pad: dict[str | None, list[int]] = {}
    for row in order.tolist():
        by_pad.setdefault(wells.value("pad", row), []).append(row)
    own = [by_pad.get(pad, []) for pad in pad_ids]
    good = [[row for row in rows if usable[row] == 1 and not refused[row]] for rows in own]
    open_ = [[row for row in rows if usable[row] < 0 or refused[row]] for rows in own]
    has = np.array([bool(rows) for rows in own])
    supplied = {
        "well_count": Column.of(map(len, own)),
        "usable_well_count": Column.of(map(len, good)),
        "usable_wells": Column.of((tuple(well_ids[row] for row in rows) for rows in good), ()),
        "unranked_wells": Column.of((tuple(well_ids[row] for row in rows) for rows in open_), ()),
        "best_well": Column.of((well_ids[rows[0]] if rows else None for rows in good), ()),
        "best_well_rank": Column.of(rank[rows[0]] if rows else None for rows in good),
    }
    pads.supply(
        {n: c.only(has) for n, c in supplied.items()}, "explain.from_wells", "rd339:app4.3.7"
    )

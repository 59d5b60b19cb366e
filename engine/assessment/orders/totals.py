"""How much there is of each kind of work, over all the items."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...inference.evaluation.columns import Array
from ...inference.evaluation.sheet import Sheet
from ...rulebook.costs import reagent_currency
from ..assessment import Assessment
from ..results import ACTION, OVERRIDE
from ..summary import REPAIR
from .order import MEASURE

INHIBIT, INHIBIT_IF_IT_PAYS = "inhibit", "inhibit_if_it_pays"
_COSTS = {
    "replace": "stretch_cost",
    REPAIR: "digs_cost",
    MEASURE: "survey_cost",
    INHIBIT: "reagent_cost_per_y",
    INHIBIT_IF_IT_PAYS: "reagent_cost_per_y",
}


@dataclass
class Sum:
    """A total over the `count` items that have the figure."""

    value: float = 0
    count: int = 0

    def add(self, sheet: Sheet, name: str, rows: Array) -> None:
        if name in sheet.model.facts:
            values = sheet.numbers(name)[rows]
            self.value += float(np.nansum(values))
            self.count += int(np.count_nonzero(~np.isnan(values)))


@dataclass
class Total:
    """`work` is an action, or inhibition. An inhibited segment also counts under its action."""

    kind: str
    work: str
    count: int
    metres: Sum
    cost: Sum
    tonnes: Sum


def totals(assessment: Assessment) -> list[Total]:
    """The work that occurs, the gravest first."""
    found: dict[tuple[str, str], Total] = {}
    for kind in assessment.groups:
        if ACTION not in assessment.book.models[kind].facts:
            continue
        for sheet in (batch.sheet for batch in assessment.batches(kind)):
            for work, mask in _work(sheet):
                if len(rows := np.flatnonzero(np.broadcast_to(mask, sheet.size))):
                    total = found.setdefault(
                        (kind, work), Total(kind, work, 0, Sum(), Sum(), Sum())
                    )
                    total.count += len(rows)
                    stretch = _stretches(sheet)[rows] & (work == "replace")
                    total.metres.add(sheet, "work_length_m", rows[stretch])
                    total.metres.add(sheet, "length_m", rows[~stretch])
                    inhibits = work in (INHIBIT, INHIBIT_IF_IT_PAYS)
                    if not inhibits or reagent_currency(assessment.book):
                        total.cost.add(sheet, _COSTS.get(work, ""), rows)
                    if inhibits:
                        total.tonnes.add(sheet, "reagent_t_y", rows)
    order = [*assessment.book.facts[ACTION].choices, INHIBIT, INHIBIT_IF_IT_PAYS]
    return sorted(found.values(), key=lambda total: order.index(total.work))


def _stretches(sheet: Sheet) -> Array:
    """Marks the lines of which only a stretch is to be replaced."""
    if "work_from_m" not in sheet.model.facts:
        return np.zeros(sheet.size, bool)
    return np.asarray(~np.isnan(sheet.numbers("work_from_m")))


def _work(sheet: Sheet) -> Iterator[tuple[str, Array]]:
    facts = sheet.model.facts
    rows = {name: sheet.column(ACTION).holds(name) for name in facts[ACTION].choices}
    yield from rows.items()
    if "needs_inhibitor" in facts:
        needed = sheet.column("needs_inhibitor").holds(True) & ~rows["replace"]
        needed = needed & ~sheet.column(OVERRIDE).holds("watch", "sound")
        optional = sheet.column("inhibition").holds("if_economic", "review")
        # A line that is seen to wear fast must be protected, whether or not that pays.
        optional = optional & ~sheet.column("wears_fast").holds(True)
        yield INHIBIT, needed & ~optional
        yield INHIBIT_IF_IT_PAYS, needed & optional

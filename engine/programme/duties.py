"""The work that the lines are owed, in the order in which it is funded."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..inference.evaluation.columns import Array
from .lines import Lines
from .work import CLAMP, DOSING, DUE, INHIBIT, MEASURE, REJECTED, REPAIR, REPLACE, Work, known


@dataclass(frozen=True)
class Duties:
    """Each of `works` as it stands when it is funded. The arrays have an entry for each.

    Work without a price costs 0 here. `losing` marks dosing that nothing orders, and that costs
    more than it averts.
    """

    works: list[Work]
    line: Array
    step: Array
    cost: Array
    benefit: Array
    priced: Array
    losing: Array

    @property
    def rejected(self) -> Array:
        return np.asarray(self.step == REJECTED)


def duties_of(lines: Lines) -> Duties:
    works = [*_rejected(lines), *_surveys(lines), *_clamps(lines), *_dosing(lines)]
    line = np.array([work.line for work in works], int)
    step = np.array([work.step for work in works], str)
    cost = np.array([work.cost or 0 for work in works], float)
    losing = lines.holds("dosing_duty", "running")[line] & (step == DOSING)
    losing &= lines.terms.loses(cost, lines["dosing_benefit"][line])
    benefit = np.array([work.benefit for work in works], float)
    priced = np.array([work.priced for work in works], bool)
    return Duties(works, line, step, cost, benefit, priced, losing)


def measuring_order(lines: Lines) -> Array:
    """Lines by the day of their inspection, and on one day the fastest first."""
    return np.lexsort((-lines["measuring_rate_mm_y"], lines["inspect_by"]))


def _among(order: Array, marked: Array) -> list[int]:
    return list(order[marked[order]].tolist())


def _rejected(lines: Lines) -> Iterator[Work]:
    """By danger. A repairable pipe is replaced if that is no dearer, or the repair has no price."""
    new, mended = lines["stretch_cost"], lines["digs_cost"]
    reparable = lines.owed(REPAIR)
    repaired = reparable & ((mended < new) | np.isnan(new) | lines.decided(REPAIR))
    order = np.lexsort((-lines["yearly_risk"], -lines["danger"]))
    for line in _among(order, lines.owed(REPLACE, REPAIR)):
        if repaired[line]:
            action, code, partial = REPAIR, "rejected_repair", True
            cost, benefit = known(mended[line]), known(lines["repair_benefit"][line])
        else:
            code = "rejected_reparable" if reparable[line] and np.isnan(mended[line]) else REJECTED
            action, partial = REPLACE, lines.value("work_from_m", line) is not None
            cost, benefit = known(new[line]), known(lines["stretch_benefit"][line])
        yield Work(lines.ids[line], action, cost, benefit or 0, code, REJECTED, line, partial)


def _surveys(lines: Lines) -> Iterator[Work]:
    for line in _among(measuring_order(lines), lines.owed(MEASURE)):
        yield _duty(lines, line, DUE, MEASURE, "survey_cost")


def _clamps(lines: Lines) -> Iterator[Work]:
    order = np.lexsort((-lines["yearly_risk"], lines["clamp_due_on"]))
    for line in _among(order, lines["clamps_owed"] > 0):
        yield _duty(lines, line, CLAMP, REPAIR, "clamps_cost")


def _dosing(lines: Lines) -> Iterator[Work]:
    """What is ordered comes first, and then what averts the most."""
    benefit = np.nan_to_num(lines["dosing_benefit"])
    order = np.lexsort((-benefit, ~lines.holds("dosing_duty", "ordered")))
    for line in _among(order, lines.holds("dosing_duty", "ordered", "running")):
        yield _duty(lines, line, DOSING, INHIBIT, "full_dose_cost_per_y", float(benefit[line]))


def _duty(lines: Lines, line: int, step: str, action: str, price: str, benefit: float = 0) -> Work:
    cost = lines.value(price, line)
    code, benefit = (f"{step}_unpriced", 0) if cost is None else (step, benefit)
    return Work(lines.ids[line], action, cost or 0.0, benefit, code, step, line, step == CLAMP)

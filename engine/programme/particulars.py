"""What a row of the programme is done on, and when."""

import datetime
from dataclasses import dataclass

import numpy as np

from ..assessment.results import ACTION, OVERRIDE
from ..common.numbers import DAYS_A_YEAR
from .plan import Plan
from .work import CLAMP, DOSING, DUE, OPTIONAL, REPLACE, WAIT, Work, known

_DATED_BY = {DUE: "inspect_by", CLAMP: "clamp_due_on"}


@dataclass(frozen=True)
class Particulars:
    """None is unknown, or not for such work. `length_m` is of the work, not of its line.

    A repair at one place has `from_m` equal to `to_m`. `assessed` is the action of `assess`.
    """

    quarter: str | None = None
    assessed: str | None = None
    inventory_number: str | None = None
    outer_diameter_mm: float | None = None
    wall_mm: float | None = None
    length_m: float | None = None
    from_m: float | None = None
    to_m: float | None = None
    digs: int | None = None
    danger: float | None = None
    reagent: str | None = None
    dose_g_m3: float | None = None
    reagent_t_y: float | None = None
    new_dosing_units: float | None = None


def particulars_of(plan: Plan, work: Work) -> Particulars:
    quarter = _quarter(plan, work)
    if supply := work.supply:
        kept = [line for line in supply.lines if not plan.allocation.replaced[line]]
        return Particulars(
            quarter,
            length_m=known(np.sum(plan.lines["length_m"][kept])),
            reagent=supply.reagent,
            dose_g_m3=supply.dose_g_m3,
            reagent_t_y=known(supply.tonnes),
            new_dosing_units=known(supply.new_units),
        )
    names = {name: name for name in ("inventory_number", "outer_diameter_mm", "wall_mm")}
    names |= {"assessed": ACTION, **_extent(plan, work)}
    if work.rejected:
        names["danger"] = "danger"
    if work.step == DOSING:
        names |= {"reagent": "reagent_in_use", "dose_g_m3": "full_dose_g_m3"}
        names["reagent_t_y"] = "full_dose_t_y"
    values = {field: plan.value(name, work) for field, name in names.items()}
    values["digs"] = int(values["digs"]) if values.get("digs") else None
    return Particulars(quarter, **values)


def _extent(plan: Plan, work: Work) -> dict[str, str]:
    """The facts that say how much of the line the work takes in."""
    if not work.partial:
        return {"length_m": "length_m"}
    if work.step == CLAMP:
        return {"digs": "clamps_owed"}
    if work.action == REPLACE:
        return {"length_m": "work_length_m", "from_m": "work_from_m", "to_m": "work_to_m"}
    found = {"digs": "dig_count"}
    if plan.value("wall_remedy", work) == work.action:
        found["length_m"] = "work_length_m"
    if plan.value("dig_count", work) == 1:
        found |= {"from_m": "worst_at_m", "to_m": "worst_at_m"}
    return found


def _quarter(plan: Plan, work: Work) -> str | None:
    """As 2026-Q4: that of its due date within the programme's period, and else the present one.

    An optional replacement is due by the survey or the clamp that it makes needless, or else by
    the end of the period. Deferred optional work has no date.
    """
    if work.action == WAIT or (work.step == OPTIONAL and work.code != "chosen"):
        return None
    day = first = plan.assessment.as_of.toordinal()
    years = plan.assessment.book.parameters["programme_period"].value
    last = first + int(years * DAYS_A_YEAR) - 1
    if work.step == OPTIONAL and work.action == REPLACE:
        dates = [plan.value("clamp_due_on", work), plan.value("inspect_by", work), last]
        day = max(int(min(filter(None, dates))), first)
    elif work.step in _DATED_BY and plan.value(OVERRIDE, work) != work.action:
        day = min(max(int(plan.value(_DATED_BY[work.step], work) or first), first), last)
    date = datetime.date.fromordinal(min(day, datetime.date.max.toordinal()))
    return f"{date.year}-Q{(date.month + 2) // 3}"

"""The lines of a field, with the facts that a programme reads of them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..assessment.assessment import Assessment
from ..assessment.results import ACTION, OVERRIDE
from ..common.errors import fault
from ..inference.evaluation.columns import Array, Column, join_columns
from ..inference.evaluation.sheet import Sheet
from ..rulebook.steps import step

SEGMENT, DIRECTION = "segment", "direction"
_FACTS = (
    *(ACTION, OVERRIDE, "programme_duty", "danger", "hold_gauge_pressure_mpa", "inspect_by"),
    *("failures_per_year", "failures_per_year_low", "failures_per_year_high", "failure_cost"),
    *("crossing_weight", "yearly_risk", "measuring_rate_mm_y", "wall_lasts", "wall_remedy"),
    *("replacement_cost", "replacement_benefit", "stretch_cost", "stretch_benefit"),
    *("local_repair_cost", "digs_cost", "repair_benefit", "survey_cost"),
    *("clamps_owed", "clamps_cost", "clamp_due_on"),
    *("dosing_duty", "dosing_benefit", "full_dose_g_m3", "full_dose_t_y", "full_dose_cost_per_y"),
    *("reagent_in_use", "reagent_in_use_price_per_t", "proven_dose_g_m3", "liquid_flow_m3_day"),
    *("wants_inhibitor", "inhibition_benefit", "direction", "reagent", "reagent_t_y"),
    *("reagent_cost_per_y", "inventory_number", "outer_diameter_mm", "wall_mm", "length_m"),
    *("work_from_m", "work_to_m", "work_length_m", "worst_at_m", "dig_count"),
    "gauge_pressure_mpa",
)
_NEVER_KNOWN = Column(np.full(1, np.nan))


@dataclass(frozen=True)
class BenefitTerms:
    """The horizon, and the cost of a failure for the lines that give none.

    That is the median of the others'. Where no line gives one it is 1, and benefits are not
    `in_money` but in failures.
    """

    years: float
    failure_cost: float
    in_money: bool

    def applied(self, sheet: Sheet) -> Sheet:
        lacking = ~sheet.column("failure_cost").known
        filled = Column(np.full(1, self.failure_cost)).only(lacking)
        terms = {"failure_cost": filled, "horizon_y": Column(np.full(1, self.years))}
        if "benefits_in_money" in sheet.model.facts:
            terms["benefits_in_money"] = Column.of([self.in_money], (False, True))
        return sheet.vary(terms)

    def loses(self, cost: Any, benefit: Any) -> Any:
        """Whether work is known to cost more than it averts."""
        return (cost > benefit) & self.in_money


@dataclass(frozen=True)
class Lines:
    """A line is a place in `ids`; `rows` gives its row among the assessment's segments.

    `assumed_cost` marks the lines that take the failure cost of `terms`. A fact that the rules do
    not have is never known.
    """

    ids: list[str]
    rows: Array
    facts: dict[str, Column]
    terms: BenefitTerms
    assumed_cost: Array

    def __getitem__(self, name: str) -> Array:
        return self.facts[name].data

    def value(self, name: str, line: int) -> Any:
        return self.facts[name].value(line)

    def holds(self, name: str, *values: object) -> Array:
        """Marks the lines whose choice or flag is one of these."""
        column = self.facts[name]
        return np.broadcast_to(bool(column.labels) and column.holds(*values), len(self.ids))

    def owed(self, *duties: str) -> Array:
        return self.holds("programme_duty", *duties)

    def decided(self, *actions: str) -> Array:
        """Marks the lines on which an engineer has decided one of these, or else anything."""
        return self.holds(OVERRIDE, *(actions or self.facts[OVERRIDE].labels or ()))


def line_order(ids: list[str]) -> Array:
    """By id, so that the order of a file's rows breaks no tie."""
    return np.array(sorted(range(len(ids)), key=ids.__getitem__), int)


def lines_of(assessment: Assessment, years: float | None, further: Iterable[str]) -> Lines:
    """`further` names facts to keep beside those that the choice needs."""
    if SEGMENT not in assessment.groups or not len(kept := assessment.kept(SEGMENT)):
        raise fault("plan.no_segments", assessment.case.name)
    group = assessment.groups[SEGMENT]
    whole = group.givens.sheet()
    costs = whole.numbers("failure_cost")
    given = costs[kept][~np.isnan(costs[kept])]
    usual = float(np.median(given)) if len(given) else 1.0
    terms = BenefitTerms(years or whole.value("horizon_y"), usual, bool(len(given)))

    names, parts = {*_FACTS, *further}, []
    for batch in assessment.batches(SEGMENT):
        sheet = terms.applied(batch.sheet)
        known = names & sheet.model.facts.keys()
        parts.append(({name: sheet.column(name) for name in known}, sheet.size))
    order = step(assessment.book, line_order)([group.ids[row] for row in kept.tolist()])
    facts = {}
    for name in names:
        column = join_columns([(own.get(name, _NEVER_KNOWN), size) for own, size in parts])
        facts[name] = Column(np.broadcast_to(column.data, len(kept))[order], column.labels)
    rows = kept[order]
    ids = [group.ids[row] for row in rows.tolist()]
    return Lines(ids, rows, facts, terms, np.isnan(costs[rows]) & terms.in_money)

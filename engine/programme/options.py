"""What could be done on each line and each direction, with its cost and its benefit."""

from dataclasses import dataclass

import numpy as np

from ..assessment.assessment import Assessment
from ..assessment.results import OVERRIDE
from ..common.errors import fault
from ..common.messages import Text
from ..inference.evaluation.columns import Array, Column, join_columns
from ..inference.evaluation.sheet import Sheet
from ..rulebook.costs import costs_of, reagent_currency

SEGMENT, DIRECTION = "segment", "direction"
_FACTS = (
    "programme_duty",
    OVERRIDE,
    "failures_per_year",
    "failures_per_year_low",
    "failures_per_year_high",
    "failure_cost",
    "crossing_weight",
    "yearly_risk",
    "replacement_cost",
    "replacement_benefit",
    "local_repair_cost",
    "repair_benefit",
    "survey_cost",
    "inhibition_benefit",
    "hold_gauge_pressure_mpa",
    "inspect_by",
    "measuring_rate_mm_y",
    "direction",
    "reagent_cost_per_y",
)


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
        return sheet.vary({"failure_cost": filled, "horizon_y": Column(np.full(1, self.years))})


@dataclass(frozen=True)
class DirectionCosts:
    """The directions that inhibition would help, with a year's cost of reagent for each.

    A line outside the network is a direction by itself. `of_line` is each line's direction, or −1
    where inhibition would avert nothing on it.
    """

    ids: list[str]
    cost: Array
    of_line: Array


@dataclass(frozen=True)
class Options:
    """`facts` are by line; `assumed_cost` marks those that take the failure cost of `terms`."""

    ids: list[str]
    facts: dict[str, Column]
    directions: DirectionCosts
    terms: BenefitTerms
    assumed_cost: Array
    currency: Text | None
    other_currency: bool

    def __getitem__(self, name: str) -> Array:
        return self.facts[name].data

    def owed(self, *duties: str) -> Array:
        """Marks the lines whose `programme_duty` is one of these."""
        return self.facts["programme_duty"].holds(*duties)

    def decided(self, *actions: str) -> Array:
        """Marks the lines on which an engineer has decided one of these, or else anything."""
        column = self.facts[OVERRIDE]
        return column.holds(*(actions or column.labels or ()))


def terms_of(assessment: Assessment, years: float | None) -> BenefitTerms:
    sheet = assessment.groups[SEGMENT].givens.sheet()
    costs = sheet.numbers("failure_cost")[assessment.kept(SEGMENT)]
    costs = costs[~np.isnan(costs)]
    usual = float(np.median(costs)) if len(costs) else 1.0
    return BenefitTerms(years or sheet.value("horizon_y"), usual, bool(len(costs)))


def options_of(assessment: Assessment, years: float | None) -> Options:
    if SEGMENT not in assessment.groups or not len(assessment.kept(SEGMENT)):
        raise fault("plan.no_segments", assessment.case.name)
    group, rows = assessment.groups[SEGMENT], assessment.kept(SEGMENT)
    terms, parts = terms_of(assessment, years), []
    for batch in assessment.batches(SEGMENT):
        sheet = terms.applied(batch.sheet)
        parts.append(({name: sheet.column(name) for name in _FACTS}, sheet.size))
    facts = {}
    for name in _FACTS:
        column = join_columns([(columns[name], size) for columns, size in parts])
        facts[name] = Column(np.broadcast_to(column.data, len(rows)), column.labels)

    ids = [group.ids[row] for row in rows.tolist()]
    listed, reagents = costs_of(assessment.book).currency, reagent_currency(assessment.book)
    clash = bool(listed and reagents and not set(listed.values()) & set(reagents.values()))
    return Options(
        ids,
        facts,
        _directions(assessment, ids, facts, priced=bool(reagents) and not clash),
        terms,
        np.isnan(group.givens.sheet().numbers("failure_cost")[rows]) & terms.in_money,
        listed or reagents,
        clash,
    )


def _directions(
    assessment: Assessment, ids: list[str], facts: dict[str, Column], priced: bool
) -> DirectionCosts:
    served = np.flatnonzero(facts["inhibition_benefit"].data > 0)
    costs: dict[str, float] = {}
    if whole := assessment.groups.get(DIRECTION):
        yearly = whole.givens.sheet().numbers("reagent_cost_per_y").tolist()
        costs = dict(zip(whole.ids, yearly, strict=True))
    of_line, numbers = np.full(len(ids), -1), dict[str, int]()
    for line in served.tolist():
        name = facts["direction"].value(line) or ids[line]
        costs.setdefault(name, float(facts["reagent_cost_per_y"].data[line]))
        of_line[line] = numbers.setdefault(name, len(numbers))
    cost = np.array([costs[name] if priced else np.nan for name in numbers], float)
    return DirectionCosts(list(numbers), cost, of_line)

"""What the field as a whole adds to its lines. A case without records pays nothing for it."""

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

import numpy as np

from ...common.messages import Message
from ...inference.evaluation.columns import Array, Column
from ...inference.language.rulebook import Rulebook
from ...inputs.case import Case, Note
from ..given_values import GivenValues

if TYPE_CHECKING:
    from .forecast import FieldFit
    from .rate_check import RateCheck

CAPABILITY, SEGMENT = "programme", "segment"
_MEASURED = (
    "measured_wall_mm",
    "observed_rate_mm_y",
    "coupon_rate_mm_y",
    "uninhibited_rate_mm_y",
    "inhibited_rate_mm_y",
)


@dataclass
class Learnt:
    """`facts` are those that were supplied from the other lines' records."""

    failures: "FieldFit | None" = None
    rates: "RateCheck | None" = None
    notes: list[Note] = field(default_factory=list)
    facts: dict[str, Column] = field(default_factory=dict)


def learn(givens: GivenValues, refused: Array, book: Rulebook) -> Learnt:
    """Call it once the segments have all their other values."""
    learnt = Learnt()
    value = {name: parameter.value for name, parameter in book.parameters.items()}
    if givens.known("as_of").any() and not givens.known("field_is_held").any():
        _failures(learnt, givens, refused, value)
        _rates(learnt, givens, refused, value)
    if any(book.documents.sections.get("costs", {}).values()):
        from ...rulebook.costs import costs_of
        from .prices import take_prices

        take_prices(givens, givens.sheet(), costs_of(book))
    return learnt


def _failures(learnt: Learnt, givens: GivenValues, refused: Array, value: dict[str, float]) -> None:
    log = givens.series.get("failures")
    if (log and len(log.owner)) or givens.known("failure_count").any():
        from .forecast import FACTS, take_forecast

        learnt.failures, notes = take_forecast(givens, givens.sheet(), refused, value)
        learnt.notes += notes
        learnt.facts |= {name: givens.columns[name] for name in FACTS if name in givens.columns}


def _rates(learnt: Learnt, givens: GivenValues, refused: Array, value: dict[str, float]) -> None:
    measured = np.zeros(givens.size, bool)
    for name in _MEASURED:
        measured |= givens.known(name)
    rows = np.flatnonzero(measured & ~refused)
    if len(rows) >= value["fewest_compared_lines"]:
        from .rate_check import FACTS, take_rate_check

        learnt.rates = take_rate_check(givens, givens.sheet(), rows, value)
        if learnt.rates:
            compared, ranks, verdict = learnt.rates.findings()
            message = Message("field.findings", compared=compared, ranks=ranks, verdict=verdict)
            learnt.notes.append(Note("field-rates", message))
        learnt.facts |= {name: givens.columns[name] for name in FACTS if name in givens.columns}


def holding(case: Case, learnt: Learnt) -> Case:
    """The case with what the field taught as its lines' own values, so that none is learnt anew.

    One line can then be taken out of it, or changed, and keep its figures.
    """
    if SEGMENT not in case.items or not (learnt.failures or learnt.rates):
        return case
    items = case.items[SEGMENT]
    columns = {**learnt.facts, "field_is_held": Column.of([True], (False, True))}
    return replace(
        case, items={**case.items, SEGMENT: replace(items, columns=items.columns | columns)}
    )

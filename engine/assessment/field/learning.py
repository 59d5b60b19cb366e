"""What the records of the whole field add to each line: failure rates, wear and prices."""

from dataclasses import dataclass, field, replace

import numpy as np

from ...common.messages import Message
from ...inference.evaluation.columns import Array, Column
from ...inference.language.rulebook import Rulebook
from ...inputs.case import Case, Note
from ...rulebook.costs import costs_of
from ..evidence import COUPONS, SURVEYS
from ..given_values import GivenValues
from .forecast import FORECAST_FACTS, FieldFit, take_forecast
from .outlook import Outlook
from .prices import take_prices, take_reagent_price
from .rate_check import RATE_FACTS, RateCheck, take_rate_check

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
    """The failure model and the rate check. `facts` are the values that they gave the lines."""

    failures: FieldFit | None = None
    rates: RateCheck | None = None
    notes: list[Note] = field(default_factory=list)
    facts: dict[str, Column] = field(default_factory=dict)
    outlook: Outlook | None = None


def learn(givens: GivenValues, refused: Array, book: Rulebook) -> Learnt:
    """Fit the field's models and give the segments their results and prices.

    Call it once the segments have all their other values.
    """
    learnt = Learnt()
    parameters = {name: parameter.value for name, parameter in book.parameters.items()}
    if givens.known("as_of").any() and not givens.known("field_is_held").any():
        _failures(learnt, givens, refused, book, parameters)
        _rates(learnt, givens, refused, parameters)
    if any(book.documents.sections.get("costs", {}).values()):
        take_prices(givens, givens.sheet(), costs_of(book))
    take_reagent_price(givens, book)
    return learnt


def _failures(
    learnt: Learnt,
    givens: GivenValues,
    refused: Array,
    book: Rulebook,
    parameters: dict[str, float],
) -> None:
    log = givens.series.get("failures")
    if (log and len(log.owner)) or givens.known("failure_count").any():
        learnt.failures, learnt.outlook, notes = take_forecast(givens, refused, book, parameters)
        learnt.notes += notes
        learnt.facts |= {
            name: givens.columns[name] for name in FORECAST_FACTS if name in givens.columns
        }


def _rates(
    learnt: Learnt, givens: GivenValues, refused: Array, parameters: dict[str, float]
) -> None:
    measured = np.zeros(givens.size, bool)
    for name in _MEASURED:
        measured |= givens.known(name)
    for name in givens.series.keys() & {SURVEYS, COUPONS}:
        measured[givens.series[name].owner] = True
    rows = np.flatnonzero(measured & ~refused)
    if len(rows) >= parameters["fewest_compared_lines"]:
        learnt.rates = take_rate_check(givens, givens.sheet(), rows, parameters)
        if learnt.rates:
            compared, ranks, verdict = learnt.rates.findings()
            message = Message("field.findings", compared=compared, ranks=ranks, verdict=verdict)
            learnt.notes.append(Note("field-rates", message))
        learnt.facts |= {
            name: givens.columns[name] for name in RATE_FACTS if name in givens.columns
        }


def with_learnt_facts(case: Case, learnt: Learnt) -> Case:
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

"""The costs that a row leaves out, from the user's price list."""

import numpy as np

from ...common.messages import Message
from ...inference.evaluation.columns import Array, Column
from ...inference.evaluation.sheet import Sheet
from ...inference.language.rulebook import Rulebook
from ...inputs.notation.spelling import fold
from ...rulebook.costs import Costs, currencies_clash, reagent_prices, size_of
from ..given_values import GivenValues

_SOURCE = "knowledge/costs.yaml"
_REAGENT_PRICE = "reagent_in_use_price_per_t"


def take_prices(givens: GivenValues, sheet: Sheet, costs: Costs) -> None:
    km = sheet.numbers("pipe_length_km")
    per_m = _per_metre(sheet, costs)
    found = {
        "replacement_cost": np.round(per_m * km * 1000, 6),
        "survey_cost": np.round((costs.survey_per_km or np.nan) * km, 6),
        "failure_cost": np.full(1, costs.failure or np.nan),
        "local_repair_cost": np.full(1, costs.repair or np.nan),
    }

    def describe(name: str, row: int) -> list[Message]:
        if name == "replacement_cost":
            return [Message("field.per_metre", price=per_m[row], length=km[row] * 1000)]
        if name == "survey_cost":
            return [Message("field.per_km", price=costs.survey_per_km, length=km[row])]
        return [Message("field.listed")]

    givens.underlay({name: Column(each) for name, each in found.items()}, describe, _SOURCE)


def take_reagent_price(givens: GivenValues, book: Rulebook) -> None:
    """Price the reagent in use by its own name, or else by the entry of Table 6 that it is."""
    prices = {fold(name): price for name, price in reagent_prices(book).list.items()}
    if not prices or _REAGENT_PRICE not in givens.model.facts or currencies_clash(book):
        return
    sheet = givens.sheet()
    for name in ("reagent_in_use", "listed_reagent_in_use"):
        column = sheet.column(name)
        by_label = [prices.get(fold(label), np.nan) for label in column.labels or ()]
        found = np.array([*by_label, np.nan])[column.data]
        givens.supply({_REAGENT_PRICE: found}, "field.listed", "knowledge/prices.yaml")


def _per_metre(sheet: Sheet, costs: Costs) -> Array:
    """The price of the line's size, else of its diameter. No other size stands in for it."""
    outer, wall = sheet.numbers("outer_diameter_mm"), sheet.numbers("wall_mm")
    found = np.full(sheet.size, np.nan)
    sizes = [(size_of(text), price) for text, price in costs.replacement_per_m.items()]
    for size, price in sorted(sizes, key=lambda each: len(each[0])):
        same = [
            np.isclose(own, wanted, 0.005) for own, wanted in zip((outer, wall), size, strict=False)
        ]
        found[np.all(same, axis=0)] = price
    return found

"""`knowledge/costs.yaml`: the user's prices of work on a line, and of a failure."""

import re
from functools import cache

from ..common.errors import fault
from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Entry, Name
from ..inference.language.validation import parse
from .reagents import Positive, Prices

_SIZE = re.compile(r"\s*(\d+(?:[.,]\d+)?)\s*(?:[xXхХ×*]\s*(\d+(?:[.,]\d+)?)\s*)?")


class Costs(Entry):
    """Prices in one `currency`. A key of `replacement_per_m` is a size (219x8) or a diameter."""

    currency: Name | None = None
    replacement_per_m: dict[str, Positive] = {}
    repair: Positive | None = None
    survey_per_km: Positive | None = None
    failure: Positive | None = None


def size_of(text: str) -> tuple[float, ...]:
    """The outer diameter and perhaps the wall; empty if the text is no size."""
    match = _SIZE.fullmatch(text)
    return tuple(float(each.replace(",", ".")) for each in match.groups() if each) if match else ()


@cache
def costs_of(book: Rulebook) -> Costs:
    node = book.documents.sections.get("costs")
    if not node:
        return Costs()
    costs = parse(Costs, node, node.place)
    for text in costs.replacement_per_m:
        if not size_of(text):
            raise fault("field.not_size", node["replacement_per_m"].places[text], text=text)
    return costs


def reagent_prices(book: Rulebook) -> Prices:
    node = book.documents.section("prices")
    return parse(Prices, node, node.place)


def reagent_currency(book: Rulebook) -> dict[str, str] | None:
    """The currency of the user's reagent prices; None if only the shipped 1988 prices apply."""
    prices = reagent_prices(book)
    return prices.currency if prices.list else None


def currencies_clash(book: Rulebook) -> bool:
    """Whether the prices of work and those of reagents name different currencies."""
    work, reagents = costs_of(book).currency, reagent_currency(book)
    return bool(work and reagents and not set(work.values()) & set(reagents.values()))

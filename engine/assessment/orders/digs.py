"""The dig list: each place to repair, by distance, with its neighbours in one dig."""

from bisect import bisect_right
from typing import Any

from ...calc.strength import round_down
from ...inference.explanation.wording import Wording
from ..results import Listed, Result
from ..summary import REPAIR

_PRESSURE_STEP = 0.01


def places_to_repair(result: Result) -> list[tuple[int, Listed]]:
    """Each with the number of its dig, from 1. A named point with no distance is a dig apart."""
    places = [each for each in result.places if each.facts.get("place_verdict") == REPAIR]
    starts = [dig.facts["from_m"] for dig in result.digs if "from_m" in dig.facts]
    placed = [each for each in places if "distance_m" in each.facts]
    others = (each for each in places if "distance_m" not in each.facts and each.id != "-")
    found = [(bisect_right(starts, each.facts["distance_m"]), each) for each in placed]
    return [*found, *enumerate(others, len(starts) + 1)]


def figure_text(facts: dict[str, Any], name: str, wording: Wording) -> str:
    """One of a place's figures, without its unit. The safe pressure is rounded down."""
    if (value := facts.get(name)) is None:
        return "—"
    if isinstance(value, str):
        return wording.render(wording.book.facts[name].choices[value]) if name == "side" else value
    if name == "safe_gauge_pressure_mpa":
        return wording.quantity(float(round_down(value, _PRESSURE_STEP)), name, 6, bare=True)
    if name == "distance_m":
        return wording.number(round(wording.figure(value, name), 1), 9)
    return wording.quantity(value, name, bare=True)

"""The dig list: each place to repair, by distance, with its neighbours in one dig."""

from bisect import bisect_right
from typing import Any

from ...assessment.results import Result
from ...assessment.summary import REPAIR
from ...calc.strength import round_down
from ...inference.explanation.wording import Wording
from ..screen import Screen

_FIGURES = ("distance_m", "side", "measured_wall_mm", "defect_length_mm", "safe_gauge_pressure_mpa")
_PRESSURE_STEP = 0.01


def show_digs(screen: Screen, result: Result, wording: Wording, most: int | None = None) -> None:
    """One row for each place, or only the first `most`. A lone place is named in the advice."""
    places = [each.facts for each in result.places if each.facts.get("place_verdict") == REPAIR]
    places = [facts for facts in places if "distance_m" in facts]
    if len(places) < 2:
        return
    starts = [dig.facts["from_m"] for dig in result.digs if "from_m" in dig.facts]
    names = [name for name in _FIGURES if any(name in facts for facts in places)]
    rows, last = [], 0
    for facts in places[:most]:
        dig = bisect_right(starts, facts["distance_m"])
        rows.append([str(dig) * (dig != last), *(_cell(facts, name, wording) for name in names)])
        last = dig
    screen.table([wording.say(f"digs.{name}") for name in ("dig", *names)], rows, indent=4)
    if rest := len(places) - len(rows):
        screen.line(wording.say("digs.rest", count=rest), indent=4, style="dim")


def _cell(facts: dict[str, Any], name: str, wording: Wording) -> str:
    if (value := facts.get(name)) is None:
        return "—"
    if name == "side":
        return wording.render(wording.book.facts[name].choices[value])
    if name == "safe_gauge_pressure_mpa":
        return wording.quantity(float(round_down(value, _PRESSURE_STEP)), name, 6, bare=True)
    if name == "distance_m":
        return wording.number(round(wording.figure(value, name), 1), 9)
    return wording.quantity(value, name, bare=True)

"""A line's dig list."""

from ...assessment.orders.digs import figure_text, places_to_repair
from ...assessment.results import Result
from ...inference.explanation.wording import Wording
from ..screen import Screen

_FIGURES = ("distance_m", "side", "measured_wall_mm", "defect_length_mm", "safe_gauge_pressure_mpa")


def show_digs(screen: Screen, result: Result, wording: Wording, most: int | None = None) -> None:
    """One row for each place, or only the first `most`. A lone place is named in the advice."""
    places = [(dig, p.facts) for dig, p in places_to_repair(result) if "distance_m" in p.facts]
    if len(places) < 2:
        return
    names = [name for name in _FIGURES if any(name in facts for _, facts in places)]
    rows, last = [], 0
    for dig, facts in places[:most]:
        rows.append([str(dig) * (dig != last), *(figure_text(facts, n, wording) for n in names)])
        last = dig
    screen.table([wording.say(f"digs.{name}") for name in ("dig", *names)], rows, indent=4)
    if rest := len(places) - len(rows):
        screen.line(wording.say("digs.rest", count=rest), indent=4, style="dim")

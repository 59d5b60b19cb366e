"""The places to repair, as a table of the page and as a sheet of the workbook."""

import datetime
import itertools
import re
from collections.abc import Callable, Iterable, Iterator, Sequence

from ..assessment.orders.digs import figure_text, places_to_repair
from ..assessment.results import ACTION, Listed, Result
from ..assessment.summary import shown
from ..inference.explanation.wording import Wording
from .paper.cover import Cell, Table
from .workbook import Workbook, Worksheet

_LISTED = 1_000
_HEADERS = {
    "distance_m": "digs.distance_m",
    "side": "digs.side",
    "measured_wall_mm": "digs.measured_wall_mm",
    "required_wall_mm": "page.required_wall_mm",
    "defect_length_mm": "digs.defect_length_mm",
    "safe_gauge_pressure_mpa": "digs.safe_gauge_pressure_mpa",
    "measured_on": "page.measured_on",
}
_DISTANCE = re.compile(r"[-\d.]+ m( \(\d+\))?")  # the id of a place that has no point


def _header(wording: Wording) -> list[str]:
    keys = ("cover.item", "cover.work", "digs.dig", "page.place", *_HEADERS.values())
    return [wording.say(key) for key in keys]


def _rows(
    results: Iterable[Result], wording: Wording, cell: Callable[[Listed, str, Wording], Cell]
) -> Iterator[list[Cell]]:
    for result in results:
        for dig, place in places_to_repair(result):
            action = shown(wording, result.kind, ACTION, result.action)
            point = None if _DISTANCE.fullmatch(place.id) else place.id
            figures = (cell(place, n, wording) if n in place.facts else None for n in _HEADERS)
            yield [result.id, action, dig, point, *figures]


def dig_table(results: Iterable[Result], wording: Wording, first: int = 0) -> Table | None:
    """The columns from the `first` on, but for empty ones."""
    places = _rows(results, wording, lambda place, name, _: figure_text(place.facts, name, wording))
    if not (rows := list(itertools.islice(places, _LISTED))):
        return None
    rest, titles = sum(1 for _ in places), _header(wording)
    kept = [i for i in range(first, len(titles)) if any(row[i] for row in rows)]
    return Table(
        wording.say("reports.digs"),
        [titles[i] for i in kept],
        [1] * len(kept),
        [[row[i] for i in kept] for row in rows],
        note=wording.say("page.more_digs", count=rest) if rest else "",
    )


def add_dig_sheet(book: Workbook, results: Sequence[Result], wording: Wording) -> None:
    """No sheet is added where there is no place to repair."""
    if any(map(places_to_repair, results)):
        sheet = Worksheet(book, wording.say("reports.digs"), _header(wording))
        sheet.extend(_rows(results, wording, _cell))


def _cell(place: Listed, name: str, wording: Wording) -> Cell:
    """The page's figure as a number, so a safe pressure is rounded down here too."""
    if name == "measured_on":
        return datetime.date.fromisoformat(place.facts[name])
    text = figure_text(place.facts, name, wording)
    return text if name == "side" else float("".join(text.split()).replace(",", "."))

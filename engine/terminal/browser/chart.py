"""A line's history in characters: its wall, coupons and doses as charts, then every record."""

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...assessment import line_history as history
from ...assessment.line_history import Event, describe
from ...assessment.summary import REPAIR
from ...inference.explanation.wording import Wording
from ..screen import Draft, Piece

# Every sign is in the fonts of a Windows console, and differs without its colour. A later one is
# drawn over an earlier one.
_SIGNS: dict[str, tuple[tuple[str, str], str]] = {
    history.GONE: (("·", "dim"), "browse.sign_gone"),
    history.EARLIER: (("○", ""), "browse.sign_earlier"),
    history.DOUBTFUL: (("?", "yellow"), "events.doubtful"),
    history.CURRENT: (("●", "cyan"), "browse.sign_current"),
    REPAIR: (("▼", "bold red"), "browse.sign_thin"),
    history.CLAMP: (("∩", "yellow"), "events.clamp"),
    history.SLEEVE: (("≡", "green"), "events.sleeve"),
    history.REPLACED: (("■", "green"), "events.replaced"),
    history.FAILURE: (("+", ""), "events.failure"),
    history.LEAK: (("×", "bold red"), "events.leak"),
}
_RANKS = {sign: rank for rank, sign in enumerate(_SIGNS)}
_LEVEL, _BLANK = ("-", "red"), (" ", "")
_MARGIN, _TICK_ROOM, _WIDEST = 7, 7, 96
_LOW = 4  # rows of the lesser charts
_LISTED = 200


@dataclass(frozen=True)
class _Axis:
    start: float
    end: float
    ticks: list[tuple[float, str]]
    width: int

    def column(self, x: float) -> int:
        return round((x - self.start) / (self.end - self.start or 1) * (self.width - 1))


def show_history(
    draft: Draft, events: Sequence[Event], as_of: datetime.date, wording: Wording, height: int
) -> None:
    """`height` is the rows of the wall's chart."""
    if not events:
        draft.line(wording.say("browse.no_history"), style="dim")
        return
    show_wall(draft, events, as_of, wording, height)
    _show_length(draft, events, wording)
    dated = [event for event in events if event.day]
    for kind, title, of in (
        (history.COUPON, "browse.chart_coupons", "mm/y"),
        (history.DOSE, "browse.chart_doses", "g/m3"),
    ):
        if own := [event for event in dated if event.kind == kind]:
            axis = _years(draft, dated, as_of)
            draft.heading(wording.say(title))
            _plot(draft, axis, _by_day(own), own[-1].wanted, of, wording, _LOW)
            _draw_axis(draft, axis)
    draft.heading(wording.say("browse.records", count=len(events)))
    newest = sorted(events, key=lambda event: event.value or 0)  # the thinnest of a survey first
    newest.sort(key=lambda event: event.day or datetime.date.min, reverse=True)
    for event in newest[:_LISTED]:
        mark, style = _SIGNS[_sign(event)][0]
        place = wording.render(event.where)
        draft.line(describe(event, wording), mark, style=style * ("red" in style), tail=place)
    if len(events) > _LISTED:
        draft.line(wording.say("wording.more", count=len(events) - _LISTED), style="dim")


def show_wall(
    draft: Draft, events: Sequence[Event], as_of: datetime.date, wording: Wording, height: int
) -> None:
    """The readings over the years, with the failures and the repairs under them."""
    dated = [event for event in events if event.day]
    readings = [e for e in dated if e.kind == history.READING and e.value is not None]
    failures = [event for event in dated if event.kind in (history.LEAK, history.FAILURE)]
    repairs = [e for e in dated if e.kind in (history.CLAMP, history.SLEEVE, history.REPLACED)]
    if not (readings or failures or repairs):
        return
    axis, limit = _years(draft, dated, as_of), _limit(readings)
    draft.heading(wording.say("browse.chart_wall" if readings else "browse.chart_events"))
    if readings:
        _plot(draft, axis, _by_day(readings), limit, "mm", wording, height)
    for own in filter(None, (failures, repairs)):
        cells = [_BLANK] * axis.width
        for day, event in _ranked(_by_day(own)):
            cells[axis.column(day)] = _SIGNS[_sign(event)][0]
        _row(draft, "", cells)
    _draw_axis(draft, axis)
    used = {_sign(event) for event in (*readings, *failures, *repairs)}
    keys = [f"{sign[0]} {wording.say(key)}" for name, (sign, key) in _SIGNS.items() if name in used]
    keys += [f"{_LEVEL[0]} {wording.say('browse.sign_limit')}"] * (limit is not None)
    legend = draft.draft()
    legend.listing(keys)
    for line in legend.lines:
        draft.pieces(*((text, "dim") for text, _ in line))


def _show_length(draft: Draft, events: Sequence[Event], wording: Wording) -> None:
    """The standing readings along the line, if they have distances."""
    placed = [
        (wording.figure(event.at_m, "m"), event)
        for event in events
        if (event.kind, event.state) == (history.READING, history.CURRENT)
        if event.at_m is not None and event.value is not None
    ]
    if len(places := {x for x, _ in placed}) < 2:
        return
    start, end, width = min(0, *places), max(places), _width(draft)
    step = _round_up((end - start) * (_TICK_ROOM + 2) / width)
    ticks = [(n * step, wording.number(n * step, 9)) for n in range(int(end / step) + 1)]
    axis = _Axis(start, end, ticks, width)
    draft.heading(wording.say("browse.chart_length"))
    _plot(draft, axis, placed, _limit([event for _, event in placed]), "mm", wording, _LOW + 2)
    _draw_axis(draft, axis)


def _sign(event: Event) -> str:
    if event.kind != history.READING:
        return event.kind if event.kind in _SIGNS else history.CURRENT
    return REPAIR if (event.state, event.verdict) == (history.CURRENT, REPAIR) else event.state


def _limit(readings: Sequence[Event]) -> float | None:
    """The wall that the thinnest place needs."""
    standing = [event for event in readings if event.state == history.CURRENT]
    return min(standing, key=lambda event: event.value or 0).wanted if standing else None


def _by_day(events: Sequence[Event]) -> list[tuple[float, Event]]:
    return [(event.day.toordinal(), event) for event in events if event.day]


def _ranked(points: Sequence[tuple[float, Event]]) -> list[tuple[float, Event]]:
    return sorted(points, key=lambda point: _RANKS[_sign(point[1])])


def _width(draft: Draft) -> int:
    return min(draft.width - 1, _WIDEST) - _MARGIN


def _round_up(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return next(power * each for each in (1, 2, 5, 10) if power * each >= value)


def _years(draft: Draft, events: Sequence[Event], as_of: datetime.date) -> _Axis:
    """From the year of the first record to the day of the assessment."""
    days, width = [as_of, *(event.day for event in events if event.day)], _width(draft)
    years = range(min(days).year, max(days).year + 1)
    step = math.ceil(len(years) * _TICK_ROOM / width)
    ticks = [(float(datetime.date(year, 1, 1).toordinal()), str(year)) for year in years[::step]]
    return _Axis(ticks[0][0], max(days).toordinal(), ticks, width)


def _plot(
    draft: Draft,
    axis: _Axis,
    points: Sequence[tuple[float, Event]],
    level: float | None,
    unit: str,
    wording: Wording,
    height: int,
) -> None:
    """From the least value to the greatest. None is rounded across the `level`."""
    valued = [(x, event.value, event) for x, event in _ranked(points) if event.value is not None]
    values = [value for _, value, _ in valued] + ([] if level is None else [level])
    low, top = min(values), max(values)
    low = 0 if level is None or low == top else low

    def row_of(value: float) -> int:
        return round((value - low) / (top - low or 1) * (height - 1))

    rows, labels, edge = (
        [[_BLANK] * axis.width for _ in range(height)],
        {height - 1: top, 0: low},
        0,
    )
    if level is not None:
        edge = min(max(row_of(level), int(low < level)), height - 1 - (level < top))
        rows[edge], labels[edge] = [_LEVEL] * axis.width, level
    for x, value, event in valued:
        row = row_of(value)
        if level is not None:
            row = min(row, edge - 1) if value < level else max(row, edge) if value > level else edge
        rows[row][axis.column(x)] = _SIGNS[_sign(event)][0]
    for row in reversed(range(height)):
        label = wording.quantity(labels[row], unit, bare=True) if row in labels else ""
        _row(draft, label, rows[row])


def _row(draft: Draft, label: str, cells: Sequence[Piece]) -> None:
    draft.pieces(((label + ("┤" if label else "│")).rjust(_MARGIN), "dim"), *cells)


def _draw_axis(draft: Draft, axis: _Axis) -> None:
    line, labels = ["─"] * axis.width, ""
    for x, label in axis.ticks:
        line[column := axis.column(x)] = "┬"
        if column + len(label) <= axis.width:
            labels = labels.ljust(column) + label
    draft.pieces(("└".rjust(_MARGIN) + "".join(line), "dim"))
    draft.pieces((" " * _MARGIN + labels, "dim"))

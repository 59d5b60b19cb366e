"""A small chart on two linear axes, and the marks that a line's events leave on it."""

import datetime
import math
from collections.abc import Iterable, Sequence

from ...assessment.line_history import (
    CLAMP,
    CURRENT,
    DOUBTFUL,
    FAILURE,
    GONE,
    LEAK,
    Event,
    describe,
)
from ...common.numbers import DAYS_A_YEAR
from ...inference.explanation.wording import Wording
from .chart import Chart, Point

_WIDTH, _HEIGHT = 480, 200
_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 462, 8, 170
_TICKS = 6
_TRIANGLE = "l-5 9h10z"
# A failure stands on the axis, as a wall of zero. What was done to the pipe hangs under it.
_SIGNS = {LEAK: (-9, _TRIANGLE), FAILURE: (-9, _TRIANGLE), CLAMP: (2, "h4v8h-8v-8z")}
_NARROWEST = 3  # pixels


def year_of(day: datetime.date) -> float:
    return day.year + (day.timetuple().tm_yday - 1) / DAYS_A_YEAR


def round_step(span: float) -> float:
    """A step of 1, 2 or 5 times a power of ten that cuts the span into a few parts."""
    power = 10.0 ** math.floor(math.log10(span / _TICKS))
    return next(power * times for times in (1, 2, 5, 10) if power * times * _TICKS >= span)


class Plot:
    """Values are in the facts' own units. The y axis runs from zero to a little over `top`."""

    def __init__(self, title: str, wording: Wording, left: float, right: float, top: float) -> None:
        self.wording, self.left, self.right = wording, left, right
        self.top = 1.08 * top or 1
        self.chart = Chart(title, _WIDTH, _HEIGHT, [((_LEFT, _TOP), (_RIGHT, _BOTTOM), "frame")])
        self._labelled: list[float] = []

    def spot(self, x: float, y: float) -> tuple[int, int]:
        across = (x - self.left) / (self.right - self.left)
        up = min(y / self.top, 1)
        return round(_LEFT + (_RIGHT - _LEFT) * across), round(_BOTTOM - (_BOTTOM - _TOP) * up)

    def label_x(self, x: float, text: str) -> None:
        self.chart.labels.append(((self.spot(x, 0)[0], _HEIGHT - 5), "", text))

    def label_y(self, y: float | None, of: str) -> None:
        """The value of the fact or unit `of`, unless an earlier label is in its way."""
        if y is not None and all(abs(y - other) > self.top / 14 for other in self._labelled):
            self._labelled.append(y)
            text = self.wording.quantity(y, of, bare=True)
            self.chart.labels.append(((_LEFT - 5, self.spot(self.left, y)[1] + 4), "end", text))

    def label_years(self) -> None:
        step = math.ceil(round_step(self.right - self.left))
        for year in range(step * math.ceil(self.left / step), math.floor(self.right) + 1, step):
            self.label_x(year, str(year))

    def line(self, points: Iterable[Point], style: str, tip: str = "") -> None:
        spots = dict.fromkeys(self.spot(*point) for point in points)
        self.chart.paths.append(("M" + " ".join(f"{x} {y}" for x, y in spots), style, tip))

    def level(self, y: float | None, style: str) -> None:
        if y is not None:
            self.line([(self.left, y), (self.right, y)], style)

    def specks(self, points: Iterable[Point], style: str, shape: str = "h0") -> None:
        """Any number of marks as one path, without tips."""
        if spots := dict.fromkeys(self.spot(*point) for point in points):
            self.chart.paths.append(("".join(f"M{x} {y}{shape}" for x, y in spots), style, ""))

    def values(self, placed: Sequence[tuple[float, Event]], tipped: Sequence[Event]) -> None:
        """Readings or coupons, each at its x. The `tipped` are dots that say what they are."""
        named, rest = set(map(id, tipped)), dict[str, list[Point]]()
        for x, event in placed:
            point, style = (x, event.value or 0), event.state
            if style == CURRENT and event.verdict in ("repair", "measure"):
                style = f"to-{event.verdict}"
            if id(event) in named or style == DOUBTFUL:
                self.chart.dots.append((self.spot(*point), style, describe(event, self.wording)))
            else:
                rest.setdefault(style, []).append(point)
        for style, points in sorted(rest.items(), key=lambda pair: pair[0].startswith("to-")):
            self.specks(points, f"speck {style}")

    def sign(self, event: Event, start: float, end: float | None = None) -> None:
        """A failure or a clamp at `start`, or a repair from there to `end`."""
        x = self.spot(start, 0)[0]
        if event.kind in _SIGNS:
            drop, shape = _SIGNS[event.kind]
            path = f"M{x} {_BOTTOM + drop}{shape}"
            style = f"{event.kind} {GONE}" if event.state == GONE else event.kind
        else:
            width = max(self.spot(start if end is None else end, 0)[0] - x, _NARROWEST)
            path, style = f"M{x} {_TOP}h{width}V{_BOTTOM}H{x}z", "renewed"
        self.chart.paths.append((path, style, describe(event, self.wording)))

"""A line's coupons and its dose over time, on the same years."""

import datetime
import math
from collections.abc import Iterator, Sequence

from ...assessment.line_history import COUPON, DOSE, Event
from ...inference.explanation.wording import Wording
from .chart import Chart
from .plot import Plot, year_of

_TIPPED = 6  # the latest


def coupons_and_dose(
    events: Sequence[Event], wording: Wording, as_of: datetime.date
) -> Iterator[Chart]:
    dated = [(year_of(e.day), e) for e in events if e.day and e.kind in (COUPON, DOSE)]
    if not dated:
        return
    years = math.floor(dated[0][0]), max(dated[-1][0], year_of(as_of)) + 0.1
    for kind, title, unit in ((COUPON, "charts.coupons", "mm/y"), (DOSE, "charts.dose", "g/m3")):
        own = [(year, event) for year, event in dated if event.kind == kind]
        if len(own) < 2:
            continue
        values = [(year, event.value or 0) for year, event in own]
        planned = [(year, event.wanted) for year, event in own if event.wanted is not None]
        top = max(value for _, value in values + planned)
        plot = Plot(wording.say(title), wording, *years, top)
        if planned:
            plot.line(planned, "planned")
        plot.line(values, "past")
        tipped = own[-_TIPPED:] if kind == COUPON else own[-1:]
        plot.values(own if kind == COUPON else tipped, [event for _, event in tipped])
        for value in (values[-1][1], planned[-1][1] if planned else top, 0):
            plot.label_y(value, unit)
        plot.label_years()
        yield plot.chart

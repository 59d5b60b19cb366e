"""What is put in on each segment of a network, once each has its treatment."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from ...inference.evaluation.columns import Array, Column
from ...inference.evaluation.sheet import Sheet
from ...rulebook.methods.ranking import trial
from .dosing_units import Station, Streams, UnitWalk
from .placement import NetworkLayout, PadWalk
from .portions import Portion, share_out
from .reagent_choice import RANKED, TREATMENT

# The terms of formula (31): a portion's fact, the input behind it, and the stricter of two values.
PORTION_TERMS = (
    ("portion_factor", "injection_factor", max),
    ("portion_period_days", "injection_period_days", min),
    ("portion_dose_g_m3", "working_dose_g_m3", max),
)
_PLACED = ("feed_count", "fed_flow_m3_day", "way_from_feed_m")
_OWN_DOSES = ("working_dose_g_m3", "shock_dose_g_m3", "interval_days")


@dataclass
class Feeds:
    """`facts` are numbers by segment. `fed_from` names the places that serve the other segments."""

    facts: dict[str, Array]
    stations: list[Station] = field(default_factory=list)
    portions: list[Portion] = field(default_factory=list)
    fed_from: dict[int, tuple[str, ...]] = field(default_factory=dict)

    def put_in(self, row: int, count: int, flow: float) -> None:
        self.facts["feed_count"][row], self.facts["fed_flow_m3_day"][row] = count, flow

    def pass_through(self, row: int, places: tuple[str, ...]) -> None:
        self.facts["feed_count"][row], self.fed_from[row] = 0, places

    def columns(self, rows: Array) -> dict[str, Column]:
        return {name: Column(values[rows]) for name, values in self.facts.items()}


class Feeder:
    """Works out where reagent goes in, and for how much liquid, for any choice of treatments."""

    def __init__(self, layout: NetworkLayout, segments: Sheet, pads: Sheet | None) -> None:
        self.layout, self.segments, self.pads = layout, segments, pads
        self.limits = {name: p.value for name, p in segments.model.scope.parameters.items()}
        self.flows = segments.numbers("liquid_flow_m3_day")
        formula = segments.model.formulas[RANKED][0]
        tried = [trial(segments, formula, n).sheet for n in segments.model.facts[TREATMENT].choices]
        # By treatment, and −1 for none. A plug coats one segment's wall, so it is not shared.
        shared = [each.value("consumption_kg_m2") is None for each in tried]
        self.technology = np.append(
            np.where(shared, [each.numbers("technology")[0] for each in tried], -1), -1
        )
        self.by_unit = np.array([*(each.value("feed") == "dosing_unit" for each in tried), False])
        self.by_well = np.array([*(each.value("feed") == "wells" for each in tried), False])
        self._found: dict[bytes, Feeds] = {}

    def feeds(self, treatment: Array) -> Feeds:
        """`treatment` is each segment's, or −1. Reagents of one technology are fed alike."""
        technology = self.technology[treatment]
        if (key := technology.tobytes()) not in self._found:
            names = (*_PLACED, *(term[0] for term in PORTION_TERMS))
            feeds = self._found[key] = Feeds({n: np.full(len(treatment), np.nan) for n in names})
            by_unit, by_well = self.by_unit[treatment], self.by_well[treatment]
            self._units(feeds, np.where(by_unit, technology, -1))
            self._portions(feeds, by_well, self._injection_pads(by_well))
            self._portions(feeds, (technology >= 0) & ~by_unit & ~by_well, {})
        return self._found[key]

    def _units(self, feeds: Feeds, technology: Array) -> None:
        """Place the dosing units. A segment with doses of its own shares no unit with others."""
        if (technology < 0).all():
            return
        sheet = self.segments
        doses = (np.nan_to_num(sheet.given_column(name).data) for name in _OWN_DOSES)
        keys = np.stack(np.broadcast_arrays(technology, *doses))
        regimen = np.where(
            technology < 0, -1, np.unique(keys, axis=1, return_inverse=True)[1].ravel()
        )
        streams = Streams(
            self.flows, sheet.numbers("parallel_lines"), sheet.numbers("takes_injection") == 1
        )
        reach, overdose = self.limits["dosing_unit_reach"], self.limits["most_unit_overdose"]
        walk = UnitWalk(self.layout, streams, regimen, reach, overdose).place()
        feeds.stations = walk.stations
        for station in walk.stations:
            feeds.put_in(station.row, len(station.points), station.flow)
        for row, sources in walk.sources.items():
            feeds.pass_through(row, tuple(station.points[-1] for station in sources))

    def _injection_pads(self, treated: Array) -> dict[int, int]:
        if self.pads is None or not treated.any():
            return {}
        spacing = self.limits["least_pad_spacing"], self.limits["most_pad_spacing"]
        return {
            row: pad for pad, row in PadWalk(self.layout, *spacing).choose(treated).segment.items()
        }

    def _portions(self, feeds: Feeds, treated: Array, pads: dict[int, int]) -> None:
        if not treated.any():
            return
        layout = self.layout
        portions, ways = share_out(
            layout, treated, self.flows, pads, self.limits["most_pad_spacing"]
        )
        feeds.portions += portions
        feeds.facts["way_from_feed_m"][list(ways)] = list(ways.values())
        for portion in portions:
            first, *others = portion.rows
            feeds.put_in(first, 1, portion.flow)
            place = layout.start(first) if portion.pad is None else layout.pads[portion.pad]
            for row in others:
                feeds.pass_through(row, (place,))
        for name, source, stricter in PORTION_TERMS:
            settle = partial(_term, self._stated(source), stricter)
            for portion in portions:
                feeds.facts[name][portion.rows] = settle(portion)

    def _stated(self, name: str) -> tuple[Array, Array, Array]:
        """The pads' own values, the segments' own, and those that the case gives to all."""
        of_pads = _typed(self.pads, name) if self.pads else np.zeros(0)
        to_all = np.broadcast_to(self.segments.given_column(name).data, self.segments.size)
        return of_pads, _typed(self.segments, name), to_all


def _typed(sheet: Sheet, name: str) -> Array:
    values = np.broadcast_to(sheet.given_column(name).data, sheet.size)
    for origin in sheet.origins.get(name, ()):
        values = np.where(origin.rows, np.nan, values)
    return values


def _term(
    stated: tuple[Array, Array, Array], stricter: Callable[[list[float]], float], portion: Portion
) -> float:
    """§3.11: the pad's own value, else the strictest that the portion's segments state."""
    of_pads, own, to_all = stated
    of_pad = [] if portion.pad is None else [of_pads[portion.pad]]
    for values in (of_pad, own[portion.rows], to_all[portion.rows]):
        if known := [value for value in values if value == value]:
            return stricter(known)
    return np.nan

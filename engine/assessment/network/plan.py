"""The protection plan of each direction, written into its facts and those of its members."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...inference.evaluation.columns import Array, Column
from ...inference.evaluation.sheet import Sheet
from ..given_values import GivenValues
from .directions import Directions
from .feeds import PORTION_TERMS, Feeder, Feeds
from .placement import NetworkLayout, boosters
from .reagent_choice import (
    RANKED,
    TREATMENT,
    ReagentChooser,
    TreatmentFits,
    blocking_segments,
    treatment_fits,
)

Facts = dict[str, Column | Array]
_CHOSEN, _PLACED = ("dosing.chosen", "rd339:app4.1.7"), ("explain.placed", "rd339:app4.2.4")


@dataclass
class ProtectionPlan:
    """Appendix 4 in its order: what to protect, with which reagent, where, and how much."""

    directions: Directions
    own: GivenValues
    segments: GivenValues
    ids: Sequence[str]
    refused: Array
    pads: GivenValues | None
    pad_ids: Sequence[str]

    need = "needs_inhibitor"

    def make(self) -> None:
        self.sheet = self.segments.sheet()
        self.rows = self._protected()
        if not len(self.rows):
            return
        self.part, self.direction = self.sheet.take(self.rows), self.directions.number[self.rows]
        options = treatment_fits(self.part)
        chosen = self.chooser(options).choose()
        self.treatment = self._spread(chosen)
        self.has_plan = self.directions.total(chosen >= 0, self.rows) > 0
        self.segments.supply({TREATMENT: self.treatment}, *_CHOSEN)
        self.own.supply(self._choice_facts(options, chosen), *_CHOSEN)
        if self.has_plan.any():
            self.quantify(chosen)
            self.own.supply({"booster_pad": self._boosters()}, *_PLACED)

    def _protected(self) -> Array:
        """§1.1: the segments to inhibit, on the directions where that is known of every one."""
        directions, sheet = self.directions, self.sheet
        inside, need = directions.number >= 0, sheet.column(self.need)
        needing = inside & need.holds(True)
        candidates = sheet.column(sheet.model.formulas[RANKED][0].needs[0])
        undecided = inside & (self.refused | need.unknown | (needing & ~candidates.known))
        settled = self._free_of(undecided)
        lists = {
            "undecided_segments": self._ids(undecided),
            "protected_segments": self._ids(needing).only(settled),
        }
        self.own.supply(lists, *_CHOSEN)
        return np.flatnonzero(needing & np.append(settled, False)[directions.number])

    def chooser(self, options: TreatmentFits) -> ReagentChooser:
        """§1.6: compares treatments by the rules' criteria, on the amounts that would be dosed."""
        model = self.sheet.model

        def appraise(treatment: Array) -> Array:
            changes = self.feeder.feeds(self._spread(treatment)).columns(self.rows)
            changes[TREATMENT] = Column(treatment.astype(np.int32), model.facts[TREATMENT].labels)
            tried = self.part.vary(changes)
            return np.array(
                [tried.numbers(n) for n in model.formulas[RANKED][0].entry.options["by"]]
            )

        mixed = "technologies" in model.scope.facts and self.sheet.value("technologies") == "mixed"
        return ReagentChooser(options, self.direction, appraise, one_technology_first=not mixed)

    def _choice_facts(self, options: TreatmentFits, chosen: Array) -> Facts:
        directions, has_plan = self.directions, self.has_plan
        blocking = np.zeros(self.sheet.size, bool)
        blocking[self.rows] = blocking_segments(options, self.direction) & (chosen < 0)
        names = [*self.sheet.model.facts[TREATMENT].choices, ""]
        used = directions.lists(self.treatment >= 0, [names[code] for code in self.treatment])
        reagent = np.full(len(directions.ids), -1)
        reagent[self.direction] = self.planned().numbers("reagent")
        provisos = options.provisional[chosen, np.arange(len(chosen))]
        treatments = Column.of((tuple(dict.fromkeys(each)) for each in used), ())
        return {
            "blocking_segments": self._ids(blocking),
            "planned_treatments": treatments.only(has_plan),
            "reagent": np.where(has_plan, reagent, -1),
            "plan_provisional": np.where(has_plan, directions.total(provisos, self.rows) > 0, -1),
        }

    def quantify(self, chosen: Array) -> None:
        """Give each segment the reagent that is put in on it, and each direction the totals."""
        feeds, alone = self.feeder.feeds(self.treatment), np.full(self.sheet.size, np.nan)
        alone[self.rows] = self.planned().numbers("reagent_t_y")
        served: Facts = {"alone_reagent_t_y": alone, "fed_from": self._by_segment(feeds.fed_from)}
        self.segments.supply({**feeds.facts, **served}, "dosing.fed", "rd339:app4.1.7")
        planned = self.planned()
        pumps = planned.numbers("feed_count") * planned.numbers("parallel_lines")
        rates = np.where(pumps == 0, 0, pumps * planned.numbers("unit_rate_l_h"))
        totals: Facts = {
            "reagent_t_y": self.total(planned.numbers("reagent_t_y")),
            "reagent_cost_per_y": self.total(planned.numbers("reagent_cost_per_y")),
            "unit_rate_l_h": self.total(rates),
        }
        self.own.supply(totals | self._at_separation(planned, chosen), *_CHOSEN)
        self.own.supply(self._bactericide(planned), *_CHOSEN)
        self.own.supply(self._units(feeds, planned) | self._injections(feeds, planned), *_PLACED)
        self.own.supply({"widest_pad_spacing_m": self._widest_spacing(feeds)}, *_PLACED)

    def _at_separation(self, planned: Sheet, chosen: Array) -> Facts:
        """§1.8: a later unit only makes up for what is spent, so each m³ counts once."""
        by_unit = planned.column("feed").holds("dosing_unit")
        shares = np.where(by_unit, self.fresh_shares(chosen), planned.numbers("feed_count") > 0)
        at_once = self.total(planned.numbers("inhibitor_g_day") * shares)
        shock = np.zeros(len(self.directions.ids))
        np.fmax.at(shock, self.direction, planned.numbers("unit_shock_g_day"))
        in_turn = self.total(planned.numbers("steady_g_day") * shares) + shock
        return {"inhibitor_g_day": at_once, "in_turn_g_day": np.minimum(in_turn, at_once)}

    def _bactericide(self, planned: Sheet) -> Facts:
        """§1.3: where the inhibitor leaves bacteria alive."""
        codes = np.where(self.has_plan[self.direction], planned.numbers("bactericide"), -1)
        shares = self.fresh_shares(codes)
        tonnes = self.total(np.where(codes < 0, 0, planned.numbers("bactericide_t_y") * shares))
        names = np.full(len(self.directions.ids), -1)
        np.maximum.at(names, self.direction, codes)
        return {
            "bactericide": names,
            "bactericide_segments": self._ids(self._spread(codes) >= 0).only(names >= 0),
            "bactericide_t_y": np.where(names >= 0, tonnes, np.nan),
        }

    def _units(self, feeds: Feeds, planned: Sheet) -> Facts:
        """§2.4, §2.6: the dosing points, farthest first, where every length is known."""
        directions = self.directions
        anticorrosive = np.broadcast_to(
            self.sheet.column("regime").holds("anticorrosive"), self.sheet.size
        )
        stations = [each for each in feeds.stations if self.measured[each.row]]
        points: list[list[str]] = [[] for _ in directions.ids]
        unsuited: list[list[str]] = [[] for _ in directions.ids]
        rated: list[list[str]] = [[] for _ in directions.ids]
        rates, lines = planned.numbers("unit_rate_l_h"), planned.numbers("parallel_lines")
        for station in sorted(stations, key=lambda each: -directions.distance[each.row]):
            points[directions.number[station.row]] += station.points
            place = np.searchsorted(self.rows, station.row)
            rated[directions.number[station.row]] += station.rated(rates[place], lines[place])
            if anticorrosive[station.row] and not station.at_pad:
                unsuited[directions.number[station.row]] += station.points
        own = self._by_segment({station.row: tuple(station.points) for station in stations})
        self.segments.supply({"dosing_points": own}, *_PLACED)
        return {
            "dosing_points": _lists(points),
            "dosing_rates": _lists(rated),
            "dosing_units": Column.of(len(each) or None for each in points),
            "anticorrosive_points": _lists(unsuited),
        }

    def _injections(self, feeds: Feeds, planned: Sheet) -> Facts:
        """§3.10, §3.14: each chosen pad's terms of formula (31), the farthest pad first."""
        directions, entry = self.directions, self.directions.network.pad_segment
        first = {each.pad: each.rows[0] for each in feeds.portions if each.pad is not None}
        if self.pads is None or not first:
            return {}
        order, position = np.full(self.pads.size, np.nan), np.zeros(self.pads.size, int)
        names: list[list[str]] = [[] for _ in directions.ids]
        for pad in sorted(first, key=lambda pad: -np.nan_to_num(directions.distance[entry[pad]])):
            names[directions.number[entry[pad]]].append(self.pad_ids[pad])
            order[pad] = len(names[directions.number[entry[pad]]])
            position[pad] = np.searchsorted(self.rows, first[pad])
        sources = {"uninhibited_flow_m3_day": "uninhibited_flow_m3_day"}
        sources |= {name: term[0] for term in PORTION_TERMS for name in term[:2]}
        terms = {n: planned.column(s).take(position).only(order > 0) for n, s in sources.items()}
        self.pads.supply({"injection_order": order, **terms}, "explain.placed", "rd339:app4.3.10")
        return {"injection_pads": _lists(names)}

    def _widest_spacing(self, feeds: Feeds) -> Array:
        """§3.6, along the liquid's way."""
        widest, wells = np.full(len(self.directions.ids), np.nan), self.fed_by("wells")
        np.fmax.at(widest, self.directions.number[wells], feeds.facts["way_from_feed_m"][wells])
        return widest

    def _boosters(self) -> Column:
        near = boosters(self.layout, self.sheet.model.scope.parameters["booster_distance"].value)
        dosed = self.fed_by("dosing_unit")
        return Column.of(
            (near.get(r) if dosed[r] else None for r in self.directions.last.tolist()), ()
        )

    @cached_property
    def layout(self) -> NetworkLayout:
        """An unknown length counts as zero here; places that rest on one are not reported."""
        directions, entry = self.directions, self.directions.network.pad_segment
        length = np.nan_to_num(self.sheet.numbers("length_m"))
        lead = np.where(directions.flowline[entry], length[entry], 0)
        merit = self.pad_order(self.pads, lead) if self.pads else np.zeros(0, int)
        return NetworkLayout(
            directions.network,
            length,
            directions.distance,
            directions.flowline,
            self.pad_ids,
            merit,
        )

    def pad_order(self, pads: GivenValues, lead: Array) -> Array:
        """§3.7: each pad's rank among all pads. It is stored, so one pad can be shown alone."""
        pads.supply({"flowline_length_m": lead}, "explain.from_network", "rd339:app4.3.7")
        places = pads.sheet().numbers("injection_preference")
        pads.supply({"injection_preference": places}, "explain.from_network", "rd339:app4.3.7")
        return places

    @cached_property
    def feeder(self) -> Feeder:
        return Feeder(self.layout, self.sheet, self.pads.sheet() if self.pads else None)

    @cached_property
    def measured(self) -> Array:
        """The segments of the directions on which every length is known."""
        number = self.directions.number
        whole = self._free_of((number >= 0) & np.isnan(self.directions.distance))
        return np.asarray(np.append(whole, False)[number])

    def planned(self) -> Sheet:
        """The protected segments, with all that the plan has given them so far."""
        return self.segments.sheet().take(self.rows)

    def fed_by(self, feed: str) -> Array:
        rows = np.zeros(self.sheet.size, bool)
        rows[self.rows] = self.planned().column("feed").holds(feed)
        return np.asarray(rows & (self.treatment >= 0) & self.measured)

    def total(self, values: Array) -> Array:
        return np.where(self.has_plan, self.directions.total(values, self.rows), np.nan)

    def fresh_shares(self, treatment: Array) -> Array:
        """The share of each protected segment's liquid that it is the first to treat."""
        position = np.append(self._spread(np.arange(len(self.rows))), -1)
        below = position[
            self.directions.network.forest.nearest_below(position[:-1] >= 0)[self.rows]
        ]
        volume = self.part.numbers("liquid_flow_m3_day")
        same = (below >= 0) & (treatment[below] == treatment)
        carried = np.bincount(below[same], volume[same], len(below))
        with np.errstate(invalid="ignore", divide="ignore"):
            return np.where(carried == 0, 1, np.clip(1 - carried / volume, 0, 1))

    def _spread(self, codes: Array) -> Array:
        """From the protected segments to all, with −1 for the rest."""
        spread = np.full(self.sheet.size, -1)
        spread[self.rows] = codes
        return spread

    def _free_of(self, marked: Array) -> Array:
        rows = np.flatnonzero(marked)
        return np.asarray(self.directions.total(np.ones(len(rows)), rows) == 0)

    def _ids(self, marked: Array) -> Column:
        return Column.of(self.directions.lists(marked, self.ids), ())

    def _by_segment(self, lists: Mapping[int, tuple[str, ...]]) -> Column:
        return Column.of(map(lists.get, range(self.sheet.size)), ()).only(self.measured)


def _lists(lists: list[list[str]]) -> Column:
    return Column.of((tuple(each) or None for each in lists), ())

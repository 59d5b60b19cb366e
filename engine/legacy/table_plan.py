"""The protection plan of release 0.1.0, for rules that lack the capability `dosing`.

It is costed by Table 6's consumption alone, each m³ once, and gives a unit no rate of its own.
"""

import math

import numpy as np

from ..assessment.given_values import GivenValues
from ..assessment.network.directions import Directions
from ..assessment.network.placement import NetworkLayout, PadWalk
from ..assessment.network.plan import ProtectionPlan
from ..assessment.network.reagent_choice import TREATMENT, ReagentChooser, TreatmentFits
from ..inference.evaluation.columns import Array, Column
from ..inference.evaluation.sheet import Sheet


class TablePlan(ProtectionPlan):
    need = "needs_reagent"

    def chooser(self, options: TreatmentFits) -> ReagentChooser:
        def appraise(treatment: Array) -> Array:
            costs = options.cost_alone[treatment, np.arange(len(treatment))]
            return np.array([costs * np.nan_to_num(self._paid_shares(treatment), nan=1)])

        return ReagentChooser(options, self.direction, appraise, one_technology_first=True)

    def quantify(self, chosen: Array) -> None:
        planned, shares = self.planned(), self._paid_shares(chosen)
        names = ("reagent_t_y", "reagent_cost_per_y", "inhibitor_g_day")
        totals = {name: self.total(planned.numbers(name) * shares) for name in names}
        self.own.supply(totals, "explain.from_plan", "rd339:app4.1.7")
        reach = self.sheet.model.scope.parameters["dosing_unit_reach"].value
        points = dosing_points(self.layout, self.fed_by("dosing_unit"), reach)
        units = [tuple(points.get(row, ())) for row in self.directions.last.tolist()]
        places: dict[str, Column | Array] = {
            "dosing_points": Column.of((each or None for each in units), ()),
            "dosing_units": Column.of(len(each) or None for each in units),
        }
        if self.pads and (injected := self.fed_by("wells")).any():
            sheet = self.segments.sheet()
            places |= plan_injections(self.layout, self.directions, injected, sheet, self.pads)
        self.own.supply(places, "explain.placed", "rd339:app4.2.4")

    def pad_order(self, pads: GivenValues, lead: Array) -> Array:
        """§3.7: the best well first, then the more aggressive water, then the shorter flowline."""
        sheet = pads.sheet()
        keys = (lead, -sheet.numbers("chemical_factor"), sheet.numbers("best_well_rank"))
        return np.argsort(np.lexsort(keys))

    def _paid_shares(self, treatment: Array) -> Array:
        model = self.sheet.model
        catalogue = model.catalogues[model.facts[TREATMENT].catalogue]
        by_area = np.array([bool(entry["consumption_kg_m2"]) for entry in catalogue.values()])
        return np.where(by_area[treatment], 1, self.fresh_shares(treatment))


def dosing_points(layout: NetworkLayout, dosed: Array, reach: float) -> dict[int, list[str]]:
    """§2.4: the units of each direction, by its last segment; the farthest comes first."""
    forest = layout.network.forest
    points: dict[int, list[tuple[float, str]]] = {}
    travelled: dict[int, float] = {}  # from the nearest unit upstream to a segment's start
    for row in forest.upstream_first[dosed[forest.upstream_first]].tolist():
        length, run = float(layout.length[row]), travelled.get(row)
        found = points.setdefault(int(forest.root[row]), [])
        if run is None or run + length > reach:
            run, name = _farthest_start(layout, row, reach - length)
            found.append((layout.distance[row] + run, name))
        for step in range(1, math.ceil(round(length / reach, 9))):
            run = -step * reach
            found.append((layout.distance[row] + run, f"{layout.start(row)} + {-run / 1000:g} km"))
        below = int(forest.next[row])
        travelled[below] = min(travelled.get(below, math.inf), run + length)
    return {
        last: list(dict.fromkeys(name for _, name in sorted(found, key=lambda point: -point[0])))
        for last, found in points.items()
    }


def _farthest_start(layout: NetworkLayout, row: int, within: float) -> tuple[float, str]:
    """The farthest pad of the tie-in that leaves reach enough, else the tie-in; and its lead."""
    pads = [pad for pad in layout.tie_ins.get(row, []) if layout.lead(pad) <= within]
    pad = max(pads, key=layout.lead, default=None)
    return (0.0, layout.start(row)) if pad is None else (layout.lead(pad), layout.pads[pad])


def plan_injections(
    layout: NetworkLayout,
    directions: Directions,
    injected: Array,
    segments: Sheet,
    pads: GivenValues,
) -> dict[str, Column | Array]:
    """§3.10: gives each chosen pad its order, flow and dose. Returns the directions' facts."""
    limits = segments.model.scope.parameters
    walk = PadWalk(layout, limits["least_pad_spacing"].value, limits["most_pad_spacing"].value)
    plan, entry = walk.choose(injected), directions.network.pad_segment
    volumes = pads.sheet().numbers("liquid_flow_m3_day")
    # A pad that gives no densities has the volume of its own flowline.
    own_line = directions.flowline[entry] & np.isnan(volumes)
    volumes = np.where(own_line, segments.numbers("liquid_flow_m3_day")[entry], volumes)
    order, flow, dose = (np.full(pads.size, np.nan) for _ in range(3))
    chosen: list[list[str]] = [[] for _ in directions.ids]
    for pad in sorted(plan.served, key=lambda pad: -directions.distance[entry[pad]]):
        names = chosen[directions.number[entry[pad]]]
        names.append(layout.pads[pad])
        order[pad], flow[pad] = len(names), volumes[plan.served[pad]].sum()
        dose[pad] = segments.numbers("working_dose_g_m3")[plan.segment[pad]]
    given = {"injection_order": order, "uninhibited_flow_m3_day": flow, "working_dose_g_m3": dose}
    pads.supply(given, "explain.placed", "rd339:app4.3.10")
    return {
        "injection_pads": Column.of((tuple(names) or None for names in chosen), ()),
        "widest_pad_spacing_m": Column.of(map(plan.stretch.get, directions.last.tolist())),
    }

"""The protection plan of each direction, written into its facts and those of its members."""

from collections.abc import Sequence

import numpy as np

from ...inference.evaluation.columns import Array, Column
from ...inference.evaluation.sheet import Sheet
from ..given_values import GivenValues
from .directions import Directions
from .placement import Layout, boosters, dosing_points, injection_pads
from .reagent_choice import RANKED, TREATMENT, choose

_SOURCE, _WHY = "rd339:app4.1.7", "explain.from_plan"


def plan_reagents(
    directions: Directions,
    own: GivenValues,
    segments: GivenValues,
    ids: Sequence[str],
    refused: Array,
) -> Array:
    """Choose each direction's reagent and give it to the segments. Returns those it treats."""
    sheet, inside, count = segments.sheet(), directions.number >= 0, len(directions.ids)
    need = sheet.column("needs_reagent")
    needing = inside & need.holds(True)
    candidates = sheet.column(sheet.model.formulas[RANKED][0].needs[0])
    undecided = inside & (refused | need.unknown | (needing & ~candidates.known))
    waiting = np.flatnonzero(undecided)
    settled = directions.total(np.ones(len(waiting)), waiting) == 0
    lists = {
        "undecided_segments": Column.of(directions.lists(undecided, ids), ()),
        "protected_segments": Column.of(directions.lists(needing, ids), ()).only(settled),
    }
    own.supply(lists, _WHY, _SOURCE)
    rows = np.flatnonzero(needing & np.append(settled, False)[directions.number])
    treated = np.zeros(sheet.size, bool)
    if not len(rows):
        return treated
    choice = choose(sheet, rows, directions.number[rows], directions.network.forest)
    codes, blocking = np.full(sheet.size, -1), treated.copy()
    codes[rows], blocking[rows], treated[rows] = (
        choice.treatment,
        choice.blocking,
        choice.treatment >= 0,
    )
    segments.supply({TREATMENT: codes}, _WHY, _SOURCE)
    planned, chosen = segments.sheet().take(rows), choice.treatment >= 0
    has_plan = directions.total(chosen, rows) > 0
    names = [*sheet.model.facts[TREATMENT].choices, ""]
    treatments = directions.lists(treated, [names[code] for code in codes])
    reagent = np.full(count, -1)
    reagent[directions.number[rows[chosen]]] = planned.numbers("reagent")[chosen]
    supplied: dict[str, Column | Array] = {
        "blocking_segments": Column.of(directions.lists(blocking, ids), ()),
        "planned_treatments": Column.of((tuple(dict.fromkeys(t)) for t in treatments), ()).only(
            has_plan
        ),
        "reagent": reagent,
        "plan_provisional": np.where(has_plan, directions.total(choice.provisional, rows) > 0, -1),
    }
    for name in ("reagent_t_y", "reagent_cost_per_y", "inhibitor_g_day"):
        total = directions.total(planned.numbers(name) * choice.share, rows)
        supplied[name] = np.where(has_plan, total, np.nan)
    own.supply(supplied, _WHY, _SOURCE)
    return treated


def plan_places(
    directions: Directions,
    own: GivenValues,
    segments: Sheet,
    treated: Array,
    pads: GivenValues | None,
    pad_ids: Sequence[str],
) -> None:
    """Dosing units, the booster and the injection pads, where every length is known."""
    unmeasured = np.flatnonzero((directions.number >= 0) & np.isnan(directions.distance))
    measured = directions.total(np.ones(len(unmeasured)), unmeasured) == 0
    treated = treated & np.append(measured, False)[directions.number]
    if not treated.any():
        return
    value = {name: parameter.value for name, parameter in segments.model.scope.parameters.items()}
    pad_sheet = pads.sheet() if pads else None
    length = segments.numbers("length_m")
    merit = _merit(pad_sheet, directions, length) if pad_sheet else np.zeros(0, int)
    layout = Layout(
        directions.network, length, directions.distance, directions.flowline, pad_ids, merit
    )
    feed, last = segments.take(np.flatnonzero(treated)).column("feed"), directions.last.tolist()
    dosed, injected = np.zeros_like(treated), np.zeros_like(treated)
    dosed[treated], injected[treated] = feed.holds("dosing_unit"), feed.holds("wells")
    points = dosing_points(layout, dosed, value["dosing_unit_reach"])
    near = boosters(layout, value["booster_distance"])
    supplied: dict[str, Column | Array] = {
        "dosing_points": Column.of((tuple(points[r]) if r in points else None for r in last), ()),
        "dosing_units": Column.of(len(points[row]) if row in points else None for row in last),
        "booster_pad": Column.of((near.get(row) if dosed[row] else None for row in last), ()),
    }
    if pads and pad_sheet and injected.any():
        supplied |= _injections(layout, directions, injected, segments, pads, pad_sheet, value)
    own.supply(supplied, "explain.placed", "rd339:app4.2.4")


def _merit(pads: Sheet, directions: Directions, length: Array) -> Array:
    """§3.7: the best well first, then the more aggressive water, then the shorter flowline."""
    entry = directions.network.pad_segment
    flowline = np.where(directions.flowline[entry], length[entry], 0)
    order = np.lexsort((flowline, -pads.numbers("chemical_factor"), pads.numbers("best_well_rank")))
    return np.argsort(order)


def _injections(
    layout: Layout,
    directions: Directions,
    injected: Array,
    segments: Sheet,
    pads: GivenValues,
    pad_sheet: Sheet,
    value: dict[str, float],
) -> dict[str, Column | Array]:
    plan = injection_pads(layout, injected, value["least_pad_spacing"], value["most_pad_spacing"])
    entry, volumes = directions.network.pad_segment, pad_sheet.numbers("liquid_flow_m3_day")
    # A pad that gives no densities has the volume of its own flowline.
    by_line = np.where(
        directions.flowline[entry], segments.numbers("liquid_flow_m3_day")[entry], np.nan
    )
    volumes, doses = (
        np.where(np.isnan(volumes), by_line, volumes),
        segments.numbers("working_dose_g_m3"),
    )
    order, flow, dose = (np.full(pads.size, np.nan) for _ in range(3))
    chosen: list[list[str]] = [[] for _ in directions.ids]
    for pad in sorted(plan.served, key=lambda pad: -directions.distance[entry[pad]]):
        names = chosen[directions.number[entry[pad]]]
        names.append(layout.pads[pad])
        order[pad], flow[pad], dose[pad] = (
            len(names),
            volumes[plan.served[pad]].sum(),
            doses[plan.segment[pad]],
        )
    given = {"injection_order": order, "uninhibited_flow_m3_day": flow, "working_dose_g_m3": dose}
    pads.supply(given, "explain.placed", "rd339:app4.3.10")
    return {
        "injection_pads": Column.of((tuple(names) or None for names in chosen), ()),
        "widest_pad_spacing_m": Column.of(
            plan.stretch.get(row) for row in directions.last.tolist()
        ),
    }

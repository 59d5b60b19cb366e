"""The protection plan of each direction, written into its facts and those of its members."""

from collections.abc import Sequence

import numpy as np

from ...inference.evaluation.columns import Array, Column
from ...inference.evaluation.sheet import Sheet
from ..given_values import GivenValues
from .directions import Directions
from .placement import Layout, boosters
from .reagent_choice import RANKED, TREATMENT, Chooser, blocking_segments, list_options
from .table_plan import dosing_points, fresh_shares, pad_order, plan_injections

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
    part, direction, each = sheet.take(rows), directions.number[rows], np.arange(len(rows))
    options, marked = list_options(part), treated.copy()
    marked[rows] = True
    position = np.append(np.cumsum(marked) - 1, -1)
    below = position[directions.network.forest.nearest_below(marked)[rows]]

    def appraise(treatment: Array) -> Array:
        shares = np.nan_to_num(fresh_shares(part, below, treatment), nan=1)
        return np.array([options.cost_alone[treatment, each] * shares])

    best = Chooser(options, direction, appraise, one_technology_first=True).choose()
    codes, blocking = np.full(sheet.size, -1), treated.copy()
    codes[rows], treated[rows] = best, best >= 0
    blocking[rows] = blocking_segments(options, direction) & (best < 0)
    provisional = options.provisional[best, each] & (best >= 0)
    segments.supply({TREATMENT: codes}, _WHY, _SOURCE)
    planned, chosen = segments.sheet().take(rows), best >= 0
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
        "plan_provisional": np.where(has_plan, directions.total(provisional, rows) > 0, -1),
    }
    for name in ("reagent_t_y", "reagent_cost_per_y", "inhibitor_g_day"):
        total = directions.total(planned.numbers(name) * fresh_shares(part, below, best), rows)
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
    entry = directions.network.pad_segment
    lead = np.where(directions.flowline[entry], length[entry], 0)
    merit = pad_order(pad_sheet, lead) if pad_sheet else np.zeros(0, int)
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
        supplied |= plan_injections(layout, directions, injected, segments, pads)
    own.supply(supplied, "explain.placed", "rd339:app4.2.4")

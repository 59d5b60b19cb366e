"""A year's reagent for each direction that has lines to inhibit and no dosing on them."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ..assessment.assessment import Assessment
from ..inference.evaluation.citations import OWN_SOURCE
from ..inference.evaluation.columns import Array
from .lines import DIRECTION, SEGMENT, Lines

_TONNES_A_YEAR = 365 / 1e6  # of one gram a day


@dataclass(frozen=True)
class Supply:
    """The reagent for some `lines`. An unknown number is NaN.

    With a `dose_g_m3` it is the operator's own, by the name in their records. Otherwise it is
    Table 6's choice, by its key, or None where nothing fits.
    """

    id: str
    lines: list[int]
    reagent: str | None
    tonnes: float
    cost: float
    new_units: float
    dose_g_m3: float | None = None


@dataclass(frozen=True, order=True)
class _InUse:
    reagent: str
    dose_g_m3: float
    price: float  # 0 if it has none


def supplies_of(assessment: Assessment, lines: Lines, listed_prices: bool) -> list[Supply]:
    """A line outside the network is a direction by itself.

    A direction keeps the reagent that is dosed on it. Any other takes the field's usual one, unless
    the ranking's choice is a reagent that the user added, or alone has a price; `listed_prices`
    says whether such prices may be used.
    """
    wanted = lines["inhibition_benefit"] > 0
    members = _by_direction(lines, wanted)
    dosed = _by_direction(lines, lines["proven_dose_g_m3"] > 0)
    usual = _commonest(lines, [line for each in dosed.values() for line in each])
    liquid, first = _untreated(assessment, lines, wanted)
    listed, found = _listed_figures(assessment), []
    reagents = assessment.book.models[SEGMENT].catalogues["reagents"]
    for name, own in members.items():
        alone = (lines["reagent_t_y"][own[0]], lines["reagent_cost_per_y"][own[0]], np.nan)
        tonnes, cost, units = map(float, listed.get(name, alone))
        cost = cost if listed_prices else np.nan
        in_use = _commonest(lines, dosed.get(name, []))
        added = reagents.get(lines.value("reagent", own[0]), {}).get(OWN_SOURCE)
        if not in_use and usual and ((usual.price and not added) or np.isnan(cost)):
            in_use = usual
        if in_use:
            tonnes = in_use.dose_g_m3 * float(liquid[own].sum()) * _TONNES_A_YEAR
            cost, units = tonnes * (in_use.price or np.nan), float(first[own].sum())
            found.append(Supply(name, own, in_use.reagent, tonnes, cost, units, in_use.dose_g_m3))
        else:
            found.append(Supply(name, own, lines.value("reagent", own[0]), tonnes, cost, units))
    return found


def _by_direction(lines: Lines, marked: Array) -> dict[str, list[int]]:
    found: dict[str, list[int]] = {}
    for line in np.flatnonzero(marked).tolist():
        found.setdefault(lines.value("direction", line) or lines.ids[line], []).append(line)
    return found


def _commonest(lines: Lines, dosed: list[int]) -> _InUse | None:
    """The reagent, dose and price that most of these lines have; one with a price comes first."""
    counts = Counter(
        _InUse(
            lines.value("reagent_in_use", line),
            lines.value("proven_dose_g_m3", line),
            lines.value("reagent_in_use_price_per_t", line) or 0,
        )
        for line in dosed
    )
    return max(counts, key=lambda each: (each.price > 0, counts[each], each), default=None)


def _untreated(assessment: Assessment, lines: Lines, wanted: Array) -> tuple[Array, Array]:
    """By line: the liquid that nothing upstream would treat, and whether it needs a new unit."""
    flow, network = lines["liquid_flow_m3_day"], assessment.prepared.network
    if network is None:
        return flow, wanted
    treated = wanted | lines.facts["dosing_duty"].known
    marked = np.zeros(len(assessment.groups[SEGMENT].ids), bool)
    marked[lines.rows] = treated
    below = network.forest.nearest_below(marked)[lines.rows]
    feeding = treated & (below >= 0)
    carried = np.bincount(below[feeding], np.nan_to_num(flow[feeding]), len(marked))[lines.rows]
    return np.maximum(flow - carried, 0), wanted & ~np.isin(lines.rows, below[feeding])


def _listed_figures(assessment: Assessment) -> dict[str, Array]:
    """Each direction's tonnes, cost and dosing units, as the standard's plan has them."""
    if not (group := assessment.groups.get(DIRECTION)):
        return {}
    sheet, names = group.givens.sheet(), ("reagent_t_y", "reagent_cost_per_y", "dosing_units")
    return dict(zip(group.ids, np.column_stack([*map(sheet.numbers, names)]), strict=True))

"""The liquid flow and the water cut of a table that gives the flows of its phases."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...inference.evaluation.columns import Array, Column
from ..notation.headers import Header
from .cells import CellReader

OIL, WATER, LIQUID = "oil_flow", "water_flow", "liquid_flow"
CUTS = {"liquid_flow_t_day": "water_cut_pct", "liquid_flow_m3_day": "water_cut_volume_pct"}
Flows = Mapping[tuple[str, str], Array]  # by the phase and by the liquid's fact in that unit


def as_liquid(title: str, cells: CellReader) -> Header | None:
    """A flow of oil or of water, measured as the liquid's would be. Its term is the phase."""
    match, names = cells.headers.match(title), [name for name in CUTS if name in cells.facts]
    if not (match and names and match.name in (OIL, WATER) and match.unit):
        return None
    units = [match.unit, *([f"{match.unit}/day"] if match.daily else [])]
    header = next(filter(None, (cells.headers.fit(names, unit) for unit in units)), None)
    return header and replace(header, term=match.name, origin="parsed")


def balanced(flows: Flows) -> dict[str, Column]:
    """From two of oil, water and liquid, where both are by mass or both by volume."""
    for name, cut in CUTS.items():
        oil, water, liquid = (flows.get((phase, name)) for phase in (OIL, WATER, LIQUID))
        if oil is not None and water is not None and liquid is None:
            liquid = oil + water
        elif oil is not None and water is None and liquid is not None:
            water = liquid - oil
        if water is not None and liquid is not None:
            with np.errstate(all="ignore"):
                share = np.round(100 * water / liquid, 9)
            share = np.where((share >= 0) & (share <= 100), share, np.nan)
            return {name: Column(liquid), cut: Column(share)}
    return {}

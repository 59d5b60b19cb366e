"""Directions: the trees of segments that each end at a collection point."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...inference.evaluation.columns import Array, Column
from ...inference.evaluation.sheet import Sheet
from ..given_values import GivenValues
from .topology import Network

_FROM_LAST_SEGMENT = (
    "stage",
    "mixture_flow_m3_s",
    "gas_fraction",
    "critical_diameter_m",
    "emulsion_density_kg_m3",
    "live_oil_viscosity_mpa_s",
    "water_flow_m3_day",
)
_OWN = ("branch_length_m", "branch_pressure_drop_mpa", "mean_pad_flow_m3_day", "mixture_friction")


@dataclass
class Directions:
    """`ids` and `last` (its last segment) are by direction; the other arrays are by segment.

    `number` is a segment's direction, or −1. `distance` is from its start to the collection point,
    in metres. A `flowline` has no segment upstream.
    """

    network: Network
    ids: list[str]
    last: Array
    number: Array
    distance: Array
    flowline: Array

    def total(self, values: Array, rows: Array) -> Array:
        return np.bincount(self.number[rows], values, len(self.ids))

    def over_pads(self, values: Array) -> Array:
        """For each direction, the sum of a value over the pads that feed it."""
        entry = self.network.pad_segment
        own = (entry >= 0) & (self.number[entry] >= 0)
        return self.total(np.broadcast_to(values, len(entry))[own], entry[own])

    def lists(self, rows: Array, names: Sequence[str]) -> list[tuple[str, ...]]:
        """For each direction, the names of its segments that `rows` marks."""
        found: list[list[str]] = [[] for _ in self.ids]
        for row in np.flatnonzero(rows & (self.number >= 0)).tolist():
            found[self.number[row]].append(names[row])
        return [tuple(each) for each in found]


def find_directions(network: Network, ids: Sequence[str], givens: GivenValues) -> Directions:
    """Split the network into directions, and give each segment its direction, role and distance."""
    forest = network.forest
    failed = [row for kind, row, _ in network.faults if kind == "segment"]
    ends = network.linked & (forest.next < 0)
    ends[failed] = False
    last = np.flatnonzero(ends)
    number = np.where(ends, np.cumsum(ends) - 1, -1)[forest.root]
    inside = number >= 0
    distance = np.where(inside, forest.along(givens.sheet().numbers("length_m")), np.nan)
    names = [f"{network.names[network.end[row]]}:{ids[row]}" for row in last.tolist()]
    flowline = forest.inflows == 0
    roles = Column.of(["collector", "flowline"], givens.model.facts["role"].labels)
    supplied: dict[str, Column | Array] = {
        "direction": Column(number.astype(np.int32), tuple(names)),
        "role": roles.take(flowline.astype(int)).only(inside),
        "next_to_collection_point": np.where(inside, ends, -1),
        "distance_to_collection_m": distance,
    }
    givens.supply(supplied, "explain.from_network", "rd339:1.6")
    return Directions(network, names, last, number, distance, flowline)


def describe_directions(
    directions: Directions,
    givens: GivenValues,
    segments: Sheet,
    ids: Sequence[str],
    pads: Sheet | None,
) -> None:
    network, last, count = directions.network, directions.last, len(directions.ids)
    inside = np.flatnonzero(directions.number >= 0)
    ends = segments.take(last)
    givens.supply({n: ends.given_column(n) for n in _OWN}, "explain.from_last_segment", "")
    whole = ends.assuming({"parallel_lines": 1.0})
    givens.supply(
        {n: whole.column(n) for n in _FROM_LAST_SEGMENT}, "explain.from_last_segment", "rd339:2.8.1"
    )
    order = inside[np.lexsort((directions.distance[inside], directions.number[inside]))]
    farthest = order[np.searchsorted(directions.number[order], np.arange(count), "right") - 1]
    branch = directions.distance[farthest]  # an unknown length sorts last, so this is NaN
    drop = segments.numbers("pressure_start_mpa")[farthest] - ends.numbers("pressure_end_mpa")
    pad_count = directions.over_pads(np.ones(1))
    supplied: dict[str, Column | Array] = {
        "collection_point": Column.of((network.names[node] for node in network.end[last]), ()),
        "last_segment": Column.of((ids[row] for row in last), ()),
        "segment_count": directions.total(np.ones(len(inside)), inside),
        "pad_count": pad_count,
        "branch_length_m": branch,
        "farthest_pad": Column.of((network.names[n] for n in network.start[farthest]), ()).only(
            ~np.isnan(branch)
        ),
        "branch_pressure_drop_mpa": np.where((drop > 0) & ~np.isnan(branch), drop, np.nan),
        "regime_breaks": _regime_breaks(directions, segments, ids),
    }
    if pads is not None:
        with np.errstate(invalid="ignore", divide="ignore"):
            supplied["mean_pad_flow_m3_day"] = _pad_flows(directions, segments, pads) / np.where(
                pad_count > 0, pad_count, np.nan
            )
    givens.supply(supplied, "explain.from_network", "rd339:1.8")


def _pad_flows(directions: Directions, segments: Sheet, pads: Sheet) -> Array:
    """The pads' liquid by volume; where a pad gives no densities, that of the last segment."""
    total = directions.over_pads(pads.numbers("liquid_flow_m3_day"))
    return np.where(np.isnan(total), segments.numbers("liquid_flow_m3_day")[directions.last], total)


def _regime_breaks(directions: Directions, segments: Sheet, ids: Sequence[str]) -> Column:
    regime, following = segments.column("regime"), directions.network.forest.next
    anticorrosive, corrosive = (
        np.broadcast_to(regime.holds(name), segments.size)
        for name in ("anticorrosive", "corrosive")
    )
    inner = (following >= 0) & (directions.number >= 0)
    breaks = directions.lists(inner & anticorrosive & corrosive[following], ids)
    possible = np.flatnonzero(inner & ~corrosive & ~anticorrosive[following])
    may_break = directions.total(np.ones(len(possible)), possible) > 0
    return Column.of(breaks, ()).only(~may_break | np.array([bool(each) for each in breaks], bool))


def mark_uneven_flow(directions: Directions, givens: GivenValues, segments: Sheet) -> None:
    """A collector that changes its regime along the way is not uniform (Appendix 4 §2.1)."""
    regime = segments.column("regime")
    collectors = (directions.number >= 0) & ~directions.flowline
    counts = [
        directions.total(np.ones(len(rows)), rows)
        for name in regime.labels or ()
        for rows in [np.flatnonzero(collectors & regime.holds(name))]
    ]
    uneven = np.append(np.count_nonzero(counts, axis=0) > 1, False)[directions.number]
    givens.supply({"uniform_flow": np.where(uneven, 0, -1)}, "explain.uneven", "rd339:app4.2.1")


def mark_wells(directions: Directions, givens: GivenValues, pads: Sheet) -> None:
    """Whether a direction has a well to inject into, where its pads' wells tell."""
    usable, unranked = pads.numbers("usable_well_count"), pads.column("unranked_wells")
    lacking = (usable == 0) & unranked.holds(())
    some = directions.over_pads(usable > 0) > 0
    none = (directions.over_pads(lacking) > 0) & (directions.over_pads(~lacking) == 0)
    found = np.append(np.select([some, none], [1, 0], -1), -1)[directions.number]
    givens.supply({"injection_wells_available": found}, "explain.from_network", "rd339:app4.3.7")

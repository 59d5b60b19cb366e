"""Where the inhibitor goes in: dosing units, the booster and the injection pads.

RD 39-0147323-339-89-R, Appendix 4 §2.4, §2.11 and §3.6-3.14.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...inference.evaluation.columns import Array
from .topology import Network


@dataclass(frozen=True)
class Layout:
    """By segment: `length`, `distance` from its start to the collection point, and `flowline`.

    `pads` are the pads' ids, and `merit` their places in the order of §3.7, 0 for the best.
    """

    network: Network
    length: Array
    distance: Array
    flowline: Array
    pads: Sequence[str]
    merit: Array

    def tie_ins(self) -> dict[int, list[int]]:
        """The pads that join at the start of each collector, or −1 − row at a direction's end."""
        joining: dict[int, list[int]] = {}
        for pad in np.argsort(self.merit).tolist():
            if (row := int(self.network.pad_segment[pad])) >= 0:
                below = int(self.network.forest.next[row])
                at = row if not self.flowline[row] else below if below >= 0 else -1 - row
                joining.setdefault(at, []).append(pad)
        return joining


def dosing_points(layout: Layout, dosed: Array, reach: float) -> dict[int, list[str]]:
    """The units of each direction, by its last segment; the farthest comes first."""
    network, joining = layout.network, layout.tie_ins()
    points: dict[int, list[tuple[float, str]]] = {}
    travelled: dict[int, float] = {}  # from the nearest unit upstream to a segment's start
    for row in network.forest.upstream_first[dosed[network.forest.upstream_first]].tolist():
        length, run = float(layout.length[row]), travelled.get(row)
        found = points.setdefault(int(network.forest.root[row]), [])
        name = network.names[network.start[row]]
        if run is None or run + length > reach:
            pad = (
                None
                if layout.flowline[row]
                else _farthest(layout, joining.get(row, []), reach - length)
            )
            lead = 0.0 if pad is None else _lead(layout, pad, row)
            found.append((layout.distance[row] + lead, name if pad is None else layout.pads[pad]))
            run = lead
        for step in range(1, math.ceil(round(length / reach, 9))):
            found.append(
                (layout.distance[row] - step * reach, f"{name} + {step * reach / 1000:g} km")
            )
            run = -step * reach
        below = int(network.forest.next[row])
        travelled[below] = min(travelled.get(below, math.inf), run + length)
    return {
        root: list(dict.fromkeys(name for _, name in sorted(found, key=lambda point: -point[0])))
        for root, found in points.items()
    }


def _lead(layout: Layout, pad: int, row: int) -> float:
    """The way from a pad to the start of the collector that it joins."""
    return float(layout.distance[layout.network.pad_segment[pad]] - layout.distance[row])


def _farthest(layout: Layout, pads: list[int], within: float) -> int | None:
    """Of pads at one tie-in, the farthest whose own flowline leaves reach enough."""
    ways = {pad: _flowline_length(layout, pad) for pad in pads}
    return max((pad for pad in pads if ways[pad] <= within), key=ways.__getitem__, default=None)


def _flowline_length(layout: Layout, pad: int) -> float:
    row = layout.network.pad_segment[pad]
    return float(layout.length[row]) if layout.flowline[row] else 0.0


def boosters(layout: Layout, within: float) -> dict[int, str]:
    """The best pad that ties into the collector near each collection point."""
    best: dict[int, int] = {}
    for row, pads in layout.tie_ins().items():
        if row >= 0 and layout.distance[row] <= within:
            root = int(layout.network.forest.root[row])
            best[root] = min(best.get(root, pads[0]), pads[0], key=layout.merit.__getitem__)
    return {root: layout.pads[pad] for root, pad in best.items()}


@dataclass
class Injections:
    """`served` maps each chosen pad to the pads whose liquid it treats, itself among them.

    `segment` is a segment that it treats, and `stretch` the longest run in each direction.
    """

    served: dict[int, list[int]] = field(default_factory=dict)
    segment: dict[int, int] = field(default_factory=dict)
    stretch: dict[int, float] = field(default_factory=dict)

    def reach(self, direction: int, run: float) -> None:
        self.stretch[direction] = max(self.stretch.get(direction, 0), run)


def injection_pads(layout: Layout, treated: Array, least: float, most: float) -> Injections:
    """Walk down each collector, and choose a pad wherever the last one is far enough behind.

    A pad whose own flowline is treated is always chosen.
    """
    forest, joining, plan = layout.network.forest, layout.tie_ins(), Injections()
    leads_to_treated = treated | (forest.nearest_below(treated) >= 0)
    own = {int(row): pad for pad, row in enumerate(layout.network.pad_segment) if row >= 0}
    cover: dict[int, tuple[float, int]] = {}  # at a segment's start: the run so far, and from whom
    waiting: dict[int, list[int]] = {}  # pads upstream whose liquid nobody treats yet
    for row in forest.upstream_first[leads_to_treated[forest.upstream_first]].tolist():
        length, below = float(layout.length[row]), int(forest.next[row])
        run, source = cover.get(row, (math.inf, -1))
        untreated = waiting.pop(row, [])
        if layout.flowline[row]:
            if treated[row] and row in own:
                plan.served[own[row]], plan.segment[own[row]] = [own[row]], row
                cover[below] = min(cover.get(below, (math.inf, -1)), (0.0, own[row]))
                plan.reach(int(forest.root[row]), length)
            continue
        fresh = [pad for pad in joining.get(row, []) if pad not in plan.served]
        untreated += fresh
        if treated[row]:
            due = run >= least or (run > 0 and run + length > most)
            if due and (fresh or (source < 0 and untreated)):
                run, source = 0.0, min(fresh or untreated, key=layout.merit.__getitem__)
                plan.served[source], plan.segment[source] = [], row
            if source >= 0:
                plan.served[source] += untreated
                untreated = []
                plan.reach(int(forest.root[row]), run + length)
        if source >= 0:
            cover[below] = min(cover.get(below, (math.inf, -1)), (run + length, source))
        waiting.setdefault(below, []).extend(untreated)
    return plan

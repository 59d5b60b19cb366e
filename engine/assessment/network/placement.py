"""The pads where inhibitor goes in: RD 39-0147323-339-89-R, Appendix 4 §2.11 and §3.6-3.10."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...inference.evaluation.columns import Array
from .topology import Network


@dataclass(frozen=True)
class NetworkLayout:
    """By segment: `length`, `distance` from its start to the collection point, and `flowline`.

    `pads` are the pads' ids, and `merit` their places in the order of §3.7, 0 for the best.
    """

    network: Network
    length: Array
    distance: Array
    flowline: Array
    pads: Sequence[str]
    merit: Array

    @cached_property
    def tie_ins(self) -> dict[int, list[int]]:
        """The pads that join at the start of each collector, the best first."""
        joining: dict[int, list[int]] = {}
        for pad in np.argsort(self.merit).tolist():
            if (row := int(self.network.pad_segment[pad])) >= 0:
                collector = int(self.network.forest.next[row]) if self.flowline[row] else row
                joining.setdefault(collector, []).append(pad)
        joining.pop(-1, None)
        return joining

    def lead(self, pad: int) -> float:
        """The metres from a pad to its tie-in."""
        row = self.network.pad_segment[pad]
        return float(self.length[row]) if self.flowline[row] else 0.0

    def start(self, row: int) -> str:
        return self.network.names[int(self.network.start[row])]

    def downhill(self, marked: Array) -> list[int]:
        """The marked segments and those on the way to them, each before the one it drains into."""
        forest = self.network.forest
        on_the_way = marked | (forest.nearest_below(marked) >= 0)
        return list(forest.upstream_first[on_the_way[forest.upstream_first]].tolist())


def boosters(layout: NetworkLayout, within: float) -> dict[int, str]:
    """§2.11: for each direction's last segment, the best pad that ties in near its end."""
    near: dict[int, list[int]] = {}
    for row, pads in layout.tie_ins.items():
        if layout.distance[row] <= within:
            near.setdefault(int(layout.network.forest.root[row]), []).extend(pads)
    return {
        last: layout.pads[min(pads, key=layout.merit.__getitem__)] for last, pads in near.items()
    }


@dataclass
class Injections:
    """The pads chosen for injection.

    `served` maps each to the pads whose liquid it treats, itself among them, and `segment` to the
    first segment that it treats. `stretch` is each direction's longest distance from an injection.
    """

    served: dict[int, list[int]] = field(default_factory=dict)
    segment: dict[int, int] = field(default_factory=dict)
    stretch: dict[int, float] = field(default_factory=dict)


_NO_PAD = (math.inf, -1)


class PadWalk:
    """§3.6: down each collector, a pad is chosen wherever the last one is far enough behind."""

    def __init__(self, layout: NetworkLayout, least_spacing: float, most_spacing: float) -> None:
        self.layout, self.forest = layout, layout.network.forest
        self.least_spacing, self.most_spacing = least_spacing, most_spacing
        self.plan = Injections()
        self.own_pad = {int(row): pad for pad, row in enumerate(layout.network.pad_segment)}
        # At a segment's start: the way from the nearest chosen pad, with that pad; and the pads
        # upstream whose liquid nobody treats yet.
        self.nearest: dict[int, tuple[float, int]] = {}
        self.untreated: dict[int, list[int]] = {}

    def choose(self, treated: Array) -> Injections:
        for row in self.layout.downhill(treated):
            if not self.layout.flowline[row]:
                self._collector(row, treated[row])
            elif treated[row] and row in self.own_pad:
                self._flowline(row, self.own_pad[row])
        return self.plan

    def _flowline(self, row: int, pad: int) -> None:
        """Choose a flowline's own pad: no other can protect it. Spacing counts from the tie-in."""
        self.plan.served[pad], self.plan.segment[pad] = [pad], row
        self._note_stretch(row, float(self.layout.length[row]))
        self._pass_on(row, 0.0, pad)

    def _collector(self, row: int, treated: bool) -> None:
        length = float(self.layout.length[row])
        run, source = self.nearest.get(row, _NO_PAD)
        joining = [pad for pad in self.layout.tie_ins.get(row, []) if pad not in self.plan.served]
        untreated = self.untreated.pop(row, []) + joining
        candidates = joining or (untreated if source < 0 else [])
        if treated and candidates and self._is_due(run, length):
            run, source = 0.0, min(candidates, key=self.layout.merit.__getitem__)  # §3.7
            self.plan.served[source], self.plan.segment[source] = [], row
        if treated and source >= 0:  # §3.10: a portion treats the uninhibited liquid that enters
            self.plan.served[source] += untreated
            untreated = []
            self._note_stretch(row, run + length)
        if source >= 0:
            self._pass_on(row, run + length, source)
        self.untreated.setdefault(int(self.forest.next[row]), []).extend(untreated)

    def _is_due(self, run: float, length: float) -> bool:
        """The last pad is far enough behind, or would be too far by the next tie-in."""
        return run >= self.least_spacing or (run > 0 and run + length > self.most_spacing)

    def _pass_on(self, row: int, run: float, pad: int) -> None:
        below = int(self.forest.next[row])
        self.nearest[below] = min(self.nearest.get(below, _NO_PAD), (run, pad))

    def _note_stretch(self, row: int, run: float) -> None:
        last = int(self.forest.root[row])
        self.plan.stretch[last] = max(self.plan.stretch.get(last, 0), run)

"""The liquid that each portion treats: RD 39-0147323-339-89-R, Appendix 4 §3.10."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from ...inference.evaluation.columns import Array
from .placement import NetworkLayout


@dataclass(eq=False)
class Portion:
    """One injection of reagent, at `pad` or else at the start of the first of its `rows`.

    `flow` is the liquid that it treats, ΣQ of formula (31), in m³/day.
    """

    pad: int | None
    flow: float = 0.0
    rows: list[int] = field(default_factory=list)


@dataclass
class _Stream:
    """The inhibited liquid that reaches a segment, and its distances from the injections."""

    inhibited: float = 0.0
    longest: float = 0.0
    shortest: float = math.inf
    nearest: Portion | None = None

    def join(self, other: "_Stream", length: float) -> None:
        self.inhibited += other.inhibited
        self.longest = max(self.longest, other.longest + length)
        if other.shortest + length < self.shortest:
            self.shortest, self.nearest = other.shortest + length, other.nearest


def share_out(
    layout: NetworkLayout, treated: Array, flows: Array, pads: Mapping[int, int], spacing: float
) -> tuple[list[Portion], dict[int, float]]:
    """The portions, and the longest way from one to the end of each treated segment.

    `pads` are the chosen pads by their first segment. With none, a portion goes in where fresh
    liquid joins and the last one is over `spacing` behind.
    """
    portions: list[Portion] = []
    arriving: dict[int, _Stream] = {}
    ways: dict[int, float] = {}
    for row in layout.downhill(treated):
        stream, length = arriving.pop(row, _Stream()), float(layout.length[row])
        if treated[row]:
            flow = float(flows[row])
            covered = flow <= stream.inhibited or math.isclose(flow, stream.inhibited)
            fresh = 0.0 if covered else flow - stream.inhibited
            due = not pads and fresh > 0 and stream.longest + length > spacing
            portion = stream.nearest
            if portion is None or row in pads or due:
                portions.append(portion := Portion(pads.get(row)))
                stream = _Stream(shortest=0, nearest=portion)
            portion.flow += fresh
            portion.rows.append(row)
            stream.inhibited, ways[row] = flow, stream.longest + length
        if stream.nearest:
            below = int(layout.network.forest.next[row])
            arriving.setdefault(below, _Stream()).join(stream, length)
    return portions, ways

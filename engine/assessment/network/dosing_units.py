"""Where dosing units stand, and what each doses: RD 39-0147323-339-89-R, Appendix 4 §2.4-2.10.

A unit's inhibitor is spent once it has travelled the unit's reach. Every stretch that is treated
must carry, to its end, enough unspent inhibitor for all its liquid.
"""

import math
from dataclasses import dataclass

from ...common.numbers import show_number
from ...inference.evaluation.columns import Array
from .placement import NetworkLayout

_STEP_M = 100  # a place along a segment is named to this length


@dataclass(eq=False)
class Station:
    """The dosing units that serve one segment.

    Each doses for `flow` m³/day of liquid, and could dose for at most `room`. `run` is how many
    metres its inhibitor has travelled.
    """

    row: int
    points: list[str]
    flow: float
    room: float
    run: float
    at_pad: bool = False

    def rated(self, rate: float, lines: float) -> list[str]:
        """Each point with the rate of its pumps, one a line, where that is known."""
        if math.isnan(rate):
            return self.points
        pumps = f"{lines:g} × " if lines > 1 else ""
        return [f"{point}: {pumps}{show_number(rate, 'en', 3)} l/h" for point in self.points]


@dataclass(frozen=True)
class Streams:
    """By segment: its liquid, its lines, and whether a pad's unit may inject into it (§2.6)."""

    flow: Array
    lines: Array
    takes_injection: Array


class UnitWalk:
    """Places units from the heads of the network down.

    Segments with the same `regimen` (technology and doses) can share inhibitor; −1 is not dosed.
    """

    def __init__(
        self, layout: NetworkLayout, streams: Streams, regimen: Array, reach: float, overdose: float
    ) -> None:
        self.layout, self.streams, self.regimen = layout, streams, regimen
        self.reach, self.overdose = reach, overdose
        self.stations: list[Station] = []
        self.sources: dict[int, list[Station]] = {}  # of the segments that have no unit

    def place(self) -> "UnitWalk":
        arriving: dict[int, list[Station]] = {}
        for row in self.layout.downhill(self.regimen >= 0):
            passing = arriving.pop(row, [])
            if self.regimen[row] >= 0:
                passing = self._protect(row, passing)
            for station in passing:
                station.run += self.layout.length[row]
            arriving.setdefault(int(self.layout.network.forest.next[row]), []).extend(passing)
        return self

    def _protect(self, row: int, arriving: list[Station]) -> list[Station]:
        """Cover one segment, with a new station if need be. Returns those that reach its end."""
        length = self.layout.length[row]
        ours = [each for each in arriving if self.regimen[each.row] == self.regimen[row]]
        lasting = [each for each in ours if each.run + length <= self.reach]
        lack = self._lack(row, lasting)
        none_spent = len(lasting) == len(ours)
        if lasting and (lack == 0 or (none_spent and self._top_up(lasting, lack))):
            self.sources[row] = lasting
            return lasting
        station = (
            self._further_on(row, ours) or self._at_pad(row, lack) or self._at_start(row, lack)
        )
        self.stations.append(station)
        return [*lasting, station]

    def _lack(self, row: int, stations: list[Station]) -> float:
        """The m³/day of the segment that these stations do not dose for; NaN if unknown."""
        flow, dosed = float(self.streams.flow[row]), sum(each.flow for each in stations)
        return 0.0 if flow <= dosed or math.isclose(flow, dosed) else flow - dosed

    def _top_up(self, lasting: list[Station], lack: float) -> bool:
        """§2.10: the nearest unit with room also doses for the liquid that joins in its reach."""
        able = [s for s in lasting if len(s.points) == 1 and not s.flow + lack > s.room]
        if able:
            min(able, key=lambda each: each.run).flow += lack
        return bool(able)

    def _at_pad(self, row: int, lack: float) -> Station | None:
        """§2.4: on the farthest pad of the tie-in whose flowline can take it (§2.6)."""
        layout, streams = self.layout, self.streams
        for pad in sorted(layout.tie_ins.get(row, []), key=layout.lead, reverse=True):
            line, lead = int(layout.network.pad_segment[pad]), layout.lead(pad)
            room = self.overdose * streams.flow[line]
            free = self.regimen[line] < 0 and streams.takes_injection[line]
            single = streams.lines[row] == streams.lines[line] == 1
            if free and single and lead + layout.length[row] <= self.reach and not lack > room:
                return Station(row, [layout.pads[pad]], lack, room, lead, at_pad=True)
        return None

    def _at_start(self, row: int, lack: float) -> Station:
        return self._along(row, 0, lack)

    def _further_on(self, row: int, ours: list[Station]) -> Station | None:
        """On a long segment, where the inhibitor from upstream ends, if that saves a unit."""
        if not ours or self._lack(row, ours) != 0:
            return None
        left = (self.reach - max(each.run for each in ours)) // _STEP_M * _STEP_M
        if left > 0 and 0 < self._count(row, left) < self._count(row, 0):
            return self._along(row, left, float(self.streams.flow[row]))
        return None

    def _count(self, row: int, first: float) -> int:
        return math.ceil(round((float(self.layout.length[row]) - first) / self.reach, 9))

    def _along(self, row: int, first: float, flow: float) -> Station:
        """§2.4: a unit at `first` metres from the segment's start, and one more each reach."""
        places = [first + step * self.reach for step in range(max(self._count(row, first), 1))]
        node = self.layout.start(row)
        points = [f"{node} + {place / 1000:g} km" if place else node for place in places]
        return Station(row, points, flow, self.overdose * self.streams.flow[row], -places[-1])

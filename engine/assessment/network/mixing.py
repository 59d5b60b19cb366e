"""What flows into each segment: sums and weighted means over the pads upstream."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...common.messages import Message
from ...inference.evaluation.columns import NOWHERE, Array, Column, names_holding, shrink
from ...inference.evaluation.sheet import Sheet
from ..given_values import GivenValues
from ..series import FLOW
from .topology import Network

_LISTED_SOURCES = 20


@dataclass(frozen=True)
class Sources:
    """Rows of a sheet that feed the network, and the segment that each one enters."""

    sheet: Sheet
    ids: Sequence[str]
    rows: Array
    segments: Array
    refused: Array

    def column(self, name: str) -> Column:
        """A fact at the sources, without assumed typical values: mixed, they would look given."""
        working = self.sheet.working(name)
        typical = self.sheet.model.facts[name].spread
        return working.column.only(~working.assumed) if typical else working.column

    def numbers(self, name: str) -> Array:
        column = self.column(name)
        values = np.where(column.known, column.data, np.nan)
        return np.where(
            self.refused[self.rows], np.nan, np.broadcast_to(values, self.sheet.size)[self.rows]
        )


class Mixer:
    def __init__(self, network: Network, sources: list[Sources], givens: GivenValues) -> None:
        self.givens = givens
        self.network = network
        self.forest = network.forest
        self.sources = sources
        self.entry = np.concatenate([each.segments for each in sources])
        self.fed = network.linked & ((self.forest.inflows > 0) | self._from_pads())[network.lead]
        self._shared = shrink(network.parted & self.fed)  # in parts that nobody knows
        self._spoilt = network.spoilt.copy()
        below = self.forest.next[network.forked & self.fed]
        self._spoilt[below[below >= 0]] = True
        self._own = dict(givens.columns)  # the segments' values before any mixing

    def _numbers(self, name: str) -> Array:
        return np.concatenate([each.numbers(name) for each in self.sources])

    def _gather(self, values: Array, combine: np.ufunc = np.add, start: float = 0.0) -> Array:
        """Combined over each segment's sources; NaN if one of them is unknown."""
        entering = np.where(self._spoilt, np.nan, start)
        with np.errstate(invalid="ignore"):
            combine.at(entering, self.entry, values)
        return self.forest.gather(entering, combine)

    def mix(self) -> dict[str, Array]:
        """Give the segments what their sources yield. Returns the rows left to the defaults."""
        fed, givens = self.fed, self.givens
        facts = {n: f for n, f in givens.model.facts.items() if f.mix and self._anywhere(n)}
        mixed = {name: self._at_each_string(name).only(fed) for name in facts}
        if FLOW in mixed and len(self.sources) > 1:
            from_pads = self.forest.gather(self._from_pads()) > 0
            own = shrink(givens.known(FLOW) | givens.known("liquid_flow_m3_day"))
            inflow = {"upstream_flow_t_day": mixed[FLOW].only(from_pads & own)}
            givens.supply(inflow, "explain.from_network", "rd339:1.3")
        elif FLOW in mixed:
            mixed[FLOW] = self._measured_flows().only(fed & ~self._shared)
        refused = np.concatenate([each.refused[each.rows] for each in self.sources])
        lost = np.bincount(self.entry, refused, self.forest.size)
        if not self.network.tolerant:
            lost += self.network.spoilt
        doubt = (self.forest.gather(lost) > 0)[self.network.lead] & fed
        kept_back = {"unpassed_values": self._unpassed(mixed)}
        givens.supply(kept_back, "explain.from_network", "rd339:1.3")
        givens.underlay(mixed, self._describe)
        givens.supply(
            {"upstream_refused": Column.of([True], (False, True)).only(doubt)},
            "explain.from_network",
            "rd339:1.3",
        )
        blocked = [other for name, fact in facts.items() for other in (name, *fact.alternatives)]
        return dict.fromkeys([*blocked, FLOW], ~doubt)

    def _unpassed(self, mixed: Mapping[str, Column]) -> Column:
        """For each segment, the facts whose value was given upstream and differs from the mix."""
        facts, masks = self.givens.model.facts, {}
        tolerance = self.givens.model.scope.parameters["own_value_tolerance"].value / 100
        passed = {FLOW} if len(self.sources) == 1 else set()
        for name, own in self._own.items():
            if name in facts and facts[name].mix and facts[name].numeric and name not in passed:
                same = name in mixed and np.isclose(own.data, mixed[name].data, rtol=tolerance)
                other = own.known & self.fed & np.logical_not(same)
                masks[name] = ~own.known & (self.forest.gather(other) > 0)
        return names_holding(masks)

    def _from_pads(self) -> Array:
        pads = self.sources[1].segments if len(self.sources) > 1 else np.zeros(0, int)
        return np.bincount(pads, minlength=self.forest.size) > 0

    def _anywhere(self, name: str) -> bool:
        return bool(self._says_yes(name).any()) or any(
            len(s.rows) and s.column(name).known is not NOWHERE for s in self.sources
        )

    def _says_yes(self, name: str) -> Array:
        """The segments that set a flag themselves, as where air gets in part-way down."""
        fact, own = self.givens.model.facts[name], NOWHERE
        for other in self._own.keys() & {name, *fact.alternatives} if fact.type == "flag" else ():
            own = own | self._own[other].known
        return own & self.sources[0].column(name).holds(True) & self.fed if own.any() else NOWHERE

    def _at_each_string(self, name: str) -> Column:
        """A mixed fact where lines leave one node: same fluid, but unknown shares of the flow."""
        mixed, mix = self._mixed(name), self.givens.model.facts[name].mix
        if self._shared is NOWHERE or mix is None:
            return mixed
        mixed = mixed.take(self.network.lead)
        return mixed.only(~self._shared | (mixed.data == 0)) if mix.by == "sum" else mixed

    def _mixed(self, name: str) -> Column:
        fact, values = self.givens.model.facts[name], self._numbers(name)
        assert fact.mix is not None
        if fact.mix.by == "sum":
            return Column(self._gather(values))
        high = self._gather(values, np.maximum, -np.inf)
        if fact.mix.by == "any":
            entering = np.bincount(self.entry, values == 1, self.forest.size)
            found = self.forest.gather(entering + self._says_yes(name)) > 0
            return Column(
                np.where(found, 1, np.where(high == 0, 0, -1)).astype(np.int32), fact.labels
            )
        weights = self._numbers(fact.mix.weight)
        with np.errstate(invalid="ignore", divide="ignore"):
            mean = self._gather(np.where(weights == 0, 0, values * weights)) / self._gather(weights)
        # Sources that agree need no weights.
        return Column(np.where(self._gather(values, np.minimum, np.inf) == high, high, mean))

    def _measured_flows(self) -> Column:
        """With no pads, a segment's own flow is the best figure for those below it."""
        network, lines = self.network, self.sources[0]
        has_own = (
            self.givens.known(FLOW) | self.givens.known("liquid_flow_m3_day") & network.tolerant
        )
        own = np.where(has_own | ~self.fed, lines.sheet.numbers(FLOW), np.nan)
        own = np.where(lines.refused | network.spoilt, np.nan, own)
        # Strings side by side pass on their own flows if all have one, and else what enters them.
        strings = self._shared & ~network.forked
        pooled = strings & np.isnan(np.bincount(network.lead, own, self.forest.size))[network.lead]
        own[pooled] = np.where(network.lead == np.arange(len(own)), np.nan, 0)[pooled]
        flows, inflow = own.tolist(), np.where(network.spoilt, np.nan, 0.0).tolist()
        following, passing = self.forest.next.tolist(), (self.fed & ~network.forked).tolist()
        for row in self.forest.upstream_first.tolist():
            if following[row] >= 0:
                passed = inflow[row] if passing[row] and flows[row] != flows[row] else flows[row]
                inflow[following[row]] += passed
        return Column(np.array(inflow))

    def _describe(self, name: str, row: int) -> list[Message]:
        mix = self.sources[0].sheet.model.facts[name].mix
        assert mix is not None
        if name == FLOW and len(self.sources) == 1:
            return [Message("explain.sum_of_segments")]
        marked = np.arange(self.forest.size) == self.network.lead[row]
        above = marked | (self.forest.nearest_below(marked) >= 0)
        weight = self.sources[0].sheet.model.facts[mix.weight].label if mix.weight else ""
        lines = [Message(f"explain.mixed_{mix.by}", weight=weight)]
        for segment in np.flatnonzero(above & self._says_yes(name))[:_LISTED_SOURCES]:
            own = self.sources[0].ids[segment]
            lines.append(Message("explain.entry", name=own, value=_shown(True)))
        for each in self.sources:
            for source in each.rows[above[each.segments]]:
                value = each.column(name).value(source)
                fields = {"name": each.ids[source], "value": _shown(value)}
                if mix.weight:
                    fields["weight"] = _shown(each.sheet.value(mix.weight, source))
                lines.append(
                    Message("explain.weighted" if mix.weight else "explain.entry", **fields)
                )
                if len(lines) > _LISTED_SOURCES:
                    return [
                        *lines,
                        Message(
                            "wording.more", count=int(above[self.entry].sum()) - _LISTED_SOURCES
                        ),
                    ]
        return lines


def _shown(value: float | bool | None) -> object:
    if isinstance(value, bool):
        return Message("common.yes" if value else "common.no")
    return Message("common.unknown") if value is None else value

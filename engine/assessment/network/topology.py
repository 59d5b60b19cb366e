"""The network's shape from `from` and `to`, and the faults in it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...common.errors import nearest
from ...common.messages import Message
from ...inference.evaluation.columns import NOWHERE, Array, Column, at
from ...inputs.case import Case, Items
from ...inputs.notation.spelling import fold
from .forest import Forest

_NAMED = 12  # the most nodes or segments that one message lists
_HINTED = 50  # the most faults that get a search for the nearest name
_REMARKS = {"network.one_end": "joins.network_one_end", "network.loop": "joins.network_loop"}


@dataclass
class Network:
    """The segments and nodes. A node is an index into `names`; arrays are by segment.

    `pad_segment` is by pad: the segment that it feeds. A `linked` segment has both ends. A `spoilt`
    one has a fault, so its flow is unknown. Segments that leave the same node are `parted`, and
    `forked` if they end at different nodes; `lead` is the one of them that stands for all in
    `forest`. A `tolerant` network, such as a register's, gets `remarks` where another gets
    `faults`.
    """

    names: Sequence[str]
    start: Array
    end: Array
    linked: Array
    pad_segment: Array
    spoilt: Array
    forest: Forest
    lead: Array
    parted: Array
    forked: Array
    tolerant: bool
    faults: list[tuple[str, int, Message]] = field(default_factory=list)
    remarks: dict[str, list[str]] = field(default_factory=dict)  # names, by a message's key

    def fail(self, rows: Sequence[int] | Array, message: Message, name: str) -> None:
        """Refuse these segments; in a tolerant network, only list `name` in a remark."""
        self.spoilt[rows] = True
        if self.tolerant:
            self.remark(_REMARKS[message.key], name)
        else:
            self.faults += [("segment", int(row), message) for row in rows]

    def remark(self, key: str, name: str) -> None:
        self.remarks.setdefault(key, []).append(name)


def build_network(
    case: Case,
    start: Column,
    end: Column,
    has_flow: Array,
    outside: Array = NOWHERE,
    pad_ids: Sequence[str] = (),
) -> Network:
    """`has_flow` marks the segments that give a flow of their own; those `outside` take no part.

    `pad_ids` are pads that only wells name: they stand at their nodes, and feed nothing.
    """
    segments, pads = case.items["segment"], case.items.get("pad")
    size = len(segments.ids)
    ends = Column.of(end.labels or (), start.labels or ())
    nodes = Column.of(pads.ids if pads else pad_ids, ends.labels)
    names = nodes.labels or ()
    first = np.broadcast_to(start.data, size).astype(np.int64)
    last = np.broadcast_to(np.append(ends.data, -1)[end.data], size).astype(np.int64)
    first[np.broadcast_to(outside, size)] = last[np.broadcast_to(outside, size)] = -1
    linked = (first >= 0) & (last >= 0)
    leaving = np.full(len(names) + 1, -1)
    for rows in (
        np.flatnonzero(linked & segments.refused),
        np.flatnonzero(linked & ~segments.refused),
    ):
        leaving[first[rows[::-1]]] = rows[::-1]
    forest = Forest(np.where(linked, leaving[last], -1))
    spoilt, parted, forked = np.zeros((3, size), bool)
    network = Network(
        names,
        first,
        last,
        linked,
        leaving[nodes.data],
        spoilt,
        forest,
        np.arange(size),
        parted,
        forked,
        case.from_records,
    )
    for row in np.flatnonzero((first >= 0) != (last >= 0)).tolist():
        name, network.spoilt[row] = segments.ids[row], True
        if not segments.refused[row]:  # else its end is lacking for a cause already named
            network.fail([row], Message("network.one_end", id=name), name)
        below = leaving[last[row]]
        network.spoilt[below] |= below >= 0
    _splits(network, segments, leaving)
    _loops(network)
    if pads:
        _loose_ends(network, pads, nodes.data, has_flow)
    _false_collection_points(network, case, leaving, has_flow)
    return network


def _splits(network: Network, segments: Items, leaving: Array) -> None:
    start, end = network.start, network.end
    other = leaving[start]
    extra = network.linked & (other != np.arange(len(start)))
    repeated = extra & segments.refused & (end == end[other])  # a refused copy of a row
    for row in np.flatnonzero(repeated).tolist() if network.tolerant else ():
        repeated[row] = segments.ids[row] == segments.ids[other[row]]  # else a second string
    if repeated.any():
        network.linked &= ~repeated
        network.forest = Forest(np.where(repeated, -1, network.forest.next))
    by_node: dict[int, list[int]] = {}
    for row in np.flatnonzero(extra & ~repeated).tolist():
        by_node.setdefault(start[row], [other[row]]).append(row)
    for node, rows in by_node.items():
        name, ids = network.names[node], [segments.ids[row] for row in rows[:_NAMED]]
        if not network.tolerant:
            network.fail(rows, Message("network.split", node=name, ids=ids), name)
            continue
        network.lead[rows], network.parted[rows] = rows[0], True
        network.forked[rows] = forked = (end[rows] != end[rows[0]]).any()
        network.remark("joins.network_split" if forked else "joins.network_strings", name)


def _loops(network: Network) -> None:
    following = network.forest.next.copy()
    if not len(network.forest.in_loops):
        return
    for row in network.forest.in_loops:
        rows = []
        while following[row] >= 0:
            rows.append(row)
            following[row], row = -1, following[row]
        if rows:
            nodes = [network.names[network.start[each]] for each in rows[:_NAMED]]
            chain = " → ".join([*nodes, nodes[0] if len(rows) <= _NAMED else "…"])
            network.fail(rows, Message("network.loop", chain=chain), chain)
            if network.tolerant:  # a ring has no collection point, and so is no direction
                network.linked[rows] = False
    network.forest = Forest(following)


def _loose_ends(network: Network, pads: Items, pad_nodes: Array, has_flow: Array) -> None:
    """A segment that nothing feeds, and a pad that feeds nothing."""
    fed = np.zeros(len(network.names) + 1, bool)
    fed[network.end] = fed[pad_nodes] = True
    unfed = np.flatnonzero(network.linked & ~fed[network.start] & ~has_flow)
    idle = np.flatnonzero(network.pad_segment < 0)
    dead_ends = [
        network.names[node] for node in network.end[network.linked & (network.forest.next < 0)]
    ]
    if network.tolerant:  # a line without a flow lacks an input, like any other
        for pad in idle.tolist():
            network.remark("joins.network_idle", pads.ids[pad])
        return
    for count, row in enumerate(unfed.tolist()):
        node = network.names[network.start[row]]
        loose = [pads.ids[pad] for pad in idle.tolist()] + dead_ends if count < _HINTED else []
        others = (name for name in network.names if name != node) if count < _HINTED else ()
        hint = nearest(node, loose) or nearest(node, others)
        network.fail([row], Message("network.unfed", node=node, hint=hint), node)
    starts = [network.names[network.start[row]] for row in unfed]
    for count, pad in enumerate(idle.tolist()):
        hint = nearest(pads.ids[pad], starts) if count < _HINTED else ""
        network.faults.append(
            ("pad", int(pad), Message("network.idle", id=pads.ids[pad], hint=hint))
        )


def _false_collection_points(network: Network, case: Case, leaving: Array, has_flow: Array) -> None:
    """A misspelt `to` looks like one more collection point."""
    names, last = (
        network.names,
        np.flatnonzero(network.linked & (network.forest.next < 0) & ~network.spoilt),
    )
    declared = case.items["segment"].columns.get("next_to_collection_point")
    vouched = np.broadcast_to(declared.holds(True) if declared else False, len(network.end))
    weight = network.forest.gather(np.ones(1))
    sinks: dict[str, float] = {}
    for row in last.tolist():
        sinks[names[network.end[row]]] = sinks.get(names[network.end[row]], 0) + weight[row]
    inner = [names[node] for node in np.unique(network.start[network.linked])]
    if case.collection_points:
        wrong = [sink for sink in sinks if sink not in case.collection_points]
        hints = [*case.collection_points, *inner]
        meant = {s: nearest(s, hints) if i < _HINTED else "" for i, s in enumerate(wrong)}
        suspects = {
            s: str(m.fields["name"]) if isinstance(m, Message) else "" for s, m in meant.items()
        }
    else:
        suspects = _suspects(sinks, inner) if len(sinks) > 1 else {}
    numbers = {name: node for node, name in enumerate(names)} if suspects else {}
    for row in last.tolist():
        node = names[network.end[row]]
        if node in suspects and not vouched[row]:
            hint = Message("common.nearest", name=suspects[node]) if suspects[node] else ""
            below = leaving[numbers.get(suspects[node], -1)]
            if not network.tolerant:
                network.fail([row], Message("network.dead_end", node=node, hint=hint), node)
            elif case.collection_points or _parts(node)[1] == _parts(suspects[node])[1]:
                network.remark("joins.network_dead_end", node)
            else:
                continue  # a register is seldom whole, and another number is another node
            network.spoilt[below] |= below >= 0 and not (network.tolerant and at(has_flow, below))


def _suspects(sinks: dict[str, float], inner: list[str]) -> dict[str, str]:
    """The collection points that are probably another node misspelt, each with that node."""
    same = {fold(name): name for name in inner}
    suspects = {sink: same[fold(sink)] for sink in sinks if fold(sink) in same}
    jumbled: dict[tuple[str, str], str] = {}
    for sink in sorted(sinks, key=lambda name: -sinks[name]):
        letters, digits = _parts(sink)
        if (twin := jumbled.setdefault(("".join(sorted(letters)), digits), sink)) != sink:
            suspects[sink] = twin
    # A sink named like the inner nodes is suspect only where the true sinks are named otherwise.
    alike = {key: name for name in reversed(inner) for key in _likenesses(name)}
    resembling = {s: next((alike[k] for k in _likenesses(s) if k in alike), "") for s in sinks}
    if not all(resembling.values()):
        suspects = {sink: name for sink, name in resembling.items() if name} | suspects
    return suspects


def _parts(name: str) -> tuple[str, str]:
    folded = fold(name)
    return re.sub(r"\d", "", folded), re.sub(r"\D", "", folded)


def _likenesses(name: str) -> list[str]:
    """Keys shared by names that differ in their last character, or in their number alone."""
    folded, (letters, digits) = fold(name), _parts(name)
    numbered = [f"{letters}#"] if digits and letters else []
    return [folded, folded[:-1], *numbered] if len(folded) > 1 else []

"""The nodes that lines run between: their spellings, their wells and whose water a sample is."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ....inference.evaluation.columns import NOWHERE, Array, Column
from ....inference.language.rulebook import Rulebook
from ....rulebook.records import records_of
from ...case import Items
from ...notation.line_names import Names
from ..entries import relabelled

ENDS = ("from", "to")
FLOWS = ("liquid_flow_t_day", "liquid_flow_m3_day")


def outside_network(columns: Mapping[str, Column], book: Rulebook) -> Array:
    """The lines that carry no well fluid to a collection point."""
    rules, outside = records_of(book), NOWHERE
    for name, values in rules.outside.items():
        if name in columns:
            column = columns[name]
            told = (more for word, more in rules.beyond.items() if column.holds(word).any())
            outside = outside | column.holds(*values, *itertools.chain(*told))
    return outside


def unify_nodes(lines: Items, pads: Items | None, names: Names) -> dict[str, str]:
    """Spell each node one way, as its pad if it has one. Returns the changes."""
    spelt: dict[str, str] = {}
    for pad in pads.ids if pads else ():
        spelt.setdefault(names.key(pad), pad)
    for pad in pads.ids if pads else ():
        spelt.setdefault(names.pad_keys(pad)[-1], pad)
    changed: dict[str, str] = {}
    for end in (end for end in ENDS if end in lines.columns):
        labels = lines.columns[end].labels or ()
        for label in sorted(labels):
            spelt.setdefault(names.key(label), label)
        new = [spelt[names.key(label)] for label in labels]
        changed |= {old: name for old, name in zip(labels, new, strict=True) if old != name}
        lines.columns[end] = relabelled(lines.columns[end], new)
    return changed


@dataclass(frozen=True)
class Served:
    """The lines that a sample at a node serves. A `blend` is of several lines' water."""

    lines: list[int]
    blend: bool = False


class Nodes:
    def __init__(self, lines: Items | None, book: Rulebook, names: Names) -> None:
        self.names = names
        size, columns = (len(lines.ids), lines.columns) if lines else (0, {})
        ends = (columns.get(end, Column.of([None])) for end in ENDS)
        self.start, self.end = ([column.value(row) for row in range(size)] for column in ends)
        # Ends that only the names give place samples, but make no network that would mix them.
        self.by_names = not any(self.start) and not any(self.end)
        if lines and self.by_names:
            self._take_ends_from_names(lines)
        self._outside = np.broadcast_to(outside_network(columns, book), size).tolist()
        self._has_flow = np.zeros(size, bool)
        for name in columns.keys() & set(FLOWS):
            self._has_flow |= columns[name].data > 0
        self._leaving: dict[str, list[int]] = {}
        self._arriving: dict[str, list[int]] = {}
        for row, (start, end) in enumerate(zip(self.start, self.end, strict=True)):
            if start:
                self._leaving.setdefault(start, []).append(row)
            if end:
                self._arriving.setdefault(end, []).append(row)
        self._by_key = {names.key(node): node for node in (*self._arriving, *self._leaving)}

    def _take_ends_from_names(self, lines: Items) -> None:
        spelt: dict[str, str] = {}
        for names, rows in [(lines.ids, np.arange(len(lines.ids))), *lines.other_names]:
            for name, row in dict.fromkeys(zip(names, rows.tolist(), strict=True)):
                if row >= 0 and not self.start[row] and (ends := self.names.ends(name)):
                    nodes = (spelt.setdefault(self.names.key(end), end) for end in ends)
                    self.start[row], self.end[row] = nodes

    def find(self, name: str, as_pad: bool = True) -> str | None:
        keys = self.names.pad_keys(name) if as_pad else [self.names.key(name)]
        return next(filter(None, map(self._by_key.get, keys)), None)

    def leaving(self, node: str | None) -> list[int]:
        """The gathering lines out of a node."""
        return [row for row in self._leaving.get(node or "", ()) if not self._outside[row]]

    def arriving(self, node: str | None) -> list[int]:
        return [row for row in self._arriving.get(node or "", ()) if not self._outside[row]]

    def serve(self, sampled: list[str], own: set[int], pads: set[str]) -> dict[str, Served]:
        """The lines for each sampled node; `own` have samples of their own, and `pads` are nodes.

        Water goes on unchanged until other water joins it. A line into the node takes the sample
        only where it has no nearer one, and not beside others that alone are known to flow.
        """
        served = {node: self._below(node, {*sampled, *pads}) for node in sampled}
        nearer = own.union(*served.values())
        found = {}
        for node, lines in served.items():
            arriving = self.arriving(node)
            if not (lines or arriving):  # such as the station of a water line
                lines = self._leaving.get(node) or self._arriving[node]
            takers = [row for row in arriving if row not in nearer and self.start[row] not in pads]
            if lines and (len(arriving) > 1 or node in pads):
                takers = []
            flowing = [r for r in arriving if self._has_flow[r] or self.arriving(self.start[r])]
            takers = [row for row in takers if row in flowing or not flowing]
            if len(flowing) > 1 and not self.by_names:
                takers = [row for row in takers if not self._mixable(row, nearer, pads)]
            found[node] = Served(lines + takers, blend=bool(takers) and len(arriving) > 1)
        return found

    def _below(self, node: str, stops: set[str]) -> list[int]:
        lines = self.leaving(node)
        seen = {node}
        for row in lines:  # grows as it is walked
            end = self.end[row]
            alone = all(self.start[each] == self.start[row] for each in self.arriving(end))
            if end and alone and end not in stops and end not in seen:
                seen.add(end)
                lines += self.leaving(end)
        return lines

    def _mixable(self, line: int, sampled: set[int], pads: set[str]) -> bool:
        """Whether every source upstream of a line has a sample."""
        pending, seen = [line], {line}
        while pending:
            row = pending.pop()
            feeders = self.arriving(self.start[row])
            if not feeders and row not in sampled and self.start[row] not in pads:
                return False
            pending += [each for each in feeders if each not in seen]
            seen.update(feeders)
        return True

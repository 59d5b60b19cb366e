"""Water samples, each put under the line or the pad whose water it is."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...case import Case
from ..entries import Entries
from ..report import Report
from ..source_table import SourceTable
from ..table_kinds import PAD, SEGMENT, WELL
from .nodes import Nodes
from .roster import Roster

Target = tuple[str, list[int]]  # a kind, and items of it


class Samples:
    """Places water samples: at a line if one has that name, else at a pad, a node or a well."""

    def __init__(
        self, case: Case, rosters: Mapping[str, Roster], nodes: Nodes, report: Report
    ) -> None:
        self.case, self.rosters, self.nodes, self.report = case, rosters, nodes, report

    def place(self, sources: Sequence[SourceTable]) -> list[tuple[str, Entries]]:
        """Each table's entries, by the kind of their items."""
        found = [self._find_all(source) for source in sources]
        places = [place for each in found for _, place in each]
        own = {i for p in places if isinstance(p, tuple) and p[0] == SEGMENT for i in p[1]}
        sampled = list(dict.fromkeys(place for place in places if isinstance(place, str)))
        pads = set(self.rosters[PAD].ids)
        served = self.nodes.serve(sampled, own, pads)
        for node, each in served.items():
            if each.blend:
                self.report.blend(node, [self.rosters[SEGMENT].ids[row] for row in each.lines])
        entries = []
        for source, each_row in zip(sources, found, strict=True):
            targets = [
                (name, (SEGMENT, served[place].lines) if isinstance(place, str) else place)
                for name, place in each_row
            ]
            entries += self._entries(source, targets)
        return entries

    def _find_all(self, source: SourceTable) -> list[tuple[str, Target | str | None]]:
        names = self.rosters[SEGMENT].row_names(source)
        others = [column.to_list() for column in source.other_names]
        found: dict[tuple[str, ...], Target | str | None] = {}
        rows = list(zip(names, *others, strict=True))
        for called in dict.fromkeys(rows):
            terms = [source.id_term, *source.other_terms]
            tried = (self._find(n, term) for n, term in zip(called, terms, strict=True) if n)
            found[called] = next((place for place in tried if place), None)
        return [(called[0], found[called]) for called in rows]

    def _find(self, name: str, term: str) -> Target | str | None:
        """Items, or the name of a node. A bare number means what its column says that it is."""
        if term not in (PAD, WELL) and (lines := self.rosters[SEGMENT].named(name)):
            return SEGMENT, lines
        node, well = self.nodes.names.place(name)
        spellings = () if term == WELL and not well else filter(None, (name, node))
        for spelling in spellings:
            if pad := self._pad(spelling):
                return pad
        wells = self.case.items.get(WELL)
        if wells and PAD in wells.columns:
            for row in self.rosters[WELL].named(name) or self.rosters[WELL].named(well or node):
                if named := wells.columns[PAD].value(row):
                    return self._pad(named)
        return None

    def _pad(self, name: str) -> Target | str | None:
        pads, node = self.rosters[PAD].named(name), self.nodes.find(name)
        return (PAD, pads) if pads and not (node and self.nodes.by_names) else node

    def _entries(
        self, source: SourceTable, targets: list[tuple[str, Target | None]]
    ) -> list[tuple[str, Entries]]:
        pairs: dict[str, list[tuple[int, int]]] = {}
        for row, (name, target) in enumerate(targets):
            if target is None:
                self.report.unmatched(source, row, name)
            elif not target[1]:
                self.report.unneeded(source, row, name)
            else:
                kind, items = target
                pairs.setdefault(kind, []).extend((row, item) for item in items)
                self.report.matched(source, name, [self.rosters[kind].ids[item] for item in items])
        return [(kind, Entries(source, *np.array(each).T)) for kind, each in pairs.items()]

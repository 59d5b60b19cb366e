"""Typed tables to the items of a case: rows are matched, values merged, entries put in place."""

from collections.abc import Sequence

import numpy as np

from ...common.messages import Message
from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from ..case import Case, Items
from ..notation.line_names import names_of
from .entries import Entries, gather_series, unify_points
from .faults import Faults
from .matching.assignment import Assigner
from .matching.nodes import Nodes, unify_nodes
from .matching.roster import Roster
from .matching.samples import Samples
from .matching.wells import name_pads, pads_of_wells
from .merging import heed_samples, line_facts, merge
from .report import Report, listed
from .source_table import SourceTable
from .table_kinds import PAD, SEGMENT, WELL

_ANALYSES, _SURVEYS = "analyses", "surveys"


def assemble(case: Case, sources: Sequence[SourceTable], book: Rulebook, joined: bool) -> None:
    """Fill the case's items, refusals and notes."""
    _Assembly(case, sources, book, joined).run()


class _Assembly:
    def __init__(
        self, case: Case, sources: Sequence[SourceTable], book: Rulebook, joined: bool
    ) -> None:
        self.case, self.book, self.joined = case, book, joined
        self.joining = joined and bool(records_of(book).tables)
        self.names, self.report = names_of(book), Report(case, book)
        self.rosters = {kind: Roster(kind, self.names) for kind in book.models}
        self.faults = Faults(case, book, self.rosters)
        if case.from_records and self.joining and (pads := pads_of_wells(sources, book, case)):
            sources = [*sources, pads]
            case.note("joined", "joins.well_flows", table=pads.label)
        trust = {name: place for place, name in enumerate(records_of(book).tables)}
        # Equals stand by their files' names, so that the order of the files changes nothing.
        self.sources = sorted(
            sources, key=lambda each: (trust.get(each.role.name, len(trust)), each.shown_in)
        )
        self.kinds: dict[SourceTable, str] = {}  # of the tables whose rows have their items

    def run(self) -> None:
        for source in self.sources if len(self.sources) > 1 or self.joined else ():
            key = source.place_key or ("inputs.line" if source.table.keyed else "inputs.row")
            source.places = self.case.places.add(source.label, source.numbers, key)
        for source in self.sources:
            if not source.role.series:
                self._assign(source, source.role.kind)
        listed_lines = bool(self.rosters[SEGMENT].ids)
        logs = sorted((r for r in self.sources if r.role.series), key=lambda r: r.ids is None)
        samples = [source for source in logs if not self._attach(source, listed_lines)]
        for kind, roster in self.rosters.items():
            if roster.ids:
                self._make_items(kind)
        unify_points(self.sources)
        entries = [(kind, Entries.of(r)) for r, kind in self.kinds.items() if r.role.series]
        for _, each in entries:
            self.report.blank_rows(each.source, each.rows)
        self._put_entries(entries + self._follow_nodes(samples))
        self.faults.close()
        if self.joined:
            self.report.tables(self.sources, self.rosters[SEGMENT].ids)

    def _assign(self, source: SourceTable, kind: str, may_add: bool = False) -> None:
        assigner = Assigner(self.case, self.rosters[kind], self.report)
        if source.role.series:
            assigner.attach_entries(source, may_add)
        else:
            assigner.list_items(source, self.joining)
        self.kinds[source] = kind
        for item, text in assigner.doubted:
            self.faults.doubt(kind, item, text)

    def _attach(self, source: SourceTable, listed_lines: bool) -> bool:
        """Give each row of a log its item. Returns False for samples, which wait for the nodes."""
        if source.owners is not None:
            owners, rows = source.owners
            source.rows, self.kinds[source] = owners.rows[rows], owners.role.kind
        elif source.role.series != _ANALYSES:
            # A thin wall is judged even where the register does not know its line.
            alone = bool(source.rules.entries) and not listed_lines
            self._assign(source, SEGMENT, may_add=alone or source.role.series == _SURVEYS)
        elif listed_lines or self.rosters[PAD].sources:
            source.rows = np.full(source.size, -1)  # a sample may serve several items
            return False
        else:
            of_pads = source.id_term == PAD or self.rosters[WELL].ids
            self._assign(source, PAD if of_pads else SEGMENT, may_add=True)
        return True

    def _make_items(self, kind: str) -> None:
        roster = self.rosters[kind]
        own = [source for source, each in self.kinds.items() if each == kind]
        items = Items(kind, roster.ids, {}, np.zeros(len(roster.ids), bool), roster.where)
        self.case.items[kind] = items
        for source in own:
            if len(own) > 1 or source.role.series:
                self.faults.take_doubts(kind, Entries.every(source))
            items.unread += source.kept_unread()
            items.other_names += [(names, source.rows) for names in source.other_names]
            self._note_ignored(source)
        giving = [source for source in own if line_facts(source)]
        if not self.joined and giving == own[:1]:
            items.columns = own[0].columns
        elif giving:
            merged = merge(giving, len(roster.ids), self.book)
            items.columns, items.cited = merged.columns, merged.cited if self.joined else {}
            found = self.faults.refuse_namesakes(kind, merged.disagreements, self.sources)
            self.report.disagreements(kind, found, roster.ids, self.sources)
        for source in filter(lambda each: each.faults, own):
            self.faults.of_rows(kind, Entries.every(source))
        self.faults.check_ids(kind)

    def _note_ignored(self, source: SourceTable) -> None:
        ignored = [name for name in source.columns if name in source.rules.ignores]
        if ignored and (source.rules.entries or not source.strict):
            labels = [self.book.facts[name].label for name in ignored]
            self.case.note("ignored-column", "joins.ignored", table=source.label, names=labels)

    def _follow_nodes(self, samples: list[SourceTable]) -> list[tuple[str, Entries]]:
        """Tie pads, wells and samples to the lines by their nodes. Returns the placed samples."""
        lines, pads, wells = map(self.case.items.get, (SEGMENT, PAD, WELL))
        same = unify_nodes(lines, pads, self.names) if lines and self.case.from_records else {}
        placed = []
        if samples or (wells and self.joining):
            nodes = Nodes(lines, self.book, self.names)
            if wells and self.joining:
                same |= name_pads(wells, self.rosters[PAD], nodes)
            placed = Samples(self.case, self.rosters, nodes, self.report).place(samples)
        if same:
            names = listed([f"{old} → {new}" for old, new in same.items()])
            self.case.note("joined", "joins.same_nodes", names=names)
        for kind, entries in placed:
            self.faults.take_doubts(kind, entries)
            self.faults.of_rows(kind, entries)
            self.case.items[kind].unread += entries.source.kept_unread()
            self._note_ignored(entries.source)
        return placed

    def _put_entries(self, placed: list[tuple[str, Entries]]) -> None:
        by_series: dict[tuple[str, str], list[Entries]] = {}
        for kind, entries in placed:
            if len(entries.rows):
                by_series.setdefault((kind, entries.source.role.series), []).append(entries)
        for (kind, name), parts in by_series.items():
            items = self.case.items[kind]

            def refuse(
                item: int, where: object, title: str, cause: Message, kind: str = kind
            ) -> None:
                self.faults.refuse(kind, item, where, title, cause)

            items.series[name], order = gather_series(
                name, parts, self.book, kind, self.case, refuse
            )
            if self.joined:
                places = np.concatenate([part.source.places[part.rows] for part in parts])
                items.cited[name] = places[order]
            if name == _ANALYSES and self.joining and not any(p.source.strict for p in parts):
                found = heed_samples(items, name, self.book)
                self.report.disagreements(kind, found, items.ids, self.sources)

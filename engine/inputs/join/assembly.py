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
from .records import Record
from .report import Report, listed
from .table_kinds import PAD, SEGMENT, WELL

_ANALYSES, _SURVEYS = "analyses", "surveys"


def assemble(case: Case, records: Sequence[Record], book: Rulebook, joined: bool) -> None:
    """Fill the case's items, refusals and notes."""
    _Assembly(case, records, book, joined).run()


class _Assembly:
    def __init__(self, case: Case, records: Sequence[Record], book: Rulebook, joined: bool) -> None:
        self.case, self.book, self.joined = case, book, joined
        self.joining = joined and bool(records_of(book).tables)
        self.names, self.report = names_of(book), Report(case, book)
        self.rosters = {kind: Roster(kind, self.names) for kind in book.models}
        self.faults = Faults(case, book, self.rosters)
        if case.from_records and self.joining and (pads := pads_of_wells(records, book, case)):
            records = [*records, pads]
            case.note("joined", "joins.well_flows", table=pads.label)
        trust = {name: place for place, name in enumerate(records_of(book).tables)}
        # Equals stand by their files' names, so that the order of the files changes nothing.
        self.records = sorted(
            records, key=lambda each: (trust.get(each.role.name, len(trust)), each.shown_in)
        )
        self.kinds: dict[Record, str] = {}  # of the tables whose rows have their items

    def run(self) -> None:
        for record in self.records if len(self.records) > 1 or self.joined else ():
            key = record.place_key or ("inputs.line" if record.table.keyed else "inputs.row")
            record.places = self.case.places.add(record.label, record.numbers, key)
        for record in self.records:
            if not record.role.series:
                self._assign(record, record.role.kind)
        listed_lines = bool(self.rosters[SEGMENT].ids)
        logs = sorted((r for r in self.records if r.role.series), key=lambda r: r.ids is None)
        samples = [record for record in logs if not self._attach(record, listed_lines)]
        for kind, roster in self.rosters.items():
            if roster.ids:
                self._make_items(kind)
        unify_points(self.records)
        entries = [(kind, Entries.of(r)) for r, kind in self.kinds.items() if r.role.series]
        for _, each in entries:
            self.report.blank_rows(each.record, each.rows)
        self._put_entries(entries + self._follow_nodes(samples))
        self.faults.close()
        if self.joined:
            self.report.tables(self.records, self.rosters[SEGMENT].ids)

    def _assign(self, record: Record, kind: str, may_add: bool = False) -> None:
        assigner = Assigner(self.case, self.rosters[kind], self.report)
        if record.role.series:
            assigner.attach_entries(record, may_add)
        else:
            assigner.list_items(record, self.joining)
        self.kinds[record] = kind
        for item, text in assigner.doubted:
            self.faults.doubt(kind, item, text)

    def _attach(self, record: Record, listed_lines: bool) -> bool:
        """Give each row of a log its item. Returns False for samples, which wait for the nodes."""
        if record.owners is not None:
            owners, rows = record.owners
            record.rows, self.kinds[record] = owners.rows[rows], owners.role.kind
        elif record.role.series != _ANALYSES:
            # A thin wall is judged even where the register does not know its line.
            alone = bool(record.rules.entries) and not listed_lines
            self._assign(record, SEGMENT, may_add=alone or record.role.series == _SURVEYS)
        elif listed_lines or self.rosters[PAD].records:
            record.rows = np.full(record.size, -1)  # a sample may serve several items
            return False
        else:
            of_pads = record.id_term == PAD or self.rosters[WELL].ids
            self._assign(record, PAD if of_pads else SEGMENT, may_add=True)
        return True

    def _make_items(self, kind: str) -> None:
        roster = self.rosters[kind]
        own = [record for record, each in self.kinds.items() if each == kind]
        items = Items(kind, roster.ids, {}, np.zeros(len(roster.ids), bool), roster.where)
        self.case.items[kind] = items
        for record in own:
            if len(own) > 1 or record.role.series:
                self.faults.take_doubts(kind, Entries.every(record))
            items.unread += record.kept_unread()
            items.other_names += [(names, record.rows) for names in record.other_names]
            self._note_ignored(record)
        giving = [record for record in own if line_facts(record)]
        if not self.joined and giving == own[:1]:
            items.columns = own[0].columns
        elif giving:
            merged = merge(giving, len(roster.ids), self.book)
            items.columns, items.cited = merged.columns, merged.cited if self.joined else {}
            found = self.faults.refuse_namesakes(kind, merged.disagreements, self.records)
            self.report.disagreements(kind, found, roster.ids, self.records)
        for record in filter(lambda each: each.faults, own):
            self.faults.of_rows(kind, Entries.every(record))
        self.faults.check_ids(kind)

    def _note_ignored(self, record: Record) -> None:
        ignored = [name for name in record.columns if name in record.rules.ignores]
        if ignored and (record.rules.entries or not record.strict):
            labels = [self.book.facts[name].label for name in ignored]
            self.case.note("ignored-column", "joins.ignored", table=record.label, names=labels)

    def _follow_nodes(self, samples: list[Record]) -> list[tuple[str, Entries]]:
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
            self.case.items[kind].unread += entries.record.kept_unread()
            self._note_ignored(entries.record)
        return placed

    def _put_entries(self, placed: list[tuple[str, Entries]]) -> None:
        by_series: dict[tuple[str, str], list[Entries]] = {}
        for kind, entries in placed:
            if len(entries.rows):
                by_series.setdefault((kind, entries.record.role.series), []).append(entries)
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
                places = np.concatenate([part.record.places[part.rows] for part in parts])
                items.cited[name] = places[order]
            if name == _ANALYSES and self.joining and not any(p.record.strict for p in parts):
                found = heed_samples(items, name, self.book)
                self.report.disagreements(kind, found, items.ids, self.records)

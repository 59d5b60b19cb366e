"""Tables and lists gathered as they are read, and then made into one case."""

from dataclasses import replace

import numpy as np

from ...common import limits
from ...common.errors import AdvisorError, Problem, fault
from ...common.messages import Message
from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from ..case import Case, Heading, Note
from ..layout.raw_table import RawTable
from ..values.column_notes import check_currencies
from ..values.typed_table import type_table
from .assembly import assemble
from .records import Record, read_record
from .table_kinds import WELL, Role

_DATE = "date"


class CaseBuilder:
    """With `several` files, notes and places name their file."""

    def __init__(self, name: str, book: Rulebook, several: bool = False) -> None:
        self.book, self.several = book, several
        self.case = Case(name, from_records=several)
        self.records: list[Record] = []
        self.file = ""  # what is being read, as notes should name it
        self.by_sheet = False  # whether that file has several sheets
        self._headings: list[Heading] = []
        self._said_of: dict[str, tuple[Note, list[str]]] = {}

    def end_file(self) -> None:
        """Set the notes on a file aside, so that what is true of several is said once."""
        if self.several:
            for text, note in self.case.notes.items():
                self._said_of.setdefault(text, (note, []))[1].append(self.file)
            self._headings += self.case.headings
            self.case.notes, self.case.headings = {}, []

    def add(self, table: RawTable, role: Role, title: str = "") -> Record | None:
        """A list of items, or of entries. `title` is what stands above it."""
        if table.size > limits.TABLE_ROWS:
            raise fault("inputs.too_many_rows", table.name, limit=limits.TABLE_ROWS)
        if not table.size:
            return None
        record = read_record(table, role, self.book, self.case)
        record.label = ", ".join(
            filter(None, (self.file or table.name, table.sheet * self.by_sheet))
        )
        if not role.series:
            record = self._without_entries(self._latest(record))
        record.caption, record.shown_in = title, self.file if self.several else ""
        self.records.append(record)
        return record

    def _latest(self, record: Record) -> Record:
        """Of a regime that lists its lines or wells month by month, each one's last row."""
        dates, ids = record.columns.get(_DATE), record.ids
        rules = records_of(self.book)
        operating = record.role.kind == WELL or not record.columns.keys().isdisjoint(
            rules.operating
        )
        measured = not record.columns.keys().isdisjoint(rules.follow.values())
        if dates is None or ids is None or measured or not operating:
            return record
        last: dict[str, float] = {}
        days = list(zip(ids, np.broadcast_to(dates.data, record.size).tolist(), strict=True))
        for name, day in days:
            last[name] = np.fmax(last.get(name, day), day)
        rows = [row for row, (name, day) in enumerate(days) if not day < last[name]]
        if len(rows) == record.size:
            return record
        self.case.note("latest-rows", "joins.latest", table=record.label)
        latest = read_record(record.table.take(rows), record.role, self.book, Case(""))
        del latest.columns[_DATE]
        return replace(latest, label=record.label)

    def _without_entries(self, record: Record) -> Record:
        for name in [name for name in record.columns if self.book.facts[name].series]:
            del record.columns[name]
            series = self.book.facts[name].series
            self.case.note("unknown-column", "inputs.series_only", name=name, series=series)
        return record

    def add_defaults(self, kind: str, table: RawTable) -> None:
        """A fault here would reach every item, so it stops the whole file."""
        typed = type_table(table, self.book, kind, self.case)
        if typed.faults:
            raise AdvisorError(*(Problem(m, f"{table.name}, {t}") for _, t, m in typed.faults))
        for name, column in typed.columns.items():
            value = column.value(0)
            if value is not None and self.case.defaults.setdefault(name, value) != value:
                raise fault("inputs.two_values", table.name, name=name)

    def close(self, joined: bool = False) -> Case:
        """A `joined` case says what became of each table, and cites each value's place."""
        case = self.case
        case.headings += self._headings
        check_currencies(case.headings, self.book)
        for text, (note, files) in self._said_of.items():
            named = len(files) == 1 and files[0] in text
            message = Message("joins.in_file", files=files, text=note.message)
            case.notes[f"{files} {text}"] = note if named else Note(note.code, message)
        case.from_records |= any(record.role.told for record in self.records)
        assemble(case, self.records, self.book, joined)
        if joined:  # what became of each table comes before the details of its columns
            first = ("joined", "unknown-id", "disagreement")
            case.notes = dict(sorted(case.notes.items(), key=lambda n: n[1].code not in first))
        if not case.items:
            raise fault("inputs.no_items", case.name)
        return case

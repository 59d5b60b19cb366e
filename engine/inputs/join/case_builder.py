"""Tables and lists gathered as they are read, and then made into one case."""

from dataclasses import replace

import numpy as np
import polars as pl

from ...common import limits
from ...common.errors import AdvisorError, Problem, fault
from ...common.messages import Message
from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from ..case import Case, Heading, Note
from ..layout.calendars import DATE, date_column
from ..layout.raw_table import RawTable
from ..notation.headers import headers_of
from ..values.column_notes import check_currencies
from ..values.typed_table import type_table
from .assembly import assemble
from .foreign import foreign_logs
from .records import Record, read_record
from .repairs import complete_repairs
from .table_kinds import Role


class CaseBuilder:
    """Collects the tables of a case. With `several` files, notes and places name their file."""

    def __init__(self, name: str, book: Rulebook, several: bool = False) -> None:
        self.book, self.several = book, several
        self.case = Case(name, from_records=several)
        self.records: list[Record] = []
        self.file = ""  # what is being read, as notes should name it
        self.by_sheet = False  # whether that file has several sheets
        self.day_first: bool | None = None  # for tables whose own dates do not show it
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
        """Type a table and keep it. `title` is its caption, with its sheet's and file's names."""
        if table.size > limits.TABLE_ROWS:
            raise fault("inputs.too_many_rows", table.name, limit=limits.TABLE_ROWS)
        if not table.size:
            return None
        table.day_first = self.day_first
        label = ", ".join(filter(None, (self.file or table.name, table.sheet * self.by_sheet)))
        if role.series:
            table = self._dated_by_title(table, role, label)
        record = read_record(table, role, self.book, self.case)
        record.label = label
        if not role.series:
            record = self._latest(record)
        record.caption, record.shown_in = title, self.file if self.several else ""
        complete_repairs(record, self.book, self.case)
        self._drop_strangers(record)
        self.records.append(record)
        return record

    def _dated_by_title(self, table: RawTable, role: Role, label: str) -> RawTable:
        """Give a log that has no dates the date that its title names."""
        headers = headers_of(self.book, role.kind, role.series)
        if not (table.day and role.told) or table.columns_of(DATE, "measured_on"):
            return table
        titles = [column.title for column in table.columns]
        read = {header.fact for header in map(headers.read, titles) if header}
        if DATE in read or any(DATE in headers.parse(title).notions for title in titles):
            return table
        self.case.note("read-as", "joins.dated", table=label, day=table.day.isoformat())
        days = pl.repeat(table.day.isoformat(), table.size, eager=True)
        return replace(table, columns=[*table.columns, date_column(days)])

    def _latest(self, record: Record) -> Record:
        """Keep each item's latest row, where a list has its items month by month."""
        rules = records_of(self.book)
        measured = not record.columns.keys().isdisjoint(rules.follow.values())
        if DATE not in record.columns or measured:
            return record
        if record.table.unfolded or (record.ids is None and "from" not in record.columns):
            names = pl.Series(record.numbers)  # each row of the file is an item
        elif record.ids is None:
            names = pl.Series(record.texts("from")) + " - " + pl.Series(record.texts("to"))
        else:
            names = record.ids
        days, day = np.broadcast_to(record.columns[DATE].data, record.size), pl.col("day")
        rows = pl.DataFrame({"name": names, "day": np.nan_to_num(days)})
        last = rows.select((day == day.max().over("name")).arg_true()).to_series().to_list()
        if len(last) < record.size:
            self.case.note("latest-rows", "joins.latest", table=record.label)
            table = record.table.take(last)
            record = replace(
                read_record(table, record.role, self.book, Case("")), label=record.label
            )
        record.columns.pop(DATE, None)
        record.days = days[last]
        return record

    def _drop_strangers(self, record: Record) -> None:
        """Drop the facts that belong to the entries of another kind of table."""
        if record.role.series and not record.rules.entries:
            return
        for name in [name for name in record.columns if name not in record.rules.entries]:
            if series := self.book.facts[name].series:
                del record.columns[name]
                self.case.note("unknown-column", "inputs.series_only", name=name, series=series)

    def add_defaults(self, kind: str, table: RawTable) -> None:
        """Read the case's defaults. A fault here would reach every item, so it stops the file."""
        typed = type_table(table, self.book, kind, self.case)
        if typed.faults:
            raise AdvisorError(*(Problem(m, f"{table.name}, {t}") for _, t, m in typed.faults))
        for name, column in typed.columns.items():
            value = column.value(0)
            if value is not None and self.case.defaults.setdefault(name, value) != value:
                raise fault("inputs.two_values", table.name, name=name)

    def _leave_foreign(self) -> None:
        """Leave out logs that are not about these lines, with the notes on their columns."""
        foreign = foreign_logs(self.records, self.book)
        self.records = [record for record in self.records if record not in foreign]
        if foreign and not self.records:
            raise AdvisorError(*map(Problem, foreign.values()))
        gone = {each.shown_in for each in foreign} - {each.shown_in for each in self.records}
        self._said_of = {
            text: (note, kept)
            for text, (note, files) in self._said_of.items()
            if (kept := [file for file in files if file not in gone])
        }
        left = {each.table.name for each in foreign}
        self.case.headings = [each for each in self.case.headings if each.sheet not in left]
        for message in foreign.values():
            self.case.note("foreign-table", message.key, **message.fields)

    def close(self, joined: bool = False) -> Case:
        """Make the case. A `joined` one reports on each table, and cites each value's place."""
        case = self.case
        case.headings += self._headings
        self._leave_foreign()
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

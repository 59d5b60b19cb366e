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
from .repairs import complete_repairs
from .source_table import SourceTable, read_source
from .table_kinds import Role


class CaseBuilder:
    """Collects the tables of a case. With `several` files, notes and places name their file."""

    def __init__(self, name: str, book: Rulebook, several: bool = False) -> None:
        self.book, self.several = book, several
        self.case = Case(name, from_records=several)
        self.sources: list[SourceTable] = []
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

    def add(self, table: RawTable, role: Role, title: str = "") -> SourceTable | None:
        """Type a table and keep it. `title` is its caption, with its sheet's and file's names."""
        if table.size > limits.TABLE_ROWS:
            raise fault("inputs.too_many_rows", table.name, limit=limits.TABLE_ROWS)
        if not table.size:
            return None
        table.day_first = self.day_first
        label = ", ".join(filter(None, (self.file or table.name, table.sheet * self.by_sheet)))
        if role.series:
            table = self._dated_by_title(table, role, label)
        source = read_source(table, role, self.book, self.case)
        source.label = label
        if not role.series:
            source = self._latest(source)
        source.caption, source.shown_in = title, self.file if self.several else ""
        complete_repairs(source, self.book, self.case)
        self._drop_other_entries(source)
        self.sources.append(source)
        return source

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

    def _latest(self, source: SourceTable) -> SourceTable:
        """Keep each item's latest row, where a list has its items month by month."""
        rules = records_of(self.book)
        measured = not source.columns.keys().isdisjoint(rules.follow.values())
        if DATE not in source.columns or measured:
            return source
        if source.table.unfolded or (source.ids is None and "from" not in source.columns):
            names = pl.Series(source.numbers)  # each row of the file is an item
        elif source.ids is None:
            names = pl.Series(source.texts("from")) + " - " + pl.Series(source.texts("to"))
        else:
            names = source.ids
        days, day = np.broadcast_to(source.columns[DATE].data, source.size), pl.col("day")
        rows = pl.DataFrame({"name": names, "day": np.nan_to_num(days)})
        last = rows.select((day == day.max().over("name")).arg_true()).to_series().to_list()
        if len(last) < source.size:
            self.case.note("latest-rows", "joins.latest", table=source.label)
            table = source.table.take(last)
            source = replace(
                read_source(table, source.role, self.book, Case("")), label=source.label
            )
        source.columns.pop(DATE, None)
        source.days = days[last]
        return source

    def _drop_other_entries(self, source: SourceTable) -> None:
        """Drop the facts that belong to the entries of another kind of table."""
        if source.role.series and not source.rules.entries:
            return
        for name in [name for name in source.columns if name not in source.rules.entries]:
            if series := self.book.facts[name].series:
                del source.columns[name]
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
        foreign = foreign_logs(self.sources, self.book)
        self.sources = [source for source in self.sources if source not in foreign]
        if foreign and not self.sources:
            raise AdvisorError(*map(Problem, foreign.values()))
        gone = {each.shown_in for each in foreign} - {each.shown_in for each in self.sources}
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
        case.from_records |= any(source.role.told for source in self.sources)
        assemble(case, self.sources, self.book, joined)
        if joined:  # what became of each table comes before the details of its columns
            first = ("joined", "unknown-id", "disagreement")
            case.notes = dict(sorted(case.notes.items(), key=lambda n: n[1].code not in first))
        if not case.items:
            raise fault("inputs.no_items", case.name)
        return case

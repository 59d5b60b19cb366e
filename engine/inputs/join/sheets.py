"""The tables of a file's sheets, each taken for what its name or its columns say."""

import datetime
import re
from dataclasses import replace
from pathlib import PurePath

from ...common.errors import fault
from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from ..case import Case
from ..formats.grid import Grid, short
from ..layout.blocks import Block, find_blocks
from ..layout.periods import only_period, title_day
from ..layout.raw_table import RawTable
from ..layout.tables import find_header
from ..notation.dates import read_date
from ..notation.headers import headers_of
from ..notation.spelling import fold, words_of
from .case_builder import CaseBuilder
from .documents import DEFAULTS, read_defaults
from .makes import known_parts, make_of
from .table_kinds import SEGMENT, plain_role, tell_lines, tell_parts

_HELP = "help"


def read_sheets(grids: list[Grid], builder: CaseBuilder) -> None:
    """Add the tables of a file. A sheet's name says what it lists, or else its headers do."""
    book, roles = builder.book, _sheet_roles(builder.book)
    kinds = [kind for kind, model in book.models.items() if model.entry.key]
    builder.by_sheet = sum(len(grid.numbers) > 0 for grid in grids) > 1
    for grid in grids:
        role = roles.get(fold(grid.sheet), "")
        if not role and builder.several and len(grids) == 1:
            by_file = roles.get(fold(PurePath(grid.name).stem), "")
            role = "" if by_file in (*kinds, _HELP) else by_file
        if role == DEFAULTS:
            read_defaults(_defaults(grid, book), _name_of(grid), builder)
        elif role != _HELP:
            blocks = find_blocks(grid, book, [role] if role in kinds else kinds)
            alone = len(grids) == len(blocks) == 1
            for block in blocks:
                enough = block.count >= (1 if len(grid.columns) == 1 and alone else 2)
                if enough or make_of(block.grid.row(block.top), book):
                    _read_block(block, role, builder, alone and not builder.several, grids)
                else:
                    _pass_over(block, builder.case, book, alone or bool(role), len(blocks) == 1)


def _name_of(grid: Grid) -> str:
    return ", ".join(filter(None, (grid.name, grid.sheet)))


def _pass_over(block: Block, case: Case, book: Rulebook, needed: bool, whole: bool) -> None:
    grid = block.grid
    if not whole:
        row = int(grid.numbers[block.top])
        case.note("unknown-sheet", "joins.skipped_table", table=_name_of(grid), row=row)
    elif needed:
        first = next((cell for row in grid.head() for cell in row if cell), "")
        hint = headers_of(book, block.kind).hint(first)
        place = f"{grid.name} {grid.sheet}".strip()
        raise fault("inputs.no_header", place, first=first[:60], hint=hint)
    else:
        case.notes = {  # its hidden rows and the like no longer matter
            text: note
            for text, note in case.notes.items()
            if note.message.fields.get("table") != short(grid.title)
        }
        case.note("unknown-sheet", "inputs.skipped_sheet", sheet=grid.sheet)


def _read_block(
    block: Block, named: str, builder: CaseBuilder, alone: bool, grids: list[Grid]
) -> None:
    """`named` is what the sheet's name says that it lists; `grids` are all the file's."""
    book, laid, title = builder.book, Case(""), " / ".join(block.titles)
    first = block.kind if not named or named in book.models else SEGMENT
    table = block.table(book, first, laid)
    table.day = day = title_day(block.titles, [grid.sheet for grid in grids], words_of(book).months)
    if named in ("", SEGMENT, "surveys") and (known := known_parts(table, book, laid)):
        parts, first = known, SEGMENT
        for part, role in parts:
            part.day = (role.series and _run_day(block, grids, book)) or part.day
    elif named and named not in book.models:
        parts = [(table, plain_role(book, SEGMENT, named))]
    elif not records_of(book).tables or named not in ("", SEGMENT):
        parts = [(table, plain_role(book, first))]
    elif named:
        parts = [(table, tell_lines(table, title, book))]
    else:
        parts = tell_parts(table, first, title, book, alone)
    if (role := parts[0][1]).kind != first:
        parts[0] = replace(block.table(book, role.kind, laid := Case("")), day=day), role
    if not (alone or named or role.series) and _lists_nothing(parts[0][0], book):
        return _pass_over(block, builder.case, book, needed=False, whole=False)
    builder.case.notes |= laid.notes
    for table, role in parts:
        source = builder.add(table, role, title)
        if source and role.series and not role.told and not source.rules.entries:
            source.strict = True
            if source.ids is None:
                raise fault("inputs.series_needs_id", table.name)


def _lists_nothing(table: RawTable, book: Rulebook) -> bool:
    """Whether its only known column holds words such as a status, and nothing names its rows."""
    known = [column.header.fact for column in table.columns if column.header]
    return len(known) == 1 and known[0] in book.facts and book.facts[known[0]].type == "choice"


def _run_day(block: Block, grids: list[Grid], book: Rulebook) -> datetime.date | None:
    """The day of a survey, from its caption: "Run date: 2026-09-14".

    A sheet named for a year takes the only day of that year in the sheets that name no period.
    """
    months, read = words_of(book).months, headers_of(book, SEGMENT).read
    for words, text in re.findall(r"(\w+ \w+):? (\d[\d./-]{6,8}\d)", block.caption):
        days, header = read_date(text, months), read(words)
        if len(days) == 1 and header and header.fact == "measured_on":
            return datetime.date.fromordinal(days[0])
    period = only_period(block.grid.sheet, months)
    if not period or period.month:
        return None
    others = (grid for grid in grids if not only_period(grid.sheet, months))
    named = (
        only_period(cell, {}) for grid in others for row in grid.head() for cell in row if cell
    )
    found = {each.start() for each in named if each and each.day and each.year == period.year}
    return found.pop() if len(found) == 1 else None


def _sheet_roles(book: Rulebook) -> dict[str, str]:
    names = {DEFAULTS: [DEFAULTS], _HELP: [_HELP]}
    for kind, model in book.models.items():
        entry = model.entry
        names[kind] = (
            [entry.key, *entry.label.values(), *entry.plural.values()] if entry.key else []
        )
        names |= {series: [series] for series in entry.series}
    extra = words_of(book).spellings.sheets
    return {fold(n): role for role, own in names.items() for n in own + extra.get(role, [])}


def _defaults(grid: Grid, book: Rulebook) -> dict[str, str]:
    """The names and values of a sheet of defaults, which may run across or down."""
    rows = [grid.row(index) for index in range(len(grid.numbers))]
    count, top, _ = find_header(rows, book, list(book.models))
    if len(grid.columns) == 1 or (count > 1 and len(rows) <= top + 2):
        pairs = list(zip(rows[top], grid.row(top + 1), strict=True)) if rows else []
    else:
        pairs = [(row[0], " ".join(row[1:3]).strip()) for row in rows]
    defaults: dict[str, str] = {}
    for key, value in pairs:
        if key and value and defaults.setdefault(key, value) != value:
            raise fault("inputs.two_values", _name_of(grid), name=key)
    return defaults

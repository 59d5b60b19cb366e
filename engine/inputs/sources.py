"""Read a case from a file of any supported form, or from Python data."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ..common import limits
from ..common.errors import fault
from ..inference.language.rulebook import Rulebook
from .case import Case
from .formats.contents import read_contents
from .formats.grid import Grid
from .join.case_builder import CaseBuilder
from .join.documents import DEFAULTS, read_defaults, read_document
from .join.folders import data_files
from .layout.blocks import Block, find_blocks, header_score
from .layout.tables import find_header
from .notation.headers import headers_of
from .notation.spelling import fold, words_of

FilePath = str | os.PathLike[str]
Source = FilePath | Iterable[FilePath] | Mapping[str, Any] | Iterable[Mapping[str, Any]]

_HELP = "help"


def read_case(source: Source, book: Rulebook) -> Case:
    """Files or folders, a case as a mapping, segments as mappings, or a polars or pandas frame."""
    data: Any = [source] if isinstance(source, str | os.PathLike) else source
    if hasattr(data, "to_dicts"):
        data = data.to_dicts()
    elif hasattr(data, "to_dict"):
        data = data.to_dict("records")
    elif isinstance(data, Iterable) and not isinstance(data, Mapping):
        data = list(data)
    if data and isinstance(data, list) and all(isinstance(p, str | os.PathLike) for p in data):
        return _read_files([Path(path) for path in data], book)
    return read_document(data, "<rows>", book)


def _read_files(paths: list[Path], book: Rulebook) -> Case:
    files, name = data_files(paths), ", ".join(map(str, paths))
    read = [read_contents(_bytes(path), str(path), header_score(book)) for path in files]
    if len(read) == 1 and not read[0].grids:
        case = read_document(read[0].document, name, book)
    else:
        case = _read_grids([grid for each in read for grid in each.grids], name, book)
    for note in (note for each in read for note in each.notes):
        case.notes.setdefault(note.message.render(), note)
    return case


def _bytes(path: Path) -> bytes:
    try:
        too_large = path.stat().st_size > limits.TABLE_BYTES
        with path.open("rb") as file:
            raw = (
                b""
                if too_large
                else file.read()
                if path.is_file()
                else file.read(limits.TABLE_BYTES + 1)
            )
    except FileNotFoundError:
        raise fault("inputs.no_file", str(path)) from None
    except IsADirectoryError:
        raise fault("inputs.directory", str(path)) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise fault("common.unreadable", str(path), cause=cause) from None
    if too_large or len(raw) > limits.TABLE_BYTES:
        raise fault("common.too_large", str(path), limit=limits.TABLE_BYTES // 2**20)
    return raw


def _read_grids(grids: list[Grid], name: str, book: Rulebook) -> Case:
    """A sheet's name says what it lists; where it does not, its headers do."""
    builder, roles = CaseBuilder(name, book), _sheet_roles(book)
    case, kinds = builder.case, [kind for kind, model in book.models.items() if model.entry.key]
    series: list[tuple[str, Block]] = []
    for grid in grids:
        role = roles.get(fold(grid.sheet), "")
        if role == DEFAULTS and grid.head():
            read_defaults(_defaults(grid, book), f"{name}, {grid.sheet}", builder)
        if role in (DEFAULTS, _HELP):
            continue
        for block in find_blocks(grid, book, [role] if role in kinds else kinds):
            if block.count < (1 if len(grid.columns) == 1 and len(grids) == 1 else 2):
                first = next((cell for row in grid.head() for cell in row if cell), "")
                if len(grids) == 1 or role:
                    hint = headers_of(book, block.kind).hint(first)
                    place = f"{name} {grid.sheet}".strip()
                    raise fault("inputs.no_header", place, first=first[:60], hint=hint)
                case.note("unknown-sheet", "inputs.skipped_sheet", sheet=grid.sheet)
            elif role and role not in kinds:
                series.append((role, block))
            else:
                builder.add_items(block.kind, block.table(book, block.kind, case))
    builder.close_items()
    for role, block in series:
        tables = {kind: block.table(book, kind, case) for kind in kinds}
        builder.add_series_sheet(role, tables.__getitem__)
    return case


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
    """Names across with the values under them, or names down with the values beside them."""
    rows = [grid.row(index) for index in range(len(grid.numbers))]
    count, top, _ = find_header(rows, book, list(book.models))
    if len(grid.columns) == 1 or (count > 1 and len(rows) <= top + 2):
        pairs = list(zip(rows[top], grid.row(top + 1), strict=True))
    else:
        pairs = [(row[0], " ".join(row[1:3]).strip()) for row in rows]
    defaults: dict[str, str] = {}
    for key, value in pairs:
        if key and value and defaults.setdefault(key, value) != value:
            raise fault("inputs.two_values", f"{grid.name}, {grid.sheet}", name=key)
    return defaults

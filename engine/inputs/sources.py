"""Read a case from a file of any supported form, or from Python data."""

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ..common import limits
from ..common.errors import fault
from ..common.yaml_text import load_yaml
from ..inference.language.rulebook import Rulebook
from .case import Case
from .formats.delimited import read_delimited
from .formats.encodings import decode
from .formats.grid import Grid
from .formats.json_text import load_json
from .formats.xlsx import read_workbook
from .join.case_builder import CaseBuilder
from .join.documents import DEFAULTS, read_defaults, read_document
from .join.folders import data_files
from .layout.tables import find_header, lay_out
from .notation.headers import headers_of
from .notation.spelling import fold, words_of

FilePath = str | os.PathLike[str]
Source = FilePath | Iterable[FilePath] | Mapping[str, Any] | Iterable[Mapping[str, Any]]

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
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
    files = data_files(paths)
    if len(files) == 1:
        return _read_file(files[0], book)
    grids = []
    for path in files:
        name, raw = str(path), _bytes(path)
        if raw.startswith(_ZIP):
            grids += read_workbook(raw, name)
        else:
            text = decode(raw, name)[0]
            grids.append(
                read_delimited(text, name, lambda rows: find_header(rows, book, [*book.models])[0])
            )
    return _read_grids(grids, ", ".join(map(str, paths)), book)


def _read_file(path: Path, book: Rulebook) -> Case:
    name, raw = str(path), _bytes(path)
    if raw.startswith(_OLD_EXCEL):
        raise fault("inputs.old_excel", name)
    if raw.startswith(_ZIP):
        return _read_grids(read_workbook(raw, name), name, book)
    text, code_page = decode(raw, name)
    del raw
    form = path.suffix.lower()
    if not text or text.isspace():
        raise fault("inputs.no_items", name)
    if form not in (".csv", ".tsv", ".json", ".yaml", ".yml"):
        form = ".yaml" if re.match(r"\s*([{\[]|---|(#.*\s*)*\w+:\s)", text[:2_000]) else ".csv"
    if form in (".csv", ".tsv"):
        grid = read_delimited(text, name, lambda rows: find_header(rows, book, [*book.models])[0])
        case = _read_grids([grid], name, book)
    else:
        case = read_document((load_json if form == ".json" else load_yaml)(text, name), name, book)
    if code_page:
        case.note("encoding", "inputs.code_page", encoding=code_page)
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
    series: list[tuple[str, Grid, int]] = []
    for grid in grids:
        role, head = roles.get(fold(grid.sheet), ""), grid.head()
        if role == _HELP or not head:
            continue
        if role == DEFAULTS:
            read_defaults(_defaults(grid, book), f"{name}, {grid.sheet}", builder)
            continue
        count, top, kind = find_header(head, book, [role] if role in kinds else kinds)
        if count < (1 if len(grid.columns) == 1 and len(grids) == 1 else 2):
            first = next((cell for row in head for cell in row if cell), "")
            if len(grids) == 1 or role:
                hint = headers_of(book, kind).hint(first)
                raise fault(
                    "inputs.no_header", f"{name} {grid.sheet}".strip(), first=first[:60], hint=hint
                )
            case.note("unknown-sheet", "inputs.skipped_sheet", sheet=grid.sheet)
        elif role and role not in kinds:
            series.append((role, grid, top))
        else:
            builder.add_items(kind, lay_out(grid, top, book, kind, case))
    builder.close_items()
    for role, grid, top in series:
        tables = {kind: lay_out(grid, top, book, kind, case) for kind in kinds}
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

"""Which reader takes a spreadsheet file, and what is said when none can."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from ....common import limits
from ....common.errors import AdvisorError, fault
from ...case import Note
from ..grid import Grid, note, short
from .html_tables import read_html, read_web_archive
from .ods import read_ods
from .package import Package
from .sheet import SheetCells, grid_of
from .spreadsheet_ml import read_spreadsheet_ml
from .xls import read_xls
from .xlsx import main_part, read_xlsx


def read_binary(raw: bytes, name: str, zipped: bool, notes: list[Note]) -> list[Grid]:
    return _grids(partial(_zipped if zipped else _compound, raw, name), name, notes)


def read_markup(raw: bytes, text: str, name: str, notes: list[Note]) -> list[Grid]:
    _check_bytes(raw, name)
    return _grids(partial(_marked_up, raw, text, name), name, notes)


def _grids(read: Callable[[], Iterator[SheetCells]], name: str, notes: list[Note]) -> list[Grid]:
    """A sheet that cannot be read stops the file, lest its lines be missed."""
    grids, hidden, filled = [], [], False
    try:
        for sheet in read():
            if sheet.hidden:
                hidden.append(sheet.name)
            else:
                grids.append(grid_of(sheet, notes))
                filled |= not sheet.empty
    except AdvisorError:
        raise
    except Exception as error:  # a damaged file fails in zipfile, zlib, XML or xlrd, in any way
        raise fault("formats.damaged", name) from error
    if not any(len(grid.numbers) for grid in grids):
        cause = "all_struck" if filled else "all_hidden" if hidden else "no_cells"
        raise fault(f"formats.{cause}", name, sheets=hidden)
    if hidden:
        notes.append(note("hidden", "formats.hidden_sheets", table=short(name), sheets=hidden))
    return grids


def _zipped(raw: bytes, name: str) -> Iterator[SheetCells]:
    package = Package(raw, name)
    if part := main_part(package):
        return read_xlsx(package, part, name)
    if "xl/workbook.bin" in package:
        raise fault("formats.xlsb", name)
    if "content.xml" not in package:
        raise fault("formats.archive", name)
    manifest = "META-INF/manifest.xml"
    if manifest in package and "encryption-data" in package.text(manifest):
        raise fault("formats.password", name)
    return read_ods([package.text(p) for p in ("styles.xml", "content.xml") if p in package], name)


def _compound(raw: bytes, name: str) -> Iterator[SheetCells]:
    _check_bytes(raw, name)
    if "EncryptedPackage".encode("utf-16-le") in raw:
        raise fault("formats.password", name)
    return read_xls(raw, name)


def _marked_up(raw: bytes, text: str, name: str) -> Iterator[SheetCells]:
    root = re.search(r"<(?:\w+:)?(\w+)", re.sub(r"(?s)<!--.*?-->", "", text[:10_000]))
    if not text.lstrip().startswith("<"):
        return read_web_archive(raw, name)
    if root and root[1] == "Workbook":
        return read_spreadsheet_ml(text, name)
    if root and root[1] == "document":
        return read_ods([text], name)
    return read_html(text, name)


def _check_bytes(raw: bytes, name: str) -> None:
    if len(raw) > limits.WORKBOOK_BYTES:
        raise fault("common.too_large", name, limit=limits.WORKBOOK_BYTES // 2**20)

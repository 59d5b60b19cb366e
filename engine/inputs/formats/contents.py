"""What a file holds. Its format is told from its bytes, whatever it is named."""

import re
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any

from ...common.errors import fault
from ...common.yaml_text import load_yaml
from ..case import Note
from .delimited import Score, read_delimited
from .encodings import decode
from .grid import Grid, note
from .json_text import load_json
from .workbooks.choice import read_binary, read_markup

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_BARE_XLS = re.compile(rb"\x09[\x00\x02\x04\x08][\x04\x06\x08\x10]\x00\x00[\x00-\x06]")
_MARKUP = re.compile(
    r"(?i)\s*(<(\?xml|!doctype|!--|(\w+:)?(html|head|body|meta|style|table|div|workbook)\b)"
    r"|mime-version:)"
)
_TABLES = (".csv", ".tsv", ".xls")  # text under these names is never a case file
_CASE_FILE = re.compile(r"\s*([{\[]|---|(#.*\n\s*)*\w+:\s)")


@dataclass
class Contents:
    """A grid for each sheet or text table; or no grids, and the `document` of a case file."""

    grids: list[Grid] = field(default_factory=list)
    document: Any = None
    notes: list[Note] = field(default_factory=list)


def read_contents(raw: bytes, name: str, named: Score) -> Contents:
    """`named(rows)` is how many facts the best header among the rows names."""
    found = Contents()
    if raw.startswith((_ZIP, _COMPOUND)) or _BARE_XLS.match(raw):
        found.grids = read_binary(raw, name, raw.startswith(_ZIP), found.notes)
    else:
        _read_text(raw, name, named, found)
    for grid in found.grids:
        grid.check_cells()
    return found


def _read_text(raw: bytes, name: str, named: Score, found: Contents) -> None:
    text, code_page = decode(raw, name)
    if not text or text.isspace():
        raise fault("inputs.no_items", name)
    if code_page:
        found.notes.append(note("encoding", "inputs.code_page", encoding=code_page))
    form, head = PurePath(name).suffix.lower(), text[:2_000]
    if _MARKUP.match(head):
        found.grids = read_markup(raw, text, name, found.notes)
    elif form == ".json":
        found.document = load_json(text, name)
    elif form in (".yaml", ".yml") or (form not in _TABLES and _CASE_FILE.match(head)):
        found.document = load_yaml(text, name)
    else:
        found.grids = [read_delimited(text, name, named, found.notes)]

"""What a file holds. Its format is told from its bytes, whatever it is named."""

import re
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any

from ...common.errors import fault
from ...common.messages import Message
from ...common.yaml_text import load_yaml
from ..case import Note
from .delimited import Score, read_delimited
from .encodings import decode
from .grid import Grid
from .json_text import load_json
from .xlsx import read_workbook

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@dataclass
class Contents:
    """A grid for each sheet or text table; or no grids, and the `document` of a case file."""

    grids: list[Grid] = field(default_factory=list)
    document: Any = None
    notes: list[Note] = field(default_factory=list)


def read_contents(raw: bytes, name: str, named: Score) -> Contents:
    """`named(rows)` is how many facts the best header among the rows names."""
    if raw.startswith(_OLD_EXCEL):
        raise fault("inputs.old_excel", name)
    if raw.startswith(_ZIP):
        return Contents(read_workbook(raw, name))
    text, code_page = decode(raw, name)
    del raw
    if not text or text.isspace():
        raise fault("inputs.no_items", name)
    notes = [Note("encoding", Message("inputs.code_page", encoding=code_page))] if code_page else []
    form = PurePath(name).suffix.lower()
    if form not in (".csv", ".tsv", ".json", ".yaml", ".yml"):
        form = ".yaml" if re.match(r"\s*([{\[]|---|(#.*\s*)*\w+:\s)", text[:2_000]) else ".csv"
    if form in (".csv", ".tsv"):
        return Contents([read_delimited(text, name, named)], notes=notes)
    return Contents(document=(load_json if form == ".json" else load_yaml)(text, name), notes=notes)

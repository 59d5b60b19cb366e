"""CSV and TSV."""

import csv
import itertools
import re
from collections.abc import Callable, Sequence

import numpy as np
import polars as pl

from ..case import Note
from .grid import HEADER_ROWS, Grid, check_size, listed, note, short
from .quotes import Records, csv_rows

_DELIMITERS = ",;\t|"
_HEAD_CHARACTERS = 100_000
_QUOTED = re.compile(r'"[^"]*"')
Score = Callable[[Sequence[Sequence[str]]], int]


def read_delimited(text: str, name: str, named: Score, notes: list[Note]) -> Grid:
    """`named(rows)` is how many facts the best header among the rows names."""
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    lines = text.count("\n") + (not text.endswith("\n"))
    check_size(name, lines, 1)
    head = text[:_HEAD_CHARACTERS]
    declared = re.match(r'"?sep=(.)"?\n', text)
    delimiter = declared[1] if declared else _delimiter(head, named)
    widest = max(line.count(delimiter) for line in _QUOTED.sub("", head).split("\n")) + 1
    check_size(name, lines, widest)
    large = len(text) > _HEAD_CHARACTERS
    if (
        large
        and _is_rectangle(text, delimiter, lines, widest)
        and (grid := _split(text, name, delimiter, lines))
    ):
        return grid
    records = Records(text, name, delimiter)
    if records.doubtful:
        rows = listed(records.doubtful)
        notes.append(note("quotes", "formats.joined_lines", table=short(name), rows=rows))
    return Grid.of(name, records.rows, delimiter)


def _delimiter(head: str, named: Score) -> str:
    """The one under which a row names the most facts."""
    present = [delimiter for delimiter in _DELIMITERS if delimiter in head] or [","]
    if len(present) == 1:
        return present[0]
    tables = {delimiter: _first_rows(head, delimiter) for delimiter in present}
    widths = {delimiter: max(map(len, rows), default=0) for delimiter, rows in tables.items()}
    facts = dict.fromkeys(present, 0)
    for delimiter in sorted(present, key=widths.__getitem__, reverse=True):
        # Naming is slow, and a row names no more facts than it has cells.
        if widths[delimiter] >= max(facts.values()):
            facts[delimiter] = named(tables[delimiter])
    return max(present, key=lambda each: (facts[each], sum(len(row) > 1 for row in tables[each])))


def _first_rows(head: str, delimiter: str) -> list[list[str]]:
    try:
        return list(itertools.islice(csv_rows(head, delimiter, strict=False), HEADER_ROWS))
    except csv.Error:
        return []


def _is_rectangle(text: str, delimiter: str, lines: int, width: int) -> bool:
    """Whether each line is a row of this width, with quotes only around whole cells."""
    if not delimiter.isascii() or text.count(delimiter, 0, text.find("\n")) < width - 1:
        return False
    if '"' not in text:
        return text.count(delimiter) == lines * (width - 1)
    mark = rf"\x{ord(delimiter):02x}"
    cell = f'(?:"(?:[^"]|"")*"|[^"{mark}]*)'
    rows = pl.Series([text.removesuffix("\n")]).str.split("\n").explode()
    return bool(rows.str.contains(f"^{cell}(?:{mark}{cell}){{{width - 1}}}$").all())


def _split(text: str, name: str, delimiter: str, lines: int) -> Grid | None:
    """A large rectangle is split by polars, which is faster."""
    try:
        frame = pl.read_csv(
            text.encode(), has_header=False, separator=delimiter, infer_schema=False
        )
    except pl.exceptions.PolarsError:
        return None
    if frame.height != lines:
        return None
    columns = frame.get_columns()
    if '""' in text:
        columns = [cells.replace("", None) for cells in columns]
    return Grid(name, columns, np.arange(1, lines + 1), delimiter=delimiter)

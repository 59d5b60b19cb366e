"""CSV and TSV."""

import csv
import io
import itertools
import re
from collections.abc import Callable, Sequence

import numpy as np
import polars as pl

from ...common import limits
from ...common.errors import Place, fault
from .grid import HEADER_ROWS, Grid

_DELIMITERS = ",;\t|"
_HEAD_CHARACTERS = 100_000
Score = Callable[[Sequence[Sequence[str]]], int]


def read_delimited(text: str, name: str, named: Score) -> Grid:
    """`named(rows)` is how many facts the best header among the rows names."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > limits.TABLE_ROWS + HEADER_ROWS:
        raise fault("inputs.too_many_rows", name, limit=limits.TABLE_ROWS)
    declared = re.match(r'"?sep=(.)"?\n', text)
    delimiter = declared[1] if declared else _delimiter(text[:_HEAD_CHARACTERS], named)
    return _rectangle(text, name, delimiter) or _any_shape(text, name, delimiter)


def _delimiter(head: str, named: Score) -> str:
    """The one under which a row names the most facts."""

    def score(delimiter: str) -> int:
        try:
            rows = list(itertools.islice(_reader(head, delimiter, strict=False), HEADER_ROWS))
        except csv.Error:
            return 0
        return named(rows)

    present = [delimiter for delimiter in _DELIMITERS if delimiter in head] or [","]
    return max(present, key=score) if len(present) > 1 else present[0]


def _reader(text: str, delimiter: str, strict: bool) -> "csv._reader":  # type: ignore[name-defined]
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)


def _rectangle(text: str, name: str, delimiter: str) -> Grid | None:
    """A large table with no quotes and rows of one width is split by polars, which is faster."""
    if len(text) < _HEAD_CHARACTERS or '"' in text or not delimiter.isascii():
        return None
    rows = text.count("\n") + (not text.endswith("\n"))
    width = text[: text.find("\n")].count(delimiter) + 1
    if width > limits.TABLE_COLUMNS or text.count(delimiter) != rows * (width - 1):
        return None
    try:
        frame = pl.read_csv(
            text.encode(), has_header=False, separator=delimiter, infer_schema=False
        )
    except pl.exceptions.PolarsError:
        return None
    if frame.height != rows:
        return None
    return Grid(name, frame.get_columns(), np.arange(1, rows + 1), delimiter=delimiter)


def _any_shape(text: str, name: str, delimiter: str) -> Grid:
    rows: list[list[str]] = []
    try:
        rows.extend(_reader(text, delimiter, strict=True))
    except csv.Error as error:
        if "expected after" not in str(error):  # text after a closing quote does no harm
            key = "inputs.open_quote" if "end of data" in str(error) else "inputs.cell_size"
            raise fault(key, Place(name, len(rows) + 1), limit=limits.CELL_CHARACTERS) from None
        rows = _leniently(text, name, delimiter)
    return Grid.of(name, rows, range(1, len(rows) + 1), delimiter=delimiter)


def _leniently(text: str, name: str, delimiter: str) -> list[list[str]]:
    """Each line by itself, so that a stray quote cannot swallow the rows after it."""
    try:
        return [next(_reader(line, delimiter, strict=False), []) for line in text.split("\n")]
    except csv.Error:
        raise fault("inputs.cell_size", name, limit=limits.CELL_CHARACTERS) from None

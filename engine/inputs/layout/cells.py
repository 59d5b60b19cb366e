"""Cells that do not say what they mean: formats, ditto marks, footnotes and errors."""

import re

import polars as pl

from ...common.messages import Message
from ...rulebook.vocabulary import ID
from ..case import Case
from ..formats.grid import UNCOMPUTED, listed, short
from ..formats.number_formats import GENERAL, as_shown, meaning
from ..notation.headers import Headers
from ..notation.numbers import read_number
from .naming import RAISED
from .raw_table import RawColumn, RawTable

_LINKS = (ID, "from", "to", "pad")  # names by which rows are tied together
_DITTO = r"""(?i)^\s*([-–—]?\s*(["»«”“„〃″]|''|//|\|\|)\s*[-–—]?|то\s?же|ditto)\s*$"""
_ERROR = r"^\s*#([A-ZА-Я/_0]+[!?]|N/A|Н/Д|#+)\s*$|^(Err|Ошибка):\d{3}$"
_MARKED = rf"^(\s*[\d.,]*\d)\s*(?:⁽?[{RAISED}][{RAISED},]*[⁾)]?|\*+\)?)\s*$"
_POWER = rf"^\s*10[{RAISED}]+\s*$"
_VAST = 1e8  # only a fact that ranges so far is written as a power of ten


def as_meant(
    cells: pl.Series, formats: pl.Series, column: RawColumn, headers: Headers
) -> pl.Series:
    """A name is as the sheet shows it. A number takes the unit that its format shows, if needed."""
    header = column.header
    fact = headers.facts.get(header.fact) if header else None
    named = bool(header) and (fact is None or fact.type in ("text", "choice"))
    codes = [code for code in formats.unique().drop_nulls() if code != GENERAL]
    if named:
        at = formats.is_in([code for code in codes if meaning(code) != "percent"]).arg_true()
        shown = [as_shown(*pair) for pair in zip(cells[at], formats[at], strict=True)]
        return cells.clone().scatter(at, shown) if shown else cells
    if header is None or header.stated:
        return cells
    rests = {code: read_number(as_shown("1", code), ".")[1] for code in codes}
    units = {
        c: f" {u}" for c, u in rests.items() if meaning(c) == "number" and headers.units.is_unit(u)
    }
    return cells + formats.replace_strict(units, default="").fill_null("") if units else cells


def mend_cells(table: RawTable, headers: Headers, case: Case) -> None:
    for column in table.columns:
        if column.header is None:
            continue
        fact = headers.facts.get(column.header.fact)
        numeric = bool(fact and fact.numeric)
        if numeric and column.cells.cast(pl.Float64, strict=False).count() == column.cells.count():
            continue
        _fill_dittos(column, table, case)
        if fact and numeric:
            _drop_footnotes(column, table, case, bool(fact.range and fact.range[1] >= _VAST))
        elif fact is None or fact.type == "text":
            _refuse_errors(column, table, column.header.fact)


def _fill_dittos(column: RawColumn, table: RawTable, case: Case) -> None:
    marks = column.cells.str.contains(_DITTO).fill_null(False)
    if marks.any():
        source = pl.select(pl.when(~marks).then(pl.int_range(table.size)).forward_fill())
        column.cells = column.cells.gather(source.to_series())
        _note("dittos", marks, column, table, case)


def _drop_footnotes(column: RawColumn, table: RawTable, case: Case, vast: bool) -> None:
    marked = column.cells.str.contains(_MARKED).fill_null(False)
    if not marked.any():
        return
    powers = column.cells.str.contains(_POWER).fill_null(False)
    for row in () if vast else powers.arg_true():
        cause = Message("formats.power_or_footnote", text=column.cells[row], title=column.title)
        table.faults.append((row, cause))
    if not vast:
        column.cells = column.cells.set(powers, None)
    if (marked := marked & ~powers).any():
        column.cells = column.cells.str.replace(_MARKED, "$1").zip_with(marked, column.cells)
        _note("footnotes", marked, column, table, case)


def _refuse_errors(column: RawColumn, table: RawTable, name: str) -> None:
    """#N/A is no name: as a node it would join every line that has it."""
    wrong = column.cells.str.contains(f"{_ERROR}|^{re.escape(UNCOMPUTED)}$").fill_null(False)
    for row in wrong.arg_true() if name in _LINKS else ():
        text = column.cells[row].strip()
        key = "formats.uncomputed_cell" if text == UNCOMPUTED else "formats.error_cell"
        table.faults.append((row, Message(key, text=text, title=column.title)))
    if name == ID:  # a dash, or a name that was struck out, names nothing
        wrong = column.cells.is_in(["-", "–", "—"]).fill_null(False)
    if wrong.any():
        column.cells = column.cells.set(wrong, None)


def _note(key: str, rows: pl.Series, column: RawColumn, table: RawTable, case: Case) -> None:
    assert table.numbers is not None
    numbers = listed(table.numbers[rows.to_numpy()])
    case.note(key, f"formats.{key}", table=short(table.name), title=column.title, rows=numbers)

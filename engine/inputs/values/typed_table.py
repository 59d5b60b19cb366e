"""Columns of text, typed by their facts. Every reader ends here."""

import dataclasses
from dataclasses import dataclass

import numpy as np
import polars as pl

from ...common.errors import AdvisorError, fault
from ...common.messages import Message
from ...inference.evaluation.columns import Array, Column
from ...inference.language.literals import Value
from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import ID
from ..case import Case, Heading
from ..layout.raw_table import RawColumn, RawTable
from ..notation.dates import day_comes_first
from ..notation.headers import Header
from ..notation.numbers import EITHER_WAY
from .scalars import CellReader, Habits, misfit, possible


@dataclass
class Typed:
    """`faults` are (row, column title, cause)."""

    ids: pl.Series | None
    columns: dict[str, Column]
    faults: list[tuple[int, str, Message]]


def type_table(table: RawTable, book: Rulebook, kind: str, case: Case) -> Typed:
    """Type every column. How each was understood is added to the case's headings and notes."""
    cells = CellReader(book, kind)
    named = [c for c in table.columns if c.header and c.header.fact == ID]
    id_column = min(named, key=lambda c: c.header.rank if c.header else 0, default=None)
    typed = Typed(id_column.cells if id_column else None, {}, [(r, "", m) for r, m in table.faults])
    habits = _habits(table, cells)
    titles: dict[str, str] = {}
    for column in table.columns:
        header = column.header
        if header is None or (header.fact == ID and column is not id_column):
            case.headings.append(Heading(table.name, column.title, ""))
            hint = "" if header else cells.headers.hint(column.title)
            case.note("unknown-column", "inputs.unknown_column", title=column.title, hint=hint)
            continue
        case.headings.append(Heading(table.name, column.title, header.fact, header.unit))
        if header.fact == ID:
            continue
        if header.fact in titles and not table.keyed:
            raise fault("inputs.twice", table.name, first=titles[header.fact], second=column.title)
        titles[header.fact] = column.title
        _check_unit(column, header, cells, table, case)
        for name, values in _type_column(column, header, cells, habits, typed).items():
            _add(typed, name, values, column.title)
    return typed


def _add(typed: Typed, name: str, values: Column, title: str) -> None:
    if name in typed.columns:
        earlier = typed.columns[name]
        for row in np.flatnonzero(earlier.known & values.known & (earlier.data != values.data)):
            typed.faults.append((int(row), title, Message("inputs.two_values", name=name)))
        values = earlier.over(values)
    typed.columns[name] = values


def _habits(table: RawTable, cells: CellReader) -> Habits:
    """The decimal marks that the table's numbers show beyond doubt."""
    numeric = [
        column.cells
        for column in table.columns
        if column.header and (fact := cells.facts.get(column.header.fact)) and fact.numeric
        if fact.type != "date"
    ]
    if table.delimiter != ";" and not any(c.str.contains(",", literal=True).any() for c in numeric):
        return Habits(".")
    texts = pl.concat([pl.Series(dtype=pl.String), *(c.unique() for c in numeric)])
    plain = texts.filter(~texts.str.strip_chars().str.contains(EITHER_WAY))
    marks = "".join(m for m in ".," if plain.str.contains(rf"^[^.,]*\d[{m}]\d[^.,]*$").any())
    if table.delimiter == ";" and not marks:
        marks = ".,"
    if not table.delimiter and marks == ",":  # a workbook's or a case file's numbers have points
        marks = ".,"
    return Habits(marks, comma_groups=table.delimiter == "," and marks == ".")


def _check_unit(
    column: RawColumn, header: Header, cells: CellReader, table: RawTable, case: Case
) -> None:
    fact = cells.facts[header.fact]
    own = cells.units.own(fact).label
    if header.misfit:
        place = f"{table.name}, {column.title}"
        raise misfit(header.unit, fact, own, place)
    pressure = cells.units.is_pressure(fact)
    if header.stated and not pressure:
        return
    bare = column.cells.head(100_000).str.strip_chars().str.replace(",", ".")
    numbers = bare.cast(pl.Float64, strict=False).drop_nulls().to_numpy()
    if header.scale.basis == "gauge":
        case.note("gauge-pressure", "inputs.gauge", title=column.title)
    elif pressure and not header.scale.basis and (len(numbers) or _unmarked(bare, header, cells)):
        case.note("absolute-pressure", "inputs.absolute")
    if header.stated or not len(numbers):
        return
    if fact.unit == "%" and 0 < numbers.max() <= 1:
        raise fault("inputs.fraction_or_percent", table.name, title=column.title)
    case.note("assumed-unit", "inputs.assumed_unit", title=column.title, unit=own)


def _unmarked(texts: pl.Series, header: Header, cells: CellReader) -> bool:
    """Whether a cell has a unit that says neither gauge nor absolute."""
    units = texts.str.extract(r"\d\s*(\D.*)$").drop_nulls().str.strip_chars("0123456789. ").unique()
    fitted = (cells.headers.fit([header.fact], unit) for unit in units.head(20))
    return any(each and not each.scale.basis for each in fitted)


def _type_column(
    column: RawColumn, header: Header, cells: CellReader, habits: Habits, typed: Typed
) -> dict[str, Column]:
    """Plain numbers are converted at once; any other text is read once for all its rows."""
    fact, texts = cells.facts[header.fact], column.cells
    result: dict[str, Column] = {}
    pending = texts.is_not_null().to_numpy()
    if fact.type in ("number", "integer"):
        numbers = header.scale.apply(_plain_numbers(texts, habits))
        numbers = np.where(possible(fact, numbers), numbers + 0.0, np.nan)
        result[header.fact], pending = Column(numbers), pending & np.isnan(numbers)
    rows = np.flatnonzero(pending)
    if not len(rows):
        return result
    distinct = Column.of(texts.gather(rows).to_list(), ())
    labels = distinct.labels or ()
    if fact.type == "date":
        habits = dataclasses.replace(habits, day_first=day_comes_first(labels))
    read = [_read(cells, header, text, habits) for text in labels]
    for index in np.flatnonzero(distinct.test([isinstance(each, Message) for each in read])):
        message = read[distinct.data[index]]
        assert isinstance(message, Message)
        typed.faults.append((int(rows[index]), column.title, message))
    values = [each if isinstance(each, dict) else {} for each in read]
    for name in dict.fromkeys(name for each in values for name in each):
        found = Column.of([*(each.get(name) for each in values), None], cells.facts[name].labels)
        codes = np.full(len(texts), -1)
        codes[rows] = distinct.data
        spread = Column(found.data[codes], found.labels)
        result[name] = spread.over(result[name]) if name in result else spread
    return result


def _plain_numbers(texts: pl.Series, habits: Habits) -> Array:
    if "," in habits.decimal:
        if "." not in habits.decimal:  # here 1.234 may be a thousand, so it is read with care
            texts = texts.set(texts.str.contains(".", literal=True).fill_null(False), None)
        texts = texts.str.replace(",", ".", literal=True)
    return texts.cast(pl.Float64, strict=False).to_numpy()


def _read(
    cells: CellReader, header: Header, text: str, habits: Habits
) -> dict[str, Value] | Message:
    try:
        return cells.read(header, text, habits)
    except AdvisorError as error:
        return error.problems[0].message

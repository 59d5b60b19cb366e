"""Turn a table's columns of text into typed values. Every file format passes through here."""

import dataclasses
from dataclasses import dataclass

import numpy as np
import polars as pl

from ...common.errors import AdvisorError
from ...common.messages import Message
from ...inference.evaluation.columns import Array, Column, names_holding
from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import ID, vocabulary_of
from ..case import Case
from ..layout.raw_table import RawTable
from ..notation.headers import Header
from ..notation.numbers import EITHER_WAY
from .cells import DISTANCE, NOMINAL_SIZE, NPS, CellReader
from .column_notes import note_columns
from .column_use import ColumnUse
from .column_uses import COUPON_IN, EXPOSURE, column_uses
from .date_order import DateOrders, day_first_in
from .flow_balance import CUTS, LIQUID, WATER, as_liquid, balanced
from .relations import check_relations
from .rival_columns import by_preference, merged
from .scalars import OUTER, Cell, CellStyle, possible, shown
from .survey_dates import DATE, date_least_wall
from .walls import JOINT, take_joint_walls

UNREAD_SAFETY, GUESSED = "unread_safety_columns", "guessed_columns"
_SAMPLES = 5


@dataclass
class Typed:
    """`faults` are (row, column title, cause)."""

    ids: pl.Series | None
    columns: dict[str, Column]
    faults: list[tuple[int, str, Message]]


def type_table(table: RawTable, book: Rulebook, kind: str, case: Case, series: str = "") -> Typed:
    """Type every column. How each was understood is added to the case's headings and notes.

    `series` says that the rows are entries of one, such as surveys, and not the items themselves.
    """
    cells = CellReader(book, kind, series)
    uses = column_uses(table, cells)
    named = [use for use in uses if use.header and use.header.fact == ID]
    named.sort(key=lambda use: use.header.rank if use.header else 0)
    for use in named[1:]:
        use.leave("unused")
    note_columns(table, uses, cells, case)
    ids = named[0].column.cells if named else None
    typed = Typed(ids, {}, [(row, "", cause) for row, cause in table.faults])
    style = _cell_style(table, uses, cells)
    placed = [use for use in uses if use.header and use.header.term == COUPON_IN]
    placed = [use for use in placed if use.fact == EXPOSURE]
    giving = [use for use in uses if use.header and use.header.term != WATER and use not in placed]
    giving = by_preference([use for use in giving if use.fact != ID and not use.zeros], cells)
    terms = vocabulary_of(book).columns
    for use in giving:
        use.values = _type_column(use, cells, style, typed, case)
        if use.header and (term := terms.get(use.header.term)) and term.remainder:
            left = use.values[use.fact].data
            use.values[use.fact] = Column(np.where(left > 0, 100 - left, np.nan))
    conflicts = list(check_relations(giving, table, cells, case))
    date_least_wall(giving)
    _merge_columns(giving, table, cells, typed, case)
    if ids is not None and any(use.header and use.header.term == JOINT for use in giving):
        take_joint_walls(typed.columns, ids)
    for use in placed:
        _add_exposure(use, cells, style, typed, case)
    if any(use.header and use.header.origin == "parsed" for use in uses):
        _add_balance([use for use in uses if not use.zeros], cells, style, typed, case)
    grounds = vocabulary_of(book).grounds
    unread = {use.title: np.ones(table.size, bool) for use in uses if use.safety}
    unread |= {use.title: rows for use, rows in conflicts if use.fact in grounds}
    guesses = {
        _guess(use, cells): np.broadcast_to(use.values[use.fact].known, table.size)
        for use in giving
        if use.fact in grounds and use.fact in use.values
        if use.guessed or use.status == "assumed"
    }
    for name, rows_by_text in ((UNREAD_SAFETY, unread), (GUESSED, guesses)):
        if rows_by_text and name in cells.headers.model.facts:
            typed.columns[name] = _texts_by_row(rows_by_text, table.size)
    return typed


def _merge_columns(
    uses: list[ColumnUse], table: RawTable, cells: CellReader, typed: Typed, case: Case
) -> None:
    """Make one column for each fact, of all that give it."""
    givers: dict[str, ColumnUse] = {}
    for use in uses:
        for name, values in use.values.items():
            if use.header and use.header.limit is not None and _has_rival(use, uses, cells):
                values = values.only(values.data == 1)  # none in the gas does not clear the water
            first = givers.setdefault(name, use)
            if first is use:
                typed.columns[name] = values
            elif name == DISTANCE and first.fact != use.fact:  # a point's name is the rougher
                earlier = typed.columns[name]
                typed.columns[name] = (
                    values.over(earlier) if use.fact == name else earlier.over(values)
                )
            elif table.keyed or not _are_rivals(first, use):
                _add(typed, name, values, use.title)
            else:
                rivals = (first, typed.columns[name]), (use, values)
                typed.columns[name] = merged(name, *rivals, table, cells, case)


def _guess(use: ColumnUse, cells: CellReader) -> str:
    """What was guessed, in a form that needs no translation: «S» = mm."""
    assert use.header
    unit = use.header.unit or cells.facts[use.fact].unit
    guessed = [use.fact] * use.guessed + [unit] * (use.status == "assumed")
    return f"«{use.title}» = {', '.join(guessed)}"


def _texts_by_row(rows_by_text: dict[str, Array], size: int) -> Column:
    found = names_holding(rows_by_text)
    lists = ([*each[:_SAMPLES], *["…"] * (len(each) > _SAMPLES)] for each in found.labels or ())
    texts = Column.of([*map("; ".join, lists), None], ())
    return Column(texts.data[np.broadcast_to(found.data, size)], texts.labels)


def _has_rival(use: ColumnUse, uses: list[ColumnUse], cells: CellReader) -> bool:
    """Whether the amount of a flag's substance has a column too."""
    assert use.header
    amount = cells.quantity(use.header.fact).amount
    return any(each.header and each.header.fact == amount for each in uses)


def _add_balance(
    uses: list[ColumnUse], cells: CellReader, style: CellStyle, typed: Typed, case: Case
) -> None:
    """The liquid's flow and the water cut, where no column gives them."""
    columns = typed.columns
    phases = [(use, header) for use in uses if (header := as_liquid(use.title, cells))]
    phases = [(use, h) for use, h in phases if use.header or h.term != WATER]
    has_water = any(header.term == WATER for _, header in phases)
    has_cut = not columns.keys().isdisjoint(CUTS.values())
    if not has_water and (has_cut or "oil_flow_t_day" in columns):  # the rules balance that one
        return
    flows = {(LIQUID, name): columns[name].data for name in CUTS if name in columns}
    for use, header in phases:
        faults = typed if header.term == WATER else Typed(None, {}, [])
        read = _type_column(ColumnUse(use.column, header), cells, style, faults, case)
        flows[header.term, header.fact] = read[header.fact].data
    found = {
        name: column
        for name, column in balanced(flows).items()
        if name in cells.facts and name not in columns and (name in CUTS or not has_cut)
    }
    if found:
        columns |= found
        titles, names = [f"«{u.title}»" for u, _ in phases], [cells.facts[n].label for n in found]
        case.note("read-as", "columns.balanced", titles=titles, names=names)


def _are_rivals(first: ColumnUse, second: ColumnUse) -> bool:
    """Whether both titles name one fact. "325x8" is no rival of a wall, and must agree with it."""
    return bool(first.header and second.header and first.header.fact == second.header.fact)


def _add(typed: Typed, name: str, values: Column, title: str) -> None:
    earlier = typed.columns[name]
    for row in np.flatnonzero(earlier.known & values.known & (earlier.data != values.data)):
        typed.faults.append((int(row), title, Message("inputs.two_values", name=name)))
    typed.columns[name] = earlier.over(values)


def _add_exposure(
    use: ColumnUse, cells: CellReader, style: CellStyle, typed: Typed, case: Case
) -> None:
    """The days from a column of dates on which coupons were placed to those of their removal."""
    placed = _type_column(ColumnUse(use.column, Header(DATE)), cells, style, typed, case).get(DATE)
    if placed and DATE in typed.columns:
        days = typed.columns[DATE].data - placed.data
        typed.columns[EXPOSURE] = Column(
            np.where(possible(cells.facts[EXPOSURE], days), days, np.nan)
        )


def _cell_style(table: RawTable, uses: list[ColumnUse], cells: CellReader) -> CellStyle:
    """The decimal marks and the order of day and month that the table shows beyond doubt."""
    dated = any(use.fact in cells.facts and cells.facts[use.fact].type == "date" for use in uses)
    day_first = day_first_in(table) if dated else None
    numeric = [
        use.column.cells
        for use in uses
        if use.header and (fact := cells.facts.get(use.header.fact))
        if (fact.numeric and fact.type != "date") or use.header.limit is not None
    ]
    if table.delimiter != ";" and not any(c.str.contains(",", literal=True).any() for c in numeric):
        return CellStyle(".", day_first=day_first, in_workbook=bool(table.sheet))
    texts = pl.concat([pl.Series(dtype=pl.String), *(c.unique() for c in numeric)])
    plain = texts.filter(~texts.str.strip_chars().str.contains(EITHER_WAY))
    marks = "".join(m for m in ".," if plain.str.contains(rf"^[^.,]*\d[{m}]\d[^.,]*$").any())
    if table.delimiter == ";" and not marks:
        return CellStyle(".,", day_first=day_first, unproven=True)
    if not table.delimiter and marks == ",":  # a workbook's or a case file's numbers have points
        marks = ".,"
    return CellStyle(
        marks, table.delimiter == "," and marks == ".", day_first, in_workbook=bool(table.sheet)
    )


def _type_column(
    use: ColumnUse, cells: CellReader, style: CellStyle, typed: Typed, case: Case
) -> dict[str, Column]:
    """Plain numbers are converted at once; any other text is read once for all its rows."""
    assert use.header
    column, header = use.column, use.header
    fact, texts = cells.facts[header.fact], column.cells
    result: dict[str, Column] = {}
    if style.unproven and _may_be_thousands(texts, ",", header, cells):
        style = dataclasses.replace(style, decimal="")
    elif header.origin != "exact" and (style.unproven or style.in_workbook):
        # A workbook's own numbers never end as 10.650 does, so that one was typed as text.
        padded = texts.str.contains(r"\.\d\d0$").any()
        if padded and _may_be_thousands(texts, ".", header, cells):
            style = dataclasses.replace(style, decimal=",")
    pending = texts.is_not_null().to_numpy()
    nominal = header.term in (NOMINAL_SIZE, NPS) and header.fact == OUTER
    if fact.type in ("number", "integer") and not nominal:
        numbers = header.scale.apply(_plain_numbers(texts, style))
        numbers = np.where(possible(fact, numbers), numbers + 0.0, np.nan)
        result[header.fact], pending = Column(numbers), pending & np.isnan(numbers)
    rows = np.flatnonzero(pending)
    if not len(rows):
        return result
    distinct = Column.of(texts.gather(rows).to_list(), ())
    labels = distinct.labels or ()
    if fact.type == "date" and style.day_first is None:  # its table may keep two orders
        style = dataclasses.replace(style, day_first=DateOrders().add(texts).day_first)
    read = [_read(cells, header, text, style) for text in labels]
    for index in np.flatnonzero(distinct.test([isinstance(each, Message) for each in read])):
        message = read[distinct.data[index]]
        assert isinstance(message, Message)
        typed.faults.append((int(rows[index]), column.title, message))
    remarks: dict[str, list[str]] = {}
    for text, each in zip(labels, read, strict=True):
        if isinstance(each, Cell) and each.remark:
            remarks.setdefault(each.remark, []).append(f"«{shown(text.strip())}»")
    for remark, samples in remarks.items():
        code = "unknown-value" if remark == "unknown_word" else "read-as"
        listed = [*samples[:_SAMPLES], *(["…"] if samples[_SAMPLES:] else [])]
        case.note(code, f"columns.{remark}", title=use.title, texts=listed, name=fact.label)
    values = [each.values if isinstance(each, Cell) else {} for each in read]
    for name in dict.fromkeys(name for each in values for name in each):
        found = Column.of([*(each.get(name) for each in values), None], cells.facts[name].labels)
        codes = np.full(len(texts), -1)
        codes[rows] = distinct.data
        spread = Column(found.data[codes], found.labels)
        result[name] = spread.over(result[name]) if name in result else spread
    return result


def _may_be_thousands(texts: pl.Series, mark: str, header: Header, cells: CellReader) -> bool:
    """Whether every number with this mark is like 8,511, and would be ordinary as 8511 too."""
    fact = cells.facts[header.fact]
    marked = texts.filter(texts.str.contains(rf"^\d+[{mark}]\d+$"))
    if fact.type not in ("number", "integer") or not len(marked):
        return False
    if not marked.str.contains(EITHER_WAY).all():
        return False
    digits = marked.str.replace(mark, "", literal=True)
    numbers = header.scale.apply(digits.cast(pl.Float64).to_numpy())
    low, high = fact.usual or fact.range or (-np.inf, np.inf)
    return bool(((numbers >= low) & (numbers <= high)).all())


def _plain_numbers(texts: pl.Series, style: CellStyle) -> Array:
    if "," in style.decimal:
        if "." not in style.decimal:  # here 1.234 may be a thousand, so it is read with care
            texts = texts.set(texts.str.contains(".", literal=True).fill_null(False), None)
        texts = texts.str.replace(",", ".", literal=True)
    return texts.cast(pl.Float64, strict=False).to_numpy()


def _read(cells: CellReader, header: Header, text: str, style: CellStyle) -> Cell | Message:
    try:
        return cells.read(header, text, style)
    except AdvisorError as error:
        return error.problems[0].message

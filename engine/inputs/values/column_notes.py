"""What the result says of how a table's columns were understood."""

import polars as pl

from ...common.errors import fault
from ...common.messages import Message
from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import ID, vocabulary_of
from ..case import Case, Heading
from ..formats.grid import short
from ..layout.raw_table import RawTable
from ..notation.headers import Header
from ..notation.units import units_of
from .cells import CellReader
from .column_use import ColumnUse
from .scalars import misfit

_UNUSED_SHOWN = 12


def note_columns(table: RawTable, uses: list[ColumnUse], cells: CellReader, case: Case) -> None:
    """Add the headings and the notes. What cannot be read in any way stops the file."""
    for use in uses:
        header = use.header or Header("")
        case.headings.append(Heading(table.name, use.title, header.fact, header.unit, use.status))
        if answer := cells.headers.profile.answer(use.title):
            case.note("profile", "columns.profile_used", file=answer.file)
        if use.header is None:
            _note_unread(use, table, cells, case)
        elif use.zeros:
            case.note("empty-column", "columns.zeros", title=use.title)
        elif header.fact != ID:
            _note_unit(use, header, table, cells, case)
    if any(use.status == "unused" for use in uses):
        _note_unused(case)
    check_currencies(case.headings, cells.book)


def check_currencies(headings: list[Heading], book: Rulebook) -> None:
    """Costs are added and compared, so all must be in one currency."""
    priced = [h for h in headings if h.unit and vocabulary_of(book).quantity(h.fact).money]
    currencies = sorted({units_of(book).special(h.fact, h.unit).partition("/")[0] for h in priced})
    if len(currencies) > 1:
        place = f"{priced[-1].sheet}, {priced[-1].text}"
        raise fault("columns.currencies", place, currencies=currencies)


def why_unread(use: ColumnUse, cells: CellReader) -> Message:
    if use.units:
        units = [unit_label(header, cells) for header in use.units]
        key = "columns.no_unit" if len(units) > 1 else "columns.other_unit"
        return Message(key, title=use.title, units=units)
    if isinstance(use.why, Message) and use.why.key.startswith("columns.reading_or"):
        return Message(use.why.key, title=use.title)
    hint = Message("columns.because", why=use.why) if use.why else cells.headers.hint(use.title)
    return Message("inputs.unknown_column", title=use.title, hint=hint)


def unit_label(header: Header, cells: CellReader) -> object:
    """The unit of a header that named none, in the user's language."""
    own = cells.units.own(cells.facts[header.fact])
    meant = [unit for unit, _ in cells.units.meanings(header.unit) if unit.measures == own.measures]
    label = (meant[0].label if meant else header.unit) if header.unit else own.label
    return Message("columns.gauge_unit", unit=label) if header.scale.basis == "gauge" else label


def _note_unread(use: ColumnUse, table: RawTable, cells: CellReader, case: Case) -> None:
    if use.status == "unused":
        return
    if any(each.unit == "fraction" for each in use.units) and use.units[0].origin == "listed":
        raise fault("inputs.fraction_or_percent", table.name, title=use.title)
    why = why_unread(use, cells)
    if use.safety:
        case.note("unknown-safety-column", "columns.safety", table=short(table.name), why=why)
    else:
        case.note("unknown-column", why.key, **why.fields)


def _note_unused(case: Case) -> None:
    """One note for the whole case."""
    case.notes = {text: note for text, note in case.notes.items() if note.code != "unused-columns"}
    titles = [*dict.fromkeys(f"«{h.text}»" for h in case.headings if h.status == "unused")]
    more = len(titles) - _UNUSED_SHOWN
    rest = Message("columns.more", count=more) if more > 0 else ""
    case.note("unused-columns", "columns.unused", titles=titles[:_UNUSED_SHOWN], more=rest)


def _note_unit(
    use: ColumnUse, header: Header, table: RawTable, cells: CellReader, case: Case
) -> None:
    fact = cells.facts[header.fact]
    if header.misfit:
        raise misfit(header.unit, fact, cells.units.own(fact).label, f"{table.name}, {use.title}")
    if header.limit is not None:
        limit = {"limit": header.limit, "unit": f" {header.unit}".rstrip()}
        case.note("read-as", "columns.in_gas", title=use.title, name=fact.label, **limit)
    if header.scale.basis == "gauge" and not (use.status == "assumed" and header.unit):
        case.note("gauge-pressure", "inputs.gauge", title=use.title)
    elif cells.units.is_pressure(fact) and not header.scale.basis:
        texts = use.column.cells.head(100_000).str.strip_chars().str.replace(",", ".")
        if texts.cast(pl.Float64, strict=False).count() or _unmarked(texts, header, cells):
            case.note("absolute-pressure", "inputs.absolute")
    if use.status == "assumed":
        key = "columns.told_unit" if header.unit else "inputs.assumed_unit"
        case.note("assumed-unit", key, title=use.title, unit=unit_label(header, cells))


def _unmarked(texts: pl.Series, header: Header, cells: CellReader) -> bool:
    """Whether a cell has a unit that says neither gauge nor absolute."""
    units = texts.str.extract(r"\d\s*(\D.*)$").drop_nulls().str.strip_chars("0123456789. ").unique()
    fitted = (cells.headers.fit([header.fact], unit) for unit in units.head(20))
    return any(each and not each.scale.basis for each in fitted)

"""Repairs as operators record them: in acts, and in the remarks of a failure log."""

import re
from collections.abc import Sequence

import numpy as np
import polars as pl

from ...inference.evaluation.columns import Column
from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from ..case import Case
from ..layout.raw_table import RawColumn
from ..notation.chainage import chainages_in
from ..notation.headers import headers_of
from ..values.phrases import phrases_of
from .report import listed
from .source_table import SourceTable

REPAIR, _FROM, _TO = "repair", "from_m", "to_m"
_CLAMP = "clamp"
_BETWEEN = re.compile(r"\d\s*м?\s*(?:[-–—÷]|до|по|to)\s*(?:пк|пикет|км|pk|k[mp])", re.I)


def complete_repairs(source: SourceTable, book: Rulebook, case: Case) -> None:
    """Fill in what a log says of its repairs in other columns than their own."""
    if REPAIR not in source.rules.entries:
        return
    if not source.table.keyed:
        _read_texts(source, book, case)
    if _FROM in source.rules.entries:
        _place_repairs(source, book)


def _read_texts(source: SourceTable, book: Rulebook, case: Case) -> None:
    """A failure's remarks tell only of a clamp: "replace" there may be a wish, and not a deed."""
    rules, read = records_of(book), headers_of(book, source.role.kind, source.role.series).read
    facts = {column: h.fact for column in source.table.columns if (h := read(column.title))}
    remarks = [c for c in source.unread if any(w in c.title.casefold() for w in rules.remark_words)]
    for column in remarks + [column for column, fact in facts.items() if fact == "cause"]:
        found, own = _repairs_in(column, book), source.columns.get(REPAIR)
        found = found if source.rules.of_work else found.only(found.holds(_CLAMP))
        if (found.known & (~own.known if own else True)).any():
            source.columns[REPAIR] = own.over(found) if own else found
            case.notes = {
                text: note
                for text, note in case.notes.items()
                if (note.code, note.message.fields.get("title")) != ("unknown-column", column.title)
            }
            case.note("read-as", "joins.repairs_in", table=source.label, title=column.title)
    if source.rules.of_work and REPAIR not in (*source.columns, *facts.values()):
        _take_title(source, book, case)
    if REPAIR not in source.columns or not rules.no_repair_words:
        return
    words = rf"(?i)\b(?:{'|'.join(map(re.escape, rules.no_repair_words))})"
    undone = np.full(source.size, bool(re.search(words, source.caption)))
    texts = [column for column, fact in facts.items() if fact == REPAIR] or remarks
    for column in texts:
        undone |= column.cells.str.contains(words).fill_null(False).to_numpy()
    repairs = source.columns[REPAIR]
    if (undone := undone & repairs.known & ~repairs.holds(_CLAMP)).any():
        source.columns[REPAIR] = repairs.only(~undone)
        rows = listed(source.numbers[undone].tolist())
        case.note("skipped-value", "joins.no_repair", table=source.label, rows=rows)


def _take_title(source: SourceTable, book: Rulebook, case: Case) -> None:
    """A list of clamps, or of replacements, need not say so in each row."""
    kinds = {phrases_of(book).meaning(REPAIR, word) for word in source.caption.split()} - {None}
    if len(kinds) == 1:
        source.columns[REPAIR] = Column.of(kinds, book.facts[REPAIR].labels)
        kind = book.facts[REPAIR].choices[str(*kinds)]
        case.note("read-as", "joins.repair_by_title", table=source.label, kind=kind)


def _repairs_in(column: RawColumn, book: Rulebook) -> Column:
    texts, labels = column.cells.drop_nulls().unique(), book.facts[REPAIR].labels
    meanings = Column.of([phrases_of(book).meaning(REPAIR, text) for text in texts], labels)
    codes = column.cells.replace_strict(texts, meanings.data, default=-1, return_dtype=pl.Int32)
    return Column(codes.fill_null(-1).to_numpy(), meanings.labels)


def _place_repairs(source: SourceTable, book: Rulebook) -> None:
    """Give every repair with a known place both its ends, and a clamp its distance."""

    def numbers(name: str) -> pl.Series:
        data = source.columns[name].data if name in source.columns else np.nan
        return pl.Series(np.broadcast_to(data, source.size)).fill_nan(None)

    # The place may be told with the work: "замена ПК2+80 - ПК3+40".
    read = headers_of(book, source.role.kind, source.role.series).read
    works = [c.cells for c in source.table.columns if (h := read(c.title)) and h.fact == REPAIR]
    named = np.array(
        [_places(texts) for texts in zip(source.texts("point"), *works, strict=True)]
    ).T
    start = numbers(_FROM).fill_null(pl.Series(named[0], nan_to_null=True))
    end = numbers(_TO).fill_null(pl.Series(named[1], nan_to_null=True))
    end = end.fill_null(start + numbers("length_m"))
    start = start.fill_null(numbers("distance_m")).fill_null(pl.Series(named[2], nan_to_null=True))
    source.columns[_FROM] = Column(np.fmin(start.to_numpy(), end.to_numpy()))
    source.columns[_TO] = Column(np.fmax(start.to_numpy(), end.to_numpy()))
    if REPAIR in source.columns:
        clamped = source.columns[_FROM].only(source.columns[REPAIR].holds(_CLAMP))
        source.columns["distance_m"] = Column(numbers("distance_m").to_numpy()).over(clamped)


def _places(texts: Sequence[str | None]) -> tuple[float, float, float]:
    """The ends of a stretch such as "ПК2+00 – ПК5+00", or else a single place, in metres."""
    text = next((each for each in texts if each and chainages_in(each)), "")
    found = chainages_in(text)
    if len(found) == 2 and _BETWEEN.search(text):  # "ПК2 и ПК5" are two places, and no stretch
        return found[0], found[1], np.nan
    return np.nan, np.nan, found[0] if len(found) == 1 else np.nan

"""Exports of a known make, read as `knowledge/vocabulary/makes.yaml` says."""

from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cache

from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from ...rulebook.vocabulary import ID, Make, vocabulary_of
from ..case import Case
from ..layout.raw_table import RawColumn, RawTable
from ..notation.headers import Header, Headers, headers_of
from ..notation.profile import UNUSED
from ..notation.spelling import fold
from .listings import listing_parts
from .table_kinds import SEGMENT, Role


def make_of(titles: list[str], book: Rulebook) -> Make | None:
    folded = [fold(title) for title in titles]
    for make in vocabulary_of(book).makes.values():
        if all(any(fnmatchcase(title, _folded(sign)) for title in folded) for sign in make.signs):
            return make
    return None


def known_parts(table: RawTable, book: Rulebook, case: Case) -> list[tuple[RawTable, Role]]:
    """The tables that a known export or an in-line listing holds; none for any other table."""
    make = make_of([_whole_title(column) for column in table.columns], book)
    if make is None:
        return listing_parts(table, book, case)
    series = records_of(book).tables[make.table].series
    headers = headers_of(book, SEGMENT, series)
    table = replace(table, columns=[_preset(column, make, headers) for column in table.columns])
    case.note("known-make", "columns.known_make", make=make.label)
    parts = listing_parts(table, book, case) if series == "surveys" else []
    return parts or [(table, Role(make.table, SEGMENT, series, told=True))]


@cache
def _folded(pattern: str) -> str:
    return "*".join(fold(part) if part.strip("_ ") else "" for part in pattern.split("*"))


def _whole_title(column: RawColumn) -> str:
    return "_".join(column.tiers) if len(column.tiers) > 1 else column.title


def _preset(column: RawColumn, make: Make, headers: Headers) -> RawColumn:
    title = _whole_title(column)
    if headers.profile.answer(column.title) or headers.profile.answer(title):
        return column if headers.profile.answer(column.title) else replace(column, title=title)
    folded = fold(title)
    for rank, (pattern, meaning) in enumerate(make.columns.items()):
        if fnmatchcase(folded, _folded(pattern)):
            header = _header(meaning, title, headers)
            if header or meaning == UNUSED:
                header = header and replace(header, rank=rank, origin="parsed")
                return replace(column, title=title, header=header, preset=True)
            break
    needless = not (headers.read(column.title) or headers.match(column.title) or column.header)
    return replace(column, preset=needless and not headers.parse(title).safety)


def _header(meaning: str, title: str, headers: Headers) -> Header | None:
    """`meaning` is a fact or a column of the vocabulary, and perhaps a unit."""
    name, _, unit = meaning.partition(", ")
    term = vocabulary_of(headers.book).columns.get(name)
    names = term.gives.split() if term and name not in headers.facts else [name]
    if names == [ID]:
        return Header(ID, term=name)
    if names[0] not in headers.facts:
        return None
    if not headers.facts[names[0]].unit:
        return Header(names[0], term=name)
    header = headers.fit(names, unit or headers.parse(title).unit)
    return header and replace(header, term=name)

"""Columns that a recorded run did not use, read again under other rules."""

import numpy as np

from ..common.errors import AdvisorError
from ..inference.evaluation.columns import Column
from ..inference.language.rulebook import Rulebook
from ..inputs.case import Case, Items, Unread
from ..inputs.layout.raw_table import RawColumn, RawTable
from ..inputs.notation.headers import Header, headers_of
from ..inputs.values.typed_table import type_table
from ..rulebook.vocabulary import ID


def read_again(case: Case, book: Rulebook) -> None:
    """Give the items what `book` reads in those columns. One that cannot be given is named."""
    for items in case.items.values():
        for unread in items.unread:
            header = headers_of(book, items.kind, unread.series).read(unread.title)
            if header is None or header.fact == ID:
                continue
            fields = {"title": unread.title, "table": unread.table, "name": header.fact}
            if not unread.series and _give(items, unread, header, book):
                case.note("read-column", "joins.read_now", **fields)
            else:
                case.note("unknown-input", "joins.unreadable_now", **fields)


def _give(items: Items, unread: Unread, header: Header, book: Rulebook) -> bool:
    """False unless every cell could be read, and none contradicts a value that the run had."""
    column, size = RawColumn(unread.title, header, unread.cells), len(unread.cells)
    table = RawTable(unread.table, [column], size, str, unread.delimiter)
    try:
        typed = type_table(table, book, items.kind, Case(""))
    except AdvisorError:
        return False
    placed = np.flatnonzero(unread.rows >= 0)
    cell = np.full(len(items.ids), -1)
    cell[unread.rows[placed]] = placed
    whole = header.fact in typed.columns and not typed.faults
    for name, values in typed.columns.items():
        if book.facts[name].series:
            return False
        given = Column(np.broadcast_to(values.data, size)[cell], values.labels).only(cell >= 0)
        if earlier := items.columns.get(name):
            whole &= not (earlier.known & given.known & earlier.differs(given)).any()
        items.columns[name] = earlier.over(given) if earlier else given
    return whole

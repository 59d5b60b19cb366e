"""Several columns of one table that give the same fact."""

import numpy as np

from ...common.errors import fault
from ...inference.evaluation.columns import Array, Column
from ...rulebook.vocabulary import vocabulary_of
from ..case import Case
from ..formats.grid import short
from ..layout.raw_table import RawTable
from .cells import CellReader
from .column_use import ColumnUse

_READINGS = ("clock_wall", "numbered_wall")  # of one place, which are bound to differ


def by_preference(uses: list[ColumnUse], cells: CellReader) -> list[ColumnUse]:
    """A stated unit goes before an assumed one, mg/l before мг-экв/л, and then the vocabulary's."""

    def preference(use: ColumnUse) -> tuple[int, ...]:
        assert use.header
        header = use.header
        special = bool(header.unit and cells.units.special(header.fact, header.unit))
        return header.term not in _READINGS, not header.stated, special, header.rank

    facts = [use.header.fact for use in uses if use.header]
    return sorted(uses, key=preference) if len(set(facts)) < len(facts) else uses


def merged(
    name: str,
    first: tuple[ColumnUse, Column],
    second: tuple[ColumnUse, Column],
    table: RawTable,
    cells: CellReader,
    case: Case,
) -> Column:
    """The preferred column with its gaps filled, or the least or greatest where that counts."""
    (preferred, earlier), (other, later) = first, second
    assert preferred.header and other.header
    if "exact" in (preferred.header.origin, other.header.origin):
        raise fault("inputs.twice", table.name, first=preferred.title, second=other.title)
    several = cells.quantity(name).several
    rows = np.flatnonzero(_disagree(name, earlier, later, cells))
    if len(rows) and other.header.term not in _READINGS:
        titles = {"first": preferred.title, "second": other.title}
        place = {"table": short(table.name), "count": len(rows), "row": table.where(int(rows[0]))}
        case.note("columns-disagree", f"columns.disagree_{several or 'first'}", **titles, **place)
    if several:
        return Column((np.fmin if several == "least" else np.fmax)(earlier.data, later.data))
    return earlier.over(later)


def _disagree(name: str, first: Column, second: Column, cells: CellReader) -> Array:
    vocabulary = vocabulary_of(cells.book)
    both = np.broadcast_to(first.known & second.known, len(first.data))
    if first.labels is None or second.labels is None:
        share = 0 if cells.facts[name].type == "date" else vocabulary.agreement
        return np.asarray(both & ~np.isclose(first.data, second.data, rtol=share, atol=0))
    # Each pair of values is judged once, however many rows have it.
    pairs = (first.data.astype(np.int64) * len(second.labels) + second.data)[both]
    distinct, back = np.unique(pairs, return_inverse=True)
    values = (divmod(int(pair), len(second.labels)) for pair in distinct)
    groups = [{first.labels[one], second.labels[other]} for one, other in values]
    agree = [len(g) == 1 or any(g <= set(each) for each in vocabulary.compatible) for g in groups]
    result = np.zeros(len(both), bool)
    result[both] = ~np.array(agree, bool)[back]
    return result

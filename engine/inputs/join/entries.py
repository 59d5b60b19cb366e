"""The entries of a series, such as surveys or years, put under their items."""

from collections.abc import Callable, Sequence

import numpy as np

from ...common.messages import Message
from ...inference.evaluation.columns import Array, Column, join_columns
from ...inference.evaluation.sheet import Series
from ...inference.language.model import Model
from ...inference.language.rulebook import Rulebook
from ...rulebook.methods.years import YEAR, YEAR_NUMBER
from ...rulebook.records import records_of
from ..case import Case
from .records import Record

HISTORY = "history"
Refuse = Callable[[int, object, str, Message], None]  # an item, a place, a title, the cause


class Entries:
    """Rows of a table with the item of each. A sample may serve several, and so stand twice."""

    def __init__(self, record: Record, rows: Array, owners: Array) -> None:
        self.record, self.rows, self.owners = record, rows, owners

    @staticmethod
    def every(record: Record) -> "Entries":
        rows = np.flatnonzero(record.rows >= 0)
        return Entries(record, rows, record.rows[rows])

    @staticmethod
    def of(record: Record) -> "Entries":
        rows = np.flatnonzero((record.rows >= 0) & _says_something(record))
        return Entries(record, rows, record.rows[rows])

    def columns(self) -> dict[str, Column]:
        rules = self.record.rules
        return {
            name: column.take(self.rows)
            for name, column in self.record.columns.items()
            if (name in rules.entries if rules.entries else name not in self._ignored())
        }

    def _ignored(self) -> list[str]:
        return [] if self.record.strict else self.record.rules.ignores


def _says_something(record: Record) -> Array:
    """A row of a log with none of the log's own values only lists its line."""
    if record.strict or not record.rules.entries:
        return np.ones(record.size, bool)
    known = np.zeros(record.size, bool)
    for name in record.columns.keys() & {*record.rules.needs, "repaired"}:
        known |= record.columns[name].known
    if record.rules.count:  # a failure happened, even if its date cannot be read
        known[[row for row, _, _ in record.faults]] = True
    return known


def gather_series(
    name: str, parts: Sequence[Entries], book: Rulebook, kind: str, case: Case, refuse: Refuse
) -> tuple[Series, Array]:
    """The series, and the position of each of its entries among all the parts' rows."""
    owner = np.concatenate([part.owners for part in parts])
    sized = [(part.columns(), len(part.rows)) for part in parts]
    columns = {
        fact: join_columns([(own.get(fact), size) for own, size in sized])
        for fact in dict.fromkeys(fact for own, _ in sized for fact in own)
    }
    part_of = np.repeat(np.arange(len(parts)), [size for _, size in sized])
    rows = np.concatenate([part.rows for part in parts])

    def where(entry: int) -> Message | str:
        return parts[part_of[entry]].record.where(int(rows[entry]))

    def refuse_entry(entry: int, title: str, cause: Message) -> None:
        refuse(int(owner[entry]), where(entry), title, cause)

    model = book.models[kind]
    if name == HISTORY:
        for fact in _not_yearly(list(columns), model, records_of(book).not_in_history, case):
            for entry in np.flatnonzero(np.broadcast_to(columns[fact].known, len(owner))):
                refuse_entry(int(entry), fact, Message("inputs.not_yearly", name=fact, series=name))
    years = np.broadcast_to(columns.get(YEAR, Column(np.full(1, np.nan))).data, len(owner))
    order = np.lexsort((years, owner))
    ordered, columns = owner[order], {fact: c.take(order) for fact, c in columns.items()}
    if YEAR in model.facts and name in model.facts[YEAR].series:
        columns[YEAR_NUMBER] = Column(
            np.arange(len(order)) - np.searchsorted(ordered, ordered) + 1.0
        )
        for entry in _breaks(years[order], ordered):
            refuse_entry(order[entry], name, Message("inputs.years"))
    return Series(ordered, columns, lambda entry: where(order[entry])), order


def _not_yearly(given: list[str], model: Model, listed: list[str], case: Case) -> list[str]:
    """A history's years read only some facts. Another that bears on its verdict is a fault."""
    yearly = [fact for fact, entry in model.facts.items() if HISTORY in entry.series]
    read = model.upstream(yearly)
    # Rules that list none, as a complete copy of 0.1.0, are asked what their verdicts read.
    bearing = listed or model.upstream(model.downstream(yearly).intersection(model.decisions))
    for fact in (fact for fact in given if fact not in read and fact not in bearing):
        case.note("unknown-column", "inputs.not_yearly", name=fact, series=HISTORY)
    return [fact for fact in given if fact not in read and fact in bearing]


def _breaks(years: Array, owner: Array) -> Array:
    """The entries whose year does not follow the one before; without years, order counts."""
    unnumbered = np.isnan(years[1:]) & np.isnan(years[:-1])
    return np.flatnonzero((owner[1:] == owner[:-1]) & (np.diff(years) != 1) & ~unnumbered) + 1

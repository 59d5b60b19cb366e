"""The entries of a series, such as surveys or years, put under their items."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
import polars as pl

from ...common.messages import Message
from ...inference.evaluation.columns import Array, Column, join_columns
from ...inference.evaluation.sheet import Series
from ...inference.language.model import Model
from ...inference.language.rulebook import Rulebook
from ...rulebook.methods.years import YEAR, YEAR_NUMBER
from ...rulebook.records import records_of
from ..case import Case
from ..notation.line_names import point_key
from .source_table import SourceTable

HISTORY, POINT = "history", "point"
Refuse = Callable[[int, object, str, Message], None]  # an item, a place, a title, the cause


class Entries:
    """Rows of a table with the item of each. A sample may serve several, and so stand twice."""

    def __init__(self, source: SourceTable, rows: Array, owners: Array) -> None:
        self.source, self.rows, self.owners = source, rows, owners

    @staticmethod
    def every(source: SourceTable) -> "Entries":
        rows = np.flatnonzero(source.rows >= 0)
        return Entries(source, rows, source.rows[rows])

    @staticmethod
    def of(source: SourceTable) -> "Entries":
        rows = np.flatnonzero((source.rows >= 0) & _says_something(source))
        return Entries(source, rows, source.rows[rows])

    def columns(self) -> dict[str, Column]:
        rules = self.source.rules
        return {
            name: column.take(self.rows)
            for name, column in self.source.columns.items()
            if (name in rules.entries if rules.entries else name not in self._ignored())
        }

    def _ignored(self) -> list[str]:
        return [] if self.source.strict else self.source.rules.ignores


def _says_something(source: SourceTable) -> Array:
    """The rows that hold an entry. A row with none of the log's values only lists its line."""
    if source.strict or not source.rules.entries:
        return np.ones(source.size, bool)
    known = np.zeros(source.size, bool)
    for name in source.columns.keys() & {*source.rules.needs, "repaired", "repair"}:
        known |= source.columns[name].known
    if source.rules.count:  # a failure happened, even if its date cannot be read
        known[[row for row, _, _ in source.faults]] = True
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
        return parts[int(part_of[entry])].source.where(int(rows[entry]))

    def refuse_entry(entry: int, title: str, cause: Message) -> None:
        refuse(int(owner[entry]), where(entry), title, cause)

    model = book.models[kind]
    if name == HISTORY:
        for fact in _not_yearly(list(columns), model, records_of(book).not_in_history, case):
            for entry in np.flatnonzero(np.broadcast_to(columns[fact].known, len(owner))):
                refuse_entry(int(entry), fact, Message("inputs.not_yearly", name=fact, series=name))
    years = np.broadcast_to(columns.get(YEAR, Column(np.full(1, np.nan))).data, len(owner))
    order = (
        _by_date(owner, columns) if parts[0].source.rules.entries else np.lexsort((years, owner))
    )
    ordered, columns = owner[order], {fact: c.take(order) for fact, c in columns.items()}
    if YEAR in model.facts and name in model.facts[YEAR].series:
        columns[YEAR_NUMBER] = Column(
            np.arange(len(order)) - np.searchsorted(ordered, ordered) + 1.0
        )
        for entry in _breaks(years[order], ordered):
            refuse_entry(order[entry], name, Message("inputs.years"))
    return Series(ordered, columns, lambda entry: where(order[entry])), order


def ranks(column: Column) -> Array:
    """Numbers that sort a column by its values. Codes do not: they follow the order of rows."""
    if column.labels is None:
        return column.data
    places = np.argsort(np.argsort(np.array(column.labels, str)))
    return np.asarray(np.append(places, -1)[column.data])


def _by_date(owner: Array, columns: Mapping[str, Column]) -> Array:
    """The order of a log's entries: by item, by date with the undated last, then by value."""
    names = sorted(columns, key=lambda name: (name != "date", name))
    keys = {name: np.broadcast_to(ranks(columns[name]), len(owner)) for name in names}
    frame = pl.DataFrame({"owner": owner, **keys}).with_row_index("entry")
    return frame.sort("owner", *names, maintain_order=True)["entry"].to_numpy()


def unify_points(sources: Sequence[SourceTable]) -> None:
    """Spell each point one way in all logs, so that equal points have equal names."""
    pointed = [source for source in sources if POINT in source.columns]
    labels = {label for source in pointed for label in source.columns[POINT].labels or ()}
    first: dict[str, str] = {}
    spelt = {label: first.setdefault(point_key(label), label) for label in sorted(labels)}
    for source in pointed if len(first) < len(labels) else ():
        column = source.columns[POINT]
        source.columns[POINT] = relabelled(column, [spelt[each] for each in column.labels or ()])


def relabelled(column: Column, labels: list[str]) -> Column:
    """The column with another text for each of its labels; several may become one."""
    found = Column.of(labels, ())
    return Column(np.append(found.data, np.int32(-1))[column.data], found.labels)


def _not_yearly(given: list[str], model: Model, listed: list[str], case: Case) -> list[str]:
    """The facts given in a history's years that no year reads, but that bear on the verdict."""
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

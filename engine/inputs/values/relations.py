"""Check columns against each other, by `knowledge/vocabulary/relations.yaml`."""

from collections.abc import Iterator

import numpy as np

from ...inference.evaluation.arithmetic import evaluate
from ...inference.evaluation.columns import Array, Column
from ...inference.language.expressions import Node, Scope, parse_expression
from ...rulebook.vocabulary import Relation, vocabulary_of
from ..case import Case
from ..layout.raw_table import RawTable
from .cells import CellReader
from .column_use import ColumnUse


def check_relations(
    uses: list[ColumnUse], table: RawTable, cells: CellReader, case: Case
) -> Iterator[tuple[ColumnUse, Array]]:
    """Correct the typed values, and yield each column with its rows that were not believed."""
    for relation in vocabulary_of(cells.book).relations.values():
        for use in uses:
            if relation.column in use.values and use.header and use.header.origin != "exact":
                rows = _Check(relation, use, uses, table, cells, case).run()
                if rows.any():
                    yield use, rows


class _Check:
    """One column against one relation."""

    def __init__(
        self,
        relation: Relation,
        use: ColumnUse,
        uses: list[ColumnUse],
        table: RawTable,
        cells: CellReader,
        case: Case,
    ) -> None:
        self.relation, self.use, self.uses = relation, use, uses
        self.table, self.cells, self.case = table, cells, case
        self.others: list[ColumnUse] = []  # the columns that it is held against

    def run(self) -> Array:
        relation, use = self.relation, self.use
        stated, expected = use.values[relation.column].data, self._evaluate(relation.equals)
        tested: Array = np.isfinite(stated - expected)
        if not tested.any():
            return tested
        agrees = np.abs(stated - expected) <= relation.within
        if relation.or_holds:
            meant = self._evaluate(relation.or_holds.value)
            fits = np.abs(meant - expected) <= relation.within
            if (fits & ~agrees).sum() > (tested & ~fits).sum():
                self._note("read-as", "columns.holds_other", what=relation.or_holds.what)
                # Where the rows are of two minds, those that cannot be tested stay in doubt.
                untested = np.isfinite(stated) & ~tested
                doubted = tested & ~fits & ~agrees | untested & (agrees & ~fits).any()
                use.values[relation.column] = Column(np.where(tested | doubted, np.nan, meant))
                use.guessed = bool((untested & ~doubted).any())
                return self._doubt(doubted)
        doubted = tested & ~agrees & (stated > expected if relation.only_above else True)
        if relation.if_titled and self._notions().isdisjoint(relation.if_titled.split()):
            return np.zeros_like(tested)
        use.values[relation.column] = Column(np.where(doubted, np.nan, stated))
        return self._doubt(doubted)

    def _evaluate(self, text: str) -> Array:
        scope = Scope(self.cells.book.facts)
        return evaluate(parse_expression(text, scope), scope, self._values)

    def _values(self, leaf: Node) -> Array:
        """A fact from the column's own group if that has it, and else from the whole table."""
        if leaf.name == self.relation.column:
            return self.use.values[leaf.name].data
        giving = [use for use in self.uses if leaf.name in use.values]
        giving = [use for use in giving if use.group == self.use.group] or giving
        self.others += giving
        found = [use.values[leaf.name].data for use in giving]
        return np.asarray(np.fmin.reduce([*found, np.full(self.table.size, np.nan)]))

    def _notions(self) -> set[str]:
        parse = self.cells.headers.parse
        return {notion for use in (self.use, *self.others) for notion in parse(use.title).notions}

    def _doubt(self, rows: Array) -> Array:
        if rows.any():
            first = self.table.where(int(rows.argmax()))
            self._note("columns-conflict", "columns.conflict", count=int(rows.sum()), row=first)
        return rows

    def _note(self, code: str, key: str, **fields: object) -> None:
        others = list(dict.fromkeys(f"«{use.title}»" for use in self.others))
        self.case.note(code, key, title=self.use.title, others=others, **fields)

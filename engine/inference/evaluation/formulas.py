"""One case of a formula over the rows where it is in force."""

from functools import cache
from typing import Protocol

import numpy as np

from ..language.expressions import Node
from ..language.model import Formula, Model
from .arithmetic import evaluate
from .columns import (
    EVERYWHERE,
    NOWHERE,
    Array,
    Column,
    both,
    constant,
    either,
    rows_of,
    shrink,
    without,
)


class FormulaSheet(Protocol):
    """What a formula needs of a sheet."""

    model: Model
    size: int

    def read(self, leaf: Node) -> Column: ...


def compute(sheet: FormulaSheet, formula: Formula, active: Array) -> tuple[Column, Array]:
    """The values in the active rows, and the rows where known operands gave no number."""
    fact = sheet.model.facts[formula.fact]
    if formula.method:
        return formula.method.compute(sheet, formula).only(active), NOWHERE
    if formula.expression:
        return _expression(sheet, formula, active)
    if formula.by_key is not None:
        key = sheet.read(formula.leaves[0])
        labels = key.labels or ()
        if len(key.data) == 1:  # one choice for every row, so only that one is looked up
            labels = [label for label in [key.value(0)] if label is not None]
            key = Column(np.minimum(key.data, 0), labels, key.void)
        found = Column.of([*map(formula.by_key.get, labels), None], fact.labels)
        void = key.test([formula.by_key.get(label, "") is None for label in labels]) | key.void
        return Column(found.data[key.data], found.labels, shrink(void)).only(active), NOWHERE
    if formula.leaves:  # a copy of a text
        return sheet.read(formula.leaves[0]).only(active), NOWHERE
    stated = _stated(sheet.model, formula)
    return stated.voided(active) if formula.value is None else stated.only(active), NOWHERE


@cache
def _stated(model: Model, formula: Formula) -> Column:
    return constant(model.facts[formula.fact], formula.value)


def _expression(sheet: FormulaSheet, formula: Formula, active: Array) -> tuple[Column, Array]:
    assert formula.expression is not None
    ready, void = active, NOWHERE
    for leaf in formula.leaves:
        operand = sheet.read(leaf)
        if operand.known is not EVERYWHERE:
            ready, void = both(ready, operand.known), either(void, operand.void)
    void = both(void, active)
    if ready is NOWHERE:
        return Column(np.full(1, np.nan), None, void), NOWHERE
    rows: Array | slice = slice(None) if ready is EVERYWHERE else np.flatnonzero(ready)
    values = evaluate(
        formula.expression, sheet.model.scope, lambda leaf: rows_of(sheet.read(leaf).data, rows)
    )
    if ready is not EVERYWHERE:
        values, found = np.full(sheet.size, np.nan), values
        values[rows] = found
    column = Column(values, None, void)
    return column, without(ready, column.known)

"""The three truth values of a test, over whole columns."""

from typing import Protocol

import numpy as np

from ...common.numbers import TOLERANCE
from ..language.conditions import Test
from ..language.expressions import Node, Scope
from .arithmetic import evaluate
from .columns import EVERYWHERE, NOWHERE, Array, Column, either, shrink

# Ordered so that "and" is the minimum and "or" the maximum.
FALSE, UNKNOWN, TRUE = 0, 1, 2
_ALIKE = [np.full(1, truth, np.int8) for truth in (FALSE, UNKNOWN, TRUE)]  # in every row


class ColumnReader(Protocol):
    def __call__(self, leaf: Node, /) -> Column: ...


def compare(op: str, left: Array, right: Array) -> Array:
    """Compare numbers; rounding noise does not take a value off its threshold."""
    slack = np.abs(right) * TOLERANCE
    if op in ("<", ">="):
        result = left < right - slack
    elif op in (">", "<="):
        result = left > right + slack
    else:
        result = np.abs(left - right) > slack
    return np.asarray(~result if op in (">=", "<=", "==") else result)


def test_truth(test: Test, scope: Scope, facts: ColumnReader) -> Array:
    """FALSE, UNKNOWN or TRUE for each row. A test of a fact that does not apply is FALSE."""
    columns = [facts(leaf) for leaf in test.leaves]
    if test.on_presence:
        return _truth(columns[0].known != test.negated, EVERYWHERE, NOWHERE)
    if test.op == "none":
        return _truth(columns[0].void != test.negated, ~columns[0].unknown, NOWHERE)
    void = NOWHERE
    for column in columns:
        void = either(void, column.void)
    if any(column.known is NOWHERE for column in columns):
        return _truth(NOWHERE, NOWHERE, void)
    if test.right is not None:
        left, right = (
            evaluate(side, scope, lambda leaf: facts(leaf).data) for side in (test.left, test.right)
        )
        plain = not (test.left.operands or test.right.leaves or test.right.operands)
        known = columns[0].known if plain and columns else ~np.isnan(left) & ~np.isnan(right)
        with np.errstate(all="ignore"):
            return _truth(compare(test.op, left, right), known, void)
    labels = columns[0].labels or ()
    if test.op == "in":
        answers = [label in test.values for label in labels]
    else:
        answers = [test.values[0] in label if test.values else not label for label in labels]
    holds = columns[0].test([answer != test.negated for answer in answers])
    return _truth(holds, columns[0].known, void)


def _truth(holds: Array, known: Array, void: Array) -> Array:
    """Where it is not known, the truth is UNKNOWN (1), or FALSE (0) if the fact is void."""
    holds, known = shrink(holds), shrink(known)
    if len(holds) == len(known) == len(void) == 1:
        if known is EVERYWHERE:
            return _ALIKE[TRUE if holds is EVERYWHERE else FALSE]
        return _ALIKE[FALSE if void.item() else UNKNOWN]
    if known is EVERYWHERE:
        return holds.view(np.int8) * np.int8(TRUE)
    return np.asarray(shrink(holds & known).view(np.int8) * np.int8(TRUE) + shrink(~(known | void)))

"""An expression over whole columns."""

from typing import Protocol

import numpy as np

from ..language.expressions import Node, Scope
from .columns import Array
from .lookup import look_up

_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power}
_LEAVES = ("number", "parameter", "fact", "given")


class ArrayReader(Protocol):
    def __call__(self, leaf: Node, /) -> Array: ...


def evaluate(node: Node, scope: Scope, read: ArrayReader) -> Array:
    """The expression over whole columns. A result that is not finite is NaN."""
    if node.op in _LEAVES:
        return _evaluate(node, scope, read)
    with np.errstate(all="ignore"):
        result = _evaluate(node, scope, read)
    if node.operands and np.count_nonzero(np.isinf(result)):
        return np.where(np.isinf(result), np.nan, result)
    return result


def _evaluate(node: Node, scope: Scope, read: ArrayReader) -> Array:
    if node.op in ("number", "parameter"):
        return node.array
    if node.op in ("fact", "given"):
        return read(node)
    values = [_evaluate(operand, scope, read) for operand in node.operands]
    if node.op == "neg":
        return np.asarray(-values[0])
    if node.op == "call":
        return np.atleast_1d(np.asarray(scope.function(node.name).compute(*values), float))
    if node.op == "lookup":
        choices = [tuple(scope.facts[chooser.name].choices) for chooser in node.operands[1:]]
        choosers = list(zip(values[1:], choices, strict=True))
        return look_up(scope.tables[node.name], values[0], choosers)
    return np.asarray(_ARITHMETIC[node.op](*values))

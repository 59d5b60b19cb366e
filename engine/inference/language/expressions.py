"""Arithmetic expressions: parsed into a small tree, checked, and never passed to `eval`."""

import ast
import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...common import limits
from ...common.errors import fault, nearest
from .schema import Fact, Parameter, Table


@dataclass(frozen=True)
class Function:
    """A function that expressions may call. `equation` shows it in terms of `arguments`."""

    compute: Callable[..., Any]
    arguments: tuple[str, ...]
    equation: str = ""


def _ceil(value: NDArray[Any]) -> NDArray[Any]:
    return np.asarray(np.ceil(np.round(value, 9)))


def _add_years(day: NDArray[Any], years: NDArray[Any]) -> NDArray[Any]:
    """A date so many years later by the calendar, to the nearest month. 29 February becomes 28."""
    known = np.isfinite(day + years) & (np.abs(years) < _MOST_YEARS)
    date = _FIRST_DAY + np.where(known, day - 1, 0).astype(np.int64)
    month = date.astype("datetime64[M]")
    later = month + np.where(known, np.round(12 * years), 0).astype(np.int64)
    moved = np.minimum(later + (date - month), (later + 1).astype("datetime64[D]") - 1)
    return np.where(known, (moved - _FIRST_DAY).astype(float) + 1, np.nan)


THIS = "this."  # before a name in an aggregate's condition: the fact of the row that asks
_FIRST_DAY, _MOST_YEARS = np.datetime64("0001-01-01"), 1000
BUILT_IN = {
    "add_years": Function(_add_years, ("date", "years")),
    "abs": Function(np.abs, ("x",)),
    "ceil": Function(_ceil, ("x",)),
    "exp": Function(np.exp, ("x",)),
    "lg": Function(np.log10, ("x",)),
    "ln": Function(np.log, ("x",)),
    "max": Function(np.maximum, ("x", "y")),
    "min": Function(np.minimum, ("x", "y")),
    "sqrt": Function(np.sqrt, ("x",)),
}
_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
# What Python's parser would skip as a comment, or warn about: strings, and `1if`.
_NOT_ARITHMETIC = re.compile(r"""[#"']|(?<!\w)\d[\w.]*?(and|else|for|if|in|is|not|or)""")
KEEP_UNIT = ("+", "-", "min", "max")


@dataclass(frozen=True)
class Scope:
    """The names that an expression or a condition may use."""

    facts: Mapping[str, Fact]
    parameters: Mapping[str, Parameter] = field(default_factory=dict)
    tables: Mapping[str, Table] = field(default_factory=dict)
    functions: Mapping[str, Function] = field(default_factory=dict)

    def fact(self, name: str) -> Fact:
        if name not in self.facts:
            hint = nearest(name, [*self.facts, *self.parameters])
            raise fault("rules.unknown_name", name=name, hint=hint)
        return self.facts[name]

    def function(self, name: str) -> Function:
        found = self.functions.get(name) or BUILT_IN.get(name)
        if found is None:
            hint = nearest(name, [*BUILT_IN, *self.functions])
            raise fault("rules.unknown_function", name=name, hint=hint)
        return found


@dataclass(eq=False)  # never changed, but a frozen one takes twice as long to make
class Node:
    """`op` is number, parameter, fact, given, lookup, call, neg, or an arithmetic sign.

    `given` reads a fact only as the user gave it. A lookup's operands are its argument and
    then the choice facts that pick its row and its method.
    """

    op: str
    name: str = ""
    number: float = 0.0
    operands: tuple["Node", ...] = ()
    unit: str | None = None

    def __hash__(self) -> int:
        return hash((self.op, self.name))  # nodes are keys, and most are leaves

    def __eq__(self, other: object) -> bool:
        """Nodes are compared without their units."""
        return (
            isinstance(other, Node)
            and self.name == other.name
            and self.op == other.op
            and self.number == other.number
            and self.operands == other.operands
        )

    def walk(self) -> Iterator["Node"]:
        yield self
        for operand in self.operands:
            yield from operand.walk()

    def names(self, op: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(node.name for node in self.walk() if node.op == op))

    @cached_property
    def array(self) -> NDArray[Any]:
        return np.full(1, self.number)

    @cached_property
    def leaves(self) -> tuple["Node", ...]:
        """The facts that it reads."""
        if self.op in ("fact", "given"):
            return (self,)
        return tuple(dict.fromkeys(leaf for each in self.operands for leaf in each.leaves))


def parse_expression(text: str, scope: Scope) -> Node:
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise fault("rules.expression_size", limit=limits.EXPRESSION_CHARACTERS)
    source = " ".join(text.replace("^", "**").split())
    try:
        if source in scope.facts or source in scope.parameters:
            return _convert(ast.Name(source), scope, 0)
        if _NOT_ARITHMETIC.search(source):
            raise SyntaxError
        return _convert(ast.parse(source, mode="eval").body, scope, 0)
    except (SyntaxError, ValueError, OverflowError, RecursionError, MemoryError):
        raise fault("rules.expression", text=text) from None


def _convert(tree: ast.expr, scope: Scope, depth: int) -> Node:
    if depth > limits.EXPRESSION_DEPTH:
        raise fault("rules.expression_depth", limit=limits.EXPRESSION_DEPTH)
    match tree:
        case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
            if math.isfinite(value):
                return Node("number", number=float(value))
        case ast.Name(id="pi"):
            return Node("number", "pi", math.pi)
        case ast.Name(id=name) if name in scope.parameters:
            parameter = scope.parameters[name]
            return Node("parameter", name, parameter.value, unit=parameter.unit)
        case ast.Name(id=name):
            return _number_fact("fact", name, scope)
        case ast.Attribute(value=ast.Name(id="this"), attr=name):
            return _number_fact("fact", THIS + name, scope)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            inner = _convert(operand, scope, depth + 1)
            return Node("neg", operands=(inner,), unit=inner.unit)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            sign = _OPERATORS[type(op)]
            operands = tuple(_convert(side, scope, depth + 1) for side in (left, right))
            unit = common_unit(*operands) if sign in KEEP_UNIT else None
            return Node(sign, operands=operands, unit=unit)
        case ast.Call(func=ast.Name(id="given"), args=[ast.Name(id=name)], keywords=[]):
            return _number_fact("given", name, scope)
        case ast.Call(func=ast.Name(id="lookup"), args=[ast.Name(id=name), x, *row], keywords=[]):
            return _lookup(name, _convert(x, scope, depth + 1), row, scope)
        case ast.Call(func=ast.Name(id=name), args=args, keywords=[]):
            wanted = scope.function(name).arguments
            if len(args) != len(wanted):
                raise fault("rules.arguments", name=name, arguments=wanted)
            operands = tuple(_convert(arg, scope, depth + 1) for arg in args)
            unit = common_unit(*operands) if name in KEEP_UNIT else None
            return Node("call", name, operands=operands, unit=unit)
    raise SyntaxError


def _number_fact(op: str, name: str, scope: Scope) -> Node:
    fact = scope.fact(name)
    if not fact.numeric:
        raise fault("rules.not_numeric", name=name, type=fact.type)
    return Node(op, name, unit=fact.unit_in_sums)


def _lookup(name: str, x: Node, row: list[ast.expr], scope: Scope) -> Node:
    if name not in scope.tables:
        raise fault("rules.unknown_table", name=name, hint=nearest(name, scope.tables))
    table = scope.tables[name]
    if x.unit and not table.unit:
        raise fault("check.table_unit", name=name, unit=x.unit)
    common_unit(x, Node("number", unit=table.unit))
    choosers = [ast.unparse(item) for item in row]
    rows = [set(scope.fact(chooser).choices) for chooser in choosers]
    if rows != ([set(table.rows)] if table.rows else []):
        raise fault("rules.table_row", name=name, rows=list(table.rows) or "—")
    if table.lookup_reading:
        scope.fact(table.lookup_reading)
        choosers.append(table.lookup_reading)
    return Node("lookup", name, operands=(x, *(Node("fact", chooser) for chooser in choosers)))


def common_unit(*nodes: Node) -> str | None:
    """The one unit of values that are added or compared; a bare number takes any."""
    units = list(dict.fromkeys(node.unit for node in nodes if node.unit is not None))
    if len(units) > 1:
        raise fault("rules.units", left=units[0] or "1", right=units[1] or "1")
    return units[0] if units else None

"""Conditions and their three truth values."""

import re
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from ..common import limits
from ..common.errors import fault
from ..common.lazy import lazy
from ..common.numbers import TOLERANCE
from .columns import EVERYWHERE, NOWHERE, Array, Column, Value, either, shrink
from .expressions import Node, Scope, common_unit, evaluate, parse_expression
from .values import literal

# Ordered so that "and" is the minimum and "or" the maximum.
FALSE, UNKNOWN, TRUE = 0, 1, 2

_COMPARISON = re.compile(r"(<=|>=|==|!=|<|>)")
_PRESENCE = re.compile(r"(\w+) is (not )?(given|known|none|empty)")
_MEMBER = re.compile(r"(\w+) (not )?in \[(.*)\]")
_ITEM = re.compile(r"(\w+) (has|lacks) (.+)")
_FLAG = re.compile(r"(not )?([^\W\d]\w*)")


@dataclass(frozen=True)
class Test:
    """One test. `op` is a comparison sign; `in` or `has`; or given, known, none or empty."""

    op: str
    left: Node
    right: Node | None = None
    values: tuple[Value, ...] = ()
    negated: bool = False

    @lazy
    def leaves(self) -> tuple[Node, ...]:
        return self.left.leaves + (self.right.leaves if self.right else ())

    @property
    def on_presence(self) -> bool:
        """Such a test is never unknown."""
        return self.op in ("given", "known")


@dataclass(frozen=True, eq=False)
class Condition:
    """One line of `when`: tests joined by `or`. Equal text parses to the same object."""

    text: str
    tests: tuple[Test, ...] = field(repr=False)

    @lazy
    def leaves(self) -> tuple[Node, ...]:
        return tuple(dict.fromkeys(leaf for test in self.tests for leaf in test.leaves))

    @lazy
    def names(self) -> frozenset[str]:
        return frozenset(leaf.name for leaf in self.leaves)


class Facts(Protocol):
    def __call__(self, leaf: Node, /) -> Column: ...


def parse_condition(text: str, scope: Scope) -> Condition:
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise fault("rules.expression_size", limit=limits.EXPRESSION_CHARACTERS)
    text = " ".join(text.split())
    if " and " in text:
        raise fault("rules.condition_and", text=text)
    return Condition(text, tuple(_parse_test(part, scope) for part in text.split(" or ")))


def _parse_test(text: str, scope: Scope) -> Test:
    if match := _PRESENCE.fullmatch(text):
        name, negated, op = match.groups()
        _expect(name, scope, ("list",) if op == "empty" else None)
        return Test(op, Node("given" if op == "given" else "fact", name), negated=bool(negated))
    if match := _MEMBER.fullmatch(text):
        _expect(match[1], scope, ("choice", "flag", "text"))
        return _labelled("in", match[1], match[3].split(","), bool(match[2]), scope)
    if match := _ITEM.fullmatch(text):
        _expect(match[1], scope, ("list",))
        return _labelled("has", match[1], [match[3]], match[2] == "lacks", scope)
    if match := _FLAG.fullmatch(text):
        _expect(match[2], scope, ("flag",))
        return _labelled("in", match[2], ["no" if match[1] else "yes"], False, scope)
    parts = [part.strip() for part in _COMPARISON.split(text)]
    if len(parts) != 3:
        raise fault("rules.condition", text=text)
    left, op, right = parts
    if op in ("==", "!=") and left in scope.facts and not scope.facts[left].numeric:
        _expect(left, scope, ("choice", "flag", "text"))
        return _labelled("in", left, [right], op == "!=", scope)
    sides = parse_expression(left, scope), parse_expression(right, scope)
    common_unit(*sides)
    return Test(op, *sides)


def _expect(name: str, scope: Scope, types: tuple[str, ...] | None) -> None:
    fact = scope.fact(name)
    if types and fact.type not in types:
        raise fault("rules.wrong_type", name=name, type=fact.type, wanted=types)


def _labelled(op: str, name: str, texts: list[str], negated: bool, scope: Scope) -> Test:
    values = tuple(literal(name, scope.facts[name], text) for text in texts)
    return Test(op, Node("fact", name), values=values, negated=negated)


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


def test_truth(test: Test, scope: Scope, facts: Facts) -> Array:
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
    if known is EVERYWHERE:
        return holds.view(np.int8) * np.int8(TRUE)
    return np.asarray(shrink(holds & known).view(np.int8) * np.int8(TRUE) + shrink(~(known | void)))

"""Conditions, parsed into tests."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from ...common import limits
from ...common.errors import fault
from .expressions import Node, Scope, common_unit, parse_expression
from .literals import Value, literal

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

    @cached_property
    def leaves(self) -> tuple[Node, ...]:
        return self.left.leaves + (self.right.leaves if self.right else ())

    @property
    def on_presence(self) -> bool:
        """Whether it tests only that a fact is given or known. Such a test is never unknown."""
        return self.op in ("given", "known")


@dataclass(frozen=True, eq=False)
class Condition:
    """One line of `when`: tests joined by `or`. Equal text parses to the same object."""

    text: str
    tests: tuple[Test, ...] = field(repr=False)

    @cached_property
    def leaves(self) -> tuple[Node, ...]:
        return tuple(dict.fromkeys(leaf for test in self.tests for leaf in test.leaves))

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(leaf.name for leaf in self.leaves)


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
        if op == "given" and scope.facts[name].from_entries:
            op = "known"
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

"""Exact checks over the cells that the thresholds cut: gaps, overlaps, conflicts, dead rules.

Facts are taken as independent of each other, so a finding may need a case that cannot arise.
"""

import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ...common.errors import Problem
from ...common.messages import Message
from ..evaluation.regions import Axis, Box, Space, space_of
from ..language.expressions import Node
from ..language.model import Model
from ..language.rulesets import Rule, Ruleset

_REPORTED_PER_RULESET = 10
_RELATIONS = {-1.0: "<", 0.0: "==", 1.0: ">"}


def unsound(model: Model, wanted: Callable[[Ruleset], bool] | None = None) -> list[Problem]:
    """Find faults within the `wanted` rulesets (by default all), and conflicts between any two."""
    problems: list[Problem] = []
    for ruleset in filter(wanted, model.rulesets):
        problems += itertools.islice(_within(ruleset), _REPORTED_PER_RULESET)
    for name, rulesets in model.deciders.items():
        if model.facts[name].type != "list":
            problems += itertools.islice(_conflicts(name, rulesets, model), _REPORTED_PER_RULESET)
    return problems


def _within(ruleset: Ruleset) -> Iterator[Problem]:
    space = space_of(ruleset)
    boxes = {rule: space.boxes(ruleset.applies + rule.when) for rule in ruleset.rules}
    earlier: list[Box] = []
    for rule, own in boxes.items():
        if not own:
            conditions = [condition.text for condition in ruleset.applies + rule.when]
            yield Problem(Message("check.never", id=rule.id, conditions=conditions), rule.place)
        elif ruleset.policy == "first" and all(space.uncovered(b, earlier) is None for b in own):
            example = _example(space, own[0])
            yield Problem(Message("check.shadowed", id=rule.id, example=example), rule.place)
        earlier += own
    if ruleset.policy == "collect":
        return
    for region in space.boxes(ruleset.applies):
        if (gap := space.uncovered(region, earlier)) is not None:
            message = Message("check.gap", name=ruleset.name, example=_example(space, gap))
            yield Problem(message, ruleset.place)
            break
    if ruleset.policy == "unique":
        for first, second, shared in _meetings(space, boxes, boxes):
            fields = {"id": second.id, "other": first.id, "place": first.place}
            yield Problem(
                Message("check.overlap", example=_example(space, shared), **fields), second.place
            )


def _meetings(
    space: Space, left: dict[Rule, list[Box]], right: dict[Rule, list[Box]]
) -> Iterator[tuple[Rule, Rule, Box]]:
    pairs = itertools.combinations(left, 2) if left is right else itertools.product(left, right)
    for first, second in pairs:
        met = (space.meet(a, b) for a in left[first] for b in right[second])
        if (shared := next((box for box in met if box is not None), None)) is not None:
            yield first, second, shared


def _conflicts(name: str, rulesets: Sequence[Ruleset], model: Model) -> Iterator[Problem]:
    """Two rules that can both fire and give the fact different values."""
    pairs = [(r, r) for r in rulesets if r.policy == "collect"]
    for ours, theirs in pairs + list(itertools.combinations(rulesets, 2)):
        conditions = (c for r in (ours, theirs) for c in r.applies + r.conditions)
        space = Space(conditions, model.scope)
        left = _concluding(name, ours, space)
        right = left if ours is theirs else _concluding(name, theirs, space)
        for first, second, shared in _meetings(space, left, right):
            values = first.then[name], second.then[name]
            if values[0] == values[1] or (ours is not theirs and None in values):
                continue
            overruled = _before(first, ours, space) + _before(second, theirs, space)
            if (case := space.uncovered(shared, overruled)) is not None:
                fields = {"id": second.id, "other": first.id, "place": first.place, "name": name}
                message = Message("check.conflict", example=_example(space, case), **fields)
                yield Problem(message, second.place)


def _concluding(name: str, ruleset: Ruleset, space: Space) -> dict[Rule, list[Box]]:
    rules = (rule for rule in ruleset.rules if name in rule.then)
    return {rule: space.boxes(ruleset.applies + rule.when) for rule in rules}


def _before(rule: Rule, ruleset: Ruleset, space: Space) -> list[Box]:
    earlier = ruleset.rules[: ruleset.rules.index(rule)] if ruleset.policy == "first" else ()
    return [box for each in earlier for box in space.boxes(each.when)]


def _example(space: Space, box: Box) -> Message | str:
    parts = [_assignment(axis, value) for axis, value in space.sample(box)]
    return ", ".join(parts) or Message("check.any_case")


def _assignment(axis: Axis, value: Any) -> str:
    test = axis.test
    if axis.relative and test.right is not None:
        return f"{_spell(test.left)} {_RELATIONS[value]} {_spell(test.right)}"
    if test.right is not None:
        return f"{_spell(test.left)} = {value:g}"
    if test.op == "in":
        shown = ("yes" if value else "no") if isinstance(value, bool) else value
        return f"{test.left.name} = {shown}"
    if test.op == "has":
        return f"{test.left.name} {'has' if value else 'lacks'} {test.values[0]}"
    return f"{test.left.name} is {'' if value else 'not '}{test.op}"


def _spell(node: Node) -> str:
    if not node.operands:
        return node.name or f"{node.number:g}"
    operands = [_spell(operand) for operand in node.operands]
    if node.op in ("call", "lookup", "neg"):
        return f"{node.name or '-'}({', '.join(operands)})"
    return f"({f' {node.op} '.join(operands)})"

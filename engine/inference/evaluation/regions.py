"""The cells that thresholds cut: exact answers to "do these rules cover every case?".

Each compared quantity is an axis with one sample value per cell. A box maps axes to the cells
allowed on them, as a bit mask; an axis that is not named is free.
"""

import itertools
import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from ..language.conditions import Condition, Test
from ..language.expressions import Node, Scope
from ..language.model import Model
from ..language.rulesets import Ruleset
from .arithmetic import evaluate
from .truth import compare

Box = dict[Hashable, int]
_MIRROR = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


@dataclass(frozen=True)
class Axis:
    """A compared quantity, with one sample value in each cell between its thresholds.

    `test` is any one test of it. If `relative`, a sample is the left side minus the right.
    """

    test: Test
    samples: tuple[Any, ...]
    relative: bool = False


class Space:
    """The axes of some conditions."""

    def __init__(self, conditions: Iterable[Condition], scope: Scope) -> None:
        self.scope = scope
        self.axes: dict[Hashable, Axis] = {}
        self.cells: dict[Test, tuple[Hashable, int]] = {}
        by_axis: dict[Hashable, dict[Test, Test]] = {}
        for condition in conditions:
            for test in condition.tests:
                turned = _turn(test, by_axis)
                by_axis.setdefault(_axis_key(turned), {})[test] = turned
        for key, tests in by_axis.items():
            axis = self.axes[key] = self._axis(list(tests.values()))
            for test, turned in tests.items():
                answers = self._answers(turned, axis)
                self.cells[test] = key, sum(1 << i for i, holds in enumerate(answers) if holds)

    def whole(self, key: Hashable) -> int:
        return (1 << len(self.axes[key].samples)) - 1

    def meet(self, first: Box, second: Box) -> Box | None:
        """What two boxes share, or None."""
        shared = dict(first)
        for key, mask in second.items():
            shared[key] = shared.get(key, mask) & mask
            if not shared[key]:
                return None
        return shared

    def boxes(self, conditions: Iterable[Condition]) -> list[Box]:
        """Where all the conditions hold."""
        boxes: list[Box] = [{}]
        for condition in conditions:
            options: Box = {}
            for key, mask in (self.cells[test] for test in condition.tests):
                options[key] = options.get(key, 0) | mask
            met = (self.meet(box, {key: mask}) for box in boxes for key, mask in options.items())
            boxes = [box for box in met if box is not None]
        return boxes

    def uncovered(self, region: Box, boxes: Sequence[Box]) -> Box | None:
        """A part of `region` that no box reaches, or None when they cover it."""
        pending = [(region, list(boxes))]
        while pending:
            region, near = pending.pop()
            near = [b for b in near if all(region.get(k, m) & m for k, m in b.items())]
            if not near:
                return region
            cuts = [
                [(k, m) for k, m in box.items() if region.get(k, self.whole(k)) & ~m]
                for box in near
            ]
            if all(cuts):
                key, mask = min(cuts, key=len)[0]
                cells = region.get(key, self.whole(key))
                pending += [({**region, key: cells & part}, near) for part in (~mask, mask)]
        return None

    def sample(self, box: Box) -> list[tuple[Axis, Any]]:
        """One case inside the box."""
        firsts = {key: (mask & -mask).bit_length() - 1 for key, mask in box.items()}
        return [(self.axes[key], self.axes[key].samples[cell]) for key, cell in firsts.items()]

    def _axis(self, tests: list[Test]) -> Axis:
        test = tests[0]
        if test.right is not None and test.right.leaves:
            return Axis(test, (-1.0, 0.0, 1.0), relative=True)
        if test.right is not None:
            return Axis(test, self._number_samples(test.left, tests))
        if test.op != "in":
            return Axis(test, (False, True))
        named = dict.fromkeys(value for each in tests for value in each.values)
        return Axis(test, self.scope.facts[test.left.name].labels or (*named, "…"))

    def _number_samples(self, left: Node, tests: list[Test]) -> tuple[float, ...]:
        edges = {threshold(test, self.scope) for test in tests}
        fact = None if left.operands else self.scope.facts.get(left.name)
        low, high = fact.range if fact and fact.range else (-math.inf, math.inf)
        points = sorted(p for p in edges | {low, high} if math.isfinite(p)) or [0.0]
        middles = [(a + b) / 2 for a, b in itertools.pairwise(points)]
        samples = {points[0] - 1, *points, *middles, points[-1] + 1}
        if fact and fact.type == "integer":
            samples = {float(math.floor(p) + step) for p in points for step in (-1, 0, 1)}
        positive = fact is not None and fact.positive
        return tuple(s for s in sorted(samples) if low <= s <= high and (s > 0 or not positive))

    def _answers(self, test: Test, axis: Axis) -> list[bool]:
        if test.right is not None:
            edge = 0.0 if axis.relative else threshold(test, self.scope)
            return list(compare(test.op, np.array(axis.samples), np.array([edge])))
        if test.op == "in":
            return [(sample in test.values) != test.negated for sample in axis.samples]
        return [sample != test.negated for sample in axis.samples]


def threshold(test: Test, scope: Scope) -> float:
    """The value of a comparison's right side, which reads no fact."""
    assert test.right is not None
    return float(evaluate(test.right, scope, lambda _: np.full(1, np.nan))[0])


@cache
def thresholds_of(model: Model) -> dict[str, set[float]]:
    """The constants that rules compare each fact with."""
    found: dict[str, set[float]] = {}
    for ruleset in model.rulesets:
        for test in (t for condition in ruleset.conditions for t in condition.tests):
            if test.right is not None and not test.right.leaves and test.left.op == "fact":
                found.setdefault(test.left.name, set()).add(threshold(test, model.scope))
    return found


@cache
def space_of(ruleset: Ruleset) -> Space:
    return Space(ruleset.applies + ruleset.conditions, ruleset.scope)


def _axis_key(test: Test) -> Hashable:
    if test.right is not None:
        return (test.left, test.right) if test.right.leaves else test.left
    return test.left if test.op == "in" else (test.op, test.left, test.values)


def _turn(test: Test, axes: dict[Hashable, Any]) -> Test:
    """Swap a comparison's sides if that lets it share an axis with earlier tests."""
    if test.right is None or not test.right.leaves:
        return test
    if not test.left.leaves or (test.right, test.left) in axes:
        return Test(_MIRROR[test.op], test.right, test.left)
    return test

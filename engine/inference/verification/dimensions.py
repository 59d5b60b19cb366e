"""Units behind a constant factor: half of a diameter in mm is in mm, and a thousandth of it in m.

A factor may hold a conversion, or have a unit of its own, so a finding has a weight: `certain`,
`likely` or `possible`.
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ...common.errors import Place, Problem
from ...common.messages import Message
from ..evaluation.arithmetic import evaluate
from ..language.conditions import Condition
from ..language.expressions import KEEP_UNIT, Node, Scope
from ..language.model import Model
from ..language.schema import Unit, untranslated

Weight = Literal["certain", "likely", "possible"]
_PLAIN = Unit(label=untranslated("1"), measures="dimensionless")
_ROUNDING = 0.05  # 10 will do for the 10.2 at in one MPa
_PLAIN_FACTOR = 5  # up to this, a factor is a share or a multiple, and no conversion


class Scaled(NamedTuple):
    """A quantity in `unit`, times the constants in `factors`."""

    unit: str
    factors: tuple[float, ...] = ()

    @property
    def size(self) -> float:
        return sum(map(math.log, self.factors))


def mixed_units(
    model: Model, units: Mapping[str, Unit], everything: bool = False
) -> Iterator[tuple[Weight, Problem]]:
    """Find sums and comparisons of unlike units in the user's rules, or in `everything`."""
    for name, formulas in model.formulas.items():
        for formula in formulas if everything or name in model.own else ():
            check = _UnitCheck(model.scope, units, formula.place, [])
            check.conditions(formula.conditions)
            if formula.expression:
                check.formula(formula.expression, model.facts[name].unit, formula.entry.value)
            yield from check.found
    for ruleset in model.rulesets:
        for rule in (r for r in ruleset.rules if everything or r.id in model.own):
            for when, place in ((ruleset.applies, ruleset.place), (rule.when, rule.place)):
                check = _UnitCheck(model.scope, units, place, [])
                check.conditions(when)
                yield from check.found


@dataclass
class _UnitCheck:
    """Checks the units in one formula or rule, and gathers the faults in `found`."""

    scope: Scope
    units: Mapping[str, Unit]
    place: Place
    found: list[tuple[Weight, Problem]]
    text: str = ""
    in_formula: bool = False

    def conditions(self, conditions: Iterable[Condition]) -> None:
        for condition in conditions:
            self.text = condition.text
            for test in condition.tests:
                if test.right:
                    self.agree([self.scaled(test.left), self.scaled(test.right)])

    def formula(self, expression: Node, unit: str, text: str) -> None:
        self.text, self.in_formula = text, True
        self.agree([self.scaled(expression), Scaled(unit)])

    def scaled(self, node: Node) -> Scaled | None:
        """An expression's unit and factors; None for a constant or where the unit is unclear."""
        if not node.operands:
            return None if node.unit is None or self.constant(node) else Scaled(node.unit)
        parts = [self.scaled(operand) for operand in node.operands]
        if (node.name or node.op) in (*KEEP_UNIT, "neg", "abs"):
            return self.agree(parts)
        if node.op in ("*", "/"):
            left, right = map(self.constant, node.operands)
            if parts[0] and right:
                factor = right if node.op == "*" else 1 / right
                return Scaled(parts[0].unit, (*parts[0].factors, factor))
            if parts[1] and left and node.op == "*":
                return Scaled(parts[1].unit, (*parts[1].factors, left))
        return None

    def constant(self, node: Node) -> float | None:
        """The size of an expression of bare numbers and parameters without a unit."""
        if node.leaves or any(each.unit for each in node.walk()):
            return None
        value = abs(float(evaluate(node, self.scope, lambda leaf: leaf.array)[0]))
        return value if 1e-300 < value < 1e300 else None

    def agree(self, parts: list[Scaled | None]) -> Scaled | None:
        """Check quantities that are added or compared, and return the least scaled one."""
        known = [part for part in parts if part]
        if len(known) == 2 and known[0].unit != known[1].unit:
            self.compare(*known)
        return min(known, key=lambda part: abs(part.size), default=None)

    def compare(self, left: Scaled, right: Scaled) -> None:
        ours, theirs = (self.units.get(s.unit) if s.unit else _PLAIN for s in (left, right))
        fields = {"text": self.text, "left": left.unit or "1", "right": right.unit or "1"}
        unstated = not (left.unit and right.unit)
        if ours and theirs and ours.measures and ours.measures == theirs.measures:
            weight = _unconverted(left, right, ours.factor / theirs.factor)
            if weight is None or (unstated and self.in_formula):
                return
            if unstated or (weight == "certain" and self.in_formula):
                weight = "possible" if unstated else "likely"
            large, small = (left, right) if ours.factor > theirs.factor else (right, left)
            ratio = max(ours.factor / theirs.factor, theirs.factor / ours.factor)
            units = {"large": large.unit or "1", "small": small.unit or "1", "ratio": ratio}
            message = Message("check.unconverted", **fields, **units)
        elif self.in_formula or _is_rate(left.unit, right.unit) or _is_rate(right.unit, left.unit):
            return
        else:
            weight = "likely" if ours and theirs and not unstated else "possible"
            message = Message("check.unlike", **fields)
        self.found.append((weight, Problem(message, self.place)))


def _is_rate(unit: str, of: str) -> bool:
    """Whether `unit` is `of` per something, as mm/y is of mm."""
    return unit.startswith(f"{of}/")


def _unconverted(left: Scaled, right: Scaled, ratio: float) -> Weight | None:
    """How sure it is that a conversion by `ratio` is missing; None if the factors make it."""
    needed, sign = abs(math.log(ratio)), 1 if ratio > 1 else -1
    steps = [sign * math.log(f) for f in left.factors] + [
        -sign * math.log(f) for f in right.factors
    ]
    applied = sum(steps)
    if applied >= needed / 2 or any(abs(step - needed) < _ROUNDING for step in (0, *steps)):
        return None
    return "certain" if applied <= min(math.log(_PLAIN_FACTOR), needed / 4) else "possible"

"""Expressions and conditions written out for a reader."""

import re
from collections.abc import Callable

import numpy as np

from ...common.messages import pick
from ..evaluation.arithmetic import evaluate
from ..evaluation.columns import rows_of
from ..evaluation.sheet import Sheet
from ..language.aggregates import Aggregate
from ..language.conditions import Condition, Test
from ..language.expressions import Node
from ..language.model import Model, Part
from .wording import Wording

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "neg": 3, "^": 4}
_SIGNS = {"+": " + ", "-": " − ", "*": " · ", "/": " / ", "^": "^"}
_COMPARISONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "<", ">": ">"}
_TOKEN = re.compile(r"[A-Za-z_]\w*|\d+\.\d+| [-*^] |\(-|, ")
DIGITS = 4

Leaf = Callable[[Node], str | None]


def number_at(node: Node, sheet: Sheet, row: int) -> float | None:
    """The value of an expression in one row."""
    if any(sheet.read(leaf).value(row) is None for leaf in node.leaves):
        return None
    rows = slice(row, row + 1)
    value = evaluate(node, sheet.model.scope, lambda leaf: rows_of(sheet.read(leaf).data, rows))[0]
    return None if np.isnan(value) else float(value)


class Phrasing:
    """Writes the expressions and conditions of one kind of item in one language."""

    def __init__(self, wording: Wording, model: Model) -> None:
        self.wording = wording
        self.model = model
        self.comma = "; " if wording.lang == "ru" else ", "

    def symbols(self, node: Node) -> str:
        """The expression in the standard's symbols."""
        return self._write(node, lambda n: self._name(n, self.wording.symbol))

    def numbers(self, node: Node, sheet: Sheet, row: int) -> str:
        """The expression with one row's numbers."""

        def leaf(each: Node) -> str | None:
            if each.op not in ("fact", "given", "parameter", "lookup"):
                return None
            value = number_at(each, sheet, row)
            if value is not None and self._is_date(each):
                return f"[{self.wording.value(self.model, each.name, value)}]"
            text = "?" if value is None else self.wording.number(value, DIGITS)
            return f"({text})" if text.startswith("-") else text

        return self._write(node, leaf)

    def _is_date(self, node: Node) -> bool:
        return node.op in ("fact", "given") and self.model.scope.facts[node.name].type == "date"

    def _name(self, node: Node, show: Callable[[str], str]) -> str | None:
        return show(node.name) if node.op in ("fact", "given", "parameter") else None

    def _write(self, node: Node, leaf: Leaf, outer: int = 0) -> str:
        if (text := leaf(node)) is not None:
            return text
        if node.op == "number":
            return "π" if node.name else self.wording.number(node.number, 10)
        if node.op == "lookup":
            title = pick(self.model.scope.tables[node.name].title, self.wording.lang)
            return f"[{title}]({self._write(node.operands[0], leaf)})"
        if node.op == "call":
            return self._call(node, leaf, outer)
        binding = _BINDING[node.op]
        if node.op == "neg":
            text = "−" + self._write(node.operands[0], leaf, binding)
        else:
            left = self._write(node.operands[0], leaf, binding + (node.op == "^"))
            right = self._write(node.operands[1], leaf, binding + (node.op in "-/^"))
            text = left + _SIGNS[node.op] + right
        return f"({text})" if binding < outer else text

    def _call(self, node: Node, leaf: Leaf, outer: int) -> str:
        function = self.model.scope.function(node.name)
        if not function.equation:
            return f"{node.name}({self.comma.join(self._write(n, leaf) for n in node.operands)})"
        top = max(_BINDING.values()) + 1
        texts = (self._write(operand, leaf, top) for operand in node.operands)
        swaps = {" - ": " − ", " * ": " · ", " ^ ": "^", "(-": "(−", "pi": "π", ", ": self.comma}
        swaps |= dict(zip(function.arguments, texts, strict=True))

        def swap(match: re.Match[str]) -> str:
            token = match[0]
            return (
                self.wording.number(float(token), 10)
                if token[0].isdigit()
                else swaps.get(token, token)
            )

        text = _TOKEN.sub(swap, function.equation)
        return f"({text})" if outer else text

    def condition(self, condition: Condition, sheet: Sheet | None = None, row: int = 0) -> str:
        """The condition in words; with a sheet, each test is followed by the row's value."""
        tests = []
        for test in condition.tests:
            phrasing = self._for(test)
            tests.append(phrasing._test(test) + phrasing._found(test, sheet, row))
        return self.wording.say("explain.or").join(tests)

    def _for(self, test: Test) -> "Phrasing":
        """A test is put in the shown units only if it has no arithmetic, and both sides agree."""
        sides = [side for side in (test.left, test.right) if side]
        shown = [self.wording.shown(side.name) for side in sides if side.op != "number"]
        scales = {(each.size, each.zero) if each else None for each in shown}
        plain = all(side.op in ("fact", "parameter", "number") for side in sides)
        if plain and len(scales) == 1 and not any(each and each.liquid for each in shown):
            return self
        return Phrasing(self.wording.metric, self.model)

    def aggregate(self, aggregate: Aggregate) -> str:
        """What it sums up, and under which conditions."""
        wording, say = self.wording, self.wording.say
        item = self.model.item if isinstance(self.model, Part) else self.model
        entries = Phrasing(wording, item.parts[aggregate.over])

        def labels(node: Node | None) -> str:
            quoted = f"«{wording.label(node.name)}»" if node and node.op == "fact" else ""
            return quoted or (entries.symbols(node) if node else "")

        taken = labels(Node("fact", aggregate.take)) if aggregate.take else ""
        value = taken if aggregate.op == "latest" else labels(aggregate.value)
        text = say(f"entries.{aggregate.op}", part=entries.model.entry.plural, value=value)
        if same := [wording.label(name) for name in aggregate.same if name not in item.parts]:
            text += say("entries.same", names=same)
        if conditions := "; ".join(map(entries.condition, aggregate.conditions)):
            text += say("entries.where", conditions=conditions)
        if aggregate.weight:
            text += say("entries.weight", value=labels(aggregate.weight))
        return text + (say("entries.take", value=taken) if taken != value and taken else "")

    def _test(self, test: Test) -> str:
        say, name = self.wording.say, test.left.name
        if test.right is not None:
            left, right = (self._side(side, test) for side in (test.left, test.right))
            return f"{left} {_COMPARISONS[test.op]} {right}"
        fact = self.model.scope.facts[name]
        values = [
            self.wording.value(self.model, name, (v,) if test.op == "has" else v)
            for v in test.values
        ]
        if fact.type == "flag" and test.op == "in" and len(values) == 1:
            flag = self.wording.value(self.model, name, test.values[0] != test.negated)
            return say("explain.in", name=self.wording.label(name), values=flag)
        key = f"explain.not_{test.op}" if test.negated else f"explain.{test.op}"
        return say(key, name=self.wording.label(name), values=say("explain.or").join(values))

    def _side(self, node: Node, test: Test) -> str:
        if node.op == "number" and self.wording.shown(test.left.name):
            return self.wording.quantity(node.number, test.left.name, DIGITS)
        if node.op == "number":
            return self.wording.with_unit(self._write(node, lambda _: None), test.left.unit or "")

        def leaf(each: Node) -> str | None:
            if each.op == "parameter":
                value = self.wording.parameter(each.name)
                return f"{value} ({each.name})" if self.wording.shows_names else value
            return self._name(each, self.wording.label)

        return self._write(node, leaf)

    def _found(self, test: Test, sheet: Sheet | None, row: int) -> str:
        if sheet is None or test.on_presence or test.op in ("has", "empty"):
            return ""
        if (
            test.op == "in"
            and not test.negated
            and test.values == (sheet.value(test.left.name, row),)
        ):
            return ""
        values = []
        for side in filter(None, (test.left, test.right)):
            if side.op == "fact":
                values.append(self.wording.fact(sheet, side.name, row, DIGITS))
            elif side.leaves:
                value = number_at(side, sheet, row)
                if value is not None and self._is_date(test.left):
                    values.append(self.wording.value(self.model, test.left.name, value))
                    continue
                unknown = self.wording.say("common.unknown")
                values.append(unknown if value is None else self.wording.number(value, DIGITS))
        if len(values) == 2 and self._on_limit(test, sheet, row):
            values[0] = values[1]
        return self.wording.say("explain.found", values=self.comma.join(values))

    def _on_limit(self, test: Test, sheet: Sheet, row: int) -> bool:
        """Whether two converted values are equal, which rounding a limit would hide."""
        if not (test.right and self.wording.shown(test.left.name)):
            return False
        return bool(sheet.value(test.left.name, row) == sheet.value(test.right.name, row))

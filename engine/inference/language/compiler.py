"""Compile one kind's formulas and rulesets, checking every name, type and unit."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...common import limits
from ...common.errors import Place, fault, nearest
from ...common.messages import Text
from ...common.yaml_text import Map, place_of
from . import schema
from .conditions import Condition, parse_condition
from .expressions import Node, Scope, common_unit, parse_expression
from .literals import NONE, Value, literal
from .model import Formula, Method
from .rulesets import GridCell, Rule, Ruleset
from .templates import names_in
from .validation import Problems

_PROPERTY = re.compile(r"([^\W\d]\w*)\.(\w+)")
Path = tuple[str | int, ...]


@dataclass
class Compiler:
    """Compiles the entries of one kind of item, and gathers their faults in `problems`."""

    scope: Scope
    methods: Mapping[str, Method[Any, Any]]
    catalogues: Mapping[str, Mapping[str, Mapping[str, Any]]]
    readings: Mapping[str, schema.Reading]
    problems: Problems
    parsed: dict[str, Condition] = field(default_factory=dict)

    def conditions(self, texts: Sequence[str], node: Map, path: Path) -> tuple[Condition, ...]:
        if not texts:
            return ()
        for index, text in enumerate(texts):
            if text not in self.parsed:
                with self.problems.at(node, *path, index):
                    self.parsed[text] = parse_condition(text, self.scope)
        found = tuple(self.parsed[text] for text in texts if text in self.parsed)
        if math.prod(len(condition.tests) for condition in found) > limits.RULE_ALTERNATIVES:
            place = place_of(node, *path)
            self.problems.add("rules.alternatives", place, limit=limits.RULE_ALTERNATIVES)
        return found

    def known_readings(self, names: Sequence[str], node: Map, *path: str | int) -> tuple[str, ...]:
        for name in names:
            if name not in self.readings:
                hint = nearest(name, self.readings)
                self.problems.add(
                    "rules.unknown_reading", place_of(node, *path), name=name, hint=hint
                )
        return tuple(names)

    def formula(self, name: str, index: int, node: Map) -> Formula:
        fact = self.scope.facts[name]
        case, path = fact.formula[index], ("formula", index)
        place = place_of(node, *path, "value")
        when = self.conditions(case.when, node, (*path, "when"))
        formula = Formula(name, case, case.source or fact.source, place, when)
        self.known_readings(case.readings, node, *path, "value")
        self._text(case.note, node, *path, "value")
        with self.problems.at(place):
            if bool(case.value) == bool(case.method):
                raise fault("rules.formula_body", name=name)
            if case.method:
                self._method(formula)
            elif case.value != NONE:
                self._value(formula, fact, case.value.strip())
        return formula

    def _method(self, formula: Formula) -> None:
        case = formula.entry
        if case.method not in self.methods:
            hint = nearest(case.method, self.methods)
            raise fault("rules.unknown_function", name=case.method, hint=hint)
        formula.method = self.methods[case.method]
        for option in formula.method.options:
            if not case.options.get(option):
                raise fault("schema.missing", key=f"options.{option}")
        names = [*case.reads, *(name for names in case.options.values() for name in names)]
        for name in [*names, *filter(None, [case.varies])]:
            self.scope.fact(name)
        formula.leaves = tuple(Node("fact", name) for name in dict.fromkeys(names))

    def _value(self, formula: Formula, fact: schema.Fact, text: str) -> None:
        if match := _PROPERTY.fullmatch(text):
            formula.leaves = (Node("fact", match[1]),)
            formula.by_key = self._property(formula.fact, *match.groups())
        elif fact.numeric:
            formula.expression = parse_expression(text, self.scope)
            formula.leaves = formula.expression.leaves
            common_unit(formula.expression, Node("number", unit=fact.unit))
        elif text in self.scope.facts and text not in fact.choices:
            labels = self.scope.facts[text].labels
            if not labels:
                raise fault("rules.wrong_type", name=text, type="number", wanted=fact.type)
            formula.leaves = (Node("fact", text),)
            formula.by_key = {key: literal(formula.fact, fact, str(key)) for key in labels}
        else:
            formula.value = literal(formula.fact, fact, text)

    def _property(self, name: str, key: str, wanted: str) -> dict[Any, Value | None]:
        """An entry that lacks the property leaves the fact unknown; `none` makes it void."""
        entries = self.catalogues.get(self.scope.fact(key).catalogue, {})
        known = {each for entry in entries.values() for each in entry}
        if wanted not in known:
            raise fault("rules.unknown_name", name=f"{key}.{wanted}", hint=nearest(wanted, known))
        texts = {k: str(entry[wanted]) for k, entry in entries.items() if entry.get(wanted)}
        return {k: self._conclusion(name, text) for k, text in texts.items()}

    def _conclusion(self, name: str, text: str) -> Value | None:
        return None if text == NONE else literal(name, self.scope.fact(name), text)

    def ruleset(self, entry: schema.Ruleset, node: Map) -> Ruleset:
        applies = self.conditions(entry.applies, node, ("applies",))
        rules = [self._rule(rule, node["rules"][index]) for index, rule in enumerate(entry.rules)]
        if entry.grid:
            rules = [*self._grid(entry.ruleset, entry.grid, node["grid"]), *rules]
        if len(rules) > limits.RULESET_RULES:
            self.problems.add("rules.too_many_rules", node.place, limit=limits.RULESET_RULES)
        ruleset = Ruleset(entry.ruleset, entry, node.place, self.scope, applies, tuple(rules))
        for name in ruleset.gives:
            if self.scope.facts[name].type == "list" and entry.policy != "collect":
                self.problems.add("rules.list_policy", node.place, name=name)
        return ruleset

    def _rule(self, rule: schema.Rule, node: Map) -> Rule:
        return Rule(
            rule.id,
            rule.source,
            node.place,
            when=self.conditions(rule.when, node, ("when",)),
            then=self._then(rule.then, node, "then"),
            say=self._text(rule.say, node, "say"),
            warn=self._text(rule.warn, node, "warn"),
            refuse=self._text(rule.refuse, node, "refuse"),
            if_unknown=self._text(rule.if_unknown, node, "if_unknown"),
            provided=self._text(rule.provided, node, "provided"),
            readings=self.known_readings(rule.readings, node, "readings"),
            detail=rule.detail,
            supersedes=tuple(rule.supersedes),
        )

    def _then(self, then: Mapping[str, str], node: Map, *path: str) -> dict[str, Value | None]:
        values = {}
        for name, text in then.items():
            with self.problems.at(node, *path):
                self.scope.fact(name)
                values[name] = self._conclusion(name, text)
        return values

    def _text(self, text: Text | None, node: Map, *path: str | int) -> Text | None:
        for template in (text or {}).values():
            with self.problems.at(node, *path):
                for name in names_in(template):
                    if name not in self.scope.parameters:
                        self.scope.fact(name)
        return text

    def _grid(self, name: str, grid: schema.Grid, node: Map) -> Iterator[Rule]:
        rows = {k: self.conditions(v, node, ("rows", k)) for k, v in grid.rows.items()}
        columns = {k: self.conditions(v, node, ("columns", k)) for k, v in grid.columns.items()}
        for sign, mark in grid.marks.items():
            self._text(mark.say, node, "marks", sign)
        for title, block in grid.blocks.items():
            path = ("blocks", title)
            readings = self.known_readings(grid.readings + block.readings, node, *path)
            conclusions = {
                sign: self._then(
                    {fact: text.replace("$block", title) for fact, text in mark.then.items()},
                    node,
                    "marks",
                    sign,
                )
                for sign, mark in grid.marks.items()
            }
            for cell, choice, place in self._cells(grid, title, node):
                mark = grid.marks[cell.mark]
                when = rows[cell.row] + columns[cell.column]
                if choice:
                    when += self.conditions([" == ".join(choice)], node, (*path, "doubts"))
                yield Rule(
                    ".".join((name, title, cell.row, cell.column, *choice[1:])),
                    grid.source,
                    place,
                    when,
                    conclusions[cell.mark],
                    say=mark.say,
                    readings=readings + choice[:1],
                    cell=cell,
                )

    def _cells(
        self, grid: schema.Grid, title: str, node: Map
    ) -> Iterator[tuple[GridCell, tuple[str, ...], Place]]:
        """Each cell of a block; a doubtful one comes once for each (reading, choice)."""
        block = grid.blocks[title]
        doubts = {(doubt.row, doubt.column): doubt for doubt in block.doubts}
        if block.cells.keys() != grid.rows.keys():
            place = place_of(node, "blocks", title, "cells")
            self.problems.add("rules.grid_rows", place, rows=list(grid.rows))
            return
        if any(row not in grid.rows or column not in grid.columns for row, column in doubts):
            self.problems.add("rules.grid_doubt", place_of(node, "blocks", title, "doubts"))
        for row, line in block.cells.items():
            place = place_of(node, "blocks", title, "cells", row)
            if len(line.split()) != len(grid.columns):
                self.problems.add("rules.grid_width", place, row=row, count=len(grid.columns))
                continue
            for column, printed in zip(grid.columns, line.split(), strict=True):
                signs: dict[tuple[str, ...], str] = {(): printed}
                if doubt := doubts.get((row, column)):
                    # The default choice, which `marks` need not name, takes the printed mark.
                    reading = self.readings.get(doubt.reading)
                    marks = dict.fromkeys(reading.choices if reading else (), printed) | doubt.marks
                    signs = {(doubt.reading, choice): sign for choice, sign in marks.items()}
                for choice, sign in signs.items():
                    if sign in grid.marks:
                        yield GridCell(title, row, column, sign), choice, place
                    else:
                        self.problems.add("rules.grid_mark", place, mark=sign, known=[*grid.marks])

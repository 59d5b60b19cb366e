"""Compile one kind's formulas and rulesets, checking every name, type and unit."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ...common import limits
from ...common.errors import Place, fault, nearest
from ...common.messages import Text
from ...common.yaml_text import Map, place_of
from . import schema
from .aggregates import Aggregate, window
from .conditions import Condition, parse_condition
from .expressions import THIS, Node, Scope, common_unit, parse_expression
from .literals import NONE, Value, literal
from .model import Formula, Method, Model, Part
from .rulesets import TEXTS, GridCell, Rule, Ruleset
from .templates import names_in
from .validation import Problems

_PROPERTY = re.compile(r"([^\W\d]\w*)\.(\w+)")
_MEANT_FOR = {"weight": ("mean",), "take": ("least", "greatest"), "once": ("count",)}
Path = tuple[str | int, ...]


@dataclass
class Compiler:
    """Compiles the entries of one kind of item, and gathers their faults in `problems`.

    `family` has the compilers of the item and of its parts, by kind.
    """

    model: Model
    family: dict[str, "Compiler"]
    methods: Mapping[str, Method[Any, Any]]
    catalogues: Mapping[str, Mapping[str, Mapping[str, Any]]]
    readings: Mapping[str, schema.Reading]
    problems: Problems
    parsed: dict[str, Condition] = field(default_factory=dict)

    @property
    def scope(self) -> Scope:
        return self.model.scope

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
            if bool(case.value) + bool(case.method) + len(case.aggregates) != 1:
                raise fault("rules.formula_body", name=name)
            for key in case.model_fields_set.intersection(schema.Aggregation.model_fields):
                if set(case.aggregates).isdisjoint(_MEANT_FOR.get(key, schema.AGGREGATES)):
                    raise fault("rules.idle_key", key=key)
            if case.aggregates:
                self._aggregate(formula, fact, node, path)
            elif case.method:
                self._method(formula)
            elif case.value != NONE:
                self._value(formula, fact, case.value.strip())
        return formula

    def _aggregate(self, formula: Formula, fact: schema.Fact, node: Map, path: Path) -> None:
        case, item = formula.entry, self.model.item if isinstance(self.model, Part) else self.model
        op, text = case.aggregates[0], getattr(case, case.aggregates[0])
        over = text if op in ("count", "any") else case.over
        if not over:
            raise fault("schema.missing", key="over")
        if over not in item.parts:
            hint = nearest(over, item.parts)
            raise fault("rules.no_such_part", name=over, known=[*item.parts], hint=hint)
        entries, date = self.family[over], item.parts[over].declared.dated_by
        if not date and (case.within or op == "latest"):
            raise fault("rules.idle_key", key="within" if case.within else op)
        texts = [text for text in case.where if THIS not in text]
        texts += window(case.within, date, item.entry.today, self.scope) if case.within else []
        found = formula.aggregate = Aggregate(
            op,
            over,
            entries.conditions(texts, node, (*path, "where")),
            self._paired([text for text in case.where if THIS in text], entries.scope),
            take=text if op == "latest" else case.take,
            same=(self.model.kind,) if self._is_group_of(over) else tuple(case.same),
            once=tuple(case.once),
        )
        if op not in ("count", "any"):
            found.value = parse_expression(date if op == "latest" else text, entries.scope)
        if case.weight:
            found.weight = parse_expression(case.weight, entries.scope)
        formula.leaves = tuple(found.of_asker)
        for name in found.once:
            entries.scope.fact(name)
        if not (case.same[1:] == [] and all(map(self._shares_group, case.same, [over]))):
            for name in case.same:
                self.scope.fact(name), entries.scope.fact(name)
                formula.leaves += (Node("fact", name),)
        _check_result(formula.fact, fact, found, entries.scope)

    def _is_group_of(self, name: str) -> bool:
        return isinstance(self.model, Part) and self.model.declared.groups == name

    def _shares_group(self, group: str, over: str) -> bool:
        """Whether `group` is a group of the entries, and it is one of those entries that asks."""
        compiler = self.family.get(group)
        return compiler is not None and compiler._is_group_of(over) and self.model.kind == over

    def _paired(self, texts: Sequence[str], entries: Scope) -> tuple[Condition, ...]:
        if not texts:
            return ()
        asker = {THIS + name: fact for name, fact in self.scope.facts.items()}
        scope = replace(entries, facts={**entries.facts, **asker})
        return tuple(parse_condition(text, scope) for text in texts)

    def part(self, part: Part, node: Map) -> None:
        """Compile what a part's declaration says, and check the facts that it names."""
        declared, members = part.declared, self.family[part.declared.groups or part.kind]
        part.where = members.conditions(declared.where, node, ("where",))
        part.apart = members.conditions(declared.apart, node, ("apart",))
        part.listed = self.conditions(declared.listed, node, ("listed",))
        self._text(declared.title, node, "title")
        with self.problems.at(node.place):
            named = (declared.dated_by, declared.own_mark, *declared.own, *declared.named_by)
            for name in filter(None, (*named, *declared.shows.values())):
                self.scope.fact(name)
            for name in declared.by:
                members.scope.fact(name)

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
            common_unit(formula.expression, Node("number", unit=fact.unit_in_sums))
        elif text in self.scope.facts and fact.type == self.scope.facts[text].type == "text":
            formula.leaves = (Node("fact", text),)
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
        rules = [self._rule(rule, node["rules"][i], applies) for i, rule in enumerate(entry.rules)]
        if entry.grid:
            rules = [*self._grid(entry.ruleset, entry.grid, node["grid"]), *rules]
        if len(rules) > limits.RULESET_RULES:
            self.problems.add("rules.too_many_rules", node.place, limit=limits.RULESET_RULES)
        ruleset = Ruleset(entry.ruleset, entry, node.place, self.scope, applies, tuple(rules))
        for name in ruleset.gives:
            if self.scope.facts[name].type == "list" and entry.policy != "collect":
                self.problems.add("rules.list_policy", node.place, name=name)
        for bound in (bound for rule in rules for bound in rule.bounds):
            if entry.policy != "collect" or entry.each:
                self.problems.add("tightening.policy", bound.place, name=bound.fact)
        return ruleset

    def _rule(self, rule: schema.Rule, node: Map, applies: tuple[Condition, ...]) -> Rule:
        for key in TEXTS[1:] if isinstance(self.model, Part) else ():
            if getattr(rule, key):
                self.problems.add("rules.entry_text", place_of(node, key), key=key)
        when, facts = self.conditions(rule.when, node, ("when",)), self.scope.facts
        bounded = [name for name in rule.then if name in facts and facts[name].strictest]
        return Rule(
            rule.id,
            rule.source,
            node.place,
            when=when,
            then=self._then({k: v for k, v in rule.then.items() if k not in bounded}, node, "then"),
            bounds=tuple(self._bound(name, rule, node, applies + when) for name in bounded),
            say=self._text(rule.say, node, "say"),
            warn=self._text(rule.warn, node, "warn"),
            note=self._text(rule.note, node, "note"),
            refuse=self._text(rule.refuse, node, "refuse"),
            if_unknown=self._text(rule.if_unknown, node, "if_unknown"),
            provided=self._text(rule.provided, node, "provided"),
            readings=self.known_readings(rule.readings, node, "readings"),
            detail=rule.detail,
            supersedes=tuple(rule.supersedes),
            outranks=tuple(rule.outranks),
            brief=self._text(rule.brief, node, "brief"),
        )

    def _bound(
        self, name: str, rule: schema.Rule, node: Map, when: tuple[Condition, ...]
    ) -> Formula:
        fact, text = self.scope.facts[name], rule.then[name].strip()
        place = place_of(node, "then", name)
        bound = Formula(name, schema.FormulaCase(value=text), rule.source, place, when)
        with self.problems.at(place):
            if not fact.numeric:
                bound.value = literal(name, fact, text)
                return bound
            self._value(bound, fact, text)
            if fact.range and (value := bound.expression) and value.op in ("number", "parameter"):
                low, high = fact.range
                if not low <= value.number <= high:
                    raise fault("rules.outside", name=name, low=low, high=high, found=value.number)
        return bound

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


def _check_result(name: str, fact: schema.Fact, aggregate: Aggregate, entries: Scope) -> None:
    """An aggregate must give a value of its fact's type and unit."""
    taken = entries.fact(aggregate.take) if aggregate.take else None
    wanted = taken.type if taken else "flag" if aggregate.op == "any" else "number"
    numeric = taken.numeric if taken else wanted == "number"
    if not (fact.numeric if numeric else fact.type == wanted):
        raise fault("rules.wrong_type", name=name, type=fact.type, wanted=wanted)
    given = Node("number", unit=taken.unit_in_sums) if taken else aggregate.value
    if numeric and given:
        common_unit(given, Node("number", unit=fact.unit_in_sums))

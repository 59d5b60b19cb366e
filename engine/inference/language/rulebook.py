"""A whole folder of rules and knowledge, validated and compiled."""

import itertools
import typing
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ...common.errors import AdvisorError, Place, Problem, fault, nearest
from ...common.messages import Text
from ...common.yaml_text import Map, place_of
from . import schema
from .compiler import Compiler
from .expressions import Function, Scope
from .graph import link
from .layers import RULES, Documents
from .literals import literal
from .model import Method, Model, Part
from .parts import declare_parts, link_parts
from .rulesets import Rule, Ruleset
from .tightening import add_tightenings, misplaced
from .validation import Problems, parse_all


@dataclass(eq=False)
class Rulebook:
    """The compiled rules and knowledge, with a `Model` for each kind of item."""

    documents: Documents
    digest: str
    models: dict[str, Model]
    facts: dict[str, schema.Fact]
    parameters: dict[str, schema.Parameter]
    tables: dict[str, schema.Table]
    readings: dict[str, schema.Reading]
    units: dict[str, schema.Unit]
    sources: dict[str, schema.Source]
    clauses: dict[str, Text]
    notices: list[Problem] = field(default_factory=list)  # about a user's folder; none refuses it

    @property
    def every_model(self) -> list[Model]:
        """Those of the kinds, and those of their parts."""
        return [each for model in self.models.values() for each in model.with_parts]

    def is_local(self, ruleset: Ruleset, rule: Rule) -> bool:
        """Whether the user's folder added or changed this rule."""
        paths: list[tuple[str, ...]] = [("rules", rule.id)]
        if cell := rule.cell:
            paths = [("grid", "rows", cell.row), ("grid", "columns", cell.column)]
            paths += [
                ("grid", "marks", cell.mark),
                ("grid", "blocks", cell.block, "cells", cell.row),
            ]
        return any(self.documents.is_local(RULES, ruleset.name, *p) for p in [("applies",), *paths])

    def own_decisions(self, kind: str) -> list[str]:
        """The decisions that the user's folder added."""
        shipped = self.documents.base.get("facts", self.facts)
        return [name for name in self.models[kind].decisions if name not in shipped]

    def choose_readings(self, chosen: Mapping[str, str] | None = None) -> dict[str, str]:
        """The choice for every switchable reading: the user's, else the default."""
        switchable = {name: list(r.choices) for name, r in self.readings.items() if r.choices}
        for name, choice in (chosen or {}).items():
            if name not in switchable:
                hint = nearest(name, switchable)
                raise fault("rules.no_such_reading", name=name, known=[*switchable], hint=hint)
            if choice not in switchable[name]:
                hint = nearest(choice, switchable[name])
                known = switchable[name]
                raise fault("rules.not_choice", name=name, found=choice, known=known, hint=hint)
        return {name: choices[0] for name, choices in switchable.items()} | dict(chosen or {})


def build_rulebook(
    documents: Documents,
    digest: str,
    functions: Mapping[str, Function],
    methods: Mapping[str, Method[Any, Any]],
) -> Rulebook:
    """Raises `AdvisorError` with every fault found, so a broken folder is never half used."""
    problems = Problems()
    section = documents.section
    book = Rulebook(
        documents,
        digest,
        models={},
        facts=parse_all(schema.Fact, section("facts"), problems),
        parameters=parse_all(schema.Parameter, section("parameters"), problems),
        tables=parse_all(schema.Table, section("tables"), problems),
        readings=parse_all(schema.Reading, section("readings"), problems),
        units=parse_all(schema.Unit, section("units"), problems),
        sources=parse_all(schema.Source, section("sources"), problems),
        clauses={
            k: v.says for k, v in parse_all(schema.Clause, section("clauses"), problems).items()
        },
    )
    kinds = parse_all(schema.Kind, section("kinds"), problems)
    rulesets = parse_all(schema.Ruleset, section(RULES), problems)
    catalogues = _catalogues(section("catalogues"), problems)
    if not kinds:
        problems.add("schema.missing", section("kinds").place, key="kinds")
    problems.stop_if_any()
    _check_names(book, problems)
    _check_tables(book, problems)
    _complete_facts(book, list(kinds), catalogues, problems)
    _complete_rulesets(rulesets, list(kinds), section(RULES), problems)
    problems += misplaced(rulesets, book.facts, documents)
    problems.stop_if_any()
    switches = {
        name: schema.Fact(
            label=schema.untranslated(name),
            type="choice",
            choices=r.choices,
            default=next(iter(r.choices)),
        )
        for name, r in book.readings.items()
        if r.choices
    }
    compilers = []
    for kind, entry in kinds.items():
        ours = {name: fact for name, fact in book.facts.items() if kind in fact.kinds}
        facts = {name: fact for name, fact in ours.items() if not fact.each}
        scope = Scope({**facts, **switches}, book.parameters, book.tables, functions)
        model = book.models[kind] = Model(kind, entry, scope, facts, {}, {}, [], catalogues)
        with problems.at(section("kinds"), kind, "parts"):
            declare_parts(model, ours)
        _check_each(model, ours, section("facts"), problems)
        family: dict[str, Compiler] = {}
        for each in model.with_parts:
            family[each.kind] = Compiler(each, family, methods, catalogues, book.readings, problems)
        compilers.append(family[kind])
        own = {name: r for name, r in rulesets.items() if r.kind == kind}
        _check_each(model, own, section(RULES), problems)
        for compiler in family.values():
            _compile(compiler, sorted(own.values(), key=lambda r: r.order), documents)
    _check_rules(book, problems)
    problems.stop_if_any()
    for compiler in compilers:
        link_parts(compiler.model, section("facts").places)
        link(compiler.model, section("facts").places)
        add_tightenings(compiler, section(RULES), section("facts"))
        book.facts |= compiler.model.facts
    return book


def _check_each(
    model: Model, entries: Mapping[str, schema.Fact | schema.Ruleset], section: Map, found: Problems
) -> None:
    for name, entry in entries.items():
        for part in filter(None, [entry.each] if isinstance(entry.each, str) else entry.each):
            if part not in model.parts:
                place, hint = place_of(section, name, "each"), nearest(part, model.parts)
                found.add("rules.no_such_part", place, name=part, known=[*model.parts], hint=hint)


def _compile(compiler: Compiler, rulesets: list[schema.Ruleset], documents: Documents) -> None:
    model, nodes = compiler.model, documents.section(RULES)
    if isinstance(model, Part):
        compiler.part(model, documents.section("kinds")[model.item.kind]["parts"][model.kind])
        _compile_entry_facts(model, compiler, documents.section("facts"))
    else:
        _compile_facts(model, compiler, documents)
    each = model.kind if isinstance(model, Part) else ""
    model.rulesets = [compiler.ruleset(r, nodes[r.ruleset]) for r in rulesets if r.each == each]


def _compile_entry_facts(part: Part, compiler: Compiler, section: Map) -> None:
    """An entry has the formulas of the facts that only parts have. The rest it gives or lacks."""
    for name, fact in part.facts.items():
        holders = fact.each + fact.series
        if fact.formula and part.kind in holders and part.item.parts.keys() >= set(holders):
            cases = range(len(fact.formula))
            part.formulas[name] = [compiler.formula(name, index, section[name]) for index in cases]


def _catalogues(section: Map, problems: Problems) -> dict[str, dict[str, Mapping[str, Any]]]:
    """Named lists of entries with properties, which choice facts may range over."""
    for name, entries in section.items():
        if not isinstance(entries, Map) or not all(isinstance(e, Map) for e in entries.values()):
            problems.add("schema.dict_type", section.places[name], key=name)
    return dict(section)


def _check_names(book: Rulebook, problems: Problems) -> None:
    seen: dict[str, Place] = {}
    for section in map(book.documents.section, ("readings", "parameters", "facts")):
        for name, place in section.places.items():
            if not name.isidentifier():
                problems.add("rules.bad_name", place, name=name)
            if name in seen:
                problems.add("rules.duplicate", place, name=name, first=seen[name])
            seen[name] = place
    cited: list[tuple[str, Mapping[str, Any]]] = [
        ("facts", book.facts),
        ("parameters", book.parameters),
        ("tables", book.tables),
    ]
    for title, entries in cited:
        for name, entry in entries.items():
            for unknown in set(entry.readings) - book.readings.keys():
                place = place_of(book.documents.section(title), name, "readings")
                hint = nearest(unknown, book.readings)
                problems.add("rules.unknown_reading", place, name=unknown, hint=hint)
    for name, reading in book.readings.items():
        for rival in set(reading.rivals) - reading.choices.keys():
            known = list(reading.choices)
            problems.add(
                "rules.not_choice", seen[name], name=name, found=rival, known=known, hint=""
            )


def _check_tables(book: Rulebook, problems: Problems) -> None:
    for name, table in book.tables.items():
        place = book.documents.section("tables").places[name]
        if any(a >= b for a, b in itertools.pairwise(table.x)):
            problems.add("rules.table_order", place, name=name)
        rows = list(table.rows.values()) or [table.y]
        if any(len(row) != len(table.x) for row in rows) or (table.rows and table.y):
            problems.add("rules.table_width", place, name=name, count=len(table.x))
        known = typing.get_args(schema.Lookup)
        reading = book.readings.get(table.lookup_reading)
        for odd in set(reading.choices if reading else ()) - set(known):
            problems.add("rules.not_choice", place, name="lookup", found=odd, known=known, hint="")


def _known_kind(kind: str, kinds: list[str], place: Place, problems: Problems) -> None:
    if kind not in kinds:
        hint = nearest(kind, kinds)
        problems.add("rules.not_choice", place, name="kind", found=kind, known=kinds, hint=hint)


def _complete_facts(
    book: Rulebook, kinds: list[str], catalogues: Mapping[str, Any], problems: Problems
) -> None:
    """Fill in what a declaration may leave out: the first kind, and a catalogue's choices."""
    for name, fact in book.facts.items():
        place = book.documents.section("facts").places[name]
        fact.kinds = fact.kinds or kinds[:1]
        for kind in fact.kinds + [kind for case in fact.formula for kind in case.kinds]:
            _known_kind(kind, kinds, place, problems)
        if fact.catalogue and fact.catalogue not in catalogues:
            hint = nearest(fact.catalogue, catalogues)
            problems.add("rules.unknown_name", place, name=fact.catalogue, hint=hint)
        elif fact.catalogue:
            entries = catalogues[fact.catalogue].items()
            fact.choices = {
                key: entry["label"] if isinstance(entry.get("label"), dict) else {"en": key}
                for key, entry in entries
            }
        elif fact.type == "choice" and not fact.choices:
            problems.add("schema.missing", place, key="choices")
        if fact.strictest and (fact.each or not (fact.numeric or fact.type == "choice")):
            problems.add("rules.idle_key", place, key="strictest")
        if fact.default is not None and fact.each:
            problems.add("rules.idle_key", place, key="default")
        if fact.default is not None and not fact.source:
            problems.add("rules.default_source", place, name=name)
        for low, high in filter(None, (fact.range, fact.usual, fact.spread)):
            if low > high:
                problems.add("rules.range", place, name=name)
        weight = [fact.mix.weight] if fact.mix and fact.mix.by == "mean" else []
        for other in set(fact.alternatives + weight) - book.facts.keys():
            problems.add("rules.unknown_name", place, name=other, hint=nearest(other, book.facts))


def _complete_rulesets(
    rulesets: Mapping[str, schema.Ruleset], kinds: list[str], section: Map, problems: Problems
) -> None:
    for name, entry in rulesets.items():
        entry.kind = entry.kind or kinds[0]
        _known_kind(entry.kind, kinds, place_of(section, name, "kind"), problems)
        if entry.format != schema.FORMAT:
            place = place_of(section, name, "format")
            problems.add("rules.format", place, found=entry.format, known=schema.FORMAT)


def _compile_facts(model: Model, compiler: Compiler, documents: Documents) -> None:
    """A formula case serves the kinds that it names, else the first kind of its fact."""
    section = documents.section("facts")
    for name, fact in model.scope.facts.items():
        if fact.default is not None:
            try:
                value = literal(name, fact, fact.default)
                model.defaults[name] = (str(value),) if fact.type == "list" else value
            except AdvisorError as error:
                with compiler.problems.at(place_of(section, name, "default")):
                    raise error
        formulas = [
            compiler.formula(name, index, section[name])
            for index, case in enumerate(fact.formula)
            if model.kind in (case.kinds or fact.kinds[:1])
        ]
        if formulas:
            model.formulas[name] = formulas
    for name in (*model.entry.headline, *model.entry.blank):
        with compiler.problems.at(documents.section("kinds"), model.kind, "headline"):
            model.scope.fact(name)


def _check_rules(book: Rulebook, problems: Problems) -> None:
    seen: dict[str, Place] = {}
    for model in book.every_model:
        for rule in (rule for ruleset in model.rulesets for rule in ruleset.rules):
            if rule.id in seen:
                problems.add("rules.duplicate", rule.place, name=rule.id, first=seen[rule.id])
            seen[rule.id] = rule.place
            for name in rule.then:
                if name in model.formulas or name not in model.facts:
                    problems.add("rules.two_ways", rule.place, name=name)
    for model in book.models.values():
        for key in ("supersedes", "outranks"):
            _check_named_rules(book, model, key, problems)


def _check_named_rules(book: Rulebook, model: Model, key: str, problems: Problems) -> None:
    """Check the names under a rule's `key`. A shipped rule may name one that the user removed."""
    rules = [(r, rule) for each in model.with_parts for r in each.rulesets for rule in r.rules]
    ids = {rule.id for _, rule in rules}
    for ruleset, rule in rules:
        for name in set(getattr(rule, key)) - ids:
            shipped = book.documents.shipped(RULES, ruleset.name, "rules", rule.id, key)
            if name not in ([shipped] if isinstance(shipped, str) else shipped or ()):
                problems.add("rules.unknown_name", rule.place, name=name, hint=nearest(name, ids))

"""Run the examples that stand beside the rules."""

import math
import operator
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...common.errors import AdvisorError, Place, Problem, fault, nearest
from ...common.messages import Message
from ...common.yaml_text import place_of
from ..evaluation.columns import Column, at, constant
from ..evaluation.sheet import Series, Sheet
from ..language.layers import RULES
from ..language.literals import NONE, Value, literal
from ..language.model import Model
from ..language.rulebook import Rulebook
from ..language.schema import Example

UNKNOWN = "unknown"
NUMBER_TOLERANCE = 0.005


@dataclass
class ExampleRun:
    """`unfired` are the rules that no example fires; a grid counts as one rule."""

    count: int = 0
    failures: list[Problem] = field(default_factory=list)
    unfired: list[tuple[str, Place]] = field(default_factory=list)


def run_examples(book: Rulebook) -> ExampleRun:
    run, fired = ExampleRun(), set[str]()
    for model in book.models.values():
        for ruleset in (r for each in model.with_parts for r in each.rulesets):
            node = book.documents.section(RULES)[ruleset.name]
            shipped = not book.documents.is_local(RULES, ruleset.name)
            for index, example in enumerate(ruleset.entry.examples):
                run.count += 1
                place = place_of(node, "examples", index)
                try:
                    messages = _run(example, model, fired, shipped)
                except AdvisorError as error:
                    messages = [problem.message for problem in error.problems]
                run.failures += [Problem(message, place) for message in messages]
    for ruleset in (r for model in book.every_model for r in model.rulesets):
        cells = [rule for rule in ruleset.rules if rule.cell]
        if cells and not any(rule.id in fired for rule in cells):
            run.unfired.append((ruleset.name, ruleset.place))
        run.unfired += [(r.id, r.place) for r in ruleset.rules if not r.cell and r.id not in fired]
    return run


def _typed(model: Model, name: str, text: str | Sequence[object]) -> Value:
    fact = model.scope.fact(name)
    if fact.type == "list":
        items = [text] if isinstance(text, str) else text
        return tuple(str(literal(name, fact, str(item))) for item in items)
    if not isinstance(text, str):
        raise fault("rules.wrong_type", name=name, type=fact.type, wanted="list")
    return literal(name, fact, text)


def _series(model: Model, name: str, entries: str | Sequence[object]) -> Series:
    rows = [entry for entry in entries if isinstance(entry, dict)]
    if len(rows) < len(entries):
        raise fault("schema.list_type", key=name)
    part, columns = model.parts[name], {}
    for fact in dict.fromkeys(fact for row in rows for fact in row):
        if fact not in part.facts:
            raise fault("rules.unknown_name", name=fact, hint=nearest(fact, part.facts))
        values = (_typed(part, fact, row[fact]) if fact in row else None for row in rows)
        columns[fact] = Column.of(values, part.facts[fact].labels)
    return Series(np.zeros(len(rows), np.int64), columns)


def _sheet(example: Example, model: Model) -> Sheet:
    given, series = {}, {}
    for name, text in example.given.items():
        if name in model.parts and not model.parts[name].is_group:
            series[name] = _series(model, name, text)
        else:
            given[name] = constant(model.scope.fact(name), _typed(model, name, text))
    dated = any(
        model.parts[k].facts[n].type == "date" for k, s in series.items() for n in s.columns
    )
    if dated and model.entry.today not in given:
        raise fault("rules.example_day", name=model.entry.today)
    return Sheet(model, 1, given, series)


def _run(example: Example, model: Model, fired: set[str], shipped: bool) -> list[Message]:
    """A shipped example tests the shipped rules, which a user's tightening does not change."""
    sheet = _sheet(example, model)
    if shipped and model.tightened:
        sheet = sheet.loosened([name for name in model.tightened if name not in example.given])
    sheets = [sheet, *map(sheet.part, model.parts)]
    outcomes = (each.outcome(r) for each in sheets if each.size for r in each.model.rulesets)
    firing = {rule.id for outcome in outcomes for v in outcome.verdicts for rule in v.fired}
    fired |= firing
    known = [rule.id for each in model.with_parts for r in each.rulesets for rule in r.rules]
    for name in set(example.fires + example.silent).difference(known):
        raise fault("rules.unknown_name", name=name, hint=nearest(name, known))
    failures = [Message("check.not_fired", id=name) for name in example.fires if name not in firing]
    failures += [Message("check.fired", id=name) for name in example.silent if name in firing]
    for name, text in example.expect.items():
        holder = next((each for each in sheets if name in each.model.facts), sheet)
        holder.model.scope.fact(name)
        texts: Sequence[str | list[str]] = [text]
        if holder is not sheet and isinstance(text, list):
            texts = text
        found = [_found(holder, name, row) for row in range(holder.size)]
        wanted = [t if t in (NONE, UNKNOWN) else _typed(holder.model, name, t) for t in texts]
        agrees = operator.eq if holder.model.scope.facts[name].type == "date" else _agrees
        if len(found) != len(wanted) or not all(map(agrees, found, wanted)):
            words = {True: Message("common.yes"), False: Message("common.no")}
            shown = [words[each] if isinstance(each, bool) else each for each in found]
            failures.append(Message("check.expected", name=name, wanted=text, found=shown or NONE))
    return failures


def _found(sheet: Sheet, name: str, row: int) -> object:
    if (value := sheet.value(name, row)) is not None:
        return value
    return NONE if at(sheet.column(name).void, row) else UNKNOWN


def _agrees(found: object, wanted: object) -> bool:
    if isinstance(found, float) and isinstance(wanted, float):
        return math.isclose(found, wanted, rel_tol=NUMBER_TOLERANCE)
    return found == wanted

"""Run the examples that stand beside the rules."""

import math
from dataclasses import dataclass, field

from ...common.errors import AdvisorError, Place, Problem, fault, nearest
from ...common.messages import Message
from ...common.yaml_text import place_of
from ..evaluation.sheet import Sheet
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
        for ruleset in model.rulesets:
            node = book.documents.section(RULES)[ruleset.name]
            for index, example in enumerate(ruleset.entry.examples):
                run.count += 1
                place = place_of(node, "examples", index)
                try:
                    messages = _run(example, model, fired)
                except AdvisorError as error:
                    messages = [problem.message for problem in error.problems]
                run.failures += [Problem(message, place) for message in messages]
    for ruleset in (r for model in book.models.values() for r in model.rulesets):
        cells = [rule for rule in ruleset.rules if rule.cell]
        if cells and not any(rule.id in fired for rule in cells):
            run.unfired.append((ruleset.name, ruleset.place))
        run.unfired += [(r.id, r.place) for r in ruleset.rules if not r.cell and r.id not in fired]
    return run


def _typed(model: Model, name: str, text: str | list[str]) -> Value:
    fact = model.scope.fact(name)
    if fact.type == "list":
        items = [text] if isinstance(text, str) else text
        return tuple(str(literal(name, fact, item)) for item in items)
    if not isinstance(text, str):
        raise fault("rules.wrong_type", name=name, type=fact.type, wanted="list")
    return literal(name, fact, text)


def _run(example: Example, model: Model, fired: set[str]) -> list[Message]:
    sheet = Sheet.of(model, {name: _typed(model, name, v) for name, v in example.given.items()})
    firing = {rule.id for r in model.rulesets for rule in sheet.outcome(r).verdict(0).fired}
    fired |= firing
    known = [rule.id for ruleset in model.rulesets for rule in ruleset.rules]
    for name in set(example.fires + example.silent).difference(known):
        raise fault("rules.unknown_name", name=name, hint=nearest(name, known))
    failures = [Message("check.not_fired", id=name) for name in example.fires if name not in firing]
    failures += [Message("check.fired", id=name) for name in example.silent if name in firing]
    for name, text in example.expect.items():
        model.scope.fact(name)
        column = sheet.column(name)
        found = column.value(0)
        if found is None:
            found = NONE if column.void[0] else UNKNOWN
        wanted = text if text in (NONE, UNKNOWN) else _typed(model, name, text)
        if isinstance(found, float) and isinstance(wanted, float):
            if math.isclose(found, wanted, rel_tol=NUMBER_TOLERANCE):
                continue
        elif found == wanted:
            continue
        shown = (
            Message("common.yes" if found else "common.no") if isinstance(found, bool) else found
        )
        failures.append(Message("check.expected", name=name, wanted=text, found=shown))
    return failures

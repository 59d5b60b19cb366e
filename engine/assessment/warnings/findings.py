"""Warnings over whole columns. Each knows its rows; its words are made only when asked for."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...common.messages import Text
from ...inference.evaluation.columns import EVERYWHERE, NOWHERE, Array, shrink
from ...inference.evaluation.dependencies import awaited, used
from ...inference.evaluation.sheet import Sheet
from ...inference.evaluation.truth import UNKNOWN
from ...inference.explanation.wording import Wording
from ...inference.language.conditions import Condition
from ...inference.language.rulesets import Ruleset
from ...inputs.notation.units import units_of

Texts = Callable[[Wording, Array], list[str]]


@dataclass(frozen=True)
class Finding:
    """`matters` gives the rows where it could change the action; in the others it is a detail."""

    code: str
    rows: Array
    texts: Texts
    matters: Callable[[], Array] = lambda: EVERYWHERE

    def text(self, wording: Wording, row: int) -> str:
        return self.texts(wording, np.array([row]))[0]


def each_row(text: Callable[..., str], *arguments: object) -> Texts:
    """For a rare warning, which is worded row by row."""
    return lambda wording, rows: [text(*arguments, wording, row) for row in rows.tolist()]


def never() -> Array:
    return NOWHERE


def rule_warnings(sheet: Sheet, rulesets: Iterable[Ruleset]) -> Iterator[Finding]:
    for ruleset in rulesets:
        outcome = sheet.outcome(ruleset)
        for rule in ruleset.rules:
            if rule.warn:
                fields = rule.id, outcome.fires(rule), partial(_rule_texts, sheet, rule.warn)
                yield Finding(*fields, never) if rule.detail else Finding(*fields)
        faulty = outcome.where(lambda verdict: verdict.gap or verdict.clash)
        yield Finding("rule-fault", faulty, each_row(_fault_text, sheet, ruleset))


def _rule_texts(sheet: Sheet, text: Text, wording: Wording, rows: Array) -> list[str]:
    return wording.texts(text, sheet, rows)


def _fault_text(sheet: Sheet, ruleset: Ruleset, wording: Wording, row: int) -> str:
    clash = [rule.id for rule in sheet.outcome(ruleset).verdict(row).clash]
    return wording.say("warnings.clash" if clash else "warnings.gap", name=ruleset.name, ids=clash)


def unusual_values(sheet: Sheet) -> Iterator[Finding]:
    """A usual range is that of the fact's first kind, and of a gathering line."""
    foreign = NOWHERE
    if "standard_scope" in sheet.model.facts:
        foreign = sheet.column("standard_scope").holds("other_service")
    for name, column in sheet.given.items():
        fact = sheet.model.scope.facts[name]
        if fact.usual and fact.kinds[0] == sheet.model.kind:
            rows = shrink(
                ((column.data < fact.usual[0]) | (column.data > fact.usual[1])) & ~foreign
            )
            yield Finding("unusual-value", rows, each_row(_unusual_text, sheet, name))


def _unusual_text(sheet: Sheet, name: str, wording: Wording, row: int) -> str:
    fact = sheet.model.facts[name]
    low, high = fact.usual or (0, 0)
    return wording.say(
        "warnings.unusual",
        name=wording.named(name),
        value=wording.fact(sheet, name, row),
        low=wording.value(sheet.model, name, low, 6, True, (sheet, row)),
        high=wording.value(sheet.model, name, high, 6, False, (sheet, row)),
        hint=units_of(wording.book).likely_slip(fact, sheet.value(name, row)),
    )


def failed_arithmetic(sheet: Sheet, needed: Mapping[str, Array]) -> Iterator[Finding]:
    """Known values that gave no number, in what is needed and in all that the user wrote."""
    model, goals = sheet.model, dict[str, Array]()
    for name in model.own & model.formulas.keys():
        goals[name] = sheet.column(name).unknown
        for formula, rows in sheet.working(name).possible.items():
            yield from _failed_conditions(sheet, formula.when, rows)
    for ruleset in model.rulesets if model.own else ():
        own = [rule for rule in ruleset.rules if rule.id in model.own]
        if not own:
            continue
        yield from _failed_conditions(sheet, ruleset.applies, EVERYWHERE)
        for rule in own:
            yield from _failed_conditions(sheet, rule.when, sheet.outcome(ruleset).waits(rule))
        for name, rows in awaited(sheet, ruleset, own.__contains__).items():
            goals[name] = goals.get(name, NOWHERE) | rows
    behind = used(sheet, goals) if goals else {}
    for name in model.facts:
        if name in needed or name in behind:
            rows = needed.get(name, NOWHERE) | behind.get(name, NOWHERE)
            rows = shrink(sheet.working(name).failed & rows)
            yield Finding("no-value", rows, each_row(_failed_text, name))


def _failed_conditions(sheet: Sheet, when: Iterable[Condition], rows: Array) -> Iterator[Finding]:
    for condition in when if rows is not NOWHERE else ():
        failed = rows & (sheet.truth(condition) == UNKNOWN)
        for leaf in condition.leaves:
            failed = failed & sheet.read(leaf).known
        yield Finding("no-value", shrink(failed), each_row(_untestable_text, condition))


def _failed_text(name: str, wording: Wording, row: int) -> str:
    return wording.say("warnings.no_value", name=wording.named(name))


def _untestable_text(condition: Condition, wording: Wording, row: int) -> str:
    return wording.say("rules.untestable", text=condition.text)

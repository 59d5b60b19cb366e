"""Warnings over whole columns. Each knows its rows; its words are made only when asked for."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...common.messages import Text, pick
from ...inference.evaluation.arithmetic import evaluate
from ...inference.evaluation.columns import EVERYWHERE, NOWHERE, Array, at, shrink
from ...inference.evaluation.dependencies import awaited, used
from ...inference.evaluation.lookup import past_end
from ...inference.evaluation.sheet import Sheet
from ...inference.evaluation.truth import UNKNOWN
from ...inference.explanation.phrasing import number_at
from ...inference.explanation.wording import Wording
from ...inference.language.conditions import Condition
from ...inference.language.expressions import Node
from ...inference.language.rulesets import Ruleset
from ...inputs.notation.units import units_of


@dataclass(frozen=True)
class Finding:
    code: str
    rows: Array
    text: Callable[[Wording, int], str]
    detail: bool = False


def rule_warnings(sheet: Sheet, rulesets: Iterable[Ruleset]) -> Iterator[Finding]:
    for ruleset in rulesets:
        outcome = sheet.outcome(ruleset)
        for rule in ruleset.rules:
            if rule.warn:
                yield Finding(
                    rule.id, outcome.fires(rule), partial(_rule_text, sheet, rule.warn), rule.detail
                )
        faulty = outcome.where(lambda verdict: verdict.gap or verdict.clash)
        yield Finding("rule-fault", faulty, partial(_fault_text, sheet, ruleset))


def _rule_text(sheet: Sheet, text: Text, wording: Wording, row: int) -> str:
    return wording.text(text, sheet, row)


def _fault_text(sheet: Sheet, ruleset: Ruleset, wording: Wording, row: int) -> str:
    clash = [rule.id for rule in sheet.outcome(ruleset).verdict(row).clash]
    return wording.say("warnings.clash" if clash else "warnings.gap", name=ruleset.name, ids=clash)


def unusual_values(sheet: Sheet) -> Iterator[Finding]:
    """A usual range is that of the fact's first kind."""
    for name, column in sheet.given.items():
        fact = sheet.model.scope.facts[name]
        if fact.usual and fact.kinds[0] == sheet.model.kind:
            rows = shrink((column.data < fact.usual[0]) | (column.data > fact.usual[1]))
            yield Finding("unusual-value", rows, partial(_unusual_text, sheet, name))


def _unusual_text(sheet: Sheet, name: str, wording: Wording, row: int) -> str:
    fact = sheet.model.facts[name]
    low, high = fact.usual or (0, 0)
    return wording.say(
        "warnings.unusual",
        name=wording.named(name),
        value=wording.fact(sheet, name, row),
        low=low,
        high=wording.with_unit(wording.number(high, 6), fact.unit),
        hint=units_of(wording.book).likely_slip(fact, sheet.value(name, row)),
    )


def stretched_formulas(sheet: Sheet, used: Mapping[str, Array]) -> Iterator[Finding]:
    """Look-ups past a table's end, and formulas that gave no number, among the facts used."""
    ends: list[tuple[Node, Array]] = []
    yield from failed_arithmetic(sheet, used)
    for name in filter(used.__contains__, sheet.model.facts):
        working = sheet.working(name)
        for formula, active in working.active.items():
            rows = shrink(active & used[name])
            nodes = formula.expression.walk() if formula.expression and rows is not NOWHERE else ()
            for node in nodes:
                if node.op == "lookup":
                    scope = sheet.model.scope
                    x = evaluate(node.operands[0], scope, lambda leaf: sheet.read(leaf).data)
                    ends.append((node, shrink(rows & past_end(scope.tables[node.name], x))))
    rows = shrink(np.logical_or.reduce(np.broadcast_arrays(NOWHERE, *(mask for _, mask in ends))))
    yield Finding("table-end", rows, partial(_ends_text, sheet, ends))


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
            yield Finding("no-value", rows, partial(_failed_text, name))


def _failed_conditions(sheet: Sheet, when: Iterable[Condition], rows: Array) -> Iterator[Finding]:
    for condition in when if rows is not NOWHERE else ():
        failed = rows & (sheet.truth(condition) == UNKNOWN)
        for leaf in condition.leaves:
            failed = failed & sheet.read(leaf).known
        yield Finding("no-value", shrink(failed), partial(_untestable_text, condition))


def _failed_text(name: str, wording: Wording, row: int) -> str:
    return wording.say("warnings.no_value", name=wording.named(name))


def _untestable_text(condition: Condition, wording: Wording, row: int) -> str:
    return wording.say("rules.untestable", text=condition.text)


def _ends_text(sheet: Sheet, ends: list[tuple[Node, Array]], wording: Wording, row: int) -> str:
    parts = []
    for node in (node for node, rows in ends if at(rows, row)):
        table, x = sheet.model.scope.tables[node.name], number_at(node.operands[0], sheet, row)
        if x is not None:
            edge = table.x[0] if x < table.x[0] else table.x[-1]
            parts.append(
                wording.say(
                    "warnings.under" if x < edge else "warnings.over",
                    title=pick(table.title, wording.lang),
                    value=wording.number(x, apart_from=[edge]),
                    edge=wording.with_unit(wording.number(edge, 6), table.unit),
                )
            )
    return wording.say("warnings.table_end", parts="; ".join(dict.fromkeys(parts)))

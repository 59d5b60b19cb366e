"""Walk the graph backwards from some facts: what they used, and what they still lack."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from .columns import EVERYWHERE, NOWHERE, Array, shrink
from .conditions import FALSE, UNKNOWN, Condition
from .deciding import Verdict
from .rulesets import Rule, Ruleset
from .sheet import Sheet


def lacking(sheet: Sheet, goals: Iterable[str] | Mapping[str, Array]) -> dict[str, Array]:
    """The inputs that could still settle the goals, each with its rows, in declared order."""
    reached = _Walk(sheet, only_unknown=True).run(goals)
    wanted = {name: shrink(rows & sheet.working(name).wanted) for name, rows in reached.items()}
    return {n: wanted[n] for n in sheet.model.facts if wanted.get(n, NOWHERE) is not NOWHERE}


def unsettled(sheet: Sheet, goals: Iterable[str] | Mapping[str, Array]) -> dict[str, Array]:
    """Every unknown fact that the goals wait on, computed ones too, each with its rows."""
    return _Walk(sheet, only_unknown=True).run(goals)


def used(sheet: Sheet, goals: Iterable[str] | Mapping[str, Array]) -> dict[str, Array]:
    """The facts that the goals rest on, each with its rows."""
    return _Walk(sheet, only_unknown=False).run(goals)


def deciding_rules(verdict: Verdict, name: str) -> Sequence[Rule]:
    """The rules behind a fact's value or, while it has none, those that may give it one."""
    fired = [rule for rule in verdict.fired if name in rule.then]
    if name not in verdict.values:
        return [rule for rule in verdict.open if name in rule.then] or verdict.open
    return fired or verdict.fired or verdict.open


class _Walk:
    def __init__(self, sheet: Sheet, only_unknown: bool) -> None:
        self.sheet = sheet
        self.only_unknown = only_unknown
        self.reached: dict[str, Array] = {}

    def run(self, goals: Iterable[str] | Mapping[str, Array]) -> dict[str, Array]:
        for name in goals:
            self.visit(name, goals[name] if isinstance(goals, Mapping) else EVERYWHERE)
        for name in reversed(self.sheet.model.order):
            if name not in self.reached:
                continue
            rows = shrink(self.reached[name] & ~self.sheet.given_column(name).known)
            if rows is not NOWHERE:
                self.formulas(name, rows)
                for ruleset in self.sheet.model.deciders.get(name, ()):
                    self.ruleset(ruleset, name, rows)
        return self.reached

    def visit(self, name: str, rows: Array) -> None:
        if self.only_unknown:
            unknown = self.sheet.column(name).unknown
            if unknown is NOWHERE:
                return
            rows = rows & unknown
        if rows.any():
            self.reached[name] = shrink(self.reached.get(name, NOWHERE) | rows)

    def condition(self, condition: Condition, rows: Array) -> None:
        if self.only_unknown:
            rows = rows & (self.sheet.truth(condition) == UNKNOWN)
        if rows.any():
            for test in condition.tests:
                if not test.on_presence:
                    for leaf in test.leaves:
                        self.visit(leaf.name, rows)

    def formulas(self, fact: str, rows: Array) -> None:
        for formula, possible in self.sheet.working(fact).possible.items():
            here = shrink(rows & possible)
            if here is not NOWHERE:
                for condition in formula.when:
                    self.condition(condition, here)
                for name in formula.needs:
                    self.visit(name, here)

    def ruleset(self, ruleset: Ruleset, name: str, rows: Array) -> None:
        outcome = self.sheet.outcome(ruleset)
        by_condition: dict[Condition, list[int]] = {}
        for index, verdict in enumerate(outcome.verdicts):
            if verdict.applies != FALSE and not (self.only_unknown and name in verdict.values):
                rules = deciding_rules(verdict, name)
                if ruleset.policy == "first" and name not in verdict.values:
                    rules = verdict.open
                for condition in {*ruleset.applies, *(c for rule in rules for c in rule.when)}:
                    by_condition.setdefault(condition, []).append(index)
        for condition, indexes in by_condition.items():
            chosen = np.zeros(len(outcome.verdicts), bool)
            chosen[indexes] = True
            self.condition(condition, rows if chosen.all() else rows & chosen[outcome.group])

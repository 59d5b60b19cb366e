"""Walk the graph backwards from some facts: what they used, and what they still lack."""

from collections.abc import Callable, Container, Iterable, Mapping, Sequence

import numpy as np

from ..language.aggregates import Aggregate
from ..language.conditions import Condition
from ..language.model import Formula
from ..language.rulesets import Rule, Ruleset
from .columns import EVERYWHERE, NOWHERE, Array, shrink
from .sheet import PartSheet, Sheet
from .truth import FALSE, UNKNOWN
from .verdicts import Verdict

Goals = Iterable[str] | Mapping[str, Array]  # facts, in every row or each in some


def lacking(sheet: Sheet, goals: Goals, hopeless: Container[str] = ()) -> dict[str, Array]:
    """The inputs that could still settle the goals, each with its rows, in declared order.

    The walk does not pass through the `hopeless` facts.
    """
    reached = _Walk(sheet, True, hopeless).run(goals)
    wanted = {name: shrink(rows & sheet.working(name).wanted) for name, rows in reached.items()}
    for name, rows in reached.items():
        for typical, doubted in sheet.working(name).doubts.items():
            wanted[typical] = shrink(wanted.get(typical, NOWHERE) | (rows & doubted))
    return {n: wanted[n] for n in sheet.model.facts if wanted.get(n, NOWHERE) is not NOWHERE}


def unsettled(sheet: Sheet, goals: Goals) -> dict[str, Array]:
    """Every unknown fact that the goals wait on, computed ones too, each with its rows."""
    return _Walk(sheet, only_unknown=True).run(goals)


def used(sheet: Sheet, goals: Goals, hopeless: Container[str] = ()) -> dict[str, Array]:
    """The facts that the goals rest on, each with its rows."""
    return _Walk(sheet, False, hopeless).run(goals)


def awaited(sheet: Sheet, ruleset: Ruleset, wanted: Callable[[Rule], object]) -> dict[str, Array]:
    """The unknown facts that the wanted rules of a ruleset wait on, each with its rows."""
    walk = _Walk(sheet, only_unknown=True)
    walk.rules(ruleset, lambda verdict: [*filter(wanted, verdict.open)], EVERYWHERE)
    return walk.reached


def deciding_rules(verdict: Verdict, name: str) -> Sequence[Rule]:
    """The rules behind a fact's value or, while it has none, those that may give it one."""
    fired = [rule for rule in verdict.fired if name in rule.then]
    if name not in verdict.values:
        return [rule for rule in verdict.open if name in rule.then] or verdict.open
    return fired or verdict.fired or verdict.open


def _marked(index: Array, rows: Array, size: int) -> Array:
    """A mask of `size`, true where `index` points from the rows in which `rows` holds."""
    return np.bincount(index[np.broadcast_to(rows, len(index))], minlength=size) > 0


class _Walk:
    """A walk from some goals back to their inputs, noting in which rows each fact is reached."""

    def __init__(self, sheet: Sheet, only_unknown: bool, hopeless: Container[str] = ()) -> None:
        self.hopeless = hopeless
        self.sheet = sheet
        self.only_unknown = only_unknown
        self.reached: dict[str, Array] = {}

    def run(self, goals: Goals) -> dict[str, Array]:
        for name in goals:
            self.visit(name, goals[name] if isinstance(goals, Mapping) else EVERYWHERE)
        for name in reversed(self.sheet.model.order):
            if name not in self.reached or name not in self.sheet.model.facts:
                continue
            rows = shrink(self.reached[name] & ~self.sheet.given_in_force(name).known)
            if rows is not NOWHERE:
                self.formulas(name, rows)
                for ruleset in self.sheet.model.deciders.get(name, ()):
                    self.ruleset(ruleset, name, rows)
        return self.reached

    def visit(self, name: str, rows: Array) -> None:
        if name in self.hopeless:
            return
        if self.only_unknown:
            unknown = self.sheet.column(name).unknown
            if unknown is NOWHERE:
                return
            rows = rows & unknown
        if rows.any():
            self.reached[name] = shrink(self.reached.get(name, NOWHERE) | rows)

    def aggregate(self, formula: Formula, aggregate: Aggregate, rows: Array) -> None:
        """Visit the item's facts behind an aggregate, in the rows that have entries."""
        entries = self.sheet.part(aggregate.over)
        if not entries.size:
            return
        if not self.only_unknown:
            rows = rows & (np.bincount(entries.owner, minlength=self.sheet.size) > 0)
            for name in formula.needs:
                self.visit(name, rows & self.sheet.column(name).known)
            return
        owners = _marked(self.sheet.owner, rows, entries.item.size)
        chosen = owners[entries.owner] & (entries.all_hold(aggregate.where) != FALSE)
        inner = _Walk(entries, True, self.hopeless)
        for leaf in aggregate.of_entries:
            inner.visit(leaf.name, chosen)
        for name, items in inner.in_item(entries).items():
            self.visit(name, items[self.sheet.owner])
        for leaf in aggregate.of_asker:
            self.visit(leaf.name, rows)

    def in_item(self, entries: PartSheet) -> dict[str, Array]:
        """Finish a walk among entries: the item's facts that it reached, by the item's rows."""
        found: dict[str, Array] = {}
        for name, rows in self.run(()).items():
            if name not in entries.model.facts:
                sheet, index = entries.holder(name)
                reached = {name: _marked(index, rows & (index >= 0), sheet.size)}
                if isinstance(sheet, PartSheet):
                    group = _Walk(sheet, True, self.hopeless)
                    group.visit(name, reached[name])
                    reached = group.in_item(sheet)
                found |= {n: found.get(n, NOWHERE) | items for n, items in reached.items()}
        return found

    def condition(self, condition: Condition, rows: Array) -> None:
        if self.only_unknown:
            rows = rows & (self.sheet.truth(condition) == UNKNOWN)
        if rows.any():
            for test in condition.tests:
                if not test.on_presence:
                    for leaf in test.leaves:
                        self.visit(leaf.name, rows)

    def formulas(self, fact: str, rows: Array) -> None:
        working = self.sheet.working(fact)
        for formula, possible in working.possible.items():
            here = shrink(rows & possible)
            # A case that failed still helped to choose the one used, up to its first false guard.
            tried = here if self.only_unknown else rows
            for condition in formula.when:
                if tried is not NOWHERE:
                    self.condition(condition, tried)
                    tried = shrink(tried & (self.sheet.truth(condition) != FALSE))
            if here is not NOWHERE and formula.aggregate:
                self.aggregate(formula, formula.aggregate, here)
            elif here is not NOWHERE:
                for name in formula.needs:
                    self.visit(name, here)
                for name in () if self.only_unknown else formula.entry.options.get("optional", ()):
                    self.visit(name, here & self.sheet.column(name).known)
                if self.only_unknown and formula.method and formula.method.lacks:
                    for name, lacked in formula.method.lacks(self.sheet, formula).items():
                        self.visit(name, here & lacked)
            rows = shrink(rows & ~working.active[formula])

    def ruleset(self, ruleset: Ruleset, name: str, rows: Array) -> None:
        def behind(verdict: Verdict) -> Sequence[Rule]:
            if name in verdict.values and self.only_unknown:
                return ()
            if ruleset.policy != "first":
                return deciding_rules(verdict, name)
            if verdict.fired and not self.only_unknown:
                return ruleset.rules[: ruleset.rules.index(verdict.fired[0]) + 1]
            return verdict.open

        self.rules(ruleset, behind, rows)

    def rules(
        self, ruleset: Ruleset, chosen: Callable[[Verdict], Sequence[Rule]], rows: Array
    ) -> None:
        outcome = self.sheet.outcome(ruleset)
        by_condition: dict[Condition, list[int]] = {}
        for index, verdict in enumerate(outcome.verdicts):
            if rules := chosen(verdict):
                for condition in {*ruleset.applies, *(c for rule in rules for c in rule.when)}:
                    by_condition.setdefault(condition, []).append(index)
        for condition, indexes in by_condition.items():
            picked = np.zeros(len(outcome.verdicts), bool)
            picked[indexes] = True
            self.condition(condition, rows if picked.all() else rows & picked[outcome.group])

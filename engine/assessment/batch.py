"""Some rows of one kind, assessed together. One row and a million go through this same class."""

import datetime
import operator
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from ..common.lazy import lazy
from ..inference.evaluation.columns import NOWHERE, Array, Column, at, shrink
from ..inference.evaluation.dependencies import awaited, lacking, used
from ..inference.evaluation.sheet import Sheet
from ..inference.evaluation.truth import TRUE
from ..inference.explanation.wording import Wording
from ..inference.language.rulebook import Rulebook
from ..inference.language.rulesets import Rule, Ruleset
from ..inference.language.schema import Fact
from .results import Assumption, FactValue, Notice, Recommendation, Result
from .treatments import treatments
from .warnings.findings import Finding, rule_warnings, stretched_formulas, unusual_values
from .warnings.margins import borderline
from .warnings.rival_readings import rival_findings


def reported(fact: Fact, value: Any) -> FactValue:
    """A value as results carry it."""
    if fact.type == "integer" and value is not None and value == int(value):
        return int(value)
    if fact.type == "date" and value is not None:
        return datetime.date.fromordinal(int(value)).isoformat()
    return list(value) if isinstance(value, tuple) else value


class Batch:
    def __init__(self, book: Rulebook, sheet: Sheet, ids: Sequence[str]) -> None:
        self.book = book
        self.sheet = sheet
        self.ids = ids
        self.model = sheet.model

    @lazy
    def columns(self) -> dict[str, Column]:
        """The facts that results show, where any row has them."""
        found = {}
        for name, fact in self.model.facts.items():
            if not fact.series:
                column = self.sheet.given_column(name) if fact.internal else self.sheet.column(name)
                if column.known is not NOWHERE or (fact.nullable and column.void.any()):
                    found[name] = column
        return found

    @lazy
    def used(self) -> dict[str, Array]:
        """What the shown facts and the decisions rest on; a default counts where it is read."""
        goals = {
            n: shrink(c.known & ~self.sheet.working(n).assumed) for n, c in self.columns.items()
        }
        for name in self.model.decisions:
            goals[name] = ~self.sheet.column(name).void
        return used(self.sheet, goals)

    @lazy
    def assumed(self) -> dict[str, Array]:
        found = {
            name: shrink(self.used[name] & self.sheet.working(name).assumed)
            for name in self.model.facts
            if name in self.used and name in self.model.defaults
        }
        return {name: rows for name, rows in found.items() if rows is not NOWHERE}

    @lazy
    def lacking(self) -> dict[str, tuple[Array, dict[str, Array]]]:
        """For each open decision, and each open rule of the user's own: its rows and its inputs."""
        found = {}
        for name in self.model.decisions:
            if (rows := self.sheet.column(name).unknown) is not NOWHERE:
                found[name] = rows, lacking(self.sheet, [name])
        for ruleset in self.model.rulesets if self.book.documents.base else ():
            for rule in ruleset.rules:
                if not rule.then and not rule.provided and self.book.is_local(ruleset, rule):
                    rows = self.sheet.outcome(ruleset).waits(rule)
                    if rows is not NOWHERE:
                        goals = awaited(self.sheet, ruleset, partial(operator.is_, rule))
                        found[rule.id] = rows, lacking(self.sheet, goals)
        return found

    @lazy
    def missing(self) -> dict[str, Array]:
        joined: dict[str, Array] = {}
        for _, inputs in self.lacking.values():
            for name, rows in inputs.items():
                joined[name] = joined.get(name, NOWHERE) | rows
        return {name: joined[name] for name in self.model.facts if name in joined}

    @lazy
    def findings(self) -> list[Finding]:
        found = [
            *unusual_values(self.sheet),
            *rule_warnings(self.sheet, self.model.rulesets),
            *rival_findings(self.sheet, self.book.readings),
            borderline(self.sheet),
            *stretched_formulas(self.sheet, self.used),
        ]
        return [finding for finding in found if finding.rows.any()]

    @lazy
    def advising(self) -> list[Ruleset]:
        return [
            ruleset
            for ruleset in self.model.rulesets
            if any(rule.say or rule.if_unknown or rule.provided for rule in ruleset.rules)
        ]

    def facts(self, row: int) -> dict[str, Any]:
        found, facts = {}, self.model.facts
        for name, column in self.columns.items():
            if (value := column.value(row)) is not None:
                found[name] = (
                    value if facts[name].type == "number" else reported(facts[name], value)
                )
            elif facts[name].nullable and at(column.void, row):
                found[name] = None
        return found

    def recommendations(
        self, row: int, wording: Wording, rulesets: Sequence[Ruleset] | None = None
    ) -> list[Recommendation]:
        chosen = self.advising if rulesets is None else rulesets
        return [found for ruleset in chosen for found in self._advice(ruleset, row, wording)]

    def _advice(self, ruleset: Ruleset, row: int, wording: Wording) -> Iterator[Recommendation]:
        verdict = self.sheet.outcome(ruleset).verdict(row)
        if verdict.applies != TRUE or not (verdict.fired or verdict.open):
            return
        texts = [(rule, rule.say) for rule in verdict.fired if not self._overruled(rule, row)]
        waiting = verdict.open if ruleset.policy == "collect" or not verdict.fired else ()
        for rule, text in texts + [(rule, rule.if_unknown) for rule in waiting]:
            if text and (said := wording.text(text, self.sheet, row)):
                yield Recommendation(rule.id, rule.source, said, rule.detail)
        provisos = {rule: rule.provided for rule in waiting if rule.provided}
        if provisos:
            parts = "; ".join(wording.text(text, self.sheet, row) for text in provisos.values())
            first = next(iter(provisos))
            yield Recommendation(
                first.id, first.source, wording.say("warnings.provided", provisos=parts)
            )

    def _overruled(self, rule: Rule, row: int) -> bool:
        """Advice is withheld when what the rule concludes is given otherwise, or is in doubt."""
        return any(
            self.sheet.value(name, row) != value
            if self.sheet.is_given(name, row)
            else any(at(rows, row) for rows in self.sheet.working(name).doubts.values())
            for name, value in rule.then.items()
        )

    def warnings(self, row: int, wording: Wording) -> list[Notice]:
        return [
            Notice(f.code, f.text(wording, row), f.detail) for f in self.findings if at(f.rows, row)
        ]

    def result(self, row: int, wording: Wording) -> Result:
        facts = self.model.facts
        return Result(
            self.model.kind,
            self.ids[row],
            self.facts(row),
            self.recommendations(row, wording),
            [name for name, rows in self.missing.items() if at(rows, row)],
            self.warnings(row, wording),
            {
                decision: [name for name, lacked in inputs.items() if at(lacked, row)]
                for decision, (rows, inputs) in self.lacking.items()
                if at(rows, row)
            },
            [
                Assumption(
                    name, reported(facts[name], self.sheet.value(name, row)), facts[name].source
                )
                for name, rows in self.assumed.items()
                if at(rows, row)
            ],
            treatments(self.sheet, row, wording),
        )

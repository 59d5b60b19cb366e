"""Some rows of one kind, assessed together. One row and a million go through this same class."""

import operator
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..inference.evaluation.columns import (
    EVERYWHERE,
    NOWHERE,
    Array,
    Column,
    at,
    both,
    either,
    group_rows,
    rows_of,
    shrink,
    without,
)
from ..inference.evaluation.dependencies import awaited, lacking, used
from ..inference.evaluation.sheet import Sheet
from ..inference.explanation.wording import Wording
from ..inference.language.rulebook import Rulebook
from ..inference.language.rulesets import Ruleset
from ..rulebook.work_order import advice_order_of, rank
from .advice import AdvisingRule, Made, RowTexts, advising_rules, by_row, places_of
from .listed_parts import listed
from .overrides import from_file, overrides_in_force
from .results import (
    ACTION,
    URGENCY,
    Assumption,
    Notice,
    OverriddenResult,
    Recommendation,
    Result,
    values_of,
)
from .results import reported as reported
from .treatments import Option, treatments
from .warnings.findings import Finding, failed_arithmetic, rule_warnings, unusual_values
from .warnings.margins import borderline
from .warnings.rival_readings import rival_findings
from .warnings.table_ends import table_ends

Gaps = tuple[list[str], dict[str, list[str]], list[Assumption]]


class Batch:
    def __init__(self, book: Rulebook, sheet: Sheet, ids: Sequence[str]) -> None:
        self.book = book
        self.sheet = sheet
        self.ids = ids
        self.model = sheet.model

    @cached_property
    def columns(self) -> dict[str, Column]:
        """The facts that results show, where any row has them."""
        found = {}
        for name, fact in self.model.facts.items():
            if not fact.series and not from_file(self.model, name):
                column = self.sheet.given_column(name) if fact.internal else self.sheet.column(name)
                if column.known is not NOWHERE or (fact.nullable and column.void.any()):
                    found[name] = column
        return found

    @cached_property
    def used(self) -> dict[str, Array]:
        """For each fact, the rows in which a shown fact or a decision depends on it."""
        goals = {
            n: shrink(c.known & ~self.sheet.working(n).assumed) for n, c in self.columns.items()
        }
        for name in self.model.decisions:
            goals[name] = ~self.sheet.column(name).void
        return used(self.sheet, goals)

    @cached_property
    def assumed(self) -> dict[str, Array]:
        found = {
            name: shrink(self.used[name] & self.sheet.working(name).assumed)
            for name in self.model.facts
            if name in self.used and name in self.model.defaults
        }
        return {name: rows for name, rows in found.items() if rows is not NOWHERE}

    @cached_property
    def lacking(self) -> dict[str, tuple[Array, dict[str, Array]]]:
        """For each undecided decision or user's rule: its rows, and the inputs that they lack."""
        found = {}
        for name in self.model.decisions:
            if (rows := self.sheet.column(name).unknown) is not NOWHERE:
                found[name] = rows, lacking(self.sheet, [name])
        for ruleset in self.model.rulesets if self.book.documents.base else ():
            for rule in ruleset.rules:
                if not rule.then and not rule.provided and self.book.is_local(ruleset, rule):
                    rows = self.sheet.outcome(ruleset).waits(rule)
                    goals = awaited(self.sheet, ruleset, partial(operator.is_, rule))
                    # A rule that holds may still lack a figure for the bound that it sets.
                    for name in (name for bound in rule.bounds for name in bound.needs):
                        fired = self.sheet.outcome(ruleset).fires(rule)
                        goals[name] = both(fired, self.sheet.column(name).unknown)
                        rows = either(rows, goals[name])
                    if rows is not NOWHERE:
                        found[rule.id] = rows, lacking(self.sheet, goals)
        return found

    @cached_property
    def missing(self) -> dict[str, Array]:
        joined: dict[str, Array] = {}
        for _, inputs in self.lacking.values():
            for name, rows in inputs.items():
                joined[name] = joined.get(name, NOWHERE) | rows
        return {name: joined[name] for name in self.model.facts if name in joined}

    @cached_property
    def findings(self) -> list[Finding]:
        found = [
            *unusual_values(self.sheet),
            *rule_warnings(self.sheet, self.model.rulesets),
            *rival_findings(self.sheet, self.book.readings, advice_order_of(self.book).verdicts),
            borderline(self.sheet),
            *failed_arithmetic(self.sheet, self.used),
            table_ends(self.sheet, self.used),
        ]
        return [finding for finding in found if finding.rows.any()]

    @cached_property
    def consequential(self) -> list[Array]:
        """For each warning in `findings`, the rows where it could change the action."""
        found = []
        for finding in self.findings:
            rows = both(shrink(finding.rows), finding.matters())
            if rows is not NOWHERE and URGENCY in self.model.facts:
                column, kind = self.sheet.column(URGENCY), self.model.kind
                moot = [rank(self.book, kind, a, finding.code) is None for a in column.labels or ()]
                rows = without(rows, shrink(column.test(moot)))
            found.append(rows)
        return found

    @cached_property
    def advising_rules(self) -> list[AdvisingRule]:
        return advising_rules(self.sheet)

    # The parts of the results of some rows, each in the form that a writer needs.

    def fact_rows(self, rows: Array) -> list[dict[str, Any]]:
        """The shown facts of each row. Rows with equal lists share one list object."""
        columns, gaps = [], []
        for name, column in self.columns.items():
            fact = self.model.facts[name]
            form = None if fact.type == "number" else partial(reported, fact)
            columns.append(values_of(column, rows, form))
            if column.known is not EVERYWHERE:
                gaps.append((name, column.unknown if fact.nullable else ~column.known))
        blank = dict.fromkeys(self.columns)
        found = [dict(zip(blank, row, strict=True)) for row in zip(*columns, strict=True)]
        for name, mask in gaps:
            for place in places_of(mask, rows).tolist():
                del found[place][name]
        return found or [{} for _ in rows]

    def actions(self, rows: Array) -> list[str | None]:
        """Each row's action in force."""
        if ACTION not in self.model.facts:
            return [None] * len(rows)
        return values_of(self.sheet.column(ACTION), rows)

    def advice(
        self, rows: Array, wording: Wording, rulesets: Sequence[Ruleset] | None = None
    ) -> list[RowTexts]:
        chosen = self.advising_rules
        if rulesets is not None:
            chosen = [
                advising for each in rulesets for advising in chosen if advising.ruleset is each
            ]
        return [
            v.texts_for(self.sheet, rows, wording) for v in chosen if rows_of(v.rows, rows).any()
        ]

    def doubts(self, rows: Array, wording: Wording) -> Iterator[RowTexts]:
        """The warnings of these rows. One that could not change a row's action is a detail."""
        for finding, consequential in zip(self.findings, self.consequential, strict=True):
            for detail, mask in ((False, consequential), (True, finding.rows & ~consequential)):
                if len(places := places_of(mask, rows)):
                    texts = finding.texts(wording, rows[places])
                    yield RowTexts(finding.code, "", detail, places.tolist(), texts)

    def gaps(self, rows: Array, make: Callable[[Gaps], Made]) -> list[Made]:
        """What each row misses, leaves undetermined and assumes; made once for rows alike."""
        masks = list(self.assumed.values())
        for open_, inputs in self.lacking.values():
            masks += [open_, *inputs.values()]
        group, samples = group_rows((rows_of(mask, rows), 2) for mask in masks)
        made = [make(self._gaps(row)) for row in rows[samples].tolist()]
        return [made[number] for number in np.broadcast_to(group, len(rows)).tolist()]

    def _gaps(self, row: int) -> Gaps:
        facts = self.model.facts
        return (
            [name for name, rows in self.missing.items() if at(rows, row)],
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
        )

    def results(self, rows: Array, wording: Wording, with_treatments: bool = True) -> list[Result]:
        if not len(rows):
            return []
        options: list[list[Any]] = [[] for _ in rows]
        if with_treatments:
            options = treatments(self.sheet, rows, wording, Option.treatments)
        parts = (
            rows.tolist(),
            self.fact_rows(rows),
            by_row(self.advice(rows, wording), len(rows), _recommendation),
            by_row(self.doubts(rows, wording), len(rows), _notice),
            self.gaps(rows, lambda gaps: gaps),
            options,
            listed(self.sheet, "places", rows),
            listed(self.sheet, "digs", rows),
            self.actions(rows),
            overrides_in_force(self.sheet, rows),
        )
        kind, lists = (
            self.model.kind,
            [n for n in self.columns if self.model.facts[n].type == "list"],
        )
        found: list[Result] = []
        for row, facts, advice, notices, gaps, *rest in zip(*parts, strict=True):
            # A result is its owner's to change, so it shares no list with another.
            facts.update({name: list(facts[name]) for name in lists if facts.get(name) is not None})
            missing, assumed = list(gaps[0]), list(gaps[2])
            open_ = {name: list(inputs) for name, inputs in gaps[1].items()}
            fields: list[Any] = [
                kind,
                self.ids[row],
                facts,
                advice,
                missing,
                notices,
                open_,
                assumed,
                *rest,
            ]
            found.append(OverriddenResult(*fields) if fields[-1] else Result(*fields[:-1]))
        return found

    # One row

    def facts(self, row: int) -> dict[str, Any]:
        return self.fact_rows(np.array([row]))[0]

    def recommendations(
        self, row: int, wording: Wording, rulesets: Sequence[Ruleset] | None = None
    ) -> list[Recommendation]:
        return by_row(self.advice(np.array([row]), wording, rulesets), 1, _recommendation)[0]

    def warnings(self, row: int, wording: Wording) -> list[Notice]:
        return by_row(self.doubts(np.array([row]), wording), 1, _notice)[0]

    def result(self, row: int, wording: Wording) -> Result:
        return self.results(np.array([row]), wording)[0]


def _recommendation(said: RowTexts, text: str) -> Recommendation:
    return Recommendation(said.code, said.source, text, said.detail)


def _notice(said: RowTexts, text: str) -> Notice:
    return Notice(said.code, text, said.detail)

"""The facts of many rows of one kind, each worked out when first asked for.

A given value wins over a formula or a rule, and those over a declared default.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

import numpy as np

from ...common.messages import Message
from ..language.conditions import Condition
from ..language.expressions import Node
from ..language.literals import Value
from ..language.model import ROWS, Formula, Model, Part
from ..language.rulesets import Ruleset
from .aggregates import aggregated
from .columns import (
    EVERYWHERE,
    NOWHERE,
    Array,
    Column,
    at,
    both,
    constant,
    either,
    rows_of,
    shrink,
    without,
)
from .formulas import compute
from .series import NO_ENTRIES, grouped, with_own_entries
from .series import Series as Series
from .shifts import doubts_of
from .truth import FALSE, TRUE, test_truth
from .verdicts import Outcome, Verdict, decide

_ALWAYS: Array = np.full(1, TRUE, np.int8)


@dataclass(frozen=True)
class Origin:
    """Says where given values came from, for the rows where the user did not type them."""

    rows: Array
    describe: Callable[[int], Sequence[Message]]
    source: str = ""

    def take(self, rows: Array) -> "Origin":
        return Origin(rows_of(self.rows, rows), lambda i: self.describe(int(rows[i])), self.source)


@dataclass(slots=True)
class Working:
    """A fact's values, with how each row got them.

    A formula is `active` where it was used, and `possible` where it was or still may be.
    `doubts` are the rows where a decision turns on a typical value, by that value's fact.
    """

    column: Column
    active: Mapping[Formula, Array] = field(default_factory=dict)
    possible: Mapping[Formula, Array] = field(default_factory=dict)
    wanted: Array = field(default_factory=lambda: NOWHERE)  # only the user can supply it
    assumed: Array = field(default_factory=lambda: NOWHERE)
    failed: Array = field(default_factory=lambda: NOWHERE)
    doubts: Mapping[str, Array] = field(default_factory=dict)


@cache
def _blanks(model: Model) -> dict[str, Column]:
    """For each fact, the column that is unknown in every row."""
    facts = model.facts if isinstance(model, Part) else model.scope.facts
    return {name: constant(fact, None) for name, fact in facts.items()}


@cache
def _default(model: Model, name: str) -> Column:
    return constant(model.scope.facts[name], model.defaults[name])


class Sheet:
    """Rows of one kind. `column(name)` works a fact out on first use, and keeps it."""

    def __init__(
        self,
        model: Model,
        size: int,
        given: Mapping[str, Column],
        series: Mapping[str, Series] | None = None,
        origins: Mapping[str, Sequence[Origin]] | None = None,
    ) -> None:
        self.model = model
        self.size = size
        self.given = given
        self.series = series or {}
        self.origins = dict(origins or {})
        self.memo: dict[Any, Any] = {}  # for methods to keep what they share
        self._blanks = _blanks(model)
        self._workings: dict[str, Working] = {}
        self._truths: dict[Condition, Array] = {}
        self._outcomes: dict[Ruleset, Outcome] = {}
        self._parts: dict[str, PartSheet] = {}
        self._parent: Sheet | None = None
        self._varied: frozenset[str] = frozenset()  # the facts that are given otherwise than there
        self._changed: frozenset[str] = frozenset()
        self._doubting = True

    @staticmethod
    def of(model: Model, values: Mapping[str, Value | None]) -> "Sheet":
        """One row with these typed values."""
        return Sheet(model, 1, {n: constant(model.scope.facts[n], v) for n, v in values.items()})

    def vary(self, changes: Mapping[str, Column], forget: Iterable[str] = ()) -> "Sheet":
        """The same rows with other given values, sharing all that those cannot change.

        Where a change has a value, it replaces the given one and that fact's `alternatives`.
        The facts in `forget` are no longer given.
        """
        facts = self.model.scope.facts
        changed = self.given.keys() & set(forget)
        given = {name: column for name, column in self.given.items() if name not in changed}
        for name, column in changes.items():
            for other in given.keys() & set(facts[name].alternatives):
                given[other] = given[other].only(~column.known)
                changed.add(other)
        for name, column in changes.items():
            given[name] = column.over(given[name]) if name in given else column
        child = self._child(given, [*changes, *changed])
        for name in self.origins.keys() & changes.keys():
            typed = changes[name].known
            child.origins[name] = [replace(o, rows=o.rows & ~typed) for o in self.origins[name]]
        return child

    def shift(self, numbers: Mapping[str, Array]) -> "Sheet":
        """The same rows with some given numbers replaced.

        Unlike `vary`, it does not test whether a decision turns on a typical value.
        """
        child = self._child({**self.given, **{n: Column(v) for n, v in numbers.items()}}, numbers)
        child._doubting = False
        return child

    def _child(self, given: Mapping[str, Column], changed: Iterable[str]) -> "Sheet":
        child = Sheet(self.model, self.size, given, self.series, self.origins)
        child._parent, child._varied = self, frozenset(changed)
        child._changed = self.model.downstream(child._varied)
        child._doubting = self._doubting
        return child

    def assuming(self, values: Mapping[str, Value], forget: Iterable[str] = ()) -> "Sheet":
        """`vary` with the same values in every row."""
        facts = self.model.scope.facts
        return self.vary({name: constant(facts[name], v) for name, v in values.items()}, forget)

    def loosened(self, names: Sequence[str]) -> "Sheet":
        """The same rows as they would be if no rule tightened these facts."""
        if (key := ("loosened", *names)) not in self.memo:
            self.memo[key] = self.vary({n: self._blanks[n].voided(EVERYWHERE) for n in names})
        found: Sheet = self.memo[key]
        return found

    def take(self, rows: Sequence[int] | Array) -> "Sheet":
        """A sheet of these rows, which may repeat. Its facts are worked out anew."""
        index = np.asarray(rows, np.int64)
        return Sheet(
            self.model,
            len(index),
            {name: column.take(index) for name, column in self.given.items()},
            {name: series.take(index) for name, series in self.series.items()},
            {name: [o.take(index) for o in each] for name, each in self.origins.items()},
        )

    @property
    def owner(self) -> Array:
        """Each row's item."""
        return np.arange(self.size)

    @property
    def extent(self) -> int:
        """How many rows and entries a copy of it would have."""
        return self.size + sum(len(series.owner) for series in self.series.values())

    def group_in(self, name: str) -> Array:
        """Each row's group in the part `name`, or −1. A group is its own."""
        group_of = self.part(name).rows.group_of
        return np.arange(self.size) if group_of is None or name == self.model.kind else group_of

    def part(self, name: str) -> "PartSheet":
        """The sheet of a series or a group. A varied one shares what its change cannot reach."""
        if name not in self._parts:
            model = self.model.parts[name]
            if self._parent is None or ROWS in (changed := model.downstream(self._varied)):
                self._parts[name] = PartSheet(model, self, self._rows_of(model))
            else:
                earlier = self._parent.part(name)
                part = self._parts[name] = PartSheet(model, self, earlier.rows)
                part._parent, part._changed = earlier, changed
        return self._parts[name]

    def _rows_of(self, model: Part) -> Series:
        if not model.is_group:
            series = self.series.get(model.kind, NO_ENTRIES)
            return with_own_entries(series, model.declared, self.given, self.size, self._cited)
        members = self.part(model.declared.groups)
        if not members.size:
            return NO_ENTRIES
        keys = {name: members.column(name) for name in model.declared.by}
        apart = shrink(members.all_hold(model.apart) == TRUE) if model.apart else NOWHERE
        return grouped(members.owner, keys, members.all_hold(model.where) == TRUE, apart)

    def _cited(self, name: str, row: int) -> Message | str:
        origin = self.origin(name, row)
        return next(iter(origin.describe(row)), "") if origin else ""

    def column(self, name: str) -> Column:
        return (self._workings.get(name) or self.working(name)).column

    def value(self, name: str, row: int = 0) -> Any:
        return (self._workings.get(name) or self.working(name)).column.value(row)

    def numbers(self, name: str) -> Array:
        """The fact's numbers or codes, one for each row."""
        return np.broadcast_to(self.column(name).data, self.size)

    def given_column(self, name: str) -> Column:
        return self.given.get(name) or self._blanks[name]

    def given_in_force(self, name: str) -> Column:
        """The given values, but for those that a formula overrules."""
        given = self.given_column(name)
        for formula in self.model.overruling.get(name, ()) if given.known is not NOWHERE else ():
            given = given.only(self.all_hold(formula.when) != TRUE)
        return given

    def assumed(self, name: str) -> Array:
        """The rows where the fact's default is used."""
        return self.working(name).assumed

    def is_given(self, name: str, row: int) -> bool:
        return name in self.given and bool(at(self.given[name].known, row))

    def origin(self, name: str, row: int) -> Origin | None:
        """Where a given value came from, unless the user typed it for this very row."""
        return next((o for o in self.origins.get(name, ()) if at(o.rows, row)), None)

    def read(self, leaf: Node) -> Column:
        return self.given_column(leaf.name) if leaf.op == "given" else self.column(leaf.name)

    def working(self, name: str) -> Working:
        if name not in self._workings:
            shared = self._parent if name not in self._changed else None
            self._workings[name] = shared.working(name) if shared else self._work_out(name)
        return self._workings[name]

    def truth(self, condition: Condition) -> Array:
        if condition not in self._truths:
            if self._parent is not None and self._changed.isdisjoint(condition.names):
                return self._parent.truth(condition)
            truth, *others = (test_truth(t, self.model.scope, self.read) for t in condition.tests)
            for other in others:
                truth = np.maximum(truth, other)
            self._truths[condition] = truth
        return self._truths[condition]

    def all_hold(self, conditions: Iterable[Condition]) -> Array:
        truth = _ALWAYS
        for condition in conditions:
            if truth is _ALWAYS:
                truth = self.truth(condition)
            elif np.count_nonzero(truth):
                truth = np.minimum(truth, self.truth(condition))
        return truth

    def outcome(self, ruleset: Ruleset) -> Outcome:
        if ruleset not in self._outcomes:
            if self._parent is not None and self._changed.isdisjoint(ruleset.names):
                return self._parent.outcome(ruleset)
            applies = self.all_hold(ruleset.applies)
            if np.count_nonzero(applies):
                outcome = decide(ruleset, applies, [self.truth(c) for c in ruleset.conditions])
            else:
                verdict = Verdict(FALSE, values=dict.fromkeys(ruleset.gives))
                outcome = Outcome(np.zeros(1, np.int8), [verdict])
            self._outcomes[ruleset] = outcome
        return self._outcomes[ruleset]

    def _work_out(self, name: str) -> Working:
        given = self.given_in_force(name)
        if given.known is EVERYWHERE:
            return Working(given)
        way = self._by_rules if name in self.model.deciders else self._by_formulas
        if name in self.model.tightened:
            if given.unknown is NOWHERE:  # it is loosened
                return Working(given)
            way = self._by_strictest
        found, left = way(name, without(EVERYWHERE, given.known))
        column, wanted, assumed = given.over(found.column), NOWHERE, NOWHERE
        if name in self.model.defaults:
            default = _default(self.model, name)
            column, assumed, left = column.over(default.only(left)), left, NOWHERE
        elif self.model.is_input(name):
            wanted, left = either(left, found.wanted), NOWHERE
        column = column.voided(without(either(found.column.void, left), given.known))
        doubts = doubts_of(self, name, column) if self._doubting else {}
        for rows in doubts.values():
            column = column.only(~rows)
        return Working(column, found.active, found.possible, wanted, assumed, found.failed, doubts)

    def _by_formulas(self, name: str, rows: Array) -> tuple[Working, Array]:
        """Compute a fact by the first formula case that holds; also give the rows with none."""
        column = self._blanks[name]
        active, possible = {}, {}
        left, unsettled, void, failed = rows, rows, NOWHERE, NOWHERE
        for formula in self.model.formulas.get(name, ()):
            if unsettled is NOWHERE:
                break
            holds, fails = EVERYWHERE, NOWHERE
            if formula.when:
                truth = self.all_hold(formula.when)
                holds, fails = shrink(truth == TRUE), shrink(truth == FALSE)
            summed = None
            if formula.aggregate and (asked := both(left, holds)) is not NOWHERE:
                summed = aggregated(self, formula.aggregate, self.model.facts[name], asked)
                nothing = both(asked, summed.void)
                holds, fails = without(holds, nothing), either(fails, nothing)
            possible[formula], active[formula] = without(unsettled, fails), both(left, holds)
            left, unsettled = both(left, fails), without(unsettled, holds)
            if summed:
                column = summed.only(active[formula]).over(column)
            elif active[formula] is not NOWHERE:
                values, broke = compute(self, formula, active[formula])
                column = values.over(column)
                void, failed = either(void, values.void), either(failed, broke)
        return Working(column.voided(void), active, possible, unsettled, failed=failed), left

    def _by_strictest(self, name: str, rows: Array) -> tuple[Working, Array]:
        found = self.strictest(name, self.model.formulas[name], rows)
        return found, without(rows, found.column.known)

    def strictest(self, name: str, cases: Iterable[Formula], rows: Array = EVERYWHERE) -> Working:
        """The strictest value of those cases that are known to hold."""
        column, failed = self._blanks[name], NOWHERE
        stricter = np.greater if self.model.facts[name].strictest == "greatest" else np.less
        active: dict[Formula, Array] = {}
        for formula in cases:
            wins = both(rows, shrink(self.all_hold(formula.when) == TRUE))
            if wins is not NOWHERE:
                values, broke = compute(self, formula, wins)
                wins = shrink(values.known & (~column.known | stricter(values.data, column.data)))
                column, failed = values.only(wins).over(column), either(failed, broke)
            active = {each: without(won, wins) for each, won in active.items()} | {formula: wins}
        return Working(column.voided(NOWHERE), active, active, failed=failed)

    def _by_rules(self, name: str, rows: Array) -> tuple[Working, Array]:
        """Conclude a fact where its rulesets agree; also give the rows with no conclusion."""
        fact = self.model.scope.facts[name]
        column, left, doubt, clash = self._blanks[name], rows, NOWHERE, NOWHERE
        for ruleset in self.model.deciders[name]:
            found = self.outcome(ruleset).column(name, fact.labels)
            twice = both(found.known, column.known)
            if twice is not NOWHERE and fact.type == "list":
                found = _joined(column, found)
            elif twice is not NOWHERE:
                clash = either(clash, both(twice, found.differs(column)))
            column = found.over(column)
            left, doubt = both(left, found.void), either(doubt, found.unknown)
        column = column.voided(NOWHERE).only(without(EVERYWHERE, either(doubt, clash)))
        return Working(column, failed=both(clash, rows)), left


class PartSheet(Sheet):
    """The entries or the groups of the rows of `item`. Other facts are a group's or the item's."""

    model: Part

    def __init__(self, model: Part, item: Sheet, rows: Series) -> None:
        own = {name: column for name, column in rows.columns.items() if name in model.facts}
        super().__init__(model, len(rows.owner), own)
        self.item, self.rows, self._doubting = item, rows, False

    @property
    def owner(self) -> Array:
        return self.rows.owner

    def part(self, name: str) -> "PartSheet":
        return self.item.part(name)

    def holder(self, name: str) -> tuple[Sheet, Array]:
        """The sheet with a fact that is not the part's own, and each row's row there, or −1."""
        if group := self.model.of_group.get(name):
            return self.part(group), self.group_in(group)
        return self.item, self.owner

    def given_column(self, name: str) -> Column:
        if name in self.model.facts:
            return super().given_column(name)
        return self._taken(name, Sheet.given_column)

    def _work_out(self, name: str) -> Working:
        if name in self.model.facts:
            return super()._work_out(name)
        return Working(self._taken(name, Sheet.column))

    def _taken(self, name: str, read: Callable[[Sheet, str], Column]) -> Column:
        sheet, rows = self.holder(name)
        if not sheet.size:
            return constant(self.model.scope.facts[name], None).voided(EVERYWHERE)
        column = read(sheet, name).take(rows)
        outside = shrink(rows < 0) if sheet is not self.item else NOWHERE
        if outside is NOWHERE:
            return column
        return column.only(~outside).voided(either(column.void, outside))


def _joined(first: Column, second: Column) -> Column:
    """Two rulesets' items for one list, row by row."""
    pairs, inverse = np.unique(
        np.stack(np.broadcast_arrays(first.data, second.data)), axis=1, return_inverse=True
    )
    ours, theirs = [*(first.labels or ()), ()], [*(second.labels or ()), ()]
    lists = (None if b < 0 else tuple(dict.fromkeys(ours[a] + theirs[b])) for a, b in pairs.T)
    found = Column.of(lists, ())
    return Column(found.data[inverse.ravel()], found.labels, second.void)

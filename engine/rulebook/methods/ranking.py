"""Try each choice of a fact, drop those that rules exclude, and order the rest."""

from dataclasses import dataclass

import numpy as np

from ...common.lazy import lazy
from ...inference.evaluation.columns import NOWHERE, Array, Column, at, group_rows, shrink
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...inference.language.model import Formula, Method
from ...inference.language.rulesets import Rule

_OPTIONS = ("unless", "by")


@dataclass(eq=False)
class Trial:
    """The sheet with one choice made. `listed` are the rows where it is a candidate."""

    name: str
    sheet: Sheet
    listed: Array
    unless: str

    def _count(self, state: str) -> Array:
        total: Array = np.zeros(1, np.int16)
        for ruleset in self.sheet.model.deciders.get(self.unless, ()):
            outcome = self.sheet.outcome(ruleset)
            counts = [
                sum(self.unless in r.then for r in getattr(v, state)) for v in outcome.verdicts
            ]
            total = total + np.array(counts, np.int16).take(outcome.group)
        return total

    @lazy
    def exclusions(self) -> Array:
        """How many rules exclude it in each row."""
        return self._count("fired")

    @lazy
    def fits(self) -> Array:
        return shrink(self.listed & (self.exclusions == 0))

    @lazy
    def provisional(self) -> Array:
        return shrink(self._count("open") > 0)

    def rules(self, row: int) -> tuple[list[Rule], list[Rule]]:
        """The rules that exclude it, and those that still might."""
        rulesets = self.sheet.model.deciders.get(self.unless, ())
        verdicts = [self.sheet.outcome(ruleset).verdict(row) for ruleset in rulesets]
        fired = [rule for verdict in verdicts for rule in verdict.fired if self.unless in rule.then]
        return fired, [rule for v in verdicts for rule in v.open if self.unless in rule.then]


def trial(sheet: Sheet, formula: Formula, name: str) -> Trial:
    varied, unless = formula.entry.varies, formula.option("unless")
    key = (varied, unless, name)
    if key not in sheet.memo:
        candidates = sheet.column(formula.needs[0])
        listed = shrink(candidates.test([name in label for label in candidates.labels or ()]))
        tried = sheet.assuming({varied: name}, forget=sheet.model.downstream([varied]))
        sheet.memo[key] = Trial(name, tried, listed, unless)
    found: Trial = sheet.memo[key]
    return found


def trials(sheet: Sheet, formula: Formula) -> list[Trial]:
    """The choices that are candidates in any row, in the catalogue's order."""
    every = (
        trial(sheet, formula, name) for name in sheet.model.facts[formula.entry.varies].choices
    )
    return [each for each in every if each.listed is not NOWHERE]


def _order(tried: list[Trial], formula: Formula, firsts: list[Array], size: int) -> Array:
    """For each row, the trials by `firsts` and then by the formula's facts; unknown goes last."""
    by = [[t.sheet.column(name).data for t in tried] for name in formula.entry.options["by"]]
    keys = np.empty((1 + len(by), len(tried), size))
    for key, arrays in zip(keys, (*by[::-1], firsts), strict=True):
        for row, array in zip(key, arrays, strict=True):
            row[:] = array
    return np.asarray(np.lexsort(keys, axis=0).T)


def _rank(sheet: Sheet, formula: Formula) -> Column:
    candidates = sheet.column(formula.needs[0])
    tried = [each for each in trials(sheet, formula) if each.fits is not NOWHERE]
    if not tried:
        return Column.of([()], ()).only(candidates.known)
    order = _order(tried, formula, [~each.fits for each in tried], sheet.size)
    count = sum(each.fits.astype(np.int8) for each in tried)
    order = np.where(np.arange(len(tried)) < np.reshape(count, (-1, 1)), order, len(tried))
    places = np.ascontiguousarray(order.T.astype(np.int16))
    group, samples = group_rows((place, len(tried) + 1) for place in places)
    lists = [tuple(tried[i].name for i in order[row] if i < len(tried)) for row in samples]
    return Column(group.astype(np.int32), tuple(lists)).only(candidates.known)


def _least_excluded(sheet: Sheet, formula: Formula) -> Column:
    tried = trials(sheet, formula)
    labels = sheet.model.facts[formula.fact].labels or ()
    if not tried:
        return Column.of([None], labels)
    counts = [np.where(t.listed & (t.exclusions > 0), t.exclusions, np.inf) for t in tried]
    best = _order(tried, formula, counts, sheet.size)[:, 0]
    any_excluded = np.isfinite(np.minimum.reduce(np.broadcast_arrays(*counts)))
    codes = np.array([labels.index(each.name) for each in tried], np.int32)
    return Column(np.where(any_excluded, codes[best], np.int32(-1)), labels, shrink(~any_excluded))


def _describe_trials(sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    tried = {each.name: each for each in trials(sheet, formula) if at(each.listed, row)}
    value = sheet.value(formula.fact, row)
    first = value if isinstance(value, tuple) else ()
    cost = formula.entry.options["by"][-2:][0]
    lines = []
    for name in dict.fromkeys(
        [*first, *tried] if isinstance(value, tuple) else filter(None, [value])
    ):
        each = tried[name]
        against, waiting = each.rules(row)
        if against:
            reasons = " ".join(
                wording.text(r.say, each.sheet, row) if r.say else r.id for r in against
            )
            lines.append(wording.say("explain.excluded", name=name, reasons=reasons))
            continue
        text = f"{first.index(name) + 1}. {name}: {wording.fact(each.sheet, cost, row)}"
        provisos = [
            wording.text(r.provided, each.sheet, row) if r.provided else r.id for r in waiting
        ]
        lines.append(
            wording.say("explain.provided", text=text, provisos="; ".join(provisos))
            if provisos
            else text
        )
    return [wording.say("explain.ordered_by", name=wording.label(cost)), *lines] if first else lines


def _first_item(sheet: Sheet, formula: Formula) -> Column:
    items = sheet.column(formula.needs[0])
    firsts = [label[0] if label else None for label in items.labels or ()]
    found = Column.of([*firsts, None], sheet.model.facts[formula.fact].labels)
    void = shrink(items.void | items.test([first is None for first in firsts]))
    return Column(found.data[items.data], found.labels, void)


def _is_listed(sheet: Sheet, formula: Formula) -> Column:
    item, items = (sheet.column(name) for name in formula.needs)
    names = item.labels or ()
    table = np.full((len(names) + 1, len(items.labels or ()) + 1), -1, np.int32)
    for code in np.flatnonzero(np.bincount(item.data[item.data >= 0])).tolist():
        table[code, :-1] = [names[code] in label for label in items.labels or ()]
    return Column(table[item.data, items.data], (False, True))


def _no_lines(sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    return []


RANKING_METHODS = {
    "rank": Method(_rank, _describe_trials, _OPTIONS),
    "least_excluded": Method(_least_excluded, _describe_trials, _OPTIONS),
    "first_item": Method(_first_item, _no_lines),
    "is_listed": Method(_is_listed, _no_lines),
}

"""Try each choice of a fact, drop those that rules exclude, and order the rest.

The choices come from the last list that the formula `reads`.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from ...common.messages import LANGUAGES
from ...inference.evaluation.columns import NOWHERE, Array, Column, at, group_rows, rows_of, shrink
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

    @cached_property
    def exclusions(self) -> Array:
        """How many rules exclude it in each row."""
        return self._count("fired")

    @property
    def fits(self) -> Array:
        return shrink(self.listed & (self.exclusions == 0))

    @property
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
        candidates = sheet.column(formula.needs[-1])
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


def _all_alike(arrays: list[Array]) -> bool:
    return all(len(array) == 1 and array[0] == arrays[0][0] for array in arrays)


def _order(tried: list[Trial], formula: Formula, firsts: list[Array], rows: Array) -> Array:
    """For each row, a column of the trials in order: by `firsts`, then by the formula's facts.

    An unknown value goes last.
    """
    every = ([t.sheet.column(name).data for t in tried] for name in formula.entry.options["by"])
    by = [arrays for arrays in every if not _all_alike(arrays)]
    # Single precision, so that costs which differ only by rounding keep the catalogue's order.
    keys = np.empty((1 + len(by), len(tried), len(rows)), np.float32)
    for key, arrays in zip(keys, (*by[::-1], firsts), strict=True):
        for line, array in zip(key, arrays, strict=True):
            line[:] = rows_of(array, rows)
    return np.asarray(np.lexsort(keys, axis=0))


def _rank(sheet: Sheet, formula: Formula) -> Column:
    candidates = sheet.column(formula.needs[0])
    tried = [each for each in trials(sheet, formula) if each.fits is not NOWHERE]
    if not tried:
        return Column.of([()], ()).only(candidates.known)
    count = np.broadcast_to(sum(each.fits.astype(np.int16) for each in tried), sheet.size)
    rows = np.flatnonzero(count)
    order = _order(tried, formula, [~each.fits for each in tried], rows)[: count.max()]
    places = np.full((len(order), sheet.size), len(tried), np.int16)
    places[:, rows] = np.where(np.arange(len(order))[:, None] < count[rows], order, len(tried))
    group, samples = group_rows((place, len(tried) + 1) for place in places)
    names = [each.name for each in tried]
    lists = [tuple(names[i] for i in row if i < len(names)) for row in places.T[samples].tolist()]
    return Column(group.astype(np.int32), tuple(lists)).only(candidates.known)


def _best(sheet: Sheet, formula: Formula, score: Callable[[Trial], Array]) -> Column:
    """The trial of the least finite score; with `among`, of those for which that flag holds."""
    labels, scores = sheet.model.facts[formula.fact].labels or (), {}
    for each in trials(sheet, formula):
        flags = (each.sheet.column(n).holds(True) for n in formula.entry.options.get("among", ()))
        if (rows := shrink(reduce(np.logical_and, flags, each.listed))) is not NOWHERE:
            scores[each] = np.where(rows, score(each), np.inf)
    if not scores:
        return Column.of([None], labels).voided(sheet.column(formula.needs[0]).known)
    best = _order(list(scores), formula, list(scores.values()), np.arange(sheet.size))[0]
    found = np.isfinite(reduce(np.minimum, scores.values()))
    codes = np.array([labels.index(each.name) for each in scores], np.int32)
    void = shrink(~found & sheet.column(formula.needs[0]).known)
    return Column(np.where(found, codes[best], np.int32(-1)), labels, void)


def _least_excluded(sheet: Sheet, formula: Formula) -> Column:
    return _best(sheet, formula, lambda t: np.where(t.exclusions > 0, t.exclusions, np.inf))


def _best_among(sheet: Sheet, formula: Formula) -> Column:
    return _best(sheet, formula, lambda t: np.where(t.fits, 0, np.inf))


def _describe_best(sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    name = wording.label(formula.entry.options["by"][0])
    return [wording.say("explain.ordered_by", name=name)]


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
        # Russian has no use for the Latin id that English readers type after --why-not.
        label = wording.value(sheet.model, formula.entry.varies, name)
        shown = name if wording.lang == LANGUAGES[0] else label
        against, waiting = each.rules(row)
        if against:
            reasons = " ".join(
                wording.text(r.say, each.sheet, row) if r.say else r.id for r in against
            )
            lines.append(wording.say("explain.excluded", name=shown, reasons=reasons))
            continue
        text = f"{first.index(name) + 1}. {shown}: {wording.fact(each.sheet, cost, row)}"
        provisos = [
            wording.text(r.provided, each.sheet, row) if r.provided else r.id for r in waiting
        ]
        lines.append(
            wording.say("explain.provided", text=text, provisos="; ".join(provisos))
            if provisos
            else text
        )
    order = wording.label(cost)
    for name in reversed(formula.entry.options["by"][:-2]):
        if len({tried[choice].sheet.value(name, row) for choice in first}) > 1:
            order = wording.say("dosing.then_by", first=wording.label(name), second=order)
    return [wording.say("explain.ordered_by", name=order), *lines] if first else lines


RANKING_METHODS = {
    "rank": Method(_rank, _describe_trials, _OPTIONS),
    "least_excluded": Method(_least_excluded, _describe_trials, _OPTIONS),
    "best_among": Method(_best_among, _describe_best, (*_OPTIONS, "among")),
}

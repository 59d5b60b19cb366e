"""Small operations on choices and lists, which an expression cannot spell."""

from collections.abc import Callable

import numpy as np

from ...common.messages import LANGUAGES, pick
from ...inference.evaluation.columns import NOWHERE, Column, either, shrink
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...inference.language.model import Formula, Method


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


def _same_label(sheet: Sheet, formula: Formula) -> Column:
    """Whether two choices read alike."""
    first, second = (sheet.column(name) for name in formula.needs)
    ours, theirs = (
        [pick(label, LANGUAGES[0]) for label in sheet.model.facts[name].choices.values()]
        for name in formula.needs
    )
    table = np.full((len(ours) + 1, len(theirs) + 1), -1, np.int32)
    table[:-1, :-1] = [[one == other for other in theirs] for one in ours]
    return Column(table[first.data, second.data], (False, True), either(first.void, second.void))


def _unless_known(sheet: Sheet, formula: Formula) -> Column:
    """The `optional` fact where it is known, and elsewhere the fact in `reads`."""
    rather, usual = sheet.column(formula.option("optional")), sheet.column(formula.needs[0])
    return usual if rather.known is NOWHERE else rather.over(usual)


def _place_in_order(sheet: Sheet, formula: Formula) -> Column:
    """Each row's place among all the rows, from 0, by the facts in `by`; unknown goes last."""
    keys = [sheet.numbers(name) for name in reversed(formula.entry.options["by"])]
    return Column(np.argsort(np.lexsort(keys)).astype(float))


def _plain(compute: Callable[[Sheet, Formula], Column], *options: str) -> Method[Sheet, Wording]:
    return Method(compute, lambda sheet, formula, row, wording: [], options)


CHOICE_METHODS = {
    "first_item": _plain(_first_item),
    "is_listed": _plain(_is_listed),
    "place_in_order": _plain(_place_in_order, "by"),
    "same_label": _plain(_same_label),
    "unless_known": _plain(_unless_known, "optional"),
}

"""The greatest or the least of those facts that are known."""

from functools import partial

import numpy as np

from ...inference.evaluation.columns import EVERYWHERE, NOWHERE, Column, either, without
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...inference.language.model import Formula, Method


def _operands(formula: Formula) -> list[str]:
    return [*formula.needs, *formula.entry.options.get("optional", ())]


def _extreme(pick: np.ufunc, sheet: Sheet, formula: Formula) -> Column:
    """If no fact is known, the result lacks those in `reads`; `optional` ones are not asked for."""
    values, waiting = np.full(1, np.nan), NOWHERE
    for column in map(sheet.column, _operands(formula)):
        if column.known is not NOWHERE:
            values = pick(values, column.data)
    for name in formula.needs:
        waiting = either(waiting, sheet.column(name).unknown)
    found = Column(values)
    return found.voided(without(EVERYWHERE, either(found.known, waiting)))


def _describe(key: str, sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    known = [
        f"{wording.label(name)} {wording.fact(sheet, name, row, digits=4)}"
        for name in _operands(formula)
        if sheet.value(name, row) is not None
    ]
    return [wording.say(key, values="; ".join(known))] if len(known) > 1 else []


EXTREME_METHODS = {
    "greatest_known": Method(partial(_extreme, np.fmax), partial(_describe, "evidence.greatest")),
    "least_known": Method(partial(_extreme, np.fmin), partial(_describe, "evidence.least")),
}

"""Choosing from the catalogue of standard pipes."""

import numpy as np

from ...common.errors import fault
from ...common.numbers import TOLERANCE
from ...inference.evaluation.columns import Array, Column, shrink
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...inference.language.model import Formula, Method


def _bores_m(sheet: Sheet, formula: Formula) -> Array:
    pipes = sheet.model.catalogues[sheet.model.facts[formula.fact].catalogue]
    try:
        return (
            np.array([float(p["outer_mm"]) - 2 * float(p["wall_mm"]) for p in pipes.values()])
            / 1000
        )
    except (KeyError, ValueError):
        raise fault("schema.missing", formula.place, key="outer_mm, wall_mm") from None


def _largest_under(sheet: Sheet, formula: Formula) -> Column:
    """The widest pipe whose bore is strictly under the fact read, in metres."""
    limit, bores = sheet.column(formula.needs[0]), _bores_m(sheet, formula)
    order = np.argsort(bores, kind="stable").astype(np.int32)
    fitting = np.searchsorted(bores[order] * (1 + TOLERANCE), limit.data)
    codes = np.where(limit.known, np.append(np.int32(-1), order)[fitting], np.int32(-1))
    void = shrink(limit.void | (limit.known & (fitting == 0)))
    return Column(codes, sheet.model.facts[formula.fact].labels, void)


def _describe(sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    limit = wording.fact(sheet, formula.needs[0], row, digits=4)
    return [wording.say("explain.largest_pipe", limit=limit)]


PIPE_METHODS = {"largest_pipe_under": Method(_largest_under, _describe)}

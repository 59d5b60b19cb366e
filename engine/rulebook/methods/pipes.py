"""Choosing from the catalogue of standard pipes.

A formula's option `holds` names two facts: the share of the diameter that the wall needs for the
pressure, and the wall to spare. Of each diameter, only the lightest pipe that holds is chosen.
"""

from collections.abc import Iterator
from functools import cache

import numpy as np

from ...common.errors import fault
from ...common.numbers import TOLERANCE
from ...inference.evaluation.columns import EVERYWHERE, NOWHERE, Array, Column, shrink
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...inference.language.model import Formula, Method, Model


@cache
def _sizes(model: Model, formula: Formula, fact: str = "") -> list[tuple[float, float, int]]:
    """Each pipe's outer diameter, wall and code, the smallest and lightest first."""
    pipes = model.catalogues.get(model.facts[fact or formula.fact].catalogue, {}).values()
    try:
        return sorted((float(p["outer_mm"]), float(p["wall_mm"]), i) for i, p in enumerate(pipes))
    except (KeyError, ValueError):
        raise fault("schema.missing", formula.place, key="outer_mm, wall_mm") from None


def strong_pipes(sheet: Sheet, formula: Formula) -> Iterator[tuple[float, float, int, Array]]:
    """Each pipe's diameter, wall and code, with the rows where it is the lightest that holds."""
    if "holds" not in formula.entry.options:
        yield from ((*size, EVERYWHERE) for size in _sizes(sheet.model, formula))
        return
    share, spare = (sheet.column(name).data for name in formula.entry.options["holds"])
    size, unserved = 0.0, EVERYWHERE
    for outer, wall, code in _sizes(sheet.model, formula):
        if outer != size:
            size, unserved = outer, EVERYWHERE
        if unserved is not NOWHERE:
            weak = wall < (share * outer + spare) * (1 - TOLERANCE)  # no pressure: not weak
            yield outer, wall, code, shrink(unserved & ~weak)
            unserved = shrink(unserved & weak)


def _chosen(sheet: Sheet, formula: Formula, codes: Array) -> Column:
    read = sheet.column(formula.needs[0])
    void = shrink(read.void | (read.known & (codes < 0)))
    return Column(codes, sheet.model.facts[formula.fact].labels, void)


def _largest_under(sheet: Sheet, formula: Formula) -> Column:
    """The widest pipe whose bore is strictly under the fact read, in metres."""
    limit, codes = sheet.column(formula.needs[0]).data, np.full(1, -1, np.int32)
    by_bore = sorted(strong_pipes(sheet, formula), key=lambda pipe: pipe[0] - 2 * pipe[1])
    for outer, wall, code, rows in by_bore:
        fits = rows & ((outer - 2 * wall) / 1000 * (1 + TOLERANCE) < limit)
        codes = np.where(fits, np.int32(code), codes)
    return _chosen(sheet, formula, codes)


def _lightest_of(sheet: Sheet, formula: Formula) -> Column:
    """The lightest pipe of the outer diameter read."""
    wanted, codes = sheet.column(formula.needs[0]).data, np.full(1, -1, np.int32)
    for outer, _, code, rows in strong_pipes(sheet, formula):
        codes = np.where(rows & (wanted == outer), np.int32(code), codes)
    return _chosen(sheet, formula, codes)


def _bore(sheet: Sheet, formula: Formula) -> Column:
    """The bore of the pipe read, in metres."""
    pipe, sizes = sheet.column(formula.needs[0]), _sizes(sheet.model, formula, formula.needs[0])
    bores = np.full(len(sizes) + 1, np.nan)
    for outer, wall, code in sizes:
        bores[code] = (outer - 2 * wall) / 1000
    return Column(bores[pipe.data], None, pipe.void)


def _describe_strength(sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    if "holds" not in formula.entry.options:
        return []
    share, spare = formula.entry.options["holds"]
    if sheet.value(share, row) is None:
        return [wording.say("evidence.pipe_unchecked")]
    fields = {"share": wording.fact(sheet, share, row), "spare": wording.fact(sheet, spare, row)}
    return [wording.say("evidence.pipe_holds", **fields)]


def _describe(sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    limit = wording.fact(sheet, formula.needs[0], row, digits=4)
    largest = wording.say("explain.largest_pipe", limit=limit)
    return [largest, *_describe_strength(sheet, formula, row, wording)]


PIPE_METHODS = {
    "largest_pipe_under": Method(_largest_under, _describe),
    "lightest_pipe_of": Method(_lightest_of, _describe_strength),
    "pipe_bore": Method(_bore, _describe_strength),
}

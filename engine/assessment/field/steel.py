"""The steel that is in the ground: when each part of a line was laid, and which leaks were its."""

from dataclasses import dataclass

import numpy as np

from ...common.numbers import DAYS_A_YEAR
from ...inference.evaluation.columns import Array
from ...inference.evaluation.sheet import Sheet
from ..evidence import FAILURES

_REPAIRS, _IN_GROUND = "repairs", "steel_in_ground"


@dataclass(frozen=True)
class Pieces:
    """Each piece's line, its share of that line's length, and the day on which it was laid."""

    row: Array
    share: Array
    laid: Array


def on_present_steel(sheet: Sheet) -> Array:
    """For each entry of the failure log, whether no repair has since covered its place.

    The rules decide that. Under rules that do not, every entry's steel is taken to be there.
    """
    failures = sheet.model.parts.get(FAILURES)
    if failures is None or _IN_GROUND not in failures.facts:
        return np.ones(len(sheet.series[FAILURES].owner), bool)
    return np.asarray(sheet.part(FAILURES).numbers(_IN_GROUND) != 0)


def commissioned_on(sheet: Sheet) -> Array:
    """The day of commissioning, from the date or from the age."""
    by_age = sheet.numbers("as_of") - DAYS_A_YEAR * sheet.numbers("years_in_service")
    dated = sheet.numbers("commissioned")
    return np.asarray(np.where(np.isnan(dated), by_age, dated))


def laid_on(sheet: Sheet) -> Array:
    """The day on which each line's oldest steel was laid; NaN where that is unknown."""
    pieces = pieces_of(sheet)
    return np.minimum.reduceat(pieces.laid, np.searchsorted(pieces.row, np.arange(sheet.size)))


def pieces_of(sheet: Sheet) -> Pieces:
    """By line. A line is one piece, unless dated repairs have replaced known stretches of it."""
    built = commissioned_on(sheet)
    row, start, end, day = _replaced_stretches(sheet)
    whole = np.setdiff1d(np.arange(sheet.size), row)
    parts = [(whole, np.ones(len(whole)), built[whole])]
    for own in np.split(np.arange(len(row)), np.flatnonzero(np.diff(row)) + 1) if len(row) else ():
        edges = np.unique([0, 1, *start[own], *end[own]])
        covers = (start[own, None] <= edges[:-1]) & (edges[1:] <= end[own, None])
        latest = np.fmax.reduce(np.where(covers, day[own, None], np.nan))
        line = row[own[0]]
        parts.append((np.full(len(latest), line), np.diff(edges), np.fmax(latest, built[line])))
    rows, shares, days = map(np.concatenate, zip(*parts, strict=True))
    order = np.argsort(rows, kind="stable")
    return Pieces(rows[order], shares[order], days[order])


def _replaced_stretches(sheet: Sheet) -> tuple[Array, Array, Array, Array]:
    """Each one's line, its two ends as shares of the line's length, and its day."""
    repairs = sheet.series.get(_REPAIRS)
    if repairs is None or "repair" not in repairs.columns:
        return np.zeros(0, int), np.zeros(0), np.zeros(0), np.zeros(0)
    ends = np.array([repairs.numbers("from_m"), repairs.numbers("to_m")])
    start, end = np.sort(ends / sheet.numbers("length_m")[repairs.owner], axis=0).clip(0, 1)
    day = repairs.numbers("date")
    kept = repairs.columns["repair"].holds("replaced") & (start < end)
    kept &= day <= sheet.value("as_of")
    return repairs.owner[kept], start[kept], end[kept], day[kept]

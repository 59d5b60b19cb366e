"""Sums and searches over a segment's years. Each year is assessed like a segment of its own."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...common.numbers import TOLERANCE
from ...inference.evaluation.columns import NOWHERE, Array, Column, shrink
from ...inference.evaluation.dependencies import lacking
from ...inference.evaluation.sheet import Series, Sheet
from ...inference.explanation.wording import Wording
from ...inference.language.model import Formula, Method

YEAR, YEAR_NUMBER = "year", "year_number"


@dataclass(frozen=True)
class _Years:
    """`sheet` has a row for each year, and `owner` is its segment's row among `size`."""

    sheet: Sheet
    owner: Array
    size: int

    def total(self, values: Array) -> Array:
        """Each row's sum over its years; NaN for a row without years."""
        sums = np.bincount(self.owner, values, self.size)
        return np.where(np.bincount(self.owner, minlength=self.size) > 0, sums, np.nan)

    def names(self) -> Array:
        """The calendar year where it is given, else the year of service."""
        return np.broadcast_to(
            self.sheet.column(YEAR).over(self.sheet.column(YEAR_NUMBER)).data, self.sheet.size
        )


def _years(sheet: Sheet, series_name: str, formula: Formula) -> _Years | None:
    series: Series | None = sheet.series.get(series_name)
    if series is None or not len(series.owner):
        return None
    keep = tuple(formula.entry.options.get("keep", ()))
    if (series_name, keep) not in sheet.memo:
        records = {name: each for name, each in sheet.series.items() if name in sheet.model.parts}
        spread = Sheet(sheet.model, sheet.size, sheet.given, records).take(series.owner)
        kept = {name: sheet.column(name).take(series.owner) for name in keep}
        years = spread.vary({**series.columns, **kept})
        sheet.memo[series_name, keep] = _Years(years, series.owner, sheet.size)
    found: _Years = sheet.memo[series_name, keep]
    return found


def _sum(years: _Years, sheet: Sheet, formula: Formula) -> Column:
    of = formula.option("of")
    void = years.total(np.broadcast_to(years.sheet.column(of).void, years.sheet.size)) > 0
    return Column(years.total(years.sheet.numbers(of)), None, shrink(void))


def _most(years: _Years, sheet: Sheet, formula: Formula) -> Column:
    values, most = years.sheet.numbers(formula.option("of")), np.full(years.size, np.nan)
    np.fmax.at(most, years.owner, values)
    return Column(most).only(~np.isnan(years.total(values)))


def _held_for(years: _Years, sheet: Sheet, formula: Formula) -> Column:
    """The greatest value that is reached in as many years as the fact read."""
    values = years.sheet.numbers(formula.option("of"))
    ordered = values[np.lexsort((-values, years.owner))]
    count = np.nan_to_num(sheet.numbers(formula.needs[0]), nan=1).astype(int)
    index = np.searchsorted(years.owner, np.arange(years.size)) + np.maximum(count, 1) - 1
    return Column(ordered.take(index, mode="clip")).only(~np.isnan(years.total(values)))


def _last(years: _Years, sheet: Sheet, formula: Formula) -> Column:
    last = np.searchsorted(years.owner, np.arange(years.size), "right") - 1
    return years.sheet.column(formula.option("of")).take(last)


def _year_reaching(years: _Years, sheet: Sheet, formula: Formula) -> Column:
    """The first year in which the running sum reaches the fact read."""
    values, limits = years.sheet.numbers(formula.option("of")), sheet.numbers(formula.needs[0])
    result = np.full(years.size, np.nan)
    starts = np.flatnonzero(np.diff(years.owner, prepend=-1))
    for row, own in zip(years.owner[starts], np.split(values, starts[1:]), strict=True):
        reached = np.flatnonzero(np.cumsum(own) >= limits[row] * (1 - TOLERANCE))
        result[row] = reached[0] + 1 if len(reached) else np.nan
    return Column(result)


def _years_with(years: _Years, sheet: Sheet, formula: Formula) -> Column:
    """The years in which a flag holds, as runs such as 1-3."""
    flags, names = years.sheet.numbers(formula.option("of")), years.names()
    found: list[list[int]] = [[] for _ in range(years.size)]
    for entry in np.flatnonzero(flags == 1):
        found[years.owner[entry]].append(int(names[entry]))
    known = years.total(flags < 0) == 0
    return Column.of((_runs(each) for each in found), ()).only(known)


def _runs(numbers: list[int]) -> tuple[str, ...]:
    groups = itertools.groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])
    runs = [[number for _, number in run] for _, run in groups]
    return tuple(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def _compute(
    series: str, way: Callable[[_Years, Sheet, Formula], Column], sheet: Sheet, formula: Formula
) -> Column:
    years = _years(sheet, series, formula)
    if years is None:
        return sheet.given_column(formula.fact).only(NOWHERE)
    return way(years, sheet, formula)


def _describe(series: str, sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    years, of = _years(sheet, series, formula), formula.option("of")
    if years is None:
        return []
    names, lines = years.names(), [wording.say("explain.by_year", name=wording.label(of))]
    context = [
        n
        for n in ("regime_ratio", "corrosion_rate_mm_y")
        if n != of and n in sheet.model.upstream([of])
    ]
    for entry in map(int, np.flatnonzero(years.owner == row)):
        beside = [
            f"{wording.symbol(name)} = {wording.fact(years.sheet, name, entry)}"
            for name in context
            if years.sheet.value(name, entry) is not None
        ]
        value = wording.fact(years.sheet, of, entry, digits=4)
        lines.append(
            f"{int(names[entry])}: {value}" + (f" ({'; '.join(beside)})" if beside else "")
        )
    return lines


def _lacks(series: str, sheet: Sheet, formula: Formula) -> dict[str, Array]:
    years = _years(sheet, series, formula)
    if years is None:
        return {}
    found = lacking(years.sheet, [formula.option("of")])
    return {
        n: years.total(np.broadcast_to(rows, years.sheet.size)) > 0 for n, rows in found.items()
    }


def by_year(sheet: Sheet, formula: Formula, row: int) -> Array:
    """The yearly terms of a sum over the history."""
    years = _years(sheet, "history", formula)
    return years.sheet.numbers(formula.option("of"))[years.owner == row] if years else np.zeros(0)


def _method(series: str, way: Callable[[_Years, Sheet, Formula], Column]) -> Method[Sheet, Wording]:
    return Method(
        partial(_compute, series, way), partial(_describe, series), ("of",), partial(_lacks, series)
    )


YEAR_METHODS = {
    "history_sum": _method("history", _sum),
    "history_last": _method("history", _last),
    "history_year_reaching": _method("history", _year_reaching),
    "profile_held_for": _method("profile", _held_for),
    "profile_most": _method("profile", _most),
    "profile_year_reaching": _method("profile", _year_reaching),
    "profile_sum": _method("profile", _sum),
    "profile_years_with": _method("profile", _years_with),
}

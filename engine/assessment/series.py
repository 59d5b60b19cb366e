"""What an item's series give it: the mean of its analyses, its years, its peak flow."""

import datetime
from collections.abc import Mapping

import numpy as np

from ..common.messages import Message
from ..inference.evaluation.columns import NOWHERE, Array, Column
from ..inference.evaluation.sheet import Series, Sheet
from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Fact
from ..inputs.case import Case
from ..rulebook.methods.years import YEAR, YEAR_NUMBER
from ..rulebook.steps import step
from .evidence import take_evidence
from .given_values import GivenValues

FLOW = "liquid_flow_t_day"
_LAB_PH, _PH_PLACE, _DATE = "lab_ph", "ph_measured_in", "date"


def take_series(givens: GivenValues, case: Case, book: Rulebook) -> None:
    if "as_of" in givens.model.facts and case.as_of:
        today = np.full(1, case.as_of.toordinal())
        givens.supply({"as_of": today}, "evidence.as_of", "own:dates")
        step(book, take_evidence)(givens, case)
    filled = {name: series for name, series in givens.series.items() if len(series.owner)}
    if analyses := filled.get("analyses"):
        _mean_analysis(givens, analyses, case)
    if history := filled.get("history"):
        givens.supply(
            {"history_years": _count(givens, history)}, "explain.counted", "rd339:app5.1.1"
        )
    if profile := filled.get("profile"):
        _peak_year(givens, profile, case)


def _count(givens: GivenValues, series: Series) -> Array:
    count = np.bincount(series.owner, minlength=givens.size)
    return np.where(count > 0, count, np.nan)


def _entries(givens: GivenValues, series: Series, case: Case) -> Sheet:
    """A sheet with a row for each entry. What an entry leaves out is taken from its item."""
    whole = givens.copy()
    whole.take_defaults(case)
    return Sheet(whole.model, whole.size, whole.columns).take(series.owner).vary(series.columns)


def _mean_analysis(givens: GivenValues, series: Series, case: Case) -> None:
    owner, facts = series.owner, givens.model.facts
    columns = {n: c for n, c in series.columns.items() if n not in (_DATE, _PH_PLACE)}
    if "ph" in columns:
        columns[_LAB_PH] = _entries(givens, series, case).column(_LAB_PH).only(columns["ph"].known)
    means, counts = {}, []
    for name, column in columns.items():
        known = np.broadcast_to(column.known, len(owner))
        count = np.bincount(owner, known, givens.size)
        total = np.bincount(owner, np.where(known, column.data, 0), givens.size)
        if _sets_flag(facts, name):  # found once is found
            means[name] = Column(most := np.full(givens.size, np.nan))
            np.fmax.at(most, owner, series.numbers(name))
        elif facts[name].numeric:
            means[name] = Column(np.where(count > 0, total / np.maximum(count, 1), np.nan))
            counts.append(known)
        elif facts[name].type == "flag":  # found once is found
            means[name] = Column(np.where(count > 0, total > 0, -1).astype(np.int32), column.labels)
    dates = np.broadcast_to(series.columns.get(_DATE, Column(np.full(1, np.nan))).data, len(owner))

    def describe(name: str, row: int) -> list[Message]:
        entries = np.flatnonzero((owner == row) & columns[name].known).tolist()
        key = "evidence.greatest_of" if _sets_flag(facts, name) else "explain.mean_of"
        return [Message(key, count=len(entries))] + [
            Message("explain.entry", name=_day(dates[i], i), value=_shown(columns[name].value(i)))
            for i in entries
        ]

    # The item's own ph_measured_in is already in the entries' pH, so it must not displace it.
    place = givens.columns.pop(_PH_PLACE, None)
    givens.underlay(means, describe, "rd339:app1.1.4")
    if place is not None:
        givens.columns[_PH_PLACE] = place
    period = givens.model.scope.parameters["analyses_period"].value
    fewest = np.full(givens.size, np.nan)
    for known in counts:  # every figure needs its own three analyses
        within = _most_within(owner[known], dates[known], period, givens.size)
        fewest = np.fmin(
            fewest, np.where(np.bincount(owner, known, givens.size) > 0, within, np.nan)
        )
    supplied = {"analyses_count": _count(givens, series), "analyses_in_period": fewest}
    givens.supply(supplied, "explain.counted", "rd339:app1.1.4")


def _sets_flag(facts: Mapping[str, Fact], name: str) -> bool:
    """Whether it is the concentration of something that is otherwise given as yes or no."""
    return facts[name].numeric and any(facts[n].type == "flag" for n in facts[name].alternatives)


def _shown(value: float | bool) -> float | Message:
    return Message("common.yes" if value else "common.no") if isinstance(value, bool) else value


def _day(number: float, entry: int) -> str:
    return (
        f"#{entry + 1}" if np.isnan(number) else datetime.date.fromordinal(int(number)).isoformat()
    )


def _most_within(owner: Array, dates: Array, period: float, size: int) -> Array:
    """The most dated entries of each row that fall within one period."""
    dated = ~np.isnan(dates)
    keys = np.sort(owner[dated] * 1e7 + dates[dated])
    within = np.searchsorted(keys, keys + period, "right") - np.arange(len(keys))
    most = np.zeros(size)
    np.maximum.at(most, (keys // 1e7).astype(int), within)
    return most


def _peak_year(givens: GivenValues, series: Series, case: Case) -> None:
    """Fill a line's missing values from its year of most flow, for which it is designed."""
    entries = _entries(givens, series, case)
    flows = entries.numbers(FLOW)
    order = np.lexsort((-np.nan_to_num(flows, nan=-1), series.owner))
    first = np.searchsorted(series.owner, np.arange(givens.size)).clip(max=len(order) - 1)
    peak, count = order[first], _count(givens, series)
    has = ~np.isnan(count)
    names = entries.column(YEAR).over(entries.column(YEAR_NUMBER))
    values = {
        name: column.take(peak).only(has if entries.column(FLOW).known is not NOWHERE else NOWHERE)
        for name, column in series.columns.items()
        if not givens.model.facts[name].series
    }
    givens.underlay(
        values,
        lambda name, row: [Message("explain.peak_year", year=int(names.value(peak[row])))],
        "rd339:2.8.1",
    )
    supplied = {"profile_years": count, "peak_flow_t_day": np.where(has, flows[peak], np.nan)}
    givens.supply(supplied, "explain.counted", "rd339:2.6")

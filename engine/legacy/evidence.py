"""Release 0.2.0 boiled a segment's surveys, coupons and failures down to a few given facts."""

import datetime
import math
import statistics
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..assessment.evidence import COUPONS, FAILURES, SURVEYS, counting_failures
from ..assessment.given_values import GivenValues
from ..common.messages import Message
from ..inference.evaluation.columns import NOWHERE, Array, Column
from ..inference.evaluation.sheet import Origin, Series, Sheet
from ..inputs.case import Case
from .surveys import Reading, Surveys, surveys_by_row

_WALL, _RATE = "measured_wall_mm", "corrosion_rate_mm_y"
_DEPTHS = {"defect_depth_mm", "defect_depth_pct"}
_LISTED_ENTRIES = 20

Found = dict[str, tuple[Any, list[Message]]]  # by fact: its value, and how it was found


def boil_down(givens: GivenValues, case: Case) -> None:
    filled = {name for name, series in givens.series.items() if len(series.owner)}
    _take_depths(givens, case)
    if SURVEYS in filled:
        _take_surveys(givens)
    if COUPONS in filled:
        _take_coupons(givens)
    if FAILURES in filled:
        _take_failures(givens)
    if COUPONS in filled or "uninhibited_rate_mm_y" in {*givens.columns, *case.defaults}:
        _raise_given_rate(givens, case)


def _overlay(givens: GivenValues, found: Mapping[int, Found], source: str) -> None:
    """These values take the place of any given ones."""
    for name in dict.fromkeys(name for facts in found.values() for name in facts):
        values = (found.get(row, {}).get(name, (None,))[0] for row in range(givens.size))
        column = Column.of(values, givens.model.facts[name].labels)
        if column.known is not NOWHERE:
            givens.columns[name] = column.over(givens.columns.get(name, column))
            origin = Origin(column.known, _lines_of(found, name), source)
            givens.origins[name] = [origin, *givens.origins.get(name, ())]


def _lines_of(found: Mapping[int, Found], name: str) -> Callable[[int], Sequence[Message]]:
    return lambda row: found[row][name][1]


def _day(number: float | None) -> Message | str:
    if number is None or not math.isfinite(number):
        return Message("evidence.undated")
    return datetime.date.fromordinal(int(number)).isoformat()


def _entry(series: Series, entry: int, what: Message) -> Message:
    where = series.where(entry) if series.where and entry >= 0 else ""
    return Message("evidence.placed", what=what, where=where) if where else what


def _take_depths(givens: GivenValues, case: Case) -> None:
    """A defect's depth is one more way to give the wall that is left."""
    series = givens.series.get(SURVEYS)
    in_surveys = series is not None and not _DEPTHS.isdisjoint(series.columns)
    if not in_surveys and _DEPTHS.isdisjoint(givens.columns):
        return
    whole = givens.copy()
    whole.take_defaults(case)
    sheet = whole.sheet()
    if series and in_surveys:
        nominal = {"wall_mm": sheet.column("wall_mm").take(series.owner)}
        entries = Sheet(sheet.model, len(series.owner), {**series.columns, **nominal})
        walls = entries.column("wall_under_defect_mm").over(entries.given_column(_WALL))
        columns = {**series.columns, _WALL: walls}
        givens.series = {**givens.series, SURVEYS: replace(series, columns=columns)}
    left, found = sheet.numbers("wall_under_defect_mm"), dict[int, Found]()
    for row in np.flatnonzero(~np.isnan(left)).tolist():
        depth = sheet.value("defect_depth_mm", row)
        found[row] = {_WALL: (left[row], [Message("evidence.under_defect", depth=depth)])}
    _overlay(givens, found, "own:surveys")


def _take_surveys(givens: GivenValues) -> None:
    sheet, found = givens.sheet(), {}
    for row, surveys in surveys_by_row(sheet).items():
        points = len(surveys.points())
        if (own := _own_reading(sheet, row)) and not _repeats(own, surveys):
            surveys = replace(surveys, readings=[*surveys.readings, own])
        if surveys.standing():
            found[row] = _survey_facts(surveys, givens.series[SURVEYS])
            found[row]["survey_points"] = points, [Message("explain.counted")]
    _overlay(givens, found, "own:surveys")


def _own_reading(sheet: Sheet, row: int) -> Reading | None:
    """A wall given on the segment itself is one more reading, of no known point."""
    wall, day, length = (
        sheet.given_column(name).value(row) for name in (_WALL, "measured_on", "defect_length_mm")
    )
    return None if wall is None else Reading(-1, day or math.inf, "#", wall, length)


def _repeats(own: Reading, surveys: Surveys) -> bool:
    """A register often repeats a survey's least reading."""
    return any(
        each.wall == own.wall and own.day in (each.day, math.inf) for each in surveys.readings
    )


def _survey_facts(surveys: Surveys, series: Series) -> Found:
    def line(reading: Reading) -> Message:
        point = series.value("point", reading.entry) if reading.entry >= 0 else None
        key = "evidence.point_reading" if point else "evidence.reading"
        what = Message(key, day=_day(reading.day), point=point, wall=reading.wall)
        return _entry(series, reading.entry, what)

    standing = sorted(surveys.standing(), key=lambda each: (each.wall, -each.day))
    least, listed = standing[0], [line(each) for each in standing[:_LISTED_ENTRIES]]
    found: Found = {
        _WALL: (least.wall, [Message("evidence.least_reading", count=len(standing)), *listed]),
        "defect_length_mm": (least.length, listed[:1]),
    }
    # An undated reading is taken to be as old as the latest dated one.
    dated = [each.day for each in standing if math.isfinite(each.day)]
    day = least.day if math.isfinite(least.day) else max(dated, default=None)
    found["measured_on"] = day, listed[:1]
    surveyed = [each for each in standing if each.entry >= 0]
    if len(surveyed) > 1 and len(walls := [r.wall for r in surveys.latest(surveyed)]) > 1:
        counted = [Message("evidence.latest_survey")]
        found["survey_readings"] = len(walls), counted
        found["survey_mean_mm"] = statistics.fmean(walls), counted
        found["survey_deviation_mm"] = float(np.std(walls, ddof=1)), counted
    if fastest := max(surveys.wear(), key=lambda wear: wear[0], default=None):
        rate, old, new = fastest
        found["short_term_rate_mm_y"] = rate, [Message("evidence.fastest"), line(old), line(new)]
    return found


def _entries_by_row(series: Series, kept: Array | None = None) -> dict[int, list[int]]:
    """Oldest first; undated entries keep their order, after the dated ones."""
    found: dict[int, list[int]] = {}
    order = np.argsort(series.numbers("date"), kind="stable")
    for entry in (order if kept is None else order[kept[order]]).tolist():
        found.setdefault(int(series.owner[entry]), []).append(entry)
    return found


def _take_coupons(givens: GivenValues) -> None:
    series = givens.series[COUPONS]
    found = {row: _coupon_facts(series, own) for row, own in _entries_by_row(series).items()}
    for row, facts in found.items():
        for name in [name for name in facts if name in givens.columns]:
            if givens.columns[name].value(row) is not None:
                del facts[name]
    _overlay(givens, found, "own:coupons")


def _coupon_facts(series: Series, entries: list[int]) -> Found:
    def rates(*names: str, among: Sequence[int] = entries) -> dict[int, float]:
        values = ((entry, series.value(name, entry)) for name in names for entry in among)
        return {entry: rate for entry, rate in values if rate is not None}

    every = rates("uninhibited_rate_mm_y", "inhibited_rate_mm_y", _RATE)
    inhibited = [entry for entry in every if _was_inhibited(series, entry)]
    plain = [entry for entry in every if entry not in inhibited]
    found = {
        "coupon_rate_mm_y": _mean(series, every),
        "coupon_peak_rate_mm_y": (max(every.values(), default=None), _mean(series, every)[1][1:]),
        "coupon_bare_rate_mm_y": _mean(
            series, rates(_RATE, among=plain) | rates("uninhibited_rate_mm_y")
        ),
    }
    last, latest = entries[-1], [Message("evidence.latest_coupon")]
    if last in inhibited:
        found["coupon_inhibited"] = True, latest
        found["inhibited_rate_mm_y"] = _mean(series, {entry: every[entry] for entry in inhibited})
        for name in ("reagent_in_use", "dose_in_use_g_m3"):
            found[name] = series.value(name, last), latest
    return found


def _was_inhibited(series: Series, entry: int) -> bool:
    """As the entry says; else where it has a dose, or a rate beside the one without inhibitor."""
    if (said := series.value("inhibited", entry)) is not None:
        return bool(said)
    if series.value("inhibited_rate_mm_y", entry) is not None:
        return True
    beside = None not in (series.value(_RATE, entry), series.value("uninhibited_rate_mm_y", entry))
    return beside or bool(series.value("dose_in_use_g_m3", entry))


def _mean(series: Series, rates: Mapping[int, float]) -> tuple[float | None, list[Message]]:
    """Weighted by exposure; a coupon without one weighs as much as the others do on average."""
    if not rates:
        return None, []
    days = {entry: series.value("exposure_days", entry) for entry in rates}
    usual = statistics.fmean([each for each in days.values() if each] or [1])
    mean = statistics.fmean(list(rates.values()), [each or usual for each in days.values()])
    lines = [Message("evidence.coupon_mean", count=len(rates))]
    for entry in list(rates)[-_LISTED_ENTRIES:]:
        fields = {"day": _day(series.value("date", entry)), "days": days[entry] or "?"}
        lines.append(_entry(series, entry, Message("evidence.coupon", rate=rates[entry], **fields)))
    return mean, lines


def _take_failures(givens: GivenValues) -> None:
    series, found = givens.series[FAILURES], dict[int, Found]()
    days = series.numbers("date")
    for row, entries in _entries_by_row(series, counting_failures(givens)).items():
        lines = []
        for entry in entries[-_LISTED_ENTRIES:]:
            cause = series.value("cause", entry) or Message("evidence.no_cause")
            what = Message("explain.entry", name=_day(days[entry]), value=cause)
            lines.append(_entry(series, entry, what))
        last = max((days[entry] for entry in entries if not math.isnan(days[entry])), default=None)
        found[row] = {"logged_failures": (len(entries), lines), "last_failure_on": (last, lines)}
    _overlay(givens, found, "own:failures")


def _raise_given_rate(givens: GivenValues, case: Case) -> None:
    """The standard judges by the rate without inhibitor, so a lower given rate yields to it."""
    whole = givens.copy()
    whole.take_defaults(case)
    sheet, found = whole.sheet(), dict[int, Found]()
    raised = sheet.numbers("raised_rate_mm_y")
    for row in np.flatnonzero(~np.isnan(raised)).tolist():
        stated = sheet.value(_RATE, row)
        found[row] = {
            _RATE: (raised[row], [Message("evidence.raised", rate=stated)]),
            "stated_rate_mm_y": (stated, []),
        }
    _overlay(givens, found, "own:coupons")

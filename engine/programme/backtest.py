"""The failure forecast as it would have been on a past day, scored on what came after."""

import datetime
import math
from dataclasses import dataclass, replace
from statistics import NormalDist
from typing import Any

import numpy as np

from ..assessment.assessment import Assessment
from ..assessment.evidence import FAILURES
from ..assessment.field.failure_log import entry_days, events_of, has_log, iso
from ..assessment.field.learning import CAPABILITY, SEGMENT
from ..assessment.field.outlook import Total
from ..assessment.field.steel import laid_on
from ..common.errors import fault
from ..common.messages import Message
from ..common.numbers import DAYS_A_YEAR
from ..inference.evaluation.columns import Array
from ..inference.evaluation.sheet import Sheet
from ..inputs.case import Case, Note
from ..rulebook.capabilities import require
from ..rulebook.records import records_of
from ..rulebook.steps import step
from ..rulebook.timeless import timeless_of
from .hindsight import known_before

MODEL = "model"


@dataclass(frozen=True)
class Backtest:
    """`caught` is, by ranking, the later failures in the worst `share` per cent of the length.

    `margin` is how many of them the forecast's lead over the best plain ranking may owe to chance.
    `total` is what the forecast expected by `until`, which is no later than the log's end.
    `left_out` names the facts and series whose undated values the forecast did without.
    """

    assessment: Assessment
    earlier: Assessment
    cut: datetime.date
    until: datetime.date
    years: float
    share: float
    lines: int
    length_km: float
    earlier_count: int
    count: int
    total: Total | None
    caught: dict[str, float]
    rival: str
    margin: float
    enough: bool
    left_out: list[str]
    notes: list[Note]

    @property
    def level(self) -> str | None:
        """How the forecast stands to the failures that came."""
        if self.total is None:
            return None
        if self.count > self.total.high:
            return "too_low"
        return "too_high" if self.count < self.total.low else "agrees"

    @property
    def disagrees(self) -> bool:
        return self.level in ("too_low", "too_high")

    def percent(self, failures: float) -> float | None:
        return 100 * failures / self.count if self.count else None


def worst_share(scores: Array, lengths: Array, share: float) -> Array:
    """How much of each line lies in the worst `share` of the length. Ties share it by length."""
    with np.errstate(divide="ignore"):
        levels = np.round(np.log(np.nan_to_num(scores)), 9)  # so that rounding parts no tie
    _, group = np.unique(-levels, return_inverse=True)
    length = np.bincount(group, lengths)
    before = np.cumsum(length) - length
    return np.asarray(np.clip((share * lengths.sum() - before) / length, 0, 1)[group])


def _later(cut: datetime.date, years: float) -> datetime.date:
    whole = datetime.date(min(cut.year + int(years), 9000), cut.month, 1)
    return whole + datetime.timedelta(cut.day - 1 + round(years % 1 * DAYS_A_YEAR))


def _assessed(case: Case, like: Assessment) -> Assessment:
    return Assessment(case, like.book, like.readings, like.wording.lang)


def _standard_rates(assessment: Assessment, cut: datetime.date, kept: list[str]) -> Array:
    case, _ = known_before(assessment.case, cut, assessment.as_of, kept)
    case = replace(case, defaults={**case.defaults, "field_is_held": True})  # it needs no fit
    return _assessed(case, assessment).groups[SEGMENT].givens.sheet().numbers("standard_rate_mm_y")


def _scored_until(assessment: Assessment, cut: datetime.date, years: float) -> datetime.date:
    """The first day that is not scored."""
    fit = assessment.prepared.learnt.failures
    end = datetime.date.fromisoformat(fit.until) if fit else assessment.as_of
    return max(cut, min(_later(cut, years), end + datetime.timedelta(1)))


def _scored_lines(sheet: Sheet, refused: Array, day: int) -> Array:
    built = ~(laid_on(sheet) >= day) & ~sheet.column("stage").holds("design")
    scored = built & ~np.isnan(sheet.numbers("pipe_length_km")) & ~refused
    logged = scored & ~(sheet.numbers("failures_since") > day)
    return np.asarray(logged if logged.any() else scored)


def run_backtest(assessment: Assessment, cut: datetime.date, years: float) -> Backtest:
    case, book, today = assessment.case, assessment.book, assessment.as_of
    require(book, CAPABILITY)
    if SEGMENT not in assessment.groups or not has_log(
        whole := assessment.groups[SEGMENT].givens.sheet()
    ):
        raise fault("backtest.no_log", case.name)
    timeless = step(book, timeless_of)(book)
    kept = [*timeless.facts, *timeless.series]
    known, left_out = known_before(case, cut, today, kept)
    earlier = _assessed(known, assessment)
    sheet, until = earlier.groups[SEGMENT].givens.sheet(), _scored_until(assessment, cut, years)
    km, laid, day = sheet.numbers("pipe_length_km"), laid_on(sheet), cut.toordinal()
    scored = _scored_lines(sheet, earlier.groups[SEGMENT].refused, day)
    if not scored.any():
        raise fault("backtest.no_lines", case.name, cut=cut.isoformat())

    events = events_of(whole)
    before = events.only(events.day < day).count(sheet.size)[scored]
    after = events.only((events.day >= day) & (events.day < until.toordinal())).count(sheet.size)
    later, km, forecast = after[scored], km[scored], sheet.numbers("failures_per_year")[scored]
    rankings = {
        MODEL: forecast / km,
        "age": day - laid[scored],
        "earlier_failures": before / km,
        "standard_rate": _standard_rates(assessment, cut, kept + timeless.regime)[scored],
    }
    parameters = {name: parameter.value for name, parameter in book.parameters.items()}
    worst = {
        name: worst_share(scores, km, parameters["worst_length_share"] / 100)
        for name, scores in rankings.items()
        if not np.isnan(scores).all()
    }
    caught = {name: float(part @ later) for name, part in worst.items()}
    rival = max((name for name in caught if name != MODEL), key=caught.__getitem__)
    # Lines, not failures, are the independent trials: one line's failures come together.
    differences = (worst.get(MODEL, worst[rival]) - worst[rival]) * later
    sure = NormalDist().inv_cdf((1 + parameters["interval_level"] / 100) / 2)

    total = None
    if MODEL in worst and (outlook := earlier.prepared.learnt.outlook) and until > cut:
        span = (until - cut).days / DAYS_A_YEAR
        total = outlook.total(np.flatnonzero(scored), span, parameters["interval_level"])

    count, last = int(later.sum()), float(np.nanmax(entry_days(whole), initial=0))
    named = [name for name in left_out if name not in (*timeless.regime, FAILURES)]
    logs = {table.series: table.label for table in records_of(book).tables.values()}
    labels = [book.facts[n].label if n in book.facts else logs.get(n, n) for n in named]
    enough = count >= parameters["fewest_scored_failures"]
    remarks: dict[str, tuple[Any, dict[str, Any]]] = {
        "too_few": (not enough, {"count": count, "fewest": parameters["fewest_scored_failures"]}),
        "no_forecast": (MODEL not in worst, {}),
        "unscored": (after.sum() > count, {"count": int(after.sum()) - count}),
        "laid_later": ((laid >= day).any(), {"count": int((laid >= day).sum())}),
        "left_out": (named, {"names": labels}),
        "regime": (set(left_out) & set(timeless.regime), {}),
        "cut_short": (until < _later(cut, years), {"day": until.isoformat()}),
        "undated": (np.isnan(events.day).any(), {"count": int(np.isnan(events.day).sum())}),
        "short_log": (0 < last < until.toordinal() - DAYS_A_YEAR, {"day": iso(max(last, 1))}),
    }
    notes = [
        Note(code.replace("_", "-"), Message(f"backtest.{code}", **fields))
        for code, (holds, fields) in remarks.items()
        if holds
    ]
    return Backtest(
        assessment,
        earlier,
        cut,
        until,
        years,
        parameters["worst_length_share"],
        int(scored.sum()),
        float(km.sum()),
        int(before.sum()),
        count,
        total,
        caught,
        rival,
        sure * math.sqrt(differences @ differences),
        enough,
        left_out,
        notes + earlier.prepared.learnt.notes,
    )


def findings(test: Backtest) -> list[Message]:
    """The counts, the verdict on the level, and that on the ranking if it has enough to go on."""
    counts = Message(
        "backtest.counts",
        cut=test.cut.isoformat(),
        until=test.until.isoformat(),
        lines=test.lines,
        length=round(test.assessment.wording.figure(test.length_km, "km"), 1),
        earlier=test.earlier_count,
        count=test.count,
        expected=round(test.total.expected, 1) if test.total else "?",
    )
    if test.total is None:
        return [counts]
    level = Message(
        f"backtest.{test.level}",
        level=test.assessment.book.parameters["interval_level"].value,
        low=test.total.low,
        high=test.total.high,
        ratio=round(test.count / test.total.expected, 2),
    )
    if not test.enough:
        return [counts, level]
    lead = test.caught[MODEL] - test.caught[test.rival]
    key = "level" if abs(lead) <= test.margin else "better" if lead > 0 else "worse"
    rival, margin = Message(f"backtest.{test.rival}"), round(test.percent(test.margin) or 0.0, 1)
    return [counts, level, Message(f"backtest.{key}", rival=rival, margin=margin)]


def scores(test: Backtest) -> tuple[list[str], list[list[Any]]]:
    """A header, and a row for each ranking and for chance."""
    say = test.assessment.wording.say
    caught = {**test.caught, "chance": test.count * test.share / 100} if test.count else {}
    rows = [
        [say(f"backtest.{name}"), round(each, 1), round(100 * each / test.count, 1)]
        for name, each in caught.items()
    ]
    return [say(f"backtest.{key}") for key in ("ranking", "caught", "caught_pct")], rows

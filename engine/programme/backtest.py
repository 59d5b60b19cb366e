"""The failure forecast as it would have been on a past day, scored on what came after."""

import datetime
import math
from dataclasses import dataclass
from statistics import NormalDist
from typing import Any

import numpy as np

from ..assessment.assessment import Assessment
from ..assessment.evidence import FAILURES
from ..assessment.field.failure_log import YEAR, events_of, has_log, iso, laid_on
from ..assessment.field.learning import CAPABILITY, SEGMENT
from ..common.errors import fault
from ..common.messages import Message
from ..inference.evaluation.columns import Array
from ..inputs.case import Note
from ..rulebook.capabilities import require
from .hindsight import known_before

MODEL = "model"


@dataclass(frozen=True)
class Backtest:
    """`caught` is, by ranking, the later failures in the worst `share` per cent of the length.

    `margin` is how many of them the forecast's lead over the best plain ranking may owe to chance.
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
    expected: float | None
    caught: dict[str, float]
    rival: str
    margin: float
    enough: bool
    notes: list[Note]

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
    return whole + datetime.timedelta(cut.day - 1 + round(years % 1 * YEAR))


def run_backtest(assessment: Assessment, cut: datetime.date, years: float) -> Backtest:
    case, book = assessment.case, assessment.book
    require(book, CAPABILITY)
    if SEGMENT not in assessment.groups or not has_log(
        whole := assessment.groups[SEGMENT].givens.sheet()
    ):
        raise fault("backtest.no_log", case.name)
    hidden = known_before(case, cut, assessment.as_of)
    earlier = Assessment(hidden, book, assessment.readings, assessment.wording.lang)
    sheet, until = earlier.groups[SEGMENT].givens.sheet(), _later(cut, years)
    km, laid, day = sheet.numbers("pipe_length_km"), laid_on(sheet), cut.toordinal()
    built = ~(laid >= day) & ~sheet.column("stage").holds("design")
    scored = built & ~np.isnan(km) & ~earlier.groups[SEGMENT].refused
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
        "standard_rate": sheet.numbers("standard_rate_mm_y")[scored],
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

    count, last = (
        int(later.sum()),
        float(np.nanmax(whole.series[FAILURES].numbers("date"), initial=0)),
    )
    enough = count >= parameters["fewest_scored_failures"]
    remarks: dict[str, tuple[Any, dict[str, Any]]] = {
        "too_few": (not enough, {"count": count, "fewest": parameters["fewest_scored_failures"]}),
        "no_forecast": (MODEL not in worst, {}),
        "unscored": (after.sum() > count, {"count": int(after.sum()) - count}),
        "undated": (np.isnan(events.day).any(), {"count": int(np.isnan(events.day).sum())}),
        "short_log": (0 < last < until.toordinal() - YEAR, {"day": iso(max(last, 1))}),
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
        float(np.nansum(forecast) * years) if MODEL in worst else None,
        caught,
        rival,
        sure * math.sqrt(differences @ differences),
        enough,
        notes + earlier.prepared.learnt.notes,
    )


def findings(test: Backtest) -> list[Message]:
    """The counts, and then what the scores say, if they are enough to say anything."""
    counts = Message(
        "backtest.counts",
        cut=test.cut.isoformat(),
        until=test.until.isoformat(),
        lines=test.lines,
        km=round(test.length_km, 1),
        earlier=test.earlier_count,
        count=test.count,
        expected="?" if test.expected is None else round(test.expected, 1),
    )
    if not test.enough or MODEL not in test.caught:
        return [counts]
    lead = test.caught[MODEL] - test.caught[test.rival]
    key = "level" if abs(lead) <= test.margin else "better" if lead > 0 else "worse"
    rival, margin = Message(f"backtest.{test.rival}"), round(test.percent(test.margin) or 0.0, 1)
    return [counts, Message(f"backtest.{key}", rival=rival, margin=margin)]


def scores(test: Backtest) -> tuple[list[str], list[list[Any]]]:
    """A header, and a row for each ranking and for chance."""
    say = test.assessment.wording.say
    caught = {**test.caught, "chance": test.count * test.share / 100} if test.count else {}
    rows = [
        [say(f"backtest.{name}"), round(each, 1), round(100 * each / test.count, 1)]
        for name, each in caught.items()
    ]
    return [say(f"backtest.{key}") for key in ("ranking", "caught", "caught_pct")], rows

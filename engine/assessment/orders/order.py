"""One result as a work order."""

import datetime
from dataclasses import dataclass, replace
from functools import lru_cache

from ...inference.explanation.wording import Wording
from ...rulebook.work_order import advice_order_of, is_moot, matches, rank
from ..results import ACTION, Notice, Recommendation, Result
from ..summary import REPAIR, open_questions, shown

BORDERLINE = "borderline"
AT_ONCE = ("replace", REPAIR)
MEASURE, PROTECT, IMPROVE, UNDETERMINED = "measure", "protect", "improve", "undetermined"


@dataclass(frozen=True)
class Order:
    """`action` is the action in force; empty for a kind that has none.

    `advice` carries the action; `further` can wait. `unasked` are the open decisions for which the
    data hold nothing. `survey_by` is the day of the next wall survey, if the order names one.
    It is `undated` where protection is already under way, or the line is idle or not built yet.
    """

    result: Result
    action: str
    title: str
    due: str
    particulars: str
    borderline: bool
    advice: list[Recommendation]
    further: list[Recommendation]
    questions: list[str]
    unasked: list[str]
    warnings: list[Notice]
    survey_by: str | None
    undated: bool

    @property
    def heading(self) -> str:
        """What to do and by when."""
        title = self.title.upper() + "*" * self.borderline
        return f"{title}{' ' if self.action in (*AT_ONCE, MEASURE) else '; '}{self.due}".strip("; ")


def order_of(result: Result, wording: Wording, as_of: datetime.date) -> Order:
    facts, kind = result.facts, result.kind
    action = result.action or ""
    title = shown(wording, kind, ACTION, action) if action else ""
    ranked = [(rank(wording.book, kind, action or kind, r.rule), r) for r in result.recommendations]
    leading = [(place, r) for place, r in ranked if place is not None and not r.detail]
    advice = [each for _, each in sorted(leading, key=lambda pair: pair[0])]
    further = [r for place, r in ranked if place is None or r.detail]
    inspect_by = facts.get("inspect_by")
    if action != MEASURE and "measured_wall_mm" not in facts and str(inspect_by) <= str(as_of):
        inspect_by = None  # an overdue first survey that is not ordered is noted once, for all
    if result.override and (action == MEASURE or str(inspect_by) <= str(as_of)):
        inspect_by = None  # the engineer has ordered the survey now, or has set it aside
    questions, unasked = open_questions(result, wording)
    idle = action in AT_ONCE and facts.get("status") == "idle" and not result.override
    undated = advice_order_of(wording.book).undated
    return Order(
        result,
        action,
        title,
        wording.say("orders.before_restart") if idle else _due(action, inspect_by, as_of, wording),
        _particulars(result, wording),
        any(notice.code == BORDERLINE for notice in result.warnings),
        advice,
        [replace(r, detail=True) if is_moot(wording.book, action, r.rule) else r for r in further],
        questions,
        unasked,
        [notice for notice in result.warnings if not notice.detail],
        None if action in AT_ONCE else inspect_by,
        idle or (action == PROTECT and any(matches(each.rule, undated) for each in advice[:1])),
    )


def deadline(order: Order, as_of: datetime.date) -> datetime.date | None:
    """When the action is due; None where it has no date."""
    facts, action = order.result.facts, order.action
    if action in (*AT_ONCE, PROTECT):
        return None if order.undated else as_of
    days = {MEASURE: order.survey_by or as_of.isoformat(), IMPROVE: facts.get("clamp_due_on")}
    return max(datetime.date.fromisoformat(day), as_of) if (day := days.get(action)) else None


@lru_cache(maxsize=1024)
def _due(action: str, inspect_by: str | None, as_of: datetime.date, wording: Wording) -> str:
    passed = inspect_by is not None and inspect_by <= as_of.isoformat()
    if action in AT_ONCE or (action == MEASURE and (passed or not inspect_by)):
        return wording.say("orders.now")
    if not inspect_by:
        return ""
    if action == MEASURE:
        return wording.say("orders.by", date=inspect_by)
    return wording.say("orders.survey_now" if passed else "orders.survey_by", date=inspect_by)


def _particulars(result: Result, wording: Wording) -> str:
    """What the item is: its size and length, and why the standard does not cover it."""
    facts, parts = result.facts, []
    if "from" in facts and "to" in facts and not any(map(str.isalpha, result.id)):
        parts.append(f"{facts['from']} – {facts['to']}")  # a register's number names no place
    parts += filter(None, size_and_length(result, wording))
    if facts.get("standard_scope", "covered") != "covered":
        parts.append(shown(wording, result.kind, "standard_scope", facts["standard_scope"]))
    return ", ".join(parts)


def size_and_length(result: Result, wording: Wording) -> tuple[str, str]:
    facts, size = result.facts, []
    if "type" in facts:
        size.append(shown(wording, result.kind, "type", facts["type"]))
    if "nominal_diameter_mm" in facts:
        size.append(wording.say("orders.nominal", size=facts["nominal_diameter_mm"]))
    elif "outer_diameter_mm" in facts and "wall_mm" in facts:
        size.append(wording.pipe(facts["outer_diameter_mm"], facts["wall_mm"]))
    return ", ".join(size), wording.length(facts["length_m"]) if "length_m" in facts else ""

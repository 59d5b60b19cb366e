"""What a page to sign says of the engineers' own decisions."""

from ...assessment.assessment import Assessment
from ...assessment.orders.overruled import Overruled, overruled
from ...inference.explanation.wording import Wording
from .cover import Cell, Table


def override_tables(assessment: Assessment) -> list[Table]:
    """One table, if there is any decision. It is never cut, so nobody signs a softening unseen."""
    wording, say, found = assessment.wording, assessment.wording.say, overruled(assessment)
    rows: list[list[Cell]] = [[e.id, e.advised, e.decided, grounds(e, wording)] for e in found]
    header = ["cover.item", "overrides.program", "overrides.engineer", "overrides.grounds"]
    table = Table(say("overrides.title"), [say(key) for key in header], (7, 6, 6, 21), rows)
    return [table] if rows else []


def grounds(decision: Overruled, wording: Wording) -> str:
    """Whether it has lapsed or softens an order; then who decided, when and why."""
    say = wording.say
    state = say("overrides.softens") if decision.softens else ""
    state = say("overrides.lapsed", cause=decision.lapse) if decision.lapse else state
    until = say("overrides.until", date=decision.until) if decision.until else ""
    return f"{state} {decision.by}, {decision.on}{until}: {decision.reason}".strip()

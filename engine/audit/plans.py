"""A programme in the log: what is stored of it, and how it is made again and compared."""

import json
from typing import Any

from ..assessment.assessment import Assessment
from ..programme.plan import Plan, make_plan
from .differences import DecisionChange
from .log import Record
from .orders import PLAN
from .parts import Parts


def stored_plan(made: Plan) -> tuple[dict[str, Any], Parts]:
    """The options and the part that its run is recorded with."""
    options = {"budget": made.budget, "years": made.lines.terms.years, "spend_all": made.spend_all}
    return options, {PLAN: json.dumps(_decided(made))}


def _decided(made: Plan) -> list[tuple[str, str, str, float]]:
    """What the log keeps of a programme, to compare a replay with."""
    return [(work.kind, work.id, work.action, work.cost or 0) for work in made.actions]


def plan_of_run(record: Record, assessment: Assessment) -> Plan:
    """Release 0.2.0 had no `spend_all` to record, and always did."""
    given = record.run.options
    return make_plan(assessment, given["budget"], given["years"], given.get("spend_all", True))


def _by_item(
    decided: list[tuple[str, str, str, float]],
) -> dict[tuple[str, str], tuple[str, float]]:
    """The actions and the cost of each item. A line may have several actions."""
    found: dict[tuple[str, str], tuple[str, float]] = {}
    for kind, name, action, cost in decided:
        actions, total = found.get((kind, name), ("", 0))
        found[kind, name] = f"{actions}, {action}".lstrip(", "), float(f"{total + cost:.9g}")
    return found


def plan_changes(record: Record, made: Plan) -> list[DecisionChange]:
    before, after = _by_item(json.loads(record.parts[PLAN])), _by_item(_decided(made))
    changes = []
    for kind, name in {**before, **after}:
        old, new = (each.get((kind, name), ("wait", 0)) for each in (before, after))
        if old[0] != new[0]:
            changes.append(DecisionChange(name, "action", old[0], new[0], kind))
        elif old != new:
            changes.append(DecisionChange(name, "cost", old[1], new[1], kind))
    return changes

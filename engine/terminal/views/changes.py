"""Changes in the rules and in decisions, before and after."""

import json
from collections.abc import Sequence
from typing import Any

from ...audit.differences import DecisionChange, RuleChange
from ...inference.explanation.wording import Wording
from ..screen import Screen

_LISTED_CHANGES = 200
_LISTED_ITEMS = 3
_VALUE_CHARACTERS = 200


def list_change(before: list[str], after: list[str], wording: Wording) -> list[str]:
    """Two cells: what the list lost, and what it gained."""
    if set(before) == set(after):
        return ["", wording.say("terminal.reordered")]
    cells = []
    for sign, ours, theirs in (("−", before, after), ("+", after, before)):
        names = [name for name in ours if name not in theirs]
        if len(names) > _LISTED_ITEMS + 1:
            names[_LISTED_ITEMS:] = [wording.say("wording.more", count=len(names) - _LISTED_ITEMS)]
        cells.append(f"{sign} {', '.join(names)}" if names else "")
    return cells


def _brief(value: Any) -> str:
    text = (
        "—"
        if value is None
        else value
        if isinstance(value, str)
        else json.dumps(value, ensure_ascii=False).replace('"', "")
    )
    return text if len(text) <= _VALUE_CHARACTERS else text[:_VALUE_CHARACTERS] + "…"


def show_rule_changes(screen: Screen, changes: Sequence[RuleChange], wording: Wording) -> None:
    screen.line(wording.say("terminal.rule_changes", count=len(changes)), style="bold")
    for change in changes:
        screen.line(f"{change.path}: {_brief(change.before)} → {_brief(change.after)}", "•", 2)
    screen.blank()


def show_decision_changes(
    screen: Screen, changes: Sequence[DecisionChange], wording: Wording
) -> None:
    say = wording.say
    screen.line(
        say("terminal.decision_changes", count=len(changes))
        if changes
        else say("terminal.no_decision_changes"),
        style="bold",
    )
    rows = []
    for change in changes[:_LISTED_CHANGES]:
        if isinstance(change.before, list) and isinstance(change.after, list):
            rows.append(
                [change.id, change.fact, *list_change(change.before, change.after, wording)]
            )
        else:
            rows.append([change.id, change.fact, _brief(change.before), _brief(change.after)])
    if rows:
        screen.table(["id", "", say("terminal.before"), say("terminal.after")], rows, indent=2)
    if len(changes) > _LISTED_CHANGES:
        screen.line(say("terminal.rest_json", count=len(changes) - _LISTED_CHANGES))

"""Changes in the rules, in decisions and in advice, before and after."""

import json
from collections import Counter
from collections.abc import Sequence
from itertools import takewhile
from typing import Any

from ...assessment.results import OVERRIDE, URGENCY
from ...audit.advice import RECOMMENDATION, AdviceChange
from ...audit.differences import DecisionChange, RuleChange
from ...common.version import VERSION
from ...inference.explanation.wording import Wording
from ...rulebook.edits import Upgrade
from ..screen import Screen

_LISTED_CHANGES = 200
_LISTED_ADVICE = 60
_LISTED_RULES = 40
_LISTED_TOTALS = 12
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


def _text(value: Any) -> str:
    if value is None:
        return "—"
    return (
        value if isinstance(value, str) else json.dumps(value, ensure_ascii=False).replace('"', "")
    )


def _brief(value: Any, other: Any = None) -> str:
    """A long value is shown from just before where it parts from the other one."""
    text = _text(value)
    if len(text) <= _VALUE_CHARACTERS:
        return text
    same = takewhile(lambda pair: pair[0] == pair[1], zip(text, _text(other), strict=False))
    start = max(len(list(same)) - _VALUE_CHARACTERS // 5, 0)
    end = start + _VALUE_CHARACTERS
    return "…" * bool(start) + text[start:end] + "…" * (end < len(text))


def _pair(before: Any, after: Any) -> str:
    return f"{_brief(before, after)} → {_brief(after, before)}"


def show_change_summary(
    screen: Screen,
    decisions: Sequence[DecisionChange],
    advice: Sequence[AdviceChange],
    wording: Wording,
) -> None:
    """How much changes, then each decision and rule with the number of its items."""
    say = wording.say
    if not decisions and not advice:
        screen.line(
            f"{say('terminal.no_decision_changes')} {say('changes.no_advice')}", style="bold"
        )
        return
    items = {(c.kind, c.id) for c in decisions} | {(c.kind, c.id) for c in advice}
    counts = {"items": len(items), "decisions": len(decisions), "advice": len(advice)}
    screen.line(say("changes.summary", **counts), style="bold")
    totals = [
        *Counter((change.fact, "decided") for change in decisions).most_common(),
        *Counter((change.rule, _how(change)) for change in advice).most_common(),
    ]
    for (name, how), count in totals[:_LISTED_TOTALS]:
        screen.line(say(f"changes.{how}", name=name, count=count), "•", 2)
    if len(totals) > _LISTED_TOTALS:
        screen.line(say("wording.more", count=len(totals) - _LISTED_TOTALS), indent=4)


def _how(change: AdviceChange) -> str:
    return "appears" if change.before is None else "vanishes" if change.after is None else "differs"


def show_rule_changes(screen: Screen, changes: Sequence[RuleChange], wording: Wording) -> None:
    screen.heading(wording.say("terminal.rule_changes", count=len(changes)))
    for change in changes[:_LISTED_RULES]:
        screen.line(f"{change.path}: {_pair(change.before, change.after)}", "•", 2)
    if len(changes) > _LISTED_RULES:
        screen.line(wording.say("terminal.rest_json", count=len(changes) - _LISTED_RULES))


def show_advice_changes(screen: Screen, changes: Sequence[AdviceChange], wording: Wording) -> None:
    """A change that many items share is shown once. Recommendations come before warnings."""
    if not changes:
        return
    screen.heading(wording.say("changes.advice", count=len(changes)))
    shared: dict[tuple[str, str | None, str | None], list[str]] = {}
    for change in sorted(changes, key=lambda change: change.type != RECOMMENDATION):
        shared.setdefault((change.rule, change.before, change.after), []).append(change.id)
    groups = list(shared.items())
    for (rule, before, after), ids in groups[:_LISTED_ADVICE]:
        if len(ids) > _LISTED_TOTALS:
            ids[_LISTED_TOTALS:] = [wording.say("wording.more", count=len(ids) - _LISTED_TOTALS)]
        screen.line(", ".join(ids), indent=2, tail=rule)
        for mark, text, style in (("−", before, "red"), ("+", after, "green")):
            if text is not None:
                screen.line(text, mark, 4, style)
    if rest := sum(len(ids) for _, ids in groups[_LISTED_ADVICE:]):
        screen.line(wording.say("terminal.rest_json", count=rest))


def show_decision_changes(
    screen: Screen, changes: Sequence[DecisionChange], wording: Wording, most: int | None = None
) -> None:
    """The changes of action come first."""
    say, most = wording.say, most or _LISTED_CHANGES
    changes = sorted(changes, key=lambda change: change.fact not in (URGENCY, OVERRIDE))
    if changes:
        screen.heading(say("terminal.decision_changes", count=len(changes)))
    rows = []
    for change in changes[:most]:
        if isinstance(change.before, list) and isinstance(change.after, list):
            rows.append(
                [change.id, change.fact, *list_change(change.before, change.after, wording)]
            )
        else:
            rows.append([change.id, change.fact, _brief(change.before), _brief(change.after)])
    if rows:
        screen.table(["id", "", say("terminal.before"), say("terminal.after")], rows, indent=2)
    if len(changes) > most:
        screen.line(say("terminal.rest_json", count=len(changes) - most))


def upgrade_lines(upgrade: Upgrade, folder: str, wording: Wording) -> list[str]:
    """The edits that were found, and what is left for their author to decide."""
    say = wording.say
    lines = [say("upgrade.edits", folder=folder, release=upgrade.release, count=len(upgrade.edits))]
    lines += [f"  • {e.path}: {_pair(e.before, e.yours)}" for e in upgrade.edits]
    lines.append(say("upgrade.conflicts", count=len(upgrade.conflicts)))
    for each in upgrade.conflicts:
        values = {key: _brief(getattr(each, key), each.before) for key in ("yours", "shipped")}
        values["before"] = _brief(each.before, each.yours)
        text = say(f"upgrade.{each.cause}", path=each.path, now=VERSION, **values)
        lines.append(f"  ! {text}")
    return lines

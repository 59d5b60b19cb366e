"""Rules and changes to them."""

import json
from collections.abc import Sequence
from typing import Any

from ...advice.browsing import Card
from ...advice.changes import DecisionChange, RuleChange
from ...inference.wording import Wording
from ..screen import Screen

_LISTED_CHANGES = 200
_VALUE_CHARACTERS = 200


def show_list(screen: Screen, cards: Sequence[Card], wording: Wording) -> None:
    """Rules under their rulesets; then parameters, tables, reagents and switchable readings."""
    kind = ""
    for card in cards:
        own = wording.say("terminal.local") if card.local else ""
        source = " ".join(
            filter(None, (wording.cite(card.source, short=True) if card.source else "", own))
        )
        if card.kind == "ruleset":
            screen.heading(f"{card.name}: {card.title}" if card.title else card.name, source)
            continue
        if card.kind not in ("rule", kind):
            screen.heading(wording.say(f"terminal.list_{card.kind}"))
        kind = card.kind
        if kind == "reading":
            choices = wording.book.readings[card.name].choices
            screen.line(
                f"{card.name}={'|'.join(choices)}" if choices else card.name, indent=2, tail=source
            )
        else:
            screen.line(
                f"{card.name} = {card.lines[0]}" if kind == "parameter" else card.name,
                indent=2,
                tail=source,
            )
    screen.blank()
    screen.line(wording.say("terminal.list_next"), style="dim")


def show_cards(screen: Screen, cards: Sequence[Card], wording: Wording) -> None:
    seen: set[str] = set()
    for card in cards:
        screen.heading(card.name, wording.cite(card.source) if card.source else "")
        if card.title:
            screen.line(card.title, indent=2, style="italic")
        for line in card.lines:
            screen.line(line, indent=2)
        for title, (header, *rows) in card.tables.items():
            screen.blank()
            screen.line(title, indent=2)
            screen.table(header, rows, indent=4)
        for reading in (text for text in card.readings if text not in seen):
            screen.line(reading, "!", 2, "yellow")
        seen.update(card.readings)
        screen.line(
            card.place,
            indent=2,
            style="dim",
            tail=wording.say("terminal.local") if card.local else "",
            tail_style="magenta",
        )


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
        before, after = change.before, change.after
        if isinstance(before, list) and isinstance(after, list) and set(before) != set(after):
            gone, new = (
                [item for item in a if item not in b] for a, b in ((before, after), (after, before))
            )
            before, after = (
                ("− " + ", ".join(gone)) * bool(gone),
                ("+ " + ", ".join(new)) * bool(new),
            )
        rows.append([change.id, change.fact, _brief(before), _brief(after)])
    if rows:
        screen.table(["id", "", say("terminal.before"), say("terminal.after")], rows, indent=2)
    if len(changes) > _LISTED_CHANGES:
        screen.line(say("terminal.rest_json", count=len(changes) - _LISTED_CHANGES))

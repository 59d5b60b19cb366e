"""The rules as a list and in words."""

from collections.abc import Sequence

from ...inference.explanation.wording import Wording
from ...rulebook.cards import Card
from ..screen import Screen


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

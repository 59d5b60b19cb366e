"""The engineers' own decisions as text."""

from collections.abc import Sequence

from ...assessment.orders.overruled import Overruled
from ...inference.explanation.wording import Wording
from ...inputs.case import OverrideEntry
from ...inputs.notation.overrides import WITHDRAWN
from ...reports.paper.overrides import grounds
from ..screen import Draft, Screen


def show_overruled(
    screen: Screen, decisions: Sequence[Overruled], wording: Wording, most: int | None = None
) -> None:
    """A line for each decision, beside the program's action."""
    if decisions:
        screen.heading(wording.say("overrides.title"))
    screen.put(*draft_overruled(screen, decisions[:most], wording))
    if rest := len(decisions) - len(decisions[:most]):
        screen.line(wording.say("overrides.rest", count=rest), indent=4, style="dim")


def draft_overruled(
    screen: Screen, decisions: Sequence[Overruled], wording: Wording, lines: int | None = None
) -> list[Draft]:
    """Each decision, in at most so many `lines`."""
    drafts = []
    for each in decisions:
        text = f"{wording.say('overrides.both', **vars(each))} {grounds(each, wording)}"
        mark, style = ("!", "yellow") if each.lapse or each.softens else ("•", "")
        drafts.append(screen.draft().say(text, mark, 2, style, lines))
    return drafts


def show_entries(screen: Screen, entries: Sequence[OverrideEntry], wording: Wording) -> None:
    """The trace: every entry, oldest first."""
    screen.heading(wording.say("overrides.entries"))
    choices = wording.book.facts["action_in_force"].choices
    for entry in entries:
        action = wording.say("overrides.withdrawn")
        if entry.action != WITHDRAWN:
            decided, advised = choices[entry.action], choices[entry.instead_of]
            action = wording.say("overrides.instead", decided=decided, advised=advised)
        until = wording.say("overrides.until", date=entry.until.isoformat()) if entry.until else ""
        text = f"{entry.id}: {action}{until}. {entry.by}: {entry.reason}"
        screen.line(text, entry.on.isoformat(), 2)

"""Two runs compared: the counts, then the items with the causes of their changes."""

import itertools
import textwrap
from collections.abc import Sequence

from ...assessment.results import ACTION
from ...audit.comparison import BETTER, SAME, WORSE, Comparison, ItemChange, groups_of
from ...audit.differences import DecisionChange
from ...inference.explanation.wording import Wording
from ..screen import Screen

_SCREEN_LINES = 24  # of items; the counts and the headings come on top of these
_FEW_CAUSES = 2
_FEW_DIFFERENCES = 6
_STYLES = {WORSE: "red", BETTER: "green"}


def show_counts(
    screen: Screen, found: Comparison, differences: Sequence[str], wording: Wording
) -> None:
    say, summary = wording.say, found.summary()
    counts = [
        f"{say(f'changes.group_{name}')}: {n}."
        for name, n in summary.items()
        if n or name in (WORSE, BETTER)
    ]
    screen.line(
        " ".join(counts) if found.items else say("terminal.no_decision_changes"), style="bold"
    )
    if differences:
        screen.line(say("changes.differences", list=_some(differences, _FEW_DIFFERENCES, wording)))


def show_items(screen: Screen, found: Comparison, limit: int | None, wording: Wording) -> None:
    """`limit` items, or a screenful, taken from each group in turn. 0 shows all, in full."""
    groups: dict[str, list[ItemChange]] = {name: [] for name in found.summary()}
    for item in found.items:
        groups[groups_of(item)[0]].append(item)
    turns = itertools.zip_longest(*(items for name, items in groups.items() if name != SAME))
    queue = [*(item for turn in turns for item in turn if item), *groups[SAME]]
    firsts = {(change.kind, change.id): change for change in reversed(found.changes)}
    shown: dict[str, list[tuple[str, str]]] = {name: [] for name in groups}
    room = _SCREEN_LINES
    for item in queue[: limit or None]:
        causes = [cause.text for cause in item.causes]
        texts = (
            _headline(item, firsts[item.kind, item.id], wording),
            _some(causes, len(causes) if limit == 0 else _FEW_CAUSES, wording),
        )
        room -= sum(len(textwrap.wrap(text, screen.width - 4)) for text in texts)
        if limit is None and room < 0 and any(shown.values()):
            break
        shown[groups_of(item)[0]].append(texts)
    screen.blank()
    for name in filter(shown.__getitem__, shown):
        screen.line(wording.say(f"changes.group_{name}"), style="bold")
        for headline, why in shown[name]:
            screen.line(headline, indent=2, style=_STYLES.get(name, ""))
            if why:
                screen.line(why, indent=4)
    if rest := len(queue) - sum(map(len, shown.values())):
        screen.line(wording.say("changes.rest", count=rest), style="dim")


def _some(texts: Sequence[str], most: int, wording: Wording) -> str:
    rest = len(texts) - most
    return "; ".join([*texts[:most], *[wording.say("wording.more", count=rest)] * (rest > 0)])


def _headline(item: ItemChange, change: DecisionChange, wording: Wording) -> str:
    """The action and the funding; where neither changed, the first decision that did."""
    labels = wording.book.facts[ACTION].choices
    actions = dict.fromkeys(action for action in (item.before, item.after) if action)
    parts = [" → ".join(wording.render(labels[action]) for action in actions)]
    if item.programme:
        was, now = (_works(each, wording) for each in (item.funded_before, item.funded_after))
        parts.append(wording.say(f"changes.funding_{item.programme}", before=was, after=now))
    elif item.trend == SAME:
        model, text = wording.book.models[item.kind], wording.label(change.fact)
        if change.fact in model.facts and model.facts[change.fact].type != "list":
            was, now = (wording.value(model, change.fact, v) for v in (change.before, change.after))
            text += f": {was} → {now}"
        parts.append(text)
    return f"{item.id}  {'; '.join(filter(None, parts))}"


def _works(names: str | None, wording: Wording) -> str:
    return ", ".join(wording.say(f"plan.{name}") for name in (names or "wait").split(", "))

"""What a recorded run ordered."""

import textwrap
from collections.abc import Mapping, Sequence

from ...assessment.orders.order import Order
from ...assessment.results import ACTION
from ...audit.log import Run
from ...inference.explanation.wording import Wording
from ..screen import Screen

_ORDER_LINES = 26  # with the run, a notice and the hints, under 40


def show_run(screen: Screen, run: Run, wording: Wording) -> None:
    fields = {**vars(run), "digest": run.digest[:12]}
    author = wording.say("audit.author", name=run.author) if run.author else ""
    screen.line(wording.say("terminal.recorded", **fields), style="dim", tail=author)


def show_action_counts(screen: Screen, counts: Mapping[str, int], wording: Wording) -> None:
    labels = wording.book.facts[ACTION].choices
    listed = [f"{wording.render(label)}: {counts[n]}" for n, label in labels.items() if n in counts]
    screen.line(wording.say("audit.ordered_then", list=listed), style="bold")


def show_order(screen: Screen, order: Order, funding: Sequence[str], wording: Wording) -> None:
    """The action, what a plan did about it, and as many of the reasons as a screen holds."""
    result = order.result
    kind = wording.render(wording.book.models[result.kind].entry.label)
    title = ", ".join(filter(None, (f"{kind} {result.id}", order.particulars)))
    screen.heading(title, order.heading, "bold")

    def advice(text: str, rule: str, source: str) -> tuple[str, str, str, str]:
        named = wording.say("audit.rule", id=rule) * wording.shows_names
        return "•", text, "", f"[{named}{wording.cite(source, short=True)}]"

    lines = [("→", text, "bold", "") for text in funding]
    lines += [advice(each.text, each.rule, each.source) for each in order.advice]
    lines += [("?", text, "bold", "") for text in order.questions]
    lines += [("!", each.text, "yellow", "") for each in order.warnings]
    lines += [advice(e.text, e.rule, e.source) for e in order.further if not e.detail]
    room = _ORDER_LINES
    for index, (mark, text, style, tail) in enumerate(lines):
        room -= len(textwrap.wrap(f"{text}  {tail.replace(' ', '_')}", screen.width - 4))
        if room < 0 and index:
            screen.line(
                wording.say("wording.more", count=len(lines) - index), indent=4, style="dim"
            )
            break
        screen.line(text, mark, 2, style, tail)

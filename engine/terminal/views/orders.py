"""One item as a work order: the action, then the advice and the doubts as bullets."""

from collections.abc import Container, Sequence

from ...assessment.orders.order import Order
from ...assessment.results import Notice, Recommendation
from ...assessment.summary import headline
from ...inference.explanation.wording import Wording
from ..screen import Draft, Screen
from .digs import show_digs
from .field import COLOURS
from .treatments import show_treatments

_BRIEF_DIGS = 12


def show_advice(screen: Screen, advice: Sequence[Recommendation], wording: Wording) -> None:
    for each in advice:
        screen.line(each.text, "•", 2, tail=f"[{wording.cite(each.source, short=True)}]")


def show_warnings(screen: Screen, warnings: Sequence[Notice]) -> None:
    for each in warnings:
        screen.line(each.text, "!", 2, "dim" if each.detail else "yellow")


def show_heading(screen: Screen, order: Order, wording: Wording) -> None:
    kind = wording.render(wording.book.models[order.result.kind].entry.label)
    title = ", ".join(filter(None, (f"{kind} {order.result.id}", order.particulars)))
    screen.line(title, style="bold", tail=order.heading, tail_style=COLOURS.get(order.action, ""))


def draft_advice(screen: Screen, advice: Sequence[Recommendation], wording: Wording) -> list[Draft]:
    drafts = [screen.draft() for _ in advice]
    for draft, each in zip(drafts, advice, strict=True):
        show_advice(draft, [each], wording)
    return drafts


def draft_doubts(
    screen: Screen, order: Order, details: bool = False, said: Container[str] = ()
) -> list[Draft]:
    """The questions and the warnings, but for those that are `said` elsewhere."""
    warnings = order.result.warnings if details else order.warnings
    lines = [(text, "?", "bold") for text in order.questions]
    lines += [(each.text, "!", "dim" if each.detail else "yellow") for each in warnings]
    return [screen.draft().say(t, mark, 2, style) for t, mark, style in lines if t not in said]


def draft_order(
    screen: Screen, order: Order, wording: Wording, details: bool, said: Container[str] = ()
) -> list[Draft]:
    """The parts of an order, the weightiest first; none for an item with nothing to say."""
    result = order.result
    further = [each for each in order.further if details or not each.detail]
    advice = order.advice or further or ([] if order.questions else result.recommendations[:1])
    doubts = draft_doubts(screen, order, details, said)
    if not (advice or doubts or order.action or headline(result, wording, only_own=True)):
        return []
    head, digs, treatments = screen.draft(), screen.draft(), screen.draft()
    head.blank()
    show_heading(head, order, wording)
    if main := headline(result, wording):
        head.line("; ".join(main), indent=2, style="dim")
    show_digs(digs, result, wording, None if details else _BRIEF_DIGS)
    show_treatments(treatments, result, wording, None if details else 0)
    routine = draft_advice(screen, further if order.advice else [], wording)
    parts = [head, *draft_advice(screen, advice, wording), *doubts, digs, *routine, treatments]
    return [part for part in parts if part.height]

"""What is said once, for the whole case or for many of its items."""

from collections.abc import Iterable, Sequence

from ...inference.explanation.wording import Wording
from ...inputs.join.reading_notes import ALERTS, condensed
from ...rulebook.work_order import sets_action
from ..assessment import Assessment
from ..results import Notice
from ..summary import headline
from .order import BORDERLINE, Order

_ALERTS = (*ALERTS, "older-rules")
_NAMED_ITEMS = 4
_MANY = 3


def case_notes(assessment: Assessment) -> tuple[list[Notice], list[Notice]]:
    """The notes that put every verdict in doubt, and the others; those on reading are condensed."""
    render, read = assessment.wording.render, condensed(assessment.case.notes.values())
    notes = [*(Notice(n.code, render(n.message)) for n in read), *judging_notes(assessment)]
    return [n for n in notes if is_alert(n)], [n for n in notes if not is_alert(n)]


def judging_notes(assessment: Assessment) -> list[Notice]:
    """The notes on the whole case that are not about reading its files."""
    read, render = set(map(id, assessment.case.notes.values())), assessment.wording.render
    notes = (note for note in assessment.prepared.notes if id(note) not in read)
    return [Notice(note.code, render(note.message)) for note in notes]


def is_alert(note: Notice) -> bool:
    return note.code in _ALERTS


def named(ids: Sequence[str], wording: Wording) -> str:
    if len(ids) <= _NAMED_ITEMS + 1:
        return ", ".join(ids)
    more = wording.say("wording.more", count=len(ids) - _NAMED_ITEMS)
    return f"{', '.join(ids[:_NAMED_ITEMS])} {more}"


def _by_text(pairs: Iterable[tuple[Order, Iterable[str]]]) -> dict[str, list[str]]:
    """The items that share each text. Texts that differ in a figure are never merged."""
    found: dict[str, list[str]] = {}
    for order, texts in pairs:
        for text in dict.fromkeys(texts):
            found.setdefault(text, []).append(order.result.id)
    return found


def doubts(orders: Iterable[Order]) -> dict[str, list[str]]:
    """Each question, and each warning that could change an action, with its items.

    A lapsed override is left out, since the engineers' decisions have a list of their own.
    """
    return _by_text(
        (o, [*o.questions, *(n.text for n in o.warnings if not n.code.startswith("override."))])
        for o in orders
    )


def own_advice(orders: Iterable[Order], wording: Wording) -> dict[str, list[str]]:
    """What the user's own rules decide and advise, with the items; a row's reason aside."""

    def texts(order: Order) -> list[str]:
        own = wording.book.models[order.result.kind].own
        told = [r for r in order.advice[:1] if sets_action(wording.book, order.action, r.rule)]
        advice = [each.text for each in order.advice if each.rule in own and each not in told]
        return [*headline(order.result, wording, only_own=True), *advice]

    return _by_text((order, texts(order)) for order in orders)


def common_doubts(orders: Sequence[Order]) -> dict[str, list[str]]:
    """The warnings and questions that most items of a kind share word for word."""
    common: dict[str, list[str]] = {}
    for kind in dict.fromkeys(order.result.kind for order in orders):
        own = [order for order in orders if order.result.kind == kind]
        least = max(_MANY, len(own) / 2)
        common |= {text: ids for text, ids in doubts(own).items() if len(ids) >= least}
    return common


def minor_warnings(orders: Iterable[Order]) -> dict[str, list[str]]:
    """Each warning that could not change an action, with its items; borderline ones aside."""
    return _by_text(
        (o, [n.text for n in o.result.warnings if n.detail and n.code != BORDERLINE])
        for o in orders
    )


def unasked(orders: Iterable[Order], wording: Wording) -> list[str]:
    """For undetermined items that have no question: a line that names what is undecided."""
    found = _by_text(
        (order, [wording.say("orders.unasked", names="; ".join(order.unasked))])
        for order in orders
        if order.action == "undetermined" and order.unasked and not order.questions
    )
    return [f"{named(ids, wording)}: {text}" for text, ids in found.items()]

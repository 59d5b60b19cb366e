"""The cover of an assessment: the work in kilometres and money, and the gravest actions."""

import math
from collections.abc import Sequence
from pathlib import Path

from ..assessment.assessment import Assessment
from ..assessment.orders import notes
from ..assessment.orders.order import AT_ONCE, Order, deadline, gravest_first, order_of
from ..assessment.orders.totals import INHIBIT, INHIBIT_IF_IT_PAYS, Total, totals
from ..assessment.preparation import SEGMENT
from ..assessment.summary import urgency_counts
from ..inference.explanation.wording import Wording
from ..rulebook.costs import costs_of
from .paper.cover import Cell, Cover, Table
from .paper.overrides import override_tables

LISTED_ACTIONS = 60
_WIDTHS = (7, 6, 6, 21)
# What an A4 page holds beside its title and signatures, in lines of the action table.
_PAGE_LINES, _LETTERS_IN_LINE, _ROW_GAP = 45, 50, 0.6
_NO_WORK = ("watch", "sound")


def first_page(assessment: Assessment) -> Cover:
    wording, say = assessment.wording, assessment.wording.say
    alerts = [note.text for note in notes.case_notes(assessment)[0]]
    if refused := list(dict.fromkeys(error.id or error.where for error in assessment.errors)):
        alerts.append(say("cover.refused", ids=notes.named(refused, wording)))
    work = totals(assessment)
    tables = [_totals(work, assessment)] if work else []
    room = _PAGE_LINES - sum(_height(text, 2) for text in alerts)
    room -= sum(_height(str(row[-1]), 0.6) for table in tables for row in table.rows)
    decisions = override_tables(assessment)
    room -= sum(2 + sum(_height(str(row[-1]), 1) for row in table.rows) for table in decisions)
    first, annexes = _actions(assessment, work, room)
    particulars: list[tuple[str, Cell]] = [
        (say("cover.field"), Path(assessment.case.name).name),
        (say("cover.as_of"), assessment.as_of),
    ]
    if assessment.run:
        particulars.append((say("reports.run"), assessment.run))
    remarks = [say("reports.caution")]
    return Cover(
        say("reports.title"), particulars, tables + decisions + first, alerts, remarks, annexes
    )


def _totals(work: Sequence[Total], assessment: Assessment) -> Table:
    """The table of work. Sums may be in different currencies, so there is no grand total."""
    wording, say = assessment.wording, assessment.wording.say
    labels = {name: label for name, label, _ in urgency_counts(assessment)}
    rows: list[list[Cell]] = []
    for total in work:
        label = labels.get(total.work) or say(f"cover.{total.work}")
        if total.kind != SEGMENT:
            kind = wording.render(assessment.book.models[total.kind].entry.plural).lower()
            label = say("cover.of_kind", work=label, kind=kind)
        length = round(wording.figure(total.metres.value / 1000, "km"), 2)
        cost = round(total.cost.value) if total.cost.count else None
        figures = [total.count, length if total.metres.count else None, cost]
        rows.append([_capital(label), *figures, _remark(total, wording)])
    header = [say("cover.work"), say("cover.count"), wording.unit_of("km"), say("cover.money")]
    marks = [total.work for total in work]
    return Table(
        say("cover.totals"), [*header, say("cover.remark")], (13, 4, 4, 6, 13), rows, marks
    )


def _remark(total: Total, wording: Wording) -> str:
    say, parts = wording.say, []
    if total.tonnes.count:
        parts.append(say("cover.tonnes_a_year", mass=wording.quantity(total.tonnes.value, "t")))
    if total.cost.count and total.work in (INHIBIT, INHIBIT_IF_IT_PAYS):
        parts.append(say("cover.cost_a_year", currency=reagent_currency(wording)))
    elif total.cost.count:
        parts.append(_work_currency(wording))
    for key, figure in (("cover.unpriced", total.cost), ("cover.unmeasured", total.metres)):
        if 0 < figure.count < total.count:
            parts.append(say(key, count=total.count - figure.count))
    return "; ".join(parts)


def reagent_currency(wording: Wording) -> str:
    return wording.value(wording.book.models[SEGMENT], "price_currency", "listed")


def _work_currency(wording: Wording) -> str:
    named = costs_of(wording.book).currency
    return wording.render(named) if named else wording.say("cover.your_currency")


def _actions(
    assessment: Assessment, work: Sequence[Total], room: float
) -> tuple[list[Table], list[Table]]:
    """As many actions as the page has room for, and the next ones for overleaf."""
    wording, say = assessment.wording, assessment.wording.say
    orders = gravest_first(
        (
            order_of(result, wording, assessment.as_of)
            for kind in assessment.groups
            if kind not in ("pad", "well")
            for _, result in assessment.worst(kind, LISTED_ACTIONS, with_treatments=False)
        ),
        assessment.book,
    )
    orders = [o for o in orders if o.action not in _NO_WORK and (o.action or o.advice)]
    rows = [_action(order, assessment) for order in orders[:LISTED_ACTIONS]]
    fitting = 0
    while fitting < len(rows) and (room := room - _height(str(rows[fitting][-1]), 1, 2)) > 0:
        fitting += 1
    due = sum(t.count for t in work if t.work not in (*_NO_WORK, INHIBIT, INHIBIT_IF_IT_PAYS))
    unlisted = due - sum(bool(order.action) for order in orders[:LISTED_ACTIONS])
    header = [say(key) for key in ("cover.item", "cover.work", "cover.due", "cover.why")]

    def table(title: str, part: slice, remarks: list[str]) -> list[Table]:
        if any(order.borderline and order.action for order in orders[part]):
            remarks.append(f"* {say('terminal.borderline_key')}")
        marks = [order.action for order in orders[: len(rows)][part]]
        made = Table(say(title), header, _WIDTHS, rows[part], marks, " ".join(remarks))
        return [made] if rows[part] else []

    overleaf = [say("cover.overleaf", count=len(rows) - fitting)] * (len(rows) > fitting)
    rest = [say("cover.unlisted", count=unlisted)] * (unlisted > 0)
    return (
        table("reports.actions", slice(fitting), overleaf + rest),
        table("cover.continued", slice(fitting, None), rest),
    )


def _action(order: Order, assessment: Assessment) -> list[Cell]:
    """One row: all the leading advice for a replacement or repair, else only the first."""
    wording, result = assessment.wording, order.result
    kind = wording.render(assessment.book.models[result.kind].entry.label)
    advice = order.advice if order.action in AT_ONCE else order.advice[:1]
    why = [f"{each.text} [{wording.cite(each.source, short=True)}]" for each in advice]
    if order.action == "undetermined":
        why = [*(order.questions or notes.unasked([order], wording)), *why]
    return [
        f"{result.id}\n{order.particulars or kind}",
        _capital(order.title) + "*" * order.borderline,
        deadline(order, assessment.as_of) or "\n".join(order.due.rsplit(" ", 1)),
        " ".join(why or (notice.text for notice in order.warnings[:1])),
    ]


def _height(text: str, width: float, least: int = 1) -> float:
    """The lines that a row takes, where its last cell is `width` times that of an action."""
    return max(math.ceil(len(text) / (_LETTERS_IN_LINE * width)), least) + _ROW_GAP


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]

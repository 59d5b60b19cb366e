"""The cover of an assessment: the work in kilometres and money, and all that is rejected."""

from collections.abc import Sequence
from pathlib import Path

from ..assessment.assessment import Assessment
from ..assessment.orders import notes
from ..assessment.orders.order import AT_ONCE
from ..assessment.orders.rows import Row, rows_for, worst_items
from ..assessment.orders.totals import INHIBIT, INHIBIT_IF_IT_PAYS, Total, totals
from ..assessment.preparation import SEGMENT
from ..assessment.summary import urgency_counts
from ..inference.explanation.wording import Wording
from ..rulebook.costs import costs_of, reagent_currency
from .paper.cover import Cell, Cover, Table
from .paper.overrides import override_tables

PAGE_ROWS = 10  # the decisions and actions that fit on a page beside the totals and the signatures
NO_WORK = ("watch", "sound")
_WIDTHS = (8, 6, 5, 21)


def first_page(assessment: Assessment, worded: Sequence[Row] = ()) -> Cover:
    """`worded` are the rows of the worst items, if the caller has them already."""
    wording, say = assessment.wording, assessment.wording.say
    alerts = [note.text for note in notes.case_notes(assessment)[0]]
    if refused := list(dict.fromkeys(error.id or error.where for error in assessment.errors)):
        alerts.append(say("cover.refused", ids=notes.named(refused, wording)))
    work, decisions = totals(assessment), override_tables(assessment)
    room = PAGE_ROWS - len(alerts) - sum(1 + len(table.rows) for table in decisions)
    tables = [_totals(work, assessment)] if work else []
    tables += _actions(assessment, worded, room) + decisions
    particulars: list[tuple[str, Cell]] = [
        (say("cover.field"), Path(assessment.case.name).name),
        (say("cover.as_of"), assessment.as_of),
    ]
    if assessment.run:
        particulars.append((say("reports.run"), assessment.run))
    return Cover(say("reports.title"), particulars, tables, alerts, [say("reports.caution")])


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
        priced = total.work not in (INHIBIT, INHIBIT_IF_IT_PAYS) or reagent_currency(wording.book)
        cost = round(total.cost.value) if total.cost.count and priced else None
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
    if total.work in (INHIBIT, INHIBIT_IF_IT_PAYS):
        if total.cost.count and (currency := reagent_currency(wording.book)):
            parts.append(say("cover.cost_a_year", currency=wording.render(currency)))
    elif total.cost.count:
        parts.append(_work_currency(wording))
    for key, figure in (("cover.unpriced", total.cost), ("cover.unmeasured", total.metres)):
        if 0 < figure.count < total.count:
            parts.append(say(key, count=total.count - figure.count))
    return "; ".join(parts)


def _work_currency(wording: Wording) -> str:
    named = costs_of(wording.book).currency
    return wording.render(named) if named else wording.say("cover.your_currency")


def _actions(assessment: Assessment, worded: Sequence[Row], room: int) -> list[Table]:
    """Every rejected item, however many there are; then the next gravest, while there is room."""
    say = assessment.wording.say
    counts = {name: count for name, _, count in urgency_counts(assessment) if name not in NO_WORK}
    rejected = sum(counts.get(name, 0) for name in AT_ONCE)
    items = worst_items(assessment, max(rejected, room))
    rows = worded[: len(items)] if len(worded) >= len(items) else rows_for(assessment, items)
    rows = [row for row in rows if row.item.kind not in ("pad", "well")]
    rows = [r for r in rows if r.order.action in counts or (r.order.advice and not r.order.action)]
    remarks = []
    if unlisted := sum(counts.values()) - sum(bool(row.order.action) for row in rows):
        remarks.append(say("cover.unlisted", count=unlisted))
    if any(row.order.borderline and row.order.action for row in rows):
        remarks.append(f"* {say('terminal.borderline_key')}")
    header = [say(key) for key in ("cover.item", "cover.work", "cover.due", "cover.why")]
    cells, marks = [_action(row, assessment) for row in rows], [row.order.action for row in rows]
    table = Table(say("reports.actions"), header, _WIDTHS, cells, marks, " ".join(remarks))
    return [table] if rows else []


def _action(row: Row, assessment: Assessment) -> list[Cell]:
    wording, order = assessment.wording, row.order
    kind = wording.render(assessment.book.models[row.item.kind].entry.label)
    cited = (wording.cite(r.source, short=True) for r in order.advice if r.rule in row.rules[:1])
    work = _capital(order.title) + "*" * (order.borderline and bool(order.action))
    start, end = map(order.result.facts.get, ("work_from_m", "work_to_m"))
    if order.action == "replace" and start is not None and end is not None:
        work += f"\n{wording.stretch(start, end)}"
    return [
        f"{row.item.id}\n{order.particulars or kind}",
        work,
        row.due or row.when or None,
        " ".join([row.reason, *(f"[{source}]" for source in cited if source not in row.reason)]),
    ]


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]

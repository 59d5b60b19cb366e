"""A trial's before and after, and a search's proposals and margins."""

from collections.abc import Mapping
from typing import Any

from ...assessment.assessment import Assessment, Item
from ...assessment.results import FactValue
from ...assessment.summary import shown
from ...common.errors import AdvisorError
from ...consultation.scenario import Change, Scenario, changed
from ...consultation.what_if import Search
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...rulebook.levers import levers_of
from ..screen import Screen
from .changes import list_change
from .orders import show_advice, show_warnings

Row = tuple[Sheet, int] | None


def _rows(assessment: Assessment, item: Item, values: Mapping[str, Any]) -> tuple[Row, Row]:
    """The item before and after a change, where its liquid is needed to show a flow by volume."""
    liquid = assessment.wording.display.liquid
    if not liquid or liquid[0] not in assessment.book.models[item.kind].facts:
        return None, None
    facts, before = assessment.book.facts, (assessment.sheet(item), 0)
    numbers = {name: value for name, value in values.items() if facts[name].type == "number"}
    try:
        return before, (changed(assessment, item, numbers).sheet, 0)
    except AdvisorError:  # the flow is then shown by mass
        return None, None


def _value(
    wording: Wording, item: Item, name: str, value: FactValue, digits: int = 3, row: Row = None
) -> str:
    if value is None:
        return "—"
    return wording.value(wording.book.models[item.kind], name, value, digits, of_row=row)


def _row(wording: Wording, item: Item, change: Change, rows: tuple[Row, Row]) -> list[str]:
    label = wording.label(change.fact)
    if isinstance(change.before, list) and isinstance(change.after, list):
        lists = [change.before, change.after]
        if not wording.shows_names:
            lists = [[_value(wording, item, change.fact, [v]) for v in each] for each in lists]
        return [label, *list_change(lists[0], lists[1], wording)]
    for digits in range(3, 10):  # enough to tell the two apart
        before, after = (
            _value(wording, item, change.fact, value, digits, row)
            for value, row in zip((change.before, change.after), rows, strict=True)
        )
        if before != after:
            break
    return [label, before, after]


def _pressure(
    screen: Screen, wording: Wording, item: Item, drop: float | None, check: str | None
) -> None:
    if drop is not None:
        names = levers_of(wording.book)[0].pressure
        text = wording.say(
            "terminal.pressure_drop", drop=shown(wording, item.kind, names.drop, drop)
        )
        verdict = f"; {shown(wording, item.kind, names.check, check)}" if check else ""
        failing = check == names.fails
        screen.line(
            f"{text}{verdict}.",
            "!" if failing else "",
            2 if failing else 4,
            "red" if failing else "dim",
        )


def show_scenario(screen: Screen, trial: Scenario, item: Item, assessment: Assessment) -> None:
    wording, say = assessment.wording, assessment.wording.say
    states = _rows(assessment, item, trial.set)
    screen.line(
        item.id,
        style="bold",
        tail=", ".join(
            f"{wording.heading(name)} = {_value(wording, item, name, value, 6, states[1])}"
            for name, value in trial.set.items()
        ),
        tail_style="",
    )
    screen.blank()
    decisions = wording.book.models[item.kind].decisions
    # A figure that only one side has, such as a remedy's, is told by the advice below.
    rows = [
        _row(wording, item, change, states)
        for change in trial.changes
        if change.fact in (*decisions, *trial.set) or None not in (change.before, change.after)
    ]
    if rows:
        screen.table(["", say("terminal.before"), say("terminal.after")], rows)
    if not any(change.fact in decisions for change in trial.changes):
        screen.line(say("terminal.no_decision_changes"), style="bold")
    advice = [each for each in trial.recommendations if not each.detail]
    if advice or trial.warnings or trial.notes or trial.pressure_drop_mpa is not None:
        screen.heading(say("terminal.new_advice"))
    show_advice(screen, advice, wording)
    show_warnings(screen, [each for each in trial.warnings if not each.detail])
    for note in trial.notes:
        screen.line(note, "!", 2)
    _pressure(screen, wording, item, trial.pressure_drop_mpa, trial.pressure)


def show_search(screen: Screen, search: Search, item: Item, assessment: Assessment) -> None:
    wording, say = assessment.wording, assessment.wording.say
    screen.line(item.id, style="bold", tail="; ".join(search.verdict), tail_style="")
    for caution in search.cautions:
        screen.line(caution, "!", 2, "yellow")
    for number, proposal in enumerate(search.proposals, 1):
        screen.heading(
            f"{number}. {proposal.text}", f"[{wording.cite(proposal.source, short=True)}]"
        )
        settings = [Change(name, proposal.was[name], value) for name, value in proposal.set.items()]
        states = _rows(assessment, item, proposal.set)
        for change in [c for c in settings if c.before != c.after] + proposal.changes:
            label, before, after = _row(wording, item, change, states)
            screen.line(
                f"{label}: {before} → {after}", indent=4, style="bold" if change in settings else ""
            )
        if proposal.borderline:
            screen.line(say("terminal.proposal_borderline"), indent=4, style="yellow")
        _pressure(
            screen,
            wording,
            item,
            proposal.pressure_drop_mpa if proposal.pressure else None,
            proposal.pressure,
        )
    if search.notes:
        screen.blank()
    for note in search.notes:
        screen.line(note)
    if search.margins:
        screen.heading(say("terminal.margins"))
        rows = [
            [
                wording.label(m.fact),
                *(_value(wording, item, m.fact, v) for v in (m.value, m.threshold)),
                f"{100 * (m.value - m.threshold) / abs(m.threshold):+.0f} %" if m.threshold else "",
            ]
            for m in search.margins
        ]
        screen.table(
            ["", *(say(f"terminal.column_{key}") for key in ("value", "threshold", "margin"))],
            rows,
            indent=2,
        )
        screen.blank()
        screen.line(say("terminal.flips" if search.flips else "terminal.no_flips"))
        for flip in search.flips:
            screen.line(flip, "!", 2, "yellow")

"""The smallest practical changes that improve a verdict."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ..assessment.assessment import Assessment, Item
from ..assessment.batch import reported
from ..assessment.orders.rows import rows_for
from ..assessment.results import URGENCY, FactValue
from ..assessment.summary import headline, undetermined
from ..assessment.warnings.margins import Margin, borderline, describe_flips, flips, margins
from ..common.errors import AdvisorError
from ..inference.evaluation.columns import Array
from ..inference.evaluation.sheet import Sheet
from ..inference.evaluation.truth import FALSE, TRUE
from ..inference.language.literals import Value
from ..inputs.values.scalars import possible
from ..rulebook.levers import Lever, WhatIf, cautions_of, levers_of
from .scenario import Change, changed, given_result_notes, same

_PROPOSALS_PER_LEVER = 3


@dataclass(frozen=True)
class Proposal:
    """One practical change: `set` has the new values, and `changes` the facts that follow.

    The pressure drop is an estimate from outside the standards. `pressure` says whether the
    line's pressure carries it; either is None when the data do not tell.
    """

    lever: str
    text: str
    source: str
    set: dict[str, FactValue]
    was: dict[str, FactValue]
    changes: list[Change]
    pressure_drop_mpa: float | None
    pressure: str | None
    feasible: bool
    borderline: bool


@dataclass(frozen=True)
class Search:
    """The proposals for one item. `flips` are measurement errors that would change a verdict."""

    verdict: list[str]
    cautions: list[str]
    proposals: list[Proposal]
    notes: list[str]
    margins: list[Margin]
    flips: list[str]


def search(assessment: Assessment, item: Item) -> Search:
    """Find the changes that improve a verdict.

    Every step of a lever is tried, since the tables are not monotonic.
    """
    wording, (settings, levers) = assessment.wording, levers_of(assessment.book)
    sheet, result = assessment.sheet(item), assessment.result(item)
    found: list[Proposal] = []
    notes = undetermined(result, wording)
    if item.kind == next(iter(assessment.book.models)):
        usable = (lever for lever in levers if sheet.all_hold(lever.when)[0] == TRUE)
        found = [
            each for lever in usable for each in _scan(assessment, item, sheet, lever, settings)
        ]
        ranks = _ranks(sheet, settings.better)[:, 0]
        room = [
            0 <= rank < len(order) - 1
            for rank, order in zip(ranks, settings.better.values(), strict=True)
        ]
        standing = _standing_rejection(assessment, item, found)
        notes = standing + notes
        if not any(room) and (ranks >= 0).any() and not (found or standing):
            notes.append(wording.say("advice.nothing_to_improve"))
        elif any(room) and not any(
            each.changes and each.changes[0].fact in settings.better for each in found
        ):
            notes.append(
                wording.say("advice.nothing_else_helps" if found else "advice.nothing_helps")
            )
        notes += given_result_notes(sheet, wording, {})
    else:
        notes.append(wording.say("advice.no_levers"))
    cautions = [
        wording.render(text)
        for when, text in cautions_of(assessment.book)
        if found and sheet.all_hold(when)[0] == TRUE
    ]
    errors = describe_flips(sheet, list(flips(sheet)), wording, 0)
    return Search(headline(result, wording), cautions, found, notes, margins(sheet, 0), errors)


def _standing_rejection(assessment: Assessment, item: Item, found: list[Proposal]) -> list[str]:
    """A note with the order and its reason, if the pipe is rejected and no proposal lifts that."""
    sheet = assessment.sheet(item)
    rejected = URGENCY in sheet.model.facts and sheet.value(URGENCY) == "replace"
    if not rejected or any(change.fact == URGENCY for each in found for change in each.changes):
        return []
    (row,) = rows_for(assessment, [item])
    return [assessment.wording.say("advice.stays_rejected", reason=row.reason)]


def _ranks(sheet: Sheet, better: Mapping[str, list[list[str]]]) -> Array:
    """How good each verdict is in each row: higher is better, NaN neutral and −1 unknown."""
    rows = []
    for name, order in better.items():
        column = sheet.column(name)
        place = {value: rank for rank, values in enumerate(order) for value in values}
        ranks = np.array([place.get(label, np.nan) for label in column.labels or ()] + [-1])
        rows.append(np.broadcast_to(np.where(column.void, np.nan, ranks[column.data]), sheet.size))
    return np.array(rows)


def _improves(before: Array, after: Array) -> bool:
    return bool(((after > before) & (before >= 0)).any() and not (after < before).any())


def _scan(
    assessment: Assessment, item: Item, sheet: Sheet, lever: Lever, settings: WhatIf
) -> Iterator[Proposal]:
    """The first step that improves the verdict, then each that improves on that one."""
    entry, values, facts = lever.entry, lever.values(sheet), sheet.model.facts
    tried = sheet.take(np.zeros(len(lever.steps), int)).vary(values)
    valid = np.ones(tried.size, bool)
    for name, column in values.items():
        valid &= possible(facts[name], column.data) if facts[name].numeric else column.known
    if entry.reduces:
        valid &= tried.numbers(entry.reduces) < sheet.numbers(entry.reduces)
    if entry.spares:
        valid &= ~(tried.numbers(entry.spares) > sheet.numbers(entry.spares))
    valid &= tried.all_hold(lever.keeps) != FALSE
    better = entry.better or settings.better
    ranks, today, count = _ranks(tried, better), _ranks(sheet, better)[:, 0], 0
    reached = today
    for step in np.flatnonzero(valid).tolist():
        if count == _PROPOSALS_PER_LEVER or not (
            entry.suffices or _improves(reached, ranks[:, step])
        ):
            continue
        chosen = {name: column.value(step) for name, column in values.items()}
        try:
            after = changed(assessment, item, chosen).sheet
        except AdvisorError:
            continue
        confirmed = _ranks(after, better)[:, 0]
        if entry.suffices or _improves(today, confirmed):
            reached, count = confirmed, count + 1
            yield _proposal(assessment, sheet, after, lever, chosen, settings)


def _proposal(
    assessment: Assessment,
    before: Sheet,
    after: Sheet,
    lever: Lever,
    chosen: Mapping[str, Value],
    settings: WhatIf,
) -> Proposal:
    facts, entry = before.model.facts, lever.entry
    pairs = [
        Change(name, *(reported(facts[name], sheet.value(name)) for sheet in (before, after)))
        for name in (*(entry.better or settings.better), *(entry.shows or settings.shows))
    ]
    check = None if entry.suffices or entry.better else after.value(settings.pressure.check)
    return Proposal(
        lever.name,
        assessment.wording.text(entry.label, before, 0),
        entry.source,
        {name: reported(facts[name], value) for name, value in chosen.items()},
        {name: reported(facts[name], before.value(name)) for name in chosen},
        [pair for pair in pairs if not same(pair.before, pair.after)],
        None if entry.better else after.value(settings.pressure.drop),
        check,
        feasible=check != settings.pressure.fails,
        borderline=not entry.suffices
        and bool(borderline(after, [*(entry.better or settings.better)]).rows[0]),
    )

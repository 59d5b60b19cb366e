"""Decisions that a rival reading of the source would change."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

import numpy as np

from ...common.messages import pick
from ...inference.evaluation.columns import EVERYWHERE, NOWHERE, Array, Column, at, shrink
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...inference.language.expressions import Node
from ...inference.language.schema import Reading
from .findings import Finding, each_row


def rival_findings(
    sheet: Sheet, readings: Mapping[str, Reading], verdicts: Sequence[str]
) -> Iterator[Finding]:
    for name, reading in readings.items():
        if reading.rivals and Node("fact", name) in sheet.model.readers:
            for choice in (next(iter(reading.choices)), *reading.rivals):
                if choice != sheet.value(name):
                    yield from _rival(sheet, name, choice, verdicts)


def _rival(sheet: Sheet, name: str, choice: str, verdicts: Sequence[str]) -> Iterator[Finding]:
    """Only the rows where the reading changes a fact that names it are assessed again."""
    model, other, touched = sheet.model, sheet.assuming({name: choice}), NOWHERE
    for fact in model.readers[Node("fact", name)]:
        touched = touched | sheet.column(fact).differs(other.column(fact))
    rows = np.flatnonzero(np.broadcast_to(touched, sheet.size))
    if not len(rows):
        return
    if len(rows) < sheet.size:
        other = sheet.take(rows).assuming({name: choice})
    changes = {}
    for decision in filter(model.downstream([name]).__contains__, model.decisions):
        differs = sheet.column(decision).take(rows).differs(other.column(decision))
        if differs is not NOWHERE:
            changes[decision] = differs, other.column(decision)
    mask = np.zeros(sheet.size, bool)
    for differs, _ in changes.values():
        mask[rows] |= differs
    texts = each_row(_text, sheet, name, choice, rows, changes)
    yield Finding(
        "rival-reading", shrink(mask), texts, partial(_changes_action, sheet, other, rows, verdicts)
    )


def _changes_action(sheet: Sheet, other: Sheet, rows: Array, verdicts: Sequence[str]) -> Array:
    if not (names := [name for name in verdicts if name in sheet.model.facts]):
        return EVERYWHERE
    mask = np.zeros(sheet.size, bool)
    for name in names:
        mask[rows] |= sheet.column(name).take(rows).differs(other.column(name))
    return shrink(mask)


def _text(
    sheet: Sheet,
    name: str,
    choice: str,
    rows: Array,
    changes: Mapping[str, tuple[Array, Column]],
    wording: Wording,
    row: int,
) -> str:
    index, reading = int(np.searchsorted(rows, row)), wording.book.readings[name]
    changed = [decision for decision, (differs, _) in changes.items() if at(differs, index)]
    parts = [
        wording.label(decision)
        if sheet.model.facts[decision].type == "list"
        else wording.say(
            "warnings.becomes",
            name=wording.label(decision),
            before=wording.fact(sheet, decision, row),
            after=wording.value(sheet.model, decision, changes[decision][1].value(index)),
        )
        for decision in changed
    ]
    return wording.say(
        "warnings.rival",
        source=wording.cite(reading.source, short=True),
        choice=pick(reading.choices[choice], wording.lang),
        option=f" (--reading {name}={choice})" if wording.shows_names else "",
        changes="; ".join(parts),
    )

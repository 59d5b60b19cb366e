"""Decisions that a rival reading of the source would change."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...common.messages import pick
from ...inference.evaluation.columns import EVERYWHERE, NOWHERE, Array, Column, at, constant, shrink
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...inference.language.expressions import Node
from ...inference.language.schema import Reading
from .findings import Finding, each_row


@dataclass
class _Rival:
    """Only the `rows` where a reading changes a fact that names it are assessed again."""

    name: str
    choice: str
    rows: Array
    sheet: Sheet
    own: slice  # where `rows` lie on `sheet`

    def column(self, fact: str) -> Column:
        return self.sheet.column(fact).take(self.own)


def rival_findings(
    sheet: Sheet, readings: Mapping[str, Reading], verdicts: Sequence[str]
) -> Iterator[Finding]:
    rivals = list(_rivals(sheet, readings))
    _side_by_side(sheet, [rival for rival in rivals if len(rival.rows) < sheet.size])
    for rival in rivals:
        yield _finding(sheet, rival, verdicts)


def _rivals(sheet: Sheet, readings: Mapping[str, Reading]) -> Iterator[_Rival]:
    for name, reading in readings.items():
        readers = sheet.model.readers.get(Node("fact", name), ())
        choices = (next(iter(reading.choices)), *reading.rivals) if reading.rivals else ()
        for choice in (each for each in choices if readers and each != sheet.value(name)):
            other, touched = sheet.assuming({name: choice}), NOWHERE
            for fact in readers:
                touched = touched | sheet.column(fact).differs(other.column(fact))
            if len(rows := np.flatnonzero(np.broadcast_to(touched, sheet.size))):
                yield _Rival(name, choice, rows, other, slice(None))


def _side_by_side(sheet: Sheet, rivals: list[_Rival]) -> None:
    """Move the rivals to one sheet, each on rows of its own: that is quicker than a sheet each."""
    if not rivals:
        return
    rows, start = np.concatenate([rival.rows for rival in rivals]), 0
    chosen: dict[str, Column] = {}
    for rival in rivals:
        rival.own = slice(start, start := start + len(rival.rows))
        mask = np.zeros(len(rows), bool)
        mask[rival.own] = True
        column = constant(sheet.model.scope.facts[rival.name], rival.choice).only(shrink(mask))
        chosen[rival.name] = column.over(chosen[rival.name]) if rival.name in chosen else column
    together = sheet.take(rows).vary(chosen)
    for rival in rivals:
        rival.sheet = together


def _finding(sheet: Sheet, rival: _Rival, verdicts: Sequence[str]) -> Finding:
    model, changes, mask = sheet.model, {}, np.zeros(sheet.size, bool)
    for decision in filter(model.downstream([rival.name]).__contains__, model.decisions):
        after = rival.column(decision)
        if (differs := sheet.column(decision).take(rival.rows).differs(after)) is not NOWHERE:
            changes[decision] = differs, after
            mask[rival.rows] |= differs
    texts = each_row(_text, sheet, rival.name, rival.choice, rival.rows, changes)
    matters = partial(_changes_action, sheet, rival, verdicts)
    return Finding("rival-reading", shrink(mask), texts, matters)


def _changes_action(sheet: Sheet, rival: _Rival, verdicts: Sequence[str]) -> Array:
    if not (names := [name for name in verdicts if name in sheet.model.facts]):
        return EVERYWHERE
    mask = np.zeros(sheet.size, bool)
    for name in names:
        mask[rival.rows] |= sheet.column(name).take(rival.rows).differs(rival.column(name))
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

"""Entries and groups in words: what each is, where it stands, and which decided an aggregate."""

from dataclasses import dataclass

import numpy as np

from ..evaluation.aggregates import keys_of, matches, tallied
from ..evaluation.columns import Array, at
from ..evaluation.sheet import PartSheet, Sheet
from ..evaluation.truth import FALSE
from ..language.aggregates import Aggregate
from .phrasing import DIGITS, Phrasing, number_at
from .wording import Wording

_LISTED, _LEFT_OUT, _CITED = 12, 5, 3


def entry_title(entries: PartSheet, row: int, wording: Wording) -> str:
    declared = entries.model.declared
    text = wording.text(declared.title, entries, row).strip(" ,:") if declared.title else ""
    return text or wording.render(declared.label)


def entry_id(entries: PartSheet, row: int) -> str:
    """The same in every language: the first of the facts `named_by` that the entry has."""
    for name in entries.model.declared.named_by:
        if isinstance(value := entries.value(name, row), float):
            return f"{round(value, 2):.10g} {entries.model.scope.facts[name].unit}".strip()
        if value is not None:
            return str(value)
    return "-"


def _sources(entries: PartSheet, row: int, wording: Wording) -> list[str]:
    """The entry's file and row; for a group, those of its last few members."""
    if entries.rows.group_of is None:
        return [wording.render(entries.rows.where(row))] if entries.rows.where else []
    members = entries.part(entries.model.declared.groups)
    last = np.flatnonzero(entries.rows.group_of == row)[-_CITED:].tolist()
    return [text for member in last for text in _sources(members, member, wording)][-_CITED:]


def cited_entry(entries: PartSheet, row: int, wording: Wording, value: str = "") -> str:
    title, sources = entry_title(entries, row, wording), _sources(entries, row, wording)
    text = f"{title} → {value}" if value and not title.endswith(value) else title
    return f"{text} ({'; '.join(filter(None, sources))})" if any(sources) else text


@dataclass
class Account:
    """How one row's aggregate came about. `deciding` is the entry to look at first, if any."""

    lines: list[str]
    deciding: int | None = None


def counted_entries(
    sheet: Sheet, aggregate: Aggregate, row: int
) -> tuple[Array, list[int], int | None]:
    """The entries that the row's aggregate looked at, those that counted, and the one it picked."""
    entries = sheet.part(aggregate.over)
    ours, theirs = keys_of(sheet, aggregate) if entries.size else (None, None)
    if ours is None or not len(near := np.flatnonzero(theirs == ours[row])):
        return np.arange(0), [], None
    slots, portions = matches(sheet, aggregate, np.arange(sheet.size) == row)
    matched = list(portions)
    counted = [entry for each in matched for entry in each.entry[each.slot == slots[row]].tolist()]
    tally = tallied(entries, aggregate, int(slots.max()) + 1, matched)
    picked = aggregate.picks and tally.found[slots[row]]
    return near, counted, int(tally.pick[slots[row]]) if picked else None


def account_of(sheet: Sheet, aggregate: Aggregate, row: int, wording: Wording) -> Account:
    """The entries that counted, the deciding one first, and then why others were left out."""
    entries = sheet.part(aggregate.over)
    near, counted, picked = counted_entries(sheet, aggregate, row)
    if not len(near):
        return Account([])
    shown = counted[-_LISTED:] if picked is None else [picked]
    lines = [wording.say("entries.counted", count=len(counted), among=len(near))]
    lines += [
        cited_entry(entries, entry, wording, _value(entries, aggregate, entry, wording))
        for entry in shown
    ]
    if picked is None and len(counted) > _LISTED:
        lines.append(wording.say("wording.more", count=len(counted) - _LISTED))
    if not entries.model.is_group and (aggregate.op != "any" or not counted):
        lines += _left_out(entries, aggregate, np.setdiff1d(near, counted).tolist(), wording)
    return Account(lines, shown[0] if shown else None)


def _value(entries: PartSheet, aggregate: Aggregate, row: int, wording: Wording) -> str:
    node = aggregate.value
    name = aggregate.take or (node.name if node and node.op == "fact" else "")
    if name:
        return "" if entries.value(name, row) is None else wording.fact(entries, name, row)
    number = number_at(node, entries, row) if node else None
    if number is not None and node and node.unit and wording.shown(node.unit):
        return wording.metric.quantity(number, node.unit, DIGITS)
    return "" if number is None else wording.number(number, DIGITS)


def _left_out(
    entries: PartSheet, aggregate: Aggregate, rows: list[int], wording: Wording
) -> list[str]:
    phrasing, lines = Phrasing(wording, entries.model), []
    for row in rows[-_LEFT_OUT:]:
        for failed in [c for c in aggregate.where if at(entries.truth(c), row) == FALSE][:1]:
            entry, why = (
                cited_entry(entries, row, wording),
                phrasing.condition(failed, entries, row),
            )
            lines.append(wording.say("entries.left_out", entry=entry, condition=why))
    return lines

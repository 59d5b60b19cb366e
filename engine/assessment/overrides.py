"""Engineers' own decisions, as facts of their items. The rules say whether each still holds."""

import datetime
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..common.errors import AdvisorError
from ..common.messages import Message
from ..inference.evaluation.columns import NOWHERE, Array, Column
from ..inference.evaluation.sheet import Sheet
from ..inference.language.model import Model
from ..inference.language.rulebook import Rulebook
from ..inputs.case import Case, Note, OverrideEntry
from ..inputs.join.matching.lookup import id_named
from ..inputs.join.report import listed
from ..inputs.notation.overrides import FILE_NAME, WITHDRAWN
from ..rulebook.capabilities import switched_off
from .given_values import GivenValues
from .results import ACTION, OVERRIDE, Override, reported

CAPABILITY = "overrides"
DECIDED, SEEN = "override_action", "override_saw_"
# A result's fields of an override, and the facts that hold them.
FIELDS = {
    "action": OVERRIDE,
    "reason": "override_reason",
    "by": "override_by",
    "on": "override_on",
    "until": "override_until",
    "softens": "override_softens",
}
# What a table of results gains at its end, where there is any decision.
COLUMNS = (
    ACTION,
    DECIDED,
    *(FIELDS[key] for key in ("reason", "by", "on", "until")),
    "override_state",
)
Standing = dict[str, dict[int, OverrideEntry]]  # by kind and row


def from_file(model: Model, name: str) -> bool:
    """Whether the fact comes from `overrides.yaml`. Results show those under `override`."""
    return name.startswith("override_") and name in model.supplied


def override_columns(givens: GivenValues) -> tuple[str, ...]:
    return COLUMNS if DECIDED in givens.columns else ()


def standing(case: Case, book: Rulebook) -> tuple[Standing, list[str]]:
    """Each item's last entry unless that withdraws it, and the ids that name no item."""
    found: Standing = {k: {} for k in case.items if DECIDED in book.models[k].facts}
    rows = {
        name: (kind, row)
        for kind in reversed(found if case.overrides else {})
        for row, item in enumerate(case.items[kind].ids)
        for name in (item, f"{kind}:{item}")
    }
    lost: dict[str, OverrideEntry] = {}
    for entry in case.overrides:
        if place := rows.get(entry.id) or rows.get(_spelt_otherwise(case, book, entry.id)):
            found[place[0]][place[1]] = entry
        else:
            lost[entry.id] = entry
    return (
        {k: {r: e for r, e in each.items() if e.action != WITHDRAWN} for k, each in found.items()},
        [name for name, entry in lost.items() if entry.action != WITHDRAWN],
    )


def _spelt_otherwise(case: Case, book: Rulebook, name: str) -> str:
    try:
        return id_named(case, book, name) or ""
    except AdvisorError:  # it fits several items
        return ""


def take_overrides(givens: Mapping[str, GivenValues], case: Case, book: Rulebook) -> list[Note]:
    """Give the items their decisions. The notes name those that could not be used."""
    if not case.overrides or not case.as_of:
        return []
    if CAPABILITY in switched_off(book):
        return [Note("older-rules", Message("overrides.older_rules"))]
    found, lost = standing(case, book)
    notes = [Note("unknown-override", Message("overrides.lost", ids=listed(lost)))] if lost else []
    for kind, entries in found.items():
        facts = givens[kind].model.facts
        values = {row: _facts(entry, case.as_of) for row, entry in entries.items()}
        names = dict.fromkeys(name for each in values.values() for name in each)
        if strange := [name.removeprefix(SEEN) for name in names if name not in facts]:
            notes.append(Note("unknown-override", Message("overrides.not_watched", names=strange)))
        position = np.full(givens[kind].size, len(values))
        position[list(values)] = np.arange(len(values))
        columns = {
            name: Column.of([*(v.get(name) for v in values.values()), None], facts[name].labels)
            for name in names
            if name in facts
        }
        spread = {name: column.take(position) for name, column in columns.items()}
        givens[kind].underlay(spread, partial(_origin, entries), "")
    return notes


def _facts(entry: OverrideEntry, today: datetime.date) -> dict[str, Any]:
    return {
        DECIDED: entry.action,
        "override_instead_of": entry.instead_of,
        "override_by": entry.by,
        "override_reason": entry.reason,
        "override_on": entry.on.toordinal(),
        "override_until": entry.until and entry.until.toordinal(),
        "override_records_to": (entry.records_to or entry.on).toordinal(),
        "override_days_left": entry.until and (entry.until - today).days,
        **{SEEN + name: value for name, value in entry.seen.items()},
    }


def _origin(entries: Mapping[int, OverrideEntry], name: str, row: int) -> Sequence[Message]:
    return [Message("joins.from", place=place_of(entries[row]))]


def place_of(entry: OverrideEntry) -> Message:
    return Message("inputs.cell", row=FILE_NAME, title=Message("inputs.line", number=entry.line))


def overrides_in_force(sheet: Sheet, rows: Array) -> list[Override | None]:
    facts = sheet.model.facts
    if OVERRIDE not in facts or sheet.column(OVERRIDE).known is NOWHERE:
        return [None] * len(rows)
    return [
        Override(**{key: reported(facts[n], sheet.value(n, row)) for key, n in FIELDS.items()})
        if sheet.value(OVERRIDE, row)
        else None
        for row in rows.tolist()
    ]

"""How each column is read, for people and for programs."""

import itertools
from typing import Any

from ...common.messages import Message, pick, say
from ...consultation.column_review import Reviewed
from ...inputs.case import FORMAT
from ...inputs.notation.headers import Header
from ...inputs.values.column_notes import unit_label, why_unread
from ...rulebook.records import records_of
from ...rulebook.vocabulary import ID
from ..screen import Screen

_GUESSES_SHOWN = 2
_STYLES = {"unused": "dim", "unknown": "yellow", "no_unit": "yellow"}


def show_columns(screen: Screen, reviewed: list[Reviewed], lang: str) -> None:
    head = [say(f"columns.head_{part}", lang) for part in ("column", "reading", "samples")]
    for _, group in itertools.groupby(reviewed, lambda column: id(column.table)):
        columns = list(group)
        first = columns[0]
        kind = records_of(first.cells.book).tables.get(first.role.name)
        label = kind.label if kind else first.cells.headers.model.entry.plural
        screen.heading(first.table.name, pick(label, lang))
        rows = [
            [c.use.title, reading_of(c).render(lang), "; ".join(c.samples[:2])] for c in columns
        ]
        screen.table(head, rows, [_STYLES.get(c.use.status, "") for c in columns], indent=2)
    for file in _profiles(reviewed):
        screen.blank()
        screen.line(say("columns.profile_used", lang, file=file))


def reading_of(column: Reviewed) -> Message:
    """How the column is read, in a few words."""
    use = column.use
    if use.header:
        reading = _read_as(use.header, column)
    elif use.units:
        reading = Message(
            "columns.as_no_unit", units=[unit_label(h, column.cells) for h in use.units]
        )
    elif column.is_open and (names := column.guesses()[:_GUESSES_SHOWN]):
        reading = Message("columns.as_guessed", names=names)
    else:
        reading = Message(f"columns.as_{use.status}")
    if use.status == "assumed":
        return Message("columns.as_assumed", reading=reading)
    if column.cells.headers.profile.answer(use.title):
        return Message("columns.as_taught", reading=reading)
    return Message("columns.as_safety", reading=reading) if use.safety else reading


def _read_as(header: Header, column: Reviewed) -> Message:
    if header.fact == ID:
        return Message("columns.as_id")
    if column.use.status == "assumed":
        return Message(
            "columns.as_measure", name=header.fact, unit=unit_label(header, column.cells)
        )
    if header.unit:
        return Message("columns.as_measure", name=header.fact, unit=header.unit)
    return Message("columns.as_fact", name=header.fact)


def _profiles(reviewed: list[Reviewed]) -> list[str]:
    answers = (column.cells.headers.profile.answer(column.use.title) for column in reviewed)
    return list(dict.fromkeys(answer.file for answer in answers if answer))


def columns_json(reviewed: list[Reviewed], lang: str) -> dict[str, Any]:
    """`sheet`, `text`, `fact`, `unit` and `status` are as in the `columns` of a result."""
    columns = [_column_json(column, lang) for column in reviewed]
    return {"format": FORMAT, "profiles": _profiles(reviewed), "columns": columns}


def _column_json(column: Reviewed, lang: str) -> dict[str, Any]:
    use, header = column.use, column.use.header or Header("")
    assumed = column.cells.facts[header.fact].unit if use.status == "assumed" else ""
    return {
        "sheet": column.table.name,
        "table": column.role.name,
        "text": use.title,
        "fact": header.fact,
        "unit": header.unit or assumed,
        "status": use.status,
        "safety": use.safety,
        "samples": column.samples,
        "guesses": column.guesses() if column.is_open else [],
        "why": why_unread(use, column.cells).render(lang) if column.is_open else "",
    }

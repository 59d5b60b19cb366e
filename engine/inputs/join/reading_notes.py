"""The notes on how the files were read, ranked and condensed for people."""

from collections.abc import Iterable

from ...common.messages import Message
from ..case import Note
from .report import listed

# These put every verdict in doubt, and head the result.
ALERTS = ("stray-reading", "columns-conflict", "unknown-safety-column", "foreign-table")
# Data that were lost come first, then guesses, then what is only worth knowing.
_WORST_FIRST = (
    *ALERTS,
    *("skipped-file", "unknown-sheet", "unknown-id", "skipped-value", "no-id"),
    *("assumed-unit", "assumed-year", "disagreement", "columns-disagree", "unknown-value"),
    *("skipped-row", "hidden", "struck", "formula", "joined", "unknown-column"),
    *("absolute-pressure", ""),  # the empty code stands for every code that is not named
    *("gauge-pressure", "read-as", "empty-column", "passed-over"),
)
_NEEDLESS = "unused-columns"
# Notes on several columns that are said as one, with the message for that.
_ABOUT_COLUMNS = {
    "unknown-safety-column": "joins.unread_safety",
    "assumed-unit": "joins.assumed_units",
    "unknown-column": "joins.unread_columns",
}
_TABLES_READ = ("joins.read", "joins.joined")
_NAMED = 2


def ranked(notes: Iterable[Note]) -> list[Note]:
    """Worst first, without the note on columns that no rule needs."""
    places = {code: place for place, code in enumerate(_WORST_FIRST)}
    kept = (note for note in notes if note.code != _NEEDLESS)
    return sorted(kept, key=lambda note: places.get(note.code, places[""]))


def condensed(notes: Iterable[Note]) -> list[Note]:
    """Ranked, with one note for all the columns that share a fault and one for all the tables."""
    groups: dict[object, list[Note]] = {}
    for index, note in enumerate(ranked(notes)):
        alike = is_about_a_column(note) or note.message.key in _TABLES_READ
        groups.setdefault(note.code if alike else index, []).append(note)
    return [_as_one(group) if len(group) > 1 else group[0] for group in groups.values()]


def is_about_a_column(note: Note) -> bool:
    """Whether the table of `columns` shows the same."""
    return note.code in _ABOUT_COLUMNS and bool(_title_in(note.message))


def _as_one(notes: list[Note]) -> Note:
    code = notes[0].code
    if code not in _ABOUT_COLUMNS:
        tables = [Message("joins.table_as", **note.message.fields) for note in notes]
        return Note(code, Message("joins.tables_read", tables=tables))
    titles = list(dict.fromkeys(f"«{_title_in(note.message)}»" for note in notes))
    return Note(code, Message(_ABOUT_COLUMNS[code], titles=listed(titles, _NAMED)))


def _title_in(message: Message) -> object:
    """The title of the column that a message, or one inside it, is about."""
    inner = (_title_in(each) for each in message.fields.values() if isinstance(each, Message))
    return message.fields.get("title") or next(filter(None, inner), "")

"""The notes on how the files were read, cut to a few lines."""

import textwrap
from dataclasses import dataclass

from ...assessment.assessment import Assessment
from ...assessment.results import Notice
from ...inputs.case import Note
from ...inputs.join.reading_notes import ALERTS, condensed, ranked
from ..screen import Screen

_LINES = 10  # for all the notes, the alerts among them
_ALERT_LINES, _NOTE_LINES = 3, 2  # for each, once they do not all fit
_MARGIN = 4
_ROUTINE = ("read-as",)  # a brief result leaves these to --details
_LOST = ("unknown-", "skipped-", "disagreement")  # notes of data that were not used


@dataclass
class ReadingNotes:
    """`alerts` head the result, the `others` stand at its foot, and `cut` says that more exist."""

    alerts: list[Notice]
    others: list[Notice]
    cut: bool


def reading_notes(screen: Screen, assessment: Assessment, brief: bool, every: bool) -> ReadingNotes:
    """With `every`, none is left out or shortened."""
    wording, width = assessment.wording, screen.width - _MARGIN
    notes = [n for n in assessment.case.notes.values() if not (brief and n.code in _ROUTINE)]

    def worded(notes: list[Note]) -> list[Notice]:
        return [Notice(note.code, wording.render(note.message)) for note in notes]

    shown = worded(ranked(notes))
    if cut := not every and sum(len(_wrap(note.text, width)) for note in shown) > _LINES:
        shown = _fitted(worded(condensed(notes)), width)
        shown.append(Notice("joined", wording.say("joins.see_columns")))
    alerts = [note for note in shown if note.code in ALERTS]
    return ReadingNotes(alerts, [note for note in shown if note.code not in ALERTS], cut)


def show_note(screen: Screen, note: Notice) -> None:
    mark, style = note_style(note)
    screen.line(note.text, mark, 2, style)


def note_style(note: Notice) -> tuple[str, str]:
    """Its mark and its colour."""
    return "•" if note.code == "joined" else "!", "yellow" if note.code.startswith(_LOST) else ""


def _fitted(notes: list[Notice], width: int) -> list[Notice]:
    """The first notes, each shortened, with a line to spare."""
    fitted, room = [], _LINES - 1
    for note in notes:
        most = _ALERT_LINES if note.code in ALERTS else _NOTE_LINES
        lines = _wrap(note.text, width, most)
        if (room := room - len(lines)) < 0:
            break
        fitted.append(Notice(note.code, " ".join(lines)))
    return fitted


def _wrap(text: str, width: int, most: int | None = None) -> list[str]:
    return textwrap.wrap(text, width, break_on_hyphens=False, max_lines=most, placeholder=" …")

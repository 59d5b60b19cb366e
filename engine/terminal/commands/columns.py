"""`columns`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ...assessment.results import Notice
from ...common.errors import AdvisorError, fault, nearest
from ...common.messages import say
from ...consultation.column_review import Reviewed, review_columns, save_answer
from ...inference.language.rulebook import Rulebook
from ...inputs.join.reading_notes import is_about_a_column, ranked
from ...inputs.notation.profile import Answer, profile_path
from ...inputs.notation.spelling import fold
from ...inputs.sources import read_case
from ...rulebook.capabilities import require
from ...rulebook.loader import load_rules
from ...rulebook.vocabulary import VOCABULARY
from ..dialogue.column_questions import ColumnQuestions
from ..options import As, Files, Format, Lang, Rules, language, pairs
from ..screen import Screen, complain, print_json
from ..views.columns import columns_json, show_columns
from ..views.reading_notes import show_note


def columns(
    files: Files,
    set_: Annotated[
        list[str] | None,
        typer.Option(
            "--set",
            metavar='"TITLE=FACT, UNIT"',
            help="Save this answer without asking; FACT may be id or unused. May be repeated.",
        ),
    ] = None,
    format: As = Format.text,
    rules: Rules = None,
    lang: Lang = None,
) -> None:
    """Show how each column is read; on a terminal, ask about the rest and save the answers."""
    book, spoken, screen = load_rules(rules), language(lang), Screen()
    require(book, VOCABULARY)
    reviewed = review_columns(files, book)
    if set_:
        answers = [
            each for pair in pairs(set_, "--set").items() for each in _given(*pair, reviewed)
        ]
        for path in dict.fromkeys([save_answer(column, a, book, spoken) for column, a in answers]):
            complain(say("columns.saved", spoken, file=str(path)))
        reviewed = review_columns(files, book)
    if format is Format.json:
        notes = [{"code": n.code, "text": n.text} for n in _notes(files, book, spoken)]
        print_json(columns_json(reviewed, spoken) | {"notes": notes})
        return
    show_columns(screen, reviewed, spoken)
    if found := _notes(files, book, spoken):
        screen.heading(say("terminal.notes", spoken))
        for note in found:
            show_note(screen, note)
    asks = not set_ and bool(sys.stdin) and sys.stdin.isatty() and sys.stdout.isatty()
    if asks and any(column.is_open for column in reviewed):
        reviewed = _ask(files, reviewed, book, screen, spoken)
    screen.blank()
    count = sum(column.is_open for column in reviewed)
    key = "all_settled" if not count else "still_open" if asks else "left_open"
    screen.line(say(f"columns.{key}", spoken, count=count))


def _notes(files: list[Path], book: Rulebook, lang: str) -> list[Notice]:
    """What `assess` says of reading these files, beside what the table of columns shows."""
    try:
        notes = ranked(read_case(files, book).notes.values())
    except AdvisorError as error:
        return [Notice("error", problem.render(lang)) for problem in error.problems]
    kept = (note for note in notes if not is_about_a_column(note) and note.code != "profile")
    return [Notice(note.code, note.message.render(lang)) for note in kept]


def _given(title: str, text: str, reviewed: list[Reviewed]) -> list[tuple[Reviewed, Answer]]:
    named = [column for column in reviewed if fold(column.use.title) == fold(title)]
    if not named:
        hint = nearest(title, (column.use.title for column in reviewed))
        raise fault("columns.no_such_title", "--set", title=title, hint=hint)
    name, _, unit = (part.strip() for part in text.partition(","))
    return [(column, column.answer(column.fact_named(name), unit)) for column in named]


def _ask(
    files: list[Path], reviewed: list[Reviewed], book: Rulebook, screen: Screen, lang: str
) -> list[Reviewed]:
    """Each answer is saved at once, so leaving loses none."""
    questions, saved = ColumnQuestions(screen, lang), {}
    waiting: dict[tuple[Path, str], Reviewed] = {}
    for column in sorted(reviewed, key=lambda column: not column.use.safety):
        if column.is_open:
            waiting.setdefault((profile_path(column.file), fold(column.use.title)), column)
    try:
        for column in waiting.values():
            if answer := questions.ask(column):
                saved[save_answer(column, answer, book, lang)] = True
    except (EOFError, KeyboardInterrupt):
        pass
    for path in saved:
        screen.blank()
        screen.line(say("columns.saved", lang, file=str(path)))
    return review_columns(files, book) if saved else reviewed

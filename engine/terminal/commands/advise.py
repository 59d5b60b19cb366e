"""`advise`."""

from pathlib import Path
from typing import Annotated

import typer

from ...common.errors import AdvisorError, Problem, fault, nearest
from ...common.files import check_target
from ...common.messages import Message
from ...inputs.edits import is_linked
from ...inputs.join.folders import data_files
from ...inputs.notation.days import read_day
from ...rulebook.topics import topics_of
from ..dialogue.dialogue import Dialogue
from ..options import (
    AsOf,
    Lang,
    NoRecord,
    Readings,
    Rules,
    System,
    Units,
    assess_file,
    mention_refused,
    mention_unread,
    pairs,
    split_files,
    wording_for,
)


def advise(
    words: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="FILE",
            help="Start from these data. An ID after them is the item to talk about.",
            show_default=False,
        ),
    ] = None,
    topic: Annotated[
        str,
        typer.Option(
            help="Skip the first question: leaks, protection, inhibitor, wall, …",
            show_default=False,
        ),
    ] = "",
    save: Annotated[
        Path | None,
        typer.Option(
            "--save", "--output", metavar="PATH", help="Where to keep the answers.", readable=False
        ),
    ] = None,
    no_record: NoRecord = False,
    rules: Rules = None,
    lang: Lang = None,
    reading: Readings = None,
    as_of: AsOf = None,
    units: Units = System.metric,
) -> None:
    """Consult it: it asks only what can still change the answer."""
    wording = wording_for(rules, lang, reading, units)
    topics = topics_of(wording.book)
    if topic and topic not in topics:
        raise fault(
            "inputs.not_choice",
            "--topic",
            text=topic,
            known=list(topics),
            hint=nearest(topic, topics),
        )
    files, items = split_files(words or [], range(2))
    inputs, item = data_files(files), "".join(items)
    if save:
        check_target(save, inputs)
    start = assess_file(files, wording.book, lang, reading, as_of) if files else None
    if start is not None:
        mention_unread(start)
        mention_refused(start)
        if start.errors and is_linked(start.case):
            raise AdvisorError(Problem(Message("dialogue.mend_first"), start.case.name))
    readings, day = pairs(reading, "--reading"), read_day(as_of, "--as-of")
    Dialogue(wording, readings, start, inputs, save, not no_record, day).run(topic, item)

"""`explain`."""

from typing import Annotated

import typer

from ...assessment.assessment import FORMAT
from ...consultation.explanation import explain as explain_item
from ...consultation.why_not import why_not as find_why_not
from ...rulebook.loader import load_rules
from ..options import (
    As,
    AsOf,
    Depth,
    FirstFile,
    Format,
    Lang,
    Readings,
    Rules,
    System,
    Units,
    WhyNot,
    assess_file,
    mention_unread,
    split_files,
    units_for,
)
from ..screen import Screen, print_json
from ..views.answer import ANSWER_LINES, show_short
from ..views.explanation import show_explanation, show_steps

ID_HELP = "The item, or a line's two ends; write KIND:ID where two kinds share an id."
_UNREAD = 2  # notes on unused data that go with a short answer


def explain(
    file: FirstFile,
    item: Annotated[str, typer.Argument(metavar="ID", help=ID_HELP)],
    rest: Annotated[
        list[str] | None,
        typer.Argument(metavar="FACT", help="One fact, or a rule's id.", show_default=False),
    ] = None,
    why_not: WhyNot = "",
    depth: Depth = None,
    details: Annotated[
        bool, typer.Option("--details", help="Show the whole calculation, down to the inputs.")
    ] = False,
    format: As = Format.text,
    rules: Rules = None,
    lang: Lang = None,
    reading: Readings = None,
    as_of: AsOf = None,
    units: Units = System.metric,
) -> None:
    """Say what decided a result, and where each fact stands in the files."""
    files, (item, *facts) = split_files([file, item, *(rest or ())], range(1, 3))
    fact = "".join(facts)
    shown = units_for(format, units)
    assessment = assess_file(files, load_rules(rules), lang, reading, as_of, shown)
    short = format is Format.text and not (details or why_not) and depth is None
    mentioned = mention_unread(assessment, _UNREAD if short and not fact else None)
    found = assessment.find(item)
    if short and show_short(Screen(), assessment, found, fact, ANSWER_LINES - mentioned):
        return
    if why_not:
        steps = find_why_not(assessment, found, why_not, fact)
        if format is Format.json:
            print_json({"format": FORMAT, "kind": found.kind, "id": found.id, "steps": steps})
        else:
            show_steps(Screen(), steps, assessment.wording)
        return
    explanation = explain_item(assessment, found, fact, depth)
    if format is Format.json:
        print_json({"format": FORMAT, **vars(explanation)})
    else:
        show_explanation(Screen(), explanation, assessment.wording)

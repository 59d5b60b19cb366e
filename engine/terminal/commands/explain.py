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
    FirstFile,
    Format,
    Lang,
    Readings,
    Rules,
    System,
    Units,
    assess_file,
    mention_unread,
    split_files,
    units_for,
)
from ..screen import Screen, print_json
from ..views.explanation import show_explanation, show_steps

ID_HELP = "The item, or a line's two ends; write KIND:ID where two kinds share an id."


def explain(
    file: FirstFile,
    item: Annotated[str, typer.Argument(metavar="ID", help=ID_HELP)],
    rest: Annotated[
        list[str] | None,
        typer.Argument(metavar="FACT", help="One fact, or a rule's id.", show_default=False),
    ] = None,
    why_not: Annotated[
        str,
        typer.Option(
            "--why-not",
            metavar="VALUE",
            help="A decision's value, a reagent or a technology.",
            show_default=False,
        ),
    ] = "",
    depth: Annotated[
        int | None, typer.Option(min=0, help="Stop this many steps under the verdict.")
    ] = None,
    format: As = Format.text,
    rules: Rules = None,
    lang: Lang = None,
    reading: Readings = None,
    as_of: AsOf = None,
    units: Units = System.metric,
) -> None:
    """Give the reasons for a result, down to the inputs."""
    files, (item, *facts) = split_files([file, item, *(rest or ())], range(1, 3))
    fact = "".join(facts)
    shown = units_for(format, units)
    assessment = assess_file(files, load_rules(rules), lang, reading, as_of, shown)
    mention_unread(assessment)
    found = assessment.find(item)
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

"""`what-if`."""

from typing import Annotated

import typer

from ...assessment.assessment import FORMAT
from ...consultation.scenario import scenario_of
from ...consultation.what_if import search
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
    pairs,
    split_files,
    units_for,
)
from ..screen import Screen, print_json
from ..views.what_if import show_scenario, show_search
from .explain import ID_HELP


def what_if(
    file: FirstFile,
    words: Annotated[list[str], typer.Argument(metavar="ID", help=ID_HELP)],
    set_: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="Try this change; may be repeated."),
    ] = None,
    format: As = Format.text,
    rules: Rules = None,
    lang: Lang = None,
    reading: Readings = None,
    as_of: AsOf = None,
    units: Units = System.metric,
) -> None:
    """Find the smallest changes that improve the verdict, or try one."""
    files, (item,) = split_files([file, *words], range(1, 2))
    shown = units_for(format, units)
    assessment = assess_file(files, load_rules(rules), lang, reading, as_of, shown)
    mention_unread(assessment)
    found = assessment.find(item)
    head = {"format": FORMAT, "kind": found.kind, "id": found.id}
    if set_:
        trial = scenario_of(assessment, found, pairs(set_, "--set"))
        if format is Format.json:
            print_json({**head, **vars(trial)})
        else:
            show_scenario(Screen(), trial, found, assessment)
    elif format is Format.json:
        print_json({**head, **vars(search(assessment, found))})
    else:
        show_search(Screen(), search(assessment, found), found, assessment)

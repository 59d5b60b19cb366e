"""The outcome of a check."""

import sys
from collections.abc import Sequence

import typer

from ...assessment.assessment import FORMAT
from ...common.errors import Place, Problem
from ..exit_codes import REFUSED
from ..options import Format
from ..printable import encoding_of, printable
from ..screen import print_json


def listed(problems: Sequence[Problem], lang: str) -> list[dict[str, object]]:
    return [
        {
            "file": p.place.file if isinstance(p.place, Place) else str(p.place),
            "line": p.place.line or None if isinstance(p.place, Place) else None,
            "code": p.message.key,
            "text": p.message.render(lang),
        }
        for p in problems
    ]


def report(
    problems: Sequence[Problem], format: Format, lang: str, verdict: str, **more: object
) -> None:
    """Print the outcome of a check, one unwrapped line for each fault, and leave with its code."""
    if format is Format.json:
        found = listed(problems, lang)
        print_json({"format": FORMAT, "ok": not problems, "problems": found, **more})
    else:
        lines = dict.fromkeys(problem.render(lang) for problem in problems)
        print(printable("\n".join([*lines, verdict]), encoding_of(sys.stdout)))
    if problems:
        raise typer.Exit(REFUSED)

"""`assess` and `template`."""

import gc
import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from ...common.errors import fault
from ...inference.explanation.display import METRIC
from ...inputs.join.folders import is_data_name
from ...reports.editable.blank import write_blank
from ...reports.json_report import stream
from ...reports.writers import check_report, check_size, write_report
from ..options import (
    As,
    AsOf,
    Format,
    Lang,
    Limit,
    NoRecord,
    Readings,
    Rules,
    System,
    Units,
    wording_for,
)
from ..screen import Screen, complain, json_needs_escapes, print_json
from ..session import open_session
from ..views.results import show_assessment, show_summary


def assess(
    words: Annotated[
        list[str],
        typer.Argument(
            metavar="FILE... [ID]",
            help="Tables, case files or folders of them; then the items to show in full, if any.",
        ),
    ],
    format: As = Format.text,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="PATH",
            help="Write a .json, .csv, .xlsx or .html report.",
            readable=False,
        ),
    ] = None,
    limit: Limit = None,
    details: Annotated[
        bool, typer.Option("--details", help="Show each item in full, with every treatment.")
    ] = False,
    no_record: NoRecord = False,
    rules: Rules = None,
    lang: Lang = None,
    reading: Readings = None,
    as_of: AsOf = None,
    units: Units = System.metric,
) -> None:
    """Make every decision that the data allow."""
    files, ids = _files_and_ids(words)
    suffix = output.suffix.lower() if output else ""
    with open_session(
        "assess", files, output, check_report, no_record, rules, lang, reading, as_of, units
    ) as session:
        assessment = session.assessment
        named = list(dict.fromkeys(map(assessment.find, ids)))
        if named and output:
            raise fault("rows.one_report")
        if len(assessment) > assessment.batch_rows:
            gc.freeze()  # the rules and the case stay, so the sweep after a batch can skip them
        if output:
            check_size(assessment, output)
        # A CSV result does not name its run, so the log can reuse the work of writing it.
        if output and suffix == ".csv":
            write_report(assessment, output, session.inputs)
        session.record()
        if output and suffix != ".csv":
            write_report(assessment, output, session.inputs)
        if format is Format.json and named:
            metric = assessment.in_units(METRIC)
            print_json({**metric.head(), "results": [metric.result(item) for item in named]})
        elif format is Format.json and suffix != ".json":
            if sys.stdout.isatty():
                session.bar.close()
            stream(assessment, sys.stdout, json_needs_escapes())
        elif format is Format.text:
            for kind in assessment.groups:
                assessment.key_facts(kind)
    if format is Format.text and not output:
        show_assessment(Screen(), assessment, limit, details, named)
    else:
        if format is Format.text:
            show_summary(Screen(), assessment)
        session.mention_left_out()
    if suffix == ".csv" and len(assessment.groups) > 1:
        session.finish(assessment.wording.say("terminal.csv_one_kind"))
    else:
        session.finish()


def _files_and_ids(words: list[str]) -> tuple[list[Path], list[str]]:
    """The last words are ids, as long as they name no file and do not end like one."""
    count = len(words)
    while count > 1 and not (os.path.lexists(words[count - 1]) or is_data_name(words[count - 1])):
        count -= 1
    return [Path(word) for word in words[:count]], words[count:]


def template(
    path: Annotated[Path, typer.Argument(help="A new .yaml, .csv or .xlsx file.", readable=False)],
    rules: Rules = None,
    lang: Lang = None,
) -> None:
    """Write a blank with labels, units and an example."""
    wording = wording_for(rules, lang)
    write_blank(path, wording)
    complain(wording.say("terminal.written", path=str(path)))

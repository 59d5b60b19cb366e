"""`assess` and `template`."""

import gc
import sys
from pathlib import Path
from typing import Annotated

import typer

from ...reports.editable.blank import write_blank
from ...reports.json_report import stream
from ...reports.writers import check_report, check_size, write_report
from ..options import (
    As,
    AsOf,
    Files,
    Format,
    Lang,
    NoRecord,
    Readings,
    Rules,
    System,
    Units,
    wording_for,
)
from ..screen import Screen, complain, json_needs_escapes
from ..session import open_session
from ..views.results import SHOWN, show_assessment, show_summary


def assess(
    files: Files,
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
    limit: Annotated[
        int, typer.Option(min=0, help="Items of each kind to show as text; 0 for all.")
    ] = SHOWN,
    details: Annotated[
        bool, typer.Option("--details", help="Also show routine advice and every treatment.")
    ] = False,
    no_record: NoRecord = False,
    rules: Rules = None,
    lang: Lang = None,
    reading: Readings = None,
    as_of: AsOf = None,
    units: Units = System.metric,
) -> None:
    """Make every decision that the data allow."""
    suffix = output.suffix.lower() if output else ""
    with open_session(
        "assess", files, output, check_report, no_record, rules, lang, reading, as_of, units
    ) as session:
        assessment = session.assessment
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
        if format is Format.json and suffix != ".json":
            if sys.stdout.isatty():
                session.bar.close()
            stream(assessment, sys.stdout, json_needs_escapes())
        elif format is Format.text:
            for kind in assessment.groups:
                assessment.key_facts(kind)
    if format is Format.text and not output:
        show_assessment(Screen(), assessment, limit, details)
    else:
        if format is Format.text:
            show_summary(Screen(), assessment)
        session.mention_left_out()
    if suffix == ".csv" and len(assessment.groups) > 1:
        session.finish(assessment.wording.say("terminal.csv_one_kind"))
    else:
        session.finish()


def template(
    path: Annotated[Path, typer.Argument(help="A new .yaml, .csv or .xlsx file.", readable=False)],
    rules: Rules = None,
    lang: Lang = None,
) -> None:
    """Write a blank with labels, units and an example."""
    wording = wording_for(rules, lang)
    write_blank(path, wording)
    complain(wording.say("terminal.written", path=str(path)))

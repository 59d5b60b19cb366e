"""`assess` and `template`."""

import gc
import sys
from pathlib import Path
from typing import Annotated

import typer

from ...audit.database import log_path
from ...inputs.join.folders import data_files
from ...rulebook.loader import load_rules
from ..main import REFUSED
from ..options import (
    As,
    AsOf,
    Files,
    Format,
    Lang,
    NoRecord,
    Readings,
    Rules,
    assess_file,
    language,
    mention_refused,
    mention_unread,
    wording_for,
)
from ..progress import progress_bar
from ..recording import Recording
from ..screen import Screen, complain, json_needs_escapes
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
) -> None:
    """Make every decision that the data allow."""
    book, data = load_rules(rules), data_files(files)
    inputs, suffix = [*data, log_path()], output.suffix.lower() if output else ""
    if output:
        from ...reports.writers import check_report, check_size, write_report

        check_report(output, inputs)
    with progress_bar(data, language(lang)) as bar:
        bar.stage("reading")
        assessment = assess_file(files, book, lang, reading, as_of)
        if len(assessment) > assessment.batch_rows:
            gc.freeze()  # the rules and the case stay, so the sweep after a batch can skip them
        bar.stage("assessing", assessment)
        if output:
            check_size(assessment, output)
        # A CSV result does not name its run, so the log can reuse the work of writing it.
        if output and suffix == ".csv":
            write_report(assessment, output, inputs)
        recording = None if no_record else Recording(assessment, "assess")
        if output and suffix != ".csv":
            write_report(assessment, output, inputs)
        as_json = format is Format.json and suffix != ".json"
        if as_json:
            from ...reports.json_report import stream

            if sys.stdout.isatty():
                bar.close()
            stream(assessment, sys.stdout, json_needs_escapes())
        elif format is Format.text:
            for kind in assessment.groups:
                assessment.key_facts(kind)
    say = assessment.wording.say
    if format is Format.text and not output:
        show_assessment(Screen(), assessment, limit, details)
    else:
        if format is Format.text:
            show_summary(Screen(), assessment)
        mention_refused(assessment)
        mention_unread(assessment)
    if output:
        complain(say("terminal.written", path=str(output)))
        if suffix == ".csv" and len(assessment.groups) > 1:
            complain(say("terminal.csv_one_kind"))
    if recording:
        recording.finish()
    if assessment.errors:
        raise typer.Exit(REFUSED)


def template(
    path: Annotated[Path, typer.Argument(help="A new .yaml, .csv or .xlsx file.", readable=False)],
    rules: Rules = None,
    lang: Lang = None,
) -> None:
    """Write a blank with labels, units and an example."""
    from ...reports.editable.blank import write_blank

    wording = wording_for(rules, lang)
    write_blank(path, wording)
    complain(wording.say("terminal.written", path=str(path)))

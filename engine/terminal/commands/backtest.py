"""`backtest`."""

import datetime
import json
import math
import sys
from typing import Annotated

import typer

from ...assessment.assessment import Assessment
from ...audit.differences import DecisionChange
from ...audit.log import Record
from ...programme.arguments import read_cut, read_years
from ...programme.backtest import Backtest, run_backtest
from ...reports.programme.writers import check_report, json_text, write_report
from ..field_options import FieldReport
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
)
from ..screen import Screen, json_needs_escapes
from ..session import open_session
from ..views.programme import show_backtest

_PART = "backtest"


def backtest(
    files: Files,
    cut: Annotated[str, typer.Option(metavar="DATE", help="Use only what was known before it.")],
    years: Annotated[str, typer.Option(metavar="N", help="The years to score after it.")] = "3",
    format: As = Format.text,
    output: FieldReport = None,
    no_record: NoRecord = False,
    rules: Rules = None,
    lang: Lang = None,
    reading: Readings = None,
    as_of: AsOf = None,
    units: Units = System.metric,
) -> None:
    """Score the failure forecast on your own past, beside the plain rankings."""
    day, span = read_cut(cut), read_years(years)
    with open_session(
        _PART, files, output, check_report, no_record, rules, lang, reading, as_of, units
    ) as session:
        test = run_backtest(session.assessment, day, span)
        session.record({"cut": day.isoformat(), "years": span}, {_PART: json.dumps(test.caught)})
        if output:
            write_report(test, output, session.inputs)
    _show(test, format is Format.json)
    session.mention_left_out()
    session.finish()


def _show(test: Backtest, as_json: bool, **more: object) -> None:
    if as_json:
        sys.stdout.write(json_text(test, json_needs_escapes(), **more))
    else:
        show_backtest(Screen(), test)


def _again(record: Record, assessment: Assessment) -> Backtest:
    cut = datetime.date.fromisoformat(record.run.options["cut"])
    return run_backtest(assessment, cut, record.run.options["years"])


def replay_run(record: Record, assessment: Assessment) -> list[DecisionChange]:
    before, after = json.loads(record.parts[_PART]), _again(record, assessment).caught
    return [
        DecisionChange(name, "caught", before.get(name), after.get(name), "segment")
        for name in {**before, **after}
        if not math.isclose(before.get(name, -1), after.get(name, -1), abs_tol=1e-6)
    ]


def show_run(record: Record, assessment: Assessment, as_json: bool) -> None:
    _show(_again(record, assessment), as_json, recorded=record.run)

"""`plan`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ...assessment.assessment import Assessment
from ...audit.differences import DecisionChange
from ...audit.log import Record
from ...audit.orders import PLAN
from ...audit.plans import plan_changes, plan_of_run, stored_plan
from ...programme.arguments import read_amount, read_years
from ...programme.overview import Overview
from ...programme.plan import make_plan
from ...programme.reasons import Reasons
from ...reports.programme.writers import check_plan_report, json_text, write_report
from ..options import (
    As,
    AsOf,
    Files,
    Format,
    Lang,
    NoRecord,
    Readings,
    Rules,
    SpendAll,
    System,
    Units,
    Years,
)
from ..screen import Screen, complain, json_needs_escapes
from ..session import open_session
from ..views.plan import show_line, show_plan, show_totals


def plan(
    files: Files,
    budget: Annotated[
        str,
        typer.Option(metavar="AMOUNT", help="The year's money, in the currency of your prices."),
    ],
    years: Years = None,
    spend_all: SpendAll = False,
    explain: Annotated[
        str,
        typer.Option(metavar="ID", help="Show why one line is in or out.", show_default=False),
    ] = "",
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
        int | None, typer.Option(min=0, help="Actions to show as text; 0 for all.")
    ] = None,
    no_record: NoRecord = False,
    rules: Rules = None,
    lang: Lang = None,
    reading: Readings = None,
    as_of: AsOf = None,
    units: Units = System.metric,
) -> None:
    """Spend a budget where it averts the most."""
    money, horizon = read_amount(budget, "--budget"), read_years(years) if years else None
    with open_session(
        PLAN, files, output, check_plan_report, no_record, rules, lang, reading, as_of, units
    ) as session:
        if explain:
            session.assessment.find(explain)
        made = make_plan(session.assessment, money, horizon, spend_all)
        session.record(*stored_plan(made))
        if output:
            write_report(made, output, session.inputs)
    if format is Format.json:
        sys.stdout.write(json_text(made, json_needs_escapes()))
        for notice in Overview(Reasons(made)).alerts():
            complain(notice.text)
    elif explain:
        show_line(Screen(), made, explain)
    elif output:
        show_totals(Screen(), made)
    else:
        show_plan(Screen(), made, limit)
    session.mention_left_out()
    session.finish()


def replay_run(record: Record, assessment: Assessment) -> list[DecisionChange]:
    return plan_changes(record, plan_of_run(record, assessment))


def show_run(record: Record, assessment: Assessment, as_json: bool) -> None:
    made = plan_of_run(record, assessment)
    if changes := plan_changes(record, made):
        complain(assessment.wording.say("plan.differs", count=len(changes)))
    if as_json:
        sys.stdout.write(
            json_text(made, json_needs_escapes(), recorded=record.run, changes=changes)
        )
    else:
        show_plan(Screen(), made)

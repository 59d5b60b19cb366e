"""`plan`."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from ...assessment.assessment import Assessment
from ...audit.differences import DecisionChange
from ...audit.log import Record
from ...programme.arguments import read_amount, read_years
from ...programme.overview import Overview
from ...programme.plan import Plan, make_plan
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
    System,
    Units,
)
from ..screen import Screen, complain, json_needs_escapes
from ..session import open_session
from ..views.plan import show_line, show_plan, show_totals

_PART = "plan"


def plan(
    files: Files,
    budget: Annotated[
        str,
        typer.Option(metavar="AMOUNT", help="The year's money, in the currency of your prices."),
    ],
    years: Annotated[
        str | None, typer.Option(metavar="N", help="The horizon of benefits; 5 years by default.")
    ] = None,
    spend_all: Annotated[
        bool, typer.Option("--spend-all", help="Also buy work that costs more than it averts.")
    ] = False,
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
        _PART, files, output, check_plan_report, no_record, rules, lang, reading, as_of, units
    ) as session:
        if explain:
            session.assessment.find(explain)
        made = make_plan(session.assessment, money, horizon, spend_all)
        options = {"budget": money, "years": made.lines.terms.years, "spend_all": spend_all}
        session.record(options, {_PART: json.dumps(_decided(made))})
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


def _decided(made: Plan) -> list[tuple[str, str, str, float]]:
    """What the log keeps of a programme, to compare a replay with."""
    return [(work.kind, work.id, work.action, work.cost or 0) for work in made.actions]


def plan_of_run(record: Record, assessment: Assessment) -> Plan:
    """Release 0.2.0 had no `spend_all` to record, and always did."""
    given = record.run.options
    return make_plan(assessment, given["budget"], given["years"], given.get("spend_all", True))


def _by_item(
    decided: list[tuple[str, str, str, float]],
) -> dict[tuple[str, str], tuple[str, float]]:
    """The actions and the cost of each item. A line may have several actions."""
    found: dict[tuple[str, str], tuple[str, float]] = {}
    for kind, name, action, cost in decided:
        actions, total = found.get((kind, name), ("", 0))
        found[kind, name] = f"{actions}, {action}".lstrip(", "), float(f"{total + cost:.9g}")
    return found


def plan_changes(record: Record, made: Plan) -> list[DecisionChange]:
    before, after = _by_item(json.loads(record.parts[_PART])), _by_item(_decided(made))
    changes = []
    for kind, name in {**before, **after}:
        old, new = (each.get((kind, name), ("wait", 0)) for each in (before, after))
        if old[0] != new[0]:
            changes.append(DecisionChange(name, "action", old[0], new[0], kind))
        elif old != new:
            changes.append(DecisionChange(name, "cost", old[1], new[1], kind))
    return changes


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

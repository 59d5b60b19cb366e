"""`browse`."""

import os
import sys
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from ...assessment.assessment import Assessment
from ...audit import log
from ...audit.database import log_path
from ...audit.orders import funded
from ...audit.plans import plan_changes, plan_of_run
from ...audit.replay import changes_since, reassess
from ...common.errors import fault
from ...common.version import VERSION
from ...inputs.join.folders import data_files
from ...programme.arguments import read_amount, read_years
from ...rulebook.loader import load_rules
from ..browser.field import Field
from ..browser.source import Source
from ..options import (
    AsOf,
    Lang,
    NoRecord,
    Readings,
    Rules,
    SpendAll,
    System,
    Units,
    Years,
    assess_file,
    language,
)
from ..progress import progress_bar
from ..screen import complain


def browse(
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="FILE",
            help="Tables, case files (YAML, JSON) or folders of them; together they make one case.",
            readable=False,
            show_default=False,
        ),
    ] = None,
    run: Annotated[
        str,
        typer.Option(
            "--run", metavar="RUN", help="A run's id, its number, or `last`.", show_default=False
        ),
    ] = "",
    budget: Annotated[
        str | None,
        typer.Option(metavar="AMOUNT", help="The year's money, in the currency of your prices."),
    ] = None,
    years: Years = None,
    spend_all: SpendAll = False,
    no_record: NoRecord = False,
    rules: Rules = None,
    lang: Lang = None,
    reading: Readings = None,
    as_of: AsOf = None,
    units: Units = System.metric,
) -> None:
    """Go through the whole field on one screen: orders, histories, reasons and the programme."""
    if bool(files) == bool(run):
        raise fault("browse.files_or_run")
    if run and (rules or reading or as_of or years or spend_all):
        raise fault("browse.run_as_recorded")
    money = None if budget is None else read_amount(budget, "--budget")
    horizon = read_years(years) if years else None
    if not on_terminal():
        raise fault("browse.no_terminal")

    with progress_bar(data_files(files) if files else [log_path()], language(lang)) as bar:
        bar.stage("reading")
        if files:
            read = partial(assess_file, files, load_rules(rules), lang, reading, as_of, units)
            source, assessment = Source(files, read, no_record), read()
        else:
            source, assessment = _recorded(run, language(lang), units)
        bar.stage("assessing", assessment)
        field, remark = Field(assessment), source.record(assessment)
    if plan := source.plan:
        money = plan.budget if money is None else money
        horizon, spend_all = plan.lines.terms.years, plan.spend_all

    from ..browser.app import Browser, run_browser  # Textual is slow to load, and only used here

    run_browser(Browser(source, field, money, horizon, spend_all))
    if remark:
        complain(remark)


def on_terminal() -> bool:
    streams = all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout))
    return streams and os.environ.get("TERM") != "dumb"


def _recorded(run: str, lang: str, units: str) -> tuple[Source, Assessment]:
    """The run worked out again from its stored inputs and rules, as `audit show` does."""
    record = log.load(log_path(), run)
    then = reassess(record, lang).in_units(units)
    plan = plan_of_run(record, then) if funded(record) is not None else None
    changes = [*changes_since(record, then), *(plan_changes(record, plan) if plan else ())]
    differs = then.wording.say("audit.differs_now", version=record.run.version, now=VERSION)
    return Source([], lambda: then, True, plan, changes, differs * bool(changes)), then

"""Look into the decision log."""

import json
import re
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from typing import Annotated, Any

import typer

from ...assessment.assessment import FORMAT, Assessment
from ...audit import log
from ...audit.database import log_path
from ...audit.parts import REPORT
from ...audit.replay import NotStored, advice_since, changes_since, not_stored, reassess
from ...audit.search import check_decision, recorded_ids, search
from ...common.errors import fault, nearest
from ...common.messages import render, say
from ...common.version import VERSION
from ...consultation.explanation import explain
from ...inference.explanation.wording import Wording
from ...rulebook.loader import load_rules
from ..options import As, Format, Lang, Readings, Rules, System, Units, language, pairs, units_for
from ..screen import Screen, complain, print_json
from ..views.changes import show_advice_changes, show_change_summary, show_decision_changes
from ..views.checks import report
from ..views.explanation import show_explanation
from ..views.results import SHOWN, show_assessment
from . import backtest, plan

RunName = Annotated[str, typer.Argument(metavar="RUN", help="A run's id, its number, or `last`.")]
_OWN_RUNS = {"plan": plan, "backtest": backtest}
_LISTED_IDS = 5
_LISTED_INPUTS = 12


def _owner(record: log.Record) -> ModuleType | None:
    """The command that shows and replays its own runs, with `show_run` and `replay_run`."""
    return _OWN_RUNS.get(record.run.command)


def _day(text: str, option: str) -> str:
    text = re.sub(r"^(\d\d)\.(\d\d)\.(\d{4})$", r"\3-\2-\1", text)
    if text and not re.fullmatch(r"\d{4}(-(0[1-9]|1[0-2])(-[0-3]\d)?)?", text):
        raise fault("terminal.date", option=option, text=text)
    return text


def list_(
    item: Annotated[
        str, typer.Option("--id", help="Only runs that assessed this item.", show_default=False)
    ] = "",
    date: Annotated[
        str,
        typer.Option(
            help="Only runs of this day, month or year (UTC), as 2024-03-25.", show_default=False
        ),
    ] = "",
    since: Annotated[
        str, typer.Option(help="Only runs from this date on.", show_default=False)
    ] = "",
    until: Annotated[
        str, typer.Option(help="Only runs up to and including this date.", show_default=False)
    ] = "",
    decision: Annotated[
        str,
        typer.Option(
            metavar="[FACT=]VALUE", help="Only runs that decided this.", show_default=False
        ),
    ] = "",
    format: As = Format.text,
    lang: Lang = None,
) -> None:
    """List the recorded runs, oldest first."""
    day = _day(date, "--date")
    dates = day or _day(since, "--since"), day or _day(until, "--until")
    found = list(search(log_path(), item, *dates, decision))
    if not found and decision:
        check_decision(log_path(), decision, load_rules())
    if not found and item and (hint := nearest(item, recorded_ids(log_path()) - {item})):
        complain(render(hint, language(lang)).strip())
    if format is Format.json:
        print_json(
            {
                "format": FORMAT,
                "runs": [{"run": run.id, **vars(run), "matches": ids} for run, ids in found],
            }
        )
        return
    screen, spoken = Screen(), language(lang)
    if not found:
        screen.line(say("terminal.no_runs", spoken))
        return
    rows = []
    for run, ids in found:
        more = [say("wording.more", spoken, count=len(ids) - _LISTED_IDS)] * (
            len(ids) > _LISTED_IDS
        )
        items = ", ".join(ids[:_LISTED_IDS] + more) or str(run.items)
        rows.append(
            [run.id, run.time[:16].replace("T", " "), run.command, Path(run.file).name, items]
        )
    screen.table(
        [
            say(f"terminal.column_{key}", spoken)
            for key in ("run", "time", "command", "file", "items")
        ],
        rows,
    )


def show(
    run: RunName,
    item: Annotated[
        str, typer.Argument(metavar="[ID]", help="Explain this item.", show_default=False)
    ] = "",
    fact: Annotated[
        str,
        typer.Argument(metavar="[FACT]", help="Explain only this fact of it.", show_default=False),
    ] = "",
    format: As = Format.text,
    lang: Lang = None,
    units: Units = System.metric,
) -> None:
    """Show a run, or one item's explanation, from the inputs and rules stored with it."""
    record = log.load(log_path(), run)
    then = reassess(record, language(lang)).in_units(units_for(format, units))
    changes = changes_since(record, then)
    if changes:
        complain(then.wording.say("terminal.differs_now", version=record.run.version, now=VERSION))
    owner = None if item else _owner(record)
    if owner and format is Format.json:
        owner.show_run(record, then, True)
        return
    if format is Format.json:
        print_json(
            {**_as_recorded(record, then, item, fact), "recorded": record.run, "changes": changes}
        )
        return
    screen = Screen()
    fields = {**vars(record.run), "digest": record.run.digest[:12]}
    screen.line(then.wording.say("terminal.recorded", **fields), style="dim")
    if changes:
        show_decision_changes(screen, changes, then.wording)
    if owner:
        owner.show_run(record, then, False)
    elif item:
        show_explanation(screen, explain(then, then.find(item), fact), then.wording)
    else:
        show_assessment(screen, then, SHOWN, details=False)


def _as_recorded(record: log.Record, then: Assessment, item: str, fact: str) -> dict[str, Any]:
    """The JSON result that was stored; a run too large for that is worked out again."""
    stored = json.loads(record.parts[REPORT]) if REPORT in record.parts else None
    if not item:
        return {**(stored or then.to_dict()), "run": record.run.id}
    found = then.find(item)
    own = (
        [r for r in stored["results"] if (r["kind"], r["id"]) == (found.kind, found.id)]
        if stored
        else []
    )
    return {
        "format": FORMAT,
        "run": record.run.id,
        "results": own or [then.result(found)],
        **vars(explain(then, found, fact)),
    }


def replay(
    run: RunName,
    format: As = Format.text,
    rules: Rules = None,
    lang: Lang = None,
    reading: Readings = None,
) -> None:
    """Assess a run's inputs again, by its stored rules or by --rules, and list what differs."""
    book = load_rules(rules) if rules else None
    record = log.load(log_path(), run)
    then, chosen = reassess(record, language(lang)), pairs(reading, "--reading")
    again = reassess(record, language(lang), book or then.book, chosen) if book or chosen else then
    changes, advice = changes_since(record, again), advice_since(record, then, again)
    if owner := _owner(record):
        changes += owner.replay_run(record, again)
    notices = [notice for notice in again.warnings if notice not in then.warnings]
    lacking, wording = not_stored(record, then.book, again), again.wording
    if format is Format.json:
        found = {"changes": changes, "advice": advice, "not_stored": lacking, "warnings": notices}
        print_json({"format": FORMAT, "run": record.run.id, **found})
    else:
        screen = Screen()
        show_change_summary(screen, changes, advice, wording)
        if lacking:
            screen.line(_lacking(lacking, wording), "!", style="yellow")
        show_decision_changes(screen, changes, wording)
        show_advice_changes(screen, advice, wording)
    if lacking and format is Format.json:
        complain(_lacking(lacking, wording))
    for notice in notices:
        complain(notice.text)


def _lacking(lacking: NotStored, wording: Wording) -> str:
    inputs, rest = lacking.inputs[:_LISTED_INPUTS], len(lacking.inputs) - _LISTED_INPUTS
    if rest > 0:
        inputs.append(wording.say("wording.more", count=rest))
    parts = [
        wording.say("audit.not_stored"),
        wording.say("audit.columns_not_stored", names=lacking.columns) if lacking.columns else "",
        wording.say("audit.inputs_not_stored", names=inputs) if inputs else "",
    ]
    return " ".join(filter(None, parts))


def verify(format: As = Format.text, lang: Lang = None) -> None:
    """Check that no recorded run has been altered or removed."""
    count, last, problems = log.verify(log_path())
    key = "terminal.chain_broken" if problems else "terminal.chain_holds"
    report(
        problems,
        format,
        language(lang),
        say(key, language(lang), count=count, hash=last),
        runs=count,
        hash=last,
    )


COMMANDS: dict[str, Callable[..., None]] = {
    "list": list_,
    "show": show,
    "verify": verify,
    "replay": replay,
}

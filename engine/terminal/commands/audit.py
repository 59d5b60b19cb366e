"""Look into the decision log."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from ...assessment.assessment import FORMAT
from ...audit import log
from ...audit.advice import advice_changes
from ...audit.causes import add_causes
from ...audit.comparison import Comparison, compare
from ...audit.database import log_path
from ...audit.orders import funded
from ...audit.parts import unpack_rules
from ...audit.replay import NotStored, advice_since, changes_since, not_stored, reassess
from ...audit.search import Wanted, check_decision, recorded_ids, search
from ...common.errors import fault, nearest
from ...common.messages import render, say
from ...inference.explanation.wording import Wording
from ...inputs.notation.overrides import ACTIONS, check_action
from ...rulebook.loader import load_rules
from ..options import As, Format, Lang, Readings, Rules, System, Units, language, pairs, units_for
from ..screen import Screen, complain, print_json
from ..views.changes import show_advice_changes, show_change_summary, show_decision_changes
from ..views.checks import report
from ..views.comparison import show_counts, show_items
from .audit_show import OWN_RUNS, RunName, show

_LISTED_IDS = 5
_LISTED_INPUTS = 12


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
    action: Annotated[
        str,
        typer.Option(
            metavar="URGENCY",
            help="Only runs in which this action was in force.",
            show_default=False,
        ),
    ] = "",
    due_by: Annotated[
        str,
        typer.Option(
            metavar="DATE", help="Only runs that wanted a survey by this date.", show_default=False
        ),
    ] = "",
    by: Annotated[
        str, typer.Option(metavar="NAME", help="Only runs of this author.", show_default=False)
    ] = "",
    format: As = Format.text,
    lang: Lang = None,
) -> None:
    """List the recorded runs, oldest first."""
    day = _day(date, "--date")
    dates = day or _day(since, "--since"), day or _day(until, "--until")
    if action:
        check_action(action, (*ACTIONS, "undetermined"), "--action")
    wanted = Wanted(item, decision, action, _day(due_by, "--due-by"))
    found = list(search(log_path(), wanted, *dates, by))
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
        time = run.time[:16].replace("T", " ")
        rows.append([run.id, time, run.command, Path(run.file).name, items, run.author])
    keys = [f"terminal.column_{key}" for key in ("run", "time", "command", "file", "items")]
    screen.table([say(key, spoken) for key in (*keys, "audit.column_author")], rows)


def diff(
    first: RunName,
    second: RunName,
    item: Annotated[
        str, typer.Argument(metavar="[ID]", help="Show only this item.", show_default=False)
    ] = "",
    limit: Annotated[
        int | None, typer.Option(min=0, help="Items to show as text; 0 for all.")
    ] = None,
    format: As = Format.text,
    lang: Lang = None,
    units: Units = System.metric,
) -> None:
    """Show what changed between two runs, and the record, rule or option behind each change."""
    before, after = log.load(log_path(), first), log.load(log_path(), second)
    wording = Wording(unpack_rules(after.rules), language(lang), units_for(format, units))
    found = compare(before, after)
    if item:
        found = _only(found, item, after, wording)
    differences = add_causes(found, before, after, wording)
    if format is Format.json:
        advice = advice_changes(reassess(before, wording.lang), reassess(after, wording.lang))
        ids = {each.id for each in found.items}
        print_json(
            {
                "format": FORMAT,
                "runs": [before.run, after.run],
                "summary": found.summary(),
                "differences": differences,
                "changes": found.changes,
                "advice": [change for change in advice if not item or change.id in ids],
                "items": found.items,
            }
        )
        return
    screen = Screen()
    show_counts(screen, found, differences, wording)
    screen.line(wording.say("changes.runs", before=before.run.id, after=after.run.id), style="dim")
    if (funded(before) is None) != (funded(after) is None):
        screen.line(wording.say("changes.one_plan"), style="dim")
    if found.items:
        show_items(screen, found, 0 if item else limit, wording)
    if item:
        show_decision_changes(screen, found.changes, wording)


def _only(found: Comparison, name: str, record: log.Record, wording: Wording) -> Comparison:
    if all(each.id != name for each in found.items):
        name = reassess(record, wording.lang).find(name).id
    changes = [change for change in found.changes if change.id == name]
    return Comparison(changes, [each for each in found.items if each.id == name])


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
    if owner := OWN_RUNS.get(record.run.command):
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
    "diff": diff,
    "verify": verify,
    "replay": replay,
}

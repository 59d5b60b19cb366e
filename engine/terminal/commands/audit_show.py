"""`audit show`."""

import json
from pathlib import Path
from typing import Annotated, Any

import polars as pl
import typer

from ...assessment.assessment import FORMAT, Assessment, Item
from ...assessment.orders.order import order_of
from ...assessment.results import Result
from ...audit import log
from ...audit.database import log_path
from ...audit.differences import DecisionChange
from ...audit.orders import action_counts, funded, orders_in, stored_result
from ...audit.parts import REPORT
from ...audit.plans import plan_changes, plan_of_run
from ...audit.replay import changes_since, day_of, reassess, recorded_decisions, recorded_results
from ...common.errors import fault
from ...common.version import VERSION
from ...consultation.answer import answer
from ...consultation.explanation import explain
from ...consultation.why_not import why_not as find_why_not
from ...inputs.notation.days import read_day
from ...programme.plan import Plan
from ...programme.reasons import Reasons
from ...programme.work import Work
from ...reports import writers
from ...reports.programme import writers as plan_writers
from ...rulebook.loader import load_rules
from ..options import (
    As,
    AsOf,
    Depth,
    Format,
    Lang,
    Limit,
    Readings,
    Rules,
    System,
    Units,
    WhyNot,
    language,
    pairs,
    units_for,
)
from ..screen import Screen, complain, print_json
from ..views import results
from ..views.answer import ANSWER_LINES, show_grounds
from ..views.changes import show_decision_changes
from ..views.explanation import show_explanation, show_steps
from ..views.plan import show_line, show_plan
from ..views.recorded import show_action_counts, show_order, show_run
from . import backtest, plan

RunName = Annotated[str, typer.Argument(metavar="RUN", help="A run's id, its number, or `last`.")]
OWN_RUNS = {"plan": plan, "backtest": backtest}  # each has `show_run` and `replay_run`
_FEW_CHANGES = 4
_SCREEN_OF_CHANGES = 12


def show(
    run: RunName,
    item: Annotated[
        str, typer.Argument(metavar="[ID]", help="Explain this item.", show_default=False)
    ] = "",
    fact: Annotated[
        str,
        typer.Argument(metavar="[FACT]", help="Explain only this fact of it.", show_default=False),
    ] = "",
    why_not: WhyNot = "",
    details: Annotated[
        bool, typer.Option("--details", help="Show the whole calculation, or all the advice.")
    ] = False,
    depth: Depth = None,
    sums: Annotated[
        str,
        typer.Option(
            "--explain", metavar="ID", help="Show why one line is in or out.", show_default=False
        ),
    ] = "",
    limit: Limit = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="PATH", help="Write the run's report again.", readable=False
        ),
    ] = None,
    format: As = Format.text,
    rules: Rules = None,
    lang: Lang = None,
    units: Units = System.metric,
    reading: Readings = None,
    as_of: AsOf = None,
) -> None:
    """Show what a run ordered and why, for all its items or for one."""
    record, screen, item = log.load(log_path(), run), Screen(), item or sums
    if not item and (why_not or depth is not None):
        raise fault("audit.needs_item", "--why-not" if why_not else "--depth")
    book, chosen = load_rules(rules) if rules else None, pairs(reading, "--reading")
    then = reassess(record, language(lang), book, chosen, read_day(as_of, "--as-of"))
    then, varied = then.in_units(units_for(format, units)), bool(rules or reading or as_of)
    changes, wording = changes_since(record, then), then.wording
    key = "audit.varied" if varied else "audit.differs_now"
    notice = wording.say(key, version=record.run.version, now=VERSION)
    if format is Format.json and not output:
        if changes:
            complain(notice)
        _as_json(record, then, changes, item, fact, why_not, depth)
        return
    found = then.find(item) if item else None
    made = (
        plan_of_run(record, then) if funded(record) is not None and not (fact or why_not) else None
    )
    changes += plan_changes(record, made) if made else []
    if output:
        _write(record, then, made, output, bool(changes or varied))
        return
    show_run(screen, record.run, wording)
    if found:
        changes = [
            change for change in changes if (change.kind, change.id) == (found.kind, found.id)
        ]
    if found and not (fact or why_not or (sums and made and not changes)):
        order = order_of(_result(record, then, found, changes), wording, day_of(record))
        show_order(screen, order, _funding(record, made, found) if made else [], wording)
    elif changes and not found:
        show_action_counts(screen, action_counts(recorded_decisions(record)), wording)
    if changes:
        screen.line(notice, "!", style="yellow")
        most = None if details or limit == 0 else _FEW_CHANGES if found else _SCREEN_OF_CHANGES
        show_decision_changes(screen, changes, wording, most)
    if found and why_not:
        show_steps(screen, find_why_not(then, found, why_not, fact), wording)
    elif found and sums and made:
        show_line(screen, made, item)
    elif found and (fact or details or varied or depth is not None):
        show_explanation(screen, explain(then, found, fact, depth), wording)
    elif found:
        foot = screen.draft().say(wording.say("audit.next"), style="dim")
        if not changes:  # today's grounds would not be those of the recorded order
            room = ANSWER_LINES - screen.height - foot.height
            show_grounds(screen, answer(then, found), wording, room)
        screen.put(foot)
    elif changes and not (details or varied or limit is not None):
        screen.line(wording.say("audit.next_of_changed"), style="dim")
    elif made:
        show_plan(screen, made, limit)
    elif record.run.command in OWN_RUNS:
        OWN_RUNS[record.run.command].show_run(record, then, False)
    else:
        hint = wording.say("audit.next_of_run", run=run)
        results.show_assessment(screen, then, limit, details, hint=hint)


def _result(
    record: log.Record, then: Assessment, item: Item, changes: list[DecisionChange]
) -> Result:
    """The stored result. It is worded anew only for another language or units, if it is the same.

    A large run stored its decisions alone. They stand without reasons if today's differ.
    """
    stored, wording = recorded_results(record).get((item.kind, item.id)), then.wording
    as_stored = (record.run.options["lang"], System.metric) == (wording.lang, wording.units)
    if not (changes or (stored and as_stored)):
        return then.result(item)
    frame = recorded_decisions(record).get(item.kind, pl.DataFrame(schema={"id": pl.String}))
    orders = orders_in(frame.filter(pl.col("id") == item.id)).rows()
    _, action, date = orders[0] if orders else (None, None, None)
    if stored:
        return stored_result(stored, action)
    return Result(item.kind, item.id, {"inspect_by": date} if date else {}, action=action)


def _funding(record: log.Record, made: Plan, item: Item) -> list[str]:
    """Whether the plan paid for the item, from the log; and why, if today's plan agrees."""
    reasons, stored, key = Reasons(made), funded(record) or {}, (item.kind, item.id)
    say, differing = made.assessment.wording.say, {c.id for c in plan_changes(record, made)}

    def why(works: list[Work], action: str = "") -> str:
        own = (w for w in works if (w.kind, w.id) == key and action in ("", w.action))
        return "" if item.id in differing else next(map(reasons.full, own), "")

    lines = [
        say(
            "audit.funded",
            action=reasons.say(action),
            cost=reasons.money(cost),
            why=why(made.actions, action),
        )
        for action, cost in stored.get(key, {}).items()
    ] or [say("audit.not_funded", why=why(made.deferred))]
    for work in made.actions:
        if item.id in work.segments and work.id != item.id and work.id not in differing:
            lines.append(say("audit.funded_direction", id=work.id))
    return lines


def _write(
    record: log.Record, then: Assessment, made: Plan | None, path: Path, differs: bool
) -> None:
    """A report names its run, so it must hold that run's decisions."""
    if differs or (record.run.command in OWN_RUNS and not made):
        raise fault("audit.no_report", str(path))
    if made:
        plan_writers.check_plan_report(path, [log_path()])
        plan_writers.write_report(made, path, [log_path()])
    else:
        writers.check_report(path, [log_path()])
        writers.check_size(then, path)
        writers.write_report(then, path, [log_path()])
    complain(then.wording.say("terminal.written", path=str(path)))


def _as_json(
    record: log.Record,
    then: Assessment,
    changes: list[DecisionChange],
    item: str,
    fact: str,
    why_not: str,
    depth: int | None,
) -> None:
    """The JSON result that was stored; a run too large for that is worked out again."""
    found: dict[str, Any]
    if item:
        one = then.find(item)
        result = recorded_results(record).get((one.kind, one.id)) or then.result(one)
        found = {
            "format": FORMAT,
            "run": None,
            "results": [result],
            **vars(explain(then, one, fact, depth)),
        }
        if why_not:
            found["steps"] = find_why_not(then, one, why_not, fact)
        if (paid := funded(record)) is not None:
            works = paid.get((one.kind, one.id), {})
            found["funded"] = [{"action": name, "cost": cost} for name, cost in works.items()]
    elif record.run.command in OWN_RUNS:
        OWN_RUNS[record.run.command].show_run(record, then, True)
        return
    else:
        found = json.loads(record.parts[REPORT]) if REPORT in record.parts else then.to_dict()
    print_json({**found, "run": record.run.id, "recorded": record.run, "changes": changes})

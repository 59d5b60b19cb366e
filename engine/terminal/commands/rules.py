"""Read, copy out and verify the rules."""

import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from ...assessment.assessment import FORMAT, Assessment
from ...audit.advice import advice_changes
from ...audit.differences import decision_changes, decisions, rule_changes
from ...common.errors import AdvisorError, Problem, fault, nearest
from ...common.messages import Message, say
from ...inference.verification.examples import run_examples
from ...inputs.notation.taken_headers import taken_headers
from ...inputs.sources import read_case
from ...reports.editable.rules_folder import export_rules, start_folder, write_upgrade
from ...reports.editable.schemas import NAMES, json_schema
from ...rulebook.cards import CardIndex
from ...rulebook.loader import faults, find_edits, load_rules
from ...rulebook.notices import FAIL_A_CHECK, OLDER, check_notices
from ..exit_codes import REFUSED
from ..options import (
    As,
    AsOf,
    Files,
    Format,
    Lang,
    Readings,
    Rules,
    assess_file,
    language,
    mention_refused,
    mention_unread,
    wording_for,
)
from ..printable import encoding_of, printable
from ..screen import Screen, complain, print_json
from ..views.changes import (
    show_advice_changes,
    show_change_summary,
    show_decision_changes,
    show_rule_changes,
    upgrade_lines,
)
from ..views.checks import listed, report
from ..views.rules import show_cards, show_list

Folder = Annotated[Path, typer.Argument(metavar="DIR", readable=False)]
MaybeFolder = Annotated[
    Path | None, typer.Argument(metavar="[DIR]", help="The same as --rules DIR.", readable=False)
]


def list_(
    query: Annotated[
        str, typer.Argument(metavar="[NAME]", help="An id, a clause or a fact.", show_default=False)
    ] = "",
    format: As = Format.text,
    rules: Rules = None,
    lang: Lang = None,
) -> None:
    """List the rules, parameters, tables, reagents and readings."""
    wording = wording_for(rules, lang)
    cards = CardIndex(wording).find(query) if query else CardIndex(wording).everything()
    if format is Format.json:
        print_json({"format": FORMAT, "digest": wording.book.digest, "entries": cards})
    else:
        show_list(Screen(), cards, wording)


def show(
    query: Annotated[
        str,
        typer.Argument(metavar="NAME", help="An id, a clause such as 3.6.1 or table6, or a fact."),
    ],
    format: As = Format.text,
    rules: Rules = None,
    lang: Lang = None,
) -> None:
    """Show rules in words, with their sources, readings and tables."""
    wording = wording_for(rules, lang)
    cards = CardIndex(wording).find(query)
    if format is Format.json:
        print_json({"format": FORMAT, "digest": wording.book.digest, "entries": cards})
    else:
        show_cards(Screen(), cards, wording)


def init(folder: Folder, lang: Lang = None) -> None:
    """Start a folder that holds only your differences from the shipped rules."""
    wording = wording_for(None, lang)
    start_folder(wording, folder)
    complain(wording.say("upgrade.started", folder=str(folder)))


def upgrade(
    folder: Folder,
    new: Annotated[Path, typer.Argument(metavar="NEW", help="A new folder.", readable=False)],
    format: As = Format.text,
    lang: Lang = None,
) -> None:
    """Write your own edits in DIR, made to an earlier release, as a folder of differences."""
    wording = wording_for(None, lang)
    if new.resolve().is_relative_to(folder.resolve()):
        raise fault("upgrade.inside", str(new), folder=str(folder))
    found = find_edits(folder)
    lines = upgrade_lines(found, str(folder), wording)
    write_upgrade(found, new, lines, wording)
    try:
        book = load_rules(new)
        problems, notices = [], check_notices(book, taken_headers(book))
    except AdvisorError as error:
        problems, notices = list(error.problems), []
    for notice in notices:
        complain(notice.render(wording.lang))
    if format is Format.text:
        for line in lines:
            print(printable(line, encoding_of(sys.stdout)))
    key = "upgrade.mend" if problems else "upgrade.done"
    verdict = wording.say(key, new=str(new), folder=str(folder))
    more = {"release": found.release, "edits": found.edits, "conflicts": found.conflicts}
    report(problems, format, wording.lang, verdict, **more)


def export(folder: Folder, rules: Rules = None, lang: Lang = None) -> None:
    """Write a complete copy of the rules into a new folder. Upgrades do not reach it."""
    wording = wording_for(rules, lang)
    count = export_rules(wording.book, folder)
    complain(wording.say("terminal.exported", count=count, folder=str(folder)))


def check(
    folder: MaybeFolder = None, format: As = Format.text, rules: Rules = None, lang: Lang = None
) -> None:
    """Find faults: schema, names, types, units, cycles, gaps, overlaps, conflicts, dead rules."""
    spoken, notices = language(lang), list[Problem]()
    try:
        book = load_rules(folder or rules)
        problems = [] if folder or rules else faults(book)
        notices = check_notices(book, taken_headers(book))
    except AdvisorError as error:
        if error.problems[0].message.key == "rules.no_folder":
            raise
        problems = list(error.problems)
    problems += [notice for notice in notices if notice.message.key in FAIL_A_CHECK]
    notices = [notice for notice in notices if notice not in problems]
    for notice in notices:
        complain(notice.render(spoken))
    remarks = [n for n in notices if n.place and n.message.key not in (*OLDER, "rules.replaces")]
    if problems:
        verdict = say("terminal.faults", spoken, count=len({p.render() for p in problems}))
    else:
        verdict = say(
            "check.remarks" if remarks else "terminal.no_faults", spoken, count=len(remarks)
        )
    report(problems, format, spoken, verdict, notices=listed(notices, spoken))


def test(
    folder: MaybeFolder = None, format: As = Format.text, rules: Rules = None, lang: Lang = None
) -> None:
    """Run the examples beside the rules, and name the rules that none of them fires."""
    wording = wording_for(folder or rules, lang)
    run = run_examples(wording.book)
    problems = run.failures if run.count else [Problem(Message("terminal.no_examples"))]
    failed = len({problem.place for problem in run.failures})
    lines = [f"{place}: {wording.say('terminal.unfired', id=name)}" for name, place in run.unfired]
    lines.append(
        wording.say(
            "terminal.examples", passed=run.count - failed, failed=failed, unfired=len(run.unfired)
        )
    )
    unfired = [name for name, _ in run.unfired]
    report(
        problems,
        format,
        wording.lang,
        "\n".join(lines),
        examples=run.count,
        failed=failed,
        unfired=unfired,
    )


def diff(
    folder: Folder,
    files: Files,
    format: As = Format.text,
    rules: Rules = None,
    lang: Lang = None,
    reading: Readings = None,
    as_of: AsOf = None,
) -> None:
    """Show what the rules in DIR change, in the rules and in the decisions and advice on FILE."""
    old, new = load_rules(rules), load_rules(folder)
    after = assess_file(files, new, lang, reading, as_of)
    known = {name: choice for name, choice in after.readings.items() if name in old.readings}
    before = Assessment(
        replace(read_case(files, old), as_of=after.as_of), old, known, after.wording.lang
    )
    edits, changes = rule_changes(old, new), decision_changes(decisions(before), decisions(after))
    advice = advice_changes(before, after)
    if format is Format.json:
        found = {"changes": changes, "advice": advice, "rule_changes": edits}
        print_json({"format": FORMAT, **found, "errors": after.errors})
    else:
        screen = Screen()
        show_change_summary(screen, changes, advice, after.wording)
        show_rule_changes(screen, edits, after.wording)
        show_decision_changes(screen, changes, after.wording)
        show_advice_changes(screen, advice, after.wording)
    mention_unread(after)
    mention_refused(after)
    if after.errors:
        raise typer.Exit(REFUSED)


def schema(
    name: Annotated[str, typer.Argument(help=f"One of: {', '.join(NAMES)}.")],
    rules: Rules = None,
    lang: Lang = None,
) -> None:
    """Print the JSON Schema of a kind of file, for an editor."""
    book = load_rules(rules)
    if name not in NAMES:
        raise fault("inputs.not_choice", text=name, known=NAMES, hint=nearest(name, NAMES))
    print_json(json_schema(name, book))


COMMANDS: dict[str, Callable[..., None]] = {
    "list": list_,
    "show": show,
    "init": init,
    "export": export,
    "upgrade": upgrade,
    "check": check,
    "test": test,
    "diff": diff,
    "schema": schema,
}

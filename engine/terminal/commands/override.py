"""`override`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ...assessment.assessment import FORMAT, Assessment
from ...assessment.orders.overruled import overruled
from ...assessment.overrides import CAPABILITY, standing
from ...audit.overriding import record_override, withdraw_override
from ...common.errors import AdvisorError, fault
from ...inputs.case import OverrideEntry
from ...inputs.notation.days import read_day
from ...inputs.notation.overrides import overrides_path
from ...rulebook.capabilities import require
from ...rulebook.loader import load_rules
from ..options import As, AsOf, Format, Lang, Readings, Rules, assess_file
from ..screen import Screen, complain, print_json
from ..views.overrides import show_entries, show_overruled


def override(
    folder: Annotated[
        Path,
        typer.Argument(
            metavar="FOLDER", help="The folder of records, or one file.", readable=False
        ),
    ],
    item: Annotated[
        str, typer.Argument(metavar="[ID]", help="The line or component.", show_default=False)
    ] = "",
    action: Annotated[
        str,
        typer.Option(
            metavar="URGENCY",
            help="Your decision: replace, repair, measure, protect, improve, watch or sound.",
            show_default=False,
        ),
    ] = "",
    reason: Annotated[
        str, typer.Option(metavar="TEXT", help="Why; reports show it.", show_default=False)
    ] = "",
    by: Annotated[
        str,
        typer.Option(metavar="NAME", help="Who decided; by default, you.", show_default=False),
    ] = "",
    until: Annotated[
        str | None, typer.Option(metavar="DATE", help="The day on which it lapses.")
    ] = None,
    withdraw: Annotated[
        bool, typer.Option("--withdraw", help="End the item's decision; its entry stays.")
    ] = False,
    format: As = Format.text,
    rules: Rules = None,
    lang: Lang = None,
    reading: Readings = None,
    as_of: AsOf = None,
) -> None:
    """Record your own decision on a line. Without --action, list the decisions."""
    writing, last_day = bool(action or withdraw), read_day(until, "--until")
    if (withdraw and (action or until)) or (not item if writing else reason or by or until):
        raise fault("overrides.usage")
    book = load_rules(rules)
    require(book, CAPABILITY)
    assessment = assess_file(folder, book, lang, reading, as_of)
    if withdraw:
        assessment = withdraw_override(assessment, folder, item, reason, by)
    elif action:
        assessment = record_override(assessment, folder, item, action, reason, by, last_day)
    if writing:
        complain(assessment.wording.say("overrides.saved", path=str(overrides_path(folder))))
    _show(assessment, item, format, with_trace=not action)


def _show(assessment: Assessment, name: str, format: Format, with_trace: bool) -> None:
    """The decisions and the entries of one item, or of all."""
    wording, entries, decisions = (
        assessment.wording,
        assessment.case.overrides,
        overruled(assessment),
    )
    if name:
        names = {name, *_other_names(assessment, name)}
        entries = [entry for entry in entries if entry.id in names]
        decisions = [each for each in decisions if f"{each.kind}:{each.id}" in names]
    for notice in assessment.warnings:
        if notice.code == "unknown-override":
            complain(notice.text)
    if format is Format.json:
        lapses = {f"{each.kind}:{each.id}": each.lapse for each in decisions}
        print_json({"format": FORMAT, "overrides": _with_states(assessment, entries, lapses)})
        return
    screen = Screen()
    show_overruled(screen, decisions, wording)
    if not entries:
        screen.line(wording.say("overrides.none"))
    elif with_trace and len(entries) > len(decisions):
        show_entries(screen, entries, wording)


def _other_names(assessment: Assessment, name: str) -> list[str]:
    """How entries may name the item. One that has left the records has only its entries."""
    try:
        item = assessment.find(name)
    except AdvisorError:
        if any(entry.id == name for entry in assessment.case.overrides):
            return []
        raise
    last = standing(assessment.case, assessment.book)[0].get(item.kind, {}).get(item.row)
    return [item.id, f"{item.kind}:{item.id}", *([last.id] if last else [])]


def _with_states(
    assessment: Assessment, entries: list[OverrideEntry], lapses: dict[str, str]
) -> list[dict[str, Any]]:
    """Each entry, with whether it is in force, and why it has lapsed if it has."""
    last = {
        entry.line: lapses.get(f"{kind}:{assessment.groups[kind].ids[row]}")
        for kind, rows in standing(assessment.case, assessment.book)[0].items()
        for row, entry in rows.items()
    }
    return [
        {**e.to_dict(), "in_force": last.get(e.line) == "", "lapsed": last.get(e.line) or None}
        for e in entries
    ]

"""Recording an engineer's own decision in `overrides.yaml`, and withdrawing it."""

import datetime
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from ..assessment.assessment import Assessment, Item
from ..assessment.overrides import CAPABILITY, DECIDED, SEEN, standing
from ..common.errors import fault
from ..common.files import replacing
from ..inference.evaluation.sheet import Sheet
from ..inputs.case import OverrideEntry
from ..inputs.notation.overrides import (
    ACTIONS,
    LOCK_NAME,
    WITHDRAWN,
    check_action,
    is_overrides,
    overrides_path,
    parse_entries,
    read_text,
    with_entry,
)
from ..rulebook.capabilities import require
from .author import author

WAIT_SECONDS = 30
_LATEST = "latest_record_on"


def record_override(
    assessment: Assessment,
    data: Path,
    name: str,
    action: str,
    reason: str,
    by: str = "",
    until: datetime.date | None = None,
) -> Assessment:
    """Add a decision on the item `name` to the file in the folder `data`, or beside that file.

    Returns the same records assessed with all the decisions that the file then holds.
    """
    require(assessment.book, CAPABILITY)
    item, action = assessment.find(name), _action_named(assessment, action)
    sheet = assessment.sheet(item)
    if DECIDED not in sheet.model.facts:
        raise fault("overrides.no_action", id=item.id, kind=sheet.model.entry.label)
    entry = _entry(_written_id(assessment, item), action, reason, by)
    entry = replace(entry, instead_of=sheet.value("advised_action"), until=until, seen=_seen(sheet))
    if _LATEST in sheet.model.facts and (latest := sheet.value(_LATEST)):
        entry = replace(entry, records_to=datetime.date.fromordinal(int(latest)))
    return _append(assessment, data, entry)


def withdraw_override(
    assessment: Assessment, data: Path, name: str, reason: str, by: str = ""
) -> Assessment:
    """Add an entry that ends the item's decision. The earlier entries stay."""
    found, lost = standing(assessment.case, assessment.book)
    if name not in lost:
        item = assessment.find(name)
        if item.row not in found.get(item.kind, ()):
            raise fault("overrides.nothing_to_withdraw", id=item.id)
        name = _written_id(assessment, item)
    return _append(assessment, data, _entry(name, WITHDRAWN, reason, by))


def _action_named(assessment: Assessment, text: str) -> str:
    """An action by its name, or by its label in any language."""
    choices, text = assessment.book.facts[DECIDED].choices, text.strip().casefold()
    action = next((name for name, label in choices.items() if text in label.values()), text)
    check_action(action, ACTIONS, "--action")
    return action


def _written_id(assessment: Assessment, item: Item) -> str:
    shared = sum(item.id in group.ids for group in assessment.groups.values()) > 1
    return f"{item.kind}:{item.id}" if shared else item.id


def _entry(name: str, action: str, reason: str, by: str) -> OverrideEntry:
    reason, by = (" ".join(t.encode(errors="replace").decode().split()) for t in (reason, by))
    if not reason:
        raise fault("overrides.no_reason")
    if not (by := by or author()):
        raise fault("overrides.no_author")
    return OverrideEntry(name, action, "", reason, by, datetime.date.today())


def _seen(sheet: Sheet) -> dict[str, float]:
    """The evidence that the rules watch, as it stands."""
    names = (name.removeprefix(SEEN) for name in sheet.model.facts if name.startswith(SEEN))
    values = {name: sheet.value(name) for name in names if name in sheet.model.facts}
    return {n: int(v) if v == int(v) else round(v, 4) for n, v in values.items() if v is not None}


def _append(assessment: Assessment, data: Path, entry: OverrideEntry) -> Assessment:
    path, wording = overrides_path(data), assessment.wording
    if not is_overrides(path):
        raise fault("overrides.is_a_case", str(path))
    with _locked(path):
        text = with_entry(read_text(path), entry, path, wording.say("overrides.heading"))
        entries = parse_entries(text, path)
        with replacing(path) as draft:
            draft.write_text(text, encoding="utf-8")
    case = replace(assessment.case, overrides=entries)
    again = Assessment(case, assessment.book, assessment.readings, wording.lang)
    return again.in_units(wording.units)


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """The system's own lock, which a Windows share honours and a killed process gives up."""
    import filelock  # slow to load, and needed only here

    try:
        with filelock.FileLock(path.with_name(LOCK_NAME), timeout=WAIT_SECONDS, mode=0o666):
            yield
    except filelock.Timeout:
        raise fault("overrides.busy", str(path), seconds=WAIT_SECONDS) from None
    except OSError as error:
        raise fault("reports.unwritable", str(path), cause=error.strerror or str(error)) from None

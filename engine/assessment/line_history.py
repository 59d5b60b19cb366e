"""A line's records as plain dated events, for the views that draw or list them."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..common.messages import Message
from ..inference.evaluation.columns import Array
from ..inference.evaluation.series import runs_of
from ..inference.evaluation.sheet import Sheet
from ..inference.explanation.wording import Wording
from .results import values_of

READING, LEAK, FAILURE, COUPON, DOSE = "reading", "leak", "failure", "coupon", "dose"
REPLACED, SLEEVE, CLAMP = "replaced", "sleeve", "clamp"
_DRAWN_REPAIRS = (REPLACED, SLEEVE, CLAMP)  # a patch changes nothing that is judged
CURRENT, EARLIER, GONE, DOUBTFUL = "current", "earlier", "gone", "doubtful"

_VALUES = {READING: "reading_mm", COUPON: "coupon_mm_y", DOSE: "dose_in_use_g_m3"}
_PLACE = ("at_m", "point")
_FACTS = {
    "surveys": (
        *("read_on", *_PLACE, "reading_mm", "reading_state", "reading_counts", "reading_stands"),
        *("place_read_on", "place_required_mm", "place_verdict", "entry_basis"),
    ),
    "failures": ("date", *_PLACE, "failure_counts", "repair", "steel_in_ground", "entry_basis"),
    "repairs": (
        *("date", *_PLACE, "repair", "from_m", "to_m"),
        *("steel_in_ground", "clamp_of_a_failure"),
    ),
    "coupons": ("date", "coupon_mm_y"),
    "dosing": ("date", "dose_in_use_g_m3", "planned_dose_g_m3"),
}


@dataclass(frozen=True, slots=True)
class Event:
    """One record. A `leak` is of internal corrosion, and a `failure` has another cause.

    `state` is current, earlier (a reading that a later one follows), gone (its steel or its clamp
    has been replaced) or doubtful. `value` is a wall in mm, a coupon's rate in mm/y or a dose in
    g/m³; `wanted` is the wall that the place needs, or the planned dose. A stretch runs from `at_m`
    to `to_m`. `verdict` is that of a reading's place, and `where` is the file and row.
    An `estimated` one was told in a consultation, and its day or its place is a guess.
    """

    kind: str
    day: datetime.date | None
    where: Message | str
    state: str = CURRENT
    at_m: float | None = None
    to_m: float | None = None
    point: str | None = None
    value: float | None = None
    wanted: float | None = None
    verdict: str | None = None
    estimated: bool = False


def histories(sheet: Sheet, rows: Sequence[int] | Array = (0,)) -> list[list[Event]]:
    """Each row's events, the oldest first and the undated last. Earlier rules give none."""
    found: list[list[Event]] = [[] for _ in rows]
    for part, names in _FACTS.items():
        if part not in sheet.model.parts or not (entries := sheet.part(part)).size:
            continue
        owners, index = runs_of(entries.owner, np.asarray(rows, np.int64))
        columns = [values_of(entries.column(name), index) for name in names]
        for owner, entry, *values in zip(owners.tolist(), index.tolist(), *columns, strict=True):
            where = entries.rows.where(entry) if entries.rows.where else ""
            facts = dict(zip(names, values, strict=True))
            events = _events(part, facts, where)
            if facts.get("entry_basis") == "estimated":
                events = (replace(event, estimated=True) for event in events)
            found[owner] += events
    return [sorted(own, key=lambda event: event.day or datetime.date.max) for own in found]


def _events(part: str, facts: dict[str, Any], where: Message | str) -> Iterator[Event]:
    """What one entry records. A failure that was repaired is two events."""
    ordinal = facts.get("date") or facts.get("read_on")
    day = datetime.date.fromordinal(int(ordinal)) if ordinal else None
    at, point, repair = facts.get("at_m"), facts.get("point"), facts.get("repair", "")
    state = CURRENT if facts.get("steel_in_ground", True) else GONE
    if part == "surveys" and facts["reading_state"] not in ("blank", "repeated", None):
        judged = facts["reading_mm"], facts["place_required_mm"], facts["place_verdict"]
        yield Event(READING, day, where, _reading_state(facts), at, None, point, *judged)
    elif part == "failures":
        failure = Event(
            LEAK if facts["failure_counts"] else FAILURE, day, where, state, at, None, point
        )
        yield failure
        if repair in _DRAWN_REPAIRS:
            yield replace(failure, kind=repair, state=state if repair == CLAMP else CURRENT)
    elif part == "repairs" and repair in _DRAWN_REPAIRS and not facts["clamp_of_a_failure"]:
        ends = sorted({end for end in (facts["from_m"], facts["to_m"]) if end is not None}) or [at]
        to = ends[1] if ends[1:] else None
        yield Event(repair, day, where, state if repair == CLAMP else CURRENT, ends[0], to, point)
    elif (rate := facts.get("coupon_mm_y")) is not None:
        yield Event(COUPON, day, where, value=rate)
    elif (dose := facts.get("dose_in_use_g_m3")) is not None:
        yield Event(DOSE, day, where, value=dose, wanted=facts["planned_dose_g_m3"])


def _reading_state(facts: dict[str, Any]) -> str:
    if state := {"old_steel": GONE, "replaced": EARLIER}.get(facts["reading_state"]):
        return state
    located = facts["at_m"] is not None or facts["point"] is not None
    # A counted reading after the last believed one is thicker than its place can be.
    if located and facts["reading_counts"] and facts["read_on"] > facts["place_read_on"]:
        return DOUBTFUL
    if facts["reading_stands"]:
        return CURRENT
    return EARLIER if facts["reading_counts"] else DOUBTFUL


def describe(event: Event, wording: Wording) -> str:
    """The day, the place and what happened: "2026-05-02, 304 m: leak"."""
    place = event.point
    if event.at_m is not None and event.to_m is not None:
        start = wording.quantity(event.at_m, "m", 6, bare=True)
        place = f"{start}–{wording.quantity(event.to_m, 'm', 6)}"
    elif event.at_m is not None and not place:
        place = wording.quantity(event.at_m, "m", 6)
    value = "" if event.value is None else wording.quantity(event.value, _VALUES[event.kind], 4)
    what = wording.say(f"events.{event.kind}", value=value)
    if event.state in (GONE, DOUBTFUL):
        what += f" ({wording.say(f'events.{event.state}')})"
    if event.estimated:
        what += f" ({wording.say('events.estimated')})"
    day = event.day.isoformat() if event.day else wording.say("events.undated")
    return f"{', '.join(filter(None, (day, place)))}: {what}"

"""Wall readings round a pipe, a column for each position of the clock."""

import dataclasses
import re

from ..notation.headers import Header, Headers, name_in
from .raw_table import RawColumn

MEASURED, NOMINAL = "measured_wall_mm", "wall_mm"
_O_CLOCK = r"(?:[:.,][0-5]0?)?\s*(?:ч(?:ас(?:а|ов)?)?\.?|h|o['’]?\s?clock)"
_HOUR = rf"(?:0?\d|1[0-2])(?:{_O_CLOCK}|:[0-5]0)"
_POSITION = rf"{_HOUR}|\d{{1,3}}\s*°(?![CС])|верх|низ|слева|справа|top|bottom|left|right"
_BARE = r"\d{1,2}"
_IN_TITLE = re.compile(rf"(?i)(?:(?:\bна|\bat)\s+)?(?<![^\s_(,])({_POSITION}|{_BARE}$)(?![^\s,)])")


def is_position(text: str, bare: bool = False) -> bool:
    """Whether a title is a clock position. With `bare`, a plain 12, 3, 6 or 9 counts."""
    return bool(re.fullmatch(f"{_POSITION}|{_BARE}" if bare else _POSITION, text, re.IGNORECASE))


def mark_positions(columns: list[RawColumn], headers: Headers) -> None:
    """Titles that differ only by a position give the measured wall, if they speak of a wall."""
    groups: dict[str, dict[str, RawColumn]] = {}
    for column in columns:
        if found := _IN_TITLE.search(column.title):
            rest = (column.title[: found.start()] + column.title[found.end() :]).replace("()", "")
            groups.setdefault(" ".join(rest.split()).strip(" ,_"), {})[found[1]] = column
    for title, group in groups.items():
        hours = all(re.fullmatch(_HOUR, position, re.IGNORECASE) for position in group)
        if len(group) > 1 and (header := _wall(title, hours, headers)):
            for position, column in group.items():
                column.header, column.position = header, position


def _wall(title: str, hours: bool, headers: Headers) -> Header | None:
    if MEASURED not in headers.facts:
        return None
    if header := headers.read(title):
        is_wall = header.fact in (MEASURED, NOMINAL) and header.term != "nominal_wall"
        return dataclasses.replace(header, fact=MEASURED) if is_wall else None
    # Hours under no title, or under one such as "Readings, mm", can be nothing else.
    unit = title if headers.units.is_unit(title) else title.removeprefix(name_in(title))
    if not hours or (title and (not unit or (unit != title and headers.knows(title)))):
        return None
    header = (
        headers.fit([MEASURED], unit.strip(" ,()[]")) if unit else Header(MEASURED, stated=False)
    )
    return header if header and header.fact == MEASURED else None

"""Months and years that are named in a title: that of a column, a sheet, a table or a file."""

import datetime
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from ..notation.spelling import fold

Months = Mapping[str, int]  # the number of each folded name of a month

_YEAR = r"(?P<year>19[5-9]\d|20\d\d)"
_QUARTERS = {"i": 1, "ii": 2, "iii": 3, "iv": 4}
_FORMS = [
    re.compile(rf"(?i)(?:\b(?:за|на|в|in|for)\s+)?{form}(?!\d)(?:\s*г(?:ода?|\.)?(?!\w))?")
    for form in (
        rf"(?<![\d.])(?P<day>\d\d?)\.(?P<month>\d\d)\.{_YEAR}",
        rf"(?<!\d){_YEAR}[-_.](?P<month>\d\d)(?:[-_.](?P<day>\d\d)(?:[T ]00:00(?::00)?)?)?",
        rf"(?<![\d./-])(?P<month>\d\d?)[./_-]{_YEAR}",
        rf"\b(?P<quarter>[1-4]|i{{1,3}}|iv)\s*кв(?:артал|\.)?\s*{_YEAR}",
        rf"\bQ(?P<quarter>[1-4])[\s/-]*{_YEAR}",
        rf"(?P<name>[^\W\d_]{{3,9}})(?:[\s.,_-]*{_YEAR}|[.-](?P<short>\d\d)|(?!\w))",
        rf"(?<!\d)(?<!\d[.,-]){_YEAR}",
    )
]


class Period(NamedTuple):
    """A day, a month or a year. A part that was not named is 0."""

    year: int
    month: int = 0
    day: int = 0

    def start(self) -> datetime.date:
        return datetime.date(self.year, self.month or 1, self.day or 1)


def split_period(text: str, months: Months) -> tuple[Period | None, str]:
    """The period that a title names, and the title without it.

    >>> split_period("Oil for Nov 2026, t/day", {"nov": 11})
    (Period(year=2026, month=11, day=0), 'Oil, t/day')
    """
    for form in _FORMS:
        for match in form.finditer(text):
            if period := _period(match.groupdict(), months):
                before, after = text[: match.start()], text[match.end() :]
                rest = re.sub(r"\(\s*\)", "", f"{before.rstrip(' ,_')} {after.lstrip('._')}")
                return period, " ".join(rest.replace(" ,", ",").split()).strip(", ")
    return None, text


def _period(parts: Mapping[str, str | None], months: Months) -> Period | None:
    month = int(parts.get("month") or 0)
    if name := parts.get("name"):
        month = months.get(fold(name), -1)
    elif quarter := parts.get("quarter"):
        month = 3 * (_QUARTERS.get(quarter.lower()) or int(quarter)) - 2
    year = 2000 + int(short) if (short := parts.get("short")) else int(parts["year"] or 0)
    period = Period(year, month, int(parts.get("day") or 0))
    try:
        period._replace(year=year or 2000).start()
    except ValueError:
        return None
    return period


def only_period(text: str, months: Months) -> Period | None:
    """The period, where the text says nothing else."""
    period, rest = split_period(text, months)
    return None if rest else period


def year_in(titles: Iterable[str]) -> int:
    """The first year that these titles name, or 0."""
    found = (split_period(title, {})[0] for title in titles)
    return next((period.year for period in found if period), 0)


def with_year(period: Period, year: int, among: Collection[int]) -> Period:
    """A month that was named without its year, beside the months `among`.

    With no `year` either, they are the latest such run of months that has begun: of November,
    December and January, January is the last.
    """
    if period.year or year:
        return period._replace(year=period.year or year)
    last = max(among, key=lambda month: (min((m - month - 1) % 12 for m in among), month))
    today = datetime.date.today()
    return period._replace(year=today.year - (last > today.month) - (period.month > last))


def title_day(titles: Sequence[str], sheets: Sequence[str], months: Months) -> datetime.date | None:
    """The start of the period that a table is about, by its caption, its sheet and its file.

    A sheet may be named by any period. Elsewhere only a month counts: a day there may be that
    of an order or of the export, and a year that of a standard.
    """
    caption, sheet, file = titles
    named = [split_period(title, months)[0] for title in (sheet, caption, file)]
    whole = [p for p in named if p and p.year and p.month and not p.day]
    own = only_period(sheet, months) or (named[0] if named[0] and not named[0].year else None)
    if own and own.year:
        return own.start()
    if own:
        year = next((p.year for p in whole if p.month == own.month), year_in((caption, file)))
        others = (split_period(each, months)[0] for each in sheets)
        return with_year(own, year, {p.month for p in others if p and not p.year}).start()
    return whole[0].start() if whole else None

"""Dates in their usual spellings."""

import datetime
import re
from collections.abc import Mapping

from ...common.numbers import EXCEL_EPOCH
from .spelling import fold

_TIME = re.compile(r"[T\s]+\d{1,2}:\d{2}.*$|\s*г(ода|\.)?$")
_YEARS_AHEAD = 10  # a year of two digits that would be further off is of the last century


def read_date(text: str, months: Mapping[str, int], day_first: bool | None = None) -> list[int]:
    """The day numbers that the text may mean: two for 01/02/2024 unless `day_first` says."""
    text = _TIME.sub("", text.strip())
    if re.fullmatch(r"(?!19|20)[1-7]\d{4}(\.0)?", text):  # 19988 is a mistyped year, not a day
        return [EXCEL_EPOCH.toordinal() + int(text[:5])]
    if re.fullmatch(r"\d{8}", text):
        text = f"{text[:4]}-{text[4:6]}-{text[6:]}"
    parts = re.findall(r"[0-9]+|[^\W\d]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text))
    if len(parts) != 3 or any(len(part) > 12 for part in parts):
        return []
    first, second, third = parts
    if len(first) == 4 and first.isdecimal():
        orders = [(first, second, third)]
    elif not first.isdecimal():
        orders = [(third, first, second)]
    elif not second.isdecimal() or day_first or ("." in text and day_first is None):
        orders = [(third, second, first)]
    else:
        orders = [(third, first, second)] + ([] if day_first is False else [(third, second, first)])
    return sorted({_as_meant(day) for order in orders if (day := _day_number(*order, months))})


def _as_meant(day: int) -> int:
    """Excel shows the year 2010, typed in a cell for dates, as its day 2010: 02.07.1905."""
    year = day - EXCEL_EPOCH.toordinal()
    return datetime.date(year, 1, 1).toordinal() if 1900 <= year <= 2100 else day


def read_period(text: str, months: Mapping[str, int]) -> list[int]:
    """The first day of a year or of a month: "2009 г.", "07.2009", "2009-07", "июль 2009"."""
    text = re.sub(r"\s*(г(ода?|\.)?)$|(?<=^\d{4})[.,]0$", "", text.strip())
    parts = re.split(r"[\s./-]+", text)
    years = [part for part in parts if re.fullmatch(r"(18|19|20)\d\d", part)]
    if len(parts) > 2 or len(years) != 1 or len(text) > 20:
        return []
    month = next((part for part in parts if part != years[0]), "1")
    day = _day_number(years[0], month, "1", months)
    return [day] if day else []


def _day_number(year: str, month: str, day: str, months: Mapping[str, int]) -> int | None:
    try:
        number = int(month) if month.isdecimal() else months[fold(month)]
        return datetime.date(_full_year(year), number, int(day)).toordinal()
    except (KeyError, ValueError, OverflowError):
        return None


def _full_year(text: str) -> int:
    if len(text) != 2:
        return datetime.datetime.strptime(text, "%Y").year
    latest = datetime.date.today().year + _YEARS_AHEAD
    return latest - (latest - int(text)) % 100

"""A day that the user names in an option or an argument."""

import datetime

from ...common.errors import fault
from .dates import read_date

Day = datetime.date | str


def read_day(day: Day | None, option: str) -> datetime.date | None:
    if isinstance(day, datetime.datetime):
        return day.date()
    if day is None or isinstance(day, datetime.date):
        return day
    days = read_date(str(day), {})
    if len(days) != 1:
        raise fault("inputs.two_dates" if days else "inputs.not_date", option, text=str(day)[:60])
    return datetime.date.fromordinal(days[0])

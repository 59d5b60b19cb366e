"""The arguments of `plan` and `backtest`, as text or as values. `name` is what an error cites."""

import datetime

from ..common.errors import fault
from ..inputs.notation.dates import read_period
from ..inputs.notation.days import Day, read_day
from ..inputs.notation.numbers import read_number

_MOST_MONEY, _MOST_YEARS = 1e18, 100


def _number(given: float | str) -> float | None:
    """None also for the text 1,500, which may be a decimal or a thousand."""
    if isinstance(given, float):
        return given
    values, rest = read_number(str(given), "")
    return values[0] if len(values) == 1 and not rest else None


def read_amount(given: float | str, name: str) -> float:
    amount = _number(given)
    if amount is None or not 0 <= amount <= _MOST_MONEY:
        raise fault("plan.not_amount", name, text=str(given)[:60])
    return amount


def read_years(given: float | str, name: str = "--years") -> float:
    years = _number(given)
    if years is None or not 0 < years <= _MOST_YEARS:
        raise fault("plan.not_years", name, text=str(given)[:60], most=_MOST_YEARS)
    return years


def read_cut(given: Day, name: str = "--cut") -> datetime.date:
    """A year or a month stands for its first day."""
    if days := read_period(str(given), {}):
        return datetime.date.fromordinal(days[0])
    day = read_day(given if isinstance(given, datetime.date) else str(given), name)
    assert day is not None
    return day

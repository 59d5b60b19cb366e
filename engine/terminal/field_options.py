"""The options of `plan` and `backtest`: amounts, years, the cut and the report."""

import datetime
from pathlib import Path
from typing import Annotated

import typer

from ..common.errors import fault
from ..inputs.notation.dates import read_period
from ..inputs.notation.days import read_day
from ..inputs.notation.numbers import read_number

_MOST_MONEY, _MOST_YEARS = 1e18, 100

FieldReport = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="PATH",
        help="Write a .json, .xlsx or .html report.",
        readable=False,
    ),
]


def _number(text: str) -> float | None:
    """None also for 1,500, which may be a decimal or a thousand."""
    values, rest = read_number(text, "")
    return values[0] if len(values) == 1 and not rest else None


def read_amount(text: str, option: str) -> float:
    amount = _number(text)
    if amount is None or not 0 <= amount <= _MOST_MONEY:
        raise fault("plan.not_amount", option, text=text[:60])
    return amount


def read_years(text: str) -> float:
    years = _number(text)
    if years is None or not 0 < years <= _MOST_YEARS:
        raise fault("plan.not_years", "--years", text=text[:60], most=_MOST_YEARS)
    return years


def read_cut(text: str) -> datetime.date:
    """A year or a month stands for its first day."""
    if days := read_period(text, {}):
        return datetime.date.fromordinal(days[0])
    day = read_day(text, "--cut")
    assert day is not None
    return day

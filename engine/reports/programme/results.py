"""A programme and a back-test as the Python API gives them: their JSON results, typed."""

import copy
import datetime
import json
from dataclasses import dataclass, field, fields
from typing import Any, Literal, TypeVar

from ...assessment.results import Error, Notice
from .documents import as_text

_Made = TypeVar("_Made", "Action", "Plan", "Backtest")


@dataclass(frozen=True)
class Action:
    """Work on a line or a direction. `cost` is None where it has no price.

    The other particulars of a row are in `Plan.to_dict()`.
    """

    id: str
    kind: str
    action: str
    cost: float | None
    benefit: float
    reason: str
    quarter: str | None = None


@dataclass(frozen=True)
class _Result:
    errors: list[Error]
    warnings: list[Notice]
    _document: dict[str, Any] = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        """The same as the command prints with `--format json`."""
        return copy.deepcopy(self._document)


@dataclass(frozen=True)
class Plan(_Result):
    """The year's programme. `shortfall` is what the rejected pipes need beyond the budget."""

    budget: float
    spent: float
    benefit: float
    benefit_in: Literal["money", "failures"]
    shortfall: float
    actions: list[Action]
    deferred: list[Action]
    left: float


@dataclass(frozen=True)
class Backtest(_Result):
    """The forecast of the day `cut`, against the `count` of failures that came.

    `level` says whether the count lies between `expected_low` and `expected_high`, or the forecast
    was too low or too high. All four are None where there was no forecast.
    """

    cut: datetime.date
    until: datetime.date
    count: int
    expected: float | None
    expected_low: int | None
    expected_high: int | None
    level: Literal["agrees", "too_low", "too_high"] | None
    caught_pct: dict[str, float | None]
    left_out: list[str]
    findings: list[str]


def plan_result(document: dict[str, Any]) -> Plan:
    found = _common(document)
    works = {key: [_made(Action, each) for each in found[key]] for key in ("actions", "deferred")}
    return _made(Plan, found | works)


def backtest_result(document: dict[str, Any]) -> Backtest:
    found = _common(document)
    days = {key: datetime.date.fromisoformat(found[key]) for key in ("cut", "until")}
    return _made(Backtest, found | found["failures"] | days)


def _common(document: dict[str, Any]) -> dict[str, Any]:
    plain: dict[str, Any] = json.loads(as_text(document))
    errors = [Error(**each) for each in plain["errors"]]
    return plain | {"errors": errors, "warnings": document["warnings"], "_document": plain}


def _made(kind: type[_Made], values: dict[str, Any]) -> _Made:
    return kind(**{each.name: values[each.name] for each in fields(kind) if each.name in values})

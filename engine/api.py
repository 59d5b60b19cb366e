"""The Python interface."""

from collections.abc import Mapping

from .assessment.assessment import Assessment
from .assessment.opening import open_assessment
from .assessment.results import (
    Assumption,
    Error,
    Notice,
    Override,
    Recommendation,
    Result,
    Treatment,
)
from .common.errors import AdvisorError
from .inputs.notation.days import Day, read_day
from .inputs.sources import Source
from .programme.arguments import read_amount, read_cut, read_years
from .programme.backtest import run_backtest
from .programme.plan import make_plan
from .reports.programme.documents import backtest_document, plan_document
from .reports.programme.results import Action, Backtest, Plan, backtest_result, plan_result
from .rulebook.loader import Folder, load_rules

__all__ = [
    "Action",
    "AdvisorError",
    "Assessment",
    "Assumption",
    "Backtest",
    "Error",
    "Notice",
    "Override",
    "Plan",
    "Recommendation",
    "Result",
    "Treatment",
    "assess",
    "backtest",
    "plan",
]


def assess(
    path_or_rows: Source,
    rules: Folder | None = None,
    *,
    readings: Mapping[str, str] | None = None,
    lang: str = "en",
    as_of: Day | None = None,
) -> Assessment:
    """Assess files or folders, a case as a mapping, or segments as rows. Nothing is recorded.

    `rules` is a folder of your own rules. Ages count to `as_of`, by default today. Raises
    `AdvisorError` when nothing can be assessed; a refused row is reported in `errors` instead.
    """
    book = load_rules(rules)
    return open_assessment(path_or_rows, book, readings, lang, read_day(as_of, "as_of"))


def plan(
    path_or_rows: Source,
    budget: float,
    rules: Folder | None = None,
    *,
    years: float | None = None,
    spend_all: bool = False,
    readings: Mapping[str, str] | None = None,
    lang: str = "en",
    as_of: Day | None = None,
) -> Plan:
    """The year's programme for a budget, in the currency of your prices. Nothing is recorded.

    `years` is the horizon of benefits. `spend_all` also buys work that costs more than it averts.
    The other arguments are those of `assess`.
    """
    money = read_amount(budget, "budget")
    horizon = None if years is None else read_years(years, "years")
    assessment = assess(path_or_rows, rules, readings=readings, lang=lang, as_of=as_of)
    return plan_result(plan_document(make_plan(assessment, money, horizon, spend_all)))


def backtest(
    path_or_rows: Source,
    cut: Day,
    rules: Folder | None = None,
    *,
    years: float = 3,
    readings: Mapping[str, str] | None = None,
    lang: str = "en",
    as_of: Day | None = None,
) -> Backtest:
    """The failure forecast from what was known before `cut`, scored on the next `years`.

    The other arguments are those of `assess`. Nothing is recorded.
    """
    day, span = read_cut(cut, "cut"), read_years(years, "years")
    assessment = assess(path_or_rows, rules, readings=readings, lang=lang, as_of=as_of)
    return backtest_result(backtest_document(run_backtest(assessment, day, span)))

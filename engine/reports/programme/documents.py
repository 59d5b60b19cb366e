"""The programme and the back-test as JSON."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ...assessment.assessment import Assessment
from ...assessment.results import Notice
from ...inference.explanation.display import METRIC
from ...programme.allocation import MEASURE
from ...programme.backtest import Backtest, findings
from ...programme.plan import Plan, Work
from ...programme.reasons import Reasons
from ..json_report import dumps

_LINE_FACTS = (
    "failures_per_year",
    "failures_per_year_low",
    "failures_per_year_high",
    "yearly_risk",
    "hold_gauge_pressure_mpa",
)


def as_text(document: dict[str, Any], ascii_only: bool = False) -> str:
    """One line for each entry of a list."""

    def text(value: Any) -> str:
        if isinstance(value, list) and value:
            return "[\n" + ",\n".join(dumps(each, ascii_only) for each in value) + "\n]"
        return dumps(value, ascii_only)

    return "{" + ",\n".join(f'"{key}": {text(value)}' for key, value in document.items()) + "}\n"


def _head(assessment: Assessment) -> dict[str, Any]:
    head = assessment.head()
    return {key: head[key] for key in ("format", "run", "as_of", "rules", "errors")}


def _field(assessment: Assessment) -> dict[str, Any]:
    learnt = assessment.prepared.learnt
    return {"failure_model": learnt.failures, "rate_check": learnt.rates}


def _warnings(assessment: Assessment, own: list[Notice]) -> list[Notice]:
    """The command's own, and then those about the files."""
    learnt = {note.code for note in assessment.prepared.learnt.notes}
    return own + [notice for notice in assessment.warnings if notice.code not in learnt]


def plan_document(plan: Plan) -> dict[str, Any]:
    plan = replace(plan, assessment=plan.assessment.in_units(METRIC))
    reasons, best, terms = Reasons(plan), plan.allocation, plan.options.terms
    notices = [*reasons.alerts(), *reasons.remarks(), *reasons.learnt()]
    unpriced = np.isnan(plan.options["survey_cost"])
    figures = np.column_stack([plan.options[name] for name in _LINE_FACTS]).tolist()

    def entry(work: Work, why: Callable[[Work], str]) -> dict[str, Any]:
        found: dict[str, Any] = {
            "id": work.id,
            "action": work.action,
            "cost": work.cost,
            "benefit": work.benefit,
            "reason": why(work),
            "code": work.code,
            "kind": work.kind,
        }
        if work.line is None:
            return {**found, "segments": work.segments}
        if work.action == MEASURE and unpriced[work.line]:
            found["priced"] = False
        facts = zip(_LINE_FACTS, figures[work.line], strict=True)
        return found | {name: value for name, value in facts if not math.isnan(value)}

    return {
        **_head(plan.assessment),
        "budget": plan.budget,
        "spent": best.spent,
        "benefit": best.averted,
        "benefit_in": "money" if terms.in_money else "failures",
        "years": terms.years,
        "currency": reasons.currency or None,
        "shortfall": best.shortfall,
        "gap": best.gap,
        "warnings": _warnings(plan.assessment, notices),
        "actions": [entry(work, reasons.full) for work in plan.actions],
        "deferred": [entry(work, reasons.brief) for work in plan.deferred],
        "calendar": plan.calendar(),
        "curve": plan.curve,
        **_field(plan.assessment),
    }


def backtest_document(test: Backtest) -> dict[str, Any]:
    test = replace(test, assessment=test.assessment.in_units(METRIC))
    render, total = test.assessment.wording.render, test.total
    notices = [Notice(note.code, render(note.message)) for note in test.notes]
    return {
        **_head(test.assessment),
        "cut": test.cut.isoformat(),
        "until": test.until.isoformat(),
        "years": test.years,
        "lines": test.lines,
        "length_km": test.length_km,
        "worst_length_pct": test.share,
        "failures": {
            "count": test.count,
            "caught_pct": {name: test.percent(each) for name, each in test.caught.items()},
            "caught": test.caught,
            "margin_pct": test.percent(test.margin),
            "enough": test.enough,
            "expected": total and total.expected,
            "earlier_count": test.earlier_count,
            "expected_low": total and total.low,
            "expected_high": total and total.high,
            "level": test.level,
        },
        "left_out": test.left_out,
        "findings": [render(message) for message in findings(test)],
        "warnings": _warnings(test.assessment, notices),
        **_field(test.earlier),
    }

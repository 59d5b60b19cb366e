"""The programme and the back-test as JSON."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ...assessment.assessment import Assessment
from ...assessment.results import Notice
from ...inference.explanation.display import METRIC
from ...programme.backtest import Backtest, findings
from ...programme.overview import Overview
from ...programme.particulars import particulars_of
from ...programme.plan import Plan
from ...programme.reasons import Reasons
from ...programme.work import INHIBIT, Work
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


def work_entries(plan: Plan) -> tuple[list[dict[str, Any]], list[dict[str, Any]]]:
    """The funded work and the deferred, in metric units."""
    reasons = Reasons(plan, plan.assessment.in_units(METRIC))
    figures = np.column_stack([plan.lines[name] for name in _LINE_FACTS]).tolist()

    def entry(work: Work) -> dict[str, Any]:
        found: dict[str, Any] = {
            "id": work.id,
            "action": work.action,
            "cost": work.cost,
            "benefit": work.benefit,
            "reason": reasons.full(work),
            "code": work.code,
            "kind": work.kind,
        }
        if work.cost is not None and not work.priced:
            found["priced"] = False
        if work.action == INHIBIT:
            found["segments"] = work.segments or (work.id,)
        if work.line is not None:
            facts = zip(_LINE_FACTS, figures[work.line], strict=True)
            found |= {name: value for name, value in facts if not math.isnan(value)}
        particulars = vars(particulars_of(plan, work))
        return found | {name: value for name, value in particulars.items() if value is not None}

    return list(map(entry, plan.actions)), list(map(entry, plan.deferred))


def plan_document(plan: Plan) -> dict[str, Any]:
    assessment, best, terms = plan.assessment.in_units(METRIC), plan.allocation, plan.lines.terms
    overview = Overview(Reasons(plan, assessment))
    notices = [*overview.alerts(), *overview.remarks(), *overview.learnt()]
    actions, deferred = work_entries(plan)
    return {
        **_head(assessment),
        "budget": plan.budget,
        "spent": best.spent,
        "benefit": best.averted,
        "benefit_in": "money" if terms.in_money else "failures",
        "years": terms.years,
        "currency": overview.reasons.currency or None,
        "shortfall": best.shortfall,
        "gap": best.gap,
        "warnings": _warnings(assessment, notices),
        "actions": actions,
        "deferred": deferred,
        "calendar": plan.calendar,
        "curve": plan.curve,
        **_field(assessment),
        "left": plan.left,
        "spend_all": plan.spend_all,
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

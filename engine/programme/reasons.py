"""A programme in words: why each line is in or out, and what the reader must know of the whole."""

from collections import Counter
from collections.abc import Sequence
from functools import cache

import numpy as np

from ..assessment.field.failure_log import iso
from ..assessment.orders.overruled import overruled
from ..assessment.results import Notice
from ..common.messages import pick
from .allocation import INHIBIT, MEASURE, REPLACE, WAIT
from .options import SEGMENT
from .plan import BudgetPoint, Plan, Work

_NAMED_IDS = 3


class Reasons:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.terms = plan, plan.options.terms
        self.wording = plan.assessment.wording
        self.number = self.wording.number
        self._why = cache(lambda code, day: self.say(f"why_{code}", day=iso(day)))
        self._decided = {
            each.id: each
            for each in overruled(plan.assessment)
            if each.kind == SEGMENT and not each.lapse
        }

    def say(self, key: str, /, **fields: object) -> str:
        return self.wording.say(f"plan.{key}", **fields)

    def money(self, value: float | None) -> str:
        if value is None:
            return "?"
        if value < 10_000:
            return self.number(round(value, 2) or value, 6)
        return f"{value:,.0f}".replace(",", "," if self.wording.lang == "en" else "\xa0")

    def benefit(self, value: float) -> str:
        """Rounded to three digits, since it is a forecast."""
        return self.money(float(f"{value:.3g}")) if value >= 1 else self.number(value, 2)

    @property
    def currency(self) -> str:
        named = self.plan.options.currency
        return pick(named, self.wording.lang) if named else ""

    @property
    def averted(self) -> str:
        """What a benefit is, as the head of a column."""
        return self.say("averted_cost" if self.terms.in_money else "averted_failures")

    def some(self, ids: Sequence[str], most: int = _NAMED_IDS) -> str:
        rest = len(ids) - most
        return ", ".join(ids[:most]) + (f" (+{rest})" if rest > 0 else "")

    def brief(self, work: Work) -> str:
        """The reason without its sums."""
        day = self.plan.value("inspect_by", work) if work.action == MEASURE else None
        said = self._why(work.code, day or self.plan.assessment.as_of.toordinal())
        if work.line is not None and (decision := self._decided.get(work.id)):
            unmet = [said] * work.code.endswith(("unfunded", "rejected_unpriced"))
            said = " ".join([self.wording.say("overrides.decided", **vars(decision)), *unmet])
        if work.rejected:
            return f"{said} {self.meanwhile(work)}"
        return f"{said} {self.say('loses')}" if work.code == "chosen" and self.loses(work) else said

    def tag(self, work: Work) -> str:
        """The reason in a few words."""
        if work.line is not None and work.id in self._decided:
            return self.wording.say("overrides.by", by=self._decided[work.id].by)
        if work.rejected:
            pressure = self.plan.value("hold_gauge_pressure_mpa", work)
            key = "tag_rejected" if pressure is None else "tag_hold" if pressure else "tag_stop"
            return self.say(key, pressure=self._hold(pressure or 0))
        if work.code != "chosen":
            return self.brief(work)
        if work.action == INHIBIT:
            return self.say("tag_lines", count=len(work.segments))
        rate = self.number(self.plan.value("failures_per_year", work) or 0, 2)
        crossing = self.plan.value("crossing_weight", work) != 1
        return self.say("tag_crossing" if crossing else "a_year", rate=rate)

    def full(self, work: Work) -> str:
        return " ".join(filter(None, (self.brief(work), self.sums(work))))

    def loses(self, work: Work) -> bool:
        return self.terms.in_money and work.benefit < (work.cost or 0)

    def meanwhile(self, work: Work) -> str:
        pressure = self.plan.value("hold_gauge_pressure_mpa", work)
        if pressure is None:
            return self.say("hold_unknown")
        if pressure > 0:
            return self.say("hold", pressure=self._hold(pressure))
        return self.say("hold_none")

    def _hold(self, pressure: float) -> str:
        return self.wording.quantity(pressure, "hold_gauge_pressure_mpa", 6)

    def sums(self, work: Work) -> str:
        if work.action == INHIBIT:
            return self.say("sums_inhibit", ids=self.some(work.segments))
        rate = self.plan.value("failures_per_year", work)
        if work.action != REPLACE or work.line is None or rate is None:
            return ""
        terms = [self.say("a_year", rate=self.number(rate))]
        if self.terms.in_money:
            key = "each_assumed" if self.plan.options.assumed_cost[work.line] else "each"
            terms.append(self.say(key, cost=self.money(self.plan.value("failure_cost", work))))
        if (weight := self.plan.value("crossing_weight", work)) != 1:
            terms.append(self.say("crossing", weight=weight))
        terms.append(self.say("years", years=float(self.terms.years)))
        return self.say("sums", terms=" × ".join(terms), benefit=self.benefit(work.benefit))

    def totals(self) -> str:
        best = self.plan.allocation
        return self.say(
            "totals_money" if self.terms.in_money else "totals_failures",
            spent=self.money(best.spent),
            budget=f"{self.money(self.plan.budget)} {self.currency}".strip(),
            benefit=self.benefit(best.averted),
            years=float(self.terms.years),
        )

    def surveys(self) -> str:
        works = [work for work in self.plan.actions if work.action == MEASURE]
        cost, ids = sum(work.cost or 0 for work in works), self.some([work.id for work in works])
        key = "surveys_priced" if cost else "surveys"
        return self.say(key, count=len(works), cost=self.money(cost), ids=ids) if works else ""

    def left(self) -> str:
        """What is deferred, and the risk on the lines that are not replaced."""
        plan = self.plan
        count = len({work.id for work in plan.deferred if work.action != WAIT})
        risk = np.nansum(plan.options["yearly_risk"][plan.allocation.action != REPLACE])
        key = "left_money" if self.terms.in_money else "left_failures"
        return self.say(key, count=count, risk=self.benefit(risk)) if count and risk else ""

    def tenths(self) -> list[str]:
        """What a tenth more money would buy, and a tenth less would lose."""
        curve, averted = self.plan.curve, self.plan.allocation.averted
        middle = len(curve) // 2
        said = [
            self.say(key, benefit=self.benefit(abs(p.benefit - averted)), change=self.change(p, 1))
            for key, p in (("more", curve[middle + 1]), ("less", curve[middle - 1]))
            if (p.added or p.dropped) and (p.benefit > averted) == (key == "more")
        ]
        alike = not any(p.added or p.dropped for p in curve[middle - 1 : middle + 2])
        return [self.say("flat")] if alike and self.plan.allocation.spent else said

    def change(self, point: BudgetPoint, most: int = _NAMED_IDS) -> str:
        """What a point of the curve would buy or lose."""
        parts = [
            self.say(key, ids=self.some(ids, most))
            for key, ids in (("adds", point.added), ("drops", point.dropped))
            if ids
        ]
        return "; ".join(parts) or self.say("same")

    def alerts(self) -> list[Notice]:
        """What makes the programme unsafe or empty."""
        plan, found = self.plan, []
        counts = Counter(work.code for work in plan.deferred)
        if shortfall := plan.allocation.shortfall:
            found.append(self._notice("shortfall", by=self.money(shortfall)))
        for code in ("rejected_unpriced", "due_unfunded"):
            if counts[code]:
                found.append(self._notice(code, count=counts[code]))
        if np.isnan(plan.options["replacement_cost"]).all():
            found.append(self._notice("no_prices"))
        if np.isnan(plan.options["failures_per_year"]).all():
            found.append(self._notice("no_rates"))
        if refused := sum(error.kind == "segment" for error in plan.assessment.errors):
            found.append(self._notice("refused", count=refused))
        if gap := plan.allocation.gap:
            found.append(self._notice("gap", gap=self.number(100 * gap, 2)))
        return found

    def remarks(self) -> list[Notice]:
        """What was assumed, or left out for want of a price."""
        plan, options, found = self.plan, self.plan.options, []
        rated = ~np.isnan(options["failures_per_year"])
        priced = ~np.isnan(options["replacement_cost"])
        for code, lines in (("some_unpriced", rated & ~priced), ("some_unrated", priced & ~rated)):
            if lines.any() and rated.any() and priced.any():
                found.append(self._notice(code, count=int(lines.sum())))
        if not self.terms.in_money and rated.any() and priced.any():
            found.append(self._notice("no_failure_cost"))
        if count := int((options.assumed_cost & rated).sum()):
            cost = self.money(self.terms.failure_cost)
            found.append(self._notice("assumed_failure_cost", count=count, cost=cost))
        if any(work.code == "due_unpriced" for work in plan.actions):
            found.append(self._notice("surveys_unpriced"))
        if count := sum(work.code == "no_reagent_price" for work in plan.deferred):
            code = "other_currency" if options.other_currency else "reagents_unpriced"
            found.append(self._notice(code, count=count))
        if count := sum(work.code == "chosen" and self.loses(work) for work in plan.actions):
            found.append(self._notice("not_repaid", count=count))
        return found

    def learnt(self, brief: bool = False) -> list[Notice]:
        """Notes on the failure model and the rate check. `brief` keeps the check's counts only."""
        learnt, render = self.plan.assessment.prepared.learnt, self.wording.render
        found = [Notice(note.code, render(note.message)) for note in learnt.notes]
        if brief and learnt.rates:
            found = [notice for notice in found if notice.code != "field-rates"]
            found.append(Notice("field-rates", render(learnt.rates.findings()[0])))
        elif (fit := learnt.failures) and fit.fitted:
            found.insert(0, self._notice("fitted", count=fit.failures, since=fit.since))
        return found

    def _notice(self, key: str, **fields: object) -> Notice:
        return Notice(key.replace("_", "-"), self.say(key, **fields))

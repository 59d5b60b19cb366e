"""A whole programme in words: its totals, what is left, and what the reader must know."""

from collections import Counter

import numpy as np

from ..assessment.results import ACTION, Notice
from ..rulebook.costs import currencies_clash
from .plan import BudgetPoint
from .reasons import NAMED_IDS, Reasons
from .work import OPTIONAL, REPAIR, REPLACE, STEPS, Work


class Overview:
    def __init__(self, reasons: Reasons) -> None:
        self.reasons, self.plan, self.terms = reasons, reasons.plan, reasons.terms
        self.say, self.money = reasons.say, reasons.money

    def totals(self) -> str:
        best = self.plan.allocation
        return self.say(
            "totals_money" if self.terms.in_money else "totals_failures",
            spent=self.money(best.spent),
            budget=f"{self.money(self.plan.budget)} {self.reasons.currency}".strip(),
            benefit=self.reasons.benefit(best.averted),
            years=float(self.terms.years),
        )

    def left_over(self) -> str:
        """The money that is not spent, and why."""
        plan = self.plan
        if plan.allocation.shortfall:
            key = "left_short"
        elif any(work.cost and work.code != "dosing_loses" for work in plan.waiting):
            key = "left_too_little"
        elif any(work.code.endswith(("loses", "lasting")) for work in plan.deferred):
            key = "left_nothing_pays"
        else:
            key = "left_nothing"
        return self.say(key, left=self.money(plan.left))

    def kinds(self) -> dict[str, tuple[list[Work], list[Work]]]:
        """Each kind of work in the order of funding, with what is funded and what waits."""
        found: dict[str, tuple[list[Work], list[Work]]] = {}
        rows = [(w, 0) for w in self.plan.actions] + [(w, 1) for w in self.plan.waiting]
        rows.sort(key=lambda row: (STEPS.index(row[0].step), row[0].action != REPLACE))
        for work, side in rows:
            found.setdefault(self.reasons.kind_of(work), ([], []))[side].append(work)
        return found

    def risk_left(self) -> str:
        """The risk on the lines in service that are not replaced."""
        staying = ~self.plan.renewed & ~self.plan.lines.owed("idle", "unbuilt")
        risk = np.nansum(self.plan.lines["yearly_risk"][staying])
        key = "risk_money" if self.terms.in_money else "risk_failures"
        return self.say(key, risk=self.reasons.benefit(risk)) if risk else ""

    def tenths(self) -> list[str]:
        """What a tenth more money would buy, and a tenth less would lose."""
        curve, averted = self.plan.curve, self.plan.allocation.averted
        middle, benefit = len(curve) // 2, self.reasons.benefit
        return [
            self.say(key, benefit=benefit(abs(p.benefit - averted)), change=self.change(p, 1))
            for key, p in (("more", curve[middle + 1]), ("less", curve[middle - 1]))
            if (p.added or p.dropped) and p.benefit != averted
            if (p.benefit > averted) == (key == "more")
        ]

    def change(self, point: BudgetPoint, most: int = NAMED_IDS) -> str:
        """What a point of the curve would buy or lose."""
        parts = [
            self.say(key, ids=self.reasons.some(ids, most))
            for key, ids in (("adds", point.added), ("drops", point.dropped))
            if ids
        ]
        return "; ".join(parts) or self.say("same")

    def idle_rejected(self) -> list[Work]:
        """The rows of the idle lines that `assess` rejects."""
        idle = (work for work in self.plan.deferred if work.code == "idle")
        return [work for work in idle if self.plan.value(ACTION, work) in (REPLACE, REPAIR)]

    def alerts(self) -> list[Notice]:
        """What makes the programme unsafe or empty."""
        plan, lines, found = self.plan, self.plan.lines, []
        counts = Counter(work.code for work in plan.deferred)
        if shortfall := plan.allocation.shortfall:
            found.append(self._notice("shortfall", by=self.money(shortfall)))
        for code in ("rejected_unpriced", "due_unfunded", "clamp_unfunded"):
            if counts[code]:
                found.append(self._notice(code, count=counts[code]))
        if dosing := [w.cost or 0 for w in plan.deferred if w.code.startswith("dosing")]:
            cost = self.money(sum(dosing))
            found.append(self._notice("dosing_unfunded", count=len(dosing), cost=cost))
        if not lines.owed("idle").all():
            if np.isnan(lines["replacement_cost"]).all() and not plan.allocation.spent:
                found.append(self._notice("no_prices"))
            if np.isnan(lines["failures_per_year"]).all():
                found.append(self._notice("no_rates"))
        if refused := sum(error.kind == "segment" for error in plan.assessment.errors):
            found.append(self._notice("refused", count=refused))
        if gap := plan.allocation.gap:
            found.append(self._notice("gap", gap=self.reasons.number(100 * gap, 2)))
        return found

    def remarks(self) -> list[Notice]:
        """What was assumed, or left out."""
        plan, lines, found = self.plan, self.plan.lines, []
        if idle := [work.id for work in plan.deferred if work.code == "idle"]:
            found.append(self._notice("idle_lines", ids=self.reasons.some(idle)))
        rated, priced = (~np.isnan(lines[n]) for n in ("failures_per_year", "replacement_cost"))
        for code, marked in (("some_unpriced", rated & ~priced), ("some_unrated", priced & ~rated)):
            if marked.any() and rated.any() and priced.any():
                found.append(self._notice(code, count=int(marked.sum())))
        if not self.terms.in_money and rated.any() and priced.any():
            found.append(self._notice("no_failure_cost"))
        if count := int((lines.assumed_cost & rated).sum()):
            cost = self.money(self.terms.failure_cost)
            found.append(self._notice("assumed_failure_cost", count=count, cost=cost))
        counts = Counter(work.code for work in (*plan.actions, *plan.deferred))
        reagents = "other_currency" if currencies_clash(self.reasons.wording.book) else None
        for code, key in (
            ("due_unpriced", "surveys_unpriced"),
            ("clamp_unpriced", "clamps_unpriced"),
            ("dosing_unpriced", "own_reagent_unpriced"),
            ("no_reagent_price", reagents or "reagents_unpriced"),
        ):
            if counts[code]:
                found.append(self._notice(key, count=counts[code]))
        if count := sum(w.step == OPTIONAL and self.reasons.loses(w) for w in plan.actions):
            found.append(self._notice("not_repaid", count=count))
        return found

    def learnt(self, brief: bool = False) -> list[Notice]:
        """Notes on the failure model and the rate check. `brief` keeps only the model's doubts."""
        learnt, render = self.plan.assessment.prepared.learnt, self.reasons.wording.render
        found = [Notice(note.code, render(note.message)) for note in learnt.notes]
        if brief:
            return [notice for notice in found if notice.code != "field-rates"]
        if (fit := learnt.failures) and fit.fitted:
            found.insert(0, self._notice("fitted", count=fit.failures, since=fit.since))
        return found

    def _notice(self, key: str, **fields: object) -> Notice:
        return Notice(key.replace("_", "-"), self.say(key, **fields))

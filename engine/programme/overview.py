"""A whole programme in words: its totals, what is left, and what the reader must know."""

from collections import Counter

import numpy as np

from ..assessment.results import ACTION, Notice
from ..inputs.notation.units import units_of
from ..rulebook.costs import currencies_clash
from ..rulebook.vocabulary import vocabulary_of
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

    def left_over(self, how: str = "") -> str:
        """The money that is not spent, and why. `how` to spend it, if not by the option."""
        plan = self.plan
        if plan.allocation.shortfall:
            key = "left_short"
        elif any(work.rejected for work in plan.deferred):
            key = "left_for_unpriced"
        elif any(work.cost and work.code != "dosing_loses" for work in plan.waiting):
            key = "left_too_little"
        elif any(work.code.endswith(("loses", "lasting")) for work in plan.deferred):
            key = "left_nothing_pays"
        else:
            key = "left_nothing"
        return self.say(key, left=self.money(plan.left), how=how or "--spend-all")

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
        found += self._waiting_pipes()
        found += self._money_units() if self._buys_no_pipe() else []
        for code in ("rejected_unpriced", "due_unfunded", "clamp_unfunded"):
            if counts[code]:
                found.append(self._notice(code, count=counts[code]))
        for code in ("dosing_unfunded", "dosing_loses"):
            if dosed := [work for work in plan.deferred if work.code == code]:
                ids, cost = self._ids(dosed), self.money(sum(work.cost or 0 for work in dosed))
                found.append(self._notice(code, ids=ids, cost=cost))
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

    def _waiting_pipes(self) -> list[Notice]:
        """The most dangerous pipe that safer ones have passed, and those that cannot run as now."""
        plan, found = self.plan, []
        waiting = [work for work in plan.deferred if work.rejected]
        funded = [work for work in plan.actions if work.rejected]
        if waiting and (danger := plan.value("danger", first := waiting[0])):
            safer = [work for work in funded if plan.value("danger", work) < danger]
            if safer:
                found.append(self._passed_over(first, safer, funded))
                del waiting[0]
        if overloaded := [work for work in waiting if self._is_overloaded(work)]:
            found.append(self._notice("waits_overloaded", ids=self._ids(overloaded)))
        return found

    def _passed_over(self, work: Work, safer: list[Work], funded: list[Work]) -> Notice:
        lack = self.say("lacks_price")
        if work.cost is not None:
            ahead = sum(each.cost or 0 for each in funded if each not in safer)
            lack = self.say("lacks_money", more=self.money(ahead + work.cost - self.plan.budget))
        fields = {"lack": lack, "meanwhile": self.reasons.meanwhile(work)}
        return self._notice("passed_over", id=work.id, ids=self._ids(safer), **fields)

    def _is_overloaded(self, work: Work) -> bool:
        hold = self.plan.value("hold_gauge_pressure_mpa", work)
        today = self.plan.value("gauge_pressure_mpa", work) or 0
        return hold is not None and (hold == 0 or hold < today)

    def _buys_no_pipe(self) -> bool:
        """Whether rejected pipes wait and none is funded, as when the budget is in thousands."""
        plan = self.plan
        return bool(plan.allocation.shortfall) and not any(work.rejected for work in plan.actions)

    def _money_units(self) -> list[Notice]:
        """A reminder, where a cost column is in thousands, that the budget is not."""
        book, headings = self.plan.assessment.book, self.plan.assessment.case.headings
        money = [h for h in headings if vocabulary_of(book).quantity(h.fact).money]
        scales = (units_of(book).scale(h.fact, h.unit) for h in money if "/" not in h.unit)
        factor = max((scale.factor for scale in scales if scale), default=1)
        if factor == 1:
            return []
        text = self.say("money_units", factor=self.money(factor))
        if bare := [h.text for h in money if not h.unit]:
            text += " " + self.say("money_as_given", title=bare[0])
        return [Notice("money-units", text)]

    def remarks(self) -> list[Notice]:
        """What was assumed, or left out."""
        plan, lines, found = self.plan, self.plan.lines, []
        if rejected := self.idle_rejected():
            found.append(self._notice("idle_rejected", ids=self._ids(rejected)))
        named = {work.id for work in rejected}
        if idle := [w for w in plan.deferred if w.code == "idle" and w.id not in named]:
            found.append(self._notice("idle_lines", ids=self._ids(idle)))
        found += [] if self._buys_no_pipe() else self._money_units()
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

    def _ids(self, works: list[Work]) -> str:
        return self.reasons.some([work.id for work in works])

    def _notice(self, key: str, **fields: object) -> Notice:
        return Notice(key.replace("_", "-"), self.say(key, **fields))

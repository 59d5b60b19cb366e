"""Each row of a programme in words: what it is done on, and why it is in or out."""

import math
from collections.abc import Sequence
from functools import cached_property

from ..assessment.assessment import Assessment
from ..assessment.field.failure_log import iso
from ..assessment.orders.overruled import overruled
from ..assessment.results import ACTION
from ..common.messages import one_stop, pick
from .grounds import Grounds
from .inhibition import Supply
from .lines import SEGMENT
from .particulars import Particulars
from .plan import Plan
from .work import CLAMP, DOSING, DUE, INHIBIT, OPTIONAL, REPAIR, REPLACE, WAIT, Work

NAMED_IDS = 3
_PROTECTION = ("protect", "improve")
_NO_ORDER = ("undetermined", "watch", "sound", None)


class Reasons:
    """`assessment` is the programme's own in other units, if they are wanted."""

    def __init__(self, plan: Plan, assessment: Assessment | None = None) -> None:
        self.plan, self.terms = plan, plan.lines.terms
        self.assessment = plan.assessment if assessment is None else assessment
        self.wording = self.assessment.wording
        self.number, self.grounds = self.wording.number, Grounds(plan.lines, self.wording)
        self._decided = {
            each.id: each
            for each in overruled(self.assessment)
            if each.kind == SEGMENT and not each.lapse
        }

    def say(self, key: str, /, **fields: object) -> str:
        return self.wording.say(f"plan.{key}", **fields)

    # Figures and names

    def money(self, value: float | None) -> str:
        if value is None:
            return self.say("unpriced")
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

    def some(self, ids: Sequence[str], most: int = NAMED_IDS) -> str:
        rest = len(ids) - most
        return ", ".join(ids[:most]) + (f" (+{rest})" if rest > 0 else "")

    def choice(self, name: str, value: str | None) -> str:
        return self.wording.value(self.grounds.model, name, value) if value else ""

    def kind_of(self, work: Work) -> str:
        """The kind of work that a total is made of."""
        if work.rejected:
            return self.say("rejected_work", action=self.say(work.action))
        return self.say({CLAMP: "clamp_work", DOSING: "dosing_work"}.get(work.step, work.action))

    def size(self, of: Particulars) -> str:
        if of.outer_diameter_mm and of.wall_mm:
            return self.wording.pipe(of.outer_diameter_mm, of.wall_mm)
        return self.wording.quantity(of.outer_diameter_mm, "mm") if of.outer_diameter_mm else ""

    def stretch(self, of: Particulars) -> str:
        """Where on the line the work is; empty if on all of it."""
        if of.from_m is None or of.to_m is None:
            return self.say("dig_count", count=of.digs) if of.digs else ""
        if of.from_m == of.to_m:
            return self.say("at_place", place=self.wording.quantity(of.from_m, "m", 6))
        return self.wording.stretch(of.from_m, of.to_m)

    def pipe(self, of: Particulars) -> str:
        """The size, the stretch or else the length, and the inventory number."""
        extent = self.stretch(of) or (self.wording.length(of.length_m) if of.length_m else "")
        number = of.inventory_number and self.say("inventory_no", number=of.inventory_number)
        return ", ".join(filter(None, (self.size(of), extent, number)))

    def quarter(self, of: Particulars) -> str:
        year, _, number = (of.quarter or "").partition("-Q")
        return self.say("quarter_of", year=year, number=number) if year else ""

    # Reasons

    def short(self, work: Work) -> str:
        """The evidence, in a line or two."""
        decision = self._decided.get(work.id) if work.line is not None else None
        parts = [self.wording.say("overrides.by", by=decision.by)] if decision else []
        parts += self._evidence(work)
        if work.rejected:
            waits = work.code.endswith(("unfunded", "unpriced"))
            pressure = self._pressure(work, "tag_hold", "tag_stop")
            parts.append(pressure or self.say("tag_unknown") * waits)
        elif work.step == OPTIONAL and work.code != "chosen":
            return self.full(work)
        elif work.step == OPTIONAL:
            parts.append(self.say("tag_averts", benefit=self.benefit(work.benefit)))
        differs = self._differs(work) if work.rejected else ""
        return _sentences("; ".join(filter(None, parts)), differs)

    def full(self, work: Work) -> str:
        """The evidence, why it is in or out, the sums, and where it parts from `assess`."""
        day = self.plan.value("inspect_by", work) or self.assessment.as_of.toordinal()
        why = self.say(f"why_{work.code}", day=iso(day)) if work.code != "chosen" else ""
        if work.code == "chosen":
            why = self.say("why_loses") * self.loses(work)
        elif work.code == DOSING and self.loses(work) and not self.plan.spend_all:
            why = self.say("why_dosing_ordered")
        if work.line is not None and (decision := self._decided.get(work.id)):
            unmet = why * work.code.endswith(("unfunded", "unpriced", "loses"))
            why = _sentences(self.wording.say("overrides.decided", **vars(decision)), unmet)
        pressure = self.meanwhile(work) if work.rejected else ""
        evidence = "; ".join(self._evidence(work))
        return _sentences(evidence, why, pressure, self._sums(work), self._differs(work))

    def meanwhile(self, work: Work) -> str:
        """What to do with a rejected pipe until its work is done."""
        pressure = self._pressure(work, "meanwhile_hold", "meanwhile_stop")
        return pressure or self.say("meanwhile_unknown")

    def loses(self, work: Work) -> bool:
        return bool(self.terms.loses(work.cost or 0, work.benefit))

    def _evidence(self, work: Work) -> list[str]:
        if work.supply:
            return self._supply(work.supply, work.segments)
        assert work.line is not None
        if work.code == "lasting":
            return self.grounds.said(("life",), work.line)
        if work.step == OPTIONAL and work.code not in ("chosen", "idle"):
            return []
        found = self.grounds.of(work.step, work.line)
        if work.rejected and self.plan.value("crossing_weight", work) != 1:
            found.append(self.say("tag_crossing"))
        return found

    def _supply(self, supply: Supply, ids: Sequence[str]) -> list[str]:
        quantity = self.wording.quantity
        reagent = [self.choice("reagent", supply.reagent)]
        if supply.dose_g_m3:
            reagent = [supply.reagent or "", quantity(supply.dose_g_m3, "g/m3")]
        if not math.isnan(supply.tonnes):
            reagent.append(quantity(supply.tonnes, "t/y"))
        units = ""
        if not math.isnan(supply.new_units):
            units = self.say(
                "new_units" if supply.new_units else "no_units", count=supply.new_units
            )
        named = ", ".join(filter(None, reagent))
        return list(filter(None, (named, units, self.say("for_lines", ids=self.some(ids)))))

    def _pressure(self, work: Work, hold_key: str, stop_key: str) -> str:
        """What the pipe may hold until the work is done; empty if that is not known."""
        pressure = self.plan.value("hold_gauge_pressure_mpa", work)
        if pressure is None:
            return ""
        if not pressure:
            return self.say(stop_key)
        hold = self.wording.quantity(pressure, "hold_gauge_pressure_mpa", 6)
        if today := self.plan.value("gauge_pressure_mpa", work):
            today = self.say(
                "runs_at", now=self.wording.quantity(round(today, 2), "gauge_pressure_mpa")
            )
        return self.say(hold_key, pressure=hold, today=today or "")

    def _sums(self, work: Work) -> str:
        if work.action == INHIBIT:
            return self._reagent_sums(work)
        if work.rejected and work.partial and work.cost:
            by_length = work.action == REPLACE or not self.plan.value("local_repair_cost", work)
            return self.say("by_length") if by_length else ""
        rate = self.plan.value("failures_per_year", work)
        if work.action != REPLACE or work.partial or work.line is None or rate is None:
            return ""
        terms = [self.say("a_year", rate=self.number(rate))]
        if self.terms.in_money:
            key = "each_assumed" if self.plan.lines.assumed_cost[work.line] else "each"
            terms.append(self.say(key, cost=self.money(self.plan.value("failure_cost", work))))
        if (weight := self.plan.value("crossing_weight", work)) != 1:
            terms.append(self.say("crossing", weight=weight))
        terms.append(self.say("years", years=float(self.terms.years)))
        return self.say("sums", terms=" × ".join(terms), benefit=self.benefit(work.benefit))

    def _reagent_sums(self, work: Work) -> str:
        if not (work.priced and work.benefit):
            return ""
        cost, benefit = self.money(work.cost), self.benefit(work.benefit)
        return self.say("sums_inhibit", cost=cost, benefit=benefit)

    def _differs(self, work: Work) -> str:
        """Why the row is not what `assess` orders for its line; empty where the two agree."""
        assessed, line = self.plan.value(ACTION, work), work.line
        if line is None or assessed == work.action or work.id in self._decided:
            return ""
        funded_or_owed = work.step != OPTIONAL or work.code == "chosen"
        if assessed in _NO_ORDER and not funded_or_owed:
            return ""
        if assessed in _PROTECTION and work.step in (CLAMP, DOSING):
            return ""
        return self.say(
            "assessed_as", action=self.choice(ACTION, assessed), so=self._so(work, line)
        )

    def _so(self, work: Work, line: int) -> str:
        """What becomes of the action that `assess` orders."""
        assessed = self.plan.value(ACTION, work)
        if work.code == "idle":
            return self.say("so_idle")
        if work.rejected and assessed == REPAIR:
            repair = self.plan.value("digs_cost", work)
            if repair is None:
                return self.say("so_repair_unpriced")
            key = "so_repair_dearer" if repair >= (work.cost or 0) else "so_replacement_pays"
            return self.say(key, cost=self.money(repair))
        if work.code == "chosen":
            return self.say("so_economic")
        if assessed in _NO_ORDER:
            return self.say("so_falls_due" if work.step == DUE else "so_goes_on")
        if assessed not in _PROTECTION or line in self._upkept:
            return self.say("so_own_row")
        if (number := self.plan.options.supply_of[line]) < 0:
            return self.say(
                "so_unrated" if self.plan.value("wants_inhibitor", work) else "so_unpriced"
            )
        key = "so_inhibited" if self.plan.allocation.inhibited[number] else "so_not_inhibited"
        return self.say(key, id=self.plan.options.supplies[number].id)

    @cached_property
    def _upkept(self) -> set[int | None]:
        """The lines with a row for their clamps or their dosing."""
        return {w.line for w in self.plan.options.duties.works if w.step in (CLAMP, DOSING)}

    def cost(self, work: Work) -> str:
        return "" if work.action == WAIT else self.money(work.cost if work.priced else None)


def _sentences(*texts: str) -> str:
    ended = (text if text.endswith(".") else f"{text}." for text in texts if text)
    return one_stop(" ".join(text[0].upper() + text[1:] for text in ended))

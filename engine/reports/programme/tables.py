"""The tables that a programme's workbook and page share, and the page that is signed."""

import datetime
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ...programme.allocation import MEASURE, WAIT
from ...programme.plan import Plan, Work
from ...programme.reasons import Reasons
from ..paper.cover import Cell, Cover, Table
from ..paper.overrides import override_tables

_SIGNED_ROWS = 10
_MARKS = {"inhibit": "protect"}


def _rounded(value: float | None, digits: int = 3) -> float | None:
    return None if value is None else float(f"{value:.{digits}g}")


def _money(value: float | None) -> float | None:
    return None if value is None else round(value, 0 if value >= 10_000 else 2)


class Tables:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.reasons = plan, Reasons(plan)
        self.say = self.reasons.say

    def _header(self, *keys: str) -> list[str]:
        return [self.reasons.averted if key == "averted" else self.say(key) for key in keys]

    def _works(self, title: str, works: Sequence[Work], sums: bool, risk: bool = False) -> Table:
        value, why = self.plan.value, self.reasons.full if sums else self.reasons.brief
        rows: list[list[Cell]] = [
            [
                work.id,
                self.say(work.action),
                None if work.action == WAIT else _money(work.cost),
                _rounded(work.benefit) or None,
                _rounded(value("failures_per_year", work), 2),
                *([_rounded(value("yearly_risk", work))] if risk else ()),
                self.reasons.full(work) if risk and work.segments else why(work),
            ]
            for work in works
        ]
        return Table(
            self.say(title),
            self._header("line", "action", "cost", "averted", "rate", *["risk"] * risk, "why"),
            [15, 11, 13, 13, 11, *[12] * risk, 42],
            rows,
            ["replace" if w.rejected else _MARKS.get(w.action, "") for w in works],
        )

    def programme(self, most: int | None = None, sums: bool = True) -> Table:
        table = self._works("funded", self.plan.actions[:most], sums, risk=not sums)
        return self._some(table, self.plan.actions)

    def deferred(self, most: int | None = None) -> Table:
        table = self._works("deferred_sheet", self.plan.deferred[:most], False, risk=True)
        return self._some(table, self.plan.deferred)

    def calendar(self, most: int | None = None) -> Table:
        whole, wording = self.plan.calendar(), self.reasons.wording
        rows: list[list[Cell]] = [
            [
                each.id,
                datetime.date.fromisoformat(each.inspect_by),
                _rounded(each.rate_mm_y and wording.figure(each.rate_mm_y, "mm/y"), 2),
                None if each.action == WAIT else self.say(each.action),
            ]
            for each in whole[:most]
        ]
        line, *rest = self._header("line", "wear", "this_year")
        header = [line, wording.label("inspect_by"), *rest]
        return self._some(Table(self.say("calendar"), header, [22, 16, 18, 18], rows), whole)

    def _some(self, table: Table, whole: Sequence[object]) -> Table:
        if len(table.rows) == len(whole):
            return table
        return replace(table, note=self.say("in_workbook", shown=len(table.rows), count=len(whole)))

    def curve(self) -> Table:
        rows: list[list[Cell]] = [
            [
                round(100 * point.share),
                _money(point.budget),
                _money(point.spent),
                _rounded(point.benefit),
                None if point.share == 1 else self.reasons.change(point),
            ]
            for point in self.plan.curve
        ]
        header = self._header("share", "budget", "spent", "averted", "change")
        return Table(self.say("curve"), header, [12, 16, 18, 16, 46], rows)

    def summary(self) -> Table:
        kinds: dict[str, list[Work]] = {}
        for work in self.plan.actions:
            action = self.say(work.action)
            name = self.say("rejected_work", action=action) if work.rejected else action
            kinds.setdefault(name, []).append(work)
        rows: list[list[Cell]] = [
            [
                name,
                len(works),
                _money(sum(work.cost or 0 for work in works)),
                _rounded(sum(work.benefit for work in works)) or None,
            ]
            for name, works in {**kinds, self.say("total"): self.plan.actions}.items()
        ]
        header = self._header("action", "count", "cost", "averted")
        return Table(self.say("summary"), header, [3, 1, 2, 2], rows, note=self.reasons.left())

    def cover(self) -> Cover:
        plan, reasons, wording = self.plan, self.reasons, self.reasons.wording
        unsafe = [work for work in plan.deferred if work.rejected]
        works = unsafe + [work for work in plan.actions if work.action != MEASURE]
        first = self._works("unsafe_first" if unsafe else "funded", works[:_SIGNED_ROWS], False)
        if len(works) > _SIGNED_ROWS:
            first = replace(first, note=self.say("overleaf", shown=_SIGNED_ROWS, count=len(works)))
        particulars: list[tuple[str, Cell]] = [
            (wording.say("cover.field"), Path(plan.assessment.case.name).name),
            (wording.say("cover.as_of"), plan.assessment.as_of),
            (self.say("budget"), f"{reasons.money(plan.budget)} {reasons.currency}".strip()),
            (self.say("horizon"), plan.options.terms.years),
        ]
        return Cover(
            self.say("title"),
            particulars,
            [self.summary(), *override_tables(plan.assessment), *[first] * bool(works)],
            [notice.text for notice in reasons.alerts()],
            [*reasons.tenths(), *(notice.text for notice in reasons.remarks())],
        )

    def notes(self) -> list[str]:
        """What the field's records showed, and the faults of the files."""
        assessment, learnt = self.plan.assessment, self.reasons.learnt()
        texts = [notice.text for notice in (*learnt, *assessment.warnings)]
        faults = [f"{error.id} ({error.where}): {error.text}" for error in assessment.errors]
        return list(dict.fromkeys([*texts, *faults]))

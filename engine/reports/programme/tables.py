"""The tables of a programme's workbook and page, and the page that is signed."""

import datetime
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from xlsxwriter.utility import quote_sheetname, xl_col_to_name

from ...programme.overview import Overview
from ...programme.particulars import particulars_of
from ...programme.plan import Plan
from ...programme.reasons import Reasons
from ...programme.work import WAIT, Work
from ..paper.cover import Cell, Cover, Table
from ..paper.overrides import override_tables
from ..workbook import GROUPED_FROM, Formula

_MARKS = {"inhibit": "protect"}
# The columns of a sheet of work, with their widths. Add a new one at the end.
_COLUMNS = {
    **{"line": 15, "action": 11, "cost": 13, "averted": 13, "rate": 11, "risk": 12, "why": 60},
    **{"inventory": 12, "size": 8, "length": 9, "stretch": 11, "quarter": 9, "kind": 16},
    **{"assessed": 13, "tonnes": 9},
}


def _rounded(value: float | None, digits: int = 3) -> float | None:
    return None if value is None else float(f"{value:.{digits}g}")


def _money(value: float) -> float:
    return round(value, 2)


def _cost(work: Work) -> float | None:
    return _money(work.cost or 0) if work.priced and work.action != WAIT else None


def _marks(works: Sequence[Work]) -> list[str]:
    return ["replace" if work.rejected else _MARKS.get(work.action, "") for work in works]


class Tables:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.reasons = plan, Reasons(plan)
        self.say, self.overview = self.reasons.say, Overview(self.reasons)

    def _header(self, *keys: str) -> list[str]:
        return [self.reasons.averted if key == "averted" else self.say(key) for key in keys]

    def sheet(self, title: str, works: Sequence[Work]) -> Table:
        """Work with each particular in a column of its own."""
        rows = [self._sheet_row(work) for work in works]
        return Table(self.say(title), self._header(*_COLUMNS), list(_COLUMNS.values()), rows)

    def _sheet_row(self, work: Work) -> list[Cell]:
        reasons, value, of = self.reasons, self.plan.value, particulars_of(self.plan, work)
        figure = reasons.wording.figure
        return [
            work.id,
            self.say(work.action),
            _cost(work),
            _rounded(work.benefit) or None,
            _rounded(value("failures_per_year", work), 2),
            _rounded(value("yearly_risk", work)),
            reasons.full(work),
            of.inventory_number,
            reasons.size(of) or None,
            of.length_m and round(figure(of.length_m, "m"), 1),
            reasons.stretch(of) or None,
            reasons.quarter(of) or None,
            reasons.kind_of(work),
            reasons.choice("action_in_force", of.assessed) or None,
            _rounded(of.reagent_t_y and figure(of.reagent_t_y, "t/y")),
        ]

    def printed(self, title: str, works: Sequence[Work], brief: bool = False) -> Table:
        """Work in the few columns that fit a page. A `brief` reason is the evidence alone."""
        reasons, rows = self.reasons, list[list[Cell]]()
        for work in works:
            of, cost = particulars_of(self.plan, work), _cost(work)
            when = reasons.quarter(of) or None
            why = reasons.short(work) if brief else reasons.full(work)
            cost = round(cost) if cost and cost >= GROUPED_FROM else cost
            rows.append([work.id, self.say(work.action), cost, reasons.pipe(of) or None, when, why])
        header = self._header("line", "action", "cost", "pipe", "quarter", "why")
        return Table(self.say(title), header, [12, 9, 11, 18, 9, 50], rows, _marks(works))

    def calendar(self, most: int | None = None) -> Table:
        whole, wording = self.plan.calendar, self.reasons.wording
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
        return self.cut(Table(self.say("calendar"), header, [22, 16, 18, 18], rows), len(whole))

    def cut(self, table: Table, count: int) -> Table:
        """The table, with a note if it has fewer than `count` rows."""
        if len(table.rows) == count:
            return table
        return replace(table, note=self.say("in_workbook", shown=len(table.rows), count=count))

    def curve(self) -> Table:
        rows: list[list[Cell]] = [
            [
                round(100 * point.share),
                _money(point.budget),
                _money(point.spent),
                _rounded(point.benefit),
                None if point.share == 1 else self.overview.change(point),
            ]
            for point in self.plan.curve
        ]
        header = self._header("share", "budget", "spent", "averted", "change")
        return Table(self.say("curve"), header, [12, 16, 18, 16, 46], rows)

    def summary(self) -> Table:
        """The totals. In a workbook they are formulas over the sheet of funded work."""
        sheet = quote_sheetname(self.reasons.wording.say("reports.results"))
        last = max(len(self.plan.actions) + 1, 2)
        letters = {key: xl_col_to_name(place) for place, key in enumerate(_COLUMNS)}
        cells = {key: f"{sheet}!${name}$2:${name}${last}" for key, name in letters.items()}

        def row(name: str, works: Sequence[Work], count: str, total: str) -> list[Cell]:
            cost = _money(sum(_cost(work) or 0 for work in works))
            benefit = sum(_rounded(work.benefit) or 0 for work in works)
            return [
                name,
                Formula(len(works), count),
                Formula(cost, total.format(cells["cost"])),
                Formula(benefit, total.format(cells["averted"])),
            ]

        rows = []
        for name, (works, _) in self.overview.kinds().items():
            if works:
                such = f'{cells["kind"]},"{name}"'
                rows.append(row(name, works, f"COUNTIF({such})", f"SUMIF({such},{{}})"))
        rows.append(
            row(self.say("total"), self.plan.actions, f"COUNTA({cells['line']})", "SUM({})")
        )
        left = _money(self.plan.budget - sum(_cost(work) or 0 for work in self.plan.actions))
        rest = Formula(left, f"{self.plan.budget:.2f}-SUM({cells['cost']})")
        rows.append([self.say("left"), None, rest, None])
        header = self._header("action", "count", "cost", "averted")
        return Table(self.say("summary"), header, [3, 1, 2, 2], rows)

    def cover(self) -> Cover:
        """Every rejected pipe stands above the signatures, however many there are."""
        plan, reasons, wording = self.plan, self.reasons, self.reasons.wording
        rejected = {
            "unsafe": [work for work in plan.deferred if work.rejected],
            "funded_pipes": [work for work in plan.actions if work.rejected],
            "idle_pipes": self.overview.idle_rejected(),
        }
        pipes = [self.printed(title, works, True) for title, works in rejected.items() if works]
        particulars: list[tuple[str, Cell]] = [
            (wording.say("cover.field"), Path(plan.assessment.case.name).name),
            (wording.say("cover.as_of"), plan.assessment.as_of),
            (self.say("budget"), f"{reasons.money(plan.budget)} {reasons.currency}".strip()),
            (self.say("horizon"), plan.lines.terms.years),
        ]
        overview = self.overview
        said = [overview.left_over(), overview.risk_left(), *overview.tenths()]
        return Cover(
            self.say("title"),
            particulars,
            [self.summary(), *override_tables(plan.assessment), *pipes],
            [notice.text for notice in overview.alerts()],
            [*filter(None, said), *(notice.text for notice in overview.remarks())],
        )

    def notes(self) -> list[str]:
        """What the field's records showed, and the faults of the files."""
        assessment, learnt = self.plan.assessment, self.overview.learnt()
        texts = [notice.text for notice in (*learnt, *assessment.warnings)]
        faults = [f"{error.id} ({error.where}): {error.text}" for error in assessment.errors]
        return list(dict.fromkeys([*texts, *faults]))

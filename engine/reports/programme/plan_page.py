"""The programme as one page: the part to sign, the budget's curve, and the other work."""

from pathlib import Path

from ...programme.plan import Plan
from ...programme.reasons import Reasons
from ..charts.chart import Chart
from ..paper.page import write_page
from ..provenance import provenance
from .tables import Tables

_LISTED_ROWS, _CALENDAR_ROWS = 500, 100


def write(plan: Plan, path: Path) -> None:
    tables = Tables(plan)
    overleaf = {"other_work": plan.actions, "waiting_work": plan.waiting}
    lists = []
    for title, works in overleaf.items():
        rest = [work for work in works if not work.rejected]
        lists.append(tables.cut(tables.printed(title, rest[:_LISTED_ROWS]), len(rest)))
    lists.append(tables.calendar(_CALENDAR_ROWS))
    write_page(
        path,
        plan.assessment.wording,
        tables.cover(),
        "plan.html",
        [Path(__file__).parent / "templates"],
        curve=tables.curve(),
        chart=_curve(plan, tables.reasons),
        lists=[table for table in lists if table.rows],
        notes=tables.notes(),
        provenance=provenance(plan.assessment),
    )


def _curve(plan: Plan, reasons: Reasons) -> Chart | None:
    """The benefit by the budget, from a benefit of zero."""
    top, first, last = max(p.benefit for p in plan.curve), plan.curve[0], plan.curve[-1]
    if not top:
        return None
    chart, spots = Chart(reasons.say("curve"), 720, 250), []
    chart.boxes.append(((40, 10), (710, 205), "frame"))
    for point in plan.curve:
        x = 95 + 560 * (point.share - first.share) / (last.share - first.share)
        spots.append(spot := (x, 205 - 165 * point.benefit / top))
        shown = reasons.benefit(point.benefit)
        tip = f"{reasons.money(point.budget)}: {shown}"
        chart.dots.append((spot, "protect" if point.share == 1 else "watch", tip))
        chart.labels.append(((x, spot[1] - 11), "middle", shown))
        chart.labels.append(((x, 221), "middle", str(round(100 * point.share))))
    chart.lines.append((spots, "watch", ""))
    chart.labels.append(((34, 208), "end", "0"))
    chart.labels.append(((375, 241), "middle", reasons.say("share")))
    chart.labels.append(((20, 105), "upright", reasons.averted))
    return chart

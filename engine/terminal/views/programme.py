"""The year's programme and the back-test as text."""

from collections.abc import Sequence

from ...assessment.orders.overruled import overruled
from ...inference.explanation.trace import Tracer
from ...programme.allocation import INHIBIT, MEASURE, WAIT
from ...programme.backtest import Backtest, findings, scores
from ...programme.options import SEGMENT
from ...programme.plan import Plan, Work
from ...programme.reasons import Reasons
from ..screen import Screen
from .explanation import show_steps
from .overrides import show_overruled

SHOWN = 8


def show_totals(screen: Screen, plan: Plan) -> None:
    reasons = Reasons(plan)
    screen.line(reasons.say("title"), style="bold", tail=plan.assessment.as_of.isoformat())
    screen.line(reasons.totals())
    for notice in reasons.alerts():
        screen.line(notice.text, "!", style="bold red")


def show_plan(screen: Screen, plan: Plan, limit: int = SHOWN) -> None:
    """`limit` caps the optional actions shown; 0 shows all. Rejected pipes are always shown."""
    reasons = Reasons(plan)
    say = reasons.say
    show_totals(screen, plan)
    _table(screen, reasons, "unsafe", [work for work in plan.deferred if work.rejected])
    works = [work for work in plan.actions if not limit or work.action != MEASURE]
    rejected = sum(work.rejected for work in works)
    most = max(limit - rejected, limit // 2) + rejected if limit else None
    _table(screen, reasons, "funded", works, most)
    if not limit:
        _table(screen, reasons, "deferred", [work for work in plan.deferred if not work.rejected])
    show_overruled(screen, overruled(plan.assessment), reasons.wording, limit or None)
    screen.blank()
    for text in filter(None, (reasons.surveys(), reasons.left(), *reasons.tenths())):
        screen.line(text)
    for notice in (*reasons.remarks(), *reasons.learnt(brief=bool(limit))):
        screen.line(notice.text, "•", style="dim")
    if limit:
        screen.line(say("next"), style="dim")


def _table(
    screen: Screen, reasons: Reasons, title: str, works: Sequence[Work], most: int | None = None
) -> None:
    if not works:
        return
    say, shown = reasons.say, works[:most]
    rows = [
        [
            work.id,
            say(work.action),
            "" if work.action == WAIT else reasons.money(work.cost),
            reasons.benefit(work.benefit) if work.benefit else "",
            reasons.tag(work),
        ]
        for work in shown
    ]
    for column in (2, 3):
        width = max(len(row[column]) for row in rows)
        for row in rows:
            row[column] = row[column].rjust(width)
    screen.blank()
    header = [say(title), say("action"), say("cost"), reasons.averted, say("why")]
    screen.table(header, rows, ["red" if work.rejected else "" for work in shown])
    if rest := works[len(shown) :]:
        cost = reasons.money(sum(work.cost or 0 for work in rest))
        screen.line(say("hidden_rows", count=len(rest), cost=cost), style="dim")


def show_line(screen: Screen, plan: Plan, name: str) -> None:
    """Why a line or a direction is in or out, with the sums down to the inputs."""
    assessment, reasons = plan.assessment, Reasons(plan)
    item = assessment.find(name)
    screen.line(item.id, style="bold")
    for state, works in (("funded", plan.actions), ("deferred", plan.deferred)):
        for work in works:
            if item.id == work.id or item.id in work.segments:
                cost, action = reasons.money(work.cost), reasons.say(work.action)
                if work.action == INHIBIT:
                    action += f" ({work.id})"
                head = "" if work.action == WAIT else f"{reasons.say(state)}: {action}, {cost}. "
                screen.line(head + reasons.full(work), "•", 2)
    if item.kind == SEGMENT:
        sheet = plan.options.terms.applied(assessment.sheet(item))
        tracer = Tracer(assessment.wording, sheet, 0)
        goals = ("replacement_benefit", "repair_benefit", "inhibition_benefit", "replacement_cost")
        wanted = [name for name in goals if sheet.value(name) is not None]
        if sheet.value("programme_duty") != "repair" and "repair_benefit" in wanted:
            wanted.remove("repair_benefit")
        steps = tracer.trace(["programme_duty"], 0) + tracer.trace(wanted[:1], 4)
        steps += tracer.trace(wanted[1:], 0)
        show_steps(screen, steps, assessment.wording)


def show_backtest(screen: Screen, test: Backtest) -> None:
    wording = test.assessment.wording
    screen.line(wording.say("backtest.title"), style="bold")
    counts, *verdict = map(wording.render, findings(test))
    screen.line(counts)
    if test.disagrees:
        screen.line(verdict.pop(0), "!", style="bold")
    elif test.level:
        screen.line(verdict.pop(0))
    if test.count:
        header, rows = scores(test)
        screen.heading(wording.say("backtest.table", share=test.share))
        screen.table(header, [[name, *map(wording.number, rest)] for name, *rest in rows], indent=2)
    screen.blank()
    for text in verdict:
        screen.line(text)
    for note in test.notes:
        alarm = note.code == "too-few"
        screen.line(wording.render(note.message), "!" if alarm else "•", style="bold" * alarm)

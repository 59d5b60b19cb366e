"""The year's programme as text."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from ...assessment.orders.overruled import overruled
from ...inference.explanation.trace import Tracer
from ...programme.lines import SEGMENT
from ...programme.overview import Overview
from ...programme.particulars import particulars_of
from ...programme.plan import Plan
from ...programme.reasons import Reasons
from ...programme.work import CLAMP, DOSING, DUE, OPTIONAL, WAIT, Work
from ..screen import Screen
from .explanation import show_steps
from .overrides import show_overruled

_LINES, _FEWEST_LINES = 60, 12  # of the whole text, and of its rows
_SHOWN_OVERRIDES, _SHOWN_REMARKS, _SHOWN_OTHERS = 3, 4, 5
_INDENT, _WIDEST_ID = 4, 20


@dataclass
class _Section:
    """Rows under a title. Where the room is short, it gets `weight` rows for another's one."""

    title: str
    works: list[Work]
    weight: int = 1
    shown: int = 0

    @property
    def most(self) -> int:
        """Only rejected pipes may fill the screen."""
        return len(self.works[: None if self.works[0].rejected else _SHOWN_OTHERS])


def show_totals(screen: Screen, plan: Plan, how_to_spend: str = "") -> list[str]:
    """Returns the texts that it has shown."""
    overview = Overview(Reasons(plan))
    texts, alerts = [overview.totals(), overview.left_over(how_to_spend)], overview.alerts()
    screen.line(overview.say("title"), style="bold", tail=plan.assessment.as_of.isoformat())
    for text in texts:
        screen.line(text)
    for notice in alerts:
        screen.line(notice.text, "!", style="bold red")
    return ["", *texts, *(notice.text for notice in alerts)]


def show_plan(screen: Screen, plan: Plan, limit: int | None = None) -> None:
    """`limit` caps the rows of each section; 0 shows all, and None what fits about a screen."""
    reasons = Reasons(plan)
    overview, say, whole = Overview(reasons), reasons.say, limit == 0
    above = show_totals(screen, plan)
    kinds = show_kinds(screen, overview)
    decisions = overruled(plan.assessment)
    closing = list(filter(None, (overview.risk_left() * whole, *overview.tenths())))
    remarks = [each.text for each in (*overview.remarks(), *overview.learnt(brief=not whole))]
    remarks = remarks[: None if whole else _SHOWN_REMARKS]

    others = [work for work in plan.actions if not work.rejected]
    sections = [
        _Section("unsafe", [work for work in plan.deferred if work.rejected], 8),
        _Section("funded_pipes", [work for work in plan.actions if work.rejected], 6),
        _Section("surveys", [work for work in others if work.step == DUE]),
        _Section("upkeep", [work for work in others if work.step in (CLAMP, DOSING)]),
        _Section("optional_work", [work for work in others if work.step == OPTIONAL], 2),
        _Section("deferred", [work for work in plan.deferred if whole and not work.rejected]),
    ]
    sections = [section for section in sections if section.works]
    if limit is None:
        taken = sum(_height(screen, text) for text in (*above, *closing, *remarks)) + kinds + 2
        taken += 2 * len(sections) + (3 + 2 * len(decisions[:_SHOWN_OVERRIDES])) * bool(decisions)
        _share_room(screen, reasons, sections, max(_LINES - taken, _FEWEST_LINES))
    for section in sections:
        section.shown = section.shown if limit is None else limit or len(section.works)
        _show_section(screen, reasons, section, whole)

    show_overruled(screen, decisions, reasons.wording, None if whole else _SHOWN_OVERRIDES)
    screen.blank()
    for text in closing:
        screen.line(text)
    for text in remarks:
        screen.line(text, "•", style="dim")
    if not whole:
        screen.line(say("next"), style="dim")


def show_kinds(screen: Screen, overview: Overview) -> int:
    """The table of what is funded and what waits. Returns its height."""

    def figures(works: Sequence[Work]) -> list[str]:
        costs = [work.cost or 0 for work in works if work.priced]
        return (
            [str(len(works)), overview.money(sum(costs) if costs else None)] if works else ["", ""]
        )

    rows = [[name, *figures(a), *figures(b)] for name, (a, b) in overview.kinds().items()]
    if not rows:
        return 0
    header = ["", *map(overview.say, ("funded", "cost", "waiting", "cost"))]
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    header, *rows = ([name, *map(str.rjust, cells, widths[1:])] for name, *cells in (header, *rows))
    screen.blank()
    screen.table(header, rows)
    return len(rows) + 2


def _height(screen: Screen, text: str, indent: int = 2) -> int:
    return len(textwrap.wrap(text, screen.width - indent, break_on_hyphens=False)) or 1


def _share_room(screen: Screen, reasons: Reasons, sections: list[_Section], room: int) -> None:
    """Give the sections a row in turn, until the next would not fit."""
    while waiting := [each for each in sections if each.shown < each.most]:
        section = min(waiting, key=lambda each: each.shown / each.weight)
        work = section.works[section.shown]
        (head,) = _heads(reasons, [work], section.works[:_LINES])
        room -= _height(screen, head) + _height(screen, reasons.short(work), _INDENT)
        if room < 0:
            return
        section.shown += 1


def _heads(reasons: Reasons, works: Sequence[Work], beside: Sequence[Work]) -> list[str]:
    """The first line of each row, in columns that suit the rows `beside` it."""
    names = min(max(len(work.id) for work in beside), _WIDEST_ID)
    actions = max(len(reasons.say(work.action)) for work in beside)
    costs, found = max(len(reasons.cost(work)) for work in beside), []
    for work in works:
        of, action = particulars_of(reasons.plan, work), reasons.say(work.action)
        cells = [work.id.ljust(names), action.ljust(actions), reasons.cost(work).rjust(costs)]
        found.append("  ".join(filter(None, (*cells, reasons.quarter(of), reasons.pipe(of)))))
    return found


def _show_section(screen: Screen, reasons: Reasons, section: _Section, whole: bool) -> None:
    works = section.works[: section.shown]
    cut = len(works) < len(section.works)
    part = reasons.say("first_of", shown=len(works), count=len(section.works)) if cut else ""
    screen.heading(reasons.say(section.title), part)
    heads = _heads(reasons, works, works) if works else []
    for work, head in zip(works, heads, strict=True):
        screen.line(head, indent=2, style="red" if section.title == "unsafe" else "")
        why = reasons.full(work) if whole else reasons.short(work)
        screen.line(why, indent=_INDENT, style="dim")


def show_line(screen: Screen, plan: Plan, name: str) -> None:
    """Why a line or a direction is in or out, with the sums down to the inputs."""
    assessment, reasons = plan.assessment, Reasons(plan)
    item, goals = assessment.find(name), ["programme_duty"]
    screen.line(item.id, style="bold")
    for state, works in (("funded", plan.actions), ("deferred", plan.deferred)):
        for work in (each for each in works if item.id == each.id or item.id in each.segments):
            of, action = particulars_of(plan, work), reasons.say(work.action)
            action += f" ({work.id})" * (work.id != item.id)
            head = [action, reasons.cost(work), reasons.quarter(of), reasons.pipe(of)]
            said = f"{reasons.say(state)}: {', '.join(filter(None, head))}. "
            screen.line(said * (work.action != WAIT) + reasons.full(work), "•", 2)
            if work.rejected:
                goals += ["danger", "stretch_cost" if work.action == "replace" else "digs_cost"]
    if item.kind == SEGMENT:
        sheet = plan.lines.terms.applied(assessment.sheet(item))
        tracer = Tracer(assessment.wording, sheet, 0)
        goals += ["inhibition_benefit", "replacement_cost"]
        for names, depth in ((goals, 0), (["replacement_benefit"], 4)):
            known = [n for n in names if n in sheet.model.facts and sheet.value(n) is not None]
            show_steps(screen, tracer.trace(known, depth), assessment.wording)

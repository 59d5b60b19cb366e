"""The programme's view: its rows, why each is in or out, and what another budget changes."""

from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal, Vertical
from textual.message import Message

from ...assessment.assessment import Item
from ...common.errors import AdvisorError
from ...programme.arguments import read_amount
from ...programme.options import Options, options_of
from ...programme.overview import Overview
from ...programme.plan import Plan, plan_for
from ...programme.reasons import Reasons
from ...programme.work import Work
from ..screen import Draft
from ..views.plan import show_kinds, show_line, show_totals
from .desk import Desk
from .dialogs import Question
from .field import Field
from .keys import Key, bindings
from .source import Source
from .view import View
from .widgets import Line, Remark, fitted, plain

_STEP = 0.1  # of the budget that was typed
_WIDEST_ID, _KINDS_TABLE = 24, 64
_ENTERS, _LEAVES, _FUNDED, _WAITING = ("+", "green"), ("-", "red"), (" ", ""), (" ", "dim")


class Programme:
    """A plan as rows: a title, or a work with its mark. Make it at the desk."""

    def __init__(self, plan: Plan, before: "Programme | None") -> None:
        self.plan, self.reasons = plan, Reasons(plan)
        self.overview, say = Overview(self.reasons), self.reasons.wording.say
        if before and before.plan.lines.ids != plan.lines.ids:
            before = None  # the files have other lines now, so the rows cannot be compared
        self.enters = plan.beyond(before.plan) if before else []
        self.leaves = before.plan.beyond(plan) if before else []
        self.totals = self.overview.totals()
        if before:
            counts = {"enters": len(self.enters), "leaves": len(self.leaves)}
            was = self.reasons.money(before.plan.budget)
            self.totals += " " + say("browse.against", budget=was, **counts)
        if plan.spend_all:
            self.totals += " " + say("browse.spending_all")
        self.rows: list[str | tuple[Work, tuple[str, str]]] = [say("browse.summary")]
        for title, works, mark in (
            ("browse.enters", self.enters, _ENTERS),
            ("browse.leaves", self.leaves, _LEAVES),
            ("plan.funded", plan.actions, _FUNDED),
            ("plan.waiting", plan.waiting, _WAITING),
        ):
            self.rows += [f"{say(title)}: {len(works)}"] * bool(works)
            self.rows += [(work, mark) for work in works]
        self.by_id: dict[str, list[tuple[str, Work]]] = {}
        for state, works in (("funded", plan.actions), ("waiting", plan.waiting)):
            for work in works:
                for name in {work.id, *work.segments}:
                    self.by_id.setdefault(name, []).append((state, work))
        works = [row[0] for row in self.rows if not isinstance(row, str)]
        self.names = min(max((len(work.id) for work in works), default=0), _WIDEST_ID)
        self.actions = max((len(self.reasons.say(work.action)) for work in works), default=0)
        self.costs = len(self.reasons.money(max((work.cost or 0 for work in works), default=0)))

    def funding(self, item: Item) -> list[str]:
        """What the programme does for an item, for the page of its order."""
        reasons = self.reasons
        return [
            reasons.wording.say(
                "browse.funding",
                state=reasons.say(state).lower(),
                action=reasons.say(work.action) + f" ({work.id})" * (work.id != item.id),
                cost=reasons.cost(work),
            )
            for state, work in self.by_id.get(item.id, ())
        ]


class ProgrammeView(View):
    TITLE = "browse.programme"
    KEYS = (
        Key("b", "budget", "browse.key_budget", "browse.help_budget"),
        Key("+", "step(1)", "browse.key_more", "browse.help_more"),
        Key("-", "step(-1)", "browse.key_less", "browse.help_less"),
        Key("a", "spend_all", "browse.key_spend_all", "browse.help_spend_all"),
        Key("Enter", "line", "browse.key_line", "browse.help_line"),
    )
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    class Planned(Message):
        """There is a new programme, or none any more."""

    class LineWanted(Message):
        def __init__(self, item: Item) -> None:
            super().__init__()
            self.item = item

    def __init__(
        self,
        desk: Desk,
        source: Source,
        field: Field,
        budget: float | None,
        years: float | None,
        spend_all: bool,
    ) -> None:
        super().__init__(desk, source, field)
        self.budget, self.years, self.spend_all = budget, years, spend_all
        self.programme: Programme | None = None
        self.totals, self.right = Remark("totals"), Vertical(classes="pane right")
        self._priced: Options | None = source.plan.options if source.plan else None
        self._why_none = self.say("browse.no_budget")
        self._tenth = (budget or 0) * _STEP

    def compose(self) -> ComposeResult:
        yield self.totals
        with Horizontal():
            yield Vertical(self.listing, classes="pane left half")
            with self.right:
                yield self.page

    def on_mount(self) -> None:
        self.on_listing_moved()
        self.call_after_refresh(self._plan)

    def take(self, field: Field) -> None:
        self.field, self._priced = field, None
        self._plan()

    def enter(self) -> None:
        super().enter()
        self.on_listing_moved()
        if self.budget is None:
            self.action_budget()

    def _plan(self) -> None:
        """The work is priced once; each budget only shares it out again."""
        assessment, budget, before = self.field.assessment, self.budget, self.programme
        spend_all, recorded = self.spend_all, self.source.plan

        def made(budget: float) -> Programme:
            if recorded and (recorded.budget, recorded.spend_all) == (budget, spend_all):
                return Programme(recorded, before)
            if not self._priced or self._priced.assessment is not assessment:
                self._priced = options_of(assessment, self.years)
            return Programme(plan_for(self._priced, budget, spend_all), before)

        async def plan(budget: float) -> None:
            self._why_none = self.say("browse.planning") + "…"
            try:
                self.programme = await self.desk.run(partial(made, budget), "browse.planning")
            except AdvisorError as error:
                self.programme, self._why_none = None, self.desk.cause(error)
            self.totals.show(self.programme.totals if self.programme else "")
            self.listing.fill(len(self.programme.rows) if self.programme else 0)
            self.on_listing_moved()
            self.post_message(self.Planned())

        if budget is not None:
            self.start(partial(plan, budget), "plan")

    def row(self, index: int) -> Line:
        assert self.programme
        if isinstance(row := self.programme.rows[index], str):
            return [(row, "bold")]
        (work, (mark, style)), reasons = row, self.programme.reasons
        actions, costs = self.programme.actions, self.programme.costs
        names = max(min(self.listing.room.width - actions - costs - 4, self.programme.names), 4)
        cells = [mark, fitted(work.id, names), fitted(reasons.say(work.action), actions)]
        text = " ".join([*cells, reasons.cost(work).rjust(costs)])
        return [(text, "red" if work.rejected and row[1] == _WAITING else style)]

    def _chosen(self) -> Work | None:
        row = self.programme.rows[self.listing.cursor] if self.programme else ""
        return None if isinstance(row, str) else row[0]

    def on_listing_moved(self) -> None:
        programme, work = self.programme, self._chosen()
        self.right.border_title = plain([(work.id if work else self.say("browse.summary"), "bold")])
        if programme is None:
            self.page.show(lambda draft: draft.line(self._why_none))
        elif work:
            self.page.show(partial(self._draw_work, programme, work), slow=True)
        else:
            self.page.show(partial(self._draw_summary, programme), slow=True)

    def _draw_work(self, programme: Programme, work: Work, draft: Draft) -> None:
        show_line(draft, programme.plan, work.id)
        del draft.lines[0]  # the name, which stands on the border

    def _draw_summary(self, programme: Programme, draft: Draft) -> None:
        show_totals(draft, programme.plan, self.say("browse.how_to_spend"))
        if draft.width >= _KINDS_TABLE:
            show_kinds(draft, programme.overview)
        draft.blank()
        for notice in (*programme.overview.remarks(), *programme.overview.learnt(brief=True)):
            draft.line(notice.text, "•", style="dim")

    def on_listing_chosen(self) -> None:
        self.action_line()

    def action_line(self) -> None:
        if work := self._chosen():
            self.post_message(self.LineWanted(Item(work.kind, work.id, 0)))

    def action_budget(self) -> None:
        async def ask() -> None:
            text = "" if self.budget is None else f"{self.budget:.15g}"
            title, note = self.say("browse.ask_budget"), self.say("browse.budget_note")
            take = partial(read_amount, name="")
            budget = await Question(self.desk, title, note, take=take, text=text).ask(self.app)
            if budget is not None:
                self.budget, self._tenth = budget, budget * _STEP
                self._plan()

        self.ask(ask)

    def action_spend_all(self) -> None:
        self.spend_all = not self.spend_all
        self._plan()

    def action_step(self, way: int) -> None:
        if self.budget is None or not self._tenth:
            self.action_budget()
        else:
            self.budget = max(round(self.budget + way * self._tenth, 6), 0)
            self._plan()

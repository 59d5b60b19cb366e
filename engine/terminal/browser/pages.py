"""The pages of one item: its order, its history, and what a change would do."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ...assessment.assessment import Item
from ...assessment.orders.rows import Row, rows_for
from ...assessment.results import ACTION
from ...assessment.summary import shown
from ...audit.differences import DecisionChange
from ...consultation.scenario import Scenario
from ...consultation.what_if import Search, search
from ..screen import Draft
from ..views.changes import show_decision_changes
from ..views.field import COLOURS
from ..views.orders import draft_order
from ..views.overrides import draft_overruled
from ..views.what_if import show_scenario, show_search
from .chart import show_history, show_wall
from .field import Card, Field
from .widgets import Page

_CHART_ROWS = range(6, 13)


def _bold(action: str) -> str:
    return f"bold {COLOURS.get(action, '')}"


@dataclass
class Pages:
    """`funding` is what the programme does for the item, and `page` is where it will be shown.

    `details`, `trial` and `remedies` ask the engine, so they are drawn at the desk.
    """

    field: Field
    item: Item
    action: str
    funding: Sequence[str]
    changes: Sequence[DecisionChange]
    page: Page

    def __post_init__(self) -> None:
        self.assessment = self.field.assessment
        self.wording = self.assessment.wording

    def awaited(self, draft: Draft) -> None:
        """The action is known at once, though the order is not yet in words."""
        if self.action:
            draft.line(self.field.titles[self.action].upper(), style=_bold(self.action))
        draft.line(self.wording.say("browse.working") + "…", style="dim")

    def order(self, card: Card, draft: Draft) -> None:
        """The order, and the wall's chart if there is room for it."""
        self._order(card.row, draft, details=False)
        as_of, least, room = self.assessment.as_of, draft.draft(), self.page.room.height
        if draft.height + _CHART_ROWS[0] < room:
            show_wall(least, card.events, as_of, self.wording, _CHART_ROWS[0])
            if (spare := room - draft.height - least.height) >= 0:
                rows = min(_CHART_ROWS[0] + spare, _CHART_ROWS[-1])
                show_wall(draft, card.events, as_of, self.wording, rows)

    def details(self, draft: Draft) -> None:
        self._order(self._whole_row, draft, details=True)

    def history(self, card: Card, draft: Draft) -> None:
        rows = min(max(self.page.room.height // 2, _CHART_ROWS[0]), _CHART_ROWS[-1])
        show_history(draft, card.events, self.assessment.as_of, self.wording, rows)

    def trial(self, scenario: Scenario, draft: Draft) -> None:
        say, after = self.wording.say, scenario.action or ""
        if self.action:
            was, now = (
                shown(self.wording, self.item.kind, ACTION, a) for a in (self.action, after)
            )
            text = say("browse.stays", action=now) if was == now else f"{was} → {now}"
            draft.line(text, style=_bold(after))
        draft.line(say("browse.trial"), style="dim")
        draft.blank()
        show_scenario(draft, scenario, self.item, self.assessment)

    def remedies(self, draft: Draft) -> None:
        """The smallest changes that would improve the verdict."""
        if self.item.kind not in self.assessment.case.items:
            draft.line(self.wording.say("advice.not_an_input", id=self.item.id))
            return
        draft.line(self.wording.say("browse.no_trial"), style="dim")
        draft.blank()
        show_search(draft, self._search, self.item, self.assessment)

    @cached_property
    def _search(self) -> Search:
        return search(self.assessment, self.item)

    @cached_property
    def _whole_row(self) -> Row:
        return rows_for(self.assessment, [self.item], with_treatments=True)[0]

    def _order(self, row: Row, draft: Draft, details: bool) -> None:
        order, wording, key = row.order, self.wording, (self.item.kind, self.item.id)
        draft.line(order.heading or self.field.label(self.item.kind), style=_bold(order.action))
        if self.action:  # without one, the reason only repeats the first advice
            draft.line(row.reason, style="bold")
        for text in self.funding:
            draft.line(text, style="cyan")
        decisions = [each for each in self.field.decisions if (each.kind, each.id) == key]
        draft.put(*draft_overruled(draft, decisions, wording))
        show_decision_changes(draft, [c for c in self.changes if (c.kind, c.id) == key], wording)
        draft.blank()
        parts = draft_order(draft, order, wording, details)
        draft.put(*parts[0 if details else 1 :])  # the first part is the heading again

"""The main view: the lines on the left, and on the right what is known of the chosen one."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal, Vertical

from ...assessment.assessment import Item
from ...assessment.summary import shown
from ...consultation.reason_tree import reason_tree
from ...inputs.notation.overrides import overrides_path
from ..views.field import COLOURS, order_cells
from .desk import Desk
from .dialogs import Question, text_box
from .field import NAME, WORST, Card, Field
from .keys import Key, bindings
from .pages import Pages
from .questions import Questions, Trial
from .source import Source
from .tree import ReasonTree
from .view import View
from .widgets import Chip, Chips, Line, fitted, keyed, plain

ORDER, HISTORY, REASONS, WHAT_IF = range(4)
_TABS = ("browse.tab_order", "browse.tab_history", "browse.tab_reasons", "browse.tab_what_if")
_AHEAD = 50  # rows beyond those in sight that are put into words before the cursor gets there
_WIDEST_ID, _DATE, _SIZE = 24, 12, 7
_ROOM_FOR_REASON, _ROOM_FOR_SIZE = 24, 60


class LinesView(View):
    TITLE = "browse.lines"
    KEYS = (
        Key("/", "search", "browse.key_search", "browse.help_search"),
        Key("f", "filter", "browse.key_filter", "browse.help_filter"),
        Key("s", "sort", "browse.key_sort", "browse.help_sort"),
        Key("e", "change", "browse.key_change", "browse.help_change"),
        Key("u", "undo", help="browse.help_undo"),
        Key("w", "why_not", "browse.key_why_not", "browse.help_why_not"),
        Key("o", "override", "browse.key_override", "browse.help_override"),
        Key("d", "details", help="browse.help_details"),
        Key("z", "zoom", help="browse.help_zoom"),
        Key("Enter", "read", help="browse.help_read"),
        Key("Esc", "back", help="browse.help_back"),
        *(Key(str(tab + 1), f"tab({tab})") for tab in range(len(_TABS))),
        Key("left", "turn(-1)"),
        Key("right", "turn(1)"),
        Key("up", "step(-1)"),  # from the search box
        Key("down", "step(1)"),
    )
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    def __init__(self, desk: Desk, source: Source, field: Field) -> None:
        super().__init__(desk, source, field)
        self.box = text_box(placeholder=self.say("browse.search_hint"))
        self.counts, self.tabs, self.reasons = Chips("counts"), Chips(), ReasonTree(desk)
        self.left, self.right = Vertical(classes="pane left"), Vertical(classes="pane right")
        self.places: list[int] = []
        self.group, self.sort, self.tab, self.details = "", WORST, ORDER, False
        self.trials: dict[Item, list[Trial]] = {}
        self.funding: Callable[[Item], Sequence[str]] = lambda item: ()
        self._awaited = False  # the page waits for the chosen item's card
        self._widths = 0, 0

    def compose(self) -> ComposeResult:
        yield self.counts
        with Horizontal():
            with self.left:
                yield from (self.box, self.listing)
            with self.right:
                yield from (self.tabs, self.page, self.reasons)

    def on_mount(self) -> None:
        self.box.display = self.reasons.display = False
        self.take(self.field)
        self.watch(self.listing, "scroll_y", self._fetch, init=False)

    def on_resize(self) -> None:
        self._fetch()

    @property
    def item(self) -> Item | None:
        return self.field.items[self.places[self.listing.cursor]] if self.places else None

    @property
    def _action(self) -> str:
        """That of the chosen item."""
        return str(self.field.actions[self.places[self.listing.cursor]] or "") if self.item else ""

    # The list

    def take(self, field: Field) -> None:
        chosen, self.field, self.trials = self.item, field, {}
        titles = field.titles.values() or [field.label(item.kind) for item in field.items[:1]]
        names = max((len(item.id) for item in field.items), default=0)
        self._widths = min(names, _WIDEST_ID), max(map(len, titles), default=0) + len("*!")
        self.group = self.group if self.group in field.groups else ""
        self.sort = self.sort if self.sort in self._sorts() else WORST
        self._list(chosen)

    def go_to(self, item: Item | None) -> None:
        """Drop the search and the filter, and put the cursor on the item."""
        with self.box.prevent(self.box.Changed):
            self.box.value, self.box.display = "", False
        self.group = item.kind if item and item.kind in self.field.groups else ""
        self._list(item)

    def _list(self, chosen: Item | None = None) -> None:
        """List the rows anew, with the cursor on the `chosen` item if it is among them."""
        field, wanted = self.field, chosen and (chosen.kind, chosen.id)
        self.places = field.listed(self.box.value, self.group, self.sort)
        items = (field.items[place] for place in self.places if wanted)
        cursor = next((n for n, item in enumerate(items) if (item.kind, item.id) == wanted), 0)
        self.listing.fill(len(self.places), cursor)
        self.left.border_title = plain([(self._sorts()[self.sort], "")])
        self.counts.show([self._count(name, *each) for name, each in field.groups.items()])
        self.on_listing_moved()

    def _count(self, group: str, title: str, count: int) -> Chip:
        style = COLOURS.get(group, "") + " reverse" * (group == self.group)
        return Chip([(f"{title} {count}", style.strip())], partial(self._filter, group))

    def _filter(self, group: str) -> None:
        self.group = group
        self._list()

    def _sorts(self) -> dict[str, str]:
        figures = {name: self.wording.label(name) for name in self.field.figures}
        return {WORST: self.say("browse.worst_first"), NAME: self.say("browse.by_name"), **figures}

    def row(self, index: int) -> Line:
        """The name and the action; then, as far as there is room, the date, size and reason.

        A figure that the list is sorted by takes the place of the date, and always has room.
        """
        field, place, room = self.field, self.places[index], self.listing.room.width
        item, action = field.items[place], str(field.actions[place] or "")
        card, (names, titles) = field.cards.get(item), self._widths
        title, when = field.titles.get(action) or field.label(item.kind).lower(), ""
        if card and action:
            title, when = order_cells(card.row)
        if by_figure := self.sort in field.figures:
            value = field.figures[self.sort][place]
            when = "" if value is None else shown(self.wording, item.kind, self.sort, value)
        free = room - 1 - (_DATE + 1) * by_figure
        names = min(names, max(free - titles, free * 3 // 5))
        titles = min(titles, free - names)
        room -= names + titles + 2
        cells = [when] if room >= _DATE else []
        if card and room >= _ROOM_FOR_SIZE:
            cells = [when.ljust(_DATE), card.row.size.ljust(_SIZE), card.row.reason]
        elif card and room >= _ROOM_FOR_REASON:
            cells = [when, card.row.reason]
        lead = (fitted(item.id, names) + " ", ""), (fitted(title, titles), COLOURS.get(action, ""))
        return [*lead, (" " + "  ".join(filter(None, cells)), "dim")]

    def on_listing_moved(self) -> None:
        place = self.listing.cursor + bool(self.places)
        self.left.border_subtitle = self.say("browse.place", place=place, count=len(self.places))
        self.show_item()
        self._fetch()

    def _near(self, rows: int) -> list[Item]:
        """The items in sight, and so many more on each side."""
        top, height = self.listing.scroll_offset.y, self.listing.room.height
        places = self.places[max(top - rows, 0) : top + height + rows]
        return [*filter(None, [self.item]), *(self.field.items[place] for place in places)]

    def _fetch(self) -> None:
        """Put the rows in sight into words, and then those that the cursor will come to."""
        field = self.field

        def lacking(rows: int) -> bool:
            return any(item not in field.cards for item in self._near(rows))

        async def fetch() -> None:
            for needed, made in ((0, 0), (_AHEAD, 2 * _AHEAD)):
                if lacking(needed):
                    items = list(dict.fromkeys(self._near(made)))
                    await self.desk.run(
                        partial(field.word, items), "" if made else "browse.working"
                    )
                self.listing.refresh()
                if self._awaited:
                    self.show_item()

        if lacking(_AHEAD):
            self.start(fetch, "fetch")

    # The chosen item

    def show_item(self) -> None:
        item, assessment = self.item, self.field.assessment
        card, trials = self.field.cards.get(item) if item else None, self._trials()
        self._awaited = False
        self.right.border_title = plain([(self._title(item, card), "bold")])
        labels = [self.say(key) for key in _TABS]
        labels[WHAT_IF] += f" ({len(trials[-1].values)})" if trials else ""
        self.tabs.show(
            [
                keyed(str(tab + 1), label, partial(self.action_tab, tab), tab == self.tab)
                for tab, label in enumerate(labels)
            ]
        )
        self._swap_pages(as_tree=self.tab == REASONS and item is not None)
        if item is None:
            self.page.show(lambda draft: draft.line(self.say("browse.none_found"), style="dim"))
        elif self.tab == REASONS:
            self.reasons.show(partial(reason_tree, assessment, item))
        else:
            self._show_page(item, card, trials)

    def _show_page(self, item: Item, card: Card | None, trials: Sequence[Trial]) -> None:
        page, changes = self.page, self.source.changes
        pages = Pages(self.field, item, self._action, self.funding(item), changes, page)
        if self.tab == WHAT_IF:
            draw = partial(pages.trial, trials[-1].scenario) if trials else pages.remedies
            page.show(draw, slow=True)
        elif card is None:
            self._awaited = True
            page.show(pages.awaited)
        elif self.tab == HISTORY:
            page.show(partial(pages.history, card))
        elif self.details:
            page.show(pages.details, slow=True)
        else:
            page.show(partial(pages.order, card))

    def take_funding(self, funding: Callable[[Item], Sequence[str]]) -> None:
        self.funding = funding
        if self.tab == ORDER:
            self.show_item()

    def _trials(self) -> list[Trial]:
        return self.trials.get(self.item, []) if self.item else []

    def _title(self, item: Item | None, card: Card | None) -> str:
        particulars = card.row.order.particulars if card else ""
        return ", ".join(filter(None, (item.id if item else "", particulars)))

    def _swap_pages(self, as_tree: bool) -> None:
        wanted, hidden = (self.reasons, self.page) if as_tree else (self.page, self.reasons)
        if not wanted.display:
            had_focus, wanted.display, hidden.display = hidden.has_focus, True, False
            if had_focus:
                wanted.focus()
            self.workers.cancel_node(hidden)

    # Keys

    def action_tab(self, tab: int) -> None:
        self.tab = tab
        self.show_item()

    def action_turn(self, by: int) -> None:
        self.action_tab((self.tab + by) % len(_TABS))

    def action_step(self, by: int) -> None:
        self.listing.action_move(by)

    def action_details(self) -> None:
        self.details = not self.details
        self.action_tab(ORDER)

    def action_read(self) -> None:
        (self.reasons if self.reasons.display else self.page).focus()

    def on_listing_chosen(self) -> None:
        self.action_read()

    def action_zoom(self) -> None:
        self.left.display = not self.left.display
        self.enter()

    def enter(self) -> None:
        if self.left.display:
            self.listing.focus()
        else:
            self.action_read()

    def action_back(self) -> None:
        """To the list; from there, to all the lines."""
        if self.listing.has_focus or self.box.has_focus:
            item = self.item
            self.go_to(item if item and item.kind not in self.field.groups else None)
        self.left.display = True
        self.listing.focus()

    def action_search(self) -> None:
        self.left.display = self.box.display = True
        self.screen.set_focus(self.box)  # at once, as the next key may already be a letter

    def on_input_changed(self) -> None:
        self.box.display |= bool(self.box.value)  # a search that narrows the list stays in sight
        self._list()

    def on_input_submitted(self) -> None:
        self.box.display = bool(self.box.value)
        self.screen.set_focus(self.listing)

    def action_filter(self) -> None:
        async def ask() -> None:
            choices = {name: f"{title} ({n})" for name, (title, n) in self.field.groups.items()}
            question = Question[str](self.desk, self.say("browse.ask_filter"), "", choices)
            if (group := await question.ask(self.app)) is not None:
                self._filter(group)

        self.ask(ask)

    def action_sort(self) -> None:
        async def ask() -> None:
            question = Question[str](self.desk, self.say("browse.ask_sort"), "", self._sorts())
            if sort := await question.ask(self.app):
                self.sort = sort
                self._list()

        self.ask(ask)

    def action_change(self) -> None:
        async def ask(item: Item) -> None:
            trials = self.trials.setdefault(item, [])
            if trial := await self._questions(item).change(trials[-1].values if trials else {}):
                trials.append(trial)
                self.action_tab(WHAT_IF)

        if self.item:
            self.ask(partial(ask, self.item))

    def action_undo(self) -> None:
        if trials := self._trials():
            trials.pop()
            self.action_tab(WHAT_IF)

    def action_why_not(self) -> None:
        if self.item:
            self.ask(self._questions(self.item).why_not)

    def action_override(self) -> None:
        async def ask(item: Item) -> None:
            if (assessment := await self._questions(item).override(self.source)) is not None:
                path = overrides_path(self.source.files[0])
                self.desk.tell(self.say("overrides.saved", path=str(path)), "green")
                self.post_message(self.Reassessed(assessment))

        if self.item:
            self.ask(partial(ask, self.item))

    def _questions(self, item: Item) -> Questions:
        return Questions(self.app, self.desk, self.field, item)

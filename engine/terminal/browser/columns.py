"""The columns' view: how each is read, with the guessed and unread ones first, to be settled."""

from functools import partial
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal, Vertical

from ...consultation.column_review import Reviewed, review_columns, save_answer
from ...inputs.notation.profile import UNUSED
from ...inputs.values.column_notes import unit_label, why_unread
from ...rulebook.capabilities import require
from ...rulebook.vocabulary import ID, VOCABULARY
from ..screen import Draft
from ..views.columns import reading_of
from .desk import Desk
from .dialogs import Question
from .field import Field
from .keys import Key, bindings
from .source import Source
from .view import View
from .widgets import Line, Remark, fitted


class ColumnsView(View):
    """Each answer is saved at once. The files are read again when the user leaves the view."""

    TITLE = "browse.columns"
    KEYS = (Key("Enter", "settle", "browse.key_settle", "browse.help_settle"),)
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    def __init__(self, desk: Desk, source: Source, field: Field) -> None:
        super().__init__(desk, source, field)
        self.reviewed: list[Reviewed] = []
        self.saved = False
        self.totals = Remark("totals")

    def compose(self) -> ComposeResult:
        yield self.totals
        with Horizontal():
            yield Vertical(self.listing, classes="pane left half")
            yield Vertical(self.page, classes="pane right")

    def enter(self) -> None:
        super().enter()
        self.start(self._review, "review")

    async def _review(self) -> None:
        def reviewed() -> list[Reviewed]:
            require(book := self.field.assessment.book, VOCABULARY)
            found = review_columns(self.source.files, book)
            return sorted(found, key=lambda c: (not c.use.safety, not c.is_open, not c.is_guessed))

        self.reviewed = found = await self.desk.run(reviewed, "terminal.reading")
        counts = {
            "unread": sum(c.is_open for c in found),
            "guessed": sum(c.is_guessed for c in found),
        }
        key = "browse.unsettled" if any(counts.values()) else "columns.all_settled"
        self.totals.show(self.say(key, **counts))
        self.listing.fill(len(found))
        self.on_listing_moved()

    def row(self, index: int) -> Line:
        column, room = self.reviewed[index], self.listing.room.width - 2
        mark, style = " ", "dim" * (column.use.header is None)
        if column.is_open or column.is_guessed:
            mark, style = ("!", "bold red") if column.use.safety else ("?", "yellow")
        title, width = column.use.title, room * 3 // 5
        if len(title) > width:  # the end of a long title says more than the group that begins it
            title = "…" + title[1 - width :]
        return [(f"{mark} {fitted(title, width)} ", style), (column.file.name, "dim")]

    def on_listing_moved(self) -> None:
        column = self.reviewed[self.listing.cursor]
        self.page.show(partial(self._draw_column, column), slow=column.is_open)

    def _draw_column(self, column: Reviewed, draft: Draft) -> None:
        use, render = column.use, self.wording.render
        draft.line(use.title, style="bold")
        draft.line(self._holds(column))
        draft.heading(self.say("columns.head_reading"))
        draft.line(render(reading_of(column)), indent=2)
        if use.header and use.fact != ID:
            draft.line(self.wording.label(use.fact), indent=2, style="dim")
        if column.is_open or column.is_guessed:
            why = why_unread(use, column.cells) if column.is_open else self.say("browse.guessed")
            draft.blank()
            draft.line(render(why), "!", style="yellow")
        for note in self.field.assessment.case.notes.values() if use.header else ():
            if f"«{use.title}»" in (text := render(note.message)):
                draft.line(text, "•")
        draft.blank()
        draft.line(self.say("browse.how_to_settle"), style="dim")

    def _holds(self, column: Reviewed) -> str:
        return self.say("columns.holds", table=column.table.name, samples="; ".join(column.samples))

    def on_listing_chosen(self) -> None:
        self.action_settle()

    def action_settle(self) -> None:
        if self.reviewed:
            self.ask(partial(self._settle, self.reviewed[self.listing.cursor]))

    async def _settle(self, column: Reviewed) -> None:
        desk, title, book = self.desk, self.say("columns.head_column"), self.field.assessment.book
        about = f"«{column.use.title}»\n{self._holds(column)}"

        def save(name: str, unit: str) -> Path:
            return save_answer(column, column.answer(name, unit), book, self.wording.lang)

        def named(text: str) -> Path | str:
            """Saves the answer, unless the fact that it names needs a unit."""
            name = column.fact_named(text)
            return name if column.needs_unit(name) else save(name, "")

        facts = partial(self._facts, column)
        note = f"{about}\n{self.say('browse.ask_fact')}"
        answer = await Question(desk, title, note, facts, named).ask(self.app)
        if isinstance(name := answer, str):
            units = partial(self._units, column, name)
            question = self.say("browse.ask_unit", name=self.wording.label(name))
            note = f"{about}\n{question}"
            answer = await Question(desk, title, note, units, partial(save, name)).ask(self.app)
        if answer:
            self.saved = True
            desk.tell(self.say("columns.saved", file=str(answer)), "green")
            await self._review()

    def _facts(self, column: Reviewed) -> dict[str, str]:
        """The present reading or the likeliest ones, then "not needed", then every other input."""
        own = {UNUSED: self.say("columns.as_unused"), ID: self.say("columns.as_id")}
        likely = [column.use.fact] if column.use.header else column.guesses()
        names = [*likely, *own, *column.inputs()]
        return {name: own.get(name) or self.wording.label(name) for name in names}

    def _units(self, column: Reviewed, name: str) -> dict[str, str]:
        """The unit that was assumed comes first, so that Enter confirms it."""
        render, assumed = self.wording.render, column.use.header
        headers = column.units_for(name)
        if assumed and assumed.fact == name and assumed.unit:
            headers.insert(0, assumed)
        return {header.unit: render(unit_label(header, column.cells)) for header in headers}

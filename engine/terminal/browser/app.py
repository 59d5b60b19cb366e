"""The browser's frame: the views' tabs, the progress, the keys at the foot, and what they share."""

import asyncio
import gc
import io
import os
import re
import sys
import textwrap
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import ClassVar

from rich.console import Console
from textual.app import App, ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal

from ...assessment.assessment import Assessment
from ...common.errors import fault
from ...programme.plan import Plan
from ..screen import Draft
from ..views.overrides import show_overruled
from ..views.reading_notes import show_note
from .columns import ColumnsView
from .desk import Desk
from .dialogs import Question, Reading
from .field import Field
from .keys import Key, bindings
from .lines import LinesView
from .programme import ProgrammeView
from .source import Source
from .view import View
from .widgets import Chips, Remark, keyed

_TABS = (
    Key("l", "lines", "browse.lines", "browse.help_lines"),
    Key("p", "programme", "browse.programme", "browse.help_programme"),
    Key("c", "columns", "browse.columns", "browse.help_columns"),
    Key("n", "notes", "terminal.notes", "browse.help_notes"),
)
_KEYS = (
    Key("r", "report", "browse.key_report", "browse.help_report"),
    Key("F5", "read_again", help="browse.help_read_again"),
    Key("?", "help", "browse.key_help", "browse.help_help"),
    Key("q", "leave", "browse.key_quit", "browse.help_quit"),
    Key("Esc", "lines"),
)
_TICK_SECONDS, _BAR = 0.2, 10
_LISTED_ERRORS, _ALERT_LETTERS = 200, 145
_SWITCH_SECONDS = 0.0005  # the screen's thread waits so long for its turn; by default 0.005


class Browser(App[None]):
    CSS_PATH = Path(__file__).with_name("templates") / "browser.tcss"
    ENABLE_COMMAND_PALETTE = False
    HORIZONTAL_BREAKPOINTS = [(0, "narrow"), (132, "wide")]
    AUTO_FOCUS = "Input, Page"
    BINDINGS: ClassVar[list[BindingType]] = [
        *bindings([*_TABS, *_KEYS]),
        Binding("ctrl+c,ctrl+q", "leave", priority=True),
    ]

    def __init__(
        self,
        source: Source,
        field: Field,
        budget: float | None = None,
        years: float | None = None,
        spend_all: bool = False,
    ) -> None:
        super().__init__(ansi_color=True)
        self.theme = "ansi-dark"  # the terminal's own colours, on its own background
        self.source, self.field = source, field
        self.alert, self.message, self.state = Remark("alert"), Remark("message"), Remark("state")
        self.desk = desk = Desk(field.assessment.wording, self.message.show)
        self.tabs, self.foot, self.say = Chips("views"), Chips("foot"), desk.say
        self.lines = LinesView(desk, source, field)
        self.programme = ProgrammeView(desk, source, field, budget, years, spend_all)
        self.columns = ColumnsView(desk, source, field)
        self.view: View = self.lines
        self._ticks = self._writing = 0
        self._assessing = asyncio.Lock()  # held while the field on the screen is out of date

    def compose(self) -> ComposeResult:
        yield Horizontal(self.tabs, self.state, id="head")
        yield from (self.alert, self.lines, self.programme, self.columns, self.message, self.foot)

    def on_mount(self) -> None:
        self._take(self.field)
        self._turn_to(self.lines)
        self.set_interval(_TICK_SECONDS, self._show_state)

    def on_key(self) -> None:
        self.message.show("")

    def _take(self, field: Field) -> None:
        self.field, assessment = field, field.assessment
        assessment.progress = self.desk.progress
        refused = self.say("browse.refused", count=len(assessment.errors)) * bool(assessment.errors)
        alerts = [self.source.differs, refused, *(each.text for each in field.alerts)]
        rest = " … " + self.say("browse.rest_in_notes")
        short = (
            textwrap.shorten(text, _ALERT_LETTERS, placeholder=rest) for text in alerts if text
        )
        self.alert.show("\n".join(f"! {text}" for text in short), "bold yellow")
        self._show_state()
        self._show_keys(self.tabs, _TABS)

    def _show_state(self) -> None:
        """The work in hand with its progress, or else the case and its day."""
        assessment, doing, share = self.field.assessment, self.desk.doing, self.desk.share
        self._ticks = self._ticks + 1 if doing else 0
        if self._ticks > 1:
            filled = [self._ticks % _BAR] if share is None else range(int(share * _BAR) + 1)
            bar = "".join("█" if cell in filled else "░" for cell in range(_BAR))
            self.state.show(f"{self.say(doing)} {bar}", "yellow")
        else:
            name = Path(assessment.case.name).name
            name = name if self.source.files else self.say("browse.run", run=assessment.run)
            self.state.show(f"{name}, {assessment.as_of}", "dim")

    # The views

    def _turn_to(self, view: View) -> None:
        if self.columns.saved and view is not self.columns:
            self.columns.saved = False
            self.action_read_again()
        self.view = view
        for each in (self.lines, self.programme, self.columns):
            each.display = each is view
        self._show_keys(self.tabs, _TABS)
        self._show_keys(self.foot, [*view.KEYS, *_KEYS])
        view.enter()

    def _show_keys(self, bar: Chips, keys: Sequence[Key]) -> None:
        def chip(key: Key) -> object:
            return self.run_action(key.action, self.view if key in self.view.KEYS else self)

        notes = len(self.field.alerts) + len(self.field.notes)
        bar.show(
            [
                keyed(
                    key.key,
                    self.say(key.label) + f" {notes}" * (key.action == "notes" and notes > 0),
                    partial(self.call_next, chip, key),
                    key.label == self.view.TITLE,
                )
                for key in keys
                if key.label
            ]
        )

    def action_lines(self) -> None:
        self._turn_to(self.lines)

    def action_programme(self) -> None:
        self._turn_to(self.programme)

    def action_columns(self) -> None:
        if self.source.files:
            self._turn_to(self.columns)
        else:
            self.message.show(self.say("browse.read_only"), "bold red")

    def on_programme_view_planned(self) -> None:
        made = self.programme.programme
        self.lines.take_funding(made.funding if made else lambda item: ())

    def on_programme_view_line_wanted(self, event: ProgrammeView.LineWanted) -> None:
        self.lines.go_to(event.item)
        self._turn_to(self.lines)

    def on_view_reassessed(self, event: View.Reassessed) -> None:
        self.desk.start(self, partial(self._reassess, lambda: event.assessment))

    def action_read_again(self) -> None:
        self.desk.start(self, partial(self._reassess, self.source.read))

    async def _reassess(self, read: Callable[[], Assessment]) -> None:
        self.source.need_files()
        async with self._assessing:
            assessment = await self.desk.run(read, "terminal.reading")
            assessment.progress = self.desk.progress
            field = await self.desk.run(partial(Field, assessment), "terminal.assessing")
            self._take(field)
            for view in (self.lines, self.programme, self.columns):
                view.take(field)
        if remark := await self._write(partial(self.source.record, assessment), "browse.recording"):
            self.message.show(remark, "yellow")

    # Notes, help and reports

    def action_notes(self) -> None:
        field, wording = self.field, self.desk.wording
        errors = field.assessment.errors

        def draw(draft: Draft) -> None:
            if self.source.differs:
                draft.line(self.source.differs, "!", 2, "yellow")
            for note in (*field.alerts, *field.notes):
                show_note(draft, note)
            if run := field.assessment.run:
                draft.line(self.say("terminal.run", run=run), "•", 2)
            if errors:
                draft.heading(self.say("reports.refused"))
            for error in errors[:_LISTED_ERRORS]:
                draft.line(f"{error.id} ({error.where}): {error.text}".lstrip(), "✗", 2, "red")
            if rest := len(errors[_LISTED_ERRORS:]):
                draft.line(self.say("wording.more", count=rest), indent=4)
            show_overruled(draft, field.decisions, wording)
            if not draft.height:
                draft.line(self.say("browse.no_notes"))

        self.push_screen(Reading(self.desk, self.say("terminal.notes"), draw))

    def action_help(self) -> None:
        moves = Key("↑ ↓", "", help="browse.help_move"), Key("1-4", "", help="browse.help_tabs")
        groups = {view.TITLE: view.KEYS for view in (self.view, self.lines, self.programme)}
        groups[self.lines.TITLE] = (*moves, *self.lines.KEYS)
        groups |= {self.columns.TITLE: self.columns.KEYS, "browse.everywhere": (*_TABS, *_KEYS)}

        def draw(draft: Draft) -> None:
            for title, keys in groups.items():
                draft.heading(self.say(title))
                for key in (key for key in keys if key.help):
                    draft.say(self.say(key.help), key.key.ljust(6), 2, mark_style="bold cyan")
            draft.blank()
            draft.line(self.say("browse.help_end"), style="dim")

        self.push_screen(Reading(self.desk, self.say("browse.keys"), draw))

    def action_report(self) -> None:
        self.desk.ask(self, self._report)

    async def _report(self) -> None:
        """In the programme's view it is the programme that is written."""
        async with self._assessing:
            made = self.programme.programme if self.view is self.programme else None
            result = made.plan if made else self.field.assessment

        def checked(text: str) -> Path:
            if not text:
                raise fault("browse.not_empty")
            self.source.check_report(path := Path(os.path.expanduser(text.strip('"'))), result)
            return path

        desk, say, is_plan = self.desk, self.say, isinstance(result, Plan)
        title = say("browse.ask_programme_file" if is_plan else "browse.ask_report_file")
        name = "programme.xlsx" if is_plan else "report.html"
        path = await Question(desk, title, say("browse.forms"), take=checked, text=name).ask(self)
        if path and path.exists():
            choices = {"": say("common.no"), "yes": say("common.yes")}
            note = say("browse.ask_replace", path=str(path))
            path = path if await Question[str](desk, title, note, choices).ask(self) else None
        if path:
            desk.start(self, partial(self._write_report, path, result))

    async def _write_report(self, path: Path, result: Assessment | Plan) -> None:
        writing = partial(self.source.write_report, path, result)
        remark = await self._write(writing, "browse.writing")
        written = self.say("terminal.written", path=str(path.resolve()))
        self.message.show(f"{written} {remark}".strip(), "yellow" if remark else "green")

    async def _write(self, work: Callable[[], str], doing: str) -> str:
        self._writing += 1
        try:
            return await self.desk.run(work, doing)
        finally:
            self._writing -= 1

    def action_leave(self) -> None:
        """What is being written is finished first."""

        async def finish() -> None:
            await self.desk.run(lambda: None)
            self.exit()

        if self._writing:
            self.desk.start(self, finish, "leave")
        else:
            self.exit()


def favour_the_screen() -> None:
    """Python runs one thread at a time, and stops them all while it sweeps for garbage."""
    sys.setswitchinterval(_SWITCH_SECONDS)
    gc.freeze()  # the rules and the case stay, so a sweep can skip them


def run_browser(browser: Browser) -> None:
    """Textual prints a traceback for a fault of ours. Only its cause is passed on."""
    printed = io.StringIO()
    if not os.environ.get("CORROSION_ADVISOR_DEBUG"):
        browser.error_console = Console(file=printed)
    favour_the_screen()
    try:
        browser.run()
    finally:
        browser.desk.close()
    if browser.return_code:
        causes = re.findall(r"^\w+(?:Error|Failed)\b.*", printed.getvalue(), re.MULTILINE)
        raise fault("terminal.internal", cause="".join(causes[-1:]).strip() or "Textual")

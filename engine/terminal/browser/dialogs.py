"""The two dialogs: a question, and a text to read."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, ClassVar, Generic

from textual.app import App, ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.widgets import Input

from ...common.controls import CONTROLS
from ...common.folding import fold
from .desk import Desk, Made
from .keys import Key, bindings
from .widgets import Chips, Draw, Line, Listing, Page, Remark, keyed, plain

Choices = Mapping[str, str]


def text_box(value: str = "", placeholder: str = "") -> Input:
    """One line to type in. It takes no control code, pasted ones included."""
    value = plain([(value, "")]).plain
    return Input(value, placeholder, restrict=f"[^{CONTROLS}]*", compact=True)


class Question(ModalScreen[Made | None], Generic[Made]):
    """Asks for a text, or for one of the `choices`, which are labels by value. Typing narrows them.

    Choices that take time are given as a function, so that the question opens at once.
    `take` makes the answer of the text or the value, at the desk. If it raises, the question stays
    open and shows why. Without `take`, only a choice is an answer. Escape answers None.
    """

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape", "leave"),
        *(Binding(key, f"move({by})") for key, by in (("up", -1), ("down", 1))),
        *(Binding(key, f"move({by})") for key, by in (("pageup", -10), ("pagedown", 10))),
    ]

    def __init__(
        self,
        desk: Desk,
        title: str,
        note: str = "",
        choices: Choices | Callable[[], Choices] | None = None,
        take: Callable[[str], Made] | None = None,
        text: str = "",
    ) -> None:
        super().__init__()
        self.desk, self._title, self._note, self._take = desk, title, note, take
        self._coming = choices if callable(choices) else None
        self.choices: Choices = {} if callable(choices) else choices or {}
        self.matching: list[str] = []
        self.box = text_box(text, desk.say("browse.type_to_narrow") if choices else "")
        self.listing, self.fault = Listing(self._row), Remark()
        self.listing.can_focus = False
        self.taking = False

    async def ask(self, app: App[Any]) -> Made | None:
        return await app.push_screen_wait(self)

    def compose(self) -> ComposeResult:
        note, foot, say = Remark(), Chips(), self.desk.say
        with Vertical(classes="dialog") as frame:
            frame.border_title = plain([(self._title, "bold")])
            yield from (note, self.box, self.listing, self.fault, foot)
        note.show(self._note)
        foot.chips = [
            keyed("Enter", say("browse.accept"), self.on_input_submitted),
            keyed("Esc", say("browse.cancel"), self.action_leave),
        ]

    def on_mount(self) -> None:
        self._offer()
        if self._coming:
            self.desk.start(self, partial(self._await_choices, self._coming))

    async def _await_choices(self, coming: Callable[[], Choices]) -> None:
        self.fault.show(self.desk.say("browse.working") + "…", "dim")
        self.choices, self._coming = await self.desk.run(coming), None
        self.fault.show("")
        self._offer()

    def _offer(self) -> None:
        self.listing.display = bool(self.choices)
        self.listing.styles.height = min(len(self.choices), max(self.app.size.height // 2, 3))
        self.on_input_changed()

    def _row(self, index: int) -> Line:
        return [(self.choices[self.matching[index]], "")]

    def on_input_changed(self) -> None:
        words = [fold(word) for word in self.box.value.split()]
        keys = {value: fold(f"{label} {value}") for value, label in self.choices.items()}
        self.matching = [value for value, key in keys.items() if all(w in key for w in words)]
        self.matching.sort(key=lambda value: value != self.box.value.strip())
        self.listing.fill(len(self.matching))

    def action_move(self, by: int) -> None:
        self.listing.action_move(by)

    def on_listing_chosen(self) -> None:
        self.on_input_submitted()

    def on_input_submitted(self) -> None:
        if self.taking or self._coming or not (self.matching or self._take):
            return
        text: Any = self.matching[self.listing.cursor] if self.matching else self.box.value.strip()
        if (take := self._take) is None:
            self.dismiss(text)
            return

        async def taken() -> None:
            try:
                self.dismiss(await self.desk.run(lambda: take(text)))
            except Exception as error:
                self.fault.show(self.desk.cause(error), "bold red")
                self.taking = False

        self.taking = True
        self.fault.show(self.desk.say("browse.working") + "…", "dim")
        self.desk.start(self, taken)

    def action_leave(self) -> None:
        if not self.taking:  # it may be writing a file, and the user must hear how that ended
            self.dismiss(None)


class Reading(ModalScreen[None]):
    """A text view over the whole screen."""

    BINDINGS: ClassVar[list[BindingType]] = bindings(
        [Key(key, "dismiss") for key in ("Esc", "Enter", "q", "?")]
    )

    def __init__(self, desk: Desk, title: str, draw: Draw) -> None:
        super().__init__()
        self.desk, self._title, self.page = desk, title, Page(desk, draw)

    def compose(self) -> ComposeResult:
        foot = Chips()
        with Vertical(classes="dialog tall") as frame:
            frame.border_title = plain([(self._title, "bold")])
            yield from (self.page, foot)
        foot.chips = [
            keyed("↑↓", self.desk.say("browse.scroll"), lambda: self.page.action_leaf(1)),
            keyed("Esc", self.desk.say("browse.close"), self.dismiss),
        ]

"""What the three views share: a list on the left, and the chosen row's page on the right."""

from collections.abc import Awaitable, Callable
from typing import ClassVar

from textual.containers import Vertical
from textual.message import Message

from ...assessment.assessment import Assessment
from .desk import Desk
from .field import Field
from .keys import Key
from .source import Source
from .widgets import Line, Listing, Page


class View(Vertical):
    """`KEYS` work while it is shown. `TITLE` is the message that names it."""

    KEYS: ClassVar[tuple[Key, ...]] = ()
    TITLE: ClassVar[str] = ""

    class Reassessed(Message):
        """A file was written, and this is the field as it now stands."""

        def __init__(self, assessment: Assessment) -> None:
            super().__init__()
            self.assessment = assessment

    def __init__(self, desk: Desk, source: Source, field: Field) -> None:
        super().__init__()
        self.desk, self.source, self.field = desk, source, field
        self.wording, self.say = desk.wording, desk.say
        self.listing, self.page = Listing(self.row), Page(desk)

    def row(self, index: int) -> Line:
        raise NotImplementedError

    def take(self, field: Field) -> None:
        """The field was assessed anew."""
        self.field = field

    def enter(self) -> None:
        """The view has come into sight."""
        self.listing.focus()

    def start(self, task: Callable[[], Awaitable[object]], group: str) -> None:
        self.desk.start(self, task, group)

    def ask(self, questions: Callable[[], Awaitable[object]]) -> None:
        self.desk.ask(self, questions)

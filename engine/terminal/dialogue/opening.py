"""The opening of a consultation: which question, and about what."""

from collections.abc import Sequence

from ...assessment.assessment import Assessment, Item
from ...common.errors import AdvisorError, fault
from ...inference.explanation.wording import Wording
from ...inputs.notation.spelling import fold
from ...rulebook.topics import topics_of
from ..screen import Screen
from .prompt import Prompt
from .requests import parse_request

_LISTED_ITEMS = 12


class Quit(Exception):
    """The user has had enough."""


class Opening:
    def __init__(self, screen: Screen, prompt: Prompt, wording: Wording) -> None:
        self.screen = screen
        self.prompt = prompt
        self.wording = wording

    def _read(self, words: Sequence[str]) -> str:
        line = self.prompt.read(words)
        request = parse_request(line)
        if request and request.name == "quit":
            raise Quit
        return line

    def topic(self) -> str:
        """By number, by name, or by words that only one question holds."""
        topics = topics_of(self.wording.book)
        self.screen.heading(self.wording.say("dialogue.what_question"))
        for number, topic in enumerate(topics.values(), 1):
            self.screen.line(self.wording.render(topic.question), f"{number}.", 2)
        while True:
            line = fold(self._read(list(topics)))
            exact = [
                name for number, name in enumerate(topics, 1) if line in (str(number), fold(name))
            ]
            near = [
                n
                for n, t in topics.items()
                if len(line) > 2 and any(line in fold(q) for q in t.question.values())
            ]
            if len(found := exact or near) == 1:
                return found[0]
            self.screen.line(self.wording.say("dialogue.pick_number", count=len(topics)), indent=2)

    def item(self, start: Assessment, kind: str, name: str) -> Item | None:
        """An item of the file; None when it has none of this kind."""
        rows = start.kept(kind).tolist() if kind in start.groups else []
        if name:
            return _find(start, kind, name)
        if not rows:
            return None
        ids = start.groups[kind].ids
        if len(rows) == 1:
            return Item(kind, ids[rows[0]], rows[0])
        listed = [ids[row] for row in rows[:_LISTED_ITEMS]] + ["…"] * (len(rows) > _LISTED_ITEMS)
        self.screen.heading(self.wording.say("dialogue.which_item"), f"({', '.join(listed)})")
        while True:
            line = self._read([ids[row] for row in rows[:5_000]]) or ids[rows[0]]
            try:
                return _find(start, kind, line)
            except AdvisorError as error:
                self.screen.line(error.render(self.wording.lang), "!", 2, "yellow")


def _find(start: Assessment, kind: str, name: str) -> Item:
    """The item with this id, which must be of the kind that the question is about."""
    own = kind in start.groups and name in start.groups[kind].ids
    item = start.find(f"{kind}:{name}" if own else name)
    if item.kind != kind:
        raise fault("dialogue.other_kind", id=item.id, kind=start.book.models[kind].entry.label)
    return item

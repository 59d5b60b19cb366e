"""The two ends of the dialogue: what is read and what is said, with the last suggestion made."""

from collections.abc import Iterable

from ...common.errors import AdvisorError, Problem
from ...common.messages import Message
from ...inference.explanation.wording import Wording
from ...inputs.notation.spelling import words_of
from ..screen import Screen
from .prompt import Prompt

_WRONG = ("name", "value", "id", "text")  # the field of an error that holds what was typed


class Quit(Exception):
    """The user has had enough."""


class Talk:
    def __init__(self, wording: Wording) -> None:
        self.wording, self.prompt = wording, Prompt()
        self.screen = Screen(widest=None)
        self.suggestion = ""

    def read(self, words: Iterable[str]) -> str:
        """The next line. "Yes" after a suggestion stands for the line that was suggested."""
        line, suggestion, self.suggestion = self.prompt.read(words), self.suggestion, ""
        self.screen = Screen(widest=None)  # the window may have been resized
        return suggestion if suggestion and self.is_yes(line) else line

    def is_yes(self, line: str) -> bool:
        return line[:1].isalpha() and bool(words_of(self.wording.book).flag(line))

    def tell(self, key: str, /, style: str = "", **fields: object) -> None:
        self.screen.line(self.wording.say(f"dialogue.{key}", **fields), indent=2, style=style)

    def suggest(self, line: str) -> None:
        self.suggestion = line
        self.tell("if_so", "dim")

    def report(self, error: AdvisorError, line: str) -> None:
        """Say what is wrong with a line. If the error knows what was meant, offer that."""
        meant = ""
        for problem in error.problems:
            fields = dict(problem.message.fields)
            if isinstance(hint := fields.get("hint"), Message) and "name" in hint.fields:
                name = str(hint.fields["name"])
                typed = hint.fields.get("typed") or next(filter(None, map(fields.get, _WRONG)), "")
                if typed and str(typed) in line:
                    meant = name.join(line.rsplit(str(typed), 1))
                fields["hint"] = Message(
                    hint.key, **hint.fields | {"name": self.wording.label(name)}
                )
            said = Problem(Message(problem.message.key, **fields), problem.place)
            self.screen.line(said.render(self.wording.lang), "!", 2, "yellow")
        if meant and meant != line:
            self.suggest(meant)

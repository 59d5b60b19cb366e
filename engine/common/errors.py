"""Faults in what a user gave, each with its place and cause."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from rapidfuzz import fuzz, process

from .messages import Message, render


class Place(NamedTuple):
    """A line of a file; line 0 is the file as a whole."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True)
class Problem:
    message: Message
    place: Place | Message | str = ""

    def render(self, lang: str = "en") -> str:
        where = render(self.place, lang)
        return f"{where}: {self.message.render(lang)}" if where else self.message.render(lang)


class AdvisorError(Exception):
    """Nothing could be done. `problems` says where and why."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def render(self, lang: str = "en") -> str:
        return "\n".join(dict.fromkeys(problem.render(lang) for problem in self.problems))

    def __str__(self) -> str:
        return self.render()


def fault(key: str, place: Place | Message | str = "", /, **fields: object) -> AdvisorError:
    """An error with one problem, ready to raise."""
    return AdvisorError(Problem(Message(key, **fields), place))


def nearest(name: str, known: Iterable[str], cutoff: float = 0.55) -> Message | str:
    """A "Did you mean" hint to end a message with, or nothing when no name is near."""
    by_folded = {candidate.casefold(): candidate for candidate in known}
    close = process.extractOne(
        name.casefold()[:200], list(by_folded), scorer=fuzz.ratio, score_cutoff=100 * cutoff
    )
    return Message("common.nearest", name=by_folded[close[0]]) if close else ""

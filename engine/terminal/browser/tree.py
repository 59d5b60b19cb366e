"""The reasons as a tree that opens step by step. Its texts wrap, so that no formula is cut off."""

import asyncio
from collections.abc import Callable, Iterator, Sequence
from typing import ClassVar

from rich.text import Text
from textual.binding import BindingType

from ...consultation.reason_tree import Branch
from ..screen import Draft
from ..views.explanation import show_lines
from .desk import Desk
from .keys import Key, bindings
from .widgets import PAUSE_SECONDS, Line, Listing, drafted, plain

_TITLES = ("answer.grounds", "browse.all_decisions")
_Path = tuple[Branch, ...]  # from a root to a branch; empty for a heading


class ReasonTree(Listing):
    """The cursor moves by lines, and a key acts on the branch that its line belongs to."""

    BINDINGS: ClassVar[list[BindingType]] = bindings(
        [Key("space", "choose"), Key("right", "open"), Key("left", "close")]
    )

    def __init__(self, desk: Desk) -> None:
        super().__init__(lambda index: self.lines[index][1])
        self.desk = desk
        self.lines: list[tuple[_Path, Line]] = []
        self._groups: Sequence[list[Branch]] = ()
        self._open: set[Branch] = set()

    def show(self, grow: Callable[[], Sequence[list[Branch]]]) -> None:
        async def grown() -> None:
            await asyncio.sleep(PAUSE_SECONDS)
            groups = await self.desk.run(grow)
            first = [branch for group in groups for branch in group][:1]
            await self.desk.run(lambda: [branch.branches for branch in first])
            self._groups, self._open = groups, set(first)
            self._lay_out(1)

        self._groups, self.lines = (), [((), [(self.desk.say("browse.working") + "…", "dim")])]
        self.fill(1)
        self.desk.start(self, grown, "grow")

    def line(self, index: int) -> Text:
        return super().line(index) if self.has_focus else plain(self.row(index))

    def watch_has_focus(self, has_focus: bool) -> None:
        super().watch_has_focus(has_focus)
        self.refresh()

    def on_resize(self) -> None:
        if self._groups:
            self._lay_out(self.cursor)

    def _lay_out(self, cursor: int) -> None:
        self.lines = []
        for title, group in zip(_TITLES, self._groups, strict=True):
            if group:
                self.lines += [((), ())] * bool(self.lines)
                self.lines.append(((), [(self.desk.say(title), "bold")]))
                self.lines += (line for root in group for line in self._lines_of((root,)))
        self.fill(len(self.lines), cursor)

    def _lines_of(self, path: _Path) -> Iterator[tuple[_Path, Line]]:
        branch, width = path[-1], self.room.width
        is_open = branch in self._open
        depth = min(len(path) - 1, width // 6)  # a deep branch keeps room for its text

        def draw(draft: Draft) -> None:
            mark = "•" if branch.is_leaf else "▼" if is_open else "►"
            draft.line(branch.title, mark, style="bold" * is_open, tail=branch.tail)
            show_lines(draft, branch.lines if is_open else [], 2)

        for line in drafted(draw, width - 2 * depth):
            yield path, [("│ " * depth, "dim"), *line]
        for each in branch.branches if is_open else ():
            yield from self._lines_of((*path, each))

    def _top_of(self, path: _Path) -> int:
        return next((n for n, (own, _) in enumerate(self.lines) if own == path), self.cursor)

    def clicked(self, index: int) -> None:
        self.action_move(index - self.cursor)
        self.action_choose()

    def action_choose(self) -> None:
        path = self.lines[self.cursor][0]
        if path and path[-1] in self._open:
            self.action_close()
        else:
            self.action_open()

    def action_open(self) -> None:
        """Open the branch, or go on to the first one under it."""
        path = self.lines[self.cursor][0]
        if not path or path[-1].is_leaf:
            return
        if (branch := path[-1]) in self._open:
            if branch.branches:
                self.fill(self.count, self._top_of((*path, branch.branches[0])))
            return

        async def opened() -> None:
            await self.desk.run(lambda: branch.branches)
            self._open.add(branch)
            self._lay_out(top := self._top_of(path))
            shown = sum(branch in own for own, _ in self.lines)
            self.call_after_refresh(self.bring_into_sight, top, shown)

        self.desk.start(self, opened, "grow")

    def action_close(self) -> None:
        """Close the branch, or go back to the one that it hangs from."""
        path = self.lines[self.cursor][0]
        if path and path[-1] in self._open:
            self._open.remove(path[-1])
            self._lay_out(self._top_of(path))
        elif path[:-1]:
            self.fill(self.count, self._top_of(path[:-1]))

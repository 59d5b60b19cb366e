"""Output: wrapped text that is never read as markup, JSON, and diagnostics."""

import json
import os
import shutil
import sys
import textwrap
from collections.abc import Callable, Sequence
from typing import Any

from rich.console import Console
from rich.style import StyleType
from rich.table import Table
from rich.text import Text

from .printable import encoding_of, printable

WIDTH = 80

Piece = tuple[str, StyleType]


def complain(text: str) -> None:
    """A diagnostic, unwrapped, so that its paths can be copied."""
    print(printable(text, encoding_of(sys.stderr)), file=sys.stderr)


def print_json(value: Any) -> None:
    print(json.dumps(value, ensure_ascii=json_needs_escapes(), indent=1, default=vars))


def json_needs_escapes() -> bool:
    return not encoding_of(sys.stdout).lower().startswith("utf")


def _wrap(text: str, width: int) -> list[str]:
    return [text] if len(text) <= width else textwrap.wrap(text, width, break_on_hyphens=False)


class Screen:
    def __init__(self, widest: int | None = WIDTH) -> None:
        """With no `widest`, text takes the whole width of the terminal."""
        columns = shutil.get_terminal_size((WIDTH, 24)).columns
        self.width = max(30, min(widest or columns, columns))
        self.styled = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
        self._console = Console(width=self.width)
        self.height = 0  # the lines so far

    def _safe(self, text: str) -> str:
        return printable(text, encoding_of(sys.stdout)).replace("\n", "\\n")

    def _emit(self, *parts: Piece) -> None:
        """One line, from pieces of text with their styles. Piped output gets the text alone."""
        self.height += 1
        if self.styled:
            self._console.print(Text.assemble(*parts), soft_wrap=True)
        else:
            print("".join(text for text, _ in parts).rstrip())

    def draft(self) -> "Draft":
        return Draft(self)

    def put(self, *drafts: "Draft") -> None:
        for draft in drafts:
            for parts in draft.lines:
                self._emit(*parts)

    def pieces(self, *parts: Piece) -> None:
        """One line as it is, such as a row of a chart. It is not for users' text."""
        self._emit(*parts)

    def blank(self) -> None:
        self._emit()

    def line(
        self,
        text: str,
        mark: str = "",
        indent: int = 0,
        style: str = "",
        tail: str = "",
        tail_style: str = "dim",
    ) -> None:
        """A paragraph that hangs from its `mark`. A short `tail` is kept on one line."""
        lead = " " * indent + (self._safe(mark) + " " if mark else "")
        room, tail = self.width - len(lead), self._safe(tail)
        lines = [[(line, style)] for line in _wrap(self._safe(text), room) or [""]]
        if tail and len(lines[-1][0][0]) + 2 + len(tail) <= room:
            lines[-1].append((f"  {tail}", tail_style))
        elif tail:
            lines += [[(line, tail_style)] for line in _wrap(tail, room)]
        for index, parts in enumerate(lines):
            self._emit((" " * len(lead) if index else lead, style), *parts)

    def listing(self, items: Sequence[str]) -> None:
        """Items parted by commas, and wrapped only between them."""
        line = ""
        for item in items:
            if line and len(line) + len(item) + 3 > self.width:
                self.line(f"{line},")
                line = ""
            line = f"{line}, {item}" if line else item
        self.line(line)

    def heading(self, text: str, tail: str = "", tail_style: str = "dim") -> None:
        self.blank()
        self.line(text, style="bold", tail=tail, tail_style=tail_style)

    def table(
        self,
        header: Sequence[str],
        rows: Sequence[Sequence[str]],
        styles: Sequence[str] = (),
        indent: int = 0,
    ) -> None:
        """A table without rules, whose cells wrap to fit. `styles` has one for each row."""
        table = Table(
            box=None,
            show_header=any(header),
            header_style="dim",
            padding=(0, 2, 0, 0),
            pad_edge=False,
        )
        # A cell given as `Text` is never read as markup.
        for title in header:
            table.add_column(Text(self._safe(title)), overflow="fold")
        for row, style in zip(rows, styles or [""] * len(rows), strict=True):
            if any(row):
                table.add_row(*(Text(self._safe(cell)) for cell in row), style=style)
        room = self._console.options.update_width(self.width - indent)
        for line in self._console.render_lines(table, room, pad=False):
            self._emit((" " * indent, ""), *((each.text, each.style or "") for each in line))


class Draft(Screen):
    """Lines that are held back, so that a view can count them before it `put`s them on a screen."""

    def __init__(self, screen: Screen) -> None:
        self.width, self.styled, self._console = screen.width, screen.styled, screen._console
        self.lines: list[tuple[Piece, ...]] = []
        self.height = 0

    def _emit(self, *parts: Piece) -> None:
        self.lines.append(parts)
        self.height += 1

    def say(
        self,
        text: str,
        mark: str = "",
        indent: int = 0,
        style: str = "",
        most: int | None = None,
        mark_style: str = "",
    ) -> "Draft":
        """A paragraph as `line` gives it, cut to at `most` so many lines."""
        lead = " " * indent + (self._safe(mark) + " " if mark else "")
        room = max(self.width - len(lead), 8)
        lines = textwrap.wrap(
            self._safe(text),
            room,
            break_on_hyphens=False,
            max_lines=most,
            placeholder=self._safe(" …"),
        )
        for index, line in enumerate(lines):
            self._emit((" " * len(lead) if index else lead, mark_style or style), (line, style))
        return self

    def fill(
        self, parts: Sequence["Draft"], room: int, rest: Callable[[int], str], more: int = 0
    ) -> "Draft":
        """Add the first parts that fit `room` lines in all. `rest` counts the others and `more`."""
        if more or self.height + sum(part.height for part in parts) > room:
            room -= self.draft().say(rest(len(parts) + more), indent=2).height
        taken = 0
        while taken < len(parts) and self.height + parts[taken].height <= room:
            self.put(parts[taken])
            taken += 1
        if left := len(parts) - taken + more:
            self.say(rest(left), indent=2, style="dim")
        return self

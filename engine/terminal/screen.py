"""Output: wrapped text that is never read as markup, JSON, and diagnostics."""

import json
import os
import shutil
import sys
import textwrap
from collections.abc import Sequence
from typing import Any

from ..common.lazy import lazy
from .printable import encoding_of, printable

WIDTH = 80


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
    def __init__(self) -> None:
        self.width = max(30, min(WIDTH, shutil.get_terminal_size((WIDTH, 24)).columns))
        self.styled = sys.stdout.isatty() and not os.environ.get("NO_COLOR")

    @lazy
    def console(self) -> Any:
        from rich.console import Console

        return Console()

    def _safe(self, text: str) -> str:
        return printable(text, encoding_of(sys.stdout)).replace("\n", "\\n")

    def _emit(self, *parts: tuple[str, str]) -> None:
        """One line, from pieces of text with their styles."""
        if self.styled:
            from rich.text import Text

            self.console.print(Text.assemble(*parts), soft_wrap=True)
        else:
            print("".join(text for text, _ in parts).rstrip())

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
        """The widest columns are narrowed, and their cells wrapped, until the table fits."""
        grid = [[self._safe(cell) for cell in row] for row in (header, *rows)]
        widths = [min(self.width, max(1, *map(len, column))) for column in zip(*grid, strict=True)]
        while sum(widths) + 2 * (len(widths) - 1) + indent > self.width and max(widths) > 1:
            widths[widths.index(max(widths))] -= 1
        for row, style in zip(grid, ["dim", *(styles or [""] * len(rows))], strict=True):
            cells = [_wrap(cell, width) for cell, width in zip(row, widths, strict=True)]
            for depth in range(max(map(len, cells)) if any(row) else 0):
                texts = (cell[depth] if depth < len(cell) else "" for cell in cells)
                padded = (text.ljust(width) for text, width in zip(texts, widths, strict=True))
                self._emit((" " * indent + "  ".join(padded).rstrip(), style))

"""Text on a terminal: wrapped, never read as markup, and spelt in what the console can show."""

import errno
import json
import os
import re
import shutil
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any, TextIO

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

WIDTH = 80
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_RUSSIAN = "a b v g d e zh z i j k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya"
_STAND_INS = {
    **dict(zip("абвгдежзийклмнопрстуфхцчшщъыьэюя", _RUSSIAN.split(), strict=True)),
    **dict(
        zip(
            "αβγδεηλμνπρστψω",
            [
                "alpha",
                "beta",
                "gamma",
                "delta",
                "eps",
                "eta",
                "lambda",
                "mu",
                "nu",
                "pi",
                "rho",
                "sigma",
                "tau",
                "psi",
                "omega",
            ],
            strict=True,
        )
    ),
    **{
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        "−": "-",
        "–": "-",
        "—": "-",
        "·": "*",
        "×": "x",
        "→": "->",
    },
    **{"«": '"', "»": '"', "′": "'", "″": "''", "•": "-", "✓": "+", "✗": "x", "§": "cl. ", "°": ""},
    **{"ё": "e", "№": "No", "─": "-", "⁻": "-", "…": "..."},
}


def printable(text: str, encoding: str) -> str:
    """Control characters become visible, and letters that the console lacks are spelt out."""
    text = _CONTROL.sub(lambda match: match[0].encode("unicode_escape").decode(), text)
    if text.isascii() or encoding.lower().startswith("utf"):
        return text
    return "".join(c if _fits(c, encoding) else _stand_in(c) for c in text)


def _fits(character: str, encoding: str) -> bool:
    return bool(character.encode(encoding, "ignore"))


def _stand_in(character: str) -> str:
    if (spelt := _STAND_INS.get(character.lower())) is not None:
        return spelt.capitalize() if character.isupper() else spelt
    return unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode() or "?"


def encoding_of(stream: TextIO) -> str:
    return getattr(stream, "encoding", None) or "utf-8"


def complain(text: str) -> None:
    """A diagnostic, unwrapped, so that its paths can be copied."""
    print(printable(text, encoding_of(sys.stderr)), file=sys.stderr)


def print_json(value: Any) -> None:
    print(json.dumps(value, ensure_ascii=json_needs_escapes(), indent=1, default=vars))


def json_needs_escapes() -> bool:
    return not encoding_of(sys.stdout).lower().startswith("utf")


class _Console(Console):
    def on_broken_pipe(self) -> None:
        raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE))


class Screen:
    def __init__(self) -> None:
        self.width = max(30, min(WIDTH, shutil.get_terminal_size((WIDTH, 24)).columns))
        self.console = _Console(
            width=self.width, color_system=None if os.environ.get("NO_COLOR") else "auto"
        )

    def _safe(self, text: str) -> str:
        return printable(text, encoding_of(sys.stdout)).replace("\n", "\\n")

    def _emit(self, line: Text) -> None:
        line.rstrip()
        if self.console.is_terminal:
            self.console.print(line, soft_wrap=True)
        else:
            print(line.plain)

    def blank(self) -> None:
        self._emit(Text())

    def line(
        self,
        text: str,
        mark: str = "",
        indent: int = 0,
        style: str = "",
        tail: str = "",
        tail_style: str = "dim",
    ) -> None:
        """A paragraph that hangs from its `mark`, with a `tail` in another style."""
        lead = " " * indent + (self._safe(mark) + " " if mark else "")
        body = Text.assemble(
            (self._safe(text), style), (self._safe(f"  {tail}") if tail else "", tail_style)
        )
        room = self.width - len(lead)
        parts: Iterable[Text] = [body] if body.cell_len <= room else body.wrap(self.console, room)
        for index, part in enumerate(parts):
            self._emit(Text.assemble((" " * len(lead) if index else lead, style), part))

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
        widths = [max(1, *(cell_len(row[i]) for row in grid)) for i in range(len(header))]
        widths = [min(width, self.width) for width in widths]
        while sum(widths) + 2 * (len(widths) - 1) + indent > self.width and max(widths) > 1:
            widths[widths.index(max(widths))] -= 1
        for row, style in zip(grid, ["dim", *(styles or [""] * len(rows))], strict=True):
            if not any(row):
                continue
            cells = [
                [cell]
                if cell_len(cell) <= width
                else [t.plain.rstrip() for t in Text(cell).wrap(self.console, width)]
                for cell, width in zip(row, widths, strict=True)
            ]
            for depth in range(max(map(len, cells))):
                texts = (cell[depth] if depth < len(cell) else "" for cell in cells)
                padded = (t + " " * (w - cell_len(t)) for t, w in zip(texts, widths, strict=True))
                self._emit(Text(" " * indent + "  ".join(padded), style))

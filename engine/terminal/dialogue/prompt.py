"""Reading one line: with editing and completion on a terminal, plainly from a pipe."""

import io
import os
import sys
from collections.abc import Iterable
from typing import Any

from ..printable import encoding_of, printable

_PROMPT = "> "


class Prompt:
    def __init__(self) -> None:
        self.session: Any = None
        if sys.stdin is None:
            return
        if sys.stdin.isatty() and sys.stdout.isatty():
            from prompt_toolkit import PromptSession

            os.environ.setdefault("PROMPT_TOOLKIT_NO_CPR", "1")  # not every terminal answers it
            self.session = PromptSession(complete_while_typing=False, reserve_space_for_menu=0)
        elif isinstance(sys.stdin, io.TextIOWrapper):
            sys.stdin.reconfigure(errors="replace")

    def read(self, words: Iterable[str]) -> str:
        """Raises `EOFError` at the end of input, and `KeyboardInterrupt` on Ctrl-C."""
        if self.session is not None:
            from prompt_toolkit.completion import WordCompleter
            from prompt_toolkit.shortcuts import CompleteStyle

            shown = [printable(word, encoding_of(sys.stdout)) for word in words]
            completer = WordCompleter(shown, ignore_case=True, WORD=True)
            line = self.session.prompt(
                _PROMPT, completer=completer, complete_style=CompleteStyle.READLINE_LIKE
            )
            return str(line).strip()
        print(_PROMPT, end="", flush=True)
        line = sys.stdin.readline() if sys.stdin else ""
        if sys.stdin is None or not sys.stdin.isatty():
            print(
                printable(line.strip(), encoding_of(sys.stdout))
            )  # so that a transcript reads whole
        if not line:
            raise EOFError
        return line.lstrip("\ufeff").strip()

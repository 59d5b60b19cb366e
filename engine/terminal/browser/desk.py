"""The engine's work, done on one thread beside the screen's, so that the screen never freezes.

A sheet works out its columns as they are asked for, so two threads must not share one.
"""

import asyncio
import os
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from textual.dom import DOMNode

from ...common.errors import AdvisorError
from ...inference.explanation.wording import Wording

Made = TypeVar("Made")
_ASKING = "asking"


class Desk:
    """`doing` names the work in hand, and `share` is how much of it is done, if that is known.

    `tell` puts a text and its style before the user.
    """

    def __init__(self, wording: Wording, tell: Callable[[str, str], None]) -> None:
        self.wording, self.say, self.tell = wording, wording.say, tell
        self.doing = ""
        self.share: float | None = None
        self._thread = ThreadPoolExecutor(1)

    async def run(self, work: Callable[[], Made], doing: str = "browse.working") -> Made:
        """Work is done in the order asked. If it is cancelled before its turn, it is skipped."""

        def named() -> Made:
            self.doing, self.share = doing, None
            try:
                return work()
            finally:
                self.doing = ""

        return await asyncio.get_running_loop().run_in_executor(self._thread, named)

    def progress(self, done: int, total: int) -> None:
        self.share = done / total if done < total else None

    def start(self, owner: DOMNode, task: Callable[[], Awaitable[object]], group: str = "") -> None:
        """Start a task, and tell of its error. It cancels the owner's last one of its `group`."""

        async def guarded() -> None:
            try:
                await task()
            except Exception as error:
                self.tell(self.cause(error), "bold red")

        owner.run_worker(guarded, group=group, exclusive=bool(group))  # type: ignore[arg-type]

    def ask(self, owner: DOMNode, questions: Callable[[], Awaitable[object]]) -> None:
        """Start a task that opens dialogs, unless one is under way."""
        if not any(each.group == _ASKING and not each.is_finished for each in owner.app.workers):
            self.start(owner, questions, _ASKING)

    def cause(self, error: Exception) -> str:
        """An error in the words that the other commands use for it."""
        if isinstance(error, AdvisorError):
            return error.render(self.wording.lang)
        if isinstance(error, MemoryError):
            return self.say("terminal.memory")
        if isinstance(error, OSError):
            return self.say("terminal.system", cause=str(error))
        if os.environ.get("CORROSION_ADVISOR_DEBUG"):
            raise error
        return self.say("terminal.internal", cause=f"{type(error).__name__}: {error}")

    def close(self) -> None:
        """Finish the work in hand, and drop what waits."""
        self._thread.shutdown(cancel_futures=True)

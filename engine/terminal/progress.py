"""A progress bar for long work, on a terminal only."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from rich.console import Console
from rich.progress import Progress

from ..assessment.assessment import Assessment
from ..common.messages import say
from .printable import encoding_of, printable

_LARGE_FILE_BYTES = 200_000


class Bar:
    """A bar that shows nothing, for short work or when there is no terminal."""

    def __init__(self, lang: str) -> None:
        self.lang = lang

    def stage(self, key: str, assessment: Assessment | None = None) -> None:
        """Name what is being done now, and follow the assessment's rows."""

    def close(self) -> None:
        """Clear the bar before anything else is printed."""


class _ShownBar(Bar):
    def __init__(self, lang: str) -> None:
        super().__init__(lang)
        self.progress = Progress(
            console=Console(stderr=True), transient=True, redirect_stdout=False
        )
        self.progress.start()

    def stage(self, key: str, assessment: Assessment | None = None) -> None:
        for old in self.progress.task_ids:
            self.progress.remove_task(old)
        text = printable(say(f"terminal.{key}", self.lang), encoding_of(sys.stderr))
        task = self.progress.add_task(text, total=None)
        if assessment is not None:
            assessment.progress = lambda done, total: self.progress.update(
                task, completed=done, total=total
            )

    def close(self) -> None:
        self.progress.stop()


@contextmanager
def progress_bar(files: Sequence[Path], lang: str) -> Iterator[Bar]:
    large = sum(file.stat().st_size for file in files if file.is_file()) > _LARGE_FILE_BYTES
    bar = _ShownBar(lang) if large and sys.stderr.isatty() else Bar(lang)
    try:
        yield bar
    finally:
        bar.close()

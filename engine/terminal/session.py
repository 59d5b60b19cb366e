"""What `assess`, `plan` and `backtest` do before and after their own work."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import typer

from ..assessment.assessment import Assessment
from ..audit.database import log_path
from ..audit.parts import Parts
from ..inputs.join.folders import data_files
from ..rulebook.loader import load_rules
from .exit_codes import REFUSED
from .options import Language, assess_file, language, mention_refused, mention_unread
from .progress import Bar, progress_bar
from .recording import Recording
from .screen import complain


@dataclass
class Session:
    """One run of a command. `inputs` are the files that its report must not overwrite."""

    command: str
    assessment: Assessment
    bar: Bar
    inputs: list[Path]
    output: Path | None
    no_record: bool
    _recording: Recording | None = field(default=None, init=False)

    def record(self, options: Mapping[str, Any] | None = None, parts: Parts | None = None) -> None:
        """Call it before a result is written or shown, so that the result names its run."""
        if not self.no_record:
            self._recording = Recording(self.assessment, self.command, options, parts)

    def mention_left_out(self) -> None:
        """Name the refused rows and the unread data, for output that does not show them itself."""
        mention_refused(self.assessment)
        mention_unread(self.assessment)

    def finish(self, *remarks: str) -> None:
        """Say where the report is, complete the log, and exit with 1 if a row was refused."""
        if self.output:
            complain(self.assessment.wording.say("terminal.written", path=str(self.output)))
        for remark in remarks:
            complain(remark)
        if self._recording:
            self._recording.finish()
        if self.assessment.errors:
            raise typer.Exit(REFUSED)


@contextmanager
def open_session(
    command: str,
    files: list[Path],
    output: Path | None,
    check_report: Callable[[Path, Iterable[Path]], None],
    no_record: bool,
    rules: Path | None,
    lang: Language | None,
    reading: list[str] | None,
    as_of: str | None,
    units: str,
) -> Iterator[Session]:
    """Load the rules, check the report's path and read the files, under a progress bar."""
    book, data = load_rules(rules), data_files(files)
    inputs = [*data, log_path()]
    if output:
        check_report(output, inputs)
    with progress_bar(data, language(lang)) as bar:
        bar.stage("reading")
        assessment = assess_file(files, book, lang, reading, as_of, units)
        bar.stage("assessing", assessment)
        yield Session(command, assessment, bar, inputs, output, no_record)

"""Recording a run without letting the log stand in the way of the advice."""

import sys
from collections.abc import Mapping
from typing import Any

from ..assessment.assessment import Assessment
from ..audit.database import WAIT_SECONDS, log_path
from ..audit.log import append, draft
from ..audit.parts import Parts
from ..common.errors import AdvisorError
from .screen import complain

_MOMENT_SECONDS = 1  # enough for another run to be appended


class Recording:
    """Make it before the advice is shown, so that the advice names its run, and `finish` it after.

    A log that is locked is waited for only then. `options` and `parts` are stored with the run.
    """

    def __init__(
        self,
        assessment: Assessment,
        command: str,
        options: Mapping[str, Any] | None = None,
        parts: Parts | None = None,
    ) -> None:
        self.assessment = assessment
        self._draft = draft(assessment, command, options, parts)
        self._error = self._append(_MOMENT_SECONDS)

    def _append(self, wait: float) -> AdvisorError | None:
        try:
            self.assessment.run = append(self._draft, log_path(), wait)
        except AdvisorError as error:
            return error
        return None

    def finish(self) -> None:
        """Wait for a locked log, and say what became of a run that was not recorded at once."""
        wording = self.assessment.wording
        if self._error and self._error.problems[0].message.key == "audit.busy":
            sys.stdout.flush()
            complain(wording.say("audit.waiting", seconds=WAIT_SECONDS))
            self._error = self._append(WAIT_SECONDS)
            if not self._error:
                complain(wording.say("audit.recorded_late", run=self.assessment.run))
        if self._error:
            complain(wording.say("terminal.not_recorded", cause=self._error.render(wording.lang)))


def try_recording(
    assessment: Assessment,
    command: str,
    options: Mapping[str, Any] | None = None,
    parts: Parts | None = None,
) -> str:
    """For advice that has been shown. Returns what to say if the run could not be recorded."""
    try:
        assessment.run = append(draft(assessment, command, options, parts), log_path())
    except AdvisorError as error:
        return assessment.wording.say(
            "terminal.not_recorded", cause=error.render(assessment.wording.lang)
        )
    return ""

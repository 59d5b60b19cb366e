"""Recording a run without letting the log stand in the way of the advice."""

from ..assessment.assessment import Assessment
from ..audit.database import log_path
from ..audit.log import record
from ..common.errors import AdvisorError


def try_recording(assessment: Assessment, command: str) -> str:
    """Returns what to tell the user if the run could not be recorded."""
    try:
        assessment.run = record(assessment, command, log_path())
    except AdvisorError as error:
        return assessment.wording.say(
            "terminal.not_recorded", cause=error.render(assessment.wording.lang)
        )
    return ""

"""What ties a report to its run."""

from pathlib import Path

from ..assessment.assessment import Assessment
from ..common.version import VERSION


def provenance(assessment: Assessment) -> list[tuple[str, str]]:
    say, readings = assessment.wording.say, assessment.book.choose_readings(assessment.readings)
    chosen = [assessment.wording.reading(name, choice) for name, choice in readings.items()]
    return [
        (say("reports.file"), Path(assessment.case.name).name),
        (say("cover.as_of"), assessment.as_of.isoformat()),
        (say("reports.version"), VERSION),
        (say("reports.run"), assessment.run or say("reports.not_recorded")),
        (say("reports.digest"), assessment.book.digest),
        (say("reports.readings"), ", ".join(chosen)),
    ]

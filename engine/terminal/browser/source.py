"""Where the browser's field comes from, and what it writes: reports and entries of the log."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from ...assessment.assessment import Assessment
from ...audit.database import log_path
from ...audit.differences import DecisionChange
from ...audit.plans import stored_plan
from ...common.errors import fault
from ...inputs.join.folders import data_files
from ...programme.plan import Plan
from ...reports import writers
from ...reports.programme import writers as plan_writers
from ..recording import try_recording


@dataclass(frozen=True)
class Source:
    """Either `files`, which `read` assesses anew, or a recorded run, which has none.

    A run has the `plan` that it made, if any. `changes` are what this release decides otherwise,
    and `differs` says so.
    """

    files: list[Path]
    read: Callable[[], Assessment]
    no_record: bool = True
    plan: Plan | None = None
    changes: list[DecisionChange] = field(default_factory=list)
    differs: str = ""

    def need_files(self) -> list[Path]:
        if not self.files:
            raise fault("browse.read_only")
        return self.files

    def record(self, assessment: Assessment) -> str:
        """Returns what to say if the run could not be recorded."""
        return "" if self.no_record else try_recording(assessment, "browse")

    def check_report(self, path: Path, result: Assessment | Plan) -> None:
        """A report names its run, so that of a recorded run must hold that run's decisions."""
        if isinstance(result, Plan):
            plan_writers.check_plan_report(path, self._inputs())
        else:
            writers.check_report(path, self._inputs())
            writers.check_size(result, path)
        if self.changes or (
            not self.files and isinstance(result, Plan) and result is not self.plan
        ):
            raise fault("audit.no_report", str(path))

    def write_report(self, path: Path, result: Assessment | Plan) -> str:
        """A programme is first recorded as a run of `plan`. Returns what to say if that failed."""
        if isinstance(result, Assessment):
            writers.write_report(result, path, self._inputs())
            return ""
        assessment, run, remark = result.assessment, result.assessment.run, ""
        try:
            if not self.no_record:
                assessment.run = None
                remark = try_recording(assessment, "plan", *stored_plan(result))
            plan_writers.write_report(result, path, self._inputs())
        finally:
            assessment.run = run
        return remark

    def _inputs(self) -> list[Path]:
        return [*data_files(self.files), log_path()]

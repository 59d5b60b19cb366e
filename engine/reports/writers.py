"""A report in the form that its file name asks for."""

from collections.abc import Iterable
from pathlib import Path

from ..assessment.assessment import Assessment
from ..common.errors import fault
from ..common.files import check_target, replacing
from . import csv_report, html_report, json_report, xlsx_report

_WRITERS = {
    ".json": json_report.write,
    ".csv": csv_report.write,
    ".xlsx": xlsx_report.write,
    ".html": html_report.write,
}


def check_report(path: Path, inputs: Iterable[Path]) -> None:
    """Refuse a bad target before any work is done."""
    check_target(path, inputs)
    if path.suffix.lower() not in _WRITERS:
        raise fault("reports.suffix", str(path), known=list(_WRITERS))


def check_size(assessment: Assessment, path: Path) -> None:
    """Refuse a case that the form cannot hold, before it is assessed."""
    if path.suffix.lower() == ".xlsx":
        xlsx_report.check_size(assessment, path)


def write_report(assessment: Assessment, path: Path, inputs: Iterable[Path]) -> None:
    with replacing(path, inputs) as draft:
        _WRITERS[path.suffix.lower()](assessment, draft)

"""A report in the form that its file name asks for."""

import importlib
from collections.abc import Iterable
from pathlib import Path

from ..assessment.assessment import Assessment
from ..common.errors import fault
from .files import check_target, replacing

_WRITERS = {
    ".json": "json_report",
    ".csv": "csv_report",
    ".xlsx": "xlsx_report",
    ".html": "html_report",
}


def check_report(path: Path, inputs: Iterable[Path]) -> None:
    """Refuse a bad target before any work is done."""
    check_target(path, inputs)
    if path.suffix.lower() not in _WRITERS:
        raise fault("reports.suffix", str(path), known=list(_WRITERS))


def check_size(assessment: Assessment, path: Path) -> None:
    """Refuse a case that the form cannot hold, before it is assessed."""
    if path.suffix.lower() == ".xlsx":
        from . import xlsx_report

        xlsx_report.check_size(assessment, path)


def write_report(assessment: Assessment, path: Path, inputs: Iterable[Path]) -> None:
    # Each writer loads its own libraries, so only the one needed is imported.
    writer = importlib.import_module(f".{_WRITERS[path.suffix.lower()]}", __package__)
    with replacing(path, inputs) as draft:
        writer.write(assessment, draft)

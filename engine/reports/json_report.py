"""The JSON result, written item by item."""

import json
from pathlib import Path
from typing import Any, TextIO

from ..assessment.assessment import Assessment


def dumps(value: Any, ascii_only: bool = False, indent: int | None = None) -> str:
    return json.dumps(value, ensure_ascii=ascii_only, indent=indent, allow_nan=False, default=vars)


def stream(assessment: Assessment, out: TextIO, ascii_only: bool = False) -> None:
    """One line for each result."""
    out.write("{")
    for key, value in assessment.head().items():
        out.write(f'"{key}": {dumps(value, ascii_only)},\n')
    out.write('"results": [')
    for index, result in enumerate(assessment):
        out.write((",\n" if index else "\n") + dumps(result, ascii_only))
    out.write("\n]}\n")


def write(assessment: Assessment, path: Path) -> None:
    with path.open("w", encoding="utf-8", errors="backslashreplace") as out:
        stream(assessment, out)

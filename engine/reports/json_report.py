"""The JSON result, written as it is worked out, one line for each item."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TextIO

from ..assessment.assessment import Assessment
from ..inference.explanation.display import METRIC


def dumps(value: Any, ascii_only: bool = False, indent: int | None = None) -> str:
    return json.dumps(value, ensure_ascii=ascii_only, indent=indent, allow_nan=False, default=vars)


def stream(assessment: Assessment, out: TextIO, ascii_only: bool = False) -> None:
    for piece in _pieces(assessment.in_units(METRIC), ascii_only):
        # Half a surrogate pair cannot be encoded; its backslash escape is valid JSON.
        out.write(piece.encode(errors="backslashreplace").decode())


def write(assessment: Assessment, path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="") as out:
        stream(assessment, out)


def _pieces(assessment: Assessment, ascii_only: bool) -> Iterator[str]:
    yield "{"
    for key, value in assessment.head().items():
        yield f'"{key}": {dumps(value, ascii_only)},\n'
    yield '"results": ['
    separator = "\n"
    for batch, rows in assessment.portions():
        for result in batch.results(rows, assessment.wording):
            yield separator + dumps(result, ascii_only)
            separator = ",\n"
    yield "\n]}\n"

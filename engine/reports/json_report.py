"""The JSON result, one line for each item. What many results share is encoded once."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TextIO

from ..assessment.advice import Said, by_row
from ..assessment.assessment import Assessment
from ..assessment.batch import Batch, Gaps
from ..assessment.treatments import Option, treatments
from ..inference.evaluation.columns import Array
from ..inference.explanation.wording import Wording

_RESULT = (
    b'{"kind": %b, "id": %b, "facts": %b, "recommendations": [%b], "missing": %b, '
    b'"warnings": [%b], "undetermined": %b, "assumptions": %b, "treatments": [%b]}'
)
_TREATMENT = (
    b'{"name": %b, "status": "%%b", "reagent_t_y": %%b, "cost_per_y": %%b, "currency": %b, '
    b'"hazard_class": %%b, "flash_point_c": %%b, "reasons": [%%b]}'
)
_FLAGS = {False: b"false", True: b"true"}
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")


def dumps(value: Any, ascii_only: bool = False, indent: int | None = None) -> str:
    return json.dumps(value, ensure_ascii=ascii_only, indent=indent, allow_nan=False, default=vars)


def stream(assessment: Assessment, out: TextIO, ascii_only: bool = False) -> None:
    for piece in _pieces(assessment):
        text = piece.decode()
        out.write(_NOT_ASCII.sub(lambda m: json.dumps(m[0])[1:-1], text) if ascii_only else text)


def write(assessment: Assessment, path: Path) -> None:
    with path.open("wb", buffering=2**20) as out:
        out.writelines(_pieces(assessment))


def _pieces(assessment: Assessment) -> Iterator[bytes]:
    head = "".join(f'"{key}": {dumps(value)},\n' for key, value in assessment.head().items())
    yield f'{{{head}"results": ['.encode(errors="backslashreplace")
    separator = b"\n"
    for batch, rows in assessment.portions():
        for line in _Lines(assessment.wording).results(batch, rows):
            yield separator
            yield line
            separator = b",\n"
    yield b"\n]}\n"


class _Lines:
    def __init__(self, wording: Wording) -> None:
        from pydantic_core import to_json  # several times quicker on numbers than `json`

        self.wording = wording
        self._to_json = to_json

    def encode(self, value: Any) -> bytes:
        try:
            return self._to_json(value)
        except ValueError:  # half a surrogate pair, which only an escape can carry
            return dumps(value, ascii_only=True).encode()

    def results(self, batch: Batch, rows: Array) -> Iterator[bytes]:
        encode, wording, join = self.encode, self.wording, b", ".join
        kind = encode(batch.model.kind)
        parts = (
            rows.tolist(),
            batch.fact_rows(rows),
            by_row(batch.advice(rows, wording), len(rows), self._recommendation),
            by_row(batch.doubts(rows, wording), len(rows), self._notice),
            batch.gaps(rows, self._gaps),
            treatments(batch.sheet, rows, wording, self._treatments),
        )
        for row, facts, advice, notices, (missing, *rest), options in zip(*parts, strict=True):
            item = kind, encode(batch.ids[row]), encode(facts)
            yield _RESULT % (*item, join(advice), missing, join(notices), *rest, join(options))

    def _recommendation(self, said: Said, text: str) -> bytes:
        fields = *map(self.encode, (said.code, said.source, text)), _FLAGS[said.detail]
        return b'{"rule": %b, "source": %b, "text": %b, "detail": %b}' % fields

    def _notice(self, said: Said, text: str) -> bytes:
        fields = self.encode(said.code), self.encode(text), _FLAGS[said.detail]
        return b'{"code": %b, "text": %b, "detail": %b}' % fields

    def _gaps(self, gaps: Gaps) -> list[bytes]:
        return [self.encode(part) for part in gaps]

    def _treatments(self, option: Option) -> Iterator[bytes]:
        names = (self.encode(text).replace(b"%", b"%%") for text in (option.name, option.currency))
        pattern = _TREATMENT % tuple(names)
        figures = (option.tonnes, option.costs, option.hazards, option.flash_points)
        reasons = by_row(option.reasons, len(option.places), self._recommendation)
        columns = (
            map(str.encode, option.statuses),
            *(self.encode(numbers)[1:-1].split(b",") for numbers in figures),
            map(b", ".join, reasons),
        )
        return map(pattern.__mod__, zip(*columns, strict=True))

"""CSV that Excel opens: one row for each segment, `id` and then the facts by name."""

import datetime
import os
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from ..assessment.assessment import URGENCY, Assessment
from ..assessment.batch import Batch
from ..assessment.overrides import from_file, override_columns
from ..common.controls import CONTROLS, visible
from ..inference.evaluation.columns import NOWHERE, Array, Column, names_holding
from ..inference.language.schema import Fact
from ..rulebook.work_order import split_columns

_FORMULA = r"^\s*[=+\-@]|^[\t\r]"
_UNIX_DAY = datetime.date(1970, 1, 1).toordinal()
_CLAUSE = re.compile(r"\d+\.\d+\.\d+")


def write(assessment: Assessment, path: Path) -> None:
    """Write the segments, or else the first kind. Russian gets semicolons and decimal commas."""
    kind, russian = next(iter(assessment.groups)), assessment.wording.lang == "ru"
    names, size = _names_in_order(assessment, kind), len(assessment.kept(kind))
    last = override_columns(assessment.groups[kind].givens)

    def frame_of(batch: Batch) -> pl.DataFrame:
        frame = _frame(batch, russian, last)
        # Other batches may fill a column that this one lacks, so a long result has them all.
        return frame.select(
            pl.col(name) if name in frame.columns else pl.lit(None, pl.String).alias(name)
            for name in (*names, *last)
            if frame.height < size or name in frame.columns
        )

    with path.open("wb") as file:
        for index, frame in enumerate(assessment.in_parallel(kind, frame_of)):
            frame.write_csv(
                file,
                include_bom=not index,
                include_header=not index,
                separator=";" if russian else ",",
                decimal_comma=russian,
            )
            if frame.height < size:  # now, while the next batches are worked out, it costs nothing
                file.flush()
                os.fsync(file.fileno())
        if not size:
            pl.DataFrame(schema={"id": pl.String}).write_csv(file, include_bom=True)


def _names_in_order(assessment: Assessment, kind: str) -> list[str]:
    """The verdicts come first."""
    model, given = assessment.book.models[kind], assessment.groups[kind].givens.columns
    shown = [n for n, f in model.facts.items() if not f.series and (n in given or not f.internal)]
    shown = [name for name in shown if not from_file(model, name)]
    leading = [name for name in (URGENCY, *model.entry.headline) if name in shown]
    shown, last = split_columns(assessment.book, shown)
    return list(dict.fromkeys(["id", *leading, *shown, "missing", "warnings", *last]))


def _frame(batch: Batch, russian: bool, last: Sequence[str]) -> pl.DataFrame:
    size, facts = len(batch.ids), batch.model.facts
    shown = batch.columns | {name: batch.sheet.column(name) for name in last}
    columns = {name: _series(facts[name], column, size, russian) for name, column in shown.items()}
    codes: dict[str, Array] = {}
    for finding in batch.findings:
        codes[finding.code] = codes.get(finding.code, NOWHERE) | finding.rows
    return pl.DataFrame(
        {
            "id": as_text(pl.Series(batch.ids, dtype=pl.String)),
            **columns,
            "missing": _spread(names_holding(batch.missing), size, "; ".join),
            "warnings": _spread(names_holding(codes), size, "; ".join),
        }
    )


def as_text(texts: pl.Series) -> pl.Series:
    """An apostrophe keeps a spreadsheet from running a cell as a formula."""
    risky = texts.str.contains(_FORMULA)
    if len(raw := texts.str.contains(f"[{CONTROLS}]").arg_true()):
        texts = texts.clone().scatter(raw, [visible(text) for text in texts.gather(raw)])
    return (
        pl.select(pl.when(risky).then("'" + texts).otherwise(texts)).to_series()
        if risky.any()
        else texts
    )


def _series(fact: Fact, column: Column, size: int, russian: bool) -> pl.Series:
    if column.labels is None:
        numbers = pl.Series(
            np.ascontiguousarray(np.broadcast_to(column.data, size)), nan_to_null=True
        )
        if fact.type == "date":
            return (numbers - _UNIX_DAY).cast(pl.Int32).cast(pl.Date)
        whole = fact.type == "integer" and not np.any(column.data % 1 > 0)
        return numbers.cast(pl.Int64, strict=False) if whole else numbers

    def text(label: Any) -> str:
        if isinstance(label, bool):
            return "yes" if label else "no"
        if isinstance(label, tuple):
            return "; ".join(label) or "[]"
        # Russian Excel would read 3.6.1 as 3 June 2001.
        return (
            f"п. {label}" if russian and fact.choices and _CLAUSE.fullmatch(label) else str(label)
        )

    return _spread(column, size, text)


def _spread(column: Column, size: int, text: Callable[[Any], str]) -> pl.Series:
    labels = as_text(pl.Series([*map(text, column.labels or ()), None], dtype=pl.String))
    codes = np.where(column.data < 0, len(labels) - 1, column.data)
    return labels.gather(np.ascontiguousarray(np.broadcast_to(codes, size)))

"""The programme as CSV: a row for each action, the funded and then the deferred."""

from dataclasses import fields
from pathlib import Path

import polars as pl

from ...programme.particulars import Particulars
from ...programme.plan import Plan
from ..csv_report import as_text
from .documents import work_entries

_NAMES = ["id", "funded", "action", "cost", "benefit", "reason", "code", "kind"]
_NAMES += [each.name for each in fields(Particulars)]


def write(plan: Plan, path: Path) -> None:
    """The columns are keys of the JSON. Russian gets semicolons and decimal commas."""
    funded, deferred = work_entries(plan)
    rows = [each | {"funded": "yes"} for each in funded]
    rows += [each | {"funded": "no"} for each in deferred]
    columns = [pl.Series(name, [row.get(name) for row in rows], strict=False) for name in _NAMES]
    frame = pl.DataFrame(
        [as_text(each).alias(each.name) if each.dtype == pl.String else each for each in columns]
    )
    russian = plan.assessment.wording.lang == "ru"
    frame.write_csv(
        path, include_bom=True, separator=";" if russian else ",", decimal_comma=russian
    )

"""A case as a YAML file that reads back to the same case."""

import datetime
from collections.abc import Mapping
from typing import Any

import numpy as np
import yaml

from ...inference.evaluation.columns import Column
from ...inference.language.rulebook import Rulebook
from ...inputs.case import FORMAT, Case
from ...rulebook.methods.years import YEAR_NUMBER


def case_text(case: Case, book: Rulebook, comment: str = "") -> str:
    document: dict[str, Any] = {"format": FORMAT}
    if case.defaults:
        document["defaults"] = {name: _plain(book, name, v) for name, v in case.defaults.items()}
    if case.collection_points:
        document["collection_points"] = list(case.collection_points)
    if case.from_records:
        document["register"] = True
    for kind, items in case.items.items():
        entries = document[book.models[kind].entry.key] = []
        for row, name in enumerate(items.ids):
            entry = {"id": name, **_row(book, items.columns, row)}
            for key, series in items.series.items():
                if own := [
                    _row(book, series.columns, i)
                    for i in np.flatnonzero(series.owner == row).tolist()
                ]:
                    entry[key] = own
            entries.append(entry)
    head = "".join(f"# {line}\n" for line in comment.splitlines())
    return head + yaml.safe_dump(document, allow_unicode=True, sort_keys=False)


def _row(book: Rulebook, columns: Mapping[str, Column], row: int) -> dict[str, Any]:
    values = {name: columns[name].value(row) for name in book.facts if name in columns}
    return {n: _plain(book, n, v) for n, v in values.items() if v is not None and n != YEAR_NUMBER}


def _plain(book: Rulebook, name: str, value: Any) -> Any:
    if book.facts[name].type == "date":
        return datetime.date.fromordinal(int(value)).isoformat()
    if isinstance(value, float) and value.is_integer():
        return int(value)
    return list(value) if isinstance(value, tuple) else value

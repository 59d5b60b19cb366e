"""A recorded run assessed again, and searches over the log."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path

import polars as pl

from ..advice.assessment import Assessment
from ..advice.changes import DecisionChange, decision_changes, decisions
from ..common.errors import fault
from ..inference.rulebook import Rulebook
from .log import Record, Run, runs
from .packing import Parts, unpack_case, unpack_decisions, unpack_rules


def reassess(
    record: Record,
    lang: str,
    book: Rulebook | None = None,
    readings: Mapping[str, str] | None = None,
) -> Assessment:
    """From the stored inputs, with the stored rules and readings unless others are given."""
    book = book or unpack_rules(record.rules)
    stored = {
        name: choice
        for name, choice in record.run.options["readings"].items()
        if name in book.readings and choice in book.readings[name].choices
    }
    assessment = Assessment(
        unpack_case(record.parts, book), book, stored | dict(readings or {}), lang
    )
    assessment.run = record.run.id
    return assessment


def changes_since(record: Record, assessment: Assessment) -> list[DecisionChange]:
    return decision_changes(unpack_decisions(record.parts), decisions(assessment))


def search(
    path: Path, item: str = "", since: str = "", until: str = "", decision: str = ""
) -> Iterator[tuple[Run, list[str]]]:
    """The runs that match, each with the ids that did. A decision is `value` or `fact=value`."""
    for run, parts in runs(path, with_decisions=bool(item or decision)):
        if run.time < since or (until and run.time[: len(until)] > until):
            continue
        try:
            ids = _matching(parts, item, decision)
        except (pl.exceptions.PolarsError, AssertionError):
            raise fault("audit.altered", str(path), run=run.id) from None
        if ids or not (item or decision):
            yield run, ids


def _matching(parts: Parts, item: str, decision: str) -> list[str]:
    fact, _, value = decision.rpartition("=")
    spelt = {"yes": "true", "no": "false"}.get(value, value)
    found: list[str] = []
    for frame in unpack_decisions(parts).values():
        if item:
            frame = frame.filter(pl.col("id") == item)
        if decision:
            columns = (pl.col(name) for name in frame.columns[1:] if fact in ("", name))
            tests = [
                (c == spelt) | c.str.contains(json.dumps(value), literal=True) for c in columns
            ]
            frame = frame.filter(pl.any_horizontal(tests) if tests else False)
        found += frame["id"].to_list()
    return found

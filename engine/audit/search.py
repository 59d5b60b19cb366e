"""Finding runs by their date, their items and their decisions."""

import json
from collections.abc import Iterator
from pathlib import Path

import polars as pl

from ..common.errors import fault, nearest
from ..inference.language.rulebook import Rulebook
from .log import Run, runs
from .parts import Parts, unpack_decisions

_SAMPLED_IDS = 20_000


def search(
    path: Path, item: str = "", since: str = "", until: str = "", decision: str = ""
) -> Iterator[tuple[Run, list[str]]]:
    """The runs that match, each with the ids that did. A decision is `value` or `fact=value`."""
    for run, parts in runs(path, with_decisions=bool(item or decision)):
        if run.time < since or (until and run.time[: len(until)] > until):
            continue
        ids = _matching(_frames(path, run, parts), item, decision)
        if ids or not (item or decision):
            yield run, ids


def _matching(frames: list[pl.DataFrame], item: str, decision: str) -> list[str]:
    fact, _, value = decision.rpartition("=")
    spelt = {"yes": "true", "no": "false"}.get(value, value)
    found: list[str] = []
    for frame in frames:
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


def _frames(path: Path, run: Run, parts: Parts) -> list[pl.DataFrame]:
    try:
        return list(unpack_decisions(parts).values())
    except (pl.exceptions.PolarsError, AssertionError):
        raise fault("audit.altered", str(path), run=run.id) from None


def _every_frame(path: Path) -> Iterator[pl.DataFrame]:
    return (frame for run, parts in runs(path, True) for frame in _frames(path, run, parts))


def recorded_ids(path: Path) -> set[str]:
    """Enough of the ids in the log to suggest one."""
    ids: set[str] = set()
    for frame in _every_frame(path):
        ids.update(frame["id"].head(max(_SAMPLED_IDS - len(ids), 0)))
    return ids


def check_decision(path: Path, decision: str, book: Rulebook) -> None:
    """A misspelt filter must not pass for a decision that was never made."""
    names = {name for model in book.models.values() for name in model.decisions}
    values = {name: {"yes", "no", *book.facts[name].choices} for name in names}
    for frame in _every_frame(path):
        for name in frame.columns[1:]:
            values.setdefault(name, set()).update(frame[name].drop_nulls().unique().head(1_000))
    fact, _, value = decision.rpartition("=")
    if fact and fact not in values:
        raise fault("rules.unknown_name", "--decision", name=fact, hint=nearest(fact, values))
    known = values[fact] if fact else set().union(*values.values())
    open_ended = fact in book.facts and book.facts[fact].type in ("text", "number", "integer")
    if value not in known and not open_ended:
        raise fault("rules.unknown_name", "--decision", name=value, hint=nearest(value, known))

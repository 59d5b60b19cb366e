"""Finding runs by their date, their items and their decisions."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from ..common.errors import fault, nearest
from ..inference.language.rulebook import Rulebook
from .differences import DATE, ordered_by
from .log import Run, load, runs
from .orders import orders_in
from .parts import Parts, unpack_decisions
from .replay import predates_orders, recorded_decisions

_SAMPLED_IDS = 20_000


@dataclass(frozen=True)
class Wanted:
    """What one item of a run must meet. A `decision` is `value` or `fact=value`."""

    item: str = ""
    decision: str = ""
    action: str = ""
    due_by: str = ""


def search(
    path: Path, wanted: Wanted, since: str = "", until: str = "", author: str = ""
) -> Iterator[tuple[Run, list[str]]]:
    """The runs that match, each with the ids that did."""
    of_items, of_orders = wanted != Wanted(), wanted != Wanted(wanted.item)
    for run, parts in runs(path, with_decisions=of_items):
        if run.time < since or (until and run.time[: len(until)] > until):
            continue
        if author.casefold() not in run.author.casefold():
            continue
        frames = _frames(path, run, parts)
        if of_orders and predates_orders(run):
            frames = list(recorded_decisions(load(path, run.id)).values())
        ids = [item for frame in frames for item in _matching(frame, wanted)]
        if ids or not of_items:
            yield run, ids


def _matching(frame: pl.DataFrame, wanted: Wanted) -> list[str]:
    if wanted.item:
        frame = frame.filter(pl.col("id") == wanted.item)
    if wanted.decision:
        fact, _, value = wanted.decision.rpartition("=")
        spelt = {"yes": "true", "no": "false"}.get(value, value)
        text = json.dumps(value)[: -1 if fact == DATE else None]  # a year or a month will do
        columns = (pl.col(name) for name in frame.columns[1:] if fact in ("", name))
        tests = [(c == spelt) | c.str.contains(text, literal=True) for c in columns]
        frame = frame.filter(pl.any_horizontal(tests) if tests else False)
    orders = orders_in(frame)
    if wanted.action:
        orders = orders.filter(pl.col("action") == wanted.action)
    if wanted.due_by:
        orders = orders.filter(pl.col("date").str.head(len(wanted.due_by)) <= wanted.due_by)
    return orders["id"].to_list()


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
    names.update(ordered_by(book))
    values = {name: {"yes", "no", *book.facts[name].choices} for name in names}
    for frame in _every_frame(path):
        for name in frame.columns[1:]:
            values.setdefault(name, set()).update(frame[name].drop_nulls().unique().head(1_000))
    fact, _, value = decision.rpartition("=")
    if fact and fact not in values:
        raise fault("rules.unknown_name", "--decision", name=fact, hint=nearest(fact, values))
    known = values[fact] if fact else set().union(*values.values())
    open_ended = fact in book.facts and book.facts[fact].type in (
        "text",
        "number",
        "integer",
        "date",
    )
    if value not in known and not open_ended:
        raise fault("rules.unknown_name", "--decision", name=value, hint=nearest(value, known))

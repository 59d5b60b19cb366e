"""What a run ordered for each item, as the log stored it."""

import json
from typing import Any

import polars as pl

from ..assessment.results import (
    OVERRIDE,
    URGENCY,
    Notice,
    OverriddenResult,
    Override,
    Recommendation,
    Result,
)
from .differences import DATE, Decisions
from .log import Record

PLAN = "plan"
Key = tuple[str, str]  # kind and id


def orders_in(frame: pl.DataFrame) -> pl.DataFrame:
    """One kind's stored decisions as `id`, the `action` in force and its `date`."""

    def plain(name: str) -> pl.Expr:
        stored = pl.col(name) if name in frame.columns else pl.lit(None, pl.String)
        return stored.str.strip_chars('"')

    mended = (plain(URGENCY) == "replace") & (plain("wall_remedy") == "repair")
    action = pl.coalesce(plain(OVERRIDE), pl.when(mended).then(pl.lit("repair")), plain(URGENCY))
    return frame.select("id", action=action, date=plain(DATE))


def action_counts(decisions: Decisions) -> dict[str, int]:
    actions = [orders_in(frame)["action"] for frame in decisions.values()]
    return dict(pl.concat(actions).drop_nulls().value_counts().iter_rows()) if actions else {}


def funded(record: Record) -> dict[Key, dict[str, float]] | None:
    """The cost of each work that a plan paid for, by item. None if the run is not a plan."""
    if PLAN not in record.parts:
        return None
    found: dict[Key, dict[str, float]] = {}
    for kind, item, work, cost in json.loads(record.parts[PLAN]):
        own = found.setdefault((kind, item), {})
        own[work] = own.get(work, 0) + cost
    return found


def stored_result(stored: dict[str, Any], action: str | None) -> Result:
    """A result from the JSON of any release, with the parts that an order shows."""
    return OverriddenResult(
        stored["kind"],
        stored["id"],
        stored["facts"],
        [Recommendation(**each) for each in stored["recommendations"]],
        stored["missing"],
        [Notice(**each) for each in stored["warnings"]],
        stored["undetermined"],
        action=action,
        override=Override(**stored["override"]) if "override" in stored else None,
    )

"""Decisions as tables, and what differs between two assessments or two sets of rules."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl

from ..assessment.assessment import Assessment
from ..assessment.batch import reported
from ..assessment.results import ORDERED
from ..inference.evaluation.columns import Column
from ..inference.language.layers import MANIFEST
from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Fact

DATE = "inspect_by"
Decisions = Mapping[str, pl.DataFrame]  # by kind: `id`, then each decision as JSON text


@dataclass(frozen=True)
class DecisionChange:
    id: str
    fact: str
    before: Any
    after: Any
    kind: str


@dataclass(frozen=True)
class RuleChange:
    """A value at a path of the YAML; None where it is absent."""

    path: str
    before: Any
    after: Any


def ordered_by(book: Rulebook) -> list[str]:
    """The action, the remedy, the date and the engineer's decision, where the rules have them."""
    return [name for name in ORDERED if name in book.documents.written["facts"]]


def decisions(assessment: Assessment) -> dict[str, pl.DataFrame]:
    frames = {}
    for kind, group in assessment.groups.items():
        model, kept = assessment.book.models[kind], assessment.kept(kind)
        keys = assessment.key_facts(kind)
        names = dict.fromkeys([*model.decisions, *ordered_by(assessment.book)])
        columns = {n: _texts(model.facts[n], keys[n], len(kept)) for n in names if n in keys}
        frames[kind] = pl.DataFrame(
            {"id": pl.Series(group.ids, dtype=pl.String).gather(kept), **columns}
        )
    return frames


def _texts(fact: Fact, column: Column, size: int) -> pl.Series:
    if column.labels is None:  # nine digits, so that another machine's rounding is no change
        distinct, index = np.unique(column.data, return_inverse=True)
        numbers = [None if v != v else float(f"{v:.9g}") for v in distinct.tolist()]
        column = Column.of(numbers, ()).take(index)
    texts = [json.dumps(reported(fact, label)) for label in column.labels or ()]
    codes = np.broadcast_to(np.where(column.data < 0, len(texts), column.data), size)
    return pl.Series([*texts, None], dtype=pl.String).gather(codes)


def decision_changes(before: Decisions, after: Decisions) -> list[DecisionChange]:
    """An item or a decision that one side lacks counts as unknown there.

    Rules that set no dates are not said to change every date.
    """
    changes, nothing = [], pl.DataFrame(schema={"id": pl.String})
    for kind in {**before, **after}:
        sides = [side.get(kind, nothing) for side in (before, after)]
        if not all(DATE in side.columns for side in sides):
            sides = [side.drop(DATE, strict=False) for side in sides]
        names = list(dict.fromkeys(name for side in sides for name in side.columns[1:]))
        old, new = (
            side.with_columns(
                pl.lit(None, pl.String).alias(n) for n in names if n not in side.columns
            )
            for side in sides
        )
        both = old.join(
            new, "id", "full", suffix=" after", coalesce=True, maintain_order="left_right"
        )
        differ = [pl.col(name).ne_missing(pl.col(f"{name} after")) for name in names]
        for row in both.filter(pl.any_horizontal(differ) if differ else False).iter_rows(
            named=True
        ):
            for name in names:
                if row[name] != row[f"{name} after"]:
                    was, now = (json.loads(row[key] or "null") for key in (name, f"{name} after"))
                    changes.append(DecisionChange(row["id"], name, was, now, kind))
    return changes


def rule_changes(before: Rulebook, after: Rulebook) -> list[RuleChange]:
    old, new = (
        {k: v for k, v in b.documents.written.items() if k != MANIFEST} for b in (before, after)
    )
    return list(_differences("", old, new))


def _differences(path: str, old: Any, new: Any) -> Iterator[RuleChange]:
    if old == new:
        return
    if _has_ids(old) and _has_ids(new):
        old, new = ({item["id"]: item for item in side} for side in (old, new))
        if (shared := [k for k in old if k in new]) != (order := [k for k in new if k in old]):
            yield RuleChange(path, shared, order)
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**old, **new}:
            yield from _differences(f"{path}/{key}".lstrip("/"), old.get(key), new.get(key))
    else:
        yield RuleChange(path, old, new)


def _has_ids(node: Any) -> bool:
    return isinstance(node, list) and all(isinstance(item, dict) and "id" in item for item in node)

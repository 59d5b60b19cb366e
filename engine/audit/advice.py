"""The advice and warnings that appear, vanish or change between two assessments of one case."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import polars as pl

from ..assessment.assessment import BATCH_ROWS, Assessment

RECOMMENDATION, WARNING, REFUSAL = "recommendation", "warning", "refusal"
Texts = dict[tuple[str, str], list[str]]  # of one item, by their type and their rule
Recorded = Mapping[tuple[str, str], Texts]  # by kind and id; no texts where there were none


@dataclass(frozen=True)
class AdviceChange:
    """`rule` is a rule's id or a warning's code. A text is None where there is none."""

    id: str
    rule: str
    before: str | None
    after: str | None
    kind: str
    type: str


def advice_changes(
    before: Assessment, after: Assessment, recorded: Recorded | None = None
) -> list[AdviceChange]:
    """`recorded` holds texts that were in fact given, where `before` no longer gives them."""
    changes, recorded = list(_refusals(before, after)), recorded or {}
    for kind in {**before.groups, **after.groups}:
        pairs = _rows(before, kind).join(
            _rows(after, kind), "id", "full", coalesce=True, maintain_order="left_right"
        )
        for chunk in pairs.iter_slices(BATCH_ROWS):
            old = _texts(before, kind, chunk["row"])
            new = _texts(after, kind, chunk["row_right"])
            for item, was, now in zip(chunk["id"], old, new, strict=True):
                changes += _differences(item, kind, was | recorded.get((kind, item), {}), now)
    return changes


def _rows(assessment: Assessment, kind: str) -> pl.DataFrame:
    if kind not in assessment.groups:
        return pl.DataFrame(schema={"id": pl.String, "row": pl.Int64})
    kept, ids = assessment.kept(kind), pl.Series(assessment.groups[kind].ids, dtype=pl.String)
    return pl.DataFrame({"id": ids.gather(kept), "row": kept})


def _refusals(before: Assessment, after: Assessment) -> Iterator[AdviceChange]:
    old, new = ({(e.kind, e.id): e.text for e in side.errors} for side in (before, after))
    for kind, item in {**old, **new}:
        was, now = old.get((kind, item)), new.get((kind, item))
        if was is None or now is None:
            yield AdviceChange(item, "refused", was, now, kind, REFUSAL)


def _texts(assessment: Assessment, kind: str, rows: pl.Series) -> list[Texts]:
    """For each row; a null one is an item that only the other side has."""
    found: list[Texts] = [{} for _ in range(len(rows))]
    present = [found[index] for index in rows.is_not_null().arg_true()]
    if not present:
        return found
    batch, every = assessment.batch(kind, rows.drop_nulls().to_numpy()), np.arange(len(present))
    for sort, words in ((RECOMMENDATION, batch.advice), (WARNING, batch.doubts)):
        for said in words(every, assessment.wording):
            key = sort, said.code
            for place, text in zip(said.places, said.texts, strict=True):
                present[place].setdefault(key, []).append(text)
    return found


def _differences(item: str, kind: str, before: Texts, after: Texts) -> Iterator[AdviceChange]:
    for key in {**before, **after} if before != after else ():
        old, new = before.get(key, []), after.get(key, [])
        gone, come = [t for t in old if t not in new], [t for t in new if t not in old]
        for was, now in itertools.zip_longest(gone, come):
            yield AdviceChange(item, key[1], was, now, kind, key[0])

"""The advice and warnings that appear, vanish or change between two assessments of one case."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import polars as pl

from ..assessment.assessment import BATCH_ROWS, Assessment
from ..assessment.batch import Batch
from ..inference.evaluation.columns import NOWHERE, Array, Column
from ..inference.language.authorship import quoted_in
from ..inference.language.rulebook import Rulebook
from ..inference.language.rulesets import Rule

RECOMMENDATION, WARNING, REFUSAL = "recommendation", "warning", "refusal"
Texts = dict[tuple[str, str], list[str]]  # of one item, by their type and their rule
Recorded = Mapping[tuple[str, str], Texts]  # by kind and id; no texts where there were none
_FROM_TRIALS = ("borderline", "rival-reading")  # their words may change while no fact does
_WORDED = ("label", "unit", "choices", "usual")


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
        amended = [item for (of, item) in recorded if of == kind]
        for chunk in pairs.iter_slices(BATCH_ROWS):
            chunk = _suspects(before, after, kind, chunk, amended)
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


def _texts(assessment: Assessment, kind: str, rows: pl.Series) -> Iterator[Texts]:
    present = rows.drop_nulls().to_numpy()
    batch = assessment.batch(kind, present) if len(present) else None
    index = itertools.count()
    for row in rows:
        texts: Texts = {}
        if batch and row is not None:
            at = next(index)
            for each in batch.recommendations(at, assessment.wording):
                texts.setdefault((RECOMMENDATION, each.rule), []).append(each.text)
            for notice in batch.warnings(at, assessment.wording):
                texts.setdefault((WARNING, notice.code), []).append(notice.text)
        yield texts


def _differences(item: str, kind: str, before: Texts, after: Texts) -> Iterator[AdviceChange]:
    for key in {**before, **after} if before != after else ():
        old, new = before.get(key, []), after.get(key, [])
        gone, come = [t for t in old if t not in new], [t for t in new if t not in old]
        for was, now in itertools.zip_longest(gone, come):
            yield AdviceChange(item, key[1], was, now, kind, key[0])


def _suspects(
    before: Assessment, after: Assessment, kind: str, pairs: pl.DataFrame, amended: list[str]
) -> pl.DataFrame:
    """The items whose words may differ, found over whole columns: wording them all is slow."""
    both = pairs.drop_nulls()
    if both.is_empty() or _reworded(before.book, after.book):
        return pairs
    old = before.batch(kind, both["row"].to_numpy())
    new = after.batch(kind, both["row_right"].to_numpy())
    moved = np.zeros(len(both), bool)
    for rows in itertools.chain(_facts(old, new), _rules(old, new), _findings(old, new)):
        moved |= rows
    settled = both["id"].filter(~moved).implode()
    return pairs.filter(~pl.col("id").is_in(settled) | pl.col("id").is_in(amended))


def _reworded(old: Rulebook, new: Rulebook) -> bool:
    """Whether the same values could be put in other words."""
    facts = ((old.facts[name], new.facts[name]) for name in old.facts.keys() & new.facts.keys())
    return any(getattr(a, key) != getattr(b, key) for a, b in facts for key in _WORDED) or (
        old.units,
        old.tables,
        old.sources,
    ) != (new.units, new.tables, new.sources)


def _facts(old: Batch, new: Batch) -> Iterator[Array]:
    for name in old.model.facts.keys() & new.model.facts.keys():
        was, now = old.sheet.column(name), new.sheet.column(name)
        yield was.void != now.void
        yield old.sheet.given_column(name).known != new.sheet.given_column(name).known
        if was.labels is None or now.labels is None:
            yield (was.data != now.data) & (was.known | now.known)
        else:
            yield _codes(was, was) != _codes(now, was)


def _codes(column: Column, like: Column) -> Array:
    """The column's values as the other one numbers them."""
    numbers = {label: number for number, label in reversed(list(enumerate(like.labels or ())))}
    codes = [*(numbers.get(label, -2) for label in column.labels or ()), -1]
    return np.asarray(np.array(codes)[column.data])


def _rules(old: Batch, new: Batch) -> Iterator[Array]:
    was, now = _speaking(old), _speaking(new)
    for name in was.keys() | now.keys():
        words, fired, waiting = was.get(name, (None, NOWHERE, NOWHERE))
        new_words, fires, waits = now.get(name, (None, NOWHERE, NOWHERE))
        if words == new_words:
            yield (fired != fires) | (waiting != waits)
        else:
            yield fired | waiting | fires | waits


def _speaking(batch: Batch) -> dict[str, tuple[object, Array, Array]]:
    """For each rule that bears on the advice: its words, and where it fires and waits."""
    found = {}
    for ruleset in batch.model.rulesets:
        outcome = batch.sheet.outcome(ruleset)
        for rule in (rule for rule in ruleset.rules if any(rule.texts()) or rule.supersedes):
            waits = outcome.waits(rule) if rule.if_unknown or rule.provided else NOWHERE
            found[rule.id] = _words(rule, batch.book), outcome.fires(rule), waits
    return found


def _words(rule: Rule, book: Rulebook) -> object:
    quoted = {
        name: book.parameters[name].value for name in quoted_in(rule) & book.parameters.keys()
    }
    return rule.say, rule.warn, rule.if_unknown, rule.provided, rule.supersedes, rule.then, quoted


def _findings(old: Batch, new: Batch) -> Iterator[Array]:
    counts: dict[str, Array] = {}
    for sign, batch in ((1, old), (-1, new)):
        for finding in batch.findings:
            counts[finding.code] = counts.get(finding.code, 0) + sign * finding.rows
            if finding.code in _FROM_TRIALS:
                yield finding.rows
    yield from (count != 0 for count in counts.values())

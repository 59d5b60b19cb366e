"""How near a case is to its thresholds, and whether measurement error would flip a verdict."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from typing import Any

import numpy as np

from ...inference.evaluation.columns import NOWHERE, Array, Column, at, rows_of, shrink
from ...inference.evaluation.dependencies import used
from ...inference.evaluation.regions import threshold
from ...inference.evaluation.sheet import Sheet
from ...inference.evaluation.shifts import shifts
from ...inference.evaluation.truth import FALSE
from ...inference.explanation.wording import Wording
from ...inference.language.model import Model
from .findings import Finding, never

_NAMED_FLIPS = 3


@dataclass(frozen=True)
class Flip:
    """The rows where one input, off by its declared error, changes one decision."""

    input: str
    sign: int
    decision: str
    rows: Array
    after: Column


@dataclass(frozen=True)
class Margin:
    fact: str
    value: float
    threshold: float
    rule: str


def verdicts(model: Model) -> list[str]:
    return [name for name in model.decisions if model.facts[name].type not in ("list", "number")]


@cache
def _measured(model: Model) -> dict[str, bool]:
    """The facts with a measurement error.

    True marks one that is computed from other such facts: its own error is tried only where it is
    given. One that entries give is left out, since moving it would not move them.
    """
    names = {name for name, fact in model.facts.items() if fact.error or fact.error_pct}
    names -= {name for name in model.formulas if model.facts[name].from_entries}
    return {n: len(model.upstream([n]) & names) > 1 for n in model.facts if n in names}


def flips(sheet: Sheet, decisions: list[str] | None = None) -> Iterator[Flip]:
    """The decisions that change when one input is off by its error. Errors are not combined."""
    model = sheet.model
    decided = [
        name for name in decisions or verdicts(model) if sheet.column(name).known is not NOWHERE
    ]
    moves = list(_moves(sheet))
    shifted = shifts(sheet, [(name, values) for name, _, values in moves])
    for (name, sign, _), (moved, own) in zip(moves, shifted, strict=True):
        for decision in filter(model.downstream([name]).__contains__, decided):
            before, after = sheet.column(decision), moved.column(decision).take(own)
            rows = shrink(before.known & after.known & (before.data != after.data))
            if rows is not NOWHERE:
                yield Flip(name, sign, decision, rows, after)


def _moves(sheet: Sheet) -> Iterator[tuple[str, int, Array]]:
    """Each input that has an error, with its values at either end of it."""
    for name, only_given in _measured(sheet.model).items():
        fact = sheet.model.facts[name]
        column = sheet.given_column(name) if only_given else sheet.column(name)
        for sign in (-1, 1) if column.known is not NOWHERE else ():
            error = fact.error or np.abs(column.data) * (fact.error_pct or 0) / 100
            yield name, sign, np.clip(column.data + sign * error, *fact.range or (None, None))


def describe_flips(sheet: Sheet, found: list[Flip], wording: Wording, row: int) -> list[str]:
    """One line for each input and direction, with the first decision that it changes."""
    lines: dict[tuple[str, int], str] = {}
    for flip in found:
        if at(flip.rows, row) and (cause := (flip.input, flip.sign)) not in lines:
            lines[cause] = _line(wording, sheet.model, *cause, flip.decision, flip.after.value(row))
    return list(lines.values())


@lru_cache(maxsize=1024)
def _line(wording: Wording, model: Model, name: str, sign: int, decision: str, after: Any) -> str:
    fact = model.facts[name]
    size = wording.quantity(fact.error_pct or 0, "%")
    if fact.error:
        shown = wording.figure(fact.error, name) - wording.figure(0, name)  # a difference
        size = f"{wording.number(shown)} {wording.unit_of(name)}".strip()
    return wording.say(
        "warnings.flip",
        input=wording.label(name),
        error=("+" if sign > 0 else "−") + size,
        name=wording.label(decision),
        after=wording.value(model, decision, after),
    )


def borderline(sheet: Sheet, decisions: list[str] | None = None) -> Finding:
    found, rows = list(flips(sheet, decisions)), NOWHERE
    for flip in found:
        rows = rows | flip.rows
    return Finding("borderline", shrink(rows), partial(_texts, sheet, found), never)


def _texts(sheet: Sheet, found: list[Flip], wording: Wording, rows: Array) -> list[str]:
    """Rows with the same flips share their words."""
    outcomes = [rows_of(np.where(flip.rows, flip.after.data, -1), rows) for flip in found]
    keys = list(map(bytes, np.column_stack([np.broadcast_to(o, len(rows)) for o in outcomes])))
    samples = dict(zip(keys, rows.tolist(), strict=True))
    words = {key: _text(sheet, found, wording, row) for key, row in samples.items()}
    return [words[key] for key in keys]


def _text(sheet: Sheet, found: list[Flip], wording: Wording, row: int) -> str:
    lines = describe_flips(sheet, found, wording, row)
    if len(lines) > _NAMED_FLIPS:
        lines[_NAMED_FLIPS:] = [wording.say("wording.more", count=len(lines) - _NAMED_FLIPS)]
    return wording.say("warnings.borderline", flips="; ".join(lines))


def margins(sheet: Sheet, row: int) -> list[Margin]:
    """For each number that a deciding ruleset compares, the thresholds on either side of it."""
    model = sheet.model
    found: dict[tuple[str, float], Margin] = {}
    behind = [name for name, rows in used(sheet, verdicts(model)).items() if at(rows, row)]
    rulesets = (
        r for name in behind if not sheet.is_given(name, row) for r in model.deciders.get(name, ())
    )
    for ruleset in dict.fromkeys(rulesets):
        verdict = sheet.outcome(ruleset).verdict(row)
        if not verdict.fired:
            continue
        last = ruleset.rules.index(verdict.fired[0])
        for rule in ruleset.rules[: last + 1] if ruleset.policy == "first" else verdict.fired:
            # A rule that was passed over counts where a single condition kept it from firing.
            failed = [c for c in rule.when if at(sheet.truth(c), row) == FALSE]
            for test in (t for c in (failed or rule.when) for t in c.tests if len(failed) < 2):
                if test.right is None or test.left.op != "fact":
                    continue
                value = sheet.value(test.left.name, row)
                if test.right.op == "fact":
                    edge = sheet.value(test.right.name, row)
                else:
                    edge = None if test.right.leaves else threshold(test, model.scope)
                if value is not None and edge is not None:
                    found.setdefault(
                        (test.left.name, edge), Margin(test.left.name, value, edge, rule.id)
                    )
    return sorted(
        found.values(), key=lambda m: abs(m.value - m.threshold) / (abs(m.threshold) or 1)
    )

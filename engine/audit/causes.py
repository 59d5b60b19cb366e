"""Why items differ between two runs.

The first run is turned into the second step by step: its day, its rules, its readings, and last
its records. A step that changes an item's order is a cause.
"""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl

from ..assessment.assessment import Assessment
from ..assessment.results import ACTION, OVERRIDE, URGENCY
from ..inference.evaluation.columns import Array
from ..inference.evaluation.sheet import Sheet
from ..inference.explanation.wording import Wording
from ..inference.language.layers import RULES
from ..inference.language.rulebook import Rulebook
from .comparison import ADDED, REMOVED, Cause, Comparison, ItemChange, due, last_day
from .differences import DATE, Decisions, RuleChange, decisions, rule_changes
from .log import Record
from .new_records import NewRecords, shared_rows
from .orders import Key, orders_in
from .replay import day_of, reassess, recorded_decisions

_SHARED_OPTIONS = ("as_of", "lang", "rules", "readings", "author")
_NAMED_EDITS = 3
_VALUE_CHARACTERS = 24
Outcome = tuple[Any, ...]  # the action, the date, and all the other decisions


@dataclass
class _Step:
    """`causes` hold for every item that the step changes, but for those with `own` ones."""

    after: Decisions
    causes: list[Cause]
    own: dict[Key, list[Cause]] = field(default_factory=dict)


def add_causes(found: Comparison, first: Record, second: Record, wording: Wording) -> list[str]:
    """Fill in each item's causes. Returns what differs between the runs as a whole."""
    keys = [(item.kind, item.id) for item in found.items]
    steps, prior = _steps_before_records(first, second, keys, wording)
    latest = reassess(second, wording.lang).in_units(wording.units)
    records = NewRecords(prior, latest, same_release=first.run.version == second.run.version)
    general = [cause for step in steps for cause in step.causes]
    if records.differ:
        others = Cause("other_records", wording.say("changes.other_records"))
        steps.append(_Step({}, [others], records.causes(keys)))
    if steps:
        steps[-1].after = recorded_decisions(second)
    today, options = last_day(first, second), list(_options(first, second, wording))
    stages = [recorded_decisions(first), *(step.after for step in steps)]
    outcomes = [_outcomes(stage, keys, today) for stage in stages]
    lapsed = {(c.kind, c.id) for c in found.changes if c.fact == OVERRIDE and c.after is None}
    for item, key in zip(found.items, keys, strict=True):
        item.causes = _of_order(key, steps, [each.get(key) for each in outcomes])
        if key in lapsed and not any(cause.type == "override" for cause in item.causes):
            item.causes.insert(0, Cause("override", wording.say("changes.override_lapsed")))
        if item.programme and item.before == item.after and item.trend not in (ADDED, REMOVED):
            item.causes = _of_funding(item, steps, options, wording)
    return [cause.text for cause in (*general, *options)] + records.summary()


def _steps_before_records(
    first: Record, second: Record, keys: Sequence[Key], wording: Wording
) -> tuple[list[_Step], Assessment]:
    """The steps, and the first run's records assessed as the second run's were."""
    lang, day, steps = wording.lang, day_of(second), []
    stage = reassess(first, lang, as_of=day)
    if day != day_of(first):
        text = wording.say("changes.time", before=str(day_of(first)), after=str(day))
        steps.append(_Step(decisions(stage), [Cause("time", text)]))
    if (first.run.digest, first.run.version) != (second.run.digest, second.run.version):
        earlier, stage = stage, reassess(first, lang, wording.book, as_of=day)
        edits = rule_changes(earlier.book, stage.book)
        if first.run.version != second.run.version:
            text = wording.say(
                "changes.release", before=first.run.version, after=second.run.version
            )
            steps.append(_Step(decisions(stage), [Cause("rule", text)]))
        else:
            own = {k: _worded(e, wording) for k, e in _edits_behind(earlier, stage, edits, keys)}
            steps.append(_Step(decisions(stage), _worded(edits, wording), own))
    old, new = stage.book.choose_readings(stage.readings), second.run.options["readings"]
    if switched := {name: choice for name, choice in new.items() if old.get(name) != choice}:
        stage = reassess(first, lang, wording.book, switched, day)
        texts = (f"--reading {name}={choice}" for name, choice in switched.items())
        steps.append(_Step(decisions(stage), [Cause("option", text) for text in texts]))
    return steps, stage


def _options(first: Record, second: Record, wording: Wording) -> Iterator[Cause]:
    """The options of a plan that differ."""
    old, new = first.run.options, second.run.options
    for name in {**old, **new} if first.run.command == second.run.command else ():
        if name not in _SHARED_OPTIONS and (old.get(name) or None) != (new.get(name) or None):
            was, now = (_option_value(each.get(name), wording) for each in (old, new))
            yield Cause("option", f"--{name.replace('_', '-')} {was} → {now}")


def _option_value(value: Any, wording: Wording) -> str:
    if value is None or isinstance(value, bool):
        return wording.say("common.yes" if value else "common.no")
    return value if isinstance(value, str) else f"{value:.15g}"


def _outcomes(stage: Decisions, keys: Sequence[Key], today: str) -> dict[Key, Outcome]:
    found: dict[Key, Outcome] = {}
    for kind, whole in stage.items():
        frame = whole.filter(pl.col("id").is_in([item for each, item in keys if each == kind]))
        rest = frame.drop(DATE, strict=False).iter_rows(named=True)
        for (item, action, date), others in zip(orders_in(frame).iter_rows(), rest, strict=True):
            known = {name: value for name, value in others.items() if value is not None}
            found[kind, item] = action, due(date, today), known
    return found


def _of_order(key: Key, steps: Sequence[_Step], outcomes: Sequence[Outcome | None]) -> list[Cause]:
    """The steps that moved the action, or failing that the date, or any decision; last first."""
    filled = [outcome or (None, None, None) for outcome in outcomes]
    for values in zip(*filled, strict=True):
        if values[0] != values[-1]:
            moving = [s for n, s in enumerate(steps) if values[n] != values[n + 1]]
            found = [cause for step in moving[::-1] for cause in step.own.get(key) or step.causes]
            # What time alone would have ordered, a new reading may have confirmed.
            own = (cause for step in steps for cause in step.own.get(key, ()))
            return found + [c for c in own if c.type == "record" and c not in found]
    return []


def _of_funding(
    item: ItemChange, steps: Sequence[_Step], options: list[Cause], wording: Wording
) -> list[Cause]:
    """Why an item whose action is the same is funded otherwise."""
    own = [c for step in steps for c in step.own.get((item.kind, item.id), ()) if c.type != "rule"]
    if options or own:
        return [*options, *own]
    rivals = Cause("other_records", wording.say("changes.other_lines"))
    return [rivals if c.type == "other_records" else c for s in steps[::-1] for c in s.causes]


def _edits_behind(
    before: Assessment, after: Assessment, edits: Sequence[RuleChange], keys: Sequence[Key]
) -> Iterator[tuple[Key, list[RuleChange]]]:
    """For each item, the edits that are named by a fact which changed on the way to its order."""
    for kind in before.groups.keys() & after.groups.keys() if len(edits) > 1 else ():
        ids, old_rows, new_rows = shared_rows(before, after, kind, keys)
        if not ids:
            continue
        old, new = before.batch(kind, old_rows).sheet, after.batch(kind, new_rows).sheet
        felt = [np.zeros(len(ids), bool) for _ in edits]
        for name, rows in _moved_facts(old, new):
            words = _words_of(before.book, kind, name) | _words_of(after.book, kind, name)
            for mask, edit in zip(felt, edits, strict=True):
                mask |= rows & (edit.path.split("/")[:2][-1] in words)
        for mask, edit in zip(felt, edits, strict=True):
            if edit.path.startswith(f"{RULES}/"):
                mask &= _touched(old, edit) | _touched(new, edit)
        for row, item in enumerate(ids):
            own = [edit for edit, mask in zip(edits, felt, strict=True) if mask[row]]
            yield (kind, item), [edit for edit in own if not _only_serves(edit)] or own


def _only_serves(edit: RuleChange) -> bool:
    """A new fact or table changes nothing until another edit reads it."""
    section, *rest = edit.path.split("/")
    return section in ("facts", "tables") and len(rest) == 1 and edit.before is None


def _touched(sheet: Sheet, edit: RuleChange) -> Array:
    """The items on which, or on whose entries, a rule of the edited ruleset fires or waits."""
    found, name = np.zeros(sheet.size, bool), edit.path.split("/")[1]
    for holder in (sheet, *map(sheet.part, sheet.model.parts)):
        for ruleset in (each for each in holder.model.rulesets if each.name == name):
            rows = holder.outcome(ruleset).where(
                lambda verdict: bool(verdict.fired or verdict.open)
            )
            found[holder.owner[np.broadcast_to(rows, holder.size)]] = True
    return found


def _moved_facts(old: Sheet, new: Sheet) -> Iterator[tuple[str, Array]]:
    """The facts of the items and of their entries that differ, with the items where they do."""
    goals = {ACTION, URGENCY, DATE, *new.model.decisions} & new.model.facts.keys()
    pairs = [(old, new, new.model.upstream(goals))]
    for name in old.model.parts.keys() & new.model.parts.keys():
        pairs.append((old.part(name), new.part(name), set(new.model.parts[name].facts)))
    for was, now, names in (pair for pair in pairs if pair[0].size == pair[1].size > 0):
        for name in names & was.model.facts.keys() & now.model.facts.keys():
            differs = np.broadcast_to(now.column(name).differs(was.column(name)), now.size)
            if differs.any():
                yield name, np.bincount(now.owner, differs, new.size) > 0


def _words_of(book: Rulebook, kind: str, name: str) -> set[str]:
    """The fact's name, the rulesets that conclude or tighten it, and every name that they use."""
    written = book.documents.written
    rulesets = [
        each.name
        for model in book.models[kind].with_parts
        for each in model.rulesets
        if each in model.deciders.get(name, ())
        or (name in model.tightened and any(b.fact == name for r in each.rules for b in r.bounds))
    ]
    texts = [written["facts"].get(name), *map(written["rules"].get, rulesets)]
    return {name, *rulesets, *re.findall(r"\w+", json.dumps(texts))}


def _worded(edits: Sequence[RuleChange], wording: Wording) -> list[Cause]:
    texts = []
    for edit in edits[:_NAMED_EDITS]:
        values = [edit.before, edit.after]
        short = all(isinstance(v, str) and len(v) <= _VALUE_CHARACTERS for v in values)
        path = edit.path.removesuffix("/value").removeprefix(f"{RULES}/")
        change = f"{path}: {edit.before} → {edit.after}" if short else path
        texts.append(wording.say("changes.rule", change=change))
    if rest := len(edits) - len(texts):
        texts[-1] += " " + wording.say("wording.more", count=rest)
    return [Cause("rule", text) for text in texts]

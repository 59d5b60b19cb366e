"""Which rules speak in which rows, and their words."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ..common.messages import Text
from ..inference.evaluation.columns import NOWHERE, Array, both, either, rows_of, shrink, without
from ..inference.evaluation.sheet import Sheet
from ..inference.evaluation.truth import TRUE
from ..inference.evaluation.verdicts import Outcome
from ..inference.explanation.wording import Wording
from ..inference.language.rulesets import Rule, Ruleset

Made = TypeVar("Made")


@dataclass(frozen=True)
class Said:
    """One rule's or warning's texts, at some places among the rows asked for."""

    code: str
    source: str
    detail: bool
    places: list[int]
    texts: list[str]


def by_row(saids: Iterable[Said], size: int, make: Callable[[Said, str], Made]) -> list[list[Made]]:
    """What each row is told. `make` is called once for each distinct text."""
    found: list[list[Made]] = [[] for _ in range(size)]
    for said in saids:
        made = {text: make(said, text) for text in set(said.texts)}
        for place, text in zip(said.places, said.texts, strict=True):
            found[place].append(made[text])
    return found


def places_of(mask: Array, rows: Array) -> Array:
    """Where among `rows` the mask holds."""
    if len(mask) == 1:
        return np.arange(len(rows) if mask[0] else 0)
    return np.flatnonzero(mask[rows])


@dataclass(frozen=True)
class Voice:
    """A rule with the rows where it advises. Several `texts` are the provisos of one sentence."""

    ruleset: Ruleset
    rule: Rule
    rows: Array
    texts: Sequence[Text]
    provisos: bool = False

    def said(self, sheet: Sheet, rows: Array, wording: Wording) -> Said:
        places = places_of(self.rows, rows)
        parts = [wording.texts(text, sheet, rows[places]) for text in self.texts]
        texts, rule = parts[0], self.rule
        if self.provisos:
            lists = list(zip(*parts, strict=True))
            whole = {k: wording.say("warnings.provided", provisos="; ".join(k)) for k in set(lists)}
            texts = [whole[each] for each in lists]
        elif not all(texts):
            places, texts = places[[bool(text) for text in texts]], list(filter(None, texts))
        detail = rule.detail and not self.provisos
        return Said(rule.id, rule.source, detail, places.tolist(), texts)


def voices(sheet: Sheet) -> list[Voice]:
    """In the order in which a result lists them."""
    rulesets = [
        ruleset
        for ruleset in sheet.model.rulesets
        if any(r.say or r.if_unknown or r.provided or r.supersedes for r in ruleset.rules)
    ]
    found = [voice for ruleset in rulesets for voice in _voices(sheet, ruleset)]
    silenced: dict[str, Array] = {}
    for ruleset in rulesets:
        for rule in (rule for rule in ruleset.rules if rule.supersedes):
            rows = _standing(sheet, ruleset, rule)
            for name in rule.supersedes:
                silenced[name] = either(silenced.get(name, NOWHERE), rows)
    found = [
        Voice(v.ruleset, v.rule, without(v.rows, silenced[v.rule.id]), v.texts, v.provisos)
        if v.rule.id in silenced
        else v
        for v in found
    ]
    return [voice for voice in found if voice.rows is not NOWHERE]


def _voices(sheet: Sheet, ruleset: Ruleset) -> Iterator[Voice]:
    outcome = sheet.outcome(ruleset)
    fired = {rule for verdict in outcome.verdicts for rule in verdict.fired}
    for rule in ruleset.rules:
        if rule in fired and rule.say:
            yield Voice(ruleset, rule, _standing(sheet, ruleset, rule), [rule.say])
    waiting = [
        v.open if v.applies == TRUE and (ruleset.policy == "collect" or not v.fired) else ()
        for v in outcome.verdicts
    ]
    for rule in ruleset.rules:
        if rule.if_unknown:
            rows = _rows(outcome, [rule in rules for rules in waiting])
            yield Voice(ruleset, rule, rows, [rule.if_unknown])
    provided = [tuple(rule for rule in rules if rule.provided) for rules in waiting]
    for rules in filter(None, dict.fromkeys(provided)):
        rows = _rows(outcome, [each == rules for each in provided])
        yield Voice(ruleset, rules[0], rows, [r.provided for r in rules if r.provided], True)


def _rows(outcome: Outcome, by_verdict: list[bool]) -> Array:
    return shrink(np.array(by_verdict).take(outcome.group))


def _standing(sheet: Sheet, ruleset: Ruleset, rule: Rule) -> Array:
    """Where the rule fires, unless what it concludes is given otherwise, or is in doubt."""
    rows = sheet.outcome(ruleset).fires(rule)
    for name, value in rule.then.items() if rows is not NOWHERE else ():
        given = sheet.given_column(name)
        if given.known is not NOWHERE:
            agrees = given.data == value if given.labels is None else given.holds(value)
            rows = without(rows, both(given.known, shrink(~agrees)))
        for doubted in sheet.working(name).doubts.values():
            rows = without(rows, without(doubted, given.known))
    return rows


def count(masks: Iterable[Array], rows: Array) -> int:
    """How many times the masks hold among these rows."""
    return sum(int(np.broadcast_to(rows_of(mask, rows), len(rows)).sum()) for mask in masks)

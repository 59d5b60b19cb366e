"""Which rules give advice in which rows, and the text of that advice."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from ..common.messages import Text
from ..inference.evaluation.citations import sources_of
from ..inference.evaluation.columns import NOWHERE, Array, both, either, rows_of, shrink, without
from ..inference.evaluation.sheet import Sheet
from ..inference.evaluation.truth import TRUE
from ..inference.evaluation.verdicts import Outcome
from ..inference.explanation.entries import entry_title
from ..inference.explanation.wording import Wording
from ..inference.language.rulesets import Rule, Ruleset

Made = TypeVar("Made")
_WORDED_ENTRIES = 3


@dataclass(frozen=True)
class RowTexts:
    """The texts of one rule or warning. `places` index the rows that were asked for."""

    code: str
    source: str
    detail: bool
    places: list[int]
    texts: list[str]


def by_row(
    all_texts: Iterable[RowTexts], size: int, make: Callable[[RowTexts, str], Made]
) -> list[list[Made]]:
    """What each row is told. `make` is called once for each distinct text."""
    found: list[list[Made]] = [[] for _ in range(size)]
    for said in all_texts:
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
class AdvisingRule:
    """A rule, and the rows in which it gives advice.

    With `provisos`, its `texts` are conditions still to be met, and are joined into one sentence.
    Where it is `outranked` by another rule, its advice is a detail.
    """

    ruleset: Ruleset
    rule: Rule
    rows: Array
    texts: Sequence[Text]
    provisos: bool = False
    outranked: bool = False
    source: str = ""  # in place of the rule's, where its text quotes a figure of the user's

    @property
    def detail(self) -> bool:
        return self.outranked or (self.rule.detail and not self.provisos)

    def texts_for(self, sheet: Sheet, rows: Array, wording: Wording) -> RowTexts:
        places = places_of(self.rows, rows)
        parts = [wording.texts(text, sheet, rows[places]) for text in self.texts]
        texts, rule = parts[0], self.rule
        if self.provisos:
            lists = list(zip(*parts, strict=True))
            whole = {k: wording.say("warnings.provided", provisos="; ".join(k)) for k in set(lists)}
            texts = [whole[each] for each in lists]
        elif not all(texts):
            places, texts = places[[bool(text) for text in texts]], list(filter(None, texts))
        return RowTexts(rule.id, self.source or rule.source, self.detail, places.tolist(), texts)


class EntryRule(AdvisingRule):
    """A rule for each entry. An item is told of the first few entries in which it fires."""

    def texts_for(self, sheet: Sheet, rows: Array, wording: Wording) -> RowTexts:
        entries, places = sheet.part(self.ruleset.entry.each), places_of(self.rows, rows)
        fired = np.flatnonzero(_firing(entries, self.ruleset, self.rule))
        owners, texts = entries.owner[fired], []
        starts, ends = (np.searchsorted(owners, rows[places], side) for side in ("left", "right"))
        for start, end in zip(starts.tolist(), ends.tolist(), strict=True):
            said = [
                f"{entry_title(entries, row, wording)}: {wording.text(self.texts[0], entries, row)}"
                for row in fired[start:end][:_WORDED_ENTRIES].tolist()
            ]
            if more := end - start - len(said):
                said.append(f"({wording.say('wording.more', count=more)})")
            texts.append(" ".join(said))
        return RowTexts(self.rule.id, self.rule.source, self.detail, places.tolist(), texts)


def _firing(entries: Sheet, ruleset: Ruleset, rule: Rule) -> Array:
    return np.broadcast_to(entries.outcome(ruleset).fires(rule), entries.size)


def rows_told(sheet: Sheet, ruleset: Ruleset, rule: Rule) -> Array:
    """The rows in which a rule stands; for a rule of entries, those where it fires on any."""
    if not ruleset.entry.each:
        return _standing(sheet, ruleset, rule)
    if not (entries := sheet.part(ruleset.entry.each)).size:
        return NOWHERE
    owners = entries.owner[_firing(entries, ruleset, rule)]
    return shrink(np.bincount(owners, minlength=sheet.size) > 0)


def advising_rules(sheet: Sheet) -> list[AdvisingRule]:
    """The rules that give advice in any row, in the order in which a result lists them."""
    rulesets = [ruleset for model in sheet.model.with_parts for ruleset in model.rulesets]
    rulesets.sort(key=lambda ruleset: ruleset.entry.order)
    silenced, outranked = (_named_in(sheet, rulesets, key) for key in ("supersedes", "outranks"))
    found = []
    for ruleset in rulesets:
        if not any(rule.say or rule.if_unknown or rule.provided for rule in ruleset.rules):
            continue
        for each in _advising_in(sheet, ruleset):
            rows = without(each.rows, silenced.get(each.rule.id, NOWHERE))
            waiting = outranked.get(each.rule.id, NOWHERE)
            found.append(replace(each, rows=without(rows, waiting)))
            found.append(replace(each, rows=both(rows, waiting), outranked=True))
    return [advising for advising in found if advising.rows is not NOWHERE]


def _named_in(sheet: Sheet, rulesets: Sequence[Ruleset], key: str) -> dict[str, Array]:
    """For each rule, the rows where another one stands that names it under `key`."""
    found: dict[str, Array] = {}
    for ruleset in rulesets:
        for rule in (rule for rule in ruleset.rules if getattr(rule, key)):
            rows = rows_told(sheet, ruleset, rule)
            for name in getattr(rule, key):
                found[name] = either(found.get(name, NOWHERE), rows)
    return found


def _advising_in(sheet: Sheet, ruleset: Ruleset) -> Iterator[AdvisingRule]:
    if ruleset.entry.each:
        for rule in ruleset.rules:
            if rule.say:
                yield EntryRule(ruleset, rule, rows_told(sheet, ruleset, rule), [rule.say])
        return
    outcome = sheet.outcome(ruleset)
    fired = {rule for verdict in outcome.verdicts for rule in verdict.fired}
    for rule in ruleset.rules:
        if rule in fired and rule.say:
            for source, rows in sources_of(sheet, rule, _standing(sheet, ruleset, rule)):
                yield AdvisingRule(ruleset, rule, rows, [rule.say], source=source)
    waiting = [
        v.open if v.applies == TRUE and (ruleset.policy == "collect" or not v.fired) else ()
        for v in outcome.verdicts
    ]
    for rule in ruleset.rules:
        if rule.if_unknown:
            rows = _rows(outcome, [rule in rules for rules in waiting])
            yield AdvisingRule(ruleset, rule, rows, [rule.if_unknown])
    provided = [tuple(rule for rule in rules if rule.provided) for rules in waiting]
    for rules in filter(None, dict.fromkeys(provided)):
        rows = _rows(outcome, [each == rules for each in provided])
        yield AdvisingRule(ruleset, rules[0], rows, [r.provided for r in rules if r.provided], True)


def _rows(outcome: Outcome, by_verdict: list[bool]) -> Array:
    return shrink(np.array(by_verdict).take(outcome.group))


def _standing(sheet: Sheet, ruleset: Ruleset, rule: Rule) -> Array:
    """The rows where the rule fires, unless the user gave another conclusion or it is in doubt."""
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

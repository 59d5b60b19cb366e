"""A field as a list: its items worst first, each in one row with its action, date and reason."""

import datetime
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ...inference.evaluation.columns import NOWHERE, Array, at
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...inference.language.model import Model
from ...inference.language.rulesets import Rule, Ruleset
from ...rulebook.work_order import advice_order_of, leads, matches
from ..assessment import Assessment, Item
from ..results import URGENCY
from ..summary import REPAIR, headline
from ..warnings.margins import borderline
from .order import AT_ONCE, MEASURE, UNDETERMINED, Order, deadline, order_of, size_and_length

_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-ZА-Я][a-zа-я ])")
_FULL_STOP = re.compile(r"(?<! г)(?<! мес)(?<! изб)\.$")  # not that of an abbreviation
_ASKED_INPUTS = 3
_SHORT_TITLES = {MEASURE: "rows.measure", REPAIR: "rows.repair"}


@dataclass(frozen=True)
class Row:
    """`title` is the action in a word. `due` is its day, if it has one, and `when` says that day.

    `reason` is the one ground of the action, with any step that cannot wait. `rules` are the ids
    of the texts that it stands for.
    """

    item: Item
    order: Order
    size: str
    length: str
    title: str
    due: datetime.date | None
    when: str
    reason: str
    rules: list[str]


def worst_items(
    assessment: Assessment, most: int | None = None, of_each_kind: bool = False
) -> list[Item]:
    """The items of all kinds, worst first, and kinds without an action last. Nothing is worded."""
    found = []
    for kind, group in assessment.groups.items():
        kept, positions = assessment.kept(kind), assessment.worst_first(kind)[:most]
        places = assessment.action_ranks(kind)[positions]
        for place, row in zip(places.tolist(), kept[positions].tolist(), strict=True):
            found.append((place, Item(kind, group.ids[row], row)))
    return [
        item
        for _, item in sorted(found, key=lambda pair: pair[0])[: None if of_each_kind else most]
    ]


def rows_for(
    assessment: Assessment, items: Sequence[Item], with_treatments: bool = False
) -> list[Row]:
    """The rows of these items, in the same order. Ask for many at once: each call has a cost."""
    found = {}
    for kind in dict.fromkeys(item.kind for item in items):
        own = [item for item in items if item.kind == kind]
        positions = np.searchsorted(assessment.kept(kind), [item.row for item in own])
        batch, index = assessment.batch_with(kind, positions)
        results = batch.results(index, assessment.wording, with_treatments)
        unsure = _unsure(batch.sheet)
        for item, row, result in zip(own, index.tolist(), results, strict=True):
            order = order_of(result, assessment.wording, assessment.as_of)
            order = replace(order, borderline=order.borderline and bool(at(unsure, row)))
            found[item] = _row(assessment, item, order, batch.sheet, row)
    return [found[item] for item in items]


def _unsure(sheet: Sheet) -> Array:
    """The rows whose action a measurement error could change. Only these are starred."""
    return borderline(sheet, [URGENCY]).rows if URGENCY in sheet.model.facts else NOWHERE


def _row(assessment: Assessment, item: Item, order: Order, sheet: Sheet, row: int) -> Row:
    wording, due = assessment.wording, deadline(order, assessment.as_of)
    when = wording.say("orders.now") if due == assessment.as_of else str(due or "")
    when = order.due if order.action in AT_ONCE else when
    title = wording.say(key) if (key := _SHORT_TITLES.get(order.action)) else order.title
    texts = {each.rule: each.text for each in order.advice}
    texts |= {each.code: each.text for each in order.warnings}
    ground = _ground(order, texts, wording)
    if not ground and order.further and order.action in ("sound", ""):
        ground = order.further[0].rule
        texts[ground] = order.further[0].text
    beside = advice_order_of(wording.book).beside
    rules = [ground] * bool(ground) + [c for c in texts if c != ground and matches(c, beside)]
    parts = [_brief(code, texts[code], sheet, row, wording) for code in rules]
    if source := _own_source(order, ground, sheet.model):
        parts[0] += f" ({wording.cite(source, short=True)})"
    if not ground:
        parts.insert(0, _without_ground(order, wording))
    elif (
        order.action == UNDETERMINED
        and order.unasked
        and not leads(wording.book, UNDETERMINED, ground)
    ):
        parts.append(wording.say("rows.unassessed", names=order.unasked[:1]).lower())
    reason = _capital("; ".join(parts))
    size, length = size_and_length(order.result, wording)
    return Row(item, order, size, length, title, due, when, reason, rules)


def _ground(order: Order, texts: Mapping[str, str], wording: Wording) -> str:
    """The rule that the action rests on: the first that is listed for it, or the first advice."""
    listed = (code for code in texts if leads(wording.book, order.action, code))
    asks = order.action == UNDETERMINED and order.questions and order.result.missing
    advice = [] if asks else order.advice
    return next(listed, advice[0].rule if advice else "")


def _own_source(order: Order, code: str, model: Model) -> str:
    """The source of a text that rests on the user's tightening; otherwise empty."""
    _, rule = _rules_by_id(model).get(code, (None, None))
    source = next((each.source for each in order.advice if each.rule == code), "")
    return source if rule and (rule.bounds or source != rule.source) else ""


def _without_ground(order: Order, wording: Wording) -> str:
    """What the item lacks, or else its main facts."""
    result = order.result
    if result.missing and (order.questions or order.action == UNDETERMINED):
        labels = [wording.label(name) for name in result.missing[:_ASKED_INPUTS]]
        more = len(result.missing) - len(labels)
        rest = " " + wording.say("wording.more", count=more) if more else ""
        return wording.say("rows.give", inputs="; ".join(labels) + rest)
    main = "" if order.action == "sound" else "; ".join(headline(result, wording))
    return main or wording.say("rows.no_reason")


def _brief(code: str, text: str, sheet: Sheet, row: int, wording: Wording) -> str:
    """The rule's own `brief`, or else the first sentence of its text."""
    ruleset, rule = _rules_by_id(sheet.model).get(code, (None, None))
    if ruleset and rule and rule.brief and at(sheet.outcome(ruleset).fires(rule), row):
        return wording.text(rule.brief, sheet, row)
    return _first_sentence(text)


def _first_sentence(text: str) -> str:
    return _FULL_STOP.sub("", _SENTENCE_END.split(text, maxsplit=1)[0])


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]


@cache
def _rules_by_id(model: Model) -> dict[str, tuple[Ruleset, Rule]]:
    return {rule.id: (ruleset, rule) for ruleset in model.rulesets for rule in ruleset.rules}

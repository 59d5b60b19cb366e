"""The short answer to "why": the action, the few facts that decided it, and where each stands."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..assessment.assessment import Assessment, Item
from ..assessment.orders.order import Order
from ..assessment.orders.rows import Row, rows_for
from ..common.messages import LANGUAGES, Message, pick
from ..inference.evaluation.sheet import PartSheet, Sheet
from ..inference.explanation.entries import entry_title
from ..inference.explanation.origins import Origins, compared, origins_of
from ..inference.language.rulesets import Rule, Ruleset
from ..inference.language.templates import names_in
from ..rulebook.work_order import leads

_MOST_FACTS = 5
_LISTED_ENTRIES = 5
_SENTENCE_END = re.compile(r"\.(?:\]\]|\[\[)* ")


@dataclass(frozen=True)
class Record:
    """What stands at one `place`, which is a file and a row where the input has them."""

    place: str
    text: str


@dataclass(frozen=True)
class Ground:
    """A deciding fact: `title` is its label and value, and `source` the clause of its formula."""

    name: str
    title: str
    source: str
    records: list[Record]


@dataclass(frozen=True)
class Answer:
    """`reason` is that of the item's row in a list."""

    order: Order
    reason: str
    grounds: list[Ground]


def answer(assessment: Assessment, item: Item) -> Answer:
    (row,) = rows_for(assessment, [item], with_treatments=True)
    return Answer(row.order, row.reason, grounds_of(assessment, row, assessment.sheet(item), 0))


def grounds_of(assessment: Assessment, row: Row, sheet: Sheet, index: int) -> list[Ground]:
    """The facts that the reason and the leading verdicts open with; the item is `index` there."""
    order = row.order
    rules = {
        rule.id: (ruleset, rule)
        for model in sheet.model.with_parts
        for ruleset in model.rulesets
        for rule in ruleset.rules
    }
    facts: dict[str, tuple[Sheet, int]] = {}
    # An engineer's decision gives its own reason, so the grounds are those of the overruled order.
    action = sheet.value("advised_action", index) if order.result.override else order.action
    leading = [r.rule for r in order.advice if leads(assessment.book, action, r.rule)]
    reasons = leading[1:2] if order.result.override else row.rules
    deciding = [code for code in leading if code in rules and rules[code][1].then]
    for code in (code for code in [*reasons, *deciding] if code in rules):
        for holder, place, name in _quoted(sheet, index, *rules[code], is_reason=not facts):
            facts.setdefault(name, (holder, place))
    for name in () if facts else sheet.model.entry.headline:
        if sheet.value(name, index) is not None:
            facts[name] = sheet, index
    citer = Citer(assessment, row.item, sheet, index)
    return [citer.ground(name, *at) for name, at in list(facts.items())[:_MOST_FACTS]]


def _quoted(
    sheet: Sheet, row: int, ruleset: Ruleset, rule: Rule, is_reason: bool
) -> Iterator[tuple[Sheet, int, str]]:
    """The figures in a rule's brief and first sentence; for a reason with none, its conditions."""
    if ruleset.entry.each:
        sheet = entries = sheet.part(ruleset.entry.each)
        row = int(np.argmax(entries.outcome(ruleset).fires(rule) & (entries.owner == row)))
    texts = (pick(text, LANGUAGES[0]) for text in (rule.brief, rule.say or rule.warn) if text)
    facts = sheet.model.scope.facts
    names = [n for text in texts for n in names_in(_SENTENCE_END.split(text)[0]) if n in facts]
    # A distance is left out, as the entry that is cited names it.
    names = [name for name in names if facts[name].numeric and facts[name].type != "date"]
    names = [name for name in names if facts[name].unit != "m"]
    names = [name for name in names if sheet.value(name, row) is not None]
    if is_reason and not names:
        tested = [name for name in compared(rule.when) if name in facts]
        names = [name for name in tested if sheet.value(name, row) not in (None, False)]
    return ((sheet, row, name) for name in names)


class Citer:
    """Words the records under each fact. A given value is spelt out only the first time."""

    def __init__(self, assessment: Assessment, item: Item, sheet: Sheet, row: int) -> None:
        self.wording, self.sheet, self.row = assessment.wording, sheet, row
        self.said = {sheet.model.entry.today}
        case = assessment.case
        self.file = Path(case.name).name
        self.own_place = self.file
        if item.kind in case.items and item.id in (items := case.items[item.kind]).ids:
            where = items.where(items.ids.index(item.id))
            self.own_place = self._in_file(self.wording.render(where))

    def ground(self, name: str, sheet: Sheet, row: int) -> Ground:
        wording, found = self.wording, origins_of(sheet, name, row)
        title = f"{wording.label(name)}: {wording.fact(sheet, name, row)}"
        source = wording.cite(found.source, short=True) if found.source else ""
        self.said.add(name)
        return Ground(name, title, source, [*self._entries(found), *self._values(found)])

    def _entries(self, found: Origins) -> Iterator[Record]:
        wording, more = self.wording, len(found.entries[:-_LISTED_ENTRIES]) + found.more
        for entries, row in reversed(found.entries[-_LISTED_ENTRIES:]):
            yield Record(self._entry_place(entries, row), entry_title(entries, row, wording))
        if more:
            yield Record("", wording.say("wording.more", count=more))

    def _entry_place(self, entries: PartSheet, row: int) -> str:
        return self._place(entries.rows.where(row) if entries.rows.where else "")

    def _values(self, found: Origins) -> Iterator[Record]:
        wording, sheet = self.wording, self.sheet
        typical = [name for name in found.assumed if sheet.model.facts[name].spread]
        by_place: dict[str, list[str]] = {}
        for name in [*found.given, *(name for name in typical if name not in self.said)]:
            if name != sheet.model.entry.today:
                place = wording.say("answer.assumed") if name in typical else self.given_at(name)
                values = by_place.setdefault(place, [])
                if name not in self.said:
                    values.append(f"{wording.label(name)} {wording.fact(sheet, name, self.row)}")
                    self.said.add(name)
        return (Record(place, "; ".join(values)) for place, values in by_place.items())

    def given_at(self, name: str) -> str:
        origin = self.sheet.origin(name, self.row)
        if origin and origin.source:
            return self.wording.say("answer.derived")
        return self._place(next(iter(origin.describe(self.row)), "") if origin else "")

    def _place(self, where: object) -> str:
        if isinstance(where, Message) and where.key == "explain.from_defaults":
            return self.wording.say("answer.defaults", file=self.file)
        if isinstance(where, Message) and where.key == "joins.from":
            return self._in_file(self.wording.render(where.fields["place"]))
        return self._in_file(self.wording.render(where)) if where else self.own_place

    def _in_file(self, place: str) -> str:
        """A place in a case of one file does not name the file."""
        return place if re.search(r"\.\w{2,4}\b", place) else f"{self.file}, {place}"

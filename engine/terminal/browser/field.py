"""An assessed field as the browser lists it. Only the items near the cursor are put into words."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...assessment.assessment import Assessment, Item
from ...assessment.line_history import Event, histories
from ...assessment.orders.notes import case_notes
from ...assessment.orders.overruled import overruled
from ...assessment.orders.rows import Row, rows_for, worst_items
from ...assessment.results import ACTION, values_of
from ...assessment.summary import urgency_counts
from ...common.folding import fold
from ...inference.language.rulebook import Rulebook
from ...rulebook.work_order import advice_order_of

WORST, NAME = "worst", "name"
_SEARCHED = ("from", "to", "inventory_number")
_KEPT_CARDS = 2_000


@dataclass(frozen=True)
class Card:
    """What is shown of an item without asking the engine again."""

    row: Row
    events: list[Event]


class Field:
    """`items` stand worst first, and the other lists follow them. Make it at the desk.

    `groups` are what the list can show, each with its title and count: the lines (""), those with
    one action, or a kind that has no action, such as the directions.
    """

    def __init__(self, assessment: Assessment) -> None:
        self.assessment = assessment
        self.items = worst_items(assessment)
        counts = {action: count for action, _, count in urgency_counts(assessment)}
        self.alerts, self.notes = case_notes(assessment)
        self.decisions = overruled(assessment)
        self.cards: dict[Item, Card] = {}
        self._keys = {kind: assessment.key_facts(kind) for kind in assessment.groups}
        self.actions = self._values(ACTION)
        firsts = {action: self.items[self.actions.index(action)] for action in counts}
        self.word(list(firsts.values()))
        self.titles = {action: self.cards[item].row.title for action, item in firsts.items()}
        self.groups = self._groups(counts)
        self._worse = _worse_ends(assessment.book)
        figures = {name: self._values(name) for name in self._worse}
        self.figures = {n: each for n, each in figures.items() if set(each) - {None}}
        names = zip((item.id for item in self.items), *map(self._values, _SEARCHED), strict=True)
        self._texts = [" ".join(fold(str(name)) for name in own if name) for own in names]

    def _groups(self, counts: Mapping[str, int]) -> dict[str, tuple[str, int]]:
        wording, models = self.assessment.wording, self.assessment.book.models
        kinds = Counter(item.kind for item in self.items if ACTION not in self._keys[item.kind])
        others = {k: (wording.render(models[k].entry.plural).lower(), n) for k, n in kinds.items()}
        if not (counts and others):
            whole, others = (wording.say("browse.all"), len(self.items)), {}
        else:
            whole = wording.say("browse.lines").lower(), len(self.items) - kinds.total()
        return {"": whole, **{a: (self.titles[a], n) for a, n in counts.items()}, **others}

    def label(self, kind: str) -> str:
        return self.assessment.wording.render(self.assessment.book.models[kind].entry.label)

    def _values(self, name: str) -> list[str | float | None]:
        """A fact of every item, where it is at hand: a key figure, or a given value."""
        by_row = {}
        for kind, group in self.assessment.groups.items():
            kept = self.assessment.kept(kind)
            if name in self._keys[kind]:
                values = values_of(self._keys[kind][name], np.arange(len(kept)))
            elif name in _SEARCHED and name in group.givens.columns:
                values = values_of(group.givens.columns[name], kept)
            else:
                continue
            by_row[kind] = dict(zip(kept.tolist(), values, strict=True))
        return [by_row.get(item.kind, {}).get(item.row) for item in self.items]

    def listed(self, search: str = "", group: str = "", sort: str = WORST) -> list[int]:
        """The places in `items` of a group's. A search among the lines finds other kinds too."""
        kinds = [item.kind for item in self.items]
        if group:
            found = [p for p, kind in enumerate(kinds) if group in (kind, self.actions[p])]
        else:
            found = [p for p, kind in enumerate(kinds) if search or kind not in self.groups]
        for word in map(fold, search.split()):
            found = [place for place in found if word in self._texts[place]]
        if sort == NAME:
            found.sort(key=lambda place: _natural(self.items[place].id))
        elif sort in self.figures:
            sign = 1 if self._worse[sort] == "least" else -1
            figures = sign * np.array(self.figures[sort], float)[found]
            found = [found[index] for index in np.argsort(figures, kind="stable")]
        if whole := fold(search):  # a name typed in full comes before those that contain it
            found.sort(key=lambda place: self._texts[place].partition(" ")[0] != whole)
        return found

    def word(self, items: Sequence[Item]) -> None:
        """At the desk, make the cards that these items lack. Many cost little more than one."""
        if len(self.cards) > _KEPT_CARDS:
            self.cards = {item: self.cards[item] for item in items if item in self.cards}
        items = [item for item in items if item not in self.cards]
        rows = dict(zip(items, rows_for(self.assessment, items), strict=True))
        for kind in {item.kind for item in items}:
            own = [item for item in items if item.kind == kind]
            sheet = self.assessment.batch(kind, [item.row for item in own]).sheet
            for item, events in zip(own, histories(sheet, range(len(own))), strict=True):
                self.cards[item] = Card(rows[item], events)


def _worse_ends(book: Rulebook) -> dict[str, str]:
    """The list can be sorted by each figure that `work_order.yaml` orders any action by."""
    orders = map(advice_order_of(book).under, book.facts[ACTION].choices)
    ends = {name: end for order in orders for name, end in order.worst_first.items()}
    return {
        name: end for name, end in ends.items() if name in book.facts and book.facts[name].numeric
    }


def _natural(name: str) -> str:
    """A key that puts L9 before L10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name.casefold())

"""The choices that open a consultation: which question, and about which item of the file."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from ...assessment.assessment import Assessment, Item
from ...assessment.orders.rows import rows_for
from ...common.errors import AdvisorError, fault
from ...consultation.speech.values import has
from ...inputs.notation.spelling import fold
from ...rulebook.topics import topics_of
from ..views.field import draft_rows
from .requests import parse_request
from .talk import Quit, Talk

_LISTED_ITEMS = 8
_COMPLETED_ITEMS = 5_000


def _read(talk: Talk, words: Sequence[str]) -> str:
    line = talk.read(words)
    request = parse_request(line)
    if request and request.name == "quit":
        raise Quit
    return line


def choose_topic(talk: Talk) -> tuple[str, str]:
    """The topic, and the line that chose it: its number, its name, or words that only it has."""
    wording, topics = talk.wording, topics_of(talk.wording.book)
    # A company's own topics keep the numbers that they had before topics with steps were shipped.
    names = sorted(topics, key=lambda name: bool(topics[name].steps))
    talk.screen.heading(wording.say("dialogue.what_question"))
    for number, name in enumerate(names, 1):
        talk.screen.line(wording.render(topics[name].question), f"{number}.", 2)
    while True:
        line = _read(talk, names)
        key = fold(line)
        exact = [name for number, name in enumerate(names, 1) if key in (str(number), fold(name))]
        near = [n for n in names if any(key in fold(q) for q in topics[n].question.values())]
        spoken = [name for name in names if has(topics[name].words, line)]
        for found in (exact, near if len(key) > 2 else [], spoken):
            if len(found) == 1:
                return found[0], line
        talk.tell("pick_number", count=len(names))


class ItemList:
    """The items of the file, worst first. Later answers do not change their order."""

    def __init__(self, talk: Talk, start: Assessment) -> None:
        self.talk, self.start = talk, start.in_units(talk.wording.units)
        self.ranked = cache(self._ranked)

    def _ranked(self, kind: str) -> list[int]:
        return list(self.start.kept(kind)[self.start.worst_first(kind)].tolist())

    def _item(self, kind: str, row: int) -> Item:
        return Item(kind, self.start.groups[kind].ids[row], row)

    def count(self, kind: str) -> int:
        return len(self.start.kept(kind)) if kind in self.start.groups else 0

    def after(self, item: Item) -> Item:
        """The next worst; for an item that is not of the file, the worst."""
        ranked, ids = self.ranked(item.kind), self.start.groups[item.kind].ids
        place = ranked.index(ids.index(item.id)) + 1 if item.id in ids else 0
        if place == len(ranked):
            raise fault("dialogue.no_next")
        return self._item(item.kind, ranked[place])

    def find(self, kind: str, name: str, by_number: bool = False) -> Item:
        """The item with this id, or else `by_number` the one at that place of the list."""
        own = kind in self.start.groups and name in self.start.groups[kind].ids
        if by_number and not own and name.isdecimal() and 0 < int(name[:9]) <= self.count(kind):
            return self._item(kind, self.ranked(kind)[int(name) - 1])
        item = self.start.find(f"{kind}:{name}" if own else name)
        if item.kind != kind:
            label = self.start.book.models[kind].entry.label
            raise fault("dialogue.other_kind", id=item.id, kind=label)
        return item

    def choose(self, kind: str) -> Item:
        rows = self.start.kept(kind).tolist()
        if len(rows) == 1:
            return self._item(kind, rows[0])
        # In a lone table, Enter takes the first row, as scripts of answers expect.
        usual = self._item(kind, self.ranked(kind)[0] if self.start.case.from_records else rows[0])
        ids = [self._item(kind, row).id for row in rows[:_COMPLETED_ITEMS]]
        self.talk.screen.heading(self.talk.wording.say("dialogue.which_item"))
        shown = self._show(kind, 0, usual)
        while True:
            line = _read(self.talk, ids)
            request = parse_request(line)
            try:
                if request and not request.argument and line not in ids:
                    onward = request.name in ("more", "next") and shown < len(rows)
                    shown = self._show(kind, shown if onward else 0, usual)
                elif not line or (self.talk.is_yes(line) and line not in ids):
                    return usual
                else:
                    return self.find(kind, line, by_number=True)
            except AdvisorError as error:
                self.talk.report(error, line)

    def _show(self, kind: str, first: int, usual: Item) -> int:
        """A page of the list; returns where it ends. A number that is also an id is not shown."""
        screen, ids = self.talk.screen, self.start.groups[kind].ids
        items = [self._item(kind, row) for row in self.ranked(kind)[first : first + _LISTED_ITEMS]]
        rows = [
            row if str(n) in ids else replace(row, item=replace(row.item, id=f"{n}. {row.item.id}"))
            for n, row in enumerate(rows_for(self.start, items), first + 1)
        ]
        screen.put(*draft_rows(screen, rows, self.start.wording))
        rest = self.count(kind) - first - len(items)
        hints = [self.talk.wording.say("dialogue.pick_item", id=usual.id)]
        hints += [self.talk.wording.say("dialogue.more_items", count=rest)] * bool(rest)
        screen.line(" ".join(hints), style="dim")
        return first + len(items)

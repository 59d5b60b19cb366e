"""What a bad row costs: its item is refused, or, in a long log, only cast in doubt."""

from collections.abc import Mapping, Sequence

from ...common.messages import Message
from ...inference.evaluation.columns import Column
from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from ..case import Case, Refusal
from ..values.typed_table import UNREAD_SAFETY
from .entries import Entries
from .matching.roster import Roster, repeated
from .merging import Disagreement
from .records import Record
from .report import examples


class Faults:
    def __init__(self, case: Case, book: Rulebook, rosters: Mapping[str, Roster]) -> None:
        self.case, self.book, self.rosters = case, book, rosters
        self._refusals: list[tuple[int, int, Refusal]] = []
        self._doubts: dict[str, dict[int, dict[str, None]]] = {}

    def refuse(self, kind: str, item: int, where: object, title: str, cause: Message) -> None:
        items = self.case.items[kind]
        items.refused[item] = True
        refusal = Refusal(kind, items.ids[item], _cell(where, title), cause)
        self._refusals.append((list(self.rosters).index(kind), item, refusal))

    def doubt(self, kind: str, item: int, text: str) -> None:
        """Something that bears on the item's safety was not read, so it cannot be called sound."""
        self._doubts.setdefault(kind, {}).setdefault(item, {})[text] = None

    def take_doubts(self, kind: str, entries: Entries) -> None:
        """Those of every table count, so they are not merged as other facts are."""
        record = entries.record
        if column := record.columns.pop(UNREAD_SAFETY, None):
            for row, item in zip(entries.rows.tolist(), entries.owners.tolist(), strict=True):
                if text := column.value(row):
                    self.doubt(kind, item, text)

    def check_ids(self, kind: str) -> None:
        """Which of two rows is right cannot be known, so neither gets a verdict."""
        items = self.case.items[kind]
        ids = self.rosters[kind].id_series()
        for item in (ids == "").arg_true():
            self.refuse(kind, item, items.where(item), "id", Message("inputs.no_id"))
        for first, *others in repeated(ids):
            name = items.ids[first]
            for item in others:
                cause = Message("inputs.duplicate_id", id=name, first=items.where(first))
                self.refuse(kind, item, items.where(item), "id", cause)
            cause = Message("joins.twin", id=name, second=items.where(others[0]))
            self.refuse(kind, first, items.where(first), "id", cause)
            self._refusals[-1] = (self._refusals[-1][0], others[-1], self._refusals[-1][2])

    def refuse_namesakes(
        self, kind: str, found: list[Disagreement], records: Sequence[Record]
    ) -> list[Disagreement]:
        """Two lists of one layout may each number their own pipes. Returns what else differs."""
        identity, places = records_of(self.book).identity, self.case.places
        apart: dict[tuple[int, int, int], int] = {}
        for each in (each for each in found if each.fact in identity):
            first, second = (
                records[places.locate(p)[0]] for p in (each.kept_place, each.other_place)
            )
            if first.columns.keys() == second.columns.keys() and not first.role.series:
                key = each.item, each.kept_place, each.other_place
                apart[key] = apart.get(key, 0) + 1
        refused = set()
        for (item, kept, other), count in apart.items():
            if count > 1:
                name = self.case.items[kind].ids[item]
                cause = Message("inputs.duplicate_id", id=name, first=places.say(kept))
                self.refuse(kind, item, places.say(other), "id", cause)
                refused.add(item)
        return [each for each in found if each.item not in refused]

    def of_rows(self, kind: str, entries: Entries) -> None:
        """Refusing a line for one bad cell of a log would hide what its other entries show."""
        record = entries.record
        if not record.faults:
            return
        owners: dict[int, list[int]] = {}
        for row, item in zip(entries.rows.tolist(), entries.owners.tolist(), strict=True):
            owners.setdefault(row, []).append(item)
        shown = []
        for row, title, cause in sorted(record.faults, key=lambda fault: fault[0]):
            for item in owners.get(row, ()):
                if record.strict or not record.role.series:
                    self.refuse(kind, item, record.where(row), title, cause)
                    continue
                name, place = self.case.items[kind].ids[item], _cell(record.table.where(row), title)
                shown.append(Message("joins.bad_entry", id=name, place=place, cause=cause))
                record.join.unreadable.append(
                    {"id": name, "row": int(record.numbers[row]), "column": title}
                )
                if self._bears_on_safety(record, title):
                    self.doubt(kind, item, f"{record.label}: {title or record.numbers[row]}")
        if shown:
            cases = examples(shown)
            self.case.note("skipped-value", "joins.bad_entries", table=record.label, cases=cases)

    def _bears_on_safety(self, record: Record, title: str) -> bool:
        rules = records_of(self.book)
        header = next((c.header for c in record.table.columns if c.title == title), None)
        pressures = [] if record.rules.past else rules.pressures
        vital = {*record.rules.entries, *rules.least, *rules.greatest, *pressures}
        return header is None or header.fact in vital - set(record.rules.ignores)

    def close(self) -> None:
        """Hand the refusals over in the order of their items, and the doubts as a fact."""
        self.case.refusals += [each[2] for each in sorted(self._refusals, key=lambda r: r[:2])]
        for kind, doubts in self._doubts.items():
            if UNREAD_SAFETY in self.book.models[kind].facts:
                items = self.case.items[kind]
                texts = (", ".join(doubts.get(item, ())) or None for item in range(len(items.ids)))
                column, own = Column.of(texts, ()), items.columns.get(UNREAD_SAFETY)
                items.columns[UNREAD_SAFETY] = column.over(own) if own else column


def _cell(where: object, title: str) -> Message:
    if title:
        return Message("inputs.cell", row=where, title=title)
    return Message("inputs.whole", row=where)

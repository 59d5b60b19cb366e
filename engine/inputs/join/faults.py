"""What a bad row costs: its item is refused, or, in an operator's records, only cast in doubt."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...common.messages import Message
from ...inference.evaluation.columns import Column
from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from ..case import Case, Refusal
from ..values.typed_table import GUESSED, UNREAD_SAFETY
from .entries import Entries
from .matching.roster import Roster, repeated
from .merging import Disagreement
from .report import examples
from .source_table import SourceTable

# Texts that name, for each line, the columns of all its tables that were not read or were guessed.
_CAVEATS = (UNREAD_SAFETY, GUESSED)


class Faults:
    def __init__(self, case: Case, book: Rulebook, rosters: Mapping[str, Roster]) -> None:
        self.case, self.book, self.rosters = case, book, rosters
        self._refusals: list[tuple[int, int, Refusal]] = []
        self._caveats: dict[tuple[str, str], dict[int, dict[str, None]]] = {}  # by kind and fact

    def refuse(self, kind: str, item: int, where: object, title: str, cause: Message) -> None:
        items = self.case.items[kind]
        items.refused[item] = True
        refusal = Refusal(kind, items.ids[item], _cell(where, title), cause)
        self._refusals.append((list(self.rosters).index(kind), item, refusal))

    def doubt(self, kind: str, item: int, text: str, fact: str = UNREAD_SAFETY) -> None:
        """Something that bears on the item's safety was not read, so it cannot be called sound."""
        self._caveats.setdefault((kind, fact), {}).setdefault(item, {})[text] = None

    def take_doubts(self, kind: str, entries: Entries) -> None:
        """Move a table's unread and guessed columns to its items, beside those of other tables."""
        for fact in _CAVEATS:
            if column := entries.source.columns.pop(fact, None):
                codes = np.broadcast_to(column.data, entries.source.size)[entries.rows]
                for code, text in enumerate(column.labels or ()):
                    for item in np.unique(entries.owners[codes == code]).tolist():
                        self.doubt(kind, item, text, fact)

    def check_ids(self, kind: str) -> None:
        """Refuse items with no id, and all the rows of a repeated id."""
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
        self, kind: str, found: list[Disagreement], sources: Sequence[SourceTable]
    ) -> list[Disagreement]:
        """Refuse an id that two lists of one layout use for different pipes.

        Returns the disagreements of the other items.
        """
        identity, places = records_of(self.book).identity, self.case.places
        apart: dict[tuple[int, int, int], int] = {}
        for each in (each for each in found if each.fact in identity):
            first, second = (
                sources[places.locate(p)[0]] for p in (each.kept_place, each.other_place)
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
        """Deal with a table's bad cells: refuse the item, or lose the value and say so."""
        source = entries.source
        if not source.faults:
            return
        owners: dict[int, list[int]] = {}
        bad = np.isin(entries.rows, [row for row, _, _ in source.faults])
        for row, item in zip(entries.rows[bad].tolist(), entries.owners[bad].tolist(), strict=True):
            owners.setdefault(row, []).append(item)
        shown = []
        for row, title, cause in sorted(source.faults, key=lambda fault: fault[0]):
            for item in owners.get(row, ()):
                if _refuses(source, title):
                    self.refuse(kind, item, source.where(row), title, cause)
                    continue
                name, place = self.case.items[kind].ids[item], _cell(source.table.where(row), title)
                shown.append(Message("joins.bad_entry", id=name, place=place, cause=cause))
                source.join.unreadable.append(
                    {"id": name, "row": int(source.numbers[row]), "column": title}
                )
                if self._bears_on_safety(source, title):
                    self.doubt(kind, item, f"{source.label}: {title or source.numbers[row]}")
        if shown:
            cases = examples(shown)
            self.case.note("skipped-value", "joins.bad_entries", table=source.label, cases=cases)

    def _bears_on_safety(self, source: SourceTable, title: str) -> bool:
        rules = records_of(self.book)
        header = next((c.header for c in source.table.columns if c.title == title), None)
        pressures = [] if source.rules.past else rules.pressures
        vital = {*source.rules.entries, *rules.least, *rules.greatest, *pressures}
        if not source.role.series:
            vital |= {*rules.nominal_beside, *rules.follow}
        return header is None or header.fact in vital - set(source.rules.ignores)

    def close(self) -> None:
        """Hand the refusals over in the order of their items, and the doubts as a fact."""
        self.case.refusals += [each[2] for each in sorted(self._refusals, key=lambda r: r[:2])]
        for (kind, fact), caveats in self._caveats.items():
            if fact in self.book.models[kind].facts:
                items = self.case.items[kind]
                texts = (", ".join(caveats.get(item, ())) or None for item in range(len(items.ids)))
                column, own = Column.of(texts, ()), items.columns.get(fact)
                items.columns[fact] = _joined(own, column) if own else column


def _joined(first: Column, second: Column) -> Column:
    both = zip(*(map(c.value, range(len(second.data))) for c in (first, second)), strict=True)
    return Column.of((", ".join(filter(None, texts)) or None for texts in both), ())


def _refuses(source: SourceTable, title: str) -> bool:
    """Whether a fault costs the item, and not only the value.

    It does in what was written for this program, and where a list's whole row is in doubt.
    """
    if source.role.series:
        return source.strict
    return not source.role.told or source.table.keyed or title in ("", "id")


def _cell(where: object, title: str) -> Message:
    if title:
        return Message("inputs.cell", row=where, title=title)
    return Message("inputs.whole", row=where)

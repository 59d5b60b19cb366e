"""Each row of a table is given its item: one that is there already, or a new one."""

from collections import Counter

import numpy as np

from ....common.messages import Message
from ....inference.evaluation.columns import Array
from ....rulebook.records import records_of
from ...case import Case
from ..records import Record
from ..report import Report
from .roster import Matches, Roster
from .second_keys import adopt_unread_key

_DIAMETER = "outer_diameter_mm"


class Assigner:
    """`doubted` are items that a reading or a failure may belong to, with its place."""

    def __init__(self, case: Case, roster: Roster, report: Report) -> None:
        self.case, self.roster, self.report = case, roster, report
        self.doubted: list[tuple[int, str]] = []

    def list_items(self, record: Record, joining: bool) -> None:
        """Unless `joining`, every row is a new item."""
        roster = self.roster
        if not (joining and roster.ids):
            rows = np.arange(record.size)
            record.rows = roster.add(record, rows, self._new_ids(record, rows))
        else:
            found = self._match(record)
            self._tell(record, found)
            new = np.array(_missed(found), np.int64)
            ids = self._new_ids(record, new)
            found.rows[new] = roster.add(record, new, ids)
            record.rows = found.rows
            # Tables that share no item are parts of one list, and no row of theirs is a stray.
            if record.join.matched or record.role != roster.records[0].role:
                for row, name in zip(new.tolist(), ids, strict=True):
                    self.report.unmatched(record, row, name, "added")
            self._refuse_repeats(record)
        roster.records.append(record)

    def _new_ids(self, record: Record, rows: Array) -> list[str]:
        if record.ids is not None and not (self.case.from_records and (record.ids == "").any()):
            return (record.ids if len(rows) == record.size else record.ids.gather(rows)).to_list()
        if record.ids is not None:
            names = self.roster.row_names(record)
            return [names[row] for row in rows.tolist()]
        by_ends = self.roster.row_names(record) if record.shown_in else [""] * record.size
        times, numbers, ids = Counter(by_ends), record.numbers.tolist(), list[str]()
        for row in rows.tolist():
            # A bare number would pass for that of a real well or line.
            place = str(row + 1) if record.table.numbers is None else f"row-{numbers[row]}"
            if not by_ends[row]:
                self._note_no_id(record, first=not ids)
                ids.append(f"{record.label}:{place}" if self.roster.ids else place)
            else:
                ids.append(
                    by_ends[row] if times[by_ends[row]] == 1 else f"{by_ends[row]} ({place})"
                )
        return ids

    def _note_no_id(self, record: Record, first: bool) -> None:
        if first:
            self.case.note("no-id", "inputs.no_id_column", name=record.table.name)

    def _refuse_repeats(self, record: Record) -> None:
        first: dict[int, int] = {}
        for row, item in enumerate(record.rows.tolist()):
            if item >= 0 and (earlier := first.setdefault(item, row)) != row:
                name, place = self.roster.ids[item], record.where(earlier)
                cause = Message("inputs.duplicate_id", id=name, first=place)
                record.faults.append((row, "id", cause))

    def attach_entries(self, record: Record, may_add: bool) -> None:
        """With `may_add`, a name that matches nothing becomes an item; else it is reported."""
        roster, had_items = self.roster, bool(self.roster.ids)
        found = self._match(record)
        nameless = not any(found.names)
        if nameless:
            self._by_title(record, found)
        self._tell(record, found)
        astray = not (record.join.matched or found.rivals)
        if had_items and astray and (nameless or not roster.is_keyed_like(record)):
            self._warn_keyless(record)
            may_add &= record.role.series == "surveys"  # a thin wall is judged all the same
        if may_add:
            self._part_pipes(record, found, nameless)
        missed: dict[str, list[int]] = {}
        for row in _missed(found):
            name = found.names[row] = found.names[row] or self._unnamed(record, row, may_add)
            missed.setdefault(roster.names.key(name), []).append(row)
            if had_items or not may_add:
                self.report.unmatched(record, row, name, "added" if may_add else "unused")
        if may_add:
            firsts = [rows[0] for rows in missed.values()]
            items = roster.add(record, np.array(firsts), [found.names[row] for row in firsts])
            for item, rows in zip(items, missed.values(), strict=True):
                found.rows[rows] = item
        record.rows = found.rows
        if record.join.added:
            roster.records.append(record)

    def _match(self, record: Record) -> Matches:
        nameless = record.ids is None and not any(self.roster.row_names(record))
        if nameless and (title := adopt_unread_key(record, self.roster.records)):
            self.case.note("joined", "joins.by_column", table=record.label, title=title)
        return self.roster.match(record)

    def _warn_keyless(self, record: Record) -> None:
        """Its rows may be about any of the lines."""
        vital = any(self._condemning(record))
        more = Message("joins.none_sound") if vital else ""
        self.case.note("unknown-safety-column", "joins.no_key", table=record.label, more=more)
        if vital:
            self.doubted += [(item, record.label) for item in range(len(self.roster.ids))]

    def _condemning(self, record: Record) -> Array:
        """The rows that hold a failure, a measured wall or a defect."""
        rows = np.full(record.size, bool(record.rules.count))
        depths = records_of(self.report.book).depths
        for name in record.columns.keys() & {"measured_wall_mm", *depths}:
            rows |= record.columns[name].known
        return rows

    def _part_pipes(self, record: Record, found: Matches, nameless: bool) -> None:
        """Rows of one name are several pipes if their second keys differ, or else their sizes."""
        marks = [record.keys[key].to_list() for key in record.second_keys if key in record.keys]
        if nameless and (sizes := record.columns.get(_DIAMETER)):
            values = map(sizes.value, range(record.size))
            marks.append([f"Ø{size:g}" if size else "" for size in values])
        rows = _missed(found)
        for mark in marks:
            seen: dict[str, set[str]] = {}
            for row in rows:
                seen.setdefault(found.names[row], set()).add(mark[row])
            for row in rows:
                if mark[row] and len(seen[found.names[row]] - {""}) > 1:
                    found.names[row] += f" ({mark[row]})"

    @staticmethod
    def _unnamed(record: Record, row: int, may_add: bool) -> str:
        return f"row-{record.numbers[row]}" if may_add else ""

    def _by_title(self, record: Record, found: Matches) -> None:
        """A report on one line names it only in its title."""
        items = self.roster.named_in(record.caption)
        name = self.roster.ids[items[0]] if len(items) == 1 else record.label
        found.names[:] = [name] * record.size
        if len(items) == 1:
            found.rows[:] = items[0]
            sizes = record.columns.get(_DIAMETER)
            if sizes and len(np.unique(sizes.data[sizes.known])) > 1:
                for row in range(record.size):
                    if not self.roster.is_of_size(items[0], sizes.value(row)):
                        found.rows[row], found.rivals[row] = -1, items
            self.case.note("joined", "joins.by_title", table=record.label, id=name)
        elif items:
            found.rivals = dict.fromkeys(range(record.size), items)

    def _tell(self, record: Record, found: Matches) -> None:
        ids = self.roster.ids
        for name, item in zip(found.names, found.rows.tolist(), strict=True):
            if item >= 0:
                self.report.matched(record, name, [ids[item]])
        condemning = self._condemning(record)
        for row, items in found.rivals.items():
            self.report.unmatched(record, row, found.names[row], "ambiguous")
            if condemning[row]:
                self.doubted += [(item, f"{record.label}: {found.names[row]}") for item in items]


def _missed(found: Matches) -> list[int]:
    return [row for row in np.flatnonzero(found.rows < 0).tolist() if row not in found.rivals]

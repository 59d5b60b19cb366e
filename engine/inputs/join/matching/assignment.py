"""Each row of a table is given its item: one that is there already, or a new one."""

from collections import Counter

import numpy as np
import polars as pl

from ....common.messages import Message
from ....inference.evaluation.columns import Array
from ....rulebook.records import records_of
from ...case import Case
from ..report import Report
from ..source_table import SourceTable
from .roster import Matches, Roster
from .second_keys import adopt_unread_key

_DIAMETER = "outer_diameter_mm"


class Assigner:
    """Gives rows their items, and reports the matches.

    `doubted` collects the items that an unplaced reading or failure may belong to.
    """

    def __init__(self, case: Case, roster: Roster, report: Report) -> None:
        self.case, self.roster, self.report = case, roster, report
        self.doubted: list[tuple[int, str]] = []

    def list_items(self, source: SourceTable, joining: bool) -> None:
        """Give each row of a list its item. Unless `joining`, every row is a new item."""
        roster = self.roster
        if not (joining and roster.ids):
            rows = np.arange(source.size)
            source.rows = roster.add(source, rows, self._new_ids(source, rows))
        else:
            self._adopt_key(source)
            found = roster.match(source)
            self._tell(source, found, source, np.arange(source.size))
            new = np.array(_missed(found), np.int64)
            ids = self._new_ids(source, new)
            found.rows[new] = roster.add(source, new, ids)
            source.rows = found.rows
            # Tables that share no item are parts of one list, and no row of theirs is a stray.
            if source.join.matched or source.role != roster.sources[0].role:
                for row, name in zip(new.tolist(), ids, strict=True):
                    self.report.unmatched(source, row, name, "added")
                stray = np.isin(np.arange(source.size), [*new, *found.rivals])
                self.report.stray_readings(source, pl.Series(found.names), stray, roster.ids)
            self._refuse_repeats(source)
        roster.sources.append(source)

    def _new_ids(self, source: SourceTable, rows: Array) -> list[str]:
        if source.id_term == "name" and _DIAMETER in source.columns and source.ids is not None:
            sized = _with_sizes(source.ids, source.columns[_DIAMETER].data)
            if not (sized == "").any():
                return sized.gather(rows).to_list()
        if source.ids is not None and not (self.case.from_records and (source.ids == "").any()):
            return (source.ids if len(rows) == source.size else source.ids.gather(rows)).to_list()
        if source.ids is not None:
            names = self.roster.row_names(source)
            return [names[row] for row in rows.tolist()]
        by_ends = self.roster.row_names(source) if source.shown_in else [""] * source.size
        times, numbers, ids = Counter(by_ends), source.numbers.tolist(), list[str]()
        for row in rows.tolist():
            # A bare number would pass for that of a real well or line.
            place = str(row + 1) if source.table.numbers is None else f"row-{numbers[row]}"
            if not by_ends[row]:
                self._note_no_id(source, first=not ids)
                ids.append(f"{source.label}:{place}" if self.roster.ids else place)
            else:
                ids.append(
                    by_ends[row] if times[by_ends[row]] == 1 else f"{by_ends[row]} ({place})"
                )
        return ids

    def _note_no_id(self, source: SourceTable, first: bool) -> None:
        if first:
            self.case.note("no-id", "inputs.no_id_column", name=source.table.name)

    def _refuse_repeats(self, source: SourceTable) -> None:
        first: dict[int, int] = {}
        for row, item in enumerate(source.rows.tolist()):
            if item >= 0 and (earlier := first.setdefault(item, row)) != row:
                name, place = self.roster.ids[item], source.where(earlier)
                cause = Message("inputs.duplicate_id", id=name, first=place)
                source.faults.append((row, "id", cause))

    def attach_entries(self, log: SourceTable, may_add: bool) -> None:
        """Give each row of a log its item. With `may_add`, an unknown name becomes an item."""
        self._adopt_key(log)
        self.roster.choose_ids(log)
        firsts, groups = _alike(log, self._condemning(log))
        source = log.take(firsts)
        found, had_items = self.roster.match(source), bool(self.roster.ids)
        nameless = not any(found.names)
        if nameless:
            self._by_title(source, found)
        matched = found.rows >= 0
        self._tell(source, found, log, groups)
        astray = not (matched.any() or found.rivals)
        if had_items and astray and (nameless or not self.roster.is_keyed_like(source)):
            self._warn_keyless(source)
            may_add &= source.role.series == "surveys"  # a thin wall is judged all the same
        missed = np.isin(groups, _missed(found))
        if may_add:
            self._add_missed(source, found)
        for row in np.flatnonzero(missed).tolist() if had_items or not may_add else ():
            outcome = "added" if may_add else "unused"
            self.report.unmatched(log, row, found.names[groups[row]], outcome)
        if had_items:
            names = pl.Series(found.names, dtype=pl.String).gather(groups)
            self.report.stray_readings(log, names, ~matched[groups], self.roster.ids)
        source.rows, log.rows = found.rows, found.rows[groups]
        if source.join.added:
            self.roster.sources.append(source)

    def _add_missed(self, source: SourceTable, found: Matches) -> None:
        """Each name that matched nothing becomes an item, in the first of its spellings."""
        self._part_pipes(source, found)
        missed: dict[str, list[int]] = {}
        for row in _missed(found):
            name = found.names[row] = found.names[row] or f"row-{source.numbers[row]}"
            missed.setdefault(self.roster.names.key(name), []).append(row)
        firsts = np.array([rows[0] for rows in missed.values()])
        ids = [min(found.names[row] for row in rows) for rows in missed.values()]
        for item, rows in zip(self.roster.add(source, firsts, ids), missed.values(), strict=True):
            found.rows[rows] = item

    def _adopt_key(self, source: SourceTable) -> None:
        nameless = source.ids is None and not any(self.roster.row_names(source))
        if nameless and (title := adopt_unread_key(source, self.roster.sources)):
            self.case.note("joined", "joins.by_column", table=source.label, title=title)

    def _warn_keyless(self, source: SourceTable) -> None:
        """Say that a log shares no key with the lists, and doubt every line that it may condemn."""
        vital = any(self._condemning(source))
        more = Message("joins.none_sound") if vital else ""
        self.case.note("unknown-safety-column", "joins.no_key", table=source.label, more=more)
        if vital:
            self.doubted += [(item, source.label) for item in range(len(self.roster.ids))]

    def _condemning(self, source: SourceTable) -> Array:
        """The rows that hold a failure, a measured wall or a defect."""
        rows = np.full(source.size, bool(source.rules.count))
        depths = records_of(self.report.book).depths
        for name in source.columns.keys() & {"measured_wall_mm", *depths}:
            rows |= source.columns[name].known
        return rows

    def _part_pipes(self, source: SourceTable, found: Matches) -> None:
        """Rows of one name are several pipes if their second keys differ, or else their sizes."""
        marks = [source.keys[key].to_list() for key in source.second_keys if key in source.keys]
        if sizes := source.columns.get(_DIAMETER):
            values = map(sizes.value, range(source.size))
            marks.append([f"Ø{size:g}" if size else "" for size in values])
        rows = _missed(found)
        for mark in marks:
            seen: dict[str, set[str]] = {}
            for row in rows:
                seen.setdefault(found.names[row], set()).add(mark[row])
            for row in rows:
                if mark[row] and len(seen[found.names[row]] - {""}) > 1:
                    found.names[row] += f" ({mark[row]})"

    def _by_title(self, source: SourceTable, found: Matches) -> None:
        """Find the line of a log whose rows name none, by the log's title."""
        items = self.roster.named_in(source.caption)
        name = self.roster.ids[items[0]] if len(items) == 1 else source.label
        found.names[:] = [name] * source.size
        if len(items) == 1:
            found.rows[:] = items[0]
            sizes = source.columns.get(_DIAMETER)
            if sizes and len(np.unique(sizes.data[sizes.known])) > 1:
                for row in range(source.size):
                    if not self.roster.is_of_size(items[0], sizes.value(row)):
                        found.rows[row], found.rivals[row] = -1, items
            self.case.note("joined", "joins.by_title", table=source.label, id=name)
        elif items:
            found.rivals = dict.fromkeys(range(source.size), items)
        elif not self.roster.ids and source.join.rows > 1:
            self.case.note("no-id", "joins.one_line", table=source.label)

    def _tell(self, source: SourceTable, found: Matches, whole: SourceTable, groups: Array) -> None:
        """Report the matches. `groups` has, for each row of the `whole` table, that of `source`."""
        ids, counts = self.roster.ids, np.bincount(groups).tolist()
        for name, item, count in zip(found.names, found.rows.tolist(), counts, strict=True):
            if item >= 0:
                self.report.matched(whole, name, [ids[item]], count)
        for row in np.flatnonzero(np.isin(groups, list(found.rivals))).tolist():
            self.report.unmatched(whole, row, found.names[groups[row]], "ambiguous")
        condemning = self._condemning(source)
        for row, items in found.rivals.items():
            if condemning[row]:
                self.doubted += [(item, f"{source.label}: {found.names[row]}") for item in items]


def _with_sizes(names: pl.Series, diameters: Array) -> pl.Series:
    """Add the diameter to a name that several pipes share, as in "A - B (Ø219)"."""
    name, size = pl.col("name"), pl.col("size")
    rows = pl.DataFrame({"name": names, "size": np.broadcast_to(diameters, len(names))})
    told = (pl.len() > 1) & (size.n_unique() == pl.len()) & size.is_not_nan().all()
    sized = name + " (Ø" + size.round(1).cast(pl.String).str.strip_suffix(".0") + ")"
    return rows.select(pl.when(told.over(name) & (name != "")).then(sized).otherwise(name))["name"]


def _alike(log: SourceTable, condemning: Array) -> tuple[Array, Array]:
    """The first of each group of rows that name their line alike, and each row's group."""
    facts = [log.columns[name].data for name in ("from", "to", _DIAMETER) if name in log.columns]
    names = [each for each in (log.ids, log.table.groups) if each is not None]
    keys = [cells for key, cells in log.keys.items() if cells is not log.ids]
    marks = [*names, *log.other_names, *keys, *(np.broadcast_to(d, log.size) for d in facts)]
    frame = pl.DataFrame({str(index): each for index, each in enumerate([*marks, condemning])})
    if log.ids is not None:  # a row without a name may become an item of its own
        frame = frame.with_columns(own=pl.when(log.ids == "").then(pl.int_range(log.size)))
    first = frame.with_row_index().select(pl.first("index").over(frame.columns))["index"].to_numpy()
    firsts = np.flatnonzero(first == np.arange(log.size))
    return firsts, np.searchsorted(firsts, first)


def _missed(found: Matches) -> list[int]:
    return [row for row in np.flatnonzero(found.rows < 0).tolist() if row not in found.rivals]

"""The records that differ between two assessments by the same rules, each with its file and row."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from ..assessment.assessment import Assessment
from ..assessment.overrides import place_of, standing
from ..assessment.results import ACTION
from ..common.messages import Message, catalogue
from ..inference.evaluation.columns import Array, Column, constant
from ..inference.evaluation.series import NO_ENTRIES, Series
from ..inference.evaluation.sheet import Sheet
from ..inputs.case import Items, OverrideEntry
from .comparison import Cause
from .differences import DATE
from .orders import Key
from .record_words import entry_words, file_name, value_place, value_words

_NOWHERE: Array = np.zeros(0, np.int64)


def shared_rows(
    before: Assessment, after: Assessment, kind: str, keys: Sequence[Key]
) -> tuple[list[str], Array, Array]:
    """The items among `keys` that both assessments have, with their rows in each."""
    wanted = pl.col("id").is_in([item for each, item in keys if each == kind])
    pairs = _paired(before.groups[kind].ids, after.groups[kind].ids).filter(wanted)
    return pairs["id"].to_list(), pairs["row"].to_numpy(), pairs["row_right"].to_numpy()


def _paired(before: Sequence[str], after: Sequence[str]) -> pl.DataFrame:
    old, new = (
        pl.DataFrame({"id": pl.Series(ids, dtype=pl.String)})
        .with_row_index("row")
        .unique("id", keep="first")
        for ids in (before, after)
    )
    return old.join(new, "id").cast({"row": pl.Int64, "row_right": pl.Int64}).sort("row_right")


@dataclass
class _Kind:
    """What differs in one kind. `values` marks the later run's rows; the others list entries."""

    values: dict[str, Array]
    added: dict[str, Array]
    dropped: dict[str, Array]
    other_items: bool


class NewRecords:
    """Another release may read more from the same files, so only what both read is compared."""

    def __init__(self, before: Assessment, after: Assessment, same_release: bool) -> None:
        self.before, self.after = before.in_units(after.wording.units), after
        self.same_release = same_release
        self.wording, old, new = after.wording, before.case, after.case
        self.kinds = {
            k: self._compare(old.items[k], new.items[k]) for k in new.items if k in old.items
        }
        self.defaults = [
            name
            for name in {**old.defaults, **new.defaults}
            if old.defaults.get(name) != new.defaults.get(name)
        ]
        self.decided = [self._standing(each) for each in (before, after)]
        self.differ = bool(
            old.items.keys() != new.items.keys()
            or self.defaults
            or self.decided[0].keys() != self.decided[1].keys()
            or any(self._override(key) for key in self.decided[1])
            or any(k.values or k.added or k.dropped or k.other_items for k in self.kinds.values())
        )

    def summary(self) -> list[str]:
        kinds = self.kinds.values()
        counts = {
            "changes.new_entries": sum(len(each) for k in kinds for each in k.added.values()),
            "changes.dropped_entries": sum(len(each) for k in kinds for each in k.dropped.values()),
            "changes.new_values": len(self.defaults)
            + sum(int(m.sum()) for k in kinds for m in k.values.values()),
            "changes.new_overrides": sum(
                bool(self._override(key)) for key in self.decided[0] | self.decided[1]
            ),
        }
        return [self.wording.say(key, count=count) for key, count in counts.items() if count]

    # What differs

    def _names(self, old: Mapping[str, Column], new: Mapping[str, Column]) -> list[str]:
        return [
            n
            for n in {**new, **old}
            if self.same_release or not old or not new or (n in old and n in new)
        ]

    def _column(self, columns: Mapping[str, Column], name: str) -> Column:
        return columns.get(name) or constant(self.after.book.facts[name], None)

    def _compare(self, old: Items, new: Items) -> _Kind:
        pairs = _paired(old.ids, new.ids)
        was, now = pairs["row"].to_numpy(), pairs["row_right"].to_numpy()
        other_items = (
            not len(old.ids) == len(new.ids) == len(pairs)
            or (old.refused[was] != new.refused[now]).any()
        )
        found = _Kind({}, {}, {}, bool(other_items))
        for name in self._names(old.columns, new.columns):
            mask = np.zeros(len(new.ids), bool)
            mask[now] = (
                self._column(new.columns, name)
                .take(now)
                .differs(self._column(old.columns, name).take(was))
            )
            if mask.any():
                found.values[name] = mask
        for name in {**new.series, **old.series}:
            sides = [(items, items.series.get(name, NO_ENTRIES)) for items in (old, new)]
            names = self._names(sides[0][1].columns, sides[1][1].columns)
            earlier, later = (self._entries(*side, names) for side in sides)
            for into, ours, theirs in (
                (found.added, later, earlier),
                (found.dropped, earlier, later),
            ):
                only = ours.join(theirs, ours.columns[1:], "anti", nulls_equal=True)["#entry"]
                if len(only):
                    into[name] = only.sort().to_numpy()
        return found

    def _entries(self, items: Items, series: Series, names: Sequence[str]) -> pl.DataFrame:
        """A row for each entry. Equal entries of an item are told apart by their number."""
        size = len(series.owner)
        columns = {"#id": pl.Series(items.ids, dtype=pl.String).gather(series.owner)}
        for name in names:
            column = self._column(series.columns, name)
            data = np.array(np.broadcast_to(column.data, size))
            if column.labels is None:
                columns[name] = pl.Series(data, dtype=pl.Float64, nan_to_null=True)
            else:
                labels = pl.Series([*map(str, column.labels), None], dtype=pl.String)
                columns[name] = labels.gather(np.where(data < 0, len(labels) - 1, data))
        numbered = pl.int_range(pl.len()).over(list(columns)).alias("#copy")
        return pl.DataFrame(columns).with_columns(numbered).with_row_index("#entry")

    def _standing(self, assessment: Assessment) -> dict[Key, OverrideEntry]:
        found = standing(assessment.case, assessment.book)[0]
        return {
            (kind, assessment.case.items[kind].ids[row]): entry
            for kind, rows in found.items()
            for row, entry in rows.items()
        }

    def _override(self, key: Key) -> list[Cause]:
        old, new = (each.get(key) for each in self.decided)
        if (old and replace(old, line=0)) == (new and replace(new, line=0)):
            return []
        if new is None:
            return [Cause("override", self.wording.say("changes.override_withdrawn"))]
        text = self.wording.say(
            "changes.override", by=new.by, reason=new.reason, place=place_of(new)
        )
        return [Cause("override", text)]

    # What lies behind each item's change

    def causes(self, keys: Sequence[Key]) -> dict[Key, list[Cause]]:
        found = {key: self._override(key) for key in keys}
        for kind in self.kinds:
            for item, causes in self._own(kind, keys):
                found[kind, item] += causes
        for key, text in self._comings_and_goings(keys):
            found[key] = [Cause("record", text)]
        defaults = [Cause("record", self._default(name)) for name in self.defaults]
        return {key: causes or defaults for key, causes in found.items()}

    def _comings_and_goings(self, keys: Sequence[Key]) -> Iterator[tuple[Key, str]]:
        say, sides = self.wording.say, (self.before, self.after)
        old, new = (
            {
                (kind, item): row
                for kind, items in side.case.items.items()
                for row, item in enumerate(items.ids)
            }
            for side in sides
        )
        refused = [{(e.kind, e.id): e for e in side.errors} for side in sides]
        for key in keys:
            if error := refused[1].get(key):
                yield key, say("changes.refused", place=error.where, cause=error.text)
            elif key in refused[0] and key in new:
                yield key, say("changes.mended")
            elif key in new and key not in old:
                yield (
                    key,
                    say("changes.new_item", place=value_place(self.after, key[0], "", new[key])),
                )
            elif key in old and key not in new:
                yield key, say("changes.dropped_item")

    def _own(self, kind: str, keys: Sequence[Key]) -> Iterator[tuple[str, list[Cause]]]:
        """An item's changed records whose undoing would change its result the most."""
        ids, was, now = shared_rows(self.before, self.after, kind, keys)
        if not ids:
            return
        changes, old, new = (
            self.kinds[kind],
            self.before.case.items[kind],
            self.after.case.items[kind],
        )
        touched = {
            name: np.isin(
                now, new.series.get(name, NO_ENTRIES).owner[changes.added.get(name, _NOWHERE)]
            )
            | np.isin(
                was, old.series.get(name, NO_ENTRIES).owner[changes.dropped.get(name, _NOWHERE)]
            )
            for name in {**changes.added, **changes.dropped}
        }
        touched |= {name: mask[now] for name, mask in changes.values.items()}
        several = np.sum([np.zeros(len(ids), bool), *touched.values()], axis=0) > 1
        sheet, weight = (
            self.after.batch(kind, now).sheet,
            {n: m.astype(int) for n, m in touched.items()},
        )
        for name in (name for name, mask in touched.items() if (mask & several).any()):
            weight[name] *= 1 + _effect(sheet, self._undone(sheet, old, name, was))
        for row, item in enumerate(ids):
            most = max([1, *(each[row] for each in weight.values())])
            names = [name for name, each in weight.items() if each[row] == most]
            texts = [self._worded(kind, name, int(was[row]), int(now[row])) for name in names]
            yield item, [Cause("record", text) for text in texts]

    def _undone(self, sheet: Sheet, old: Items, name: str, rows: Array) -> Sheet:
        """The sheet with one value, or one series, as it was before."""
        if name in self.kinds[old.kind].values:
            return sheet.vary({name: self._column(old.columns, name).take(rows)}, [name])
        series = {**sheet.series, name: old.series.get(name, NO_ENTRIES).take(rows)}
        return Sheet(sheet.model, sheet.size, sheet.given, series)

    # Words

    def _worded(self, kind: str, name: str, was: int, now: int) -> str:
        changes, say = self.kinds[kind], self.wording.say
        if name in changes.values:
            old, new = (
                value_words(
                    self.after,
                    kind,
                    name,
                    self._column(side.case.items[kind].columns, name).value(row),
                )
                for side, row in ((self.before, was), (self.after, now))
            )
            place = value_place(self.after, kind, name, now)
            return say(
                "changes.value", name=self.wording.label(name), before=old, after=new, place=place
            )
        added = entry_words(self.after, kind, name, changes.added.get(name, _NOWHERE), now)
        dropped = entry_words(self.before, kind, name, changes.dropped.get(name, _NOWHERE), was)
        what = Message(f"changes.of_{name}") if f"of_{name}" in catalogue("changes") else name
        key = (
            "changes.replaced"
            if added and dropped
            else "changes.entry"
            if added
            else "changes.dropped"
        )
        return say(key, what=what, added=added, dropped=dropped)

    def _default(self, name: str) -> str:
        kind = self.after.book.facts[name].kinds[0]
        old, new = (
            value_words(self.after, kind, name, s.case.defaults.get(name))
            for s in (self.before, self.after)
        )
        label, place = self.wording.label(name), f"{file_name(self.after)}, defaults"
        return self.wording.say("changes.value", name=label, before=old, after=new, place=place)


def _effect(sheet: Sheet, other: Sheet) -> Array:
    """For each row: 2 if the action differs, 1 if only another decision does, else 0."""
    found = np.zeros(sheet.size, int)
    for name in {ACTION, DATE, *sheet.model.decisions} & sheet.model.facts.keys():
        differs = sheet.column(name).differs(other.column(name))
        found = np.maximum(found, differs * (2 if name == ACTION else 1))
    return found

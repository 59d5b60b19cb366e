"""Adding to a consultation's case: typed entries of a series, and further items of the file."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..assessment.assessment import Item
from ..inference.evaluation.columns import Array, Column, join_columns
from ..inference.evaluation.series import NO_ENTRIES, Series
from ..inference.language.literals import Value
from ..inference.language.rulebook import Rulebook
from ..inputs.case import Case, Places

Entry = Mapping[str, Value]


def entries_of(case: Case, item: Item, name: str) -> tuple[Series, list[int]]:
    """A series, and the positions of one item's entries in it."""
    series = case.items[item.kind].series.get(name, NO_ENTRIES)
    return series, np.flatnonzero(series.owner == item.row).tolist()


def with_entries(
    case: Case, book: Rulebook, item: Item, name: str, new: Sequence[Entry], dropped: Sequence[int]
) -> Case:
    """The case without the `dropped` entries of a series, and with `new` ones after its own."""
    if not (new or dropped):
        return case
    items, places = case.items[item.kind], Places([*case.places.tables])
    old, cited = items.series.get(name, NO_ENTRIES), dict(items.cited)
    kept = np.delete(np.arange(len(old.owner)), list(dropped))
    owner = np.append(old.owner[kept], np.full(len(new), item.row))
    order = np.argsort(owner, kind="stable")
    typed = {
        fact: Column.of([entry.get(fact) for entry in new], book.facts[fact].labels)
        for fact in dict.fromkeys(fact for entry in new for fact in entry)
    }
    before = {fact: column.take(kept) for fact, column in old.columns.items()}
    columns = _joined(before, len(kept), typed, len(new))
    series = {**items.series, name: Series(owner[order], {n: c.take(order) for n, c in columns})}
    if name in cited or (cited and not len(kept)):
        codes = places.add("advise", np.arange(len(new)) + 1, "dialogue.typed_entry")
        cited[name] = np.append(cited.get(name, kept)[kept], codes)[order]
    if not len(owner):  # an empty log would say that the line was left out of it
        del series[name]
        cited.pop(name, None)
    changed = replace(items, series=series, cited=cited)
    return replace(case, items={**case.items, item.kind: changed}, places=places)


def including(case: Case, source: Case, item: Item) -> tuple[Case, Item]:
    """The case with an item of `source`, unless it has it already; and the item's row there."""
    old = case.items.get(item.kind)
    if old and item.id in old.ids:
        return case, replace(item, row=old.ids.index(item.id))
    new, size = source.items[item.kind].alone(item.row), len(old.ids) if old else 0
    if old:
        series, cited = dict(old.series), dict(old.cited)
        for name, added in new.series.items():
            had = series.get(name, NO_ENTRIES)
            columns = _joined(had.columns, len(had.owner), added.columns, len(added.owner))
            series[name] = Series(np.append(had.owner, added.owner + size), dict(columns))
        for name, codes in new.cited.items():
            cited[name] = np.append(cited.get(name, _NO_CODES), codes)
        first, last = old.where, new.where
        new = replace(
            old,
            ids=[*old.ids, item.id],
            columns=dict(_joined(old.columns, size, new.columns, 1)),
            refused=np.append(old.refused, False),
            where=lambda row: first(row) if row < size else last(0),
            series=series,
            cited=cited,
        )
    return replace(case, items={**case.items, item.kind: new}), replace(item, row=size)


_NO_CODES: Array = np.zeros(0, np.int64)


def _joined(
    first: Mapping[str, Column], size: int, second: Mapping[str, Column], more: int
) -> list[tuple[str, Column]]:
    return [
        (name, join_columns([(first.get(name), size), (second.get(name), more)]))
        for name in {**first, **second}
    ]

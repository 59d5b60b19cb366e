"""The items of one kind as tables bring them in, and the item that each further row means."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import polars as pl

from ....common.messages import Message
from ....inference.evaluation.columns import Array
from ....rulebook.vocabulary import ID
from ...notation.line_names import Names
from ..source_table import SourceTable
from ..table_kinds import PAD
from .second_keys import SharedKey, shared_key

_DIAMETER = "outer_diameter_mm"
_SAME_SIZE = 0.02  # the share by which two spellings of one pipe size may differ
_TELLING_DIGITS = 5  # a shorter number in a second id column is no name of its own


@dataclass
class Matches:
    """By row of a table: its item or −1, its name, and the `rivals` that fit the name alike."""

    rows: Array
    names: list[str]
    rivals: dict[int, list[int]] = field(default_factory=dict)


class Roster:
    """The items of one kind, with an index of their ids and names."""

    def __init__(self, kind: str, names: Names) -> None:
        self.kind, self.names = kind, names
        self.ids: list[str] = []
        self.sources: list[SourceTable] = []
        self._homes: list[tuple[SourceTable, Array]] = []  # the rows that brought the items in
        self._starts = [0]
        self._by_id: dict[str, int] = {}
        self._by_key: dict[str, list[int]] = {}
        self._diameters: dict[int, float] = {}
        self._keyed = 0  # how many of the tables `_by_key` covers

    def add(self, source: SourceTable, rows: Array, ids: list[str]) -> Array:
        """New items with these ids, for these rows of a table. Returns their numbers."""
        start = len(self.ids)
        self.ids += ids
        self._homes.append((source, rows))
        self._starts.append(len(self.ids))
        source.join.added += len(ids)
        return np.arange(start, len(self.ids))

    def id_series(self) -> pl.Series:
        """The ids; those of a lone table need not be converted again."""
        first = self._homes[0][0]
        ids = None if first.role.series or first.id_term == "name" else first.ids
        if len(self._homes) > 1 or ids is None or len(ids) != len(self.ids) or (ids == "").any():
            return pl.Series(self.ids, dtype=pl.String)
        return ids

    def where(self, item: int) -> Message | str:
        index = int(np.searchsorted(self._starts, item, "right")) - 1
        source, rows = self._homes[index]
        return source.where(int(rows[item - self._starts[index]]))

    def row_names(self, source: SourceTable) -> list[str]:
        """What each row is called: its id, another name, its two ends, or its group's heading."""
        names = [""] * source.size if source.ids is None else source.ids.to_list()
        if "" in names:
            for other in self._other_names(source):
                names = [name or spare for name, spare in zip(names, other, strict=True)]
        return names

    def _other_names(self, source: SourceTable) -> Iterator[list[str]]:
        for column in source.other_names:
            yield ["" if n.isdigit() and len(n) < _TELLING_DIGITS else n for n in column.to_list()]
        ends = zip(source.texts("from"), source.texts("to"), strict=True)
        yield [f"{start} - {end}" if start and end else "" for start, end in ends]
        if source.role.series and source.table.groups is not None:
            yield source.table.groups.fill_null("").to_list()

    def match(self, source: SourceTable) -> Matches:
        key = shared_key(source, self.sources, self.names)
        found = self._by_names(source)
        if key:
            self._by_second_key(source, key, found)
        return found

    def _by_second_key(self, source: SourceTable, key: SharedKey, found: Matches) -> None:
        """Match the remaining rows by a second key, and undo the matches that it contradicts."""
        is_id = key.cells is source.ids
        for row, (value, items) in enumerate(zip(key.cells, key.items, strict=True)):
            item = int(found.rows[row])
            if not value or item in items:
                continue
            if item >= 0 and not is_id:
                if key.binding and item in key.keyed and source.id_term != ID:
                    found.rows[row], found.rivals[row] = -1, [item, *items]
                continue
            if not (items or is_id) or (source.id_term == ID and not is_id and found.names[row]):
                continue  # an unknown code is another pipe, though of the same inventory
            named = found.rivals.pop(row, [])
            fitting = self._of_size([i for i in items if i in named] or items, source, row)
            found.names[row] = found.names[row] or value
            found.rows[row] = fitting[0] if len(fitting) == 1 else -1
            if len(fitting) > 1:
                found.rivals[row] = fitting

    def is_keyed_like(self, source: SourceTable) -> bool:
        """Whether a table calls its lines in a way that the lists do."""

        def ways(each: SourceTable) -> set[str]:
            terms = {each.id_term, *each.other_terms, "name" * ("from" in each.columns)}
            return {"name" if term in ("place", "line_name") else term for term in terms} - {""}

        return any(ways(source) & ways(each) for each in self.sources)

    def _by_names(self, source: SourceTable) -> Matches:
        by_id, names = self._ids(), self.row_names(source)
        found = Matches(np.array([by_id.get(name, -1) for name in names], np.int64), names)
        coded = self._shares_codes(source, found)
        left = np.flatnonzero(found.rows < 0).tolist()
        if not (left and self.ids):
            return found
        others = list(self._other_names(source))
        # In a list of items, a row that is not quite the same as one already met is another.
        taken = set() if source.role.series else set(found.rows.tolist())
        known: dict[tuple[str, ...], list[int]] = {}
        for row in left:
            own = coded and source.ids is not None and source.ids[row]
            called = (names[row], *(() if own else (other[row] for other in others)))
            if called not in known:
                known[called] = self._fitting(called)
            fitting = self._of_size([i for i in known[called] if i not in taken], source, row)
            if len(fitting) == 1:
                found.rows[row] = fitting[0]
            elif fitting:
                found.rivals[row] = fitting
        if not source.role.series:
            self._part_namesakes(found, left)
        return found

    def choose_ids(self, source: SourceTable) -> None:
        """Choose which of a log's id columns names the lines; another may number its entries."""
        bound = any(
            key in source.keys and key in each.keys and each.keys[key] is not each.ids
            for each in self.sources
            for key in source.second_keys
        )
        if source.ids is None or not (source.other_names and self.ids) or bound:
            return
        columns, known = [source.ids, *source.other_names], list(self._ids())
        hits = [int(column.is_in(known).sum()) for column in columns]
        best = max(range(len(columns)), key=lambda i: (hits[i], -columns[i].n_unique()))
        if best and hits[best]:
            source.ids, source.other_names, source.id_term = columns[best], [], ID

    def _shares_codes(self, source: SourceTable, found: Matches) -> bool:
        """Whether the table uses the lists' codes. An unknown code is then another pipe."""
        alike = not source.role.series and any(r.id_title == source.id_title for r in self.sources)
        return source.id_term == ID and (alike or bool((found.rows >= 0).any()))

    def _part_namesakes(self, found: Matches, rows: list[int]) -> None:
        """Undo the matches of rows with different ids that met one item by a shared name."""
        keys: dict[int, set[str]] = {}
        for row in rows:
            keys.setdefault(int(found.rows[row]), set()).add(self.names.key(found.names[row]))
        found.rows[[row for row in rows if len(keys[int(found.rows[row])]) > 1]] = -1

    def _fitting(self, called: tuple[str, ...]) -> list[int]:
        """The items that fit a row's names. Each further name narrows the choice."""
        fitting: list[int] = []
        for name in filter(None, called):
            items = self.named(name)
            fitting = ([item for item in fitting if item in items] or fitting) if fitting else items
            if len(fitting) == 1:
                break
        return fitting

    def named(self, name: str) -> list[int]:
        if name in self._ids():
            return [self._by_id[name]]
        keys = self.names.pad_keys(name) if self.kind == PAD else [self.names.key(name)]
        return next(filter(None, map(self._keys().get, keys)), [])

    def named_in(self, title: str) -> list[int]:
        """The items of the longest name in a title, such as that of a survey's report."""
        found = list(filter(None, map(self._keys().get, self.names.keys_within(title))))
        return found[0] if found else []

    def _of_size(self, items: list[int], source: SourceTable, row: int) -> list[int]:
        """Of several items that fit a row's name, those of its diameter."""
        size = source.columns[_DIAMETER].value(row) if _DIAMETER in source.columns else None
        if len(items) < 2 or size is None:
            return items
        self._keys()
        return [item for item in items if self.is_of_size(item, size)] or items

    def is_of_size(self, item: int, size: float | None) -> bool:
        """Whether the item may have this diameter; true if either is unknown."""
        return size is None or abs(self._diameters.get(item, size) / size - 1) <= _SAME_SIZE

    def _ids(self) -> dict[str, int]:
        if len(self._by_id) < len(self.ids):
            self._by_id = {name: item for item, name in reversed(list(enumerate(self.ids))) if name}
        return self._by_id

    def _keys(self) -> dict[str, list[int]]:
        for source in self.sources[self._keyed :]:
            items = source.rows.tolist()
            own = [self.ids[item] if item >= 0 else "" for item in items]
            services = source.texts("service")
            for names in [own] if source.role.series else [own, *self._other_names(source)]:
                for name, item, service in dict.fromkeys(zip(names, items, services, strict=True)):
                    for key in self.names.line_keys(name, service) if name and item >= 0 else ():
                        fitting = self._by_key.setdefault(key, [])
                        fitting += [] if item in fitting else [item]
            if _DIAMETER in source.columns:
                sizes = np.broadcast_to(source.columns[_DIAMETER].data, source.size).tolist()
                known = {i: size for i, size in zip(items, sizes, strict=True) if size > 0}
                self._diameters = known | self._diameters
        self._keyed = len(self.sources)
        return self._by_key


def repeated(ids: pl.Series) -> list[list[int]]:
    """The rows of each id that stands more than once."""
    rows: dict[str, list[int]] = {}
    twice = (ids.is_duplicated() & (ids != "")).arg_true()
    for row, name in zip(twice.to_list(), ids.gather(twice).to_list(), strict=True):
        rows.setdefault(name, []).append(row)
    return list(rows.values())

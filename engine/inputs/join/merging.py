"""One value of each fact for each item, out of all that the tables say of it."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...inference.evaluation.columns import Array, Column, join_columns
from ...inference.language.literals import Value
from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from ..case import Items
from ..notation.line_names import names_of
from .entries import ranks
from .source_table import SourceTable
from .table_kinds import REGIME

HIGHEST_PRESSURE = "max_pressure_mpa"
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Disagreement:
    """An item's value that was kept, and one that was not, with the codes of their places."""

    item: int
    fact: str
    kept: Value
    kept_place: int
    other: Value
    other_place: int


@dataclass
class Merged:
    columns: dict[str, Column] = field(default_factory=dict)
    cited: dict[str, Array] = field(default_factory=dict)
    disagreements: list[Disagreement] = field(default_factory=list)


@dataclass
class _Claims:
    """The rows that give one fact. The lowest `trust` is the best."""

    values: Column
    items: Array
    places: Array
    trust: Array
    days: Array  # of a log's entries; its latest counts

    def take(self, rows: Array) -> "_Claims":
        values = Column(self.values.data[rows], self.values.labels)
        return _Claims(
            values, self.items[rows], self.places[rows], self.trust[rows], self.days[rows]
        )


def line_facts(source: SourceTable) -> list[str]:
    """The facts that a table gives to its items themselves, and not to their entries."""
    rules = source.rules
    if rules.of_work or (source.role.series and not rules.entries):
        return []
    return [name for name in source.columns if name not in (*rules.entries, *rules.ignores)]


def merge(sources: Sequence[SourceTable], size: int, book: Rulebook) -> Merged:
    """Choose one value of each fact for each item. The tables come most trusted first."""
    return _Merger(sources, size, book).run()


def heed_samples(items: Items, series: str, book: Rulebook) -> list[Disagreement]:
    """Drop an item's own value, such as "no H2S", where its samples show a worse one."""
    entries, found = items.series[series], []
    for name in filter(entries.columns.__contains__, records_of(book).greatest):
        values = np.broadcast_to(entries.columns[name].data, len(entries.owner))
        worst = np.full(len(items.ids), -1)
        order = np.argsort(np.nan_to_num(values, nan=-1), kind="stable")
        worst[entries.owner[order]] = order  # the last to be set is the highest
        seen = entries.columns[name].take(worst).only(worst >= 0)
        for own in items.columns.keys() & {name, *book.facts[name].alternatives}:
            column = items.columns[own]
            limit = column.data if own == name else np.where(column.data == 0, 0, np.inf)
            hidden = column.known & (seen.data > limit)
            for item in np.flatnonzero(hidden).tolist() if own == name else ():
                places = int(items.cited[series][worst[item]]), int(items.cited[own][item])
                kept, other = seen.value(item), column.value(item)
                found.append(Disagreement(item, name, kept, places[0], other, places[1]))
            items.columns[own] = column.only(~hidden)
            items.cited[own] = np.where(hidden, -1, items.cited[own])
    return found


class _Merger:
    def __init__(self, sources: Sequence[SourceTable], size: int, book: Rulebook) -> None:
        self.sources, self.size, self.book = sources, size, book
        self.rules = records_of(book)
        self.result = Merged()
        self.trust: dict[str, Array] = {}

    def run(self) -> Merged:
        names = dict.fromkeys(name for source in self.sources for name in line_facts(source))
        claims = {name: self._claims(name) for name in names}
        for name in sorted(names, key=self.rules.follow.__contains__):
            self._settle(name, claims[name])
        self._drop_stand_ins()
        self._drop_denials()
        self._keep_highest([claims[name] for name in self.rules.pressures if name in claims])
        cited = self.result.cited
        self.result.disagreements = [
            each
            for each in self.result.disagreements
            if cited[each.fact][each.item] == each.kept_place  # else that value lost as well
        ]
        return self.result

    def _claims(self, name: str) -> _Claims:
        giving = [source for source in self.sources if name in line_facts(source)]
        values = join_columns([(source.columns[name], source.size) for source in giving])
        trust = [np.full(source.size, self._trust(source, name)) for source in giving]
        items = np.concatenate([source.rows for source in giving])
        every = _Claims(
            Column(np.broadcast_to(values.data, len(items)), values.labels),
            items,
            np.concatenate([source.places for source in giving]),
            np.concatenate(trust),
            np.concatenate([source.dates() for source in giving]),
        )
        counts = values.known & (items >= 0)
        latest = name in self.rules.latest
        if latest or name not in (*self.rules.least, *self.rules.greatest):
            counts &= ~self._superseded(giving, every, counts, in_logs=latest)
        return every.take(np.flatnonzero(counts))

    def _superseded(
        self, giving: list[SourceTable], claims: _Claims, counts: Array, in_logs: bool
    ) -> Array:
        """The rows, such as a regime's months, whose item has a later row in that kind of table."""
        lists = [source.role.name * (in_logs or not source.role.series) for source in giving]
        kinds = np.repeat(lists, [source.size for source in giving])
        older = np.zeros(len(counts), bool)
        for kind in set(lists) - {""}:
            dated, last = (kinds == kind) & counts & (claims.days > 0), np.zeros(self.size)
            np.maximum.at(last, claims.items[dated], claims.days[dated])
            older |= dated & (claims.days < last[claims.items])
        return older

    def _trust(self, source: SourceTable, name: str) -> int:
        """A table's rank for a fact; the lowest wins.

        It is the table's position, except for flows and pressures: there the regime comes
        first, and a log that gives those of a past day comes last.
        """
        count, position = len(self.sources), self.sources.index(source)
        if name in self.rules.operating and source.role.name == REGIME:
            return position - count
        return position + count * (name in self.rules.operating and source.rules.past)

    def _settle(self, name: str, claims: _Claims) -> None:
        if (leader := self.result.cited.get(self.rules.follow.get(name, ""))) is not None:
            theirs = leader[claims.items]
            claims = claims.take(np.flatnonzero((theirs < 0) | (theirs == claims.places)))
        sign = (name in self.rules.least) - (name in self.rules.greatest)
        value = ranks(claims.values)  # it settles a tie, so that the order of rows does not
        order = np.lexsort(
            (value, -claims.days, claims.trust, sign * claims.values.data, claims.items)
        )
        best = order[np.flatnonzero(np.diff(claims.items[order], prepend=-1))]
        winner = np.full(self.size, -1)
        winner[claims.items[best]] = best
        blank = np.nan if claims.values.labels is None else np.int32(-1)
        values = np.append(claims.values.data, blank)[winner]
        self.result.columns[name] = Column(values, claims.values.labels)
        self.result.cited[name] = np.append(claims.places, -1)[winner]
        self.trust[name] = np.append(claims.trust, np.inf)[winner]
        self._compare(name, claims, exact=bool(sign))

    def _compare(self, name: str, claims: _Claims, exact: bool) -> None:
        kept, values = self.result.columns[name], claims.values
        differs = values.data != kept.data[claims.items]
        if values.labels is None and self.book.facts[name].type != "date":
            share = _ROUNDING if exact else self.rules.tolerance_pct / 100
            differs = ~np.isclose(values.data, kept.data[claims.items], rtol=share, atol=0)
        if not exact:  # what changed from one entry of a log to the next is no disagreement
            differs &= claims.trust != self.trust[name][claims.items]
        told = np.flatnonzero(differs & (claims.trust < len(self.sources)))
        pairs = np.column_stack((claims.items[told], values.data[told]))
        for claim in told[np.sort(np.unique(pairs, axis=0, return_index=True)[1])].tolist():
            item, other = int(claims.items[claim]), values.value(claim)
            if not self._same(name, kept.value(item), other):
                places = int(self.result.cited[name][item]), int(claims.places[claim])
                found = Disagreement(item, name, kept.value(item), places[0], other, places[1])
                self.result.disagreements.append(found)

    def _same(self, name: str, first: Value, second: Value) -> bool:
        """Whether two values are spellings of one name, or dates of one year."""
        if isinstance(first, str) and isinstance(second, str):
            return names_of(self.book).key(first) == names_of(self.book).key(second)
        if self.book.facts[name].type == "date":
            years = {datetime.date.fromordinal(int(day)).year for day in np.array([first, second])}
            return len(years) == 1
        return False

    def _drop_stand_ins(self) -> None:
        """Where a quantity comes in two forms, as by mass and by volume, keep the more trusted."""
        result = self.result
        for name in filter(result.columns.__contains__, self.rules.operating):
            for other in result.columns.keys() & set(self.book.facts[name].alternatives):
                keep = self.trust[name] <= self.trust[other]
                result.columns[name] = result.columns[name].only(keep)
                result.cited[name] = np.where(keep, result.cited[name], -1)

    def _drop_denials(self) -> None:
        """Drop one table's "no H2S" where another gives a concentration."""
        result, facts = self.result, self.book.facts
        for name in result.columns.keys() & set(self.rules.greatest):
            for other in result.columns.keys() & set(facts[name].alternatives):
                if facts[name].type == "flag":
                    elsewhere = (result.cited[other] >= 0) & (
                        result.cited[other] != result.cited[name]
                    )
                    denied = result.columns[name].holds(False) & elsewhere
                    result.columns[name] = result.columns[name].only(~denied)
                    result.cited[name] = np.where(denied, -1, result.cited[name])

    def _keep_highest(self, pressures: list[_Claims]) -> None:
        """Take the highest pressure in any table as the one to check the strength at."""
        result, blank = self.result, Column(np.full(self.size, np.nan))
        if not pressures or HIGHEST_PRESSURE not in self.book.facts:
            return
        kept, kept_place = np.full(self.size, -np.inf), np.full(self.size, -1)
        for name in filter(result.columns.__contains__, [*self.rules.pressures, HIGHEST_PRESSURE]):
            higher = result.columns[name].data > kept
            kept = np.where(higher, result.columns[name].data, kept)
            kept_place = np.where(higher, result.cited[name], kept_place)
        highest, place = kept.copy(), np.full(self.size, -1)
        for claims in pressures:
            higher = claims.values.data > highest[claims.items] * (1 + _ROUNDING)
            over = np.flatnonzero(higher & (claims.trust < len(self.sources)))
            over = over[np.argsort(claims.values.data[over])]  # the last to be set is the highest
            highest[claims.items[over]] = claims.values.data[over]
            place[claims.items[over]] = claims.places[over]
        raised = place >= 0
        if not raised.any():
            return
        earlier = result.columns.get(HIGHEST_PRESSURE, blank)
        result.columns[HIGHEST_PRESSURE] = Column(np.where(raised, highest, earlier.data))
        cited = result.cited.get(HIGHEST_PRESSURE, place)
        result.cited[HIGHEST_PRESSURE] = np.where(raised, place, cited)
        far = raised & (kept_place >= 0) & (highest > kept * (1 + self.rules.tolerance_pct / 100))
        result.disagreements += [
            Disagreement(
                i,
                HIGHEST_PRESSURE,
                highest.item(i),
                place.item(i),
                kept.item(i),
                kept_place.item(i),
            )
            for i in np.flatnonzero(far).tolist()
        ]

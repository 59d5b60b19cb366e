"""What was joined to what, what matched nothing, and where tables disagree."""

import datetime
from collections.abc import Sequence
from typing import Any

import numpy as np
import polars as pl

from ...common.errors import nearest
from ...common.messages import LANGUAGES, Message
from ...inference.evaluation.columns import Array
from ...inference.explanation.wording import Wording
from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from ..case import Case
from .merging import HIGHEST_PRESSURE, Disagreement
from .source_table import SourceTable

_NAMED = 8  # the most names that a note lists; the JSON result has them all
_EXAMPLES = 3
_WALL, _DEPTH = "measured_wall_mm", "defect_depth_pct"
_HINTED_IDS = 3_000  # among more ids than this, the nearest is slow to find and seldom the one


def listed(names: Sequence[object], most: int = _NAMED) -> list[object]:
    more = [Message("joins.more", count=len(names) - most)] if len(names) > most else []
    return [*names[:most], *more]


def examples(parts: Sequence[object]) -> object:
    """The first few, parted by semicolons, since the parts have commas."""
    *firsts, text = listed(parts, _EXAMPLES)
    for part in reversed(firsts):
        text = Message("joins.in_turn", first=part, rest=text)
    return text


class Report:
    """Fills each table's `Join`, and then says it all in a few notes."""

    def __init__(self, case: Case, book: Rulebook) -> None:
        self.case, self.book = case, book
        self._links: dict[SourceTable, dict[str, list[str]]] = {}

    def matched(self, source: SourceTable, name: str, ids: list[str], rows: int = 1) -> None:
        source.join.matched += rows
        if ids != [name]:
            self._links.setdefault(source, {})[name] = ids

    def unmatched(self, source: SourceTable, row: int, name: str, outcome: str = "unused") -> None:
        """Record a row that met no item. `outcome` is unused, added, ambiguous or unneeded."""
        number = int(source.numbers[row])
        source.join.unmatched.append({"name": name, "row": number, "outcome": outcome})

    def unneeded(self, source: SourceTable, row: int, name: str) -> None:
        self.unmatched(source, row, name, "unneeded")

    def stray_readings(
        self, log: SourceTable, names: pl.Series, stray: Array, ids: Sequence[str]
    ) -> None:
        """Name the worst of the thin readings that found no line: it may condemn one of them."""
        rules = records_of(self.book)
        limits = (_WALL, -1, rules.thin_wall_mm), (_DEPTH, 1, rules.deep_defect_pct)
        for fact, sign, limit in (each for each in limits if each[0] in log.columns):
            badness = np.broadcast_to(sign * log.columns[fact].data, log.size)
            if len(rows := np.flatnonzero(stray & (badness >= sign * limit))):
                row = int(rows[badness[rows].argmax()])
                others = [each for each in ids[:_HINTED_IDS] if each != names[row]]
                count = names.gather(rows).n_unique() - 1
                self.case.note(
                    "stray-reading",
                    "joins.stray_wall" if fact == _WALL else "joins.stray_defect",
                    name=names[row],
                    value=round(log.columns[fact].value(row), 2),
                    place=log.where(row),
                    hint=nearest(names[row], others, 0.6),
                    more=Message("joins.more_strays", count=count) if count else "",
                )
                return

    def blank_rows(self, source: SourceTable, entries: Array) -> None:
        """Note the rows of a log that name a line but are not among its `entries`."""
        blank = source.rows >= 0
        blank[entries] = False
        if blank.any():
            rows = listed(source.numbers[blank].tolist())
            self.case.note("skipped-row", "joins.blank_rows", table=source.label, rows=rows)

    def blend(self, node: str, ids: list[str]) -> None:
        self.case.note("blended-sample", "joins.blend", node=node, ids=listed(ids))

    def tables(self, sources: Sequence[SourceTable], ids: Sequence[str]) -> None:
        """Note what became of each table. The nearest of `ids` is offered for an unknown name."""
        for source in sources:
            join, links = source.join, self._links.get(source, {})
            join.links = [{"name": name, "ids": each} for name, each in links.items()]
            self.case.joins.append(join)
            shown = [f"{name} → {', '.join(each[:_NAMED])}" for name, each in links.items()]
            self.case.note(
                "joined",
                "joins.joined" if join.matched else "joins.read",
                table=source.label,
                kind=source.rules.label,
                rows=join.rows,
                matched=join.matched,
                links=Message("joins.links", links=examples(shown)) if shown else "",
            )
        for source in sources:
            self._unmatched(source, ids)

    def _unmatched(self, source: SourceTable, ids: Sequence[str]) -> None:
        by_outcome: dict[object, list[str]] = {}
        for each in source.join.unmatched:
            by_outcome.setdefault(each["outcome"], []).append(
                str(each["name"] or f"#{each['row']}")
            )
        for outcome, rows in by_outcome.items():
            names = list(dict.fromkeys(rows))
            hinted = outcome in ("unused", "added") and len(names) == 1 and len(ids) <= _HINTED_IDS
            others = (name for name in ids if name != names[0])
            self.case.note(
                "joined" if outcome == "unneeded" else "unknown-id",
                f"joins.{outcome}",
                table=source.label,
                count=len(rows),
                names=listed(names),
                hint=nearest(names[0], others, 0.8) if hinted else "",
            )

    def disagreements(
        self,
        kind: str,
        found: Sequence[Disagreement],
        ids: Sequence[str],
        sources: Sequence[SourceTable],
    ) -> None:
        """Note the disagreements, fact by fact, and add each to the table that lost."""
        by_fact: dict[str, list[Disagreement]] = {}
        for each in found:
            by_fact.setdefault(each.fact, []).append(each)
            sources[self.case.places.locate(each.other_place)[0]].join.disagreements.append(
                {
                    "id": ids[each.item],
                    "fact": each.fact,
                    "kept": self._plain(each.fact, each.kept, each.kept_place),
                    "other": self._plain(each.fact, each.other, each.other_place),
                }
            )
        rules = records_of(self.book)
        for fact, each_one in by_fact.items():
            shown = [self._example(kind, each, ids) for each in each_one[:_EXAMPLES]]
            why = "joins.safer" if fact in (*rules.least, *rules.greatest) else "joins.trusted"
            self.case.note(
                "disagreement",
                "joins.highest" if fact == HIGHEST_PRESSURE else why,
                name=self.book.facts[fact].label,
                cases=examples([*shown, *each_one[_EXAMPLES:]]),
            )

    def _plain(self, fact: str, value: Any, place: int) -> dict[str, object]:
        if self.book.facts[fact].type == "date":
            value = datetime.date.fromordinal(int(value)).isoformat()
        table, row = self.case.places.locate(place)
        return {"value": value, "table": self.case.places.tables[table][0], "row": row}

    def _example(self, kind: str, found: Disagreement, ids: Sequence[str]) -> Message:
        model, say = self.book.models[kind], self.case.places.say
        kept, other = (
            {
                lang: Wording(self.book, lang).value(model, found.fact, value, 4)
                for lang in LANGUAGES
            }
            for value in (found.kept, found.other)
        )
        places = {"kept_place": say(found.kept_place), "other_place": say(found.other_place)}
        return Message("joins.case", id=ids[found.item], kept=kept, other=other, **places)

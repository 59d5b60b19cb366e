"""A case assessed under one set of rules. Results are worked out as they are asked for."""

import copy
import datetime
import gc
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..common.errors import fault, nearest
from ..common.messages import LANGUAGES
from ..inference.evaluation.columns import Array, Column, join_columns
from ..inference.evaluation.sheet import Sheet
from ..inference.explanation.wording import Wording
from ..inference.language.rulebook import Rulebook
from ..inputs.case import Case
from ..inputs.join.matching.lookup import id_named
from ..rulebook.work_order import advice_order_of
from .batch import Batch
from .preparation import prepare
from .results import ACTION, ORDERED, Error, Notice, Result, plain
from .results import URGENCY as URGENCY
from .threads import Made, in_threads

FORMAT = 1
BATCH_ROWS = 50_000  # small enough for the processor's cache, large enough to dwarf the overhead
_NOTED_ITEMS = 4
WORDED_ROWS = 2_500  # results are put into words so many at a time


@dataclass(frozen=True)
class Item:
    """One item, by its row among those of its kind."""

    kind: str
    id: str
    row: int


class Assessment:
    """`results` has an entry for each item that was not refused; `errors` explains the others."""

    def __init__(
        self,
        case: Case,
        book: Rulebook,
        readings: Mapping[str, str] | None = None,
        lang: str = "en",
    ) -> None:
        if lang not in LANGUAGES:
            raise fault("rules.not_choice", name="lang", found=lang, known=LANGUAGES, hint="")
        book.choose_readings(readings)
        self.as_of = case.as_of or datetime.date.today()
        self.case = case = replace(case, as_of=self.as_of)
        self.book = book
        self.readings = dict(readings or {})
        self.wording = Wording(book, lang)
        self.batch_rows = BATCH_ROWS
        self.run: str | None = None  # set once it is recorded
        self.progress: Callable[[int, int], None] = lambda done, total: None
        self.prepared = prepare(case, book, self.readings)
        self.groups = self.prepared.groups
        self._sheets = {kind: group.givens.sheet() for kind, group in self.groups.items()}
        self._keys: dict[str, dict[int, dict[str, Column]]] = {kind: {} for kind in self.groups}
        self._whole: dict[str, Batch] = {}  # a kind that fits one batch is worked out only once

    def in_units(self, units: str) -> "Assessment":
        """The same assessment, with its texts in these units. Facts keep their own."""
        if units == self.wording.units:
            return self
        other = copy.copy(self)
        other.wording = Wording(self.book, self.wording.lang, units)
        for worded in ("results", "errors", "warnings"):
            vars(other).pop(worded, None)
        return other

    def kept(self, kind: str) -> Array:
        """The rows that were not refused."""
        return np.flatnonzero(~self.groups[kind].refused)

    def sheet(self, item: Item) -> Sheet:
        """A sheet of this item alone."""
        return self._sheets[item.kind].take([item.row])

    def batch(self, kind: str, rows: Sequence[int] | Array) -> Batch:
        ids = self.groups[kind].ids
        return Batch(
            self.book,
            self._sheets[kind].take(rows),
            [ids[row] for row in np.asarray(rows).tolist()],
        )

    def limit_batches(self, rows: int) -> None:
        """Smaller batches take longer, and less memory."""
        if rows < self.batch_rows:
            self.batch_rows, self._whole = rows, {}
            self._keys = {kind: {} for kind in self.groups}

    def chunks(self, kind: str) -> list[Array]:
        rows = self.kept(kind)
        return [
            rows[start : start + self.batch_rows] for start in range(0, len(rows), self.batch_rows)
        ]

    def chunk(self, kind: str, index: int, rows: Array) -> Batch:
        """The batch for one of `chunks`. Its decisions and headline figures are remembered."""
        if index:
            gc.collect()  # a sheet and its variants refer to each other, and hold large arrays
        batch = self._whole.get(kind) or self.batch(kind, rows)
        if not index and len(rows) == len(self.kept(kind)):
            self._whole[kind] = batch
        model = batch.model
        actions = advice_order_of(self.book).actions.values()
        ordering = {ACTION, *ORDERED, *(name for each in actions for name in each.worst_first)}
        names = [*model.decisions, *model.entry.headline, *(ordering & model.facts.keys())]
        self._keys[kind][index] = {name: batch.sheet.column(name) for name in names}
        return batch

    def batches(self, kind: str) -> Iterator[Batch]:
        for index, rows in enumerate(self.chunks(kind)):
            yield self.chunk(kind, index, rows)
            self.progress(index * self.batch_rows + len(rows), len(self.groups[kind].ids))

    def in_parallel(self, kind: str, work: Callable[[Batch], Made]) -> Iterator[Made]:
        """What `work` makes of each batch, in order."""
        chunks = list(enumerate(self.chunks(kind)))
        spread = in_threads if len(chunks) > 1 else map
        made = spread(lambda chunk: work(self.chunk(kind, *chunk)), chunks)
        for result, (index, rows) in zip(made, chunks, strict=True):
            yield result
            self.progress(index * self.batch_rows + len(rows), len(self.groups[kind].ids))

    def key_facts(self, kind: str) -> dict[str, Column]:
        """The decisions and headline figures of the rows in `kept`."""
        chunks, found = self.chunks(kind), self._keys[kind]
        for index, rows in enumerate(chunks):
            if index not in found:
                self.chunk(kind, index, rows)
                self.progress(index * self.batch_rows + len(rows), len(self.groups[kind].ids))
        return {
            name: join_columns([(found[i][name], len(rows)) for i, rows in enumerate(chunks)])
            for name in (found[0] if chunks else ())
        }

    def action_ranks(self, kind: str) -> Array:
        """For each row in `kept`, the place of its action in a list. Rows with none come last."""
        names, order = list(self.book.facts[ACTION].choices), advice_order_of(self.book)
        ranks = np.full(len(self.kept(kind)), len(names))
        if actions := self.key_facts(kind).get(ACTION):
            for name in names:
                peer = order.under(name).listed_with
                rank = names.index(peer if peer in names else name)
                ranks = np.where(actions.holds(name), rank, ranks)
        return ranks

    def worst_first(self, kind: str) -> Array:
        """Positions in `kept`: by action, then as `work_order.yaml` says; other kinds as listed."""
        keys, size = self.key_facts(kind), len(self.kept(kind))
        if ACTION not in keys:
            return np.arange(size)
        found, ranks = [], self.action_ranks(kind)
        codes = np.broadcast_to(keys[ACTION].data, size)
        for rank, action in enumerate([*self.book.facts[ACTION].choices, ""]):
            rows = np.flatnonzero(ranks == rank)
            figures = [  # an unknown one sorts last
                np.broadcast_to(keys[name].data, size)[rows] * (1 if worse == "least" else -1)
                for name, worse in advice_order_of(self.book).under(action).worst_first.items()
                if name in keys
            ]
            found.append(rows[np.lexsort([rows, codes[rows], *reversed(figures)])])
        return np.concatenate(found)

    def batch_with(self, kind: str, positions: Sequence[int] | Array) -> tuple[Batch, Array]:
        """A batch that has these positions of `kept`, and their rows in it.

        A few rows of a large field get their own, as warnings are worked out for a whole batch.
        """
        index = np.asarray(positions, np.int64)
        if kind in self._whole and len(index) >= min(len(self.kept(kind)) / 4, WORDED_ROWS):
            return self._whole[kind], index
        if len(index) >= WORDED_ROWS:
            gc.collect()  # the batch before this one
        return self.batch(kind, self.kept(kind)[index]), np.arange(len(index))

    def worst(
        self, kind: str, most: int | None = None, with_treatments: bool = True
    ) -> list[tuple[Item, Result]]:
        """The first results of `worst_first`."""
        positions = self.worst_first(kind)[:most].tolist()
        rows = self.kept(kind)[positions].tolist()
        if "results" in vars(self):
            ready = [result for result in self.results if result.kind == kind]
            results = [ready[position] for position in positions]
        else:
            batch, index = self.batch_with(kind, positions)
            results = batch.results(index, self.wording, with_treatments)
        return [(Item(kind, r.id, row), r) for r, row in zip(results, rows, strict=True)]

    def find(self, name: str) -> Item:
        """The item with this id; `kind:id` settles an id that two kinds share."""
        prefix, _, rest = name.partition(":")
        wanted = [(kind, name) for kind in self.groups] + [(prefix, rest)] * (prefix in self.groups)
        for kind, text in wanted:
            group = self.groups[kind]
            if text in group.ids:
                row = group.ids.index(text)
                if not group.refused[row]:
                    return Item(kind, text, row)
                refusal = next(r for r in self.prepared.refusals if (r.kind, r.id) == (kind, text))
                raise fault(
                    "advice.refused",
                    self.case.name,
                    id=text,
                    where=refusal.where,
                    cause=refusal.message,
                )
        if (other := id_named(self.case, self.book, name)) and other != name:
            return self.find(other)
        ids = (each for group in self.groups.values() for each in group.ids[:20_000])
        raise fault("inputs.no_such_id", self.case.name, id=name, hint=nearest(name, ids))

    def result(self, item: Item | str) -> Result:
        item = self.find(item) if isinstance(item, str) else item
        return self.batch(item.kind, [item.row]).result(0, self.wording)

    def __iter__(self) -> Iterator[Result]:
        """The results one by one, without holding them all."""
        if "results" in vars(self):
            yield from self.results
            return
        for batch, rows in self.portions():
            yield from batch.results(rows, self.wording)

    def portions(self) -> Iterator[tuple[Batch, Array]]:
        """Every item in order, as many rows of a batch at a time as are worded together."""
        for kind, group in self.groups.items():
            for index, rows in enumerate(self.chunks(kind)):
                batch = self.chunk(kind, index, rows)
                for start in range(0, len(rows), WORDED_ROWS):
                    end = min(start + WORDED_ROWS, len(rows))
                    yield batch, np.arange(start, end)
                    self.progress(index * self.batch_rows + end, len(group.ids))

    def __len__(self) -> int:
        return sum(len(self.kept(kind)) for kind in self.groups)

    @cached_property
    def results(self) -> list[Result]:
        return list(iter(self))

    @cached_property
    def errors(self) -> list[Error]:
        render = self.wording.render
        return [
            Error(r.id, render(r.where), render(r.message), r.kind) for r in self.prepared.refusals
        ]

    @cached_property
    def warnings(self) -> list[Notice]:
        """What concerns the file as a whole."""
        notes = self.prepared.notes
        return [*(Notice(n.code, self.wording.render(n.message)) for n in notes), *self._noted()]

    def _noted(self) -> Iterator[Notice]:
        """The `note` of each rule that fires anywhere, with the first items in which it does."""
        for kind, group in self.groups.items():
            rulesets = self.book.models[kind].rulesets
            notes = [(r, rule, rule.note) for r in rulesets for rule in r.rules if rule.note]
            if not notes or not len(rows := self.kept(kind)):
                continue
            sheet = (
                self._whole[kind].sheet if kind in self._whole else self._sheets[kind].take(rows)
            )
            for ruleset, rule, text in notes:
                fired = np.flatnonzero(
                    np.broadcast_to(sheet.outcome(ruleset).fires(rule), len(rows))
                )
                ids = [group.ids[row] for row in rows[fired[:_NOTED_ITEMS]].tolist()]
                if more := len(fired) - len(ids):
                    ids[-1] += " " + self.wording.say("wording.more", count=more)
                if ids:
                    said = self.wording.text(text, sheet, int(fired[0]))
                    yield Notice(rule.id, self.wording.say("entries.noted", text=said, ids=ids))

    def head(self) -> dict[str, Any]:
        """The JSON result, but for its `results`."""
        rules = {"digest": self.book.digest, "readings": self.book.choose_readings(self.readings)}
        return {
            "format": FORMAT,
            "run": self.run,
            "as_of": self.as_of.isoformat(),
            "rules": rules,
            "errors": plain(self.errors),
            "warnings": plain(self.warnings),
            "columns": plain(self.case.headings),
            "joins": plain(self.case.joins),
        }

    def to_dict(self) -> dict[str, Any]:
        """The same as `assess --format json` prints."""
        return {**self.head(), "results": plain(self.results)}

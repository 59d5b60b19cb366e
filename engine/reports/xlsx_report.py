"""A workbook: results, actions, inputs, warnings and treatments, the page to sign, the digs."""

import datetime
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np

from ..assessment.advice import RowTexts, by_row, count, places_of
from ..assessment.assessment import URGENCY, WORDED_ROWS, Assessment
from ..assessment.batch import Batch
from ..assessment.orders.order import AT_ONCE
from ..assessment.overrides import override_columns
from ..assessment.results import ACTION, Result, values_of
from ..assessment.treatments import Option, offered, treatments
from ..common.errors import fault
from ..inference.evaluation.columns import Array
from ..inference.language.model import Model
from ..rulebook.costs import reagent_currency
from ..rulebook.work_order import rank, split_columns
from .dig_list import add_dig_sheet
from .first_page import first_page
from .paper.cover_sheet import add_cover
from .provenance import provenance
from .workbook import EXCEL_ROWS, GreyCell, Workbook, Worksheet, new_workbook

_TEXT_WIDTH = 90
_BATCH_ROWS = 5_000
_MOST_ROWS_AN_ITEM = 100
# How much of a long sheet is printed: what fits on one page.
_PAGE_ROWS, _PAGE_TEXTS, _PAGE_COLUMNS = 35, 50, 10


def check_size(assessment: Assessment, path: Path) -> None:
    """Count the rows of the long sheets before any is worded, and stop at the first too many."""
    assessment.limit_batches(_BATCH_ROWS)
    if len(assessment) * _MOST_ROWS_AN_ITEM < EXCEL_ROWS:
        return
    sizes = np.array([len(assessment), 0, len(assessment.errors) + len(assessment.warnings), 0])
    batches = (batch for kind in assessment.groups for batch in assessment.batches(kind))
    while sizes.max() < EXCEL_ROWS:
        if (batch := next(batches, None)) is None:
            return
        rows = np.arange(len(batch.ids))
        sizes[1] += count((advising.rows for advising in batch.advising_rules), rows)
        sizes[2] += count((finding.rows for finding in batch.findings), rows)
        sizes[3] += count((listed for _, listed in offered(batch.sheet)), rows)
    raise fault("reports.too_many_rows", str(path), limit=EXCEL_ROWS)


def write(assessment: Assessment, path: Path) -> None:
    assessment.limit_batches(_BATCH_ROWS)
    with new_workbook(path, assessment.wording.lang) as book:
        # Scripts take sheets by their place, so a new sheet goes last.
        sheets = _ResultSheets(assessment, book)
        sheets.fill()
        add_cover(book, first_page(assessment), assessment.wording)
        add_dig_sheet(book, sheets.rejected, assessment.wording)


class _ResultSheets:
    """Results and inputs keep the file's order; the sheets of words put the worst items first."""

    def __init__(self, assessment: Assessment, book: Workbook) -> None:
        self.assessment, self.book = assessment, book
        self.wording, self.models = assessment.wording, assessment.book.models
        self.cite = cache(self.wording.cite)
        self.present: dict[str, set[str]] = {kind: set() for kind in assessment.groups}
        self.assumed: set[str] = set()
        self.treated = False
        self.rejected: list[Result] = []  # by the program, whatever an engineer decided
        for kind in assessment.groups:
            for batch in assessment.batches(kind):
                self.present[kind] |= batch.columns.keys()
                self.assumed |= batch.assumed.keys()
                self.treated |= any(rows.any() for _, rows in offered(batch.sheet))

    @cached_property
    def priced(self) -> bool:
        """Whether the reagents have the user's prices. The shipped ones stand in no cell."""
        return reagent_currency(self.assessment.book) is not None

    def fill(self) -> None:
        say, (first, *others) = self.wording.say, self.assessment.groups
        facts = {first: self.fact_sheet(say("reports.results"), first)}
        actions = self.sheet("actions", 5, id=16, kind=12, urgency=16, action=0, source=39, rule=30)
        inputs = self.input_sheet()
        warnings = self.sheet("warnings", 4, id=16, kind=12, code=28, text=0)
        figures = {"fit": 14, "tonnes": 12, "cost": 14, "currency": 22, "hazard": 10, "flash": 10}
        options = None
        if self.treated:
            options = self.sheet("treatments", 8, id=16, treatment=39, **figures, reasons=0)
        for kind in others:
            facts[kind] = self.fact_sheet(self.wording.render(self.models[kind].entry.plural), kind)
        self.about()
        for batch, rows in self.assessment.portions():
            facts[batch.model.kind].extend(self.facts(batch, rows))
            if batch.model.entry.key:
                inputs.extend(self.inputs(batch, rows))
        warnings.extend(self.case_warnings())
        for batch, rows in self.worst_first():
            actions.extend(self.actions(batch, rows))
            warnings.extend(self.warnings(batch, rows))
            if options:
                options.extend(self.treatments(batch, rows))
            if "places" in batch.model.parts:
                rejected = rows[places_of(batch.sheet.column(URGENCY).holds("replace"), rows)]
                self.rejected += batch.results(rejected, self.wording, with_treatments=False)

    def worst_first(self) -> Iterator[tuple[Batch, Array]]:
        """Batches with the rows to word next. Items to replace come first, whatever their kind."""
        assessment, rejected, others, done = self.assessment, [], [], 0
        for kind in assessment.groups:
            order, action = assessment.worst_first(kind), assessment.key_facts(kind).get(ACTION)
            split = count([action.holds(*AT_ONCE)], order) if action else 0
            rejected.append((kind, order[:split]))
            others.append((kind, order[split:]))
        for kind, order in rejected + others:
            for start in range(0, len(order), _BATCH_ROWS):
                batch, rows = assessment.batch_with(kind, order[start : start + _BATCH_ROWS])
                for first in range(0, len(rows), WORDED_ROWS):
                    yield batch, rows[first : first + WORDED_ROWS]
                assessment.progress(done := done + len(rows), len(assessment))

    # Sheets

    def sheet(self, name: str, printed: int, /, **widths: int) -> Worksheet:
        """Keywords give the columns and their widths, 0 for sentences. `printed` of them print."""
        say = self.wording.say
        header = [say(f"reports.{key}") for key in widths]
        sizes = [width or _TEXT_WIDTH for width in widths.values()]
        sheet = Worksheet(self.book, say(f"reports.{name}"), header, sizes)
        sheet.sheet.set_portrait()
        sheet.print_only(_PAGE_TEXTS, printed, say("reports.print_cut"))
        return sheet

    def wide_sheet(self, name: str, header: Sequence[str]) -> Worksheet:
        sheet = Worksheet(self.book, name, header)
        sheet.print_only(_PAGE_ROWS, _PAGE_COLUMNS, self.wording.say("reports.print_cut"))
        return sheet

    def fact_sheet(self, name: str, kind: str) -> Worksheet:
        first, added = self.fact_names(kind)
        titles = map(self.title, first)
        last = map(self.title, [*added, *override_columns(self.assessment.groups[kind].givens)])
        return self.wide_sheet(name, ["id", *titles, self.wording.say("reports.missing"), *last])

    def input_sheet(self) -> Worksheet:
        say = self.wording.say
        header = ["id", say("reports.kind"), *map(self.title, self.input_names())]
        return self.wide_sheet(say("reports.inputs"), header)

    def about(self) -> None:
        say, sheet = self.wording.say, self.sheet("about", 2, name=24, value=0)
        sheet.extend(provenance(self.assessment))
        sheet.extend(
            [[say("reports.inputs"), say("reports.faint")], [None, say("reports.caution")]]
        )

    # Columns and cells

    def fact_names(self, kind: str) -> tuple[list[str], list[str]]:
        """The results before the column of missing inputs, and after it."""
        model = self.models[kind]
        derived = (name for name in model.facts if not model.is_input(name))
        names = dict.fromkeys([URGENCY, *model.entry.headline, *model.decisions, *derived])
        return split_columns(self.assessment.book, [n for n in names if n in self.present[kind]])

    def given(self, kind: str) -> set[str]:
        model = self.models[kind]
        names = self.assessment.groups[kind].givens.columns.keys() & model.facts.keys()
        return (names - model.supplied) | self.recorded(kind) if model.entry.key else set()

    def recorded(self, kind: str) -> set[str]:
        """The inputs that a line's records may stand for, such as its measured wall."""
        model = self.models[kind]
        return {n for n in self.present[kind] if model.facts[n].from_entries and model.is_input(n)}

    def input_names(self) -> list[str]:
        present = self.assumed.union(*map(self.given, self.assessment.groups))
        book = self.assessment.book
        first, added = split_columns(book, [name for name in book.facts if name in present])
        return first + added

    def title(self, name: str) -> str:
        """A fact's name ends in its own unit, so a converted column goes by its label."""
        named = self.wording.shows_names and not self.wording.shown(name)
        return name if named else self.wording.titled(name)

    def kind(self, name: str) -> str:
        return self.wording.render(self.models[name].entry.label)

    def cell_maker(self, model: Model, name: str) -> Callable[[Any], Any] | None:
        """The function that turns a fact's value into a cell, or None if it is one already."""
        if model.facts[name].type == "date":
            return lambda day: datetime.date.fromordinal(int(day))
        if not model.facts[name].numeric:
            return partial(self.words, model, name)
        return partial(self.wording.figure, of=name) if self.wording.shown(name) else None

    def figures(self, values: list[float | None], name: str) -> list[float | None]:
        return [value if value is None else self.wording.figure(value, name) for value in values]

    def words(self, model: Model, name: str, value: Any) -> str:
        """In English a choice keeps its name, as in JSON; in Russian it gets its label."""
        if isinstance(value, tuple):
            return "; ".join(self.item(model, name, each) for each in value)
        is_size = model.facts[name].catalogue in self.wording.display.sizes
        if self.wording.shows_names and isinstance(value, str) and not is_size:
            return value
        return self.wording.value(model, name, value, bare=True)

    def item(self, model: Model, name: str, value: str) -> str:
        if self.wording.shows_names and (
            model.facts[name].choices or not self.wording.display.converts
        ):
            return value
        return self.wording.value(model, name, (value,))

    def column(self, batch: Batch, name: str, rows: Array) -> list[Any]:
        if name not in batch.columns or (name == "reagent_cost_per_y" and not self.priced):
            return [None] * len(rows)
        return values_of(batch.columns[name], rows, self.cell_maker(batch.model, name))

    def ids(self, batch: Batch, rows: Array) -> list[str]:
        return [batch.ids[row] for row in rows.tolist()]

    # Rows

    def facts(self, batch: Batch, rows: Array) -> Iterable[Sequence[Any]]:
        columns, added = (
            [self.column(batch, name, rows) for name in names]
            for names in self.fact_names(batch.model.kind)
        )
        missing = batch.gaps(
            rows, lambda gaps: ", ".join(map(self.wording.heading, gaps[0])) or None
        )
        last = [
            values_of(batch.sheet.column(name), rows, self.cell_maker(batch.model, name))
            for name in override_columns(self.assessment.groups[batch.model.kind].givens)
        ]
        return zip(self.ids(batch, rows), *columns, missing, *added, *last, strict=True)

    def inputs(self, batch: Batch, rows: Array) -> Iterable[Sequence[Any]]:
        """What was given or recorded, and in grey italics what was assumed."""
        model, given, columns = batch.model, self.given(batch.model.kind), []
        recorded = self.recorded(model.kind)
        for name in self.input_names():
            cells: list[Any] = [None] * len(rows)
            if name in recorded:
                cells = self.column(batch, name, rows)
            elif name in given:
                cells = values_of(
                    batch.sheet.given_column(name), rows, self.cell_maker(model, name)
                )
            if name in batch.assumed:
                make, default = self.cell_maker(model, name), model.defaults[name]
                grey = GreyCell(make(default) if make else default)
                for place in places_of(batch.assumed[name], rows).tolist():
                    cells[place] = grey
            columns.append(cells)
        kinds = [self.kind(model.kind)] * len(rows)
        return zip(self.ids(batch, rows), kinds, *columns, strict=True)

    def actions(self, batch: Batch, rows: Array) -> Iterable[Sequence[Any]]:
        """A row for each recommendation, with the one that explains the item's urgency first."""

        def cells(said: RowTexts, text: str) -> tuple[str, ...]:
            return text, self.cite(said.source), said.code

        routine = {advising.rule.id for advising in batch.advising_rules if advising.rule.detail}

        @cache
        def place(action: str, rule: str) -> float:
            found = rank(self.assessment.book, batch.model.kind, action, rule)
            return math.inf if found is None or rule in routine else found

        kind, advice = self.kind(batch.model.kind), batch.advice(rows, self.wording)
        ids, urgencies = self.ids(batch, rows), self.column(batch, URGENCY, rows)
        actions = [action or batch.model.kind for action in batch.actions(rows)]
        items = zip(ids, urgencies, actions, by_row(advice, len(rows), cells), strict=True)
        for name, urgency, action, own in items:
            for each in sorted(own, key=lambda each: place(action, each[2])):
                yield name, kind, urgency, *each

    def case_warnings(self) -> Iterator[Sequence[Any]]:
        for error in self.assessment.errors:
            yield error.id, self.kind(error.kind), "refused", f"{error.where}: {error.text}"
        for notice in self.assessment.warnings:
            yield None, None, notice.code, notice.text

    def warnings(self, batch: Batch, rows: Array) -> Iterable[Sequence[Any]]:
        """A warning that could not change the action is grey."""

        def cells(said: RowTexts, text: str) -> tuple[Any, ...]:
            return (GreyCell(said.code), GreyCell(text)) if said.detail else (said.code, text)

        kind, doubts = self.kind(batch.model.kind), batch.doubts(rows, self.wording)
        items = zip(self.ids(batch, rows), by_row(doubts, len(rows), cells), strict=True)
        return ((name, kind, *each) for name, own in items for each in own)

    def treatments(self, batch: Batch, rows: Array) -> Iterable[Sequence[Any]]:
        def cells(option: Option) -> Iterable[tuple[Any, ...]]:
            size, wording = len(option.places), self.wording
            statuses = {name: wording.say(f"reports.{name}") for name in set(option.statuses)}
            reasons = by_row(option.reasons, size, lambda _, text: text)
            return zip(
                [option.name if wording.shows_names else wording.treatment(option.name)] * size,
                map(statuses.get, option.statuses),
                self.figures(option.tonnes, "reagent_t_y"),
                option.costs if self.priced else [None] * size,
                [option.currency if self.priced else None] * size,
                option.hazards,
                self.figures(option.flash_points, "flash_point_c"),
                ["; ".join(texts) or None for texts in reasons],
                strict=True,
            )

        options = treatments(batch.sheet, rows, self.wording, cells)
        items = zip(self.ids(batch, rows), options, strict=True)
        return ((name, *each) for name, own in items for each in own)

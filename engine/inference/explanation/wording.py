"""Facts, values, sources and rule texts in one language and one system of units."""

import datetime
import re
from collections.abc import Collection, Mapping
from functools import cache, partial
from typing import Any

from ...common.messages import LANGUAGES, Text, pick, render, say
from ...common.numbers import show_number
from ..evaluation.columns import Array, at
from ..evaluation.regions import thresholds_of
from ..evaluation.sheet import Sheet
from ..language.expressions import THIS
from ..language.model import Model
from ..language.rulebook import Rulebook
from ..language.schema import Fact
from ..language.templates import fill, names_in
from .display import METRIC, ShownUnit, display_of
from .typed_units import spellings, with_figures, without_bare

USUAL_DIGITS, GIVEN_DIGITS = 3, 6
_CONVERTED_DIGITS = 4  # 8 mm is 0.315 in, not 0.314961
_LISTED_ITEMS = 12
_SIZE = re.compile(r"(\d+(?:\.\d+)?)x(\d+(?:\.\d+)?)")
_UNIT = re.compile(r"\{unit:([\w/]+)\}")
_MEASURE = re.compile(r"(?<=[+:×] )(\d+(?:\.\d+)?) (km|l/h)(?=:|$)")
_PLACES = (
    (re.compile(r"app(\d+)\.(.+)"), "appendix_clause"),
    (re.compile(r"app(\d+)()"), "appendix"),
    (re.compile(r"table(\d+)()"), "table"),
    (re.compile(r"\((\d+)\)()"), "formula"),
    (re.compile(r"(\d[\d.]*)()"), "clause"),
)


class Wording:
    """Puts the names and values of one rulebook into the words of one language.

    Values come in their facts' own units and are worded in `units`. Where a method takes `of`, that
    is the name of a fact or parameter, or else the key of a unit. `number`, `unit` and `with_unit`
    convert nothing.
    """

    def __init__(self, book: Rulebook, lang: str, units: str = METRIC) -> None:
        self.book = book
        self.lang = lang
        self.units, self.display = units, display_of(units)
        self.metric: Wording = Wording(book, lang) if self.display.converts else self
        self._template = cache(self._in_shown_units)
        # Names of facts and rules are English words; any other language has only the labels.
        self.shows_names = lang == LANGUAGES[0]
        self._phrases: dict[str, str] = {}

    def say(self, key: str, /, **fields: object) -> str:
        """A message. `{unit:NAME}` in it is `unit_of` that name."""
        if fields:
            return self._finished(say(key, self.lang, **fields))
        if key not in self._phrases:
            self._phrases[key] = self._finished(say(key, self.lang))
        return self._phrases[key]

    def render(self, value: object) -> str:
        return self._finished(render(value, self.lang))

    def _finished(self, text: str) -> str:
        if "{unit:" in text:
            text = _UNIT.sub(lambda match: self.unit_of(match[1]), text)
        return self.display.reworded(text)

    def label(self, name: str) -> str:
        if name.startswith(THIS):
            return self.say("entries.this", name=self.label(name.removeprefix(THIS)))
        if name in self.book.readings and not self.shows_names:
            return self.say(
                "wording.reading", source=self.cite(self.book.readings[name].source, True)
            )
        entry = self.book.facts.get(name) or self.book.parameters.get(name)
        return pick(entry.label, self.lang) if entry and entry.label else name

    def symbol(self, name: str) -> str:
        """The standard's symbol, or else the fact's heading."""
        entry = self.book.facts.get(name) or self.book.parameters.get(name)
        return (entry.symbol if entry else "") or self.heading(name)

    def named(self, name: str) -> str:
        """The label; in English, with the name that a file would use."""
        label = self.label(name)
        return label if label.casefold() == name or not self.shows_names else f"{label} ({name})"

    def heading(self, name: str) -> str:
        """The fact's name in English; its label, in quotes, in any other language."""
        return name if self.shows_names else f"«{self.label(name)}»"

    def unit(self, key: str) -> str:
        return pick(self.book.units[key].label, self.lang) if key in self.book.units else key

    def with_unit(self, text: str, unit: str) -> str:
        return f"{text} {self.unit(unit)}" if unit else text

    def number(
        self, value: float, digits: int = USUAL_DIGITS, apart_from: Collection[float] = ()
    ) -> str:
        return show_number(value, self.lang, digits, apart_from)

    def _own_unit(self, of: str) -> str:
        entry = self.book.facts.get(of) or self.book.parameters.get(of)
        return entry.unit if entry else of

    def shown(self, of: str) -> ShownUnit | None:
        """None where the value stays in its own unit, as a range in words like "25–30" must."""
        if not self.display.converts:
            return None
        fact, shown = self.book.facts.get(of), self.display.shown(self._own_unit(of), of)
        return None if shown and fact and not fact.numeric and shown.size != 1 else shown

    def unit_of(self, of: str) -> str:
        """The unit that `figure` and `quantity` give it in."""
        shown = self.shown(of)
        return pick(shown.unit, self.lang) if shown else self.unit(self._own_unit(of))

    def titled(self, name: str) -> str:
        """The label with the unit, for a column or an axis."""
        return ", ".join(filter(None, (self.label(name), self.unit_of(name))))

    def figure(self, value: float, of: str) -> float:
        """The number for a cell of a workbook."""
        return shown.convert(value) if (shown := self.shown(of)) else value

    def quantity(
        self,
        value: float,
        of: str,
        digits: int = USUAL_DIGITS,
        bare: bool = False,
        apart_from: Collection[float] = (),
    ) -> str:
        """A number with its unit. A limit that is converted is rounded to its safe side."""
        return self._quantity(value, of, self.shown(of), digits, bare, apart_from)

    def _quantity(
        self,
        value: float,
        of: str,
        shown: ShownUnit | None,
        digits: int,
        bare: bool,
        apart_from: Collection[float],
    ) -> str:
        if not shown:
            text = self.number(value, digits, apart_from)
            return text if bare else self.with_unit(text, self._own_unit(of))
        digits = min(digits, _CONVERTED_DIGITS)
        figure = self.display.on_safe_side(of, shown.convert(value), digits)
        edges = [shown.convert(edge) for edge in apart_from]
        text = self.number(figure, digits, edges)
        return text if bare else f"{text} {pick(shown.unit, self.lang)}"

    def length(self, metres: float) -> str:
        """A line's length, in kilometres or miles."""
        return self.quantity(metres / 1000, "km")

    def stretch(self, from_m: float, to_m: float) -> str:
        """A part of a line: 609–821 m."""
        return f"{self.quantity(from_m, 'm', 6, bare=True)}–{self.quantity(to_m, 'm', 6)}"

    def pipe(self, outer_mm: float, wall_mm: float) -> str:
        """A size: 219x8, or 8.622x0.315 in."""
        outer = self.quantity(outer_mm, "mm", 4, bare=True)
        return f"{outer}x{self.quantity(wall_mm, 'mm', 4, bare=not self.shown('mm'))}"

    def parameter(self, name: str, bare: bool = False) -> str:
        return self.quantity(self.book.parameters[name].value, name, 10, bare)

    def value(
        self,
        model: Model,
        name: str,
        value: Any,
        digits: int = USUAL_DIGITS,
        bare: bool = False,
        of_row: tuple[Sheet, int] | None = None,
    ) -> str:
        """A value with its unit. A number is never rounded onto a threshold that it is off.

        `of_row` is the row that it belongs to, whose liquid turns a mass flow into barrels.
        """
        fact = model.scope.facts[name]
        if value is None:
            return self.say("common.unknown")
        if fact.type == "flag":
            return self.say("common.yes" if value else "common.no")
        if fact.type == "date":
            if isinstance(value, str):  # as a result carries it
                return value
            return datetime.date.fromordinal(int(value)).isoformat()
        if fact.type == "list":
            items = [self._item(fact.choices, item) for item in value[:_LISTED_ITEMS]]
            if len(value) > _LISTED_ITEMS:
                items.append(self.say("wording.more", count=len(value) - _LISTED_ITEMS))
            return ", ".join(items) or self.say("common.empty")
        if fact.numeric:
            shown = self.shown(name)
            if shown and shown.liquid and of_row:
                shown = self._by_volume(*of_row) or shown
            edges = thresholds_of(model).get(name, ())
            return self._quantity(value, name, shown, digits, bare, edges)
        if fact.catalogue in self.display.sizes and (size := _SIZE.fullmatch(value)):
            return self.pipe(float(size[1]), float(size[2]))
        text = self._choice(fact.choices, value)
        return text if bare or not fact.unit else f"{text} {self.unit_of(name)}"

    def _by_volume(self, sheet: Sheet, row: int) -> ShownUnit | None:
        """The unit of the liquid's volume, sized to take its mass; None if either is unknown."""
        names = self.display.liquid
        mass, volume = (sheet.value(n, row) if n in sheet.model.facts else None for n in names)
        if not (mass and volume and (shown := self.shown(names[1]))):
            return None
        return shown.model_copy(update={"size": shown.size * mass / volume})

    def reading(self, name: str, choice: str) -> str:
        """The choice of a reading: in English as `--reading` takes it, else in words."""
        if self.shows_names:
            return f"{name}={choice}"
        return f"«{self._choice(self.book.readings[name].choices, choice)}»"

    def cell_heading(self, model: Model, name: str) -> str:
        """A grid's row or column: `corrosive-0.5-1` in English, else with its word translated."""
        word, _, band = name.partition("-")
        labels = (fact.choices[word] for fact in model.facts.values() if word in fact.choices)
        if self.shows_names or not (label := next(labels, None)):
            return name
        return f"«{', '.join(filter(None, (pick(label, self.lang), band)))}»"

    def treatment(self, name: str) -> str:
        """A reagent with its technology, in words."""
        return self._choice(self.book.facts["treatment"].choices, name)

    def _item(self, choices: dict[str, Any], value: str) -> str:
        """A dosing unit's place and rate, as `T0 + 3 km: 2.5 l/h`, are put in this language."""

        def measure(match: re.Match[str]) -> str:
            return self.quantity(float(match[1]), match[2], GIVEN_DIGITS)

        return _MEASURE.sub(measure, self._choice(choices, value))

    def _choice(self, choices: dict[str, Any], value: str) -> str:
        return pick(choices[value], self.lang) if value in choices else value

    def fact(
        self, sheet: Sheet, name: str, row: int, digits: int = USUAL_DIGITS, bare: bool = False
    ) -> str:
        """A row's value; one that the user gave keeps its digits."""
        column = sheet.column(name)
        if at(column.void, row):
            return self.say("common.none")
        origin = sheet.origin(name, row)  # one without a source only names the user's file
        typed = sheet.is_given(name, row) and not (origin and origin.source)
        typed = typed and not sheet.model.is_group
        typed = typed and column.value(row) == sheet.given_column(name).value(row)
        digits = GIVEN_DIGITS if typed else digits
        return self.value(sheet.model, name, column.value(row), digits, bare, (sheet, row))

    def text(self, text: Text, sheet: Sheet, row: int) -> str:
        """A rule's text with this row's values."""
        template = self._template(pick(text, self.lang))
        facts = self._facts_in(template)

        def show(name: str, bare: bool) -> str:
            if name not in facts:
                return self.parameter(name, bare)
            return self.fact(sheet, name, row, bare=bare)

        absent = {name for name in facts if sheet.value(name, row) in (None, ())}
        return self.display.reworded(fill(template, show, absent))

    def _in_shown_units(self, template: str) -> str:
        """The template, with the units that its author typed put into the shown ones."""
        if not self.display.converts:
            return template
        typed = {key: spellings(key, unit) for key, unit in self.book.units.items()}
        converted = {
            name: (typed.get(own := self._own_unit(name), re.escape(own)), self.unit_of(name))
            for name in names_in(template)
            if self.shown(name)
        }
        template = without_bare(template, converted)
        for key in self.display.units:
            # A typed temperature may be a difference, so it stays.
            if key in typed and (shown := self.shown(key)) and not shown.zero:
                template = with_figures(template, typed[key], partial(self._typed_figure, key))
        return template

    def _typed_figure(self, unit: str, value: float, bare: bool) -> str:
        return self.quantity(value, unit, bare=bare)

    def texts(self, text: Text, sheet: Sheet, rows: Array) -> list[str]:
        """`text` for each row. One that is the same in every row is filled once."""
        facts = self._facts_in(pick(text, self.lang))
        if any((shown := self.shown(name)) and shown.liquid for name in facts):
            facts += [name for name in self.display.liquid if name in sheet.model.facts]
        if len(rows) and all(_same_in_every_row(sheet, name) for name in facts):
            return [self.text(text, sheet, rows[0])] * len(rows)
        return [self.text(text, sheet, row) for row in rows.tolist()]

    def _facts_in(self, template: str) -> list[str]:
        return [name for name in names_in(template) if name not in self.book.parameters]

    def place(self, source: str) -> str:
        """The clause, table or formula of a source, without its document."""
        place = source.partition(":")[2]
        for pattern, key in _PLACES:
            if match := pattern.fullmatch(place):
                return self.say(f"wording.{key}", first=match[1], second=match[2])
        return ""

    def cite(self, source: str, short: bool = False) -> str:
        """`rd339:app4.2.1` as the document's name and "App. 4 §2.1"; any other text as it is."""
        if source.startswith("local:"):
            return self.say("rules.unsourced", name=source.partition(":")[2])
        document = self.book.sources.get(source.partition(":")[0])
        if document is None:
            return source
        name = pick(document.short if short and document.short else document.label, self.lang)
        return " ".join(filter(None, (name, self.place(source))))


def _same_in_every_row(sheet: Sheet, name: str) -> bool:
    """Whether the fact has one value and one origin for the whole sheet."""
    column = sheet.column(name)
    alike = len(column.data) == len(column.void) == len(sheet.given_column(name).known) == 1
    return alike and all(len(origin.rows) == 1 for origin in sheet.origins.get(name, ()))


def fact_named(facts: Mapping[str, Fact], text: str) -> str | None:
    """The fact with this name, label or symbol."""
    if text in facts:
        return text
    for name, fact in facts.items():
        if (
            text.casefold() in (label.casefold() for label in fact.label.values())
            or text == fact.symbol
        ):
            return name
    return None


def describe_reading(name: str, wording: Wording) -> str:
    reading = wording.book.readings[name]
    text = wording.say("explain.reading", printed=reading.printed, used=reading.used)
    return f"{text} {wording.say('explain.because', why=reading.why)}" if reading.why else text

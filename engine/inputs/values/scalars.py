"""One typed value: a cell, a YAML scalar, an answer or a `--set`."""

import re
from dataclasses import dataclass, field

import numpy as np

from ...common import limits
from ...common.errors import AdvisorError, fault, nearest
from ...common.messages import Message, Text
from ...inference.evaluation.columns import Array
from ...inference.language.literals import Value
from ...inference.language.rulebook import Rulebook
from ...inference.language.schema import Fact
from ...rulebook.vocabulary import Quantity, vocabulary_of
from ..notation.dates import read_date, read_period
from ..notation.headers import Header, headers_of
from ..notation.numbers import read_number
from ..notation.spelling import fold, words_of
from .phrases import phrases_of

OUTER, WALL, NOMINAL = "outer_diameter_mm", "wall_mm", "nominal_diameter_mm"
SIZE = re.compile(r"[Øø⌀]?\s*([\d.,]+)\s*[xXхХ×*]\s*([\d.,]+)\s*(\D*)")
_SHOWN_CHARACTERS = 60


@dataclass(frozen=True)
class CellStyle:
    """How a table writes its numbers and dates; see `read_number` and `read_date`.

    `comma_groups` is true where commas part the cells and points are decimal, so that a comma
    inside a number can only group thousands. `typed` marks an answer that someone has just typed
    and will see taken: a slip is forgiven, and an unknown word is an error.
    """

    decimal: str = ""
    comma_groups: bool = False
    day_first: bool | None = None
    typed: bool = False
    unproven: bool = False  # only the semicolons between its cells suggest decimal commas
    in_workbook: bool = False


@dataclass
class Cell:
    """The facts that a text gives. `remark` is the key of what the user should hear about it."""

    values: dict[str, Value] = field(default_factory=dict)
    remark: str = ""


def possible(fact: Fact, values: Array) -> Array:
    """Which numbers the fact can have."""
    low, high = fact.range or (-np.inf, np.inf)
    fits = np.isfinite(values) & (values >= low) & (values <= high)
    if fact.positive:
        fits &= values > 0
    return np.asarray(fits & (values == np.round(values)) if fact.type == "integer" else fits)


def misfit(unit: str, fact: Fact, own: Text, place: str = "") -> AdvisorError:
    return fault("inputs.misfit" if fact.unit else "inputs.unitless", place, unit=unit, own=own)


class PlainReader:
    """Cells that hold a value as it is; `cells.CellReader` adds what operators write besides."""

    def __init__(self, book: Rulebook, kind: str, series: str = "") -> None:
        self.book, self.words = book, words_of(book)
        self.headers = headers_of(book, kind, series) if series else headers_of(book, kind)
        self.facts = self.headers.facts
        self.units, self.phrases = self.headers.units, phrases_of(book)

    def quantity(self, name: str) -> Quantity:
        return vocabulary_of(self.book).quantity(name)

    def read(self, header: Header, text: str, style: CellStyle) -> Cell:
        """The facts that the text gives: none if unknown, two for a size such as 325x8."""
        name, text = header.fact, text.strip()
        fact = self.facts[name]
        if len(text) > limits.CELL_CHARACTERS:
            raise fault("inputs.cell_size", limit=limits.CELL_CHARACTERS)
        if fact.type == "text":
            # NA may be a node's name, so only a dash or the like leaves a name unknown.
            blank = not any(character.isalnum() for character in text)
            unknown = blank or (self.words.is_unknown(text) and self.quantity(name).prose)
            if self.quantity(name).absent and not unknown:
                unknown = self.words.flag(text) is False or self.phrases.says("not_used", text)
            return Cell({} if unknown else {name: text})
        if self.words.is_unknown(text):
            # Of a lining or a crossing, "none" is an answer.
            spoken = fact.type in ("flag", "choice") and text.isalpha()
            meaning = self.phrases.meaning(name, text) if spoken else None
            return Cell(self.plain(header, meaning, style) if meaning else {})
        return Cell(self.plain(header, text, style))

    def plain(self, header: Header, text: str, style: CellStyle) -> dict[str, Value]:
        name, fact = header.fact, self.facts[header.fact]
        if fact.type == "flag":
            if (flag := self.words.flag(text)) is None:
                raise fault("inputs.not_flag", text=shown(text))
            return {name: flag}
        if fact.type == "choice":
            return {name: self._choice(fact, text)}
        if fact.type == "list":
            items = [item.strip() for item in text.strip("[]").split(";") if item.strip()]
            return {name: tuple(self._choice(fact, i) if fact.choices else i for i in items)}
        if fact.type == "date":
            return {name: self._date(text, style)}
        if name == OUTER and WALL in self.facts and (size := SIZE.fullmatch(text)):
            outer = self._number(header, size[1] + size[3], style)
            return outer | self._number(Header(WALL, header.scale), size[2] + size[3], style)
        return self._number(header, text, style)

    def _choice(self, fact: Fact, text: str) -> str:
        if text in fact.choices:
            return text
        for choice in fact.choices:
            if fold(text) in self.words.of_choice(fact, choice):
                return choice
        hint = nearest(text, fact.choices)
        known = [{**labels, "en": choice} for choice, labels in fact.choices.items()]
        raise fault("inputs.not_choice", text=shown(text), known=known, hint=hint)

    def _date(self, text: str, style: CellStyle) -> float:
        months = self.words.months
        days = read_date(text, months, style.day_first) or read_period(text, months)
        if len(days) != 1:
            raise fault("inputs.two_dates" if days else "inputs.not_date", text=shown(text))
        return float(days[0])

    def _number(self, header: Header, text: str, style: CellStyle) -> dict[str, Value]:
        values, unit = read_number(text, style.decimal)
        if not values:
            key = "inputs.formula" if text.startswith("=") else "inputs.not_number"
            raise fault(key, text=shown(text))
        if unit:
            header = self._own_unit(header, text, unit)
        fact = self.facts[header.fact]
        if style.comma_groups:
            values = values[-1:]
        readings = [header.scale.one(value) for value in values]
        fitting = [value for value in readings if possible(fact, np.array([value]))[0]]
        if len(fitting) > 1:
            raise fault("inputs.two_numbers", text=text, small=values[0], large=values[1])
        if not fitting:
            raise self._impossible(fact, readings[0], values[0])
        return {header.fact: fitting[0]}

    def _own_unit(self, header: Header, text: str, unit: str) -> Header:
        """A unit in the cell wins over the header's, but a header's "gauge" still holds."""
        fitted = self.headers.fit([header.fact], unit) if unit[0] not in "+-.,0123456789" else None
        if fitted and header.scale.basis and not fitted.scale.basis:
            fitted = self.headers.fit([header.fact], f"{unit} {header.scale.basis}")
        if fitted:
            return fitted
        if not self.units.is_unit(unit):
            raise fault("inputs.not_number", text=shown(text))
        fact = self.facts[header.fact]
        raise misfit(unit, fact, self.units.own(fact).label)

    def _impossible(self, fact: Fact, value: float, written: float) -> AdvisorError:
        low, high = fact.range or (-np.inf, np.inf)
        if low <= value <= high and fact.type == "integer":
            return fault("inputs.not_whole", value=value)
        own = self.units.own(fact).label
        unit = Message("inputs.spaced", unit=own) if fact.unit else ""
        key = "inputs.impossible_positive" if fact.positive else "inputs.impossible"
        hint = self.units.likely_slip(fact, written)
        return fault(key, value=value, unit=unit, low=float(low), high=float(high), hint=hint)


def shown(text: str) -> str:
    return text if len(text) <= _SHOWN_CHARACTERS else text[:_SHOWN_CHARACTERS] + "…"

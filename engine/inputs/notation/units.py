"""Units as users write them, and conversion to the unit that a fact is declared in."""

import re
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from ...common.messages import Message
from ...inference.evaluation.columns import Array
from ...inference.language.rulebook import Rulebook
from ...inference.language.schema import Fact, Unit, untranslated
from ...rulebook.vocabulary import vocabulary_of
from .spelling import fold, words_of

ATMOSPHERE_PA = 101_325
_PRESSURE = "Pa"
_PER = re.compile(r"/|_per_|\sper\s|\sв\s|_")


@dataclass(frozen=True)
class Scale:
    """From a written unit to a fact's own. `basis` is gauge, absolute, or empty if unsaid."""

    factor: float = 1.0
    offset: float = 0.0
    basis: str = ""

    def apply(self, values: Array) -> Array:
        if self.factor == 1 and self.offset == 0:
            return values
        with np.errstate(all="ignore"):
            # Twelve digits, so that 0.7 becomes 70 and stays on a threshold of 70.
            result = values * self.factor + self.offset
            power = 10.0 ** np.clip(11 - np.floor(np.log10(np.abs(result))), 0, 12)
            return np.asarray(np.round(result * power) / power)

    def one(self, value: float) -> float:
        return float(self.apply(np.array([value]))[0])


class Units:
    def __init__(self, book: Rulebook) -> None:
        self.book, self.units = book, book.units
        self.by_spelling: dict[str, list[Unit]] = {}
        for key, unit in book.units.items():
            for spelling in {key, *unit.label.values(), *unit.spellings}:
                self.by_spelling.setdefault(fold(spelling), []).append(unit)
        spellings = words_of(book).spellings
        self.marks = {
            basis: [fold(word) for word in getattr(spellings, basis)]
            for basis in ("gauge", "absolute", "by_volume", "by_mass")
        }

    @cached_property
    def multiples(self) -> dict[str, float]:
        multiples = vocabulary_of(self.book).multiples.items()
        return {fold(word): factor for words, factor in multiples for word in words.split()}

    def own(self, fact: Fact) -> Unit:
        return self.units.get(fact.unit) or _unit(fact.unit, "" if fact.unit else "dimensionless")

    def is_pressure(self, fact: Fact) -> bool:
        """Whether it matters if the value is gauge or absolute."""
        return self.own(fact).measures == _PRESSURE and not fact.difference

    def is_common(self, text: str) -> bool:
        """Whether the text is surely meant as a unit: it is in the table, and not as a rare one."""
        spellings = (spelling for spelling, _ in self._readings(fold(text)))
        return any(not unit.rare for each in spellings for unit in self.by_spelling.get(each, ()))

    def is_unit(self, text: str) -> bool:
        return bool(self.meanings(text))

    def meanings(self, text: str) -> list[tuple[Unit, str]]:
        """Each unit that the text may be, with its mark such as "gauge"."""
        simple = [
            (unit, basis)
            for spelling, basis in self._readings(fold(text))
            for unit in self._named(spelling)
        ]
        return simple or [(unit, "") for unit in self._quotients(text)]

    def _named(self, folded: str) -> list[Unit]:
        """A unit by its name, or a multiple of one."""
        found = list(self.by_spelling.get(folded, ()))
        for word, factor in self.multiples.items():
            if folded.startswith(word):
                rest = self.by_spelling.get(folded.removeprefix(word), ())
                found += [unit.model_copy(update={"factor": unit.factor * factor}) for unit in rest]
        return found

    def _quotients(self, text: str) -> list[Unit]:
        parts = _PER.split(text.casefold().strip(" ,()[]"))
        if len(parts) != 2:
            return []
        return [
            _unit(text, f"{over.measures}/{under.measures}", over.factor / under.factor)
            for over in self._named(fold(parts[0]))
            for under in self._named(fold(parts[1]))
            if over.measures and under.measures
        ]

    def scale(self, name: str, text: str) -> Scale | None:
        """None when the text is no unit of what the fact measures."""
        fact = self.book.facts[name]
        own, folded = self.own(fact), fold(text)
        if fact.unit and folded == fold(fact.unit):
            return Scale()
        also = vocabulary_of(self.book).quantity(name).also
        marked = [(own, basis) for rest, basis in self._readings(folded) if basis and not rest]
        for unit, basis in marked + self.meanings(text):
            if unit.label["en"] in also and not basis:
                return Scale(also[unit.label["en"]] * unit.factor)
            alike = unit is own or (own.measures and unit.measures == own.measures)
            if alike and (not basis or self._takes(fact, basis)):
                return self._between(unit, own, basis if self.is_pressure(fact) else "")
        return None

    def special(self, name: str, text: str) -> str:
        """The unit's key if it converts for this fact alone, as мг-экв/л or a currency does."""
        also = vocabulary_of(self.book).quantity(name).also
        return next((u.label["en"] for u, _ in self.meanings(text) if u.label["en"] in also), "")

    def _takes(self, fact: Fact, basis: str) -> bool:
        if basis in ("gauge", "absolute"):
            return self.own(fact).measures == _PRESSURE
        return fact.unit == "%" and basis == f"by_{fact.share_of}"

    def _readings(self, folded: str) -> list[tuple[str, str]]:
        """The text as a unit alone, then as a unit with a mark such as "gauge" on either side."""
        readings = [(folded, "")]
        for basis, words in self.marks.items():
            for word in words:
                if folded.endswith(word) and (len(word) > 1 or folded != word):
                    readings.append((folded.removesuffix(word), basis))
                if len(word) > 1 and folded.startswith(word):
                    readings.append((folded.removeprefix(word), basis))
        return readings

    @staticmethod
    def _between(unit: Unit, own: Unit, basis: str) -> Scale:
        offset = unit.offset + (ATMOSPHERE_PA if basis == "gauge" else 0) - own.offset
        return Scale(unit.factor / own.factor, offset / own.factor, basis)

    def likely_slip(self, fact: Fact, value: float) -> Message | str:
        """A hint naming the unit in which an odd value would be an ordinary one."""
        own, bounds = self.own(fact), fact.usual or fact.range
        if not bounds or not own.measures or value <= 0:
            return ""
        for unit in self.units.values():
            if unit.measures == own.measures and unit is not own and not unit.rare:
                meant = self._between(unit, own, "").one(value)
                if bounds[0] <= meant <= bounds[1] and meant > bounds[1] / 1000:
                    return Message("inputs.slip", unit=unit.label, value=meant, own=own.label)
        return ""


def _unit(name: str, measures: str = "", factor: float = 1, offset: float = 0) -> Unit:
    label = untranslated(name)  # empty for a plain number, which validation would refuse
    return Unit.model_construct(label=label, measures=measures, factor=factor, offset=offset)


units_of = cache(Units)

"""Units as users write them, and conversion to the unit that a fact is declared in."""

import math
import re
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from ...common.messages import Message
from ...inference.evaluation.columns import Array
from ...inference.language.rulebook import Rulebook
from ...inference.language.schema import Fact, Unit
from .spelling import fold, words_of

ATMOSPHERE_PA = 101_325
_PRESSURE = "Pa"
_PLAIN = Unit.model_construct(label={"en": ""}, measures="dimensionless")
_SPELLED_OUT = re.compile(r"[A-Za-z_]{2,20}[23]?( ?/ ?[A-Za-z_]{1,20}[23]?)?")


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
        self.units = book.units
        self.by_spelling: dict[str, list[Unit]] = {}
        for key, unit in book.units.items():
            for spelling in {key, *unit.label.values(), *unit.spellings}:
                self.by_spelling.setdefault(fold(spelling), []).append(unit)
        spellings = words_of(book).spellings
        self.marks = {
            basis: [fold(word) for word in getattr(spellings, basis)]
            for basis in ("gauge", "absolute", "by_volume", "by_mass")
        }

    def own(self, fact: Fact) -> Unit:
        if not fact.unit:
            return _PLAIN
        return self.units.get(fact.unit) or Unit.model_construct(label={"en": fact.unit})

    def is_pressure(self, fact: Fact) -> bool:
        """Whether it matters if the value is gauge or absolute."""
        return self.own(fact).measures == _PRESSURE and not fact.difference

    def is_unit(self, text: str) -> bool:
        return any(unit in self.by_spelling for unit, _ in self._readings(fold(text)))

    def scale(self, fact: Fact, text: str) -> Scale | None:
        """None when the text is no unit of what the fact measures."""
        own, folded = self.own(fact), fold(text)
        if fact.unit and folded == fold(fact.unit):
            return Scale()
        for spelling, basis in self._readings(folded):
            if basis and not self._takes(fact, basis):
                continue
            for unit in [own] if basis and not spelling else self.by_spelling.get(spelling, ()):
                if unit is own or (own.measures and unit.measures == own.measures):
                    return self._between(unit, own, basis if self.is_pressure(fact) else "")
        spelled = None if self.is_unit(text) else _spelled_out(text.strip(" ,()[]"), own.measures)
        return self._between(spelled, own, "") if spelled else None

    def _takes(self, fact: Fact, basis: str) -> bool:
        if basis in ("gauge", "absolute"):
            return self.own(fact).measures == _PRESSURE
        by_volume = "volume" in fact.label.get("en", "")
        return fact.unit == "%" and by_volume == (basis == "by_volume")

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
            if unit.measures == own.measures and unit is not own:
                meant = self._between(unit, own, "").one(value)
                if bounds[0] <= meant <= bounds[1] and meant > bounds[1] / 1000:
                    return Message("inputs.slip", unit=unit.label, value=meant, own=own.label)
        return ""


def _spelled_out(text: str, measures: str) -> Unit | None:
    """A unit that `knowledge/units.yaml` does not list, such as "feet", by pint."""
    if measures in ("", "dimensionless", "m**3/m**3") or not _SPELLED_OUT.fullmatch(text):
        return None
    try:
        spelled = re.sub(r"(\d)", r"**\1", text)
        zero, one = (_registry().Quantity(v, spelled).to(measures).magnitude for v in (0.0, 1.0))
    except Exception:  # pint raises many kinds for text that is no unit
        return None
    if not (math.isfinite(one) and one > zero):
        return None
    return Unit.model_construct(
        label={"en": text}, measures=measures, factor=one - zero, offset=zero
    )


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


units_of = cache(Units)

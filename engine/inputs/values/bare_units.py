"""The unit of a column that names none.

The table's other units decide. Without them the fact's own unit is assumed where the numbers are
usual in it. The numbers alone never pick another unit: then the user is asked.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...inference.evaluation.columns import Array
from ...rulebook.vocabulary import vocabulary_of
from ..layout.raw_table import RawColumn
from ..notation.chainage import read_station
from ..notation.headers import Header
from ..notation.numbers import read_number
from .cells import NPS, CellReader
from .scalars import SIZE, possible


def bare_numbers(texts: list[str]) -> Array:
    """The numbers that stand without a unit, but for zeros, which fit any. 325x8 counts as 325."""
    texts = [size[1] + size[3] if (size := SIZE.fullmatch(text)) else text for text in texts]
    texts = [str(read_station(text) or text) for text in texts]
    read = (read_number(text.lstrip("<>≤≥ "), ".,") for text in texts)
    return np.array([values[0] for values, rest in read if values and values[0] and not rest])


class TableUnits:
    """What the units that a table states say of those that it does not."""

    def __init__(
        self, columns: Sequence[RawColumn], bare: Sequence[tuple[Header, Array]], cells: CellReader
    ) -> None:
        """`bare` are the table's columns without a unit, each with its numbers."""
        self.cells, self.vocabulary = cells, vocabulary_of(cells.book)
        self.stated = [(column.header, self._unit_of(column)) for column in columns]
        self.systems = {self._system(unit) for _, unit in self.stated} - {""}
        self.only_us = self.systems == {"us"}
        in_us = [(us, own, n) for own, n in bare if len(n) and (us := self._in_us(own))]
        # NPS stands in metric tables too, so it takes a second witness to rule out kPa.
        self.surely_us = self.only_us and (
            any(self._system(unit) and not (h and h.term == NPS) for h, unit in self.stated)
            or any(self._is_usual(us, n) and not self._is_possible(own, n) for us, own, n in in_us)
        )
        self.is_us = self.only_us and all(self._suits(*each) for each in in_us)

    def readings(self, header: Header, numbers: Array, latin: bool) -> list[Header]:
        """The header in each unit that it may have. One that says `stated` is settled."""
        if not len(numbers):
            return [header]
        told = self._like_neighbours(header) or (self._in_us(header) if self.is_us else None)
        if told and self._suits(told, header, numbers):
            return [replace(told, stated=True)]
        found = self._by_numbers(header, numbers, latin)
        us = self._in_us(header) if self.only_us else None
        if us and self._is_possible(us, numbers) and all(us.scale != each.scale for each in found):
            found.append(us)
        return found

    def _unit_of(self, column: RawColumn) -> str:
        header = column.header
        if header is None or header.fact not in self.cells.facts:
            return self.cells.headers.parse(column.title).unit
        if header.term == NPS:
            return "in"
        return header.unit or self.cells.facts[header.fact].unit * header.stated

    def _system(self, text: str) -> str:
        units = self.cells.book.units
        meant = (
            [unit for unit, _ in self.cells.units.meanings(text.partition("/")[0])] if text else []
        )
        for system, keys in self.vocabulary.unit_systems.items():
            if any(units.get(key) in meant for key in keys):
                return system
        return ""

    def _like_neighbours(self, header: Header) -> Header | None:
        """In the one unit that the columns of its family state, such as the other pressures."""
        family = self.cells.quantity(header.fact).family
        alike = (
            self._in_unit(header, unit)
            for other, unit in self.stated
            if family and other and unit and self.cells.quantity(other.fact).family == family
        )
        found = sorted(filter(None, alike), key=lambda each: -each.scale.offset)
        return found[0] if len({each.scale.factor for each in found}) == 1 else None

    def _in_us(self, header: Header) -> Header | None:
        unit = self.cells.quantity(header.fact).us
        return self._in_unit(header, unit) if unit else None

    def _in_unit(self, header: Header, unit: str) -> Header | None:
        """A header's own "gauge" or "absolute" replaces that of the unit."""
        marked = [f"{unit.split()[0]} {header.scale.basis}"] if header.scale.basis else []
        fits = (self.cells.headers.fit([header.fact], each) for each in (*marked, unit))
        fit = next(filter(None, fits), None)
        return fit and replace(header, fact=fit.fact, scale=fit.scale, unit=fit.unit)

    def _suits(self, told: Header, header: Header, numbers: Array) -> bool:
        """The numbers are usual in that unit, or possible in it and usual in no other."""
        if self._is_usual(told, numbers):
            return True
        others = [header, *self._rivals(header, latin=not self.surely_us)]
        usual = any(self._is_usual(each, numbers) for each in others)
        return not usual and self._is_possible(told, numbers)

    def _rivals(self, header: Header, latin: bool) -> list[Header]:
        quantity = self.cells.quantity(header.fact)
        units = quantity.bare[1:] + (quantity.bare_in_latin if latin else [])
        return [rival for unit in units if (rival := self._in_unit(header, unit))]

    def _by_numbers(self, header: Header, numbers: Array, latin: bool) -> list[Header]:
        """A label or an alias promises the fact's own unit, so that is kept while it is usual."""
        rivals = self._rivals(header, latin)
        if not rivals:
            return [header]
        usual = [each for each in rivals if self._is_usual(each, numbers)]
        could_be = [each for each in rivals if self._is_possible(each, numbers)]
        labelled, is_possible = header.origin != "parsed", self._is_possible(header, numbers)
        if self._is_usual(header, numbers) and labelled:
            return [header, *(each for each in usual if each in could_be and not is_possible)]
        if is_possible or self._is_usual(header, numbers):
            return [header, *usual]
        sometimes = possible(self.cells.facts[header.fact], header.scale.apply(numbers)).any()
        return usual or could_be or ([header] if sometimes or labelled else [])

    def _is_possible(self, header: Header, numbers: Array) -> bool:
        return bool(possible(self.cells.facts[header.fact], header.scale.apply(numbers)).all())

    def _is_usual(self, header: Header, numbers: Array) -> bool:
        fact, values = self.cells.facts[header.fact], header.scale.apply(numbers)
        bounds = self.cells.quantity(header.fact).usual or fact.usual or fact.range
        low, high = bounds or (-np.inf, np.inf)
        return bool(((values >= low) & (values <= high)).mean() >= self.vocabulary.plausible_share)

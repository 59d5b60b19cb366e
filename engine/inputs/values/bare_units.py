"""The unit of a column that names none, told from its numbers."""

from dataclasses import replace

import numpy as np

from ...inference.evaluation.columns import Array
from ...rulebook.vocabulary import vocabulary_of
from ..notation.headers import Header
from ..notation.numbers import read_number
from .cells import CellReader
from .scalars import SIZE, possible


def bare_numbers(texts: list[str]) -> Array:
    """The numbers that stand without a unit, but for zeros, which fit any. 325x8 counts as 325."""
    texts = [size[1] + size[3] if (size := SIZE.fullmatch(text)) else text for text in texts]
    read = (read_number(text.lstrip("<>≤≥ "), ".,") for text in texts)
    return np.array([values[0] for values, rest in read if values and values[0] and not rest])


def plausible_units(header: Header, title: str, numbers: Array, cells: CellReader) -> list[Header]:
    """The header in each unit that the numbers may have; none if it can only be another.

    A label or an alias promises the fact's own unit, so that is kept while it is plausible.
    """
    quantity = cells.quantity(header.fact)
    units = quantity.bare[1:] + (quantity.bare_in_latin if title.isascii() else [])
    marked = (_with_basis(unit, header) for unit in units)
    others = [cells.headers.fit([header.fact], unit) for unit in marked]
    rivals = [replace(header, fact=h.fact, scale=h.scale, unit=h.unit) for h in others if h]
    if not rivals or not len(numbers):
        return [header]

    def is_possible(each: Header) -> bool:
        return bool(possible(cells.facts[each.fact], each.scale.apply(numbers)).all())

    def is_usual(each: Header) -> bool:
        fact, values = cells.facts[each.fact], each.scale.apply(numbers)
        low, high = quantity.usual or fact.usual or fact.range or (-np.inf, np.inf)
        share = ((values >= low) & (values <= high)).mean()
        return bool(share >= vocabulary_of(cells.book).plausible_share)

    usual = [each for each in rivals if is_usual(each)]
    if is_usual(header):
        doubted = [each for each in usual if header.origin == "parsed" or is_possible(each)]
        promised = header.origin != "parsed" and is_possible(header)
        return [header] if promised else [header, *doubted]
    if is_possible(header):
        return [header, *usual]
    sometimes = possible(cells.facts[header.fact], header.scale.apply(numbers)).any()
    kept = [header] if sometimes or header.origin != "parsed" else []
    return usual or [each for each in rivals if is_possible(each)] or kept


def _with_basis(unit: str, header: Header) -> str:
    """A header's own "gauge" or "absolute" replaces that of the unit."""
    return f"{unit.split()[0]} {header.scale.basis}" if header.scale.basis else unit

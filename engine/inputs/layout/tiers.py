"""A header of several rows: tiers of titles, a row of units, the row 1, 2, 3."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...rulebook.vocabulary import ID
from ..formats.grid import Grid
from ..notation.headers import Headers, name_in
from ..notation.numbers import read_number
from ..notation.spelling import words_of
from .clock import is_position
from .naming import holds_numbers, is_number, read_title
from .periods import only_period

_MOST_TIERS = 4


@dataclass
class Head:
    """A title and a unit for each column, from the grid's `rows`."""

    rows: range
    titles: list[str]
    units: list[str]
    tiers: Sequence[tuple[str, ...]] = ()  # each column's cells of the header, from the top down


def read_head(grid: Grid, top: int, headers: Headers) -> Head:
    """The header that row `top` is part of."""
    first = last = top
    while last - first + 1 < _MOST_TIERS and _is_lower_tier(grid, first, last + 1, headers):
        last += 1
    while last - first + 1 < _MOST_TIERS and _is_upper_tier(grid, first - 1, last, headers):
        first -= 1
    titles, units = _titles(grid, first, last, headers), None
    tiers = _tiers(grid, first, last)
    for _ in range(2):  # the units and the numbering come in either order
        if _counts_columns(grid, last + 1) or (
            units is None and (units := _units(titles, grid, last + 1, headers))
        ):
            last += 1
    return Head(range(first, last + 1), titles, units or [""] * len(titles), tiers)


def _spread(grid: Grid, index: int, last: int) -> list[str]:
    """A tier with each title repeated over the columns that it spans."""
    row, number = grid.row(index), int(grid.numbers[index])
    merged = {c: grid.spans[number, c] for c in range(len(row)) if (number, c) in grid.spans}
    for column, end in merged.items():
        row[column : end + 1] = [row[column]] * (end + 1 - column)
    if merged or index == last:
        return row
    # With no merged cells, a title spans the blank cells after it that have titles below them.
    lower = zip(*(grid.row(each) for each in range(index + 1, last + 1)), strict=True)
    below = [any(c and c != own for c in cells) for own, cells in zip(row, lower, strict=True)]
    above = grid.row(index - 1)
    for column in range(1, len(row)):
        starts = above[column] and sum(map(bool, above)) > 1 and not grid.row(index)[column - 1]
        if not row[column] and below[column] and below[column - 1] and not starts:
            row[column] = row[column - 1]
    return row


def _titles(grid: Grid, first: int, last: int, headers: Headers) -> list[str]:
    if first == last:
        return grid.row(first)
    titles = []
    for cells in _tiers(grid, first, last):
        title = ""
        for cell in reversed(cells):
            title = _joined(cell, title, headers)
        titles.append(title)
    return titles


def _tiers(grid: Grid, first: int, last: int) -> list[tuple[str, ...]]:
    own = grid.rows(first, last + 1)
    tiers = [_spread(own, index, last - first) for index in range(last - first + 1)]
    return [
        tuple(dict.fromkeys(" ".join(cell.split()) for cell in cells if cell))
        for cells in zip(*tiers, strict=True)
    ]


def _joined(title: str, own: str, headers: Headers) -> str:
    if not (title and own):
        return title or own
    if _is_period(title, headers) or _is_period(own, headers):
        return f"{own} {title}" if _is_period(title, headers) else f"{title} {own}"
    if headers.units.is_unit(own) and (headers.knows(title) or not headers.knows(own)):
        return f"{title}, {own}"
    if own in headers.facts:
        return own
    name = name_in(title)
    unit = title.removeprefix(name)
    whole = f"{name} {own}{unit}"
    if is_position(own) or is_number(own):
        return f"{title} {own}"
    if headers.knows(whole):
        return whole
    # The title only groups its columns, but its unit holds for those that need one.
    header = headers.read(own)
    own = own if header is None or header.stated else f"{own}{unit}"
    if headers.read(f"{name}_{own}"):
        return f"{name}_{own}"
    # A title that means something, or has a word such as "reservoir", makes it another thing.
    qualified = (f"{word} {own}" for word in name.split() if len(word) > 3)
    if headers.knows(title) or any(headers.knows(q) and not headers.read(q) for q in qualified):
        return whole
    return own


def _is_lower_tier(grid: Grid, first: int, index: int, headers: Headers) -> bool:
    """Whether a row parts the titles over it, and leaves alone the one that names the items."""
    if index >= len(grid.numbers):
        return False
    lower, titles = grid.row(index), _titles(grid, first, index - 1, headers)
    own = _own(grid, index)
    if not any(own):
        return False
    upper = _spread(grid.rows(first, index + 1), index - 1 - first, index - first)
    parted = [
        column
        for column in range(1, len(own))
        if own[column] and own[column - 1] and upper[column] and upper[column] == upper[column - 1]
    ]
    merged_down = any(cell and not mine for cell, mine in zip(lower, own, strict=True))
    spanned = {*parted, *(column - 1 for column in parted)}
    if parted and all(_is_period(cell, headers) for cell in own if cell):
        return True
    numbers = [column for column, cell in enumerate(own) if is_number(cell)]
    if not all(column in spanned and is_position(own[column], bare=True) for column in numbers):
        return False
    for column, (title, cell) in enumerate(zip(titles, own, strict=True)):
        if cell and _is_id(title, headers) and column not in spanned and not headers.knows(cell):
            return False
        if cell and title and column not in spanned and _is_id(cell, headers) and not merged_down:
            return False  # the header itself, under a title
    joined = _titles(grid, first, index, headers)
    stub = any(title and not cell for title, cell in zip(titles, own, strict=True))
    if not parted:
        wrapped = stub and _count(joined, headers) > _count(titles, headers)
        return (merged_down or wrapped) and not _units(titles, grid, index, headers)
    if numbers:
        return stub and not any(own[c] for c in range(len(own)) if c not in spanned)
    if any(_is_period(upper[column], headers) for column in parted) and stub:
        return True
    return merged_down or any(headers.knows(joined[c]) or is_position(own[c]) for c in spanned)


def _is_period(title: str, headers: Headers) -> bool:
    return only_period(title, words_of(headers.book).months) is not None


def _own(grid: Grid, index: int) -> list[str]:
    """A row without the cells that are merged down into it."""
    pairs = zip(grid.row(index), grid.row(index - 1), strict=True)
    return [cell if cell != over else "" for cell, over in pairs]


def _is_id(title: str, headers: Headers) -> bool:
    header = headers.read(title)
    return header is not None and header.fact == ID


def _count(titles: list[str], headers: Headers) -> int:
    return sum(headers.read(title) is not None for title in titles)


def _is_upper_tier(grid: Grid, index: int, last: int, headers: Headers) -> bool:
    """Whether a row has titles over groups of columns, and is no title of the whole table."""
    if index < 0 or grid.numbers[index] + 1 != grid.numbers[index + 1]:
        return False
    row, lower = grid.row(index), _titles(grid, index + 1, last, headers)
    if not any(lower) or any(is_number(cell) or re.search(r":(\s|$)", cell) for cell in row):
        return False
    pairs = list(zip(row, grid.row(index + 1), strict=True))
    if any(cell and cell == under for cell, under in pairs):  # merged down
        return True
    upper = _spread(grid.rows(index, last + 1), 0, last - index)
    spanned = [c for c in range(1, len(row)) if lower[c] and upper[c] and upper[c] == upper[c - 1]]
    over_first = any(row[: next(column for column, title in enumerate(lower) if title) + 1])
    if not spanned or (over_first and sum(map(bool, row)) == 1):
        return False
    if any(cell and not under for cell, under in pairs):  # a title that takes both rows
        return True
    joined = _titles(grid, index, last, headers)
    if over_first and _count(joined, headers) < _count(lower, headers):
        return False
    if any((int(grid.numbers[index]), column) in grid.spans for column in range(len(row))):
        return True
    changed = (column for column in spanned if joined[column] != lower[column])
    return any(headers.knows(joined[c]) or is_position(lower[c]) for c in changed)


def _units(titles: list[str], grid: Grid, index: int, headers: Headers) -> list[str] | None:
    """The row under the header, if it holds units and no numbers."""
    words = words_of(headers.book)
    cells = [
        cell.strip("()[]") if cell == "%" or not words.is_unknown(cell) else ""
        for cell in _own(grid, index)
    ]
    measured = [
        cell
        for title, cell in zip(titles, cells, strict=True)
        if cell and holds_numbers(read_title(title, "", headers), headers)
    ]
    if any(read_number(cell, "")[0] for cell in measured):
        return None
    return cells if any(map(headers.units.is_unit, measured)) else None


def _counts_columns(grid: Grid, index: int) -> bool:
    """The row 1, 2, 3, … that official forms put under the header, perhaps with a gap or a 5а."""
    filled = [cell.strip("()") for cell in grid.row(index) if cell]
    numbers = [int(cell) for cell in filled if re.fullmatch(r"[0-9]{1,3}", cell)]
    steps = sum(b == a + 1 for a, b in pairwise([0, *numbers]))
    if len(filled) < 5:  # so short a row may be the data of item 1
        return steps == len(filled) > 2 and next(filter(None, grid.row(index + 1)), "2") != "2"
    return steps >= max(5, 0.8 * len(filled)) and numbers[0] == 1

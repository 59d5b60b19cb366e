"""Which rows of a grid are headers, and which only look like one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from ...inference.evaluation.columns import Array
from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import ID
from ..formats.grid import HEADER_ROWS, Grid
from ..notation.headers import headers_of
from ..notation.spelling import words_of
from .naming import NUMBER, holds_numbers, is_number, naming, read_title, words_in
from .tables import find_header
from .tiers import Head, read_head

_FEW_ROWS = 200  # so many rows of words are each tried as a header
_TINY, _SHORT = 2, 5_000  # rows
_CODE = re.compile(r"\w{0,12}[ .-]*\d+")  # T1 and "Line 2" are names, whatever else they spell


@dataclass
class Found:
    """A header that has row `top`, names `count` facts and best suits `kind`."""

    top: int
    head: Head
    count: int
    kind: str


class HeaderRows:
    """Finds a grid's headers. `filled` counts each row's cells, and `words` its texts."""

    def __init__(self, grid: Grid, book: Rulebook, kinds: Sequence[str]) -> None:
        self.grid, self.book, self.kinds = grid, book, kinds
        self.headers = headers_of(book, kinds[0])
        frame = pl.DataFrame({str(index): cells for index, cells in enumerate(grid.columns)})
        # Digits sort before ":". A title such as "12 ч" is worth a pattern only in a short table.
        word = pl.all() >= ":"
        if _TINY < len(frame) <= _SHORT:
            word |= pl.all().str.contains(r"\p{L}") & ~pl.all().str.contains(NUMBER)
        self.lettered = frame.select(word.fill_null(False))
        self.filled = frame.select(pl.sum_horizontal(pl.all().is_not_null())).to_series().to_numpy()
        self.words = self.lettered.select(pl.sum_horizontal(pl.all())).to_series().to_numpy()
        self.wordy = np.flatnonzero((self.words >= 2) & (self.words * 4 > self.filled))
        self.first = self._first()

    def _found(self, top: int) -> Found:
        kind = naming(self.grid.row(top), self.book, self.kinds).kind
        head = read_head(self.grid, top, headers_of(self.book, kind))
        return Found(top, head, *naming(head.titles, self.book, self.kinds))

    def _first(self) -> Found:
        """The first row that reads as a header, and is not data under a poorer one."""
        poor = None
        for top in map(int, self.wordy[:HEADER_ROWS]):
            row = self.grid.row(top)
            known, numbers = len(self.known(row)), sum(map(is_number, row))
            if known <= numbers or self.is_form(row) or (poor and top in poor.head.rows):
                continue
            if poor and known > 1 and not self._starts_table(top, poor):
                continue
            found = self._found(top)
            under = self.grid.row(top + 1) if top + 1 in found.head.rows else []
            if found.count < naming(under, self.book, self.kinds).count:
                continue  # a title in several cells, which would only spoil the header under it
            if found.count > 1:
                return found
            poor = found if found.count else poor
        if poor:
            return poor
        count, top, kind = find_header(self.grid.head(), self.book, self.kinds)
        if count:
            return self._found(top)
        top = int(self.words[:HEADER_ROWS].argmax())  # the likeliest, for the user to explain
        return Found(top, Head(range(top, top + 1), [], []), 0, kind)

    def is_form(self, row: list[str]) -> bool:
        """Whether names and their values take turns, as in "Line: | A-1 | Date: | 2026-08-11"."""
        cells = [cell for cell in row if cell]
        names, values = cells[::2], cells[1::2]
        marked = any(name.endswith(":") for name in names) or any(map(is_number, values))
        return marked and not self.known(values)

    def known(self, row: list[str]) -> list[str]:
        cells = words_in(row)
        known = [cell for cell in cells if self.headers.knows(cell)]
        for kind in self.kinds if len(known) < min(len(cells), 3) else ():
            headers = headers_of(self.book, kind)
            known += [c for c in cells if c not in known and read_title(c, "", headers)]
        return known

    def _after_break(self, index: int) -> bool:
        numbers = self.grid.numbers
        return bool(self.filled[index - 1] <= 1 or numbers[index - 1] + 1 < numbers[index])

    def _starts_table(self, index: int, above: Found) -> bool:
        """Whether a row is a header, and not data of the table above it."""
        row, headers = self.grid.row(index), headers_of(self.book, above.kind)
        parted, numbers = self._after_break(index), sum(map(is_number, row))
        if (numbers and not parted) or self.is_form(row):
            return False
        known = [cell for cell in self.known(row) if not _CODE.fullmatch(cell)]
        pairs = [(title, cell) for title, cell in zip(above.head.titles, row, strict=True) if cell]
        words = words_of(self.book)
        # Words, where the table above has numbers.
        misplaced = {
            cell
            for title, cell in pairs
            if holds_numbers(headers.read(title), headers) and re.match(r"[^\W\d]", cell)
            if not words.is_unknown(cell) and words.flag(cell) is None
        }
        names_items = self.is_id(pairs[0][1]) and pairs[0][1] in known
        if len(known) < 2 or len(known) <= numbers:  # it may still head a table of something else
            followed = any(map(is_number, self.grid.row(index + 1)))
            plain = not re.search(r"\d", pairs[0][1])  # unlike most names of lines
            odd = names_items or (parted and (plain or len(misplaced) > 1))
            return odd and bool(misplaced) and followed and not numbers
        if misplaced.intersection(known) or sum(not title for title, _ in pairs) > 1:
            return True
        if max(map(len, known)) == 1:
            return False
        return (
            names_items or len(known) == len(pairs) or (parted and 2 * len(known) > len(pairs) + 1)
        )

    def is_id(self, title: str) -> bool:
        found = (headers_of(self.book, kind).read(title) for kind in self.kinds)
        return any(header and header.fact == ID for header in found)

    def _candidates(self) -> Array:
        """In a long table of words, only the rows that stand out are tried."""
        below = self.wordy[self.wordy >= self.first.head.rows.stop]
        rows: Array = below[self.words[below] * 2 > self.filled[below]]
        if len(rows) <= _FEW_ROWS:
            return rows
        numbers = self.grid.numbers
        odd = (self.filled[rows - 1] <= 1) | (numbers[rows - 1] + 1 < numbers[rows])
        for title, cells, lettered in zip(
            self.first.head.titles, self.grid.columns, self.lettered, strict=False
        ):
            if lettered.sum() * 20 < cells.count():
                odd |= lettered.to_numpy()[rows]
            elif title:
                odd |= (cells == title).fill_null(False).to_numpy()[rows]
        return np.asarray(rows[odd & (self.words[rows] == self.filled[rows])][: 10 * _FEW_ROWS])

    def __iter__(self) -> Iterator[Found]:
        """The header of each table. One that repeats on a new page starts no table."""
        last = self.first
        yield last
        own, passed = [self.grid.row(index) for index in last.head.rows], last.head.rows.stop
        for index in map(int, self._candidates() if last.head.titles else ()):
            repeats = index >= passed and self.grid.row(index) in own
            if index < passed or not (repeats or self._starts_table(index, last)):
                continue
            found = self._found(index)
            passed, head = found.head.rows.stop, found.head
            same = (head.titles, head.units) == (last.head.titles, last.head.units)
            if not (repeats and (same or len(head.rows) == 1 or found.count < 2)):
                last, own = found, [self.grid.row(each) for each in head.rows]
                yield last

"""The tables of a grid: where each begins and ends."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import polars as pl

from ...inference.evaluation.columns import Array
from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import ID
from ..case import Case
from ..formats.delimited import Score
from ..formats.grid import HEADER_ROWS, Grid, listed
from ..notation.headers import headers_of
from ..notation.spelling import words_of
from .naming import NUMBER, holds_numbers, is_number, naming, read_title, words_in
from .raw_table import RawTable
from .tables import find_header, lay_out
from .tiers import Head, read_head

_FEW_ROWS = 200  # so many rows of words are each tried as a header
_TINY, _SHORT = 2, 5_000  # rows
_CODE = re.compile(r"\w{0,12}[ .-]*\d+")  # T1 and "Line 2" are names, whatever else they spell


@dataclass
class Block:
    """One table of a grid. Its header, at row `top`, names `count` facts and best suits `kind`."""

    grid: Grid
    top: int
    count: int
    kind: str
    caption: str = ""  # the text above the header
    unread: Sequence[int] = ()  # rows of data, above or below, that are under no known header

    def table(self, book: Rulebook, kind: str, case: Case) -> RawTable:
        """Its columns as read for a kind of item. Rows that are left out are noted on the case."""
        if self.unread:
            rows = listed(self.unread)
            case.note("skipped-row", "formats.unread_rows", table=self.grid.title, rows=rows)
        return lay_out(self.grid, self.top, book, kind, case)


def find_blocks(grid: Grid, book: Rulebook, kinds: Sequence[str]) -> list[Block]:
    """At least one block, unless the grid is empty; `count` is under 2 if no header was found."""
    if not len(grid.numbers) or not grid.columns:
        return []
    finder = _Finder(grid, book, kinds)
    if sides := finder.sides():
        return [block for side in sides for block in find_blocks(grid.only(side), book, kinds)]
    return finder.blocks()


def header_score(book: Rulebook) -> Score:
    """How many facts the best header among some rows names."""
    return lambda rows: find_header(rows, book, [*book.models])[0]


@dataclass
class _Found:
    top: int
    head: Head
    count: int
    kind: str


class _Finder:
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

    def _found(self, top: int) -> _Found:
        kind = naming(self.grid.row(top), self.book, self.kinds).kind
        head = read_head(self.grid, top, headers_of(self.book, kind))
        return _Found(top, head, *naming(head.titles, self.book, self.kinds))

    def _first(self) -> _Found:
        """The first row that reads as a header, and is not data under a poorer one."""
        poor = None
        for top in map(int, self.wordy[:HEADER_ROWS]):
            row = self.grid.row(top)
            known, numbers = len(self._known(row)), sum(map(is_number, row))
            if known <= numbers or self._is_form(row) or (poor and top in poor.head.rows):
                continue
            if poor and known > 1 and not self._starts_table(top, poor):
                continue
            found = self._found(top)
            if found.count < naming(self.grid.row(top + 1), self.book, self.kinds).count and (
                top + 1 in found.head.rows
            ):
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
        return _Found(top, Head(range(top, top + 1), [], []), 0, kind)

    def _is_form(self, row: list[str]) -> bool:
        """Whether names and their values take turns, as in "Line: | A-1 | Date: | 2026-08-11"."""
        cells = [cell for cell in row if cell]
        names, values = cells[::2], cells[1::2]
        marked = any(name.endswith(":") for name in names) or any(map(is_number, values))
        return marked and not self._known(values)

    def _known(self, row: list[str]) -> list[str]:
        cells = words_in(row)
        known = [cell for cell in cells if self.headers.knows(cell)]
        for kind in self.kinds if len(known) < min(len(cells), 3) else ():
            headers = headers_of(self.book, kind)
            known += [c for c in cells if c not in known and read_title(c, "", headers)]
        return known

    def _after_break(self, index: int) -> bool:
        numbers = self.grid.numbers
        return bool(self.filled[index - 1] <= 1 or numbers[index - 1] + 1 < numbers[index])

    def _starts_table(self, index: int, above: _Found) -> bool:
        """Whether a row is a header, and not data of the table above it."""
        row, headers = self.grid.row(index), headers_of(self.book, above.kind)
        parted, numbers = self._after_break(index), sum(map(is_number, row))
        if (numbers and not parted) or self._is_form(row):
            return False
        known = [cell for cell in self._known(row) if not _CODE.fullmatch(cell)]
        pairs = [(title, cell) for title, cell in zip(above.head.titles, row, strict=True) if cell]
        words = words_of(self.book)
        # Words, where the table above has numbers.
        misplaced = {
            cell
            for title, cell in pairs
            if holds_numbers(headers.read(title), headers) and re.match(r"[^\W\d]", cell)
            if not words.is_unknown(cell) and words.flag(cell) is None
        }
        names_items = self._is_id(pairs[0][1]) and pairs[0][1] in known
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

    def _is_id(self, title: str) -> bool:
        found = (headers_of(self.book, kind).read(title) for kind in self.kinds)
        return any(header and header.fact == ID for header in found)

    def _candidates(self) -> Array:
        """In a long table of words, only the rows that stand out are tried."""
        rows = self.wordy[self.wordy >= self.first.head.rows.stop]
        rows = rows[self.words[rows] * 2 > self.filled[rows]]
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

    def _headers(self) -> Iterator[_Found]:
        last = self.first
        yield last
        own = [self.grid.row(index) for index in last.head.rows]
        for index in map(int, self._candidates() if last.head.titles else ()):
            if index < last.head.rows.stop:
                continue
            if self.grid.row(index) in own:  # a new page, unless the tiers or units differ
                again = self._found(index).head
                if again.titles == last.head.titles and again.units == last.head.units:
                    continue
                if len(again.rows) == 1 or index != again.rows.start:
                    continue
            elif not self._starts_table(index, last):
                continue
            last = self._found(index)
            own = [self.grid.row(each) for each in last.head.rows]
            yield last

    def blocks(self) -> list[Block]:
        found, blocks, unread = list(self._headers()), [], []
        starts = [0]
        for before, each in pairwise(found):
            starts.append(self._caption_start(each.head.rows.start, before.head.rows.stop))
        bounds = zip(found, starts, [*starts[1:], len(self.filled)], strict=True)
        for each, start, stop in bounds:
            above, below = range(start, each.head.rows.start), range(each.head.rows.stop, stop)
            valued = (i for i in above if self.filled[i] > max(self.words[i], 1))
            unread += [index for index in valued if not self._is_caption(index)]
            if each is not self.first and each.count < 2:
                unread += [i for i in range(each.head.rows.start, stop) if self.filled[i]]
            elif len(found) > 1 and self._is_preamble(each, below, found):
                unread += [i for i in below if self.filled[i] > 1]
            else:
                cells = (cell for index in above[-HEADER_ROWS:] for cell in self.grid.row(index))
                caption = " ".join(filter(None, cells))
                grid = self.grid.rows(start, stop)
                blocks.append(Block(grid, each.top - start, each.count, each.kind, caption))
        blocks[0].unread = self.grid.numbers[sorted(unread)].tolist()
        return blocks

    def _is_caption(self, index: int) -> bool:
        row = self.grid.row(index)
        return self._is_form(row) and bool(self._known(row))

    def _is_preamble(self, one: _Found, below: range, found: list[_Found]) -> bool:
        """Names and values over a table, such as "Field | North | Shop | 2", head no table."""
        if not any(other.top > one.top and other.count >= max(one.count, 2) for other in found):
            return False
        filled, words = self.filled[below.start : below.stop], self.words[below.start : below.stop]
        if one.count < 2 or not (filled > 1).any():
            return True
        titles = words_in(one.head.titles)
        return bool((filled == words).all()) and len(self._known(titles)) * 2 <= len(titles)

    def _caption_start(self, top: int, floor: int) -> int:
        """Lines over a header are its caption, if an empty row parts them from the data."""
        start, numbers = max(top, floor), self.grid.numbers
        for index in range(top - 1, floor - 1, -1):
            if self.filled[index] > 1 and not self._is_caption(index):
                break
            if not self.filled[index - 1] or numbers[index - 1] + 1 < numbers[index]:
                start = index
        return start

    def sides(self) -> list[range]:
        """The columns of tables that stand side by side, each with its own column of names."""
        titles, columns = self.first.head.titles, self.grid.columns
        start, width = self.first.head.rows.start, len(titles)
        for gap in (c for c in range(2, width - 2) if not columns[c][start:].count()):
            left, right = titles[:gap], titles[gap + 1 :]
            if min(naming(side, self.book, self.kinds).count for side in (left, right)) < 2:
                continue
            ids = [next((t for t in side if t and self._is_id(t)), "") for side in (left, right)]
            if all(ids) and ids[1] == next(filter(None, right)):
                return [range(gap), range(gap + 1, width)]
        return []

"""The tables of a grid: where each begins and ends."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import PurePath

from ...inference.language.rulebook import Rulebook
from ..case import Case
from ..formats.delimited import Score
from ..formats.grid import HEADER_ROWS, Grid, listed, short
from ..notation.headers import headers_of
from .calendars import date_rows, has_periods
from .header_rows import Found, HeaderRows
from .naming import naming, words_in
from .raw_table import RawTable
from .tables import find_header, lay_out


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
            case.note("skipped-row", "formats.unread_rows", table=short(self.grid.title), rows=rows)
        table = lay_out(self.grid, self.top, book, kind, case)
        return date_rows(table, self.titles, headers_of(book, kind), case)

    @property
    def titles(self) -> tuple[str, str, str]:
        """What the table is called: by its caption, its sheet and its file."""
        return self.caption, self.grid.sheet, PurePath(self.grid.name).stem


def find_blocks(grid: Grid, book: Rulebook, kinds: Sequence[str]) -> list[Block]:
    """The tables of a grid: at least one, whose `count` is under 2 if it has no header."""
    if not len(grid.numbers) or not grid.columns:
        return []
    rows = HeaderRows(grid, book, kinds)
    if sides := _sides(rows):
        return [block for side in sides for block in find_blocks(grid.only(side), book, kinds)]
    return _blocks(rows)


def header_score(book: Rulebook) -> Score:
    """How many facts the best header among some rows names."""
    return lambda rows: find_header(rows, book, [*book.models])[0]


def _blocks(rows: HeaderRows) -> list[Block]:
    found, blocks, unread = list(rows), [], []
    starts = [0]
    for before, each in pairwise(found):
        starts.append(_caption_start(rows, each.head.rows.start, before.head.rows.stop))
    bounds = zip(found, starts, [*starts[1:], len(rows.filled)], strict=True)
    for each, start, stop in bounds:
        above, below = range(start, each.head.rows.start), range(each.head.rows.stop, stop)
        valued = (i for i in above if rows.filled[i] > max(rows.words[i], 1))
        unread += [index for index in valued if not _is_caption(rows, index)]
        if each is not rows.first and each.count < 2:
            unread += [i for i in range(each.head.rows.start, stop) if rows.filled[i]]
        elif len(found) > 1 and _is_preamble(rows, each, below, found):
            unread += [i for i in below if rows.filled[i] > 1]
        else:
            cells = (cell for index in above[-HEADER_ROWS:] for cell in rows.grid.row(index))
            caption = " ".join(filter(None, cells))
            grid = rows.grid.rows(start, stop)
            count = each.count + (each.count == 1 and has_periods(each.head.titles, rows.headers))
            blocks.append(Block(grid, each.top - start, count, each.kind, caption))
    blocks[0].unread = rows.grid.numbers[sorted(unread)].tolist()
    return blocks


def _is_caption(rows: HeaderRows, index: int) -> bool:
    row = rows.grid.row(index)
    return rows.is_form(row) and bool(rows.known(row))


def _is_preamble(rows: HeaderRows, one: Found, below: range, found: list[Found]) -> bool:
    """Whether a header is only names and values over a table: "Field | North | Shop | 2"."""
    if not any(other.top > one.top and other.count >= max(one.count, 2) for other in found):
        return False
    filled, words = rows.filled[below.start : below.stop], rows.words[below.start : below.stop]
    if one.count < 2 or not (filled > 1).any():
        return True
    titles = words_in(one.head.titles)
    return bool((filled == words).all()) and len(rows.known(titles)) * 2 <= len(titles)


def _caption_start(rows: HeaderRows, top: int, floor: int) -> int:
    """Lines over a header are its caption, if an empty row parts them from the data."""
    start, numbers = max(top, floor), rows.grid.numbers
    for index in range(top - 1, floor - 1, -1):
        if rows.filled[index] > 1 and not _is_caption(rows, index):
            break
        if not rows.filled[index - 1] or numbers[index - 1] + 1 < numbers[index]:
            start = index
    return start


def _sides(rows: HeaderRows) -> list[range]:
    """The columns of tables that stand side by side, each with its own column of names."""
    titles, columns = rows.first.head.titles, rows.grid.columns
    start, width = rows.first.head.rows.start, len(titles)
    for gap in (c for c in range(2, width - 2) if not columns[c][start:].count()):
        left, right = titles[:gap], titles[gap + 1 :]
        if min(naming(side, rows.book, rows.kinds).count for side in (left, right)) < 2:
            continue
        ids = [next((t for t in side if t and rows.is_id(t)), "") for side in (left, right)]
        if all(ids) and ids[1] == next(filter(None, right)):
            return [range(gap), range(gap + 1, width)]
    return []

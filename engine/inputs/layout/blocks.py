"""The tables of a grid: where each begins and ends."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...inference.language.rulebook import Rulebook
from ..case import Case
from ..formats.delimited import Score
from ..formats.grid import Grid
from .raw_table import RawTable
from .tables import find_header, lay_out


@dataclass
class Block:
    """One table of a grid. Its header, row `top`, names `count` facts and best suits `kind`."""

    grid: Grid
    top: int
    count: int
    kind: str
    caption: str = ""  # the text above the header

    def table(self, book: Rulebook, kind: str, case: Case) -> RawTable:
        """Its columns as read for a kind of item. Rows that are left out are noted on the case."""
        return lay_out(self.grid, self.top, book, kind, case)


def find_blocks(grid: Grid, book: Rulebook, kinds: Sequence[str]) -> list[Block]:
    """At least one block, unless the grid is empty; `count` is 0 where no header was found."""
    if not (head := grid.head()):
        return []
    count, top, kind = find_header(head, book, kinds)
    caption = " ".join(cell for row in head[:top] for cell in row if cell)
    return [Block(grid, top, count, kind, caption)]


def header_score(book: Rulebook) -> Score:
    """How many facts the best header among some rows names."""
    return lambda rows: find_header(rows, book, [*book.models])[0]

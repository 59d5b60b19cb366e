"""How much a row looks like a header."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...common import limits
from ...inference.language.rulebook import Rulebook
from ..formats.grid import Row
from ..notation.headers import Header, Headers, headers_of

NUMBER = r"^\s*[-+−<>]?\s*[0-9][0-9\s.,:/x×х-]*%?\s*$"  # a date and a size are numbers too
RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_NUMBER = re.compile(NUMBER)
_FOOTNOTE = re.compile(rf"⁽?[{RAISED}]+⁾?\)?(?=\s*(?:[,(]|$))")
_POWER = re.compile(r"(?i)(?<![^\W\d])[мmдdсcкk]?[мm]$|ft$|in$")


class Naming(NamedTuple):
    """How many facts a row names, and the kind of item that they suit best."""

    count: int  # type: ignore[assignment]
    kind: str


def is_number(cell: str) -> bool:
    return bool(_NUMBER.match(cell))


def read_title(title: str, unit: str, headers: Headers) -> Header | None:
    """A title may carry a footnote's mark, which is not the power of a unit."""
    bare = _FOOTNOTE.sub(lambda m: m[0] if _POWER.search(title, 0, m.start()) else "", title)
    return headers.read(title, unit) or (headers.read(bare, unit) if bare != title else None)


def words_in(row: Row) -> list[str]:
    """The different cells that could be titles."""
    cells = (cell.strip() for cell in row[: limits.TABLE_COLUMNS] if cell)
    return [cell for cell in dict.fromkeys(cells) if cell and not is_number(cell)]


def naming(row: Row, book: Rulebook, kinds: Sequence[str]) -> Naming:
    cells, best = words_in(row), Naming(0, kinds[0])
    for kind in kinds:
        if len(cells) > best.count:
            found = (read_title(cell, "", headers_of(book, kind)) for cell in cells)
            count = len({header.fact for header in found if header})
            count += count == 1 and _of_a_log(cells, headers_of(book, kind))
            best = Naming(count, kind) if count > best.count else best
    return best


def _of_a_log(titles: list[str], headers: Headers) -> bool:
    """Whether several titles give a fact only in a log, as "Work done" and "Completed" do."""
    matches = filter(None, map(headers.match, titles))
    return len({each.name for each in matches if each.term.within and not each.term.gives}) > 1


def holds_numbers(header: Header | None, headers: Headers) -> bool:
    fact = headers.facts.get(header.fact) if header else None
    return bool(fact and fact.numeric)

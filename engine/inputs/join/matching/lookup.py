"""The item that a user means by another name than its id."""

from collections.abc import Iterator

from ....common.errors import fault
from ....inference.language.rulebook import Rulebook
from ...case import Case, Items
from ...notation.line_names import names_of
from ..report import listed
from .nodes import ENDS

_SEARCHED_ITEMS = 200_000  # among more, a mistyped id should fail at once


def id_named(case: Case, book: Rulebook, name: str) -> str | None:
    """`kind:id` of the one item with this name in any spelling, or with these two ends."""
    names = names_of(book)
    key = names.key(name)
    for kind, items in case.items.items():
        if len(items.ids) <= _SEARCHED_ITEMS:
            fitting = (row for row, parts in _names(items) if row >= 0 and names.key(*parts) == key)
            ids = list(dict.fromkeys(items.ids[row] for row in fitting))
            if len(ids) > 1:
                raise fault("joins.fits_several", case.name, name=name, ids=listed(ids))
            if ids:
                return f"{kind}:{ids[0]}"
    return None


def _names(items: Items) -> Iterator[tuple[int, tuple[str, ...]]]:
    for row, name in enumerate(items.ids):
        yield row, (name,)
        ends = tuple(items.columns[end].value(row) for end in ENDS if end in items.columns)
        if len(ends) == len(ENDS) and all(ends):
            yield row, ends
    for column, rows in items.other_names:
        yield from ((row, (name,)) for row, name in zip(rows.tolist(), column, strict=True) if name)

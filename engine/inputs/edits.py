"""Changed copies of a case."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..common.errors import AdvisorError, Problem, fault
from ..common.messages import Message
from ..inference.evaluation.columns import Column, constant, join_columns
from ..inference.language.literals import Value
from ..inference.language.rulebook import Rulebook
from .case import Case, Items
from .notation.headers import Header
from .values.cells import CellReader
from .values.scalars import CellStyle

_YEAR = re.compile(r"\b(19|20)\d\d\b")
_LINKS = ("from", "to", "pad")


def typed_values(
    name: str, text: str, book: Rulebook, kind: str, decimal: str = ""
) -> dict[str, Value | None]:
    """What a user's `name` and `text` give; None makes a fact unknown."""
    cells = CellReader(book, kind)
    header = cells.headers.read(name)
    if header is None or header.fact not in cells.facts or header.misfit:
        raise fault("rules.unknown_name", name=name, hint=cells.headers.hint(name))
    fact, style = cells.facts[header.fact], CellStyle(decimal, typed=True)
    try:
        values = cells.read(header, text, style).values
    except AdvisorError as error:
        if not (values := _as_date(fact.alternatives, text, cells)):
            place = Message("inputs.whole", row={**fact.label, "en": header.fact})
            raise AdvisorError(Problem(error.problems[0].message, place)) from None
    return {**values} or {header.fact: None}


def _as_date(names: Sequence[str], text: str, cells: CellReader) -> dict[str, Value]:
    """A year or a date, given where an age was asked for."""
    for name in names:
        if name in cells.facts and cells.facts[name].type == "date":
            with suppress(AdvisorError):
                return (
                    cells.read(Header(name), text, CellStyle()).values if _YEAR.search(text) else {}
                )
    return {}


def with_values(
    case: Case, book: Rulebook, kind: str, row: int, values: Mapping[str, Value | None]
) -> Case:
    """The case with one item's own values replaced. A value displaces its `alternatives`."""
    items = case.items[kind]
    here = np.arange(len(items.ids)) == row
    columns = dict(items.columns)
    for name, value in values.items():
        displaced = [] if value is None else book.facts[name].alternatives
        for other in columns.keys() & {name, *displaced}:
            columns[other] = columns[other].only(~here)
    for name, value in values.items():
        new = constant(book.facts[name], value).only(here)
        columns[name] = columns[name].over(new) if name in columns else new
    return replace(
        case, items={**case.items, kind: replace(items.uncited(row, list(values)), columns=columns)}
    )


def with_item(case: Case, kind: str, name: str) -> Case:
    """The case with one more item, of which nothing is known."""
    items = case.items.get(kind) or Items(kind, [], {}, np.zeros(0, bool), lambda row: "")
    size, where = len(items.ids), items.where
    longer = Items(
        kind,
        [*items.ids, name],
        {fact: join_columns([(column, size), (None, 1)]) for fact, column in items.columns.items()},
        np.append(items.refused, False),
        lambda row: where(row) if row < size else name,
        items.series,
        {n: c if n in items.series else np.append(c, -1) for n, c in items.cited.items()},
    )
    return replace(case, items={**case.items, kind: longer})


def is_linked(case: Case) -> bool:
    """Whether items depend on each other, through the network or through their pads."""
    columns: list[Column] = [
        items.columns[name]
        for items in case.items.values()
        for name in _LINKS
        if name in items.columns
    ]
    return any(column.known.any() for column in columns) or bool(case.defaults.keys() & _LINKS)


def narrowed(case: Case, kind: str, row: int) -> tuple[Case, int]:
    """The least of the case that gives one item the same result, and the item's row in it."""
    if is_linked(case):
        return case, row
    alone = case.items[kind].alone(row)
    refusals = [
        r for r in case.refusals if alone.refused[0] and (r.kind, r.id) == (kind, alone.ids[0])
    ]
    return replace(case, items={kind: alone}, refusals=refusals), 0

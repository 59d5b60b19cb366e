"""A validated case: what the readers hand to the assessment."""

import datetime
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from ..common.messages import Message
from ..inference.evaluation.columns import Array, Column
from ..inference.evaluation.sheet import Series
from ..inference.language.literals import Value

FORMAT = 1


@dataclass(frozen=True)
class Refusal:
    """Why an item gets no advice."""

    kind: str
    id: str
    where: Message | str
    message: Message


@dataclass(frozen=True)
class Note:
    """Something to know about the file as a whole."""

    code: str
    message: Message


@dataclass(frozen=True)
class Heading:
    """How one column of a table was understood; `fact` is empty when it was not."""

    sheet: str
    text: str
    fact: str
    unit: str = ""
    status: str = ""
    samples: tuple[str, ...] = ()


@dataclass
class Items:
    """The items of one kind, in the file's order, in the units of the fact dictionary.

    A refused item stays, with its bad cells unknown, so that a network keeps its shape.
    `where(row)` is its place in the file: "row 7" or "line 12".
    """

    kind: str
    ids: Sequence[str]
    columns: dict[str, Column]
    refused: Array
    where: Callable[[int], Message | str]
    series: dict[str, Series] = field(default_factory=dict)


@dataclass
class Case:
    """`items` holds only the kinds that have any. Ages count to `as_of`, by default today."""

    name: str
    items: dict[str, Items] = field(default_factory=dict)
    defaults: dict[str, Value] = field(default_factory=dict)
    collection_points: tuple[str, ...] = ()
    refusals: list[Refusal] = field(default_factory=list)
    notes: dict[str, Note] = field(default_factory=dict)
    headings: list[Heading] = field(default_factory=list)
    as_of: datetime.date | None = None

    def note(self, code: str, key: str, /, **fields: object) -> None:
        """Add a note, once."""
        message = Message(key, **fields)
        self.notes.setdefault(message.render(), Note(code, message))

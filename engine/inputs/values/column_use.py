"""One column of a table, and what is done with it."""

from dataclasses import dataclass, field
from typing import Literal

from ...common.messages import Message
from ...inference.evaluation.columns import Column
from ..layout.raw_table import RawColumn
from ..notation.headers import Header

_SAMPLE_ROWS = 2_000

Status = Literal["read", "assumed", "unused", "unknown", "no_unit"]


@dataclass(eq=False)
class ColumnUse:
    """Only a `read` or an `assumed` column has a header. An `assumed` one named no unit."""

    column: RawColumn
    header: Header | None
    status: Status = "read"
    units: list[Header] = field(default_factory=list)  # those that a `no_unit` column may be in
    why: Message | str = ""  # what kept a known title from being read
    safety: bool = False  # it is unread, and may bear on safety
    guessed: bool = False  # its title may mean something else too
    zeros: bool = False  # it holds nothing but zeros, which are not taken for values
    values: dict[str, Column] = field(default_factory=dict)  # its cells once typed, by fact

    @property
    def title(self) -> str:
        return self.column.title

    @property
    def fact(self) -> str:
        return self.header.fact if self.header else ""

    @property
    def group(self) -> str:
        """The title over several columns: an upper tier, or the start of "Ревизия_Дата"."""
        if len(self.column.tiers) > 1:
            return self.column.tiers[0]
        group, _, own = self.title.partition("_")
        in_snake_case = self.title.isascii() and " " not in self.title
        return group if own and not in_snake_case else ""

    def texts(self) -> list[str]:
        """The column's first distinct cells."""
        cells = self.column.cells.drop_nulls().head(_SAMPLE_ROWS).str.strip_chars()
        return [text for text in cells.unique(maintain_order=True).to_list() if text]

    def leave(self, status: Status) -> None:
        self.header, self.status = None, status

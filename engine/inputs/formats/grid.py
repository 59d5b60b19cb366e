"""The cells of a sheet or a text table, as text."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import polars as pl

from ...common import limits
from ...common.errors import fault
from ...inference.evaluation.columns import Array

HEADER_ROWS = 50  # how far down a header is looked for
Row = Sequence[str | None]


@dataclass
class Grid:
    """Cells by column. `numbers` are the rows' numbers in the file, `widths` their cell counts."""

    name: str
    columns: list[pl.Series]
    numbers: Array
    sheet: str = ""
    delimiter: str = ""
    widths: Array | None = field(default=None)

    @staticmethod
    def of(name: str, rows: Sequence[Row], numbers: Sequence[int], **more: str) -> "Grid":
        widths = np.array([len(row) for row in rows], int)
        width = int(widths.max(initial=0))
        if width > limits.TABLE_COLUMNS:
            raise fault("inputs.too_many_columns", name, limit=limits.TABLE_COLUMNS)
        if width * len(rows) > limits.TABLE_CELLS:
            raise fault("inputs.too_many_cells", name, limit=limits.TABLE_CELLS)
        columns = [text_series([r[i] if i < len(r) else None for r in rows]) for i in range(width)]
        return Grid(name, columns, np.asarray(numbers, int), widths=widths, **more)

    def row(self, index: int) -> list[str]:
        inside = index < len(self.numbers)
        return [(column[index] or "").strip() if inside else "" for column in self.columns]

    def head(self) -> list[list[str]]:
        return [self.row(index) for index in range(min(HEADER_ROWS, len(self.numbers)))]


def text_series(texts: Sequence[str | None]) -> pl.Series:
    """Cells as a column; a blank one is null."""
    try:
        return pl.Series(
            [text if text and not text.isspace() else None for text in texts], dtype=pl.String
        )
    except UnicodeError:  # a lone surrogate from a JSON escape
        return text_series([text and text.encode(errors="replace").decode() for text in texts])

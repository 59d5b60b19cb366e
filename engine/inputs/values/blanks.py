"""Columns that an export has but nobody filled in."""

import polars as pl

_NOTHING = r"^[\s\-–—]*$"
_ZERO = r"^\s*0+([.,]0*)?\s*$"


def is_empty(cells: pl.Series) -> bool:
    return _all(cells, _NOTHING)


def tells_nothing(cells: pl.Series) -> bool:
    """Whether every cell is empty, a dash or a zero."""
    return _all(cells, f"{_NOTHING}|{_ZERO}")


def _all(cells: pl.Series, pattern: str) -> bool:
    filled = cells.drop_nulls()
    return bool(filled.head(20).str.contains(pattern).all() and filled.str.contains(pattern).all())

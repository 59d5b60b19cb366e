"""Which rows under a header are data, and which are totals, headings, signatures or remarks."""

import re
from dataclasses import dataclass

import numpy as np
import polars as pl

from ...inference.evaluation.columns import Array
from ...rulebook.vocabulary import ID, RowWords, listed, vocabulary_of
from ..formats.grid import Grid, no_cells
from ..notation.headers import Headers
from ..notation.spelling import words_of
from .naming import holds_numbers
from .periods import split_period
from .raw_table import RawColumn
from .tiers import Head

_TOTAL = r"^(итого|всего|(grand |sub)?totals?)\s|\s(итог|total):?$|^(минимум|максимум|min|max):?$"
_SURNAME, _INITIALS = r"\p{Lu}\p{Ll}+", r"\p{Lu}\.\s?\p{Lu}\."
_SIGNED = rf"___|^\W*({_SURNAME}\s+{_INITIALS}|{_INITIALS}\s?{_SURNAME})\W*$"
_REMARK = r"^# |:\s|(\S+\s+){4}|^\W+$|^[*¹²³⁴⁵]|^(стр\.|страница|page)\s*\d"
_TWO_ENDS = r"^[^:]{1,30}\s[-–—]\s[^:]{1,30}$"  # "pad 12 - tie-in 12" is a name, not a phrase
_LEAST_SUMMED = 5  # rows; fewer may add up to the next by chance
_WORD = r"^(\p{L}*)"
_FIRST, _LABEL, _FILLED = pl.col("first"), pl.col("label"), pl.col("filled")


@dataclass
class Rows:
    """`kept` are data. `skipped` hold something else; `groups` gives each row's heading."""

    kept: Array
    skipped: Array
    groups: pl.Series | None = None


def sort_rows(columns: list[RawColumn], grid: Grid, head: Head, headers: Headers) -> Rows:
    cells = pl.DataFrame({str(index): column.cells for index, column in enumerate(columns)})
    rows, spellings = _outline(cells, columns, headers), words_of(headers.book).spellings
    kept = (rows["first"].str.len_bytes() > 0).fill_null(False).to_numpy() & ~_repeats(grid, head)
    filled = rows["filled"].to_numpy()
    full = int(filled[kept].max(initial=0))
    skipped = _totals(rows, full, spellings.totals) | ~rows["known"].to_numpy()
    # A row with numbers in it, and most of its cells, can only be data or a total.
    few = np.flatnonzero(kept & ((filled * 2 <= full) | ~rows["valued"].to_numpy()))
    groups = None
    if len(few):
        words = vocabulary_of(headers.book).layout
        aside = _remarks(rows[few], cells[few], spellings.remarks, words)
        wide = [row for (row, left), right in grid.spans.items() if right > left + 1]
        merged = pl.Series(grid.numbers[head.rows.stop :][few]).is_in(wide)
        heading = _headings(rows[few].with_columns(merged=merged), rows, full, words)
        skipped[few] |= aside | heading | _sums(cells, few, filled[few] == 1)
        if len(at := few[heading & ~aside]):
            groups = no_cells(len(rows)).scatter(at, rows["first"][at]).forward_fill()
    return Rows(kept & ~skipped, kept & skipped, groups)


def _outline(cells: pl.DataFrame, columns: list[RawColumn], headers: Headers) -> pl.DataFrame:
    """Each row's first cell and its name, and what else it holds."""
    read = {str(index): column.header for index, column in enumerate(columns) if column.header}
    ids = sorted((header.rank, key) for key, header in read.items() if header.fact == ID)
    numeric = [key for key, header in read.items() if holds_numbers(header, headers)]
    dates = [key for key in numeric if headers.facts[read[key].fact].type == "date"]
    months = words_of(headers.book).months
    periods = [str(i) for i, column in enumerate(columns) if split_period(column.title, months)[0]]
    # In an in-line listing, a weld or a sleeve has only its distance.
    along = [str(i) for i, c in enumerate(columns) if "distance" in headers.parse(c.title).notions]
    digits = [
        pl.col(key).is_between(pl.lit("-"), pl.lit(":")) for key in numeric if key not in dates
    ]
    first = pl.coalesce(pl.all()).str.strip_chars()
    return cells.select(
        first=first,
        label=pl.col(ids[0][1]).str.strip_chars() if ids else first,
        filled=pl.sum_horizontal(pl.all().is_not_null()),
        leads=pl.first().is_not_null(),
        known=pl.any_horizontal(
            not read, *(pl.col(key).is_not_null() for key in (*read, *periods, *along))
        ),
        valued=pl.any_horizontal(False, *digits).fill_null(False),
    ).with_columns(followed=_FILLED.shift(-1, fill_value=0) > 1)


def _repeats(grid: Grid, head: Head) -> Array:
    """The rows that repeat a row of the header, as each printed page does."""
    start = head.rows.stop
    repeats = np.zeros(len(grid.numbers) - start, bool)
    for index in head.rows:
        titles = grid.row(index)
        cells = next((c for title, c in zip(titles, grid.columns, strict=True) if title), None)
        for row in () if cells is None else (cells[start:] == cells[index]).arg_true():
            repeats[row] |= grid.row(start + row) == titles
    return repeats


def _any_of(words: list[str]) -> str:
    return "|".join(re.escape(word).replace("\\ ", " ") for word in words)


def _flags(rows: pl.DataFrame, test: pl.Expr) -> Array:
    return rows.select(test.fill_null(False)).to_series().to_numpy(writable=True)


def _totals(rows: pl.DataFrame, full: int, words: list[str]) -> Array:
    """A total may have a row number before it, and a field may be called "Среднее"."""
    pattern = rf"(?i)^({_any_of(words)})(\s*:.*|\s+(по|за|for|of)\s.*)?$|{_TOTAL}"
    found = _flags(rows, _FIRST.str.contains(pattern))
    other = (rows["first"] != rows["label"]).arg_true()
    unnamed = _FIRST.str.contains(pattern) & (full > _FILLED)
    found[other] = _flags(rows[other], _LABEL.str.contains(pattern) | unnamed)
    return found


def _sums(cells: pl.DataFrame, few: Array, lone: Array) -> Array:
    """Of the `few` rows, those with nothing but the sum of a column: totals without a title."""
    lone = lone & (few >= _LEAST_SUMMED)
    if not lone.any():
        return lone
    number = pl.all().str.replace(",", ".").cast(pl.Float64, strict=False)
    is_sum = (number > 0) & ((number.cum_sum() - 2 * number).abs() < 1e-6)
    return np.asarray(lone & _flags(cells, pl.any_horizontal(is_sum))[few])


def _remarks(
    rows: pl.DataFrame, cells: pl.DataFrame, openings: list[str], words: RowWords
) -> Array:
    """Signatures, and lone cells that are a phrase, a comment or have no letter or digit."""
    signed = _flags(cells, pl.any_horizontal(pl.all().str.contains(_SIGNED)))
    ranks, signers = _any_of(listed(words.ranks)), _any_of(listed(words.signers))
    signer = rf"(?i)^(({ranks})\s*)?({signers})([\s:-]|$)|:$"
    opens = _FIRST.str.contains(rf"{signer}|^({_any_of(openings)})\b")
    phrase = _FIRST.str.contains(f"(?i){_REMARK}") & ~_FIRST.str.contains(_TWO_ENDS)
    unlike_a_name = ~_LABEL.str.contains(r"\d").fill_null(False) & (_FIRST.str.len_chars() > 3)
    signature = ~pl.col("valued") & (opens | (pl.lit(pl.Series(signed)) & unlike_a_name))
    return _flags(rows, signature | (phrase & (_FILLED == 1) & (cells.width > 2)))


def _headings(sparse: pl.DataFrame, rows: pl.DataFrame, full: int, words: RowWords) -> Array:
    """A lone text that is no name, or "Куст 5" with its subtotals unless the items are pads."""
    groups, named = _any_of(listed(words.groups)), _any_of(listed(words.named_groups))
    heading = (
        rf"(?i)^(({groups})[\s:№#-]*(\d\w*)?|({groups})[\s:]+[«\"]?\w+[»\"]?"
        rf"|[\w-]+ ({named}))\s*:?$"
    )
    names = rows.filter(full < _FILLED * 2)["label"].drop_nulls()
    lone = (_FILLED == 1) & _FIRST.str.contains(r"\p{L}")
    misplaced = _LABEL.is_null() & (pl.col("leads") | ~pl.col("known"))
    numbered = full > 2 and len(names) > 0 and names.str.contains(r"\d").all()
    plain = pl.col("followed") & ~_FIRST.str.contains(r"\d|[-–—]") & numbered
    items = names.filter(names.str.contains(heading)).str.extract(_WORD).str.to_lowercase()
    worded = _FIRST.str.contains(heading) & (full >= _FILLED * 2)
    worded &= _LABEL.is_null() | (_LABEL == _FIRST)
    worded &= ~_FIRST.str.extract(_WORD).str.to_lowercase().is_in(items.unique().to_list())
    return _flags(sparse, worded | (lone & (misplaced | plain | pl.col("merged"))))

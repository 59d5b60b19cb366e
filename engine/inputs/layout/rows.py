"""Which rows under a header are data, and which are totals, headings, signatures or remarks."""

import re
from dataclasses import dataclass

import numpy as np
import polars as pl

from ...inference.evaluation.columns import Array
from ...rulebook.vocabulary import ID
from ..formats.grid import Grid
from ..notation.headers import Headers
from ..notation.spelling import words_of
from .naming import holds_numbers
from .raw_table import RawColumn
from .tiers import Head

_TOTAL = r"^(итого|всего|(grand |sub)?totals?)\s|\s(итог|total):?$|^(минимум|максимум|min|max):?$"
_GROUPS = (
    "куст|кустовая площадка|кп|цднг|цппд|цитс|нгду|цех|бригада|месторождение|м/р|направление"
    "|pad|well pad|field|area|shop|unit|group"
)
_HEADING = (
    rf"(?i)^(({_GROUPS})[\s:№#-]*(\d\w*)?|({_GROUPS})[\s:]+[«\"]?\w+[»\"]?"
    r"|[\w-]+ (месторождение|м/р|field))\s*:?$"
)
_SURNAME, _INITIALS = r"\p{Lu}\p{Ll}+", r"\p{Lu}\.\s?\p{Lu}\."
_SIGNATURE = (
    r"(?i)^((главный|гл\.|ведущий|вед\.|старший|ст\.|зам\.|заместитель|chief|senior)\s*)?"
    r"(начальник|нач\.|инженер|механик|технолог|мастер|директор|руководитель|специалист|лаборант"
    r"|дефектоскопист|ответственный|подпись|согласовано|выполнил|разработал|engineer|inspector"
    r"|supervisor|manager|signature|signed|(approved|checked|reviewed|tested|inspected) by)"
    r"а?([\s:-]|$)"
    rf"|^м\.\s?п\.$|(?-i:^/?\s*({_SURNAME}\s+{_INITIALS}|{_INITIALS}\s?{_SURNAME}))"
)
_REMARK = r"^# |:\s|(\S+\s+){4}|^\W+$|^[*¹²³⁴⁵]|^(стр\.|страница|page)\s*\d"


@dataclass
class Rows:
    """`kept` are data. `skipped` hold something else; `groups` gives each row's heading."""

    kept: Array
    skipped: Array
    groups: pl.Series | None = None


def sort_rows(columns: list[RawColumn], grid: Grid, head: Head, headers: Headers) -> Rows:
    frame = pl.DataFrame({str(index): column.cells for index, column in enumerate(columns)})
    names = _names(columns)
    measured = [str(i) for i, c in enumerate(columns) if holds_numbers(c.header, headers)]
    known = [str(index) for index, column in enumerate(columns) if column.header]
    first = pl.coalesce(pl.all()).str.strip_chars()
    rows = frame.select(
        first=first,
        label=pl.col(names) if names else first,
        filled=pl.sum_horizontal(pl.all().is_not_null()),
        known=pl.any_horizontal(pl.col(known).is_not_null()) if known else pl.lit(False),
    )
    kept = (rows["first"].str.len_bytes() > 0).fill_null(False).to_numpy() & ~_repeats(grid, head)
    skipped = _totals(rows, headers) | ~rows["known"].to_numpy()
    # Only a row with few cells can be anything but data or a total.
    usual = int(rows["filled"].to_numpy()[kept].max(initial=0))
    few = np.flatnonzero(kept & (rows["filled"].to_numpy() <= max(usual // 2, min(usual, 4))))
    if not len(few):
        return Rows(kept & ~skipped, kept & skipped)
    sparse, cells = rows[few], frame[few]
    aside = _signatures(sparse, cells, measured, headers) | _remarks(sparse, len(columns))
    lone = (sparse["filled"] == 1) & ~sparse["first"].str.contains(r"^[-+<>]?[\d\s.,]+$")
    unnamed = sparse["label"].is_null() & (cells.to_series(0).is_not_null() | ~sparse["known"])
    tops = {row for (row, left), right in grid.spans.items() if right > left + 1}
    wide = pl.Series(grid.numbers[head.rows.stop :][few]).is_in(list(tops))
    heading = (lone & (unnamed | wide)) | _worded_headings(sparse, rows, usual)
    skipped[few] |= (aside | heading).to_numpy()
    at = few[(heading & ~aside).to_numpy()]
    groups = rows["first"].clear(len(rows)).scatter(at, rows["first"][at]) if len(at) else None
    return Rows(kept & ~skipped, kept & skipped, None if groups is None else groups.forward_fill())


def _names(columns: list[RawColumn]) -> str:
    """The column that names the items."""
    ids = [
        (c.header.rank, str(i)) for i, c in enumerate(columns) if c.header and c.header.fact == ID
    ]
    return min(ids, default=(0, ""))[1]


def _repeats(grid: Grid, head: Head) -> Array:
    """The rows that repeat a row of the header, as each printed page does."""
    start = head.rows.stop
    repeats = np.zeros(len(grid.numbers) - start, bool)
    for index in head.rows:
        rows = None
        for title, cells in zip(grid.row(index), grid.columns, strict=True):
            if rows is None and title:
                rows = (cells[start:] == cells[index]).arg_true()
        for row in () if rows is None else rows:
            repeats[row] = repeats[row] or grid.row(start + row) == grid.row(index)
    return repeats


def _totals(rows: pl.DataFrame, headers: Headers) -> Array:
    words = "|".join(map(re.escape, words_of(headers.book).spellings.totals)).replace("\\ ", " ")
    pattern = rf"(?i)^({words})(\s*:.*|\s+(по|за|for|of)\s.*)?$|{_TOTAL}"
    found = rows["first"].str.contains(pattern).fill_null(False).to_numpy(writable=True)
    other = (rows["first"] != rows["label"]).arg_true()  # a total may have a row number
    found[other] |= rows["label"][other].str.contains(pattern).to_numpy()
    return found


def _signatures(
    rows: pl.DataFrame, cells: pl.DataFrame, measured: list[str], headers: Headers
) -> pl.Series:
    number = pl.col(measured).str.contains(r"^\s*-?\d+([.,]\d+)?\s*%?$")
    signs = cells.select(
        line=pl.any_horizontal(pl.all().str.contains("___", literal=True)),
        valued=pl.any_horizontal(number) if measured else pl.lit(False),
    ).fill_null(False)
    openings = "|".join(map(re.escape, words_of(headers.book).spellings.remarks)).replace(
        "\\ ", " "
    )
    opens = rows["first"].str.contains(rf"{_SIGNATURE}|^({openings})\b|:$")
    return (signs["line"] | opens) & ~signs["valued"]


def _remarks(rows: pl.DataFrame, width: int) -> pl.Series:
    """A lone cell is a remark when it is a phrase, a comment or has no letter or digit."""
    link = rows["first"].str.contains(r"^[^:]{1,30}\s[-–—]\s[^:]{1,30}$")  # "pad 12 - tie-in 12"
    return (
        (rows["filled"] == 1) & rows["first"].str.contains(f"(?i){_REMARK}") & ~link & (width > 2)
    )


def _worded_headings(sparse: pl.DataFrame, rows: pl.DataFrame, usual: int) -> pl.Series:
    """Such as "Куст 5" over some lines, perhaps with subtotals; but not among other pads."""
    worded = sparse["first"].str.contains(_HEADING) & (sparse["filled"] * 2 <= usual)
    if not worded.any():
        return worded
    names = rows.filter(pl.col("filled") * 2 > usual)["label"]
    items = _first_word(names.filter(names.str.contains(_HEADING))).unique()
    return worded & ~_first_word(sparse["first"]).is_in(items.to_list())


def _first_word(texts: pl.Series) -> pl.Series:
    return texts.str.extract(r"^(\p{L}*)").str.to_lowercase()

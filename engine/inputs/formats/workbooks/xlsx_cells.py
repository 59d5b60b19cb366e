"""The cells of an xlsx sheet. Its XML is cut up by polars, since a parser in Python is too slow."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import polars as pl

from ....common.lazy import lazy
from ..grid import UNCOMPUTED, check_size
from ..number_formats import GENERAL
from .markup import is_on
from .sheet import Sheet
from .xlsx_text import plain_markup, plain_texts, runs_of, unescaped

_ATTRIBUTE = re.compile(r"""([\w:]+)\s*=\s*["']([^"']*)""")
_RANGE = re.compile(r"\$?([A-Z]+)\$?(\d+):\$?([A-Z]+)\$?(\d+)")
_UNSPACED = r"<c([>/\t\r\n])"
_PIECE = 8 * 2**20  # characters of XML at a time
_ROW, _COLUMN, _TEXT, _TYPE, _BODY = map(pl.col, ("row", "column", "text", "type", "body"))


class Style(NamedTuple):
    code: str = GENERAL
    struck: bool = False


@dataclass
class Workbook:
    """What the sheets share. A `stale` one asks to be computed when it is opened."""

    strings: pl.Series
    styles: list[Style]
    stale: bool

    @lazy
    def texts(self) -> pl.Series:
        return plain_texts(self.strings)


def read_cells(xml: str, sheet: Sheet, book: Workbook, name: str) -> None:
    xml = plain_markup(xml)
    start = xml.index(">", xml.index("<sheetData")) + 1
    end = start if xml[start - 2] == "/" else xml.rindex("</sheetData")
    for column in _tags("col", xml[:start]):
        if is_on(column.get("hidden")):
            sheet.hidden_columns.append(range(int(column["min"]) - 1, int(column["max"])))
    for merged in _tags("mergeCell", xml[end:]):
        if at := _RANGE.fullmatch(merged.get("ref", "")):
            sheet.merged.append((int(at[2]), _place(at[1]), int(at[4]), _place(at[3])))
    frames, last = [], 0
    while start < end:
        stop = xml.find("<row", start + _PIECE, end)
        stop = end if stop < 0 else stop
        rows = _rows(xml[start:stop], last, sheet)
        if len(rows):
            frames.append(_texts(_cells(rows, book), sheet, book))
            last = rows["row"][-1]
            check_size(name, last, 1)
        start = stop
    if frames:
        cells = _without_false_zeros(pl.concat(frames), sheet) if book.stale else pl.concat(frames)
        sheet.frames.append(cells.drop("formula"))


def _tags(tag: str, xml: str) -> Iterator[dict[str, str]]:
    return (dict(_ATTRIBUTE.findall(each)) for each in re.findall(rf"<{tag}\s([^>]*)", xml))


def _place(letters: str) -> int:
    return _place(letters[:-1]) * 26 + 26 + ord(letters[-1]) - ord("A") if letters else -1


def _counted(stated: pl.Expr, first: int) -> pl.Expr:
    """A row or a cell that does not state its place follows the one before it."""
    index = pl.int_range(pl.len())
    return index + (stated - index).forward_fill().fill_null(first)


def _rows(xml: str, last: int, sheet: Sheet) -> pl.DataFrame:
    rows = pl.DataFrame({"body": xml.split("<row")[1:]}, {"body": pl.String})
    tag = _BODY.str.splitn(">", 2).struct[0]
    number = tag.str.extract(r"""\sr\s*=\s*["'](\d+)""").cast(pl.Int64)
    hidden = tag.str.contains(r"""\s(hidden\s*=\s*["'](1|true)|ht=["']0["'])""")
    rows = rows.with_columns(row=_counted(number, last + 1), hidden=hidden)
    sheet.hidden_rows += [range(row, row + 1) for row in rows.filter("hidden")["row"]]
    return rows


def _cells(rows: pl.DataFrame, book: Workbook) -> pl.DataFrame:
    """Each cell's place, type, style and the XML inside it."""
    if rows["body"].str.contains(_UNSPACED).any():
        rows = rows.with_columns(_BODY.str.replace_all(_UNSPACED, "<c $1"))
    cells = rows.select("row", _BODY.str.split("<c ").list.slice(1)).explode("body").drop_nulls()
    # Excel writes `r="A1" s="1"><v>5</v></c>`; the attributes after the address seldom differ.
    cells = _cut(cells, "body", ">", "head", "first", "text", "rest")
    cells = _cut(cells, "head", '"', "key", "letters", "tag")
    usual = pl.col("key") == "r="
    cells = cells.select(
        "row",
        "body",
        letters=pl.when(usual).then(pl.col("letters").str.strip_chars_end("0123456789")),
        tag=pl.when(usual).then("tag").otherwise("head"),
        text=pl.when(pl.col("first") == "<v").then(_TEXT.str.strip_suffix("</v")),
    )
    tags = cells["tag"].unique().to_list()
    if any("r" in dict(_ATTRIBUTE.findall(tag)) for tag in tags[:1_000]):
        address = r"""(?:^|\s)r\s*=\s*["']\$?([A-Za-z]+)\$?\d+["']"""
        tag = pl.col("tag")
        letters = pl.coalesce("letters", tag.str.extract(address).str.to_uppercase())
        cells = cells.with_columns(letters=letters, tag=tag.str.replace(address, ""))
        tags = cells["tag"].unique().to_list()
    found = [dict(_ATTRIBUTE.findall(tag)) for tag in tags]
    numbers = (int(each.get("s") or 0) for each in found)
    styles = [book.styles[n] if n < len(book.styles) else Style() for n in numbers]
    looks = pl.DataFrame(
        [(t, f.get("t") or "n", *s) for t, f, s in zip(tags, found, styles, strict=True)],
        {"tag": pl.String, "type": pl.String, "format": pl.String, "struck": pl.Boolean},
        orient="row",
    )
    places = {each: _place(each) for each in cells["letters"].unique().drop_nulls()}
    column = pl.col("letters").replace_strict(places, default=None, return_dtype=pl.Int64)
    cells = cells.with_columns(column=column)
    if cells["column"].has_nulls():
        cells = cells.with_columns(column=_counted(_COLUMN, 0).over("row"))
    return cells.join(looks, on="tag", how="left", maintain_order="left")


def _cut(cells: pl.DataFrame, name: str, mark: str, *parts: str) -> pl.DataFrame:
    pieces = cells[name].str.splitn(mark, len(parts)).struct.rename_fields(parts)
    return cells.hstack(pieces.struct.unnest())


def _texts(cells: pl.DataFrame, sheet: Sheet, book: Workbook) -> pl.DataFrame:
    other = cells["text"].is_null().arg_true()  # the value is not the first thing in the cell
    bodies, formula = cells["body"][other], pl.repeat(False, len(cells), eager=True)
    formula = formula.scatter(other, bodies.str.contains(r"<f[\s>/]"))
    cells = cells.with_columns(
        text=cells["text"]
        .scatter(other, bodies.str.extract(r"<v(?:\s[^>/]*)?>([^<]+)"))
        .replace("", None),
        formula=formula,
    )
    texts, types = cells["text"], cells["type"]
    for kind in set(types.unique()) - {"n"}:
        own = cells.with_row_index().filter(kind == _TYPE)
        texts = texts.scatter(own["index"], _of_type(kind, own, sheet, book))
    # A formula whose result is an empty text says so by its type.
    unsaved = pl.col("formula") & _TEXT.is_null() & ~_TYPE.is_in(["s", "inlineStr"])
    if formula.any():
        unsaved &= (_TYPE != "str") | ~_BODY.str.contains("<v", literal=True)
    return cells.with_columns(text=texts).select(
        "row",
        "column",
        pl.when(unsaved).then(pl.lit(UNCOMPUTED)).otherwise(_TEXT).alias("text"),
        pl.when((_TYPE == "n") & ~unsaved).then("format"),
        "struck",
        "formula",
    )


def _of_type(kind: str, cells: pl.DataFrame, sheet: Sheet, book: Workbook) -> pl.Series:
    """The texts of cells that are no numbers. Those in several fonts go straight to the sheet."""
    values = cells["text"]
    if kind == "b":
        return values.replace({"1": "yes", "true": "yes", "0": "no", "false": "no"})
    if kind == "d":
        return values.str.replace(r"^(\d{4}-\d\d-\d\d)T.*", "$1")
    if kind == "s":
        at = values.str.strip_chars().cast(pl.UInt32)
        markup, texts = book.strings.gather(at), book.texts.gather(at)
    elif kind == "inlineStr":
        markup = cells["body"].str.extract(r"(?s)<is>(.*)")
        texts = plain_texts(markup).zip_with(markup.is_not_null(), unescaped(values))
    else:
        return unescaped(values)
    rich = cells.select("row", "column", "struck", markup.alias("markup")).filter(texts.is_null())
    for row, column, struck, each in rich.drop_nulls().iter_rows():
        sheet.add_runs(row, column, runs_of(each, struck))
    return texts


def _without_false_zeros(cells: pl.DataFrame, sheet: Sheet) -> pl.DataFrame:
    """A program that writes formulas and cannot compute them saves 0 as the result of each."""
    formula = pl.col("formula") & (_TEXT != UNCOMPUTED)
    zero = formula & (_TEXT.cast(pl.Float64, strict=False) == 0).fill_null(False)
    if not cells["formula"].any():
        return cells
    computed = (formula & ~zero).any().over("column")
    sheet.doubted += cells.filter(zero & computed).select("row", "column").rows()
    unsaved = zero & ~computed
    return cells.with_columns(
        text=pl.when(unsaved).then(pl.lit(UNCOMPUTED)).otherwise(_TEXT),
        format=pl.when(~unsaved).then("format"),
    )

"""An in-line inspection's listing of features, as a line's surveys and repairs."""

from dataclasses import replace
from pathlib import PurePath

import numpy as np
import polars as pl

from ...inference.evaluation.columns import Array
from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from ...rulebook.vocabulary import ID
from ..case import Case
from ..layout.raw_table import RawColumn, RawTable
from ..notation.headers import Header
from ..values.cells import DISTANCE, CellReader
from ..values.column_uses import column_uses, header_of
from ..values.phrases import FEATURE
from ..values.walls import DEPTHS, JOINT, MEASURED
from .merging import HIGHEST_PRESSURE
from .table_kinds import SEGMENT, Role

_SURVEYS, _REPAIRS = "surveys", "repairs"
_WALL, _LENGTH, _SIDE, _DATE = "wall_mm", "defect_length_mm", "side", "date"
_OTHER = "other"  # a weld, a fitting or a marker
_PER_CENT = r"^[^\d.,]*[1-9]"  # a column of depths without such a cell may hold fractions
_MOST_WORDS = 500  # a column with more different cells is no list of kinds


def listing_parts(table: RawTable, book: Rulebook, case: Case) -> list[tuple[RawTable, Role]]:
    """Nothing, unless the rows are features along a pipe with their depths."""
    cells = CellReader(book, SEGMENT, _SURVEYS)
    if not cells.phrases.is_open(FEATURE) or not table.size:
        return []
    read = [header_of(column, cells) for column in table.columns]
    facts = {header.fact for header in read if header}
    if DISTANCE not in facts:
        return []
    columns = [replace(c, header=header) for c, header in zip(table.columns, read, strict=True)]
    for column in columns if facts.isdisjoint((MEASURED, *DEPTHS)) else ():
        if cells.headers.parse(column.title).notions - {"max"} == {"depth"}:
            column.header, column.preset = Header(DEPTHS[0], stated=False), True
    listing = _Listing(replace(table, columns=columns), cells)
    if not listing.table.columns_of(MEASURED, *DEPTHS):
        return []
    # A survey by hand lists no welds or fittings, and names its lines or has no depths.
    by_hand = ID in facts or facts.isdisjoint(DEPTHS)
    if by_hand and not (listing.kinds == _OTHER).any():
        return []
    return listing.parts(case)


class _Listing:
    def __init__(self, table: RawTable, cells: CellReader) -> None:
        self.table, self.cells, self.headers = table, cells, cells.headers
        self.features = self._feature_texts()
        self.kinds = self._meanings(FEATURE, self.features).fill_null("")
        for column in table.columns:
            if not self.headers.profile.answer(column.title):
                self._settle(column)
        for extra in sorted(table.columns_of(DISTANCE), key=_rank)[1:]:
            extra.header, extra.preset = None, True

    def _meanings(self, name: str, texts: pl.Series) -> pl.Series:
        distinct = texts.drop_nulls().unique()
        known = distinct.to_list() if len(distinct) <= _MOST_WORDS else []
        found = {text: self.cells.phrases.meaning(name, text) for text in known}
        return texts.replace_strict(found, default=None, return_dtype=pl.String)

    def _mostly(self, name: str, column: RawColumn) -> bool:
        """Whether most of its cells are words for that."""
        return 2 * self._meanings(name, column.cells).count() > column.cells.count()

    def _feature_texts(self) -> pl.Series:
        """What each row is, from the columns whose cells say so, whatever their titles."""
        found = [
            column
            for column in self.table.columns
            if not column.header or column.header.fact == ID
            if self._may_name_features(column) and self._mostly(FEATURE, column)
        ]
        texts = pl.repeat(None, self.table.size, dtype=pl.String, eager=True)
        for column in sorted(found, key=lambda each: -each.cells.count()):
            column.header, column.preset = None, True
            vague = self._meanings(FEATURE, texts).fill_null(_OTHER) == _OTHER
            known = self._meanings(FEATURE, column.cells).is_not_null()
            texts = column.cells.zip_with(vague & known, texts)
        return texts

    def _may_name_features(self, column: RawColumn) -> bool:
        """A sleeve that is only advised, or mentioned in a remark, is not on the pipe."""
        notions = self.headers.parse(column.title).notions
        on_every_row = 10 * column.cells.count() > 9 * self.table.size  # a description
        return notions.isdisjoint(("repair", "planned")) and (
            on_every_row or "remark" not in notions
        )

    def _settle(self, column: RawColumn) -> None:
        """In a listing some titles mean other things than in a register."""
        header = column.header
        pressures = (HIGHEST_PRESSURE, *records_of(self.cells.book).pressures)
        if header is None:
            self._find_side(column)
            column.preset |= bool(column.header) or not self.headers.parse(column.title).safety
        elif header.fact in ("length_m", "point") or (header.fact == ID and self._counts(column)):
            column.header, column.preset = None, True  # of a joint, a marker or a feature
        elif header.fact == DEPTHS[1] and not column.cells.str.contains(_PER_CENT).any():
            column.header, column.preset = replace(header, stated=False, unit=""), True
        elif header.fact == _WALL:
            column.header, column.preset = replace(header, term=JOINT), True
            column.cells = column.cells.forward_fill()  # it may stand only where it changes
        elif header.fact in pressures and header.unit and not header.scale.basis:
            gauge = self.headers.fit([header.fact], f"{header.unit} gauge")  # as vendors give it
            column.header, column.preset = replace(header, scale=(gauge or header).scale), True

    def _find_side(self, column: RawColumn) -> None:
        if any(each.cells.count() >= column.cells.count() for each in self.table.columns_of(_SIDE)):
            return
        notions = self.headers.parse(column.title).notions
        if notions == {"inner"}:  # a column of yes and no
            flags = {
                text: self.cells.words.flag(text) for text in column.cells.drop_nulls().unique()
            }
            sides = {True: "internal", False: "external", None: None}
            column.cells = column.cells.replace({text: sides[flag] for text, flag in flags.items()})
        if "remark" not in notions and self._mostly(_SIDE, column):
            column.header = Header(_SIDE)

    def _counts(self, column: RawColumn) -> bool:
        """Whether a column of ids numbers the joints or the rows, and not lines."""
        notions = self.headers.parse(column.title).notions
        of_joints = "number" in notions and notions.isdisjoint(("line", "pipeline"))
        return not column.preset and (of_joints or column.cells.n_unique() == self.table.size > 1)

    def parts(self, case: Case) -> list[tuple[RawTable, Role]]:
        table = self.table
        if not table.columns_of(ID):
            name = PurePath(table.file or table.name).stem
            table.columns.insert(0, _column(ID, pl.Series([name] * table.size)))
        names = min(table.columns_of(ID), key=_rank).cells.fill_null("")
        self._spread_line_facts(names)
        sized = [column.cells.is_not_null() for column in table.columns_of(MEASURED)]
        sized += [c.cells.str.contains("[1-9]").fill_null(False) for c in table.columns_of(*DEPTHS)]
        defects = pl.select(pl.any_horizontal(sized)).to_series()
        defects &= ~self.kinds.is_in(["dent", "wall_change"])
        along, length = self._metres()
        sleeves = self._sleeves(names, along, length)
        covered = np.zeros(table.size, bool)
        for row, start, end in sleeves:
            inside = (along >= start) & (along + length <= end)
            covered |= inside & (names == names[row]).to_numpy()
        if covered.any() and not table.columns_of("repaired"):
            table.columns.append(_column("repaired", pl.Series(np.where(covered, "yes", "no"))))
        counts = {"defects": int(defects.sum()), "sleeves": len(sleeves), "rows": table.size}
        case.note("known-make", "columns.listing", **counts)
        if unjudged := int(self.kinds.is_in(["dent", "crack"]).sum()):
            case.note("unknown-value", "columns.unjudged", count=unjudged)
        # Without a defect, one row still brings the line.
        surveys = table.take(defects.arg_true().to_list() or [0])
        parts = [(surveys, Role(_SURVEYS, SEGMENT, _SURVEYS, told=True))]
        if sleeves:
            parts.append((self._repairs(sleeves), Role(_REPAIRS, SEGMENT, _REPAIRS, told=True)))
        return parts

    def _spread_line_facts(self, names: pl.Series) -> None:
        """A line has the size and steel of its commonest pipe, not the worst of each of them."""
        entries = records_of(self.cells.book).tables[_SURVEYS].entries
        for column in self.table.columns:
            if column.header and column.header.fact not in (ID, _WALL, *entries):
                commonest = pl.col("cell").drop_nulls().mode().min().over("name")
                frame = pl.DataFrame({"name": names, "cell": column.cells})
                column.cells = frame.select(commonest).to_series()

    def _metres(self) -> tuple[Array, Array]:
        """Each row's distance, and its length or 0."""
        uses = column_uses(self.table, self.cells)
        found = {DISTANCE: np.full(self.table.size, np.nan), _LENGTH: np.zeros(self.table.size)}
        for use in reversed(uses):
            if use.header and use.fact in found:
                texts = use.column.cells.str.replace(",", ".").str.replace_all(r"\s", "")
                numbers = texts.cast(pl.Float64, strict=False).to_numpy()
                found[use.fact] = use.header.scale.apply(numbers)
        return found[DISTANCE], np.nan_to_num(found[_LENGTH]) / 1000

    def _sleeves(
        self, names: pl.Series, along: Array, length: Array
    ) -> list[tuple[int, float, float]]:
        """The first row and the two ends of each. A start that has no end covers nothing."""
        rows = [row for row in (self.kinds == "sleeve").arg_true() if np.isfinite(along[row])]
        found, opened = [], dict[str, list[int]]()
        for row in sorted(rows, key=lambda row: along[row]):
            notions, starts = (
                self.headers.parse(self.features[row]).notions,
                opened.setdefault(names[row], []),
            )
            if "start" in notions:
                starts.append(row)
            elif "end" not in notions:
                found.append((row, along[row], along[row] + length[row]))
            elif starts:
                found.append((starts[-1], along[starts.pop()], along[row]))
        return found

    def _repairs(self, sleeves: list[tuple[int, float, float]]) -> RawTable:
        """They take the date of the run, which is the latest that they can have."""
        rows, starts, ends = zip(*sleeves, strict=True)
        table = self.table.take(list(rows))
        columns = [
            *(replace(column, preset=True) for column in table.columns_of(ID, _DATE)),
            _column("repair", pl.Series(["sleeve"] * table.size)),
            _column("from_m", pl.Series([f"{each:.4f}" for each in starts])),
            _column("to_m", pl.Series([f"{each:.4f}" for each in ends])),
        ]
        return replace(table, columns=columns, delimiter="", faults=[])


def _column(name: str, cells: pl.Series) -> RawColumn:
    """One that the listing implies."""
    return RawColumn(name, Header(name, term=name, origin="exact"), cells, preset=True)


def _rank(column: RawColumn) -> int:
    return column.header.rank if column.header else 0

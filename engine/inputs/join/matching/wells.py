"""Wells, tied to the pads that they name."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from ....inference.evaluation.columns import Array, Column
from ....inference.language.rulebook import Rulebook
from ....rulebook.records import records_of
from ...case import Case, Items
from ...notation.headers import headers_of
from ...notation.line_names import names_of
from ...values.typed_table import type_table
from ..entries import relabelled
from ..source_table import SourceTable
from ..table_kinds import PAD, SEGMENT, WELL, plain_role
from .nodes import FLOWS, Nodes
from .roster import Roster

_CUTS, _OIL = ("water_cut_pct", "water_cut_volume_pct"), "oil_flow_t_day"


def name_pads(wells: Items, pads: Roster, nodes: Nodes) -> dict[str, str]:
    """Call each well's pad as the pads or the lines do. Returns the names that were changed."""
    if PAD not in wells.columns:
        return {}
    labels, names = wells.columns[PAD].labels or (), []
    for label in labels:
        found = pads.named(label)
        names.append(pads.ids[found[0]] if len(found) == 1 else nodes.find(label) or label)
    wells.columns[PAD] = relabelled(wells.columns[PAD], names)
    return {old: new for old, new in zip(labels, names, strict=True) if old != new}


def pads_of_wells(sources: Sequence[SourceTable], book: Rulebook, case: Case) -> SourceTable | None:
    """Where nothing else gives a flow, the pads as the sums of a well regime."""
    lists = [source for source in sources if not source.role.series]
    lines, wells = ([r for r in lists if r.role.kind == kind] for kind in (SEGMENT, WELL))
    given = {*case.defaults, *(n for r in lines for n, c in r.columns.items() if c.known.any())}
    if wells and all(each.table.day for each in wells):  # of sheets by month, the last
        wells = [each for each in wells if each.dates()[0] == max(w.dates()[0] for w in wells)]
    if len(wells) != 1 or given & set(FLOWS) or any(r.role.kind == PAD for r in lists):
        return None
    (source,), names = wells, names_of(book)
    starts = {names.key(start): start for each in lines for start in each.texts("from") if start}
    nodes = {
        pad: next(filter(None, map(starts.get, names.pad_keys(pad))), None)
        for pad in dict.fromkeys(filter(None, source.texts(PAD)))
    }
    pads = Column.of(map(nodes.get, source.texts(PAD)), ())
    if not pads.labels or source.table.keyed or source.ids is None:
        return None
    columns = _as_streams(source, book)
    if columns.keys().isdisjoint(FLOWS):
        return None
    doubtful = source.ids.is_duplicated().to_numpy(writable=True)
    doubtful[[row for row, _, _ in source.faults]] = True
    values = {name: np.where(doubtful, np.nan, column.data) for name, column in columns.items()}
    first = [int(np.argmax(pads.data == pad)) for pad in range(len(pads.labels))]
    role = plain_role(book, PAD)
    return SourceTable(
        source.table.take(first),
        role,
        records_of(book).tables.get(role.name, source.rules),
        _pooled(values, pads.data, len(first), book),
        [],
        pl.Series(pads.labels, dtype=pl.String),
        shown_in=source.shown_in,
        label=source.label,
        place_key="joins.pooled_wells",
    )


def _as_streams(source: SourceTable, book: Rulebook) -> dict[str, Column]:
    """A well has few facts of its own, so its columns are read again as a pad's."""
    rules, headers = records_of(book), headers_of(book, PAD)
    wanted = {*rules.wells_sum, *rules.wells_by_liquid, *rules.wells_by_oil}
    read = [replace(column, header=headers.read(column.title)) for column in source.table.columns]
    read = [c for c in read if c.header and c.header.fact in wanted and not c.header.misfit]
    table = replace(source.table, columns=read)
    columns = type_table(table, book, PAD, Case("")).columns
    return {name: column for name, column in columns.items() if name in wanted}


def _pooled(
    values: Mapping[str, Array], pad: Array, size: int, book: Rulebook
) -> dict[str, Column]:
    """Each pad's sums and means over its wells; unknown if a producing well's value is."""
    rules = records_of(book)

    def total(each: Array) -> Array:
        return np.bincount(pad[pad >= 0], each[pad >= 0], size)

    liquid = next(values[name] for name in FLOWS if name in values)
    cut = next((values[name] for name in _CUTS if name in values), np.nan)
    oil = np.where(liquid == 0, 0, values.get(_OIL, liquid * (100 - cut)))
    pooled = {}
    for name, each in values.items():
        weight = oil if name in rules.wells_by_oil else liquid
        if name in rules.wells_sum:
            pooled[name] = total(np.where(liquid == 0, 0, each))
        else:
            with np.errstate(invalid="ignore"):
                pooled[name] = total(np.where(weight == 0, 0, each * weight)) / total(weight)
    return {name: Column(each) for name, each in pooled.items()}

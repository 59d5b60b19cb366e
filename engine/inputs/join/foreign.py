"""Logs that are not about the user's lines, such as a regulator's list of incidents."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from ...common.messages import Message
from ...inference.language.rulebook import Rulebook
from ...rulebook.records import Foreign, records_of
from ..notation.line_names import Names, names_of
from ..notation.spelling import fold
from .source_table import SourceTable
from .table_kinds import WELL

# The logs that may be someone else's, each with its note. A wall reading is judged whoever's it is.
_LOGS = {"failures": "joins.foreign_failures", "analyses": "joins.foreign_analyses"}
_SIZES = ("outer_diameter_mm", "wall_mm")


def foreign_logs(sources: Sequence[SourceTable], book: Rulebook) -> dict[SourceTable, Message]:
    """Each such log, with the note that says what it is."""
    rules, names = records_of(book).foreign, names_of(book)
    lists = [source for source in sources if not source.role.series]
    found = {}
    for log in (each for each in sources if each.role.told and each.role.series in _LOGS):
        if rules and (why := _why_foreign(log, rules, names, alone=not lists)):
            known = {names.key(name) for each in lists for name in _names(each)}
            if known.isdisjoint(map(names.key, _names(log))):
                found[log] = Message(_LOGS[log.role.series], table=log.label, why=why)
    return found


def _names(source: SourceTable) -> set[str]:
    """Whatever its rows are called by: ids, other names, ends and nodes."""
    columns = [*source.other_names, *([] if source.ids is None else [source.ids])]
    starts, ends = source.texts("from"), source.texts("to")
    pairs = (f"{start} - {end}" for start, end in zip(starts, ends, strict=True) if start and end)
    own = (name for column in columns for name in column.unique())
    return {*own, *starts, *ends, *pairs} - {""}


def _why_foreign(log: SourceTable, rules: Foreign, names: Names, alone: bool) -> Message | None:
    nameless = log.ids is None and "from" not in log.columns and log.table.groups is None
    # Neither a well nor a word such as "pipeline" names a line.
    generic = log.ids is not None and all(map(names.is_generic, log.ids.unique()))
    no_lines = nameless or generic or (alone and log.id_term == WELL)
    words, most = [*rules.owners, *(rules.places if no_lines else ())], rules.most
    if no_lines and alone and rules.few is not None:
        most = min(most, max(rules.few, log.size // 2))
    for column in log.table.columns:
        telling = any(word in column.title.casefold() for word in words)
        if telling and (count := column.cells.drop_nulls().n_unique()) > most:
            return Message("joins.many_owners", title=column.title, count=count)
    if (nameless and alone) or fold(log.id_title) in map(fold, rules.bare_names):
        return _mixed_pipes(log)
    return None


def _mixed_pipes(log: SourceTable) -> Message | None:
    """Where most names that repeat stand for pipes of several sizes, they name no pipes."""
    sizes = {
        name: np.broadcast_to(log.columns[name].data, log.size)
        for name in _SIZES
        if name in log.columns
    }
    if not sizes:
        return None
    rows = pl.DataFrame(sizes).fill_nan(None).with_columns(name=pl.lit(""))
    rows = rows if log.ids is None else rows.with_columns(name=log.ids)
    several = pl.any_horizontal(pl.col(name).drop_nulls().n_unique() > 1 for name in sizes)
    repeated = rows.group_by("name").agg(pl.len(), mixed=several).filter(pl.col("len") > 1)
    if 2 * repeated["mixed"].sum() <= len(repeated):
        return None
    key = "joins.nameless_sizes" if log.ids is None else "joins.mixed_sizes"
    return Message(key, title=log.id_title)

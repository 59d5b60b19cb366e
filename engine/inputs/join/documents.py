"""Case files in YAML and JSON, and rows handed over from Python."""

import datetime
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from ...common import limits
from ...common.errors import Place, fault, nearest
from ...common.messages import Message
from ...common.yaml_text import Map, Seq
from ...inference.language.rulebook import Rulebook
from ...rulebook.records import records_of
from ...rulebook.vocabulary import ID
from ..case import FORMAT
from ..formats.grid import text_series
from ..layout.raw_table import RawColumn, RawTable
from ..notation.headers import headers_of
from ..notation.spelling import words_of
from .case_builder import CaseBuilder
from .source_table import SourceTable
from .table_kinds import plain_role, tell_lines

DEFAULTS, COLLECTION_POINTS, REGISTER = "defaults", "collection_points", "register"
Where = Callable[[int], Message | str]


def read_document(document: Any, name: str, builder: CaseBuilder) -> None:
    book, lists = builder.book, _lists(builder.book)
    if bare := isinstance(document, list | tuple):
        document = {next(iter(lists)): document}
    if not isinstance(document, Mapping):
        raise fault("inputs.not_case", name)
    _check_keys(document, name, ["format", DEFAULTS, COLLECTION_POINTS, REGISTER, *lists])
    builder.case.from_records |= _is_register(document, name, book)
    read_defaults(_part(document, DEFAULTS, Mapping, name) or {}, f"{name}, {DEFAULTS}", builder)
    points = document.get(COLLECTION_POINTS) or ()
    points = points if isinstance(points, list | tuple) else [points]
    builder.case.collection_points += tuple(str(point).strip() for point in points)
    for key, kind in lists.items():
        items = _part(document, key, (list, tuple), name) or ()
        table = _table(items, _places(items, key), name, book, kind, with_series=True)
        # Bare rows are a table, and may be a register's.
        role = tell_lines(table, "", book) if bare and items else plain_role(book, kind)
        if source := builder.add(table, role):
            for series in book.models[kind].entry.series:
                _read_series(items, series, source, builder)


def _is_register(document: Mapping[Any, Any], name: str, book: Rulebook) -> bool:
    text = _text(document.get(REGISTER)) or "no"
    if (said := words_of(book).flag(text)) is None:
        raise fault("inputs.not_flag", _place(document, REGISTER, name), text=text[:60])
    return said


def is_case(document: Any, book: Rulebook) -> bool:
    """Whether a file that nobody named is meant as a case file."""
    if isinstance(document, list | tuple):
        return any(isinstance(item, Mapping) and ID in item for item in document)
    return isinstance(document, Mapping) and any(k in document for k in (DEFAULTS, *_lists(book)))


def _lists(book: Rulebook) -> dict[str, str]:
    return {model.entry.key: kind for kind, model in book.models.items() if model.entry.key}


def read_defaults(defaults: Mapping[Any, Any], name: str, builder: CaseBuilder) -> None:
    """Each key is read as a fact of the first kind that knows it."""
    book, kinds = builder.book, list(builder.book.models)
    by_kind: dict[str, dict[Any, Any]] = {}
    for key, value in defaults.items():
        knowing = (k for k in kinds if (h := headers_of(book, k).read(str(key))) and h.fact != ID)
        by_kind.setdefault(next(knowing, kinds[0]), {})[key] = value
    for kind, values in by_kind.items():
        builder.add_defaults(kind, _table([values], lambda _: name, name, book, kind))


def _place(document: Mapping[Any, Any], key: str, name: str) -> Place:
    return document.places[key] if isinstance(document, Map) else Place(name)


def _check_keys(document: Mapping[Any, Any], name: str, known: list[str]) -> None:
    version = str(document.get("format", FORMAT))
    if version not in (str(FORMAT), f"{FORMAT}.0"):
        raise fault("rules.format", _place(document, "format", name), found=version, known=FORMAT)
    for key in document:
        if key not in known and key != "$schema":
            hint = nearest(str(key), known)
            raise fault(
                "inputs.top_key", _place(document, key, name), key=key, known=known, hint=hint
            )


def _part(document: Mapping[Any, Any], key: str, shape: Any, name: str) -> Any:
    part = document.get(key)
    if part is None or (isinstance(part, str) and part in ("", "~", "null")):
        return None
    if not isinstance(part, shape):
        cause = "schema.dict_type" if shape is Mapping else "schema.list_type"
        raise fault(cause, _place(document, key, name), key=key)
    return part


def _places(items: Sequence[Any], key: str) -> Where:
    if isinstance(items, Seq):
        lines = [place.line for place in items.places]
        return lambda row: Message("inputs.line", number=lines[row])
    return lambda row: Message("inputs.item", key=key, number=row + 1)


def _table(
    items: Sequence[Any],
    where: Where,
    name: str,
    book: Rulebook,
    kind: str,
    with_series: bool = False,
) -> RawTable:
    series = book.models[kind].entry.series if with_series else ()
    counts = {t.series: t.count for t in records_of(book).tables.values() if t.count and series}
    headers = headers_of(book, kind)
    cells: dict[str, list[str | None]] = {}
    faults = []
    for row, item in enumerate(items):
        if not isinstance(item, Mapping):
            faults.append((row, Message("inputs.not_item")))
            continue
        for key, value in item.items():
            if key in counts and not isinstance(value, list | tuple | Mapping):
                key = counts[key]
            elif key in series:
                if value and not isinstance(value, list | tuple):
                    faults.append((row, Message("schema.list_type", key=key)))
                continue
            if str(key) not in cells:
                cells[str(key)] = [None] * len(items)
                if len(cells) > limits.TABLE_COLUMNS:
                    raise fault("inputs.too_many_columns", name, limit=limits.TABLE_COLUMNS)
            text = cells[str(key)][row] = _text(value)
            if text and len(text) > limits.CELL_CHARACTERS:
                place = Message("inputs.cell", row=name, title=where(row))
                raise fault("inputs.cell_size", place, limit=limits.CELL_CHARACTERS)
        faults += [(row, cause) for cause in _split_decimals(item)]
    columns = [RawColumn(key, headers.read(key), text_series(v)) for key, v in cells.items()]
    return RawTable(name, columns, len(items), where, faults=faults, keyed=True)


def _split_decimals(item: Mapping[Any, Any]) -> list[Message]:
    """In `{ph: 7,5}` YAML reads 7, and then a key 5."""
    return [
        Message("inputs.split_decimal", key=key)
        for key, value in item.items()
        if value == "" and isinstance(key, str) and key[:1].isdigit()
    ]


def _text(value: Any) -> str | None:
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return None if math.isnan(value) else repr(float(value))
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, list | tuple):
        return "[" + "; ".join(item if isinstance(item, str) else "…" for item in value) + "]"
    return "{…}" if isinstance(value, Mapping) else str(value)


def _read_series(
    items: Sequence[Any], series: str, owners: SourceTable, builder: CaseBuilder
) -> None:
    entries, rows, places = [], [], []
    for row, item in enumerate(items):
        own = item.get(series) if isinstance(item, Mapping) else None
        for index, entry in enumerate(own if isinstance(own, list | tuple) else ()):
            entries.append(entry)
            rows.append(row)
            title = f"{series} {index + 1}"
            places.append(Message("inputs.cell", row=owners.table.where(row), title=title))
    if not entries:
        return
    book, kind = builder.book, owners.role.kind
    table = _table(entries, places.__getitem__, owners.table.name, book, kind)
    if source := builder.add(table, plain_role(book, kind, series)):
        source.strict, source.owners = True, (owners, np.array(rows))

"""A case, its decisions and its rules as named parts of a record, and back."""

import datetime
import io
import json
import zlib
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np
import polars as pl

from ..assessment.assessment import Assessment
from ..common.messages import LANGUAGES, Message, render
from ..inference.evaluation.columns import Column
from ..inference.evaluation.sheet import Series
from ..inference.language.layers import Layer
from ..inference.language.rulebook import Rulebook
from ..inputs.case import Case, Items, Join, Note, OverrideEntry, Places, Refusal, Unread
from ..rulebook.loader import compile_layers
from .differences import decisions
from .unread import read_again

Parts = Mapping[str, bytes | str]
REPORTED_ITEMS = 200  # up to this many, the whole JSON result is kept beside the decisions
_PLACED_ITEMS = 10_000
CASE, REPORT, DECISIONS = "case", "report", "decisions/"
_ID, _REFUSED, _OWNER = "#id", "#refused", "#owner"
_CITED, _UNREAD = "#cited/", "unread/"


def pack_rules(book: Rulebook) -> bytes:
    layers = [{"root": layer.root, "files": dict(layer.files)} for layer in book.documents.layers]
    return zlib.compress(json.dumps(layers).encode())


@lru_cache(maxsize=4)
def unpack_rules(packed: bytes) -> Rulebook:
    layers = json.loads(zlib.decompress(packed))
    return compile_layers(*(Layer(layer["files"], layer["root"]) for layer in layers))


def pack_run(assessment: Assessment) -> dict[str, bytes | str]:
    case, parts = assessment.case, dict[str, bytes | str]()
    if len(assessment) <= REPORTED_ITEMS:
        report = {**assessment.head(), "results": assessment.results}
        parts[REPORT] = _json(report)
    labels: dict[str, dict[str, Any]] = {}
    for items in case.items.values():
        for name, (columns, more) in _tables(items).items():
            size = len(next(iter(more.values())))
            data = {
                n: np.ascontiguousarray(np.broadcast_to(c.data, size)) for n, c in columns.items()
            }
            parts[name] = _parquet(pl.DataFrame({**more, **data}))
            labels[name] = {fact: column.labels for fact, column in columns.items()}
    unread = [(kind, each) for kind, items in case.items.items() for each in items.unread]
    for index, (_, each) in enumerate(unread):
        parts[f"{_UNREAD}{index}"] = _parquet(_unread_frame(each))
    parts[CASE] = _json(
        {
            "name": case.name,
            "defaults": case.defaults,
            "collection_points": case.collection_points,
            "labels": labels,
            "refusals": [
                [r.kind, r.id, _phrase(r.where), _phrase(r.message)] for r in case.refusals
            ],
            "notes": [[note.code, _phrase(note.message)] for note in case.notes.values()],
            "from_records": case.from_records,
            "places": case.places.tables,
            "joins": case.joins,
            "overrides": [entry.to_dict() for entry in case.overrides],
            "rows": {kind: _rows(items) for kind, items in case.items.items()},
            "digest": assessment.book.digest,
            "unread": [each.title for _, each in unread],
            "unread_in": [[kind, e.table, e.series, e.delimiter] for kind, e in unread],
        }
    )
    return parts | {
        DECISIONS + kind: _parquet(frame) for kind, frame in decisions(assessment).items()
    }


def _tables(items: Items) -> dict[str, tuple[Mapping[str, Column], dict[str, Any]]]:
    """The items and each of their series: the facts, and the columns that are not facts."""
    own = {_ID: pl.Series(items.ids, dtype=pl.String), _REFUSED: pl.Series(items.refused)}
    own |= {_CITED + n: pl.Series(c) for n, c in items.cited.items() if n not in items.series}
    tables: dict[str, tuple[Mapping[str, Column], dict[str, Any]]] = {
        f"inputs/{items.kind}": (items.columns, own)
    }
    for name, series in items.series.items():
        cited = {_CITED + name: items.cited[name]} if name in items.cited else {}
        tables[f"inputs/{items.kind}/{name}"] = series.columns, {_OWNER: series.owner, **cited}
    return tables


def _rows(items: Items) -> list[dict[str, str]]:
    """Where each item stands in a single file, whose values cite no place of their own."""
    wanted = not items.cited and len(items.ids) <= _PLACED_ITEMS
    return [_phrase(items.where(row)) for row in range(len(items.ids))] if wanted else []


def _unread_frame(unread: Unread) -> pl.DataFrame:
    """Where the cells stand in the order of the items, their owners go without saying."""
    in_order = np.array_equal(unread.rows, np.arange(len(unread.cells)))
    return pl.DataFrame({_ID: unread.cells, **({} if in_order else {_OWNER: unread.rows})})


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, default=vars).encode(errors="replace").decode()


def _phrase(value: Message | str) -> dict[str, str]:
    return {lang: render(value, lang) for lang in LANGUAGES}


def _parquet(frame: pl.DataFrame) -> bytes:
    buffer = io.BytesIO()
    frame.write_parquet(buffer, compression="zstd", compression_level=1, statistics=False)
    return buffer.getvalue()


def _frame(part: bytes | str) -> pl.DataFrame:
    assert isinstance(part, bytes)
    return pl.read_parquet(io.BytesIO(part))


def unpack_decisions(parts: Parts) -> dict[str, pl.DataFrame]:
    return {
        name.removeprefix(DECISIONS): _frame(p)
        for name, p in parts.items()
        if name.startswith(DECISIONS)
    }


def unpack_case(parts: Parts, book: Rulebook) -> Case:
    """The stored inputs as facts of `book`; those that it does not declare are left out."""
    stored = json.loads(parts[CASE])
    defaults = {name: _hashable(v) for name, v in stored["defaults"].items() if name in book.facts}
    case = Case(stored["name"], {}, defaults, tuple(stored["collection_points"]))
    for kind, item, where, text in stored["refusals"]:
        case.refusals.append(
            Refusal(kind, item, *(Message("inputs.whole", row=t) for t in (where, text)))
        )
    for name, labels in stored["labels"].items():
        _, kind, *series = name.split("/")
        frame, facts = _frame(parts[name]), book.models[kind].facts
        columns = {
            fact: _column(frame[fact], known, facts[fact].labels)
            for fact, known in labels.items()
            if fact in facts and (known is None) == facts[fact].numeric
        }
        if series:
            case.items[kind].series[series[0]] = Series(frame[_OWNER].to_numpy(), columns)
        else:
            ids, refused = frame[_ID].to_list(), frame[_REFUSED].to_numpy()
            case.items[kind] = Items(kind, ids, columns, refused, ids.__getitem__)
        cited = (title for title in frame.columns if title.startswith(_CITED))
        case.items[kind].cited |= {t.removeprefix(_CITED): frame[t].to_numpy() for t in cited}
    for kind, rows in stored.get("rows", {}).items():
        if rows:
            case.items[kind].where = [Message("inputs.whole", row=row) for row in rows].__getitem__
    case.overrides = [_override(entry) for entry in stored.get("overrides", ())]
    if "unread" in stored:
        _unpack_reading(parts, stored, case)
        if stored["digest"] != book.digest:
            read_again(case, book)
    return case


def _unpack_reading(parts: Parts, stored: Mapping[str, Any], case: Case) -> None:
    """How the files were read and joined. Runs of release 0.1.0 did not store it."""
    for index, (code, text) in enumerate(stored["notes"]):
        case.notes[str(index)] = Note(code, Message("inputs.whole", row=text))
    case.from_records = stored["from_records"]
    case.places = Places([(name, key) for name, key in stored["places"]])
    case.joins = [Join(**join) for join in stored["joins"]]
    for index, (kind, table, series, delimiter) in enumerate(stored["unread_in"]):
        frame = _frame(parts[f"{_UNREAD}{index}"])
        rows = frame[_OWNER].to_numpy() if _OWNER in frame.columns else np.arange(len(frame))
        unread = Unread(table, stored["unread"][index], frame[_ID], rows, series, delimiter)
        case.items[kind].unread.append(unread)


def _override(stored: dict[str, Any]) -> OverrideEntry:
    days = {k: datetime.date.fromisoformat(stored[k]) for k in OverrideEntry.DAYS if stored.get(k)}
    fields: dict[str, Any] = stored | days
    return OverrideEntry(**fields)


def _hashable(value: Any) -> Any:
    return tuple(value) if isinstance(value, list) else value


def _column(data: pl.Series, stored: list[Any] | None, declared: tuple[Any, ...] | None) -> Column:
    if stored is None:
        return Column(data.to_numpy())
    # A choice that the rules no longer have becomes unknown.
    values = [v if not declared or v in declared else None for v in map(_hashable, stored)]
    return Column.of([*values, None], declared).take(data.to_numpy())

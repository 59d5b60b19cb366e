"""A recorded run assessed again."""

import datetime
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import polars as pl

from ..assessment.assessment import Assessment
from ..common.messages import LANGUAGES
from ..inference.language.rulebook import Rulebook
from .advice import RECOMMENDATION, AdviceChange, Recorded, Texts, advice_changes
from .differences import DecisionChange, Decisions, decision_changes, decisions, ordered_by
from .log import Record, Run
from .parts import CASE, REPORT, unpack_case, unpack_decisions, unpack_rules


def reassess(
    record: Record,
    lang: str,
    book: Rulebook | None = None,
    readings: Mapping[str, str] | None = None,
    as_of: datetime.date | None = None,
) -> Assessment:
    """From the stored inputs, by the stored rules, readings and day unless others are given."""
    book = book or unpack_rules(record.rules)
    usual = book.choose_readings()
    stored = {
        name: choice
        for name, choice in record.run.options["readings"].items()
        if choice != usual.get(name, choice) and choice in book.readings[name].choices
    }
    case = unpack_case(record.parts, book)
    case.as_of = as_of or day_of(record)
    assessment = Assessment(case, book, stored | dict(readings or {}), lang)
    assessment.run = record.run.id
    return assessment


def day_of(record: Record) -> datetime.date:
    """The day that the run's ages count to."""
    return datetime.date.fromisoformat(record.run.options.get("as_of", record.run.time[:10]))


def changes_since(record: Record, assessment: Assessment) -> list[DecisionChange]:
    return decision_changes(recorded_decisions(record), decisions(assessment))


def recorded_decisions(record: Record) -> Decisions:
    """What the run decided.

    Releases before 0.3.0 kept the action and the date only in a small run's JSON result. Those of
    a large run are worked out again, from its own inputs and rules.
    """
    frames = unpack_decisions(record.parts)
    if not predates_orders(record.run):
        return frames
    book = unpack_rules(record.rules)
    again = {} if REPORT in record.parts else decisions(reassess(record, LANGUAGES[0]))
    results = recorded_results(record)
    for kind, frame in frames.items():
        facts = book.models[kind].facts
        names = [name for name in ordered_by(book) if name in facts and name not in frame.columns]
        if again:
            frames[kind] = frame.join(
                again[kind].select("id", *names), "id", "left", maintain_order="left"
            )
            continue
        for name in names:
            values = (results[kind, item]["facts"].get(name) for item in frame["id"])
            texts = [None if value is None else json.dumps(value) for value in values]
            frames[kind] = frames[kind].with_columns(pl.Series(name, texts, pl.String))
    return frames


def predates_orders(run: Run) -> bool:
    return run.version in ("0.1.0", "0.2.0")


def recorded_results(record: Record) -> dict[tuple[str, str], dict[str, Any]]:
    """The stored JSON results by kind and id; a large run has none."""
    results = json.loads(record.parts[REPORT])["results"] if REPORT in record.parts else []
    return {(result["kind"], result["id"]): result for result in results}


def advice_since(record: Record, then: Assessment, again: Assessment) -> list[AdviceChange]:
    """`then` is the run under its stored rules and readings, and `again` under any."""
    if then is again and REPORT not in record.parts:
        return []
    return advice_changes(then, again, _recorded_otherwise(record, then))


def _recorded_otherwise(record: Record, then: Assessment) -> Recorded:
    """The stored recommendations that this release does not give back, rewording aside."""
    if REPORT not in record.parts:
        return {}
    lang = record.run.options.get("lang", then.wording.lang)
    results = (then if lang == then.wording.lang else reassess(record, lang, then.book)).results
    now = {(r.kind, r.id): [vars(each) for each in r.recommendations] for r in results}
    found = {}
    for item, result in recorded_results(record).items():
        old, new = _by_rule(result["recommendations"]), _by_rule(now.get(item, []))
        keys = [k for k in {**old, **new} if _figures(old.get(k)) != _figures(new.get(k))]
        if keys:
            found[item] = {key: old.get(key, []) for key in keys}
    return found


def _by_rule(recommendations: list[dict[str, str]]) -> Texts:
    texts: Texts = {}
    for each in recommendations:
        texts.setdefault((RECOMMENDATION, each["rule"]), []).append(each["text"])
    return texts


def _figures(texts: list[str] | None) -> list[str] | None:
    return texts and sorted(re.findall(r"\d+(?:[.,]\d+)?", " ".join(texts)))


@dataclass(frozen=True)
class NotStored:
    """What other rules may read, and a run did not keep: its unread `columns`, if it names them."""

    inputs: list[str]
    columns: list[str]


def not_stored(record: Record, then: Rulebook, again: Assessment) -> NotStored | None:
    """None if the replay has every input that the file could give."""
    if again.book.digest == then.digest or "unread" in json.loads(record.parts[CASE]):
        return None
    columns = []
    if REPORT in record.parts:
        report = json.loads(record.parts[REPORT])
        columns = [each["text"] for each in report.get("columns", ()) if not each["fact"]]
        codes = (each["code"] for each in report.get("warnings", ()))
        if not columns and not any(code.startswith(("unknown-", "skipped-")) for code in codes):
            return None
    inputs = {
        name: name in model.own
        for model in map(again.book.models.__getitem__, again.groups)
        for name in model.settable
        if model.is_input(name) and name not in then.facts and not model.facts[name].internal
    }
    return NotStored(sorted(inputs, key=lambda name: not inputs[name]), columns)

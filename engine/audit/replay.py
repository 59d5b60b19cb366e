"""A recorded run assessed again."""

import datetime
from collections.abc import Mapping

from ..assessment.assessment import Assessment
from ..inference.language.rulebook import Rulebook
from .differences import DecisionChange, decision_changes, decisions
from .log import Record
from .parts import unpack_case, unpack_decisions, unpack_rules


def reassess(
    record: Record,
    lang: str,
    book: Rulebook | None = None,
    readings: Mapping[str, str] | None = None,
) -> Assessment:
    """From the stored inputs and date, by the stored rules and readings unless others are given."""
    book = book or unpack_rules(record.rules)
    stored = {
        name: choice
        for name, choice in record.run.options["readings"].items()
        if name in book.readings and choice in book.readings[name].choices
    }
    case = unpack_case(record.parts, book)
    case.as_of = datetime.date.fromisoformat(record.run.options.get("as_of", record.run.time[:10]))
    assessment = Assessment(case, book, stored | dict(readings or {}), lang)
    assessment.run = record.run.id
    return assessment


def changes_since(record: Record, assessment: Assessment) -> list[DecisionChange]:
    return decision_changes(unpack_decisions(record.parts), decisions(assessment))

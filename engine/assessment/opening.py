"""From a user's files or rows to an assessment. The terminal and the Python API both start here."""

import datetime
from collections.abc import Mapping
from dataclasses import replace

from ..inference.language.rulebook import Rulebook
from ..inputs.sources import Source, read_case
from .assessment import Assessment


def open_assessment(
    source: Source,
    book: Rulebook,
    readings: Mapping[str, str] | None,
    lang: str,
    as_of: datetime.date | None,
) -> Assessment:
    """`make_plan` and `run_backtest` take the result as it is."""
    book.choose_readings(readings)  # a misspelt reading is refused before a long file is read
    return Assessment(replace(read_case(source, book), as_of=as_of), book, readings, lang)

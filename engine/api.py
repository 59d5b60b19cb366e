"""The Python interface."""

from collections.abc import Mapping

from .assessment.assessment import Assessment
from .assessment.opening import open_assessment
from .assessment.results import Assumption, Error, Notice, Recommendation, Result, Treatment
from .common.errors import AdvisorError
from .inputs.notation.days import Day, read_day
from .inputs.sources import Source
from .rulebook.loader import Folder, load_rules

__all__ = [
    "AdvisorError",
    "Assessment",
    "Assumption",
    "Error",
    "Notice",
    "Recommendation",
    "Result",
    "Treatment",
    "assess",
]


def assess(
    path_or_rows: Source,
    rules: Folder | None = None,
    *,
    readings: Mapping[str, str] | None = None,
    lang: str = "en",
    as_of: Day | None = None,
) -> Assessment:
    """Assess files or folders, a case as a mapping, or segments as rows. Nothing is recorded.

    `rules` is a folder of your own rules. Ages count to `as_of`, by default today. Raises
    `AdvisorError` when nothing can be assessed; a refused row is reported in `errors` instead.
    """
    book = load_rules(rules)
    return open_assessment(path_or_rows, book, readings, lang, read_day(as_of, "as_of"))

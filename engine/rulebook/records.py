"""`knowledge/records.yaml`: how an operator's tables are told apart and joined."""

from functools import cache

from ..common.errors import fault, nearest
from ..common.yaml_text import place_of
from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Entry, Names, Phrase
from ..inference.language.validation import parse

SECTION = "records"
_LISTS_OF_FACTS = (
    "of_lines",
    "least",
    "greatest",
    "latest",
    "operating",
    "pressures",
    "identity",
    "nominal_beside",
    "depths",
    "outside",
    "wells_sum",
    "wells_by_liquid",
    "wells_by_oil",
    "not_in_history",
    "by_period",
    "actual_of",
)


class TableKind(Entry):
    """A kind of table, such as a register or a coupon log."""

    label: Phrase
    kind: str = "segment"
    series: str = ""
    signs: Names = []
    words: Names = []
    needs: Names = []
    may_mean: Names = []
    unless: Names = []
    alone: Names = []
    entries: Names = []
    ignores: Names = []
    count: str = ""
    past: bool = False
    dated: bool = False
    yields: Names = []
    in_lists: bool = False
    of_work: Names = []


class Foreign(Entry):
    """What shows that a log is not about the user's lines."""

    most: int = 0
    few: int | None = None
    owners: Names = []
    places: Names = []
    bare_names: Names = []


class Records(Entry):
    """`knowledge/records.yaml`. Without it, tables are only listed one after another."""

    tables: dict[str, TableKind] = {}
    of_lines: Names = []
    tolerance_pct: float = 0
    least: Names = []
    greatest: Names = []
    latest: Names = []
    follow: dict[str, str] = {}
    operating: Names = []
    pressures: Names = []
    identity: Names = []
    second_keys: Names = []
    not_in_history: Names = []
    nominal_beside: Names = []
    depths: Names = []
    wells_sum: Names = []
    wells_by_liquid: Names = []
    wells_by_oil: Names = []
    outside: dict[str, Names] = {}
    beyond: dict[str, Names] = {}
    node_words: list[Names] = []
    filler_words: Names = []
    place_words: Names = []
    remark_words: Names = []
    no_repair_words: Names = []
    service_words: dict[str, str] = {}
    telling_share: float = 0
    by_period: Names = []
    actual_of: dict[str, str] = {}
    far_from_plan: float = 1
    foreign: Foreign | None = None
    thin_wall_mm: float = 0
    deep_defect_pct: float = 100


@cache
def records_of(book: Rulebook) -> Records:
    section = book.documents.section(SECTION)
    return parse(Records, section, section.place)


def check_records(book: Rulebook) -> None:
    """A misspelt fact would switch a safeguard off without a word."""
    records, section = records_of(book), book.documents.section(SECTION)
    named: dict[tuple[str, ...], list[str]] = {
        (key,): list(getattr(records, key)) for key in _LISTS_OF_FACTS
    }
    named["follow",] = [*records.follow, *records.follow.values()]
    for name, table in records.tables.items():
        for key in ("signs", "needs", "may_mean", "unless", "alone", "entries", "ignores"):
            named["tables", name, key] = getattr(table, key)
        if table.kind not in book.models:
            place, hint = place_of(section, "tables", name), nearest(table.kind, book.models)
            raise fault("rules.unknown_name", place, name=table.kind, hint=hint)
    for path, names in named.items():
        for name in (name for name in names if name not in book.facts):
            hint = nearest(name, book.facts)
            raise fault("rules.unknown_name", place_of(section, *path), name=name, hint=hint)

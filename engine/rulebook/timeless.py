"""`knowledge/timeless.yaml`: the undated values that a back-test may use."""

from functools import cache

from ..common.errors import fault, nearest
from ..common.yaml_text import place_of
from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Entry, Names
from ..inference.language.validation import parse


class Timeless(Entry):
    """`facts` and the undated entries of `series` serve the forecast; `regime` only a ranking."""

    facts: Names = []
    series: Names = []
    regime: Names = []


@cache
def timeless_of(book: Rulebook) -> Timeless:
    section = book.documents.section("timeless")
    timeless = parse(Timeless, section, section.place)
    series = [name for model in book.models.values() for name in model.entry.series]
    known = {"facts": [*book.facts], "series": series, "regime": [*book.facts, *series]}
    for key, names in known.items():
        for name in (name for name in getattr(timeless, key) if name not in names):
            place = place_of(section, key)
            raise fault("rules.unknown_name", place, name=name, hint=nearest(name, names))
    return timeless

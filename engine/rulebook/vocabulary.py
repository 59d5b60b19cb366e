"""`knowledge/aliases.yaml` and `spellings.yaml`: the headers and the words that users type."""

from ..common.errors import fault, nearest
from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Entry, Names
from ..inference.language.validation import parse

ID = "id"


class Spellings(Entry):
    """`knowledge/spellings.yaml`: words that users type."""

    yes: Names
    no: Names
    unknown: Names
    totals: Names = []
    remarks: Names = []
    gauge: Names = []
    absolute: Names = []
    by_volume: Names = []
    by_mass: Names = []
    months: list[Names] = []
    choices: dict[str, Names] = {}
    sheets: dict[str, Names] = {}


def spellings_of(book: Rulebook) -> Spellings:
    section = book.documents.section("spellings")
    return parse(Spellings, section, section.place)


def aliases_of(book: Rulebook) -> dict[str, list[str]]:
    """`knowledge/aliases.yaml`: more column headers, by fact name."""
    section, aliases = book.documents.section("aliases"), {}
    for name, texts in section.items():
        place, aliases[name] = section.places[name], texts if isinstance(texts, list) else [texts]
        if name != ID and name not in book.facts:
            raise fault("rules.unknown_name", place, name=name, hint=nearest(name, book.facts))
        if not all(isinstance(text, str) for text in aliases[name]):
            raise fault("schema.string_type", place, key=name)
    return aliases

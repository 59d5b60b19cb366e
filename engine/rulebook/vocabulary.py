"""`knowledge/aliases.yaml`, `spellings.yaml` and `vocabulary/`: the words that users type."""

import re
from functools import cache
from typing import Literal

from ..common.errors import fault, nearest
from ..common.yaml_text import place_of
from ..inference.language.expressions import Scope, parse_expression
from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Entry, Names, Phrase
from ..inference.language.validation import Problems, parse
from .records import records_of
from .steps import step

ID = "id"
VOCABULARY = "vocabulary"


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


class Term(Entry):
    """A column that operators keep; `knowledge/vocabulary/columns.yaml` explains the keys."""

    needs: str
    may: str = ""
    gives: str = ""
    kinds: str = ""
    within: dict[str, str] = {}
    table: str = ""
    term: str = ""
    beside: str = ""
    above: dict[str, float] = {}
    leads: bool = False
    outranks: bool = False
    spare: bool = False
    doubtful: bool = False
    guess: bool = False
    remainder: bool = False
    per_unit: bool = False


class Unused(Entry):
    """Columns that no rule reads; see `knowledge/vocabulary/unused.yaml`."""

    has: str
    unless: str = ""
    table: str = ""
    clears: bool = False


class Quantity(Entry):
    """How the cells of a fact are read; see `knowledge/vocabulary/quantities.yaml`."""

    bare: Names = []
    bare_in_latin: Names = []
    us: str = ""
    family: str = ""
    usual: tuple[float, float] | None = None
    also: dict[str, float] = {}
    worse: Literal["high", "low"] | None = None
    middle: bool = False
    several: Literal["least", "greatest"] | None = None
    absent: bool = False
    flag: str = ""
    amount: str = ""
    or_else: str = ""
    no_zero: bool = False
    prose: bool = False
    money: bool = False
    chainage: bool = False


class OtherMeaning(Entry):
    """What a column may hold in place of its fact, and the fact's value if it does."""

    value: str
    what: Phrase


class Relation(Entry):
    """Columns that must agree; see `knowledge/vocabulary/relations.yaml`."""

    column: str
    equals: str
    within: float
    or_holds: OtherMeaning | None = None
    only_above: bool = False
    if_titled: str = ""


class Make(Entry):
    """An export that is recognised whole; see `knowledge/vocabulary/makes.yaml`."""

    label: Phrase
    signs: Names
    table: str
    columns: dict[str, str] = {}


class RowWords(Entry):
    """The words of rows that are no data; see `knowledge/vocabulary/layout.yaml`."""

    groups: str = ""
    named_groups: str = ""
    ranks: str = ""
    signers: str = ""


class Vocabulary(Entry):
    """`knowledge/vocabulary/`. Lists are written as one text, which keeps them quick to load."""

    words: dict[str, str] = {}
    endings: str = ""
    symbols: str = ""
    patterns: dict[str, str] = {}
    implied: dict[str, str] = {}
    free: str = ""
    grouping: str = ""
    passed_over: str = ""
    safety: str = ""
    columns: dict[str, Term] = {}
    unused: dict[str, Unused] = {}
    quantities: dict[str, Quantity] = {}
    relations: dict[str, Relation] = {}
    makes: dict[str, Make] = {}
    features: dict[str, str] = {}
    grounds: Names = []
    unit_systems: dict[str, Names] = {}
    least_zeros: int | None = None
    plausible_share: float = 1
    agreement: float = 0
    multiples: dict[str, float] = {}
    phrases: dict[str, dict[str, str]] = {}
    negations: str = ""
    whole_words: str = ""
    past_words: str = ""
    compatible: list[Names] = []
    not_detected: str = ""
    traces: str = ""
    not_measured: str = ""
    not_used: str = ""
    less_than: str = ""
    more_than: str = ""
    about: str = ""
    numbers: dict[str, str] = {}
    nominal_marks: str = ""
    outer_diameters: dict[str, float] = {}
    nps_diameters: dict[str, float] = {}
    layout: RowWords = RowWords()

    def quantity(self, name: str) -> Quantity:
        return self.quantities.get(name) or Quantity()


def listed(text: str) -> list[str]:
    """The parts of a text that commas part."""
    return [part.strip() for part in text.split(",") if part.strip()]


@cache
def vocabulary_of(book: Rulebook) -> Vocabulary:
    return step(book, read_vocabulary)(book)


def read_vocabulary(book: Rulebook) -> Vocabulary:
    section = book.documents.section(VOCABULARY)
    return parse(Vocabulary, section, section.place)


def check_vocabulary(book: Rulebook) -> None:
    """Every notion, fact and unit that the vocabulary names exists, and its patterns compile."""
    ours, section, problems = vocabulary_of(book), book.documents.section(VOCABULARY), Problems()
    notions = {*" ".join(ours.words).split(), *ours.patterns, *ours.implied}
    facts = {ID, *book.facts}

    def check(text: str, known: set[str], *path: str) -> None:
        for name in sorted(set(text.replace(",", " ").split()) - known):
            place = place_of(section, *path)
            problems.add("rules.unknown_name", place, name=name, hint=nearest(name, known))

    for name, term in ours.columns.items():
        check(f"{term.needs} {term.may}", notions, "columns", name)
        check(" ".join([term.gives, term.beside, *term.within.values()]), facts, "columns", name)
    for name, unused in ours.unused.items():
        check(f"{unused.has} {unused.unless}", notions, "unused", name)
    for name, each in ours.quantities.items():
        check(f"{name} {each.flag} {each.amount} {each.or_else}", facts, "quantities", name)
        check(" ".join(each.also), set(book.units), "quantities", name)
    for name, relation in ours.relations.items():
        check(relation.column, facts, "relations", name)
        check(relation.if_titled, notions, "relations", name)
        with problems.at(place_of(section, "relations", name)):
            for text in (
                relation.equals,
                *([relation.or_holds.value] if relation.or_holds else []),
            ):
                parse_expression(text, Scope(book.facts))
    for name, make in ours.makes.items():
        check(make.table, set(records_of(book).tables), "makes", name)
        meanings = " ".join(meaning.partition(", ")[0] for meaning in make.columns.values())
        check(meanings, {"unused", *facts, *ours.columns}, "makes", name)
    check(" ".join(ours.grounds), facts, "grounds")
    for name, keys in ours.unit_systems.items():
        check(" ".join(keys), set(book.units), "unit_systems", name)
    for name, phrases in ours.phrases.items():
        check(name, facts, "phrases", name)
        if name in book.facts:
            check(" ".join(phrases), {*book.facts[name].choices} or {"yes", "no"}, "phrases", name)
    for name, pattern in ours.patterns.items():
        try:
            re.compile(pattern)
        except re.error as error:
            problems.add("columns.pattern", place_of(section, "patterns", name), cause=str(error))
    problems.stop_if_any()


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

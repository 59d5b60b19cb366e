"""The shape of rule and knowledge files. The docstrings here reach editors as JSON Schema."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field
from pydantic_core import PydanticCustomError

from ...common import limits
from ...common.messages import LANGUAGES

FORMAT = 1


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _in_every_language(value: Any) -> Any:
    languages = value if isinstance(value, dict) else {}
    for key in languages.keys() - set(LANGUAGES):
        raise PydanticCustomError("language", "", {"name": key})
    for lang in LANGUAGES:
        if not languages.get(lang):
            raise PydanticCustomError("untranslated", "", {"lang": lang})
    return value


def _stripped(value: Any) -> Any:
    return value.strip() if isinstance(value, str) else value


def untranslated(text: str) -> dict[str, str]:
    """A phrase that is the same in every language."""
    return dict.fromkeys(LANGUAGES, text)


def _as_name(value: Any) -> Any:
    return untranslated(value) if isinstance(value, str) else value


def _as_cases(value: Any) -> Any:
    if isinstance(value, str):
        return [{"value": value}]
    return [value] if isinstance(value, dict) else value


def _as_choices(value: Any) -> Any:
    if isinstance(value, list) and all(isinstance(name, str) for name in value):
        return {name: _as_name(name) for name in value}
    return value


Phrase = Annotated[dict[str, str], BeforeValidator(_in_every_language)]
Name = Annotated[Phrase, BeforeValidator(_as_name)]  # may be one text for every language
Names = Annotated[list[str], BeforeValidator(_as_list)]
Conditions = Annotated[Names, Field(max_length=limits.RULE_CONDITIONS)]
Choices = Annotated[dict[str, Phrase], BeforeValidator(_as_choices)]
Filled = Annotated[str, Field(min_length=1), BeforeValidator(_stripped)]
FactType = Literal["number", "integer", "flag", "choice", "list", "text", "date"]
Lookup = Literal["linear", "nearest", "up_to", "from"]


class Entry(BaseModel):
    """The base of every entry in a rule file."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=True)


AGGREGATES = ("count", "any", "sum", "mean", "least", "greatest", "latest")


class Aggregation(Entry):
    """The keys of a formula that sums up entries.

    `count` and `any` name the entries. The other aggregates name a value, `over` the entries.
    """

    count: str = ""
    any: str = ""
    sum: str = ""
    mean: str = ""
    least: str = ""
    greatest: str = ""
    latest: str = ""
    over: str = ""
    where: Conditions = []
    within: str = ""
    weight: str = ""
    take: str = ""
    same: Names = []
    once: Names = []

    @property
    def aggregates(self) -> list[str]:
        return [op for op in AGGREGATES if getattr(self, op)]


class FormulaCase(Aggregation):
    """One way to compute a fact. The first case whose `when` holds is used.

    An aggregate that finds no value passes to the next case. A case that `overrules` is used
    even where the fact is given.
    """

    when: Conditions = []
    overrules: bool = False
    value: str = ""
    method: str = ""
    reads: Names = []
    varies: str = ""
    options: dict[str, Names] = {}
    kinds: Names = []
    source: str = ""
    readings: Names = []
    note: Phrase | None = None


class Mix(Entry):
    """How streams that join combine a fact: a sum, a weighted mean, or yes if any says yes."""

    by: Literal["sum", "mean", "any"]
    weight: str = ""
    source: str = ""


class Fact(Entry):
    """A fact: given by the user, assumed, computed by a formula, or concluded by a rule.

    With `strictest`, any number of rules may conclude it, and the least or the greatest value
    wins; a later choice is greater. A user's rule that concludes a name of `instead_of` is told
    to conclude this fact, with the value there or else with its own.
    """

    label: Phrase
    type: FactType = "number"
    kinds: Names = []
    unit: str = ""
    symbol: str = ""
    question: Phrase | None = None
    aliases: Names = []
    range: tuple[float, float] | None = None
    positive: bool = False
    difference: bool = False
    share_of: Literal["mass", "volume"] = "mass"  # of a fact in per cent
    usual: tuple[float, float] | None = None
    error: float | None = None
    error_pct: float | None = None
    default: str | None = None
    spread: tuple[float, float] | None = None
    source: str = ""
    readings: Names = []
    choices: Choices = {}
    catalogue: str = ""
    alternatives: Names = []
    series: Names = []
    each: Names = []
    mix: Mix | None = None
    formula: Annotated[list[FormulaCase], BeforeValidator(_as_cases)] = []
    strictest: Literal["least", "greatest"] | None = None
    instead_of: dict[str, str] = {}
    decision: bool | None = None
    internal: bool = False
    nullable: bool = False
    settable: bool = True

    @property
    def numeric(self) -> bool:
        return self.type in ("number", "integer", "date")

    @property
    def unit_in_sums(self) -> str | None:
        """None for a date, to which days may be added."""
        return None if self.type == "date" else self.unit

    @property
    def from_entries(self) -> bool:
        """Whether every formula is an aggregate. What the entries give then counts as given."""
        return bool(self.formula) and all(case.aggregates for case in self.formula)

    @property
    def labels(self) -> tuple[Any, ...] | None:
        """The labels of this fact's columns; None for numbers."""
        if self.numeric:
            return None
        if self.type == "flag":
            return (False, True)
        return tuple(self.choices) if self.type == "choice" else ()


class Parameter(Entry):
    """A threshold or a constant that rules and formulas name.

    `range` holds its plausible values; `at_least` names the lower parameter of a pair.
    """

    value: float
    source: Filled
    range: tuple[float, float] | None = None
    at_least: str = ""
    label: Phrase | None = None
    unit: str = ""
    symbol: str = ""
    readings: Names = []


class Table(Entry):
    """A look-up table: `y` against `x`, or several named `rows` against it."""

    title: Name
    source: Filled
    x: Annotated[list[float], Field(min_length=2)]
    y: list[float] = []
    rows: dict[str, list[float]] = {}
    unit: str = ""
    lookup: Lookup = "linear"
    lookup_reading: str = ""
    open_ended: bool = False
    readings: Names = []


class Reading(Entry):
    """How a damaged or silent place of a source is read. The first choice is the default."""

    source: Filled
    printed: Phrase
    used: Phrase
    why: Phrase | None = None
    choices: Choices = {}
    rivals: Names = []


class Unit(Entry):
    """A unit: `factor` times a value, plus `offset`, is in the SI unit that it `measures`."""

    label: Name
    measures: str = ""
    factor: Annotated[float, Field(gt=0)] = 1
    offset: float = 0
    spellings: Names = []
    rare: bool = False  # read, but never suggested


class Source(Entry):
    """A document that rules cite."""

    label: Name
    short: Name | None = None


class Clause(Entry):
    """What a cited clause says."""

    says: Phrase


class Part(Entry):
    """The entries of a series as items of their own, or groups of another part's entries.

    An entry has the facts that name its series, and those of the item that it `carries`. An item
    that gives a fact of `own` itself has one more entry, on which the flag `own_mark` is set.
    A group holds the entries that meet `where` and agree in `by`; one that meets `apart` is alone.
    Results list those that meet `listed`, with the facts of `shows` under their keys there.
    """

    label: Phrase
    plural: Phrase
    title: Name | None = None
    dated_by: str = ""
    carries: Names = []
    own: Names = []
    own_mark: str = ""
    groups: str = ""
    by: Names = []
    where: Conditions = []
    apart: Conditions = []
    named_by: Names = []
    listed: Conditions = []
    shows: dict[str, str] = {}


class Kind(Entry):
    """A kind of item, with the key of its list in a case file and the series it may carry.

    `today` names the date that windows of time count back from.
    """

    label: Phrase
    plural: Phrase
    key: str = ""
    series: Names = []
    parts: dict[str, Part] = {}
    today: str = ""
    headline: Names = []
    blank: dict[str, str] = {}


class Rule(Entry):
    """When every condition holds: conclude `then`, and advise, warn or refuse.

    While the rule waits on something unknown, `if_unknown` is advised, or `provided` completes
    the sentence "Provided that ...". A `detail` is left out of the short text result.
    A `note` is said once for the whole case, with the items in which the rule fires.
    When it fires, the advice of the rules that it `supersedes` is withheld, and that of the rules
    that it `outranks` becomes a detail. `brief` stands for its text in a list of items.
    In a ruleset that `amends`, `after` names the rule that this one follows.
    """

    id: Filled
    after: str = ""
    source: Filled
    when: Conditions = []
    then: dict[str, str] = {}
    say: Phrase | None = None
    warn: Phrase | None = None
    note: Phrase | None = None
    refuse: Phrase | None = None
    if_unknown: Phrase | None = None
    provided: Phrase | None = None
    brief: Phrase | None = None
    detail: bool = False
    supersedes: Names = []
    outranks: Names = []
    readings: Names = []


class Doubt(Entry):
    """A grid cell whose mark depends on a reading."""

    row: str
    column: str
    reading: str
    marks: dict[str, str]


class Block(Entry):
    """One printed block of a grid: for each row, its marks separated by spaces."""

    cells: dict[str, str]
    doubts: list[Doubt] = []
    readings: Names = []


class Mark(Entry):
    """What a mark concludes. `$block` in `then` stands for the name of the block."""

    then: dict[str, str] = {}
    say: Phrase | None = None


class Grid(Entry):
    """A printed decision table. Each cell compiles to a rule."""

    source: Filled
    rows: dict[str, Conditions]
    columns: dict[str, Conditions]
    marks: dict[str, Mark]
    blocks: dict[str, Block] = {}
    readings: Names = []


class Example(Entry):
    """Facts in, facts out; `fires` and `silent` name rules that must and must not fire.

    A series is given as a list of entries. A fact of entries is expected as a list of values.
    """

    given: dict[str, str | list[str | dict[str, str]]]
    expect: dict[str, str | list[str]] = {}
    fires: Names = []
    silent: Names = []


class Amendment(Entry):
    """Whether a ruleset changes the shipped one of its name, and does not replace it."""

    amends: bool = False


class Ruleset(Amendment):
    """Rules for one decision.

    `unique`: exactly one rule holds. `first`: the first that holds. `collect`: all that hold.
    With `each`, they decide for each entry of that part, and not for the whole item.
    """

    format: int = FORMAT
    ruleset: Filled
    title: Phrase | None = None
    kind: str = ""
    each: str = ""
    order: int = 50
    applies: Conditions = []
    policy: Literal["unique", "first", "collect"] = "collect"
    topics: Names | None = None
    grid: Grid | None = None
    rules: Annotated[list[Rule], Field(max_length=limits.RULESET_RULES)] = []
    examples: list[Example] = []
    remove: Names = []


class Folder(Entry):
    """`knowledge/folder.yaml`. A complete folder stands alone; any other holds differences.

    `release` is that of the shipped rules which the folder was copied from, or written against.
    """

    format: int = FORMAT
    complete: bool = False
    release: str = ""

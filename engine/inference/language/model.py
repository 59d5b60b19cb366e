"""Everything known about one kind of item: its facts, formulas, rulesets and their graph."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, TypeVar

from ...common.errors import Place
from . import schema
from .conditions import Condition
from .expressions import Node, Scope
from .literals import NONE, Value
from .rulesets import Ruleset

Rows = TypeVar("Rows")
Words = TypeVar("Words")


@dataclass(frozen=True)
class Method(Generic[Rows, Words]):
    """A computation that an expression cannot spell, such as a sum over years or a ranking.

    `options` names the facts or settings that a formula must pass to it. `lacks` names the
    inputs that it waits on, beyond the facts that the formula `reads`. `Rows` and `Words` are
    the sheet and the wording that the later rooms hand to it.
    """

    compute: Callable[[Rows, "Formula"], Any]
    describe: Callable[[Rows, "Formula", int, Words], list[str]]
    options: tuple[str, ...] = ()
    lacks: Callable[[Rows, "Formula"], Mapping[str, Any]] | None = None


@dataclass(eq=False)
class Formula:
    """One case of a fact's formula. It has an expression, a method, a table by key, or a value.

    `by_key` gives a value for each choice of the fact that it reads: a copy or a catalogue's
    property. With none of the four, the fact does not apply.
    """

    fact: str
    entry: schema.FormulaCase
    source: str
    place: Place
    when: tuple[Condition, ...]
    leaves: tuple[Node, ...] = ()
    expression: Node | None = None
    method: Method[Any, Any] | None = None
    by_key: Mapping[Any, Value | None] | None = None
    value: Value | None = None

    @property
    def needs(self) -> list[str]:
        """The facts without which it has no value. A method's options are not among them."""
        if self.method:
            return self.entry.reads
        return [leaf.name for leaf in self.leaves if leaf.op == "fact"]

    def option(self, name: str) -> str:
        return self.entry.options[name][0]


@dataclass(eq=False)
class Model:
    """`scope.facts` also holds the switchable readings, as choices; `facts` does not."""

    kind: str
    entry: schema.Kind
    scope: Scope
    facts: dict[str, schema.Fact]
    defaults: dict[str, Value]
    formulas: dict[str, list[Formula]]
    rulesets: list[Ruleset]
    catalogues: Mapping[str, Mapping[str, Mapping[str, Any]]]
    order: list[str] = field(default_factory=list)  # a fact comes after all that it reads
    own: set[str] = field(default_factory=set)  # facts and rules that a user added or changed
    linked: dict[str, list[Node]] = field(default_factory=dict, repr=False)  # each fact's leaves
    _downstream: dict[frozenset[str], frozenset[str]] = field(default_factory=dict, repr=False)

    @cached_property
    def deciders(self) -> dict[str, list[Ruleset]]:
        """The rulesets that conclude each fact."""
        deciders: dict[str, list[Ruleset]] = {}
        for ruleset in self.rulesets:
            for name in ruleset.gives:
                deciders.setdefault(name, []).append(ruleset)
        return deciders

    @cached_property
    def decisions(self) -> list[str]:
        """Facts marked as decisions; unmarked, those that rules conclude and results show."""
        return [
            name
            for name, fact in self.facts.items()
            if fact.decision
            or (fact.decision is None and name in self.deciders and not fact.internal)
        ]

    @cached_property
    def supplied(self) -> set[str]:
        """Facts whose only formula is `none`: the program sets them, from outside the rules."""
        return {
            name
            for name, formulas in self.formulas.items()
            if all(f.entry.value == NONE and not f.when for f in formulas)
        }

    @cached_property
    def settable(self) -> dict[str, schema.Fact]:
        """The facts that a user may give."""
        return {n: f for n, f in self.facts.items() if f.settable and n not in self.supplied}

    def is_input(self, name: str) -> bool:
        """Whether a user may be asked for the fact."""
        if name not in self.facts:
            return False
        derived = name in self.formulas or name in self.deciders
        return self.facts[name].question is not None or not derived

    def leaves(self, name: str) -> list[Node]:
        """What the fact's formulas and rulesets read."""
        if name in self.linked:
            return self.linked[name]
        leaves = [leaf for ruleset in self.deciders.get(name, ()) for leaf in ruleset.leaves]
        for formula in self.formulas.get(name, ()):
            leaves += [leaf for condition in formula.when for leaf in condition.leaves]
            leaves += formula.leaves
        return list(dict.fromkeys(leaves))

    @cached_property
    def readers(self) -> dict[Node, list[str]]:
        readers: dict[Node, list[str]] = {}
        for name in self.facts:
            for leaf in self.leaves(name):
                readers.setdefault(leaf, []).append(name)
        return readers

    @cached_property
    def _fact_readers(self) -> dict[str, list[str]]:
        return {leaf.name: names for leaf, names in self.readers.items() if leaf.op == "fact"}

    def downstream(self, names: Iterable[str]) -> frozenset[str]:
        """These facts and all that may change when they are given."""
        key = frozenset(names)
        if key in self._downstream:
            return self._downstream[key]
        found = set(key).union(*(self.readers.get(Node("given", name), ()) for name in key))
        new = found
        while new:
            new = set[str]().union(*(self._fact_readers.get(name, ()) for name in new)) - found
            found = found | new
        return self._downstream.setdefault(key, frozenset(found))

    def upstream(self, names: Iterable[str]) -> set[str]:
        """These facts and all that they may read."""
        found = set(names)
        pending = list(found)
        while pending:
            new = {leaf.name for leaf in self.leaves(pending.pop())} - found
            found |= new
            pending += new
        return found

"""Everything known about one kind of item: its facts, formulas, rulesets and their graph."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from . import schema
from .conditions import Condition
from .expressions import Node, Scope
from .formulas import Formula as Formula
from .formulas import Method as Method
from .literals import NONE, Value
from .rulesets import Ruleset

ROWS = "#rows"  # in place of a fact's name: which rows a part has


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
    parts: dict[str, "Part"] = field(default_factory=dict, repr=False)
    _downstream: dict[frozenset[str], frozenset[str]] = field(default_factory=dict, repr=False)

    @property
    def is_group(self) -> bool:
        return False

    @property
    def with_parts(self) -> list["Model"]:
        return [self, *self.parts.values()]

    @cached_property
    def overruling(self) -> dict[str, list[Formula]]:
        """The formulas that are used even where their fact is given."""
        found = {n: [f for f in each if f.entry.overrules] for n, each in self.formulas.items()}
        return {name: formulas for name, formulas in found.items() if formulas}

    @cached_property
    def deciders(self) -> dict[str, list[Ruleset]]:
        """The rulesets that conclude each fact."""
        deciders: dict[str, list[Ruleset]] = {}
        for ruleset in self.rulesets:
            for name in ruleset.gives:
                deciders.setdefault(name, []).append(ruleset)
        return deciders

    @cached_property
    def tightened(self) -> list[str]:
        """The facts to which some rule sets a bound."""
        names = {b.fact for each in self.rulesets for rule in each.rules for b in rule.bounds}
        return [name for name in self.facts if name in names]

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
        carried = self.facts[name].from_entries and name in self.carried
        return self.facts[name].question is not None or not derived or carried

    @cached_property
    def carried(self) -> set[str]:
        """The facts that either the item or its entries may give."""
        return {name for part in self.parts.values() for name in part.declared.carries}

    def leaves(self, name: str) -> list[Node]:
        """What the fact's formulas and rulesets read."""
        if name in self.linked:
            return self.linked[name]
        leaves = [leaf for ruleset in self.deciders.get(name, ()) for leaf in ruleset.leaves]
        leaves += [leaf for formula in self.formulas.get(name, ()) for leaf in formula.reads]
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


@dataclass(eq=False, kw_only=True)
class Part(Model):
    """The model of an item's entries or groups. `facts` are its own; `scope` has all it may name.

    `of_group` has the facts that it takes from a group, each with that group. `roots` has, for each
    own fact and for `ROWS`, the leaves of the item that it rests on.
    """

    item: Model
    declared: schema.Part
    of_group: dict[str, str]
    where: tuple[Condition, ...] = ()
    apart: tuple[Condition, ...] = ()
    listed: tuple[Condition, ...] = ()
    roots: dict[str, tuple[Node, ...]] = field(default_factory=dict, repr=False)

    @property
    def is_group(self) -> bool:
        return bool(self.declared.groups)

    def is_input(self, name: str) -> bool:
        """Nobody is asked about an entry, so a value that it lacks does not apply to it."""
        return False

    def downstream(self, names: Iterable[str]) -> frozenset[str]:
        """What may change here, `ROWS` included, when these facts of the item are given."""
        key = frozenset(names)
        if key not in self._downstream:
            changed = self.item.downstream(key)
            holders = {n: self.item.parts[group] for n, group in self.of_group.items()}
            holders |= dict.fromkeys(self.roots, self)
            own = {
                name
                for name, part in holders.items()
                if any(r.name in (key if r.op == "given" else changed) for r in part.roots[name])
            }
            self._downstream[key] = changed.difference(holders) | own
        return self._downstream[key]

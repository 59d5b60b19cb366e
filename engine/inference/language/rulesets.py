"""Rulesets compiled for running: parsed conditions, typed conclusions, grid cells as rules."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ...common.errors import Place
from ...common.messages import Text
from . import schema
from .conditions import Condition
from .expressions import Node, Scope
from .formulas import Formula
from .literals import Value

TEXTS = ("say", "warn", "note", "refuse", "if_unknown", "provided", "brief")


@dataclass(frozen=True)
class GridCell:
    """Where in a grid a rule comes from."""

    block: str
    row: str
    column: str
    mark: str


@dataclass(frozen=True, eq=False)
class Rule:
    """A compiled rule. A value of None in `then` means that the fact does not apply.

    `bounds` are its conclusions of facts whose strictest value wins; they are not in `then`.
    """

    id: str
    source: str
    place: Place
    when: tuple[Condition, ...]
    then: dict[str, Value | None]
    say: Text | None = None
    warn: Text | None = None
    refuse: Text | None = None
    if_unknown: Text | None = None
    provided: Text | None = None
    readings: tuple[str, ...] = ()
    detail: bool = False
    cell: GridCell | None = None
    supersedes: tuple[str, ...] = ()
    note: Text | None = None
    brief: Text | None = None
    outranks: tuple[str, ...] = ()
    bounds: tuple[Formula, ...] = ()

    def texts(self) -> Iterator[Text]:
        return filter(None, (getattr(self, key) for key in TEXTS))


@dataclass(eq=False)
class Ruleset:
    """The compiled rules of one decision; `entry` is the ruleset as written."""

    name: str
    entry: schema.Ruleset
    place: Place
    scope: Scope
    applies: tuple[Condition, ...]
    rules: tuple[Rule, ...]
    verdicts: dict[bytes, Any] = field(default_factory=dict, repr=False)  # by pattern of truths

    @property
    def policy(self) -> str:
        return self.entry.policy

    @cached_property
    def conditions(self) -> tuple[Condition, ...]:
        """The distinct conditions of the rules."""
        return tuple(dict.fromkeys(c for rule in self.rules for c in rule.when))

    @cached_property
    def numbers(self) -> dict[Condition, int]:
        return {condition: number for number, condition in enumerate(self.conditions)}

    @cached_property
    def gives(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(fact for rule in self.rules for fact in rule.then))

    @cached_property
    def leaves(self) -> tuple[Node, ...]:
        conditions = self.applies + self.conditions
        return tuple(dict.fromkeys(leaf for c in conditions for leaf in c.leaves))

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(leaf.name for leaf in self.leaves)

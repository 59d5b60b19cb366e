"""Formulas compiled for running."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from ...common.errors import Place
from . import schema
from .aggregates import Aggregate
from .conditions import Condition
from .expressions import Node
from .literals import Value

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
    """One case of a fact's formula: an expression, aggregate, method, table by key, or value.

    `by_key` gives a value for each choice of the fact that it reads: a copy or a catalogue's
    property. With none of the five, the fact does not apply.
    """

    fact: str
    entry: schema.FormulaCase
    source: str
    place: Place
    when: tuple[Condition, ...]
    leaves: tuple[Node, ...] = ()
    expression: Node | None = None
    aggregate: Aggregate | None = None
    method: Method[Any, Any] | None = None
    by_key: Mapping[Any, Value | None] | None = None
    value: Value | None = None

    @property
    def needs(self) -> list[str]:
        """The facts without which it has no value. A method's options are not among them."""
        if self.method:
            return self.entry.reads
        return [leaf.name for leaf in self.leaves if leaf.op == "fact"]

    @property
    def conditions(self) -> tuple[Condition, ...]:
        """Its own, and those that its aggregate puts to the entries."""
        return self.when + (self.aggregate.conditions if self.aggregate else ())

    @property
    def reads(self) -> list[Node]:
        """The leaves of its conditions, and its own."""
        return [*(leaf for condition in self.when for leaf in condition.leaves), *self.leaves]

    def option(self, name: str) -> str:
        return self.entry.options[name][0]

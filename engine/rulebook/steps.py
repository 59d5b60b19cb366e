"""Steps of the program that a rulebook may replace with its own.

A step is a function or a class. Call it as `step(book, learn)(...)`, and write it for the shipped
rules alone. The loader gives a rulebook its replacements; the shipped one has none.
"""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar, cast
from weakref import WeakKeyDictionary

from ..inference.language.rulebook import Rulebook

Step = TypeVar("Step", bound=Callable[..., Any])
Replacements = Mapping[Callable[..., Any], Callable[..., Any]]

_REPLACED: WeakKeyDictionary[Rulebook, Replacements] = WeakKeyDictionary()


def step(book: Rulebook, usual: Step) -> Step:
    """`usual`, or what takes its place under these rules."""
    return cast(Step, _REPLACED.get(book, {}).get(usual, usual))


def replace_steps(book: Rulebook, replacements: Replacements) -> None:
    _REPLACED[book] = replacements

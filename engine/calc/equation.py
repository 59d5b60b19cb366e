"""Offers a formula to the YAML, with the form in which explanations print it."""

from collections.abc import Callable
from typing import Any, TypeVar

Number = Any  # a float, or a numpy array of them
Formula = TypeVar("Formula", bound=Callable[..., Any])

G = 9.81  # m/s², as both standards take it

EQUATIONS: dict[str, tuple[Callable[..., Any], str]] = {}


def equation(text: str) -> Callable[[Formula], Formula]:
    """`text` is the formula over the function's argument names; a test holds the two equal.

    A formula that is solved for x has no closed form, and its text starts with `x:`.
    """

    def register(function: Formula) -> Formula:
        EQUATIONS[function.__name__] = function, text
        return function

    return register

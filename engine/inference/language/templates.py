"""The texts of rules: `{fact}` is a value with its unit, `{fact:bare}` one without.

A part in `[[double brackets]]` is left out when a value in it is unknown or an empty list.
"""

import re
from collections.abc import Callable, Set
from functools import cache

from ...common.messages import one_stop

_FIELD = re.compile(r"\{(\w+)(:bare)?\}")
_OPTIONAL = re.compile(r"\[\[(.*?)\]\]", re.DOTALL)


@cache
def names_in(template: str) -> tuple[str, ...]:
    return tuple(match[1] for match in _FIELD.finditer(template))


def fill(template: str, show: Callable[[str, bool], str], absent: Set[str]) -> str:
    """`show(name, bare)` gives a value's text. Optional parts with `absent` names are dropped."""

    def field(match: re.Match[str]) -> str:
        return show(match[1], bool(match[2]))

    kept = _OPTIONAL.sub(lambda part: part[1] * absent.isdisjoint(names_in(part[1])), template)
    return one_stop(" ".join(_FIELD.sub(field, kept).split()))

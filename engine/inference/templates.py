"""The texts of rules: `{fact}` is a value with its unit, `{fact:bare}` one without.

A part in `[[double brackets]]` is left out when a value in it is not known.
"""

import re
from collections.abc import Callable
from functools import cache

from ..common.messages import one_stop

_FIELD = re.compile(r"\{(\w+)(:bare)?\}")
_OPTIONAL = re.compile(r"\[\[(.*?)\]\]", re.DOTALL)
_PART = re.compile(f"{_OPTIONAL.pattern}|{_FIELD.pattern}", re.DOTALL)


@cache
def names_in(template: str) -> tuple[str, ...]:
    return tuple(match[1] for match in _FIELD.finditer(template))


def fill(template: str, show: Callable[[str, bool], str | None], unknown: str) -> str:
    """`show(name, bare)` gives a value's text, or None when it has none."""

    def part(match: re.Match[str]) -> str:
        if match[1] is None:
            return show(match[2], bool(match[3])) or unknown
        values = [show(field[1], bool(field[2])) for field in _FIELD.finditer(match[1])]
        return "" if None in values else _FIELD.sub(lambda _: values.pop(0) or "", match[1])

    return one_stop(" ".join(_PART.sub(part, template).split()))

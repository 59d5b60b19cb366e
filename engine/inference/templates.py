"""The texts of rules: `{fact}` is a value with its unit, `{fact:bare}` one without.

A part in `[[double brackets]]` is left out when a value in it is not known.
"""

import re
from collections.abc import Callable

_FIELD = re.compile(r"\{(\w+)(:bare)?\}")
_OPTIONAL = re.compile(r"\[\[(.*?)\]\]", re.DOTALL)
_PART = re.compile(f"{_OPTIONAL.pattern}|{_FIELD.pattern}", re.DOTALL)


def names_in(template: str) -> list[str]:
    return [match[1] for match in _FIELD.finditer(template)]


def fill(template: str, show: Callable[[str, bool], str | None], unknown: str) -> str:
    """`show(name, bare)` gives a value's text, or None when it has none."""

    def part(match: re.Match[str]) -> str:
        if match[1] is None:
            return show(match[2], bool(match[3])) or unknown
        if any(show(name, True) is None for name in names_in(match[1])):
            return ""
        return _PART.sub(part, match[1])

    return " ".join(_PART.sub(part, template).split())

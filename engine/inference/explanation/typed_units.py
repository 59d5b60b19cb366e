"""Units that an author typed into a rule's text, which must follow the values into other units."""

import re
from collections.abc import Callable, Mapping

from ..language.schema import Unit

_NUMBER = r"\d+(?:[.,]\d+)?"
_TO = r"(?: to | до | ?[–-] ?)"
_END = r"(?![\w/²³·])"
_BARE = re.compile(rf"\{{(\w+):bare\}}(?=(?:{_TO}\{{(\w+)\}})?)")


def spellings(key: str, unit: Unit) -> str:
    """A pattern for the ways of writing the unit."""
    words = sorted({key, *unit.label.values(), *unit.spellings}, key=len, reverse=True)
    return "|".join(map(re.escape, words))


def without_bare(template: str, converted: Mapping[str, tuple[str, str]]) -> str:
    """Give each converted `{name:bare}` its unit, in place of one that was typed after it.

    `converted` has, by name, the `spellings` of the own unit and the label of the shown one.
    The start of a range stays bare if its end has the same unit.
    """
    for name, (own, _) in converted.items():
        template = re.sub(rf"\{{{name}:bare\}}\s?(?:{own}){_END}", f"{{{name}}}", template)

    def field(match: re.Match[str]) -> str:
        start, end = converted.get(match[1]), converted.get(match[2])
        return match[0] if start in (None, end) else f"{{{match[1]}}}"

    return _BARE.sub(field, template)


def with_figures(template: str, own: str, show: Callable[[float, bool], str]) -> str:
    """Word anew each typed figure or range of one unit, as "60 to 100 m": `show(value, bare)`."""

    def figures(match: re.Match[str]) -> str:
        if re.search(r",\d{3}\b", match[0]):  # 1,000 may be a thousand or one
            return match[0]
        start = show(_read(match[1]), True) + match[2] if match[1] else ""
        return start + show(_read(match[3]), False)

    alone = r"(?<![\w.,×/–-])(?<!\d\s)(?<!\} to )(?<!\} до )"  # not the end of a size or a range
    pattern = rf"{alone}(?:({_NUMBER})({_TO}))?({_NUMBER}) (?:{own}){_END}"
    return re.sub(pattern, figures, template)


def _read(text: str) -> float:
    return float(text.replace(",", "."))

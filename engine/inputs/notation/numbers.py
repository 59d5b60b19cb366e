"""Numbers as people type them: decimal commas, spaced thousands, a unit after them."""

import math
import re

_SPACES = re.compile(r"(?<=\d)[ \u00a0\u2007\u2009\u202f'’](?=\d{3}(?!\d))")
_NUMBER = re.compile(r"([+-]?(?:[0-9][0-9.,]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?)\s*(.*)", re.DOTALL)
_GROUPED = {
    mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+(?:\{other}\d*)?")
    for mark, other in (",.", ".,")
}
EITHER_WAY = r"^[+-]?[1-9]\d{0,2}[.,]\d{3}$"  # 1,234 or 1.234: a decimal or a thousand


def read_number(text: str, decimal: str) -> tuple[list[float], str]:
    """The values that the text's number may have, and the rest of the text.

    `decimal` is the decimal mark that the file uses: "." or ",", ".," when it uses both, and ""
    when none of its numbers shows which.
    """
    text = _SPACES.sub("", text.strip().lstrip("'")).replace("−", "-").replace("–", "-")
    match = _NUMBER.fullmatch(text)
    if not match:
        return [], text
    digits, rest = match.groups()
    spellings = [digits.replace(",", ".")]
    for mark, pattern in _GROUPED.items():
        if pattern.fullmatch(digits):
            grouped = digits.replace(mark, "").replace(",", ".")
            if not re.match(EITHER_WAY, digits):
                spellings = [grouped]
            elif mark not in (decimal or "."):
                spellings.append(grouped)
    try:
        values = [float(spelling) for spelling in spellings]
    except ValueError:
        return [], text
    return [value + 0.0 for value in values if math.isfinite(value)], rest

"""Excel's number formats: which mean a date or a per cent, and how a cell looks under one."""

import datetime
import re
from functools import lru_cache

GENERAL = "General"
BUILT_IN = {
    **{1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%"},
    **dict.fromkeys((14, 22, *range(27, 32), 36, *range(50, 59)), "yyyy-mm-dd"),
    **{15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy"},
    **dict.fromkeys((18, 19, 20, 21, *range(32, 36), 45, 46, 47), "h:mm"),
}
_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|y+|m+|d+|.', re.IGNORECASE | re.DOTALL)


def literal(text: str) -> str:
    """The format that shows any number as this text."""
    return '"{}"'.format(text.replace('"', '"\\""'))


def _tokens(code: str) -> list[str]:
    """Those of the first section, which is for positive numbers."""
    tokens = _TOKEN.findall(code)
    return tokens[: tokens.index(";")] if ";" in tokens else tokens


@lru_cache(4_096)
def meaning(code: str) -> str:
    """One of "percent", "date", "time" and "number"."""
    tokens = [token.lower() for token in _tokens(code)]
    letters = {token[0] for token in tokens}
    if "%" in letters:
        return "percent"
    if letters & {"y", "d"}:
        return "date"
    if letters & {"h", "s"} or {"[h]", "[hh]"}.intersection(tokens):
        return "time" if not letters & {"0", "#"} or ":" in letters else "number"
    return "date" if "m" in letters and not letters & {"0", "#"} else "number"


def as_shown(text: str, code: str) -> str:
    """A cell as the sheet shows it, such as 007 or 3.10. No digit is ever rounded away."""
    tokens = _tokens(code)
    try:
        if meaning(code) == "date":
            day = datetime.date.fromisoformat(text)
            return "".join(_date_part(token, day) for token in tokens).strip()
    except ValueError:
        return text
    digits = re.fullmatch(r"(\d+)(?:\.(\d+))?", text)
    if not any(token in "0#?" for token in tokens):
        shown = (text if token.lower() == "general" else _plain(token) for token in tokens)
        return text if "@" in tokens else "".join(shown).strip() or text
    if not digits or {"E", "e", "?"}.intersection(tokens):
        return text
    point = tokens.index(".") if "." in tokens else len(tokens)
    fraction = (digits[2] or "").ljust(tokens[point:].count("0"), "0")
    ending = "".join(_plain(token) for token in tokens[point + 1 :] if token not in "0#,")
    return f"{_whole(digits[1], tokens[:point])}{'.' * bool(fraction)}{fraction}{ending}".strip()


def _whole(digits: str, tokens: list[str]) -> str:
    """Digits fill their places from the right, and the first place takes the rest."""
    places = [index for index, token in enumerate(tokens) if token in "0#"]
    if not places:
        return digits
    shown = ["" if token == "," else _plain(token) for token in tokens]
    for index in reversed(places):
        cut = 0 if index == places[0] else -1
        shown[index], digits = digits[cut:] or tokens[index].strip("#"), digits[:cut]
    if "," in tokens:  # thousands marks are no part of a name
        shown[places[0] : places[-1]] = filter(str.isdigit, shown[places[0] : places[-1]])
    return "".join(shown)


def _date_part(token: str, day: datetime.date) -> str:
    parts = {"d": str(day.day), "dd": f"{day:%d}", "m": str(day.month), "mm": f"{day:%m}"}
    parts |= {"mmm": f"{day:%b}", "mmmm": f"{day:%B}", "yy": f"{day:%y}", "yyyy": f"{day:%Y}"}
    return parts.get(token.lower()) or _plain(token)


def _plain(token: str) -> str:
    if token[0] in "[_*":
        return ""
    return token[1:-1] if token[0] == '"' else token.removeprefix("\\")

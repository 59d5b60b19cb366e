"""What the user may say at any prompt, in place of an answer."""

import re
from dataclasses import dataclass

from ...common.messages import catalogue

_COMMANDS = (
    "why_not",
    "what_if",
    "why",
    "dont_know",
    "back",
    "change",
    "show",
    "save",
    "topic",
    "help",
    "quit",
)
_WITH_ARGUMENT = ("why_not", "what_if", "why", "change", "save")


@dataclass(frozen=True)
class Request:
    name: str
    argument: str = ""


def _spellings(name: str, lang: str | None = None) -> list[str]:
    entry = catalogue("dialogue")[f"words_{name}"]
    return [
        word.strip()
        for key, words in entry.items()
        if lang in (None, key)
        for word in words.split(",")
    ]


def words(lang: str) -> list[str]:
    """The first spelling of each request, for completion."""
    return [_spellings(name, lang)[0].replace(" ", "-") for name in _COMMANDS]


def parse_request(line: str) -> Request | None:
    """Either language is understood, whichever is spoken."""
    for name in _COMMANDS:
        for spelling in sorted(_spellings(name), key=len, reverse=True):
            start = re.escape(spelling).replace(r"\ ", r"[\s_-]+").replace("'", "['’]?")
            match = re.fullmatch(rf"[:/]?{start}[?!.]?(?:\s+(.*))?", line, re.IGNORECASE)
            if match and (not match[1] or name in _WITH_ARGUMENT):
                return Request(name, (match[1] or "").strip())
    return None


def split_setting(text: str) -> tuple[str, str]:
    """`name=value`, `name value` or a name alone."""
    if "=" in text:
        name, value = text.split("=", 1)
        return name.strip(), value.strip()
    match = re.fullmatch(r"(.+?)\s+([-+]?\d.*)|(\w*_\w*|[a-z0-9]+)\s+(\S+)", text)
    return (match[1] or match[3], match[2] or match[4]) if match else (text, "")

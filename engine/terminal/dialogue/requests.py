"""What the user may say at any prompt, in place of an answer."""

import re
from contextlib import suppress
from dataclasses import dataclass

from rapidfuzz.distance import DamerauLevenshtein

from ...common.errors import AdvisorError, fault
from ...common.messages import Message, catalogue
from ...consultation.speech.values import ValueReader
from ...inference.explanation.wording import fact_named

_COMMANDS = (
    "why_not",
    "what_if",
    "why",
    "dont_know",
    "back",
    "change",
    "show",
    "save",
    "details",
    "topic",
    "next",
    "line",
    "more",
    "help",
    "quit",
)
_WITH_ARGUMENT = ("why_not", "what_if", "why", "change", "save", "line")
_QUOTES = re.compile(r"[«»]|(?<=\w)\?$")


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
    """Either language is understood, and so are the options that the advice names."""
    line = line.strip("`")
    for name in _COMMANDS:
        for spelling in sorted(_spellings(name), key=len, reverse=True):
            start = re.escape(spelling).replace(r"\ ", r"[\s_-]+").replace("'", "['’]?")
            match = re.fullmatch(rf"[:/]?{start}[?!.]?(?:\s+(.*))?", line, re.IGNORECASE)
            if match and (not match[1] or name in _WITH_ARGUMENT):
                argument = (match[1] or "").replace("--set", ";").strip(" ;")
                return Request(name, _QUOTES.sub("", argument) if name != "save" else argument)
    return None


def mistyped(line: str, lang: str) -> AdvisorError | None:
    """The error to give if the line is no request, but begins with nearly one."""
    first, *_ = line.split() or [""]
    near = (word for word in words(lang) if DamerauLevenshtein.distance(first.lower(), word) == 1)
    if parse_request(line) or not (word := next(near, "")):
        return None
    return fault("dialogue.no_such_request", text=first, hint=Message("common.nearest", name=word))


def split_setting(text: str, reader: ValueReader) -> tuple[str, str]:
    """`name=value`, `name value` or a name alone. A name may have several words."""
    if "=" in text:
        name, value = text.split("=", 1)
        return name.strip(), value.strip()
    if fact_named(reader.book.facts, text):
        return text, ""
    parts = text.split()
    splits = [(" ".join(parts[:n]), " ".join(parts[n:])) for n in range(1, len(parts))]
    if before_figure := next((s for s in splits if re.match(r"[-+]?\d", s[1])), None):
        splits = [before_figure, *splits[: splits.index(before_figure)]]
    for name, value in splits:
        with suppress(AdvisorError):
            reader.read(name, value)
            return name, value
    # Nothing fits, so the text is a name alone, or the error is to be about its likeliest parts.
    if before_figure or (splits and parts[0] in reader.book.facts):
        return splits[0]
    return text, ""

"""`--help` and usage errors in another language than English.

Commands are declared in English. `help.yaml` has each of their texts with its translation, and
`usage.yaml` the parser's own phrases, so no command needs to know of languages.
"""

import re
import sys
from collections.abc import Iterator
from functools import cache, partial
from typing import Any

from ..common.messages import LANGUAGES, catalogue, pick, say
from .printable import encoding_of, printable

_WIDTH = 74  # leaves room for the parser's own words, which grow after the text is wrapped
_FIELD = re.compile(r"\\\{(\w+)\\\}")
_TYPE_MARK = re.compile(r"<(?:list\[\w+\]|(?:str|path|int|float)(?: range)?)>", re.IGNORECASE)


def commands_in(command: Any) -> Iterator[Any]:
    yield command
    for each in getattr(command, "commands", {}).values():
        yield from commands_in(each)


@cache
def phrases(lang: str) -> dict[str, str]:
    """Each translation by its English text."""
    return {_flat(t[LANGUAGES[0]]): pick(t, lang) for t in catalogue("help").values()}


def _flat(text: str) -> str:
    return " ".join(text.split())


def translated(text: str, lang: str) -> str:
    return phrases(lang).get(_flat(text), text)


def translate(root: Any, lang: str) -> None:
    """Put a tree of commands into the language."""
    for command in commands_in(root):
        command.help = translated(command.help or "", lang)
        command.context_settings = {**command.context_settings, "max_content_width": _WIDTH}
        for parameter in command.params:
            _translate_parameter(parameter, lang)
        command.get_help = _framed(command.get_help, lang)


def _translate_parameter(parameter: Any, lang: str) -> None:
    parameter.help = translated(parameter.help or "", lang)
    name = parameter.metavar
    if not name and parameter.param_type_name == "argument":
        name = parameter.name.upper()
    if name:
        parameter.metavar = re.sub("[A-Z]{2,}", lambda word: translated(word[0], lang), name)


def _framed(get_help: Any, lang: str) -> Any:
    def in_language(context: Any) -> str:
        text = _TYPE_MARK.sub(_without_type, get_help(context))
        return printable(parser_words(text, lang), encoding_of(sys.stdout))

    return in_language


def _without_type(mark: re.Match[str]) -> str:
    """Python's name for a value's type gives way to N, or to nothing, in the same width."""
    return ("N" if mark[0].startswith(("<int", "<float")) else "").ljust(len(mark[0]))


def parser_words(text: str, lang: str) -> str:
    """The parser's own phrases, translated wherever they stand in the text."""
    for key, phrase in catalogue("usage").items():
        pattern = re.escape(phrase[LANGUAGES[0]]).replace(r"\ ", r"\s+")
        end = "$" if pattern.endswith(r"\}") else ""  # a last field runs to the end of the line
        pattern = _FIELD.sub(r"(?P<\1>.+?)", pattern) + end
        text = re.sub(pattern, partial(_phrase, key, lang), text, flags=re.MULTILINE)
    return text


def _phrase(key: str, lang: str, match: re.Match[str]) -> str:
    return say(f"usage.{key}", lang, **match.groupdict())

"""The program's own words in each language, from `knowledge/messages/`."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path

import yaml

from .numbers import show_number
from .shipped import SHIPPED

LANGUAGES = ("en", "ru")
Text = Mapping[str, str]  # one phrase, by language

# Reads every scalar as text. libyaml's parser is much quicker, but PyYAML may come without it.
YAML_LOADER = yaml.CBaseLoader if yaml.__with_libyaml__ else yaml.BaseLoader

_TWO_STOPS = re.compile(r"(?<=[а-я])\.\.(?=\s|$)")
_FIELD = re.compile(r"\{(\w+)\}")


def pick(text: Text, lang: str) -> str:
    """The phrase in `lang`, or in whatever language it has."""
    return text.get(lang) or next(iter(text.values()), "")


def one_stop(text: str) -> str:
    """Drop the doubled full stop after a Russian abbreviation that ends a sentence."""
    return _TWO_STOPS.sub(".", text) if ".." in text else text


@cache
def _files() -> dict[str, Path]:
    return {path.stem: path for path in (SHIPPED / "knowledge" / "messages").rglob("*.yaml")}


@cache
def catalogue(topic: str) -> dict[str, Text]:
    """The messages of one file of `knowledge/messages/`."""
    text = _files()[topic].read_text(encoding="utf-8")
    return dict(yaml.load(text, YAML_LOADER))


class Message:
    """A phrase to be rendered later. The key is `topic.name`: a file and an entry in it.

    A field may be a string, a number, a `Text`, another message, or a list of these.
    """

    def __init__(self, key: str, /, **fields: object) -> None:
        self.key = key
        self.fields = fields

    def render(self, lang: str = "en") -> str:
        topic, name = self.key.split(".", 1)
        template = pick(catalogue(topic)[name], lang)
        return one_stop(_FIELD.sub(lambda match: render(self.fields[match[1]], lang), template))

    def __repr__(self) -> str:
        return f"Message({self.render()!r})"


def render(value: object, lang: str) -> str:
    """Any message field as text."""
    if isinstance(value, str):
        return value
    if isinstance(value, Message):
        return value.render(lang)
    if isinstance(value, float):
        return show_number(value, lang, digits=6)
    if isinstance(value, Mapping):
        return pick(value, lang)
    if isinstance(value, list | tuple) and not hasattr(value, "_fields"):  # a place is no list
        return ", ".join(render(item, lang) for item in value)
    return str(value)


def say(key: str, lang: str, /, **fields: object) -> str:
    """Render a message at once."""
    return Message(key, **fields).render(lang)

"""XML parsed by its local names, so that any namespace and any prefix read alike."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, Literal
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

# Exporters write control characters, raw or by number, though XML forbids them.
_RAW_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_NUMBERED_CONTROL = re.compile(r"&#(x0*([0-8bcef]|1[0-9a-f])|0*([0-8]|1[124-9]|2\d|3[01]));", re.I)
_PIECE = 2**11  # characters parsed at a time; larger pieces keep the garbage collector busy


def _events(text: str, *kinds: Literal["start", "end"]) -> Iterator[Any]:
    if "<!ENTITY" in text:
        raise ElementTree.ParseError("entities are not expanded")
    text = _NUMBERED_CONTROL.sub(" ", _RAW_CONTROL.sub(" ", text)).lstrip()
    parser: Any = ElementTree.XMLPullParser(kinds)
    for start in range(0, len(text), _PIECE):
        parser.feed(text[start : start + _PIECE])
        yield from parser.read_events()
    parser.close()
    yield from parser.read_events()


@lru_cache(1_024)
def local_name(name: str) -> str:
    return name.rpartition("}")[2]


def elements(text: str) -> Iterator[tuple[bool, Element]]:
    """Each element as it opens (true) and as it closes, with no namespaces."""
    for event, element in _events(text, "start", "end"):
        if event == "start":
            element.tag = local_name(element.tag)
            if element.attrib:
                element.attrib = {local_name(key): value for key, value in element.items()}
        yield event == "start", element


def elements_named(text: str, *names: str) -> Iterator[Element]:
    """Each whole element of these names, emptied once the caller is done with it.

    It is for large parts: only tags lose their namespaces, and the tree is never held whole.
    """
    for _, element in _events(text, "end"):
        element.tag = name = local_name(element.tag)
        if name in names:
            yield element
            element.clear()


def tree(text: str) -> Element:
    *_, (_, root) = elements(text)
    return root


def is_on(value: str | None) -> bool:
    return value is not None and value.strip().lower() in ("1", "true")

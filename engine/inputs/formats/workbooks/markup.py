"""XML by its local names, so that strict and transitional namespaces read alike."""

import io
import re
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

# Exporters write these raw, though XML forbids them.
_CONTROLS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


def elements(text: str) -> Iterator[tuple[bool, Element]]:
    """Each element as it opens (true) and as it closes, with no namespaces."""
    if "<!ENTITY" in text:
        raise ElementTree.ParseError("entities are not expanded")
    source = io.StringIO(_CONTROLS.sub(" ", text).lstrip())
    for event, element in ElementTree.iterparse(source, ("start", "end")):
        if event == "start":
            element.tag = element.tag.rpartition("}")[2]
            if element.attrib:
                element.attrib = {k.rpartition("}")[2]: v for k, v in element.attrib.items()}
        yield event == "start", element


def tree(text: str) -> Element:
    *_, (_, root) = elements(text)
    return root


def is_on(value: str | None) -> bool:
    return value in ("1", "true")

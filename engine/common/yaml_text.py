"""YAML with every scalar kept as text, every key's line known, and no duplicate keys.

PyYAML's own typing reads `3.10` as 3.1 and `no` as false; here the declarations do the typing.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from . import limits
from .errors import Place, fault
from .messages import YAML_LOADER


class Map(dict[str, Any]):
    """A mapping that knows its own place and that of each key."""

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.places: dict[str, Place] = {}

    def put(self, key: str, value: Any, place: Place) -> None:
        self[key] = value
        self.places[key] = place


class Seq(list[Any]):
    """A list that knows its own place and that of each item."""

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.places: list[Place] = []

    def put(self, value: Any, place: Place) -> None:
        self.append(value)
        self.places.append(place)


def place_of(node: Map | Seq, *path: str | int) -> Place:
    """The place of the deepest step of `path` that exists under `node`."""
    parent, last = None, path[0] if path else ""
    current: Any = node
    for step in path:
        if not isinstance(current, (Map, Seq)):
            break
        if step in (current if isinstance(current, dict) else range(len(current))):
            parent, last, current = current, step, current[step]  # type: ignore[index]
    return node.place if parent is None else parent.places[last]  # type: ignore


def load_yaml(text: str, file: str) -> Any:
    """One document as `Map`, `Seq` and `str`; an empty one is an empty string."""
    if len(text) > limits.YAML_BYTES:
        raise fault("common.too_large", Place(file), limit=limits.YAML_BYTES // 2**20)
    try:
        events = yaml.parse(text, YAML_LOADER)
        return _TreeBuilder(events, file).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        place = Place(file, mark.line + 1 if mark else 0)
        line = text.splitlines()[place.line - 1 : place.line]
        if line and re.search(r"^ *\t|\xa0", line[0]):
            raise fault("common.yaml_spaces", place) from None
        raise fault("common.yaml_syntax", place, cause=str(error.problem)) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise fault("common.yaml_syntax", Place(file), cause=str(error).split("\n")[0]) from None


class _TreeBuilder:
    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = 0
        self.aliased = 0

    def place(self, event: Any) -> Place:
        return Place(self.file, event.start_mark.line + 1)

    def document(self) -> Any:
        documents = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                documents.append(self.node(next(self.events), 0))
                if len(documents) > 1 and documents[-1] != "":
                    raise fault("common.yaml_documents", self.place(event))
        return documents[0] if documents else ""

    def node(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if depth > limits.YAML_DEPTH:
            raise fault("common.yaml_depth", self.place(event), limit=limits.YAML_DEPTH)
        before = self.nodes
        self.nodes += 1
        if isinstance(event, yaml.ScalarEvent):
            value: Any = event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = Seq(self.place(event))
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.put(self.node(item, depth + 1), self.place(item))
        else:
            value = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - before)
        return value

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise fault("common.yaml_alias", self.place(event), name=event.anchor)
        value, size = self.anchors[event.anchor]
        self.nodes += size
        self.aliased += size
        if self.aliased > limits.YAML_ALIAS_NODES:
            raise fault("common.yaml_aliases", self.place(event), limit=limits.YAML_ALIAS_NODES)
        return value

    def mapping(self, start: Any, depth: int) -> Map:
        result = Map(self.place(start))
        merged: list[Map] = []
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key, place = self.node(event, depth + 1), self.place(event)
            if not isinstance(key, str):
                raise fault("common.yaml_key", place)
            if key in result:
                raise fault("common.duplicate_key", place, key=key, line=result.places[key].line)
            value = self.node(next(self.events), depth + 1)
            parts = value if isinstance(value, Seq) else [value]
            if key == "<<" and all(isinstance(part, Map) for part in parts):
                merged += parts
            else:
                result.put(key, value, place)
        for part in merged:
            for key in part:
                if key not in result:
                    result.put(key, part[key], part.places[key])
        return result

"""Validate YAML against a schema, and report each fault at its file and line."""

import types
import typing
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from pydantic import ValidationError

from ...common.errors import AdvisorError, Place, Problem, nearest
from ...common.messages import Message, catalogue
from ...common.yaml_text import Map, place_of
from .schema import Entry

Model = TypeVar("Model", bound=Entry)


class Problems(list[Problem]):
    """Gathers faults, so that one run reports them all."""

    def add(self, key: str, place: Place, /, **fields: object) -> None:
        self.append(Problem(Message(key, **fields), place))

    @contextmanager
    def at(self, where: Place | Map, *path: str | int) -> Iterator[None]:
        """Keep what the block raises. A problem without a place gets that of the path."""
        try:
            yield
        except AdvisorError as error:
            place = place_of(where, *path) if isinstance(where, Map) else where
            self.extend(Problem(p.message, p.place or place) for p in error.problems)

    def stop_if_any(self) -> None:
        if self:
            raise AdvisorError(*self)


def parse(schema: type[Model], node: Any, place: Place, name: str = "…") -> Model:
    """`node`, the entry called `name`, as an instance of `schema`."""
    try:
        return schema.model_validate(node)
    except ValidationError as error:
        problems = [_problem(schema, node, place, name, dict(fault)) for fault in error.errors()]
        raise AdvisorError(*problems) from None


def parse_all(schema: type[Model], section: Map, problems: Problems) -> dict[str, Model]:
    """Every entry of a section that is valid."""
    entries = {}
    for name, node in section.items():
        with problems.at(section.places[name]):
            entries[name] = parse(schema, node, section.places[name], name)
    return entries


def _problem(
    schema: type[Entry], node: Any, place: Place, entry: str, fault: dict[str, Any]
) -> Problem:
    path = fault["loc"]
    if isinstance(node, Map) and any(step in node for step in path[:1]):
        place = place_of(node, *path)
    key = next((step for step in reversed(path) if isinstance(step, str)), "")
    code = fault["type"]
    if code == "extra_forbidden" and key.isdecimal() and fault["input"] == "":
        return Problem(Message("inputs.split_decimal", key=key), place)
    if code == "extra_forbidden":
        hint = nearest(key, _fields_at(schema, path[:-1]))
        return Problem(Message("schema.extra_forbidden", key=key, hint=hint), place)
    context = {name: str(value) for name, value in fault.get("ctx", {}).items()}
    if "expected" in context:
        context["expected"] = context["expected"].replace(" or ", ", ")
    found = fault["input"] if isinstance(fault["input"], str) else "…"
    name = code if code in catalogue("schema") else "other"
    fields = {**context, "key": key or entry, "found": found[:60], "cause": fault["msg"]}
    return Problem(Message(f"schema.{name}", **fields), place)


def _fields_at(schema: type[Entry], path: tuple[Any, ...]) -> list[str]:
    for step in path:
        if step in schema.model_fields:
            schema = _model_in(schema.model_fields[step].annotation) or schema
    return list(schema.model_fields)


def _model_in(annotation: Any) -> type[Entry] | None:
    plain = isinstance(annotation, type) and not isinstance(annotation, types.GenericAlias)
    if plain and issubclass(annotation, Entry):
        return typing.cast(type[Entry], annotation)
    return next(filter(None, map(_model_in, typing.get_args(annotation))), None)

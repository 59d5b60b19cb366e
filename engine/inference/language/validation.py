"""Validate YAML against a schema, and report each fault at its file and line."""

import types
import typing
from contextlib import suppress
from functools import cache
from typing import Any, TypeVar

from ...common.cache import the_cache
from ...common.errors import AdvisorError, Place, Problem, nearest
from ...common.messages import Message, catalogue
from ...common.yaml_text import Map, place_of
from .entries import Entry, fields_of, from_json, to_json

Model = TypeVar("Model", bound=Entry)


class Problems(list[Problem]):
    """Gathers faults, so that one run reports them all."""

    def add(self, key: str, place: Place, /, **fields: object) -> None:
        self.append(Problem(Message(key, **fields), place))

    def at(self, where: Place | Map, *path: str | int) -> "_Block":
        """Keep what the block raises. A problem without a place gets that of the path."""
        return _Block(self, where, path)

    def stop_if_any(self) -> None:
        if self:
            raise AdvisorError(*self)


class _Block:
    """A class, not a generator: compiling the rules enters thousands."""

    def __init__(self, problems: Problems, where: Place | Map, path: tuple[str | int, ...]) -> None:
        self.problems, self.where, self.path = problems, where, path

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> bool:
        if not isinstance(error, AdvisorError):
            return False
        place = place_of(self.where, *self.path) if isinstance(self.where, Map) else self.where
        self.problems.extend(Problem(p.message, p.place or place) for p in error.problems)
        return True


def parse(schema: type[Model], node: Any, place: Place, name: str = "…") -> Model:
    """`node`, the entry called `name`, as an instance of `schema`."""
    section, problems = Map(place), Problems()
    section.put(name, node, place)
    entries = parse_all(schema, section, problems)
    problems.stop_if_any()
    return entries[name]


def parse_all(schema: type[Model], section: Map, problems: Problems) -> dict[str, Model]:
    """Every entry of a section that is valid."""
    if not section:
        return {}
    question = f"{schema} {section}"
    if answer := the_cache().get(question):
        return dict(from_json(answer))
    entries = {}
    for name, node in section.items():
        with problems.at(section.places[name]):
            entries[name] = _validate(schema, node, section.places[name], name)
    if len(entries) == len(section):
        with suppress(TypeError):
            the_cache().put(question, to_json(entries))
    return entries


@cache
def _validator(schema: type) -> Any:
    from pydantic import TypeAdapter

    return TypeAdapter(schema)


def _validate(schema: type[Model], node: Any, place: Place, name: str) -> Model:
    from pydantic import ValidationError

    try:
        return typing.cast(Model, _validator(typing.cast(type, schema)).validate_python(node))
    except ValidationError as error:
        problems = [_problem(schema, node, place, name, dict(fault)) for fault in error.errors()]
        raise AdvisorError(*problems) from None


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
        schema = _model_in(fields_of(schema).get(step)) or schema
    return list(fields_of(schema))


def _model_in(annotation: Any) -> type[Entry] | None:
    plain = isinstance(annotation, type) and not isinstance(annotation, types.GenericAlias)
    if plain and issubclass(annotation, Entry):
        return typing.cast(type[Entry], annotation)
    return next(filter(None, map(_model_in, typing.get_args(annotation))), None)

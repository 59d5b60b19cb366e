"""The base of every entry in a rule file: plain data, whose annotations pydantic validates.

pydantic is imported only when something has to be validated, since a run whose rules are in the
cache would spend a sixth of its time on loading it.
"""

import json
import typing
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, Self, dataclass_transform

_TAG = "\0"  # no key of a YAML file is written so
_CLASSES: dict[str, type["Entry"]] = {}


class Before:
    """In `Annotated`: a function that reshapes the written value before it is validated."""

    def __init__(self, reshape: Callable[[Any], Any]) -> None:
        self.reshape = reshape

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        from pydantic_core import core_schema

        return core_schema.no_info_before_validator_function(self.reshape, handler(source))


class Limits:
    """In `Annotated`: bounds as pydantic's `Field` names them, such as `gt` or `min_length`."""

    __is_annotated_types_grouped_metadata__ = True

    def __init__(self, **bounds: Any) -> None:
        self.bounds = bounds

    def __iter__(self) -> Iterator[Any]:
        from pydantic import Field

        metadata: list[Any] = Field(**self.bounds).metadata
        return iter(metadata)


@dataclass_transform(kw_only_default=True)
class Entry:
    """Fields are annotations. A default is shared, so it is never changed in place."""

    def __init__(self, **fields: Any) -> None:
        self.__dict__ = fields

    def __init_subclass__(cls) -> None:
        _CLASSES[_name(cls)] = cls

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({vars(self)})"

    def replaced(self, **fields: Any) -> Self:
        return type(self)(**{**vars(self), **fields})

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        from pydantic_core import core_schema

        def entry(valid: Any) -> Entry:
            return cls(**{k: v for k, v in vars(valid).items() if v != getattr(cls, k, ...)})

        model = handler.generate_schema(_model(typing.cast(type, cls)))
        return core_schema.no_info_after_validator_function(entry, model)


def fields_of(schema: type) -> dict[str, Any]:
    return typing.get_type_hints(schema, include_extras=True)


@cache
def _model(schema: type) -> Any:
    from pydantic import ConfigDict, create_model

    fields: dict[str, Any] = {
        name: (annotation, getattr(schema, name, ...))
        for name, annotation in fields_of(schema).items()
    }
    config = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=True)
    return create_model(schema.__name__, __config__=config, __doc__=schema.__doc__, **fields)


def _name(schema: type[Entry]) -> str:
    return f"{schema.__module__}.{schema.__qualname__}"


def to_json(value: Any) -> str:
    """Entries, and what they hold, for the cache."""
    return json.dumps(_plain(value), ensure_ascii=False, separators=(",", ":"))


def _plain(value: Any) -> Any:
    if isinstance(value, Entry):
        return {_TAG: _name(type(value)), **_plain(vars(value))}
    if isinstance(value, tuple):
        return {_TAG: [*map(_plain, value)]}
    if isinstance(value, list):
        return [*map(_plain, value)]
    if isinstance(value, dict):
        if not all(isinstance(key, str) and key != _TAG for key in value):
            raise TypeError("JSON would not give these keys back")
        return {key: _plain(item) for key, item in value.items()}
    return value


def from_json(text: str) -> Any:
    return json.loads(text, object_hook=_restored)


def _restored(fields: dict[str, Any]) -> Any:
    tag = fields.pop(_TAG, None)
    if tag is None:
        return fields
    return tuple(tag) if isinstance(tag, list) else _CLASSES[tag](**fields)

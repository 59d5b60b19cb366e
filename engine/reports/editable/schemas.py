"""JSON Schemas of the rule and case files, for editors."""

from typing import Any

from pydantic import TypeAdapter

from ...common.messages import pick
from ...inference.language import schema
from ...inference.language.model import Model
from ...inference.language.rulebook import Rulebook
from ...inputs.case import FORMAT
from ...rulebook.costs import Costs
from ...rulebook.levers import WhatIf
from ...rulebook.reagents import Prices, Reagent
from ...rulebook.topics import Topic
from ...rulebook.work_order import AdviceOrder

CASE = "case"
_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_SCALAR = ["string", "number", "boolean"]
_FILES: dict[str, Any] = {
    "ruleset": schema.Ruleset,
    "facts": dict[str, schema.Fact],
    "parameters": dict[str, schema.Parameter],
    "tables": dict[str, schema.Table],
    "readings": dict[str, schema.Reading],
    "reagents": dict[str, Reagent],
    "prices": Prices,
    "costs": Costs,
    "topics": dict[str, Topic],
    "what_if": WhatIf,
    "work_order": AdviceOrder,
}
NAMES = (*_FILES, CASE)


def json_schema(name: str, book: Rulebook) -> dict[str, Any]:
    body = _case(book) if name == CASE else _loosen(TypeAdapter(_FILES[name]).json_schema())
    return {"$schema": _DIALECT, **body}


def _loosen(node: Any, key: str = "") -> Any:
    """Allow what the loader does: any scalar as text, one item for a list, partial entries."""
    if isinstance(node, list):
        return [_loosen(item, key) for item in node]
    if not isinstance(node, dict):
        return node
    result = {
        k: v
        if k in ("default", "enum") and key != "properties"
        else _loosen(v, key if k == "anyOf" else k)
        for k, v in node.items()
    }
    if isinstance(node.get("required"), list):
        result["required"] = [name for name in node["required"] if name in ("ruleset", "id")]
    match node.get("type"):
        case "string" if "enum" not in node:
            result["type"] = _SCALAR
        case "boolean":
            del result["type"]
            result["enum"] = [True, False, "yes", "no"]
        case "array" if "items" in node:
            short = [{"type": _SCALAR}] if key == "formula" else []
            return {"anyOf": [result, result["items"], *short]}
        case "object" if key in ("choices", "name", "currency", "air_limit_mg_m3"):
            return {"anyOf": [result, {"type": "array" if key == "choices" else "string"}]}
    return result


def _case(book: Rulebook) -> dict[str, Any]:
    models = [model for model in book.models.values() if model.entry.key]
    properties: dict[str, Any] = {
        "$schema": {"type": "string"},
        "format": {"const": FORMAT},
        "defaults": {
            "anyOf": [
                {"type": "null"},
                _object({n: p for m in models for n, p in _facts(m).items()}),
            ]
        },
        "register": {"enum": [True, False, "yes", "no"]},
        "collection_points": {"type": "array", "items": {"type": ["string", "number"]}},
    }
    definitions = {}
    for model in models:
        definitions[f"{model.kind}_entry"] = _object(_facts(model, series=True))
        entries = {"type": "array", "items": {"$ref": f"#/$defs/{model.kind}_entry"}}
        item = {
            "id": {"type": ["string", "number"]},
            **_facts(model),
            **dict.fromkeys(model.entry.series, entries),
        }
        properties[model.entry.key] = {"type": ["array", "null"], "items": _object(item)}
    return {"title": "Corrosion Advisor case", **_object(properties), "$defs": definitions}


def _object(properties: dict[str, Any]) -> dict[str, Any]:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _facts(model: Model, series: bool = False) -> dict[str, Any]:
    return {
        name: {
            "description": ", ".join(filter(None, (pick(fact.label, "en"), fact.unit))),
            **_value(fact),
        }
        for name, fact in model.settable.items()
        if not fact.internal and (series or not fact.series)
    }


def _value(fact: schema.Fact) -> dict[str, Any]:
    if fact.type == "flag":
        return {"enum": [True, False, "yes", "no", None]}
    if fact.type == "choice":
        return {"enum": [*fact.choices, None]}
    if fact.type == "list":
        return {"type": ["array", "null"]}
    bounds = dict(zip(("minimum", "maximum"), fact.range or (), strict=False))
    return {"type": ["number", "string", "null"], **bounds}  # a string may carry a unit

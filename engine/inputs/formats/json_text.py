"""JSON with its numbers kept as text."""

import json
from typing import Any

from ...common import limits
from ...common.errors import Place, fault
from ...common.yaml_text import load_yaml


def load_json(text: str, name: str) -> Any:
    """JSON with its numbers kept as text, and no duplicate keys."""

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        result = dict(pairs)
        if len(result) < len(pairs):
            load_yaml(text.expandtabs(1), name)  # JSON is YAML, and that reader knows the line
            keys = [key for key, _ in pairs]
            twice = next(key for key in keys if keys.count(key) > 1)
            raise fault("common.duplicate_key", name, key=twice, line="?")
        return result

    if len(text) > limits.YAML_BYTES:
        raise fault("common.too_large", name, limit=limits.YAML_BYTES // 2**20)
    try:
        return json.loads(
            text, object_pairs_hook=mapping, parse_float=str, parse_int=str, parse_constant=str
        )
    except json.JSONDecodeError as error:
        raise fault("inputs.json", Place(name, error.lineno), cause=error.msg) from None
    except RecursionError:
        raise fault("common.yaml_depth", name, limit=limits.YAML_DEPTH) from None

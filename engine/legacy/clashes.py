"""Names that a user's folder made its own, and that a later release ships with another meaning."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..common.errors import Place
from ..common.messages import LANGUAGES
from ..common.yaml_text import Map
from ..inference.language.layers import RULES, rule_id, same

Sections = Mapping[str, Map]
_ONE_NAMESPACE = ("facts", "parameters", "readings")
_DECLARED_BY = {  # the keys that an entry must have, unless it only changes a shipped one
    "facts": ("label",),
    "parameters": ("value", "source"),
    "readings": ("source", "printed", "used"),
    "tables": ("title", "source", "x"),
    "reagents": ("name", "source", "technologies"),
    "catalogues": (),
    RULES: (),
}
_WORDING = ("label", "question", "aliases")
_PROSE = (*LANGUAGES, "source", "aliases", "symbol", "unit")


class Name(NamedTuple):
    section: str
    name: str
    place: Place


def later_names(local: Sections, old: Sections, new: Sections) -> Iterator[Name]:
    """The entries of the folder whose names were first shipped after the `old` release."""
    for section in _DECLARED_BY.keys() & local.keys():
        shared = _ONE_NAMESPACE if section in _ONE_NAMESPACE else (section,)
        for name, place in local[section].places.items():
            then, now = (any(name in side.get(s, ()) for s in shared) for side in (old, new))
            if now and not then:
                yield Name(section, name, place)


def outdated_formulas(local: Sections, old: Sections, new: Sections) -> Iterator[Name]:
    """The shipped formulas that the folder rewrites, and that were rewritten after `old` too.

    The verdict may no longer pass through such a fact, and the edit would then do nothing.
    """
    for name, fact in local.get("facts", {}).items():
        if isinstance(fact, dict) and "formula" in fact and name in old["facts"]:
            then, now = (side["facts"].get(name, {}).get("formula") for side in (old, new))
            if not same(then, now):
                yield Name("facts", name, local["facts"].places[name])


def is_namesake(ours: Map, shipped: Map) -> bool:
    """Whether a user's ruleset has rules, and shares only its name with the shipped one."""
    own, theirs = ({rule_id(rule) for rule in side.get(RULES, ())} for side in (ours, shipped))
    return bool(own) and own.isdisjoint(theirs) and "amends" not in ours


def is_declaration(entry: Name, local: Sections) -> bool:
    """Whether the folder means a thing of its own by the name, and no change to the shipped one."""
    node = local[entry.section][entry.name]
    if not isinstance(node, dict) or any(key not in node for key in _DECLARED_BY[entry.section]):
        return False
    if entry.section in (RULES, "reagents"):
        return "amends" not in node
    if entry.section == "facts" and node.keys() - set(_WORDING):
        return True
    others = [v for body in local.values() for k, v in body.items() if v is not node]
    return bool(renamed(others, entry.name, "") != others)


def renamed(node: Any, old: str, new: str, key: str = "") -> Any:
    """A tree with every use of a name replaced. In prose, only `{name}` is a use."""
    if isinstance(node, list):
        return [renamed(item, old, new, key) for item in node]
    if isinstance(node, dict):
        names = key in ("then", "given", "expect", "sets", "blank", "better")
        return {
            (new if names and k == old else k): renamed(v, old, new, k) for k, v in node.items()
        }
    if key in ("id", "ruleset", "fires", "silent", "remove", "after", "topics", "choices"):
        return node
    word = re.escape(old)
    pattern = rf"(?<=\{{){word}(?=[}}:])" if key in _PROSE else rf"(?<![\w.]){word}(?!\w)"
    return re.sub(pattern, new, node)

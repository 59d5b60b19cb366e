"""Read a folder of rules and knowledge, and lay a user's folder over the shipped one."""

import hashlib
import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from ...common import limits
from ...common.errors import Place, fault, nearest
from ...common.yaml_text import Map, Seq, load_yaml
from .schema import FORMAT, Amendment, Folder
from .validation import Problems, parse

RULES = "rules"
MANIFEST = "folder"
RANGES = "ranges"
REMOVE = "remove"
PROGRAMS_OWN = ("knowledge/messages/", "knowledge/capabilities/", "knowledge/display/")


@dataclass(frozen=True)
class Layer:
    """The YAML files of one folder, by their path inside it. `root` prefixes them in messages."""

    files: Mapping[str, str]
    root: str = ""


@dataclass
class Documents:
    """Parsed layers. A section is `rules`, or a file or subfolder of `knowledge/`."""

    layers: tuple[Layer, ...]
    sections: dict[str, Map]
    base: dict[str, Map] = field(default_factory=dict)
    complete: bool = True

    def __post_init__(self) -> None:
        self.written = dict(self.sections)  # as the files have them, before anything is derived
        self._by_id: dict[int, tuple[list[Any], dict[str, Any]]] = {}

    def section(self, name: str) -> Map:
        return self.sections.setdefault(name, Map(Place(f"knowledge/{name}.yaml")))

    def is_local(self, *path: str) -> bool:
        """Whether the user's folder changed or added what is at a path of keys and rule ids."""
        return bool(self.base) and not same(self._follow(self.sections, path), self.shipped(*path))

    def shipped(self, *path: str) -> Any:
        """What was at that path before the user's folder; None without one."""
        return self._follow(self.base, path)

    def _follow(self, node: Any, path: tuple[str, ...]) -> Any:
        for step in path:
            if isinstance(node, list):
                if id(node) not in self._by_id:
                    self._by_id[id(node)] = node, {rule_id(item): item for item in node}
                node = self._by_id[id(node)][1]
            node = node.get(step) if isinstance(node, dict) else None
        return node

    def digest(self) -> str:
        """A hash of the rules in force. Comments and the split into files do not change it."""
        content = {name: body for name, body in self.sections.items() if name != MANIFEST and body}
        text = json.dumps([(name, content[name]) for name in sorted(content)], check_circular=False)
        return hashlib.sha256(text.encode()).hexdigest()


def rule_id(rule: Any) -> str:
    return str(rule.get("id")).strip() if isinstance(rule, dict) else ""


def same(first: Any, second: Any) -> bool:
    """Whether two YAML trees are equal, with numbers compared by value: 0.50 equals 0.5."""
    if first is second or first == second:
        return True
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(same(first[key], second[key]) for key in first)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(same, first, second))
    try:
        return float(first) == float(second)
    except (TypeError, ValueError):
        return False


def read_layer(folder: Path, root: str = "") -> Layer:
    """Read the YAML files under `rules/` and `knowledge/`, except the program's own."""
    if not any((folder / part).is_dir() for part in (RULES, "knowledge")):
        raise fault("rules.no_folder", str(folder))
    paths = [
        name for part in (RULES, "knowledge") for name in files_in(folder, part) if is_read(name)
    ]
    if not paths:
        raise fault("rules.no_folder", str(folder))
    if len(paths) > limits.RULE_FILES:
        raise fault("rules.too_many_files", str(folder), limit=limits.RULE_FILES)
    return Layer({name: _read_text(os.path.join(folder, name)) for name in paths}, root)


def files_in(folder: Path, part: str) -> list[str]:
    """The paths, from `folder`, of the files under one of its subfolders."""

    def unreadable(error: OSError) -> None:
        if not isinstance(error, FileNotFoundError | NotADirectoryError):
            raise fault("common.unreadable", str(error.filename), cause=error.strerror)

    top = os.path.join(folder, part)
    found = [
        (part + parent[len(top) :].replace(os.sep, "/") + "/" + name).split("/")
        for parent, _, names in os.walk(top, onerror=unreadable)
        for name in names
    ]
    return ["/".join(steps) for steps in sorted(found)]


def is_read(path: str) -> bool:
    """Whether the file at this path inside a folder holds rules or knowledge."""
    return (
        path.startswith((f"{RULES}/", "knowledge/"))
        and path.lower().endswith((".yaml", ".yml"))
        and not path.rpartition("/")[2].startswith(".")
        and not path.startswith(PROGRAMS_OWN)
    )


def _read_text(path: str) -> str:
    try:
        if os.path.getsize(path) > limits.RULE_FILE_BYTES:
            raise fault("common.too_large", path, limit=limits.RULE_FILE_BYTES // 2**20)
        with open(path, "rb") as file:
            return decoded(file.read())
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        raise fault("rules.encoding", Place(path, line)) from None
    except OSError as error:
        raise fault("common.unreadable", path, cause=error.strerror) from None


def decoded(raw: bytes) -> str:
    return raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")


def read_documents(shipped: Layer, local: Layer | None = None) -> Documents:
    """The shipped layer, with the local one in its place (if complete) or over it."""
    base = sections_of(shipped)
    if local is None:
        return Documents((shipped,), dict(base))
    ours = sections_of(local)
    problems = Problems()
    folder = manifest_of(ours, local)
    for name in ours.keys() - {*base, RANGES}:
        problems.add("rules.section", ours[name].place, name=name, hint=nearest(name, base))
    if not folder.complete:
        rules = _merge_rulesets(base[RULES], ours.get(RULES, Map(Place(""))), problems)
        ours = {**_merge(_as_map(base), _as_map(ours)), RULES: rules}
    problems.stop_if_any()
    return Documents((shipped, local), ours, base, folder.complete)


def manifest_of(sections: Mapping[str, Map], layer: Layer) -> Folder:
    node = sections.get(MANIFEST, Map(Place(layer.root)))
    folder = parse(Folder, node, node.place)
    if folder.format != FORMAT:
        raise fault("rules.format", node.places["format"], found=folder.format, known=FORMAT)
    return folder


def _as_map(sections: dict[str, Map]) -> Map:
    result = Map(Place(""))
    for name, section in sections.items():
        if name != RULES:
            result.put(name, section, section.place)
    return result


_load = lru_cache(maxsize=512)(load_yaml)  # trees are shared, so never changed in place


def sections_of(layer: Layer) -> dict[str, Map]:
    sections: dict[str, Map] = {}
    problems = Problems()
    for path, text in layer.files.items():
        place = Place(f"{layer.root}/{path}" if layer.root else path)
        with problems.at(place):
            name = RULES if path.startswith(RULES) else path.split("/")[1].split(".")[0]
            section = sections.setdefault(name, Map(place))
            for key, value, where in _entries(_load(text, place.file), name, place):
                if key in section:
                    problems.add("rules.duplicate", where, name=key, first=section.places[key])
                section.put(key, value, where)
    problems.stop_if_any()
    return sections


def _entries(tree: Any, section: str, place: Place) -> list[tuple[str, Any, Place]]:
    if tree == "":
        return []
    if not isinstance(tree, Map):
        raise fault("rules.not_mapping", place)
    if section != RULES:
        return [(key, value, tree.places[key]) for key, value in tree.items()]
    if not isinstance(tree.get("ruleset"), str):
        raise fault("schema.missing", tree.place, key="ruleset")
    return [(tree["ruleset"].strip(), tree, tree.places["ruleset"])]


def _merge(base: Map, over: Map, deep: bool = True) -> Map:
    """`over` laid on `base`: mappings merge key by key, and the word `remove` drops a key."""
    result = Map(over.place)
    for key in {**base, **over}:
        if key not in over:
            result.put(key, base[key], base.places[key])
        elif deep and isinstance(over[key], Map) and isinstance(base.get(key), Map):
            result.put(key, _merge(base[key], over[key]), over.places[key])
        elif over[key] != REMOVE or key not in base:
            result.put(key, over[key], over.places[key])
    return result


def _merge_rulesets(base: Map, over: Map, problems: Problems) -> Map:
    """A ruleset replaces the shipped one of its name, or with `amends` changes it rule by rule."""
    result = _merge(base, over, deep=False)
    for name, ruleset in over.items():
        place = ruleset.places.get("amends", ruleset.place)
        if not parse(Amendment, {"amends": ruleset.get("amends", "no")}, place).amends:
            continue
        if name not in base:
            problems.add("rules.amends", over.places[name], name=name, hint=nearest(name, base))
            continue
        result[name] = _merge(base[name], ruleset)
        if isinstance(ruleset.get(RULES, []), list):
            result[name].put(RULES, _amend(base[name], ruleset, problems), ruleset.place)
    return result


def _rules_by_id(ruleset: Map) -> dict[str, Map]:
    rules = ruleset.get(RULES, [])
    return {rule_id(rule): rule for rule in rules if isinstance(rule, Map)}


def _amend(base: Map, over: Map, problems: Problems) -> Seq:
    shipped = _rules_by_id(base)
    removed = over.get(REMOVE, [])
    for name in map(str, removed if isinstance(removed, list) else [removed]):
        if shipped.pop(name, None) is None:
            problems.add(
                "rules.remove", over.places[REMOVE], name=name, hint=nearest(name, shipped)
            )
    # New rules go first, so that under `policy: first` they can overrule the shipped ones.
    rules, amended = Seq(over.place), set()
    for index, rule in enumerate(over.get(RULES, [])):
        name = rule_id(rule)
        if name in shipped and name not in amended:
            shipped[name] = _merge(shipped[name], rule)
            amended.add(name)
        else:
            rules.put(rule, over[RULES].places[index])
    for rule in shipped.values():
        rules.put(rule, rule.place)
    for rule in over.get(RULES, []):
        if isinstance(rule, Map) and "after" in rule:
            _move(rules, rule_id(rule), str(rule["after"]), rule.places["after"], problems)
    return rules


def _move(rules: Seq, name: str, after: str, place: Place, problems: Problems) -> None:
    ids = [rule_id(rule) for rule in rules]
    if after == name or after not in ids:
        problems.add(
            "rules.unknown_name", place, name=after, hint=nearest(after, set(ids) - {name})
        )
        return
    start = ids.index(name)
    del ids[start]
    rules.insert(ids.index(after) + 1, rules.pop(start))
    rules.places.insert(ids.index(after) + 1, rules.places.pop(start))

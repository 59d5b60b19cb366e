"""A user's own edits to an earlier release, as differences from the shipped rules.

Three trees are compared: the release's, the user's, and today's. Where both changed one value,
the user's is kept and the conflict is listed.
"""

import itertools
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ..common.errors import AdvisorError, fault
from ..common.version import VERSION
from ..inference.language.layers import (
    MANIFEST,
    REMOVE,
    RULES,
    Layer,
    manifest_of,
    read_documents,
    rule_id,
    same,
    sections_of,
)
from ..rulebook.edits import Conflict, Edit, Upgrade
from .archive import origin_of, release_layer, release_sections, releases, releases_from
from .clashes import later_names, renamed

Tree = Mapping[str, Any]
_KEPT = object()  # the shipped value stands
_SETS = ("examples", "aliases", "spellings", "vocabulary", "headline", "kinds", "series")
_SWITCHES = ("amends", REMOVE, "format", "ruleset", RULES)


def find_edits(local: Layer) -> Upgrade:
    upgrade = Upgrade(origin_of(local))
    if upgrade.release not in releases():
        raise fault(
            "upgrade.unknown_release", local.root, release=upgrade.release, known=releases()
        )
    written = sections_of(local)
    ours: Tree = written
    if not manifest_of(written, local).complete:
        upgrade.release, ours = _laid_over(upgrade.release, local)
    old, new = release_sections(upgrade.release), release_sections(VERSION)
    for section, name, _ in sorted(later_names(written, old, new)):
        if section not in new or not same(ours[section][name], new[section].get(name)):
            ours = _rename(ours, section, name, upgrade)
    ours = _rename_rules(ours, old, new, upgrade)
    for section in {**old, **ours}.keys() - {MANIFEST, RULES}:
        sides: list[Tree] = [old, ours, new]
        was, yours, shipped = (side.get(section, {}) for side in sides)
        if (patch := _patch((section,), was, yours, shipped, upgrade)) is not _KEPT:
            upgrade.sections[section] = patch
    if "list" in upgrade.sections.get("prices", ()):  # a list stands with its currency
        upgrade.sections["prices"]["currency"] = ours.get("prices", {}).get("currency", "")
    _rulesets(old[RULES], ours.get(RULES, {}), new[RULES], upgrade)
    _keep_own_files(local, written.get(RULES, {}), upgrade)
    upgrade.edits.sort(key=lambda edit: edit.path)
    upgrade.conflicts.sort(key=lambda conflict: conflict.path)
    return upgrade


def _laid_over(origin: str, differences: Layer) -> tuple[str, Tree]:
    """The first release from `origin` on that the differences can be laid over, and the result."""
    for release in releases_from(origin)[:-1]:
        with suppress(AdvisorError):
            return release, read_documents(release_layer(release), differences).written
    return VERSION, read_documents(release_layer(VERSION), differences).written


def _rename(ours: Tree, section: str, name: str, upgrade: Upgrade) -> Tree:
    own = f"own_{name}"
    upgrade.conflicts.append(Conflict(f"{section}/{name}", None, own, name, "renamed"))
    if section == RULES:
        rulesets = {own if key == name else key: tree for key, tree in ours[RULES].items()}
        return {**ours, RULES: {**rulesets, own: {**rulesets[own], "ruleset": own}}}
    keyed = (section, "aliases") if section == "facts" else (section,)
    return {
        title: {
            own if key == name and title in keyed else key: (
                node if title in ("aliases", "spellings", "units") else renamed(node, name, own)
            )
            for key, node in body.items()
        }
        for title, body in ours.items()
    }


def _rename_rules(ours: Tree, old: Tree, new: Tree, upgrade: Upgrade) -> Tree:
    """The user's rules whose ids are shipped today."""
    then, now = ({i for r in side[RULES].values() for i in _by_id(r)} for side in (old, new))
    rulesets = dict(ours.get(RULES, {}))
    for name, ruleset in rulesets.items():
        shipped = _by_id(new[RULES].get(name, {}))
        taken = {
            key: f"own.{key}"
            for key, rule in _by_id(ruleset).items()
            if key in now - then and not same(rule, shipped.get(key))
        }
        for key, own in taken.items():
            upgrade.conflicts.append(Conflict(f"{RULES}/{name}/{key}", None, own, key, "renamed"))
        rulesets[name] = _replaced(ruleset, taken) if taken else ruleset
    return {**ours, RULES: rulesets}


def _replaced(node: Any, names: Mapping[str, str]) -> Any:
    if isinstance(node, dict):
        return {key: _replaced(value, names) for key, value in node.items()}
    return [_replaced(n, names) for n in node] if isinstance(node, list) else names.get(node, node)


def _patch(path: tuple[str, ...], old: Any, ours: Any, new: Any, upgrade: Upgrade) -> Any:
    """What must be laid over `new` to keep the user's change from `old`."""
    if same(old, ours):
        return _KEPT
    if isinstance(ours, dict) and isinstance(new, dict) and isinstance(old, dict | None):
        old = old or {}
        patches = {
            key: _patch((*path, key), old.get(key), ours.get(key), new.get(key), upgrade)
            for key in {**old, **ours}
        }
        return {key: patch for key, patch in patches.items() if patch is not _KEPT} or _KEPT
    if same(ours, new):
        return _KEPT
    upgrade.edits.append(Edit("/".join(path), old, ours))
    if not same(old, new):
        unordered = path[-1] in _SETS or path[0] in ("aliases", "spellings", "vocabulary")
        if unordered and isinstance(ours, list) and isinstance(new, list):
            was = old if isinstance(old, list) else [old]
            kept = [item for item in new if item in ours or item not in was]
            return kept + [item for item in ours if item not in was and item not in new]
        upgrade.conflicts.append(Conflict("/".join(path), old, ours, new))
    return REMOVE if ours is None else ours


def _by_id(ruleset: Tree) -> dict[str, Any]:
    rules = ruleset.get(RULES)
    rules = rules if isinstance(rules, list) else []
    return {rule_id(r): {k: v for k, v in r.items() if k != "after"} for r in rules if rule_id(r)}


def _rulesets(old: Tree, ours: Tree, new: Tree, upgrade: Upgrade) -> None:
    found = upgrade.sections[RULES] = {}
    for name in {**old, **ours}:
        if name in ours and name in new:
            if patch := _amendment(name, old.get(name, {}), ours[name], new[name], upgrade):
                found[name] = {"ruleset": name, "amends": "yes", **patch}
            continue
        patch = _patch((RULES, name), old.get(name), ours.get(name), new.get(name), upgrade)
        if patch is not _KEPT:  # an empty ruleset replaces one that the user deleted
            found[name] = {"ruleset": name} if patch is REMOVE else patch


def _amendment(name: str, old: Tree, ours: Tree, new: Tree, upgrade: Upgrade) -> dict[str, Any]:
    path, sides = (RULES, name), (old, ours, new)
    heads = [{key: value for key, value in side.items() if key not in _SWITCHES} for side in sides]
    head = _patch(path, heads[0], heads[1], heads[2], upgrade)
    was, yours, shipped = map(_by_id, sides)
    patches = _patch(path, was, yours, shipped, upgrade)
    patches = {} if patches is _KEPT else patches
    removed = [key for key, patch in patches.items() if patch is REMOVE]
    rules = {key: {"id": key, **patches[key]} for key in yours if key in patches}
    added = [key for key in rules if key not in shipped]
    # The user's order is restored only where it is not the old one, with their own rules first.
    order = added + [key for key in was if key in yours and key not in added]
    wanted = [key for key in yours if key in added or key in shipped]
    order = [key for key in order if key in wanted] + [key for key in wanted if key not in order]
    for before, key in itertools.pairwise(wanted):
        if order.index(key) != order.index(before) + 1:
            order.remove(key)
            order.insert(order.index(before) + 1, key)
            rules[key] = {**rules.get(key, {"id": key}), "after": before}
            if key not in added:
                upgrade.edits.append(Edit(f"{RULES}/{name}/{key}/after", None, before))
    moved = [key for key in rules if key in added or "after" in rules[key]]
    if moved and [*shipped] != [*was] and new.get("policy") == "first":
        upgrade.conflicts.append(Conflict("/".join(path), [*was], moved, [*shipped], "order"))
    found = {} if head is _KEPT else dict(head)
    parts = {REMOVE: removed, RULES: [rules[key] for key in yours if key in rules]}
    return {**{key: part for key, part in parts.items() if part}, **found}


def _keep_own_files(local: Layer, written: Tree, upgrade: Upgrade) -> None:
    for name, ruleset in list(upgrade.sections[RULES].items()):
        if name in written and ruleset == written[name]:
            path = written[name].place.file.removeprefix(f"{local.root}/")
            upgrade.files[path] = local.files[path]
            del upgrade.sections[RULES][name]

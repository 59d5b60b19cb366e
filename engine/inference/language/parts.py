"""The parts of a kind: its series, and groups of their entries. Each is a model of its own.

A part's rules name its own facts, those of the groups that it belongs to, and those of its item.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...common.errors import Place, fault, nearest
from . import schema
from .expressions import Node
from .graph import link
from .model import ROWS, Model, Part

_Key = tuple[str, str]  # a part, and one of its facts or its ROWS


def declare_parts(item: Model, facts: Mapping[str, schema.Fact]) -> None:
    """Give the item its parts, each with its facts and its scope, but nothing compiled yet."""
    declared, own = item.entry.parts, dict[str, dict[str, schema.Fact]]()
    for name, entry in declared.items():
        known = list(own) if entry.groups else item.entry.series
        if (wanted := entry.groups or name) not in known:
            raise fault("rules.unknown_name", name=wanted, hint=nearest(wanted, known))
        carried = {fact: item.scope.fact(fact) for fact in entry.carries}
        keys = {fact: facts[fact] for fact in entry.by if fact in facts}
        own[name] = {n: f for n, f in facts.items() if name in f.series + f.each} | carried | keys
    shared = {name: fact for name, fact in item.scope.facts.items() if not fact.series}
    for name, entry in declared.items():
        groups = [group for group in declared if declared[group].groups == name]
        of_group = {fact: group for group in groups for fact in own[group] if fact not in own[name]}
        names = shared | {fact: facts[fact] for fact in of_group} | own[name]
        item.parts[name] = Part(
            name,
            schema.Kind(label=entry.label, plural=entry.plural),
            replace(item.scope, facts=names),
            own[name],
            {},
            {},
            [],
            item.catalogues,
            item=item,
            declared=entry,
            of_group=of_group,
        )


def link_parts(item: Model, places: Mapping[str, Place]) -> None:
    """Find which of the item's facts each fact of a part, and each aggregate, rests on."""
    path: list[_Key] = []

    def roots(key: _Key) -> dict[Node, None]:
        part, name = item.parts[key[0]], key[1]
        if key in path:
            chain = [fact for _, fact in (*path[path.index(key) :], key) if fact != ROWS]
            raise fault("rules.cycle", places[chain[0]], chain=" → ".join(chain))
        if name not in part.roots:
            path.append(key)
            part.roots[name] = tuple(gather(_reads(part, name)))
            path.pop()
        return dict.fromkeys(part.roots[name])

    def gather(reads: Iterator[_Key | Node]) -> dict[Node, None]:
        found: dict[Node, None] = {}
        for read in reads:
            found |= {read: None} if isinstance(read, Node) else roots(read)
        return found

    for part in item.parts.values():
        link(part, places)
        for name in (ROWS, *part.facts):
            roots((part.kind, name))
    for name, formulas in item.formulas.items():
        for formula in (each for each in formulas if each.aggregate):
            formula.leaves = tuple(gather(_aggregated(item, item, name)))


def _reads(part: Part, name: str) -> Iterator[_Key | Node]:
    """What a fact of a part reads directly: facts of parts, and leaves of the item."""
    if name != ROWS:
        yield part.kind, ROWS
        yield from (_resolved(part, leaf) for leaf in part.leaves(name))
        yield from _aggregated(part.item, part, name)
    elif members := part.item.parts.get(part.declared.groups):
        yield members.kind, ROWS
        leaves = [leaf for condition in part.where + part.apart for leaf in condition.leaves]
        leaves += [Node("fact", key) for key in part.declared.by]
        yield from (_resolved(members, leaf) for leaf in leaves)
    elif part.declared.own:
        yield from (Node("given", fact) for fact in part.declared.carries)


def _aggregated(item: Model, asker: Model, name: str) -> Iterator[_Key | Node]:
    for aggregate in filter(None, (each.aggregate for each in asker.formulas.get(name, ()))):
        entries = item.parts[aggregate.over]
        yield entries.kind, ROWS
        yield from (_resolved(entries, leaf) for leaf in aggregate.of_entries)
        for same in aggregate.same:
            yield (same, ROWS) if same in item.parts else _resolved(entries, Node("fact", same))
        if asker is item:
            yield from aggregate.of_asker


def _resolved(part: Part, leaf: Node) -> _Key | Node:
    holder = part.kind if leaf.name in part.facts else part.of_group.get(leaf.name)
    if holder is None:
        return leaf
    return holder, ROWS if leaf.op == "given" else leaf.name

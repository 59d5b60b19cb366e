"""The order in which facts follow from each other."""

import graphlib
from collections.abc import Mapping

from ...common import limits
from ...common.errors import Place, fault
from .expressions import Node
from .model import Formula, Model, Part


def link(model: Model, places: Mapping[str, Place]) -> None:
    """Find what each of the model's facts reads, and put them in order."""
    for formulas in model.formulas.values():
        for formula in formulas:
            if formula.entry.varies:
                formula.leaves = _held_fixed(model, formula)
    put_in_order(model, places)


def put_in_order(model: Model, places: Mapping[str, Place]) -> None:
    """Put the model's facts in the order of evaluation. A cycle is an error."""
    names = model.facts if isinstance(model, Part) else model.scope.facts
    model.linked = {}
    model.linked = {name: model.leaves(name) for name in names}
    reads = {
        name: [leaf.name for leaf in leaves if leaf.op == "fact"]
        for name, leaves in model.linked.items()
    }
    try:
        model.order = list(graphlib.TopologicalSorter(reads).static_order())
    except graphlib.CycleError as error:
        cycle = error.args[1]
        raise fault("rules.cycle", places[cycle[0]], chain=" → ".join(cycle)) from None
    depth: dict[str, int] = {}
    for name in model.order:
        depth[name] = 1 + max((depth[read] for read in reads.get(name, ())), default=0)
        if depth[name] > limits.FACT_CHAIN:
            raise fault("rules.chain", places[name], name=name, limit=limits.FACT_CHAIN)


def _held_fixed(model: Model, formula: Formula) -> tuple[Node, ...]:
    """What a method reads when it tries every value of the fact that it `varies`.

    The facts that follow from the varied one are recomputed inside the method, so it reads not
    them but what they read. This lets the varied fact itself follow from the method's result.
    """
    follows = {formula.entry.varies: True}
    fixed: dict[Node, None] = {}

    def visit(name: str) -> bool:
        if name not in follows:
            follows[name] = False
            leaves = model.leaves(name)
            moving = [leaf.op == "fact" and visit(leaf.name) for leaf in leaves]
            if any(moving):
                follows[name] = True
                fixed.update((leaf, None) for leaf, m in zip(leaves, moving, strict=True) if not m)
        return follows[name]

    direct = [leaf for leaf in formula.leaves if not visit(leaf.name)]
    return tuple(dict.fromkeys([*direct, *fixed]))

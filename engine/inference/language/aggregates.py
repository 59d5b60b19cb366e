"""A formula that sums up entries: how many, whether any, the least, the latest and so on."""

import re
from dataclasses import dataclass

from ...common.errors import fault
from .conditions import Condition
from .expressions import THIS, Node, Scope

_PERIOD = re.compile(r"(\d+(?:\.\d+)?) +(\w+?)s?")
_IN_A_YEAR = {"y": 1, "year": 1, "month": 12}


@dataclass(eq=False)
class Aggregate:
    """One of `schema.AGGREGATES` over the entries of a part that meet some conditions.

    `paired` are the conditions that name `this.`, the row that asks; the rest are in `where`.
    `value` is what is summed or compared: for `latest`, the entry's date. With `take`, the result
    is that fact of the entry that was picked. `once` names facts, and `same` facts or a group.
    """

    op: str
    over: str
    where: tuple[Condition, ...]
    paired: tuple[Condition, ...] = ()
    value: Node | None = None
    weight: Node | None = None
    take: str = ""
    same: tuple[str, ...] = ()
    once: tuple[str, ...] = ()

    @property
    def conditions(self) -> tuple[Condition, ...]:
        return self.where + self.paired

    @property
    def expressions(self) -> list[Node]:
        return [node for node in (self.value, self.weight) if node]

    @property
    def picks(self) -> bool:
        """Whether one entry decides it."""
        return self.op in ("least", "greatest", "latest")

    @property
    def of_entries(self) -> list[Node]:
        """What it reads of the entries."""
        leaves = [leaf for condition in self.conditions for leaf in condition.leaves]
        leaves += [leaf for node in self.expressions for leaf in node.leaves]
        leaves += [Node("fact", name) for name in (self.take, *self.once) if name]
        return [leaf for leaf in dict.fromkeys(leaves) if not leaf.name.startswith(THIS)]

    @property
    def of_asker(self) -> list[Node]:
        """What it reads of the row that asks."""
        names = (leaf.name for condition in self.paired for leaf in condition.leaves)
        return [Node("fact", n.removeprefix(THIS)) for n in names if n.startswith(THIS)]


def window(within: str, date: str, today: str, scope: Scope) -> list[str]:
    """The conditions that `within` stands for. It is `12 months`, or the name of a parameter."""
    if within in scope.parameters:
        size, unit = within, scope.parameters[within].unit.removesuffix("s")
    else:
        match = _PERIOD.fullmatch(within)
        size, unit = match.groups() if match else ("", "")
    if unit == "day":
        earliest = f"{today} - {size}"
    elif unit in _IN_A_YEAR:
        years = size if _IN_A_YEAR[unit] == 1 else f"{size} / {_IN_A_YEAR[unit]}"
        earliest = f"add_years({today}, -{years})"
    else:
        raise fault("rules.period", text=within)
    return [f"{date} >= {earliest}", f"{date} <= {today}"]

"""What an assessment says of each item."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..inference.evaluation.columns import EVERYWHERE, Array, Column
from ..inference.language.schema import Fact

URGENCY = "urgency"  # the program's own
OVERRIDE = "override_in_force"  # an engineer's action, while it holds
ACTION = "action_in_force"  # what is to be done: that action, or else the program's
ORDERED = (URGENCY, "wall_remedy", "inspect_by", OVERRIDE)  # what an order consists of
FactValue = float | int | bool | str | list[str] | None


@dataclass(frozen=True)
class Recommendation:
    """One rule's advice, with its clause. A `detail` is left out of the short text result."""

    rule: str
    source: str
    text: str
    detail: bool = False


@dataclass(frozen=True)
class Notice:
    """A warning. A `detail` could not change the action, so the short text leaves it out."""

    code: str
    text: str
    detail: bool = False


@dataclass(frozen=True)
class Assumption:
    fact: str
    value: FactValue
    source: str


@dataclass(frozen=True)
class Treatment:
    """One option that Table 6 marks +. `status` is fits, provisional or excluded.

    `reasons` are the provisos of a provisional option, or what excludes an excluded one.
    """

    name: str
    status: str
    reagent_t_y: float | None
    cost_per_y: float | None
    currency: str
    hazard_class: int | None
    flash_point_c: float | None
    reasons: list[Recommendation]


@dataclass(frozen=True)
class Listed:
    """A place of a line, or a dig that takes in its neighbouring places to repair."""

    id: str
    facts: dict[str, Any]


@dataclass(frozen=True)
class Override:
    """An engineer's decision that is in force. It `softens` if it is milder than the program's."""

    action: str
    reason: str
    by: str
    on: str
    until: str | None
    softens: bool


@dataclass(frozen=True)
class Result:
    """`undetermined` maps each open decision to the inputs that it lacks; `missing` joins them.

    `action` is the action in force; None for a kind that has no urgency.
    """

    kind: str
    id: str
    facts: dict[str, Any]
    recommendations: list[Recommendation] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    warnings: list[Notice] = field(default_factory=list)
    undetermined: dict[str, list[str]] = field(default_factory=dict)
    assumptions: list[Assumption] = field(default_factory=list)
    treatments: list[Treatment] = field(default_factory=list)
    places: list[Listed] = field(default_factory=list)
    digs: list[Listed] = field(default_factory=list)
    action: str | None = None
    override: Override | None = field(default=None, init=False)


@dataclass(frozen=True)
class OverriddenResult(Result):
    """Only such a result has the key `override` in JSON."""

    override: Override | None = None


@dataclass(frozen=True)
class Error:
    """A refused item."""

    id: str
    where: str
    text: str
    kind: str


def reported(fact: Fact, value: Any) -> Any:
    """A value as results carry it."""
    if fact.type == "integer" and value is not None and value == int(value):
        return int(value)
    if fact.type == "date" and value is not None:
        return datetime.date.fromordinal(int(value)).isoformat()
    return list(value) if isinstance(value, tuple) else value


def values_of(column: Column, rows: Array, form: Callable[[Any], Any] | None = None) -> list[Any]:
    """The rows' values, or None. `form` is applied once to each distinct one."""
    if len(column.data) == 1:
        value = column.value(0)
        return [form(value) if form and value is not None else value] * len(rows)
    data = column.data[rows]
    items: list[Any] = data.tolist()
    if (labels := column.labels) is not None:
        made = {c: form(labels[c]) if form else labels[c] for c in set(items) if c >= 0}
        return list(map(made.get, items))
    if column.known is not EVERYWHERE:
        items = np.where(np.isnan(data), np.array(None), data).tolist()
    if form:
        return list(map({v: form(v) for v in set(items) if v is not None}.get, items))
    return items


def plain(value: Any) -> Any:
    """Dataclasses as dictionaries, ready for JSON."""
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        return {
            key: plain(item)
            if isinstance(item, list) or hasattr(item, "__dataclass_fields__")
            else item
            for key, item in value.items()
        }
    return plain(vars(value)) if hasattr(value, "__dataclass_fields__") else value

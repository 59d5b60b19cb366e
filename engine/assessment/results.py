"""What an assessment says of each item."""

from dataclasses import dataclass, field
from typing import Any

FactValue = float | int | bool | str | list[str] | None


@dataclass(frozen=True)
class Recommendation:
    """A `detail` is left out of the short text result."""

    rule: str
    source: str
    text: str
    detail: bool = False


@dataclass(frozen=True)
class Notice:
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
class Result:
    """`undetermined` maps each open decision to the inputs that it lacks; `missing` joins them."""

    kind: str
    id: str
    facts: dict[str, Any]
    recommendations: list[Recommendation] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    warnings: list[Notice] = field(default_factory=list)
    undetermined: dict[str, list[str]] = field(default_factory=dict)
    assumptions: list[Assumption] = field(default_factory=list)
    treatments: list[Treatment] = field(default_factory=list)


@dataclass(frozen=True)
class Error:
    """A refused item."""

    id: str
    where: str
    text: str
    kind: str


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

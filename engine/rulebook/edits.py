"""What `rules upgrade` finds in a user's folder: their edits, and the conflicts among them."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Edit:
    """A value at a path of the YAML; None where it is absent."""

    path: str
    before: Any
    yours: Any


@dataclass(frozen=True)
class Conflict(Edit):
    """An edit that the shipped rules changed too.

    `cause` is `both` (one value), `renamed` (one name) or `order` (of a `policy: first` ruleset).
    """

    shipped: Any
    cause: str = "both"


@dataclass
class Upgrade:
    """`sections` hold the differences; `files` are the user's own rulesets, with their comments."""

    release: str
    sections: dict[str, Any] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    edits: list[Edit] = field(default_factory=list)
    conflicts: list[Conflict] = field(default_factory=list)

"""One row of a programme."""

import math
from dataclasses import dataclass

from .inhibition import Supply
from .lines import DIRECTION, SEGMENT

WAIT, REPLACE, REPAIR, MEASURE, INHIBIT = "wait", "replace", "repair", "measure", "inhibit"
# The steps of the funding, in their order. All but the last are duties.
REJECTED, DUE, CLAMP, DOSING, OPTIONAL = STEPS = ("rejected", "due", "clamp", "dosing", "optional")


@dataclass(frozen=True)
class Work:
    """One action, funded or not. `code` names its reason in `knowledge/messages/`.

    It is on a `line`, or else it is the `supply` of a direction's `segments`. A `partial` one
    takes in only a stretch of the line, or some places.
    """

    id: str
    action: str
    cost: float | None
    benefit: float
    code: str
    step: str = OPTIONAL
    line: int | None = None
    partial: bool = False
    supply: Supply | None = None
    segments: tuple[str, ...] = ()

    @property
    def kind(self) -> str:
        return DIRECTION if self.line is None and self.segments != (self.id,) else SEGMENT

    @property
    def rejected(self) -> bool:
        return self.step == REJECTED

    @property
    def priced(self) -> bool:
        """False for a duty without a price. It is listed at no cost, outside the budget."""
        return self.cost is not None and not self.code.endswith("unpriced")


def known(number: float) -> float | None:
    return None if math.isnan(number) else float(number)

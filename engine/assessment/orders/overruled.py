"""The engineers' decisions beside the program's, as lists and pages to sign show them."""

from dataclasses import dataclass

import numpy as np

from ..assessment import Assessment
from ..overrides import DECIDED
from ..results import OVERRIDE


@dataclass(frozen=True)
class Overruled:
    """`advised` and `decided` are actions in words. `lapse` says why it has lapsed, if it has."""

    kind: str
    id: str
    advised: str
    decided: str
    by: str
    on: str
    until: str
    reason: str
    softens: bool
    lapse: str


def overruled(assessment: Assessment) -> list[Overruled]:
    """Every item's standing decision: the lapsed ones, those that soften an order, the others."""
    found, wording = [], assessment.wording
    for kind, group in assessment.groups.items():
        if DECIDED not in group.givens.columns:
            continue
        batch = assessment.batch(kind, np.flatnonzero(group.givens.known(DECIDED) & ~group.refused))
        sheet = batch.sheet
        names = ("advised_action", DECIDED, "override_by", "override_on", "override_until")
        for row, item in enumerate(batch.ids):
            advised, decided, by, on, until = (
                wording.fact(sheet, name, row) if sheet.value(name, row) else "" for name in names
            )
            lapse = "" if sheet.value(OVERRIDE, row) else wording.fact(sheet, "override_state", row)
            reason, softens = (sheet.value(n, row) for n in ("override_reason", "override_softens"))
            found.append(
                Overruled(kind, item, advised, decided, by, on, until, reason, softens, lapse)
            )
    return sorted(found, key=lambda each: (not each.lapse, not each.softens))

"""Wells, tied to the pads that they name."""

from ...case import Items
from ..table_kinds import PAD
from .nodes import Nodes, relabelled
from .roster import Roster


def name_pads(wells: Items, pads: Roster, nodes: Nodes) -> dict[str, str]:
    """Call each well's pad as the pads or the lines do. Returns the names that were changed."""
    if PAD not in wells.columns:
        return {}
    labels, names = wells.columns[PAD].labels or (), []
    for label in labels:
        found = pads.named(label)
        names.append(pads.ids[found[0]] if len(found) == 1 else nodes.find(label) or label)
    wells.columns[PAD] = relabelled(wells.columns[PAD], names)
    return {old: new for old, new in zip(labels, names, strict=True) if old != new}

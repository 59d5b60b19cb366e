"""The places and the digs of some rows, as results list them."""

from collections import Counter
from functools import partial

import numpy as np

from ..inference.evaluation.columns import Array
from ..inference.evaluation.series import runs_of
from ..inference.evaluation.sheet import Sheet
from ..inference.evaluation.truth import TRUE
from ..inference.explanation.entries import entry_id
from .results import Listed, reported, values_of


def listed(sheet: Sheet, name: str, rows: Array) -> list[list[Listed]]:
    """For each row, its entries of a part, with the facts of `shows` and those not internal."""
    found: list[list[Listed]] = [[] for _ in rows]
    if name not in sheet.model.parts or not (entries := sheet.part(name)).size:
        return found
    model = entries.model
    kept = np.flatnonzero(np.broadcast_to(entries.all_hold(model.listed) == TRUE, entries.size))
    positions, index = runs_of(entries.owner[kept], rows)
    shows = model.declared.shows | {n: n for n, fact in model.facts.items() if not fact.internal}
    columns = {
        key: values_of(entries.column(n), kept[index], partial(reported, model.scope.facts[n]))
        for key, n in shows.items()
    }
    seen: Counter[tuple[int, str]] = Counter()
    for at, (position, row) in enumerate(
        zip(positions.tolist(), kept[index].tolist(), strict=True)
    ):
        text = entry_id(entries, row)
        seen[position, text] += 1
        unique = text if seen[position, text] == 1 else f"{text} ({seen[position, text]})"
        facts = {key: values[at] for key, values in columns.items() if values[at] is not None}
        found[position].append(Listed(unique, facts))
    return found

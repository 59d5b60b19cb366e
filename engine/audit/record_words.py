"""A run's records in words, with their files and rows."""

from pathlib import Path

import numpy as np

from ..assessment.assessment import Assessment
from ..common.messages import Message
from ..inference.evaluation.columns import Array
from ..inference.evaluation.series import NO_ENTRIES
from ..inference.explanation.wording import GIVEN_DIGITS


def entry_words(run: Assessment, kind: str, name: str, entries: Array, row: int) -> str:
    """Of the item's own among these ascending entries, the thinnest reading or else the latest."""
    items, wording, facts = run.case.items[kind], run.wording, run.book.facts
    series = items.series.get(name, NO_ENTRIES)
    start, end = np.searchsorted(entries, np.searchsorted(series.owner, [row, row + 1]))
    if not len(own := entries[start:end]):
        return ""
    order = np.lexsort((-series.numbers("date")[own], series.numbers("measured_wall_mm")[own]))
    entry, values = int(own[order[0]]), []
    for fact in sorted(series.columns, key=lambda fact: (fact != "date", facts[fact].numeric)):
        if (value := series.value(fact, entry)) is not None:
            label = f"{wording.label(fact)}: " * (facts[fact].type == "flag")
            values.append(label + value_words(run, kind, fact, value))
    place = run.case.places.say(items.cited[name][entry]) if name in items.cited else file_name(run)
    more = f" {wording.say('wording.more', count=len(own) - 1)}" * (len(own) > 1)
    return f"{', '.join(values)} ({wording.render(place)}){more}"


def value_words(run: Assessment, kind: str, name: str, value: object) -> str:
    return run.wording.value(run.book.models[kind], name, value, GIVEN_DIGITS)


def value_place(run: Assessment, kind: str, name: str, row: int) -> Message | str:
    """Where a value stands; with no name, where any of the item's values does."""
    items = run.case.items[kind]
    names = [name] if name else [each for each in items.cited if each not in items.series]
    for code in (items.cited[each][row] for each in names if each in items.cited):
        if code >= 0:
            return run.case.places.say(code)
    if isinstance(where := items.where(row), Message):
        return Message("inputs.cell", row=file_name(run), title=where)
    return file_name(run)


def file_name(run: Assessment) -> str:
    return Path(run.case.name).name

"""Finding an entry of a catalogue: by a user's words, or by its strength."""

import itertools
import re
from collections.abc import Callable, Mapping
from functools import cache, partial
from typing import Any

import numpy as np

from ...common.errors import fault
from ...common.folding import fold
from ...inference.evaluation.columns import Column
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...inference.language.model import Formula, Method, Model

_WORD_BREAK = re.compile(r"[\s,;/()]+")
_STRENGTH = "tensile_mpa"


def _entries(model: Model, fact: str) -> Mapping[str, Mapping[str, Any]]:
    return model.catalogues[model.facts[fact].catalogue]


def _listed(entry: Mapping[str, Any], key: str) -> list[str]:
    found = entry.get(key, [])
    return [fold(str(word)) for word in ([found] if isinstance(found, str) else found)]


@cache
def _vocabulary(model: Model, fact: str) -> list[tuple[str, set[str], list[str]]]:
    """Each entry's name, the words that name it, and its stems."""
    found = []
    for name, entry in _entries(model, fact).items():
        words = [fold(name), *_listed(entry, "spellings")]
        prefixes = ["", *_listed(entry, "prefixes")]
        found.append((name, {p + w for p in prefixes for w in words}, _listed(entry, "stems")))
    return found


def _name_in(text: str, model: Model, fact: str) -> str | None:
    """Neighbouring words are tried together too, as in "К 52"."""
    whole, words = fold(text), [fold(word) for word in _WORD_BREAK.split(text) if word]
    candidates = {whole, *words, *map("".join, itertools.pairwise(words))}
    for name, spellings, stems in _vocabulary(model, fact):
        if candidates & spellings or any(stem in whole for stem in stems):
            return name
    return None


def _named(sheet: Sheet, formula: Formula) -> Column:
    texts = sheet.column(formula.needs[0])
    names = [_name_in(text, sheet.model, formula.fact) for text in texts.labels or ()]
    found = Column.of([*names, None], sheet.model.facts[formula.fact].labels)
    return Column(found.data[texts.data], found.labels, texts.void)


def _by_strength(pick: Callable[..., str], sheet: Sheet, formula: Formula) -> Column:
    entries = _entries(sheet.model, formula.fact)
    try:
        strengths = {
            n: float(entry[_STRENGTH]) for n, entry in entries.items() if _STRENGTH in entry
        }
        name = pick(strengths, key=strengths.get)
    except (TypeError, ValueError):
        raise fault("schema.missing", formula.place, key=_STRENGTH) from None
    labels = tuple(entries)
    return Column(np.full(1, labels.index(name), np.int32), labels)


def _no_lines(sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    return []


CATALOGUE_METHODS = {
    "entry_named": Method(_named, _no_lines),
    "weakest_entry": Method(partial(_by_strength, min), _no_lines),
    "strongest_entry": Method(partial(_by_strength, max), _no_lines),
}

"""A user's entries of the catalogue `steels`, completed to work as the shipped ones do."""

import math
from collections.abc import Iterator
from typing import Any

from ..common.errors import Problem
from ..common.messages import Message
from ..common.yaml_text import Map
from ..inference.language.layers import Documents
from ..inference.language.schema import untranslated

CATALOGUES, STEELS = "catalogues", "steels"
_YIELD, _TENSILE = "yield_mpa", "tensile_mpa"


def complete_steels(documents: Documents) -> None:
    """An added entry is a steel unless it says otherwise, and its label names it too.

    The first entry that a text names wins, so it goes before the stronger steels and before the
    entries that catch any other.
    """
    if not (added := _added(documents)):
        return
    section = documents.sections[CATALOGUES]
    steels, shipped = section[STEELS], documents.shipped(CATALOGUES, STEELS)
    prefixes: list[str] = next(
        (each["prefixes"] for each in shipped.values() if "prefixes" in each), []
    )
    names = [name for name in steels if name not in added]
    for name, entry in added.items():
        later = (i for i, other in enumerate(names) if _strength(steels[other]) >= _strength(entry))
        names.insert(next(later, len(names)), name)
    ordered = Map(steels.place)
    for name in names:
        entry = _completed(added[name], prefixes) if name in added else steels[name]
        ordered.put(name, entry, steels.places[name])
    copy = documents.sections[CATALOGUES] = Map(section.place)
    for key, value in section.items():
        copy.put(key, ordered if key == STEELS else value, section.places[key])


def weak_entries(documents: Documents) -> Iterator[Problem]:
    """Added steels whose strengths are missing, or the wrong way round."""
    for name, entry in _added(documents).items():
        low, high = _strength(entry, _YIELD), _strength(entry)
        if str(entry["steel"]).lower() in ("yes", "true") and not low <= high < math.inf:
            place = documents.sections[CATALOGUES][STEELS].places[name]
            yield Problem(Message("check.steel_strengths", name=name), place)


def _added(documents: Documents) -> dict[str, Map]:
    shipped = documents.shipped(CATALOGUES, STEELS)
    steels = documents.section(CATALOGUES).get(STEELS) if shipped else None
    entries = steels.items() if isinstance(steels, Map) else ()
    return {name: each for name, each in entries if name not in shipped and isinstance(each, Map)}


def _strength(entry: Any, key: str = _TENSILE) -> float:
    try:
        return float(entry[key])
    except (KeyError, TypeError, ValueError):
        return math.inf


def _completed(entry: Map, prefixes: list[str]) -> Map:
    values = {"steel": "yes", "api": "no", "prefixes": prefixes, **entry}
    if label := entry.get("label"):
        values["label"] = label if isinstance(label, dict) else untranslated(str(label))
        spelt = entry.get("spellings", [])
        spelt = spelt if isinstance(spelt, list) else [spelt]
        values["spellings"] = [*spelt, *values["label"].values()]
    found = Map(entry.place)
    for key, value in values.items():
        found.put(key, value, entry.places.get(key, entry.place))
    return found

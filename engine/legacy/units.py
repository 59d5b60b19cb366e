"""Earlier rules kept some units in their vocabulary, and did not declare mass or volume."""

from typing import Any

from ..common.errors import fault, nearest
from ..common.yaml_text import Map
from ..inference.language.layers import Documents, sections_of
from ..inference.language.schema import Entry, Unit
from ..inference.language.validation import parse
from ..rulebook.shipped import shipped_layer
from ..rulebook.vocabulary import VOCABULARY


class _VocabularyUnits(Entry):
    """The keys of release 0.2.0: `spellings: [factor, unit]`, and `unit: spellings`."""

    units: dict[str, tuple[float, str]] = {}
    special_units: dict[str, str] = {}


def add_later_units(documents: Documents) -> None:
    for sections in (documents.sections, documents.base):
        if "units" not in sections or "facts" not in sections:
            continue
        earlier = not any(isinstance(u, Map) and "rare" in u for u in sections["units"].values())
        _move_from_vocabulary(sections)
        if earlier:
            _add_shipped(sections)
            _declare_volumes(sections)


def _with(node: Map, entries: dict[str, Any], without: tuple[str, ...] = ()) -> Map:
    """A changed copy, since parsed files are shared."""
    copy = Map(node.place)
    for key, value in {**node, **entries}.items():
        if key not in without:
            copy.put(key, value, node.places.get(key, node.place))
    return copy


def _move_from_vocabulary(sections: dict[str, Map]) -> None:
    vocabulary, units = sections.get(VOCABULARY), sections["units"]
    keys = tuple(key for key in _VocabularyUnits.model_fields if key in (vocabulary or ()))
    if not (vocabulary and keys):
        return
    old = parse(_VocabularyUnits, {key: vocabulary[key] for key in keys}, vocabulary.place)
    moved: dict[str, dict[str, Any]] = {}
    for key, spellings in old.special_units.items():
        moved[key] = {"spellings": spellings.split()}
    for spellings, (factor, key) in old.units.items():
        if key not in units:
            place = vocabulary.places["units"]
            raise fault("rules.unknown_name", place, name=key, hint=nearest(key, units))
        base, (name, *others) = parse(Unit, units[key], units.places[key]), spellings.split()
        size = {"factor": repr(factor * base.factor), "offset": repr(base.offset)}
        moved[name] = {"measures": base.measures, "spellings": others, **size}
    rare = {
        key: _with(Map(vocabulary.place), {"label": {"en": key, "ru": key}, "rare": "yes", **unit})
        for key, unit in moved.items()
    }
    sections["units"] = _with(units, rare)
    sections[VOCABULARY] = _with(vocabulary, {}, keys)


def _add_shipped(sections: dict[str, Map]) -> None:
    """Today's rare units, and today's spellings of the others."""
    units, added = sections["units"], {}
    for key, unit in sections_of(shipped_layer())["units"].items():
        own = units.get(key)
        if own is None and "rare" in unit:
            added[key] = unit
        elif isinstance(own, Map) and isinstance(spellings := own.get("spellings", []), list):
            added[key] = _with(own, {"spellings": [*spellings, *unit.get("spellings", ())]})
    sections["units"] = _with(units, added)


def _declare_volumes(sections: dict[str, Map]) -> None:
    """Those releases told a share by volume from its English label."""
    by_volume = {
        name: _with(fact, {"share_of": "volume"})
        for name, fact in sections["facts"].items()
        if isinstance(fact, Map) and fact.get("unit") == "%"
        if isinstance(label := fact.get("label"), Map) and "volume" in label.get("en", "")
    }
    sections["facts"] = _with(sections["facts"], by_volume)

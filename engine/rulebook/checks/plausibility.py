"""Numbers of `knowledge/` that cannot be meant: outside their range, or a pair the wrong way up."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from ...common.errors import Place, Problem, nearest
from ...common.messages import Message
from ...common.yaml_text import Map, Seq, place_of
from ...inference.language.layers import RANGES
from ...inference.language.literals import NONE
from ...inference.language.rulebook import Rulebook
from ...inference.language.schema import Entry, Parameter
from ...inference.language.validation import Problems, parse, parse_all

Bounds = Mapping[str, tuple[float, float]]
_UNIT_TOLERANCE = 0.02  # a year may be taken as 365 days


class Ranges(Entry):
    """For a table, a catalogue or a section: the lowest and highest value of each property."""

    ranges: dict[str, dict[str, tuple[float, float]]]


def implausible(book: Rulebook, shipped: Mapping[str, Map]) -> Iterator[Problem]:
    """Older rules declare no ranges, so they are held to those of the `shipped` sections."""
    yield from _parameters(book, parse_all(Parameter, shipped["parameters"], Problems()))
    yield from _facts(book)
    yield from _units(book)
    written = book.documents.written
    for name, bounds in ranges_of(shipped, written).items():
        for section in ("tables", "catalogues"):
            if name in written.get(section, ()):
                place, pairs = written[section].places[name], section != "tables"
                yield from _numbers(written[section][name], place, name, bounds, pairs)
        if name in written:
            yield from _numbers(written[name], written[name].place, name, bounds, True)


def ranges_of(*layers: Mapping[str, Map]) -> dict[str, Bounds]:
    """The later layers widen or narrow what the earlier ones declare."""
    found: dict[str, Bounds] = {}
    for section in (sections[RANGES] for sections in layers if RANGES in sections):
        node = Map(section.place)
        node.put(RANGES, section, section.place)
        for name, bounds in parse(Ranges, node, section.place).ranges.items():
            found[name] = {**found.get(name, {}), **bounds}
    return found


def _parameters(book: Rulebook, shipped: Mapping[str, Parameter]) -> Iterator[Problem]:
    documents = book.documents
    for name, ours in book.parameters.items():
        place, declared = documents.section("parameters").places[name], ours
        if documents.shipped("parameters", name) and name in shipped:
            if shipped[name].unit != ours.unit:
                continue  # its range is in another unit
            declared = shipped[name]
        low, high = ours.range or declared.range or (ours.value, ours.value)
        if not low <= ours.value <= high:
            fields = {"low": low, "high": high, "found": ours.value}
            unit = book.units[ours.unit].label if ours.unit in book.units else ours.unit
            message = Message(
                "rules.out_of_range", name=name, unit=unit, gap=" " * bool(unit), **fields
            )
            yield Problem(message, place)
        other = ours.at_least or declared.at_least
        lower = book.parameters.get(other)
        if lower and lower.unit == ours.unit and ours.value < lower.value:
            if not documents.is_local("parameters", name, "value"):
                place = documents.section("parameters").places[other]
            fields = {"low": lower.value, "high": ours.value}
            yield Problem(Message("rules.pair_order", name=name, other=other, **fields), place)
        elif not lower and other and documents.is_local("parameters", name, "at_least"):
            hint = nearest(other, book.parameters)
            yield Problem(Message("rules.unknown_name", name=other, hint=hint), place)


def _facts(book: Rulebook) -> Iterator[Problem]:
    section = book.documents.section("facts")
    for name, fact in book.facts.items():
        low, high = fact.range or (-math.inf, math.inf)
        checked = [
            ("error", fact.error, 0, high - low),
            ("error_pct", fact.error_pct, 0, 100),
            ("default", _number(fact.default) if fact.numeric else None, low, high),
        ]
        for key, value, least, most in checked:
            if value is not None and not least <= value <= most:
                fields = {"name": f"{name}.{key}", "low": least, "high": most, "found": value}
                yield Problem(Message("rules.outside", **fields), place_of(section, name, key))
    levers = book.documents.section("what_if").get("levers", {})
    for name, lever in levers.items():
        if (steps := lever.get("steps")) and float(steps["first"]) > float(steps["last"]):
            yield Problem(Message("rules.range", name=name), lever.places["steps"])


def _units(book: Rulebook) -> Iterator[Problem]:
    for name, unit in book.units.items():
        shipped = book.documents.shipped("units", name) or {}
        for key, usual in (("factor", 1), ("offset", 0)) if shipped else ():
            was = float(shipped.get(key, usual))
            if not math.isclose(getattr(unit, key), was, rel_tol=_UNIT_TOLERANCE):
                place = place_of(book.documents.section("units"), name, key)
                yield Problem(Message("rules.unit_size", name=name, key=key, value=was), place)


def _number(text: object) -> float | None:
    try:
        return float(str(text))
    except ValueError:
        return None


def _numbers(
    node: Any, place: Place, owner: str, bounds: Bounds, pairs: bool, key: str = ""
) -> Iterator[Problem]:
    """`key` is the nearest property above the node that has a range."""
    if isinstance(node, Map):
        for name, value in node.items():
            inner = name if name in bounds else key
            yield from _numbers(value, node.places[name], owner, bounds, pairs, inner)
    elif isinstance(node, Seq):
        for value, where in zip(node, node.places, strict=True):
            yield from _numbers(value, where, owner, bounds, pairs, key)
        first, second = map(_number, node) if key and pairs and len(node) == 2 else (None, None)
        if first is not None and second is not None and first > second:
            yield Problem(Message("rules.span_order", name=key, low=node[0], high=node[1]), place)
    elif key and node not in ("", NONE):
        value, (low, high) = _number(node), bounds[key]
        if value is None:
            yield Problem(Message("rules.not_number", name=key, found=node), place)
        elif not low <= value <= high:
            fields = {"name": key, "low": low, "high": high, "found": value, "owner": owner}
            yield Problem(Message("rules.implausible", **fields), place)

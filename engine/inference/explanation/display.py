"""The units that values are shown in, from `knowledge/display/`. Nothing is computed in them."""

import math
from fnmatch import fnmatchcase
from functools import cache

from ...common.shipped import SHIPPED
from ...common.yaml_text import load_yaml
from ..language.schema import Entry, Name, Names
from ..language.validation import parse

METRIC = "metric"  # every value in the unit that its fact declares
_NOISE = 6  # decimals of the last digit shown that are only the arithmetic's error


class ShownUnit(Entry):
    facts: Names = ["*"]
    unit: Name = {}
    size: float = 1
    zero: float = 0
    liquid: bool = False

    def convert(self, value: float) -> float:
        return round(value / self.size + self.zero, 12)


class _System(Entry):
    units: dict[str, list[ShownUnit]] = {}
    liquid: Names = []
    round_down: Names = []
    round_up: Names = []
    sizes: Names = []
    phrases: dict[str, str] = {}


class Display:
    """One system of units. Its file says what each key means."""

    def __init__(self, name: str) -> None:
        self.name, self.converts = name, name != METRIC
        system = _System()
        if self.converts:
            path = SHIPPED / "knowledge" / "display" / f"{name}.yaml"
            tree = load_yaml(path.read_text(encoding="utf-8"), path.name)
            system = parse(_System, tree, tree.place)
        self._system, self.liquid, self.sizes = system, system.liquid, system.sizes
        self.units = list(system.units)
        self.shown = cache(self._shown)

    def _shown(self, unit: str, name: str = "") -> ShownUnit | None:
        """None where a value of this unit and name stays as it is."""
        entries = self._system.units.get(unit, ())
        found = next((each for each in entries if _matches(name, each.facts)), None)
        return found if found and found.unit else None

    def on_safe_side(self, name: str, value: float, digits: int) -> float:
        """A limit, rounded to its safe side at the digits that will be shown; else the value."""
        down = _matches(name, self._system.round_down)
        if not (down or _matches(name, self._system.round_up)) or not 0 < abs(value) < math.inf:
            return value
        scale = 10.0 ** max(0, digits - 1 - math.floor(math.log10(abs(value))))
        return (math.floor if down else math.ceil)(round(value * scale, _NOISE)) / scale

    def reworded(self, text: str) -> str:
        for old, new in self._system.phrases.items():
            text = text.replace(old, new)
        return text


def _matches(name: str, patterns: list[str]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)


display_of = cache(Display)

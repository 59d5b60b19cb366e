"""The records that a value rests on: a reading, a leak, a dosing entry or a given value."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ..evaluation.columns import at
from ..evaluation.dependencies import deciding_rules
from ..evaluation.sheet import PartSheet, Sheet
from ..language.conditions import Condition
from ..language.expressions import THIS
from ..language.model import Formula
from .entries import counted_entries

_EXTREMES = ("greatest_known", "least_known")
_GROUPS_FOLLOWED = 5


@dataclass
class Origins:
    """What one value rests on. `source` is the last document that its formulas cite for it."""

    entries: list[tuple[PartSheet, int]] = field(default_factory=list)
    given: list[str] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)
    source: str = ""
    more: int = 0  # places that were not followed


def origins_of(sheet: Sheet, name: str, row: int) -> Origins:
    """Follow the arithmetic down to the inputs. A condition counts only where it sets the value."""
    walk = _Walk(sheet.value(name, row))
    walk.follow(sheet, name, row, True)
    return walk.found


def compared(conditions: Iterable[Condition]) -> list[str]:
    """The facts whose values the conditions test."""
    tests = (test for each in conditions for test in each.tests if not test.on_presence)
    sides = (side for test in tests for side in (test.left, test.right) if side)
    return list(dict.fromkeys(leaf.name for side in sides for leaf in side.leaves))


class _Walk:
    def __init__(self, value: object) -> None:
        self.value, self.found = value, Origins()
        self._seen: set[tuple[str, int, str]] = set()

    def follow(self, sheet: Sheet, name: str, row: int, same: bool = False) -> None:
        """`same` holds while each fact on the way has had the value that was asked about."""
        if isinstance(sheet, PartSheet) and name not in sheet.model.facts:
            if name.startswith(THIS):
                return
            sheet, rows = sheet.holder(name)
            row = int(rows[row])
        key = sheet.model.kind, row, name
        if row < 0 or key in self._seen or name not in sheet.model.facts:
            return
        self._seen.add(key)
        if (value := sheet.value(name, row)) is None:
            return
        working = sheet.working(name)
        if isinstance(sheet, PartSheet) and not sheet.model.is_group:
            self._entry(sheet, row)
        elif at(sheet.given_in_force(name).known, row):
            self.found.given += [name] * (not isinstance(sheet, PartSheet))
        elif at(working.assumed, row):
            self.found.assumed.append(name)
        elif name in sheet.model.deciders:
            for ruleset in sheet.model.deciders[name]:
                for rule in deciding_rules(sheet.outcome(ruleset).verdict(row), name):
                    self._each(sheet, compared(rule.when), row)
        else:
            for formula in (f for f, rows in working.active.items() if at(rows, row)):
                self._formula(sheet, formula, row, value, same and value == self.value)

    def _each(self, sheet: Sheet, names: Iterable[str], row: int, same: bool = False) -> None:
        for name in names:
            self.follow(sheet, name, row, same)

    def _entry(self, entries: PartSheet, row: int) -> None:
        if (entries, row) not in self.found.entries:
            self.found.entries.append((entries, row))

    def _formula(self, sheet: Sheet, formula: Formula, row: int, value: object, same: bool) -> None:
        if same and formula.source and not formula.source.startswith("own:"):
            self.found.source = formula.source
        if aggregate := formula.aggregate:
            entries = sheet.part(aggregate.over)
            _, counted, picked = counted_entries(sheet, aggregate, row)
            chosen = counted if picked is None else [picked]
            if not entries.model.is_group:
                for entry in chosen:
                    self._entry(entries, entry)
                return
            values = [leaf.name for node in aggregate.expressions for leaf in node.leaves]
            names = [aggregate.take] if aggregate.take else values
            self.found.more += len(chosen[_GROUPS_FOLLOWED:])
            for group in chosen[:_GROUPS_FOLLOWED]:
                self._each(entries, names or compared(aggregate.where), group, same)
        elif formula.entry.method in _EXTREMES:
            names = [*formula.needs, *formula.entry.options.get("optional", ())]
            self._each(sheet, [n for n in names if sheet.value(n, row) == value][:1], row, same)
        else:
            names = formula.needs or [leaf.name for leaf in formula.leaves]
            self._each(sheet, names or compared(formula.when), row, same)

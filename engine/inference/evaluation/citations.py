"""A rule's text that quotes a figure of the user's cites the user's source, not its own."""

from collections.abc import Iterator

from ..language.rulesets import Rule
from ..language.templates import names_in
from .columns import EVERYWHERE, NOWHERE, Array, both, either, shrink, without
from .sheet import Sheet

OWN_SOURCE = "own_source"  # the property of a catalogue's entry that a user added


def sources_of(sheet: Sheet, rule: Rule, rows: Array = EVERYWHERE) -> Iterator[tuple[str, Array]]:
    """The sources that the rule's advice cites, each with its share of these rows."""
    if sheet.model.own and rule.id not in sheet.model.own:
        names = (name for text in (rule.say or {}).values() for name in names_in(text))
        quoted = [name for name in dict.fromkeys(names) if name in sheet.model.facts]
        for source, found in (*_tightened(sheet, quoted), *_listed(sheet, quoted)):
            if (here := both(rows, found)) is not NOWHERE:
                rows = without(rows, here)
                yield source, here
    if rows is not NOWHERE:
        yield rule.source, rows


def _tightened(sheet: Sheet, quoted: list[str]) -> Iterator[tuple[str, Array]]:
    """The rules that changed a quoted number, or whose own bound is quoted."""
    model = sheet.model
    for name in sorted(model.tightened, key=lambda name: name not in quoted):
        fact, bound = model.facts[name], sheet.column(name)
        changed = bound.known if name in quoted else NOWHERE
        for each in model.downstream([name]).intersection(quoted):
            if bound.known is not NOWHERE and model.facts[each].numeric:
                now, before = sheet.column(each), sheet.loosened([name]).column(each)
                copied = fact.numeric and fact.unit == model.facts[each].unit
                new = either(before.known, shrink(now.data == bound.data) if copied else NOWHERE)
                changed = either(changed, both(both(now.known, new), now.differs(before)))
        for formula, rows in sheet.working(name).active.items():
            yield formula.source, both(rows, changed)


def _listed(sheet: Sheet, quoted: list[str]) -> Iterator[tuple[str, Array]]:
    """The user's entries of a catalogue, where one of their properties is quoted as a figure."""
    model = sheet.model
    for name in (name for name in quoted if model.facts[name].unit):
        for formula in (each for each in model.formulas.get(name, ()) if each.by_key):
            key = formula.leaves[0].name
            for choice, entry in model.catalogues.get(model.facts[key].catalogue, {}).items():
                if source := entry.get(OWN_SOURCE):
                    chosen = shrink(sheet.column(key).holds(choice))
                    yield source, both(chosen, sheet.column(name).known)

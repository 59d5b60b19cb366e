"""Mistakes in a user's folder that would pass, but do not do what their author meant."""

import re
from collections.abc import Iterator, Mapping, Sequence

from ...common.errors import Place, Problem, nearest
from ...common.messages import Message
from ...common.yaml_text import Map, place_of
from ...inference.language.layers import RULES
from ...inference.language.rulebook import Rulebook
from ...inference.language.schema import Unit, untranslated
from ...inference.language.templates import names_in
from ..capabilities import declared
from .authorship import quoted_in, sides

_PROGRAM = ""  # among the readers of a name
_TEMPLATES = ("what_if", "work_order")  # sections that may name a parameter, beside facts and rules
_PLAIN = Unit(label=untranslated("1"), measures="dimensionless")


def mistakes(book: Rulebook) -> Iterator[Problem]:
    """Faults: a misspelt parameter, a changed unit, an idle `remove`, a decision without rules."""
    documents = book.documents
    for name, place in idle_parameters(book):
        known = documents.base["parameters"]
        if name not in known and (hint := nearest(name, known, 0.85)):
            yield Problem(Message("rules.misspelt_parameter", name=name, hint=hint), place)
    yield from _changed_units(book)
    models = book.every_model
    for ruleset in (ruleset for model in models for ruleset in model.rulesets):
        if ruleset.entry.remove and (documents.complete or not ruleset.entry.amends):
            place = place_of(documents.section(RULES), ruleset.name, "remove")
            yield Problem(Message("rules.idle_remove"), place)
    for name, fact in book.facts.items():
        if fact.decision and not any(name in m.deciders or name in m.formulas for m in models):
            place = documents.section("facts").places[name]
            yield Problem(Message("rules.undecided", name=name), place)


def relabelled_prices(book: Rulebook) -> Iterator[Problem]:
    """Warn where the currency is changed but the shipped prices are still in use."""
    documents = book.documents
    prices = documents.section("prices")
    if documents.is_local("prices", "currency") and not prices.get("list"):
        priced = (
            name for name, each in documents.section("reagents").items() if "price_per_t" in each
        )
        if kept := [n for n in priced if not documents.is_local("reagents", n, "price_per_t")]:
            yield Problem(Message("rules.relabelled_prices", names=kept), prices.places["currency"])


def replaced_rulesets(book: Rulebook) -> Iterator[tuple[str, Place]]:
    documents = book.documents
    if not documents.base or documents.complete:
        return
    for ours in (ruleset for model in book.every_model for ruleset in model.rulesets):
        shipped = documents.base[RULES].get(ours.name)
        if shipped and ours.place.file != shipped.place.file and not ours.entry.amends:
            yield ours.name, ours.place


def causes(book: Rulebook, problems: Sequence[Problem]) -> Iterator[Problem]:
    """The changed parameters that the faulty rules test, as the likely causes of the faults."""
    files = {problem.place.file for problem in problems if isinstance(problem.place, Place)}
    rulesets = (r for model in book.every_model for r in model.rulesets if r.place.file in files)
    tested = {word for r in rulesets for c in r.conditions for word in re.findall(r"\w+", c.text)}
    for name, place in book.documents.section("parameters").places.items():
        changed = book.documents.is_local("parameters", name, "value")
        if changed and name in tested and name in book.documents.base["parameters"]:
            yield Problem(Message("rules.changed_here", name=name), place)


def idle_parameters(book: Rulebook) -> list[tuple[str, Place]]:
    """The parameters that the user added or changed, and that nothing reads."""
    documents = book.documents
    places = documents.section("parameters").places
    own = [name for name in places if documents.is_local("parameters", name, "value")]
    if not own:
        return []
    read = {*_readers(book), *_words(documents.sections, _TEMPLATES)}
    idle = [name for name in own if name not in read]
    if any(documents.shipped("parameters", name) for name in idle):
        # A shipped one that no shipped file names is read by a method.
        named = _words(documents.base, (*_TEMPLATES, "facts", RULES))
        idle = [name for name in idle if name in named or not documents.shipped("parameters", name)]
    return [(name, places[name]) for name in idle]


def _words(sections: Mapping[str, Map], titles: Sequence[str]) -> set[str]:
    return set(re.findall(r"\w+", str([sections.get(title) for title in titles])))


def _readers(book: Rulebook) -> dict[str, set[str]]:
    """For each fact, parameter and table: the facts and rules that read it."""
    reads = [(_PROGRAM, set(each.parameters)) for each in declared().values()]
    for model in book.every_model:
        for formula in (each for formulas in model.formulas.values() for each in formulas):
            trees = [
                *sides(formula.conditions),
                *formula.leaves,
                *filter(None, [formula.expression]),
            ]
            trees += formula.aggregate.expressions if formula.aggregate else []
            names = {node.name for tree in trees for node in tree.walk()}
            notes = (formula.entry.note or {}).values()
            reads.append((formula.fact, names.union(*map(names_in, notes))))
        for ruleset in model.rulesets:
            for rule in ruleset.rules:
                names = {n.name for side in sides(ruleset.applies + rule.when) for n in side.walk()}
                reads.append((rule.id, names | quoted_in(rule)))
    readers: dict[str, set[str]] = {}
    for reader, names in reads:
        for name in names:
            readers.setdefault(name, set()).add(reader)
    return readers


def _changed_units(book: Rulebook) -> Iterator[Problem]:
    """Shipped formulas take a number as it stands, so it must stay in the unit that they expect."""
    documents = book.documents
    own = set().union(*(model.own for model in book.every_model))
    for section, entries in (("parameters", book.parameters), ("facts", book.facts)):
        for name, entry in entries.items():
            shipped = documents.shipped(section, name)
            if not shipped or shipped.get("unit", "") == entry.unit:
                continue
            was = shipped.get("unit", "")
            old, new = (book.units.get(key) if key else _PLAIN for key in (was, entry.unit))
            alike = old and new and old.measures and old.measures == new.measures
            if old and new and alike and (old.factor, old.offset) == (new.factor, new.offset):
                continue
            computed = "formula" in shipped and not documents.is_local(section, name, "formula")
            readers = _readers(book).get(name, {_PROGRAM})
            if not computed and readers <= own:
                continue
            hint: Message | str = ""
            if old and new and alike and name in book.parameters:
                value = book.parameters[name].value * new.factor + new.offset - old.offset
                hint = Message("rules.write_value", value=f"{value / old.factor:.10g}")
            wanted = was or Message("rules.plain_number")
            message = Message("rules.changed_unit", name=name, unit=wanted, hint=hint)
            yield Problem(message, place_of(documents.section(section), name, "unit"))

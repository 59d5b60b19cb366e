"""Edits that are valid, but most likely do something else than their author meant.

Earlier releases took them, so they never stop a run. `notices.py` says which fail a check.
"""

import re
from collections.abc import Iterator

from ...common.errors import Problem
from ...common.messages import Message
from ...common.yaml_text import place_of
from ...inference.language.layers import RULES, rule_id
from ...inference.language.rulebook import Rulebook
from ...inference.language.rulesets import Rule, Ruleset
from ...inference.language.tightening import suggestion
from ..costs import reagent_prices
from ..reagents import reagents_of
from ..steels import weak_entries
from ..tightening import LEAST_ACTION
from .mistakes import replaced_rulesets

_ORDERS = re.compile(
    r"\breject\b|\bbe (rejected|replaced)|\breplace (it|(the|this) (pipe|line|segment|stretch))"
    r"|отбракуй|отбраковать|подлежит (замене|отбраковке)|замени(те|ть) (труб|участ|е[её]|его)",
    re.IGNORECASE,
)


def slips(book: Rulebook) -> Iterator[Problem]:
    """What a run names too."""
    if book.documents.base:
        yield from _fractions(book)
        yield from _reagents(book)
        yield from weak_entries(book.documents)
        yield from _taken_names(book)
        yield from _outright(book)


def only_talking(book: Rulebook) -> Iterator[Problem]:
    """Rules that order a rejection in words alone, unless they speak after the program's own."""
    bound = book.facts.get(LEAST_ACTION)
    for ruleset, rule in _added_rules(book) if bound else ():
        read = {name for condition in ruleset.applies + rule.when for name in condition.names}
        texts = " ".join(text for each in rule.texts() for text in each.values())
        silent = not (rule.then or rule.bounds or rule.refuse)
        if bound and silent and read.isdisjoint(bound.instead_of) and _ORDERS.search(texts):
            then = suggestion(book.facts, "urgency", "")
            yield Problem(Message("tightening.only_talks", id=rule.id, then=then), rule.place)


def _added_rules(book: Rulebook) -> Iterator[tuple[Ruleset, Rule]]:
    for model in book.every_model:
        for ruleset in model.rulesets:
            for rule in (rule for rule in ruleset.rules if rule.id in model.own and not rule.cell):
                if not book.documents.shipped(RULES, ruleset.name, "rules", rule.id):
                    yield ruleset, rule


def _outright(book: Rulebook) -> Iterator[Problem]:
    """Added rules that set what a tightening would only bound."""
    for _, rule in _added_rules(book):
        for name, value in rule.then.items():
            shown = f"{value:g}" if isinstance(value, float) else str(value)
            if then := suggestion(book.facts, name, shown):
                message = Message("tightening.may_soften", id=rule.id, name=name, then=then)
                yield Problem(message, rule.place)


def _fractions(book: Rulebook) -> Iterator[Problem]:
    """Numbers under 1 where per cent are wanted. A `range` of the user's own confirms one."""
    documents = book.documents
    for name, each in book.parameters.items():
        shipped = documents.shipped("parameters", name) or {"value": 1}
        ours = [key for key in ("value", "range") if documents.is_local("parameters", name, key)]
        if each.unit == "%" and ours == ["value"] and 0 < each.value < 1 <= float(shipped["value"]):
            message = Message("check.fraction", name=name, found=each.value, meant=each.value * 100)
            yield Problem(message, place_of(documents.section("parameters"), name, "value"))
    for ruleset, rule in _added_rules(book):
        for test in (test for each in ruleset.applies + rule.when for test in each.tests):
            sides = (test.left, test.right or test.left)
            for one, other in (sides, sides[::-1]):
                if one.unit == "%" and other.op == "number" and 0 < other.number < 1:
                    fields = {"name": one.name, "found": other.number, "meant": other.number * 100}
                    yield Problem(Message("check.fraction_tested", **fields), rule.place)


def _reagents(book: Rulebook) -> Iterator[Problem]:
    """A reagent is ranked by its yearly cost, so it needs a consumption and one price."""
    documents, listed = book.documents, reagent_prices(book).list
    for name, reagent in reagents_of(documents.sections).items():
        place = documents.section("reagents").places[name]
        price = listed.get(name) if listed else reagent.price_per_t
        own_price = reagent.price_per_t and documents.is_local("reagents", name, "price_per_t")
        if own_price and price != reagent.price_per_t:
            yield Problem(Message("check.price_overridden", name=name), place)
        lacks = reagent.lacks() if documents.is_local("reagents", name) else []
        if not (price or own_price or documents.shipped("reagents", name)):
            lacks.append("price_per_t")
        if lacks:
            yield Problem(Message("check.reagent_lacks", name=name, keys=lacks), place)


def _taken_names(book: Rulebook) -> Iterator[Problem]:
    """A ruleset or a fact that is meant as a new one, but has the name of a shipped one."""
    documents = book.documents
    for name, place in replaced_rulesets(book):
        ours, theirs = (
            {rule_id(rule) for rule in side[RULES][name].get(RULES, ())}
            for side in (documents.sections, documents.base)
        )
        if ours and theirs and ours.isdisjoint(theirs):
            yield Problem(Message("check.ruleset_taken", name=name, count=len(theirs)), place)
    for name, place in documents.section("facts").places.items():
        redeclared = all(documents.is_local("facts", name, key) for key in ("label", "formula"))
        if redeclared and documents.shipped("facts", name):
            yield Problem(Message("check.fact_taken", name=name), place)

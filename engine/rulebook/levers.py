"""`knowledge/what_if.yaml`: the changes to try, and what counts as better."""

import dataclasses
from dataclasses import dataclass
from functools import cache
from typing import Annotated

import numpy as np
from pydantic import Field

from ..common.errors import fault, nearest
from ..common.messages import Text
from ..common.yaml_text import place_of
from ..inference.evaluation.arithmetic import evaluate
from ..inference.evaluation.columns import Array, Column
from ..inference.evaluation.sheet import Sheet
from ..inference.language.conditions import Condition, parse_condition
from ..inference.language.expressions import Node, parse_expression
from ..inference.language.literals import literal
from ..inference.language.model import Model
from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Conditions, Entry, Fact, Names, Phrase, untranslated
from ..inference.language.validation import Problems, parse

_STEP = "step"
_MOST_STEPS = 2_000


class Steps(Entry):
    first: float
    last: float
    by: Annotated[float, Field(gt=0)]


class LeverEntry(Entry):
    """A practical change.

    A step is kept only where it lowers the fact that it `reduces`, does not raise the one that it
    `spares`, and `keeps` its conditions true. With a `better` of its own, it is judged by that.
    """

    label: Phrase
    source: str
    sets: dict[str, str]
    when: Conditions = []
    steps: Steps | None = None
    catalogue: str = ""
    reduces: str = ""
    spares: str = ""
    keeps: Conditions = []
    better: dict[str, list[Names]] = {}
    suffices: bool = False
    shows: Names = []


class Pressure(Entry):
    drop: str
    check: str
    fails: str


class Caution(Entry):
    """Said with any proposals, where its conditions hold."""

    when: Conditions
    say: Phrase


class WhatIf(Entry):
    """What `what-if` tries on a segment, and what counts as better."""

    better: dict[str, list[Names]]
    shows: Names
    pressure: Pressure
    levers: dict[str, LeverEntry]
    cautions: list[Caution] = []


@dataclass(frozen=True)
class Lever:
    """`sets` holds, for each fact, an expression of the step or its value at every step."""

    name: str
    entry: LeverEntry
    when: tuple[Condition, ...]
    keeps: tuple[Condition, ...]
    steps: Array
    sets: dict[str, Node | Column]

    def values(self, sheet: Sheet) -> dict[str, Column]:
        """The values to try on a sheet's one row, rounded as a person would type them.

        A fact that is set from its `given()` value is left alone where it has none.
        """

        def read(leaf: Node) -> Array:
            return self.steps if leaf.name == _STEP else sheet.read(leaf).data

        scope = sheet.model.scope
        return {
            name: how
            if isinstance(how, Column)
            else Column(np.array([float(f"{v:.3g}") for v in evaluate(how, scope, read)]))
            for name, how in self.sets.items()
            if isinstance(how, Column)
            or Node("given", name) not in how.leaves
            or sheet.is_given(name, 0)
        }


@cache
def levers_of(book: Rulebook) -> tuple[WhatIf, list[Lever]]:
    section, problems = book.documents.section("what_if"), Problems()
    settings, model = parse(WhatIf, section, section.place), next(iter(book.models.values()))
    with problems.at(section.place):
        for name in (*settings.shows, settings.pressure.drop, settings.pressure.check):
            model.scope.fact(name)
        _check_ranks(settings.better, model)
    levers = []
    for name, entry in settings.levers.items():
        with problems.at(place_of(section, "levers", name)):
            levers.append(_compile(name, entry, model))
    problems.stop_if_any()
    return settings, levers


@cache
def cautions_of(book: Rulebook) -> list[tuple[list[Condition], Text]]:
    """Each caution's conditions and its text."""
    problems, scope = Problems(), next(iter(book.models.values())).scope
    cautions: list[tuple[list[Condition], Text]] = []
    for each in levers_of(book)[0].cautions:
        with problems.at(book.documents.section("what_if").place):
            cautions.append(([parse_condition(text, scope) for text in each.when], each.say))
    problems.stop_if_any()
    return cautions


def _check_ranks(better: dict[str, list[list[str]]], model: Model) -> None:
    for name, ranks in better.items():
        for value in (value for rank in ranks for value in rank):
            literal(name, model.scope.fact(name), value)


def _compile(name: str, entry: LeverEntry, model: Model) -> Lever:
    for fact in (*entry.sets, *entry.shows, *filter(None, [entry.reduces, entry.spares])):
        model.scope.fact(fact)
    when = tuple(parse_condition(text, model.scope) for text in entry.when)
    keeps = tuple(parse_condition(text, model.scope) for text in entry.keeps)
    _check_ranks(entry.better, model)
    if entry.catalogue and entry.catalogue not in model.catalogues:
        hint = nearest(entry.catalogue, model.catalogues)
        raise fault("rules.unknown_name", name=entry.catalogue, hint=hint)
    sets: dict[str, Node | Column] = {}
    if span := entry.steps:
        count = min(int((span.last - span.first) / span.by + 1.5), _MOST_STEPS)
        steps = span.first + span.by * np.arange(max(count, 1))
        step = Fact(label=untranslated(_STEP))
        scope = dataclasses.replace(model.scope, facts={**model.scope.facts, _STEP: step})
        sets = {fact: parse_expression(text, scope) for fact, text in entry.sets.items()}
        return Lever(name, entry, when, keeps, steps, sets)
    entries = list(model.catalogues[entry.catalogue].values())[::-1] if entry.catalogue else []
    for fact, text in entry.sets.items():
        texts = [str(each.get(text, text)) for each in entries] or [text]
        typed = [literal(fact, model.facts[fact], each) for each in texts]
        sets[fact] = Column.of(typed, model.facts[fact].labels)
    return Lever(name, entry, when, keeps, np.arange(max(len(entries), 1)), sets)

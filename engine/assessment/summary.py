"""A result in brief, for the terminal and the reports alike."""

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Any

import numpy as np

from ..inference.explanation.wording import Wording
from ..inference.language.rulebook import Rulebook
from ..rulebook.work_order import advice_order_of, rank
from .assessment import Assessment
from .preparation import SEGMENT
from .results import ACTION, Result

REPAIR = "repair"


def urgency_counts(assessment: Assessment) -> list[tuple[str, str, int]]:
    """Each action in force, its label and its count, worst first."""
    choices = assessment.book.facts[ACTION].choices
    counts = dict.fromkeys(choices, 0)
    for kind in assessment.groups:
        keys, size = assessment.key_facts(kind), len(assessment.kept(kind))
        for name in choices if ACTION in keys else ():
            counts[name] += int(np.broadcast_to(keys[ACTION].holds(name), size).sum())
    render = assessment.wording.render
    return [(name, render(choices[name]), count) for name, count in counts.items() if count]


def shown(wording: Wording, kind: str, name: str, value: Any, bare: bool = False) -> str:
    """A value as a result carries it, in words."""
    return wording.value(wording.book.models[kind], name, value, bare=bare)


def headline(result: Result, wording: Wording, only_own: bool = False) -> list[str]:
    """The item's main facts and the user's own decisions, each with its label or symbol."""
    facts, kind = result.facts, result.kind
    values = ((name, facts.get(name)) for name in _headline_names(wording.book, kind, only_own))
    return [
        _labelled(wording, kind, name, tuple(value) if isinstance(value, list) else value)
        for name, value in values
        if value is not None
    ]


@cache
def _headline_names(book: Rulebook, kind: str, only_own: bool) -> list[str]:
    main = () if only_own else book.models[kind].entry.headline
    return list(dict.fromkeys([*main, *book.own_decisions(kind)]))


@lru_cache(maxsize=1024)
def _labelled(wording: Wording, kind: str, name: str, value: Any) -> str:
    symbol = wording.book.facts[name].symbol if kind == SEGMENT else ""
    lead = f"{symbol} =" if symbol else f"{wording.label(name)}:"
    return f"{lead} {shown(wording, kind, name, value)}"


def open_questions(result: Result, wording: Wording) -> tuple[list[str], list[str]]:
    """What a result could not decide: the questions to ask, and the decisions not asked about.

    A decision that none of the data bear on is asked about only if the result has nothing else to
    say. Lists of treatments are left out, since their provisos say what they lack, and so are
    decisions that can wait under the action.
    """
    book, order = wording.book, advice_order_of(wording.book)
    open_ = [
        name
        for name in result.undetermined
        if name not in book.facts or book.facts[name].type != "list"
        if rank(book, result.kind, result.action or "", name) is not None
    ]
    if not open_:
        return [], []
    known = result.facts.keys() - {each.fact for each in result.assumptions}
    raised_by = order.raised_by
    raised = [n for n in open_ if n not in raised_by or not known.isdisjoint(raised_by[n])]
    if not raised and not result.recommendations and known.isdisjoint(raised_by):
        raised = open_
    asked = {}
    for name in raised:
        lacked = result.undetermined[name]
        inputs = tuple(each for each in lacked if each in order.asks_for.get(name, lacked))
        if inputs or not lacked:
            asked[name] = inputs
    return _questions(asked, wording), [wording.label(n) for n in open_ if n not in asked]


def _questions(asked: Mapping[str, tuple[str, ...]], wording: Wording) -> list[str]:
    """Decisions share a question where the inputs of one would settle the others too."""
    by_inputs: dict[tuple[str, ...], list[str]] = {}
    for name, inputs in asked.items():
        wider = (other for other in asked.values() if inputs and set(inputs) <= set(other))
        by_inputs.setdefault(max(wider, key=len, default=inputs), []).append(name)
    return [_question(wording, tuple(names), inputs) for inputs, names in by_inputs.items()]


@lru_cache(maxsize=256)
def _question(wording: Wording, names: tuple[str, ...], inputs: tuple[str, ...]) -> str:
    return wording.say(
        "advice.undetermined" if inputs else "advice.undetermined_alone",
        names="; ".join(map(wording.label, names)),
        inputs="; ".join(wording.say("orders.input", label=wording.label(n)) for n in inputs),
    )


def undetermined(result: Result, wording: Wording) -> list[str]:
    return open_questions(result, wording)[0]


def assumptions(results: Iterable[Result], wording: Wording, typical: bool = False) -> list[str]:
    """Each default that was used, once; or only the `typical` values of physical properties."""
    found = dict.fromkeys((r.kind, a.fact) for r in results for a in r.assumptions)
    lines = []
    for kind, name in found:
        model = wording.book.models[kind]
        if model.facts[name].spread or not typical:
            value = wording.value(model, name, model.defaults[name], 6)
            lines.append(f"{wording.label(name)}: {value}")
    return list(dict.fromkeys(lines))

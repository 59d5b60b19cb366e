"""A result in brief, for the terminal and the reports alike."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from ..inference.explanation.wording import Wording
from .assessment import URGENCY, Assessment
from .preparation import SEGMENT
from .results import Result


def urgency_counts(assessment: Assessment) -> list[tuple[str, str, int]]:
    """Each urgency that occurs, its label and its count, worst first."""
    choices = assessment.book.facts[URGENCY].choices
    counts = dict.fromkeys(choices, 0)
    for kind in assessment.groups:
        if (column := assessment.key_facts(kind).get(URGENCY)) is not None:
            size = len(assessment.kept(kind))
            for name in choices:
                counts[name] += int(np.broadcast_to(column.holds(name), size).sum())
    return [(name, assessment.wording.render(choices[name]), n) for name, n in counts.items() if n]


def shown(wording: Wording, kind: str, name: str, value: Any, bare: bool = False) -> str:
    """A value as a result carries it, in words."""
    return wording.value(wording.book.models[kind], name, value, bare=bare)


def headline(result: Result, wording: Wording) -> list[str]:
    """The item's main facts, each with its label; a segment's numbers with their symbols."""
    model, parts = wording.book.models[result.kind], []
    for name in dict.fromkeys([*model.entry.headline, *wording.book.own_decisions(result.kind)]):
        if (value := result.facts.get(name)) is not None:
            symbol = model.facts[name].symbol if result.kind == SEGMENT else ""
            lead = f"{symbol} =" if symbol else f"{wording.label(name)}:"
            parts.append(f"{lead} {wording.value(model, name, value)}")
    return parts


def undetermined(result: Result, wording: Wording) -> list[str]:
    """A line for each set of open decisions that lack the same inputs.

    Lists of treatments are left out: their provisos say what they wait on.
    """
    facts = wording.book.facts
    by_inputs: dict[tuple[str, ...], list[str]] = {}
    for name, inputs in result.undetermined.items():
        if name not in facts or facts[name].type != "list":
            by_inputs.setdefault(tuple(inputs), []).append(wording.label(name))
    return [
        wording.say(
            "advice.undetermined" if inputs else "advice.undetermined_alone",
            names="; ".join(names),
            inputs=[wording.heading(name) for name in inputs],
        )
        for inputs, names in by_inputs.items()
    ]


def assumptions(results: Iterable[Result], wording: Wording) -> list[str]:
    """Each default that was used, once."""
    found = dict.fromkeys((r.kind, a.fact) for r in results for a in r.assumptions)
    lines = []
    for kind, name in found:
        model = wording.book.models[kind]
        lines.append(
            f"{wording.label(name)}: {wording.value(model, name, model.defaults[name], 6)}"
        )
    return list(dict.fromkeys(lines))

"""What one change to an item's inputs would do."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..assessment.assessment import Assessment, Item
from ..assessment.batch import Batch, reported
from ..assessment.field.learning import with_learnt_facts
from ..assessment.results import ACTION, FactValue, Notice, Recommendation
from ..common.errors import AdvisorError, Problem, fault
from ..common.messages import Message
from ..inference.evaluation.sheet import Sheet
from ..inference.explanation.wording import Wording
from ..inference.language.literals import Value
from ..inputs.edits import narrowed, typed_values, with_values
from ..rulebook.levers import levers_of


@dataclass(frozen=True)
class Change:
    fact: str
    before: FactValue
    after: FactValue


@dataclass(frozen=True)
class Scenario:
    """What a change leads to: the facts that differ, the new advice and warnings, the action."""

    set: dict[str, FactValue]
    changes: list[Change]
    recommendations: list[Recommendation]
    warnings: list[Notice]
    pressure_drop_mpa: float | None
    pressure: str | None
    notes: list[str]
    action: str | None


def scenario_of(assessment: Assessment, item: Item, texts: Mapping[str, str]) -> Scenario:
    """Try a change. `texts` are the new values as typed, by fact name or alias."""
    values: dict[str, Value | None] = {}
    for name, text in texts.items():
        values |= typed_values(name, text, assessment.book, item.kind)
    return scenario_with(assessment, item, values)


def scenario_with(
    assessment: Assessment, item: Item, values: Mapping[str, Value | None]
) -> Scenario:
    """Try these values in place of the item's own."""
    book, wording = assessment.book, assessment.wording
    before, after = assessment.batch(item.kind, [item.row]), changed(assessment, item, values)
    changes, pressure = differences(before, after), levers_of(book)[0].pressure
    advice, warnings = before.recommendations(0, wording), before.warnings(0, wording)
    drops = [
        b.sheet.value(pressure.drop) for b in (before, after) if pressure.drop in b.model.facts
    ]
    moved = len(drops) == 2 and not same(*drops)
    notes = given_result_notes(after.sheet, wording, values)
    if any(change.fact == "pit_wall_mm" for change in changes) and "years_in_service" not in values:
        notes.append(wording.say("advice.wall_restated"))
    return Scenario(
        {name: reported(book.facts[name], value) for name, value in values.items()},
        changes,
        [each for each in after.recommendations(0, wording) if each not in advice],
        [each for each in after.warnings(0, wording) if each not in warnings],
        drops[1] if moved else None,
        after.sheet.value(pressure.check) if moved else None,
        notes,
        after.sheet.value(ACTION) if ACTION in after.model.facts else None,
    )


def changed(assessment: Assessment, item: Item, values: Mapping[str, Value | None]) -> Batch:
    """Assess the item again, with its network, as if it had these values."""
    if item.kind not in assessment.case.items:
        raise fault("advice.not_an_input", id=item.id)
    case, row = narrowed(
        with_learnt_facts(assessment.case, assessment.prepared.learnt), item.kind, item.row
    )
    case = with_values(case, assessment.book, item.kind, row, values)
    after = Assessment(case, assessment.book, assessment.readings, assessment.wording.lang)
    if causes := refusals_of(after.in_units(assessment.wording.units), replace(item, row=row)):
        raise AdvisorError(*(Problem(cause, item.id) for cause in causes))
    return after.batch(item.kind, [row])


def refusals_of(assessment: Assessment, item: Item) -> list[Message]:
    """Why the item is refused, if it is. A rule's text is in the assessment's units."""
    if not assessment.groups[item.kind].refused[item.row]:
        return []
    sheet, own = assessment.sheet(item), (item.kind, item.id)
    worded = [
        Message("inputs.whole", row=assessment.wording.text(rule.refuse, sheet, 0))
        for ruleset in sheet.model.rulesets
        for rule in ruleset.rules
        if rule.refuse and sheet.outcome(ruleset).fires(rule)[0]
    ]
    return worded or [r.message for r in assessment.prepared.refusals if (r.kind, r.id) == own]


def differences(before: Batch, after: Batch) -> list[Change]:
    """The facts that differ, decisions first."""
    old, new, model = before.facts(0), after.facts(0), before.model
    names = sorted(
        (n for n in model.facts if not same(old.get(n), new.get(n))),
        key=lambda n: n not in model.decisions,
    )
    return [Change(name, old.get(name), new.get(name)) for name in names]


def same(first: FactValue, second: FactValue) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return bool(np.isclose(first, second, rtol=1e-9, atol=0))
    return first == second


def given_result_notes(sheet: Sheet, wording: Wording, but: Mapping[str, object]) -> list[str]:
    """A note on each result that the user gave, which therefore cannot follow a change."""
    settings = levers_of(wording.book)[0]
    given = (
        n for n in (*settings.shows, *settings.better) if sheet.is_given(n, 0) and n not in but
    )
    return [wording.say("advice.pinned", name=wording.label(name)) for name in given]

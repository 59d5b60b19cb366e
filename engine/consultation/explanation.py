"""Why an item got its result."""

from dataclasses import dataclass

import numpy as np

from ..assessment.assessment import Assessment, Item
from ..assessment.results import Recommendation
from ..common.errors import fault, nearest
from ..common.messages import pick
from ..inference.evaluation.columns import at
from ..inference.evaluation.sheet import Sheet
from ..inference.evaluation.truth import TRUE
from ..inference.explanation.entries import entry_id
from ..inference.explanation.trace import Line, Step, Tracer
from ..inference.explanation.wording import Wording, describe_reading, fact_named

_ENDS = ("given", "assumed")
_EXPLAINED_ENTRIES = 20


@dataclass(frozen=True)
class ReadingNote:
    """How a damaged place of a source was read; `options` switch it."""

    name: str
    source: str
    text: str
    options: list[str]


@dataclass(frozen=True)
class Explanation:
    """The `steps` from the verdict down to the inputs. `more` names other facts to ask about."""

    kind: str
    id: str
    verdict: list[str]
    recommendations: list[Recommendation]
    steps: list[Step]
    readings: list[ReadingNote]
    more: list[str]


def explain(
    assessment: Assessment, item: Item, about: str = "", depth: int | None = None
) -> Explanation:
    """Explain the fact, rule or place that `about` names, or by default every decision."""
    batch, wording = assessment.batch(item.kind, [item.row]), assessment.wording
    sheet, model = batch.sheet, batch.model
    tracer = Tracer(wording, sheet, 0)
    advice = batch.recommendations(0, wording)
    if not about:
        goals = _goals(sheet)
        steps = tracer.trace(goals, depth)
        for each in advice:
            if not _shown(each.rule, steps):
                steps.append(_rule_step(tracer, each.rule)[1])
                steps[-1].lines.insert(0, Line("advice", each.text))
    elif name := fact_named(sheet.model.facts, about):
        goals, steps = [name], tracer.trace([name], depth)
        advice = [each for each in advice if _shown(each.rule, steps[:1])]
    elif entries := _entry_steps(sheet, wording, about, depth):
        goals, steps, advice = [], entries, []
    else:
        tracer, step = _rule_step(tracer, about)
        goals, steps = [], [step, *tracer.trace(step.reads, depth)]
        advice = [each for each in advice if each.rule == about]
    steps.sort(key=lambda step: _ENDS.index(step.how) + 1 if step.how in _ENDS else 0)
    explained = {step.name for step in steps}
    more = (
        [] if about else [n for n in batch.facts(0) if n not in explained and not model.is_input(n)]
    )
    return Explanation(
        item.kind,
        item.id,
        [tracer.title(name) for name in goals if about or model.facts[name].type != "list"],
        advice,
        steps,
        [
            _reading(name, sheet, wording)
            for name in dict.fromkeys(r for s in steps for r in s.readings)
        ],
        more,
    )


def own_changes(assessment: Assessment, item: Item) -> list[str]:
    """The user's own rules and values that the item's decisions rest on."""
    if not assessment.book.documents.layers[-1].root:
        return []
    lines = (line for step in explain(assessment, item).steps for line in step.lines)
    return list(dict.fromkeys(line.text for line in lines if line.role == "local"))


def _goals(sheet: Sheet) -> list[str]:
    """The decisions to explain. Treatments are among them only if one has to be chosen."""
    model = sheet.model
    names = [name for name in model.entry.headline if name in model.decisions] + model.decisions
    if "needs_reagent" in model.facts and not sheet.value("needs_reagent"):
        names = [name for name in names if model.facts[name].type != "list"]
    applying = [n for n in names if model.facts[n].nullable or not sheet.column(n).void[0]]
    rest = [n for n in model.entry.headline if sheet.value(n) is not None and n not in names]
    goals = list(dict.fromkeys(applying or rest))
    # A decision that the next one rests on is explained under that one.
    if len(goals) > 1 and goals[0] in model.upstream(goals[1:2]):
        goals[:2] = goals[1::-1]
    return goals


def _shown(rule: str, steps: list[Step]) -> bool:
    return any(rule in step.rules for step in steps)


def _entry_steps(sheet: Sheet, wording: Wording, about: str, depth: int | None) -> list[Step]:
    """The decisions of the entry with this id, or a fact of entries for each of the first few."""
    for entries in map(sheet.part, sheet.model.parts):
        rows, model = range(entries.size), entries.model
        if name := fact_named({n: f for n, f in model.facts.items() if f.each}, about):
            tracers = [Tracer(wording, entries, row) for row in rows[:_EXPLAINED_ENTRIES]]
            return [s for each in tracers for s in each.trace([name], 0 if rows[1:] else depth)]
        for row in rows if model.decisions and model.declared.named_by else ():
            listed = at(entries.all_hold(model.listed), row) == TRUE
            if listed and about in (text := entry_id(entries, row), text.partition(" ")[0]):
                return Tracer(wording, entries, row).trace(model.decisions, depth)
    return []


def _rule_step(tracer: Tracer, name: str) -> tuple[Tracer, Step]:
    """A rule of entries is shown for the first entry in which it fires, with that one's tracer."""
    rulesets = (ruleset for model in tracer.model.with_parts for ruleset in model.rulesets)
    rules = {rule.id: (r, rule) for r in rulesets for rule in r.rules}
    if name not in rules:
        known = [*tracer.model.facts, *(key for key, (_, rule) in rules.items() if not rule.cell)]
        raise fault("rules.unknown_name", name=name, hint=nearest(name, known))
    ruleset, rule = rules[name]
    title = pick(ruleset.entry.title, tracer.wording.lang) if ruleset.entry.title else ruleset.name
    step = Step(name, title, "rule")
    if ruleset.entry.each:
        if not (entries := tracer.sheet.part(ruleset.entry.each)).size:
            step.add("note", tracer.wording.say("entries.no_entries"))
            return tracer, step
        tracer = Tracer(
            tracer.wording, entries, int(np.argmax(entries.outcome(ruleset).fires(rule)))
        )
    tracer.rule(step, ruleset, rule)
    tracer.conditions(step, ruleset.applies)
    return tracer, step


def _reading(name: str, sheet: Sheet, wording: Wording) -> ReadingNote:
    reading = wording.book.readings[name]
    text = describe_reading(name, wording)
    chosen = sheet.value(name) if reading.choices else None
    if chosen:
        text += " " + wording.say("explain.chosen", choice=reading.choices[chosen])
    options = [f"{name}={choice}" for choice in reading.choices if choice != chosen]
    return ReadingNote(name, reading.source, text, options)

"""Why a decision does not have some value, or why a treatment was not chosen."""

from ..assessment.assessment import Assessment, Item
from ..assessment.network.reagent_choice import RANKED, TREATMENT
from ..common.errors import AdvisorError, fault, nearest
from ..inference.evaluation.sheet import Sheet
from ..inference.evaluation.truth import FALSE, TRUE
from ..inference.explanation.trace import Step, Tracer
from ..inference.explanation.wording import Wording, fact_named
from ..inference.language.conditions import Condition
from ..inference.language.literals import NONE, Value
from ..inference.language.rulesets import Rule, Ruleset
from ..inputs.edits import typed_values
from ..inputs.notation.spelling import fold, words_of
from ..rulebook.costs import reagent_currency
from ..rulebook.methods.ranking import trial
from .pipe_choice import why_not_pipe

_NEAREST_RULES = 4


def why_not(assessment: Assessment, item: Item, value: str, about: str = "") -> list[Step]:
    """Explain why no decision has `value`. Written as `fact=value`, it is about that fact alone."""
    sheet, wording = assessment.sheet(item), assessment.wording
    model = sheet.model
    if "=" in value and not about:
        about, value = (part.strip() for part in value.split("=", 1))
    name = fact_named(model.facts, about) if about else None
    if about and name is None:
        raise fault("rules.unknown_name", name=about, hint=nearest(about, model.facts))
    by_rules = name is not None and name in model.deciders and model.facts[name].type != "list"
    if not by_rules and (treatments := _treatments_named(sheet, wording, value)):
        return [_treatment(sheet, wording, each) for each in treatments]
    searched = [name] if name else [n for n in model.deciders if not model.facts[n].internal]
    found = [(fact, typed) for fact in searched for typed in _values(sheet, wording, fact, value)]
    if not found and not name and (pipes := why_not_pipe(assessment, item, value)):
        return pipes
    if not found:
        known = [choice for fact in searched for choice in model.facts[fact].choices]
        hint = nearest(
            value, known + list(model.facts[TREATMENT].choices if TREATMENT in model.facts else ())
        )
        raise fault("advice.no_such_value", value=value, hint=hint)
    decisions = [pair for pair in found if pair[0] in model.decisions] or found
    return [
        step
        for fact, typed in decisions
        for step in _decision(Tracer(wording, sheet, 0), fact, typed)
    ]


def _values(sheet: Sheet, wording: Wording, name: str, text: str) -> list[Value | None]:
    fact = sheet.model.facts[name]
    if name not in sheet.model.deciders or fact.type == "list":
        return []
    if fact.nullable and text in (NONE, "null"):
        return [None]
    try:
        typed = typed_values(name, text.lstrip("§"), wording.book, sheet.model.kind)[name]
    except AdvisorError:
        return []
    return [] if typed is None else [typed]


def _decision(tracer: Tracer, name: str, wanted: Value | None) -> list[Step]:
    """The rules that could give the value, and then the same for the conclusions that they need."""
    wording, sheet = tracer.wording, tracer.sheet
    shown = (
        wording.say("common.none") if wanted is None else wording.value(sheet.model, name, wanted)
    )
    step = Step(
        name, wording.say("advice.why_not", name=wording.label(name), value=shown), "rule", wanted
    )
    if sheet.value(name) == wanted and not sheet.column(name).unknown[0]:
        step.add("note", wording.say("advice.it_is"))
        return [step]
    step.add("note", wording.say("advice.instead", value=wording.fact(sheet, name, 0)))
    if sheet.is_given(name, 0):
        step.add("note", wording.say("explain.overrides"))
        return [step]
    rules = [
        (r, rule)
        for r in sheet.model.deciders[name]
        for rule in r.rules
        if rule.then.get(name, "") == wanted
    ]
    rules.sort(key=lambda pair: len(_unmet(tracer, *pair)))
    if not rules:
        step.add("note", wording.say("advice.no_rule"))
    further: dict[tuple[str, Value], None] = {}
    for ruleset, rule in rules[:_NEAREST_RULES]:
        tracer.rule(step, ruleset, rule)
        tracer.conditions(step, ruleset.applies)
        unmet = _unmet(tracer, ruleset, rule)
        if not unmet:
            verdict = sheet.outcome(ruleset).verdict(0)
            for earlier in (r for r in verdict.fired + verdict.open if r is not rule):
                step.add("note", wording.say("advice.overruled", id=_rule_name(earlier, wording)))
                tracer.conditions(step, earlier.when)
        for test in (t for c in unmet if tracer.truth(c) == FALSE for t in c.tests):
            if test.op == "in" and not test.negated and test.left.name in sheet.model.deciders:
                further[test.left.name, test.values[0]] = None
    return [step, *(each for fact, value in further for each in _decision(tracer, fact, value))]


def _rule_name(rule: Rule, wording: Wording) -> str:
    return rule.id if wording.shows_names else f"({wording.cite(rule.source, short=True)})"


def _in_words(treatment: str, wording: Wording) -> str:
    return treatment if wording.shows_names else wording.treatment(treatment)


def _unmet(tracer: Tracer, ruleset: Ruleset, rule: Rule) -> list[Condition]:
    return [c for c in ruleset.applies + rule.when if tracer.truth(c) != TRUE]


def _treatments_named(sheet: Sheet, wording: Wording, text: str) -> list[str]:
    """The treatments with this name, or of this reagent, or of this technology."""
    facts = sheet.model.facts
    if RANKED not in sheet.model.formulas:
        return []
    words, found = words_of(wording.book), []
    for name in facts[TREATMENT].choices:
        reagent, _, technology = name.rpartition("/")
        reagents = words.of_choice(facts["reagent"], reagent)
        ways = words.of_choice(facts["technology"], technology)
        if fold(text) in reagents | ways | {r + w for r in reagents for w in ways}:
            found.append(name)
    return found


def _treatment(sheet: Sheet, wording: Wording, name: str) -> Step:
    formula, model = sheet.model.formulas[RANKED][0], sheet.model
    tried = trial(sheet, formula, name)
    tracer = Tracer(wording, tried.sheet, 0)
    step = Step(
        name,
        wording.say(
            "advice.why_not", name=wording.label(TREATMENT), value=_in_words(name, wording)
        ),
        "rule",
        name,
    )
    _table_cell(step, tracer, name, formula.needs[0])
    against, waiting = tried.rules(0)
    for ruleset in model.deciders.get(tried.unless, ()):
        for rule in (r for r in against + waiting if r in ruleset.rules):
            if not any(leaf.name == "treatment_marked" for c in rule.when for leaf in c.leaves):
                text = rule.say if rule in against else rule.provided
                said = wording.text(text, tried.sheet, 0) if text else rule.id
                key = "advice.against" if rule in against else "warnings.provided"
                step.add("note", wording.say(key, provisos=said))
                tracer.rule(step, ruleset, rule)
    ranked, chosen = list(sheet.value(RANKED) or ()), sheet.value(TREATMENT)
    if name in ranked:
        priced = reagent_currency(wording.book)  # the shipped prices only rank; they are not quoted
        figure = "reagent_cost_per_y" if priced else "reagent_t_y"
        sheets = [trial(sheet, formula, n).sheet for n in (name, ranked[0])]
        costs = [wording.fact(each, figure, 0) for each in sheets]
        fields = {
            "place": ranked.index(name) + 1,
            "cost": costs[0],
            "best": _in_words(ranked[0], wording),
            "least": costs[1],
        }
        key = "advice.ranked_first" if name == ranked[0] else "advice.ranked"
        if not priced:
            key = "advice.first_in_tonnes" if name == ranked[0] else "advice.ranked_in_tonnes"
        elif sheets[0].value(figure) is None:
            key = "advice.ranked_without_cost"
        step.add("note", wording.say(key, currency=priced, **fields))
        if chosen not in (None, ranked[0]):
            step.add(
                "note", wording.say("advice.chosen_otherwise", name=_in_words(chosen, wording))
            )
    if sheet.value("needs_reagent") is False:
        step.add(
            "note",
            wording.say("advice.no_reagent_needed", value=wording.fact(sheet, "inhibition", 0)),
        )
    return step


def _table_cell(step: Step, tracer: Tracer, name: str, marked: str) -> None:
    """The grid cell that the case falls in and, if that is not marked +, the nearest that is."""
    for ruleset in tracer.model.deciders.get(marked, ()):
        cells = [rule for rule in ruleset.rules if rule.cell and rule.cell.block == name]
        hit = next((rule for rule in cells if not _unmet(tracer, ruleset, rule)), None)
        if hit:
            tracer.rule(step, ruleset, hit)
        giving = [rule for rule in cells if marked in rule.then]
        if giving and hit not in giving:
            near = min(giving, key=lambda rule: len(_unmet(tracer, ruleset, rule)))
            assert near.cell is not None
            step.add(
                "note",
                tracer.wording.say(
                    "advice.nearest_cell", **tracer.cell_place(near.cell.row, near.cell.column)
                ),
            )
            tracer.conditions(step, _unmet(tracer, ruleset, near))

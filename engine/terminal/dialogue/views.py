"""What the consultation prints."""

from ...assessment.summary import assumptions
from ...assessment.warnings.findings import rule_warnings, unusual_values
from ...consultation.consultation import Consultation
from ...consultation.questions import Question, chain
from ...inference.evaluation.dependencies import lacking, used
from ...inference.explanation.wording import Wording
from ...inputs.values.accepted import accepted
from ...rulebook.topics import rulesets_of
from ..screen import Screen
from ..views.orders import show_advice, show_warnings
from ..views.treatments import show_treatments

_SHOWN_TREATMENTS = 4


def asked_as(name: str, wording: Wording) -> str:
    """The fact whose unit a question shows: the liquid may be asked for by volume."""
    liquid = wording.display.liquid
    return liquid[1] if name in liquid and liquid[1] in wording.book.facts else name


def show_question(
    screen: Screen, state: Consultation, question: Question, wording: Wording
) -> None:
    model, name = state.sheet.model, question.fact
    fact = model.facts[name]
    text = wording.render(fact.question) if fact.question else f"{wording.label(name)}?"
    asked = asked_as(name, wording)
    hints = [wording.unit_of(asked), accepted(model, name, wording) if asked == name else ""]
    if question.kind == "offer":
        hints.append(wording.say("dialogue.enter_if_not"))
    screen.blank()
    screen.line(text, style="bold", tail=f"({'; '.join(filter(None, hints))})")


def show_why_asked(
    screen: Screen, state: Consultation, question: Question, wording: Wording
) -> None:
    path = chain(state.sheet, question)
    names = " → ".join(map(wording.label, path))
    if rule := question.rule:
        cited = f"{rule.id} ({wording.cite(rule.source)})"
        screen.line(wording.say("dialogue.for_rule", chain=names, rules=cited), indent=2)
        return
    sources = [s for name in path for s in _sources(state, name)]
    cited = ", ".join(
        wording.cite(source, short=True) for source in list(dict.fromkeys(sources))[:3]
    )
    screen.line(
        wording.say(f"dialogue.why_{question.kind}", chain=names),
        indent=2,
        tail=f"[{cited}]" if cited else "",
    )


def _sources(state: Consultation, name: str) -> list[str]:
    model = state.sheet.model
    found = [formula.source for formula in model.formulas.get(name, ())[-1:]]
    found += [r.rules[0].source for r in model.deciders.get(name, ())[:1]]
    return [source for source in found if source and not source.startswith("own:")]


def show_doubts(
    screen: Screen, before: Consultation, after: Consultation, wording: Wording
) -> None:
    """A possible but odd answer is taken, with the warnings that it has just brought."""
    checks = [ruleset for ruleset in after.sheet.model.rulesets if ruleset.entry.topics == []]
    old, new = (
        [f.text(wording, 0) for f in (*unusual_values(s), *rule_warnings(s, checks)) if f.rows[0]]
        for s in (before.sheet, after.sheet)
    )
    for text in new:
        if text not in old:
            screen.line(text, "!", 2, "yellow")


def show_known(screen: Screen, state: Consultation, wording: Wording) -> None:
    sheet, model = state.sheet, state.sheet.model
    given = [name for name in model.facts if sheet.is_given(name, 0) and name not in model.supplied]
    skipped = [name for name in state.asked if sheet.value(name) is None]
    found = [
        n
        for n in (*state.topic.shows, *state.topic.facts)
        if n not in given and sheet.value(n) is not None and not model.facts[n].internal
    ]
    rows = [
        [wording.label(name), wording.fact(sheet, name, 0), name]
        for name in dict.fromkeys(given + skipped + found)
    ]
    if rows:
        screen.table(["", "", ""], rows, indent=2)
    else:
        screen.line(wording.say("dialogue.nothing_known"), indent=2)


def show_conclusion(screen: Screen, state: Consultation, wording: Wording) -> None:
    say, topic = wording.say, state.topic
    batch = state.assessment.batch(state.item.kind, [state.item.row])
    sheet, model, result = batch.sheet, batch.model, batch.result(0, wording)
    screen.heading(say("dialogue.conclusion"))
    rulesets = rulesets_of(state.book, state.topic_name)
    own = [n for n in state.book.own_decisions(model.kind) if any(n in r.gives for r in rulesets)]
    names = [
        name
        for name in dict.fromkeys([*topic.shows, *topic.facts, *own])
        if not model.facts[name].internal
    ]
    known = [
        f"{wording.label(n)}: {wording.fact(sheet, n, 0)}"
        for n in names
        if sheet.value(n) is not None
    ]
    if known:
        screen.line("; ".join(known), indent=2)
    advice = batch.recommendations(0, wording, rulesets)
    main = [each for each in advice if not each.detail]
    show_advice(screen, main or advice, wording)
    if "treatment" in topic.facts:
        show_treatments(screen, result, wording, _SHOWN_TREATMENTS)
    if open_ := [
        name for name in names if name in (*topic.facts, *own) and sheet.column(name).unknown[0]
    ]:
        inputs = [wording.named(name) for name in lacking(sheet, open_)]
        text = say(
            "dialogue.would_settle", names="; ".join(map(wording.label, open_)), inputs=inputs
        )
        screen.line(
            text
            if inputs
            else say("advice.undetermined_alone", names="; ".join(map(wording.label, open_))),
            "?",
            2,
            "bold",
        )
    elsewhere = {
        rule.id for r in model.rulesets if r.entry.topics and r not in rulesets for rule in r.rules
    }
    show_warnings(screen, [each for each in result.warnings if each.code not in elsewhere])
    behind = used(sheet, topic.facts)
    result.assumptions[:] = [each for each in result.assumptions if each.fact in behind]
    if assumed := assumptions([result], wording):
        screen.line(say("terminal.assumed", values="; ".join(assumed)), indent=2, style="dim")
    if topic.compares:
        _show_best(screen, state, wording)


def _show_best(screen: Screen, state: Consultation, wording: Wording) -> None:
    """The advice for the well's pad, which names the best of its wells."""
    pad = state.sheet.value("pad")
    pads = state.assessment.groups.get("pad")
    if pads and pad in pads.ids:
        result = state.assessment.in_units(wording.units).result(f"pad:{pad}")
        if result.facts.get("well_count", 0) > 1 or not result.facts.get("best_well"):
            show_advice(screen, result.recommendations, wording)
            show_warnings(screen, result.warnings)

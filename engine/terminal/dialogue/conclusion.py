"""The recommendation that ends a topic, and what may be typed after it."""

from dataclasses import replace

from ...assessment.orders.order import AT_ONCE, MEASURE, UNDETERMINED, Order, order_of
from ...assessment.results import ACTION
from ...assessment.summary import assumptions
from ...consultation.answer import Answer
from ...consultation.consultation import Consultation
from ...consultation.pipe_choice import PIPE, next_wider
from ...inference.evaluation.dependencies import lacking, used
from ...inference.explanation.wording import Wording
from ...rulebook.topics import rulesets_of
from ..screen import Screen
from ..views.digs import show_digs
from ..views.orders import draft_doubts, show_advice, show_heading, show_warnings
from ..views.treatments import show_treatments
from .asking import in_labels, typable

_SHOWN_TREATMENTS = 4
_SHOWN_DIGS = 8


def order_now(state: Consultation, wording: Wording) -> Order:
    result = state.assessment.in_units(wording.units).result(state.item)
    return order_of(result, wording, state.assessment.as_of)


def show_name(screen: Screen, state: Consultation, wording: Wording) -> None:
    screen.heading(_name(state, wording))


def _name(state: Consultation, wording: Wording) -> str:
    return f"{wording.render(state.sheet.model.entry.label)} {state.item.id}"


def show_conclusion(screen: Screen, state: Consultation, wording: Wording) -> None:
    screen.heading(wording.say("dialogue.conclusion"))
    if state.topic.steps:
        _show_order(screen, state, wording)
    else:
        _show_topic(screen, state, wording)
    if state.topic.compares:
        _show_best(screen, state, wording)


def _show_order(screen: Screen, state: Consultation, wording: Wording) -> None:
    """The line's order, as `assess` gives it. Decisions that it does not wait on are left out."""
    order = order_now(state, wording)
    if order.action != UNDETERMINED:
        order = replace(order, questions=[])
    show_heading(screen, order, wording)
    show_advice(screen, order.advice or order.further[:1], wording)
    show_digs(screen, order.result, wording, _SHOWN_DIGS)
    screen.put(*draft_doubts(screen, order))
    if left := [typable(question.name, state, wording) for question in state.open_steps]:
        commands = "; ".join(wording.say("dialogue.change_one", name=name) for name in left)
        screen.line(wording.say("dialogue.not_asked", commands=commands), "?", 2)


def _show_topic(screen: Screen, state: Consultation, wording: Wording) -> None:
    """The topic's facts and advice. A line of a file is named, with any graver ground first."""
    say, topic = wording.say, state.topic
    batch = state.assessment.batch(state.item.kind, [state.item.row])
    sheet, model, result = batch.sheet, batch.model, batch.result(0, wording)
    rulesets = rulesets_of(state.book, state.topic_name)
    advice = batch.recommendations(0, wording, rulesets)
    advice = [each for each in advice if not each.detail] or advice
    if state.from_file and topic.given:  # its action would be that of a line that it is not
        screen.line(_name(state, wording), style="bold")
    elif state.from_file:
        show_heading(screen, order := order_of(result, wording, state.assessment.as_of), wording)
        if order.action in (*AT_ONCE, MEASURE):
            advice = [each for each in order.advice[:1] if each not in advice] + advice
    own = [n for n in state.book.own_decisions(model.kind) if any(n in r.gives for r in rulesets)]
    names = dict.fromkeys([*topic.shows, *topic.facts, *own])
    shown = [name for name in names if not model.facts[name].internal]
    if known := [name for name in shown if sheet.value(name) is not None]:
        facts = (f"{wording.label(name)}: {wording.fact(sheet, name, 0)}" for name in known)
        screen.line("; ".join(facts), indent=2)
    show_advice(screen, advice, wording)
    if "treatment" in topic.facts:
        show_treatments(screen, result, wording, _SHOWN_TREATMENTS)
    if open_ := [n for n in shown if n in (*topic.facts, *own) and sheet.column(n).unknown[0]]:
        inputs = [wording.named(name) for name in lacking(sheet, open_)]
        key = "dialogue.would_settle" if inputs else "advice.undetermined_alone"
        text = say(key, names="; ".join(map(wording.label, open_)), inputs=inputs)
        screen.line(text, "?", 2, "bold")
    elsewhere = {
        rule.id for r in model.rulesets if r.entry.topics and r not in rulesets for rule in r.rules
    }
    warnings = (each for each in result.warnings if each.code not in elsewhere)
    show_warnings(screen, [replace(w, text=in_labels(w.text, state, wording)) for w in warnings])
    behind = used(sheet, topic.facts)
    result.assumptions[:] = [each for each in result.assumptions if each.fact in behind]
    if assumed := assumptions([result], wording):
        screen.line(say("terminal.assumed", values="; ".join(assumed)), indent=2, style="dim")


def _show_best(screen: Screen, state: Consultation, wording: Wording) -> None:
    """The advice for the well's pad, which names the best of its wells."""
    pad = state.sheet.value("pad")
    pads = state.assessment.groups.get("pad")
    if pads and pad in pads.ids:
        result = state.assessment.in_units(wording.units).result(f"pad:{pad}")
        if result.facts.get("well_count", 0) > 1 or not result.facts.get("best_well"):
            show_advice(screen, result.recommendations, wording)
            show_warnings(screen, result.warnings)


def show_grounds(screen: Screen, answer: Answer, wording: Wording) -> None:
    """The few facts that decided the order, each with its records."""
    screen.heading(wording.say("answer.grounds"))
    screen.line(f"{answer.reason}.", indent=2)
    for ground in answer.grounds:
        screen.line(ground.title, "•", 2, tail=f"[{ground.source}]" if ground.source else "")
        for record in (record for record in ground.records if record.text):
            place = "" if record.place.startswith("consultation") else record.place
            screen.line(": ".join(filter(None, (place, record.text))), indent=4, style="dim")


def other_outcome(state: Consultation, wording: Wording) -> str:
    """Something that `why not` takes here, and that is not the answer given; or nothing."""
    sheet = state.sheet
    for name in state.topic.facts:
        if name == PIPE:
            return next_wider(sheet, wording)
        name = "urgency" if name == ACTION else name  # the action is worked out, not decided
        choices = list(sheet.model.facts[name].choices)
        if name in sheet.model.deciders and (value := sheet.value(name)) in choices:
            place = choices.index(value)
            return wording.value(sheet.model, name, choices[place - 1 if place else 1])
    return ""


def show_afterwards(screen: Screen, state: Consultation, wording: Wording, others: bool) -> None:
    say, other = wording.say, other_outcome(state, wording)
    example = say("dialogue.try_why_not", example=other) if other else ""
    lines = say("dialogue.try_lines") if others else ""
    screen.blank()
    screen.line(say("dialogue.afterwards", example=example, lines=lines), style="dim")
    if state.topic.compares:
        screen.line(say("dialogue.another"), style="bold")

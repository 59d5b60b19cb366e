"""How a question is shown, why it is asked, and what is known so far."""

from ...assessment.warnings.findings import rule_warnings, unusual_values
from ...consultation.consultation import Consultation
from ...consultation.questions import Question, chain
from ...consultation.records import entries_of
from ...consultation.speech.values import asked_as
from ...inference.explanation.entries import entry_title
from ...inference.explanation.wording import Wording, fact_named
from ...inputs.values.accepted import accepted
from ..screen import Screen

_LISTED_ENTRIES = 6


def typable(name: str, state: Consultation, wording: Wording) -> str:
    """What to type for a fact or a step: its label, unless that names another fact."""
    step = state.topic.steps.get(name)
    if step and step.label:
        return wording.render(step.label).lower()
    label = wording.label(name)
    return label.lower() if fact_named(state.sheet.model.facts, label) == name else name


def takes_yes(question: Question, state: Consultation) -> bool:
    """Whether "yes" could be meant as the answer to this question."""
    offered = question.kind == "offer" and not question.step
    return offered or state.book.facts[question.fact].type == "flag"


def show_question(
    screen: Screen, state: Consultation, question: Question, wording: Wording
) -> None:
    model, name, step = state.sheet.model, question.fact, state.topic.steps.get(question.step)
    phrase = (step and step.question) or model.scope.facts[name].question
    if step and step.hint:
        hints = [wording.render(step.hint)]
    else:
        asked = asked_as(name, wording)
        hints = [wording.unit_of(asked), accepted(model, name, wording) if asked == name else ""]
    if question.kind == "offer":
        hints.append(wording.say("dialogue.enter_skips" if step else "dialogue.enter_if_not"))
    screen.blank()
    text = wording.render(phrase) if phrase else f"{wording.label(name)}?"
    screen.line(text, style="bold", tail=f"({'; '.join(filter(None, hints))})")
    if step and step.opens:
        _show_on_file(screen, state, step.series, wording)


def _show_on_file(screen: Screen, state: Consultation, name: str, wording: Wording) -> None:
    """So that a leak that the log has already is not told again."""
    series, own = entries_of(state.case, state.item, name)
    if own := own[: len(own) - len(state.told.get(name, ()))]:
        days = [day for entry in own if (day := series.value("date", entry))]
        day = wording.value(state.sheet.model, "date", max(days)) if days else ""
        last = wording.say("dialogue.on_file_last", day=day) if day else ""
        screen.line(wording.say("dialogue.on_file", count=len(own), last=last), indent=2)


def show_why_asked(
    screen: Screen, state: Consultation, question: Question, wording: Wording
) -> None:
    if step := state.topic.steps.get(question.step):
        text = wording.render(step.why) if step.why else wording.say("dialogue.why_step")
        screen.line(text, indent=2)
        return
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
            screen.line(in_labels(text, after, wording), "!", 2, "yellow")


def in_labels(text: str, state: Consultation, wording: Wording) -> str:
    """A warning names a fact as a file would too; here nobody has a file to mend."""
    for name in state.sheet.given:
        text = text.replace(wording.named(name), wording.label(name))
    return text


def show_known(screen: Screen, state: Consultation, wording: Wording) -> None:
    """Each row ends with the name that `change` takes."""
    sheet, model = state.sheet, state.sheet.model
    given = [name for name in model.facts if sheet.is_given(name, 0) and name not in model.supplied]
    entries = {name for name, step in state.topic.steps.items() if step.series}
    asked = [name for name in state.asked if name in model.facts and name not in entries]
    found = [
        n
        for n in (*state.topic.shows, *state.topic.facts)
        if n not in given and sheet.value(n) is not None and not model.facts[n].internal
    ]
    rows = [
        [wording.label(name), wording.fact(sheet, name, 0), name]
        for name in dict.fromkeys(given + [n for n in asked if sheet.value(n) is None] + found)
    ]
    for series in (name for name, told in state.told.items() if told):
        part, count = sheet.part(series), len(state.told[series])
        titles = [entry_title(part, row, wording) for row in range(part.size - count, part.size)]
        if (more := count - _LISTED_ENTRIES) > 0:
            titles[_LISTED_ENTRIES:] = [wording.say("wording.more", count=more)]
        steps = [
            typable(n, state, wording) for n, s in state.topic.steps.items() if s.series == series
        ]
        rows.append(
            [wording.render(part.model.declared.plural), "; ".join(titles), ", ".join(steps)]
        )
    if rows:
        screen.table(["", "", ""], rows, indent=2)
    else:
        screen.line(wording.say("dialogue.nothing_known"), indent=2)

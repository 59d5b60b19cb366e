"""An explanation as an engineer's calculation sheet."""

from collections.abc import Sequence

from ...consultation.explanation import Explanation
from ...inference.explanation.trace import Line, Step
from ...inference.explanation.wording import Wording
from ..screen import Screen
from .orders import show_advice

_MARKS = {
    "advice": ("•", ""),
    "holds": ("✓", "green"),
    "fails": ("✗", "red"),
    "open": ("?", "yellow"),
    "local": ("!", "magenta"),
}
_STYLES = {"clause": "italic", "formula": "cyan", "table": "cyan"}


def show_explanation(screen: Screen, explanation: Explanation, wording: Wording) -> None:
    say = wording.say
    screen.line(
        f"{wording.render(wording.book.models[explanation.kind].entry.label)} {explanation.id}",
        style="bold",
    )
    for line in explanation.verdict:
        screen.line(line, indent=2)
    if advice := [each for each in explanation.recommendations if not each.detail]:
        screen.heading(say("terminal.advice"))
        show_advice(screen, advice, wording)
    plain = [
        s
        for s in explanation.steps
        if s.how in ("given", "assumed") or (s.how == "unknown" and not s.lines)
    ]
    show_steps(screen, [step for step in explanation.steps if step not in plain], wording)
    for how in ("given", "assumed", "unknown"):
        if steps := [step for step in plain if step.how == how]:
            screen.heading(say(f"terminal.all_{how}"))
            for step in steps:
                source = f"[{wording.cite(step.source, short=True)}]" if step.source else ""
                name = step.name if wording.shows_names else ""
                screen.line(step.title, indent=2, tail=f"{name} {source}".strip())
                show_lines(screen, step.lines, 4)
    if explanation.readings:
        screen.heading(say("terminal.all_readings"))
        for note in explanation.readings:
            options = " ".join(f"--reading {option}" for option in note.options)
            screen.line(
                f"{wording.cite(note.source, short=True)}. {note.text}", "•", 2, tail=options
            )
    if explanation.more:
        screen.blank()
        names = [wording.heading(name) for name in explanation.more]
        screen.line(say("terminal.more_facts", names=names), style="dim")


def show_steps(screen: Screen, steps: Sequence[Step], wording: Wording) -> None:
    for step in steps:
        cited = wording.cite(step.source, short=True) if step.source and not step.rules else ""
        screen.heading(step.title, f"[{cited}]" if cited else "")
        show_lines(screen, step.lines, 2)


def show_lines(screen: Screen, lines: Sequence[Line], indent: int) -> None:
    for line in lines:
        mark, style = _MARKS.get(line.role, ("", _STYLES.get(line.role, "")))
        screen.line(line.text, mark, indent, style)

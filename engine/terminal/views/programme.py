"""The back-test as text."""

from ...programme.backtest import Backtest, findings, scores
from ..screen import Screen


def show_backtest(screen: Screen, test: Backtest) -> None:
    wording = test.assessment.wording
    screen.line(wording.say("backtest.title"), style="bold")
    counts, *verdict = map(wording.render, findings(test))
    screen.line(counts)
    if test.disagrees:
        screen.line(verdict.pop(0), "!", style="bold")
    elif test.level:
        screen.line(verdict.pop(0))
    if test.count:
        header, rows = scores(test)
        screen.heading(wording.say("backtest.table", share=test.share))
        screen.table(header, [[name, *map(wording.number, rest)] for name, *rest in rows], indent=2)
    screen.blank()
    for text in verdict:
        screen.line(text)
    for note in test.notes:
        alarm = note.code == "too-few"
        screen.line(wording.render(note.message), "!" if alarm else "•", style="bold" * alarm)

"""The questions of `columns`: what an unread column is, and in what unit."""

from collections.abc import Sequence

from ...common.errors import AdvisorError, fault
from ...common.messages import pick, render, say
from ...consultation.column_review import Reviewed
from ...inputs.notation.profile import UNUSED, Answer
from ...inputs.values.column_notes import unit_label
from ...rulebook.vocabulary import ID
from ..screen import Screen
from .prompt import Prompt

_QUIT = ("q", "й", "quit", "выход")


class ColumnQuestions:
    def __init__(self, screen: Screen, lang: str) -> None:
        self.screen, self.lang, self.prompt = screen, lang, Prompt()

    def ask(self, column: Reviewed) -> Answer | None:
        """None skips the column. Raises `EOFError` when the user ends."""
        self.screen.heading(f"«{column.use.title}»")
        samples = "; ".join(column.samples)
        self.screen.line(say("columns.holds", self.lang, table=column.table.name, samples=samples))
        while True:
            try:
                return self._answer(column)
            except AdvisorError as error:
                self.screen.line(error.render(self.lang), "!", style="yellow")

    def _answer(self, column: Reviewed) -> Answer | None:
        name = column.use.units[0].fact if column.use.units else self._fact(column)
        if not name:
            return None
        if not column.needs_unit(name):
            return column.answer(name, "")
        units = column.units_for(name)
        labels = [render(unit_label(header, column.cells), self.lang) for header in units]
        label = column.cells.facts[name].label
        question = say("columns.ask_unit", self.lang, name=label)
        unit = self._choose(question, [header.unit for header in units], labels, ())
        if unit == UNUSED:
            return column.answer(UNUSED, "")
        return column.answer(name, unit) if unit else None

    def _fact(self, column: Reviewed) -> str:
        facts, names = column.cells.facts, column.guesses()
        labels = [f"{pick(facts[name].label, self.lang)} ({name})" for name in names]
        text = self._choose(say("columns.ask_fact", self.lang), names, labels, [ID, *facts])
        return text and column.fact_named(text)

    def _choose(
        self, question: str, values: list[str], labels: list[str], words: Sequence[str]
    ) -> str:
        """The value of a number, `unused` for 0, or else what was typed."""
        self.screen.line(question)
        for number, label in enumerate(labels, 1):
            self.screen.line(label, f"{number}.", 2)
        text = self.prompt.read(words)
        if text.casefold() in _QUIT:
            raise EOFError
        if not text.isdecimal():
            return text
        numbered = {str(number): value for number, value in enumerate([UNUSED, *values])}
        if text not in numbered:
            raise fault("columns.no_such_choice", text=text[:20])
        return numbered[text]

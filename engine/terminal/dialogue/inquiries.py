"""The requests that change nothing: why, why not, what if, details, show and help."""

from contextlib import suppress
from dataclasses import replace

from ...common.errors import AdvisorError, fault
from ...consultation.answer import answer
from ...consultation.consultation import Consultation
from ...consultation.explanation import explain
from ...consultation.questions import Question
from ...consultation.scenario import scenario_with
from ...consultation.speech.values import ValueReader, Values
from ...consultation.what_if import search
from ...consultation.why_not import why_not
from ...inference.explanation.wording import fact_named
from ...inputs.values.scalars import OUTER
from ..views.explanation import show_explanation, show_steps
from ..views.orders import draft_order
from ..views.what_if import show_scenario, show_search
from . import asking, conclusion
from .requests import split_setting
from .talk import Talk

_WHY_DEPTH = 2


class Inquiry:
    """Each method is named after its request, and takes the request's argument."""

    def __init__(self, talk: Talk, state: Consultation, question: Question | None) -> None:
        self.talk, self.state, self.question = talk, state, question
        self.screen, self.wording, self.item = talk.screen, talk.wording, state.item
        self.assessment = state.assessment.in_units(talk.wording.units)
        self.reader = ValueReader(talk.wording, state.item.kind, state.assessment.as_of)

    def why(self, about: str) -> None:
        state, depth = self.state, None if about else _WHY_DEPTH
        if self.question and not about:
            asking.show_why_asked(self.screen, state, self.question, self.wording)
            return
        applying = (n for n in state.topic.facts if not state.sheet.column(n).void[0])
        name = self._fact(about) if about else next(applying, state.topic.facts[0])
        if state.topic.steps and not about:
            conclusion.show_grounds(self.screen, answer(self.assessment, self.item), self.wording)
        else:
            found = explain(self.assessment, self.item, name, depth)
            show_explanation(self.screen, replace(found, recommendations=[]), self.wording)
        if not about:
            self.screen.blank()
            self.talk.tell("deeper", name=asking.typable(name, state, self.wording))

    def _fact(self, text: str) -> str:
        """An input is also known by its aliases."""
        with suppress(AdvisorError):
            return fact_named(self.state.sheet.model.facts, text) or self.reader.header(text).fact
        return text

    def why_not(self, value: str) -> None:
        if not value:
            raise fault("dialogue.why_not_what", example=self._example())
        show_steps(self.screen, why_not(self.assessment, self.item, value), self.wording)

    def _example(self) -> str:
        other = conclusion.other_outcome(self.state, self.wording)
        return other or self.wording.say("dialogue.any_value")

    def what_if(self, changes: str) -> None:
        if not changes:
            show_search(self.screen, search(self.assessment, self.item), self.item, self.assessment)
            return
        values: Values = {}
        for part in filter(None, map(str.strip, changes.split(";"))):
            title, text = (OUTER, part) if part[0].isdigit() else split_setting(part, self.reader)
            if not text:
                self.reader.header(title)
                raise fault("dialogue.what_if_what", text=part)
            values |= self.reader.read(title, text)
        trial = scenario_with(self.assessment, self.item, values)
        show_scenario(self.screen, trial, self.item, self.assessment)

    def details(self, _: str) -> None:
        order = conclusion.order_now(self.state, self.wording)
        self.screen.put(*draft_order(self.screen, order, self.wording, details=True))

    def show(self, _: str) -> None:
        asking.show_known(self.screen, self.state, self.wording)

    def help(self, _: str) -> None:
        text = self.wording.say("dialogue.help", example=self._example())
        rows = [[cell.strip() for cell in line.split("|")] for line in text.splitlines()]
        self.screen.table(["", ""], rows, indent=2)

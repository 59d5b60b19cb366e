"""The state of a consultation: a case that grows answer by answer, and can step back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..assessment.assessment import Assessment, Item
from ..assessment.evidence import SURVEYS
from ..common.errors import AdvisorError, Problem
from ..inference.evaluation.sheet import Sheet
from ..inference.language.literals import Value, literal
from ..inference.language.rulebook import Rulebook
from ..inputs.case import Case
from ..inputs.edits import with_item, with_values
from ..rulebook.topics import Topic, topics_of
from .questions import Question, next_question
from .readings import WALL, with_readings


@dataclass(frozen=True)
class Consultation:
    """The state of the dialogue. Each step returns a new one, so it can be undone.

    `asked` lists the questions already put about the present item.
    """

    book: Rulebook
    readings: Mapping[str, str]
    lang: str
    case: Case
    item: Item
    topic_name: str
    from_file: bool
    asked: tuple[str, ...] = ()
    answers: int = 0
    previous: "Consultation | None" = field(default=None, repr=False)
    set_aside: Mapping[str, Value | None] = field(default_factory=dict)  # what the topic overrode

    @property
    def topic(self) -> Topic:
        return topics_of(self.book)[self.topic_name]

    @cached_property
    def assessment(self) -> Assessment:
        return Assessment(self.case, self.book, self.readings, self.lang)

    @cached_property
    def sheet(self) -> Sheet:
        return self.assessment.sheet(self.item)

    @cached_property
    def question(self) -> Question | None:
        return next_question(self.book, self.topic_name, self.sheet, self.asked, not self.from_file)

    def takes_readings(self, name: str) -> bool:
        return name == WALL and SURVEYS in self.book.models[self.item.kind].entry.series

    def answer(
        self, name: str, values: Mapping[str, Value | None], readings: Sequence[float] = ()
    ) -> "Consultation":
        """Take an answer; no values means "I don't know". Raises if it contradicts the case."""
        case = self._with(self.case, values)
        if self.takes_readings(name) and values:
            case = with_readings(case, self.item.kind, self.item.row, readings)
        state = replace(
            self,
            case=case,
            asked=tuple(dict.fromkeys((*self.asked, name, *values))),
            answers=self.answers + bool(values),
            previous=self,
        )
        if state.assessment.groups[self.item.kind].refused[self.item.row]:
            refusals = state.assessment.prepared.refusals
            raise AdvisorError(*(Problem(r.message) for r in refusals if r.id == self.item.id))
        return state

    def _with(self, case: Case, values: Mapping[str, Value | None]) -> Case:
        return (
            with_values(case, self.book, self.item.kind, self.item.row, values) if values else case
        )

    def turn_to(self, topic_name: str, item: Item | str) -> "Consultation":
        """Switch to another topic, for an item of the case or for a new one with this id."""
        topic, case = topics_of(self.book)[topic_name], self._with(self.case, self.set_aside)
        from_file = self.from_file and isinstance(item, Item)
        if isinstance(item, str):
            case = with_item(case, topic.kind, item)
            item = Item(topic.kind, item, len(case.items[topic.kind].ids) - 1)
        own = case.items[item.kind].columns
        given = {
            name: literal(name, self.book.facts[name], text) for name, text in topic.given.items()
        }
        state = replace(
            self,
            item=item,
            topic_name=topic_name,
            from_file=from_file,
            asked=self.asked if item == self.item else (),
            previous=None,
            set_aside={name: own[name].value(item.row) if name in own else None for name in given},
        )
        return replace(state, case=state._with(case, given))

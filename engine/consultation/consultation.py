"""The state of a consultation: a case that grows answer by answer, and can step back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from ..assessment.assessment import Assessment, Item
from ..assessment.evidence import SURVEYS
from ..common.errors import AdvisorError, Problem
from ..inference.evaluation.sheet import Sheet
from ..inference.explanation.display import METRIC
from ..inference.language.literals import Value, literal
from ..inference.language.rulebook import Rulebook
from ..inputs.case import Case
from ..inputs.edits import with_item, with_values
from ..rulebook.topics import Topic, topics_of
from .questions import Question, next_question, open_steps
from .records import Entry, entries_of, including, with_entries
from .scenario import refusals_of

WALL = "measured_wall_mm"


@dataclass(frozen=True)
class Consultation:
    """The state of the dialogue. Each step returns a new one, so it can be undone.

    Of the present item, `asked` lists what was asked or given, and `told` has the entries that the
    answers made, by series. `put` lists the questions that the present topic has put.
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
    told: Mapping[str, Sequence[Entry]] = field(default_factory=dict)
    put: tuple[str, ...] = ()
    units: str = METRIC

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
    def open_steps(self) -> list[Question]:
        return open_steps(self.topic, self.sheet, self.asked, self.told)

    @cached_property
    def question(self) -> Question | None:
        if self.topic.most_questions is not None and len(self.put) >= self.topic.most_questions:
            return None
        if self.topic.steps:
            return next(iter(self.open_steps), None)
        return next_question(self.book, self.topic_name, self.sheet, self.asked, not self.from_file)

    def takes_readings(self, name: str) -> bool:
        return name == WALL and SURVEYS in self.book.models[self.item.kind].entry.series

    def answer(
        self, name: str, values: Mapping[str, Value | None], readings: Sequence[float] = ()
    ) -> "Consultation":
        """Take an answer; no values means "I don't know". Raises if it contradicts the case.

        A measured wall, or a list of `readings`, replaces those that have no date and no point.
        """
        case, told = self._with(self.case, values), dict(self.told)
        if self.takes_readings(name) and values:
            log, own = entries_of(case, self.item, SURVEYS)
            loose = [i for i in own if not (log.value("date", i) or log.value("point", i))]
            new = [{WALL: wall} for wall in readings]
            case = with_entries(case, self.book, self.item, SURVEYS, new, loose)
            told.pop(SURVEYS, None)
        return self._answered(name, case, (*self.asked, name, *values), self.put, told)

    def tell(self, name: str, entries: Sequence[Entry]) -> "Consultation":
        """Take the answer to a step: `entries` replace those told before of its series."""
        step, stale = self.topic.steps[name], set[str]()
        before = self.told.get(step.series, ())
        if step.opens:
            taken = {fact: self.sheet.value(source) for fact, source in step.takes.items()}
            entries = [{**entry, **taken} for entry in entries]
            stale = {n for n, s in self.topic.steps.items() if s.series == step.series} - {name}
        _, own = entries_of(self.case, self.item, step.series)
        dropped = own[len(own) - len(before) :]
        return self._answered(
            name,
            with_entries(self.case, self.book, self.item, step.series, entries, dropped),
            [each for each in (*self.asked, name) if each not in stale],
            [each for each in self.put if each not in stale],
            {**self.told, step.series: entries},
        )

    def _answered(
        self,
        name: str,
        case: Case,
        asked: Sequence[str],
        put: Sequence[str],
        told: Mapping[str, Sequence[Entry]],
    ) -> "Consultation":
        was_put = self.question is not None and self.question.name == name
        state = self._changed(
            case=case,
            asked=tuple(dict.fromkeys(asked)),
            put=(*put, *[name] * was_put),
            told=told,
            answers=self.answers + (case is not self.case),
            previous=self,
        )
        if causes := refusals_of(state.assessment.in_units(self.units), self.item):
            raise AdvisorError(*map(Problem, causes))
        return state

    def _changed(self, **changes: Any) -> "Consultation":
        """A copy. While the case stays the same, it is not assessed again."""
        state = replace(self, **changes)
        if state.case is self.case and "assessment" in vars(self):
            vars(state)["assessment"] = self.assessment
        return state

    def _with(self, case: Case, values: Mapping[str, Value | None]) -> Case:
        return (
            with_values(case, self.book, self.item.kind, self.item.row, values) if values else case
        )

    def turn_to(
        self, topic_name: str, item: Item | str, source: Case | None = None
    ) -> "Consultation":
        """Switch to a topic, for an item of the case or of `source`, or a new one with this id."""
        topic, case = topics_of(self.book)[topic_name], self._with(self.case, self.set_aside)
        from_file = source is not None or (self.from_file and isinstance(item, Item))
        if isinstance(item, str):
            case = with_item(case, topic.kind, item)
            item = Item(topic.kind, item, len(case.items[topic.kind].ids) - 1)
        elif source is not None:
            case, item = including(case, source, item)
        own = case.items[item.kind].columns
        given = {
            name: literal(name, self.book.facts[name], text) for name, text in topic.given.items()
        }
        return self._changed(
            case=with_values(case, self.book, item.kind, item.row, given) if given else case,
            item=item,
            topic_name=topic_name,
            from_file=from_file,
            asked=self.asked if item == self.item else (),
            told=self.told if item == self.item else {},
            put=(),
            previous=None,
            set_aside={name: own[name].value(item.row) if name in own else None for name in given},
        )

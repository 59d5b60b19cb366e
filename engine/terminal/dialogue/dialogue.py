"""The consultation's loop: ask, conclude, and stay open for questions and for other lines."""

import datetime
import itertools
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ...assessment.assessment import Assessment, Item
from ...assessment.field.learning import with_learnt_facts
from ...common.errors import AdvisorError, fault
from ...consultation.consultation import Consultation
from ...consultation.questions import Question
from ...inference.explanation.wording import Wording
from ...inputs.case import Case
from ...inputs.edits import is_linked, narrowed
from ...inputs.notation.spelling import fold, words_of
from ...rulebook.topics import topics_of
from ..recording import try_recording
from ..screen import complain
from ..views.results import show_summary
from . import asking, conclusion
from .answer_file import AnswerFile
from .inquiries import Inquiry
from .opening import ItemList, choose_topic
from .replies import Reply
from .requests import Request, mistyped, parse_request, split_setting, words
from .talk import Quit, Talk

_ABOUT_THE_FILE = ("line", "next", "more")


class Dialogue:
    def __init__(
        self,
        wording: Wording,
        readings: Mapping[str, str],
        start: Assessment | None,
        inputs: Sequence[Path],
        save: Path | None,
        recording: bool,
        as_of: datetime.date | None = None,
    ) -> None:
        self.wording, self.readings, self.recording = wording, readings, recording
        self.as_of = as_of if start is None else start.as_of
        self.talk = Talk(wording)
        self.items = None if start is None else ItemList(self.talk, start)
        self.source = (
            None if start is None else with_learnt_facts(start.case, start.prepared.learnt)
        )
        self.answer_file = AnswerFile(wording, inputs, save)
        self.state: Consultation | None = None
        self.concluded: Consultation | None = None

    @property
    def now(self) -> Consultation:
        assert self.state is not None
        return self.state

    def run(self, topic: str, item: str) -> None:
        """However it ends, the answers are kept."""
        if self.items and len(self.items.start) > 1:
            show_summary(self.talk.screen, self.items.start)
        self.talk.screen.line(self.wording.say("dialogue.welcome"), style="dim")
        try:
            self.begin(topic, item)
            while True:
                self.turn()
        except EOFError:
            if self.state is not None:
                self.conclude()
        except Quit:
            pass
        finally:
            self.keep()

    def begin(self, topic_name: str = "", name: str = "") -> None:
        topic_name, line = (topic_name, "") if topic_name else choose_topic(self.talk)
        self.open(topic_name, name)
        self.state = Reply(self.talk, self.now).to_opening(line) or self.state

    def open(self, topic_name: str, name: str = "") -> None:
        """Take up a topic, for the present item if that is of its kind."""
        kind, state = topics_of(self.wording.book)[topic_name].kind, self.state
        if state is not None and state.item.kind == kind:
            self.state = state.turn_to(topic_name, state.item)
        elif self.items and (name or self.items.count(kind)):
            self.go_to(self.items.find(kind, name) if name else self.items.choose(kind), topic_name)
        elif state is not None and kind in state.case.items:  # one that was typed in earlier
            self.state = state.turn_to(
                topic_name, ItemList(self.talk, state.assessment).choose(kind)
            )
        else:
            self.go_to(None, topic_name)

    def first_state(self, topic_name: str, item: Item | None) -> Consultation:
        case = Case("consultation", defaults=self.source.defaults if self.source else {})
        if self.source and item:
            case, _ = narrowed(self.source, item.kind, item.row)
        blank = Item(topics_of(self.wording.book)[topic_name].kind, "", 0)
        book, lang, units = self.wording.book, self.wording.lang, self.wording.units
        case = replace(case, as_of=self.as_of)
        return Consultation(book, self.readings, lang, case, blank, topic_name, False, units=units)

    def go_to(self, item: Item | None, topic_name: str) -> None:
        """Turn to an item of the file, or to a new one."""
        state = self.state or self.first_state(topic_name, item)
        topic = topics_of(state.book)[topic_name]
        if item is not None:
            self.state = state.turn_to(topic_name, item, self.source)
            if self.state.question:
                conclusion.show_name(self.talk.screen, self.state, self.wording)
            return
        taken = state.case.items[topic.kind].ids if topic.kind in state.case.items else ()
        names = (f"{topic.kind}-{n}".replace("_", "-") for n in itertools.count(1))
        self.state = state.turn_to(topic_name, next(name for name in names if name not in taken))
        if topic.compares:
            same = state.item.kind == topic.kind and state.item.id
            pad = (state.sheet.value("pad") if same else None) or "pad-1"
            placed = self.state.answer("pad", {"pad": pad})
            self.state = replace(placed, previous=None, answers=state.answers)
            self.talk.screen.heading(self.state.item.id)

    def turn(self) -> None:
        state, question = self.now, self.now.question
        if question is None and self.conclude():
            others = self.items is not None and self.items.count(state.item.kind) > 1
            conclusion.show_afterwards(self.talk.screen, state, self.wording, others)
        self.converse(question)

    def converse(self, question: Question | None) -> None:
        """Until the question is answered or the state moves in another way."""
        state = self.now
        if question:
            asking.show_question(self.talk.screen, state, question, self.wording)
        while self.state is state:
            line = self.talk.read(self.completions(question))
            try:
                self.take(line, question)
            except AdvisorError as error:
                self.talk.report(mistyped(line, self.wording.lang) or error, line)

    def take(self, line: str, question: Question | None) -> None:
        state, request = self.now, parse_request(line)
        if question and request and request.name == "dont_know":
            line, request = "?", None
        if question and request and request.name in _ABOUT_THE_FILE and self.items is None:
            request = None
        if request:
            self.serve(request, question)
            if question and self.state is state:
                asking.show_question(self.talk.screen, state, question, self.wording)
        elif after := Reply(self.talk, state).as_second_end(line):
            self.state = after
        elif question:
            self.state = Reply(self.talk, state).to(question, line) or state
        elif state.topic.compares and words_of(state.book).flag(line):
            self.go_to(None, state.topic_name)
        elif line and words_of(state.book).flag(line) is None:
            self.take_stray(line)

    def take_stray(self, line: str) -> None:
        """After the recommendation, what is no request may be an item's id."""
        kind = self.now.item.kind
        if self.items and self.items.count(kind) and line in self.items.start.groups[kind].ids:
            self.on_line(line)
        elif error := mistyped(line, self.wording.lang):
            raise error
        else:
            self.serve(Request("help"), None)

    def serve(self, request: Request, question: Question | None) -> None:
        name = {"dont_know": "help", "more": "details"}.get(request.name, request.name)
        if hasattr(Inquiry, name):
            getattr(Inquiry(self.talk, self.now, question), name)(request.argument)
        else:
            getattr(self, f"on_{name}")(request.argument)

    def completions(self, question: Question | None) -> list[str]:
        model, answers = self.now.sheet.model, list[str]()
        if question:
            fact = model.scope.facts[question.fact]
            shown = [self.wording.value(model, question.fact, label) for label in fact.labels or ()]
            answers = list(fact.choices) if fact.choices and self.wording.lang == "en" else shown
        return [
            *answers,
            *words(self.wording.lang),
            *(n for n, f in model.facts.items() if not f.internal),
        ]

    def conclude(self) -> bool:
        """Give the recommendation, once for each state. One case is recorded once."""
        state = self.now
        if self.concluded is state:
            return False
        self.concluded = state
        conclusion.show_conclusion(self.talk.screen, state, self.wording)
        if self.recording and (state.answers or state.from_file):
            if trouble := not state.assessment.run and try_recording(state.assessment, "advise"):
                complain(trouble)
            else:
                run = self.wording.say("terminal.run", run=state.assessment.run)
                self.talk.screen.line(run, indent=2, style="dim")
        return True

    def keep(self) -> None:
        state = self.state
        if state is None or not (state.answers or self.answer_file.path):
            return
        try:
            if not self.answer_file.is_kept(state):
                self.on_save("")
        except AdvisorError as error:
            complain(error.render(self.wording.lang))
            complain(self.wording.say("dialogue.unsaved") + "\n" + self.answer_file.text(state))

    def on_back(self, _: str) -> None:
        if self.now.previous is None:
            raise fault("dialogue.nothing_before")
        self.state = self.now.previous

    def on_change(self, setting: str) -> None:
        state, reply = self.now, Reply(self.talk, self.now)
        if not setting:
            self.serve(Request("show"), None)
            self.talk.tell("change_what")
        elif found := self.step_named(setting):
            question, value = found
            if value:
                self.state = reply.to(question, value) or state
            else:
                self.converse(question)
        else:
            title, value = split_setting(setting, reply.reader)
            name = reply.reader.header(title).fact
            if value:
                self.state = reply.set(title, value)
                return
            self.converse(Question(name, "ask", state.topic.facts[0]))

    def step_named(self, setting: str) -> tuple[Question, str] | None:
        """The step about entries that `change` names, and the rest of the text."""
        state, parts = self.now, setting.replace("=", " ", 1).split()
        for size, (name, step) in itertools.product((3, 2, 1), state.topic.steps.items()):
            titles = (name, step.fact, *(step.label or {}).values())
            if step.series and fold("".join(parts[:size])) in map(fold, titles):
                if not (step.opens or state.told.get(step.series)):
                    raise fault("dialogue.nothing_told", name=step.label or name)
                question = Question(step.fact, "offer", state.topic.facts[0], step=name)
                return question, " ".join(parts[size:])
        return None

    def on_line(self, name: str) -> None:
        items, kind = self.listed(), self.now.item.kind
        item = items.find(kind, name, by_number=True) if name else items.choose(kind)
        self.go_to(item, self.now.topic_name)

    def on_next(self, _: str) -> None:
        self.go_to(self.listed().after(self.now.item), self.now.topic_name)

    def listed(self) -> ItemList:
        if self.items is None or not self.items.count(self.now.item.kind):
            raise fault("dialogue.no_file")
        return self.items

    def on_save(self, name: str) -> None:
        self.talk.tell("saved", path=str(self.answer_file.save(self.now, name)))
        if self.source and is_linked(self.source):
            self.talk.tell("saved_whole", "dim")

    def on_topic(self, _: str) -> None:
        self.begin()

    def on_quit(self, _: str) -> None:
        raise Quit

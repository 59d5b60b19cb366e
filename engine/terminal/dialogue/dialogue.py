"""The consultation's loop: ask, conclude, and stay open for why, why not and what if."""

import datetime
import itertools
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ...assessment.assessment import Assessment, Item
from ...assessment.field.learning import with_learnt_facts
from ...common.errors import AdvisorError, fault
from ...consultation.consultation import Consultation
from ...consultation.explanation import explain
from ...consultation.questions import Question
from ...consultation.readings import split_readings
from ...consultation.scenario import scenario_of
from ...consultation.what_if import search
from ...consultation.why_not import why_not
from ...inference.explanation.wording import Wording
from ...inputs.case import Case
from ...inputs.edits import narrowed, typed_values
from ...inputs.notation.spelling import words_of
from ...rulebook.topics import topics_of
from ..recording import try_recording
from ..screen import Screen, complain
from ..views.explanation import show_explanation, show_steps
from ..views.what_if import show_scenario, show_search
from . import views
from .answer_file import AnswerFile
from .opening import Opening, Quit
from .prompt import Prompt
from .requests import Request, parse_request, split_setting, words

_WHY_DEPTH = 2
_BARE = re.compile(r"[\d\s.,+−–<>~xXхХ×*eE-]*\d[.,]?")  # a number, a range or a size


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
        self.as_of = as_of
        self.wording = wording
        self.readings = readings
        self.start = start
        self.recording = recording
        self.screen, self.prompt = Screen(), Prompt()
        self.opening = Opening(self.screen, self.prompt, wording)
        self.answer_file = AnswerFile(wording, inputs, save)
        self.state: Consultation | None = None
        self.concluded: Consultation | None = None

    @property
    def now(self) -> Consultation:
        assert self.state is not None
        return self.state

    @property
    def assessment(self) -> Assessment:
        return self.now.assessment.in_units(self.wording.units)

    def as_asked(self, name: str, text: str) -> str:
        """A bare number is in the unit that the question showed."""
        asked = views.asked_as(name, self.wording)
        if self.wording.shown(asked) and _BARE.fullmatch(text.strip()):
            return f"{text} {self.wording.unit_of(asked)}"
        return text

    def tell(self, key: str, /, **fields: object) -> None:
        self.screen.line(self.wording.say(f"dialogue.{key}", **fields), indent=2)

    def run(self, topic: str, item: str) -> None:
        """However it ends, the answers are kept."""
        self.screen.line(self.wording.say("dialogue.welcome"), style="dim")
        try:
            self.open(topic or self.opening.topic(), item)
            while True:
                self.turn()
        except EOFError:
            if self.state is not None:
                self.conclude()
        except Quit:
            pass
        finally:
            self.keep()

    def open(self, topic_name: str, name: str = "") -> None:
        book, kind = self.wording.book, topics_of(self.wording.book)[topic_name].kind
        if self.state is None:
            item = self.opening.item(self.start, kind, name) if self.start is not None else None
            case = Case("consultation")
            if self.start is not None and item is not None:
                case, row = narrowed(
                    with_learnt_facts(self.start.case, self.start.prepared.learnt), kind, item.row
                )
                item = replace(item, row=row)
            elif self.start is not None:
                case.defaults = self.start.case.defaults
            case.as_of = self.start.as_of if self.start is not None else self.as_of
            blank = Item(kind, "", 0)
            state = Consultation(
                book, self.readings, self.wording.lang, case, item or blank, topic_name, True
            )
        else:
            state = self.state
            item = (
                state.item
                if state.item.kind == kind
                else self.opening.item(state.assessment, kind, "")
            )
        self.begin(state, topic_name, item)

    def begin(self, state: Consultation, topic_name: str, item: Item | None) -> None:
        topic = topics_of(state.book)[topic_name]
        taken = state.case.items[topic.kind].ids if topic.kind in state.case.items else ()
        fresh = next(
            n
            for i in itertools.count(1)
            if (n := f"{topic.kind}-{i}".replace("_", "-")) not in taken
        )
        pad = (
            (state.sheet.value("pad") if state.item.kind == topic.kind and state.item.id else None)
            if topic.compares
            else None
        )
        self.state = state.turn_to(topic_name, item or fresh)
        if topic.compares and item is None:
            self.state = replace(
                self.state.answer("pad", {"pad": pad or "pad-1"}),
                previous=None,
                answers=state.answers,
            )
            self.screen.heading(fresh)

    def turn(self) -> None:
        state, question = self.now, self.now.question
        if question is None and self.conclude():
            self.screen.blank()
            self.screen.line(self.wording.say("dialogue.afterwards"), style="dim")
            if state.topic.compares:
                self.screen.line(self.wording.say("dialogue.another"), style="bold")
        self.converse(question)

    def converse(self, question: Question | None) -> None:
        """Until the question is answered or the state moves in another way."""
        state = self.now
        if question:
            views.show_question(self.screen, state, question, self.wording)
        while self.state is state:
            line = self.prompt.read(self.completions(question))
            try:
                request = parse_request(line)
                if request and not (question and request.name == "dont_know"):
                    getattr(self, f"on_{request.name}")(request, question)
                    if question and self.state is state:
                        views.show_question(self.screen, state, question, self.wording)
                elif question:
                    if self.answer(question, "?" if request else line):
                        return
                elif state.topic.compares and words_of(state.book).flag(line):
                    self.begin(state, state.topic_name, None)
                elif line and words_of(state.book).flag(line) is None:
                    self.on_help(Request("help"), None)
            except AdvisorError as error:
                for problem in error.problems:
                    self.screen.line(problem.render(self.wording.lang), "!", 2, "yellow")

    def completions(self, question: Question | None) -> list[str]:
        model, answers = self.now.sheet.model, list[str]()
        if question:
            fact = model.facts[question.fact]
            shown = [self.wording.value(model, question.fact, label) for label in fact.labels or ()]
            answers = list(fact.choices) if fact.choices and self.wording.lang == "en" else shown
        return [
            *answers,
            *words(self.wording.lang),
            *(n for n, f in model.facts.items() if not f.internal),
        ]

    def answer(self, question: Question, line: str) -> bool:
        state, name = self.now, question.fact
        flag, is_flag = words_of(state.book).flag(line), state.book.facts[name].type == "flag"
        spoken = not is_flag and line[:1].isalpha() and question.kind == "offer"
        if (not line and question.kind == "ask") or (spoken and flag):
            self.tell("type_value")
            return False
        decimal = ".," if self.wording.lang == "ru" else ""
        if state.takes_readings(name) and not spoken and len(parts := split_readings(line)) > 1:
            parts = [self.as_asked(name, part) for part in parts]
            typed = (typed_values(name, p, state.book, state.item.kind, ".,") for p in parts)
            walls = [wall for each in typed if isinstance(wall := each[name], float)]
            self.state = state.answer(name, {name: None}, walls)
            self.tell("readings", count=len(walls), wall=self.wording.fact(self.now.sheet, name, 0))
            return True
        text = "" if spoken and flag is False else self.as_asked(name, line)
        values = typed_values(name, text, state.book, state.item.kind, decimal)
        if name not in state.asked and not state.sheet.is_given(name, 0):
            values = {fact: value for fact, value in values.items() if value is not None}
        self.state = state.answer(name, values)
        for fact in values:
            entry = self.state.book.facts[fact]
            converted = (entry.unit and not line[-1:].isdigit()) or name not in values
            guessed = (
                entry.type in ("flag", "choice") and flag is None and line not in entry.choices
            )
            if values[fact] is not None and (converted or guessed):
                self.tell(
                    "taken",
                    name=self.wording.label(fact),
                    value=self.wording.fact(self.state.sheet, fact, 0),
                )
        views.show_doubts(self.screen, state, self.state, self.wording)
        return True

    def conclude(self) -> bool:
        """Give the recommendation, once for each state."""
        state = self.now
        if self.concluded is state:
            return False
        self.concluded = state
        views.show_conclusion(self.screen, state, self.wording)
        if self.recording and (state.answers or state.from_file):
            if trouble := try_recording(state.assessment, "advise"):
                complain(trouble)
            else:
                self.screen.line(
                    self.wording.say("terminal.run", run=state.assessment.run),
                    indent=2,
                    style="dim",
                )
        return True

    def keep(self) -> None:
        state = self.state
        if (
            state is None
            or not (state.answers or self.answer_file.path)
            or self.answer_file.is_kept(state)
        ):
            return
        try:
            self.on_save(Request("save"), None)
        except AdvisorError as error:
            complain(error.render(self.wording.lang))
            complain(self.wording.say("dialogue.unsaved") + "\n" + self.answer_file.text(state))

    def on_why(self, request: Request, question: Question | None) -> None:
        state = self.now
        if question and not request.argument:
            views.show_why_asked(self.screen, state, question, self.wording)
            return
        applying = (n for n in state.topic.facts if not state.sheet.column(n).void[0])
        about = request.argument or next(applying, state.topic.facts[0])
        explanation = explain(
            self.assessment, state.item, about, None if request.argument else _WHY_DEPTH
        )
        show_explanation(self.screen, replace(explanation, recommendations=[]), self.wording)
        if not request.argument:
            self.screen.blank()
            self.tell("deeper", name=about)

    def on_why_not(self, request: Request, question: Question | None) -> None:
        if not request.argument:
            raise fault("dialogue.why_not_what")
        show_steps(
            self.screen, why_not(self.assessment, self.now.item, request.argument), self.wording
        )

    def on_what_if(self, request: Request, question: Question | None) -> None:
        state = self.now
        if not request.argument:
            show_search(
                self.screen, search(self.assessment, state.item), state.item, self.assessment
            )
            return
        texts = dict(split_setting(part.strip()) for part in request.argument.split(";"))
        if not all(texts.values()):
            raise fault("terminal.pair", option=words(self.wording.lang)[1], text=request.argument)
        trial = scenario_of(self.assessment, state.item, texts)
        show_scenario(self.screen, trial, state.item, self.assessment)

    def on_dont_know(self, request: Request, question: Question | None) -> None:
        self.on_help(request, question)

    def on_back(self, request: Request, question: Question | None) -> None:
        if self.now.previous is None:
            raise fault("dialogue.nothing_before")
        self.state = self.now.previous

    def on_change(self, request: Request, question: Question | None) -> None:
        state = self.now
        if not request.argument:
            views.show_known(self.screen, state, self.wording)
            self.tell("change_what")
            return
        text, value = split_setting(request.argument)
        name = next(iter(typed_values(text, "", state.book, state.item.kind)))
        if value:
            self.state = state.answer(name, typed_values(text, value, state.book, state.item.kind))
        else:
            self.converse(Question(name, "ask", state.topic.facts[0]))
        if self.now.previous is state:  # not when the user went back or to another topic
            self.tell(
                "taken",
                name=self.wording.label(name),
                value=self.wording.fact(self.now.sheet, name, 0),
            )

    def on_show(self, request: Request, question: Question | None) -> None:
        views.show_known(self.screen, self.now, self.wording)

    def on_save(self, request: Request, question: Question | None) -> None:
        self.tell("saved", path=str(self.answer_file.save(self.now, request.argument)))

    def on_topic(self, request: Request, question: Question | None) -> None:
        self.open(self.opening.topic())

    def on_help(self, request: Request, question: Question | None) -> None:
        rows = [line.split("|") for line in self.wording.say("dialogue.help").splitlines()]
        self.screen.table(["", ""], [[cell.strip() for cell in row] for row in rows], indent=2)

    def on_quit(self, request: Request, question: Question | None) -> None:
        raise Quit

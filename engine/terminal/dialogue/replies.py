"""Taking an answer: the state that it leads to, and how it was understood."""

import datetime
import re
import sys
from collections.abc import Sequence
from contextlib import suppress

from ...common.errors import AdvisorError
from ...consultation.consultation import Consultation
from ...consultation.questions import Question
from ...consultation.records import entries_of
from ...consultation.speech.entries import DATE, DISTANCE, POINT, REAGENT, EntryReader, Told
from ...consultation.speech.times import Period
from ...consultation.speech.values import ValueReader, Values
from ...inputs.notation.spelling import words_of
from ...inputs.values.scalars import WALL
from ...rulebook.topics import Step
from . import asking
from .talk import Talk

_FIGURES = re.compile(r"[\d\s.,+xXхХ×*eE-]*")
_LISTED_VALUES = 12


class Reply:
    """One answer in one state. A method returns None if the question has to be put again."""

    def __init__(self, talk: Talk, state: Consultation) -> None:
        self.talk, self.state, self.wording = talk, state, talk.wording
        self.reader = ValueReader(talk.wording, state.item.kind, state.assessment.as_of)

    def to(self, question: Question, line: str) -> Consultation | None:
        state, name = self.state, question.fact
        offered = question.kind == "offer" and state.book.facts[name].type != "flag"
        if (not line and question.kind == "ask") or (offered and self.talk.is_yes(line)):
            self.talk.tell("type_value")
            return None
        if question.step and state.topic.steps[question.step].series:
            return self._to_step(question.step, state.topic.steps[question.step], line)
        if state.takes_readings(name) and len(self.reader.split_numbers(line)) > 1:
            after = state.answer(name, {name: None}, walls := self.reader.read_list(name, line))
            self.talk.tell("readings", count=len(walls), wall=self._shown(after, name))
            return after
        values = self.reader.read(name, "" if offered and self.reader.is_none(line) else line)
        if name not in state.asked and not state.sheet.is_given(name, 0):
            values = {fact: value for fact, value in values.items() if value is not None}
        kept = {n: state.sheet.value(n) for n in question.instead_of if state.sheet.is_given(n, 0)}
        after = state.answer(name, values | kept if values else values)
        for fact in values:
            if values[fact] is not None and not self._is_plain(fact, name, line):
                self.taken(after, fact)
        self._doubt(after, values, line)
        return after

    def to_opening(self, line: str) -> Consultation | None:
        """Words that chose the topic may answer its first question: "it leaks twice a year"."""
        question = self.state.question
        if question and question.fact == DATE:
            with suppress(AdvisorError):
                if any(period.first for period in EntryReader(self.reader).times(line)):
                    return self.to(question, line)
        return None

    def set(self, title: str, text: str) -> Consultation:
        """`change NAME VALUE`."""
        name, values = self.reader.header(title).fact, self.reader.read(title, text)
        after = self.state.answer(name, values)
        for fact in values:
            self.taken(after, fact)
        self._doubt(after, values, text)
        return after

    def as_second_end(self, line: str) -> Consultation | None:
        """A script written when both end pressures were asked for has one answer too many here.

        So a piped number that could be the pressure at the end is taken, with the last, for those.
        """
        before = self.state.previous
        question = before.question if before else None
        if not (before and question and len(question.instead_of) == 2) or sys.stdin.isatty():
            return None
        (start, end), sheet = question.instead_of, self.state.sheet
        if not sheet.is_given(question.fact, 0) or sheet.is_given(start, 0):
            return None
        with suppress(AdvisorError):
            first, second = sheet.value(question.fact), self.reader.read(end, line).get(end)
            least = (self.state.book.facts[end].usual or (0, 0))[0]
            if isinstance(second, float) and least <= second <= first:
                after = before.answer(start, {start: first, end: second})
                self.taken(after, start)
                self.taken(after, end)
                return after
        return None

    def taken(self, state: Consultation, name: str) -> None:
        self.talk.tell("taken", name=self.wording.label(name), value=self._shown(state, name))

    def _shown(self, state: Consultation, name: str) -> str:
        return self.wording.fact(state.sheet, name, 0)

    def _is_plain(self, name: str, asked: str, line: str) -> bool:
        """Whether the answer needed no interpreting, and so no echo."""
        fact = self.state.book.facts[name]
        if fact.type in ("flag", "choice"):
            return words_of(self.state.book).flag(line) is not None or line in fact.choices
        if fact.type == "date":
            return name == asked and bool(re.fullmatch(r"\d{4}-\d\d-\d\d", line))
        return fact.type == "text" or bool(_FIGURES.fullmatch(line) and name in (asked, WALL))

    def _doubt(self, after: Consultation, values: Values, line: str) -> None:
        """Warn of an odd answer. If another unit would make it ordinary, offer that."""
        asking.show_doubts(self.talk.screen, self.state, after, self.wording)
        name, value = next(iter(values.items()), ("", None))
        usual = after.book.facts[name].usual if isinstance(value, float) else None
        if not (usual and isinstance(value, float)) or usual[0] <= value <= usual[1]:
            return
        # The warning's own hint is worked out from the value in the fact's unit.
        if not self.wording.shown(name) and (hint := self.reader.slip(name, line)):
            command = self.wording.say(
                "dialogue.change_to",
                name=asking.typable(name, after, self.wording),
                value=hint.fields["name"],
            )
            following = after.question
            if after.topic.compares or (following and asking.takes_yes(following, after)):
                self.talk.tell("if_so_type", "dim", command=command)
            else:
                self.talk.suggest(command)

    def _to_step(self, name: str, step: Step, line: str) -> Consultation:
        state, entries = self.state, EntryReader(self.reader)
        before, line = state.told.get(step.series, ()), entries.without_doubts(step, line)
        none = self.reader.is_none(line)
        if self.reader.is_unknown(line) or (none and step.fact != REAGENT):
            if not step.opens:
                return state.tell(name, before)
            # The topic itself says that there was a leak, even if nothing more is known of it.
            on_file = len(entries_of(state.case, state.item, step.series)[1]) > len(before)
            declined = none or on_file or (state.from_file and not line)
            if step.fact != DATE or declined:
                return state.tell(name, [])
            self.talk.tell("one_undated")
            return state.tell(name, [{}])
        told = entries.opened(step, line) if step.opens else entries.filled(step, line, before)
        after = state.tell(name, told.entries)
        self._echo(step, told)
        asking.show_doubts(self.talk.screen, state, after, self.wording)
        return after

    def _echo(self, step: Step, told: Told) -> None:
        known = dict.fromkeys(name for entry in told.entries for name in entry)
        for name in {DISTANCE: (DISTANCE, POINT), REAGENT: known}.get(step.fact, (step.fact,)):
            if name in known and name != DATE:
                values = self._list(name, [entry.get(name) for entry in told.entries])
                self.talk.tell("taken", name=self.wording.label(name), value=values)
        for period in told.periods:
            if step.opens and step.fact == DATE:
                self._period(period)
            else:
                self.talk.tell("on_day" if period.exact else "from_day", day=_day(period.first))
        if step.fact == DISTANCE and POINT in known and DISTANCE not in known:
            self.talk.tell("no_distance", "dim")
        if told.spread:
            self.talk.tell("spread", "dim")

    def _list(self, name: str, values: Sequence[object]) -> str:
        texts = [self.wording.value(self.state.sheet.model, name, value, 6) for value in values]
        if len(set(texts)) == 1:
            return texts[0]
        more = len(texts) - _LISTED_VALUES
        rest = [self.wording.say("wording.more", count=more)] * (more > 0)
        return "; ".join([*texts[:_LISTED_VALUES], *rest])

    def _period(self, period: Period) -> None:
        say, first, last = self.wording.say, _day(period.first), _day(period.last)
        key = "undated" if not first else "dated" if first == last else "between"
        text = say(f"dialogue.{key}", text=period.text, count=period.count, first=first, last=last)
        guess = {"year": "dialogue.year_guessed", "rate": "dialogue.rate_guessed"}.get(period.guess)
        self.talk.screen.line(f"{text} {say(guess)}" if guess else text, indent=2)


def _day(number: int | None) -> str:
    return datetime.date.fromordinal(number).isoformat() if number else ""

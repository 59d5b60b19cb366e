"""One value as it is said: «219 на 8», «600 кубов в сутки», "33 API", «не мерили»."""

import datetime
import re
from collections.abc import Iterator
from contextlib import suppress

from ...common.errors import AdvisorError, Problem, fault
from ...common.messages import Message
from ...inference.explanation.wording import GIVEN_DIGITS, Wording
from ...inference.language.literals import Value
from ...inputs.edits import typed_values
from ...inputs.notation.headers import Header, headers_of
from ...inputs.notation.numbers import read_number
from ...inputs.notation.spelling import words_of
from ...inputs.notation.units import units_of
from ...rulebook.speech import any_of, speech_of
from .times import read_times

_BARE = re.compile(r"[\d\s.,+−–<>~xXхХ×*eE-]*\d[.,]?")  # a number, a range or a size
_BETWEEN_NUMBERS = re.compile(r"\s*;\s*|,\s+|(?<=\d)\s+(?=\d)")
_UNREAD = ("inputs.not_number", "inputs.not_date")  # any other fault says more

Values = dict[str, Value | None]


def asked_as(name: str, wording: Wording) -> str:
    """The fact whose unit a question shows: the liquid may be asked for by volume."""
    liquid = wording.display.liquid
    return liquid[1] if name in liquid and liquid[1] in wording.book.facts else name


def has(words: str, text: str) -> bool:
    return bool(re.search(any_of(words), text))


def trimmed(words: str, text: str) -> str:
    """The text without these words at either end."""
    word = any_of(words)
    return re.sub(rf"^(?:{word}|[\s,:~≈])+|(?:{word}|[\s,])+$", "", text)


class ValueReader:
    """A bare number is in the unit that the question shows. Errors use labels and that unit."""

    def __init__(self, wording: Wording, kind: str, today: datetime.date) -> None:
        self.wording, self.kind, self.today = wording, kind, today
        self.book, self.speech = wording.book, speech_of(wording.book)
        self.decimal = ".," if wording.lang == "ru" else ""

    def is_unknown(self, text: str) -> bool:
        spoken = has(self.speech.unknown, text) and not re.search(r"\d", text)
        return spoken or words_of(self.book).is_unknown(text)

    def is_none(self, text: str) -> bool:
        """Whether the answer is no, nothing or never."""
        counts = (*self.speech.numbers.values(), *self.speech.so_many_times.values())
        if re.search(r"\d", text) or any(has(w, text) for w in (self.speech.unknown, *counts)):
            return False
        return words_of(self.book).flag(text) is False or has(self.speech.nothing, text)

    def header(self, title: str) -> Header:
        """The input with this name, label or alias."""
        headers = headers_of(self.book, self.kind)
        header = headers.read(title)
        if header is None or header.fact not in headers.facts or header.misfit:
            raise fault("rules.unknown_name", name=title, hint=headers.hint(title))
        return header

    def read(self, title: str, text: str) -> Values:
        """The facts that an answer gives; None makes one unknown."""
        header = self.header(title)
        name, faults = header.fact, []
        if has(self.speech.unknown, text) and self.is_unknown(text):
            return {name: None}
        for spelt in self._spellings(name, text.strip()):
            try:
                said = spelt if header.unit else self.with_unit(name, spelt)
                return typed_values(title, said, self.book, self.kind, self.decimal)
            except AdvisorError as error:
                faults.append(error.problems[0].message)
        failed = next((each for each in faults if each.key not in _UNREAD), faults[0])
        raise AdvisorError(Problem(self._reworded(failed, name, text), self.wording.label(name)))

    def read_list(self, name: str, text: str) -> list[float]:
        """The numbers of "5,8 5,6 4,1" or "5.8, 5.6 and 4.1"; a unit at the end serves them all."""
        parts = self.split_numbers(text)
        unit = re.sub(r"^\D*[\d.,\s]+", "", parts[-1]) if parts else ""
        parts = [f"{part} {unit}".strip() if part[-1].isdigit() else part for part in parts]
        values = (self.read(name, part).get(name) for part in parts)
        return [value for value in values if isinstance(value, float)]

    def split_numbers(self, text: str) -> list[str]:
        text = re.sub(rf"(?<=\s){any_of(self.speech.separators)}(?=\s+\d)", ";", text)
        parts = _BETWEEN_NUMBERS.split(trimmed(self.speech.fillers, text) if ", " in text else text)
        return [part.strip() for part in parts if part.strip()]

    def with_unit(self, name: str, text: str) -> str:
        asked = asked_as(name, self.wording)
        if self.wording.shown(asked) and _BARE.fullmatch(text):
            return f"{text} {self.wording.unit_of(asked)}"
        return text

    def _spellings(self, name: str, text: str) -> Iterator[str]:
        """The text as it is, then what a table would have in its place."""
        yield text
        fact, speech = self.book.facts[name], self.speech
        if fact.type == "date":
            with suppress(AdvisorError):
                periods = read_times(text, self.book, self.today, 0)
                if len(periods) == periods[0].count == 1 and periods[0].first:
                    yield datetime.date.fromordinal(periods[0].first).isoformat()
        if not fact.numeric:
            return
        for number, words in speech.numbers.items():
            text = re.sub(any_of(words), f"{number:g}", text)
        for scale in (s for s in speech.scales if s.fact == name and has(s.words, text)):
            numbers, _ = read_number(re.sub(r"^[^\d-]+", "", text), ".,")
            if numbers and numbers[0] + scale.plus > 0:
                yield f"{scale.over / (numbers[0] + scale.plus) - scale.less:.1f} {fact.unit}"
        text = re.sub(rf"(?<=\d)(?:\s*[^\W\d]+)??[\s,]*{any_of(speech.by)}\s*(?=\d)", "x", text)
        # "in" is a filler before a number and a unit after one.
        text = re.sub(rf"^(?:{any_of(speech.fillers)}|[\s,~≈])+", "", text)
        for unit in sorted(speech.units, key=lambda unit: not unit.startswith("/")):
            text = re.sub(any_of(speech.units[unit]), unit, text)
        yield from filter(None, (text, trimmed(speech.fillers, text)))
        if fact.unit.endswith("/day") and "/" not in text:  # «600 кубов»
            yield f"{text}/day"
        if turned := re.fullmatch(r"(\D+?)\s+([\d.,]+)", text):  # «метров 800»
            yield f"{turned[2]} {turned[1]}"

    def _reworded(self, message: Message, name: str, text: str) -> Message:
        wording, fields = self.wording, dict(message.fields)
        if message.key == "inputs.misfit":
            fields["own"] = wording.unit_of(asked_as(name, wording))
        if message.key.startswith("inputs.impossible"):
            others = (name, *self.book.facts[name].alternatives)
            unit = wording.render(fields["unit"]).strip()
            name = next((n for n in others if wording.metric.unit_of(n) == unit), name)
            for key in ("value", "low", "high"):
                number = float(str(fields[key]))
                fields[key] = wording.quantity(number, name, GIVEN_DIGITS, bare=True)
            fields["unit"] = f" {wording.unit_of(name)}".rstrip()
            fields["hint"] = self.slip(name, text) or ""
        return Message(message.key, **fields)

    def slip(self, name: str, text: str) -> Message | None:
        """A hint at the unit in which an odd answer is ordinary. Its `name` is the answer so."""
        fact, units, figures = self.book.facts[name], units_of(self.book), _BARE.match(text)
        numbers, _ = read_number(text, ".,")
        if not (figures and numbers):
            return None
        low, high = fact.usual or (0, 0)
        if self.wording.shown(name) and low < numbers[0] <= high:
            unit, value = self.wording.metric.unit_of(name), numbers[0]
        elif isinstance(hint := units.likely_slip(fact, numbers[0]), Message):
            unit, value = self.wording.render(hint.fields["unit"]), float(str(hint.fields["value"]))
        else:
            return None
        return Message(
            "inputs.slip",
            unit=unit,
            value=self.wording.quantity(value, name, GIVEN_DIGITS, bare=True),
            own=self.wording.unit_of(name),
            typed=text,
            name=f"{figures[0]} {unit}",
        )

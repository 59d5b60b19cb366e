"""The answer to a step, as entries of a series: leaks, readings, coupons, dosing."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ...common.errors import AdvisorError, fault
from ...common.numbers import DAYS_A_YEAR
from ...inference.language.literals import Value
from ...inputs.values.scalars import shown
from ...rulebook.speech import any_of
from ...rulebook.topics import Step
from ..records import Entry
from .times import Period, read_times
from .values import ValueReader, has, trimmed

DATE, DISTANCE, POINT = "date", "distance_m", "point"
REAGENT, DOSE, PLAN = "reagent_in_use", "dose_in_use_g_m3", "planned_dose_g_m3"
ESTIMATED: Entry = {"entry_basis": "estimated"}
_WINDOW = "leak_window"  # in months; a rate is taken to have held so long
_NUMBER = r"\d+(?:[.,]\d+)?"


@dataclass(frozen=True)
class Told:
    """The step's entries, and the periods that their dates were taken from.

    `spread` says that days or distances were estimated within what was told.
    """

    entries: Sequence[Entry]
    periods: Sequence[Period] = ()
    spread: bool = False


class EntryReader:
    def __init__(self, values: ValueReader) -> None:
        self.values, self.speech, self.book = values, values.speech, values.book

    def opened(self, step: Step, text: str) -> Told:
        """New entries."""
        if step.fact == DATE:
            periods = self.times(text)
            entries = [_dated(period, day) for period in periods for day in period.days()]
            return Told(entries, periods, _any_estimated(entries))
        if step.fact == REAGENT:
            return Told([{DATE: float(self.values.today.toordinal()), **self._dosing(text)}])
        return self._numbers(step.fact, text)

    def filled(self, step: Step, text: str, entries: Sequence[Entry]) -> Told:
        """The entries with the step's fact: one value for all of them, or one for each."""
        if step.fact == DATE:
            return self._on_one_day(entries, text)
        if step.fact == DISTANCE:
            found = self._places(text, len(entries))
        elif self.book.facts[step.fact].type == "text" and len(self._parts(text)) != len(entries):
            found = [{step.fact: text}]
        else:
            found = [each for part in self._parts(text) for each in self._counted(step.fact, part)]
        if len(found) not in (1, len(entries)):
            raise fault("dialogue.one_for_each", found=len(found), count=len(entries))
        gone = (DISTANCE, POINT) if step.fact == DISTANCE else (step.fact,)
        kept = ({n: v for n, v in entry.items() if n not in gone} for entry in entries)
        entries = [{**entry, **found[i % len(found)]} for i, entry in enumerate(kept)]
        return Told(entries, spread=_any_estimated(found))

    def without_doubts(self, step: Step, text: str) -> str:
        """«В мае, точно не помню» tells a time, and «СНПХ-6301, дозу не знаю» a reagent."""
        parts = re.split(r",\s+", text)
        rest = ", ".join(part for part in parts if not has(self.speech.unknown, part))
        if step.fact == REAGENT:
            return rest if re.search(r"\d", rest) else text
        with suppress(AdvisorError):
            if step.fact == DATE and any(p.first or p.count > 1 for p in self.times(rest)):
                return rest
        return text

    def times(self, text: str) -> list[Period]:
        window = self.book.parameters[_WINDOW].value * DAYS_A_YEAR / 12
        return read_times(text, self.book, self.values.today, window)

    def _on_one_day(self, entries: Sequence[Entry], text: str) -> Told:
        """A period counts as its first day, so that a survey never seems newer than it is."""
        period, *more = self.times(text)
        if more or period.count > 1 or period.first is None:
            raise fault("dialogue.one_time", text=shown(text))
        kept = ({n: v for n, v in entry.items() if n not in ESTIMATED} for entry in entries)
        return Told([{**entry, **_dated(period, period.first)} for entry in kept], [period])

    def _numbers(self, name: str, text: str) -> Told:
        """A list of numbers, which their date may follow: «3,1 мм в мае»."""
        try:
            return Told([{name: number} for number in self.values.read_list(name, text)])
        except AdvisorError:
            for gap in re.finditer(r"\s+", text):
                with suppress(AdvisorError):
                    numbers = self.values.read_list(name, text[: gap.start()].rstrip(","))
                    if numbers:
                        return self._on_one_day([{name: n} for n in numbers], text[gap.end() :])
            raise

    def _parts(self, text: str) -> list[str]:
        """A comma between digits is a decimal one, unless three digits follow it."""
        marks = rf";|,(?!\d)|(?<!\d),|,(?=\d{{3}})|(?<=\s){any_of(self.speech.separators)}(?=\s)"
        return [part.strip() for part in re.split(marks, text) if part.strip()]

    def _counted(self, name: str, text: str) -> list[Entry]:
        """A value, as many times as it says: «два хомута»."""
        rest = re.sub(r"^\d{1,3}\s", "", text)
        count = text.removesuffix(rest)
        numbers = (n for n, words in self.speech.numbers.items() if has(words, rest))
        value = self.values.read(name, rest)[name]
        entry: Entry = {} if value is None else {name: value}
        return [entry] * int(count or next(numbers, 1))

    def _places(self, text: str, count: int) -> list[Entry]:
        speech = self.speech
        if has(speech.scattered, text) and not re.search(r"\d", text):
            return [{}]
        text = trimmed(speech.same_place, text)
        lead = re.match(rf"{any_of(speech.range_from)}\s*", text)
        between = [any_of(speech.range_to), "[-–—]", *[any_of(speech.separators)] * bool(lead)]
        ends = self._distances(re.split("|".join(between), text[lead.end() if lead else 0 :]))
        if len(ends) == 2:
            spread = np.linspace(ends[0], ends[1], count).round() if count > 1 else [sum(ends) / 2]
            return [{DISTANCE: float(metres), **ESTIMATED} for metres in spread]
        parts = self._parts(text)
        if re.fullmatch(rf"(?:{_NUMBER}\s+){{{count}}}\D*", f"{text} ") and count > 1:
            parts = self.values.split_numbers(text)
        if distances := self._distances(parts):
            return [{DISTANCE: metres} for metres in distances]
        if len(parts) != count and not any(self._distances([part]) for part in parts):
            # «у реки» is no one spot, so a repair of one such leak must not clear the others.
            if count > 1 and not re.search(r"\d", text):
                return [{POINT: f"{text} ({number + 1})"} for number in range(count)]
            parts = [text]
        return [self._place(part) for part in parts]

    def _place(self, text: str) -> Entry:
        if self.values.is_unknown(text):
            return {}
        if distances := self._distances([text]):
            return {DISTANCE: distances[0]}
        if re.fullmatch(r"[\d\s.,+-]+", text):
            self.values.read(DISTANCE, text)  # a number is no name, so say what is wrong with it
        return {n: v for n, v in self.values.read(POINT, text).items() if v is not None}

    def _distances(self, parts: Sequence[str]) -> list[float]:
        """The metres of each part, or nothing unless all are distances."""
        unit = re.search(r"(?<=\d)\s*([^\W\d]+)\.?\s*$", parts[-1]) if parts else None
        found = []
        for part in (re.sub(rf"^\s*(?:{any_of(self.speech.fillers)}\s*)*", "", p) for p in parts):
            if before := re.fullmatch(rf"({any_of(self.speech.kilometre)})\s*({_NUMBER})", part):
                part = f"{before[2]} km"
            bare = unit and re.fullmatch(rf"{_NUMBER}\s*", part)
            try:
                said = f"{part} {unit[1]}" if unit and bare else part
                found.append(self.values.read(DISTANCE, said).get(DISTANCE))
            except AdvisorError:
                return []
        return [m for m in found if isinstance(m, float)] if None not in found else []

    def _dosing(self, text: str) -> Entry:
        """A number that ends a name, as in "Corexit 7798", is a dose only with a unit or a plan."""
        if self.values.is_none(text) or text == "0":
            return {DOSE: 0.0}
        if has(self.speech.stopped, text):
            raise fault("dialogue.dosed_now")
        plan, filler = any_of(self.speech.of_plan), any_of(self.speech.dosing_fillers)
        for start in re.finditer(r"(?<![^\s,(])(?<!\d,)\d", text):
            before, rest = text[: start.start()], text[start.start() :].strip(" ).")
            parts = re.split(rf"[\s,(]*{plan}\s*|(?<=\d)\s*/\s*(?=\d)", rest)
            name = trimmed(self.speech.dosing_fillers, before.rstrip(" (-—"))
            apart = not name or re.search(rf"(?:[,(:—-]|{filler})\s*$", before)
            if re.match(rf"{_NUMBER}[\s,]+(?:{filler}\s*)?\d", rest) or len(parts) > 2:
                continue  # this number is of the name
            if apart or len(parts) == 2 or not re.fullmatch(_NUMBER, rest):
                if len(parts) == 1 and re.fullmatch(rf"{_NUMBER}[^\W\d]", rest):
                    continue  # "SNPKh 6011B"
                unit = re.sub(rf"^{_NUMBER}", "", max(parts, key=lambda p: not p[-1:].isdigit()))
                said = (f"{part}{unit}" if re.fullmatch(_NUMBER, part) else part for part in parts)
                found: dict[str, Value | None] = {REAGENT: name or None}
                for fact, part in zip((DOSE, PLAN), said, strict=False):
                    found |= self.values.read(fact, part)
                return {fact: value for fact, value in found.items() if value is not None}
        return {REAGENT: trimmed(self.speech.dosing_fillers, text) or text}


def _dated(period: Period, day: int | None) -> Entry:
    if day is None:
        return {}
    return {DATE: float(day), **({} if period.exact else ESTIMATED)}


def _any_estimated(entries: Sequence[Entry]) -> bool:
    return any(ESTIMATED.keys() & entry.keys() for entry in entries)

"""When something happened: «в марте 2025 и на прошлой неделе», "twice a year".

Each word becomes a letter for its kind, and a clause is known by the pattern of its letters:

    N number   Y year    D date in figures   W today or yesterday   M month   S season   U span
    T times    P per     E every    O over   I since   A ago        R this, last or before last
    K ordinal
"""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from ...common.errors import AdvisorError, fault
from ...common.numbers import DAYS_A_YEAR
from ...inference.language.rulebook import Rulebook
from ...inputs.notation.dates import read_date, read_period
from ...inputs.notation.spelling import words_of
from ...inputs.values.scalars import shown
from ...rulebook.speech import any_of, speech_of

_MOST_EVENTS = 500
_MONTH_DAYS, _SEASON_MONTHS = DAYS_A_YEAR / 12, 3
_FIGURES = (
    ("D", r"\d{1,4}[./-]\d{1,4}[./-]\d{2,4}|\d\d?[./-]\d{4}|\d{4}[./-]\d\d(?!\d)"),
    ("Y", r"(?:19|20)\d\d(?!\d)"),
    ("N", r"\d{1,3}(?:[.,]\d(?!\d))?(?:\s?[-–]\s?\d\d?)?(?:st|nd|rd|th|-?го|-?м)?(?![\d])"),
)
_DAY_AND_MONTH = re.compile(r"(\d\d?)\.(0[1-9]|1[0-2])(?!\d)")
_YEAR_COMMA = re.compile(r"(?<=[a-z] \d),(?= \d{4})|(?<=[a-z] \d\d),(?= \d{4})")  # May 3, 2025
_NEXT_WORD = re.compile(r"[^\s.!«»\"()—–-]")
_CLAUSE_END = re.compile(r",|(?<=[DY])(?=[DY])|(?<=MY)(?=P?M)")


@dataclass(frozen=True)
class Period:
    """`count` events from the day `first` to the day `last`; both are None if no time was said.

    `guess` is what had to be supplied: the `year`, or for how long a `rate` has held.
    """

    text: str
    count: int = 1
    first: int | None = None
    last: int | None = None
    exact: bool = False
    guess: str = ""

    def days(self) -> list[int | None]:
        """A day for each event, evenly spread."""
        if self.first is None or self.last is None:
            return [None] * self.count
        step = (self.last - self.first + 1) / self.count
        return [self.first + int(step * (index + 0.5)) for index in range(self.count)]


@dataclass(frozen=True)
class _Word:
    kind: str
    value: Any
    start: int
    end: int


@dataclass(frozen=True)
class _Span:
    """A length of time, in days or in calendar months."""

    days: int = 0
    months: int = 0

    def length(self, number: float = 1) -> float:
        return number * (self.days + self.months * _MONTH_DAYS)


def read_times(text: str, book: Rulebook, today: datetime.date, usual_days: float) -> list[Period]:
    """The periods that a text names. A rate with no end to it is taken over `usual_days`."""
    words = _with_ordinals(list(_words(text, book)))
    clauses, start = [], 0
    kinds = "".join(word.kind for word in words)
    for end in [*_CLAUSE_END.finditer(kinds), None]:
        clauses.append(words[start : end.start() if end else None])
        start = end.end() if end else 0
    reader, periods = _Reader(book, today, usual_days), list[Period]()
    for clause in reversed(list(filter(None, clauses))):  # «в марте и в мае 2025» share the year
        periods.insert(0, reader.read(text[clause[0].start : clause[-1].end], clause))
    if not periods:
        raise _unclear(text)
    periods = _without_repeats(periods, today.toordinal())
    if sum(period.count for period in periods) > _MOST_EVENTS:
        raise fault("dialogue.too_many", limit=_MOST_EVENTS)
    return periods


def _with_ordinals(words: list[_Word]) -> list[_Word]:
    """Alone, "the third time this year" is a count. In a list, it only numbers its clause."""
    others = [word for word in words if word.kind != "K"]
    if _CLAUSE_END.search("".join(word.kind for word in others)):
        return others
    kinds = ((word, "NT" if word.kind == "K" else word.kind) for word in words)
    return [replace(word, kind=kind) for word, own in kinds for kind in own]


def _unclear(text: str) -> AdvisorError:
    return fault("dialogue.not_a_time", text=shown(text))


def _without_repeats(periods: list[Period], today: int) -> list[Period]:
    """In "twice a year, the last in May", May is one of the total, and the others came before."""
    total = periods[0]
    if total.count == 1 or total.last not in (today, None):
        return periods
    among = [p.first for p in periods[1:] if p.count == 1 and (p.first or 0) > (total.first or 0)]
    if not among:
        return periods
    last = total.last and max(day or 0 for day in among) - 1
    rest = replace(total, count=total.count - len(among), last=last)
    return [*[rest] * (rest.count > 0), *periods[1:]]


@cache
def _lexicon(book: Rulebook) -> list[tuple[re.Pattern[str], list[tuple[str, Any]]]]:
    """Each pattern, with the kinds and values of the words that it stands for."""
    speech, time = speech_of(book), speech_of(book).time
    months = [", ".join(names) for names in words_of(book).spellings.months]
    single: list[tuple[str, str, Any]] = [
        *((words, "N", number) for number, words in speech.numbers.items()),
        *((words, "K", number) for number, words in speech.ordinals.items()),
        *((words, "W", days) for days, words in speech.days_ago.items()),
        *((words, "M", n) for each in (months, speech.months) for n, words in enumerate(each, 1)),
        *((words, "S", month) for month, words in speech.seasons.items()),
        *((words, "U", _Span(days=days)) for days, words in speech.spans_in_days.items()),
        *((words, "U", _Span(months=n)) for n, words in speech.spans_in_months.items()),
        *((words, "R", n) for n, words in enumerate((time.this, time.last, time.before_last))),
        (time.times, "T", None),
        (time.per, "P", None),
        (time.every, "E", None),
        (time.over, "O", None),
        (time.since, "I", None),
        (time.ago, "A", None),
        (speech.separators, ",", None),
    ]
    meanings = [(words, [(kind, value)]) for words, kind, value in single]
    meanings += [(words, [("N", n), ("T", None)]) for n, words in speech.so_many_times.items()]
    meanings += [(words, [("E", None), ("U", _Span(months=n))]) for n, words in speech.each.items()]
    meanings.append((time.fillers, []))
    return [(re.compile(any_of(words)), meant) for words, meant in meanings]


def _words(text: str, book: Rulebook) -> Iterator[_Word]:
    """Raises at a word that is not known, so that no part of an answer is passed over."""
    text, at = _YEAR_COMMA.sub(" ", text), 0
    while word := _NEXT_WORD.search(text, at):
        at = word.start()
        found = [(m.end(), meant) for p, meant in _lexicon(book) if (m := p.match(text, at))]
        if text[at] in ",;:+":
            found = [(at + 1, [(",", None)])]
        for kind, pattern in _FIGURES:
            if match := re.compile(pattern).match(text, at):
                # Of «2-3 раза», only two are certain.
                number = float(re.findall(r"\d+(?:\.\d)?", match[0].replace(",", "."))[0])
                found.append((match.end(), [(kind, match[0] if kind == "D" else number)]))
        if match := _DAY_AND_MONTH.match(text, at):
            found.append((match.end(), [("N", int(match[1])), ("M", int(match[2]))]))
        if not found:
            raise _unclear(text[at:])
        end, meant = max(found, key=lambda each: each[0])
        yield from (_Word(kind, value, at, end) for kind, value in meant)
        at = end


class _Reader:
    """Reads the clauses of one answer, from the last to the first."""

    def __init__(self, book: Rulebook, today: datetime.date, usual_days: float) -> None:
        self.months = words_of(book).months
        self.today, self.now, self.usual_days = today, today.toordinal(), usual_days
        self.later: tuple[int, int] | None = None  # the year and month of the next clause

    def read(self, text: str, words: list[_Word]) -> Period:
        kinds = "".join(word.kind for word in words)
        counted = re.search(r"N(?=T)|^N(?=[POIRE](?!A)|$)", kinds)
        count = words[counted.start()].value if counted else 1
        place = counted.start() if counted else None
        rest = [word for i, word in enumerate(words) if word.kind != "T" and i != place]
        if count < 1 or count != int(count):
            raise _unclear(text)
        try:
            period = self._period(Period(text, int(count)), rest, bool(counted) or "T" in kinds)
        except (ValueError, OverflowError):  # no such day
            period = None
        if period is None:
            raise _unclear(text)
        if period.first is None or period.last is None:
            return period
        if period.first > self.now:
            raise fault("dialogue.in_future", text=shown(text), today=self.today.isoformat())
        return replace(period, last=min(period.last, self.now))

    def _period(self, told: Period, words: list[_Word], counted: bool) -> Period | None:
        kinds = "".join(word.kind for word in words)
        if not kinds:
            return told
        rate = re.match(r"(?:P?E|P)N?U(?!A)", kinds)
        if rate and (counted or "E" in kinds):
            return self._at_a_rate(told, _length(words[: rate.end()]), words[rate.end() :])
        if re.fullmatch(r"P?O+P?N?U", kinds):
            return replace(told, first=self.now - round(_length(words)) + 1, last=self.now)
        words = [word for word in words if word.kind not in "PO"]
        if words and words[0].kind == "I":
            since = self._calendar(told, words[1:])
            return since and replace(since, last=self.now, exact=False)
        return self._calendar(told, words)

    def _at_a_rate(self, told: Period, every: float, lasting: list[_Word]) -> Period | None:
        if lasting:
            whole = self._period(told, [_Word("O", None, 0, 0), *lasting], False)
            if whole is None or whole.first is None or whole.last is None:
                return None
            first, last, guess = whole.first, min(whole.last, self.now), whole.guess
        else:
            first, last, guess = self.now - round(max(self.usual_days, every)) + 1, self.now, "rate"
        if not every:
            return None
        count = max(round(told.count * (last - first + 1) / every), 1)
        return replace(told, count=count, first=first, last=last, guess=guess)

    def _calendar(self, told: Period, words: list[_Word]) -> Period | None:
        kinds, value = "".join(w.kind for w in words), {w.kind: w.value for w in words}
        if kinds == "W":
            return replace(
                told, first=self.now - value["W"], last=self.now - value["W"], exact=True
            )
        if re.fullmatch("DU?", kinds):
            return self._in_figures(told, value["D"])
        if re.fullmatch("N?UA", kinds):
            middle, half = self.now - _length(words), value["U"].length() / 2
            return replace(told, first=round(middle - half + 0.1), last=round(middle + half - 0.1))
        if kinds == "RU" and value["U"].days > 1:
            monday = self.now - self.today.weekday() - value["U"].days * value["R"]
            return replace(told, first=monday, last=monday + value["U"].days - 1)
        if kinds == "RU" and (size := value["U"].months):
            month = ((self.today.month - 1) // size - value["R"]) * size + 1
            return _months(told, self.today.year, month, size)
        if re.fullmatch("YU?", kinds):
            return _months(told, int(value["Y"]), 1, 12)
        if re.fullmatch(r"(YU?|RU?)?(N?M|MN|S)|(N?M|MN|S)(YU?|RU)|[MS]NU", kinds):
            return self._of_month(told, kinds, value)
        return None

    def _in_figures(self, told: Period, text: str) -> Period | None:
        if len(days := read_date(text, self.months)) > 1:
            raise fault("inputs.two_dates", text=text)
        if days:
            return replace(told, first=days[0], last=days[0], exact=True)
        starts = [datetime.date.fromordinal(day) for day in read_period(text, self.months)]
        return _months(told, starts[0].year, starts[0].month, 1) if starts else None

    def _of_month(self, told: Period, kinds: str, value: dict[str, Any]) -> Period:
        """A season, a month or a day of it. Without a year it is the latest that has begun."""
        month, size = (value["M"], 1) if "M" in value else (value["S"], _SEASON_MONTHS)
        day, year = value.get("N"), value.get("Y")
        if kinds.endswith("NU"):  # «в марте 25 года»
            day, year = None, self.today.year // 100 * 100 + value["N"]
        elif "RU" in kinds or (value.get("R") == 0 and month):
            year = self.today.year - value["R"]
        elif year is None and self.later and month <= self.later[1]:
            year = self.later[0]

        def period(year: int) -> Period:
            if day is None:
                return _months(told, year, month, size)
            number = datetime.date(year, month, int(day)).toordinal()
            return replace(told, first=number, last=number, exact=True)

        if year is not None:
            self.later = int(year), month
            return period(int(year))
        back = value.get("R", 0)  # "last March" is over, and «позапрошлый» is a year before that
        years = (period(self.today.year + 1 - n) for n in range(3))
        latest = next(
            n for n, p in enumerate(years) if ((p.last if back else p.first) or 0) <= self.now
        )
        found = period(self.today.year + 1 - latest - max(back - 1, 0))
        return replace(found, exact=False, guess="year")


def _length(words: list[_Word]) -> float:
    """The days in "two years" or "a month"."""
    value = {word.kind: word.value for word in words}
    return float(value["U"].length(value.get("N", 1)))


def _months(told: Period, year: int, month: int, size: int) -> Period:
    """So many whole months. `month` may lie outside 1 to 12."""
    first, after = (
        datetime.date(year + (m - 1) // 12, (m - 1) % 12 + 1, 1).toordinal()
        for m in (month, month + size)
    )
    return replace(told, first=first, last=after - 1)

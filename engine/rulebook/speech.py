"""`knowledge/speech.yaml`: how people say things in a consultation."""

import re
from functools import cache

from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Entry, Names
from ..inference.language.validation import parse
from .vocabulary import listed


class Scale(Entry):
    """A scale such as API gravity: the fact is `over` / (number + `plus`) − `less`."""

    fact: str
    words: str
    over: float
    plus: float
    less: float = 0


class TimeWords(Entry):
    times: str = ""
    per: str = ""
    every: str = ""
    over: str = ""
    since: str = ""
    ago: str = ""
    this: str = ""
    last: str = ""
    before_last: str = ""
    fillers: str = ""


class Speech(Entry):
    """The file explains the keys. Each text is a list of words, for `any_of`."""

    unknown: str = ""
    nothing: str = ""
    fillers: str = ""
    by: str = ""
    separators: str = ""
    units: dict[str, str] = {}
    scales: list[Scale] = []
    numbers: dict[float, str] = {}
    scattered: str = ""
    kilometre: str = ""
    range_from: str = ""
    range_to: str = ""
    same_place: str = ""
    of_plan: str = ""
    dosing_fillers: str = ""
    stopped: str = ""
    time: TimeWords = TimeWords()
    so_many_times: dict[int, str] = {}
    ordinals: dict[int, str] = {}
    each: dict[int, str] = {}
    days_ago: dict[int, str] = {}
    spans_in_days: dict[int, str] = {}
    spans_in_months: dict[int, str] = {}
    months: Names = []
    seasons: dict[int, str] = {}


@cache
def speech_of(book: Rulebook) -> Speech:
    section = book.documents.section("speech")
    return parse(Speech, section, section.place)


@cache
def any_of(words: str) -> str:
    """A pattern for any one of the listed words or phrases, standing whole, in either case."""
    marks = {"*": r"[^\W\d]*", " ": r"\s+", "е": "[её]", "ё": "[её]"}
    longest_first = sorted(listed(words), key=len, reverse=True)
    spelt = ("['’]?".join(marks.get(c) or re.escape(c) for c in each) for each in longest_first)
    return rf"(?i:(?<![^\W\d])(?:{'|'.join(spelt) or '(?!)'})(?![^\W\d]))"

"""The options that commands share."""

import math
import os
import textwrap
from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..assessment.assessment import Assessment
from ..assessment.opening import open_assessment
from ..assessment.orders.notes import is_alert
from ..common.errors import fault
from ..inference.explanation.display import METRIC
from ..inference.explanation.wording import Wording
from ..inference.language.rulebook import Rulebook
from ..inputs.notation.days import read_day
from ..rulebook.loader import load_rules
from .language import locale_language
from .screen import WIDTH, complain


class Language(StrEnum):
    en = "en"
    ru = "ru"


class System(StrEnum):
    metric = METRIC
    us = "us"


class Format(StrEnum):
    text = "text"
    json = "json"


File = Annotated[
    Path,
    typer.Argument(help="A table, a case file (YAML, JSON), or a folder of them.", readable=False),
]
Files = Annotated[
    list[Path],
    typer.Argument(
        metavar="FILE",
        help="Tables, case files (YAML, JSON) or folders of them; together they make one case.",
        readable=False,
    ),
]
FirstFile = Annotated[
    str,
    typer.Argument(metavar="FILE", help="A table, a case file or a folder; more may follow it."),
]
Rules = Annotated[
    Path | None,
    typer.Option("--rules", metavar="DIR", help="A folder of your own rules.", readable=False),
]
Lang = Annotated[Language | None, typer.Option("--lang", help="By default, that of the locale.")]
Units = Annotated[
    System, typer.Option("--units", help="The units of text and reports; JSON and CSV stay metric.")
]
Readings = Annotated[
    list[str] | None,
    typer.Option(
        "--reading",
        metavar="NAME=CHOICE",
        help="Read a doubtful place otherwise; see `rules list`.",
    ),
]
As = Annotated[Format, typer.Option("--format", help="Text for people, JSON for programs.")]
Years = Annotated[
    str | None, typer.Option(metavar="N", help="The horizon of benefits; 5 years by default.")
]
SpendAll = Annotated[
    bool, typer.Option("--spend-all", help="Also buy work that costs more than it averts.")
]
WhyNot = Annotated[
    str,
    typer.Option(
        "--why-not",
        metavar="VALUE",
        help="A decision's value, a reagent or a technology.",
        show_default=False,
    ),
]
Depth = Annotated[int | None, typer.Option(min=0, help="Stop this many steps under the verdict.")]
Limit = Annotated[
    int | None,
    typer.Option(min=0, help="Items of each kind to show; 0 for all. By default, a screenful."),
]
AsOf = Annotated[
    str | None,
    typer.Option("--as-of", metavar="DATE", help="The day that ages count to; by default today."),
]
NoRecord = Annotated[
    bool, typer.Option("--no-record", help="Keep this run out of the decision log.")
]


def split_files(words: Sequence[str], after: range) -> tuple[list[Path], list[str]]:
    """`FILE... ID`: the files, and the words that follow them, of which there are `after`."""
    count = min(len(words), 1)
    while len(words) - count > after.start and (
        len(words) - count >= after.stop or _is_path(words[count])
    ):
        count += 1
    return [Path(word) for word in words[:count]], list(words[count:])


def _is_path(word: str) -> bool:
    """An id that happens to be a folder's name is still an id."""
    return os.path.isfile(word) or (os.path.isdir(word) and os.path.basename(word) != word)


def language(lang: Language | None) -> str:
    return lang.value if lang else locale_language()


def units_for(format: Format, units: System) -> str:
    """JSON is metric, in its texts too."""
    return METRIC if format is Format.json else units.value


def pairs(texts: list[str] | None, option: str) -> dict[str, str]:
    found: dict[str, str] = {}
    for text in texts or ():
        name, equals, value = (part.strip() for part in text.partition("="))
        if not (name and equals):
            raise fault("terminal.pair", option=option, text=text)
        if found.setdefault(name, value) != value:
            raise fault("inputs.two_values", option, name=name)
    return found


def wording_for(
    rules: Path | None,
    lang: Language | None,
    readings: list[str] | None = None,
    units: str = METRIC,
) -> Wording:
    book = load_rules(rules)
    book.choose_readings(pairs(readings, "--reading"))
    return Wording(book, language(lang), units)


def assess_file(
    files: Path | Sequence[Path],
    book: Rulebook,
    lang: Language | None,
    readings: list[str] | None,
    as_of: str | None = None,
    units: str = METRIC,
) -> Assessment:
    chosen, day = pairs(readings, "--reading"), read_day(as_of, "--as-of")
    return open_assessment(files, book, chosen, language(lang), day).in_units(units)


def mention_unread(assessment: Assessment, most: int | None = None) -> int:
    """Data that were not used must be heard of, whatever the command prints.

    With `most`, only so many notes are given, each shortened. Returns the lines that they take.
    """
    codes = ("unknown-", "skipped-", "older-", "disagreement")
    notices = [notice for notice in assessment.warnings if notice.code.startswith(codes)]
    notices.sort(key=lambda notice: not is_alert(notice))
    texts = [f"{assessment.case.name}: {notice.text}" for notice in notices]
    if most is not None:
        texts = [textwrap.shorten(n.text, 2 * WIDTH, placeholder=" …") for n in notices[:most]]
        texts += [assessment.wording.say("joins.see_columns")] * (len(notices) > most)
    for text in texts:
        complain(text)
    return sum(math.ceil(len(text) / WIDTH) for text in texts)


def mention_refused(assessment: Assessment, most: int = 20) -> None:
    for error in assessment.errors[:most]:
        complain(f"{assessment.case.name}, {error.where} ({error.id}): {error.text}")
    if len(assessment.errors) > most:
        complain(assessment.wording.say("wording.more", count=len(assessment.errors) - most))

"""Which fact a column header or a key names, and in what unit."""

import re
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING

from ...common.errors import nearest
from ...common.messages import Message
from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import ID, vocabulary_of
from .known_names import Header, KnownNames
from .profile import Answer, profile_of
from .spelling import fold
from .units import Scale

if TYPE_CHECKING:
    from .terms import Match, Parsed

__all__ = ["Header", "Headers", "headers_of", "name_in"]

_LONGEST_HEADER = 200
_SIGNS = str.maketrans({"$": "USD", "€": "EUR", "₽": "RUB"})  # folding would drop them
_SHORT_NAME = 3  # "pH" is near to "Depth"
_NO_UNIT = fold("none")
_LISTED_IDS, _OTHER_IDS = 100, 1000  # the first rank of each


def name_in(title: str) -> str:
    """A title without the unit that follows a comma or a bracket."""
    return re.split(r"[,(\[]", title)[0].strip()


class Headers:
    """The headers of one kind of item, in a table of these items or of one of their `series`."""

    def __init__(self, book: Rulebook, kind: str, series: str = "") -> None:
        self.book, self.kind, self.series = book, kind, series
        self.known = KnownNames(book, kind)
        self.units, self.facts, self.model = self.known.units, self.known.facts, self.known.model
        self.fit = self.known.fit
        self.profile = profile_of(book)

    def read(self, text: str, unit: str = "") -> Header | None:
        """`unit` comes from a row of units under the header."""
        text = " ".join(text.split())
        if not text or len(text) > _LONGEST_HEADER:
            return None
        if answer := self.profile.answer(_joined(text, unit)):
            return self.taught(answer)
        text, unit = text.translate(_SIGNS), unit.translate(_SIGNS)
        if not unit and text == ID:
            return Header(ID, term=ID, origin="exact")
        if not unit and text in self.facts:
            return self._in_series(Header(text, origin="exact"), text)
        if not unit and self._is_name(text) and ("_" in text or text not in self.known.ids):
            return None  # a fact of another kind
        listed = self.known.read(text, unit)
        if listed and (listed.origin == "exact" or self.known.is_own(listed.fact)):
            return self._in_series(listed, text)
        if not vocabulary_of(self.book).columns:
            return listed
        return self._weigh(listed, text, unit)

    def _is_name(self, title: str) -> bool:
        return title == ID or (title in self.book.facts and not self.book.facts[title].internal)

    def _in_series(self, exact: Header, text: str) -> Header:
        """In a log, `failure_cause` is the entry's cause, not the result of that name."""
        if not self.series or self.model.is_input(exact.fact):
            return exact
        parsed = self.parsed(text)
        ours = parsed and parsed.fact != ID and self.series in self.facts[parsed.fact].series
        return parsed if parsed and ours else exact

    def _weigh(self, listed: Header | None, text: str, unit: str) -> Header | None:
        """A label or an alias wins, unless it is a result's or the table's kind says otherwise."""
        match, parsed = self._best(_joined(text, unit))
        if unit and not match:
            match, parsed = self._without_unit(text, unit)
        if listed is None or (match and (self.series in match.term.within or match.term.above)):
            return parsed
        if listed.origin == "result":
            hidden = self.facts[listed.fact].internal
            return parsed if hidden or listed.misfit or (match and match.term.outranks) else listed
        if listed.misfit:
            return parsed or listed
        if listed.fact == ID:
            return self._listed_id(listed, match, fold(text))
        if match and parsed and parsed.fact == listed.fact:
            return replace(listed, rank=parsed.rank, term=match.name)
        return listed

    def _listed_id(self, listed: Header, match: "Match | None", folded: str) -> Header:
        term = match.name if match else "name"
        if match and term not in (ID, "name") and folded not in self.known.own_ids:
            return replace(listed, rank=_OTHER_IDS + match.order, term=term)
        return replace(listed, rank=listed.rank and _LISTED_IDS + listed.rank, term=term)

    def _without_unit(self, text: str, unit: str) -> tuple["Match | None", Header | None]:
        """The row's unit is passed over only where the title has it too, or none is needed."""
        match, header = self._best(text)
        if header is None or fold(header.unit) == fold(unit):
            return match, header
        needless = header.fact == ID or self.facts[header.fact].type in ("text", "choice", "date")
        return (match, header) if needless else (None, None)

    def parse(self, title: str) -> "Parsed":
        from .terms import terms_of  # titles that are facts' names do without the parser

        return terms_of(self.book).parse(
            " ".join(title.split())[:_LONGEST_HEADER].translate(_SIGNS)
        )

    def _best(self, title: str) -> tuple["Match | None", Header | None]:
        """The vocabulary's column for a title, and its header unless it gives nothing here."""
        for match in self.parse(title).matches:
            term = match.term
            ours = not term.kinds or self.kind in term.kinds.split()
            gives = term.within.get(self.series, term.gives if ours else "").split()
            names = [name for name in gives if name == ID or name in self.facts]
            if not names:
                return match, None
            if header := self._header(names, match):
                return match, replace(header, term=match.name, origin="parsed")
        return None, None

    def _header(self, names: list[str], match: "Match") -> Header | None:
        if names[0] == ID:
            rank = match.order + (1 if match.term.leads else _OTHER_IDS)
            return None if match.unit else Header(ID, rank=rank)
        fact = self.facts[names[0]]
        if match.term.above:
            return _with_limit(names[0], match)
        if fact.type not in ("number", "integer"):
            in_years = fact.type == "date" and any(
                unit is self.book.units.get("y") for unit, _ in self.units.meanings(match.unit)
            )
            return Header(names[0], rank=match.order) if in_years or not match.unit else None
        if not match.unit:
            scale = self.units.scale(names[0], match.basis) if match.basis else Scale()
            bare = Header(names[0], scale or Scale(), stated=not fact.unit, rank=match.order)
            return bare if scale else None
        units = [match.unit, *([f"{match.unit}/day"] if match.daily else [])]
        marked = [f"{unit} {match.basis}".strip() for unit in units]
        header = next(filter(None, (self.fit(names, unit) for unit in marked)), None)
        return header and replace(header, rank=match.order)

    def taught(self, answer: Answer) -> Header | None:
        """The header that a profile's answer stands for, if this kind of item has its fact."""
        if answer.fact == ID:
            return Header(ID, term=ID, origin="taught")
        if answer.fact not in self.facts:
            return None
        header = self.fit([answer.fact], answer.unit) if answer.unit else Header(answer.fact)
        return header and replace(header, rank=-1, origin="taught")

    def parsed(self, title: str) -> Header | None:
        """The title by the vocabulary alone."""
        return self._best(title)[1]

    def match(self, title: str) -> "Match | None":
        """The vocabulary's column for a title, whether or not it gives a fact."""
        return None if self._is_name(title) else self._best(title)[0]

    def term(self, title: str) -> str:
        match = self.match(title)
        return match.name if match else ""

    def tells(self, title: str) -> str:
        """The table that a title speaks of: analyses, surveys, coupons, failures or wells."""
        if self._is_name(title):
            return ""
        match, unused = self.match(title), self.parse(title).unused
        return match.term.table if match else unused.table if unused else ""

    def knows(self, title: str) -> bool:
        """Whether a title is read, or is known as something that no rule needs."""
        if self.read(title) or self.profile.answer(title):
            return True
        if self._is_name(title) or len(title) > _LONGEST_HEADER:
            return False
        match = self.match(title)
        return not match.term.doubtful if match else self.parse(title).unused is not None

    def hint(self, text: str) -> Message | str:
        """For a header that was not understood: its odd part, or the nearest known name."""
        start = name_in(text)
        rest = text.strip().removeprefix(start).strip(" ,")
        if rest and fold(start) in self.known.names:
            fact = self.facts[self.known.names[fold(start)][0]]
            if fact.type == "flag":
                return Message("inputs.wants_flag", name=fact.label)
            return Message("inputs.odd_part", part=rest, name=fact.label)
        shown = {name: fact for name, fact in self.facts.items() if not fact.internal}
        labels = [label for fact in shown.values() for label in fact.label.values()]
        # Short Russian labels look alike, so only a close one is offered.
        known = [name for name in (*shown, *labels) if len(name) > _SHORT_NAME]
        return nearest(start, known, 0.55 if start.isascii() else 0.75)


def _with_limit(flag: str, match: "Match") -> Header | None:
    unit = fold(match.unit) or _NO_UNIT
    for spellings, limit in match.term.above.items():
        if unit in map(fold, spellings.split()):
            return Header(flag, unit=match.unit, rank=match.order, limit=limit)
    return None


def _joined(text: str, unit: str) -> str:
    return f"{text}, {unit}" if unit else text


headers_of = cache(Headers)

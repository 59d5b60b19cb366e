"""Which fact a column header or a key names, and in what unit."""

import re
from dataclasses import dataclass, field
from functools import cache

from ...common.errors import nearest
from ...common.messages import Message
from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import ID, aliases_of
from .spelling import fold, words_of
from .units import Scale, units_of

_LONGEST_HEADER = 200
_BOUNDARY = re.compile(r"[\s,;:_(\[]+")


def name_in(title: str) -> str:
    """A title without the unit that follows a comma or a bracket."""
    return re.split(r"[,(\[]", title)[0].strip()


@dataclass(frozen=True)
class Header:
    """`unit` is as written; `stated` is false when the declared unit had to be assumed.

    `misfit` marks a fact's name with a unit of something else. `rank` orders id columns.
    """

    fact: str
    scale: Scale = field(default_factory=Scale)
    unit: str = ""
    stated: bool = True
    misfit: bool = False
    rank: int = 0


class Headers:
    """The headers of one kind of item."""

    def __init__(self, book: Rulebook, kind: str) -> None:
        self.units, self.words = units_of(book), words_of(book)
        self.model = model = book.models[kind]
        self.facts = model.settable
        aliases = aliases_of(book)
        ids = [ID, *model.entry.label.values(), kind, *aliases.get(ID, ())]
        self.ids = {fold(name): rank for rank, name in reversed(list(enumerate(ids)))}
        self.exact = {fold(name): name for name in self.facts}
        self.names: dict[str, list[str]] = {}
        # Inputs come first, so that they win a label that they share with a computed fact.
        for name in sorted(self.facts, key=lambda name: not model.is_input(name)):
            fact = self.facts[name]
            labels = [] if fact.internal else fact.label.values()
            spellings = [*aliases.get(name, ()), *labels, *fact.aliases, self._stem(name)]
            for spelling in dict.fromkeys(map(fold, spellings)):
                self.names.setdefault(spelling, []).append(name)

    def _stem(self, name: str) -> str:
        """The name without its unit: `length` for `length_m`."""
        fact, parts = self.facts[name], name.split("_")
        own = self.units.own(fact)
        for cut in range(1, len(parts)) if fact.unit else ():
            if any(unit is own for unit in self.units.by_spelling.get("".join(parts[cut:]), ())):
                stem = "_".join(parts[:cut])
                return name if stem in self.model.facts else stem
        return name

    def read(self, text: str, unit: str = "") -> Header | None:
        """`unit` comes from a row of units under the header."""
        text = " ".join(text.split())
        if not text or len(text) > _LONGEST_HEADER:
            return None
        folded = fold(text)
        if folded in self.exact and (not unit or text.endswith(f"_{unit}")):
            return Header(self.exact[folded])
        header = self._split(text) if not unit else self._with_unit(folded, unit)
        if header is None and unit:
            header = self._split(f"{text}, {unit}") or self._without_unit(text, unit)
        if header is None and folded in self.ids:
            return Header(ID, rank=self.ids[folded])
        return header

    def _without_unit(self, text: str, unit: str) -> Header | None:
        """The row's unit is passed over only where the title has it too, or none is needed."""
        header = self._split(text)
        if header is None:
            return None
        repeats = (self.fit([header.fact], each) for each in (unit, f"{unit} {header.scale.basis}"))
        if header.unit and any(each and each.scale == header.scale for each in repeats):
            return header
        fact = self.facts[header.fact]
        return None if fact.unit or fact.type == "flag" else header

    def _split(self, text: str) -> Header | None:
        """The longest start of the text that is a name, where the rest is its unit."""
        if (folded := fold(text)) in self.names:
            name = self.names[folded][0]
            return Header(name, stated=not self.facts[name].unit)
        cuts = [match.start() for match in _BOUNDARY.finditer(text)]
        if text.endswith("%"):
            cuts.append(len(text) - 1)
        found = [self._with_unit(fold(text[:cut]), text[cut:]) for cut in reversed(cuts)]
        return min(filter(None, found), key=lambda header: header.misfit, default=None)

    def _with_unit(self, folded: str, unit: str) -> Header | None:
        names = self.names.get(folded) or ([self.exact[folded]] if folded in self.exact else [])
        unit = unit.strip(" ,;:_")
        if unit[:1] + unit[-1:] in ("()", "[]"):
            unit = unit[1:-1]
        if not names or not unit:
            return None
        if not self.facts[names[0]].numeric:
            return Header(names[0]) if self._lists_values(names[0], unit) else None
        if fold(unit) in self.names and self.names[fold(unit)][0] == names[0]:
            return Header(names[0], stated=not self.facts[names[0]].unit)  # "Chloride (Cl)"
        return self.fit(names, unit) or (
            Header(names[0], unit=unit, misfit=True) if self.units.is_unit(unit) else None
        )

    def _lists_values(self, name: str, text: str) -> bool:
        """Whether the text is like "yes/no". A flag under "mg/l" holds something else."""
        is_flag = self.facts[name].type == "flag"
        return "/" in text and not (is_flag and None in map(self.words.flag, text.split("/")))

    def fit(self, names: list[str], unit: str) -> Header | None:
        """The first of these facts, or of their stand-ins, that the unit can measure."""
        first = self.facts[names[0]]
        others = [
            name
            for name in first.alternatives
            if name in self.facts and (self.facts[name].unit != first.unit or first.unit == "%")
        ]
        for name in names + others:
            if scale := self.units.scale(self.facts[name], unit):
                return Header(name, scale, unit)
        return None

    def hint(self, text: str) -> Message | str:
        """For a header that was not understood: its odd part, or the nearest known name."""
        start = name_in(text)
        rest = text.strip().removeprefix(start).strip(" ,")
        if rest and fold(start) in self.names:
            fact = self.facts[self.names[fold(start)][0]]
            if fact.type == "flag":
                return Message("inputs.wants_flag", name=fact.label)
            return Message("inputs.odd_part", part=rest, name=fact.label)
        shown = {name: fact for name, fact in self.facts.items() if not fact.internal}
        labels = [label for fact in shown.values() for label in fact.label.values()]
        # Short Russian labels look alike, so only a close one is offered.
        return nearest(start, [*shown, *labels], 0.55 if start.isascii() else 0.75)


headers_of = cache(Headers)

"""Titles that are a fact's own name, label or alias, with or without a unit."""

import re
from dataclasses import dataclass, field, replace
from typing import Literal

from ...common.lazy import lazy
from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import ID, aliases_of
from .spelling import fold, words_of
from .units import Scale, units_of

_BOUNDARY = re.compile(r"[\s,;:_(\[]+")

# How a title was understood: as a fact's very name, by a label or an alias, by the label of a
# result, by the vocabulary, or by the user's profile.
Origin = Literal["exact", "listed", "result", "parsed", "taught"]


@dataclass(frozen=True)
class Header:
    """`unit` is as written; `stated` is false when the declared unit had to be assumed.

    `misfit` marks a fact's name with a unit of something else. Of columns that give one fact or
    the id, that of the lowest `rank` is preferred. `term` is the vocabulary's name for the column.
    A flag with a `limit` is given by numbers, and holds above it.
    """

    fact: str
    scale: Scale = field(default_factory=Scale)
    unit: str = ""
    stated: bool = True
    misfit: bool = False
    rank: int = 0
    term: str = ""
    origin: Origin = "listed"
    limit: float | None = None


class KnownNames:
    """The names of one kind of item."""

    def __init__(self, book: Rulebook, kind: str) -> None:
        self.book, self.units, self.words = book, units_of(book), words_of(book)
        self.model = book.models[kind]
        self.facts = self.model.settable

    @lazy
    def exact(self) -> dict[str, str]:
        return {fold(name): name for name in self.facts}

    @lazy
    def own_ids(self) -> list[str]:
        return [fold(name) for name in (ID, *self.model.entry.label.values(), self.model.kind)]

    @lazy
    def ids(self) -> list[str]:
        return self.own_ids + [fold(name) for name in aliases_of(self.book).get(ID, ())]

    @lazy
    def aliases(self) -> dict[str, list[str]]:
        given = aliases_of(self.book)
        return {name: [*given.get(name, ()), *fact.aliases] for name, fact in self.facts.items()}

    @lazy
    def names(self) -> dict[str, list[str]]:
        names: dict[str, list[str]] = {}
        # Inputs come first, so that they win a label that they share with a computed fact.
        order = sorted(self.facts, key=lambda n: (not self.model.is_input(n), not self.is_own(n)))
        for name in order:
            fact = self.facts[name]
            labels = [] if fact.internal else fact.label.values()
            for spelling in dict.fromkeys(
                map(fold, [*self.aliases[name], *labels, self._stem(name)])
            ):
                names.setdefault(spelling, []).append(name)
        return names

    def is_own(self, name: str) -> bool:
        """Whether it is an input that the user's folder added, which wins a title from ours."""
        added = name in self.model.own and self.book.documents.shipped("facts", name) is None
        return added and self.model.is_input(name)

    def _stem(self, name: str) -> str:
        """The name without its unit: `length` for `length_m`."""
        fact, parts = self.facts[name], name.split("_")
        own = self.units.own(fact)
        for cut in range(1, len(parts)) if fact.unit else ():
            if any(unit is own for unit in self.units.by_spelling.get("".join(parts[cut:]), ())):
                stem = "_".join(parts[:cut])
                return name if stem in self.model.facts else stem
        return name

    def read(self, text: str, unit: str) -> Header | None:
        folded = fold(text)
        if folded in self.exact and (not unit or text.endswith(f"_{unit}")):
            name = self.exact[folded]
            header: Header | None = Header(name, origin="exact" if "_" in text else "listed")
        else:
            header = self._split(text) if not unit else self._with_unit(folded, unit)
        if header is None and unit:
            header = self._split(f"{text}, {unit}") or self._without_unit(text, unit)
        if header is None:
            return Header(ID, rank=self.ids.index(folded)) if folded in self.ids else None
        return replace(header, origin="result") if self._is_result(header, folded) else header

    def _is_result(self, header: Header, folded: str) -> bool:
        """Whether only the label of something computed or decided matched."""
        if header.origin == "exact" or self.model.is_input(header.fact):
            return False
        inputs = (
            name for name in self.facts[header.fact].alternatives if self.model.is_input(name)
        )
        aliased = any(folded.startswith(fold(alias)) for alias in self.aliases[header.fact])
        return not aliased and not any(inputs)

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
            Header(names[0], unit=unit, misfit=True) if self.units.is_listed(unit) else None
        )

    def _lists_values(self, name: str, text: str) -> bool:
        """Whether the text is like "yes/no". A flag under "mg/l" holds something else."""
        is_flag = self.facts[name].type == "flag"
        if re.search(r"\b\w/\w\b", text) and not is_flag:  # u/s is an abbreviation
            return False
        return "/" in text and not (is_flag and None in map(self.words.flag, text.split("/")))

    def fit(self, names: list[str], unit: str) -> Header | None:
        """The first of these facts, or of their stand-ins, that the unit can measure."""
        first = self.facts[names[0]]
        others = [
            name
            for name in first.alternatives
            if name in self.facts and self.facts[name].numeric
            if self.facts[name].unit != first.unit or first.unit == "%"
        ]
        for name in names + others:
            if scale := self.units.scale(name, unit):
                return Header(name, scale, unit)
        return None

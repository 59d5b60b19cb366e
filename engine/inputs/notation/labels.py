"""An index of the whole titles of one kind of item: its facts' names, labels and aliases."""

import re
from collections.abc import Container, Iterator
from functools import cache, cached_property

from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import ID, Term, aliases_of
from .spelling import fold, words_of
from .terms import Match, Origin
from .units import units_of

_BOUNDARY = re.compile(r"[\s,;:_(\[]+|(?=%$)")


class Labels:
    def __init__(self, book: Rulebook, kind: str, without: Container[str] = ()) -> None:
        self.book, self.units, self.words = book, units_of(book), words_of(book)
        self.model = book.models[kind]
        self.facts = {n: fact for n, fact in self.model.settable.items() if n not in without}

    @cached_property
    def exact(self) -> dict[str, str]:
        return {fold(name): name for name in self.facts}

    @cached_property
    def own_ids(self) -> list[str]:
        return [fold(name) for name in (ID, *self.model.entry.label.values(), self.model.kind)]

    @cached_property
    def ids(self) -> list[str]:
        return self.own_ids + [fold(name) for name in aliases_of(self.book).get(ID, ())]

    @cached_property
    def aliases(self) -> dict[str, list[str]]:
        given = aliases_of(self.book)
        return {name: [*given.get(name, ()), *fact.aliases] for name, fact in self.facts.items()}

    @cached_property
    def names(self) -> dict[str, list[str]]:
        """The facts by each folded title. An input wins a label that it shares with a result."""
        names: dict[str, list[str]] = {}
        is_input = self.model.is_input
        for name in sorted(self.facts, key=lambda n: (not is_input(n), not self.is_users_own(n))):
            fact = self.facts[name]
            labels = [] if fact.internal else fact.label.values()
            titles = [*self.aliases[name], *labels, self._stem(name)]
            for title in dict.fromkeys(map(fold, titles)):
                names.setdefault(title, []).append(name)
        return names

    def is_users_own(self, name: str) -> bool:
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

    def exact_name(self, text: str, unit: str) -> str:
        """The fact whose very name this is, in any case; `unit` may only repeat its ending."""
        if unit and not text.endswith(f"_{unit}"):
            return ""
        return text if text in self.facts else self.exact.get(fold(text), "") * ("_" in text)

    def matches(self, title: str) -> Iterator[Match]:
        """The title whole, and then each shorter start of it with the rest as a unit."""
        whole = fold(title)
        if whole in self.exact:
            yield from self._match([self.exact[whole]], "", whole, in_own_unit=True)
            return
        if whole in self.names:
            yield from self._match(self.names[whole], "", whole)
            return
        for cut in reversed([found.start() for found in _BOUNDARY.finditer(title)]):
            start, unit = fold(title[:cut]), title[cut:].strip(" ,;:_")
            names = self.names.get(start) or ([self.exact[start]] if start in self.exact else [])
            if unit[:1] + unit[-1:] in ("()", "[]"):
                unit = unit[1:-1]
            if names and unit:
                yield from self._match(names, "" if self._is_aside(names[0], unit) else unit, whole)
        if whole in self.ids:
            yield Match("", Term(needs="", gives=ID), self.ids.index(whole), "", origin="listed")

    def _match(
        self, names: list[str], unit: str, title: str, in_own_unit: bool = False
    ) -> Iterator[Match]:
        result = self._is_result(names[0], title)
        if not (result and self.facts[names[0]].internal):
            term = Term(needs="", gives=" ".join(names))
            origin: Origin = "result" if result else "listed"
            yield Match("", term, 0, unit, origin=origin, in_own_unit=in_own_unit)

    def _is_result(self, name: str, title: str) -> bool:
        """Whether only the label of something computed or decided matched."""
        if any(map(self.model.is_input, [name, *self.facts[name].alternatives])):
            return False
        return not any(title.startswith(fold(alias)) for alias in self.aliases[name])

    def _is_aside(self, name: str, text: str) -> bool:
        """Whether what follows a label is no unit: "Chloride (Cl)", "H2S (yes/no)"."""
        fact = self.facts[name]
        if fact.numeric:
            return self.names.get(fold(text), [""])[0] == name
        if fact.type == "flag":
            return "/" in text and None not in map(self.words.flag, text.split("/"))
        return "/" in text and not re.search(r"\b\w/\w\b", text)  # u/s is an abbreviation


labels_of = cache(Labels)

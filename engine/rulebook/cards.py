"""The rules, parameters, tables and readings in words, found by id, clause or fact."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ..common.errors import fault, nearest
from ..common.messages import LANGUAGES
from ..inference.explanation.phrasing import Phrasing
from ..inference.explanation.wording import Wording, describe_reading, fact_named
from ..inference.language.model import Model
from ..inference.language.rulesets import TEXTS, Rule, Ruleset
from .checks.authorship import LOCAL, unsourced


@dataclass
class Card:
    """`kind` is ruleset, rule, fact, parameter, table, reagent or reading.

    The first row of each of its `tables` is the header.
    """

    kind: str
    name: str
    title: str = ""
    source: str = ""
    place: str = ""
    local: bool = False
    lines: list[str] = field(default_factory=list)
    tables: dict[str, list[list[str]]] = field(default_factory=dict)
    readings: list[str] = field(default_factory=list)


def _cites(source: str, query: str) -> bool:
    """Whether the source is the clause asked for, or lies inside it."""
    wanted = query.lstrip("§").lower().replace(" ", "")
    return any(
        s == wanted or s.startswith(f"{wanted}.")
        for s in (source.lower(), source.lower().partition(":")[2])
    )


class CardIndex:
    def __init__(self, wording: Wording) -> None:
        self.wording = wording
        self.book = wording.book

    def _rulesets(self) -> Iterator[tuple[Model, Ruleset]]:
        return ((model, ruleset) for model in self.book.every_model for ruleset in model.rulesets)

    def everything(self) -> list[Card]:
        cards = []
        for model, ruleset in self._rulesets():
            cards.append(self.ruleset(model, ruleset))
            cards += [self.rule(model, ruleset, rule) for rule in ruleset.rules if not rule.cell]
        cards += map(self.parameter, self.book.parameters)
        cards += map(self.table, self.book.tables)
        cards += map(self.reagent, self.book.documents.section("reagents"))
        return cards + [self.reading(name) for name in self.book.readings]

    def find(self, query: str) -> list[Card]:
        """By name; failing that, by a fact's label or a clause as results print them."""
        cards = self._named(query)
        if not cards and (name := fact_named(self.book.facts, query) or self._clause(query)):
            cards = self._named(name)
        if not cards:
            names = [*self.book.facts, *(card.name for card in self.everything())]
            raise fault("rules.unknown_name", name=query, hint=nearest(query, names))
        return cards

    def _clause(self, printed: str) -> str | None:
        """`table8` for "Table 8", in any language."""
        sources = {rule.source for _, ruleset in self._rulesets() for rule in ruleset.rules}
        sources |= {table.source for table in self.book.tables.values()}
        for wording in (Wording(self.book, lang) for lang in LANGUAGES):
            for source in sources:
                if printed and wording.place(source).casefold() == printed.casefold():
                    return source.partition(":")[2]
        return None

    def _named(self, query: str) -> list[Card]:
        book, cards = self.book, list[Card]()
        if query in book.facts:
            cards.append(self.fact(query))
        for section, card in (
            (book.parameters, self.parameter),
            (book.tables, self.table),
            (book.readings, self.reading),
        ):
            cards += [
                card(n) for n, entry in section.items() if n == query or _cites(entry.source, query)
            ]
        if query in book.documents.section("reagents"):
            cards.append(self.reagent(query))
        rules: list[Card] = []
        for model, ruleset in self._rulesets():
            grid = ruleset.entry.grid
            if ruleset.name == query or (
                grid and (_cites(grid.source, query) or query in ruleset.gives)
            ):
                rules.append(self.ruleset(model, ruleset))
            for rule in ruleset.rules:
                named = {
                    node.name
                    for c in rule.when
                    for t in c.tests
                    for side in (t.left, t.right)
                    if side
                    for node in side.walk()
                }
                about = (
                    ruleset.name == query
                    or _cites(rule.source, query)
                    or query in (*rule.then, *(bound.fact for bound in rule.bounds))
                    or query in named
                )
                if rule.id == query or (about and not rule.cell):
                    rules.append(self.rule(model, ruleset, rule))
        facts = [
            self.fact(n)
            for n, f in book.facts.items()
            if any(_cites(c.source or f.source, query) for c in f.formula)
        ]
        exact = [card for card in cards if card.name == query]
        return exact + rules + facts + [card for card in cards if card not in exact]

    def _card(self, kind: str, section: str, name: str, title: object, source: str) -> Card:
        documents = self.book.documents
        place = str(documents.section(section).places[name])
        return Card(
            kind,
            name,
            self.wording.render(title or ""),
            source,
            place,
            documents.is_local(section, name),
        )

    def _readings(self, names: list[str]) -> list[str]:
        return [f"{name}. {describe_reading(name, self.wording)}" for name in dict.fromkeys(names)]

    def ruleset(self, model: Model, ruleset: Ruleset) -> Card:
        say, grid, phrasing = self.wording.say, ruleset.entry.grid, Phrasing(self.wording, model)
        card = self._card(
            "ruleset", "rules", ruleset.name, ruleset.entry.title, grid.source if grid else ""
        )
        card.lines = [say(f"terminal.policy_{ruleset.policy}")]
        card.lines += [say("entries.each", parts=model.entry.plural)] * bool(ruleset.entry.each)
        card.lines += [say("terminal.applies", text=phrasing.condition(c)) for c in ruleset.applies]
        if grid:
            card.lines += [f"{number}: {name}" for number, name in enumerate(grid.columns, 1)]
            card.tables = {name: self._block(ruleset, name) for name in grid.blocks}
            card.readings = self._readings([r for rule in ruleset.rules for r in rule.readings])
        return card

    def _block(self, ruleset: Ruleset, name: str) -> list[list[str]]:
        grid = ruleset.entry.grid
        assert grid is not None
        header = ["", *(str(number) for number in range(1, len(grid.columns) + 1))]
        return [header, *([row, *marks.split()] for row, marks in grid.blocks[name].cells.items())]

    def rule(self, model: Model, ruleset: Ruleset, rule: Rule) -> Card:
        wording, phrasing = self.wording, Phrasing(self.wording, model)
        card = Card(
            "rule", rule.id, "", rule.source, str(rule.place), self.book.is_local(ruleset, rule)
        )
        if clause := self.book.clauses.get(rule.source):
            card.title = wording.render(clause)
        conditions = [phrasing.condition(condition) for condition in ruleset.applies + rule.when]
        card.lines = [
            wording.say("terminal.and" if i else "terminal.when", text=t)
            for i, t in enumerate(conditions)
        ]
        if not rule.when and ruleset.policy == "first":
            card.lines.append(wording.say("terminal.otherwise"))
        for name, value in rule.then.items():
            item = (value,) if model.facts[name].type == "list" else value
            text = wording.say("common.none") if value is None else wording.value(model, name, item)
            card.lines.append(wording.say("terminal.then", name=wording.label(name), value=text))
        for bound in rule.bounds:
            text = bound.entry.value
            if bound.value is not None:
                text = wording.value(model, bound.fact, bound.value)
            elif bound.expression:
                text = phrasing.symbols(bound.expression)
            name = wording.label(bound.fact)
            card.lines.append(wording.say("terminal.then", name=name, value=text))
        for key in TEXTS:
            if phrase := getattr(rule, key):
                card.lines.append(
                    wording.say(
                        f"terminal.text_{key}",
                        text=wording.render(phrase).replace("[[", "").replace("]]", ""),
                    )
                )
        card.readings = self._readings(list(rule.readings))
        return card

    def fact(self, name: str) -> Card:
        fact, wording = self.book.facts[name], self.wording
        title = ", ".join(filter(None, (wording.label(name), fact.symbol, wording.unit(fact.unit))))
        card, readings = self._card("fact", "facts", name, title, fact.source), list(fact.readings)
        models = [model for model in self.book.every_model if name in model.facts]
        if fact.each:
            parts = [model.entry.plural for model in models if model.kind in fact.each]
            card.lines.append(wording.say("entries.each", parts=parts))
        for model in models:
            phrasing = Phrasing(wording, model)
            for formula in model.formulas.get(name, ()) if name not in model.supplied else ():
                body = formula.entry.value or formula.entry.method
                if formula.expression:
                    body = phrasing.symbols(formula.expression)
                elif formula.aggregate:
                    body = phrasing.aggregate(formula.aggregate)
                when = "; ".join(map(phrasing.condition, formula.when))
                line = f"{wording.symbol(name)} = {body}" + (f"  ({when})" if when else "")
                card.lines += [line] * (line not in card.lines)
                readings += formula.entry.readings
                for table in formula.expression.names("lookup") if formula.expression else ():
                    card.tables |= self.table(table).tables
        if fact.default is not None:
            card.lines.append(wording.say("reports.if_empty", value=fact.default))
        card.readings = self._readings(readings)
        return card

    def parameter(self, name: str) -> Card:
        entry = self.book.parameters[name]
        card = self._card("parameter", "parameters", name, entry.label, entry.source)
        card.lines, card.readings = [self.wording.parameter(name)], self._readings(entry.readings)
        return card

    def table(self, name: str) -> Card:
        entry, number = self.book.tables[name], self.wording.number
        card = self._card("table", "tables", name, entry.title, entry.source)
        rows = entry.rows or {"y": entry.y}
        header = [", ".join(filter(None, ("x", self.wording.unit(entry.unit)))), *rows]
        card.lines = [self.wording.say(f"terminal.lookup_{entry.lookup}")]
        card.tables = {
            card.title: [
                header,
                *([number(v, 6) for v in row] for row in zip(entry.x, *rows.values(), strict=True)),
            ]
        }
        card.readings = self._readings(entry.readings)
        return card

    def reagent(self, name: str) -> Card:
        entry = self.book.documents.section("reagents")[name]
        source = entry.get("source") or LOCAL + name
        card = self._card("reagent", "reagents", name, entry["name"], source)
        if unsourced(self.book.documents, ("reagents", name), entry):
            card.source = LOCAL + name

        def spelt(value: object) -> str:
            if isinstance(value, dict) and self.wording.lang not in value:
                return ", ".join(f"{key} {sign}" for key, sign in value.items())
            return "–".join(value) if isinstance(value, list) else self.wording.render(value)

        def listed(node: dict[str, object]) -> str:
            skipped = ("name", "source", "technologies", "cells", "doubts")
            return "; ".join(f"{key}: {spelt(v)}" for key, v in node.items() if key not in skipped)

        card.lines = [
            listed(entry),
            *(f"{way}. {listed(node)}" for way, node in entry.get("technologies", {}).items()),
        ]
        for _, ruleset in self._rulesets():
            blocks = ruleset.entry.grid.blocks if ruleset.entry.grid else {}
            card.tables |= {b: self._block(ruleset, b) for b in blocks if b.startswith(f"{name}/")}
        return card

    def reading(self, name: str) -> Card:
        entry = self.book.readings[name]
        card = self._card("reading", "readings", name, "", entry.source)
        card.lines = [describe_reading(name, self.wording)]
        card.lines += [
            f"--reading {name}={key}: {self.wording.render(text)}"
            for key, text in entry.choices.items()
        ]
        return card

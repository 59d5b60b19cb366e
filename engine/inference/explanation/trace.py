"""Why a row's facts are what they are: a calculation sheet, from the verdict down to the inputs.

It is built from the same truth values and workings as the decisions, so it cannot disagree.
Arithmetic and tables stay in the facts' own units, so a converted value is followed by its own.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from ...common.messages import pick
from ..evaluation.citations import sources_of
from ..evaluation.columns import at
from ..evaluation.dependencies import deciding_rules, lacking
from ..evaluation.lookup import columns_used, row_and_method
from ..evaluation.sheet import PartSheet, Sheet
from ..evaluation.truth import FALSE, TRUE, UNKNOWN
from ..language.aggregates import Aggregate
from ..language.conditions import Condition
from ..language.expressions import Node
from ..language.literals import NONE
from ..language.model import Formula
from ..language.rulesets import Rule, Ruleset
from .entries import account_of, entry_title
from .phrasing import DIGITS, Phrasing, number_at
from .wording import Wording

TRUTHS = {TRUE: "holds", FALSE: "fails", UNKNOWN: "open"}
_RULES_IN_FULL = 4


@dataclass(frozen=True)
class Line:
    """`role` is advice, rule, clause, holds, fails, open, formula, table, note or local."""

    role: str
    text: str


@dataclass
class Step:
    """One fact or rule. `how` is given, assumed, computed, concluded, unknown, none or rule."""

    name: str
    title: str
    how: str
    value: object = None
    source: str = ""
    lines: list[Line] = field(default_factory=list)
    reads: list[str] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)
    readings: list[str] = field(default_factory=list)

    def add(self, role: str, text: str) -> None:
        if Line(role, text) not in self.lines:
            self.lines.append(Line(role, text))


def _is_routine(formula: Formula, guard: Condition) -> bool:
    """Whether a condition only tells, without a number, that the fact does not apply."""
    return formula.entry.value == NONE and all(test.right is None for test in guard.tests)


class Tracer:
    """Builds the explanation of one row, step by step."""

    def __init__(self, wording: Wording, sheet: Sheet, row: int) -> None:
        self.wording = wording
        self.book = wording.book
        self.sheet = sheet
        self.row = row
        self.model = sheet.model
        self.phrasing = Phrasing(wording, sheet.model)
        self._further: list[tuple[Tracer, str]] = []  # facts of entries that the last step rests on

    def trace(self, goals: Iterable[str], depth: int | None = None) -> list[Step]:
        """Each fact once, followed by those that it rests on."""
        steps: dict[tuple[str, int, str], Step] = {}
        pending = [(self, name, 0) for name in reversed(list(goals))]
        while pending:
            tracer, name, level = pending.pop()
            tracer = tracer.holding(name)
            key = tracer.model.kind, tracer.row, name
            if key not in steps and name in tracer.model.facts:
                steps[key], reads = tracer.fact_and_reads(name)
                if depth is None or level < depth:
                    pending += [(*read, level + 1) for read in reversed(reads)]
        return list(steps.values())

    def fact_and_reads(self, name: str) -> tuple[Step, list[tuple["Tracer", str]]]:
        """One step, and the facts that it rests on, each with the tracer of its row."""
        step = self.fact(name)
        return step, [*((self, read) for read in step.reads), *self._further]

    def holding(self, name: str) -> "Tracer":
        """An entry takes a fact that is not its own from its group or its item."""
        if not isinstance(self.sheet, PartSheet) or name in self.model.facts:
            return self
        sheet, rows = self.sheet.holder(name)
        return Tracer(self.wording, sheet, int(rows[self.row])) if rows[self.row] >= 0 else self

    def title(self, name: str) -> str:
        fact, label = self.model.facts[name], self.wording.label(name)
        value = self.wording.fact(self.sheet, name, self.row, DIGITS)
        if self.wording.shown(name) and self.sheet.value(name, self.row) is not None:
            value += f" ({self.wording.metric.fact(self.sheet, name, self.row, DIGITS)})"
        symbol = f" {fact.symbol}" if fact.symbol and fact.symbol != label else ""
        text = f"{label}{symbol} = {value}" if fact.numeric else f"{label}: {value}"
        if isinstance(self.sheet, PartSheet):
            return f"[{entry_title(self.sheet, self.row, self.wording)}] {text}"
        return text

    def fact(self, name: str) -> Step:
        working, value = self.sheet.working(name), self.sheet.value(name, self.row)
        fact = self.model.facts[name]
        step = Step(name, self.title(name), "given", value)
        self._further = []
        if at(self.sheet.given_in_force(name).known, self.row):
            self._given(step)
            return step
        step.readings += fact.readings
        self._local(step, "facts", name)
        if name in self.model.deciders:
            step.how = "concluded"
            self._concluded(step)
        else:
            step.how = "computed"
            self._computed(step)
        if at(working.assumed, self.row):
            step.how, step.source = "assumed", fact.source
        elif value is None:
            step.how = "none" if at(working.column.void, self.row) else "unknown"
            self._unknown(step)
        return step

    def _given(self, step: Step) -> None:
        if origin := self.sheet.origin(step.name, self.row):
            step.source = origin.source
            step.how = "computed" if origin.source else "given"
            for message in origin.describe(self.row):
                step.add("note", self.wording.metric.render(message))
        elif step.name in self.model.deciders or any(
            not formula.when and formula.leaves
            for formula in self.model.formulas.get(step.name, ())
        ):
            step.add("note", self.wording.say("explain.overrides"))

    def _unknown(self, step: Step) -> None:
        if at(self.sheet.working(step.name).failed, self.row):
            step.add("note", self.wording.say("explain.failed"))
        doubts = self.sheet.working(step.name).doubts
        if typical := [self.wording.label(n) for n, rows in doubts.items() if at(rows, self.row)]:
            step.add("note", self.wording.say("evidence.doubted", names=typical))
        if isinstance(self.sheet, PartSheet):
            return
        lacks = [n for n, rows in lacking(self.sheet, [step.name]).items() if at(rows, self.row)]
        if lacks and lacks != [step.name]:
            step.add(
                "note", self.wording.say("explain.lacks", names=[*map(self.wording.heading, lacks)])
            )

    def _concluded(self, step: Step) -> None:
        rulesets = self.model.deciders[step.name]
        verdicts = {r: self.sheet.outcome(r).verdict(self.row) for r in rulesets}
        in_force = [r for r in rulesets if verdicts[r].applies != FALSE]
        for ruleset in in_force or rulesets:
            verdict = verdicts[ruleset]
            rules = verdict.clash or deciding_rules(verdict, step.name)
            if ruleset.entry.grid and ruleset.policy == "collect" and verdict.fired:
                rules = verdict.fired
            if step.value is not None and verdict.open and not verdict.fired:
                step.add("note", self.wording.say("explain.either_way"))
            if len(rules) > _RULES_IN_FULL:
                self._summarise_rules(step, ruleset, rules)
            else:
                for rule in rules:
                    self.rule(step, ruleset, rule)
            if ruleset.policy == "first" and verdict.fired:
                self._passed_over(step, ruleset.rules[: ruleset.rules.index(verdict.fired[0])])
            self.conditions(step, ruleset.applies)

    def _passed_over(self, step: Step, rules: Sequence[Rule]) -> None:
        for rule in rules:
            failed = [c for c in rule.when if self.truth(c) == FALSE]
            if failed:
                step.add("note", self.wording.say("explain.passed_over"))
                self.conditions(step, failed[:1])

    def _summarise_rules(self, step: Step, ruleset: Ruleset, rules: Sequence[Rule]) -> None:
        """Summarise a grid's cells or a long list of rules, rather than list each."""
        step.source = step.source or rules[0].source
        marks: dict[tuple[str, str, str], list[str]] = {}
        for rule in rules:
            self._mark_local(step, ruleset, rule)
            step.readings += rule.readings
            if rule.cell and all(self.truth(c) == TRUE for c in rule.when):
                cell = rule.cell
                marks.setdefault((cell.row, cell.column, cell.mark), []).append(cell.block)
        for (row, column, mark), blocks in marks.items():
            names = blocks if self.wording.shows_names else [*map(self.wording.treatment, blocks)]
            fields = {**self.cell_place(row, column), "mark": mark, "blocks": names}
            step.add("table", self.wording.say("explain.cells", **fields))
        if not marks:
            name, title = ruleset.name, ruleset.entry.title
            if title and not self.wording.shows_names:
                name = f"«{pick(title, self.wording.lang)}»"
            step.add("rule", self.wording.say("explain.many", name=name, count=len(rules)))
        for condition in dict.fromkeys(c for rule in rules for c in rule.when):
            if condition.tests[0].op == "has":
                step.reads += [leaf.name for leaf in condition.leaves]
            else:
                self.conditions(step, [condition])

    def rule(self, step: Step, ruleset: Ruleset, rule: Rule) -> None:
        """Add a rule with its clause and its conditions."""
        source = next(each for each, rows in sources_of(self.sheet, rule) if at(rows, self.row))
        step.source = step.source or source
        step.readings += rule.readings
        step.rules.append(rule.id)
        cited = self.wording.cite(source)
        named = self.wording.shows_names or rule.id in self.model.own
        key = "explain.rule" if named else "explain.rule_of"
        step.add("rule", self.wording.say(key, id=rule.id, source=cited))
        if clause := self.book.clauses.get(source):
            step.add("clause", pick(clause, self.wording.lang))
        if cell := rule.cell:
            fields = {**self.cell_place(cell.row, cell.column), "mark": cell.mark}
            step.add("table", self.wording.say("explain.cell", **fields))
        self._mark_local(step, ruleset, rule)
        self.conditions(step, rule.when)

    def cell_place(self, row: str, column: str) -> dict[str, str]:
        names = {"row": row, "column": column}
        return {key: self.wording.cell_heading(self.model, name) for key, name in names.items()}

    def _mark_local(self, step: Step, ruleset: Ruleset, rule: Rule) -> None:
        if self.book.is_local(ruleset, rule):
            text = self.wording.say("explain.local_rule", id=rule.id, place=str(rule.place))
            step.add("local", text)

    def truth(self, condition: Condition) -> int:
        return int(at(self.sheet.truth(condition), self.row))

    def conditions(self, step: Step, conditions: Iterable[Condition]) -> None:
        for condition in conditions:
            text = self.phrasing.condition(condition, self.sheet, self.row)
            step.add(TRUTHS[self.truth(condition)], text)
            for test in condition.tests:
                if not test.on_presence:
                    self._operands(step, test.left, test.right)

    def _operands(self, step: Step, *expressions: Node | None) -> None:
        for node in (n for each in expressions if each for n in each.walk()):
            if node.op == "parameter":
                step.readings += self.book.parameters[node.name].readings
                self._local(step, "parameters", node.name)
            elif node.op == "lookup":
                self._lookup(step, node)
            elif node.op in ("fact", "given"):
                (step.readings if node.name in self.book.readings else step.reads).append(node.name)

    def _local(self, step: Step, section: str, name: str) -> None:
        if self.book.documents.is_local(section, name):
            place = str(self.book.documents.section(section).places[name])
            step.add("local", self.wording.say("explain.local_value", name=name, place=place))

    def _computed(self, step: Step) -> None:
        working = self.sheet.working(step.name)
        for formula in working.possible:
            if at(working.possible[formula], self.row):
                self._formula(step, formula)
                return
            failed = next((c for c in formula.when if self.truth(c) == FALSE), None)
            if formula.aggregate and not failed and step.value is None:
                self._aggregate(step, formula.aggregate)
            if failed and not failed.tests[0].on_presence and not _is_routine(formula, failed):
                later = [c for f in working.possible for c in f.when if self.truth(c) == TRUE]
                if not any(set(failed.leaves) <= set(c.leaves) for c in later):
                    self.conditions(step, [failed])

    def _only_presence(self, condition: Condition) -> bool:
        """Whether a condition only says that its operands are known, which needs no line."""
        tests = condition.tests
        return self.truth(condition) == TRUE and all(
            t.op == "known" and not t.negated for t in tests
        )

    def _formula(self, step: Step, formula: Formula) -> None:
        step.source = formula.source
        step.readings += formula.entry.readings
        self.conditions(step, (c for c in formula.when if not self._only_presence(c)))
        if formula.entry.note:
            step.add("note", self.wording.metric.text(formula.entry.note, self.sheet, self.row))
        if formula.aggregate:
            self._aggregate(step, formula.aggregate)
            return
        if expression := formula.expression:
            symbol, label = self.wording.symbol(step.name), self.wording.label(expression.name)
            if not expression.operands and self.phrasing.symbols(expression) == symbol:
                step.add("note", self.wording.say("evidence.same_as", name=label))
            elif expression.op != "lookup":
                step.add("formula", f"{symbol} = {self.phrasing.symbols(expression)}")
            if expression.operands and expression.op != "lookup":
                numbers = self.phrasing.numbers(expression, self.sheet, self.row)
                step.add("formula", f"= {numbers}{self._own_result(step)}")
            self._operands(step, expression)
            return
        step.reads += formula.needs
        optional = formula.entry.options.get("optional", ())
        step.reads += [name for name in optional if self.sheet.value(name, self.row) is not None]
        if formula.method and at(self.sheet.working(step.name).active[formula], self.row):
            for line in formula.method.describe(self.sheet, formula, self.row, self.wording.metric):
                step.add("note", line)
        elif formula.by_key is not None:
            key = formula.leaves[0].name
            step.add("note", self.wording.say("explain.property", name=self.wording.label(key)))
            catalogue, entry = self.model.facts[key].catalogue, self.sheet.value(key, self.row)
            wanted = formula.entry.value.partition(".")[2]
            if entry and self.book.documents.is_local("catalogues", catalogue, entry, wanted):
                step.add("local", self.wording.say("explain.local_entry", name=entry))

    def _own_result(self, step: Step) -> str:
        """What the arithmetic gives, where the title has it in another unit."""
        if not self.wording.shown(step.name) or step.value is None:
            return ""
        return f" = {self.wording.metric.fact(self.sheet, step.name, self.row, DIGITS)}"

    def _aggregate(self, step: Step, aggregate: Aggregate) -> None:
        """Name the entries that decided it. Go on into a group, or into the user's own facts."""
        entries, own = self.sheet.part(aggregate.over), self.model.own
        account = account_of(self.sheet, aggregate, self.row, self.wording)
        step.add("formula", self.phrasing.aggregate(aggregate))
        for line in account.lines or [self.wording.say("entries.no_entries")]:
            step.add("note", line)
        tests = (test for condition in aggregate.conditions for test in condition.tests)
        sides = [*aggregate.expressions, *(s for t in tests for s in (t.left, t.right) if s)]
        for name in (name for side in sides for name in side.names("parameter")):
            self._local(step, "parameters", name)
        if account.deciding is not None:
            inner = Tracer(self.wording, entries, account.deciding)
            for name in (leaf.name for leaf in aggregate.of_entries):
                if name in entries.model.facts:
                    worth = entries.model.is_group or name in entries.model.own or step.name in own
                    worth &= not entries.is_given(name, account.deciding)
                else:
                    worth = name not in entries.model.of_group
                self._further += [(inner, name)] * worth

    def _lookup(self, step: Step, node: Node) -> None:
        table, number = self.book.tables[node.name], self.wording.number
        step.source = step.source or table.source
        step.readings += table.readings
        self._local(step, "tables", node.name)
        x = number_at(node.operands[0], self.sheet, self.row)
        picks = [self.sheet.value(chooser.name, self.row) for chooser in node.operands[1:]]
        if x is None or None in picks:
            return
        cells, method = row_and_method(table, picks)
        used = columns_used(table, method, x)
        pairs = "; ".join(f"{number(table.x[i], 6)} → {number(cells[i], 6)}" for i in used)
        way = method if len(used) > 1 or method != "linear" else "exact"
        if not table.open_ended and not table.x[0] <= round(x, 10) <= table.x[-1]:
            way = "past_end"
        elif table.open_ended and x > table.x[-2]:
            way, pairs = "last", f"> {number(table.x[-2], 6)} → {number(cells[-1], 6)}"
        title = pick(table.title, self.wording.lang)
        if table.rows:
            title += f" ({self.wording.metric.fact(self.sheet, node.operands[1].name, self.row)})"
        argument = self.wording.with_unit(number(x, DIGITS), table.unit)
        step.add("table", self.wording.say(f"explain.{way}", title=title, x=argument, cells=pairs))

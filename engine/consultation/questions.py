"""The next question to ask: only what can still change the answer, from the dependency graph."""

from collections import deque
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from ..inference.evaluation.columns import at
from ..inference.evaluation.dependencies import lacking, unsettled, used
from ..inference.evaluation.sheet import Sheet
from ..inference.evaluation.truth import TRUE, UNKNOWN
from ..inference.language.conditions import Condition, parse_condition
from ..inference.language.expressions import Node
from ..inference.language.model import Model
from ..inference.language.rulebook import Rulebook
from ..inference.language.rulesets import Rule
from ..rulebook.topics import Step, Topic, rulesets_of, topics_of


@dataclass(frozen=True)
class Question:
    """`kind` is ask, offer (a result in place of its inputs) or confirm (it has a default).

    `goal` is the fact that it serves; `rule` is set when that is in a rule's condition.
    `step` names it among a topic's steps; `instead_of` lists the facts that it stands in for.
    """

    fact: str
    kind: str
    goal: str
    rule: Rule | None = None
    step: str = ""
    instead_of: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.step or self.fact


def next_question(
    book: Rulebook, topic_name: str, sheet: Sheet, asked: Collection[str], confirm: bool
) -> Question | None:
    """The next thing to ask about a one-row sheet, or None when nothing can change the answer.

    With `confirm`, assumed values and optional inputs are asked about too.
    """
    topic = topics_of(book)[topic_name]
    stand_ins = {name: s.of for name, s in topic.instead.items() if _hold(sheet, s.when)}
    asked = {*asked, *(other for name in asked for other in stand_ins.get(name, ()))}
    if confirm and (name := _optional_input(sheet, topic.asks_first, asked)):
        return Question(name, "offer", topic.facts[0])
    for goal, rule in _goals(book, topic_name, sheet, asked):
        confirms = topic.confirms if confirm and rule is None else []
        for name, kind in _candidates(sheet, goal, topic.offers, confirms, asked):
            if name not in asked and not sheet.is_given(name, 0):
                for stand_in, others in stand_ins.items():
                    if name in others:
                        return Question(stand_in, kind, goal, rule, instead_of=tuple(others))
                return Question(name, kind, goal, rule)
    if confirm and (name := _optional_input(sheet, topic.asks_last, asked)):
        return Question(name, "offer", topic.facts[0])
    return None


def _optional_input(
    sheet: Sheet, asks: Mapping[str, list[str]], asked: Collection[str]
) -> str | None:
    """An input that no rule waits on, but that may change the answer where its conditions hold."""
    unknown = (name for name in asks if name not in asked and sheet.value(name) is None)
    return next((name for name in unknown if _hold(sheet, asks[name])), None)


def open_steps(
    topic: Topic,
    sheet: Sheet,
    asked: Collection[str],
    told: Mapping[str, Sequence[Collection[str]]],
) -> list[Question]:
    """The topic's steps that are still worth asking. `told` has the entries that it has made."""

    def lacks(step: Step) -> bool:
        if not step.series:
            return sheet.value(step.fact) is None
        if step.opens:
            return step.fact not in asked
        return any(step.fact not in entry for entry in told.get(step.series, ()))

    return [
        Question(step.fact, "offer", topic.facts[0], step=name)
        for name, step in topic.steps.items()
        if name not in asked and lacks(step) and _hold(sheet, step.when)
    ]


def _hold(sheet: Sheet, when: Iterable[str]) -> bool:
    return bool(sheet.all_hold(_condition(sheet.model, text) for text in when)[0] == TRUE)


@cache
def _condition(model: Model, text: str) -> Condition:
    return parse_condition(text, model.scope)


def _candidates(
    sheet: Sheet, goal: str, offers: list[str], confirms: list[str], asked: Collection[str]
) -> Iterator[tuple[str, str]]:
    model, waiting = sheet.model, unsettled(sheet, [goal])
    hopeless = _hopeless(sheet, waiting, asked)
    behind = used(sheet, [goal], hopeless) if confirms else {}
    # The first fact that a kind declares, a segment's stage, frames every other question.
    yield from ((n, "confirm") for n in list(model.facts)[:1] if n in confirms and n in behind)
    for name in offers if waiting else ():
        # A measurement that rules only test for is never among the facts that they wait on.
        measured = name not in model.formulas or model.facts[name].from_entries
        if name in waiting or (measured and goal in model.downstream([name])):
            yield name, "offer"
    # When an input cannot be had, a result that is computed from it may be known instead.
    for name in model.order:
        if name in hopeless and name not in asked and model.facts[name].question:
            rescued = hopeless - _hopeless(sheet, waiting.keys() - {name}, asked)
            if rescued & {goal, *(leaf.name for leaf in model.leaves(goal))}:
                yield name, "offer"
    if goal in hopeless:
        return
    inputs = lacking(sheet, [goal], hopeless) if waiting else {}
    for name in sorted(model.facts, key=lambda name: bool(model.facts[name].spread)):
        if name in inputs:
            yield name, "ask"
        elif name in confirms and name in behind:
            yield name, "confirm"


def _goals(
    book: Rulebook, topic_name: str, sheet: Sheet, asked: Collection[str]
) -> Iterator[tuple[str, Rule | None]]:
    """The facts to settle: the topic's own, then those that its undecided rules wait on."""
    topic = topics_of(book)[topic_name]
    yield from ((name, None) for name in topic.facts)
    for ruleset in (r for r in rulesets_of(book, topic_name) if not r.entry.each):
        whole = ruleset.entry.topics is None or ruleset.name in topic.rulesets
        for rule in ruleset.rules if whole or book.documents.base else ():
            own = not rule.cell and book.is_local(ruleset, rule)
            concludes = own and (rule.bounds or any(not book.facts[n].internal for n in rule.then))
            speaks = (own or (whole and not rule.refuse)) and any(rule.texts())
            if (concludes or speaks) and rule in sheet.outcome(ruleset).verdict(0).open:
                yield from ((n, rule) for n in _awaited(sheet, ruleset.applies + rule.when, asked))


def _awaited(sheet: Sheet, conditions: Iterable[Condition], asked: Collection[str]) -> list[str]:
    """The unknown facts in these conditions; none if a condition can no longer be settled."""
    unknown = [
        [leaf.name for leaf in condition.leaves if at(sheet.read(leaf).unknown, 0)]
        for condition in conditions
        if at(sheet.truth(condition), 0) == UNKNOWN
    ]
    names = [name for each in unknown for name in each]
    hopeless = _hopeless(sheet, unsettled(sheet, names), asked)
    return [] if any(hopeless.issuperset(each) for each in unknown) else names


def _hopeless(sheet: Sheet, waiting: Collection[str], asked: Collection[str]) -> set[str]:
    """The unknown facts that no further answer can settle, since the user lacks an input."""
    model, found = sheet.model, set[str]()
    for name in filter(waiting.__contains__, model.order) if asked else ():
        working = sheet.working(name)
        reads = {leaf.name for leaf in model.leaves(name) if leaf.op == "fact"} & set(waiting)
        if at(working.wanted, 0):
            stuck = name in asked
        elif typical := [fact for fact, rows in working.doubts.items() if at(rows, 0)]:
            stuck = all(fact in asked for fact in typical)
        elif name in model.deciders:
            stuck = reads <= found
        else:
            ways = [formula for formula, rows in working.possible.items() if at(rows, 0)]
            guards = (leaf.name for c in ways[0].when for leaf in c.leaves) if ways else ()
            stuck = all(found.intersection(formula.needs) for formula in ways)
            stuck = stuck or (
                not any(at(working.active[f], 0) for f in ways) and _all_in(guards, waiting, found)
            )
        if stuck:
            found.add(name)
    return found


def _all_in(names: Iterable[str], waiting: Collection[str], found: set[str]) -> bool:
    unknown = {name for name in names if name in waiting}
    return bool(unknown) and unknown <= found


def chain(sheet: Sheet, question: Question) -> list[str]:
    """The shortest path of facts from a question to its goal, which shows why it is asked."""
    paths = deque([[question.fact]])
    seen, behind = {question.fact}, set(used(sheet, [question.goal]))
    if question.fact not in behind:  # an optional input, which nothing reads until it is given
        behind = sheet.model.upstream([question.goal])
    while paths:
        path = paths.popleft()
        if path[-1] == question.goal:
            return path
        for op in ("fact", "given"):
            for reader in sheet.model.readers.get(Node(op, path[-1]), ()):
                if reader in behind and reader not in seen:
                    seen.add(reader)
                    paths.append([*path, reader])
    return [question.fact]

"""The next question to ask: only what can still change the answer, from the dependency graph."""

from collections import deque
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from ..inference.columns import at
from ..inference.expressions import Node
from ..inference.reach import awaited, lacking, unsettled, used
from ..inference.rulebook import Rulebook
from ..inference.rulesets import Rule, Ruleset
from ..inference.sheet import Sheet
from .topics import rulesets_of, topics_of


@dataclass(frozen=True)
class Question:
    """`kind` is ask, offer (a result in place of its inputs) or confirm (it has a default).

    `goal` is the fact that it serves; `ruleset` is set when that is a rule's condition.
    """

    fact: str
    kind: str
    goal: str
    ruleset: Ruleset | None = None


def next_question(
    book: Rulebook, topic_name: str, sheet: Sheet, asked: Collection[str], confirm: bool
) -> Question | None:
    """`sheet` has one row. `confirm` also asks about the topic's assumed facts."""
    topic = topics_of(book)[topic_name]
    for goal, ruleset in _goals(book, topic_name, sheet):
        confirms = topic.confirms if confirm and ruleset is None else []
        for name, kind in _candidates(sheet, goal, topic.offers, confirms, asked):
            if name not in asked and not sheet.is_given(name, 0):
                return Question(name, kind, goal, ruleset)
    return None


def _candidates(
    sheet: Sheet, goal: str, offers: list[str], confirms: list[str], asked: Collection[str]
) -> Iterator[tuple[str, str]]:
    model, waiting = sheet.model, unsettled(sheet, [goal])
    hopeless = _hopeless(sheet, waiting, asked)
    for name in offers if waiting else ():
        # A measurement that rules only test for is never among the facts that they wait on.
        if name in waiting or (name not in model.formulas and goal in model.downstream([name])):
            yield name, "offer"
    # When an input cannot be had, a result that is computed from it may be known instead.
    yield from ((n, "offer") for n in model.order if n in hopeless and model.facts[n].question)
    if goal in hopeless:
        return
    inputs = lacking(sheet, [goal], hopeless) if waiting else {}
    behind = used(sheet, [goal], hopeless) if confirms else {}
    for name in model.facts:
        if name in inputs:
            yield name, "ask"
        elif name in confirms and name in behind:
            yield name, "confirm"


def _goals(book: Rulebook, topic_name: str, sheet: Sheet) -> Iterator[tuple[str, Ruleset | None]]:
    topic = topics_of(book)[topic_name]
    yield from ((name, None) for name in topic.facts)
    for ruleset in rulesets_of(book, topic_name):
        whole = ruleset.entry.topics is None or ruleset.name in topic.rulesets

        def asks(rule: Rule, ruleset: Ruleset = ruleset, whole: bool = whole) -> bool:
            own = book.is_local(ruleset, rule)
            concludes = own and any(not book.facts[name].internal for name in rule.then)
            return concludes or ((whole or own) and any(rule.texts()))

        if book.documents.base or (whole and any(any(rule.texts()) for rule in ruleset.rules)):
            yield from ((name, ruleset) for name in awaited(sheet, ruleset, asks))


def _hopeless(sheet: Sheet, waiting: Collection[str], asked: Collection[str]) -> set[str]:
    """The unknown facts that no further answer can settle, since the user lacks an input."""
    model, found = sheet.model, set[str]()
    for name in filter(waiting.__contains__, model.order) if asked else ():
        working = sheet.working(name)
        reads = {leaf.name for leaf in model.leaves(name) if leaf.op == "fact"} & set(waiting)
        if at(working.wanted, 0):
            stuck = name in asked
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


def _all_in(
    names: Collection[str] | Iterator[str], waiting: Collection[str], found: set[str]
) -> bool:
    unknown = {name for name in names if name in waiting}
    return bool(unknown) and unknown <= found


def chain(sheet: Sheet, question: Question) -> list[str]:
    """The shortest way from the fact asked for to the goal that it serves."""
    paths = deque([[question.fact]])
    seen = {question.fact}
    while paths:
        path = paths.popleft()
        if path[-1] == question.goal:
            return path
        for op in ("fact", "given"):
            for reader in sheet.model.readers.get(Node(op, path[-1]), ()):
                if reader not in seen:
                    seen.add(reader)
                    paths.append([*path, reader])
    return [question.fact]

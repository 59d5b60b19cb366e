"""An item's reasons as a tree, whose branches are worked out as they are opened."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ..assessment.assessment import Assessment, Item
from ..assessment.results import ACTION
from ..inference.explanation.trace import Line, Step, Tracer
from .answer import Citer, Ground, answer
from .explanation import explain

_Reads = Sequence[tuple[Tracer, str]]


@dataclass(eq=False)
class Branch:
    """`tail` is its clause, or the file and row of a given value. `lines` say how it follows."""

    title: str
    tail: str
    lines: list[Line]
    grow: Callable[[], list["Branch"]] | None = None

    @property
    def is_leaf(self) -> bool:
        return not (self.lines or self.grow)

    @cached_property
    def branches(self) -> list["Branch"]:
        return self.grow() if self.grow else []


def reason_tree(assessment: Assessment, item: Item) -> tuple[list[Branch], list[Branch]]:
    """The few facts that decided the action, as `explain` lists them; then every decision."""
    grower = _Grower(assessment, item)
    tracer, steps = grower.tracer, explain(assessment, item, depth=0).steps
    names = [ACTION, *(step.name for step in steps if step.how != "rule")]
    rules = [
        grower.branch(_as_advice(step), [(tracer, name) for name in step.reads])
        for step in steps
        if step.how == "rule"
    ]
    grounds = [grower.ground(each) for each in answer(assessment, item).grounds]
    return grounds, [*grower.facts([(tracer, name) for name in names]), *rules]


def _as_advice(step: Step) -> Step:
    """A rule that only advises goes by its advice, which is its first line."""
    return replace(step, title=step.lines[0].text, lines=step.lines[1:])


class _Grower:
    def __init__(self, assessment: Assessment, item: Item) -> None:
        self.wording, sheet = assessment.wording, assessment.sheet(item)
        self.tracer, self.citer = Tracer(self.wording, sheet, 0), Citer(assessment, item, sheet, 0)

    def ground(self, ground: Ground) -> Branch:
        records = (": ".join(filter(None, (each.place, each.text))) for each in ground.records)
        lines, tail = [Line("note", text) for text in records], f"[{ground.source}]"
        branch = Branch(ground.title, tail * bool(ground.source), lines)
        if ground.name in self.tracer.model.facts:
            branch.grow = lambda: self._working(ground.name)
        return branch

    def _working(self, name: str) -> list[Branch]:
        """The calculation under a ground, whose title has been said."""
        (found,) = self.facts([(self.tracer, name)])
        found.title = self.wording.say("browse.working_out")
        return [] if found.is_leaf else [found]

    def facts(self, reads: _Reads) -> list[Branch]:
        found = {}
        for tracer, name in reads:
            tracer = tracer.holding(name)
            key = tracer.model.kind, tracer.row, name
            if name in tracer.model.facts and key not in found:
                step, further = tracer.fact_and_reads(name)
                found[key] = self.branch(step, further)
                if step.how == "given" and tracer.model is self.tracer.model:
                    found[key].tail = place = self.citer.given_at(name)
                    found[key].lines = [line for line in step.lines if place not in line.text]
        return list(found.values())

    def branch(self, step: Step, reads: _Reads) -> Branch:
        tail = f"[{self.wording.cite(step.source, short=True)}]" if step.source else ""
        if step.how == "assumed":
            tail = f"{self.wording.say('answer.assumed')} {tail}".strip()
        return Branch(step.title, tail, step.lines, (lambda: self.facts(reads)) if reads else None)

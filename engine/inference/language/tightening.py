"""Rules that tighten a fact which declares its `strictest` end.

Each such conclusion becomes one more case of the fact's formula. A rule may read what follows
from its own conclusion, as in "1.2 times the required wall". It then gets the value that this
would have without the rules that do so, which is held in a fact made here.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ...common.errors import Problem
from ...common.messages import Message, say
from ...common.yaml_text import Map, place_of
from . import schema
from .compiler import Compiler
from .expressions import Node
from .graph import put_in_order
from .layers import RULES, Documents
from .model import Model
from .rulesets import Rule, Ruleset

UNTIGHTENED = "untightened"  # the method that gives such a value


def suggestion(facts: Mapping[str, schema.Fact], name: str, value: str) -> str:
    """The `then` that tightens what `name: value` sets outright; empty if there is none."""
    for bounded, fact in facts.items():
        if name in fact.instead_of:
            shown = value if value in fact.choices else fact.instead_of[name] or value
            return f'{{{bounded}: "{shown}"}}' if "," in shown else f"{{{bounded}: {shown}}}"
    return ""


def misplaced(
    rulesets: Mapping[str, schema.Ruleset], facts: Mapping[str, schema.Fact], documents: Documents
) -> Iterator[Problem]:
    """Conclusions in a user's own rulesets that only a tightening can make."""
    own = [name for name in rulesets if documents.base and name not in documents.base[RULES]]
    for ruleset in own:
        for index, rule in enumerate(rulesets[ruleset].rules):
            for name, value in rule.then.items():
                fact, is_number = facts.get(name), value.replace(".", "", 1).isdecimal()
                sets_an_input = fact and not fact.formula and is_number
                if not sets_an_input and (then := suggestion(facts, name, value)):
                    place = place_of(documents.section(RULES), ruleset, RULES, index, "then", name)
                    yield Problem(Message("tightening.write", name=name, then=then), place)


def add_tightenings(compiler: Compiler, nodes: Map, declared: Map) -> None:
    """Add the rules' bounds to a model that is linked without them."""
    model = compiler.model
    bounds = [bound for each in model.rulesets for rule in each.rules for bound in rule.bounds]
    if not bounds:
        return
    for bound in bounds:
        model.linked[bound.fact] += bound.reads
    followers = {name: _followers(model, name) for name in dict.fromkeys(b.fact for b in bounds)}
    earlier = _EarlierValues(compiler, followers, declared)
    model.rulesets = [
        compiler.ruleset(earlier.entry_for(each), nodes[each.name])
        if any(rule.bounds for rule in each.rules)
        else each
        for each in model.rulesets
    ]
    for bound in (b for each in model.rulesets for rule in each.rules for b in rule.bounds):
        model.formulas.setdefault(bound.fact, []).append(bound)
    del model.deciders
    put_in_order(model, declared.places)


def _followers(model: Model, name: str) -> set[str]:
    """The fact and all that are worked out from it. The links may run in a circle here."""
    readers: dict[str, set[str]] = {}
    for reader, leaves in model.linked.items():
        for leaf in (leaf for leaf in leaves if leaf.op == "fact"):
            readers.setdefault(leaf.name, set()).add(reader)
    found, new = set[str](), {name}
    while new:
        found |= new
        new = set[str]().union(*(readers.get(each, ()) for each in new)) - found
    return found


class _EarlierValues:
    """Makes rules read "X before the tightening" wherever X follows from what they conclude."""

    def __init__(self, compiler: Compiler, followers: dict[str, set[str]], declared: Map) -> None:
        self.compiler, self.model = compiler, compiler.model
        self.followers, self.declared = followers, declared

    def entry_for(self, ruleset: Ruleset) -> schema.Ruleset:
        compiled, rules = {rule.id: rule for rule in ruleset.rules}, []
        for written in ruleset.entry.rules:
            rule = compiled[written.id]
            then = {b.fact: self._reworded(b.entry.value, [rule]) for b in rule.bounds}
            when = [self._reworded(text, [rule]) for text in written.when]
            rules.append(written.model_copy(update={"when": when, "then": written.then | then}))
        applies = [self._reworded(text, ruleset.rules) for text in ruleset.entry.applies]
        return ruleset.entry.model_copy(update={"applies": applies, "rules": rules})

    def _reworded(self, text: str, rules: Iterable[Rule]) -> str:
        bounds = [bound for rule in rules for bound in rule.bounds]
        tightened = sorted({bound.fact for bound in bounds})
        read = {leaf.name for bound in bounds for leaf in bound.reads if leaf.op == "fact"}
        for name in sorted(n for n in read if any(n in self.followers[f] for f in tightened)):
            as_value = rf"(?<!given\()\b{name}\b(?! is (not )?given)"
            if re.search(as_value, text):
                text = re.sub(as_value, self._before(name, tightened), text)
        return text

    def _before(self, name: str, tightened: list[str]) -> str:
        model, earlier = self.model, "_".join([name, "before", *tightened])
        if earlier in model.facts:
            return earlier
        fact, options = model.facts[name], {"of": [name], "without": tightened}
        kept = ("type", "unit", "symbol", "difference", "choices", "catalogue")
        model.facts[earlier] = schema.Fact(
            label={k: say("tightening.before", k, label=text) for k, text in fact.label.items()},
            kinds=[model.kind],
            formula=[schema.FormulaCase(method=UNTIGHTENED, options=options)],
            internal=True,
            settable=False,
            **{key: getattr(fact, key) for key in kept},
        )
        model.scope = replace(model.scope, facts={**model.scope.facts, **model.facts})
        self.declared.places[earlier] = self.declared.places[name]
        formula = self.compiler.formula(earlier, 0, self.declared[name])
        moving = set[str]().union(*self.followers.values())
        behind = moving & model.upstream([name])
        # It reads what those read, and changes when one of those is given.
        leaves = (leaf for each in behind for leaf in model.linked[each])
        fixed = {leaf for leaf in leaves if leaf.op == "given" or leaf.name not in moving}
        given = (Node("given", each) for each in behind)
        formula.leaves = tuple(sorted({*fixed, *given}, key=lambda leaf: (leaf.name, leaf.op)))
        model.formulas[earlier] = [formula]
        return earlier

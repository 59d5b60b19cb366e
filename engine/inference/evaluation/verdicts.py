"""From truth values to conclusions: rows are grouped by pattern, and each pattern decided once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from ..language.literals import Value
from ..language.rulesets import Rule, Ruleset
from .columns import Array, Column, at, group_rows, shrink
from .matching import Matcher, matcher_class
from .regions import Box, space_of
from .truth import FALSE, TRUE, UNKNOWN

_REMEMBERED_PATTERNS = 100_000


@dataclass(frozen=True)
class Verdict:
    """A ruleset's result for one combination of true, false and unknown conditions.

    `open` rules wait on something unknown. A fact missing from `values` is undetermined, and
    one that maps to None does not apply. `clash` and `gap` mark faults in the rules.
    """

    applies: int
    fired: tuple[Rule, ...] = ()
    open: tuple[Rule, ...] = ()
    values: dict[str, Value | None] = field(default_factory=dict)
    clash: tuple[Rule, ...] = ()
    gap: bool = False


@dataclass(frozen=True)
class Outcome:
    """A ruleset's verdicts, and which of them each row got."""

    group: Array
    verdicts: Sequence[Verdict]

    def verdict(self, row: int) -> Verdict:
        return self.verdicts[int(at(self.group, row))]

    def where(self, test: Callable[[Verdict], object]) -> Array:
        """The rows whose verdict passes `test`."""
        answers = shrink(np.array([bool(test(verdict)) for verdict in self.verdicts]))
        return shrink(answers.take(self.group)) if len(answers) > 1 else answers

    def fires(self, rule: Rule) -> Array:
        return self.where(lambda verdict: rule in verdict.fired)

    def waits(self, rule: Rule) -> Array:
        return self.where(lambda verdict: rule in verdict.open)

    def column(self, name: str, labels: Sequence[Value] | None) -> Column:
        found = Column.of((verdict.values.get(name) for verdict in self.verdicts), labels)
        void = self.where(lambda verdict: verdict.values.get(name, "") is None)
        return Column(found.data.take(self.group), found.labels, void)


def decide(ruleset: Ruleset, applies: Array, truths: Sequence[Array]) -> Outcome:
    """Run a ruleset. `truths` has one array for each of its conditions."""
    arrays = [applies, *truths]
    group, samples = group_rows((array, 3) for array in arrays)
    patterns = np.tile(np.array([array.item(0) for array in arrays], np.int8), (len(samples), 1))
    for index, array in enumerate(arrays):
        if len(array) > 1:
            patterns[:, index] = array[samples]
    if len(ruleset.verdicts) > _REMEMBERED_PATTERNS:
        ruleset.verdicts = {}
    remembered, verdicts = ruleset.verdicts, []
    for pattern in map(bytes, patterns):
        if pattern not in remembered:
            remembered[pattern] = _verdict(ruleset, pattern[0], pattern[1:])
        verdicts.append(remembered[pattern])
    return Outcome(group, verdicts)


@cache
def _matcher(ruleset: Ruleset) -> Matcher:
    rows = tuple(tuple(ruleset.numbers[c] for c in rule.when) for rule in ruleset.rules)
    return matcher_class()(rows)


def _verdict(ruleset: Ruleset, applies: int, truths: bytes) -> Verdict:
    if applies == FALSE:
        return Verdict(FALSE, values=dict.fromkeys(ruleset.gives))
    sure = _matcher(ruleset).fire({i for i, truth in enumerate(truths) if truth == TRUE})
    possible = sure
    if UNKNOWN in truths:
        possible = _matcher(ruleset).fire({i for i, truth in enumerate(truths) if truth != FALSE})
    if sure and ruleset.policy == "first":
        candidates = sorted(index for index in possible if index <= min(sure))
        possible = _reachable(ruleset, truths, candidates) if len(candidates) > 1 else {min(sure)}
        sure = sure & possible
    fired = tuple(ruleset.rules[index] for index in sorted(sure))
    waiting = tuple(ruleset.rules[index] for index in sorted(possible - sure))
    if applies == UNKNOWN:
        return Verdict(UNKNOWN, open=tuple(ruleset.rules[index] for index in sorted(possible)))
    if ruleset.policy == "collect":
        return _collect(ruleset, truths, fired, waiting)
    if len(fired) > 1:
        return Verdict(TRUE, clash=fired)
    if fired and ruleset.policy == "unique":
        waiting = ()
    if not fired and not waiting:
        return Verdict(TRUE, gap=True)
    values: dict[str, Value | None] = {}
    if fired or _one_must_hold(ruleset, truths, waiting):
        for name in ruleset.gives:
            outcomes = {rule.then.get(name) for rule in fired + waiting}
            if len(outcomes) == 1:
                values[name] = outcomes.pop()
    if fired and not fired[0].then.keys() <= values.keys():
        fired, waiting = (), waiting + fired  # an earlier rule may yet overrule it
    return Verdict(TRUE, fired, waiting, values)


def _collect(
    ruleset: Ruleset, truths: bytes, fired: tuple[Rule, ...], waiting: tuple[Rule, ...]
) -> Verdict:
    values: dict[str, Value | None] = {}
    clash: tuple[Rule, ...] = ()
    for name in ruleset.gives:
        found = dict.fromkeys(rule.then[name] for rule in fired if name in rule.then)
        doubtful: dict[Value | None, list[Rule]] = {}
        for rule in waiting:
            if name in rule.then and rule.then[name] not in found:
                doubtful.setdefault(rule.then[name], []).append(rule)
        if not all(_one_must_hold(ruleset, truths, rules) for rules in doubtful.values()):
            continue
        found.update(dict.fromkeys(doubtful))
        if ruleset.scope.facts[name].type == "list":
            in_order = dict.fromkeys(rule.then.get(name) for rule in ruleset.rules)
            values[name] = tuple(str(item) for item in in_order if item in found and item)
        elif len(found) > 1:
            clash += tuple(rule for rule in fired + waiting if name in rule.then)
        else:
            values[name] = next(iter(found), None)
    return Verdict(TRUE, fired, waiting, values, clash)


def _one_must_hold(ruleset: Ruleset, truths: bytes, rules: Sequence[Rule]) -> bool:
    """Whether one of these rules holds, whatever the unknown facts turn out to be."""
    boxes = [box for rule in rules for box in _still_needs(ruleset, truths, rule)]
    return space_of(ruleset).uncovered({}, boxes) is None


def _reachable(ruleset: Ruleset, truths: bytes, candidates: list[int]) -> set[int]:
    """Under `policy: first`, the rules that an earlier rule does not always overrule."""
    reached, earlier = set(), list[Box]()
    for index in candidates:
        own = _still_needs(ruleset, truths, ruleset.rules[index])
        if not earlier or any(space_of(ruleset).uncovered(box, earlier) is not None for box in own):
            reached.add(index)
        earlier += own
    return reached


def _still_needs(ruleset: Ruleset, truths: bytes, rule: Rule) -> list[Box]:
    return space_of(ruleset).boxes(c for c in rule.when if truths[ruleset.numbers[c]] == UNKNOWN)

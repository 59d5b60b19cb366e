"""Which rules fire, given the conditions that hold.

durable-rules does it where it is installed, and a few lines of Python elsewhere.
"""

import json
import threading
from collections.abc import Sequence, Set
from functools import cache
from typing import Any, Protocol

try:
    import durable_rules_engine as engine
except ImportError:
    engine = None

RuleConditions = tuple[tuple[int, ...], ...]  # for each rule, the numbers of its conditions


class Matcher(Protocol):
    def fire(self, holding: Set[int]) -> set[int]:
        """The rules all of whose conditions are in `holding`."""


class BuiltInMatcher:
    name = "built-in"

    def __init__(self, rows: RuleConditions) -> None:
        self.rows = rows

    def fire(self, holding: Set[int]) -> set[int]:
        return {rule for rule, row in enumerate(self.rows) if all(c in holding for c in row)}


class DurableMatcher:
    """The C engine of durable-rules, used directly: its `Host` leaks and is wrong across threads.

    The engine fails past 64 sibling matches or 252 properties, and misreads some numbers and
    names. So rules are dealt out to small handles, which see only generated names, 0 and 1.
    """

    name = "durable-rules"
    RULES_PER_HANDLE = 60
    CONDITIONS_PER_HANDLE = 120

    def __init__(self, rows: RuleConditions) -> None:
        self.always = {rule for rule, row in enumerate(rows) if not row}
        self.batches = [_RuleGroup(rules, rows) for rules in self._deal(rows)]

    def _deal(self, rows: RuleConditions) -> list[list[int]]:
        batches: list[list[int]] = []
        used: set[int] = set()
        for rule, row in enumerate(rows):
            if not row:
                continue
            used.update(row)
            full = not batches or len(batches[-1]) == self.RULES_PER_HANDLE
            if full or len(used) > self.CONDITIONS_PER_HANDLE:
                batches.append([])
                used = set(row)
            batches[-1].append(rule)
        return batches

    def fire(self, holding: Set[int]) -> set[int]:
        with _LOCK:
            return self.always.union(*(batch.fire(holding) for batch in self.batches))


_LOCK = threading.Lock()


class _RuleGroup:
    def __init__(self, rules: Sequence[int], rows: RuleConditions) -> None:
        self.rules = rules
        self.conditions = sorted({condition for rule in rules for condition in rows[rule]})
        local = {condition: index for index, condition in enumerate(self.conditions)}
        self.rows = tuple(tuple(sorted({local[c] for c in rows[rule]})) for rule in rules)

    def fire(self, holding: Set[int]) -> set[int]:
        handle = _handle(self.rows)
        fact = json.dumps({f"c{i}": int(c in holding) for i, c in enumerate(self.conditions)})
        fired: set[int] = set()
        try:
            code, state = engine.assert_fact(handle, fact)
            action = engine.start_action_for_state(handle, state) if code == 0 else None
            match = action[1] if action else None
            while match:
                fired.update(self.rules[int(name[1:])] for name in json.loads(match))
                match = engine.complete_and_start_action(handle, state)
        finally:
            engine.retract_fact(handle, fact)
        return fired


@cache  # a handle cannot be freed safely, so equal rules share one
def _handle(rows: RuleConditions) -> Any:
    rules = {
        f"r{rule}": {"all": [{"m": {"$and": [{f"c{c}": 1} for c in row]}}]}
        for rule, row in enumerate(rows)
    }
    return engine.create_ruleset(f"s{_handle.cache_info().misses}", json.dumps(rules))


def matcher_class() -> type[DurableMatcher] | type[BuiltInMatcher]:
    return BuiltInMatcher if engine is None else DurableMatcher

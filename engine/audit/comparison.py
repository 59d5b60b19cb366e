"""Two recorded runs side by side: which items got worse or better, and which were funded."""

from collections import Counter
from dataclasses import dataclass, field

import polars as pl

from ..assessment.results import ACTION
from .differences import DATE, DecisionChange, Decisions, decision_changes
from .log import Record
from .orders import Key, funded, orders_in
from .parts import unpack_rules
from .replay import day_of, recorded_decisions

WORSE, BETTER, ADDED, REMOVED, SAME = "worse", "better", "added", "removed", "same"
ENTERED, LEFT, OTHER_WORK = "entered", "left", "other_work"
WAIT = "wait"


@dataclass(frozen=True)
class Cause:
    """`type` is record, override, other_records, rule, option or time."""

    type: str
    text: str


@dataclass
class ItemChange:
    """`before` and `after` are the actions in force, and `funded_…` the work that a plan paid for.

    `programme` says whether the item entered or left the programme, or has other work in it.
    """

    kind: str
    id: str
    trend: str = SAME
    before: str | None = None
    after: str | None = None
    programme: str | None = None
    funded_before: str | None = None
    funded_after: str | None = None
    causes: list[Cause] = field(default_factory=list)


@dataclass(frozen=True)
class Comparison:
    """`items` are the gravest first. Programmes are compared only if both runs are plans."""

    changes: list[DecisionChange]
    items: list[ItemChange]

    def summary(self) -> dict[str, int]:
        """An item counts under its trend and in the programme; as `same` only if in neither."""
        counts = Counter(group for item in self.items for group in groups_of(item))
        names = (WORSE, BETTER, ENTERED, LEFT, OTHER_WORK, ADDED, REMOVED, SAME)
        return {name: counts[name] for name in names}


def groups_of(item: ItemChange) -> list[str]:
    return [name for name in (item.trend, item.programme) if name and name != SAME] or [SAME]


def compare(first: Record, second: Record) -> Comparison:
    """From the stored decisions, so it shows what was ordered on each day."""
    sides, today = [recorded_decisions(first), recorded_decisions(second)], last_day(first, second)
    changes = [
        change
        for change in decision_changes(*sides)
        if change.fact != DATE or due(change.before, today) != due(change.after, today)
    ]
    plans = funded(first), funded(second)
    old, new = (
        {key: ", ".join(sorted(works)) for key, works in (plan or {}).items() if None not in plans}
        for plan in plans
    )
    moved = [key for key in {**old, **new} if old.get(key) != new.get(key)]
    keys = dict.fromkeys([*((change.kind, change.id) for change in changes), *moved])
    before, after = (_actions(side, list(keys)) for side in sides)
    gravest = [*unpack_rules(second.rules).facts[ACTION].choices, None]

    def item(key: Key) -> ItemChange:
        was, now = before.get(key), after.get(key)
        change = ItemChange(*key, SAME, was, now, None, old.get(key), new.get(key))
        if key not in before or key not in after:
            change.trend = ADDED if key in after else REMOVED if key in before else SAME
        elif was != now:
            change.trend = WORSE if gravest.index(now) < gravest.index(was) else BETTER
        if old.get(key) != new.get(key):
            change.programme = ENTERED if key not in old else LEFT if key not in new else OTHER_WORK
        return change

    items = sorted(map(item, keys), key=lambda c: min(map(gravest.index, (c.before, c.after))))
    changes += [
        DecisionChange(k[1], "action", old.get(k, WAIT), new.get(k, WAIT), k[0]) for k in moved
    ]
    return Comparison(changes, items)


def last_day(first: Record, second: Record) -> str:
    return max(day_of(first), day_of(second)).isoformat()


def due(date: str | None, today: str) -> str | None:
    """What is overdue in both runs is due now, and has not moved."""
    return date and max(date, today)


def _actions(decisions: Decisions, keys: list[Key]) -> dict[Key, str | None]:
    return {
        (kind, item): action
        for kind, frame in decisions.items()
        for item, action, _ in orders_in(frame)
        .filter(pl.col("id").is_in([item for each, item in keys if each == kind]))
        .iter_rows()
    }

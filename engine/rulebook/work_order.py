"""`knowledge/work_order.yaml`: which advice leads a result, and what can wait."""

from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from functools import cache
from typing import Literal

from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Entry, Names
from ..inference.language.validation import parse
from .tightening import action_of

SECTION = "work_order"
_OWN_ACTION, _REJECTIONS = "your-rule.action", ("replace", "repair")


class Emphasis(Entry):
    """The lists have rule ids, warning codes or decisions, where `*` stands for any letters.

    `worst_first` has the facts that order the items, each with its worse end. The items are
    listed among those of the action `listed_with`, if there is one, and in its order.
    """

    first: Names = []
    later: Names = []
    moot: Names = []
    worst_first: dict[str, Literal["least", "greatest"]] = {"corrosion_rate_mm_y": "greatest"}
    listed_with: str = ""


class AdviceOrder(Entry):
    """What is shown first under each action, and which inputs raise each question."""

    actions: dict[str, Emphasis] = {}
    first: Names = []
    later: Names = []
    moot: Names = []
    beside: Names = []
    undated: Names = []
    last_columns: Names = []
    verdicts: Names = ["urgency"]
    raised_by: dict[str, Names] = {}
    asks_for: dict[str, Names] = {}

    def under(self, action: str) -> Emphasis:
        return self.actions.get(action) or Emphasis()


@cache
def advice_order_of(book: Rulebook) -> AdviceOrder:
    """Rules without the section show everything in the order in which it is written."""
    section = book.documents.section(SECTION)
    return parse(AdviceOrder, section, section.place) if section else AdviceOrder()


@cache
def rank(book: Rulebook, kind: str, action: str, code: str) -> int | None:
    """Where a rule's text stands under an action, from 0.

    None if it is left for the details, which a user's own rule never is.
    """
    order = advice_order_of(book)
    first, code = [*order.first, *order.under(action).first], _listed_as(book, action, code)
    if action in _REJECTIONS and _least_actions(book).get(code, action) not in _REJECTIONS:
        return None  # a milder order
    for place, pattern in enumerate(first):
        if fnmatchcase(code, pattern):
            return place
    waits = matches(code, [*order.under(action).later, *order.later]) or is_moot(book, action, code)
    return None if waits and code not in book.models[kind].own else len(first)


@cache
def is_moot(book: Rulebook, action: str, code: str) -> bool:
    """Whether the action makes the text pointless, or contradicts it."""
    order = advice_order_of(book)
    return matches(code, [*order.under(action).moot, *order.moot])


@cache
def leads(book: Rulebook, action: str, code: str) -> bool:
    """Whether the text is listed as a ground of this action."""
    order = advice_order_of(book)
    return matches(_listed_as(book, action, code), [*order.first, *order.under(action).first])


@cache
def _least_actions(book: Rulebook) -> dict[str, str]:
    """The action that each of the user's rules sets as the least, by the rule's id."""
    rules = (rule for m in book.models.values() for each in m.rulesets for rule in each.rules)
    return {rule.id: action for rule in rules if (action := action_of(rule))}


def sets_action(book: Rulebook, action: str, code: str) -> bool:
    """Whether it is a rule of the user's that orders this very action."""
    return _least_actions(book).get(code) == action


def _listed_as(book: Rulebook, action: str, code: str) -> str:
    return _OWN_ACTION if sets_action(book, action, code) else code


def split_columns(book: Rulebook, names: Sequence[str]) -> tuple[list[str], list[str]]:
    """The facts that stand before a table's closing columns, and those that follow them."""
    last = advice_order_of(book).last_columns
    return [name for name in names if name not in last], [name for name in last if name in names]


def matches(code: str, patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(code, pattern) for pattern in patterns)

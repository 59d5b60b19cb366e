"""`knowledge/work_order.yaml`: which advice leads a result, and what can wait."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from functools import cache
from typing import Literal

from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Entry, Names
from ..inference.language.validation import parse

SECTION = "work_order"


class Emphasis(Entry):
    """The lists have rule ids, warning codes or decisions, where `*` stands for any letters.

    `worst_first` has the facts that order the items, each with its worse end.
    """

    first: Names = []
    later: Names = []
    moot: Names = []
    worst_first: dict[str, Literal["least", "greatest"]] = {"corrosion_rate_mm_y": "greatest"}


class AdviceOrder(Entry):
    """What is shown first under each action, and which inputs raise each question."""

    actions: dict[str, Emphasis] = {}
    first: Names = []
    later: Names = []
    moot: Names = []
    beside: Names = []
    undated: Names = []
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
    first = [*order.first, *order.under(action).first]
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
    return matches(code, [*order.first, *order.under(action).first])


def matches(code: str, patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(code, pattern) for pattern in patterns)

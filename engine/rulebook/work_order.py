"""`knowledge/work_order.yaml`: which advice leads a result, and what can wait."""

from fnmatch import fnmatchcase
from functools import cache

from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Entry, Names
from ..inference.language.validation import parse

SECTION = "work_order"


class Emphasis(Entry):
    """Rule ids or warning codes, where `*` stands for any letters."""

    first: Names = []
    later: Names = []


class AdviceOrder(Entry):
    """What is shown first under each action, and which inputs raise each question."""

    actions: dict[str, Emphasis] = {}
    first: Names = []
    later: Names = []
    verdicts: Names = ["urgency"]
    raised_by: dict[str, Names] = {}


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
    own = order.actions.get(action) or Emphasis()
    first = [*order.first, *own.first]
    for place, pattern in enumerate(first):
        if fnmatchcase(code, pattern):
            return place
    waits = any(fnmatchcase(code, pattern) for pattern in (*own.later, *order.later))
    return None if waits and code not in book.models[kind].own else len(first)

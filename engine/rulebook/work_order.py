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


class Layout(Entry):
    """What is shown first under each action, and which inputs raise each question."""

    actions: dict[str, Emphasis] = {}
    later: Names = []
    verdicts: Names = ["urgency"]
    raised_by: dict[str, Names] = {}


@cache
def layout_of(book: Rulebook) -> Layout:
    """Under rules without the section, everything is shown in the rules' own order."""
    section = book.documents.section(SECTION)
    return parse(Layout, section, section.place) if section else Layout()


@cache
def rank(book: Rulebook, kind: str, action: str, code: str) -> int | None:
    """The place of a rule's text under an action; None if it can wait. The user's own never do."""
    layout = layout_of(book)
    own = layout.actions.get(action) or Emphasis()
    for place, pattern in enumerate(own.first):
        if fnmatchcase(code, pattern):
            return place
    waits = any(fnmatchcase(code, pattern) for pattern in (*own.later, *layout.later))
    return None if waits and code not in book.models[kind].own else len(own.first)

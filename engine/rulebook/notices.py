"""What a run or a check says about a folder of rules that it does not refuse."""

from collections.abc import Iterator

from ..common.errors import Problem
from ..common.messages import Message
from ..inference.language.layers import RULES
from ..inference.language.rulebook import Rulebook
from .capabilities import older_rules_notice
from .checks.mistakes import replaced_rulesets

# These fail `rules check`. They do not stop a run, since the folder may be right all the same.
FAIL_A_CHECK = ("rules.unread_rules", "rules.relabelled_prices", "check.likely")
OLDER = ("rules.older_copy", "rules.older_base", "rules.replaces_older")
_IN_A_RUN = 20


def run_notices(book: Rulebook) -> Iterator[tuple[str, Message]]:
    """Each with its code."""
    for problem in _notices(book)[:_IN_A_RUN]:
        older = problem.message.key in (*OLDER, "rules.capabilities_off")
        message = problem.message
        if problem.place:
            message = Message("rules.at", place=problem.place, text=message)
        yield "older-rules" if older else "unknown-rules", message


def check_notices(book: Rulebook) -> list[Problem]:
    """Those of a run, and the shipped rulesets that are replaced."""
    problems = _notices(book)
    for name, place in replaced_rulesets(book):
        count = len(book.documents.base[RULES][name].get(RULES, ()))
        problems.append(Problem(Message("rules.replaces", name=name, count=count), place))
    return problems


def _notices(book: Rulebook) -> list[Problem]:
    lacking = older_rules_notice(book)
    rest = [p for p in book.notices if not (lacking and p.message.key == "rules.older_copy")]
    return [Problem(lacking), *rest] if lacking else rest

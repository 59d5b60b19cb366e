"""What a run or a check says about a folder of rules that it does not refuse."""

from collections.abc import Iterator, Sequence

from ..common.errors import Problem
from ..common.messages import Message
from ..inference.language.layers import RULES
from ..inference.language.rulebook import Rulebook
from .checks.mistakes import replaced_rulesets
from .checks.slips import only_talking

# These fail `rules check`. They do not stop a run, since the folder may be right all the same.
FAIL_A_CHECK = (
    *("rules.unread_rules", "rules.relabelled_prices", "check.likely", "check.header_taken"),
    *("check.fraction", "check.fraction_tested", "check.price_overridden", "check.reagent_lacks"),
    *("check.steel_strengths", "check.ruleset_taken"),
)
OLDER = ("rules.older_copy", "rules.older_base", "rules.replaces_older")
_IN_A_RUN = 20


def run_notices(book: Rulebook, more: Sequence[Problem]) -> Iterator[tuple[str, Message]]:
    """The notices that an assessment shows, each with its warning code."""
    for problem in [*book.notices, *more][:_IN_A_RUN]:
        older = problem.message.key in (*OLDER, "rules.capabilities_off")
        message = problem.message
        if problem.place:
            message = Message("rules.at", place=problem.place, text=message)
        yield "older-rules" if older else "unknown-rules", message


def check_notices(book: Rulebook, more: Sequence[Problem]) -> list[Problem]:
    """The notices that `rules check` shows: a run's, and those that only an author needs."""
    problems = [*book.notices, *more, *only_talking(book)]
    for name, place in replaced_rulesets(book):
        count = len(book.documents.base[RULES][name].get(RULES, ()))
        problems.append(Problem(Message("rules.replaces", name=name, count=count), place))
    return problems

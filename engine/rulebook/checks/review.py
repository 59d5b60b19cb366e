"""Every check of rules that compile."""

from functools import partial

from ...common.errors import AdvisorError, Problem
from ...common.messages import Message
from ...inference.language.layers import sections_of
from ...inference.language.rulebook import Rulebook
from ...inference.verification.dimensions import mixed_units
from ...inference.verification.soundness import unsound
from ..capabilities import check_capabilities
from ..costs import costs_of
from ..levers import cautions_of, levers_of
from ..records import check_records
from ..shipped import shipped_layer
from ..speech import speech_of
from ..steps import step
from ..timeless import timeless_of
from ..topics import topics_of
from ..vocabulary import aliases_of, check_vocabulary, spellings_of
from ..work_order import advice_order_of
from .authorship import is_touched
from .mistakes import causes, idle_parameters, mistakes, relabelled_prices
from .plausibility import implausible
from .slips import slips
from .unread_files import cut_texts

# Each reads a section of `knowledge/`, and raises if that has a fault.
_SECTIONS = (
    aliases_of,
    spellings_of,
    check_vocabulary,
    check_records,
    levers_of,
    cautions_of,
    topics_of,
    speech_of,
    costs_of,
    timeless_of,
    advice_order_of,
)


def checked(book: Rulebook) -> Rulebook:
    """The rules with their notices added. Raises `AdvisorError` if they have a fault."""
    faults, notices = review(book)
    if faults:
        raise AdvisorError(*faults)
    book.notices += notices
    return book


def review(book: Rulebook) -> tuple[list[Problem], list[Problem]]:
    """The faults, for which a folder is refused, and the notices, with which it is used."""
    check_capabilities(book)
    for read in _SECTIONS:
        step(book, read)(book)
    touched = partial(is_touched, book) if book.documents.base else None
    faults = [problem for model in book.every_model for problem in unsound(model, touched)]
    faults += [*causes(book, faults), *mistakes(book)]
    faults += implausible(book, sections_of(shipped_layer()))
    notices = [
        Problem(Message("rules.misspelt_parameter", name=name, hint=""), place)
        for name, place in idle_parameters(book)
    ]
    notices += [*relabelled_prices(book), *(() if faults else slips(book))]
    shipped, *local = book.documents.layers
    for layer in local:
        for problem in cut_texts(layer, shipped):
            (faults if problem.message.key == "rules.cut_text" else notices).append(problem)
    for model in book.every_model:
        for weight, problem in mixed_units(model, book.units, everything=not local):
            if weight == "certain":
                faults.append(problem)
            else:
                notices.append(
                    Problem(Message(f"check.{weight}", text=problem.message), problem.place)
                )
    return faults, list({notice.render(): notice for notice in notices}.values())

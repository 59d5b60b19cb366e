"""Load the shipped rules, or a user's folder with them. This is the one door to `legacy`."""

import inspect
import os
from functools import cache, lru_cache
from pathlib import Path

from .. import legacy
from ..calc import EQUATIONS
from ..common.errors import AdvisorError, Place, Problem
from ..common.messages import Message
from ..inference.language.expressions import Function
from ..inference.language.layers import Layer, read_documents, read_layer
from ..inference.language.rulebook import Rulebook, build_rulebook
from .checks.authorship import mark_authorship
from .checks.review import review
from .checks.unread_files import unread_files
from .edits import Upgrade
from .methods import METHODS
from .reagents import expand_reagents
from .shipped import shipped_layer
from .steels import complete_steels
from .tightening import word_actions

Folder = str | os.PathLike[str]

FUNCTIONS = {
    name: Function(compute, tuple(inspect.signature(compute).parameters), equation)
    for name, (compute, equation) in EQUATIONS.items()
}


@cache
def shipped_rules() -> Rulebook:
    return compile_layers(shipped_layer())


def load_rules(folder: Folder | None = None) -> Rulebook:
    """A user's folder is checked whole first: a broken one raises, and is never half used."""
    if folder is None:
        return shipped_rules()
    unread = tuple(dict.fromkeys(unread_files(Path(folder))))
    strays = [Problem(Message(key), place) for key, place in unread]
    try:
        local = read_folder(folder)
    except AdvisorError as error:
        meant = [stray for stray in strays if stray.message.key != "rules.unread_file"]
        raise AdvisorError(*meant, *error.problems) from None
    if any(key == "rules.stray_file" for key, _ in unread):
        raise AdvisorError(*strays)
    return _opened(tuple(local.files.items()), local.root, unread)


def read_folder(folder: Folder) -> Layer:
    return read_layer(Path(folder), os.fspath(folder).rstrip("/\\"))


def find_edits(folder: Folder) -> Upgrade:
    """The user's own edits in a folder of any release, as differences from the shipped rules."""
    return legacy.find_edits(read_folder(folder))


@lru_cache(maxsize=8)
def _opened(
    files: tuple[tuple[str, str], ...], root: str, unread: tuple[tuple[str, Place], ...]
) -> Rulebook:
    book = legacy.open_folder(Layer(dict(files), root), compile_layers)
    book.notices += [Problem(Message(key), place) for key, place in unread]
    return book


def compile_layers(shipped: Layer, local: Layer | None = None) -> Rulebook:
    """Nothing is reviewed here, so the rules of a stored run always compile as they did."""
    documents = read_documents(shipped, local)
    digest = documents.digest()
    for sections in filter(None, (documents.sections, documents.base)):
        expand_reagents(sections, documents.base)
    complete_steels(documents)
    legacy.add_later_facts(documents)
    legacy.add_later_units(documents)
    book = build_rulebook(documents, digest, FUNCTIONS, legacy.RETIRED_METHODS | METHODS)
    word_actions(book)
    mark_authorship(book)
    legacy.adapt(book)
    return book


def faults(book: Rulebook) -> list[Problem]:
    """What is wrong in rules that compile. The shipped ones are held to this by the tests."""
    return review(book)[0]

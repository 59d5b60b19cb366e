"""Load the shipped rules, or a user's folder with them."""

import inspect
import os
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path

from ..calc import EQUATIONS
from ..common.errors import AdvisorError, Place, Problem
from ..common.messages import Message
from ..common.version import VERSION
from ..inference.language.expressions import Function
from ..inference.language.layers import (
    RULES,
    Layer,
    manifest_of,
    read_documents,
    read_layer,
    same,
    sections_of,
)
from ..inference.language.rulebook import Rulebook, build_rulebook
from .checks.authorship import mark_authorship
from .checks.mistakes import replaced_rulesets
from .methods import METHODS
from .reagents import expand_reagents
from .releases.archive import origin_of, release_layer, releases
from .releases.clashes import is_declaration, later_names

Folder = str | os.PathLike[str]

FUNCTIONS = {
    name: Function(compute, tuple(inspect.signature(compute).parameters), equation)
    for name, (compute, equation) in EQUATIONS.items()
}
# Faults that are the folder's own, whichever release it is laid over.
_OWN_FAULTS = ("rules.misspelt_parameter", "rules.out_of_range", "rules.pair_order")


@cache
def shipped_rules() -> Rulebook:
    return compile_layers(release_layer(VERSION))


def load_rules(folder: Folder | None = None) -> Rulebook:
    """A user's folder is checked whole first: a broken one raises, and is never half used."""
    if folder is None:
        return shipped_rules()
    from .checks.unread_files import unread_files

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


@lru_cache(maxsize=8)
def _opened(
    files: tuple[tuple[str, str], ...], root: str, unread: tuple[tuple[str, Place], ...]
) -> Rulebook:
    local = Layer(dict(files), root)
    origin = origin_of(local)
    if origin == VERSION or origin not in releases():
        book = _checked(compile_layers(release_layer(VERSION), local))
    elif manifest_of(sections_of(local), local).complete:
        book = _checked(compile_layers(release_layer(origin), local))
        message = Message("rules.older_copy", release=origin, now=VERSION)
        book.notices.insert(0, Problem(message, Place(root)))
    else:
        book = _older_differences(local, origin)
    book.notices += [Problem(Message(key), place) for key, place in unread]
    return book


def _older_differences(local: Layer, origin: str) -> Rulebook:
    """Over the shipped rules if they fit; else over those that they were written against."""
    then, now = release_layer(origin), release_layer(VERSION)
    ours = sections_of(local)
    names = list(later_names(ours, sections_of(then), sections_of(now)))
    if not all(is_declaration(name, ours) for name in names):
        return _checked(compile_layers(now, local))  # it knows of the later release
    misfits = [Problem(Message("rules.name_taken", name=n.name), n.place) for n in sorted(names)]
    if not misfits:
        try:
            book = _checked(compile_layers(now, local))
            book.notices += _outdated_rulesets(book, origin)
            return book
        except AdvisorError as error:
            misfits = list(error.problems)
            if any(problem.message.key in _OWN_FAULTS for problem in misfits):
                raise
    try:
        book = compile_layers(then, local)
    except AdvisorError:
        return _checked(compile_layers(now, local))
    try:
        _checked(book)
    except AdvisorError as error:
        raise (error if names else AdvisorError(*misfits)) from None
    causes = [Message("rules.at", place=p.place, text=p.message) for p in misfits[:3]]
    message = Message("rules.older_base", release=origin, now=VERSION, causes=causes)
    book.notices.insert(0, Problem(message))
    return book


def _outdated_rulesets(book: Rulebook, origin: str) -> Iterator[Problem]:
    then, now = (sections_of(release_layer(each))[RULES] for each in (origin, VERSION))
    for name, place in replaced_rulesets(book):
        if name in then and not same(then[name].get(RULES), now[name].get(RULES)):
            yield Problem(Message("rules.replaces_older", name=name, release=origin), place)


def _checked(book: Rulebook) -> Rulebook:
    from .checks.review import review

    problems, book.notices = review(book)
    if problems:
        raise AdvisorError(*problems)
    return book


def compile_layers(shipped: Layer, local: Layer | None = None) -> Rulebook:
    """Nothing is reviewed here, so the rules of a stored run always compile as they did."""
    documents = read_documents(shipped, local)
    digest = documents.digest()
    for sections in filter(None, (documents.sections, documents.base)):
        expand_reagents(sections)
    book = build_rulebook(documents, digest, FUNCTIONS, METHODS)
    mark_authorship(book)
    return book


def faults(book: Rulebook) -> list[Problem]:
    """What is wrong in rules that compile. The shipped ones are held to this by the tests."""
    from .checks.review import review

    return review(book)[0]

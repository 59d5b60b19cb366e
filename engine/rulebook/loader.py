"""Load the shipped rules, or a user's folder with them."""

import inspect
import os
from functools import cache, lru_cache
from pathlib import Path

from ..calc import EQUATIONS
from ..common.errors import AdvisorError, Problem
from ..common.shipped import SHIPPED
from ..inference.language.expressions import Function
from ..inference.language.layers import Layer, read_documents, read_layer
from ..inference.language.rulebook import Rulebook, build_rulebook
from ..inference.verification.soundness import unsound
from .capabilities import check_capabilities
from .levers import cautions_of, levers_of
from .methods import METHODS
from .mistakes import causes, mistakes, stray_files
from .reagents import expand_reagents
from .topics import topics_of
from .vocabulary import aliases_of, spellings_of

Folder = str | os.PathLike[str]

FUNCTIONS = {
    name: Function(compute, tuple(inspect.signature(compute).parameters), equation)
    for name, (compute, equation) in EQUATIONS.items()
}


@cache
def shipped_rules() -> Rulebook:
    return compile_layers(read_layer(SHIPPED))


def load_rules(folder: Folder | None = None) -> Rulebook:
    """A user's folder is checked whole first: a broken one raises, and is never half used."""
    if folder is None:
        return shipped_rules()
    if stray := stray_files(Path(folder)):
        raise AdvisorError(*stray)
    local = read_layer(Path(folder), os.fspath(folder).rstrip("/\\"))
    return _checked(tuple(local.files.items()), local.root)


@lru_cache(maxsize=8)
def _checked(files: tuple[tuple[str, str], ...], root: str) -> Rulebook:
    book = compile_layers(read_layer(SHIPPED), Layer(dict(files), root))
    if problems := faults(book):
        raise AdvisorError(*problems)
    return book


def compile_layers(shipped: Layer, local: Layer | None = None) -> Rulebook:
    documents = read_documents(shipped, local)
    digest = documents.digest()
    for sections in filter(None, (documents.sections, documents.base)):
        expand_reagents(sections)
    return build_rulebook(documents, digest, FUNCTIONS, METHODS)


def faults(book: Rulebook) -> list[Problem]:
    """What is wrong in rules that compile. The shipped ones are held to this by the tests."""
    check_capabilities(book)
    aliases_of(book)
    spellings_of(book)
    levers_of(book)
    cautions_of(book)
    topics_of(book)
    problems = [problem for model in book.models.values() for problem in unsound(model)]
    return [*problems, *causes(book, problems), *mistakes(book)]

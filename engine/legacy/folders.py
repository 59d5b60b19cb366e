"""Choose the release whose rules a user's folder is laid over."""

from collections.abc import Callable, Iterator

from ..common.errors import AdvisorError, Place, Problem
from ..common.messages import Message
from ..common.version import VERSION
from ..inference.language.layers import RULES, Layer, manifest_of, same, sections_of
from ..inference.language.rulebook import Rulebook
from ..rulebook.capabilities import switched_off
from ..rulebook.checks.mistakes import replaced_rulesets
from ..rulebook.checks.review import checked
from .archive import origin_of, release_layer, release_sections, releases, releases_from
from .clashes import later_names

Compile = Callable[[Layer, Layer], Rulebook]


def open_folder(local: Layer, compile_layers: Compile) -> Rulebook:
    """The folder's rules, compiled and checked, with a notice if they are behind this release."""
    origin = origin_of(local)
    if origin == VERSION or origin not in releases():
        return checked(compile_layers(release_layer(VERSION), local))
    if not manifest_of(sections_of(local), local).complete:
        return _open_differences(local, origin, compile_layers)
    book = checked(compile_layers(release_layer(origin), local))
    if not switched_off(book):  # else it has a notice already, which names what it lacks
        message = Message("rules.older_copy", release=origin, now=VERSION)
        book.notices.insert(0, Problem(message, Place(local.root)))
    return book


def _open_differences(local: Layer, origin: str, compile_layers: Compile) -> Rulebook:
    """Over the shipped rules if they fit; else over the newest earlier ones that do."""
    clashes = misfits = _clashes(local, origin, VERSION)
    if not clashes:
        try:
            book = checked(compile_layers(release_layer(VERSION), local))
            book.notices += _outdated_rulesets(book, origin)
            return book
        except AdvisorError as error:
            misfits = list(error.problems)
            if any(_is_own_fault(problem, origin) for problem in misfits):
                raise
    faults: list[Problem] = []
    for release in reversed(releases_from(origin)[:-1]):
        if _clashes(local, origin, release):
            continue
        try:
            book = compile_layers(release_layer(release), local)
        except AdvisorError:
            continue
        try:
            checked(book)
        except AdvisorError as error:
            faults = faults or list(error.problems)
            continue
        causes = [Message("rules.at", place=p.place, text=p.message) for p in misfits[:3]]
        message = Message("rules.older_base", release=release, now=VERSION, causes=causes)
        book.notices.insert(bool(switched_off(book)), Problem(message))  # after what they lack
        return book
    if clashes and not faults:  # it compiles over no earlier release, so it was written for this
        return checked(compile_layers(release_layer(VERSION), local))
    raise AdvisorError(*(faults if clashes else misfits))


def _clashes(local: Layer, origin: str, release: str) -> list[Problem]:
    """The folder's own names that `release` ships too."""
    names = later_names(sections_of(local), release_sections(origin), release_sections(release))
    return [Problem(Message("rules.name_taken", name=n.name), n.place) for n in sorted(names)]


def _is_own_fault(problem: Problem, origin: str) -> bool:
    """Whether it is a fault whichever release the folder is laid over."""
    message = problem.message
    if message.key == "rules.misspelt_parameter":  # unless it is one that was shipped once
        shipped = (release_sections(release)["parameters"] for release in releases_from(origin))
        return not any(message.fields["name"] in parameters for parameters in shipped)
    return message.key in ("rules.out_of_range", "rules.pair_order")


def _outdated_rulesets(book: Rulebook, origin: str) -> Iterator[Problem]:
    then, now = (release_sections(each)[RULES] for each in (origin, VERSION))
    for name, place in replaced_rulesets(book):
        if name in then and not same(then[name].get(RULES), now[name].get(RULES)):
            yield Problem(Message("rules.replaces_older", name=name, release=origin), place)

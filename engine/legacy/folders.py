"""Choose the release whose rules a user's folder is laid over."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress

from ..common.errors import AdvisorError, Place, Problem
from ..common.messages import Message
from ..common.version import VERSION
from ..inference.language.layers import RULES, Layer, manifest_of, same, sections_of
from ..inference.language.rulebook import Rulebook
from ..rulebook.capabilities import switched_off
from ..rulebook.checks.mistakes import replaced_rulesets
from ..rulebook.checks.review import checked
from .archive import origin_of, release_layer, release_sections, releases, releases_from
from .clashes import is_namesake, later_names, outdated_formulas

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
    apart, renamings = _rulesets_set_apart(local, origin)
    if renamings and not _clashes(apart, origin, VERSION):
        with suppress(AdvisorError):
            book = checked(compile_layers(release_layer(VERSION), apart))
            book.notices += [*renamings, *_outdated_rulesets(book, origin)]
            return book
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
    """The folder's own names that `release` ships too, and its formulas that `release` outdates."""
    ours, old, new = sections_of(local), release_sections(origin), release_sections(release)
    found = [("rules.name_taken", name) for name in later_names(ours, old, new)]
    if manifest_of(ours, local).release:  # one that names none may have been written today
        found += [("rules.formula_outdated", name) for name in outdated_formulas(ours, old, new)]
    return [Problem(Message(key, name=n.name), n.place) for key, n in sorted(found)]


def _rulesets_set_apart(local: Layer, origin: str) -> tuple[Layer, list[Problem]]:
    """The folder with `own_` before each ruleset that shares only its name with a later one."""
    ours, shipped = sections_of(local), release_sections(VERSION)
    files, notices = dict(local.files), []
    for section, name, place in sorted(later_names(ours, release_sections(origin), shipped)):
        if section == RULES and is_namesake(ours[RULES][name], shipped[RULES][name]):
            path = place.file.removeprefix(f"{local.root}/")
            files[path] = re.sub(rf"(\bruleset\W+)(?={re.escape(name)}\b)", r"\1own_", files[path])
            notices.append(Problem(Message("rules.set_apart", name=name, now=VERSION), place))
    return Layer(files, local.root), notices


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

"""Mistakes in a user's folder that would pass, but do not do what their author meant."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..common.errors import Place, Problem, nearest
from ..common.messages import Message
from ..common.shipped import SHIPPED
from ..inference.language.layers import RULES
from ..inference.language.rulebook import Rulebook


def stray_files(folder: Path) -> list[Problem]:
    """Files that were surely meant as rules: saved as .txt, or one level too high."""
    parts = [path for path in (folder / RULES, folder / "knowledge") if path.is_dir()]
    sections = {path.stem for path in (SHIPPED / "knowledge").iterdir()}
    paths = [path for part in parts for path in part.rglob("*.y*ml.txt")]
    if parts:
        paths += [path for path in folder.glob("*.yaml") if path.stem in sections]
    return [Problem(Message("rules.stray_file"), Place(str(path))) for path in sorted(paths)]


def mistakes(book: Rulebook) -> Iterator[Problem]:
    """Faults: a misspelt shipped parameter, and a decision that has lost its rules."""
    for name, place in _unused_parameters(book):
        if hint := nearest(name, book.documents.base["parameters"], 0.85):
            yield Problem(Message("rules.misspelt_parameter", name=name, hint=hint), place)
    models = book.models.values()
    for name, fact in book.facts.items():
        if fact.decision and not any(name in m.deciders or name in m.formulas for m in models):
            place = book.documents.section("facts").places[name]
            yield Problem(Message("rules.undecided", name=name), place)


def notices(book: Rulebook) -> Iterator[Problem]:
    """No faults, but worth a look: an idle parameter, and a shipped ruleset that is replaced."""
    documents = book.documents
    for name, place in _unused_parameters(book):
        yield Problem(Message("rules.misspelt_parameter", name=name, hint=""), place)
    if not documents.base or documents.complete:
        return
    for ours in (ruleset for model in book.models.values() for ruleset in model.rulesets):
        shipped = documents.base[RULES].get(ours.name)
        if shipped and ours.place.file != shipped.place.file and not ours.entry.amends:
            count = len(shipped.get(RULES, ()))
            yield Problem(Message("rules.replaces", name=ours.name, count=count), ours.place)


def causes(book: Rulebook, problems: Sequence[Problem]) -> Iterator[Problem]:
    """The user's changed parameters that rules with these faults test."""
    files = {problem.place.file for problem in problems if isinstance(problem.place, Place)}
    rulesets = (
        r for model in book.models.values() for r in model.rulesets if r.place.file in files
    )
    tested = {word for r in rulesets for c in r.conditions for word in re.findall(r"\w+", c.text)}
    for name, place in book.documents.section("parameters").places.items():
        changed = book.documents.is_local("parameters", name, "value")
        if changed and name in tested and name in book.documents.base["parameters"]:
            yield Problem(Message("rules.changed_here", name=name), place)


def _unused_parameters(book: Rulebook) -> list[tuple[str, Place]]:
    documents = book.documents
    own = documents.section("parameters").places.items() if documents.base else ()
    new = [(name, place) for name, place in own if name not in documents.base["parameters"]]
    if not new:
        return []
    texts = str([body for name, body in documents.sections.items() if name != "parameters"])
    words = set(re.findall(r"\w+", texts))
    return [(name, place) for name, place in new if name not in words]

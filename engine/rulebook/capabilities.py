"""`knowledge/capabilities/`: the names that each part of the program needs of a rule folder.

Older rules lack the names of a later capability. It is then off, and a run says so once.
"""

from functools import cache

from ..common.errors import Place, fault
from ..common.shipped import SHIPPED
from ..common.yaml_text import load_yaml
from ..inference.language.rulebook import Rulebook
from ..inference.language.schema import Entry, Names, Phrase
from ..inference.language.validation import Problems, parse


class Capability(Entry):
    """A part of the program, with the facts, parameters and sections of knowledge that it names."""

    label: Phrase
    required: bool = False
    facts: Names = []
    parameters: Names = []
    sections: Names = []

    def lacks(self, book: Rulebook) -> list[tuple[str, str]]:
        """Each name that the rules do not have, after its section.

        A name that a user gave to something of their own, before it was shipped, does not count.
        """
        layers = [each for each in (book.documents.written, book.documents.base) if each]
        names = [("facts", name) for name in self.facts]
        names += [("parameters", name) for name in self.parameters]
        return [
            *(
                pair
                for pair in names
                if any(pair[1] not in each.get(pair[0], ()) for each in layers)
            ),
            *((name, name) for name in self.sections if not all(each.get(name) for each in layers)),
        ]


@cache
def declared() -> dict[str, Capability]:
    found = {}
    for path in sorted((SHIPPED / "knowledge" / "capabilities").glob("*.yaml")):
        node = load_yaml(path.read_text(encoding="utf-8"), path.name)
        found[path.stem] = parse(Capability, node, node.place)
    return found


@cache
def switched_off(book: Rulebook) -> dict[str, Capability]:
    return {name: each for name, each in declared().items() if each.lacks(book)}


def require(book: Rulebook, name: str) -> None:
    """Refuse a command that cannot run under rules without this capability."""
    if name in switched_off(book):
        raise fault("rules.capability_needed", label=declared()[name].label)


def check_capabilities(book: Rulebook) -> None:
    """A name that the code uses may be changed, but not given another type, or be dropped."""
    problems, documents = Problems(), book.documents
    if not documents.base:
        return
    root, kinds = Place(documents.layers[-1].root), list(documents.base["kinds"])
    lost = [("kinds", kind) for kind in kinds if kind not in documents.section("kinds")]
    lost += [name for each in declared().values() if each.required for name in each.lacks(book)]
    for section, name in lost:
        problems.add("rules.required", root, name=name, section=section)
    ours = documents.section("facts")
    in_use = (c for name, c in declared().items() if c.required or name not in switched_off(book))
    for name in dict.fromkeys(name for each in in_use for name in each.facts if name in ours):
        shipped = documents.base["facts"][name]
        serves = shipped.get("kinds", kinds[0])
        kept = set([serves] if isinstance(serves, str) else serves) <= set(book.facts[name].kinds)
        fact, was = book.facts[name], (shipped.get("type", "number"), shipped.get("unit", ""))
        if not kept or (fact.type, fact.unit) != was:
            problems.add("rules.retyped", ours.places[name], name=name)
    problems.stop_if_any()

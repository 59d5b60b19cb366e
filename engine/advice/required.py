"""The names that the program's own code relies on, which a folder of rules may not drop."""

from ..common.errors import Place
from ..inference.rulebook import Rulebook
from ..inference.validation import Problems

_KEPT_SECTIONS = ("kinds", "facts", "parameters")


def check_required(book: Rulebook) -> None:
    """A shipped kind, fact or parameter may be changed, but not removed or given another type."""
    problems, documents = Problems(), book.documents
    root = Place(documents.layers[-1].root)
    for section in _KEPT_SECTIONS if documents.base else ():
        ours = documents.section(section)
        for name, shipped in documents.base[section].items():
            if name not in ours:
                problems.add("rules.required", root, name=name, section=section)
            elif section == "facts":
                kinds = shipped.get("kinds", next(iter(documents.base["kinds"])))
                kept = set([kinds] if isinstance(kinds, str) else kinds) <= set(
                    book.facts[name].kinds
                )
                if not kept or any(ours[name].get(k) != shipped.get(k) for k in ("type", "unit")):
                    problems.add("rules.retyped", ours.places[name], name=name)
    problems.stop_if_any()

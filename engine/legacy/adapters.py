"""What lets today's code run earlier rules: the facts that they lack, and the code of their day."""

from pathlib import Path
from typing import Any

from ..assessment.evidence import take_evidence
from ..assessment.field.learning import Learnt, learn
from ..assessment.field.log_period import log_period
from ..assessment.field.pace import pace_of
from ..assessment.network.plan import ProtectionPlan
from ..common.errors import Problem
from ..common.messages import LANGUAGES, Message
from ..common.yaml_text import Map, load_yaml
from ..inference.language.layers import Documents, sections_of
from ..inference.language.model import Method
from ..inference.language.rulebook import Rulebook
from ..inference.language.validation import parse
from ..programme.allocation import fund_duties
from ..programme.lines import line_order
from ..rulebook.capabilities import switched_off
from ..rulebook.shipped import shipped_layer
from ..rulebook.steps import Replacements, replace_steps
from ..rulebook.timeless import timeless_of
from ..rulebook.vocabulary import VOCABULARY, Vocabulary, check_vocabulary, read_vocabulary
from .evidence import boil_down
from .forecast import from_new_year, likeliest_pace, nearly_all_timeless
from .funding import as_listed, fund_by_risk
from .surveys import SURVEY_METHODS
from .table_plan import TablePlan

_LATER_FACTS = Path(__file__).with_name("later_facts.yaml")


def _learn_nothing(*_: object) -> Learnt:
    return Learnt()


def _without_facts(book: Rulebook) -> Vocabulary:
    """Of the shipped vocabulary, only the parts that name no fact."""
    section = sections_of(shipped_layer())[VOCABULARY]
    shipped = parse(Vocabulary, section, section.place)
    return Vocabulary(multiples=shipped.multiples, layout=shipped.layout)


# For rules that lack a capability: each of today's steps, and what runs in its place.
# Newest capability first. Where two replace the same step, the later entry wins.
_REPLACEMENTS: dict[str, Replacements] = {
    "budget": {fund_duties: fund_by_risk, line_order: as_listed},
    "forecast": {
        log_period: from_new_year,
        pace_of: likeliest_pace,
        timeless_of: nearly_all_timeless,
    },
    "history": {take_evidence: boil_down},
    "dosing": {ProtectionPlan: TablePlan},
    "programme": {learn: _learn_nothing},
    "vocabulary": {read_vocabulary: _without_facts, check_vocabulary: lambda book: None},
}

# The `method`s of formulas that the shipped rules no longer call.
RETIRED_METHODS: dict[str, Method[Any, Any]] = {**SURVEY_METHODS}


def add_later_facts(documents: Documents) -> None:
    """Declare the facts of `later_facts.yaml` whose names these rules do not use."""
    later = load_yaml(_LATER_FACTS.read_text(encoding="utf-8"), _LATER_FACTS.name)
    taken = {
        name
        for title in ("facts", "parameters", "readings")
        for name in documents.sections.get(title, ())
    }
    missing = [name for name in later if name not in taken]
    for sections in (documents.sections, documents.base):
        if missing and "facts" in sections:
            facts = sections["facts"] = _copy(sections["facts"])
            for name in (name for name in missing if name not in facts):
                facts.put(name, _hidden(name, later[name]), later.places[name])


def _hidden(name: str, declaration: Map) -> Map:
    fact = _copy(declaration)
    label = dict.fromkeys(LANGUAGES, name)
    for key, value in {"label": label, "internal": "yes", "settable": "no"}.items():
        fact.put(key, value, fact.place)
    return fact


def _copy(node: Map) -> Map:
    copy = Map(node.place)
    for key, value in node.items():
        copy.put(key, value, node.places[key])
    return copy


def adapt(book: Rulebook) -> None:
    """Give rules that lack a capability the steps of their day, and a notice of what they lack."""
    if lacking := switched_off(book):
        tables = (table for name, table in _REPLACEMENTS.items() if name in lacking)
        replace_steps(book, {usual: old for table in tables for usual, old in table.items()})
        if book.documents.base:  # else a run stored its own release's rules: nothing to upgrade
            labels = [capability.label for capability in lacking.values()]
            book.notices.append(Problem(Message("rules.capabilities_off", labels=labels)))

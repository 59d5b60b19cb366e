"""The code names only what a capability declares, and older rules switch a capability off."""

import re

import pytest

from corrosion_advisor.assessment.opening import open_assessment
from corrosion_advisor.legacy.archive import release_layer, releases
from corrosion_advisor.rulebook.capabilities import declared, switched_off
from corrosion_advisor.rulebook.loader import compile_layers, load_rules
from support import EXAMPLES, ROOT


def test_every_name_that_the_code_quotes_is_declared():
    book = load_rules()
    rooms = ("assessment", "consultation", "inputs", "programme", "reports", "terminal")
    code = "".join(p.read_text() for d in rooms for p in (ROOT / "engine" / d).rglob("*.py"))
    quoted = set(re.findall(r'"(\w+)"', code)) & {*book.facts, *book.parameters}
    named = {name for each in declared().values() for name in each.facts + each.parameters}
    assert quoted - named == set()


def test_the_shipped_rules_have_every_capability():
    assert switched_off(load_rules()) == {}


def test_the_shipped_rules_borrow_no_fact_from_legacy():
    book = load_rules()
    assert book.facts.keys() == book.documents.written["facts"].keys()


@pytest.mark.parametrize("release", releases()[:-1])
def test_the_facts_lent_to_earlier_rules_are_not_shown_or_called_the_users(release):
    layer = release_layer(release)
    book = compile_layers(layer, layer)
    results = open_assessment(EXAMPLES / "network.yaml", book, None, "en", None).results
    shown = {name for result in results for name in (*result.facts, *result.missing)}
    assert "dosing_points" in shown
    assert shown <= {*book.documents.written["facts"], *book.readings}
    assert not any(model.own for model in book.models.values())

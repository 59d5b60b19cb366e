"""The code names only what a capability declares, and older rules switch a capability off."""

import re

from corrosion_advisor.rulebook.capabilities import declared, switched_off
from corrosion_advisor.rulebook.loader import load_rules
from support import ROOT


def test_every_name_that_the_code_quotes_is_declared():
    book = load_rules()
    rooms = ("assessment", "consultation", "inputs", "programme", "reports", "terminal")
    code = "".join(p.read_text() for d in rooms for p in (ROOT / "engine" / d).rglob("*.py"))
    quoted = set(re.findall(r'"(\w+)"', code)) & {*book.facts, *book.parameters}
    named = {name for each in declared().values() for name in each.facts + each.parameters}
    assert quoted - named == set()


def test_the_shipped_rules_have_every_capability():
    assert switched_off(load_rules()) == {}

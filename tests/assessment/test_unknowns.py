"""Unknown stays unknown: with less data a decision may become undetermined, but never another."""

import csv
import random

import pytest
import yaml

from corrosion_advisor import assess
from corrosion_advisor.rulebook.loader import load_rules
from support import EXAMPLES

BOOK = load_rules()
# Leaving these out is a statement: nothing was measured, or the item stands elsewhere.
STATEMENTS = {"id", "from", "to", "pad", "measured_wall_mm", "profile", "analyses"}


def example(name):
    text = (EXAMPLES / name).read_text()
    if name.endswith(".csv"):
        return {"segments": list(csv.DictReader(text.splitlines()))}
    return yaml.load(text, yaml.BaseLoader)


def decisions(results):
    return {
        (each.kind, each.id, name): each.facts[name]
        for each in results
        for name in BOOK.models[each.kind].decisions
        if name in each.facts and BOOK.facts[name].type != "list"
    }


@pytest.mark.parametrize("name", ["field.csv", "network.yaml", "design.yaml", "purge.yaml"])
def test_leaving_inputs_out_never_changes_a_decision(name):
    generator, whole = random.Random(1), decisions(assess(example(name)).results)
    for _ in range(30):
        case = example(name)
        lists = [case[model.entry.key] for model in BOOK.models.values() if model.entry.key in case]
        items = [case.get("defaults", {}), *(item for items in lists for item in items)]
        optional = [
            (item, key)
            for item in items
            for key in item
            if key not in STATEMENTS and BOOK.facts[key].default is None
            if item is items[0] or key not in items[0]
        ]
        for item, key in generator.sample(optional, generator.randint(1, len(optional) // 8 + 1)):
            del item[key]
        results = assess(case).results
        assert decisions(results).items() <= whole.items()
        texts = [each.text for result in results for each in result.recommendations]
        assert not [text for text in texts if "unknown" in text]

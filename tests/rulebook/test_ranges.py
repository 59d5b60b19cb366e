"""Every shipped number says what would be plausible in its place."""

from corrosion_advisor.common.version import VERSION
from corrosion_advisor.inference.language.layers import manifest_of
from corrosion_advisor.rulebook.checks.plausibility import ranges_of
from corrosion_advisor.rulebook.checks.review import review
from corrosion_advisor.rulebook.loader import load_rules


def test_every_parameter_has_a_range():
    assert [name for name, each in load_rules().parameters.items() if not each.range] == []


def unranged(node, bounds, path):
    if isinstance(node, dict):
        for key in node.keys() - {
            *bounds,
            "en",
            "ru",
            "label",
            "title",
            "source",
            "spellings",
            "aliases",
        }:
            yield from unranged(node[key], bounds, (*path, key))
    elif isinstance(node, list):
        for item in node:
            yield from unranged(item, bounds, path)
    elif node.lstrip("-").replace(".", "", 1).isdigit():
        yield f"{path[0]}.{path[-1]}"


def test_every_number_of_a_table_a_catalogue_or_a_reagent_has_a_range():
    written = load_rules().documents.written
    ranges = ranges_of(written)
    nodes = {**written["tables"], **written["catalogues"], "reagents": written["reagents"]}
    lacking = {
        p for name, node in nodes.items() for p in unranged(node, ranges.get(name, ()), [name])
    }
    assert lacking <= {"reagents.air_limit_mg_m3"}  # a text, which may be only a number
    assert ranges.keys() <= {*nodes, *written}


def test_the_shipped_rules_earn_no_fault_and_no_remark():
    assert [[each.render() for each in found] for found in review(load_rules())] == [[], []]


def test_an_export_names_this_release():
    documents = load_rules().documents
    assert manifest_of(documents.written, documents.layers[0]).release == VERSION

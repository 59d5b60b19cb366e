"""Conditions, expressions and policies, on a rulebook that knows nothing of corrosion."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corrosion_advisor import AdvisorError
from corrosion_advisor.common.errors import Place
from corrosion_advisor.common.yaml_text import load_yaml
from corrosion_advisor.inference.evaluation.dependencies import lacking
from corrosion_advisor.inference.evaluation.sheet import Sheet
from corrosion_advisor.inference.evaluation.truth import FALSE, TRUE, UNKNOWN
from corrosion_advisor.inference.language.conditions import parse_condition
from corrosion_advisor.inference.language.layers import Layer, read_documents
from corrosion_advisor.inference.language.rulebook import build_rulebook
from support import ROOT

FACTS = """
x: {label: &any {en: a, ru: a}}
y: {label: *any}
wet: {label: *any, type: flag}
tags: {label: *any, type: list}
colour: {label: *any, type: choice, choices: [red, green, "3.10"]}
ratio: {label: *any, formula: x / y}
root: {label: *any, formula: [{when: x >= 0, value: sqrt(x)}]}
"""


def model(rules="rules: []"):
    files = {
        "knowledge/kinds.yaml": "thing: {label: &any {en: a, ru: a}, plural: *any}",
        "knowledge/facts.yaml": FACTS,
        "rules/r.yaml": f"ruleset: r\n{rules}",
    }
    return build_rulebook(read_documents(Layer(files)), "", {}, {}).models["thing"]


PLAIN = model()


@pytest.mark.parametrize(
    ("text", "values", "truth"),
    [
        ("x > 1", {}, UNKNOWN),
        ("x != 1", {}, UNKNOWN),
        ("not wet", {}, UNKNOWN),
        ("x > 1 or wet", {"wet": True}, TRUE),
        ("x > 1 or wet", {"wet": False}, UNKNOWN),
        ("x > 1 or wet", {"wet": False, "x": 1}, FALSE),
        ("x + y <= 0.3", {"x": 0.1, "y": 0.2}, TRUE),
        ("x < 0.5", {"x": 0.4999999}, TRUE),
        ("-x ^ 2 == 0 - 4", {"x": 2}, TRUE),
        ("ratio > 0", {"x": 1, "y": 0}, UNKNOWN),
        ("x / y > 0", {"x": 1, "y": 0}, UNKNOWN),
        ("root < 9", {"x": -1}, FALSE),
        ("root is none", {"x": -1}, TRUE),
        ("root is none", {}, UNKNOWN),
        ("ratio is given", {"x": 1, "y": 1}, FALSE),
        ("ratio is known", {"x": 1, "y": 1}, TRUE),
        ("colour == 3.10", {"colour": "3.10"}, TRUE),
        ("colour not in [red, green]", {"colour": "red"}, FALSE),
        ("tags has a", {"tags": ("a", "b")}, TRUE),
        ("tags is empty", {"tags": ()}, TRUE),
    ],
)
def test_three_valued_conditions(text, values, truth):
    assert Sheet.of(PLAIN, values).truth(parse_condition(text, PLAIN.scope))[0] == truth


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os') > 1",
        "x.real > 1",
        "(lambda: 1)() > 0",
        "[x][0] > 1",
        "1 < x < 2",
        "x > 1 and wet",
        "x = 1",
        "x > 1,5",
        "x > 1e999",
        "wet > 1",
        "x",
        "colour == blue",
        "x > " + "-" * 200 + "1",
        "x > " + "(" * 240 + "1" + ")" * 240,
        "x > 1 # y",
    ],
)
def test_anything_but_the_small_language_is_refused(text):
    with pytest.raises(AdvisorError):
        parse_condition(text, PLAIN.scope)


TOKENS = [
    *[
        "x",
        "y",
        "wet",
        "tags",
        "colour",
        "root",
        "red",
        "1",
        "0.5",
        "1e400",
        "+",
        "-",
        "*",
        "/",
        "^",
        "(",
        ")",
        "[",
        "]",
        ",",
        "<",
        "<=",
        "==",
        "!=",
        "or",
        "not",
        "in",
        "is",
        "given",
        "has",
        "min",
        "lookup",
    ],
    "\x00",
    "é",
]


@settings(max_examples=600)
@given(st.lists(st.sampled_from(TOKENS), max_size=8).map(" ".join) | st.text(max_size=20))
def test_a_condition_gives_a_truth_or_a_clear_error(text):
    try:
        condition = parse_condition(text, PLAIN.scope)
    except AdvisorError as error:
        assert error.render("ru")
    else:
        assert Sheet.of(PLAIN, {"x": 0.0, "wet": True}).truth(condition)[0] in (
            FALSE,
            UNKNOWN,
            TRUE,
        )


def ruleset(policy, *rules):
    lines = (
        f"  - {{id: r{i}, source: s, when: [{when}], then: {{colour: {then}}}}}"
        for i, (when, then) in enumerate(rules)
    )
    return model(f"policy: {policy}\nrules:\n" + "\n".join(lines))


@pytest.mark.parametrize(
    ("policy", "rules", "colour", "lacks"),
    [
        ("unique", [("x > 1", "red"), ("x <= 1", "red")], "red", []),
        ("unique", [("x > 1", "red"), ("x < 1", "red")], None, ["x"]),
        ("unique", [("x > 1", "red"), ("x <= 1", "green")], None, ["x"]),
        ("unique", [("x > 1, wet", "red"), ("y > 1, not wet", "green")], None, ["x"]),
        ("unique", [("wet", "red"), ("wet", "green")], None, []),
        ("first", [("x > 1", "red"), ("wet", "red")], "red", []),
        ("first", [("x > 1", "green"), ("wet", "red")], None, ["x"]),
        ("first", [("x > 1", "green"), ("x <= 1", "green"), ("", "red")], "green", []),
        ("first", [("wet", "red"), ("x > 1", "green")], "red", []),
        ("collect", [("wet", "red"), ("ratio > 1", "green")], None, ["x", "y"]),
    ],
)
def test_a_decision_is_made_only_when_no_unknown_could_change_it(policy, rules, colour, lacks):
    sheet = Sheet.of(ruleset(policy, *rules), {"wet": True})
    assert (sheet.value("colour"), list(lacking(sheet, ["colour"]))) == (colour, lacks)


def test_yaml_scalars_stay_text_and_keep_their_lines():
    tree = load_yaml("a: &s {p: 3.10, q: no}\nb: [010, 1e-6, 1:20]\nc: {<<: *s, q: NO}", "f")
    assert tree == {
        "a": {"p": "3.10", "q": "no"},
        "b": ["010", "1e-6", "1:20"],
        "c": {"p": "3.10", "q": "NO"},
    }
    assert tree.places["b"] == Place("f", 2)


def test_the_inference_layer_knows_nothing_of_the_subject():
    words = re.compile(r"corrosi|segment|inhibit|reagent|pipe|\boil\b|\bwater\b", re.IGNORECASE)
    found = [
        path.name
        for path in (ROOT / "engine" / "inference").glob("*.py")
        if words.search(path.read_text())
    ]
    assert found == []

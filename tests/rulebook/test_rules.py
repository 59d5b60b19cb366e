"""Changing, testing, comparing and reading the rules without code."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from corrosion_advisor.rulebook.loader import load_rules
from support import CASES, EXAMPLES, ROOT, cli, facts, fired, folder, own_rules, result, write

SEGMENTS = CASES / "segments.csv"
LOWER = "high_corrosion_rate: {value: 0.3}"


def test_the_shipped_rules_are_sound_and_all_covered_by_examples():
    assert cli("rules", "check", "--format", "json").json["problems"] == []
    found = cli("rules", "test", "--format", "json").json
    assert (found["problems"], found["unfired"]) == ([], [])
    assert found["examples"] > 150


def test_an_added_reagent_breaks_no_shipped_example():
    cells = dict.fromkeys(("0-20", "20-50", "50-80", "80-100"), "+ + + + + + +")
    reagent = {
        "name": "Everywhere",
        "source": "STO 1",
        "role": "inhibitor",
        "price_per_t": 1,
        "pour_point_c": -70,
        "media": {"h2s": "+", "co2": "+", "oxygen": "+"},
        "technologies": {"batch": {"consumption_kg_m3": 0.01, "cells": cells}},
    }
    own = folder(knowledge__reagents=yaml.safe_dump({"everywhere": reagent}))
    assert cli("rules", "test", "--rules", own).code == 0


def test_a_failing_example_an_unfired_rule_and_no_examples_at_all():
    text = (
        own_rules("when: [ph > 13]")
        + "\nexamples:\n  - {given: {regime_ratio: 2}, expect: {regime: corrosive}}"
    )
    outcome = cli("rules", "test", folder(rules__own=text))
    assert outcome.code == 1
    assert "own.yaml:6: regime should be corrosive, and is anticorrosive" in outcome.out
    assert "no example fires own.0" in outcome.out
    cli("rules", "export", "bare")
    for path in Path("bare/rules").rglob("*.yaml"):
        write(path, path.read_text().split("\nexamples:")[0])
    outcome = cli("rules", "test", "bare")
    assert (outcome.code, "no examples" in outcome.out) == (1, True)


def test_an_exported_copy_stands_alone_and_is_never_written_over():
    assert cli("rules", "export", "copy").code == 0
    assert load_rules("copy").digest == load_rules().digest
    reagents = Path("copy/knowledge/reagents.yaml")
    write(reagents, reagents.read_text().split("\nsnpkh-1002:")[0])
    cell = {"regime_ratio": 2, "mixture_velocity_m_s": 1, "water_cut_pct": 50}
    assert facts(rules="copy", **cell)["applicable_treatments"] == []
    assert cli("rules", "export", "copy").code == 2
    assert "snpkh-1002" not in reagents.read_text()


def test_a_folder_of_differences_and_the_explanation_that_says_so():
    own = folder(knowledge__parameters=LOWER)
    assert facts(rules=own, regime_ratio=1, corrosion_rate_mm_y=0.3)["protection_case"] == "3.6.1"
    assert facts(regime_ratio=1, corrosion_rate_mm_y=0.3)["protection_case"] == "3.6.2"
    text = cli("explain", SEGMENTS, "S01", "--rules", own).flat
    assert "Your own high_corrosion_rate is used here (own/knowledge/parameters.yaml:1)" in text
    assert "Your own rule" not in text


def test_a_shipped_ruleset_can_be_amended_rule_by_rule():
    text = """
ruleset: pipe_rejection
amends: yes
remove: [pipe.weld]
rules:
  - id: own.old
    source: STO 1
    when: [years_in_service > 30]
    then: {pipe_verdict: reject}
    say: {en: Too old., ru: Стара.}
  - {id: pipe.keep, source: STO 2}
"""
    own, pipe = (
        folder(rules__pipes=text),
        {"outer_diameter_mm": 219, "measured_wall_mm": 6, "corrosion_rate_mm_y": 0.1},
    )
    assert fired(result(rules=own, **pipe, years_in_service=31))[0] == "own.old"
    kept = result(rules=own, **pipe, years_in_service=30, weld_beyond_repair=True)
    assert (kept.facts["pipe_verdict"], kept.recommendations[0].source) == ("keep", "STO 2")


def test_diff_lists_changed_rules_and_decisions():
    own = folder(knowledge__parameters=LOWER)
    found = cli("rules", "diff", own, SEGMENTS, "--format", "json").json
    assert found["rule_changes"] == [
        {"path": "parameters/high_corrosion_rate/value", "before": "0.5", "after": "0.3"}
    ]
    cases = [
        (c["id"], c["before"], c["after"])
        for c in found["changes"]
        if c["fact"] == "protection_case"
    ]
    assert cases == [("S01", "3.6.2", "3.6.1"), ("S13", "3.6.2", "3.6.1")]  # 0.336 and 0.303 mm/y
    assert {change["fact"] for change in found["changes"]} == {
        "protection_case",
        "inhibition",
        "urgency",
    }
    assert "S13 protection_case 3.6.2 3.6.1" in cli("rules", "diff", own, SEGMENTS).flat


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("operation.safe", "and Corrosion rate < 0.25 mm/y (low_corrosion_rate)"),
        ("§3.6.1", "operation.corrosive-fast"),
        ("rd339:3.6", "operation.safe"),
        ("regime", "regime.anticorrosive"),
        ("high_corrosion_rate", "design.fast"),
        ("table7", "esp-65-80 4 2 1 1 2"),
        ("table2", "0.6 0.7 1.5 1"),
        ("ik-5m", "80-100 - + + - + + +"),
        ("velocity_row", "--reading velocity_row=rising"),
        ("(17)", "0.001315"),
    ],
)
def test_show_by_id_clause_or_fact(query, words):
    assert words in cli("rules", "show", query).flat


def test_list_names_every_rule_and_switchable_reading():
    text = cli("rules", "list").out
    assert all(
        word in text
        for word in ("operation.safe", "high_corrosion_rate = 0.5 mm/y", "table_2=linear|nearest")
    )


def test_the_schemas_accept_the_shipped_files_and_catch_a_slip():
    def validator(name):
        return jsonschema.Draft202012Validator(cli("rules", "schema", name).json)

    files = {
        "ruleset": "rules/**/*.yaml",
        "facts": "knowledge/facts/*.yaml",
        "tables": "knowledge/tables/*.yaml",
        "case": "examples/*.yaml",
    }
    files |= {
        name: f"knowledge/{name}.yaml"
        for name in ("parameters", "readings", "reagents", "prices", "topics", "what_if")
    }
    for name, pattern in files.items():
        check = validator(name)
        for path in ROOT.glob(pattern):
            check.validate(json.loads(json.dumps(yaml.safe_load(path.read_text()), default=str)))
    assert not validator("ruleset").is_valid({"ruleset": "a", "polcy": "first"})
    assert not validator("case").is_valid({"segments": [{"id": "A", "ph": 77}]})


def test_a_decision_of_ones_own_is_shown_without_any_text():
    own = folder(
        knowledge__facts="risk: {type: choice, choices: [low, high], label: {en: Risk, ru: Риск}}",
        rules__own=own_rules(
            "when: [h2s], then: {risk: high}", "when: [not h2s], then: {risk: low}"
        ),
    )
    field = EXAMPLES / "field.csv"
    assert "Risk: low" in cli("assess", field, "--rules", own).flat
    assert (
        "Risk: low" in cli("advise", field, "K7-T2", "--topic", "protection", "--rules", own).flat
    )


@pytest.mark.parametrize(
    ("query", "name"),
    [("скорость коррозии", "corrosion_rate_mm_y"), ("табл. 8", "pipe_wall_table")],
)
def test_show_takes_names_as_results_print_them(query, name):
    entries = cli("rules", "show", query, "--format", "json").json["entries"]
    assert name in [entry["name"] for entry in entries]


def test_a_label_never_hides_a_ruleset_of_that_name():
    for ruleset in (r for model in load_rules().models.values() for r in model.rulesets):
        entries = cli("rules", "show", ruleset.name, "--format", "json").json["entries"]
        assert ("ruleset", ruleset.name) in [(entry["kind"], entry["name"]) for entry in entries]


def test_a_change_at_the_end_of_a_long_text_is_shown():
    words = "Sample the line. " * 20
    for name, end in (("old", "weekly"), ("new", "daily")):
        folder(name, rules__own=own_rules(f"say: {{en: {words}{end}, ru: Проба}}"))
    said = cli("rules", "diff", "new", EXAMPLES / "purge.yaml", "--rules", "old").flat
    assert "line. weekly → …" in said

"""Changing the rules without code, and the checks on them."""

import json
import random
import re
import shutil
from pathlib import Path

import jsonschema
import pytest
import yaml

from corrosion_advisor import AdvisorError, assess
from corrosion_advisor.advice import required
from corrosion_advisor.advice.rulebook import load_rules
from support import CASES, EXAMPLES, ROOT, cli, facts, fired, folder, result, write

SEGMENTS = CASES / "segments.csv"
LOWER = "high_corrosion_rate: {value: 0.3}"
LABEL = "label: {en: a, ru: б}"


def rules(*lines, policy="collect"):
    body = "".join(f"\n  - {{id: own.{i}, source: s, {line}}}" for i, line in enumerate(lines))
    return f"ruleset: own\npolicy: {policy}\nrules:{body}"


FAULTS = {
    "syntax": ({"rules__own": "ruleset: own\nrules: [\n"}, r"own.yaml:3: not valid YAML"),
    "unknown key": (
        {"rules__own": rules("wen: [ph > 7]")},
        r"own.yaml:4: unknown key wen. Did you mean when\?",
    ),
    "wrong shape": ({"rules__own": "ruleset: own\nrules: 5"}, r"own.yaml:2: rules must be a list"),
    "duplicate key": (
        {"knowledge__parameters": f"{LOWER}\n{LOWER}"},
        r"parameters.yaml:2: duplicate key high_corrosion_rate",
    ),
    "duplicate id": (
        {"rules__own": "ruleset: own\nrules:\n  - {id: regime.corrosive, source: s}"},
        r"own.yaml:3.*regime.corrosive|regime.corrosive.*own.yaml:3",
    ),
    "unknown fact": (
        {"rules__own": rules("when: [watr_cut_pct > 5]")},
        r"own.yaml:4: unknown name watr_cut_pct. Did you mean water_cut_pct\?",
    ),
    "unknown value": (
        {"rules__own": rules("when: [regime == corosive]")},
        r"own.yaml:4: .*Did you mean corrosive\?",
    ),
    "unknown placeholder": (
        {"rules__own": rules('say: {en: "{pph}", ru: б}')},
        r"own.yaml:4: unknown name pph",
    ),
    "unknown section": (
        {"knowledge__paramters": LOWER},
        r"paramters.yaml.*Did you mean parameters\?",
    ),
    "type": (
        {"rules__own": rules("when: [bacteria > 1]")},
        r"own.yaml:4: bacteria is of type flag",
    ),
    "not a number": (
        {"knowledge__parameters": "high_corrosion_rate:\n  value: 0,4"},
        r"parameters.yaml:2: value must be a number",
    ),
    "unit": (
        {"rules__own": rules("when: [length_m > high_corrosion_rate]")},
        r"own.yaml:4: units differ: m against mm/y",
    ),
    "cycle": (
        {"knowledge__facts": f"p: {{{LABEL}, formula: q}}\nq: {{{LABEL}, formula: p + 1}}"},
        r"facts.yaml:\d: .*cycle: [pq] → [pq] → [pq]",
    ),
    "no source": (
        {"rules__own": "ruleset: own\nrules:\n  - id: a"},
        r"own.yaml:3: source is missing",
    ),
    "no translation": (
        {"rules__own": rules("say: {en: Hello}")},
        r"own.yaml:4: missing translation: say .* no ru",
    ),
    "gap": (
        {"rules__own": rules("when: [ph < 7]", "when: [ph > 7]", policy="unique")},
        r"own.yaml:1: gap in own: no rule holds at ph = 7;",
    ),
    "overlap": (
        {"rules__own": rules("when: [ph <= 7]", "when: [ph >= 7]", policy="unique")},
        r"own.yaml:5: overlap: own.1 and own.0 .* at ph = 7",
    ),
    "crossed thresholds": (
        {"knowledge__parameters": "high_corrosion_rate: {value: 0.2}"},
        r"overlap: operation.corrosive-slow and operation.corrosive-fast .*_mm_y = 0.2",
    ),
    "conflict": (
        {"rules__own": rules("when: [bacteria], then: {inhibition: review}")},
        r"own.yaml:4: conflict: own.0 and operation.\S+ .*bacteria = yes",
    ),
    "contradiction": (
        {"rules__own": rules("when: [ph > 8, ph < 6]")},
        r"own.yaml:4: rule own.0 is unreachable",
    ),
    "shadowed": (
        {"rules__own": rules("when: [ph > 6]", "when: [ph > 7]", "when: []", policy="first")},
        r"own.yaml:5: rule own.1 is unreachable: .*ph = ",
    ),
    "grid": (
        {"knowledge__reagents": 'ik-5m:\n technologies:\n  batch:\n   cells:\n    0-20: "+ +"'},
        r"reagents.yaml:5: row 0-20 needs 7 marks",
    ),
    "table": (
        {"knowledge__tables": "ph_table:\n  y: [1, 2]"},
        r"tables.yaml:1: table ph_table needs",
    ),
    "dropped fact": ({"knowledge__parameters": "dosing_unit_reach: remove"}, r"dosing_unit_reach"),
    "misspelt parameter": (
        {"knowledge__parameters": "high_corosion_rate: {value: 1.2, source: s}"},
        r"parameters.yaml:1: nothing uses .* Did you mean high_corrosion_rate\?",
    ),
    "the edit behind a fault": (
        {"knowledge__parameters": "high_corrosion_rate: {value: 0.2}"},
        r"own/knowledge/parameters.yaml:1: the rules above use high_corrosion_rate",
    ),
    "decimal comma": (
        {"knowledge__parameters": "high_corrosion_rate: {value: 0,3}"},
        r"parameters.yaml:1: .*write the number with a point",
    ),
    "bare value": (
        {"knowledge__parameters": "high_corrosion_rate: 1.2"},
        r"parameters.yaml:1: high_corrosion_rate must be a mapping",
    ),
    "share as per cent": (
        {"knowledge__parameters": "protection_efficiency: {value: 80}"},
        r"parameters.yaml:1: protection_efficiency must be from 0 to 1",
    ),
    "prices without currency": (
        {"knowledge__prices": "list: {ik-5m: 180000}"},
        r"prices.yaml:1: .*needs its `currency`",
    ),
    "lost decision": (
        {"rules__own": "ruleset: pipe_rejection"},
        r"no rule concludes the decision pipe_verdict",
    ),
    "file one level too high": (
        {"parameters": LOWER, "rules__own": rules("when: [h2s]")},
        r"own/parameters.yaml: this file would not be read",
    ),
    "future format": ({"knowledge__folder": "format: 2"}, r"folder.yaml:1: format 2 is not one"),
    "code": (
        {"rules__own": rules("when: [\"__import__('os').getpid() > 1\"]")},
        r"own.yaml:4: cannot read",
    ),
    "long chain": (
        {
            "knowledge__facts": f"f0: {{{LABEL}}}\n"
            + "\n".join(f"f{i + 1}: {{{LABEL}, formula: f{i}}}" for i in range(120))
        },
        r"chain of more than 100",
    ),
}


@pytest.mark.parametrize("name", FAULTS)
def test_check_finds_each_fault_with_its_file_and_line(name):
    files, pattern = FAULTS[name]
    outcome = cli("rules", "check", "--rules", folder(**files))
    assert outcome.code == 1
    assert re.search(pattern, outcome.out), outcome.out
    assert re.search("[а-я]{4}", cli("rules", "check", "own", "--lang", "ru").out.splitlines()[0])


def test_a_broken_folder_is_refused_by_every_command():
    own = folder(**FAULTS["gap"][0])
    commands = [
        ("assess", SEGMENTS),
        ("explain", SEGMENTS, "S01"),
        ("what-if", SEGMENTS, "S01"),
        ("advise",),
        ("template", "t.csv"),
        ("rules", "list"),
        ("rules", "show", "ph"),
        ("rules", "test"),
        ("rules", "export", "copy"),
        ("audit", "replay", "1"),
    ]
    for outcome in [
        *(cli(*command, "--rules", own) for command in commands),
        cli("rules", "diff", own, SEGMENTS),
    ]:
        assert (outcome.code, outcome.out, "gap in own" in outcome.err) == (2, "", True)
    with pytest.raises(AdvisorError, match="gap in own"):
        assess(SEGMENTS, own)
    assert "not a rules folder" in cli("rules", "check", "nowhere").err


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
        rules("when: [ph > 13]")
        + "\nexamples:\n  - {given: {regime_ratio: 2}, expect: {regime: corrosive}}"
    )
    outcome = cli("rules", "test", folder(rules__own=text))
    assert outcome.code == 1
    assert "own.yaml:6: regime should be corrosive, and is anticorrosive" in outcome.out
    assert "no example fires own.0" in outcome.out
    cli("rules", "export", "bare")
    for path in Path("bare/rules").glob("*.yaml"):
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
    assert {change["fact"] for change in found["changes"]} == {"protection_case", "inhibition"}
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
        "ruleset": "rules/*.yaml",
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


def test_no_single_slip_in_a_rule_file_gives_a_traceback():
    """Each file's lines are dropped or spoilt in turn; the folder must work or be refused."""
    generator = random.Random(1)
    cli("rules", "export", "copy")
    paths = sorted(Path("copy").rglob("*.yaml"))
    shutil.copy(EXAMPLES / "network.yaml", "case.yaml")
    for path in generator.sample(paths, 25):
        original = path.read_text()
        lines = original.splitlines()
        index = generator.randrange(len(lines))
        lines[index] = generator.choice(
            ["", lines[index].split(":")[0] + ": x", lines[index].split(":")[0] + ": []"]
        )
        write(path, "\n".join(lines))
        assert cli(
            "assess", "case.yaml", "--rules", "copy", "--no-record", "--limit", "1"
        ).code in (0, 1, 2)
        write(path, original)


def test_a_file_saved_as_text_is_not_passed_over():
    write("own/knowledge/parameters.yaml.txt", LOWER)
    assert "parameters.yaml.txt: this file would not" in cli("rules", "check", "own").out


def test_check_mentions_a_replaced_ruleset_and_an_idle_parameter():
    own = folder(rules__own="ruleset: checks", knowledge__parameters="spare: {value: 1, source: s}")
    outcome = cli("rules", "check", own)
    assert outcome.code == 0
    assert re.search("nothing uses the parameter spare.*replaces the shipped", outcome.err, re.S)


def test_a_decision_of_ones_own_is_shown_without_any_text():
    own = folder(
        knowledge__facts="risk: {type: choice, choices: [low, high], label: {en: Risk, ru: Риск}}",
        rules__own=rules("when: [h2s], then: {risk: high}", "when: [not h2s], then: {risk: low}"),
    )
    field = EXAMPLES / "field.csv"
    assert "Risk: low" in cli("assess", field, "--rules", own).flat
    assert (
        "Risk: low" in cli("advise", field, "K7-T2", "--topic", "protection", "--rules", own).flat
    )


def test_a_copy_may_lack_a_fact_that_the_code_does_not_name():
    cli("rules", "export", "copy")
    path = Path("copy/knowledge/facts/10-purge.yaml")
    kept = yaml.load(path.read_text(), yaml.BaseLoader)
    del kept["friction_limited_saving_m3"]
    write(path, yaml.safe_dump(kept))
    path = Path("copy/rules/purging.yaml")
    write(path, path.read_text().replace("friction_limited_saving_m3", "section_saving_m3"))
    assert cli("assess", EXAMPLES / "purge.yaml", "--rules", "copy").code == 0


def test_every_name_that_the_code_quotes_is_required_of_a_folder():
    book, layers = load_rules(), ("advice", "inputs", "reports", "terminal")
    code = "".join(p.read_text() for d in layers for p in (ROOT / "engine" / d).rglob("*.py"))
    quoted = set(re.findall(r'"(\w+)"', code)) & {*book.facts, *book.parameters}
    assert quoted - {*required.FACTS.split(), *required.PARAMETERS.split()} == set()


@pytest.mark.parametrize(
    ("query", "name"),
    [("скорость коррозии", "corrosion_rate_mm_y"), ("табл. 8", "pipe_wall_table")],
)
def test_show_takes_names_as_results_print_them(query, name):
    entries = cli("rules", "show", query, "--format", "json").json["entries"]
    assert name in [entry["name"] for entry in entries]

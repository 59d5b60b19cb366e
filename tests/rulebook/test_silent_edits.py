"""Edits that would pass and do something else than their author meant."""

import re
from pathlib import Path

import pytest
from pytest import approx

from corrosion_advisor import assess
from corrosion_advisor.rulebook.loader import load_rules
from support import CASES, cli, codes, folder, own_rules, result, write

LABEL = "label: {en: a, ru: б}"
SAY = "say: {en: Look., ru: Смотрите.}"
FAST = {"regime_ratio": 0.5, "corrosion_rate_mm_y": 0.9}


def check(**files):
    outcome = cli("rules", "check", folder(**files))
    return outcome.code, outcome.out + outcome.err


def remarks(own):
    return " ".join(each.text for each in assess([{"id": "A", "ph": 7}], own).warnings)


def rule_ids(book):
    return [rule.id for m in book.models.values() for each in m.rulesets for rule in each.rules]


@pytest.mark.parametrize("word", ["y", "1"])
def test_every_way_to_say_yes_amends(word):
    own = folder(rules__own=f"ruleset: ' checks'\namends: {word}\nrules: [{{id: a, source: s}}]")
    assert set(rule_ids(load_rules(own))) == {"a", *rule_ids(load_rules())}


def test_a_rule_can_be_put_after_another():
    text = "ruleset: operation\namends: yes\nrules: [{id: operation.corrosive-fast, after: %s}]"
    ids = rule_ids(load_rules(folder(rules__own=text % "operation.safe")))
    assert ids[ids.index("operation.safe") + 1] == "operation.corrosive-fast"
    assert "Did you mean operation.safe?" in check(rules__own=text % "operation.save")[1]


def batch(text):
    return {"knowledge__reagents": f"ik-5m: {{technologies: {{batch: {{{text}}}}}}}"}


def parameter(text):
    return {"knowledge__parameters": text}


FAULTS = [
    ({"rules__own": "ruleset: checks\namends: maybe"}, "own.yaml:2: amends must be yes or no"),
    ({"rules__own": "ruleset: own\nremove: [pipe.weld]"}, "own.yaml:2: `remove` works only"),
    ({"rules__own": own_rules("supersedes: operation.save")}, "Did you mean operation.safe"),
    (parameter('discount_rate: {value: 8, unit: "%"}'), "plain number.* write value: 0.08\n"),
    (parameter("discount_rate: {value: 8}"), "from 0 to 0.9, and is 8"),
    (parameter("pipe_roughness: {value: 0.01, unit: cm}"), "write value: 0.1\n|units differ"),
    (parameter("gas_line_roughness: {value: 0}"), "from 0.001 to 10 mm, and is 0"),
    (parameter("least_dose_rise: {value: 31}"), r"own/.*most_dose_rise \(30\) must not be under"),
    ({"knowledge__facts": "gas_viscosity_mpa_s: {unit: Pa.s}"}, "unit"),
    ({"knowledge__facts": "years_inhibited: {default: -1}"}, r"years_inhibited.default must be"),
    (batch("shock_dose_g_m3: [150,5]"), "from 150 down to 5"),
    ({"knowledge__reagents": "ik-5m: {density_g_cm3: 930}"}, "from 0.5 to 2, and is 930"),
    ({"knowledge__tables": "pipe_wall_table: {y: [1.5, 2, 250]}"}, "tables.yaml:1: y must be"),
    ({"knowledge__catalogues": "pipes: {57x5: {outer_mm: 0.057}}"}, "outer_mm must be from 10"),
    ({"knowledge__units": "km: {factor: 100}"}, "the factor of the unit km is 1000"),
    (
        {"rules__own": "ruleset: a\nrules:\n- id: a\n  source: s\n  say:\n    ru: б\n"
         "    en: Use form #12 and stop"},
        "own.yaml:7: the text ends at «Use form»",
    ),
]  # fmt: skip


@pytest.mark.parametrize(("files", "pattern"), FAULTS, ids=[pattern for _, pattern in FAULTS])
def test_a_slip_is_a_fault(files, pattern):
    code, text = check(**files)
    assert code == 1
    assert re.search(pattern, text), text


def test_values_on_their_limits_and_ranges_of_ones_own_pass():
    assert check(
        knowledge__parameters="least_dose_rise: {value: 30}\ngas_line_roughness: {value: 0.001}\n"
        "discount_rate: {value: 2, range: [0, 3], unit: fraction}",
        knowledge__reagents="ik-5m: {density_g_cm3: 2.5}",
        knowledge__ranges="reagents: {density_g_cm3: [0.5, 2.5]}",
        rules__own="ruleset: a\nrules:\n- id: a\n  source: s  # checked\n  say:\n"
        "    en: Stop. # reviewed\n    ru: 'Форма #12'",
    ) == (0, "No faults found.\n")


def test_a_factor_keeps_its_unit_unless_it_converts_it():
    refused = ["length_m <= wall_mm / 2", "length_m > 3 * abs(wall_mm)", "length_m + wall_mm*2 > 1"]
    right = [
        "length_m <= wall_mm / 1000",
        "length_m <= wall_mm / 2000",
        "length_m <= 50 * wall_mm / 1000",
        "1000 * length_m <= wall_mm / 2",
        "5 * corrosion_rate_mm_y > wall_mm / 2",
        "gas_fraction > water_cut_pct / 100",
    ]
    code, text = check(rules__own=own_rules(*(f"when: [{each}]" for each in refused + right)))
    assert (code, re.findall("«(.*?)»", text)) == (1, refused)


def test_a_doubtful_unit_fails_the_check_but_not_the_run():
    code, text = check(
        rules__own=own_rules("when: [length_m > 2 * pressure_mpa]"),
        knowledge__facts=f"radius_m: {{{LABEL}, unit: m, formula: outer_diameter_mm / 2}}",
    )
    assert (code, text.count("units differ")) == (1, 2)
    assert remarks("own").count("units differ") == 2


def test_files_that_are_not_read_are_named_by_a_check_and_by_a_run():
    meant = ["knowlege/parameters.yaml", "rule/river.yaml", "river.yaml", "rules/river.txt"]
    for name in [*meant, "rules/river.yaml.bak", "README.md", "rules/README.md"]:
        write(f"own/{name}", "ruleset: river")
    write("own/case.yaml", "segments: []")
    outcome = cli("rules", "check", folder(**parameter("spare: {value: 1, source: s}")))
    assert outcome.code == 1
    assert {*re.findall(r"own/(\S+):", outcome.out)} == {*meant}
    said = remarks("own")
    assert {*re.findall(r"own/(\S+): this file", said)} == {*meant, "rules/river.yaml.bak"}
    assert "nothing uses the parameter spare" in said


def test_a_folder_with_only_a_misspelt_part_names_it():
    write("own/knowlege/parameters.yaml", "high_corrosion_rate: {value: 1}")
    assert "knowlege/parameters.yaml: this file is not read" in cli("rules", "check", "own").out


@pytest.mark.parametrize("when", ["share > 1", "length_m / wall_mm / gas_lift_m3_day > 1"])
def test_a_division_by_zero_is_warned_of(when):
    share = f"share: {{{LABEL}, internal: yes, formula: length_m / years_inhibited}}"
    own = folder(rules__own=own_rules(f"when: [{when}], {SAY}"), knowledge__facts=share)
    line = {"length_m": 100, "wall_mm": 8, "gas_lift_m3_day": 1, "years_inhibited": 1}
    assert "no-value" not in codes(result(rules=own, **line))
    zero = "years_inhibited" if "share" in when else "gas_lift_m3_day"
    assert codes(result(rules=own, **line | {zero: 0})).count("no-value") == 1


def source_of(own, rule="operation.corrosive-fast"):
    return next(r.source for r in result(rules=own, **FAST).recommendations if r.rule == rule)


def test_a_threshold_changed_without_a_source_is_not_the_standards():
    own = folder(**parameter("high_corrosion_rate: {value: 0.7}"))
    assert source_of(own) == "local:high_corrosion_rate"
    shown = cli("rules", "show", "high_corrosion_rate", "--rules", own).flat
    assert shown.startswith("high_corrosion_rate your own high_corrosion_rate, with no source")
    write("a.csv", "id,regime_ratio,corrosion_rate_mm_y\nA,0.5,0.9")
    explained = cli("explain", "a.csv", "A", "protection_case", "--rules", own).flat
    assert "Rule operation.corrosive-fast, your own high_corrosion_rate" in explained
    assert source_of(folder("same", **parameter("high_corrosion_rate: {value: 0.50}"))) == (
        "rd339:3.6.1"
    )


def test_a_changed_table_is_not_the_standards():
    book = load_rules(folder(knowledge__tables="ph_table: {y: [3, 2.5, 2, 1, 0.5, 0.1]}"))
    assert book.tables["ph_table"].source == "local:ph_table"
    assert book.tables["calcium_table"].source == "rd339:table2"


def test_a_started_folder_changes_nothing_until_its_examples_are_uncommented():
    assert cli("rules", "init", "own").code == 0
    assert load_rules("own").digest == load_rules().digest
    for path in (Path("own/knowledge/parameters.yaml"), Path("own/rules/company.yaml")):
        write(path, re.sub("(?m)^# ", "", path.read_text("utf-8").partition("#\n")[2]))
    assert load_rules("own").parameters["high_corrosion_rate"].value == approx(0.4)
    assert "company.hot" in rule_ids(load_rules("own"))
    assert cli("rules", "init", "own").code == 2
    assert cli("assess", CASES / "segments.csv", "--rules", "own", "--limit", "1").code == 0


def test_a_currency_without_prices_does_not_pass_for_them():
    own = folder(knowledge__prices="currency: USD")
    checked = cli("rules", "check", own)
    assert (checked.code, "roubles of 1988" in checked.flat + checked.err) == (1, True)
    assert any("ik-5m" in each.text for each in assess([{"id": "A"}], own).warnings)

"""`explain` and `--why-not`."""

import json

import pytest

from corrosion_advisor import assess
from corrosion_advisor.consultation.explanation import explain
from corrosion_advisor.consultation.why_not import why_not
from support import CASES, EXAMPLES, cli, segment, write

SEGMENTS = CASES / "segments.csv"


def test_the_sheet_runs_from_the_verdict_down_to_inputs_and_assumptions():
    text = cli("explain", SEGMENTS, "S02", "--details").flat
    expected = [
        "Protection case: 3.6.1",
        "Rule operation.corrosive-fast, RD 39-0147323-339-89-R §3.6.1",
        "✓ Corrosion rate ≥ 0.5 mm/y (high_corrosion_rate) [here 0.7766 mm/y]",
        "ω = v / v_cr = 0.7309 / 1.218",
        "= 863 − (1.825 − 0.001315 · 863) · (18 − 20)",
        "Table 2, K_Cl at 5.6 g/l, past the table's end 6 → 0.9",
        "Table 2, K_pH at 7.9, between 7.5 → 1; 8 → 0.3",
        "Inputs",
        "Liquid flow Q = 8386 t/day",
        "Assumptions",
        "pH measured in: laboratory",
        "Printed: 0.00135. Used: 0.001315.",
    ]
    position = 0
    for part in expected:
        position = text.index(part, position)
    assert "--reading velocity_row=rising" in text[position:]


def test_a_given_result_says_that_it_replaces_the_computed_one():
    assessment = assess([segment(corrosion_rate_mm_y=0.1)])
    (step,) = explain(assessment, assessment.find("S02"), "corrosion_rate_mm_y").steps
    assert step.how == "given"
    assert "replaces the computed value" in step.lines[0].text


def test_an_undetermined_verdict_shows_what_it_waits_on():
    text = cli("explain", EXAMPLES / "field.csv", "T9-DNS1", "protection_case").flat
    assert "? Corrosion rate ≥ 0.5 mm/y (high_corrosion_rate) [here unknown]" in text
    assert "It lacks: ph." in text


def test_a_grid_cell_and_a_mixed_value_say_where_they_come_from():
    assert (
        "Row esp-80-98, column 100-200: 1"
        in cli("explain", EXAMPLES / "network.yaml", "501", "--details").flat
    )
    mixed = cli("explain", EXAMPLES / "network.yaml", "T3-T2", "chloride_g_l").flat
    assert "K4: 14, weight 449.012" in mixed  # 640 t/day × 71 % / 1.012


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize(
    "name", ["field.csv", "network.yaml", "design.yaml", "purge.yaml", "rivulet.csv"]
)
def test_every_fact_and_every_recommendation_can_be_explained(name, lang):
    assessment = assess(EXAMPLES / name, lang=lang)
    for found in assessment.results:
        item = assessment.find(f"{found.kind}:{found.id}")
        whole = explain(assessment, item)
        assert {each.rule for each in found.recommendations} <= {
            rule for step in whole.steps for rule in step.rules
        }
        for fact in whole.more:
            assert explain(assessment, item, fact, depth=0).steps[0].value is not None


def test_why_not_gives_each_failed_condition_with_its_value_and_threshold():
    text = cli("explain", SEGMENTS, "S02", "protection_case", "--why-not", "3.6.5").flat
    assert "✗ Corrosion rate < 0.25 mm/y (low_corrosion_rate) [here 0.7766 mm/y]" in text
    assert "✗ Regime ratio > 1 (critical_regime_ratio) [here 0.5999]" in text


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ("3.6.1", "That is its value."),
        ("ik-5m/continuous", "✗ Mixture velocity > 1 m/s [here 0.7309 m/s]"),
        ("ИК-5М/batch", "✓ Lowest air temperature ≤ Pour point [here -45 °C, -40 °C]"),
        ("plug", "A plug needs a pig launcher"),
        ("corexit-7798/annulus", "in place 2 by yearly cost"),
        ("pipe_verdict=keep", "rule pipe.weld comes first"),
        ("review", "✗ Stage = design [here operation]"),
    ],
)
def test_why_not(value, words):
    row = segment(min_air_temperature_c=-45, pig_launchers=False, weld_beyond_repair=True)
    write("case.json", json.dumps([row]))
    assert words in cli("explain", "case.json", "S02", "--why-not", value).flat


def test_why_not_answers_for_every_value_of_every_decision():
    assessment = assess(EXAMPLES / "network.yaml")
    for name in ("T3-T2", "V-T2", "DNS:T1-DNS"):
        item = assessment.find(name)
        model = assessment.book.models[item.kind]
        for fact in filter(model.deciders.__contains__, model.decisions):
            for value in model.facts[fact].choices or ["yes", "no"]:
                assert why_not(assessment, item, value, fact)[0].lines
    assert (
        "Row esp-80-98, column 40-100: 2"
        in cli("explain", EXAMPLES / "network.yaml", "501", "--why-not", "2").flat
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["S022"], "Did you mean S"),
        (["S02", "regim"], "Did you mean regime?"),
        (["S02", "--why-not", "ik5/bath"], "Did you mean ik-5m/batch?"),
    ],
)
def test_a_wrong_name_gets_the_nearest(arguments, words):
    outcome = cli("explain", SEGMENTS, *arguments)
    assert (outcome.code, outcome.out) == (2, "")
    assert words in outcome.err

"""Aggregates over entries, as a user writes them in a folder of their own."""

import datetime
import json

import pytest

from corrosion_advisor import assess
from corrosion_advisor.common.errors import AdvisorError
from corrosion_advisor.rulebook.loader import load_rules
from support import advice, cli, folder, write

TODAY = datetime.date(2026, 12, 18)
FACTS = {
    "in_a_year": "formula: {count: failures, within: 12 months}",
    "in_90_days": "formula: {count: failures, within: 90 days}",
    "any_clamp": "type: flag, formula: {any: failures, where: [repair == clamp]}",
    "last_cause": "type: text, formula: {latest: cause, over: failures}",
    "farthest": "unit: m, formula: {greatest: distance_m, over: failures}",
    "nearest_on": "type: date, formula: {least: distance_m, over: failures, take: date}",
    "days": "unit: days, formula: {sum: exposure_days, over: coupons}",
    "pace": "unit: mm/y, formula: "
    "{mean: corrosion_rate_mm_y, over: coupons, weight: exposure_days}",
    "in_second_half": "formula: {count: failures, where: [distance_m > length_m / 2]}",
    "near": "each: failures, formula: "
    "{count: failures, where: [abs(distance_m - this.distance_m) <= 50]}",
    "most_near": "formula: {greatest: near, over: failures}",
}
RULES = """\
ruleset: own
rules:
  - {id: own.three, source: s, when: [in_a_year >= 3],
     say: {en: "{in_a_year} in a year.", ru: "{in_a_year} за год."}}
  - {id: own.far, source: s, when: [in_second_half > 0], say: {en: Far., ru: Далеко.}}
examples:
  - given:
      as_of: 2026-01-01
      failures: [{date: 2025-01-01}, {date: 2025-06-01}, {date: 2026-01-01}]
    fires: own.three
  - {given: {length_m: 10, failures: [{distance_m: 6}, {distance_m: 60}]},
     expect: {near: [1, 1]}, fires: own.far}
  - {given: {surveys: [{measured_wall_mm: 2}]}, fires: own.thin}
"""
EACH = """\
ruleset: own_places
each: places
rules:
  - {id: own.thin, source: s, when: [place_wall_mm < 3],
     say: {en: "only {place_wall_mm}.", ru: "лишь {place_wall_mm}."}}
"""
LINE = {
    "id": "A",
    "failures": [
        {"date": "2025-12-17", "distance_m": 10, "cause": "first"},
        {"date": "2025-12-18", "distance_m": 60, "repair": "clamp"},
        {"date": "2026-09-18", "distance_m": 110, "cause": "third"},
        {"date": "2026-09-19", "distance_m": 161},
        {"date": "2026-12-19"},
        {"cause": "undated"},
    ],
    "coupons": [
        {"exposure_days": 10, "corrosion_rate_mm_y": 1},
        {"exposure_days": 30, "corrosion_rate_mm_y": 0.2},
    ],
    "surveys": [{"point": "T1", "measured_wall_mm": 2.5}, {"point": "T2", "measured_wall_mm": 3}],
}


def declared(facts):
    return "".join(f"{n}: {{label: {{en: {n}, ru: {n}}}, {body}}}\n" for n, body in facts.items())


@pytest.fixture
def own():
    return folder(knowledge__facts=declared(FACTS), rules__own=RULES, rules__each=EACH)


def test_each_aggregate_with_entries_and_without(own):
    full, empty = assess([LINE, {"id": "B"}], own, as_of=TODAY).results
    assert {name: full.facts.get(name) for name in FACTS} == {
        "in_a_year": 3,
        "in_90_days": 1,
        "any_clamp": True,
        "last_cause": "third",
        "farthest": 161,
        "nearest_on": "2025-12-17",
        "days": 40,
        "pace": pytest.approx(0.4),
        "in_second_half": None,
        "near": None,
        "most_near": 3,
    }
    assert (advice(full, "own.three"), advice(full, "own.thin")) == (
        "3 in a year.",
        "T1: only 2.5 mm.",
    )
    assert full.undetermined["own.far"] == ["length_m"]
    assert {n: v for n, v in empty.facts.items() if n in FACTS} == {
        "in_a_year": 0,
        "in_90_days": 0,
        "any_clamp": False,
        "days": 0,
        "in_second_half": 0,
    }


def test_the_commands_work_through_it(own):
    case, options = write("a.json", json.dumps([LINE])), ("--rules", own, "--as-of", TODAY)
    assert (
        "Failures: how many, where Date ≥" in cli("rules", "show", "in_a_year", *options[:2]).flat
    )
    said = cli("explain", case, "A", "own.three", *options).flat
    assert "3 of 6 count. 2025-12-18, 60 m, clamp (" in said
    assert "Left out: 2025-12-17" in said
    tried = cli("what-if", case, "A", "--set", "length_m=200", "--format", "json", *options).json
    assert {"fact": "in_second_half", "before": None, "after": 2} in tried["changes"]
    assert "0 failed. Rules that none fires: 0" in cli("rules", "test", own).flat


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("formula: {count: failure}", "Did you mean failures?"),
        ("formula: {count: failures, within: a year}", "cannot read the period"),
        ("formula: {least: distance_m}", "over"),
        ("unit: mm, formula: {least: distance_m, over: failures}", "units differ"),
        ("formula: {any: failures}", "must be: flag"),
        ("formula: {count: failures, weight: distance_m}", "weight has no meaning"),
        ("formula: {count: coupons, where: [distance_m > 0]}", "unknown name distance_m"),
        ("formula: {count: failures, where: [x > 0]}", "x → x"),
        ("each: failures, formula: {count: failures, where: [x > 0]}", "x → x"),
        ("each: leaks, formula: '1'", "no entries called «leaks»"),
    ],
)
def test_a_faulty_aggregate_is_refused_at_its_line(body, cause):
    with pytest.raises(AdvisorError) as error:
        load_rules(folder(knowledge__facts=declared({"x": body})))
    assert cause in str(error.value)
    assert "facts.yaml:1" in str(error.value)

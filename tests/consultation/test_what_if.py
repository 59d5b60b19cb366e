"""`what-if` and the margins."""

import json

from hypothesis import given, settings
from pytest import approx

from corrosion_advisor import assess
from corrosion_advisor.consultation.what_if import search
from support import CASES, EXAMPLES, cli, codes, facts, full_segments, result, segment, write

SEGMENTS = CASES / "segments.csv"


def searched(row):
    assessment = assess([{"id": "A", **row}])
    return search(assessment, assessment.find(row.get("id", "A")))


@settings(max_examples=25)
@given(full_segments)
def test_each_proposal_gives_the_verdict_that_it_promised(row):
    for proposal in searched(row).proposals:
        after = facts(**row | proposal.set)
        promised = {
            change.fact: change.after for change in proposal.changes if change.fact in after
        }
        assert {name: after[name] for name in promised} == approx(promised)
        assert proposal.changes


def test_the_proposed_flow_is_the_smallest_that_helps():
    proposals = [p for p in searched(segment()).proposals if p.lever == "more_liquid"]
    flow = proposals[0].set["liquid_flow_t_day"]
    assert facts(**segment(liquid_flow_t_day=flow))["protection_case"] != "3.6.1"
    assert {
        facts(**segment(liquid_flow_t_day=less))["protection_case"]
        for less in range(8400, int(flow * 0.985), 150)
    } == {"3.6.1"}


def test_every_lever_is_found_where_it_helps():
    levers = {p.lever for p in searched(segment("S06", parallel_lines=2)).proposals}
    assert levers == {
        "more_liquid",
        "shut_line",
        "smaller_pipe",
        "drop_water",
        "drop_gas",
        "inhibit",
    }


def test_a_change_that_the_pressure_cannot_carry_is_flagged():
    pipes = [
        p for p in searched(segment("S06", length_m=9000)).proposals if p.lever == "smaller_pipe"
    ]
    assert pipes[0].pressure_drop_mpa > 0.47
    assert (pipes[0].pressure, pipes[0].feasible) == ("not_carried", False)


def test_it_says_when_nothing_helps_or_nothing_is_needed():
    stuck = searched(segment(regime_ratio=0.5, corrosion_rate_mm_y=0.1))
    assert stuck.proposals == []
    assert stuck.notes[0].startswith("Nothing helps")
    assert "Corrosion rate is given" in " ".join(stuck.notes)
    assert "already as good" in " ".join(searched(segment("S05")).notes)


def test_set_shows_only_what_changed():
    found = cli("what-if", SEGMENTS, "S02", "--set", "ph=8,4", "--format", "json").json
    changes = {change["fact"]: (change["before"], change["after"]) for change in found["changes"]}
    assert changes["protection_case"] == ("3.6.1", "3.6.3")
    assert changes["chemical_factor"][1] == approx(0.677937 * 0.14 / 0.44, rel=1e-5)
    assert "regime_ratio" not in changes
    assert "No decision changes" in cli("what-if", SEGMENTS, "S02", "--set", "length=3.98 km").out


def test_set_replaces_the_other_form_of_a_value():
    found = cli(
        "what-if",
        SEGMENTS,
        "S02",
        "--set",
        "pressure_mpa=20 bar",
        "--set",
        "size=530x8",
        "--format",
        "json",
    ).json
    after = {change["fact"]: change["after"] for change in found["changes"]}
    assert (after["pressure_mpa"], after["pressure_start_mpa"], after["inner_diameter_mm"]) == (
        2,
        None,
        514,
    )


def test_a_bad_setting_is_explained():
    for setting, words in {
        "ph=77": "impossible",
        "pj=7": "unknown name",
        "ph": "NAME=VALUE",
        "wall_mm=99 cm": "impossible",
    }.items():
        outcome = cli("what-if", SEGMENTS, "S02", "--set", setting)
        assert (outcome.code, words in outcome.err) == (2, True)


def test_a_proposal_in_a_network_is_confirmed_with_the_network():
    found = cli("what-if", EXAMPLES / "network.yaml", "T1-DNS", "--format", "json").json
    shut = next(p for p in found["proposals"] if p["lever"] == "shut_line")
    assert {"fact": "regime", "before": "corrosive", "after": "anticorrosive"} in shut["changes"]


def test_margins_and_borderline_segments():
    near = searched(segment("S07"))
    assert (near.margins[0].fact, near.margins[0].value, near.margins[0].threshold) == (
        "regime_ratio",
        approx(0.989452, rel=1e-5),
        1,
    )
    assert "Liquid flow +5 % makes Flow regime: anticorrosive" in near.flips
    assert "borderline" in codes(result(**segment("S07")))
    assert "borderline" not in codes(result(regime_ratio=0.5, corrosion_rate_mm_y=2))
    write("near.json", json.dumps([segment("S07")]))
    assert "Borderline" in cli("assess", "--details", "near.json").out


def test_a_rejection_that_no_change_lifts_is_said_with_its_reason():
    company = EXAMPLES / "company"
    assessment = assess(company / "lines.yaml", company, as_of="2026-10-01")
    for name, reason in (("LEAKY", "STO 12 §8.1"), ("RIVER", "STO 12 §6.3")):
        notes = search(assessment, assessment.find(name)).notes
        assert notes[0].startswith("None of the changes tried lifts the rejection")
        assert reason in notes[0]
        assert "as good as" not in " ".join(notes)


def test_an_underdosed_line_is_told_to_restore_its_dose():
    found = searched(segment(dose_in_use_g_m3=8, planned_dose_g_m3=25))
    levers = {each.lever for each in found.proposals}
    assert ("dose_fully" in levers, "inhibit" in levers) == (True, False)

"""§2.6-2.10 and Appendix 3."""

import math

import pytest
import yaml
from pytest import approx

from corrosion_advisor import assess
from support import EXAMPLES, codes, facts, fired, result

BRANCH = {
    "stage": "design",
    "branch_pressure_drop_mpa": 1,
    "critical_diameter_m": 0.4,
    "mixture_flow_m3_s": 0.2,
    "gas_fraction": 0.8,
    "emulsion_density_kg_m3": 880,
    "mixture_friction": 0.02,
}
PRINTED = 1e6 * 0.4**5 * math.pi**2 * 0.2 / (8 * 0.2**2 * 880 * 0.02)


def test_the_longest_branch_under_both_readings():
    found = result(**BRANCH, branch_length_m=10_000, mean_pad_flow_m3_day=500)
    assert found.facts["max_branch_printed_m"] == approx(PRINTED)
    assert found.facts["max_branch_darcy_m"] == approx(25 * PRINTED)
    assert (found.facts["design_case"], "rival-reading" in codes(found)) == ("2.10.2", True)
    rival = facts(
        **BRANCH,
        branch_length_m=10_000,
        mean_pad_flow_m3_day=500,
        readings={"branch_formula": "darcy"},
    )
    assert rival["design_case"] == "2.10.1"


def test_a_friction_factor_that_is_not_given_is_marked_as_an_estimate():
    found = result(**{**BRANCH, "mixture_friction": None}, live_oil_viscosity_mpa_s=5)
    reynolds, factor = (
        0.2 / (math.pi * 0.04) * 0.4 * 880 * 0.2 / 0.005,
        found.facts["mixture_friction"],
    )
    assert factor**-0.5 == approx(-2 * math.log10(0.00025 / 3.7 + 2.51 / (reynolds * factor**0.5)))
    assert "segment-branch.friction-estimated" in codes(found)


@pytest.mark.parametrize(
    ("share", "pad_flow", "case"),
    [(0.99, 201, "2.10.1"), (1, 200, "2.10.1"), (1.01, 200, "2.10.2"), (0.5, 199, "2.10.2")],
)
def test_design_case(share, pad_flow, case):
    assert (
        facts(**BRANCH, branch_length_m=share * PRINTED, mean_pad_flow_m3_day=pad_flow)[
            "design_case"
        ]
        == case
    )


@pytest.mark.parametrize(
    ("changes", "required"),
    [
        ({"length_m": 2999}, False),
        ({"length_m": 3000}, False),
        ({"length_m": 3001}, True),
        ({"length_m": 3001, "regime_ratio": 1.1}, False),
        ({"next_to_collection_point": True, "outer_diameter_mm": 324}, False),
        ({"next_to_collection_point": True, "outer_diameter_mm": 325}, False),
        ({"next_to_collection_point": True, "outer_diameter_mm": 326}, True),
        ({"crosses_obstacle": True}, True),
        ({"crosses_obstacle": None}, None),
    ],
)
def test_when_a_twin_must_be_considered(changes, required):
    line = {
        "length_m": 500,
        "regime_ratio": 1,
        "outer_diameter_mm": 426,
        "next_to_collection_point": False,
        "crosses_obstacle": False,
    }
    assert facts(stage="design", **{**line, **changes}).get("twin_study_required") == required


@pytest.fixture(scope="module")
def design():
    return yaml.safe_load((EXAMPLES / "design.yaml").read_text())["segments"][0]


def in_year(design, year, **changes):
    line = {key: value for key, value in design.items() if key != "profile"}
    return facts(
        **line | changes,
        liquid_flow_t_day=year["liquid_flow_t_day"],
        water_cut_pct=year["water_cut_pct"],
    )


def test_the_life_of_a_line_follows_from_its_years(design):
    found = result(**design)
    corrosive = [
        year["year"] for year in design["profile"] if in_year(design, year)["regime"] == "corrosive"
    ]
    assert corrosive == [2027, 2036]
    assert found.facts["inhibition_years"] == ["2027", "2036"]
    assert found.facts["anticorrosive_life_pct"] == 80
    assert found.facts["lean_years"] == ["2027-2029", "2035-2036"]  # up to 80 % of 7800 t/day
    assert (found.facts["liquid_flow_t_day"], found.facts["water_cut_pct"]) == (7800, 52)


@pytest.mark.parametrize(("good_years", "short"), [(5, True), (6, False), (7, False)])
def test_the_aim_for_the_anticorrosive_share_of_life(good_years, short):
    profile = [{"regime_ratio": 1.1 if year < good_years else 1} for year in range(10)]
    assert (
        "sizing.short-anticorrosive-life" in fired(result(stage="design", profile=profile))
    ) == short


def test_single_against_twin_by_reduced_cost(design):
    single, twin, shut = 0.1 * 310, 0.1 * 420, []
    twin_ruptures = 0.022 + (377 - 325) / (426 - 325) * (0.051 - 0.022)
    for number, year in enumerate(design["profile"], 1):
        weight, water = 1.08**-number, year["water_cut_pct"] / 100
        inhibitor = (
            year["liquid_flow_t_day"] * (water / 1.012 + (1 - water) / 0.85) * 365 * 4e-5 * 1.84
        )
        own, one, two = (
            in_year(design, year, outer_diameter_mm=size, parallel_lines=lines)["regime"]
            == "corrosive"
            for size, lines in ((426, 1), (377, 1), (377, 2))
        )
        single += weight * (0.077 * 310 + own * inhibitor + 4.2 * 0.051 * 0.2 * (30 + 0.023 * 1812))
        twin += weight * (
            0.077 * 420 + one * inhibitor + 8.4 * twin_ruptures * 0.2 * (30 + 0.023 * 6)
        )
        shut += [year["year"]] * (two and not one)
    found = facts(**design)
    assert found["twin_pipe"] == "377x8"
    assert (found["single_reduced_cost_k"], found["twin_reduced_cost_k"]) == (
        approx(single),
        approx(twin),
    )
    assert found["cheaper_layout"] == "twin"
    assert (shut, found["one_line_years"]) == (
        [2028, 2034, 2035, 2036],
        ["2028", "2034-2036"],
    )
    assert facts(**design | {"twin_capital_k": 500})["cheaper_layout"] == "single"


def test_a_required_comparison_names_the_costs_that_it_lacks(design):
    line = {key: value for key, value in design.items() if not key.endswith("capital_k")}
    assert assess([line]).results[0].undetermined["cheaper_layout"] == [
        "single_capital_k",
        "twin_capital_k",
    ]


@pytest.mark.parametrize("changes", [{"branch_pressure_drop_mpa": None}, {"mixture_flow_m3_s": 0}])
def test_a_branch_whose_limit_is_unknown_is_not_within_it(changes):
    found = result(**BRANCH | changes, branch_length_m=50_000, mean_pad_flow_m3_day=300)
    assert "design_case" not in found.facts
    assert "design_case" in found.undetermined


@pytest.mark.parametrize(
    ("rates", "bare", "inhibited"), [([5, 1, 0.1], 2, 10), ([1, 0.1, 0.1], 15, 50), ([20], 1, 1)]
)
def test_a_design_is_forecast_from_every_year_of_its_profile(rates, bare, inhibited):
    """The wall has 6 mm to lose, and 0.3 of the rate is left when it is inhibited."""
    profile = [{"liquid_flow_t_day": 100 / rate, "corrosion_rate_mm_y": rate} for rate in rates]
    found = result(stage="design", outer_diameter_mm=426, wall_mm=8, profile=profile)
    names = ("failure_year_uninhibited", "failure_year_inhibited", "worst_year_rate_mm_y")
    assert [found.facts[name] for name in names] == [bare, inhibited, max(rates)]
    assert ("sizing.worse-year" in fired(found)) == (len(rates) > 1)


def test_sizing_for_less_than_the_peak_is_said(design):
    found = result(**design, liquid_flow_t_day=1500)
    assert "sizing.under-peak" in codes(found)
    assert not any("years none" in each.text for each in found.recommendations)


def test_the_pipe_is_sized_for_the_life_and_not_for_the_peak(design):
    found = facts(**design | {"outer_diameter_mm": 530})
    assert (found["anticorrosive_life_pct"], found["standard_pipe"]) == (30, "426x8")
    assert found["standard_pipe_life_pct"] == approx(80)


def test_a_pipe_that_loses_more_than_the_pressure_at_hand_is_not_named(design):
    found = result(**design | {"pressure_start_mpa": 1.1, "pressure_end_mpa": 0.9})
    assert "standard_pipe" not in found.facts
    assert {"replacement.too-narrow", "sizing.no-pipe"} & set(fired(found)) == {
        "replacement.too-narrow"
    }


def test_dry_years_count_as_harmless_and_leave_the_comparison_standing(design):
    profile = [design["profile"][0] | {"water_cut_pct": 0}, *design["profile"][1:]]
    found = facts(**design | {"profile": profile})
    assert (found["inhibition_years"], found["anticorrosive_life_pct"]) == (["2036"], 90)
    assert (found["standard_pipe"], found["cheaper_layout"]) == ("426x8", "twin")

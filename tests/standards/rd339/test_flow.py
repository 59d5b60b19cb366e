"""Appendix 2, at its branch points and at its extremes."""

import json
import math

import pytest
from hypothesis import given
from pytest import approx

from corrosion_advisor import assess
from support import codes, facts, full_segments, result, segment

FLUID = {
    "inner_diameter_mm": 400,
    "oil_density_kg_m3": 850,
    "water_density_kg_m3": 1000,
    "temperature_c": 20,
    "interfacial_tension_n_m": 0.03,
    "gas_oil_ratio_m3_m3": 0,
}


def formula_7(froude):
    return math.sqrt(froude * 9.81 * 0.4)


def formula_11(nu, rho, beta=0.5):
    gas = abs(-10.96 * beta**2 + 9.94 * beta + 1) ** 0.659
    return 6.69 * 0.4**0.268 * 0.03**0.171 * (120 * 9.81) ** 0.366 / (nu**0.073 * rho**0.536 * gas)


def formula_12(mu, beta=0.5):
    core = 0.03**2 * 150 * 9.81 * 0.4**0.125 / (850**3 * (mu / 850e3) ** 1.125)
    return 2.44 * core**0.205 * math.exp(2.22 * beta**7.63)


@pytest.mark.parametrize(
    ("mu", "water", "expected"),
    [
        (24.9, 29.9, formula_7(0.159 / 0.701**2)),
        (25, 29.9, formula_7(0.159 / 0.701**2)),
        (25.1, 29.9, formula_12(25.1)),
        (25, 30, formula_11(1.8 * 0.025 / 880, 880)),
        (25, 30.1, formula_11(1.8 * 0.025 / 880, 880)),
        (10, 49.9, formula_11(1.8 * 0.010 / 880, 880)),
        (10, 50, formula_11(1e-6, 1000)),
        (10, 50.1, formula_11(1e-6, 1000)),
    ],
)
def test_viscosity_and_water_choose_the_formula(mu, water, expected):
    found = facts(**FLUID, oil_viscosity_mpa_s=mu, water_cut_pct=water, gas_fraction=0.5)
    assert found["critical_velocity_m_s"] == approx(expected)


@pytest.mark.parametrize(
    ("ratio", "froude"),
    [
        (0, 0.159),
        (2.71, 0.159),
        (2.72, 0.02 * 2.72**2),
        (2.73, 0.02 * 2.73**2),
        (7.37, 0.02 * 7.37**2),
        (7.38, 23 * 7.38 / 8.38 - 19),
        (7.39, 23 * 7.39 / 8.39 - 19),
    ],
)
def test_gas_chooses_the_froude_number(ratio, froude):
    found = facts(
        **FLUID, oil_viscosity_mpa_s=5, water_cut_pct=20, gas_fraction=ratio / (1 + ratio)
    )
    assert found["critical_velocity_m_s"] == approx(formula_7(froude / 0.8**2))


@pytest.mark.parametrize(
    ("pressure", "z"), [(0.59, 1), (0.6, 0.9805), (0.61, 0.9805 - 0.13 * 0.003004)]
)
def test_gas_is_ideal_under_six_bar(pressure, z):
    assert facts(pressure_mpa=pressure, temperature_c=10, gas_density_kg_m3=1.205)[
        "gas_compressibility"
    ] == approx(z)


def formula_26(mu, d):
    log = math.log10(mu / d)
    return d / (10 * (0.0029 - 0.008922 * math.log10(log)) + 10 ** (0.002096 - 1.00698 * log))


@pytest.mark.parametrize(
    ("mu", "live"),
    [
        (0.9, 0.9),
        (1, 1),
        (1.1, formula_26(1.1, 1)),
        (109, formula_26(109, 1)),
        (110, formula_26(110, 1)),
        (111, formula_26(111, 100)),
    ],
)
def test_live_viscosity(mu, live):
    found = result(oil_viscosity_mpa_s=mu, dissolved_gas_m3_m3=10)
    assert found.facts["liquid_viscosity_mpa_s"] == approx(live)
    assert ("limits.thin-oil" in codes(found)) == (mu <= 1)


def test_dissolved_gas_is_capped_so_that_free_gas_is_never_negative():
    assert facts(**segment(saturation_pressure_mpa=1))["gas_fraction"] == 0


def test_lift_gas_adds_to_the_free_gas_but_not_to_the_dissolved():
    plain, lifted = facts(**segment()), facts(**segment(gas_lift_m3_day=50_000))
    oil_m3_day = 8386 * 0.86 / 0.863
    free = 30 - 1.3 * 30 * 1.18 / 6
    gas, lifted_gas = (each["mixture_flow_m3_s"] * each["gas_fraction"] for each in (plain, lifted))
    assert lifted_gas / gas == approx((free + 50_000 / oil_m3_day) / free)
    assert lifted["mixture_flow_m3_s"] - lifted_gas == approx(plain["mixture_flow_m3_s"] - gas)


def test_parallel_lines_share_the_flow():
    twin = facts(**segment(parallel_lines=2, liquid_flow_t_day=2 * 8386))
    assert twin["mixture_flow_m3_s"] == approx(0.284523, rel=1e-5)
    assert twin["regime_ratio"] == approx(0.599875, rel=1e-5)


def test_other_ways_to_give_the_same_line():
    by_volume = 100 * (14 / 1007) / (14 / 1007 + 86 / 863)
    found = facts(
        **segment(
            without=[
                "outer_diameter_mm",
                "pressure_start_mpa",
                "pressure_end_mpa",
                "water_cut_pct",
                "liquid_flow_t_day",
            ]
        ),
        inner_diameter_mm=704,
        pressure_mpa=1.18,
        water_cut_volume_pct=by_volume,
        liquid_flow_m3_day=8386 * (0.14 / 1.007 + 0.86 / 0.863),
    )
    assert found["outer_diameter_mm"] == 720
    assert found["corrosion_rate_mm_y"] == approx(0.776625, rel=1e-5)


@pytest.mark.parametrize("name", ["S01", "S02", "S03", "S04", "S05", "S10"])
def test_the_critical_bore_is_where_the_ratio_is_one(name):
    bore = facts(**segment(name, without=["outer_diameter_mm"]))["critical_diameter_m"]
    assert bore == approx(facts(**segment(name))["critical_diameter_m"])
    sized = facts(**segment(name, without=["outer_diameter_mm"]), inner_diameter_mm=1000 * bore)
    assert sized["regime_ratio"] == approx(1)


def test_the_critical_bore_agrees_with_formulas_1_and_2():
    line = {**FLUID, "mixture_flow_m3_s": 0.2, "gas_fraction": 0.5, "water_cut_pct": 60}
    gas = (-10.96 * 0.25 + 9.94 * 0.5 + 1) ** 0.659
    first = (
        0.2 * 1e-6**0.0733 * 1000**0.536 * gas / (5.254 * 0.03**0.171 * (9.81 * 120) ** 0.366)
    ) ** 0.441
    lower = 1.916 * 0.03**0.41 * (9.81 * 150) ** 0.205 * math.exp(2.22 * 0.5**7.63)
    second = (0.2 * 850**0.615 * (0.04 / 850) ** 0.231 / lower) ** 0.494
    assert facts(**line, oil_viscosity_mpa_s=5)["critical_diameter_m"] == approx(first, rel=0.005)
    assert facts(**line, oil_viscosity_mpa_s=40)["critical_diameter_m"] == approx(second, rel=0.005)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"water_cut_pct": 0}, "limits.no-water"),
        ({"water_cut_pct": 100}, "limits.no-oil"),
        ({"water_cut_pct": 100, "gas_lift_m3_day": 9000}, "limits.no-oil"),
        ({"liquid_flow_t_day": 0}, "limits.no-flow"),
        ({"liquid_flow_t_day": 0, "gas_lift_m3_day": 9000}, "limits.no-flow"),
        (
            {"gas_oil_ratio_m3_m3": 990, "pressure_mpa": 0.5, "water_cut_pct": 31},
            "limits.nearly-all-gas",
        ),
    ],
)
def test_extremes_get_an_answer_and_a_warning(changes, warning):
    found = result(**segment(**changes))
    covered = warning not in ("limits.no-water", "limits.no-flow")
    assert ("protection_case" in found.facts) == covered
    assert warning in codes(found)
    assert "no-value" not in codes(found)


def test_a_line_without_gas_needs_no_gas_properties():
    found = result(
        **segment(without=["gas_density_kg_m3", "saturation_pressure_mpa"], gas_oil_ratio_m3_m3=0)
    )
    assert found.facts["gas_fraction"] == 0
    assert found.facts["regime"] == "corrosive"


@given(full_segments)
def test_a_full_segment_is_always_decided_and_never_nan(row):
    assessment = assess([{"id": "A", "steel": "20", **row}])
    text = json.dumps(assessment.to_dict(), allow_nan=False)
    found = assessment.results[0]
    assert found.missing == []
    assert found.undetermined == {}
    assert not any("unknown" in each.text for each in found.recommendations)
    assert "rule-fault" not in text

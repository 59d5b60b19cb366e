"""RD 39-0147103-347-86."""

import math

import pytest
from pytest import approx

from support import codes, facts, fired, result, rows_of, segment

C1 = {
    key: value if key == "id" else float(value) for key, value in rows_of("rivulet.csv")[0].items()
}
IN_SCOPE = {
    "water_cut_pct": 50,
    "rivulet_gas_fraction": 0.6,
    "liquid_velocity_m_s": 1,
    "liquid_reynolds": 20_000,
}


@pytest.mark.parametrize(
    ("name", "values", "verdicts"),
    [
        ("liquid_velocity_m_s", (0.649, 0.65, 0.651), "risk clear clear"),
        ("liquid_reynolds", (9999, 10000, 10001), "risk clear clear"),
        ("water_cut_pct", (29.9, 30, 30.1), "out_of_scope clear clear"),
        ("water_cut_pct", (69.9, 70, 70.1), "clear clear out_of_scope"),
        ("rivulet_gas_fraction", (0.399, 0.4, 0.401), "out_of_scope clear clear"),
        ("rivulet_gas_fraction", (0.899, 0.9, 0.901), "clear clear out_of_scope"),
        ("newtonian_oil", (True, False), "clear out_of_scope"),
        ("continuous_operation", (True, False), "clear out_of_scope"),
    ],
)
def test_criteria_and_scope(name, values, verdicts):
    assert [facts(**{**IN_SCOPE, name: value})["rivulet"] for value in values] == verdicts.split()


def slow(froude):
    return 1 - math.exp(-2.2 * math.sqrt(froude))


@pytest.mark.parametrize(
    ("froude", "viscosity", "share"),
    [
        (4, 0.9, 0.81 * slow(4)),
        (4, 1, 0.81 * slow(4)),
        (4, 1.1, (0.83 - 0.095 * math.log10(1.1)) * slow(4)),
        (3.9, 10, 0.735 * slow(3.9)),
        (4.1, 10, 0.0012**0.0495),
        (4.1, 1, 0.81),
    ],
)
def test_void_fraction(froude, viscosity, share):
    found = facts(
        rivulet_gas_fraction=0.6,
        mixture_froude=froude,
        liquid_viscosity_mpa_s=viscosity,
        gas_viscosity_mpa_s=0.012,
    )
    assert found["void_fraction"] == approx(0.6 * share)


def test_gas_lift_and_gas_take_off():
    oil_m3_day = 3232 * 0.39 / 0.846
    x = 303.15 * 0.97 * 0.39 * (76.1 - 8.5 + 30_000 / oil_m3_day) * 0.5 / (8.5 * 293.15)
    assert facts(**C1, gas_lift_m3_day=30_000, gas_left_share=0.5)[
        "rivulet_gas_fraction"
    ] == approx(x / (1 + x))


def test_each_remedy_just_clears_the_line():
    line = {**C1, "liquid_flow_t_day": 5500}
    found = facts(**line)
    gas = found["rivulet_gas_m3_s"]
    liquid = gas * (1 - found["rivulet_gas_fraction"]) / found["rivulet_gas_fraction"]
    more = found["clearing_liquid_t_day"] / 5500 * liquid
    remedies = [
        {"outer_diameter_mm": 1000 * found["clearing_bore_m"] + 16},
        {
            "liquid_flow_t_day": found["clearing_liquid_t_day"],
            "rivulet_gas_fraction": gas / (gas + more),
        },
        {
            "rivulet_gas_fraction": found["clearing_gas_m3_s"]
            / (found["clearing_gas_m3_s"] + liquid)
        },
    ]
    for remedy in remedies:
        after = facts(**line | remedy)
        assert (after["rivulet"], after["liquid_velocity_m_s"]) == ("clear", approx(0.65, rel=1e-4))
    assert "rivulet-remedy.gas-is-not-enough" in fired(result(**C1))


def test_a_viscous_liquid_needs_a_narrower_bore_than_formula_11_gives():
    found = facts(**C1 | {"liquid_viscosity_mpa_s": 30})
    assert found["clearing_bore_m"] < found["rivulet_diameter_m"]
    after = facts(
        **C1
        | {"liquid_viscosity_mpa_s": 30, "outer_diameter_mm": 1000 * found["clearing_bore_m"] + 16}
    )
    assert after["liquid_reynolds"] == approx(10_000, rel=1e-4)


def test_an_ordinary_segment_borrows_its_gas_fraction_and_says_what_it_assumes():
    found = result(**segment("S12"))
    assert found.facts["rivulet_gas_fraction"] == approx(0.708359, rel=1e-5)
    assert found.facts["rivulet"] == "risk"
    assert "rivulet.viscosity-assumed" in codes(found)


def test_both_verdicts_are_shown_when_the_standards_disagree():
    found = result(**segment("S07"))
    assert (found.facts["regime"], found.facts["rivulet"]) == ("corrosive", "clear")
    assert "rivulet.disagrees-clear" in codes(found)

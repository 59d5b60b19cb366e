"""What follows from a register's columns, and the typical values of what no register has."""

import pytest
from pytest import approx

from support import facts, fired, result, segment

TYPICAL = [
    "interfacial_tension_n_m",
    "saturation_pressure_mpa",
    "gas_density_kg_m3",
    "gas_viscosity_mpa_s",
    "water_density_kg_m3",
]
DENSITIES = {"oil_density_kg_m3": 850, "water_density_kg_m3": 1000}


def test_water_cut_and_gas_oil_ratio_follow_from_the_flows():
    found = facts(liquid_flow_t_day=500, oil_flow_t_day=85, gas_flow_m3_day=6000, **DENSITIES)
    assert (found["water_cut_pct"], found["gas_oil_ratio_m3_m3"]) == approx((83, 60))
    by_volume = facts(liquid_flow_m3_day=500, oil_flow_t_day=85, **DENSITIES)
    assert (by_volume["water_cut_pct"], by_volume["liquid_flow_t_day"]) == approx((400 / 4.85, 485))
    assert facts(oil_flow_t_day=85, water_cut_pct=83)["liquid_flow_t_day"] == approx(500)
    assert facts(oil_viscosity_cst=10, **DENSITIES)["oil_viscosity_mpa_s"] == approx(8.5)


def test_a_decision_that_no_typical_value_moves_is_made():
    found = result(**segment("S04", without=TYPICAL, liquid_flow_t_day=100))
    assert found.facts["regime"] == "corrosive"
    assert {"interfacial_tension_n_m", "water_density_kg_m3"} <= {a.fact for a in found.assumptions}


@pytest.mark.parametrize("ratio", [0.97, 1.03])
def test_a_decision_that_changes_within_the_spread_names_the_input(ratio):
    line = segment("S04", interfacial_tension_n_m=0.028)
    line["liquid_flow_t_day"] *= ratio / facts(**line)["regime_ratio"]
    assert "regime" in facts(**line)
    del line["interfacial_tension_n_m"]
    found = result(**line)
    assert found.undetermined["regime"] == ["interfacial_tension_n_m"]
    assert "protection_case" not in found.facts
    assert not [rule for rule in fired(found) if rule.startswith("operation.")]

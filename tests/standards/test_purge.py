"""Gas line purging."""

import pytest
import yaml
from fluids.compressible import isothermal_gas
from pytest import approx

from support import CASES, codes, facts, fired, result

LINE = yaml.safe_load((CASES / "purge.yaml").read_text())["gas_lines"][0]


def test_the_friction_limited_flow_agrees_with_fluids():
    found = result("gas_lines", **LINE)
    friction, density = 0.01453, 10e6 * 0.6 / (0.9218 * 287.05 * 302.15)
    mass = isothermal_gas(density, friction, P1=10e6, P2=0.3e6, L=19360, D=0.114)
    assert found.facts["friction_limited_flow_m3_s"] == approx(mass / (0.6 * 1.205), rel=0.005)
    assert "purge.orifice" in codes(found)


def test_a_short_line_is_never_given_more_than_the_papers_figure():
    found = result("gas_lines", **LINE | {"length_m": 1})
    assert found.facts["friction_limited_critical_loss_m3"] <= found.facts["critical_loss_m3"]
    assert "purge.orifice" not in codes(found)


def test_the_saving_from_one_section():
    found = facts("gas_lines", **LINE, section_length_m=19360 / 4)
    assert found["section_saving_m3"] == approx(579276 - 19663 / 4, rel=0.001)


def test_the_gas_constants_are_inputs():
    found = facts(
        "gas_lines", **LINE, pseudocritical_pressure_at=46, pseudocritical_temperature_k=190
    )
    assert found["compressibility_before"] == approx(
        1 - 0.4273 * 90 / 46 * (321.15 / 190) ** -3.668
    )


@pytest.mark.parametrize(
    ("bore", "fittings", "pigging"),
    [
        (149, False, "not_advised"),
        (150, False, "advised"),
        (151, False, "advised"),
        (300, True, "not_advised"),
        (300, None, None),
    ],
)
def test_pigging(bore, fittings, pigging):
    assert (
        facts("gas_lines", inner_diameter_mm=bore, many_fittings=fittings).get("pigging") == pigging
    )


def test_measures_follow_the_troubles_that_the_line_has():
    wet = fired(result("gas_lines", **LINE, liquid_at_low_point=True, hydrates=False))
    assert {"purge.trap", "purge.foam", "purge.valves"} <= set(wet)
    assert "purge.methanol" not in wet

"""Appendix 4: the further conditions, the ranking, the quantities and the follow-up."""

import math

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import advice, codes, facts, fired, folder, result, segment

LINE = {
    "regime_ratio": 0.5,
    "corrosion_rate_mm_y": 1,
    "mixture_velocity_m_s": 1.5,
    "water_cut_pct": 50,
    "liquid_flow_m3_day": 2000,
    "oil_density_kg_m3": 1000 / 1.2,
    "water_density_kg_m3": 1000,
    "outer_diameter_mm": 325,
    "wall_mm": 12.5,
    "length_m": 4000,
}
KNOWN = {"oxygen": False, "bacteria": False, "min_air_temperature_c": -10, "uniform_flow": True}
KNOWN |= {"pig_launchers": True, "injection_wells_available": True}


def line(**changes):
    return result(**{**LINE, **KNOWN, **changes})


def options(found):
    return {each.name: each for each in found.treatments}


def test_treatments_are_ranked_by_yearly_cost():
    found = line()
    plug_t = 0.15 * math.pi * 0.3 * 4000 * 365 / 35 / 1000
    best = [(t.name, t.reagent_t_y, t.cost_per_y) for t in found.treatments[:3]]
    assert best == [
        ("ik-5m/plug", approx(plug_t), approx(plug_t * 750)),
        ("ik-5m/batch", approx(7.3), approx(5475)),
        ("corexit-7755/plug", approx(plug_t * 35 / 32.5), approx(plug_t * 35 / 32.5 * 1133)),
    ]
    costs = [options(found)[name].cost_per_y for name in found.facts["ranked_treatments"]]
    assert costs == sorted(costs)
    first = found.treatments[0]
    assert (first.hazard_class, first.flash_point_c, first.currency) == (3, 26, "roubles of 1988")


def test_an_unpriced_reagent_is_not_free():
    found = line(bacteria=True)
    assert found.facts["ranked_treatments"][-1] == "snpkh-1002/biocide"
    assert options(found)["snpkh-1002/biocide"].cost_per_y is None


def test_own_prices_replace_the_whole_list():
    own = folder(knowledge__prices="currency: euros\nlist: {dodigen-180: 10}")
    found = result(rules=own, **LINE, **KNOWN)
    assert found.facts["ranked_treatments"][:2] == ["dodigen-180/continuous", "dodigen-180/annulus"]
    assert (found.treatments[0].cost_per_y, found.treatments[0].currency) == (
        approx(2000 * 0.045 * 0.365 * 10),
        "euros",
    )
    assert options(found)["ik-5m/batch"].cost_per_y is None


@pytest.mark.parametrize(
    ("changes", "name", "rule"),
    [
        ({"min_air_temperature_c": -39.9}, "ik-5m/batch", None),
        ({"min_air_temperature_c": -40}, "ik-5m/batch", "fit.freezes"),
        ({"min_air_temperature_c": -40.1}, "ik-5m/batch", "fit.freezes"),
        ({"uniform_flow": False}, "ik-5m/continuous", "fit.uneven-flow"),
        ({"pig_launchers": False}, "ik-5m/plug", "fit.no-launchers"),
        ({"injection_wells_available": False}, "ik-5m/annulus", "fit.no-wells"),
        ({"oxygen": True}, "ik-5m/batch", "fit.oxygen"),
        ({"bacteria": True}, "corexit-7798/batch", None),
        ({"bacteria": True}, "dodigen-180/continuous", None),
        ({}, "snpkh-1002/biocide", "fit.no-bacteria"),
        *(
            (
                {"mixture_velocity_m_s": speed, "outer_diameter_mm": size},
                "vfiks-82/distributed_line",
                rule,
            )
            for speed, size, rule in [
                (0.69, 325, None),
                (0.7, 326, None),
                (0.71, 325, "fit.soluble-reagent"),
                (0.7, 324, "fit.soluble-reagent"),
                (0.7, 1019, None),
                (0.7, 1020, None),
                (0.7, 1021, "fit.soluble-reagent"),
            ]
        ),
    ],
)
def test_each_excluded_option_keeps_its_reason(changes, name, rule):
    found = line(**changes)
    option = options(found)[name]
    assert (option.status, [r.rule for r in option.reasons]) == (
        ("excluded", [rule]) if rule else ("fits", [])
    )
    assert (name in found.facts["ranked_treatments"]) == (rule is None)


def test_an_unknown_condition_becomes_a_proviso():
    found = result(**LINE)
    assert found.facts["treatment"] == "ik-5m/plug"
    assert [r.rule for r in found.treatments[0].reasons] == [
        "fit.oxygen",
        "fit.freezes",
        "fit.no-launchers",
    ]
    assert advice(found, "fit.oxygen").startswith(
        "Provided that no oxygen gets in; winter stays above"
    )
    assert [r.rule for r in options(line())["dodigen-180/annulus"].reasons] == [
        "fit.annulus-after-effect"
    ]


def test_when_nothing_fits_the_nearest_is_named():
    found = line(min_air_temperature_c=-55)
    assert found.facts["ranked_treatments"] == []
    assert "The nearest is Corexit 7798" in advice(found, "programme.nothing-fits")


def test_not_required_stands_beside_the_call_for_a_study():
    found = line(regime_ratio=1.5)
    assert {"operation.anticorrosive-aggressive", "programme.not-required"} <= set(fired(found))
    assert "treatment" not in found.facts


def test_pump_rates():
    found = line(treatment="corexit-7798/continuous", parallel_lines=2).facts
    assert found["pump_rate_l_h"] == approx(1000 * 37.5 / (240 * 100 * 0.892))
    assert found["shock_pump_rate_l_h"] == approx(1000 * 150 / (240 * 100 * 0.892))
    weak = line(
        treatment="corexit-7798/continuous",
        solution_strength_pct=10,
        solution_density_g_cm3=0.99,
        working_dose_g_m3=30,
    )
    assert weak.facts["pump_rate_l_h"] == approx(2000 * 30 / (240 * 10 * 0.99))


@pytest.mark.parametrize(
    ("flow", "factor", "mass", "wells", "exceptional"),
    [
        (499, 1, 500, 1, False),
        (500, 1, 500, 1, False),
        (501, 1, 501, 1, False),
        (2000, 0.7, 1400, 1, False),
        (2000, 1, 2000, 1, False),
        (2001, 1, 2001, 1, True),
        (3000, 1, 3000, 1, True),
        (3001, 1, 3001, 2, False),
    ],
)
def test_mass_of_one_injection(flow, factor, mass, wells, exceptional):
    found = line(
        treatment="ik-5m/annulus",
        working_dose_g_m3=40,
        liquid_flow_m3_day=flow,
        injection_factor=factor,
    )
    assert (found.facts["injection_mass_kg"], found.facts["injection_wells"]) == (
        approx(mass),
        wells,
    )
    assert ("programme.exceptional-mass" in codes(found)) == exceptional


def test_plug_volume():
    assert line(treatment="corexit-7798/plug").facts["plug_volume_m3"] == approx(
        math.pi * 0.3 * 4000 * 150e-6 / 0.892
    )


@pytest.mark.parametrize(("dose", "over"), [(45, False), (500 / 11, False), (46, True)])
def test_the_limit_in_the_water_at_separation(dose, over):
    found = line(treatment="dodigen-180/continuous", working_dose_g_m3=dose)  # 5/11 is water
    assert found.facts["inhibitor_in_water_mg_l"] == approx(dose * 11 / 5)
    assert ("programme.separation" in codes(found)) == over


def test_the_indicative_study():
    found = line(corrosion_rate_mm_y=0.3, outer_diameter_mm=478).facts
    assert found["inhibition_cost_k_y"] == approx(2000 * 365 * 1e-5 * 0.75)
    assert found["inhibition_cost_k_y"] == approx(found["reagent_cost_per_y"] / 1000)
    assert found["inhibition_saving_k_y"] == approx(0.8 * 4 * 0.103 * (30 + 0.023 * 1812))
    assert found["inhibition_pays"] is True
    assert line(corrosion_rate_mm_y=0.3, outer_diameter_mm=219).facts["inhibition_pays"] is False
    twin = line(corrosion_rate_mm_y=0.3, outer_diameter_mm=820, parallel_lines=2).facts
    assert twin["inhibition_saving_k_y"] == approx(0.8 * 8 * 0.463 * (30 + 0.023 * 6))
    assert twin["inhibition_pays"] is True


@pytest.mark.parametrize(
    ("rate", "raised", "step"),
    [
        (0.099, None, "keep_dose"),
        (0.1, None, "keep_dose"),
        (0.101, False, "raise_dose"),
        (0.101, True, "change_reagent"),
        (0.101, None, None),
    ],
)
def test_follow_up(rate, raised, step):
    found = result(uninhibited_rate_mm_y=1, inhibited_rate_mm_y=rate, dose_raised=raised)
    assert found.facts.get("follow_up") == step
    assert any(rule.startswith("follow-up.") for rule in fired(found))


@pytest.mark.parametrize(
    ("size", "drag"), [(0.05, 0.02), (0.99, 0.8), (1, 1.2), (1.01, 1.2), (2, 1.5), (20, 2)]
)
def test_flushing_velocity(size, drag):
    found = facts(inner_diameter_mm=300, water_density_kg_m3=1000, sediment_size_mm=size)
    assert found["flushing_velocity_m_s"] == approx(
        710 * (1.65e-6 * 0.3) ** (1 / 3) * (2e-5 * drag) ** (1 / 6)
    )


@pytest.mark.parametrize("lift", [0, 20_000])
def test_the_flushing_flow_reaches_the_flushing_velocity(lift):
    slow = segment(gas_lift_m3_day=lift)
    found = facts(**slow)
    flushed = facts(**{**slow, "liquid_flow_t_day": found["flushing_flow_t_day"]})
    assert flushed["mixture_velocity_m_s"] == approx(found["flushing_velocity_m_s"])


C = {
    "regime_ratio": 0.6,
    "corrosion_rate_mm_y": 0.8,
    "water_cut_pct": 60,
    "water_density_kg_m3": 1000,
    "oil_density_kg_m3": 850,
    "pig_launchers": False,
    "liquid_flow_m3_day": 2400,
    "mixture_velocity_m_s": 1.5,
}


def test_the_limit_in_the_water_counts_the_shock_of_continuous_dosing():
    water = 2400 * 0.6 / (0.6 + 0.4 / 0.85)
    found = facts(**C, treatment="snpkh-6011b/continuous")
    assert found["inhibitor_in_water_mg_l"] == approx(200 * 2400 / water)


def test_portions_are_costed_and_ranked_by_what_is_injected():
    found = result(**C | {"mixture_velocity_m_s": 2.5}, min_air_temperature_c=-30)
    assert options(found)["ik-5m/annulus"].reagent_t_y == approx(1.65 * 365 / 25)
    assert found.facts["treatment"] == "snpkh-6011b/continuous"
    small = facts(**C | {"liquid_flow_m3_day": 100}, treatment="ik-5m/annulus")
    assert small["reagent_t_y"] == approx(0.5 * 365 / 25)


def test_the_tonnes_follow_a_given_dose():
    found = facts(**C, treatment="ik-5m/continuous", working_dose_g_m3=60)
    assert found["reagent_t_y"] == approx(2400 * 365e-6 * (60 + 2.5))  # 2.5 is the shocks' part


def test_with_bacteria_an_inhibitor_bactericide_comes_before_a_cheaper_pair():
    found = result(**C, bacteria=True, oxygen=True, min_air_temperature_c=-10)
    assert (found.facts["reagent"], found.facts.get("bactericide")) == ("dodigen-180", None)
    cold = result(**C, bacteria=True, oxygen=True, min_air_temperature_c=-45)
    assert cold.facts["treatment"] == "corexit-7798/batch"
    assert cold.facts["bactericide_t_y"] == approx(2400 * 365 * 0.07 / 1000)
    assert "SNPKh-1002" in advice(cold, "fit.bacteria")


@pytest.mark.parametrize("bacteria", [False, None])
def test_a_bactericide_is_no_answer_without_bacteria(bacteria):
    found = result(**C, bacteria=bacteria, min_air_temperature_c=-51)
    assert "treatment" not in found.facts
    assert "The nearest is Corexit 7798" in advice(found, "programme.nothing-fits")


def test_a_design_that_demands_inhibition_gets_a_reagent_where_table_6_waives_it():
    found = result(**C | {"regime_ratio": 1.5, "mixture_velocity_m_s": 2.5}, stage="design")
    assert found.facts["applicable_treatments"] == ["snpkh-1002/biocide"]
    assert found.facts["treatment"] == "snpkh-6011b/continuous"
    assert "ik-5m/batch" not in found.facts["ranked_treatments"]  # "−" at this velocity
    assert "programme.table-overruled" in fired(found)


def test_the_study_never_sets_own_prices_against_those_of_1988():
    own = folder(knowledge__prices="currency: euros\nlist: {ik-5m: 3000}")
    found = facts(rules=own, **C | {"corrosion_rate_mm_y": 0.3})
    assert found["inhibition_cost_k_y"] == approx(8.76 * 1.84)


@pytest.mark.parametrize(
    ("name", "rate", "reagent"),
    [
        ("Корексит-7798", 0.1, "corexit-7798"),
        ("Корексит-7798", None, "ik-5m"),
        ("ИК-5М", 0.5, "snpkh-6011b"),
    ],
)
def test_a_reagent_in_use_is_kept_if_it_works_and_dropped_if_it_failed(name, rate, reagent):
    coupons = {"uninhibited_rate_mm_y": 1, "inhibited_rate_mm_y": rate, "dose_raised": True}
    found = facts(**C, **coupons, reagent_in_use=name, dose_in_use_g_m3=30)
    assert (found["reagent"], found["reagent_in_use_t_y"]) == (reagent, approx(26.28))


def test_a_swap_far_down_the_ranking_does_not_cost_a_line_its_treatment():
    """The typical water density moves the volume by 3 %, and with it the dearer options' order."""
    line = {k: v for k, v in C.items() if k not in ("water_density_kg_m3", "liquid_flow_m3_day")}
    rows = [line | {"id": str(flow), "liquid_flow_t_day": flow} for flow in range(100, 900, 10)]
    assert {found.facts.get("treatment") for found in assess(rows)} == {"ik-5m/batch"}

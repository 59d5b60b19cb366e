"""The protection plan of a direction."""

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import by_id, codes, fired

DEFAULTS = {
    "regime_ratio": 0.5,
    "corrosion_rate_mm_y": 1,
    "mixture_velocity_m_s": 1.5,
    "water_cut_pct": 50,
    "liquid_flow_m3_day": 1100,
    "oil_density_kg_m3": 1000 / 1.2,
    "water_density_kg_m3": 1000,
    "oxygen": False,
    "bacteria": False,
    "pig_launchers": False,
    "min_air_temperature_c": -30,
}


def plan(lengths=(1000, 1000, 1000), defaults=(), wells=(), **edits):
    """Pads K0, K1, … join one collector through sound flowlines of 100 m; K0 is the farthest."""
    segments = []
    for i, length in enumerate(lengths):
        end = f"T{i + 1}" if i + 1 < len(lengths) else "DNS"
        segments.append(
            {
                "id": f"f{i}",
                "from": f"K{i}",
                "to": f"T{i}",
                "length_m": 100,
                "corrosion_rate_mm_y": 0.1,
            }
        )
        segments.append(
            {
                "id": f"c{i}",
                "from": f"T{i}",
                "to": end,
                "length_m": length,
                **edits.get(f"c{i}", {}),
            }
        )
    pads = [{"id": f"K{i}"} for i in range(len(lengths))]
    assessment = assess(
        {
            "defaults": DEFAULTS | dict(defaults),
            "pads": pads,
            "segments": segments,
            "wells": list(wells),
        }
    )
    assert assessment.errors == []
    found = by_id(assessment)
    return found, found[f"DNS:c{len(lengths) - 1}"]


def test_liquid_is_paid_for_once():
    _, direction = plan()
    assert direction.facts["planned_treatments"] == ["ik-5m/batch"]
    assert direction.facts["protected_segments"] == ["c0", "c1", "c2"]
    assert direction.facts["reagent_t_y"] == approx(3300 * 365 * 0.010 / 1000)
    assert direction.facts["reagent_cost_per_y"] == approx(750 * 3300 * 365 * 0.010 / 1000)
    assert direction.facts["inhibitor_in_water_mg_l"] == approx(225 * 11 / 5)
    assert "plan.separation" in fired(direction)


def test_one_reagent_must_fit_every_segment_and_the_segments_follow_it():
    found, direction = plan(c2={"oxygen": True})
    assert direction.facts["planned_treatments"] == ["snpkh-6011b/continuous"]
    assert found["c0"].facts["ranked_treatments"][0] == "ik-5m/batch"
    assert found["c0"].facts["treatment"] == "snpkh-6011b/continuous"
    assert "plan.provisional" in codes(direction)


def test_the_segments_that_prevent_one_reagent_are_named():
    _, direction = plan(c1={"oxygen": True, "mixture_velocity_m_s": 0.3})
    assert "reagent" not in direction.facts
    assert direction.facts["blocking_segments"] == ["c1"]


def test_a_segment_that_lacks_data_holds_the_plan_back():
    _, direction = plan(
        defaults={"corrosion_rate_mm_y": None},
        c0={"corrosion_rate_mm_y": 1},
        c2={"corrosion_rate_mm_y": 1},
    )
    assert "reagent" not in direction.facts
    assert direction.facts["undecided_segments"] == ["c1"]


def test_a_collector_with_both_regimes_is_not_uniform():
    found, _ = plan(c2={"regime_ratio": 2})
    assert not any(name.endswith("continuous") for name in found["c0"].facts["ranked_treatments"])


@pytest.mark.parametrize(
    ("lengths", "points"),
    [
        ((1000, 1000, 899), ["K0"]),
        ((1000, 1000, 900), ["K0"]),
        ((1000, 1000, 901), ["K0", "K2"]),
        ((7000,), ["T0", "T0 + 3 km", "T0 + 6 km"]),
    ],
)
def test_one_dosing_unit_for_three_kilometres_from_the_farthest_pad(lengths, points):
    _, direction = plan(lengths)
    assert (direction.facts["dosing_points"], direction.facts["dosing_units"]) == (
        points,
        len(points),
    )


@pytest.mark.parametrize(("last", "booster"), [(1999, "K1"), (2000, "K1"), (2001, None)])
def test_the_booster_ties_in_within_two_kilometres(last, booster):
    assert plan((900, last))[1].facts.get("booster_pad") == booster


def test_annulus_pads_stand_two_to_three_kilometres_apart():
    wells = [
        {"id": f"w{i}", "pad": "K2", "lift": "esp", "water_cut_pct": 70, "flow_m3_day": flow}
        for i, flow in enumerate((50, 150))
    ]
    found, direction = plan((1200, 1200, 1500, 1800), {"treatment": "ik-5m/annulus"}, wells)
    assert direction.facts["injection_pads"] == ["K0", "K2", "K3"]
    masses = [found[name].facts["injection_mass_kg"] for name in ("K0", "K2", "K3")]
    assert masses == approx([0.0275 * 25 * flow for flow in (2200, 1100, 1100)])
    assert (found["K2"].facts["injection_order"], found["K2"].facts["best_well"]) == (2, "w1")
    assert "injection_order" not in found["K1"].facts
    assert "plan.pads-far-apart" not in codes(direction)
    assert "plan.pads-far-apart" in codes(plan((3001,), {"treatment": "ik-5m/annulus"})[1])


def test_a_bactericide_is_not_offered_as_the_corrosion_plan():
    _, direction = plan(defaults={"bacteria": True, "min_air_temperature_c": -45})
    assert {"plan.only-biocide", "plan.reagent"} & set(fired(direction)) == {"plan.only-biocide"}


def test_segments_of_a_direction_without_a_plan_say_so():
    found, _ = plan(c1={"min_air_temperature_c": -60})
    assert "programme.no-common-plan" in codes(found["c0"])
    assert "programme.no-common-plan" not in codes(plan()[0]["c0"])


@pytest.mark.parametrize(
    ("states", "available"), [((False, False), False), ((False, True), True), ((False,), None)]
)
def test_the_annulus_method_needs_a_well_somewhere_on_the_direction(states, available):
    well = {"lift": "esp", "water_cut_pct": 70, "flow_m3_day": 150}
    wells = [
        {"id": f"w{i}", "pad": f"K{i}", "serviceable": s, **well} for i, s in enumerate(states)
    ]
    line = plan((1000, 1000), wells=wells)[0]["c1"].facts
    assert line.get("injection_wells_available") == available
    assert ("ik-5m/annulus" in line["ranked_treatments"]) == (available is not False)

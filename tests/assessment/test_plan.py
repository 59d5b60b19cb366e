"""The protection plan of a direction."""

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import advice, by_id, codes, fired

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


def test_liquid_within_one_units_reach_is_paid_for_once():
    found, direction = plan((1000, 1000, 900))
    assert direction.facts["planned_treatments"] == ["ik-5m/batch"]
    assert direction.facts["protected_segments"] == ["c0", "c1", "c2"]
    assert direction.facts["reagent_t_y"] == approx(3300 * 365 * 0.010 / 1000)
    assert direction.facts["reagent_cost_per_y"] == approx(750 * 3300 * 365 * 0.010 / 1000)
    assert direction.facts["inhibitor_in_water_mg_l"] == approx(225 * 11 / 5)
    assert "plan.separation" in fired(direction)
    assert found["c0"].facts["shock_pump_rate_l_h"] == approx(3300 * 225 / (24_000 * 1.05))
    assert (found["c2"].facts["reagent_t_y"], found["c2"].facts["fed_from"]) == (0, ["K0"])
    assert {"programme.choice", "programme.batch"}.isdisjoint(fired(found["c2"]))


def test_liquid_past_that_reach_is_dosed_and_paid_for_again():
    found, direction = plan()
    assert [found[name].facts["fed_flow_m3_day"] for name in ("c0", "c2")] == approx([2200, 3300])
    assert direction.facts["reagent_t_y"] == approx(5500 * 365 * 0.010 / 1000)


def test_one_reagent_must_fit_every_segment_and_the_segments_follow_it():
    found, direction = plan((900, 900, 900), c2={"oxygen": True})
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
    _, direction = plan((900, 900), {"bacteria": True, "min_air_temperature_c": -45})
    assert direction.facts["planned_treatments"] == ["corexit-7798/batch"]
    assert direction.facts["bactericide_t_y"] == approx(2200 * 365 * 0.07 / 1000)
    assert "SNPKh-1002" in advice(direction, "plan.bactericide")
    _, direction = plan(defaults={"bacteria": True, "min_air_temperature_c": -51})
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


def fork(defaults=(), pads=(5000, 100), **edits):
    """Two pads, 2900 and 100 m from a tie-in that is 2800 m from the end."""
    ways = (("a", "KA", "T", 2900), ("b", "KB", "T", 100), ("c", "T", "DNS", 2800))
    segments = [
        {"id": name, "from": start, "to": end, "length_m": length, **edits.get(name, {})}
        for name, start, end, length in ways
    ]
    pads = [
        {"id": name, "liquid_flow_m3_day": flow, **edits.get(name, {})}
        for name, flow in zip(("KA", "KB"), pads, strict=True)
    ]
    case = {"defaults": DEFAULTS | dict(defaults), "pads": pads, "segments": segments}
    found = by_id(assess(case))
    return found, found["DNS:c"]


def test_reach_is_counted_along_the_way_of_the_liquid():
    found, direction = fork()
    assert direction.facts["dosing_points"] == ["KA", "KB", "T"]
    assert [found[name].facts["fed_flow_m3_day"] for name in "abc"] == approx([5000, 100, 5000])


@pytest.mark.parametrize(("flow", "points"), [(300, ["KB"]), (301, ["KB", "T"])])
def test_a_unit_doses_for_at_most_four_times_its_own_line(flow, points):
    assert (
        fork(pads=(flow, 100), a={"corrosion_rate_mm_y": 0.1})[1].facts["dosing_points"] == points
    )


@pytest.mark.parametrize(("ratio", "point"), [(1, "KB"), (1.01, "T")])
def test_a_unit_moves_up_to_a_pad_only_along_corrosive_flow(ratio, point):
    sound = {"corrosion_rate_mm_y": 0.1}
    _, direction = fork(pads=(100, 100), a=sound, b=sound | {"regime_ratio": ratio})
    assert direction.facts["dosing_points"] == [point]


def test_a_unit_that_must_stand_in_anticorrosive_flow_is_told_how_to_inject():
    _, direction = fork({"water_cut_pct": 90, "treatment": "ik-5m/batch"}, b={"regime_ratio": 2})
    assert "At KB the flow is anticorrosive" in advice(direction, "plan.dosing-units")


def test_on_a_long_segment_the_next_unit_stands_where_the_inhibitor_ends():
    _, direction = fork(a={"length_m": 500}, c={"length_m": 5000})
    assert direction.facts["dosing_points"] == ["KA", "KB", "T + 2.5 km"]


def test_a_segments_own_dose_gets_a_unit_of_its_own():
    short = {"length_m": 100}
    found, _ = fork({"treatment": "ik-5m/batch"}, a=short, c={"shock_dose_g_m3": 450})
    assert found["c"].facts["reagent_t_y"] == approx(5100 * 365 * 0.020 / 1000)


def test_the_terms_of_a_portion_come_from_the_pad_then_the_segments_then_the_defaults():
    defaults = {"treatment": "ik-5m/annulus", "injection_factor": 0.9}
    own = {"injection_factor": 0.5, "injection_period_days": 20}
    found, direction = fork(defaults, a=own)
    assert found["KA"].facts["injection_mass_kg"] == approx(0.5 * 0.0275 * 20 * 5000)
    assert direction.facts["reagent_t_y"] == approx(1.375 * 365 / 20 + 0.5 * 365 / 25)
    found, _ = fork(defaults, a=own, KA={"injection_factor": 0.8})
    assert found["KA"].facts["injection_mass_kg"] == approx(0.8 * 0.0275 * 20 * 5000)
    assert "programme.shared-portion" in codes(found["a"])


def test_a_pipe_to_be_replaced_is_left_out_of_the_plan():
    found, direction = fork(a={"outer_diameter_mm": 219, "wall_mm": 8, "measured_wall_mm": 1})
    assert direction.facts["protected_segments"] == ["b", "c"]
    assert "reagent_t_y" not in found["a"].facts


def test_a_line_that_needs_only_a_bactericide_does_not_bind_the_others_to_it():
    _, direction = fork({"bacteria": True}, b={"regime_ratio": 2})
    assert (direction.facts["reagent"], direction.facts["protected_segments"]) == (
        "ik-5m",
        ["a", "c"],
    )


def test_mixed_technologies_are_a_reading():
    speeds = (("a", "K", "T", 0.4, 200), ("b", "T", "DNS", 1.5, 200))
    segments = [
        {"id": i, "from": a, "to": b, "mixture_velocity_m_s": speed, "length_m": length}
        for i, a, b, speed, length in speeds
    ]
    line = {"pig_launchers": True, "outer_diameter_mm": 219, "wall_mm": 8}
    segments[1]["liquid_flow_m3_day"] = 9000
    case = {"defaults": DEFAULTS | line, "pads": [{"id": "K"}], "segments": segments}
    plans = [
        by_id(assess(case, readings={"technologies": way}))["DNS:b"].facts["planned_treatments"]
        for way in ("single", "mixed")
    ]
    assert plans == [["ik-5m/batch"], ["ik-5m/batch", "ik-5m/plug"]]

"""Appendix 5: the forecast and every rejection criterion."""

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import advice, codes, facts, fired, result, segment, source_text

PIPE = {
    "outer_diameter_mm": 219,
    "wall_mm": 8,
    "regime_ratio": 0.4,
    "chemical_factor": 2,
    "corrosion_rate_mm_y": 0.5,
}
TABLE_10 = {80: 3, 200: 4.5, 400: 6, 500: 7, 700: 8.5, 800: 10, 1000: 11, 1220: 14}


def pipe(**changes):
    return result(**{**PIPE, **changes})


def test_tables_8_and_10_here_are_those_of_the_scan():
    text = source_text().replace(",", ".")
    assert "\t89—325\t325—530\t630—1220\n" in text
    assert "\t1.5\t2.0\t2.5\n" in text
    for row in (TABLE_10, TABLE_10.values()):
        assert "".join(f"\t{value}" for value in row) + "\n" in text


@pytest.mark.parametrize(
    ("outer", "wall"),
    [
        (88, None),
        (89, 1.5),
        (90, 1.5),
        (324, 1.5),
        (325, 2),
        (326, 2),
        (529, 2),
        (530, 2),
        (531, 2.5),
        (630, 2.5),
        (1219, 2.5),
        (1220, 2.5),
        (1221, None),
    ],
)
def test_table_8(outer, wall):
    found = pipe(outer_diameter_mm=outer, years_in_service=1).facts
    assert (found.get("min_wall_mm"), found["pipe_verdict"]) == (
        wall,
        "keep" if wall else "out_of_scope",
    )


def test_the_rival_reading_of_325():
    line = {**PIPE, "outer_diameter_mm": 325, "measured_wall_mm": 2.3}
    assert "rival-reading" in codes(result(**line))
    assert facts(**line)["pipe_verdict"] == "reject"
    assert facts(**line, readings={"wall_at_325": "thin"})["pipe_verdict"] == "keep"


@pytest.mark.parametrize(
    ("ratio", "rate"),
    [
        (0.24, 0.2),
        (0.25, 0.2),
        (0.26, 0.1),
        (0.5, 0.1),
        (0.51, 0.12),
        (0.75, 0.12),
        (0.76, 0.15),
        (1, 0.15),
        (1.01, 0.06),
    ],
)
def test_table_9_band_edges(ratio, rate):
    assert pipe(regime_ratio=ratio, years_in_service=5).facts["mean_wall_mm"] == approx(
        8 - 5 * 2 * rate
    )


def test_inhibited_years_and_the_year_of_failure():
    found = pipe(years_in_service=10, years_inhibited=4).facts
    assert found["pit_wall_mm"] == approx(8 - 6 * 0.5 - 4 * 0.15)  # 4.4, so 2.9 mm are left
    assert (
        found["failure_year_uninhibited"],
        found["failure_year_inhibited"],
        found["failure_year"],
    ) == (16, 30, 30)
    assert pipe(years_in_service=2).facts["failure_year"] == 13
    assert pipe(years_in_service=20).facts["failure_year"] == 13
    assert pipe(years_in_service=30, years_inhibited=20).facts["failure_year"] == 20
    assert "failure_year" not in pipe(years_in_service=2, corrosion_rate_mm_y=0).facts


def test_the_forecast_starts_from_a_measured_wall():
    assert pipe(years_in_service=2, measured_wall_mm=3).facts["failure_year"] == 5


def test_the_failure_probability_adds_the_first_term_of_formula_34():
    wear = sum(6.5 / year * 0.1 + 0.1 * 0.9 * 2 for year in (1, 2, 3))
    found = pipe(years_in_service=3, failure_probability=0.1)
    assert found.facts["mean_wall_mm"] == approx(8 - wear)
    assert found.facts["next_inspection_wall_mm"] == approx(8 - wear - 6.5 / 4 * 0.1 - 0.18)
    assert "wall.wear-understated" not in codes(found)
    assert "wall.wear-understated" in codes(pipe(years_in_service=3))


def test_a_history_year_by_year():
    history = [
        {"year": 2021, "corrosion_rate_mm_y": 2, "inhibited": True},
        {"year": 2020, "corrosion_rate_mm_y": 1, "regime_ratio": 0.2},
        {"year": 2022},
    ]
    found = pipe(history=history).facts
    assert found["years_in_service"] == 3
    assert found["pit_wall_mm"] == approx(8 - 1 - 0.6 - 0.5)
    assert found["mean_wall_mm"] == approx(8 - 2 * (0.2 + 0.1 + 0.1))
    assert found["failure_year"] == 12
    assert (
        pipe(history=[{"corrosion_rate_mm_y": rate} for rate in (3, 3, 1, 1)]).facts["failure_year"]
        == 3
    )


def test_a_history_of_flows_is_assessed_like_a_segment_in_each_year():
    rates = [
        facts(**segment(liquid_flow_t_day=flow))["corrosion_rate_mm_y"] for flow in (4000, 16000)
    ]
    history = [{"liquid_flow_t_day": 4000}, {"liquid_flow_t_day": 16000}]
    line = segment(without=["years_in_service"], history=history, oxygen=False)
    assert facts(**line)["pit_wall_mm"] == approx(8 - sum(rates))
    del line["ph"]
    assert result(**line).undetermined["pipe_verdict"] == ["ph"]


@pytest.mark.parametrize(
    "changes", [{"history": [{"year": 1}, {"year": 3}]}, {"history": [{}], "years_in_service": 9}]
)
def test_a_history_with_holes_is_refused(changes):
    assessment = assess([{"id": "A", **PIPE, **changes}])
    assert (assessment.results, len(assessment.errors)) == ([], 1)


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"years_in_service": 12.9}, "keep"),
        ({"years_in_service": 13}, "measure"),
        ({"years_in_service": 13.1}, "measure"),
        ({"years_in_service": 31.4}, "measure"),
        ({"years_in_service": 31.5}, "reject"),  # the mean wall, at 0.2 mm/y, by the next year
        ({"years_in_service": 33}, "reject"),
        ({"years_in_service": 40, "measured_wall_mm": 5}, "keep"),
        ({"measured_wall_mm": 2.01}, "keep"),
        ({"measured_wall_mm": 2}, "reject"),
        ({"measured_wall_mm": 1.99}, "reject"),
        ({"measured_wall_mm": 1.66, "years_inhibited": 1}, "keep"),
        ({"measured_wall_mm": 1.65, "years_inhibited": 1}, "reject"),
        ({"measured_wall_mm": 3, "years_to_next_inspection": 3}, "reject"),
        ({"measured_wall_mm": 1.51, "years_to_next_inspection": 0}, "keep"),
        ({"measured_wall_mm": 1.5, "corrosion_rate_mm_y": None}, "reject"),
        ({"measured_wall_mm": 5, "corrosion_rate_mm_y": None}, None),
        ({"weld_beyond_repair": True}, "reject"),
        ({"measured_wall_mm": 5, "yield_strength_mpa": 209}, "out_of_scope"),
        ({"measured_wall_mm": 5, "yield_strength_mpa": 210}, "out_of_scope"),
        ({"measured_wall_mm": 5, "yield_strength_mpa": 211}, "keep"),
        ({"measured_wall_mm": 5, "tensile_strength_mpa": 549}, "keep"),
        ({"measured_wall_mm": 5, "tensile_strength_mpa": 550}, "keep"),
        ({"measured_wall_mm": 5, "tensile_strength_mpa": 551}, "out_of_scope"),
    ],
)
def test_pipe_verdict(changes, verdict):
    assert pipe(**changes).facts.get("pipe_verdict") == verdict


def test_what_the_verdict_assumes_and_doubts_is_shown():
    found = pipe(years_in_service=2, measured_wall_mm=4)
    assert "wall.thinner-than-calculated" in codes(found)
    assert "steel_in_scope" in [each.fact for each in found.assumptions]
    assert "sags" in advice(pipe(years_in_service=14), "pipe.measure")


def test_a_replacement_runs_in_the_anticorrosive_regime_and_the_next_size_does_not():
    found = result(**segment(measured_wall_mm=2))
    assert "wall.replacement" in fired(found)
    assert found.facts["standard_pipe"] == "530x8"
    new = facts(**segment(outer_diameter_mm=530))
    assert new["regime_ratio"] == approx(found.facts["standard_pipe_regime_ratio"])
    assert new["regime"] == "anticorrosive"
    assert facts(**segment(outer_diameter_mm=630))["regime"] == "corrosive"


def component(**changes):
    valve = {
        "type": "valve",
        "nominal_diameter_mm": 200,
        "pressure_mpa": 4,
        "measured_wall_mm": 20,
        "seals_beyond_repair": False,
    }
    return facts("components", **{**valve, **changes})


def test_table_10_takes_the_next_larger_size():
    walls = [*TABLE_10.values(), None]
    for index, size in enumerate(TABLE_10):
        found = [
            component(nominal_diameter_mm=size + step).get("min_wall_mm") for step in (-1, 0, 1)
        ]
        assert found == [walls[index], walls[index], walls[index + 1]]


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"measured_wall_mm": 4.51}, "keep"),
        ({"measured_wall_mm": 4.5}, "reject"),
        ({"measured_wall_mm": 4.49}, "reject"),
        ({"pressure_mpa": 9.9}, "keep"),
        ({"pressure_mpa": 10}, "keep"),
        ({"pressure_mpa": 10.1}, "out_of_scope"),
        ({"nominal_diameter_mm": 1221}, "out_of_scope"),
        ({"seals_beyond_repair": True}, "reject"),
        ({"seals_beyond_repair": None}, None),
        ({"seals_beyond_repair": None, "measured_wall_mm": 4}, "reject"),
        ({"type": "casting", "seals_beyond_repair": None}, "keep"),
        ({"type": "flange", "face_defects": True}, "reject"),
        ({"type": "flange"}, None),
        ({"type": "flange", "face_defects": False, "measured_wall_mm": 1.51}, "keep"),
        ({"type": "flange", "face_defects": False, "measured_wall_mm": 1.5}, "reject"),
        (
            {
                "type": "flange",
                "face_defects": False,
                "measured_wall_mm": 2,
                "nominal_diameter_mm": 300,
            },
            "reject",
        ),
    ],
)
def test_component_verdict(changes, verdict):
    assert component(**changes).get("component_verdict") == verdict


@pytest.mark.parametrize(("years", "due"), [(12.9, False), (13, True), (13.1, True)])
def test_a_pit_at_the_limit_is_measured_even_when_the_verdict_lacks_data(years, due):
    found = pipe(chemical_factor=None, regime_ratio=1.5, years_in_service=years)
    assert "pipe_verdict" not in found.facts
    assert ("wall.pit-at-limit" in fired(found), found.facts["urgency"] == "measure") == (due, due)
    assert ("wall.fails-soon" in fired(found)) != due


def test_the_wall_wears_on_at_the_present_rate_and_not_at_the_last_years():
    found = pipe(wall_mm=2.1, measured_wall_mm=2, history=[{"corrosion_rate_mm_y": 0.1}]).facts
    assert (found["next_inspection_wall_mm"], found["pipe_verdict"]) == (1.5, "reject")


@pytest.mark.parametrize("name", ["gas_viscosity_mpa_s", "inhibited_rate_mm_y"])
def test_a_history_that_release_0_1_0_took_is_still_taken(name):
    assessment = assess([{"id": "A", **PIPE, "history": [{"year": 2020, name: 0.012}]}])
    assert not assessment.errors
    assert any(notice.text.startswith(f"{name} is not read") for notice in assessment.warnings)


def test_a_measurement_inside_the_history_is_not_passed_over():
    history = [{"year": 2020, "h2s": True}, {"year": 2021, "measured_wall_mm": 1.2}]
    assessment = assess([{"id": "A", **PIPE, "history": history}])
    assert "give it on the segment itself" in assessment.errors[0].text
    assert any(notice.text.startswith("h2s is not read") for notice in assessment.warnings)


def test_a_flanges_own_size_wins_over_the_default_pipe():
    flange = {"type": "flange", "nominal_diameter_mm": 500, "measured_wall_mm": 1.8}
    case = {"defaults": {"outer_diameter_mm": 273}, "components": [{"id": "F", **flange}]}
    found = assess(case).result("F").facts
    assert (found["min_wall_mm"], found["component_verdict"]) == (2, "reject")

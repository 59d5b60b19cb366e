"""Surveys, coupons and failures, and the action that follows from them."""

import datetime

import pytest
from pytest import approx

from corrosion_advisor import assess
from corrosion_advisor.assessment.orders.totals import totals
from support import cli, codes, fired, segment, write

TODAY = datetime.date(2026, 12, 18)
LINE = {"regime_ratio": 1.5, "corrosion_rate_mm_y": 0.1, "outer_diameter_mm": 219, "wall_mm": 8}


def line(base=LINE, **values):
    assessment = assess([{**base, "id": "A", **values}], as_of=TODAY)
    assert assessment.errors == []
    return assessment.results[0]


def survey(day, **walls):
    return [{"date": day, "point": name, "measured_wall_mm": wall} for name, wall in walls.items()]


def years_since(day):
    return (TODAY - datetime.date.fromisoformat(day)).days / 365.25


def test_a_pipe_that_lost_4_mm_in_3_years_has_months_left():
    found = line(outer_diameter_mm=159, wall_mm=6, years_in_service=3, measured_wall_mm=2)
    assert found.facts["observed_rate_mm_y"] == approx(4 / 3)
    assert found.facts["remaining_life_y"] == approx(0.375)
    assert found.facts["urgency"] == "replace"
    assert "wall.forecast" not in fired(found)


def test_life_and_the_date_to_inspect_by():
    found = line(commissioned="2005-12-18", measured_on="2025-12-18", measured_wall_mm=3).facts
    life = (3 - 1.5) / 0.25 - years_since("2025-12-18")
    assert (found["observed_rate_mm_y"], found["remaining_life_y"]) == approx((0.25, life))
    assert found["inspect_by"] == "2029-06-18"  # half of five years
    long_lived = line(years_in_service=21, measured_on="2025-12-18", measured_wall_mm=7).facts
    assert long_lived["inspect_by"] == "2030-12-18"


def test_the_standards_worst_rate_brings_the_inspection_forward():
    base = segment(years_in_service=40, measured_wall_mm=5)
    found = line(base, steel="K52").facts
    days = 365.25 * (5 - found["required_wall_mm"]) / found["corrosion_rate_mm_y"]
    assert days < 5 * 365
    assert found["inspect_by"] == str(TODAY + datetime.timedelta(int(days)))


@pytest.mark.parametrize(("wall", "rate"), [(8.4, 0), (7.9, 0), (7.89, 0.011)])
def test_a_loss_within_the_gauges_error_is_none_yet_no_life_is_endless(wall, rate):
    found = line(corrosion_rate_mm_y=None, years_in_service=10, measured_wall_mm=wall).facts
    assert found["observed_rate_mm_y"] == approx(rate)
    assert found["remaining_life_y"] == approx((wall - 1.5) / 0.025)


def test_an_old_survey_is_aged():
    fresh, old = (line(measured_wall_mm=2.2, measured_on=d) for d in ("2026-12-01", "2019-06-01"))
    assert (fresh.facts["pipe_verdict"], fresh.facts["urgency"]) == ("keep", "sound")
    assert (old.facts["urgency"], old.facts["remaining_life_y"]) == ("measure", 0)
    assert old.facts["inspect_by"] == str(TODAY)


def test_short_term_wear_at_one_point_outweighs_the_long_term():
    surveys = survey("2024-12-18", a=7, b=6) + survey("2026-12-18", a=5.5, b=5.95)
    found = line(commissioned=2000, surveys=surveys).facts
    assert found["measured_wall_mm"] == 5.5
    assert found["observed_rate_mm_y"] == approx(1.5 / years_since("2024-12-18"))


@pytest.mark.parametrize(
    ("later", "wall", "day"),
    [
        (survey("2026-06-01", a=6), 3, "2024-06-01"),
        (survey("2026-06-01", a=6, b=3.5), 3.5, "2026-06-01"),
        (survey("2026-06-01", a=6, b=6.5), 3, "2024-06-01"),  # a wall does not grow
        ([{"date": "2025-01-01", "point": "b", "repaired": True}], 7, "2024-06-01"),
    ],
)
def test_a_thin_point_counts_until_it_is_measured_again_or_repaired(later, wall, day):
    found = line(surveys=survey("2024-06-01", a=7, b=3) + later).facts
    assert (found["measured_wall_mm"], found["measured_on"]) == (wall, day)


def test_the_thinner_of_a_survey_and_the_lines_own_wall_counts():
    for own, least in ((2, 2), (7, 5)):
        found = line(measured_wall_mm=own, surveys=survey("2026-06-01", a=5)).facts
        assert found["least_wall_mm"] == least


@pytest.mark.parametrize(("count", "least"), [(9, 4), (10, 5 - 2 * (10 / 9) ** 0.5)])
def test_the_scatter_of_ten_readings_counts(count, least):
    walls = {f"p{i}": 4 + 2 * (i % 2) for i in range(count)}
    assert line(surveys=survey("2026-12-01", **walls)).facts["least_wall_mm"] == approx(least)


def test_a_few_thin_points_are_repaired_and_many_replaced():
    def remedy(*walls):
        found = line(surveys=survey("2026-12-01", **{f"p{i}": w for i, w in enumerate(walls)}))
        return found.facts["urgency"], found.facts["wall_remedy"]

    assert remedy(1.4, 6, 7) == ("replace", "repair")
    assert remedy(1.4, 1.55, 7) == ("replace", "replace")


def test_one_good_coupon_clears_nothing():
    coupons = [
        {"date": "2026-05-01", "exposure_days": 10, "corrosion_rate_mm_y": 3.8},
        {"date": "2026-08-01", "exposure_days": 90, "corrosion_rate_mm_y": 0.045},
    ]
    found = line(coupons=coupons, measured_wall_mm=7)
    assert (found.facts["coupon_rate_mm_y"], found.facts["coupon_peak_rate_mm_y"]) == approx(
        (0.4205, 3.8)
    )
    assert found.facts["remaining_life_y"] == approx(5.5 / 0.4205)
    assert "evidence.bad-coupon" in fired(found)
    estimated = line(segment()).facts["corrosion_rate_mm_y"]
    assert line(segment(), coupons=coupons[1:]).facts["corrosion_rate_mm_y"] == estimated


@pytest.mark.parametrize(
    "given",
    [
        {"corrosion_rate_mm_y": 0.05, "uninhibited_rate_mm_y": 1.2},
        {"corrosion_rate_mm_y": None, "inhibited_rate_mm_y": 0.05, "uninhibited_rate_mm_y": 1.2},
        {
            "corrosion_rate_mm_y": 0.05,
            "coupons": [
                {"date": "2020-01-01", "exposure_days": 1, "corrosion_rate_mm_y": 1.2},
                {"exposure_days": 900, "corrosion_rate_mm_y": 0.05, "inhibited": True},
            ],
        },
    ],
)
def test_a_line_held_by_its_inhibitor_keeps_it(given):
    found = line(regime_ratio=0.6, measured_wall_mm=7, **given)
    assert (found.facts["protection_case"], found.facts["inhibition"]) == ("3.6.1", "as_fallback")
    assert "evidence.keep-inhibiting" in fired(found)
    assert found.facts["remaining_life_y"] == approx(5.5 / 0.05, rel=0.03)


def test_sour_water_and_failures_are_not_sound():
    found = line(h2s_mg_l=150, failure_count=6)
    assert (found.facts["h2s"], found.facts["urgency"]) == (True, "measure")
    assert line(h2s_mg_l=150).facts["urgency"] == "watch"


def test_each_concentration_sets_its_flag_above_its_limit():
    limits = {"h2s_mg_l": 1, "co2_mg_l": 10, "oxygen_mg_l": 0.05, "bacteria_per_ml": 10}
    for share, present in ((0.99, False), (1, False), (1.01, True)):
        found = line(**{name: limit * share for name, limit in limits.items()}).facts
        assert [found[flag] for flag in ("h2s", "co2", "oxygen", "bacteria")] == [present] * 4


@pytest.mark.parametrize(
    ("cause", "counts"),
    [
        ("Внутренняя коррозия", True),
        ("Ручейковая коррозия", True),
        ("коррозия сварного шва", True),
        (None, True),
        ("не установлена", True),
        ("Наружная коррозия", False),
        ("Повреждение экскаватором", False),
        ("third party", False),
        ("external corrosion", False),
    ],
)
def test_only_internal_corrosion_calls_for_a_survey(cause, counts):
    found = line(failures=[{"date": "2025-02-14", "cause": cause}])
    assert found.facts["urgency"] == ("measure" if counts else "watch")


def test_a_failure_after_the_survey_calls_for_another():
    for day, action in (
        ("2026-05-31", "watch"),
        ("2026-06-01", "watch"),
        ("2026-06-02", "measure"),
    ):
        found = line(surveys=survey("2026-06-01", a=7), failures=[{"date": day}])
        assert found.facts["urgency"] == action


def test_erosion():
    found = line(mixture_velocity_m_s=47)
    assert ("erosion.too-fast" in codes(found), found.facts["urgency"]) == (True, "improve")


def test_an_estimate_calls_for_a_measurement_and_shows_no_negative_wall():
    found = line(segment(), years_in_service=40)
    assert found.facts["mean_wall_mm"] < 0
    assert (found.facts["pipe_verdict"], found.facts["urgency"]) == ("reject", "measure")
    assert "wall.replacement" not in fired(found)


@pytest.mark.parametrize(
    ("change", "scope"),
    [
        ({"water_cut_pct": 0}, "dry"),
        ({"liquid_flow_t_day": 0}, "idle"),
        ({"status": "idle"}, "idle"),
        ({"lining": True}, "lined"),
        ({"steel": "стеклопластик"}, "not_steel"),
        ({"service": "water"}, "other_service"),
    ],
)
def test_outside_its_scope_the_standard_estimates_nothing(change, scope):
    found = line(segment(), years_in_service=40, **change)
    assert found.facts["standard_scope"] == scope
    assert not found.facts.keys() & {"corrosion_rate_mm_y", "protection_case", "treatment"}
    assert found.facts["urgency"] in ("watch", "sound")
    assert (found.missing, fired(found)[0].split(".")[0]) == ([], "scope")
    worn = line(segment(), measured_wall_mm=1, **change).facts
    assert (worn["urgency"] == "replace") == (scope != "not_steel")


def test_a_replay_keeps_the_day_of_its_run():
    write("a.csv", "id,outer_diameter_mm,measured_wall_mm,measured_on,corrosion_rate_mm_y\n"
          "A,219,3,2019-06-01,0.3\n")  # fmt: skip
    first = cli("assess", "a.csv", "--as-of", "2020-01-01", "--format", "json").json
    assert (first["as_of"], first["results"][0]["facts"]["pipe_verdict"]) == ("2020-01-01", "keep")
    assert cli("audit", "replay", "last", "--format", "json").json["changes"] == []
    assert assess("a.csv", as_of=TODAY).results[0].facts["pipe_verdict"] == "reject"
    assert "--as-of" in cli("assess", "a.csv", "--as-of", "soon").err


@pytest.mark.parametrize(
    "given",
    [
        {"defect_depth_mm": 6.5, "measured_wall_mm": 7.8},
        {"defect_depth_pct": 81.25},
        {"surveys": [{"point": 1, "measured_wall_mm": 7}, {"point": 2, "defect_depth_mm": 6.5}]},
    ],
)
def test_a_defects_depth_gives_the_wall_under_it(given):
    found = line(**given).facts
    assert (found["measured_wall_mm"], found["urgency"]) == (1.5, "replace")


def test_clean_samples_do_not_dilute_a_sour_one():
    found = line(analyses=[{"h2s_mg_l": 0}, {"h2s_mg_l": 0}, {"h2s_mg_l": 2.4}]).facts
    assert (found["h2s_mg_l"], found["h2s"]) == (2.4, True)


def test_no_year_of_rupture_is_named_at_a_rate_that_the_wear_exceeds():
    young = {"corrosion_rate_mm_y": 0.3, "years_in_service": 2}
    assert "wall.forecast" in fired(line(**young, observed_rate_mm_y=0.3))
    assert "wall.forecast" not in fired(line(**young, observed_rate_mm_y=0.31))


@pytest.mark.parametrize(("wear", "work"), [(0.49, "inhibit_if_it_pays"), (0.5, "inhibit")])
def test_inhibiting_a_fast_wearing_line_is_not_totalled_as_optional(wear, work):
    flow = {"regime_ratio": 0.5, "mixture_velocity_m_s": 1.5, "water_cut_pct": 60}
    row = {"id": "A", **flow, "corrosion_rate_mm_y": 0.3, "observed_rate_mm_y": wear}
    assert [t.work for t in totals(assess([row])) if t.work.startswith("inhibit")] == [work]

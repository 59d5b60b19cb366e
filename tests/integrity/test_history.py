"""The synthetic histories and exports, each with the result that is right for it."""

import datetime

import pytest
import yaml
from pytest import approx

from corrosion_advisor import assess
from support import CASES, advice, by_id, cli, fired, write

TODAY = datetime.date(2026, 12, 18)
DAY = ("--as-of", TODAY)
EXPECTED = yaml.safe_load((CASES / "history" / "history.expected.yaml").read_text())


@pytest.fixture(scope="module")
def histories():
    return by_id(assess(CASES / "history" / "history.yaml", as_of=TODAY))


@pytest.mark.parametrize("name", EXPECTED)
def test_each_history(name, histories):
    for fact, right in EXPECTED[name].items():
        found = histories[name].facts.get(fact)
        assert found <= right["latest"] if isinstance(right, dict) else found in right


def test_a_doubted_reading_is_named_beside_the_one_that_stands(histories):
    assert "1.4 mm on 2023-03-01, then 7.4 mm on 2026-03-01" in advice(
        histories["wall-grew"], "doubt.grown"
    )
    assert "18 mm on a wall of 8 mm" in advice(histories["too-thick"], "doubt.too-thick")
    assert fired(histories["underdosed"])[1] == "dosing.restore"


def test_the_two_rates(histories):
    years = (datetime.date(2022, 6, 1) - datetime.date(2010, 6, 1)).days / 365.25
    place = histories["old-thin-point"].places[0]
    assert (place.id, place.facts["place_verdict"]) == ("A", "repair")
    assert place.facts["observed_rate_mm_y"] == approx((8 - 2.8) / years)
    assert place.facts["proven_rate_mm_y"] == approx((8 * 0.875 - 0.25 - 2.8) / years)
    assert histories["gauge-noise"].facts["proven_rate_mm_y"] == 0


def exported(name):
    return by_id(assess(CASES / "exports" / name, as_of=TODAY))


def test_an_in_line_run_gives_a_dig_list():
    (run,) = exported("in-line").values()
    verdicts = {round(p.facts["distance_m"], 1): p.facts["place_verdict"] for p in run.places}
    assert [at for at, verdict in verdicts.items() if verdict == "repair"] == [16.9, 40.6]
    assert verdicts[9.2] == verdicts[28.0] == "keep"
    assert (run.facts["wall_remedy"], "strength.asme" in fired(run)) == ("repair", True)
    # 30 in long, 48 % deep, in 16 x 0.312 in of 52,000 psi: z > 20, so S = 1.1 · yield · (1 − x).
    safe = 0.72 * 2 * 1.1 * 52_000 * 0.52 * 0.312 / 16 * 0.006894757
    assert run.digs[0].facts["safe_gauge_pressure_mpa"] == approx(safe, rel=1e-4)
    assert run.facts["work_length_m"] == approx((30 + 18) * 0.0254 + 4)
    assert "1 16.9 external 4.12 762 5.75" in cli("assess", CASES / "exports/in-line", *DAY).flat


def test_neighbours_share_a_dig_and_a_lower_pressure_reaches_the_places():
    rows = "".join(
        f"  - {{distance_m: {at}, defect_depth_pct: 50, defect_length_mm: 1000}}\n"
        for at in (10, 16, 22.1)
    )
    case = write(
        "run.yaml",
        "segments:\n- id: A\n  outer_diameter_mm: 406\n  wall_mm: 8\n  steel: X52\n"
        f"  design_factor: 0.72\n  max_pressure_mpa: 7\n  surveys:\n{rows}",
    )
    digs = assess(case).results[0].digs
    assert [(d.facts["from_m"], d.facts["to_m"], d.facts["places"]) for d in digs] == [
        (10, 17, 2),
        (22.1, 23.1, 1),
    ]
    tried = cli("what-if", case, "A", "--format", "json").json["proposals"]
    (lower,) = (each["set"] for each in tried if each["lever"] == "derate")
    safe = 0.72 * 2 * 1.1 * 359 * 0.5 * 8 / 406
    assert safe - 0.14 < lower["max_pressure_mpa"] - 0.101325 < safe


def test_the_exports():
    us = exported("us-field")
    assert (us["FL-101"].facts["urgency"], us["FL-101"].facts["standing_clamps"]) == ("replace", 1)
    assert us["FL-102"].facts["pipe_verdict"] == "keep"
    (leaking,), (relaid,) = exported("leaking-line").values(), exported("relaid-by-act").values()
    assert (leaking.facts["urgency"], leaking.facts["standing_clamps"]) == ("replace", 5)
    assert (relaid.facts["measured_wall_mm"], relaid.facts["pipe_verdict"]) == (5.8, "keep")
    (dosed,), (prefixed,) = exported("monthly-dosing").values(), exported("prefixed-names").values()
    assert dosed.facts["dose_in_use_g_m3"] == 8
    assert (prefixed.facts["urgency"], prefixed.facts["measured_wall_mm"]) == ("replace", 1.2)
    register = [each.facts for each in exported("wide-register").values()]
    assert [(f["measured_wall_mm"], f["pipe_verdict"]) for f in register] == [
        (7.6, "keep"),
        (7.0, "keep"),
        (4.8, "keep"),
    ]
    assert exported("mothballed").popitem()[1].facts["urgency"] == "watch"


def test_a_measurement_on_the_segment_is_judged_as_one_entry_is():
    line = {"service": "water", "outer_diameter_mm": 219, "wall_mm": 8, "commissioned": 2010}
    cases = [(w, day) for w in (1.4, 2.6, 4, 7, 18) for day in ("2009-01-01", "2024-01-01")]
    own = [{"measured_wall_mm": w, "measured_on": day} for w, day in cases]
    logged = [{"surveys": [{"measured_wall_mm": w, "date": day}]} for w, day in cases]
    names = ("urgency", "inspect_by", "remaining_life_y", "measured_wall_mm", "proven_rate_mm_y")
    first, second = (
        [
            [found.facts.get(name) for name in names]
            for found in assess(
                [{**line, **each, "id": n} for n, each in enumerate(rows)], as_of=TODAY
            )
        ]
        for rows in (own, logged)
    )
    assert first == second


def test_explain_names_the_rows_that_decided_and_those_left_out():
    folder, line = CASES / "exports" / "relaid-by-act", "к.3 - т.вр.3"
    said = cli("explain", folder, line, "measured_wall_mm", *DAY).flat
    assert "2025-07-12, point ПК3+50, at 350 m: 5.8 mm (узт.csv, row 3)" in said
    assert "Left out: 2021-07-12" in cli("explain", folder, line, "ПК3+04", *DAY).flat

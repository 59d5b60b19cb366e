"""`advise`, `explain` and `what-if` on strength and evidence."""

import json

from corrosion_advisor import assess
from support import cli, write

LINE = {"id": "A", "regime_ratio": 1.5, "corrosion_rate_mm_y": 0.1, "outer_diameter_mm": 273}
WORN = {**LINE, "wall_mm": 8, "steel": "Ст20", "measured_wall_mm": 3}


def case(**line):
    return write("case.json", json.dumps({"segments": [line]}))


def proposals(line, lever):
    found = cli("what-if", case(**line), "A", "--format", "json").json["proposals"]
    return [each["set"] for each in found if each["lever"] == lever]


def verdict(line):
    return assess([line]).results[0].facts["pipe_verdict"]


def test_a_lower_pressure_keeps_a_pipe_that_only_its_pressure_rejects():
    line = {**WORN, "pressure_start_mpa": 5, "pressure_end_mpa": 3}
    (change,) = proposals(line, "lower_pressure")
    allowed = 2 * 2.9 * 197.76 / 1.2 / (273 - 5.8) + 0.101325  # the wall in a year
    assert allowed - 0.1 < change["pressure_start_mpa"] < allowed
    assert (verdict(line), verdict(line | change)) == ("reject", "keep")
    assert proposals(line | {"measured_wall_mm": 1.5}, "lower_pressure") == []


def test_a_sooner_inspection_keeps_a_pipe_that_is_not_yet_at_its_limit():
    line = {**WORN, "measured_wall_mm": 1.8, "corrosion_rate_mm_y": 0.5}
    assert proposals(line, "inspect_sooner") == [{"years_to_next_inspection": 0.5}]
    assert proposals(line | {"measured_wall_mm": 1.5}, "inspect_sooner") == []


def test_explain_shows_the_strength_sum_and_the_readings():
    surveys = [{"date": "2026-08-11", "point": p, "measured_wall_mm": w} for p, w in ("a7", "b3")]
    path = case(**LINE, wall_mm=8, steel="20", pressure_mpa="4 MPa gauge", surveys=surveys)
    said = cli("explain", path, "A", "pipe_verdict", "--as-of", "2026-12-18").flat
    assert "1.2 · 4 · 273 / (2 · (197.8 + 1.2 · 4))" in said
    assert "2026-08-11, point b: 3 mm" in said
    assert "OST 153-39.4-010" in said
    assert "pipe.worn-now" in cli("explain", path, "A", "--why-not", "pipe_verdict=keep").flat


def test_advise_takes_a_list_of_readings_and_asks_for_what_matters():
    answers = ["5,8 5,6 3,1", "0.1", "273x8", "0", "no", "2026-12-01", "30", "4.1", "Ст20"]
    done = cli(
        "advise", "--topic", "wall", "--as-of", "2026-12-18", stdin="\n".join(answers) + "\n"
    )
    assert "Readings taken: 3; the thinnest is 3.1 mm" in done.flat
    for question in ("When was the wall measured", "highest pressure", "What is the pipe made of"):
        assert question in done.flat
    assert "Pipe: reject" in done.flat
    assert assess("consultation.yaml").results[0].facts["survey_points"] == 3

"""A field fits 60 lines and an explanation 40, whatever the data and the language."""

import json
import re

import pytest

from support import CASES, EXAMPLES, cli, segment, write

DAY = ("--as-of", "2026-12-18")
PIPE = {"outer_diameter_mm": 219, "wall_mm": 8, "steel": "20", "service": "water"}
LANGUAGES = pytest.mark.parametrize("lang", ["en", "ru"])


def run(command, rows, *words):
    return cli(command, write("case.json", json.dumps(rows)), *words, *DAY)


def lines_of(outcome):
    assert max(map(len, outcome.out.splitlines())) <= 80
    return (outcome.err + outcome.out).splitlines()


def row_of(outcome, name):
    """A row with its continuation, on one line."""
    return " ".join(re.search(rf"^{name} .*(\n    .*)*", outcome.out, re.MULTILINE)[0].split())


def worn(name, wall, pressure=1.1, **more):
    return {"id": name, **PIPE, "measured_wall_mm": wall, "pressure_mpa": pressure, **more}


@LANGUAGES
def test_an_untidy_field_fits_a_screen(lang):
    long = "a line with a very long name, from the pad by the river to the second station"
    rows = [worn(f"{long} {n}", 1 + n / 50, 4.1, strange_column=1) for n in range(90)]
    rows += [{"id": f"bad-{n}", "wall_mm": "thick"} for n in range(70)]
    outcome = run("assess", rows, "--lang", lang)
    assert 50 <= len(lines_of(outcome)) <= 60
    assert outcome.code == 1
    assert "bad-0" in outcome.out
    assert f"{long} 0" in outcome.flat
    assert "--limit 0" in outcome.out


def test_a_row_has_the_size_the_action_the_date_and_one_reason():
    rows = [
        worn("SOUND", 7.5, commissioned="2016-12-18", measured_on="2026-12-18"),
        worn("THIN", 1.7, rejection_wall_mm=2, length_m=1200),
        worn("WEAK", 2.0, 4.1),
        worn("HOLED", 0.6, 4.1),
    ]
    outcome = run("assess", rows)
    assert re.findall(r"^([A-Z]{4,}) ", outcome.out, re.MULTILINE) == [
        "HOLED",
        "WEAK",
        "THIN",
        "SOUND",
    ]
    assert row_of(outcome, "THIN") == "THIN 219x8 1.2 km replace now 1.7 mm left, limit 2"
    assert row_of(outcome, "HOLED").endswith("; shut it in")
    assert re.search(r"; hold under [\d.]+ MPa gauge$", row_of(outcome, "WEAK"))
    # 0.5 mm in ten years; no survey holds for over five.
    assert re.search(r"no action \(2031-12-18\) Lasts .* at 0.05 mm/y", row_of(outcome, "SOUND"))
    assert "•" not in outcome.out.split("Notes")[0]


def test_the_limit_counts_rows_and_the_rest_is_counted():
    rows = [worn(f"L{n}", 1.2) for n in range(70)]
    for limit, shown in (("3", 3), ("0", 70)):
        out = run("assess", rows, "--limit", limit).out
        assert len(re.findall(r"^L\d+ ", out, re.MULTILINE)) == shown
        assert ("67 more" in out) == (shown == 3)


def test_a_warning_is_marked_in_its_row_and_said_under_the_list():
    outcome = run("assess", [segment(id="A"), segment(id="B", water_cut_pct=0.6)])
    assert "!" in row_of(outcome, "B")
    assert "B: The water cut was read as 0.6 %" in outcome.flat


def test_a_guess_stays_beside_the_order_that_rests_on_it():
    outcome = cli("assess", CASES / "records" / "field", *DAY)
    assert "rests on a guess" in row_of(outcome, "90016822")
    assert len(lines_of(outcome)) <= 60


def test_a_named_line_gets_the_bullets():
    field = EXAMPLES / "field.csv"
    out = cli("assess", field, "T2-DNS1", *DAY).out
    assert "Segment T2-DNS1, 426x8, 3.4 km  REPLACE now" in out
    assert "• 2.2 mm left, limit 2 mm" in out
    assert "T4-T2" not in out
    found = cli("assess", field, "T2-DNS1", "T4-T2", "--format", "json").json["results"]
    assert [each["id"] for each in found] == ["T2-DNS1", "T4-T2"]


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["T2-DNS"], "T2-DNS1"),
        (["missing.csv"], "missing.csv"),
        (["T2-DNS1", "-o", "a.html"], "--output"),
    ],
)
def test_a_wrong_name_is_refused(words, said):
    outcome = cli("assess", EXAMPLES / "field.csv", *words)
    assert (outcome.code, outcome.out) == (2, "")
    assert said in outcome.err


def test_the_answer_cites_the_row_of_each_reading_leak_and_dose():
    write(
        "f/register.csv",
        "id,outer_diameter_mm,wall_mm,length_m\nA,219,8,900\nB,219,8,900\nC,219,8,900\n",
    )
    write(
        "f/surveys.csv",
        "id,date,point,measured_wall_mm\nA,2026-08-01,1,7\nA,2026-08-01,2,1.4\nC,2026-08-01,1,7\n",
    )
    write(
        "f/failures.csv", "id,date,cause\n" + "".join(f"B,2026-0{n}-01,corrosion\n" for n in "123")
    )
    write("f/dosing.csv", "id,date,dose_in_use_g_m3,planned_dose_g_m3\nC,2026-11-01,8,25\n")
    thin, leaky, dosed = (cli("explain", "f", name, *DAY).flat for name in "ABC")
    assert "1.4 mm surveys.csv, row 3: 2026-08-01, point 2: 1.4 mm" in thin
    assert re.search(r"1.5 mm .*register.csv, row 2: Outer diameter 219 mm", thin)
    assert re.findall(r"failures.csv, row (\d)", leaky) == ["4", "3", "2"]
    assert "Dose in use: 8 g/m³ dosing.csv, row 2" in dosed
    assert "--details" in thin


@LANGUAGES
def test_every_answer_fits_forty_lines(lang):
    names = {
        "field.csv": ["T4-T2", "T9-DNS1"],
        "network.yaml": ["T2-T1", "V-T2", "DNS:T1-DNS", "K2"],
    }
    for file, name in ((file, name) for file, own in names.items() for name in own):
        outcome = cli("explain", EXAMPLES / file, name, *DAY, "--lang", lang)
        assert outcome.code == 0
        assert 4 <= len(lines_of(outcome)) <= 40


def test_a_recorded_line_opens_with_the_same_grounds():
    rows = [worn("THIN", 1.4)]
    grounds = run("explain", rows, "THIN").out.split("What decided it")[1].split("\n\n")[0]
    run("assess", rows)
    outcome = cli("audit", "show", "last", "THIN")
    assert grounds in outcome.out
    assert len(lines_of(outcome)) <= 40


def test_why_this_reagent_is_one_small_table():
    field = EXAMPLES / "field.csv"
    results = cli("assess", field, "T4-T2", "--format", "json").json["results"]
    first, second = (each["cost_per_y"] for each in results[0]["treatments"][:2])
    outcome = cli("explain", field, "T4-T2", "reagent")
    assert re.findall(r"×([\d.]+)", outcome.out)[:2] == ["1", f"{second / first:.2g}"]
    assert outcome.out.count("×") == 4
    assert len(lines_of(outcome)) <= 25


def test_rejected_pipes_are_listed_by_danger_and_an_idle_one_waits_for_its_restart():
    walls = [0.6, 7.5, 7.5, 7.5, 7.5, 7.5]
    points = [{"distance_m": 100 * n, "measured_wall_mm": w} for n, w in enumerate(walls)]
    rows = [
        worn("IDLE", 0.6, status="idle"),
        worn("THIN", 1.7, rejection_wall_mm=2),
        {"id": "HOLED", **PIPE, "pressure_mpa": 4.1, "surveys": points},
    ]
    outcome = run("assess", rows)
    assert re.findall(r"^([A-Z]{4,}) ", outcome.out, re.MULTILINE) == ["HOLED", "THIN", "IDLE"]
    assert "repair now" in row_of(outcome, "HOLED")
    assert "replace before restart" in row_of(outcome, "IDLE")


def test_our_own_advice_leads_to_its_rule():
    leaks = [{"date": f"2026-0{month}-01"} for month in (1, 3, 5)]
    case = {"format": 1, "segments": [{"id": "A", **PIPE, "length_m": 900, "failures": leaks}]}
    named = re.search(
        r"\[this program\] is our own rule: `rules show (\S+)`", run("explain", case, "A").flat
    )
    assert "Leaks reject the pipe" in cli("rules", "show", named[1]).out

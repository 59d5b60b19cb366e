"""The synthetic field of seven exports, untouched."""

import shutil

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import CASES, by_id, cli, write

FIELD, DAY = CASES / "records" / "field", "2026-12-18"
K12, K14, COLLECTOR, WATER, IDLE, LINED = (str(90016820 + n) for n in range(6))


@pytest.fixture(scope="module")
def field():
    return assess(FIELD, as_of=DAY)


def test_the_verdicts(field):
    lines = {each.id: each.facts for each in field.results if each.kind == "segment"}
    assert (list(lines), field.errors) == ([K12, K14, COLLECTOR, WATER, IDLE, LINED], [])
    for name, wall, required in ((K12, 1.9, 2), (COLLECTOR, 2.6, 3)):
        found = lines[name]
        assert (found["pipe_verdict"], found["urgency"]) == ("reject", "replace")
        assert (found["measured_wall_mm"], found["rejection_wall_mm"]) == (wall, required)
    assert lines[K14]["urgency"] == "measure"
    assert lines[K14]["protection_case"].startswith("3.6.")
    assert not any("corrosion_rate_mm_y" in lines[name] for name in (WATER, IDLE, LINED))


def test_each_table_is_told_and_joined(field):
    told = {join.table: (join.rows, join.matched, join.unmatched) for join in field.case.joins}
    assert told == {
        "register": (6, 0, []),
        "regime": (3, 3, []),
        "surveys": (5, 5, []),
        "coupons": (2, 2, []),
        "failures": (3, 3, []),
        "analyses": (3, 3, []),
        "wells": (3, 0, []),
    }
    found = by_id(field)
    assert [found[n].facts["chloride_g_l"] for n in (K12, K14, COLLECTOR)] == [10.65, 13.1, 12]
    assert "chloride_g_l" not in found[WATER].facts
    assert (found["1201"].facts["pad"], found["к.12"].facts["well_count"]) == ("к.12", 2)


def test_the_flow_takes_the_regimes_pressure_and_the_strength_the_highest(field):
    found = by_id(field)[K12].facts
    assert (found["pressure_mpa"], found["max_pressure_mpa"]) == (approx(1.52, rel=0.01), 4)


def test_explain_names_each_inputs_file_and_row_and_so_does_the_log():
    run = cli("assess", FIELD, "--as-of", DAY, "--format", "json")
    assert (run.code, len(run.json["joins"])) == (0, 7)
    asked = cli("explain", FIELD, "К.12–Т.ВР.12", "pipe_verdict", "--as-of", DAY)
    for place in ("register.xlsx, row 2", "wall-survey.xlsx, row 7"):
        assert place in asked.flat
    coupons = cli("explain", FIELD, K12, "coupon_rate_mm_y", "--as-of", DAY)
    assert "coupons.xlsx, row 2" in coupons.flat
    stored = cli("audit", "show", "last", K12, "pipe_verdict")
    assert asked.flat in stored.flat
    assert cli("audit", "replay", "last", "--format", "json").json["changes"] == []


def test_a_folder_passes_over_what_is_not_data_and_says_so(field):
    folder = shutil.copytree(FIELD, "field")
    for suffix in ("csv", "json", "xlsx", "html", "csv"):  # the last over its own earlier copy
        report = f"{folder}/report.{suffix}"
        assert cli("assess", f"{folder}/register.xlsx", "--no-record", "-o", report).code == 0
    shutil.copy(FIELD / "failures.csv", f"{folder}/failures (2).csv")
    others = ["~$register.xlsx", "scan.jpg", "archive/old.csv", "readme.txt", "settings.json"]
    for name in others:
        write(f"{folder}/{name}", '{"theme": "dark"}' if "json" in name else "Call me")
    again = assess(folder, as_of=DAY)
    assert [each.facts for each in again.results] == [each.facts for each in field.results]
    said = " ".join(notice.text for notice in again.warnings)
    for name in [*others, "report.csv", "report.json", "report.xlsx", "report.html", "is a copy"]:
        assert name.split("/")[0] in said
    assert cli("assess", folder, "-o", f"{folder}/failures.csv").code == 2


@pytest.mark.parametrize(
    ("name", "fact", "expected"),
    [
        ("wall-survey.xlsx", "pipe_verdict", ["reject", "reject"]),
        ("coupons.xlsx", "inhibited_rate_mm_y", [0.039, 0.44]),
        ("failures.csv", "outer_diameter_mm", [114, 273]),
        ("water.xlsx", "calcium_mg_l", [420, 860, 640]),
    ],
)
def test_a_log_alone_is_assessed_for_what_it_holds(name, fact, expected):
    assert [each.facts[fact] for each in assess(FIELD / name, as_of=DAY).results] == expected

"""What release 0.2.0 stored opens whole. Its files are synthetic, and are never edited."""

import shutil
import zipfile
from pathlib import Path

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import cli, fired

STORED = Path(__file__).parent / "format-1-release-0.2.0"
AS_OF = "2026-10-01"
ATMOSPHERE, TECHNICAL_ATMOSPHERE = 0.101325, 0.0980665  # MPa


@pytest.fixture
def copies():
    shutil.copy(STORED / "case.yaml", ".")
    for name in ("records", "differences"):
        shutil.copytree(STORED / name, name)


@pytest.fixture
def runs(log):
    """The log alone: a recorded run needs neither its files nor its rules folder."""
    shutil.copyfile(STORED / "log.sqlite", log)


def actions(assessment):
    return {r.id: r.facts["urgency"] for r in assessment.results if r.kind == "segment"}


def funded(plan):
    return [(each["id"], each["action"], each["cost"]) for each in plan["actions"]]


def test_the_case_file(copies):
    assessment = assess("case.yaml", as_of=AS_OF)
    assert assessment.errors == []
    assert actions(assessment) == {
        "010": "replace",
        "KNS1-K14": "measure",
        "K14-T1": "protect",
        "K20-T1": "sound",
    }
    worn = assessment.result("010").facts
    assert (worn["least_wall_mm"], worn["wall_remedy"]) == (2.5, "repair")
    assert worn["survey_readings"] == 4  # two of them are depths
    assert worn["observed_rate_mm_y"] == approx((4.9 - 2.5) / 4, rel=1e-3)
    assert worn["corrosion_failures"] == 1  # the other was mechanical
    assert assessment.result("K14-T1").facts["corrosion_rate_mm_y"] == 1.0  # the bare coupon
    assert "evidence.keep-inhibiting" in fired(assessment.result("K14-T1"))


@pytest.mark.parametrize("name", ["differences", "complete"])
def test_a_rule_folder(copies, name):
    with zipfile.ZipFile(STORED / "complete.zip") as archive:
        archive.extractall()
    assert cli("rules", "check", name).code == 0
    assert actions(assess("case.yaml", name, as_of=AS_OF)) == {
        "010": "replace",
        "K14-T1": "protect",
        "KNS1-K14": "watch",  # its survey is 7.4 years old, and both folders let one stand for 8
        "K20-T1": "sound",
    }


def test_the_rule_word_and_prices_of_the_differences(copies):
    assert "river.booms" in fired(assess("records", "differences", as_of=AS_OF).result("101"))
    row = {"id": "A", "Длина шлейфа, км": 2}
    assert assess([row], "differences").result("A").facts["length_m"] == 2000
    options = ("--budget", "6e6", "--rules", "differences", "--as-of", AS_OF, "--format", "json")
    assert funded(cli("plan", "records", *options).json) == [
        ("101", "replace", 900 * 5000),
        ("103", "measure", 2 * 30000),
    ]


def test_the_column_profile(copies):
    assessment = assess("records", as_of=AS_OF)
    assert actions(assessment) == {"101": "replace", "103": "measure", "102": "protect"}
    line = assessment.result("101").facts
    assert line["pressure_mpa"] == approx(16 * TECHNICAL_ATMOSPHERE + ATMOSPHERE)
    assert line["measured_wall_mm"] == 1.3
    unused = [each.text for each in assessment.warnings if each.code == "unused-columns"]
    assert "Цвет" in unused[0]


def test_the_log_is_intact_and_takes_another_run(copies, runs):
    assert "Runs: 2, all intact" in cli("audit", "verify").out
    assert cli("assess", "case.yaml", "--as-of", AS_OF).code == 0
    assert "Runs: 3, all intact" in cli("audit", "verify").out


@pytest.mark.parametrize("run", ["1-adb33fd3d662", "2-7a71ba1a2174"])
def test_a_run_replays_as_it_was_stored(runs, run):
    replay = cli("audit", "replay", run, "--format", "json").json
    assert (replay["changes"], replay["advice"], replay["not_stored"]) == ([], [], None)


def test_the_assessment_keeps_its_date_and_the_places_of_its_inputs(runs):
    shown = cli("audit", "show", "1", "101", "measured_wall_mm").flat
    assert "2026-08-11, point 1: 1.3 mm (surveys.csv, row 2)" in shown
    assert "= 0.1369 y" in cli("audit", "show", "1", "102", "survey_age_y").flat  # 50 days


def test_the_assessment_keeps_the_column_that_it_did_not_read(copies, runs):
    replay = cli("audit", "replay", "1", "--rules", "differences", "--format", "json").json
    assert ("101", "river.booms") in [(each["id"], each["rule"]) for each in replay["advice"]]


def test_the_plan_keeps_its_budget_and_prices(runs):
    shown = cli("audit", "show", "2").flat
    assert "4,560,000 of 6,000,000 roubles" in shown
    assert "101 replace 4,500,000" in shown

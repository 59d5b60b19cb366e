"""What release 0.3.0 stored opens whole. Its files are synthetic, and are never edited."""

import shutil
import zipfile
from pathlib import Path

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import by_id, cli

STORED = Path(__file__).parent / "format-1-release-0.3.0"
AS_OF = "2026-12-19"


@pytest.fixture
def copies():
    shutil.copy(STORED / "case.yaml", ".")
    for name in ("records", "differences"):
        shutil.copytree(STORED / name, name)


@pytest.fixture
def runs(log):
    """The log alone: a recorded run needs neither its files nor its rules folder."""
    shutil.copyfile(STORED / "log.sqlite", log)


@pytest.mark.parametrize("rules", [None, "complete"])
def test_the_case_file_under_the_shipped_rules_and_a_complete_copy(copies, rules):
    with zipfile.ZipFile(STORED / "complete.zip") as archive:
        archive.extractall()
    assessment = assess("case.yaml", rules, as_of=AS_OF)
    lines = by_id(assessment)
    assert assessment.errors == []
    assert lines["010"].facts["measured_wall_mm"] == 6.9  # the 1.4 mm was cut out
    assert lines["CLAMPED"].facts["standing_clamps"] == 1
    assert lines["UNDERDOSED"].facts["dose_in_use_g_m3"] == 8
    assert lines["UNDERDOSED"].action == "protect"
    assert lines["RIVER"].facts["pipe_verdict"] == "keep"


def test_the_differences_tighten_a_result(copies):
    assert cli("rules", "check", "differences").code == 0
    river = assess("case.yaml", "differences", as_of=AS_OF).result("RIVER")
    assert river.facts["required_wall_mm"] == approx(1.2 * 2.0)  # its table, at a crossing
    assert river.action == "replace"


def test_the_records_with_their_profile_and_override(copies):
    lines = by_id(assess("records", as_of=AS_OF))
    assert (lines["101"].facts["measured_wall_mm"], lines["101"].action) == (1.3, "replace")
    assert (lines["102"].facts["urgency"], lines["102"].action) == ("replace", "watch")
    assert lines["103"].facts["measured_wall_mm"] == 7.2
    assert lines["103"].facts["dose_in_use_g_m3"] == 24
    assert assess("records", as_of="2027-06-01").result("102").action == "replace"


def test_the_log_is_intact_and_takes_another_run(copies, runs):
    assert "Runs: 2, all intact" in cli("audit", "verify").out
    assert "Integrity department" in cli("audit", "list", "--format", "json").out
    assert cli("assess", "case.yaml", "--as-of", AS_OF).code == 0
    assert "Runs: 3, all intact" in cli("audit", "verify").out


@pytest.mark.parametrize("run", ["1", "2"])
def test_a_run_replays_as_it_was_stored(runs, run):
    replay = cli("audit", "replay", run, "--format", "json").json
    assert (replay["changes"], replay["advice"], replay["not_stored"]) == ([], [], None)


def test_the_log_keeps_the_override_and_the_funding(runs):
    assert "Idle until June" in cli("audit", "show", "1", "102").flat
    assert "4,500,000 of 6,000,000" in cli("audit", "show", "2").flat

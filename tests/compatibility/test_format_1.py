"""What users stored in format 1 opens whole. The files beside this one are never edited."""

import shutil
import zipfile
from pathlib import Path

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import cli, fired

STORED = Path(__file__).parent / "format-1"


def test_the_case_file():
    assessment = assess(STORED / "case.yaml")
    assert assessment.errors == []
    kinds = [result.kind for result in assessment.results]
    counts = {"segment": 10, "direction": 1, "pad": 5, "well": 6, "component": 2, "gas_line": 1}
    assert {kind: kinds.count(kind) for kind in kinds} == counts
    line = assessment.result("010").facts
    assert (line["pressure_mpa"], line["protection_case"]) == (approx(1.2), "3.6.1")
    assert line["pit_wall_mm"] == approx(8 - 0.6 - 0.3 * 1.0)
    assert assessment.result("K5").facts["chloride_g_l"] == approx((15.2 + 14.6 + 15.5) / 3)
    assert assessment.result("T1-DNS").facts["liquid_flow_t_day"] == 900 + 750 + 820 + 640 + 560
    assert assessment.result("T1-KSP").facts["liquid_flow_t_day"] == 7800


@pytest.mark.parametrize("name", ["differences", "complete"])
def test_a_rule_folder(name):
    shutil.copytree(STORED / "differences", "differences")
    with zipfile.ZipFile(STORED / "complete.zip") as archive:
        archive.extractall()
    assert cli("rules", "check", name).code == 0
    assessment = assess(STORED / "case.yaml", name)
    line = assessment.result("010")
    assert line.facts["protection_case"] == "3.6.2"  # 1.0 mm/y is under the folder's own 1.2
    assert "river.inspect" in fired(line)
    assert "north-1/batch" in assessment.result("T3-T2").facts["applicable_treatments"]
    assert "Sample it yearly" in assessment.result("K1-T1").recommendations[0].text


def test_the_log(log):
    shutil.copy(STORED / "log.sqlite", log)
    assert "Runs: 2, all intact" in cli("audit", "verify").out
    for run, rule in (("1", "operation.corrosive-fast"), ("2", "operation.corrosive-moderate")):
        assert f"Rule {rule}" in cli("audit", "show", run, "010").out
        assert cli("audit", "replay", run, "--format", "json").json["changes"] == []
    assert cli("assess", STORED / "case.yaml").code == 0
    assert "Runs: 3, all intact" in cli("audit", "verify").out

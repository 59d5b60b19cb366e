"""A diff and a replay see what the engineer sees."""

import json
import shutil
import sqlite3
from pathlib import PurePosixPath, PureWindowsPath

import pytest

from corrosion_advisor import assess
from corrosion_advisor.audit import log, parts
from corrosion_advisor.audit.database import sqlite_uri
from corrosion_advisor.audit.replay import advice_since, reassess
from corrosion_advisor.terminal import recording
from support import EXAMPLES, ROOT, cli, folder, own_rules, write

FIELD = EXAMPLES / "field.csv"
STORED = ROOT / "tests" / "compatibility" / "format-1"
SAY = "say: {en: Look., ru: Смотрите.}"
TENFOLD = "ik-5m: {technologies: {batch: {shock_dose_g_m3: [1500, 3000]}}}"


def test_advice_and_warnings_that_appear_or_vanish():
    write("a.csv", "id,ph\nA,7\nB,7.1\n")
    warn = "when: [ph <= 7], warn: {en: Mind., ru: Внимание.}"
    own = folder(rules__own=own_rules(f"when: [ph > 7], {SAY}", warn))
    found = cli("rules", "diff", own, "a.csv", "--format", "json").json
    assert found["changes"] == []
    assert [(c["id"], c["rule"], c["before"], c["after"]) for c in found["advice"]] == [
        ("A", "own.1", None, "Mind."),
        ("B", "own.0", None, "Look."),
    ]
    cli("assess", "a.csv", "--rules", own)
    text = cli("audit", "replay", "1", "--rules", folder("none", rules__a="ruleset: a")).flat
    assert text.startswith("Items that change: 2. Decisions: 0. Advice and warnings: 2.")
    assert "B own.0 − Look." in text


@pytest.mark.parametrize("reported", [200, 0])
def test_a_dose_in_a_replay_of_a_small_or_a_large_run(reported, monkeypatch):
    monkeypatch.setattr(parts, "REPORTED_ITEMS", reported)
    cli("assess", FIELD, "--lang", "ru")
    assert cli("audit", "replay", "1", "--format", "json").json["advice"] == []
    own = folder(knowledge__reagents=TENFOLD)
    found = cli("audit", "replay", "1", "--rules", own, "--format", "json").json["advice"]
    assert any("150–300" in c["before"] and "1500–3000" in c["after"] for c in found)


def test_a_row_that_a_new_rule_refuses_loses_its_advice():
    write("a.csv", "id,ph,regime_ratio,corrosion_rate_mm_y\nA,7,0.5,1\nB,8,0.5,1\n")
    own = folder(rules__own=own_rules("when: [ph < 7.5], refuse: {en: No., ru: Нет.}"))
    found = cli("rules", "diff", own, "a.csv", "--format", "json").json["advice"]
    assert {change["id"] for change in found} == {"A"}
    assert [change["after"] for change in found if change["after"]] == ["No."]
    assert "operation.corrosive-fast" in [change["rule"] for change in found]


def test_a_figure_that_a_later_release_corrects_is_a_change_and_a_rewording_is_not(log_path):
    cli("assess", FIELD)
    record = log.load(log_path, "1")
    report = json.loads(record.parts["report"])
    first, second = (r["recommendations"][0] for r in report["results"][:2])
    first["text"] += " Said otherwise."
    second["text"] += " Dose 77."
    record.parts["report"] = json.dumps(report)
    then = reassess(record, "en")
    assert [change.before for change in advice_since(record, then, then)] == [second["text"]]


def test_an_old_run_names_what_it_never_stored(log_path):
    shutil.copy(STORED / "log.sqlite", log_path)
    outcome = cli("audit", "replay", "1", "--rules", STORED / "differences", "--format", "json")
    assert outcome.json["not_stored"]["inputs"][0] == "distance_to_river_m"
    assert "never stored: distance_to_river_m" in outcome.err


def test_a_column_that_the_first_run_did_not_read_is_replayed():
    write("a.csv", "id,wall_mm,corrosion_rate_mm_y,distance_to_river_m\nA,8,1,50\nB,8,1,500\n")
    cli("assess", "a.csv")
    found = cli("audit", "replay", "1", "--rules", STORED / "differences", "--format", "json").json
    assert [c["id"] for c in found["advice"] if c["rule"] == "river.inspect"] == ["A"]


def test_a_locked_log_is_waited_for_after_the_advice(log_path, monkeypatch, capsys):
    cli("assess", FIELD)
    monkeypatch.setattr(recording, "_MOMENT_SECONDS", 0)
    monkeypatch.setattr(recording, "WAIT_SECONDS", 0)
    other = sqlite3.connect(log_path, isolation_level=None)
    other.execute("BEGIN EXCLUSIVE")
    outcome = cli("assess", FIELD)
    assert (outcome.code, "K14-T4" in outcome.out) == (0, True)
    assert "was not recorded" in outcome.err.partition("waiting")[2]
    late = recording.Recording(assess(FIELD), "assess")
    other.close()
    late.finish()
    assert "Recorded as run 2-" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"\\server\share\a b.sqlite"), "file:////server/share/a%20b.sqlite"),
        (PureWindowsPath(r"\\?\UNC\server\share\log"), "file:////server/share/log"),
        (PureWindowsPath(r"C:\log?.sqlite"), "file:///C:/log%3F.sqlite"),
        (PurePosixPath("/data/100%#.sqlite"), "file:///data/100%25%23.sqlite"),
    ],
)
def test_the_uri_of_a_log_names_no_host(path, uri):
    assert sqlite_uri(path) == uri


@pytest.fixture
def log_path(tmp_path):
    return tmp_path / "log.sqlite"

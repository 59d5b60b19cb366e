"""The decision log."""

import resource
import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from support import CASES, COMMAND, EXAMPLES, cli, folder, process

SEGMENTS = CASES / "segments.csv"


def sql(log, statement):
    with closing(sqlite3.connect(log)) as db, db:
        return db.execute(statement).fetchall()


def runs(*options):
    return [
        run["run"].split("-")[0]
        for run in cli("audit", "list", *options, "--format", "json").json["runs"]
    ]


def test_a_run_is_explained_as_it_was_with_the_file_gone_and_the_rules_changed():
    shutil.copy(EXAMPLES / "network.yaml", "case.yaml")
    options = [
        "--rules",
        folder(knowledge__parameters="high_corrosion_rate: {value: 0.7}"),
        "--reading",
        "table_2=nearest",
    ]
    then = cli("assess", "case.yaml", *options, "--format", "json").json
    explanation = cli("explain", "case.yaml", "T2-T1", "--details", *options).out
    Path("case.yaml").unlink()
    shutil.rmtree("own")
    assert cli("audit", "show", then["run"], "T2-T1", "--details").out.endswith(explanation)
    assert "0.7 mm/y (high_corrosion_rate)" in explanation
    shown = cli("audit", "show", then["run"], "--format", "json").json
    assert (shown["results"], shown["recorded"]["options"]["readings"]["table_2"]) == (
        then["results"],
        "nearest",
    )
    assert cli("audit", "replay", then["run"], "--format", "json").json["changes"] == []


def test_replay_with_other_rules_lists_the_differences():
    cli("assess", SEGMENTS)
    own = folder(knowledge__parameters="high_corrosion_rate: {value: 0.31}")
    changes = cli("audit", "replay", "1", "--rules", own, "--format", "json").json["changes"]
    assert [(c["id"], c["fact"], c["before"], c["after"]) for c in changes] == [
        ("S01", "protection_case", "3.6.2", "3.6.1"),
        ("S01", "inhibition", "if_economic", "as_fallback"),
        ("S01", "urgency", "improve", "protect"),
    ]


def test_list_by_id_date_and_decision_and_rules_are_stored_once(log):
    assert cli("assess", SEGMENTS, "--no-record").code == 0
    assert (log.exists(), runs()) == (False, [])
    for path in (SEGMENTS, EXAMPLES / "network.yaml", EXAMPLES / "purge.yaml"):
        cli("assess", path)
    today = sql(log, "SELECT time FROM runs")[0][0][:10]
    assert runs("--since", today) == runs("--until", "2999") == ["1", "2", "3"]
    assert runs("--date", "1999-01-01") == runs("--id", "' OR 1=1 --") == []
    assert runs("--id", "S02") == runs("--decision", "3.6.3") == ["1"]
    assert runs("--decision", "component_verdict=reject") == ["2"]
    assert runs("--id", "S02", "--decision", "3.6.5") == []
    assert runs("--decision", "ik-5m/batch") == ["1", "2"]
    assert sql(log, "SELECT count(*) FROM rules") == [(1,)]
    assert "there is no run 9" in cli("audit", "show", "9").err


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        (
            "UPDATE parts SET data = replace(data, '3.6.1', '3.6.5') WHERE name = 'report'",
            "altered",
        ),
        ("UPDATE parts SET data = x'00' WHERE run = 2 AND name = 'inputs/segment'", "altered"),
        ("DELETE FROM parts WHERE run = 2 AND name = 'decisions/segment'", "altered"),
        ("UPDATE runs SET time = '2001-01-01T00:00:00Z' WHERE number = 2", "altered"),
        ("UPDATE runs SET options = 'x' WHERE number = 2", "altered"),
        ("UPDATE rules SET layers = x'00'", "altered"),
        ("DELETE FROM runs WHERE number = 2", "chain breaks before run 3"),
        ("DELETE FROM runs WHERE number = 3", "ends at run 2"),
    ],
)
def test_an_altered_record_is_found_and_not_shown(statement, words, log):
    for _ in range(3):
        cli("assess", EXAMPLES / "field.csv")
    assert cli("audit", "verify").code == 0
    sql(log, statement)
    outcome = cli("audit", "verify")
    assert (outcome.code, words in outcome.out) == (1, True)
    if words == "altered":
        assert cli("audit", "show", "2").code == 2


KILLED_WHILE_RECORDING = """
import os, signal, sqlite3, sys
from corrosion_advisor.terminal.main import main

class Dying(sqlite3.Connection):
    def executemany(self, *arguments):
        self.execute("PRAGMA cache_size = 1")  # so that pages reach the file before the commit
        super().executemany(*arguments)
        os.kill(os.getpid(), signal.SIGKILL)

connect = sqlite3.connect
sqlite3.connect = lambda *a, **k: connect(*a, **k, factory=Dying)
main()
"""


@pytest.mark.parametrize("earlier", [0, 1])
def test_a_killed_run_is_not_recorded_at_all(earlier, log):
    for _ in range(earlier):
        cli("assess", SEGMENTS)
    done = subprocess.run([sys.executable, "-c", KILLED_WHILE_RECORDING, "assess", SEGMENTS])
    assert done.returncode == -signal.SIGKILL
    assert Path(f"{log}-journal").exists()
    assert len(runs()) == earlier
    cli("assess", SEGMENTS)
    assert cli("audit", "verify", "--format", "json").json["runs"] == earlier + 1


def test_processes_can_record_at_once():
    children = [
        subprocess.Popen(
            [*COMMAND, "assess", SEGMENTS], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
        )
        for _ in range(4)
    ]
    assert [child.communicate()[1] for child in children] == [b""] * 4
    found = cli("audit", "verify", "--format", "json").json
    assert (found["ok"], found["runs"]) == (True, 4)


def spoil(log, how):
    if how == "not a decision log":
        sql(log, "CREATE TABLE mine (x)")
        return
    cli("assess", SEGMENTS)
    if how == "read-only":
        log.chmod(0o444)
    elif how == "format 2":
        sql(log, "PRAGMA user_version = 2")
    else:
        log.write_bytes(b"not a database" * 100)


@pytest.mark.parametrize("how", ["read-only", "damaged", "not a decision log", "format 2"])
def test_a_log_that_cannot_be_used_is_left_alone_and_the_advice_is_still_given(how, log):
    spoil(log, how)
    before = log.read_bytes()
    outcome = cli("assess", SEGMENTS, "--format", "json")
    assert (outcome.code, outcome.json["run"], len(outcome.json["results"])) == (0, None, 20)
    assert "not recorded" in outcome.err
    assert how in outcome.err
    assert log.read_bytes() == before


def test_a_full_disk(log):
    cli("assess", SEGMENTS)
    size = log.stat().st_size
    outcome = process(
        "assess",
        SEGMENTS,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size)),
    )
    assert (outcome.code, "protect: 3" in outcome.out, "may be full" in outcome.err) == (
        0,
        True,
        True,
    )
    assert cli("audit", "verify", "--format", "json").json["runs"] == 1


def test_a_misspelt_filter_is_not_taken_for_a_decision_never_made():
    cli("assess", EXAMPLES / "field.csv")
    for typed, meant in (("pipe_verdict=rejct", "reject"), ("pipe_verdit=reject", "pipe_verdict")):
        outcome = cli("audit", "list", "--decision", typed)
        assert (outcome.code, f"Did you mean {meant}?" in outcome.err) == (2, True)
    assert runs("--decision", "pipe_verdict=out_of_scope") == []
    assert "Did you mean T4-T2?" in cli("audit", "list", "--id", "t4-t2").err
    assert len(runs("--since", "25.03.2024")) == 1

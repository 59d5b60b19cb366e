"""`audit diff`, `audit show` and the filters of `audit list`."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from corrosion_advisor.audit import log as decision_log
from corrosion_advisor.audit import parts
from corrosion_advisor.audit.replay import recorded_decisions
from corrosion_advisor.terminal.commands import audit_show
from support import ROOT, cli, folder, write

DAY = ("--as-of", "2026-06-01")
OLD = ROOT / "tests" / "compatibility"


@pytest.fixture(autouse=True)
def field():
    """A and E are rejected. B's survey stands until 2026-09; those of C and D for years."""
    header = "id,outer_diameter_mm,wall_mm,length_m,commissioned,service"
    header += ",failures_per_year,replacement_cost,failure_cost\n"
    rates = {"A": 2, "B": 0, "C": 0, "D": 0, "E": 1}
    rows = (f"{name},219,8,1000,2010,water,{rate},10,9\n" for name, rate in rates.items())
    write("field/register.csv", header + "".join(rows))
    write(
        "field/surveys.csv",
        "id,date,point,measured_wall_mm\nA,2026-01-01,T1,1.2\nB,2021-09-01,T1,7.8\n"
        "C,2026-01-01,T1,7.8\nD,2026-01-01,T1,7.8\nE,2026-01-01,T1,1.3\n",
    )


def append(name, row):
    with Path("field", name).open("a") as file:
        file.write(f"{row}\n")


def compared(*runs):
    found = cli("audit", "diff", *(runs or ("1", "2")), "--format", "json").json
    return found, {item["id"]: item for item in found["items"]}


def causes(item):
    return [cause["text"] for cause in item["causes"]]


def test_each_line_gets_the_record_the_override_or_the_time_that_changed_it():
    cli("assess", "field", *DAY)
    append("surveys.csv", "C,2026-10-01,T2,7.7\nC,2026-10-01,T3,1.1")
    write("field/coupons.csv", "id,date,exposure_days,corrosion_rate_mm_y\nC,2026-10-01,90,0.01\n")
    append("register.csv", "F,219,8,1000,2025,water,0,10,9")
    later = ("--as-of", "2026-11-01")
    cli("override", "field", "E", "--action", "watch", "--reason", "Idle", "--by", "Chief", *later)
    cli("assess", "field", *later)
    found, items = compared()
    assert {name: item["trend"] for name, item in items.items()} == {
        "B": "worse",
        "C": "worse",
        "E": "better",
        "F": "added",
    }  # A is due now on both days, which is no change
    assert causes(items["B"]) == ["time passed, 2026-06-01 → 2026-11-01"]
    assert causes(items["C"]) == [
        "new reading: 2026-10-01, T3, 1.1 mm (surveys.csv, row 8) and 1 more"
    ]
    assert causes(items["E"]) == ["override by Chief: Idle (overrides.yaml, line 4)"]
    assert causes(items["F"]) == ["new in the records (register.csv, row 7)"]
    changes = [(c["id"], c["fact"], c["before"], c["after"]) for c in found["changes"]]
    assert ("C", "urgency", "sound", "replace") in changes
    assert any(change["id"] == "C" for change in found["advice"])
    text = cli("audit", "diff", "1", "2", "--limit", "2").flat
    assert text.startswith("Worse: 2. Better: 1. New items: 1.")
    assert "C no action → repair" in text and "E replace → watch" in text and "2 more" in text
    assert "pipe_verdict" in cli("audit", "diff", "1", "2", "C").out
    assert causes(compared("2", "1")[1]["C"])[0].startswith("reading gone")
    assert cli("audit", "diff", "2", "2").out.startswith("No decision changes.")


def test_a_company_rule_that_does_not_hold_for_a_line_is_not_blamed():
    rules = {
        "old": "when: [years_in_service > 50], then: {least_action: replace}",
        "walls": "when: [wall_mm == 8], then: {least_action: measure}",
    }
    text = "ruleset: {0}\nrules: [{{id: {0}, source: STO, {1}}}]"
    own = folder(**{f"rules__{name}": text.format(name, rule) for name, rule in rules.items()})
    cli("assess", "field", *DAY)
    cli("assess", "field", *DAY, "--rules", own)
    assert causes(compared()[1]["D"]) == ["rule walls"]
    shown = cli("audit", "show", "2").flat
    assert "audit show 2 ID" in shown and "Readings:" not in shown


def test_of_several_edits_a_line_gets_the_one_that_changed_it():
    own = folder(
        knowledge__parameters="high_corrosion_rate: {value: 0.6}",
        **{"knowledge__parameters__own": "survey_validity: {value: 4}"},
    )
    cli("assess", "field", *DAY)
    cli("assess", "field", *DAY, "--rules", own)
    assert causes(compared()[1]["B"]) == ["rule parameters/survey_validity: 5 → 4"]
    expected = {("B", "urgency", "measure"), ("C", "inspect_by", "2030")}
    for command in (
        ("rules", "diff", own, "field", *DAY),
        ("audit", "replay", "1", "--rules", own),
    ):
        changes = cli(*command, "--format", "json").json["changes"]
        assert expected <= {(c["id"], c["fact"], str(c["after"]).split("-")[0]) for c in changes}


def test_a_value_in_a_single_table_is_named_with_its_row():
    for wall in (7, 1):
        write(
            "a.csv",
            f"id,outer_diameter_mm,measured_wall_mm,ph\nA,219,7,7\nB,219,{wall},{wall + 5}\n",
        )
        cli("assess", "a.csv", *DAY)
    assert causes(compared()[1]["B"]) == ["Measured wall: 7 mm → 1 mm (a.csv, row 3)"]


def test_a_programme_that_changes_and_what_it_funded(monkeypatch):
    monkeypatch.setenv("CORROSION_ADVISOR_AUTHOR", "Planner")
    for budget in (20, 10):
        cli("plan", "field", "--budget", budget, *DAY)
    found, items = compared()
    assert (items["E"]["programme"], causes(items["E"])) == ("left", ["--budget 20 → 10"])
    assert {
        "id": "E",
        "fact": "action",
        "before": "replace",
        "after": "wait",
        "kind": "segment",
    } in found["changes"]
    funded, unfunded = (cli("audit", "show", run, "E") for run in "12")
    assert "REPLACE now" in funded.flat and "Funded: replace, 10." in funded.flat
    assert "Not funded." in unfunded.flat and "budget" in unfunded.flat
    assert len(funded.out.splitlines()) <= 40 and "Author: Planner" in funded.flat
    for options in (
        ["E", "--why-not", "keep"],
        ["--explain", "E"],
        ["--limit", "0"],
        ["-o", "p.html"],
    ):
        assert cli("audit", "show", "1", *options).code == 0
    assert "1-" in Path("p.html").read_text()


def listed(*options):
    found = cli("audit", "list", *options, "--format", "json").json["runs"]
    return [(run["run"][0], run["matches"]) for run in found]


def test_runs_are_found_by_action_date_and_author(monkeypatch):
    monkeypatch.setenv("CORROSION_ADVISOR_AUTHOR", "Инженер")
    cli("assess", "field", *DAY)
    assert (
        listed("--action", "replace")
        == listed("--decision", "urgency=replace")
        == [("1", ["A", "E"])]
    )
    assert listed("--due-by", "2026-08") == [("1", ["A", "E"])]
    assert listed("--due-by", "2026-09") == [("1", ["A", "B", "E"])]
    assert listed("--decision", "inspect_by=2026-09") == [("1", ["B"])]
    assert (len(listed("--by", "инж")), listed("--by", "other"), listed("--action", "repair")) == (
        1,
        [],
        [],
    )
    assert cli("audit", "list", "--action", "replce").code == 2


@pytest.mark.parametrize(("name", "line"), [("format-1", "010"), ("format-1-release-0.2.0", "101")])
def test_the_orders_of_an_old_log_are_found_and_compared(name, line, log):
    shutil.copyfile(OLD / name / "log.sqlite", log)
    record = decision_log.load(log, "1")
    stored = {
        r["id"]: r["facts"].get("urgency") for r in json.loads(record.parts["report"])["results"]
    }
    assert line in dict(listed("--decision", f"urgency={stored[line]}"))["1"]
    small = recorded_decisions(record)["segment"]
    del record.parts["report"]  # as in a large run
    assert recorded_decisions(record)["segment"].equals(small)
    records = OLD / name / ("case.yaml" if name == "format-1" else "records")
    cli("assess", records, "--as-of", "2026-10-01")
    assert "in place of 0." in cli("audit", "diff", "1", "3").flat
    with closing(sqlite3.connect(log)) as db:
        assert db.execute("PRAGMA user_version").fetchone() == (1,)


@pytest.mark.parametrize("reported", [200, 0])
def test_a_run_that_today_would_be_decided_otherwise_says_what_was_ordered(reported, monkeypatch):
    monkeypatch.setattr(parts, "REPORTED_ITEMS", reported)
    cli("assess", "field", *DAY)
    real = audit_show.reassess

    def corrected(record, lang, *_):  # as a later release might
        return real(record, lang, as_of=audit_show.read_day("2026-11-01", ""))

    monkeypatch.setattr(audit_show, "reassess", corrected)
    text = cli("audit", "show", "1", "B").flat
    assert "NO ACTION; measure by 2026-09" in text and "urgency sound measure" in text
    assert "Ordered then: replace: 2, no action: 3." in cli("audit", "show", "1").flat
    assert cli("audit", "show", "1", "-o", "a.html").code == 2

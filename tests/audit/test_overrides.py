"""An engineer's own decision: its file, its effect on results and plans, and its lapse."""

import csv
import datetime
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import filelock
import openpyxl
import pytest

from corrosion_advisor import AdvisorError, assess, plan
from corrosion_advisor.audit import overriding
from corrosion_advisor.audit.overriding import record_override
from support import ROOT, cli, codes, folder, own_rules, write

TODAY = datetime.date.today()
FIELD = Path("field")
FILE = FIELD / "overrides.yaml"
ENTRY = (
    "{id: A, action: watch, instead_of: replace, reason: Gauge error, by: Chief, on: 2026-01-10}"
)


def ago(days):
    return TODAY - datetime.timedelta(days)


@pytest.fixture(autouse=True)
def field():
    """A is rejected at 1.2 mm; B, C and D are sound. Replacing any of them would pay."""
    header = "id,outer_diameter_mm,wall_mm,length_m,commissioned,service"
    header += ",failures_per_year,replacement_cost,local_repair_cost,failure_cost\n"
    rows = (f"{name},219,8,1000,{ago(5000)},water,1,10,20,9\n" for name in "ABCD")
    write(FIELD / "register.csv", header + "".join(rows))
    walls = [("A", 1, 1.2), ("A", 2, 7.5), ("B", 1, 7.8), ("C", 1, 7.8), ("D", 1, 7.8)]
    rows = (f"{name},{ago(60)},T{point},{wall}\n" for name, point, wall in walls)
    write(FIELD / "surveys.csv", "id,date,point,measured_wall_mm\n" + "".join(rows))
    write(FIELD / "failures.csv", f"id,date,cause\nD,{ago(3000)},internal corrosion\n")


def decide(item="A", action="watch", *more):
    outcome = cli("override", FIELD, item, "--action", action, "--reason", "Gauge error", *more)
    assert outcome.code == 0, outcome.err
    return outcome


def append(name, row):
    with (FIELD / name).open("a") as file:
        file.write(f"{row}\n")


def test_results_reports_and_the_log_show_both_decisions():
    assert (
        "A: watch; the program says replace. It softens"
        in decide("A", "watch", "--by", "Chief").flat
    )
    found = cli("assess", FIELD, "--format", "json").json
    first, second = found["results"][:2]
    assert (first["facts"]["urgency"], first["action"]) == ("replace", "watch")
    expected = {"action": "watch", "reason": "Gauge error", "by": "Chief", "on": str(TODAY)}
    assert first["override"] == {**expected, "until": None, "softens": True}
    assert "override" not in second
    assert "override" not in str([first["facts"], found["warnings"], found["joins"]])
    assert "Chief" in cli("assess", FIELD, "--limit", "1").out
    assert assess([*FIELD.iterdir()]).result("A").override.by == "Chief"
    assert assess(FIELD / "register.csv").result("A").override.by == "Chief"

    for name in ("a.csv", "a.xlsx", "a.html"):
        cli("assess", FIELD, "-o", FIELD / name, "--no-record")
    row = next(csv.DictReader((FIELD / "a.csv").read_text("utf-8-sig").splitlines()))
    assert list(row)[-7] == "action_in_force"
    assert (row["urgency"], row["action_in_force"], row["override_by"]) == (
        "replace",
        "watch",
        "Chief",
    )
    book = openpyxl.load_workbook(FIELD / "a.xlsx")
    assert next(book["Results"].values)[-7] == "action_in_force"
    assert "It softens the order. Chief" in str(list(book.active.values))
    assert "It softens the order. Chief" in (FIELD / "a.html").read_text().partition("Approved")[0]
    assert len(assess(FIELD).case.joins) == 3  # the reports are not read back

    FILE.unlink()
    replay = cli("audit", "replay", "1", "--format", "json").json
    assert (replay["changes"], replay["advice"]) == ([], [])
    assert "Gauge error" in cli("audit", "show", "1", "A").flat


def test_the_plan_obeys():
    def funded(budget):
        return {each.id: each.action for each in plan(FIELD, budget).actions}

    assert funded(10) == {"A": "replace"}
    for item, action in (("A", "watch"), ("B", "replace"), ("C", "measure"), ("D", "repair")):
        decide(item, action, "--by", "Chief")
    assert funded(10) == {"B": "replace", "C": "measure"}
    assert funded(1000) == {"B": "replace", "C": "measure", "D": "repair"}
    made = plan(FIELD, 1000)
    assert all("Chief" in each.reason for each in (*made.actions, *made.deferred))
    cli("plan", FIELD, "--budget", "1000", "-o", "plan.html")
    assert "It softens the order" in Path("plan.html").read_text().partition("Approved")[0]


@pytest.mark.parametrize(
    ("name", "row", "cause"),
    [
        ("surveys.csv", f"A,{ago(20)},T1,1.1", "a thinner reading"),
        ("surveys.csv", f"A,{ago(20)},T1,1.2", "a thinner reading"),  # it confirms the rejection
        ("surveys.csv", f"A,{ago(20)},T2,5", "a thinner reading"),
        ("failures.csv", f"A,{ago(20)},external corrosion", "a new leak"),
        ("surveys.csv", f"A,{ago(20)},T2,7.5", None),
        ("failures.csv", f"B,{ago(20)},internal corrosion", None),
    ],
)
def test_it_lapses_when_the_evidence_worsens(name, row, cause):
    decide()
    append(name, row)
    line = assess(FIELD).result("A")
    said = [
        each.text for each in line.warnings if each.code == "override.lapsed" and not each.detail
    ]
    assert (line.action, bool(line.override)) == (("replace", False) if cause else ("watch", True))
    assert [cause in text for text in said] == [True] * bool(cause)


def relay(name):
    write(FIELD / "repairs.csv", f"id,date,repair,from_m,to_m\n{name},{TODAY},replaced,0,1000\n")


def lapse_of(name, *options):
    listed = cli("override", FIELD, name, "--format", "json", *options).json
    return listed["overrides"][-1]["lapsed"]


def test_a_line_that_was_replaced_as_ordered_is_not_ordered_again():
    decide("B", "replace")
    relay("B")
    assert lapse_of("B") == "it has been carried out"
    assert assess(FIELD).result("B").action != "replace"


def test_a_lapsed_decision_does_not_revive_after_a_repair():
    decide("A", "protect")
    append("failures.csv", f"A,{ago(20)},internal corrosion")
    relay("A")
    assert "a new leak" in lapse_of("A")


def test_a_new_leak_counts_though_an_old_one_has_left_the_log():
    append("failures.csv", f"A,{ago(2000)},internal corrosion")
    decide()
    write(FIELD / "failures.csv", f"id,date,cause\nA,{ago(20)},internal corrosion\n")
    assert "a new leak" in lapse_of("A")


def test_a_stricter_limit_is_not_called_a_thinner_reading():
    decide("D", "watch")
    rules = folder(rules__own=own_rules("then: {reject_at_mm: 7.9}"))
    assert "graver" in lapse_of("D", "--rules", rules)


def test_it_lapses_on_its_date():
    decide("A", "watch", "--until", ago(-30))
    assert assess(FIELD, as_of=ago(-29)).result("A").action == "watch"
    line = assess(FIELD, as_of=ago(-30)).result("A")
    assert (line.action, "override.lapsed" in codes(line)) == ("replace", True)
    assert "LAPSED: its date has come" in cli("assess", FIELD, "--as-of", ago(-30)).flat


def test_a_graver_action_ends_a_milder_decision_and_never_a_stricter_one():
    decide("B", "sound")
    decide("C", "заменить")
    append("failures.csv", f"C,{ago(20)},internal corrosion")
    later = assess(FIELD, as_of=ago(-2500))  # by then the surveys are too old
    assert [later.result(name).action for name in "BC"] == ["measure", "replace"]


def test_withdrawing_keeps_the_trace_and_the_comments(monkeypatch):
    monkeypatch.setenv("CORROSION_ADVISOR_AUTHOR", "Инженер: №1")
    by_hand = f"# ours\nformat: 1\noverrides:\n  - {ENTRY}  # agreed\n"
    write(FILE, by_hand.replace("\n", "\r\n"), "utf-8-sig")
    decide("A", "measure")
    assert cli("override", FIELD, "A", "--withdraw", "--reason", "It is: real").code == 0
    assert FILE.read_text("utf-8").startswith(by_hand)
    assert assess(FIELD).result("A").action == "replace"
    listed = cli("override", FIELD, "--format", "json").json["overrides"]
    assert [(e["action"], e["by"], e["in_force"]) for e in listed] == [
        ("watch", "Chief", False),
        ("measure", "Инженер: №1", False),
        ("withdrawn", "Инженер: №1", False),
    ]
    assert (
        "no decision to withdraw" in cli("override", FIELD, "A", "--withdraw", "--reason", "x").err
    )


@pytest.mark.parametrize("text", ["", "overrides: []\n", f"overrides: [{ENTRY}]\nformat: 1\n"])
def test_a_file_of_any_layout_takes_an_entry(text):
    write(FILE, text)
    case = record_override(assess(FIELD), FIELD, "B", "replace", "Old").case
    assert [entry.id for entry in case.overrides] == ["A"] * (ENTRY in text) + ["B"]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("watch", "wach", "overrides.yaml:3: .*Did you mean watch"),
        ("reason", "reson", "overrides.yaml:3: .*Did you mean reason"),
        ("2026-01-10", "soon", "overrides.yaml:3: .*soon"),
        ("instead_of: replace, ", "", "overrides.yaml:3: .*instead_of"),
        (ENTRY, "A", "overrides.yaml:3: "),
        ("format: 1", "format: 2", "overrides.yaml:1: .*format"),
        ("overrides:", "overides:", "Did you mean overrides"),
    ],
)
def test_a_fault_in_the_file_is_named_and_nothing_is_written(old, new, words):
    before = assess(FIELD)
    text = f"format: 1\noverrides:\n- {ENTRY}\n".replace(old, new)
    write(FILE, text)
    with pytest.raises(AdvisorError, match=words):
        assess(FIELD)
    with pytest.raises(AdvisorError, match=words):
        record_override(before, FIELD, "B", "replace", "Old")
    assert FILE.read_text() == text


@pytest.mark.parametrize(
    "words",
    [
        ("Z", "--action", "watch", "--reason", "x"),
        ("A", "--action", "undetermined", "--reason", "x"),
        ("A", "--action", "watch", "--reason", " "),
        ("A", "--reason", "x"),
        ("--action", "watch", "--reason", "x"),
    ],
)
def test_a_faulty_command_records_nothing(words):
    assert (cli("override", FIELD, *words).code, FILE.exists()) == (2, False)


def test_a_decision_that_cannot_be_used_is_named():
    write(FILE, f"overrides:\n- {ENTRY.replace('id: A', 'id: Z')}\n")
    assert "not used: Z" in cli("assess", FIELD).flat
    with zipfile.ZipFile(ROOT / "tests/compatibility/format-1-release-0.2.0/complete.zip") as old:
        old.extractall()
    assert "overrides.yaml are NOT used" in cli("assess", FIELD, "--rules", "complete").flat
    assert cli("override", FIELD, "Z", "--withdraw", "--reason", "Sold").code == 0
    assert "not used: Z" not in cli("assess", FIELD).flat


def test_a_component_and_a_case_file_with_the_same_name():
    case = "components: [{id: V, type: valve, nominal_diameter_mm: 200, measured_wall_mm: 1}]"
    path = write("plant/case.yaml", case)
    valve = record_override(assess(path), path, "V", "watch", "Idle").result("V")
    assert (valve.facts["urgency"], valve.action) == ("replace", "watch")
    assert assess(write("old/overrides.yaml", case)).result("V").action == "replace"


WRITER = """
import sys
from pathlib import Path
from corrosion_advisor import assess
from corrosion_advisor.audit.overriding import record_override

before = assess("field")
print(flush=True)
sys.stdin.read()
for number in range(8):
    record_override(before, Path("field"), "A", "watch", f"{sys.argv[1]}{number}", "Chief")
"""


def test_processes_that_write_at_once_lose_nothing():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    writers = [subprocess.Popen([sys.executable, "-c", WRITER, name], **pipes) for name in "xyz"]
    for writer in writers:
        writer.stdout.readline()
    for writer in writers:
        writer.stdin.close()
    assert [writer.wait() for writer in writers] == [0, 0, 0]
    reasons = sorted(entry.reason for entry in assess(FIELD).case.overrides)
    assert reasons == [f"{name}{number}" for name in "xyz" for number in range(8)]
    assert os.stat(FIELD / ".overrides.lock").st_mode & 0o666 == 0o666  # the next user's too


def test_a_lock_that_is_never_given_up(monkeypatch):
    monkeypatch.setattr(overriding, "WAIT_SECONDS", 0)
    with filelock.FileLock(FIELD / ".overrides.lock"):
        outcome = cli("override", FIELD, "A", "--action", "watch", "--reason", "x")
    assert (outcome.code, "was not recorded" in outcome.err) == (2, True)

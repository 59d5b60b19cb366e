"""`columns`, and the profile that it saves."""

import os
from pathlib import Path

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import COMMAND, cli, write

TABLE = """\
Участок;Цех;P рабочее;Толщ. по прибору, мм;Цвет
A;ЦДНГ-1;16;4,1;синий
B;ЦДНГ-1;14;5,2;серый
"""
PROFILE = Path("data/columns.profile.yaml")


@pytest.fixture(autouse=True)
def table():
    return write("data/lines.csv", TABLE)


def test_each_column_is_shown_with_its_values_and_guesses_and_nothing_is_saved():
    found = {
        each["text"]: each for each in cli("columns", "data", "--format", "json").json["columns"]
    }
    statuses = [each["status"] for each in found.values()]
    assert statuses == ["read", "unused", "no_unit", "unknown", "unknown"]
    wall = found["Толщ. по прибору, мм"]
    assert (wall["safety"], wall["samples"]) == (True, ["4,1", "5,2"])
    assert "measured_wall_mm" in wall["guesses"][:3]
    assert found["Цвет"]["guesses"] == []
    assert "Columns not read: 3" in cli("columns", "data").flat
    assert not PROFILE.exists()


def test_saved_answers_are_found_and_named_by_later_runs(table):
    cli("columns", table, "--set", "P рабочее=pressure_mpa, ати", "--set", "Цвет=unused")
    done = cli("columns", table, "--set", "Толщ. по прибору, мм=Остаточная толщина")
    assert "Every column is read" in done.flat
    for source in (table, "data", [table, PROFILE]):
        assessment = assess(source)
        facts = assessment.result("A").facts
        assert facts["pressure_mpa"] == approx(16 * 0.0980665 + 0.101325)
        assert facts["measured_wall_mm"] == 4.1
        notes = {each.code: each.text for each in assessment.warnings}
        assert str(PROFILE) in notes["profile"]
        assert not any(code.startswith("unknown") for code in notes)
    assert "pressure_mpa" not in assess(write("other/lines.csv", TABLE)).result("A").facts


def test_a_table_with_no_known_title_can_be_taught():
    path = write("odd/t.csv", "Нитка сбора;Прибор показал\nA;4,1\n")
    assert cli("assess", path).code == 2
    cli("columns", path, "--set", "Нитка сбора=id", "--set", "Прибор показал=measured_wall_mm, мм")
    assert assess(path).result("A").facts["measured_wall_mm"] == 4.1


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("P рабочее=pressure_mpa", "needs a unit"),
        ("P рабочее=pressure_mpa, км", "км is not a unit of pressure_mpa"),
        ("P рабочее=presure_mpa, атм", "Did you mean pressure_mpa"),
        ("Цвет=ph", "«синий» is not a number"),
        ("Цвета=unused", "Did you mean Цвет"),
    ],
)
def test_an_answer_that_cannot_be_is_not_saved(setting, words):
    done = cli("columns", "data", "--set", setting)
    assert (done.code, words in done.err, PROFILE.exists()) == (2, True, False)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("format: 2\ncolumns: {}", "columns.profile.yaml:1"),
        ("- a", "a profile has"),
        ("columns:\n  Цвет: [ph]", "columns.profile.yaml:2"),
        ("columns:\n  Цвет: lenght_m", "Did you mean length_m"),
        ("columns:\n  Цвет: {fact: length_m, unit: атм}", "not a unit of length_m"),
    ],
)
def test_a_broken_profile_is_named_with_its_line(text, words):
    write(PROFILE, text)
    done = cli("assess", "data")
    assert (done.code, words in done.err) == (2, True)


def test_on_a_terminal_it_asks_and_keeps_what_was_answered_before_the_end():
    pexpect = pytest.importorskip("pexpect")
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "1"}
    arguments = [*COMMAND[1:], "columns", "data"]
    child = pexpect.spawn(COMMAND[0], arguments, env=environment, encoding="utf-8", timeout=60)
    for wait, typed in [
        ("2. atm gauge", "7"),
        ("there is no choice 7", "2"),
        ("What is it", "measured_wall_mm"),
        ("синий", "q"),
    ]:
        child.expect(wait)
        child.expect(">")
        child.sendline(typed)
    child.expect("Columns not read: 1")
    facts = assess("data").result("B").facts
    assert (facts["pressure_mpa"], facts["measured_wall_mm"]) == (approx(15 * 0.101325), 5.2)

"""Going from line to line, and taking every suggestion that the dialogue prints."""

import datetime
import re

import pytest
import yaml

from corrosion_advisor import assess
from corrosion_advisor.consultation.speech.values import ValueReader
from corrosion_advisor.inference.explanation.wording import Wording
from corrosion_advisor.rulebook.loader import load_rules
from corrosion_advisor.terminal.dialogue.requests import split_setting
from support import EXAMPLES, cli, folder, write

DESIGN = ["", "600", "70", "60", "1.5", "30", "850", "5"]
WALLS = {"A": 7, "B": 1, "C": 6.5, "D": 1.2}


def advise(*arguments, say=()):
    typed = "".join(f"{line}\n" for line in say)
    done = cli("advise", *arguments, "--save", "kept.yaml", "--no-record", stdin=typed)
    assert done.code == 0
    return done


def field():
    line = {"outer_diameter_mm": 219, "wall_mm": 8, "years_in_service": 5}
    lines = [{"id": name, **line, "measured_wall_mm": wall} for name, wall in WALLS.items()]
    return write("field.yaml", yaml.safe_dump({"segments": lines}))


def test_the_worst_lines_come_first_and_each_keeps_its_answers():
    say = ["1", "change lining no", "next", "change length 2 km", "line BB", "да", "D"]
    out = advise(field(), "--topic", "wall", say=say).flat
    assert re.search(r"1\. [BD] .*replace.* 2\. [BD] .*replace.* 3\. [AC] ", out)
    named = re.findall(r"Recommendation Segment (\w), 219x8[^A-Z]*REPLACE", out)
    worst, second = named[0], named[2]
    assert named == [worst, worst, second, second, "B", "D"]
    saved = assess("kept.yaml")
    assert saved.result(worst).facts["lining"] is False
    assert saved.result(second).facts["length_m"] == 2000
    assert {each.id: each.facts["measured_wall_mm"] for each in saved.results} == {"B": 1, "D": 1.2}


def test_a_folder_cites_the_rows_of_each_line_and_enter_takes_the_worst():
    write("exports/register.csv", "id,outer_diameter_mm,wall_mm\nA,219,8\nB,219,8\nC,159,6\n")
    surveys = (
        "id,date,point,measured_wall_mm\nA,2026-09-01,1,7\nB,2026-09-01,1,1\nC,2026-09-01,1,1.4"
    )
    write("exports/surveys.csv", surveys)
    say = [*[""] * 6, "why", "line C", *[""] * 5, "why"]
    out = advise("exports", "--topic", "leaks", "--as-of", "2026-10-01", say=say).flat
    assert re.search("Segment B, .*surveys.csv, row 3: .*Segment C, .*surveys.csv, row 4: ", out)


def test_a_designer_is_not_asked_for_the_end_pressure_and_may_ask_about_another_pipe():
    out = advise("--topic", "diameter", say=[*DESIGN, "why not 219"]).flat
    assert "at the end" not in out
    assert "219x8. Flow regime: corrosive; Inner diameter: 203 mm" in out
    assert (
        "at the end"
        not in advise("--topic", "diameter", say=[*DESIGN[:4], "?"]).flat.split("Rec")[0]
    )


def test_a_script_that_gives_both_end_pressures_still_means_what_it_did():
    out = advise(say=["5", *DESIGN[:5], "1.3", *DESIGN[5:]]).flat
    facts = assess("kept.yaml").results[0].facts
    given = [facts[n] for n in ("pressure_start_mpa", "pressure_end_mpa", "temperature_c")]
    assert given == [1.5, 1.3, 30]
    assert "Critical bore: 0.143 m" in out


def test_a_companys_own_topic_keeps_its_number():
    topic = "mine:\n  question: {en: 'Ours?', ru: 'Наш?'}\n  facts: [regime]"
    out = advise("--rules", folder(knowledge__topics=topic), say=["quit"]).flat
    assert "9. Ours? 10. It leaks." in out


@pytest.mark.parametrize(
    ("say", "name", "value"),
    [
        (["0.219", "да"], "outer_diameter_mm", 219),
        (["change watr cut 50", "yes"], "water_cut_pct", 50),
        (["change pressure 12", "yes"], "pressure_mpa", 1.2),
        (["chnage inner lining yes", "yes"], "lining", True),
    ],
)
def test_yes_takes_a_suggestion(say, name, value):
    advise("--topic", "rivulet", say=say)
    assert assess("kept.yaml").results[0].facts[name] == value


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize(
    ("topic", "answers"),
    [
        ("diameter", DESIGN),
        (
            "leaks",
            ["twice a year", "300", "clamp", "219x8", "1000", "7", "yesterday", "", "2", "9"],
        ),
        ("wall", ["1.4", "no", "219x8", "no"]),
    ],
)
def test_every_command_that_it_recommends_is_taken(topic, answers, lang, monkeypatch):
    monkeypatch.setenv("COLUMNS", "200")
    options = ("--topic", topic, "--lang", lang)
    out = advise(*options, say=[*answers, "why", "change", "why not", "what if ph"]).out
    hints = re.search(r"(?:Now|Дальше): (.*) (?:or|или) ", out)[1].split(", ")
    hints += re.findall(
        r": ((?:why|change|what|почему|изменить|что) (?:[^;,\n]|,\d)*)(?m:$|;)", out
    )
    assert len(hints) > 10
    say = [line for hint in hints if hint not in ("topic", "вопрос") for line in (hint, "?")]
    taken = advise(*options, say=[*answers, *say]).out
    assert re.findall(r"(?m)^> .*\n  ! .*", taken) == []


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("oxygen", "yes"),
        ("stage", "design"),
        ("stage", "nonsense"),
        ("steel", "Ст20"),
        ("inner lining", "yes"),
        ("water cut", ""),
        ("pipe size", ""),
        ("pipe size", "219 на 8"),
        ("расход жидкости", "около 600 кубов"),
        ("pressure at the start", "12 bar"),
        ("ph", "не мерили"),
        ("ph", "70"),
    ],
)
def test_a_change_is_split_into_its_name_and_its_value(name, value):
    reader = ValueReader(Wording(load_rules(), "en"), "segment", datetime.date(2026, 1, 1))
    assert split_setting(f"{name} {value}".strip(), reader) == (name, value)


def test_it_uses_the_terminals_width(monkeypatch):
    monkeypatch.setenv("COLUMNS", "120")
    assert 100 < max(map(len, advise("--topic", "diameter", say=DESIGN).out.splitlines())) <= 120


def test_a_contradiction_is_told_in_the_units_of_the_question():
    out = advise("--topic", "rivulet", "--units", "us", say=["4", "2.5"]).flat
    assert re.search(r"! [^!>]*2\.5 in[^!>]*leaves no bore", out)


def test_the_proposed_pipe_is_not_called_the_lines_own():
    out = cli("explain", EXAMPLES / "field.csv", "T4-T2", "--why-not", "219").flat  # of 325 mm
    assert "219x8 is the very pipe proposed" in out
    assert out.count("219x8. Flow regime") == 1

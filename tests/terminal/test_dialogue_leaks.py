"""The topic "it leaks", through a pipe."""

import re
from pathlib import Path

import pytest
import yaml

from corrosion_advisor import assess
from support import cli, codes, write

DAY = "2026-10-01"


def consult(*answers, file=(), options=()):
    typed = "".join(f"{answer}\n" for answer in answers)
    common = ("--topic", "leaks", "--as-of", DAY, "--save", "kept.yaml", "--no-record")
    done = cli("advise", *file, *common, *options, stdin=typed)
    assert done.code == 0
    return done


def kept():
    return yaml.safe_load(Path("kept.yaml").read_text(encoding="utf-8"))["segments"][0]


def test_a_russian_engineers_story_becomes_entries_and_the_same_order_under_assess():
    out = consult(
        "12.03.2025, в августе и на прошлой неделе",
        "ПК3, ПК4+20 и 700",
        "хомуты",
        "219 на 8",
        "12 км",
        "5,8 3,1",
        "15.05.2026",
        "СНПХ-6301, 10 из 25",
        "16 атм изб",
        "с 2012 года",
        options=("--lang", "ru"),
    ).flat
    assert "«в августе»: 1, с 2026-08-01 по 2026-08-31. Год не назван" in out
    # Three leaks in 24 months are too few for 12 km, but they lie within 400 m.
    assert re.search("ЗАМЕНИТЬ.*от 299 до 701 м.*оценка, а не запись: 2", out)
    line = kept()
    assert line["failures"][0] == {"date": "2025-03-12", "distance_m": 300, "repair": "clamp"}
    assert [each.get("entry_basis") for each in line["failures"][1:]] == ["estimated"] * 2
    assert line["surveys"] == [{"date": "2026-05-15", "measured_wall_mm": w} for w in (5.8, 3.1)]
    assert line["dosing"][0]["planned_dose_g_m3"] == 25
    facts = assess("kept.yaml", as_of=DAY).results[0].facts
    assert (facts["urgency"], facts["work_to_m"], facts["standing_clamps"]) == ("replace", 701, 3)


@pytest.mark.parametrize(("length", "action"), [("4 km", "REPLACE"), ("4.1 km", "MEASURE")])
def test_twice_a_year_is_four_leaks_in_two_years(length, action):
    out = consult("twice a year", "?", "clamps", "219x8", length, *["?"] * 4, "why").flat
    assert re.search(f"4 between 2024-10-02 and 2026-10-01.*{action}.*not a record: 4", out)
    assert "the last on" not in out
    assert "overdue since 2026-01-01 (estimated)" in out
    assert "2026-07-02 (estimated), clamp" in out
    saved = assess("kept.yaml", as_of=DAY).results[0]
    assert "last_failure_on" not in saved.facts
    assert "estimated.failures" in codes(saved)
    assert saved.action == action.lower()


@pytest.mark.parametrize(
    "answers",
    [
        ["?"] * 10,
        [""] * 10,
        ["не мерили"] * 10,
        ["monthly", "300", "clamp", "219", "90 km", "3.4", "yesterday", "X", "9", "8", "20", "9"],
    ],
)
def test_an_order_comes_within_ten_questions(answers):
    before, after = consult(*answers).out.split("Recommendation")[:2]
    assert 0 < before.count("\n> ") <= 10
    assert re.search("MEASURE|REPLACE", after)


def test_what_was_not_asked_can_be_given_and_an_answer_taken_back():
    story = ["3 times in two years", "", "", "219x8", "1 km", "7 in May 2026", "", "2", "10", "9"]
    out = consult("twice a month", "back", *story, "change cause a digger", "show").flat
    first, last = out.split("Recommendation")[1], out.split("Recommendation")[-1]
    assert "REPLACE" in first
    assert "other causes: 3" in last
    assert "REPLACE" not in last
    assert [each["cause"] for each in kept()["failures"]] == ["a digger"] * 3


def test_the_log_is_named_and_kept_and_a_new_leak_joins_it():
    line = {"id": "A", "length_m": 900, "outer_diameter_mm": 219, "wall_mm": 8}
    line["failures"] = [{"date": "2025-02-01"}, {"date": "2026-02-01"}]
    file = [write("case.yaml", yaml.safe_dump({"segments": [line]}))]
    assert "MEASURE" in consult(*["?"] * 4, file=file).flat
    assert len(kept()["failures"]) == 2
    out = consult("in 2020", "change when yesterday", *[""] * 6, file=file).flat
    assert re.search("On file: 2, the last on 2026-02-01.*Segment A, 219x8, 0.9 km REPLACE", out)
    assert [each["date"] for each in kept()["failures"]][1:] == ["2026-02-01", "2026-09-30"]


def test_the_opening_words_are_not_asked_again_and_a_weld_is_no_clamp_nor_a_renewal():
    typed = "труба течёт два раза в год\n300\nзаварили\n219 на 8\nметров 800\nпочему\n"
    out = cli("advise", "--as-of", DAY, "--save", "kept.yaml", "--no-record", stdin=typed).flat
    assert "When did it leak?" not in out and "A wall at its limit rejects the pipe" in out
    assert [each["repair"] for each in kept()["failures"]] == ["patch"] * 4
    saved = assess("kept.yaml", as_of=DAY).results[0]
    assert (saved.action, saved.facts["recent_leaks"]) == ("replace", 4)
    assert "standing_clamps" not in saved.facts


def test_bare_numbers_are_in_the_units_of_the_question():
    consult("yesterday", "1000", "", "8.625 by 0.25", "0.2", options=("--units", "us"))
    line = kept()
    assert line["failures"][0]["distance_m"] == 304.8
    assert (line["wall_mm"], line["surveys"][0]["measured_wall_mm"]) == (6.35, 5.08)

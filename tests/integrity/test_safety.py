"""What must hold of the action over random lines."""

import datetime
import random
import re

import pytest

from corrosion_advisor import assess
from support import SEGMENTS, segment

TODAY = datetime.date(2026, 12, 18)
ACTIONS = ["sound", "watch", "undetermined", "improve", "protect", "measure", "replace"]
RESISTANCE = {
    "K34": 159.84,
    "10": 169.44,
    "20": 197.76,
    "09Г2С": 225.6,
    "K52": 244.8,
    "K60": 282.24,
}
STEELS = list(RESISTANCE)


def random_line(chance, number):
    def maybe(value, share=0.7):
        return value if chance.random() < share else None

    wall = chance.choice([5, 6, 8, 10, 14])
    if chance.random() < 0.5:
        base = segment(chance.choice(list(SEGMENTS)), without=["years_in_service"])
    else:
        rate = maybe(chance.choice([0.02, 0.1, 0.3, 0.9]))
        base = {"regime_ratio": chance.choice([0.5, 1.5]), "corrosion_rate_mm_y": rate}
    measured = maybe(round(chance.uniform(0.2, wall + 0.3), 2))
    return base | {
        "id": str(number),
        "outer_diameter_mm": chance.choice([76, 114, 219, 325, 530, 820]),
        "wall_mm": wall,
        "max_pressure_mpa": maybe(round(chance.uniform(0.3, 8), 2)),
        "steel": maybe(chance.choice(STEELS)),
        "years_in_service": maybe(chance.randint(1, 35), 0.85),
        "years_inhibited": maybe(1, 0.2),
        "measured_wall_mm": measured,
        "measured_on": measured and maybe(TODAY - datetime.timedelta(chance.randint(0, 3000))),
        "failure_count": maybe(chance.randint(0, 3), 0.3),
        "lining": maybe(True, 0.1),
        "rejection_wall_mm": maybe(2.5, 0.2),
    }


CHANCE = random.Random(12)
LINES = [random_line(CHANCE, number) for number in range(1500)]


def actions(lines):
    assessment = assess(lines, as_of=TODAY)
    assert assessment.errors == []
    urgency = assessment.key_facts("segment")["urgency"]
    return [ACTIONS.index(urgency.value(row)) for row in range(len(lines))]


@pytest.fixture(scope="module")
def today():
    found = actions(LINES)
    assert set(found) == set(range(len(ACTIONS)))
    return found


def test_never_sound_with_a_wall_under_what_its_pressure_needs(today):
    for line, action in zip(LINES, today, strict=True):
        pressure = max(line["max_pressure_mpa"] or 0, line.get("pressure_start_mpa", 0)) - 0.101325
        resistance = RESISTANCE[line["steel"] or STEELS[0]]
        needed = 1.2 * pressure * line["outer_diameter_mm"] / 2 / (resistance + 1.2 * pressure)
        if (line["measured_wall_mm"] or line["wall_mm"]) < needed:
            assert ACTIONS[action] not in ("sound", "watch"), line


def test_never_replace_on_an_estimate_alone(today):
    for line, action in zip(LINES, today, strict=True):
        assert ACTIONS[action] != "replace" or line["measured_wall_mm"], line


WORSE = {
    "measured_wall_mm": lambda wall: wall and wall * 0.8,
    "max_pressure_mpa": lambda pressure: pressure and pressure * 1.4,
    "steel": lambda steel: steel and STEELS[max(STEELS.index(steel) - 1, 0)],
    "measured_on": lambda day: day and day - datetime.timedelta(700),
    "failure_count": lambda count: (count or 0) + 1,
}


def becomes_baseline(line):
    """A reading that moves into the pipe's first year proves no wear."""
    age = (TODAY - WORSE["measured_on"](line["measured_on"])).days / 365.25
    return 0 <= (line["years_in_service"] or 0) - age < 1


@pytest.mark.parametrize("name", WORSE)
def test_worse_evidence_never_softens_the_action(name, today):
    worse = actions([{**line, name: WORSE[name](line[name])} for line in LINES])
    softer = [line for line, a, b in zip(LINES, today, worse, strict=True) if b < a]
    assert [line for line in softer if name != "measured_on" or not becomes_baseline(line)] == []
    assert worse != today


def test_no_sentence_shows_a_negative_wall_or_gainsays_the_action():
    for found in assess(LINES[:300], as_of=TODAY).results:
        said = " ".join(each.text for each in (*found.recommendations, *found.warnings))
        action = found.facts["urgency"]
        assert not re.search(r"(?<!\w)-\d[\d.]* mm|unknown mm|does not apply", said), said
        assert ("Reject the pipe" in said) == (action == "replace"), said
        assert "rupture is due" not in said or action not in ("replace", "measure"), said
        assert not ("No protection is needed" in said and "fast-corroding" in said), said
        assert action != "measure" or found.facts["inspect_by"] >= str(TODAY)

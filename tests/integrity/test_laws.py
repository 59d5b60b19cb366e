"""The five laws of docs/integrity.md, on seeded synthetic histories with faulty records."""

import copy
import datetime
import random

import pytest

from corrosion_advisor import assess

TODAY = datetime.date(2026, 12, 18)
ACTIONS = ["sound", "watch", "undetermined", "improve", "protect", "measure", "replace"]
MEASURE, REPLACE = ACTIONS.index("measure"), ACTIONS.index("replace")
SERIES = ("surveys", "coupons", "failures", "repairs", "dosing")
POINTS = {"1.1": 100, "11": 500, "2": 900, "3": None}


def ago(years):
    return TODAY - datetime.timedelta(round(365.25 * years))


def readings(chance, age, wall, rate):
    """Of these, some lose their date or their decimal point, grow, or are dated in the future."""
    days = sorted((chance.uniform(0.05, age) for _ in range(chance.randint(1, 4))), reverse=True)
    for point, distance in POINTS.items():
        pace = rate * chance.lognormvariate(0, 0.5)
        for years in (years for years in days if chance.random() < 0.6):
            left = round(max(wall - pace * (age - years) + chance.gauss(0, 0.15), 0.3), 1)
            entry = {"date": ago(years), "point": point, "distance_m": distance}
            entry |= {"measured_wall_mm": left, "defect_length_mm": chance.choice([None, None, 90])}
            faults = [
                {"date": None},
                {"date": ago(-years)},
                {"measured_wall_mm": left * 10},
                {"measured_wall_mm": left + 1.2},
            ]
            yield entry | (chance.choice(faults) if chance.random() < 0.12 else {})


def history(chance, number):
    def some(share, make, most=3):
        return [make() for _ in range(chance.randint(1, most))] if chance.random() < share else []

    age, wall = chance.uniform(1, 22), chance.choice([6, 8, 10])
    rate = chance.choice([0.02, 0.1, 0.2, 0.4])
    fluid = {"service": "water"}
    if chance.random() < 0.4:
        fluid = {"regime_ratio": chance.choice([0.5, 1.5]), "chemical_factor": 1}
        fluid["hydrodynamic_factor"] = chance.choice([0.1, 0.3, 0.8])
    return fluid | {
        "id": str(number),
        "outer_diameter_mm": chance.choice([114, 219, 325]),
        "wall_mm": wall,
        "length_m": chance.choice([1000, 6000]),
        "steel": chance.choice(["20", "20", "K52", None]),
        "max_pressure_mpa": chance.choice([1, 2.5, 4]),
        "commissioned": ago(age),
        "surveys": [*readings(chance, age, wall, rate)],
        "coupons": some(
            0.4,
            lambda: {
                "date": ago(chance.uniform(0, 7)),
                "corrosion_rate_mm_y": round(rate * chance.lognormvariate(0, 0.8), 3),
                "inhibited": chance.choice([None, True, False]),
            },
        ),
        "failures": some(
            0.25,
            lambda: {
                "date": chance.choice([ago(chance.uniform(0, 7))] * 5 + [None]),
                "cause": chance.choice(["internal corrosion", "internal corrosion", "digger"]),
                "distance_m": chance.choice([None, 300, 700]),
                "repair": chance.choice([None, None, "clamp"]),
            },
        ),
        "repairs": some(
            0.25,
            lambda: {
                "date": chance.choice([ago(chance.uniform(0, age)), None]),
                "repair": chance.choice(["replaced", "sleeve", "clamp"]),
                "from_m": (start := chance.choice([90, 290, 490])),
                "to_m": start + 20,
            },
        ),
        "dosing": some(
            0.2,
            lambda: {
                "date": ago(chance.uniform(0, 3)),
                "dose_in_use_g_m3": chance.choice([0, 8, 25]),
                "planned_dose_g_m3": 25,
            },
        ),
    }


CHANCE = random.Random(21)
LINES = [history(CHANCE, number) for number in range(600)]


def sheet_of(lines, as_of=TODAY):
    assessment = assess(lines, as_of=as_of)
    assert assessment.errors == []
    return assessment.batch("segment", assessment.kept("segment")).sheet


def actions(sheet):
    return [ACTIONS.index(sheet.value("urgency", row)) for row in range(sheet.size)]


def places(sheet):
    """The facts of each place, by its line's row and its point."""
    part, names = sheet.part("places"), ("place_verdict", "place_read_on", "place_wall_mm")
    return {
        (int(part.owner[n]), part.value("place_point", n)): [part.value(name, n) for name in names]
        for n in range(part.size)
    }


@pytest.fixture(scope="module")
def today():
    sheet = sheet_of(LINES)
    assert set(actions(sheet)) >= {0, 1, 3, 4, MEASURE, REPLACE}
    return sheet


def standing_entry(line, point, day, wall):
    date = day and datetime.date.fromordinal(int(day))
    own = (e for e in line["surveys"] if (e["point"], e["measured_wall_mm"]) == (point, wall))
    return next((entry for entry in own if date and entry["date"] == date), None)


def thinner(lines, today, chance):
    for (row, point), (_, day, wall) in places(today).items():
        own = [entry["date"] for entry in lines[row]["surveys"] if entry["point"] == point]
        if not all(date and date <= TODAY for date in own):
            continue  # a thinner reading would rightly settle the doubt about the undated one
        if chance.random() < 0.6 and (entry := standing_entry(lines[row], point, day, wall)):
            entry["measured_wall_mm"] = round(wall * chance.uniform(0.6, 0.98), 2)


def one_more_leak(lines, today, chance):
    for line in lines:
        day, distance = ago(chance.uniform(0, 6)), chance.choice([None, 300, 5000])
        line["failures"].append({"date": day, "distance_m": distance})


def higher_coupon(lines, today, chance):
    for line in (line for line in lines if line["coupons"]):
        last = max(line["coupons"], key=lambda coupon: coupon["date"])
        last["corrosion_rate_mm_y"] += chance.choice([0.05, 0.3, 1])


def higher_pressure(lines, today, chance):
    for line in lines:
        line["max_pressure_mpa"] *= chance.uniform(1.05, 2.5)


@pytest.mark.parametrize("worsen", [thinner, one_more_leak, higher_coupon, higher_pressure])
def test_law_1_worse_evidence_is_never_milder_later_or_longer(worsen, today):
    lines = copy.deepcopy(LINES)
    worsen(lines, today, random.Random(1))
    worse, broken = sheet_of(lines), []
    for row, (before, after) in enumerate(zip(actions(today), actions(worse), strict=True)):
        broken += [(row, "urgency", before, after)] * (after < before)
        for name in ("inspect_by", "remaining_life_y"):
            was, now = today.value(name, row), worse.value(name, row)
            later = now > was + 1e-9 if was is not None and now is not None else False
            broken += [(row, name, was, now)] * (later or (name == "inspect_by" and now is None))
    assert broken == []
    assert actions(worse) != actions(today)


def rejected(sheet):
    return {key for key, (verdict, *_) in places(sheet).items() if verdict == "repair"}


def test_law_2_only_a_dated_repair_or_its_own_reading_clears_a_place(today):
    lines, bad = copy.deepcopy(LINES), rejected(today)
    dated = {key for key in bad if places(today)[key][1]}
    for row, point in dated:
        line, at = lines[row], {"point": point, "distance_m": POINTS[point]}
        line["surveys"] += [
            {"date": TODAY, "point": "1", "distance_m": 101, "measured_wall_mm": line["wall_mm"]},
            {**at, "measured_wall_mm": line["wall_mm"]},
            {**at, "date": ago(-30), "measured_wall_mm": line["wall_mm"]},
            {**at, "date": TODAY, "measured_wall_mm": 3 * line["wall_mm"]},
        ]
        line["repairs"] += [
            {**at, "repair": "replaced"},
            {**at, "date": TODAY, "repair": "clamp"},
            {"date": TODAY, "repair": "replaced"},
            {"date": TODAY, "repair": "replaced", "from_m": 600, "to_m": 800},
        ]
    for line in lines:  # so that none comes of age meanwhile
        line["surveys"] = [
            e for e in line["surveys"] if not TODAY < (e.get("date") or TODAY) < ago(-9)
        ]
    assert len(dated) > 50
    assert dated <= rejected(sheet_of(lines, as_of=ago(-8)))
    for row, point in dated:
        lines[row]["repairs"].append({"date": TODAY, "repair": "sleeve", "point": point})
    assert dated.isdisjoint(rejected(sheet_of(lines)))


def test_law_3_a_rejecting_reading_without_its_date_still_calls_for_a_survey(today):
    lines, found, rows = copy.deepcopy(LINES), places(today), set()
    for row, point in rejected(today):
        if entry := standing_entry(lines[row], point, *found[row, point][1:]):
            entry["date"] = None
            rows.add(row)
    after = actions(sheet_of(lines))
    assert len(rows) > 50
    assert [row for row in rows if after[row] < MEASURE] == []


@pytest.mark.parametrize("by_act", [True, False])
def test_law_4_steel_that_is_gone_rejects_nothing(by_act, today):
    lines = copy.deepcopy(LINES)
    for line in lines:
        line["failures"] += [{"date": ago(years)} for years in (0.1, 0.2, 0.3, 0.4, 0.5, 0.6)]
        if by_act:
            act = {"date": ago(0.01), "repair": "replaced", "from_m": 0, "to_m": line["length_m"]}
            line["repairs"].append(act)
        else:
            line["commissioned"] = ago(0.01)
            line["surveys"].append({"date": ago(0.5), "measured_wall_mm": 1})
    assert actions(today).count(REPLACE) > 50
    assert REPLACE not in actions(sheet_of(lines))


def rounded(facts):
    return {name: f"{v:.4g}" if isinstance(v, float) else v for name, v in facts.items()}


def test_law_5_the_order_of_rows_changes_nothing():
    chance, lines = random.Random(5), copy.deepcopy(LINES[:120])
    for line in lines:
        for name in SERIES:
            chance.shuffle(line[name])
    chance.shuffle(lines)
    first, second = ({r.id: r for r in assess(x, as_of=TODAY)} for x in (LINES[:120], lines))
    for name, result in first.items():
        assert rounded(second[name].facts) == rounded(result.facts)
        assert second[name].recommendations == result.recommendations
        assert second[name].places == result.places

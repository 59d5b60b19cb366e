"""Synthetic histories whose records overlap, disagree or come in parts."""

import datetime

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import by_id, fired

PIPE = {"outer_diameter_mm": 219, "wall_mm": 8, "length_m": 2000, "commissioned": "2010-06-01"}
WATER = {"service": "water", "steel": "20", "pressure_mpa": 1.6}
WELL_FLUID = {"regime_ratio": 0.5, "chemical_factor": 1, "hydrodynamic_factor": 0.8}


def reading(date, wall, point="A", **more):
    return {"date": date, "measured_wall_mm": wall, "point": point, **more}


def run(date, walls, shift=0):
    defect = {"date": date, "side": "internal", "defect_length_mm": 30}
    return [
        {**defect, "distance_m": 100 + 500 * n + shift * (n % 3 > 0), "measured_wall_mm": wall}
        for n, wall in enumerate(walls)
    ]


def dosed(date, dose):
    return {"date": date, "dose_in_use_g_m3": dose, "planned_dose_g_m3": 25}


GOOD, THIN = reading("2026-06-01", 7.5, "G"), reading("2021-06-01", 1.4)
SLOW = [reading("2021-06-01", 7.6), reading("2025-06-01", 7.3)]
CLAMP = {"date": "2024-10-01", "repair": "clamp"}
AT_700 = {"from_m": 700, "to_m": 700}
CUT = {"date": "2025-01-01", "repair": "replaced", "from_m": 690, "to_m": 710}
WATER_LINES = {
    "clamp in both logs": {
        "failures": [CLAMP | {"distance_m": 700}],
        "repairs": [CLAMP | AT_700],
    },
    "clamp without a place": {"failures": [CLAMP | {"distance_m": 700}], "repairs": [CLAMP]},
    "clamp cut out": {"surveys": [GOOD], "repairs": [CLAMP | AT_700, CUT]},
    "repair by point and distance": {
        "surveys": [THIN, GOOD],
        "repairs": [{"date": "2022-01-01", "repair": "sleeve", "point": "A", "distance_m": 300}],
    },
    "renewed twice": {
        "surveys": [reading("2024-12-31", 2, distance_m=700), GOOD],
        "repairs": [CUT | {"date": "2020-12-31"}, CUT],
    },
    "thin baseline": {"commissioned": "2024-06-01", "surveys": [reading("2024-06-05", 6.5)]},
    "worn in a year": {"commissioned": "2025-12-01", "surveys": [reading("2026-11-01", 4)]},
    "undated baseline": {"commissioned": "2026-06-01", "measured_wall_mm": 7.1},
    "only a future reading": {"surveys": [reading("2062-06-01", 7.4)]},
    "heavier than registered": {
        "surveys": [reading("2026-06-01", wall, str(wall)) for wall in (9.1, 10.2, 10.4)]
    },
    "two slips": {"surveys": [reading("2026-06-01", wall, str(wall)) for wall in (9, 10.2, 10.4)]},
    "defect grew": {"surveys": run("2023-06-01", [7, 6, 7, 7]) + run("2026-06-01", [7, 2.2, 7, 7])},
    "defect is gone": {
        "surveys": run("2023-06-01", [7, 1.2, 7, 7]) + run("2026-06-01", [7, 7, 7, 7], shift=3)
    },
    "defect lost its date": {
        "surveys": run("2024-06-01", [7, 7.6, 7, 7])
        + [e | {"date": None} if n == 1 else e for n, e in enumerate(run("2026-06-01", [7] * 4))]
    },
}
GATHERING_LINES = {
    "slow at other points": {"surveys": [SLOW[0], reading("2025-06-01", 7.3, "B")]},
    "slow while it was dosed": {
        "surveys": SLOW,
        "coupons": [{"date": "2026-01-01", "corrosion_rate_mm_y": 0.03, "inhibited": True}],
        "dosing": [dosed("2022-01-01", 25), dosed("2026-03-01", 0)],
    },
    "dosed since one entry": {
        "hydrodynamic_factor": 0.1,
        "regime_ratio": 1.5,
        "dosing": [dosed("2023-01-01", 25)],
    },
    "coupons raise a given rate": {
        "corrosion_rate_mm_y": 0.1,
        "coupons": [{"date": "2026-01-01", "corrosion_rate_mm_y": 0.7}],
    },
}


@pytest.fixture(scope="module")
def lines():
    rows = [WATER | line | {"id": name} for name, line in WATER_LINES.items()]
    rows += [WELL_FLUID | line | {"id": name} for name, line in GATHERING_LINES.items()]
    return by_id(assess([PIPE | row for row in rows], as_of=datetime.date(2026, 12, 18)))


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("clamp in both logs", {"standing_clamps": 1}),
        ("clamp without a place", {"standing_clamps": 1}),
        ("clamp cut out", {"standing_clamps": None, "urgency": "sound"}),
        ("repair by point and distance", {"measured_wall_mm": 7.5, "urgency": "watch"}),
        # The steel of 2020 lost 6 mm in four years; the present one has served 716 days.
        ("renewed twice", {"remaining_life_y": approx(6.5 / 1.5 - 716 / 365.25)}),
        ("thin baseline", {"proven_rate_mm_y": 0, "observed_rate_mm_y": 0, "urgency": "watch"}),
        ("worn in a year", {"proven_rate_mm_y": 0, "urgency": "measure"}),
        ("undated baseline", {"observed_rate_mm_y": 0, "urgency": "sound"}),
        ("only a future reading", {"urgency": "measure"}),
        ("heavier than registered", {"urgency": "watch"}),
        ("two slips", {"urgency": "measure"}),
        ("defect grew", {"proven_rate_mm_y": approx(3.3 / 3, rel=1e-3), "dig_count": 1}),
        ("defect is gone", {"measured_wall_mm": 7, "urgency": "sound"}),
        ("defect lost its date", {"urgency": "measure"}),
        ("slow at other points", {"protection_case": "3.6.1", "urgency": "watch"}),
        ("slow while it was dosed", {"urgency": "protect"}),
        ("dosed since one entry", {"inhibition": "review"}),
        ("coupons raise a given rate", {"corrosion_rate_mm_y": 0.7, "stated_rate_mm_y": 0.1}),
    ],
)
def test_each_history(name, expected, lines):
    assert {fact: lines[name].facts.get(fact) for fact in expected} == expected


def test_a_wrong_nominal_wall_is_said_once(lines):
    said = fired(lines["heavier than registered"])
    assert ("survey.reads-thick" in said, "doubt.too-thick" in said) == (True, False)

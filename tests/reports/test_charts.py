"""A line's charts, as shapes."""

import re

import pytest

from corrosion_advisor import assess
from corrosion_advisor.assessment.orders.rows import rows_for, worst_items
from corrosion_advisor.reports.html_lines import lines_of

PIPE = {"outer_diameter_mm": 219, "wall_mm": 8}
LAID = {**PIPE, "length_m": 1000, "commissioned": "2011-01-01"}
ESTIMATED = {**PIPE, "corrosion_rate_mm_y": 2}


def readings(key, *rows):
    return [{"date": day, key: place, "measured_wall_mm": wall} for day, place, wall in rows]


WORN = readings("distance_m", ("2021-01-01", 250, 5), ("2026-01-01", 250, 3.5))
LINES = {
    "worn": {**LAID, "surveys": WORN + readings("distance_m", ("2026-01-01", 1000, 7))},
    "leaking": {
        **LAID,
        "surveys": WORN,
        "failures": [{"date": "2025-05-01", "distance_m": 500, "repair": "clamp"}],
        "repairs": [{"date": "2020-01-01", "repair": "replaced", "from_m": 0, "to_m": 100}],
    },
    "named": {**LAID, "surveys": readings("point", *(("2026-01-01", p, 7) for p in ("T10", "T2")))},
    "dosed": {
        "coupons": [{"date": f"2025-0{m}-01", "corrosion_rate_mm_y": m / 10} for m in (1, 5)],
        "dosing": [
            {"date": f"2025-0{m}-01", "dose_in_use_g_m3": dose, "planned_dose_g_m3": 25}
            for m, dose in ((1, 25), (5, 8))
        ],
    },
    "old": {**ESTIMATED, "years_in_service": 20},
    "new": {**ESTIMATED, "years_in_service": 1},
    "lone": {**ESTIMATED, "measured_wall_mm": 4},
    "bare": PIPE,
}


@pytest.fixture(scope="module")
def charts():
    field = assess([{"id": name, **line} for name, line in LINES.items()], as_of="2026-01-01")
    lines = lines_of(field, rows_for(field, worst_items(field)))
    return {line.row.item.id: line.charts for line in lines}


def shares(chart, style):
    """A line's points or a sign's anchor, as shares of the frame from its bottom left."""
    (left, top), (right, bottom), _ = chart.boxes[0]
    path = next(path for path, own, _ in chart.paths if own == style)
    points = re.findall(r"(\d+) (\d+)", re.match(r"M[\d ]+", path)[0])
    return [
        ((int(x) - left) / (right - left), (bottom - int(y)) / (bottom - top)) for x, y in points
    ]


def test_the_wall_along_the_line_has_its_limit_leak_clamp_and_repair(charts):
    along = charts["leaking"][0]
    assert [tip for _, _, tip in along.paths if tip] == [
        "2020-01-01, 0–100 m: replaced",
        "2025-05-01, 500 m: leak",
        "2025-05-01, 500 m: clamp",
    ]
    assert shares(along, "leak")[0][0] == shares(along, "clamp")[0][0] == 0.5
    limit, nominal = (shares(along, style)[0][1] for style in ("limit", "nominal"))
    assert limit / nominal == pytest.approx(1.5 / 8, abs=0.01)
    assert [tip for _, _, tip in along.dots] == ["2026-01-01, 250 m: 3.5 mm"]


def test_named_points_stand_in_the_order_of_their_numbers(charts):
    labels = sorted(label for label in charts["named"][0].labels if label[2].startswith("T"))
    assert [text for _, _, text in labels] == ["T2", "T10"]


def test_the_forecast_is_the_worst_places_and_a_leak_ends_it(charts):
    over_time = charts["worn"][1]
    assert [tip for _, style, tip in over_time.paths if style == "observed"] == ["0.3 mm/y"]
    assert len(shares(over_time, "past")) == 3
    assert {style for _, style, _ in charts["leaking"][1].paths}.isdisjoint({"observed", "bare"})


@pytest.mark.parametrize("name", ["old", "new", "lone"])
def test_no_calculated_line_goes_under_the_required_wall(charts, name):
    (chart,) = charts[name]
    drawn = {style for _, style, _ in chart.paths} - {"today", "limit"}
    lowest = min(up for style in drawn for _, up in shares(chart, style))
    assert lowest == shares(chart, "limit")[0][1]


def test_coupons_and_doses_are_drawn_and_nothing_is_drawn_of_nothing(charts):
    coupons, dose = charts["dosed"]
    assert coupons.dots[-1][2] == "2025-05-01: coupon, 0.5 mm/y"
    (_, full), (_, short) = shares(dose, "past")
    assert (short / full, shares(dose, "planned")[-1][1]) == pytest.approx((8 / 25, full), abs=0.01)
    assert charts["bare"] == []

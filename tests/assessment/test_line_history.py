"""A line's records as events."""

from corrosion_advisor import assess
from corrosion_advisor.assessment.line_history import describe, histories
from support import write

FILES = {
    "register": "id,outer_diameter_mm,wall_mm,length_m,commissioned\nA,159,6,900,2010\nB,,,,",
    "surveys": "id,date,distance_m,measured_wall_mm\nA,2020-01-01,100,5\nA,2024-01-01,100,4.5\n"
    "A,2025-01-01,100,5.9\nA,2020-01-01,300,2",
    "failures": "id,date,distance_m,cause,repair\nA,2021-01-01,310,corrosion,clamp\n"
    "A,2026-01-01,700,corrosion,clamp\nA,,,third party damage,",
    "repairs": "id,date,repair,from_m,to_m\nA,2022-01-01,replaced,250,400",
    "coupons": "id,date,exposure_days,corrosion_rate_mm_y\nA,2026-03-01,90,0.2",
    "dosing": "id,date,dose_in_use_g_m3,planned_dose_g_m3\nA,2026-02-01,8,25",
}


def test_every_record_is_an_event_with_its_state_and_its_row():
    for name, text in FILES.items():
        write(f"field/{name}.csv", text)
    field = assess("field", as_of="2026-10-01")
    none, events = histories(field.batch("segment", [0, 1]).sheet, [1, 0])
    assert none == []
    assert [(describe(event, field.wording), event.state) for event in events] == [
        ("2020-01-01, 100 m: 5 mm", "earlier"),
        ("2020-01-01, 300 m: 2 mm (since renewed)", "gone"),
        ("2021-01-01, 310 m: leak (since renewed)", "gone"),
        ("2021-01-01, 310 m: clamp (since renewed)", "gone"),
        ("2022-01-01, 250–400 m: replaced", "current"),
        ("2024-01-01, 100 m: 4.5 mm", "current"),
        ("2025-01-01, 100 m: 5.9 mm (in doubt)", "doubtful"),
        ("2026-01-01, 700 m: leak", "current"),
        ("2026-01-01, 700 m: clamp", "current"),
        ("2026-02-01: dosed at 8 g/m³", "current"),
        ("2026-03-01: coupon, 0.2 mm/y", "current"),
        ("no date: failure from another cause", "current"),
    ]
    assert (events[5].wanted, events[9].wanted) == (1.5, 25)
    assert field.wording.render(events[5].where) == "surveys.csv, row 3"


def test_an_estimated_entry_says_so():
    leak = {"date": "2026-01-01", "cause": "corrosion", "entry_basis": "estimated"}
    field = assess({"segments": [{"id": "A", "failures": [leak]}]}, as_of="2026-10-01")
    ((event,),) = histories(field.batch("segment", [0]).sheet)
    assert describe(event, field.wording) == "2026-01-01: leak (the date or place is an estimate)"

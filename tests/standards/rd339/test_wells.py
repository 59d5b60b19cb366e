"""Table 7, and the best well of a pad."""

import itertools

import pytest

from corrosion_advisor import assess
from support import by_id, fired, result, source_text

TABLE = [
    ("flowing", 50, 65, "--456"),
    ("flowing", 65, 80, "-3345"),
    ("flowing", 80, 95, "53345"),
    ("esp", 50, 65, "54234"),
    ("esp", 65, 80, "42112"),
    ("esp", 80, 98, "42112"),
    ("rod_pump", 60, 80, "-222-"),
    ("rod_pump", 80, 99, "4323-"),
    ("gas_lift", 50, 65, "6556-"),
    ("gas_lift", 65, 80, "43456"),
    ("gas_lift", 80, 99, "43456"),
]
FLOWS = [(5, 40), (40.1, 100), (100.1, 200), (200.1, 400), (400.1, 600)]


def test_the_table_here_is_that_of_the_scan():
    lines = source_text().split("Фонтанный")[1].split("3.9.")[0].strip("\n").splitlines()
    cells = [line.replace("—", "-").split("\t")[1:] for line in lines]
    assert [(band, "".join(ranks)) for band, *ranks in cells] == [
        (f"{a}-{b}", r) for _, a, b, r in TABLE
    ]


def test_every_cell_at_every_corner():
    wells, expected = [], []
    for lift, low, high, ranks in TABLE:
        first = low if low in (50, 60) else low + 0.1
        for flows, rank in zip(FLOWS, ranks, strict=True):
            for water, flow in itertools.product((first, high), flows):
                wells.append({"lift": lift, "water_cut_pct": water, "flow_m3_day": flow})
                expected.append(None if rank == "-" else int(rank))
    assert [each.facts["well_rank"] for each in assess({"wells": wells}).results] == expected


@pytest.mark.parametrize(
    ("lift", "water", "flow"),
    [
        ("esp", 70, 4.9),
        ("esp", 70, 600.1),
        ("esp", 49.9, 150),
        ("esp", 98.1, 150),
        ("flowing", 49.9, 150),
        ("flowing", 95.1, 150),
        ("rod_pump", 59.9, 150),
        ("rod_pump", 99.1, 150),
        ("gas_lift", 49.9, 150),
        ("gas_lift", 99.1, 150),
        ("flowing", 60, 20),
    ],
)
def test_no_rank_comes_with_its_reason(lift, water, flow):
    found = result("wells", lift=lift, water_cut_pct=water, flow_m3_day=flow)
    assert found.facts["well_rank"] is None
    assert found.recommendations[0].text.startswith("No rank: Table 7")


def test_a_well_that_lacks_data_has_no_null_rank():
    found = result("wells", lift="esp", water_cut_pct=70)
    assert "well_rank" not in found.facts
    assert found.missing == ["flow_m3_day"]


def test_the_best_serviceable_well_of_each_pad_and_the_fallback():
    wells = [
        {"id": "broken", "pad": "K1", "flow_m3_day": 150, "serviceable": False},
        {"id": "third", "pad": "K1", "flow_m3_day": 20},
        {"id": "second", "pad": "K1", "flow_m3_day": 50},
        {"id": "lone", "pad": "K2", "flow_m3_day": 150, "serviceable": False},
    ]
    found = by_id(
        assess(
            {"defaults": {"lift": "esp", "water_cut_pct": 70, "serviceable": True}, "wells": wells}
        )
    )
    assert found["K1"].facts["usable_wells"] == ["second", "third"]
    assert (found["K1"].facts["best_well"], found["K1"].facts["best_well_rank"]) == ("second", 2)
    assert "best_well" not in found["K2"].facts
    assert fired(found["K2"]) == ["pad.no-well"]

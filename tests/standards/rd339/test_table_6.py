"""Every cell and band edge of Table 6, and its reagents."""

import itertools
import re

import pytest

from corrosion_advisor import assess
from corrosion_advisor.inference.evaluation.sheet import Sheet
from corrosion_advisor.rulebook.loader import load_rules
from support import codes, facts, result, rows_of, source_text

MARKS = {row.pop("treatment"): list(row.values()) for row in rows_of("table_6.csv")}
WATER = [(0, 20), (20.01, 50), (50.01, 80), (80.01, 100)]
COLUMNS = [
    (1, 0, 0.5),
    (1, 0.501, 1),
    (1, 1.001, 2),
    (1, 2.001, 9),
    (1.1, 0, 1),
    (1.1, 1.001, 2),
    (1.1, 2.001, 9),
]
NO_OXYGEN = ("snpkh-1003", "snpkh-6301", "ik-5m")


def test_the_extracted_marks_are_those_of_the_scan():
    text = source_text()
    rows = re.findall(r"\t(?:До 20|20—50|50—80|80—100|Все)((?:\t[—+н]){7})", text)
    printed = [row.translate(str.maketrans("—н", "-n", "\t")) for row in rows]
    assert [marks for block in MARKS.values() for marks in block] == printed + printed[-1:] * 3


def test_consumption_doses_and_properties_are_those_of_the_scan():
    text = source_text().replace("÷", "—").replace(",", ".")
    reagents = load_rules().documents.section("reagents")
    blocks = [block for reagent in reagents.values() for block in reagent["technologies"].values()]
    lines = [line for line in text.splitlines() if re.search(r"\t(До 20|Все)\t", line)]
    assert len(lines) == len(blocks) == 23
    for line, block in zip(lines, blocks, strict=True):
        assert line.split("\t")[-1].split()[0] == (
            block.get("consumption_kg_m3") or block["consumption_kg_m2"]
        )
        spans = [block[key] for key in block if key.endswith(("_g_m3", "_hours", "_days"))]
        ours = {span if isinstance(span, str) else "—".join(span) for span in spans}
        # "Monthly" and "twice a year" are printed in words.
        assert ours - {"30", "182"} == set(re.findall(r"\d+(?:—\d+)?", line.split("\t")[0]))
    cards = [
        line.split("\t")
        for line in text.splitlines()
        if re.search(r"\t\+\t\+\t[-+—]$", line) and line[0].isupper()
    ]
    cards = [cells for cells in cards if len(cells) == 10]
    for cells, reagent in zip(cards, reagents.values(), strict=True):
        density = reagent["density_g_cm3"]
        assert reagent.get("price_per_t") == (re.findall(r"(\d+) руб", cells[0]) or [None])[0]
        assert reagent["pour_point_c"] == cells[1].replace("—", "-")
        assert re.findall(r"[\d.]+", cells[2]) == (
            [density] if isinstance(density, str) else density
        )
        assert float(reagent["viscosity_cst"]) == float(cells[3])
        assert (reagent.get("flash_point_c", "—"), reagent["hazard_class"]) == (cells[4], cells[5])
        assert list(reagent["media"].values()) == [sign.replace("—", "-") for sign in cells[7:]]


@pytest.mark.parametrize("oxygen", [False, True])
def test_every_cell_at_every_corner(oxygen):
    cells = [
        (
            row,
            column,
            {"regime_ratio": ratio, "mixture_velocity_m_s": speed, "water_cut_pct": water},
        )
        for row, waters in enumerate(WATER)
        for column, (ratio, *speeds) in enumerate(COLUMNS)
        for water, speed in itertools.product(waters, speeds)
    ]
    results = assess([{**values, "oxygen": oxygen} for _, _, values in cells]).results
    model = load_rules().models["segment"]
    for (row, column, values), found in zip(cells, results, strict=True):
        plus, unneeded = (
            [n for n, marks in MARKS.items() if marks[row][column] == m] for m in "+n"
        )
        assert found.facts["applicable_treatments"] == [
            n for n in plus if not (oxygen and n.startswith(NO_OXYGEN))
        ]
        assert list(Sheet.of(model, values).value("unneeded_treatments")) == unneeded


def test_unknown_oxygen_leaves_the_list_open_only_where_it_matters():
    open_ = result(regime_ratio=0.5, mixture_velocity_m_s=1.5, water_cut_pct=60)
    assert open_.undetermined["applicable_treatments"] == ["oxygen"]
    settled = facts(regime_ratio=2, mixture_velocity_m_s=1.5, water_cut_pct=60)
    assert settled["applicable_treatments"] == ["snpkh-1002/biocide"]


def test_the_doubtful_cell_can_be_read_either_way():
    cell = {"regime_ratio": 2, "mixture_velocity_m_s": 3, "water_cut_pct": 90, "oxygen": False}
    assert "rival-reading" in codes(result(**cell))
    assert (
        "ik-5m/plug" not in facts(**cell, readings={"ik5m_plug": "minus"})["applicable_treatments"]
    )

"""The page that is signed."""

import datetime
import json
import re
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

from corrosion_advisor import assess
from corrosion_advisor.reports.first_page import first_page
from support import EXAMPLES, cli, write

DAY = datetime.date(2026, 12, 18)
PIPE = {"outer_diameter_mm": 219, "wall_mm": 8}
CASE = {
    "segments": [
        {"id": "A", **PIPE, "length_m": 1500, "measured_wall_mm": 1, "replacement_cost": 7_000_000},
        {"id": "B", **PIPE, "length_m": 500, "measured_wall_mm": 1.2},
        {"id": "C", **PIPE, "length_m": 250, "weld_beyond_repair": True},
        {"id": "D", **PIPE, "length_m": 4000, "years_in_service": 9, "corrosion_rate_mm_y": 1},
        {"id": "E", "ph": 77},
    ],
    "components": [{"id": "V", "type": "flange", "face_defects": True}],
}


def test_the_work_in_kilometres_and_money():
    cover = first_page(assess(CASE, as_of=DAY))
    totals, actions = cover.tables
    assert [row[:4] for row in totals.rows[:4]] == [
        ["Replace", 2, 2.0, 7_000_000],
        ["Replace (components)", 1, None, None],
        ["Repair", 1, 0.25, None],
        ["Measure the wall", 1, 4.0, None],
    ]
    assert "no price for 1" in totals.rows[0][4]
    assert [(row[0][0], row[2]) for row in actions.rows] == [(name, DAY) for name in "ABCVD"]
    assert "faults in the data: E" in cover.alerts[0]


def test_every_rejected_pipe_and_every_override_stands_above_the_signatures():
    lines = "".join(f"L{i},219,8,{1 if i < 70 else 2},2010\n" for i in range(73))
    write("field/lines.csv", f"id,outer_diameter_mm,wall_mm,measured_wall_mm,commissioned\n{lines}")
    cli("override", "field", "L5", "--action", "watch", "--reason", "Bypassed", "--by", "Chief")
    _, actions, decisions = first_page(assess("field")).tables
    rejected = {f"L{i}" for i in range(70)} - {"L5"}
    assert rejected <= {row[0].split()[0] for row in actions.rows}
    assert {row[1].rstrip("*") for row in actions.rows} == {"Replace"}
    assert decisions.rows[0][:3] == ["L5", "replace", "watch"]


def test_a_short_list_is_filled_with_the_next_actions_and_counts_the_rest():
    due = {**PIPE, "years_in_service": 9, "corrosion_rate_mm_y": 1}
    actions = first_page(assess([{"id": f"L{i}", **due} for i in range(25)])).tables[1]
    assert (len(actions.rows), actions.note[:12]) == (10, "A further 15")


def test_dates_are_real_in_a_workbook_and_iso_elsewhere():
    path = write("case.json", json.dumps(CASE))
    for form in ("xlsx", "csv", "json"):
        cli("assess", path, "--as-of", DAY, "-o", f"a.{form}")
    book = openpyxl.load_workbook("a.xlsx")
    header, *rows = book["Results"].values
    assert rows[3][header.index("inspect_by")].date() == DAY
    assert datetime.datetime(2026, 12, 18) in {c for row in book["Summary"].values for c in row}
    assert all("2026-12-18" in Path(f"a.{form}").read_text("utf-8") for form in ("csv", "json"))


@pytest.mark.skipif(not (shutil.which("soffice") and shutil.which("pdftotext")), reason="no office")
def test_a_workbook_prints_on_a_few_pages_and_one_of_them_is_signed():
    cli("assess", EXAMPLES / "field.csv", "-o", "a.xlsx", "--lang", "ru")
    profile = f"-env:UserInstallation={Path('profile').resolve().as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "pdf", "a.xlsx"], timeout=200)
    pages = subprocess.check_output(["pdftotext", "a.pdf", "-"], text=True).split("\f")[:-1]
    assert len(pages) <= 9
    assert any(re.search("T2-DNS1.*главный инженер", page, re.DOTALL) for page in pages)

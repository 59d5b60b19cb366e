"""The page that is signed, and the wall chart."""

import datetime
import json
import re
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

from corrosion_advisor import assess
from corrosion_advisor.reports.charts.wall import WallChart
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
    listed = [row for table in (actions, *cover.annexes) for row in table.rows]
    assert [(row[0][0], row[2]) for row in listed] == [(name, DAY) for name in "ABVCD"]
    assert "faults in the data: E" in cover.alerts[0]


def test_a_long_list_of_actions_runs_on_overleaf_and_counts_the_rest():
    rows = [{"id": f"L{i}", **PIPE, "measured_wall_mm": 1} for i in range(70)]
    cover = first_page(assess(rows))
    assert len(cover.tables[1].rows) + len(cover.annexes[0].rows) == 60
    assert cover.annexes[0].note.startswith("A further 10")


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


def chart_of(assessment, name):
    item = assessment.find(name)
    return WallChart(assessment.sheet(item), 0, assessment.wording, DAY).chart(name)


def test_the_wall_chart_has_the_surveys_the_limit_and_both_forecasts():
    assessment = assess(EXAMPLES / "surveys.yaml", as_of=DAY)
    tips = [tip for _, _, tip in chart_of(assessment, "K12-T12").dots]
    assert (len(tips), "2026-08-11: 2.5 mm" in tips) == (6, True)
    styles = [style for _, style, _ in chart_of(assessment, "K14-T12").lines]
    assert styles == ["today", "limit", "past", "inhibited", "observed"]
    assert chart_of(assessment, "K20-DNS1") is None


def test_no_calculated_line_goes_under_the_required_wall():
    line = {"id": "A", **PIPE, "corrosion_rate_mm_y": 2}
    for more in ({"years_in_service": 20}, {"years_in_service": 1}, {"measured_wall_mm": 4}):
        lines = {style: points for points, style, _ in chart_of(assess([line | more]), "A").lines}
        limit = lines["limit"][0][1]  # in pixels, which grow downwards
        lowest = max(y for style in lines.keys() - {"today", "limit"} for _, y in lines[style])
        assert lowest == pytest.approx(limit)

"""CSV and xlsx results, and how files are written."""

import csv
import json
import os
import shutil
from pathlib import Path

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from corrosion_advisor.reports import writers, xlsx_report
from support import CASES, EXAMPLES, cli, process, segment, write

SEGMENTS = CASES / "segments.csv"
IDS = ["=1+1", "+7", "@SUM(A1)", "-2+3", "http://example.invalid", 'a,"b";c']


def read_csv(path, delimiter=","):
    assert Path(path).read_bytes().startswith(b"\xef\xbb\xbf")
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def test_columns_added_since_0_2_0_follow_those_of_that_release():
    surveys = [{"date": "2020-01-01", "measured_wall_mm": 5}]
    line = segment("S01", commissioned="2010-01-01", design_factor=0.72, surveys=surveys)
    case = write("case.json", json.dumps({"format": 1, "segments": [line]}))
    cli("assess", case, "--output", "out.csv")
    cli("assess", case, "--output", "out.xlsx")
    (row,) = read_csv("out.csv")
    names = list(row)
    assert names[names.index("missing") :][:3] == ["missing", "warnings", "design_factor"]
    results, _, inputs = (list(s.values) for s in openpyxl.load_workbook("out.xlsx").worksheets[:3])
    place = results[0].index("missing") + 1
    assert results[0][place] == "proven_rate_mm_y"
    assert results[1][place] == pytest.approx(float(row["proven_rate_mm_y"]))
    assert inputs[0][-1] == "design_factor"
    assert inputs[1][inputs[0].index("measured_wall_mm")] == 5


def test_csv_has_a_row_for_each_segment():
    cli("assess", SEGMENTS, "--output", "out.csv")
    rows = read_csv("out.csv")
    assert (len(rows), next(iter(rows[1])), rows[1]["protection_case"], rows[1]["missing"]) == (
        20,
        "id",
        "3.6.1",
        "oxygen",
    )
    assert float(rows[1]["regime_ratio"]) == pytest.approx(0.599875, rel=1e-5)
    assert "table-end" in rows[1]["warnings"]


def test_csv_for_russian_excel():
    cli("assess", SEGMENTS, "--output", "out.csv", "--lang", "ru")
    row = read_csv("out.csv", ";")[1]
    assert (row["regime_ratio"][:6], row["protection_case"]) == ("0,5998", "п. 3.6.1")


def test_ids_stay_text():
    write("odd.json", json.dumps([segment(id=name) for name in IDS]))
    cli("assess", "odd.json", "--output", "out.csv")
    assert [row["id"] for row in read_csv("out.csv")] == [f"'{name}" for name in IDS[:4]] + IDS[4:]
    cli("assess", "odd.json", "--output", "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    assert [cell.value for cell in book["Results"]["A"]][1:] == IDS
    assert not [
        cell
        for sheet in book
        for row in sheet
        for cell in row
        if cell.data_type == "f" or cell.hyperlink
    ]


def test_the_workbooks_sheets():
    run = cli("assess", EXAMPLES / "network.yaml", "--output", "out.xlsx", "--format", "json").json
    book = openpyxl.load_workbook("out.xlsx")
    assert " ".join(book.sheetnames[:5]) == "Results Actions Inputs Warnings Treatments"
    assert (book.sheetnames[-2:], book.active.title) == (["About", "Summary"], "Summary")
    assert [sheet.title for sheet in book if sheet.sheet_view.tabSelected] == ["Summary"]
    header, *rows = book["Results"].values
    expected = {
        r["id"]: r["facts"]["regime_ratio"] for r in run["results"] if r["kind"] == "segment"
    }
    assert {row[0]: row[header.index("regime_ratio")] for row in rows} == pytest.approx(expected)
    assert book["Actions"].max_row - 1 == sum(len(r["recommendations"]) for r in run["results"])
    assert book["Actions"]["A2"].value == "V-T2"
    assert {run["run"], run["rules"]["digest"]} <= {row[1] for row in book["About"].values}
    cli("assess", SEGMENTS, "--output", "ru.xlsx", "--lang", "ru")
    assert "коррозионный" in list(openpyxl.load_workbook("ru.xlsx")["Результаты"].values)[1]


def test_the_places_to_repair_are_the_last_sheet():
    walls = {100: 5.5, 304: 1.2, 306: 1.4, 800: 1.3}
    surveys = [
        {"date": "2026-01-05", "distance_m": m, "measured_wall_mm": w} for m, w in walls.items()
    ]
    line = {"id": "A", "outer_diameter_mm": 159, "wall_mm": 6, "surveys": surveys}
    case = write("case.json", json.dumps([line]))
    cli("assess", case, "-o", "m.xlsx", "--as-of", "2026-02-01")
    book = openpyxl.load_workbook("m.xlsx")
    assert book.sheetnames[-2:] == ["Summary", "Places to repair"]
    rows = [(row[2], row[4], row[6], row[7]) for row in book.worksheets[-1].values]
    assert rows[1:] == [(1, 304, 1.2, 1.5), (1, 306, 1.4, 1.5), (2, 800, 1.3, 1.5)]
    cli("assess", case, "-o", "us.xlsx", "--as-of", "2026-02-01", "--units", "us", "--lang", "ru")
    assert openpyxl.load_workbook("us.xlsx").worksheets[-1]["E2"].value == round(304 / 0.3048, 1)


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "html", "json"])
def test_a_report_of_nothing_but_refusals_or_of_another_kind(suffix):
    write("bad.csv", "id,ph\nA,77")
    assert cli("assess", "bad.csv", "--output", f"a.{suffix}").code == 1
    assert cli("assess", EXAMPLES / "purge.yaml", "--output", f"b.{suffix}").code == 0
    assert Path(f"a.{suffix}").stat().st_size < Path(f"b.{suffix}").stat().st_size


def test_the_input_is_never_written_over_under_any_name():
    shutil.copy(SEGMENTS, "in.csv")
    os.symlink("in.csv", "soft.csv")
    os.link("in.csv", "hard.csv")
    for name in ("./in.csv", "soft.csv", "hard.csv"):
        outcome = cli("assess", "in.csv", "--output", name)
        assert (outcome.code, "an input of the run" in outcome.err) == (2, True)
    assert Path("in.csv").read_bytes() == SEGMENTS.read_bytes()


def test_a_failed_write_leaves_the_old_report_and_no_litter(monkeypatch):
    def half(assessment, path):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    write("out.csv", "old")
    monkeypatch.setitem(writers._WRITERS, ".csv", half)
    assert "No space left" in cli("assess", SEGMENTS, "--output", "out.csv").err
    assert (os.listdir(), Path("out.csv").read_text()) == (["out.csv"], "old")


def test_control_characters_are_shown_and_never_passed_on():
    write("odd.json", json.dumps([segment(id="a\x1b[31m\u202eb_x0041_")]))
    for form in ("csv", "html", "xlsx"):
        assert cli("assess", "odd.json", "--output", f"out.{form}").code == 0
    shown = "a\\x1b[31m\\u202eb_x0041_"
    assert read_csv("out.csv")[0]["id"] == shown
    page = Path("out.html").read_text("utf-8")
    assert (shown in page, "\x1b" in page, "\u202e" in page) == (True, False, False)
    assert (
        CalamineWorkbook.from_path("out.xlsx").get_sheet_by_name("Results").to_python()[1][0]
        == shown
    )


def test_a_workbook_in_portions_is_the_same(monkeypatch):
    def sheets():
        cli("assess", SEGMENTS, "--output", "out.xlsx", "--no-record")
        book = CalamineWorkbook.from_path("out.xlsx")
        return [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]

    whole = sheets()
    monkeypatch.setattr(xlsx_report, "_BATCH_ROWS", 12)
    monkeypatch.setattr(xlsx_report, "WORDED_ROWS", 7)
    assert sheets() == whole


def test_what_excel_cannot_hold_is_refused_before_it_is_worded_or_recorded(monkeypatch):
    monkeypatch.setattr(xlsx_report, "EXCEL_ROWS", 60)
    monkeypatch.setattr(xlsx_report, "write", None)
    outcome = cli("assess", SEGMENTS, "--output", "out.xlsx")
    assert (outcome.code, "write .csv or .json" in outcome.err, os.listdir()) == (2, True, [])


@pytest.mark.parametrize("size", [1_000, 20_000])
def test_a_full_disk_during_a_workbook_is_one_line(size):
    resource = pytest.importorskip("resource")

    def small_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

    outcome = process("assess", SEGMENTS, "-o", "out.xlsx", "--no-record", preexec_fn=small_files)
    assert (outcome.code, outcome.err.count("\n"), os.listdir()) == (2, 1, [])
    assert "out.xlsx: cannot be written" in outcome.err

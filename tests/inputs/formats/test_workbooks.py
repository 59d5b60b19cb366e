"""Every spreadsheet format gives what a person sees in the sheet, or says why it cannot."""

import warnings
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from corrosion_advisor import AdvisorError, assess
from corrosion_advisor.inputs.formats.contents import read_contents
from corrosion_advisor.inputs.formats.number_formats import as_shown, meaning
from support import CASES, write

FORMATS = CASES / "formats"


def read(path):
    """The rows of every sheet, and the notes."""
    found = read_contents(Path(path).read_bytes(), Path(path).name, lambda rows: 0)
    rows = [grid.row(index) for grid in found.grids for index in range(len(grid.numbers))]
    return rows, " ".join(note.message.render() for note in found.notes)


def repacked(source, change):
    """A copy of a workbook; `change(name, bytes)` gives a part's bytes, or None to drop it."""
    with zipfile.ZipFile(source) as old, zipfile.ZipFile("changed.xlsx", "w") as new:
        for name in old.namelist():
            if (data := change(name, old.read(name))) is not None:
                new.writestr(name, data)
    return "changed.xlsx"


def with_sheet(xml):
    return repacked(FORMATS / "strict.xlsx", lambda name, data: xml if "sheet1" in name else data)


@pytest.mark.parametrize("form", ["xlsx", "xls", "ods"])
def test_one_sheet_reads_alike_in_each_format(form):
    rows, notes = read(FORMATS / f"looks.{form}")
    assert [row[:5] + row[6:] for row in rows[2:]] == [
        ["7", "88.3%", "1²", "7.5", "2009-07-01", "1250"],
        ["3.1", "45", "6", "7.5", "", "840"],
        ["A & <B>", "7%", "5", "—", "", "#DIV/0!"],
    ]
    for words in (
        "struck-through rows were left out: 6.",
        "left out of C5, D7.",
        "hidden rows were read like the others: 7.",
        "hidden columns were read like the others: G.",
        "hidden sheets were not read: Old.",
    ):
        assert words in notes
    assessment = assess(FORMATS / f"looks.{form}")
    names = ("water_cut_pct", "measured_wall_mm", "ph", "h2s")
    assert {each.id: [each.facts.get(name) for name in names] for each in assessment} == {
        "007": [88.3, 1, 7.5, True],
        "3.10": [45, 6, 7.5, False],
        "A & <B>": [pytest.approx(7), 5, None, None],
    }
    assert assessment.errors == []
    assert "length_m" not in assessment.result("A & <B>").facts
    assert any("«#DIV/0!» is not a number" in each.text for each in assessment.warnings)


@pytest.mark.parametrize(
    ("name", "ids"),
    [
        ("strict", "A B C"),
        ("empty-fill", "A B C"),
        ("shared-strings-case", "A B C"),
        ("sheet-part-case", "A B C Z"),
        ("formatted-ids", "1-Feb 007 3.10"),
    ],
)
def test_a_sound_workbook_is_read_whole(name, ids):
    assessment = assess(FORMATS / f"{name}.xlsx")
    assert [each.id for each in assessment] == ids.split()
    assert assessment.results[0].facts["corrosion_rate_mm_y"] == 0.6


def test_a_footnote_is_no_digit():
    assessment = assess(FORMATS / "footnote.xlsx")
    assert [each.facts["measured_wall_mm"] for each in assessment] == [1, 1]
    assert "footnotes" in [notice.code for notice in assessment.warnings]


@pytest.mark.parametrize(
    "xml",
    [
        '<x:worksheet xmlns:x="x"><x:sheetData><x:row><x:c t="inlineStr"><x:is><x:t>a&amp;b</x:t>'
        "</x:is></x:c><x:c/><x:c><x:v>1.1000000000000001</x:v></x:c></x:row>"
        "</x:sheetData></x:worksheet>",
        "<worksheet><sheetData>\n<row r='1'>\n<c\n t='str' r='A1'><f>X</f>\n<v>a&#38;b</v></c>"
        '<c r="B1" t="s"><v/></c><!-- <c r="D1"><v>9</v></c> --><c s="0" r="C1"><v>1.1</v></c>'
        "</row></sheetData></worksheet>",
        '<worksheet><sheetData><row><c r="A1" t="inlineStr"><is><r><t>a</t></r><r>'
        '<rPr><color/></rPr><t><![CDATA[&]]>_x0062_</t></r></is></c><c r="B1" t="str"><f>""</f>'
        "<v></v></c><c><v>1.1</v></c></row></sheetData></worksheet>",
    ],
)
def test_xml_as_other_programs_write_it(xml):
    assert read(with_sheet(xml))[0] == [["a&b", "", "1.1"]]


@pytest.mark.parametrize("cut", [None, -250])
def test_a_sheet_that_cannot_be_read_is_not_dropped(cut):
    path = repacked(
        FORMATS / "sheet-part-case.xlsx",
        lambda name, data: data if "Sheet2" not in name else cut and data[:cut],
    )
    with pytest.raises(AdvisorError, match="sheet South is damaged"):
        assess(path)


def formulas(*results):
    with xlsxwriter.Workbook("case.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["id", "corrosion_rate_mm_y"])
        for row, result in enumerate(results, 1):
            sheet.write(row, 0, f"L{row}")
            sheet.write_formula(row, 1, "=(8-2)/5", None, result)
    return "case.xlsx"


def test_a_formula_saved_as_zero_is_believed_only_if_it_was_computed():
    assert "no saved result" in assess(formulas(0)).errors[0].text
    saved = repacked("case.xlsx", lambda _, data: data.replace(b' fullCalcOnLoad="1"', b""))
    assert assess(saved).result("L1").facts["corrosion_rate_mm_y"] == 0
    rows, notes = read(formulas(1.2, 0))
    assert (rows[2], "formulas in B3 were saved as 0" in notes) == (["L2", "0"], True)


def test_dates_count_from_1904_where_the_workbook_says_so():
    with xlsxwriter.Workbook("case.xlsx", {"date_1904": True}) as book:
        book.add_worksheet().write(0, 0, 366.75, book.add_format({"num_format": 22}))
    assert read("case.xlsx")[0] == [["1905-01-01"]]


def test_a_unit_that_only_the_format_shows():
    book = openpyxl.Workbook()
    book.active.append(["id", "Длина"])
    book.active.append(["A", 1.25])
    book.active["B2"].number_format = '0.0" км"'
    book.save("case.xlsx")
    assert assess("case.xlsx").result("A").facts["length_m"] == 1250


@pytest.mark.parametrize(
    ("text", "code", "shown"),
    [
        ("7", "000", "007"),
        ("1234", "00", "1234"),
        ("3.14159", "0.00", "3.14159"),
        ("12", '"К-"000', "К-012"),
        ("1203", "00\\-00", "12-03"),
        ("90016820", "#,##0_ ;[Red]\\-#,##0", "90016820"),
        ("12", "@", "12"),
        ("2026-10-03", "d\\.mm", "3.10"),
    ],
)
def test_a_name_is_as_the_sheet_shows_it(text, code, shown):
    assert as_shown(text, code) == shown


def test_only_a_true_per_cent_or_date_format_changes_a_number():
    plain = ('0" %"', "0\\%", "0_%", '0.0" мм"', "[Red]0.00", "0.00E+00", "General", '0 "days"')
    assert {meaning(code) for code in plain} == {"number"}
    assert [meaning(c) for c in ("0.0%", "[$-419]mmmm yyyy", "h:mm")] == ["percent", "date", "time"]


PAGE = """<html><head><meta charset="koi8-r">
<style>.x {text-decoration: line-through}</style></head>
<table><tr><th>Участок<th colspan=2>Вода<th>pH
<tr><td rowspan=2>A&nbsp;1<td x:num="0.8825">88%<td sdval="45">45 %<td>7<sup>1</sup>
<tr style="display:none"><td x:num="1234">1,234<td><s>8</s> 6<td x:num="45376">25.03.2024
<tr class=x><td>B<td>1<td>2<td>3</table>"""
XML = """<?xml version="1.0" encoding="windows-1251"?>
<Workbook xmlns="urn:s" xmlns:ss="urn:s"><Styles>
<Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>
<Style ss:ID="x"><Font ss:StrikeThrough="1"/></Style></Styles>
<Worksheet ss:Name="Лист"><Table>
<Row ss:Index="3"><Cell ss:MergeDown="1"><Data ss:Type="String">Ж</Data></Cell>
<Cell ss:Index="3" ss:StyleID="p"><Data ss:Type="Number">0.07</Data></Cell></Row>
<Row ss:Hidden="1"><Cell ss:Index="2"><Data ss:Type="DateTime">2024-03-25T00:00:00.000</Data></Cell>
<Cell ss:Formula="=1+1"/></Row>
<Row ss:StyleID="x"><Cell><Data ss:Type="String">B</Data></Cell></Row>
</Table></Worksheet></Workbook>"""


def test_a_web_page_named_xls():
    rows, notes = read(write("case.xls", PAGE, "koi8-r"))
    assert rows == [
        ["Участок", "Вода", "", "pH"],
        ["A\u00a01", "88.25%", "45 %", "7¹"],
        ["A\u00a01", "1234", "6", "25.03.2024"],
    ]
    assert "rows were left out: 4." in notes
    assert "hidden rows were read like the others: 3." in notes
    archive = f"MIME-Version: 1.0\nContent-Type: text/html\n\n{PAGE}"
    assert read(write("case.xls", archive, "koi8-r"))[0] == rows


def test_xml_named_xls():
    rows, notes = read(write("case.xls", XML, "cp1251"))
    assert rows == [["Ж", "", "7%"], ["Ж", "2024-03-25", "=…"]]
    assert "rows were left out: 5." in notes
    assert "hidden rows were read like the others: 4." in notes


@pytest.mark.parametrize(
    ("part", "words"), [("xl/workbook.bin", "binary workbook"), ("a.csv", "an archive")]
)
def test_another_kind_of_zip_is_not_called_damaged(part, words):
    with zipfile.ZipFile("case.xlsx", "w") as archive:
        archive.writestr(part, "id,ph")
    with pytest.raises(AdvisorError, match=words):
        assess("case.xlsx")


@pytest.mark.parametrize("form", ["xlsx", "xls", "ods"])
def test_a_file_cut_short_is_refused(form):
    Path("cut").write_bytes((FORMATS / f"looks.{form}").read_bytes()[:3_000])
    with pytest.raises(AdvisorError, match="damaged"):
        assess("cut")


def test_reading_from_threads_leaves_the_warnings_of_the_host_alone():
    read(FORMATS / "looks.xlsx")
    before = list(warnings.filters)
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(read, [FORMATS / "looks.xlsx"] * 16))
    assert warnings.filters == before
    assert all(each == found[0] for each in found)

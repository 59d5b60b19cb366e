"""What other programs than Excel write, and what people leave in cells, in each format."""

import io
import struct
import zipfile

import openpyxl
import pytest
from openpyxl.styles import Font

from corrosion_advisor import AdvisorError, assess
from corrosion_advisor.inputs.formats.contents import read_contents
from corrosion_advisor.inputs.formats.workbooks import sheet
from support import CASES

FORMATS = CASES / "formats"
STYLES = """<styleSheet><fonts><AlternateContent><Choice><font/></Choice><Fallback><font/>
</Fallback></AlternateContent><font><strike/></font></fonts>
<cellXfs><xf/><xf numFmtId="14"/><xf fontId="1"/></cellXfs></styleSheet>"""


def read(source):
    """The rows of every sheet, and the notes, of a file's bytes or of a case by its name."""
    raw = (FORMATS / source).read_bytes() if isinstance(source, str) else source
    found = read_contents(raw, "case", lambda rows: 0)
    rows = [grid.row(index) for grid in found.grids for index in range(len(grid.numbers))]
    return rows, " ".join(note.message.render() for note in found.notes)


def xlsx(rows, after="", strings="", encoding="utf-8"):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as book:
        book.writestr("xl/workbook.xml", '<workbook><sheets><sheet name="S"/></sheets></workbook>')
        book.writestr("xl/styles.xml", STYLES)
        book.writestr("xl/sharedStrings.xml", f'<sst uniqueCount="99">{strings}</sst>')
        xml = f"<worksheet><sheetData>{rows}</sheetData>{after}</worksheet>"
        xml = f'<?xml version="1.0" encoding="{encoding}"?>{xml}'
        book.writestr("xl/worksheets/sheet1.xml", xml.encode(encoding))
    return packed.getvalue()


def ods(rows, settings=""):
    return f'<?xml version="1.0"?><document>{settings}<table>{rows}</table></document>'.encode()


def ods_row(*cells, times=1):
    """Each cell is its attributes and its text."""
    xml = "".join(f"<table-cell {own}>{t and f'<p>{t}</p>'}</table-cell>" for own, t in cells)
    return f'<table-row number-rows-repeated="{times}">{xml}</table-row>'


def excel_2003(cells):
    return f"<Workbook><Worksheet><Table><Row>{cells}</Row></Table></Worksheet></Workbook>".encode()


@pytest.mark.parametrize(
    ("name", "column", "cells"),
    [
        ("inline-string-with-xmlns.xlsx", 5, ["5.5", "1,2"]),
        ("lowercase-refs-merged.xlsx", 2, ["1.6", "1.6"]),
        ("year-in-date-cell.xlsx", 2, ["2009", "2010"]),
        ("format-id-52.xls", 3, ["5.5", "1.2"]),
        ("sst-count.xls", 3, ["5.5", "1.2"]),
        ("stray-cell-xfd.xlsx", 3, ["5.5", "1.2"]),
        ("ods-error-saved-as-zero.ods", 15, ["#DIV/0!"]),
    ],
)
def test_a_column_of_an_odd_file(name, column, cells):
    assert [row[column] for row in read(name)[0][1:]] == cells


@pytest.mark.parametrize(
    "cell",
    [
        '<c t="s"><v> 1 </v></c>',
        '<c t="s"><v>2</v></c>',
        "<c><is><t>К&gt;1</t></is></c>",
        '<c t="inlineStr"><v>К>1</v></c>',
        '<c t="str" note="a>b"><f>A2&lt;1</f><v><![CDATA[К>1]]></v></c>',
        '<y:c xmlns:y="y" t="inlineStr"><z:is xmlns:z="y"><z:t>К<!-- -->>1</z:t></z:is></y:c>',
        '<c t="inlineStr"><is><t>&#x41A;>1&#x1F;&#0;\x02</t></is></c>',
        '<c t="inlineStr"><is><t>К</t><r><t>>1</t></r><rPh><t>ka</t></rPh></is></c>',
    ],
)
def test_a_string_however_it_is_written(cell):
    strings = "<si/><si><t>К>1</t><rPh><t>ka</t></rPh><phoneticPr/></si>"
    strings += '<si><r><rPr><strike val="0"/></rPr><t>К</t></r><r><t>_x003E_1</t></r></si>'
    assert read(xlsx(f"<row>{cell}</row>", strings=strings))[0] == [["К>1"]]


@pytest.mark.parametrize("encoding", ["utf-16", "windows-1251"])
def test_a_part_in_another_encoding(encoding):
    assert read(xlsx('<row><c t="str"><v>Ж</v></c></row>', encoding=encoding))[0] == [["Ж"]]


def test_places_that_are_left_out_or_oddly_written():
    rows = (
        '<row/><row><c r="$B$5"><v>1</v></c><c s="2"><v>2</v></c></row><row><c><v>3</v></c></row>'
    )
    cells, notes = read(xlsx(rows, '<mergeCells><mergeCell ref="b6:$B$5"/></mergeCells>'))
    assert (cells, "left out of C5" in notes) == ([["", "1", "—"], ["3", "1", ""]], True)


def test_a_string_that_is_not_there_refuses_the_sheet():
    with pytest.raises(AdvisorError, match="sheet S is damaged"):
        read(xlsx('<row><c t="s"><v>-1</v></c></row>', strings="<si><t>A</t></si>"))


def test_a_long_sheet_loses_no_cell(monkeypatch):
    monkeypatch.setattr(sheet, "_FRAME_FIELDS", 35)
    rows = "".join(f"<row><c><v>{n}</v></c></row>" for n in range(1_000))
    assert read(xlsx(rows))[0] == [[str(n)] for n in range(1_000)]


@pytest.mark.parametrize(
    "raw",
    [
        xlsx('<row><c s="1"><v>2010</v></c></row>'),
        xlsx('<row><c t="d"><v>1905-07-02T00:00:00</v></c></row>'),
        ods(ods_row(('value-type="date" date-value="1905-07-02"', "02.07.05"))),
        ods(
            ods_row(('value-type="date" date-value="1909-07-03"', "03.07.09")),
            '<null-date date-value="1904-01-01"/>',
        ),
        excel_2003('<Cell><Data Type="DateTime">1905-07-02T00:00:00.000</Data></Cell>'),
        b'<table><tr><td x:num="2010">02.07.1905</table>',
    ],
    ids=["xlsx", "xlsx-iso", "ods", "ods-1904", "xml", "html"],
)
def test_a_year_typed_into_a_date_cell(raw):
    assert read(raw)[0] == [["2010"]]


def test_only_a_year_is_taken_out_of_a_date_cell():
    cells = "".join(f'<c s="1"><v>{days}</v></c>' for days in (1899, 1900, 2100, 2101))
    assert read(xlsx(f"<row>{cells}</row>"))[0] == [["1905-03-13", "1900", "2100", "1905-10-01"]]


@pytest.mark.parametrize(
    ("shown", "text"),
    [
        ("#ДЕЛ/0!", "#ДЕЛ/0!"),
        ("#Н/Д", "#Н/Д"),
        ("#NAME?", "#NAME?"),
        ("Ошибка:502", "#VALUE!"),
        ("", "=…"),
        ("###", "0"),
        ("0,00", "0"),
    ],
)
def test_an_ods_formula_saved_as_zero(shown, text):
    row = ods_row(('value-type="float" value="0" formula="of:=A2"', shown))
    assert read(ods(row))[0] == [[text]]


def test_ods_cells_repeat_down_and_across():
    blank = ('value-type="string" number-columns-repeated="16384"', " ")
    rows = ods_row(("", "A"), ('number-columns-repeated="2"', "7"), times=2)
    rows += ods_row(("", "B")) + ods_row(blank, times=1_000_000)
    assert read(ods(rows))[0] == [["A", "7", "7"], ["A", "7", "7"], ["B", "", ""]]


def test_too_many_ods_cells_are_refused_before_any_is_copied(monkeypatch):
    monkeypatch.setattr(sheet.SheetCells, "frame", None)
    row = ods_row(('number-columns-repeated="1000"', "7"), times=100)
    with pytest.raises(AdvisorError, match=r"more than .* cells"):
        read(ods(row * 201))


@pytest.mark.parametrize(
    "raw",
    [
        xlsx('<row><c><v>1</v></c><c r="ALM1"><v>2</v></c></row>'),
        ods(ods_row(("", "1"), ('number-columns-repeated="999"', ""), ("", "2"))),
        excel_2003('<Cell><Data>1</Data></Cell><Cell Index="1001"><Data>2</Data></Cell>'),
        b"<table><tr><td>1<td colspan=999><td>2</table>",
    ],
    ids=["xlsx", "ods", "xml", "html"],
)
def test_a_stray_cell_is_named_and_left_out(raw):
    rows, notes = read(raw)
    assert (rows, "were not read: ALM1" in notes) == ([["1"]], True)


def test_a_table_that_is_too_wide_is_refused_by_its_cell():
    cell = "<c><v>1</v></c>"
    assert len(read(xlsx(f"<row>{cell * 1_000}</row>"))[0][0]) == 1_000
    for raw in (
        xlsx(f"<row>{cell * 1_001}</row>"),
        ods(ods_row(('number-columns-repeated="1001"', "1"))),
    ):
        with pytest.raises(AdvisorError, match="cell ALM1 lies beyond"):
            read(raw)


@pytest.mark.parametrize("count", [0, 3, 1_000])
def test_any_wrong_count_of_strings_in_an_xls(count):
    raw = (FORMATS / "sst-count.xls").read_bytes()
    changed = raw.replace(struct.pack("<II", 11, 11), struct.pack("<II", 11, count))
    assert changed != raw
    assert [row[0] for row in read(changed)[0]] == ["Участок", "К1-У1", "К2-У2"]


def test_a_table_struck_through_is_not_called_empty():
    book = openpyxl.Workbook()
    for row in (["Register"], ["id", "ph"], ["A", 7]):
        book.active.append(row)
    for cell in book.active[3]:
        cell.font = Font(strike=True)
    book.save("under-a-header.xlsx")
    for path in (FORMATS / "all-struck.xlsx", "under-a-header.xlsx"):
        with pytest.raises(AdvisorError, match="every row of data is struck through"):
            assess(path)


def test_a_date_in_place_of_a_number_is_called_a_date():
    texts = ["01.02.2026", "2/1/2026", "01.фев", "1-Feb", "май.50"]
    rows = [{"id": text, "measured_wall_mm": text} for text in texts]
    for source, dates in ((FORMATS / "date-in-wall-cell.xlsx", ["2026-02-01"]), (rows, texts)):
        found = assess(source)
        said = " ".join(each.text for each in (*found.errors, *found.warnings))
        assert [text for text in dates if f"holds a date, «{text}»" in said] == dates

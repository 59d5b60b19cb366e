"""Every line of a text table is accounted for, in the right letters."""

import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corrosion_advisor import AdvisorError, assess
from corrosion_advisor.common import limits
from corrosion_advisor.inputs.formats.delimited import read_delimited
from corrosion_advisor.inputs.formats.encodings import decode
from corrosion_advisor.inputs.formats.quotes import Records
from support import write


@pytest.mark.parametrize(
    "lines",
    [
        ["A,1,North", 'B,2,"', 'C,3,"', "D,4,South"],
        ["A,1,North", 'B,2,"', "C,3,South"],
        ["A,1,North", 'B,",x', "C,3,y", 'D,",z'],
        ["A,1,North", 'B,","', 'C,","'],
        ['A,6",x', 'B,8",y'],
        ['A,1,"North', 'B,2,pipe 6"', "C,3,z"],
        ['A,1,-"-', 'B,2,"', 'C,3,6"'],
    ],
)
def test_stray_quotes_swallow_no_rows(lines):
    rows = Records("\n".join(["id,ph,field", *lines]), "case.csv", ",").rows
    assert rows[1:] == [line.split(",") for line in lines]


def test_a_cell_of_several_lines_stays_whole_beside_a_ditto_mark():
    text = 'id;"Длина,\nкм";note\nA;1;"one\ntwo ""x"""\nB;";"a;b"\nC;3;\n'
    assert Records(text, "case.csv", ";").rows == [
        ["id", "Длина,\nкм", "note"],
        ["A", "1", 'one\ntwo "x"'],
        ["B", '"', "a;b"],
        ["C", "3", ""],
    ]


def test_lines_that_may_be_rows_are_named():
    assessment = assess(write("case.csv", 'id,ph,note\nA,7,"old\nB,8"\nC,6,\n'))
    assert "parted rightly: 2." in " ".join(notice.text for notice in assessment.warnings)


@settings(max_examples=200)
@given(st.lists(st.tuples(*[st.text('a"\n', max_size=4), st.text('a,"', max_size=2)] * 2)))
def test_what_a_csv_writer_wrote_is_read_back(rows):
    rows = [["a", "b", "c", "d", "e", "f", "g"], *(["x", *row, "y", "z"] for row in rows)]
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    assert Records(text.getvalue(), "case.csv", ",").rows == rows


@pytest.mark.parametrize("sound", ["Fægæ-1", "К-1", "Куст 1", "№ 5"])
def test_a_stray_byte_does_not_make_utf_8_a_code_page(sound):
    with pytest.raises(AdvisorError, match=r"case.csv:3: the text stops being valid UTF-8"):
        decode(f"id,ph\n{sound},7\n".encode() + b"Ru\xeb,7\n", "case.csv")


@pytest.mark.parametrize("code", ["cp1251", "cp866"])
def test_a_code_page_may_look_like_utf_8_in_places(code):
    text = "Участок;Т°;Расход, тонн/сек\nЁлки;5;7\n"
    assert decode(text.encode(code), "case.csv") == (text, code)


@pytest.mark.parametrize("rows", [0, 30_000])
def test_a_long_id_is_refused_with_or_without_quotes(rows):
    def table(size):
        return write(
            "case.csv", f"id,ph\n{'я' * size},7\n" + "".join(f"{i},7\n" for i in range(rows))
        )

    with pytest.raises(AdvisorError, match=r"case.csv:2: a cell is longer"):
        assess(table(limits.CELL_CHARACTERS + 1))
    assert len(assess(table(limits.CELL_CHARACTERS))) == rows + 1


def test_too_many_cells_are_refused_before_they_are_split():
    with pytest.raises(AdvisorError, match="more than 200000000 cells"):
        assess(write("case.csv", "id,ph" + ",x" * 998 + "\n" + "a\n" * 200_000))


@pytest.mark.parametrize("odd", ['"a,""b"""', '""', '6"', '"'])
def test_a_large_quoted_table_is_read_as_a_small_one(odd):
    def rows(count):
        text = "".join(f'"L{i}",{odd if i in (2, 3) else 7},x\n' for i in range(count))
        grid = read_delimited(text, "case.csv", lambda rows: 0, [])
        return len(grid.numbers), [column[:9].to_list() for column in grid.columns]

    assert rows(12_000) == (12_000, rows(9)[1])

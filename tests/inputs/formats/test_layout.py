"""Tables as offices lay them out: only data become items, under the right header."""

import openpyxl
import pytest

from corrosion_advisor import assess
from corrosion_advisor.inputs.case import Case
from corrosion_advisor.inputs.formats.contents import read_contents
from corrosion_advisor.inputs.layout.blocks import find_blocks, header_score
from corrosion_advisor.rulebook.loader import load_rules
from support import write


def tables(text, merged=None):
    """Each table as its columns by fact, and the notes. With `merged`, it is a workbook."""
    path, rules, case = write("case.csv", text), load_rules(), Case("")
    if merged is not None:
        book = openpyxl.Workbook()
        for line in text.split("\n"):
            book.active.append([cell or None for cell in line.split(";")])
        for cells in merged.split():
            book.active.merge_cells(cells)
        book.save(path)
    (grid,) = read_contents(path.read_bytes(), "case", header_score(rules)).grids
    found = []
    for block in find_blocks(grid, rules, ["segment", "pad", "well"]):
        columns = block.table(rules, block.kind, case).columns
        found.append({c.position or c.header.fact: c.cells.to_list() for c in columns if c.header})
    return found, " ".join(case.notes)


def table(text, merged=None):
    (only,), _ = tables(text, merged)
    return only


@pytest.mark.parametrize("merged", [None, ""])
@pytest.mark.parametrize("between", ["", "\n", "\nShop 2, March\n"])
@pytest.mark.parametrize(
    ("second", "expected"),
    [
        ("id;wall_mm;ph\nB;8;7", {"id": ["B"], "wall_mm": ["8"], "ph": ["7"]}),
        ("ph;id\n7;B", {"id": ["B"], "ph": ["7"]}),
    ],
)
def test_a_second_table_has_its_own_header(merged, between, second, expected):
    found, _ = tables(f"id;wall_mm;length_m\nA;6;90\n{between}{second}", merged)
    assert found == [{"id": ["A"], "wall_mm": ["6"], "length_m": ["90"]}, expected]


def test_a_second_table_far_down_with_another_unit():
    rows = "".join(f"L{i};900\n" for i in range(500))
    assessment = assess(write("case.csv", f"id;Длина, м\n{rows}id;Длина, км\nZ;2\n"))
    assert [assessment.result(name).facts["length_m"] for name in ("L499", "Z")] == [900, 2000]


def test_tables_side_by_side():
    found, _ = tables("id;ph;;id;wall_mm\nA;7;;B;8\nC;6;;;", "")
    assert found == [{"id": ["A", "C"], "ph": ["7", "6"]}, {"id": ["B"], "wall_mm": ["8"]}]


def test_a_table_of_something_else_is_named_and_not_read():
    found, notes = tables("Fruit;Price\nplum;3\n\nid;ph\nA;7\n\nColour;Weight\nred;5\n")
    assert found == [{"id": ["A"], "ph": ["7"]}]
    assert "were not read: 2, 7, 8." in notes


@pytest.mark.parametrize(
    "text",
    [
        "id;ph;x;y;z\nA;7;H2S;CO2;СВБ\nB;;H2S;CO2;СВБ",
        "id;x;y\nA;H2S;CO2\nB;H2S;CO2",
        "id;from;to\nA;D1;T1\n\nB;L;S",
        "Месторождение;Северное;Цех;Второй\nid;ph\nA;7\nB;н/д",
    ],
)
def test_a_row_of_data_is_no_header(text):
    assert table(text)["id"] == ["A", "B"]


REPORT = """Технологический режим на ноябрь
№ п/п;Участок;Плотность;;Давление;;pH
;;Нефти, кг/м3;Воды, кг/м3;в начале, атм;в конце, атм;
1;2;3;4;5;6;7
ЦДНГ-1;;;;;;
;Куст 5;;;;;
1;Куст 5 - ДНС;850;1012;16;14;7
;Итого ЦДНГ-1;850;1012;16;14;7
№ п/п;Участок;Плотность;;Давление;;pH
;;Нефти, кг/м3;Воды, кг/м3;в начале, атм;в конце, атм;
1;2;3;4;5;6;7
;Куст 6;;;;;7
2;Главный коллектор;860;1010;14;6;8
3;к.3 - т.вр. 3 новый;;;;;
;Главный инженер;;Петров;;;
Иванов И.И.;;________;;;;"""


@pytest.mark.parametrize(
    "merged", [None, "A1:G1 A2:A3 B2:B3 C2:D2 E2:F2 G2:G3 A5:G5 A9:A10 B9:B10 G9:G10"]
)
def test_numbering_headings_totals_and_signatures_are_no_items(merged):
    (found,), notes = tables(REPORT, merged)
    assert found["id"] == ["Куст 5 - ДНС", "Главный коллектор", "к.3 - т.вр. 3 новый"]
    assert found["water_density_kg_m3"] == ["1012", "1010", None]
    assert found["pressure_end_mpa"] == ["14", "6", None]
    assert "remarks: 5, 6, 8, 12, 15, 16." in notes


def test_a_pad_with_no_data_is_no_heading_among_pads():
    assert table("id;ph;water_cut_pct\nКуст 4;7;50\nКуст 5;;")["id"] == ["Куст 4", "Куст 5"]


def test_a_row_number_is_no_id_but_a_real_number_is():
    assert "id" not in table("№;ph;wall_mm\n1;7;8\n2;7;8")
    assert table("№;ph;wall_mm\n1201;7;8\n1305;7;8")["id"] == ["1201", "1305"]


@pytest.mark.parametrize("merged", [None, "A1:A3 B1:E1 B2:C2 D2:E2"])
def test_three_tiers(merged):
    text = (
        "Участок;Режим работы;;;\n;Давление, атм;;Плотность, кг/м3;\n"
        ";в начале;в конце;нефти;воды\nA;3;2;850;1010"
    )
    assert table(text, merged) == {
        "id": ["A"],
        "pressure_start_mpa": ["3"],
        "pressure_end_mpa": ["2"],
        "oil_density_kg_m3": ["850"],
        "water_density_kg_m3": ["1010"],
    }


def test_an_upper_tier_can_make_a_column_another_thing():
    text = ";;Пластовые условия;\nУчасток;pH;Давление, МПа;Температура, °C\nA;7;25;80"
    assert table(text, "C1:D1") == {"id": ["A"], "ph": ["7"]}


@pytest.mark.parametrize("merged", [None, "A1:A2 B1:B2 C1:E1", "A1:A2 B1:B2 C1:E1 A3:A4"])
@pytest.mark.parametrize("hours", ["12 ч;3 ч;6 ч", "12;3;6", "0°;90°;180°", "12:00;3:00;6:00"])
def test_a_survey_by_the_clock_with_each_name_written_once(hours, merged):
    rows = "A;1;5,8;5,6;4,1\n;2;5,7;5,2;1,9\nB;1;7;7;6\n;2;7;7;5"
    found = table(f"Трубопровод;№ точки;Толщина стенки, мм;;\n;;{hours}\n{rows}", merged)
    assert found["id"] == ["A", "A", "B", "B"]
    assert found[hours.split(";")[2]] == ["4,1", "1,9", "6", "5"]
    assert "wall_mm" not in found


def test_a_blank_id_outside_a_survey_is_not_filled():
    assert table("id;measured_wall_mm;ph\nA;5;7\n;2;7")["id"] == ["A", None]


@pytest.mark.parametrize("mark", ['"', '-"-', "-//-", "то же", "»"])
def test_a_ditto_mark_repeats_the_value_above(mark):
    assessment = assess(write("case.csv", f"id;ph;wall_mm\nA;7;8\nB;{mark};6\nC;{mark};{mark}\n"))
    assert [(each.facts["ph"], each.facts["wall_mm"]) for each in assessment][1:] == [(7, 6)] * 2


@pytest.mark.parametrize("error", ["#N/A", "#Н/Д", "#REF!", "#ССЫЛКА!"])
def test_an_error_is_no_id_and_no_node(error):
    rows = f"A,K1,{error},100\nB,K2,{error},100\nC,{error},DNS,\n{error},K3,DNS,5\nD,K4,DNS,7"
    assessment = assess(write("case.csv", f"id,from,to,liquid_flow_t_day\n{rows}"))
    assert [each.id for each in assessment if each.kind == "segment"] == ["D"]
    refused = [each.id for each in assessment.errors if "spreadsheet error" in each.text]
    assert refused == ["A", "B", "C", error]


def test_ten_with_a_mark_is_not_guessed():
    assessment = assess(write("case.csv", "id;measured_wall_mm¹\nA;10²\nB;1,9*\nC;4¹⁾"))
    assert [each.facts["measured_wall_mm"] for each in assessment] == [1.9, 4]
    assert "a power or a number with a footnote" in assessment.errors[0].text


def test_a_protocol_names_its_line_above_the_table():
    text = (
        "УТВЕРЖДАЮ;;;;Главный инженер\nТрубопровод:;к.12 - т.вр.12;;Дата замера: 11.08.2026\n"
        "Диаметр, мм;114;;Толщина стенки, мм;6\n\n№ точки;Пикет;12 ч;3 ч;6 ч\n1;ПК1;5,8;5,6;4,1\n"
        "Минимум;;5,8;5,6;4,1\nКонтроль выполнил;;;Сидоров А.А.;"
    )
    assert table(text) == {
        "id": ["к.12 - т.вр.12"],
        "measured_on": ["11.08.2026"],
        "outer_diameter_mm": ["114"],
        "wall_mm": ["6"],
        "point": ["1"],
        **{"12 ч": ["5,8"], "3 ч": ["5,6"], "6 ч": ["4,1"]},
    }


@pytest.mark.parametrize("merged", [None, "A2:D2 A5:D5"])
def test_a_survey_whose_lines_are_headings(merged):
    rows = "к.1 - к.2;;;\n;1;01.02.2026;5\n;2;;4\nк.2 - к.3;;;\n;1;;3"
    found = table(f"Участок;Точка;Дата замера;Остаточная толщина, мм\n{rows}", merged)
    assert found["id"] == ["к.1 - к.2", "к.1 - к.2", "к.2 - к.3"]
    assert found["measured_on"] == ["01.02.2026", "01.02.2026", None]


def test_titles_wrapped_onto_a_second_row():
    text = "Участок;Наружный;Толщина;Длина\n;диаметр, мм;стенки, мм;участка, м\n1;2;3;4\nA;114;6;2"
    assert table(text) == {
        "id": ["A"],
        "outer_diameter_mm": ["114"],
        "wall_mm": ["6"],
        "length_m": ["2"],
    }


def test_a_line_is_not_skipped_for_the_words_before_its_name():
    rows = "Среднее;L1;7;8;900;50\nЦДНГ-1;L2;;2;;\n;Водоводы;;;;\nЦДНГ-1;L3;7;8;900;50"
    found = table(f"Цех;id;ph;wall_mm;length_m;water_cut_pct\n{rows}")
    assert found["id"] == ["L1", "L2", "L3"]


def test_units_that_repeat_the_titles_and_numbering_with_a_column_added():
    text = "id;Обводнённость, %;ph;x1;x2;x3;x4\n;%;;;;;\n1;2;3;3а;4;5;6\nA;50;7;;;;"
    assert table(text) == {"id": ["A"], "water_cut_pct": ["50"], "ph": ["7"]}


def test_a_new_page_repeats_the_units_too_unless_they_change():
    page = "Участок;Диаметр;Длина\n;мм;{}\n1;2;3\n{};114;2\n".format
    assessment = assess(write("case.csv", page("км", "A") + page("км", "B") + page("м", "C")))
    assert [each.facts["length_m"] for each in assessment] == [2000, 2000, 2]

"""Headers and rows as field offices write them."""

import openpyxl
import pytest
from pytest import approx

from corrosion_advisor import assess
from support import EXAMPLES, cli, write


def notes(assessment):
    return " ".join(notice.text for notice in assessment.warnings)


@pytest.mark.parametrize(
    ("title", "unit", "fact", "expected"),
    [
        ("Кальций", "мг-экв/л", "calcium_mg_l", 20.039),
        ("Скорость коррозии", "г/м2·ч", "corrosion_rate_mm_y", 1.1167),
        ("H2S", "мг/л", "h2s_mg_l", 1),
        ("Длина, км", "вёрст", "length_m", None),
        ("Длина, км", "м", "length_m", None),
        ("Хлориды, мг/л", "г/л", "chloride_g_l", None),
        ("Длина, км", "км", "length_m", 1000),
        ("Давление, атм (изб.)", "атм", "pressure_mpa", 2 * 0.101325),
        ("H2S", "да/нет", "h2s", True),
        ("Скорость коррозии", "мкм/год", "corrosion_rate_mm_y", 0.001),
        ("Расход жидкости", "тыс. т/год", "liquid_flow_t_day", 1000 / 365),
        ("Давление", "атм (ман.)", "pressure_mpa", 2 * 0.101325),
    ],
)
def test_a_unit_in_the_units_row_is_converted_or_its_column_is_left_out(
    title, unit, fact, expected
):
    assessment = assess(write("case.csv", f"id;Стенка;{title}\n;мм;{unit}\nA;8;1\n"))
    assert assessment.result("A").facts.get(fact) == (expected and approx(expected))
    assert ("is not used" in notes(assessment)) == (expected is None)


@pytest.mark.parametrize(
    ("title", "ending"),
    [
        ("Кальций, °Ж", "«°Ж» is not a unit known for Calcium"),
        ("СВБ, баллы", "Bacteria is given as yes or no"),
        ("Обводненость, %", "Did you mean Обводнённость?"),
        ("Дебит конденсата, т/сут", "is not used."),
    ],
)
def test_a_column_that_is_not_understood_gets_no_misleading_hint(title, ending):
    assessment = assess(write("case.csv", f"id;ph;{title}\nA;7;120\n"))
    assert assessment.errors == []
    assert ending in notes(assessment)
    assert ("Did you mean" in notes(assessment)) == ("Did you mean" in ending)


TIERS = [
    ["Участок", "Толщина стенки, мм", None, "Давление, атм (изб.)", None, "Ионы, мг/л", None],
    [None, "номинальная", "фактическая", "в начале", "в конце", "Хлориды", "Кальций"],
    ["A", 8, 1.2, 3, 1, 12000, 400],
]


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_a_header_in_two_tiers(form):
    write("case.csv", "\n".join(";".join(str(cell or "") for cell in row) for row in TIERS))
    book = openpyxl.Workbook()
    for row in TIERS:
        book.active.append(row)
    for cells in ("A1:A2", "B1:C1", "D1:E1", "F1:G1"):
        book.active.merge_cells(cells)
    book.save("case.xlsx")
    assessment = assess(f"case.{form}")
    names = ("wall_mm", "measured_wall_mm", "pressure_mpa", "chloride_g_l", "calcium_mg_l")
    assert [assessment.result("A").facts[name] for name in names] == approx(
        [8, 1.2, 3 * 0.101325, 12, 400]
    )
    assert (len(assessment), assessment.errors) == (1, [])


def test_a_title_in_several_cells_is_no_tier_and_a_lower_tier_is_not_read_alone():
    titled = assess(write("a.csv", "Отчёт, март;цех (северный);\nid;ph;length_m\nA;7;900"))
    assert [heading.fact for heading in titled.case.headings] == ["id", "ph", "length_m"]
    tiers = assess(write("b.csv", "id;pH;Давление;\n;;от;конец\nA;7;2;1"))
    assert [heading.fact for heading in tiers.case.headings] == ["id", "ph", "", "pressure_end_mpa"]


def test_means_and_signatures_are_no_pipelines():
    rows = "A;7;8\nВ среднем;7;8\nНачальник цеха;;\nИсп. отдел добычи;;\nИспытательный;;\n"
    assessment = assess(write("case.csv", f"id;ph;wall_mm\n{rows}"))
    assert [each.id for each in assessment] == ["A", "Испытательный"]


def test_rows_without_ids_cannot_pass_for_numbered_wells():
    text = "Wells of pad 5\nlift,flow_m3_day\nesp,100\nesp,200\n"
    assert [each.id for each in assess(write("case.csv", text))] == ["row-3", "row-4"]


def test_a_reagent_without_its_technology_is_not_half_used():
    assessment = assess([{"id": "A", "inhibition": "as_fallback", "reagent": "dodigen-180"}])
    assert "reagent" not in assessment.result("A").facts
    assert "«reagent» was not understood" in notes(assessment)


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_a_csv_result_can_be_read_again(lang):
    cli("assess", EXAMPLES / "field.csv", "--output", "out.csv", "--lang", lang)
    again, first = assess("out.csv"), assess(EXAMPLES / "field.csv")
    assert again.errors == []
    cases = [[each.facts.get("protection_case") for each in run] for run in (again, first)]
    assert cases[0] == cases[1]

"""Each way of saving a table gives the clean result, or a message that names the cause."""

import datetime
import json

import openpyxl
import pytest
import yaml
from pytest import approx

from corrosion_advisor import AdvisorError, assess
from support import CASES, EXAMPLES, cli, folder, write

LINES = (CASES / "segments.csv").read_text().splitlines()[:6]
GRID = [line.split(",") for line in LINES]
RUSSIAN = (CASES / "segments.excel-ru.csv").read_text(encoding="cp1251")


@pytest.fixture(scope="module")
def clean():
    return assess(CASES / "segments.csv").results[:5]


def same(path, clean):
    assessment = assess(path)
    assert assessment.errors == []
    assert not [notice for notice in assessment.warnings if notice.code == "unknown-column"]
    assert [each.id for each in assessment.results] == [each.id for each in clean]
    for found, expected in zip(assessment.results, clean, strict=True):
        assert found.facts == {
            k: approx(v, rel=1e-4) if isinstance(v, float) else v for k, v in expected.facts.items()
        }
    return assessment


def joined(grid, delimiter=",", end="\n"):
    return end.join(delimiter.join(row) for row in grid) + end


def commas(grid):
    return [[cell.replace(".", ",") for cell in row] for row in grid]


def column(name, header, convert):
    index = GRID[0].index(name)
    return [
        [*row[:index], convert(float(row[index])) if n else header, *row[index + 1 :]]
        for n, row in enumerate(GRID)
    ]


UNITS = [
    "",
    "mm",
    "mm",
    "m",
    "t/day",
    "%",
    "m3/m3",
    "MPa",
    "MPa",
    "°C",
    "kg/m3",
    "кг/м³",
    "kg/m3",
    "cP",
    "MPa",
    "N/m",
    "g/l",
    "mg/l",
    "mg/l",
    "-",
    "years",
]
FORMS = {
    "semicolons and decimal commas": joined(commas(GRID), ";"),
    "tabs": joined(GRID, "\t"),
    "tabs and decimal commas": joined(commas(GRID), "\t"),
    "quoted decimal commas": joined([[f'"{cell}"' for cell in row] for row in commas(GRID)]),
    "sep line": "sep=;\n" + joined(GRID, ";"),
    "Windows line ends": joined(GRID, end="\r\n"),
    "old Mac line ends": joined(GRID, end="\r"),
    "spaces": joined(GRID, " , "),
    "title and empty rows": "Field 7, March\n\n" + joined(GRID, end="\n,,\n"),
    "units row": joined([GRID[0], UNITS, *GRID[1:]]),
    "numbering row": joined([GRID[0], [str(n) for n in range(1, 22)], *GRID[1:]]),
    "totals row": joined([*GRID, ["Итого по цеху:", "", "", "21495"]]),
    "remarks": joined([*GRID, ["Примечание: данные за март"], ["```"]]),
    "repeated header": joined([*GRID[:3], GRID[0], *GRID[3:]]),
    "trailing delimiter": joined(GRID, end=",\n"),
    "empty first column": joined([["", *row] for row in GRID]),
    "upper case": joined([[cell.upper() for cell in GRID[0]], *GRID[1:]]),
    "spaced thousands": joined(
        column("length_m", "length_m", lambda v: f"{v:,.0f}".replace(",", "\u00a0")), ";"
    ),
    "comma thousands": joined(column("length_m", "length_m", lambda v: f'"{v:,.0f}"')),
    "size": joined(
        [
            [row[0], f"{row[1]}×{row[2]}" if n else "Типоразмер", *row[3:]]
            for n, row in enumerate(GRID)
        ]
    ),
    "unit in the cell": joined(
        column("pressure_end_mpa", "pressure_end_mpa", lambda v: f"{v * 10:g} bar")
    ),
    "per cent sign": joined(column("water_cut_pct", "Water cut", lambda v: f"{v:g}%")),
}
HEADERS = [
    ("pressure_start_mpa", "Pressure at the start (bar)", lambda v: v * 10),
    ("pressure_start_mpa", "pressure_start_barg", lambda v: v * 10 - 1.01325),
    ("pressure_start_mpa", "Давление в начале, атм", lambda v: v / 0.101325),
    (
        "pressure_start_mpa",
        "ДАВЛЕНИЕ В НАЧАЛЕ, кгс/см² (изб.)",
        lambda v: (v - 0.101325) / 0.0980665,
    ),
    ("pressure_start_mpa", "Pн [ати]", lambda v: (v - 0.101325) / 0.0980665),
    ("pressure_end_mpa", "outlet pressure, kPa abs", lambda v: v * 1000),
    ("temperature_c", "Temperature, K", lambda v: v + 273.15),
    ("temperature_c", "Tемпература, °С", lambda v: v),
    ("length_m", "Длина, км", lambda v: v / 1000),
    ("length_m", "Length, feet", lambda v: v / 0.3048),
    ("chloride_g_l", "Cl⁻, мг/дм³", lambda v: v * 1000),
    ("oil_density_kg_m3", "плотность нефти г/см³", lambda v: v / 1000),
    ("oil_viscosity_mpa_s", "Вязкость нефти, Па·с", lambda v: v / 1000),
    ("water_cut_pct", "Обводненность, доли ед.", lambda v: v / 100),
    ("water_cut_pct", "Water cut (fraction)", lambda v: v / 100),
    ("water_cut_pct", "Обводнённость, % масс.", lambda v: v),
]


@pytest.mark.parametrize("name", FORMS)
def test_layouts(name, clean):
    same(write("case.csv", FORMS[name]), clean)


@pytest.mark.parametrize(("name", "header", "convert"), HEADERS, ids=[row[1] for row in HEADERS])
def test_headers_and_units(name, header, convert, clean):
    same(
        write("case.tsv", joined(column(name, header, lambda v: f"{convert(v):.9g}"), "\t")), clean
    )


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866"]
)
def test_russian_excel_in_each_encoding(encoding, clean):
    same(write("case.csv", RUSSIAN, encoding), clean)


def test_a_large_table_is_split_faster_but_read_the_same():
    rows = [[f"{i}{row[0]}", *row[1:]] for i in range(400) for row in commas(GRID[1:])]
    grid = [GRID[0], *rows, [""] * 21, ["Total", *[""] * 20]]
    grid[7][19] = "н/д"
    fast = assess(write("fast.csv", joined(grid, ";")))
    careful = assess(write("careful.csv", '"A quoted title"\n' + joined(grid, ";")))
    assert len(fast) == 2000
    assert all(fast.result(name) == careful.result(name) for name in ("0S01", "1S02", "399S05"))
    assert "ph" in fast.result("1S02").missing


def one(header, cell):
    assessment = assess(
        write("one.csv", f"id;oil_density_kg_m3;water_density_kg_m3;{header}\nA;800;1000;{cell}\n")
    )
    return assessment.errors[0].text if assessment.errors else assessment.results[0].facts


@pytest.mark.parametrize(
    ("header", "cell", "expected"),
    [
        ("Обводнённость, %;Расход жидкости, м3/сут", "50;1125", {"liquid_flow_t_day": 1000}),
        ("Обводнённость, % об.", "50", {"water_cut_pct": 500 / 9}),
        ("Газовый фактор, м3/т", "100", {"gas_oil_ratio_m3_m3": 80}),
        (
            "СВБ;H2S;Кислород (да/нет);co2",
            "да;Нет;ИСТИНА;0",
            {"bacteria": True, "h2s": False, "oxygen": True, "co2": False},
        ),
        ("Стадия", "Проект", {"stage": "design"}),
        ("min_air_temperature_c", "−42", {"min_air_temperature_c": -42}),
        ("length_m", "1.234,5", {"length_m": 1234.5}),
        ("parallel_lines", "—", {"parallel_lines": 1}),
    ],
)
def test_cells(header, cell, expected):
    found = one(header, cell)
    assert {name: found[name] for name in expected} == approx(expected)


@pytest.mark.parametrize("cell", ["", "-", "—", "н/д", "N/A", "нет данных", "#Н/Д"])
def test_unknown_is_not_zero_or_no(cell):
    assert not {"ph", "oxygen"} & one("ph;oxygen", f"{cell};{cell}").keys()


@pytest.mark.parametrize(
    ("header", "cell", "words"),
    [
        ("chloride_g_l", "5800", "Is it in mg/l? That would be 5.8 g/l"),
        ("temperature_c", "303", "Is it in K?"),
        ("interfacial_tension_n_m", "21", "Is it in mN/m?"),
        ("outer_diameter_mm", "0,325", "Is it in m?"),
        ("ph", "inf", "not a number"),
        ("ph", "7-8", "not a number"),
        ("ph", "#DIV/0!", "not a number"),
        ("length_m", "0", "must be above 0"),
        ("length_m", "5 bar", "cannot be converted"),
        ("parallel_lines", "1,5", "not a whole number"),
        ("oxygen", "0,1", "neither yes nor no"),
        ("ph;length_m", "7,5;1.234", "may mean 1.234 or 1234"),
        ("outer_diameter_mm;wall_mm", "325x8;10", "given twice"),
        ("ph", "7;5", "the row has 5 cells and the header 4"),
    ],
)
def test_a_bad_cell_refuses_its_row(header, cell, words):
    assert words in one(header, cell)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id,Water cut\nA,0.73\nB,0.14", "has no unit"),
        ("id,ph,pH\nA,7,8", "give the same fact"),
        ("id;Вязкость нефти, кг\nA;5", "cannot be converted"),
        ('id,ph\nA,7\n"B,8\nC,7', "case.csv:3: a quotation mark"),
        ("colour,taste\nred,sweet", "no header row"),
        ("id,ph\n", "nothing to assess"),
        ("", "nothing to assess"),
    ],
)
def test_what_cannot_be_told_is_not_guessed(text, words):
    with pytest.raises(AdvisorError, match=words):
        assess(write("case.csv", text))


def test_how_the_columns_were_understood_is_shown():
    write("case.csv", "Участок;Длина;Давление, ати;chlorid_g_l\nA;500;12;7")
    text = cli("assess", "case.csv").flat
    for part in (
        "Давление, ати → pressure_mpa",
        "is gauge pressure",
        "«Длина» has no unit and was read in m",
        "Did you mean chloride_g_l?",
    ):
        assert part in text
    assert "chlorid_g_l" in cli("assess", "case.csv", "--format", "json").err


def test_a_row_with_nothing_in_any_known_column_is_skipped_and_named(clean):
    rows = [[*row, "checked by"] for row in GRID] + [[""] * len(GRID[0]) + ["shop 2"]]
    assessment = assess(write("case.csv", joined(rows)))
    assert (assessment.errors, assessment.results) == ([], clean)
    skipped = "case.csv: rows skipped as totals, headings or remarks: 7."
    assert skipped in [each.text for each in assessment.warnings]


def test_users_can_add_aliases():
    write("case.csv", "Нитка №;Трасса, км\nA;2,5")
    own = folder(knowledge__aliases="length_m: [Трасса]\nid: [Нитка №]")
    assert assess("case.csv", own).result("A").facts["length_m"] == 2500


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def test_a_workbook_with_per_cent_cells_and_numbers_as_text(clean):
    rows = [
        [
            row[0],
            *(float(cell) if i % 2 else cell.replace(".", ",") for i, cell in enumerate(row[1:])),
        ]
        for row in GRID[1:]
    ]
    book = workbook(
        Лист1=[["Title"], [], GRID[0], *rows, ["Total", None, None, "=SUM(D4:D8)"]],
        Notes=[["Made in March"]],
    )
    for (cell,) in book["Лист1"]["F4:F8"]:
        cell.value, cell.number_format = float(cell.value) / 100, "0%"
    book.save("case.xlsx")
    assert "unknown-sheet" in [notice.code for notice in same("case.xlsx", clean).warnings]


def test_merged_cells_fill_down_and_an_uncomputed_formula_is_not_an_empty_cell():
    book = workbook(
        segments=[["id", "ph", "gas_lift_m3_day"], ["A", 7.5], ["B"], ["C", 7, "=2*500"]]
    )
    book["segments"].merge_cells("B2:B3")
    book.save("case.xlsx")
    assessment = assess("case.xlsx")
    assert [each.facts["ph"] for each in assessment.results] == [7.5, 7.5]
    assert (assessment.errors[0].where, "formula" in assessment.errors[0].text) == (
        "sheet segments, row 4, gas_lift_m3_day",
        True,
    )


def test_a_workbook_with_a_sheet_for_each_list_equals_the_case_file():
    case = yaml.safe_load((EXAMPLES / "network.yaml").read_text())

    def table(items):
        names = list(dict.fromkeys(key for item in items for key in item if key != "analyses"))
        return [names, *([item.get(name) for name in names] for item in items)]

    analyses = [{"id": "K5", **entry} for entry in case["pads"][-1]["analyses"]]
    sheets = {
        "Участки": table(case["segments"]),
        "Кусты": table(case["pads"]),
        "Sheet3": table(case["wells"]),
        "components": table(case["components"]),
    }
    workbook(**sheets, Анализы=table(analyses), defaults=list(case["defaults"].items())).save(
        "case.xlsx"
    )
    assert assess("case.xlsx").results == assess(EXAMPLES / "network.yaml").results


@pytest.mark.parametrize(
    "text",
    [
        "2024-03-25",
        "25.03.2024",
        "25.03.24",
        "25/03/2024",
        "3/25/2024",
        "25 марта 2024 г.",
        "Mar 25, 2024",
        "25-Mar-24",
        "2024/03/25 10:30",
        "45376",
    ],
)
def test_dates(text):
    day = datetime.date(2024, 3, 25)
    dates = [text, str(day + datetime.timedelta(92)), str(day + datetime.timedelta(1))]
    write(
        "case.json",
        json.dumps([{"id": "A", "analyses": [{"date": date, "ph": 7} for date in dates]}]),
    )
    assert "2024-03-25: 7" in cli("explain", "case.json", "A", "ph").out


def test_a_date_that_reads_two_ways_is_refused_unless_its_column_tells():
    assert (
        "day or the month first" in assess([{"analyses": [{"date": "01/02/2024"}]}]).errors[0].text
    )
    assert assess([{"analyses": [{"date": "01/02/2024"}, {"date": "13/02/2024"}]}]).errors == []

"""Cells as operators write them, columns without a unit, and rival columns."""

import datetime

import pytest
from pytest import approx

from corrosion_advisor import AdvisorError, assess
from corrosion_advisor.inputs.case import Case
from corrosion_advisor.inputs.edits import typed_values
from corrosion_advisor.inputs.formats.grid import text_series
from corrosion_advisor.inputs.layout.raw_table import RawColumn, RawTable
from corrosion_advisor.inputs.notation.headers import headers_of
from corrosion_advisor.inputs.values.typed_table import type_table
from corrosion_advisor.rulebook.loader import shipped_rules
from support import write


class Read:
    """Columns, typed: `values` by fact, the causes of refusals, and the notes by code."""

    def __init__(self, columns, series=""):
        book, case, size = shipped_rules(), Case(""), len(next(iter(columns.values())))
        read = headers_of(book, "segment").read
        raw = [RawColumn(title, read(title), text_series(c)) for title, c in columns.items()]
        table = RawTable("t", raw, size, lambda row: f"row {row + 1}", ";")
        typed = type_table(table, book, "segment", case, series)
        self.values = {
            name: [column.value(row) for row in range(size)]
            for name, column in typed.columns.items()
            if column.known.any()
        }
        self.faults = [cause.render() for _, _, cause in typed.faults]
        self.notes = {note.code: note.message.render() for note in case.notes.values()}


def day(*parts):
    return datetime.date(*parts).toordinal()


@pytest.mark.parametrize(
    ("title", "text", "values", "said"),
    [
        ("O2, мг/л", "<0,05", {"oxygen_mg_l": 0}, "limit of detection"),
        ("H2S, мг/л", "н/о", {"h2s_mg_l": 0}, "not detected"),
        ("H2S, мг/л", "не опр.", {}, ""),
        ("H2S, мг/л", "следы", {"h2s": True}, "present"),
        ("H2S, мг/л", "да", {"h2s": True}, ""),
        ("H2S", "нет", {"h2s": False}, ""),
        ("H2S", "1", {"h2s": True}, ""),
        ("H2S", "3,4", {"h2s_mg_l": 3.4}, "was read in mg/l"),
        ("Ca, мг/л", "отс.", {"calcium_mg_l": 0}, "not detected"),
        ("Ca, мг/л", "<2", {"calcium_mg_l": 2}, "the bound"),
        ("СВБ, кл/мл", "10^4", {"bacteria_per_ml": 1e4}, ""),
        ("СВБ, кл/мл", "2,5·10³", {"bacteria_per_ml": 2500}, ""),
        ("СВБ, кл/мл", "10²-10³", {"bacteria_per_ml": 1000}, "upper end"),
        ("СВБ, кл/мл", "> 10^5", {"bacteria_per_ml": 1e5}, "the bound"),
        ("Остаточная толщина, мм", "4,1–5,6", {"measured_wall_mm": 4.1}, "lower end"),
        ("Т, °С", "30-40", {"temperature_c": 35}, "middle"),
        ("Давление, атм", "0", {}, "not measured"),
        ("Диаметр, мм", "Ду200", {"outer_diameter_mm": 219}, "nominal size"),
        ("Год ввода", "2009 г.", {"commissioned": day(2009, 1, 1)}, ""),
        ("Дата ввода", "07.2009", {"commissioned": day(2009, 7, 1)}, ""),
        ("Кол-во отказов", "нет", {"failure_count": 0}, ""),
        ("Внутреннее покрытие", "эпоксидное", {"lining": True}, ""),
        ("Внутреннее покрытие", "без покрытия", {"lining": False}, ""),
        ("Внутреннее покрытие", "не футерован", {"lining": False}, ""),
        ("INT_COAT", "None", {"lining": False}, ""),
        ("Состояние", "Бездействующий", {"status": "idle"}, ""),
        ("Состояние", "не действует", {"status": "idle"}, ""),
        ("Состояние", "выведен из эксплуатации", {"status": "idle"}, ""),
        ("Состояние", "В работе", {"status": "operating"}, ""),
        ("Назначение", "Водовод высокого давления", {"service": "water"}, ""),
        ("Рабочая среда", "Вода подтоварная", {"service": "water"}, ""),
        ("Рабочая среда", "Нефть, газ, вода", {"service": "gathering"}, ""),
        ("Рабочая среда", "Газированная нефть", {"service": "gathering"}, ""),
        ("Рабочая среда", "Попутный нефтяной газ", {"service": "gas"}, ""),
        ("Марка стали", "н/д", {}, ""),
    ],
)
def test_a_cell_is_read_and_an_assumption_is_said(title, text, values, said):
    read = Read({title: [text]})
    assert ({name: each[0] for name, each in read.values.items()}, read.faults) == (values, [])
    assert said in " ".join(read.notes.values())
    assert said or not read.notes


@pytest.mark.parametrize(
    ("title", "text"),
    [
        ("Остаточная толщина, мм", "<2"),
        ("Скорость коррозии, мм/год", ">0,5"),
        ("Длина, м", "100-200"),
        ("Температура, °С", "40-30"),
        ("pressure_mpa", "0"),
        ("Сероводород", "нте"),
    ],
)
def test_what_could_err_on_the_unsafe_side_is_refused(title, text):
    read = Read({title: [text]})
    assert (read.values, len(read.faults)) == ({}, 1)


def test_an_unknown_word_of_status_neither_refuses_the_line_nor_passes_silently():
    read = Read({"Состояние": ["Действующий", "не выведен", "На балансе"]})
    assert (read.values, read.faults) == ({"status": ["operating", None, None]}, [])
    assert "«не выведен», «На балансе»" in read.notes["unknown-value"]


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("h2s", "нету", False),
        ("h2s", "нте", False),
        ("h2s", "yse", True),
        ("stage", "desing", "design"),
        ("parallel_lines", "одна", 1),
        ("outer_diameter_mm", "Ду200", 219),
    ],
)
def test_a_typed_answer_may_be_loose(name, text, value):
    assert typed_values(name, text, shipped_rules(), "segment") == {name: value}


@pytest.mark.parametrize(
    ("name", "text"), [("protection_case", "3.6.6"), ("status", "красный"), ("h2s", "yo")]
)
def test_a_typed_answer_near_several_values_or_none_is_an_error(name, text):
    with pytest.raises(AdvisorError):
        typed_values(name, text, shipped_rules(), "segment")


@pytest.mark.parametrize(
    ("title", "texts", "fact", "first", "unit"),
    [
        ("Cl", ["12"], "chloride_g_l", 12, "g/l"),
        ("Давление", ["1,2"], "pressure_mpa", 1.2, "MPa"),
        ("D", ["114"], "outer_diameter_mm", 114, "mm"),
    ],
)
def test_a_bare_column_that_is_usual_in_its_own_unit_is_read_so(title, texts, fact, first, unit):
    read = Read({title: texts})
    assert read.values[fact][0] == approx(first)
    assert f"was read in {unit}" in read.notes["assumed-unit"]


@pytest.mark.parametrize(
    ("title", "texts", "unit"),
    [
        ("Cl", ["19755", "12 000"], "mg/l"),
        ("Плотность нефти", ["0,85"], "g/cm³"),
        ("P рабочее", ["16", "14", "190"], "atm gauge"),
    ],
)
def test_the_numbers_alone_choose_no_other_unit(title, texts, unit):
    read = Read({title: texts})
    assert read.values.keys() <= {"unread_safety_columns"}
    assert f"would suit {unit}" in " ".join(read.notes.values())


@pytest.mark.parametrize(
    ("title", "texts", "safety"),
    [
        ("P рабочее", ["16", "14"], True),
        ("P рабочее", ["4", "2,5"], True),
        ("Давление", ["16", "14"], True),
        ("Operating pressure", ["60", "150"], True),
        ("Actual thickness", ["0,31"], True),
        ("Q жидкости", ["420"], False),
        ("L", ["1,25", "0,84"], False),
    ],
)
def test_a_bare_column_that_fits_several_units_is_asked_about(title, texts, safety):
    read = Read({title: texts})
    assert read.values == ({"unread_safety_columns": [title] * len(texts)} if safety else {})
    assert "fit several" in read.notes["unknown-safety-column" if safety else "unknown-column"]


@pytest.mark.parametrize(
    ("title", "text", "code"),
    [
        ("Толшина стенки, мм", "4", "unknown-safety-column"),
        ("Показание манометра, МПа", "4", "unknown-safety-column"),
        ("Дата УЗК-контроля стыков №3", "01.02.2024", "unused-columns"),
        ("Дата диагностики", "весной", "unknown-safety-column"),
        ("coupon_rate_mm_y", "0,9", "unknown-safety-column"),
        ("Скорость коррозии по LPR-зонду, мм/год", "0,9", "unknown-safety-column"),
        ("Скорость ветра", "4", "unknown-column"),
        ("Толщина заплаты, мм", None, "unknown-column"),
        ("Пластовое давление, атм", "200", "unused-columns"),
        ("Цвет", "синий", "unknown-column"),
        ("Расход жидкости по цеху, т/сут", "5", "unknown-column"),
    ],
)
def test_an_unread_column_is_told_by_what_it_may_bear_on(title, text, code):
    read = Read({title: [text]})
    assert (list(read.notes), read.faults) == ([code], [])
    assert ("unread_safety_columns" in read.values) == (code == "unknown-safety-column")


def test_an_unread_date_beside_an_undated_wall_may_be_that_of_its_survey():
    columns = {"Sост, мм": ["4"], "Дата выезда": ["01.02.2024"]}
    assert list(Read(columns).notes) == ["unknown-safety-column"]
    assert list(Read({**columns, "Дата УЗК": ["01.02.2024"]}).notes) == ["unknown-column"]


def test_a_line_with_an_unread_safety_column_is_not_sound():
    known = (
        "id;Типоразмер;regime_ratio;corrosion_rate_mm_y;years_in_service;%s\nA;219x8;1,5;0,05;1;3\n"
    )
    urgency = {
        title: assess(write("case.csv", known % title)).result("A").facts["urgency"]
        for title in ("Категория", "Толщ. по прибору, мм")
    }
    assert urgency["Категория"] == "sound"
    assert urgency["Толщ. по прибору, мм"] != "sound"


def test_of_two_columns_the_preferred_is_taken_and_the_other_fills_its_gaps():
    agreed = Read({"Ca, мг-экв/л": ["21", "10"], "Ca, мг/л": ["420", None]})
    assert (agreed.values["calcium_mg_l"], agreed.notes) == ([420, approx(200.39)], {})
    apart = Read({"Ca, мг-экв/л": ["21", "10"], "Ca, мг/л": ["420", "300"]})
    assert "first in row 2); «Ca, мг/л» was taken" in apart.notes["columns-disagree"]


def test_a_purpose_goes_before_a_medium_that_need_not_contradict_it():
    read = Read({"Рабочая среда": ["Нефть", "Вода"], "Назначение": ["Нефтесбор", "Нефтесбор"]})
    assert read.values["service"] == ["gathering", "gathering"]
    assert "rows: 1; first in row 2" in read.notes["columns-disagree"]


def test_the_least_of_a_surveys_readings_counts():
    columns = {
        "Мин. толщина, мм": ["4,1", "5"],
        "S 12 ч, мм": ["5,8", "6"],
        "S 6 ч, мм": ["4,1", "2"],
    }
    read = Read(columns, "surveys")
    assert read.values["measured_wall_mm"] == [4.1, 2]
    assert "rows: 1; first in row 2); the least" in read.notes["columns-disagree"]


def test_a_surveys_only_thickness_is_the_measured_one():
    assert Read({"Толщина стенки, мм": ["4"]}, "surveys").values == {
        "measured_wall_mm": [4],
        "guessed_columns": ["«Толщина стенки, мм» = measured_wall_mm"],
    }
    both = Read({"Толщина стенки, мм": ["6"], "Sост, мм": ["4"]}, "surveys")
    assert both.values == {"wall_mm": [6], "measured_wall_mm": [4]}


def test_the_date_of_a_flow_measurement_is_no_date_of_survey():
    assert list(Read({"Дата замера": ["01.02.2026"], "Qж, т/сут": ["4"]}).values) == [
        "liquid_flow_t_day"
    ]


def test_a_coupons_exposure_comes_from_its_dates():
    read = Read({"Дата установки": ["01.07.2026"], "Дата снятия": ["31.07.2026"]}, "coupons")
    assert read.values == {"date": [day(2026, 7, 31)], "exposure_days": [30]}


def test_costs_in_two_currencies_are_refused():
    with pytest.raises(AdvisorError, match="RUB, USD"):
        Read({"Стоимость замены, тыс. руб": ["1"], "Failure cost, $": ["2"]})


def test_a_mean_thickness_is_needless_beside_the_least_and_a_doubt_alone():
    beside = Read({"Средняя толщина, мм": ["5"], "Sост, мм": ["4"]}, "surveys")
    assert (beside.values, list(beside.notes)) == ({"measured_wall_mm": [4]}, ["unused-columns"])
    assert list(Read({"Средняя толщина, мм": ["5"]}, "surveys").notes) == ["unknown-safety-column"]

"""What a title means: its quantity, its qualifiers and its unit."""

import csv
import zipfile
from pathlib import Path

import pytest
from pytest import approx

from corrosion_advisor import AdvisorError, assess
from corrosion_advisor.inputs.notation.headers import headers_of
from corrosion_advisor.inputs.notation.spelling import fold
from corrosion_advisor.rulebook.loader import load_rules, shipped_rules
from corrosion_advisor.rulebook.vocabulary import check_vocabulary, vocabulary_of
from support import folder, write

TESTS = Path(__file__).parents[2]
BARREL, FOOT = 42 * 231 * 0.0254**3, 0.3048


def headers(series=""):
    return headers_of(shipped_rules(), "segment", series)


def fact_of(title, series=""):
    header = headers(series).read(title)
    return header.fact if header else ""


def test_names_from_public_exports_are_mostly_read_and_never_wrongly():
    with (TESTS / "cases/columns/titles.tsv").open(encoding="utf-8") as file:
        rows = [(row["title"], row["fact"]) for row in csv.DictReader(file, delimiter="\t")]
    assert [title for title, fact in rows if fact_of(title) not in (fact, "")] == []
    read = [fact_of(title) == fact for title, fact in rows if fact]
    assert sum(read) / len(read) > 0.9


@pytest.mark.parametrize(
    ("title", "fact", "one"),
    [
        ("Общие данные_D, мм", "outer_diameter_mm", 1),
        ("L простого участка, км", "length_m", 1000),
        ("Дебит нефти, т/сут, ТР", "oil_flow_t_day", 1),
        ("Общего газа, тыс.м3/сут (дебит)", "gas_flow_m3_day", 1000),
        ("Qж, тыс. м3/год", "liquid_flow_m3_day", 1000 / 365.25),
        ("Суточная добыча жидкости, м3", "liquid_flow_m3_day", 1),
        ("Liquid flow, bbl/day", "liquid_flow_m3_day", BARREL),
        ("Avg BOPD", "oil_flow_m3_day", BARREL),
        ("% воды", "water_cut_pct", 1),
        ("GOR (scf/stb)", "gas_oil_ratio_m3_m3", FOOT**3 / BARREL),
        ("Газ. фактор, м3/т, ТР", "gas_oil_ratio_m3_t", 1),
        ("Рраб, ати", "pressure_mpa", 0.0980665 + 0.101325),
        ("Рнач, ата", "pressure_start_mpa", 0.0980665),
        ("Рн, атм", "pressure_start_mpa", 0.101325),
        ("Избыточное давление, МПа", "pressure_mpa", 1.101325),
        ("В конце участка фактическое, атм", "pressure_end_mpa", 0.101325),
        ("MAOP (psig)", "max_pressure_mpa", 0.006894757 + 0.101325),
        ("Т, °С", "temperature_c", 1),
        ("Нефти, г/см3", "oil_density_kg_m3", 1000),
        ("Вязкость нефти, сСт", "oil_viscosity_cst", 1),
        ("Cl⁻, мг-экв/л", "chloride_g_l", 0.03545),
        ("HCO₃⁻ мг-экв/дм³", "bicarbonate_mg_l", 61.02),
        ("Ca²⁺, мг-экв/л", "calcium_mg_l", 40.08 / 2),
        ("Ca²⁺, ммоль/л", "calcium_mg_l", 40.08),
        ("Н2S, мг/л", "h2s_mg_l", 1),
        ("Скорость коррозии, г/м²·ч", "corrosion_rate_mm_y", 24 * 365.25 / 7850),
        ("Corrosion rate, mpy", "corrosion_rate_mm_y", 0.0254),
        ("Sотб, мм", "rejection_wall_mm", 1),
        ("Отбраковочная толщина, мм", "rejection_wall_mm", 1),
        ("Толщина стенки, мм 6 ч", "measured_wall_mm", 1),
        ("T Actual (in)", "measured_wall_mm", 25.4),
        ("Length, feet", "length_m", FOOT),
        ("Length, miles", "length_m", 5280 * FOOT),
        ("Liquid flow, kg/second", "liquid_flow_t_day", 86.4),
        ("Стоимость замены, млн руб.", "replacement_cost", 1e6),
        ("Failure cost, тыс. $", "failure_cost", 1e3),
        ("Стоимость замены, тыс. руб.", "replacement_cost", 1e3),
    ],
)
def test_a_title_gives_its_fact_and_unit(title, fact, one):
    header = headers().read(title)
    assert (header.fact, header.scale.one(1)) == (fact, approx(one, rel=2e-4))


@pytest.mark.parametrize(
    "title",
    [
        "Пластовое давление, атм",
        "Рзаб, атм",
        "Design pressure, MPa",
        "Давление испытания, МПа",
        "Диаметр НКТ, мм",
        "Толщина изоляции, мм",
        "Данные о переходах_Толщина стенки, мм",
        "Потенциальный дебит нефти, т/сут",
        "Остаточный ресурс, лет",
        "Дата следующей ревизии",
        "Месторождение",
        "Mg²⁺, мг/л",
    ],
)
def test_a_qualifier_makes_it_another_thing_that_nobody_is_asked_about(title):
    assert (fact_of(title), headers().knows(title)) == ("", True)


@pytest.mark.parametrize(
    "title",
    [
        "Liquid flow, tons/day",
        "Liquid flow, mt/day",
        "Liquid flow, gallons/day",
        "Liquid flow, ML/day",
        "Avg t (in)",
        "Нефть, мг/л",
        "Толщина заплаты, мм",
    ],
)
def test_an_unsettled_unit_or_an_unknown_word_leaves_it_unread(title):
    assert (fact_of(title), headers().knows(title)) == ("", False)


@pytest.mark.parametrize(
    ("title", "series", "fact", "tells"),
    [
        ("Дата замера", "", "measured_on", "surveys"),
        ("Дата замера", "surveys", "date", "surveys"),
        ("Дата извлечения", "coupons", "date", "coupons"),
        ("Дата установки", "coupons", "", "coupons"),
        ("Дата ввода", "failures", "commissioned", ""),
        ("INCIDENT_DATE", "failures", "date", "failures"),
        ("Failure Cause", "", "cause", "failures"),
        ("failure_cause", "failures", "cause", "failures"),
        ("Плотность, г/см3", "", "", ""),
        ("Плотность, г/см3", "analyses", "water_density_kg_m3", ""),
        ("Место отбора", "analyses", "id", "analyses"),
    ],
)
def test_the_kind_of_table_settles_some_titles(title, series, fact, tells):
    assert (fact_of(title, series), headers().tells(title)) == (fact, tells)


def test_the_label_of_a_result_does_not_capture_a_column():
    text = "Pipe;Режим течения;regime_ratio;corrosion_rate_mm_y\nP1;турбулентный;0,8;0,6\n"
    assessment = assess(write("case.csv", text))
    assert (assessment.errors, assessment.result("P1").facts["regime"]) == ([], "corrosive")
    dosed = assess(write("dosed.csv", "id;ph;Ингибирование\nA;7;да\n"))
    assert dosed.case.headings[-1].fact == "inhibited"
    meant = assess(write("meant.csv", "id;Режим течения;pipe_verdict\nA;corrosive;reject\n"))
    facts = meant.result("A").facts
    assert (facts["regime"], facts["pipe_verdict"]) == ("corrosive", "reject")


def test_the_shipped_vocabulary_names_what_exists_and_gives_a_word_one_meaning():
    check_vocabulary(shipped_rules())
    meanings = {}
    for notions, words in vocabulary_of(shipped_rules()).words.items():
        for word in words.split():
            meanings.setdefault(fold(word), set()).add(notions)
    assert {word: each for word, each in meanings.items() if len(each) > 1} == {}


def test_a_folder_adds_words_and_is_told_of_its_slips():
    own = "words: {pipe line: шлейф}\ncolumns: {gauge_read: {gives: pressure_mpa, needs: %s}}"
    book = load_rules(folder(knowledge__vocabulary=own % "pressure downhole"))
    assert headers_of(book, "segment").read("Длина шлейфа, км").fact == "length_m"
    assert headers_of(book, "segment").read("Рбуф, атм").fact == "pressure_mpa"
    with pytest.raises(AdvisorError, match="Did you mean downhole"):
        load_rules(folder(knowledge__vocabulary=own % "pressure downhol"))


def test_rules_without_a_vocabulary_read_as_they_did():
    zipfile.ZipFile(TESTS / "compatibility/format-1/complete.zip").extractall("old")
    root = next(Path("old").rglob("knowledge")).parent
    text = "id;Length, feet;Рраб, МПа;Кальций, мг-экв/л;Отбраковочная толщина, мм\nA;100;4;2;3\n"
    assessment = assess(write("case.csv", text), rules=root)
    assert [h.fact for h in assessment.case.headings] == ["id", "length_m", "", "", "min_wall_mm"]
    assert assessment.result("A").facts["length_m"] == approx(30.48)


def test_a_unit_that_a_folder_added_to_its_vocabulary_is_still_read():
    book = load_rules(folder(knowledge__vocabulary="units: {сажень сажени: [2.1336, m]}"))
    assert headers_of(book, "segment").read("Длина, сажени").scale.one(1) == approx(2.1336)


def test_rewording_a_label_does_not_turn_volume_into_mass():
    book = load_rules(folder(knowledge__facts="water_cut_volume_pct: {label: {en: Cut}}"))
    assert headers_of(book, "segment").read("Обводненность, % об.").fact == "water_cut_volume_pct"

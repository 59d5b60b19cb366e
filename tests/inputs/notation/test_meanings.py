"""Columns whose meaning hangs on their unit or their neighbours."""

import datetime

import pytest
from pytest import approx

from corrosion_advisor import AdvisorError, assess
from corrosion_advisor.consultation.column_review import review_columns
from corrosion_advisor.inputs.edits import typed_values
from corrosion_advisor.rulebook.loader import shipped_rules
from support import write

PIPE = {"Line": "A", "OD (mm)": "219", "WT (mm)": "8", "Grade": "X42", "Installed": "2015"}
DRY = PIPE | {"Pressure (MPa)": "2", "Water cut (%)": "0.3"}
DATED = {"Inspection date": "2026-05-01"}
SOUND = DRY | DATED | {"Measured wall (mm)": "7.8"}


def table(*rows):
    return write("t.csv", "\n".join(map(";".join, [rows[0], *(row.values() for row in rows)])))


def facts(*rows):
    done = assess(table(*rows), as_of="2026-12-18")
    assert done.errors == []
    return done.results[0].facts


@pytest.mark.parametrize("title", ["Min wall (mm)", "Minimum wall thickness, mm", "t min (mm)"])
@pytest.mark.parametrize("date", [DATED, {}])
def test_a_least_wall_is_the_reading_and_the_other_stays_nominal(title, date):
    found = facts(DRY | date | {title: "1.5"})
    assert (found["measured_wall_mm"], found["wall_mm"]) == (1.5, 8)
    assert found["pipe_verdict"] == "reject"


@pytest.mark.parametrize(("title", "date"), [("Min wall (mm)", {}), ("t min (mm)", DATED)])
def test_beside_another_reading_it_may_be_the_limit(title, date):
    found = facts(DRY | date | {"Measured wall (mm)": "7.8", title: "3"})
    assert (found["measured_wall_mm"], found["unread_safety_columns"]) == (7.8, title)


@pytest.mark.parametrize("title", ["Min required wall (mm)", "Retirement thickness (mm)"])
def test_a_required_wall_is_the_users_limit(title):
    assert facts(SOUND | {title: "4"})["rejection_wall_mm"] == 4


@pytest.mark.parametrize(
    "more",
    [DATED, DATED | {"Point": "1"}, {"Nominal wall 1": "8", "Nominal wall 2": "8"} | DATED],
)
def test_a_nominal_wall_never_passes_for_a_reading(more):
    found = facts(DRY | more)
    assert (found.get("measured_wall_mm"), found["urgency"] == "sound") == (None, False)


def test_a_thickness_that_varies_along_a_line_is_its_readings():
    rows = [DRY | DATED | {"Point": n, "WT (mm)": wall} for n, wall in (("1", "7.9"), ("2", "6.1"))]
    assert facts(*rows)["measured_wall_mm"] == 6.1


@pytest.mark.parametrize(
    ("title", "text"),
    [
        ("Глубина язвы, мм", "6.4"),
        ("Макс. глубина коррозии, мм", "6.4"),
        ("Глубина дефекта, %", "80"),
        ("Pit depth (mm)", "6.4"),
        ("Metal loss %", "80"),
        ("Depth (%WT)", "80"),
        ("Утонение, %", "80"),
    ],
)
def test_a_defects_depth_is_read(title, text):
    assert facts(SOUND)["urgency"] == "sound"
    assert facts(SOUND | {title: text})["least_wall_mm"] == approx(1.6)


@pytest.mark.parametrize(
    "title",
    ["Глубина дефекта", "Глубина ручейка, мм", "Толщина у сварного шва, мм", "Износ, мм"],
)
def test_what_else_speaks_of_a_depth_or_a_wall_keeps_the_line_from_sound(title):
    found = facts(SOUND | {title: "6"})
    assert (found["unread_safety_columns"], found["urgency"] == "sound") == (title, False)


@pytest.mark.parametrize("title", ["Глубина заложения, м", "Depth of cover (in)"])
def test_the_depth_of_a_trench_is_not_needed(title):
    assert facts(SOUND | {title: "2"})["urgency"] == "sound"


@pytest.mark.parametrize(
    ("title", "text", "name", "value"),
    [
        ("H2S (ppm)", "4.1", "h2s", True),
        ("H2S (ppm)", "50 ppm", "h2s", True),
        ("H2S (ppm)", "4", "h2s", None),
        ("H2S (ppm)", "3.9", "h2s", None),
        ("H2S (ppm)", "0", "h2s", False),
        ("H2S (ppm)", "<1", "h2s", False),
        ("H2S, % об.", "0,02", "h2s", True),
        ("Содержание сероводорода, мг/м³", "500", "h2s", True),
        ("H2S в газе, г/м³", "0,5", "h2s", True),
        ("H2S в газе, г/м³", "отс.", "h2s", False),
        ("H2S in water, ppm", "20", "h2s_mg_l", 20),
        ("CO2 (mol%)", "4", "co2", True),
        ("CO2 (mol%)", "0.1", "co2", None),
        ("O2, % об.", "0,5", "oxygen", True),
        ("O2, мг/м3", "20", "oxygen_mg_l", 0.02),
    ],
)
def test_a_content_of_the_gas_sets_the_flag(title, text, name, value):
    found = facts(PIPE | {title: text})
    assert found.get(name) == value


def test_a_sweet_gas_does_not_clear_sour_water():
    assert facts(PIPE | {"H2S (ppm)": "0", "H2S, мг/л": "50"})["h2s"] is True


def test_a_unit_alone_makes_no_guess():
    reviewed = review_columns([table(PIPE | {"Азот в газе (%)": "4"})], shipped_rules())
    assert "water_cut_pct" not in reviewed[-1].guesses()


@pytest.mark.parametrize("text", ["нет", "не применяется", "none", "-", "Без ингибитора"])
def test_no_reagent_is_no_reagents_name(text):
    assert facts(PIPE | {"Ингибитор коррозии": text}).get("reagent_in_use") is None


def test_a_lost_coupon_is_no_matter_of_safety():
    log = write("log.csv", "Line;Дата извлечения;Скорость коррозии, мм/год\nA;01.06.2026;утерян\n")
    assert assess([table(SOUND), log], as_of="2026-12-18").result("A").facts["urgency"] == "sound"


@pytest.mark.parametrize(
    ("flows", "expected"),
    [
        (
            {"Oil (bbl/d)": "200", "Water (bbl/d)": "1800"},
            {"liquid_flow_m3_day": approx(317.97, abs=0.01), "water_cut_volume_pct": 90},
        ),
        ({"Qн, т/сут": "30", "Qв, т/сут": "70"}, {"liquid_flow_t_day": 100, "water_cut_pct": 70}),
        ({"Qж, м3/сут": "80", "Дебит воды, м3/сут": "20"}, {"water_cut_volume_pct": 25}),
        ({"Qж, м3/сут": "80", "Qн, м3/сут": "20"}, {"water_cut_volume_pct": 75}),
        ({"Qн, т/сут": "30", "Qв, м3/сут": "70"}, {"water_cut_pct": None}),
        ({"Qж, т/сут": "80", "Qв, т/сут": "90"}, {"water_cut_pct": None}),
    ],
)
def test_two_of_oil_water_and_liquid_give_the_rest(flows, expected):
    found = facts(PIPE | flows)
    assert {name: found.get(name) for name in expected} == expected


def test_a_size_in_two_columns():
    found = facts({"id": "A", "Размер трубы D, мм": "159", "Размер трубы S, мм": "6"})
    assert (found["outer_diameter_mm"], found["wall_mm"]) == (159, 6)


@pytest.mark.parametrize(("text", "outer"), [("200", 219), ("159", 159), ("6", None)])
def test_a_nominal_size_stands_in_for_the_diameter(text, outer):
    row = {"id": "A", "S, мм": "6", "Ду": text}
    assert facts(row).get("outer_diameter_mm") == outer
    assert facts(row | {"Dн, мм": "168"})["outer_diameter_mm"] == 168


def test_a_year_typed_for_an_age_is_the_commissioning():
    typed = typed_values("years_in_service", "2010", shipped_rules(), "segment")
    assert typed == {"commissioned": datetime.date(2010, 1, 1).toordinal()}
    with pytest.raises(AdvisorError) as error:
        typed_values("years_in_service", "400", shipped_rules(), "segment")
    assert error.value.render("ru").startswith("Срок эксплуатации: 400")


def test_an_inline_inspection_is_one_pipes_defects():
    rows = [{"Wt [in]": "0.5", "Depth [%]": d, "Length [in]": "2"} for d in ("10", "50")]
    found = facts(*rows)
    assert (found["least_wall_mm"], found.get("length_m")) == (approx(6.35), None)


def test_a_depth_without_a_unit_yields_to_one_with_it():
    found = facts(SOUND | {"Defect Depth in %": "25", "Defect Depth": "50"})
    assert (found["least_wall_mm"], found.get("unread_safety_columns")) == (6, None)


def test_a_register_with_its_last_surveys_stays_a_register():
    group = "Данные по протяжённости в структуре сети OISPIPE Паспортизация_"
    row = {group + "ID простого участка": "7", group + "L простого участка, км": "1"}
    row |= {"Год ввода": "2010", "Марка стали": "20", "Состояние": "действующий"}
    row |= {"УЗТ (силами ЛНК)_Дата толщинометрии": "01.02.2025", "Дата ревизии": "01.02.2020"}
    row |= {"УЗТ (силами ЛНК)_Минимальная толщина стенки, мм": "6"}
    done = assess([table(row), write("flow.csv", "id;Qж, т/сут\n7;100\n")])
    assert [join.table for join in done.case.joins] == ["register", "lines"]
    assert done.result("7").facts["measured_wall_mm"] == 6


def test_a_parsed_title_with_no_possible_value_refuses_no_row():
    assert facts(PIPE | {"Газа, кг/м3": "14.2"}).get("gas_density_kg_m3") != 14.2


def test_sizes_count_when_a_columns_unit_is_told():
    done = assess(table({"id": "A", "Типоразмер": "325x8"}, {"id": "B", "Типоразмер": "0,219"}))
    assert (done.result("A").facts["outer_diameter_mm"], len(done.errors)) == (325, 1)


def test_pipes_without_ids_are_not_one_pipes_defects():
    rows = [{"OD (mm)": "219", "WT (mm)": wall, "Pit depth (mm)": "2"} for wall in ("6", "8")]
    assert [result.facts["least_wall_mm"] for result in assess(table(*rows)).results] == [4, 6]

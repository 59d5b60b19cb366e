"""Small synthetic exports, each untidy in a way that was once misread."""

import datetime

import pytest
import xlsxwriter
from pytest import approx

from corrosion_advisor import AdvisorError
from corrosion_advisor.inputs.sources import read_case
from corrosion_advisor.rulebook.loader import shipped_rules
from support import write

INCH, FOOT, PSI, ATM = 25.4, 0.3048, 0.006894757, 0.101325
PIPE = ["Участок", "D, мм", "Толщина стенки, мм", "Год ввода"]


def read(source):
    return read_case(write("t.csv", source) if isinstance(source, str) else source, shipped_rules())


def workbook(**sheets):
    with xlsxwriter.Workbook("t.xlsx") as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return read_case("t.xlsx", shipped_rules())


def register(titles, *rows):
    lines = [f"L{number};219;8;2015;{row}" for number, row in enumerate(rows)]
    return read("\n".join([";".join([*PIPE, titles]), *lines]))


def values(case, name):
    items = case.items["segment"]
    column = items.columns.get(name)
    return [column and column.value(row) for row in range(len(items.ids))]


def entries(case, series, name):
    found = case.items["segment"].series[series]
    return [found.columns[name].value(row) for row in range(len(found.owner))]


def notes(case):
    return " ".join(note.message.render() for note in case.notes.values())


def day(text):
    return datetime.date.fromisoformat(text).toordinal()


def test_a_status_that_tells_of_the_past():
    meanings = {
        "выведен из консервации в 2024": "operating",
        "выведен из консервации в эксплуатацию": "operating",
        "действующий (ранее в консервации)": "operating",
        "в работе после консервации": "operating",
        "Active (was shut in 2020)": "operating",
        "выведен из эксплуатации": "idle",
        "выведен из эксплуатации в консервацию": "idle",
        "выведен из работы в резерв": "idle",
        "остановлен после отказа": "idle",
        "ранее действующий, в консервации с 2023": "idle",
    }
    assert values(register("Состояние", *meanings), "status") == list(meanings.values())


@pytest.mark.parametrize("title", ["Пересекаемая преграда", "Река"])
def test_a_river_is_not_taken_for_a_no(title):
    case = register(title, "руч. Безымянный", "р. Аган, без футляра", "нет", "без переходов")
    assert values(case, "crossing") == ["water", "water", "no_crossing", "no_crossing"]


def test_a_mistyped_year_is_no_day_of_the_fifties():
    case = register("Дата замера;Остаточная толщина, мм", "20255;7", "45000;7")
    assert values(case, "measured_on") == [None, day("2023-03-15")]


def test_a_point_in_text_may_mark_thousands():
    titles = [*PIPE, "Хлориды, мг/л", "Остаточная толщина, мм", "Кальций, мг/л"]
    case = workbook(A=[titles, ["A", 219, 8, 2015, "10.650", "6.350", 10.655]])
    assert values(case, "chloride_g_l") == [None]
    assert "may mean 10.65 or 10650" in notes(case)
    assert (values(case, "measured_wall_mm"), values(case, "calcium_mg_l")) == ([6.35], [10.655])


def test_a_high_pressure_does_not_make_an_american_table_metric():
    case = read("Line,NPS,WT,SMYS,MOP\nA,8,0.322,52000,1440")
    assert values(case, "max_pressure_mpa") == [approx(1440 * PSI + ATM)]
    assert values(case, "wall_mm") == [approx(0.322 * INCH)]


@pytest.mark.parametrize("more", [("", ""), (",WT", ",4.8")])
def test_nps_alone_does_not_rule_out_kilopascals(more):
    case = read("Line,NPS,MOP{}\nA,6,4960{}".format(*more))
    assert values(case, "max_pressure_mpa") == [None]
    assert "kPa, psi gauge" in notes(case)


def test_american_titles():
    case = read(
        "Circuit,Nom. Size,Installed,UT Reading (mils),Coupon Rate (mpy),Service Fluid\n"
        "A,4,2009,180,10,Gas"
    )
    assert list(case.items["segment"].ids) == ["A"]
    names = "outer_diameter_mm", "measured_wall_mm", "corrosion_rate_mm_y", "service"
    found = [values(case, name)[0] for name in names]
    assert found == [approx(114.3), approx(4.572), approx(0.254), "gas"]


def test_points_and_dates_of_an_american_survey():
    case = read("Line,CML #,Current Date,UT Survey: Min Wall (in)\nA,7,5/20/2026,0.2")
    found = [entries(case, "surveys", name)[0] for name in ("point", "date", "measured_wall_mm")]
    assert found == ["7", day("2026-05-20"), approx(5.08)]


def test_test_pressures_and_ratings_raise_no_doubt():
    case = register("Давление гидроиспытания, МПа;Ру арматуры, МПа", "5;4")
    assert set(case.items["segment"].columns) == {"outer_diameter_mm", "wall_mm", "commissioned"}


def test_the_wall_left_in_per_cent_is_no_depth():
    case = register("Остаточная толщина, %", "90", "20 %", "0")
    assert values(case, "defect_depth_pct") == [10, 80, None]
    case = register("Остаточная толщина, %;Остаточная толщина, мм", "90;7,2")
    assert values(case, "measured_wall_mm") == [7.2]
    assert values(case, "unread_safety_columns") == [None]


def test_a_depth_in_a_register_keeps_its_date():
    case = register("Остаточная толщина, %;Дата замера", "90;01.06.2026")
    assert values(case, "measured_on") == [day("2026-06-01")]


def test_numbered_groups_of_columns():
    titles = ";".join(f"Ревизия {n}_Дата;Ревизия {n}_Мин. толщина, мм" for n in (1, 2))
    case = register(titles, "14.05.2019;5,2;20.06.2025;4,1")
    assert entries(case, "surveys", "measured_wall_mm") == [4.1]
    assert entries(case, "surveys", "date") == [day("2025-06-20")]


def test_a_register_with_its_last_survey_is_no_survey():
    titles = ["Участок", "Длина, м", "Дата толщинометрии", "Остаточная толщина, мм"]
    case = workbook(Реестр=[titles, ["A", 900, "10.06.2021", 5.1]])
    assert values(case, "measured_wall_mm") == [5.1]


def test_a_chainage_within_a_text():
    write(
        "f/узт.csv", "Участок;Место замера;Остаточная толщина, мм\nA;шурф 2, ПК 3+04;3\nA;УПК 3;4"
    )
    works = ["замена ПК2+80 - ПК3+40", "замена катушки на ПК1+10", "замена на ПК2+00 и ПК9+00"]
    rows = [f"A;01.08.202{year};{work}" for year, work in enumerate(works)]
    path = write("f/акты.csv", "\n".join(["Участок;Дата;Выполненные работы", *rows]))
    case = read(path.parent)
    assert entries(case, "surveys", "distance_m") == [304, None]
    assert entries(case, "repairs", "from_m") == [280, 110, None]
    assert entries(case, "repairs", "to_m") == [340, 110, None]


@pytest.mark.parametrize("unit", ["", " (ft)"])
def test_work_orders_with_stations(unit):
    case = read(
        f"Completed,Line,Work Performed,Start Sta{unit},End Sta{unit}\n"
        "8/20/2024,A,Cut out and replaced,4+00,5+20"
    )
    assert entries(case, "repairs", "repair") == ["replaced"]
    assert entries(case, "repairs", "to_m") == [approx(520 * FOOT) if unit else None]


def run(pressure):
    titles = ["Odometer (ft)", "Event", "Depth (%)", "WT (in)", "MOP (psi)"]
    return [titles, [0, "Weld", "", 0.25, pressure], [12, "Metal Loss", 22, 0.25, pressure]]


def test_runs_take_their_days_from_the_summary_and_the_latest_gives_the_pressure():
    summary = [["Vendor", "Start"], ["A", "2015-05-06"], ["B", "2022-02-23"]]
    case = workbook(**{"Summary": summary, "2015": run(1160), "2022": run(1025)})
    assert entries(case, "surveys", "date") == [day("2015-05-06"), day("2022-02-23")]
    assert values(case, "max_pressure_mpa") == [approx(1025 * PSI + ATM)]


def test_a_run_takes_its_day_from_its_caption():
    case = workbook(A=[["Приказ от 01.02.2026. Дата пропуска 14.09.2026"], *run(900)])
    assert entries(case, "surveys", "date") == [day("2026-09-14")]


def test_the_fuller_column_of_sides_counts_too():
    case = read(
        "Distance (m),Depth (%),Surface location,IntExt\n1,10,NON-INT,\n2,20,INT,\n3,30,NON-INT,EXT"
    )
    sides = zip(*(entries(case, "surveys", name) for name in ("distance_m", "side")), strict=True)
    assert dict(sides) == {1: "external", 2: "internal", 3: "external"}


INCIDENTS = "Дата аварии;Организация;Объект;Причина\n" + "".join(
    f"12.03.2019;{firm};{{name}};коррозия\n" for firm in "АБВ"
)


@pytest.mark.parametrize(
    "table",
    [
        INCIDENTS.format(name="нефтесборный коллектор"),
        "Well,State,Sample Date,pH\nA 1,TX,5/21/1962,7\nB 2,NM,5/21/1962,7\nC 3,OK,5/21/1962,7",
    ],
)
def test_a_short_foreign_list(table):
    with pytest.raises(AdvisorError, match="has 3 different values"):
        read(table)


def test_a_short_log_that_names_its_lines_is_not_foreign():
    assert len(entries(read(INCIDENTS.format(name="к.1 - т.1")), "failures", "date")) == 3


def test_an_unnamed_total_and_a_sheet_of_statuses_are_no_lines():
    lines = [[f"W{number}", "B", 114, 100] for number in range(5)]
    case = workbook(
        A=[["From", "To", "OD (mm)", "Length (m)"], *lines, ["", "", "", 500]],
        B=[["No", "Status", "Dari"], [1, "Active", "x"], [2, "Active", "y"]],
    )
    assert values(case, "length_m") == [100] * 5

"""What is read from operators' tables: months, repairs, dosing, and names as people write them."""

import datetime
import random

import openpyxl
import pytest

from corrosion_advisor import AdvisorError
from corrosion_advisor.inputs.layout.periods import Period, split_period, with_year
from corrosion_advisor.inputs.notation.line_names import point_key
from corrosion_advisor.inputs.sources import read_case
from corrosion_advisor.rulebook.loader import shipped_rules
from support import write

LINE = "к.9 - т.вр.9"
REGISTER = f"""Трубопровод;Диаметр, мм;Толщина стенки, мм;Длина, м;Год ввода;Давление рабочее, МПа
{LINE};159;8;1100;2018;1,9
"""


def read(*paths, register=REGISTER, **tables):
    """Each keyword is a CSV file."""
    texts = {"реестр": register, **tables}
    files = [write(f"{name}.csv", text) for name, text in texts.items() if text]
    return read_case([*files, *paths], shipped_rules())


def shown(name, value):
    if value is not None and shipped_rules().facts[name].type == "date":
        return datetime.date.fromordinal(int(value)).isoformat()
    return value


def lines(case, fact):
    items = case.items["segment"]
    column = items.columns.get(fact)
    return {name: column and column.value(row) for row, name in enumerate(items.ids)}


def entries(case, name, *facts):
    series = case.items["segment"].series[name]
    rows = range(len(series.owner))
    return [tuple(shown(fact, series.value(fact, row)) for fact in facts) for row in rows]


def kinds(case):
    return [join.table for join in case.joins]


def said(case, code):
    return " ".join(note.message.render() for note in case.notes.values() if note.code == code)


def survey(*rows):
    return "Трубопровод;Дата замера;Точка замера;Остаточная толщина, мм\n" + "\n".join(rows)


@pytest.mark.parametrize(
    ("listed", "written", "same"),
    [
        (LINE, "Н/сб к.9-т.вр.9", True),
        (LINE, "НГС Куст 09 – вр.9", True),
        ("К03-Т3", "К3-Т03", True),
        ("К03-Т3", "К30-Т3", False),
        (LINE, "Лупинг к.9-т.вр.9", False),
        (LINE, "ВВД к.9-т.вр.9", False),
        ("КНС-1 - к.5", "ВВД КНС-1 – куст 5", True),
    ],
)
def test_a_reading_finds_its_line_as_people_write_it(listed, written, same):
    service = "водовод" if "КНС" in listed else "нефтесбор"
    register = f"Участок;Назначение;Год ввода\n{listed};{service};2015"
    case = read(register=register, узт=survey(f"{written};10.07.2026;1;1,2"))
    assert (len(case.items["segment"].ids) == 1) == same
    assert ("1.2 mm" in said(case, "stray-reading")) != same


@pytest.mark.parametrize(("wall", "thin"), [("3,9", True), ("4", True), ("4,1", False)])
def test_only_a_thin_reading_without_a_line_is_an_alert(wall, thin):
    case = read(узт=survey(f"к.99 - т.вр.9;10.07.2026;1;{wall}"))
    assert (f"Did you mean {LINE}" in said(case, "stray-reading")) == thin


def test_points_are_spelt_one_way_and_their_numbers_stay_apart():
    assert len(set(map(point_key, ["1.1", "11", "1.10", "A", "A'", "-5", "5"]))) == 7
    rows = (f"{LINE};10.07.202{year};{point};5" for year, point in enumerate(["т.1", "Т 01", "T1"]))
    assert len(set(entries(read(узт=survey(*rows)), "surveys", "point"))) == 1


def test_a_sample_finds_its_pad_through_the_lines_name():
    register = f"{REGISTER}К10-Т.вр.9;159;8;900;2018;1,9\nт.вр.9 - ДНС-1;219;8;900;2018;1,9"
    water = "Место отбора;Дата отбора;Cl, г/л\nКуст 9;03.09.2026;10\nвход ДНС-1;03.09.2026;14"
    case = read(register=register, вода=water)
    assert case.items["segment"].series["analyses"].owner.tolist() == [0, 2]
    assert entries(case, "analyses", "chloride_g_l") == [(10,), (14,)]


@pytest.mark.parametrize(
    ("title", "period", "rest"),
    [
        ("Qн, т/сут2014", (2014, 0, 0), "Qн, т/сут"),
        ("Доза за ноябрь 2026 г., г/м3", (2026, 11, 0), "Доза, г/м3"),
        ("Nov-26", (2026, 11, 0), ""),
        ("01.11.2026", (2026, 11, 1), ""),
        ("2026-11", (2026, 11, 0), ""),
        ("III кв. 2025", (2025, 7, 0), ""),
        ("ноя", (0, 11, 0), ""),
        ("Майское, ГОСТ 14782-2015", None, "Майское, ГОСТ 14782-2015"),
    ],
)
def test_a_title_names_its_period(title, period, rest):
    months = {"hoябpь": 11, "hoя": 11, "nov": 11, "maй": 5}
    assert split_period(title, months) == (period, rest)


def test_months_without_a_year_run_over_new_year():
    days = [with_year(Period(0, month), 0, {11, 12, 1}).start() for month in (11, 12, 1)]
    assert days == sorted(days)


@pytest.mark.parametrize(
    "sheets",
    [
        {"ноябрь": "", "сентябрь": "", "октябрь": ""},
        {"январь": "", "ноябрь": "", "декабрь": ""},
        {"01.2026": "", "11.2025": "", "12.2025": ""},
        {"a": "Режим на ноябрь 2026 г.", "b": "Режим на май 2026 г.", "c": "Режим на июнь 2026 г."},
    ],
)
def test_of_sheets_by_month_the_latest_counts(sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for (name, caption), flow in zip(sheets.items(), (200, 1500, 900), strict=True):
        sheet = book.create_sheet(name, 0)
        for row in ([caption], ["Участок", "Qж, м3/сут", "P, МПа"], [LINE, flow, flow / 100]):
            sheet.append(row)
    book.save("Техрежим.xlsx")
    case = read("Техрежим.xlsx")
    assert (lines(case, "liquid_flow_m3_day"), case.refusals) == ({LINE: 200}, [])
    assert lines(case, "max_pressure_mpa") == {LINE: None}


@pytest.mark.parametrize(
    "regime",
    [
        f"Участок;Месяц;Qж, м3/сут\n{LINE};ноябрь 2026;200\n{LINE};октябрь 2026;900",
        f"Участок;Месяц;Qж, м3/сут\n{LINE};ноябрь;200\n{LINE};октябрь;900",
        f"Участок;Год;Месяц;Qж, м3/сут\n{LINE};2026;май;200\n{LINE};2025;октябрь;900",
        f"Участок;Год;Qж, м3/сут\n{LINE};2026;200\n{LINE};2025;900",
        f"Участок;Период;Qж, м3/сут\n{LINE};10.2026;900\n{LINE};11.2026;200",
        f"Qж, м3/сут\nУчасток;01.10.2026;01.11.2026\n{LINE};900;200",
        f"Участок;Qж, м3/сут 2024;Qж, м3/сут 2025;Qж, м3/сут 2026\n{LINE};900;200;",
        f"Участок;Qж, м3/сут;;\n;сен;окт;ноя\n{LINE};1500;900;200",
    ],
)
def test_of_rows_or_columns_by_month_the_latest_counts(regime):
    case = read(режим=regime)
    assert (lines(case, "liquid_flow_m3_day"), case.refusals) == ({LINE: 200}, [])


DOSES = "Дозировка план, г/м3;Дозировка факт, г/м3"


@pytest.mark.parametrize(
    "sheet",
    [
        f"Месяц;Защищаемый трубопровод;Реагент;{DOSES}\n"
        f"01.11.2026;{LINE};Север-1;25;8\n01.10.2026;{LINE};Север-1;25;24",
        "Фактическая дозировка за 2026 г., г/м3\n"
        f"Трубопровод;Реагент;Дозировка план, г/м3;окт;ноя;дек\n{LINE};Север-1;25;24;8;",
        f"Трубопровод;Реагент;Дозировка план, г/м3;10.2026;11.2026\n{LINE};Север-1;25;24;8",
        "Дозировка ингибитора, г/м3\nТрубопровод;Реагент;Показатель;окт.26;ноя.26\n"
        f"{LINE};Север-1;план;25;25\n;;факт;24;8",
        f"Трубопровод;Реагент;октябрь 2026;;ноябрь 2026;\n;;{DOSES};{DOSES}\n"
        f"{LINE};Север-1;25;24;25;8",
        f"Участок;Дата;Qж, м3/сут;Qн, т/сут;Реагент;{DOSES}\n"
        f"{LINE};01.10.2026;900;90;Север-1;25;24\n{LINE};01.11.2026;200;20;Север-1;25;8",
    ],
)
def test_a_dosing_sheet_is_a_series_however_it_is_laid_out(sheet):
    case = read(x=sheet)
    facts = "date", "reagent_in_use", "planned_dose_g_m3", "dose_in_use_g_m3"
    expected = [("2026-10-01", "Север-1", 25, 24), ("2026-11-01", "Север-1", 25, 8)]
    assert (entries(case, "dosing", *facts), case.refusals) == (expected, [])


@pytest.mark.parametrize(("january", "is_dose"), [(100, True), (101, False), (6, False)])
def test_bare_months_far_from_the_planned_dose_are_not_doses(january, is_dose):
    case = read(x=f"Трубопровод;Дозировка план, г/м3;янв;фев\n{LINE};25;{january};5")
    assert ("dosing" in case.items["segment"].series) == is_dose


def test_a_log_without_dates_takes_the_month_of_its_title():
    case = read(**{"УЗТ июль 2021": f"Трубопровод;Остаточная толщина, мм\n{LINE};5"})
    assert entries(case, "surveys", "date") == [("2021-07-01",)]


def test_walls_by_year_across_a_register_are_its_surveys():
    walls = "Остаточная толщина 2021, мм;Остаточная толщина 2025, мм"
    case = read(register=f"Участок;Длина, м;Год ввода;{walls}\nA;500;2010;6,1;4\nB;700;2012;;")
    assert lines(case, "length_m") == {"A": 500, "B": 700}
    assert entries(case, "surveys", "measured_wall_mm") == [(6.1,), (4,)]


@pytest.mark.parametrize(
    ("name", "titles", "cells", "expected"),
    [
        ("акты", "Вид работ;от ПК;до ПК", "замена участка;ПК2+00;ПК5+00", ("replaced", 200, 500)),
        ("x", "Вид работ;от ПК;до ПК", "установка муфты;ПК5+00;ПК4+98", ("sleeve", 498, 500)),
        ("x", "Вид ремонта;от ПК", "замена;ПК2+00", ("replaced", 200, 500)),
        ("ремонты", "Примечание;Причина", "хомут;коррозия", ("clamp", None, None)),
        ("x", "Вид работ;Точка", "замена;ПК2+00 – ПК3+00", ("replaced", 200, 300)),
        ("акты", "Вид работ;ПК", "замена задвижки;ПК2+00", (None, 200, 200)),
        ("план ремонтов", "Вид работ;ПК", "замена;ПК2+00", (None, 200, 200)),
        ("акты замены", "Диаметр, мм", "114", ("replaced", None, None)),
        ("ремонты", "Диаметр, мм", "114", (None, None, None)),
    ],
)
def test_repair_acts_are_repairs_and_say_nothing_of_the_line(name, titles, cells, expected):
    acts = f"№ акта;Дата;Трубопровод;Длина, м;{titles}\n9/22;15.08.2022;{LINE};300;{cells}"
    case = read(**{name: acts})
    assert entries(case, "repairs", "repair", "from_m", "to_m") == [expected]
    assert (lines(case, "length_m"), said(case, "disagreement")) == ({LINE: 1100}, "")


@pytest.mark.parametrize(
    ("titles", "cells", "repair"),
    [
        ("Дата отказа;Способ ликвидации", "свищ, хомут", "clamp"),
        ("Дата отказа;Примечание", "свищ, установлен хомут", "clamp"),
        ("Дата отказа;Причина отказа", "свищ, хомут", "clamp"),
        ("Date;Cause;Remarks", "corrosion;Clamp fitted", "clamp"),
        ("Дата отказа;Дата ремонта;Вид ремонта", "05.03.2025;замена катушки", "replaced"),
        ("Дата отказа;Примечание", "требуется замена", None),
    ],
)
def test_a_failure_log_tells_of_its_clamps(titles, cells, repair):
    case = read(x=f"Трубопровод;{titles}\n{LINE};04.03.2025;{cells}")
    assert entries(case, "failures", "date", "repair") == [("2025-03-04", repair)]


@pytest.mark.parametrize(
    ("titles", "first", "second", "told"),
    [
        ("Начало журнала отказов;Ущерб от одного отказа, руб", "2016;9", "2016;9", ["register"]),
        ("Дата отказа;Причина отказа", ";", ";", ["register"]),
        ("Дата отказа;Причина отказа", "03.05.2020;свищ", ";", ["register", "failures"]),
        ("Дата ремонта;Вид ремонта", "03.05.2020;замена", "03.05.2021;", ["register", "repairs"]),
        ("Точка замера;Глубина дефекта, %", "0;0", "0;0", ["register"]),
    ],
)
def test_a_register_is_not_taken_for_a_log(titles, first, second, told):
    register = f"Участок;Дата ввода;Марка стали;Состояние;{titles}\n"
    register += f"A;2010;20;действующий;{first}\nB;2010;20;действующий;{second}"
    case = read(register="", x=register, y="id;length_m\nA;5")
    assert [kind for kind in kinds(case) if kind != "lines"] == told


@pytest.mark.parametrize(
    ("table", "kind"),
    [
        ("id;Дата замера;Остаточная толщина, мм;Qж, т/сут\nA;11.08.2026;5;0", "surveys"),
        ("id;date;corrosion_rate_mm_y\nA;11.08.2026;0", "coupons"),
        ("id;date;dose_in_use_g_m3\nA;11.08.2026;0", "dosing"),
        ("id;date;measured_wall_mm\nA;11.08.2026;", "surveys"),
        ("Участок;Месяц;Расход реагента, кг\nA;10.2026;50\nA;11.2026;40", "lines"),
        ("id;date;ph;Cl, г/л;corrosion_rate_mm_y\nA;11.08.2026;7;12;", "analyses"),
    ],
)
def test_a_column_of_zeros_or_nothing_does_not_decide_the_kind(table, kind):
    assert kinds(read(register="id;steel\nA;20", x=table)) == ["register", kind]


INCIDENTS = """REPORT,NAME,IDATE,NPS,WALLTHK,SMYS,MOP,CAUSE
1,OPERATOR A,2004-03-02,24,0.375,60000,900,CORROSION
2,OPERATOR A,2006-07-19,4,0.188,35000,2600,CORROSION
3,OPERATOR B,2007-01-11,8,0.25,42000,720,EXCAVATION
"""


def test_a_list_of_incidents_is_said_to_be_no_log_of_these_lines():
    with pytest.raises(AdvisorError, match="incidents on different pipes"):
        read(register="", incidents=INCIDENTS)
    case = read(incidents=INCIDENTS)
    about = [note.code for note in case.notes.values() if "incidents" in note.message.render()]
    assert (case.items["segment"].ids, about) == ([LINE], ["foreign-table"])


@pytest.mark.parametrize(("basins", "foreign"), [(10, False), (11, True)])
def test_waters_of_many_places_are_not_these_lines(basins, foreign):
    rows = "\n".join(f"Basin {n},7.1,12000" for n in range(basins))
    case = read(waters=f"BASIN,pH,Chloride (mg/l)\n{rows}")
    assert ("many places" in said(case, "foreign-table")) == foreign


def test_an_exports_numbers_lose_their_point_and_zero():
    for ids, expected in ((["7001.0", "7002.0"], ["7001", "7002"]), (["1.0", "1.1"],) * 2):
        register = "id;steel\n" + "\n".join(f"{each};20" for each in ids)
        assert read(register=register).items["segment"].ids == expected


def test_pipes_of_one_name_and_two_diameters_stay_apart():
    names = [f"{LINE} (Ø114)", f"{LINE} (Ø219)"]
    listed = f"Трубопровод;Диаметр, мм;Длина, м\n{LINE};114;5\n{LINE};219;5"
    log = f"Трубопровод;Диаметр, мм;Дата отказа\n{LINE};114;01.02.2025\n{LINE};219;01.03.2025"
    for table in (listed, log):
        case = read(register="", x=table)
        assert (case.items["segment"].ids, case.refusals) == (names, [])


def test_the_order_of_rows_and_files_changes_nothing():
    chance = random.Random(5)
    rows = [
        f"{chance.choice([LINE, 'К9-ТВР9', 'к.7 - т.вр.7', 'К7-Т.вр.7'])};"
        f"{chance.choice(['', '10.07.2024', '10.07.2026'])};{chance.choice(['т.1', 'Т1', '2'])};"
        f"{chance.randint(3, 8)};{chance.choice(['20', '09Г2С'])}"
        for _ in range(30)
    ]
    seen = []
    for _ in range(4):
        head = survey("").replace(", мм", ", мм;Марка стали")
        halves = {"a": rows[:15], "b": rows[15:]}
        tables = [(name, head + "\n".join(chance.sample(own, 15))) for name, own in halves.items()]
        case = read(**dict(chance.sample(tables, 2)))
        facts = "date", "point", "measured_wall_mm"
        seen.append((lines(case, "steel"), entries(case, "surveys", *facts)))
    assert (len(seen[0][1]), seen) == (30, [seen[0]] * 4)

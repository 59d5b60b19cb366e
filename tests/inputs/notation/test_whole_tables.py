"""Guesses that are checked against the rest of a table, and exports that are known whole."""

import datetime
from pathlib import Path

import pytest
from pytest import approx

from corrosion_advisor import AdvisorError, assess
from corrosion_advisor.inputs.notation.chainage import read_chainage, read_station
from corrosion_advisor.inputs.sources import read_case
from corrosion_advisor.rulebook.loader import load_rules, shipped_rules
from support import cli, folder, write

CASES = Path(__file__).parents[2] / "cases/columns"
INCH, FOOT, PSI, ATM = 25.4, 0.3048, 0.006894757, 0.101325


class Read:
    """A case as it was read, before any rule."""

    def __init__(self, source):
        if isinstance(source, str):
            source = write("t.csv", source)
        self.case = read_case(source, shipped_rules())
        self.items = self.case.items["segment"]
        self.notes = " ".join(note.message.render() for note in self.case.notes.values())

    def __getitem__(self, name):
        column = self.items.columns.get(name)
        return [column and column.value(row) for row in range(len(self.items.ids))]

    def entries(self, series, *names):
        found = self.items.series[series]
        rows = range(len(found.owner))
        return sorted(tuple(found.columns[name].value(row) for name in names) for row in rows)


def day(text):
    return datetime.date.fromisoformat(text).toordinal()


def line(titles, *rows):
    """Lines of 219x8 with some more columns."""
    lines = [f"L{number};219;8;2015;{row}" for number, row in enumerate(rows)]
    return "\n".join([f"Участок;D, мм;Толщина стенки, мм;Год ввода;{titles}", *lines])


def test_a_wide_register():
    done = assess(CASES / "wide-register", as_of="2026-12-18")
    found = [result.facts for result in done.results]
    assert done.errors == []
    assert [each["measured_wall_mm"] for each in found] == [7.6, 7.0, 4.8]
    assert {(each["measured_on"], each["pipe_verdict"]) for each in found} == {
        ("2025-09-25", "keep")
    }
    assert [each["max_pressure_mpa"] for each in found] == [approx(40 * ATM)] * 3
    assert not any("corrosion_rate_mm_y" in each for each in found)


def test_an_american_field():
    read = Read(CASES / "us-field")
    assert read["outer_diameter_mm"][:2] == [approx(168.3, abs=0.05), approx(114.3)]
    assert read["commissioned"][1] == day("2015-07-01")
    assert read["water_cut_volume_pct"][0] == 90
    assert read["pressure_mpa"][0] == approx(250 * PSI + ATM)
    thinnest = read.entries("surveys", "measured_wall_mm", "date", "point")[0]
    assert thinnest == (approx(0.095 * INCH), day("2026-06-11"), "CML-1")
    assert read.entries("coupons", "corrosion_rate_mm_y", "exposure_days")[0] == (
        approx(0.02032),
        92,
    )


def test_an_in_line_listing_is_one_line_with_its_defects_and_sleeves():
    read = Read(CASES / "in-line")
    names = ("outer_diameter_mm", "wall_mm", "yield_strength_mpa", "max_pressure_mpa")
    expected = [16 * INCH, 0.312 * INCH, 52000 * PSI, 1100 * PSI + ATM]
    assert [read[name] for name in names] == [[approx(each)] for each in expected]
    entries = read.entries(
        "surveys", "distance_m", "measured_wall_mm", "defect_length_mm", "side", "repaired"
    )
    assert len(entries) == 6
    assert entries[1] == (
        approx(30.1 * FOOT),
        approx(0.32 * 0.312 * INCH),
        approx(22.86),
        "internal",
        False,
    )
    assert [entry[0] for entry in entries if entry[-1]] == [approx(92 * FOOT)]
    assert read.entries("repairs", "from_m", "to_m", "repair") == [
        (approx(27.432), approx(29.2608), "sleeve")
    ]


def test_a_listing_takes_each_depth_of_its_own_joint_and_only_a_fitted_sleeve():
    read = Read(
        "№ п/п;Номер трубы;Дистанция, м;Наименование;Толщина стенки, мм;"
        "Глубина, %;Длина, мм;Метод ремонта\n"
        "1;10;0;Поперечный шов;8;;;\n2;10;1,5;Потеря металла;;50;40;Муфта\n3;10;2;Вмятина;;3;200;\n"
        "4;10;5;Муфта;;;1000;\n5;10;5,2;Коррозия;;60;100;\n6;10;5,95;Коррозия;;25;100;\n"
        "7;20;11;Поперечный шов;12;;;\n8;20;12;Потеря металла;;50;30;\n"
    )
    assert (len(read.items.ids), read["wall_mm"]) == (1, [8])
    names = ("distance_m", "measured_wall_mm", "joint_wall_mm", "repaired")
    assert read.entries("surveys", *names) == [
        (1.5, 4, 8, False), (5.2, 3.2, 8, True), (5.95, 6, 8, False), (12, 6, 12, False),
    ]  # fmt: skip
    assert read.entries("repairs", "from_m", "to_m") == [(5, 6)]
    assert "dents or cracks (1)" in read.notes


OIS = {
    "Сеть_ID основного участка": "M1",
    "Сеть_ID простого участка трубопровода": "7",
    "Общие данные_D, мм": "159",
    "Общие данные_Толщина стенки по исполнительной доку-ии, мм": "6",
    "Параметры перекачки_Qж.,газа (тыс.) м3/сут": "0,4156",
    "Параметры перекачки_Скорость коррозии, мм/год": "0,75",
    "Материал_Максимальное давление, Мпа": "10",
    "Проект_Рраб., атм": "60",
    "Водные и подводные переходы_Наименов. вод. объекта": "Аган",
    "Водные и подводные переходы_Минимальная толщина стенки, мм": "1",
}


@pytest.mark.parametrize("tiers", [1, 2])
def test_an_ois_register_is_read_by_its_profile(tiers):
    groups, titles = zip(*(title.split("_") for title in OIS), strict=True)
    spanning = [group * (group not in groups[:index]) for index, group in enumerate(groups)]
    head = [OIS] if tiers == 1 else [[*spanning, "Примечание"], titles]
    read = Read("\n".join(map(";".join, [*head, OIS.values()])))
    assert list(read.items.ids) == ["7"]
    assert {name: read[name][0] for name in read.items.columns} == {
        "outer_diameter_mm": 159,
        "wall_mm": 6,
        "liquid_flow_m3_day": 415.6,
        "crossing": "water",
    }


def test_the_users_profile_wins_over_a_makes():
    write("columns.profile.yaml", 'columns: {"Проект_Рраб., атм": {fact: pressure_mpa, unit: атм}}')
    assert Read("\n".join(map(";".join, [OIS, OIS.values()])))["pressure_mpa"] == [approx(60 * ATM)]


LEAST = "Минимальная толщина стенки, мм;Макс. глубина проникновения, %"


@pytest.mark.parametrize(
    ("depth", "used"), [("9,9", 9.9), ("10", 10), ("10,1", None), ("60", None)]
)
def test_a_depth_beyond_the_least_wall_is_not_believed(depth, used):
    read = Read(line(LEAST, f"7,6;{depth}"))
    assert (read["measured_wall_mm"], read["defect_depth_pct"]) == ([7.6], [used])
    assert bool(read["unread_safety_columns"][0]) == ("contradicts" in read.notes) == (not used)


def test_a_depth_that_is_the_wall_left_is_read_so_in_every_row():
    read = Read(line(LEAST, "7,6;95", "6;75", ";90"))
    assert read["defect_depth_pct"] == [None, None, 10]
    assert "holds the wall that is left" in read.notes


def test_a_limit_above_the_new_wall_is_not_believed():
    read = Read(line("Отбраковочная толщина, мм", "8", "8,1"))
    assert read["rejection_wall_mm"] == [8, None]


def test_a_folder_is_told_of_a_slip_in_a_relation():
    with pytest.raises(AdvisorError, match="Did you mean wall_mm"):
        load_rules(folder(knowledge__vocabulary="relations: {bore: {equals: wal_mm}}"))


def test_a_wall_takes_the_date_of_its_own_group():
    titles = "ЭПБ_Дата;ЭПБ_Остаточная толщина, мм;УЗТ_Дата;УЗТ_Остаточная толщина, мм;Ревизия_Дата"
    rows = ("01.02.2020;7;01.02.2024;6;01.02.2016", "01.02.2020;7;01.02.2018;;01.02.2016")
    done = assess(write("t.csv", line(titles, *rows)), as_of="2026-12-18")
    found = [(each.facts["measured_wall_mm"], each.facts["measured_on"]) for each in done.results]
    assert found == [(6, "2024-02-01"), (7, "2020-02-01")]


@pytest.mark.parametrize(
    ("title", "fact", "rows", "values"),
    [
        ("Остаточная толщина, мм", "measured_wall_mm", ["0", "0,0"], [None, None]),
        ("Остаточная толщина, мм", "measured_wall_mm", ["0", "5"], [0, 5]),
        ("Остаточная толщина, мм", "measured_wall_mm", ["0"], [0]),
        ("Скорость коррозии, мм/год", "corrosion_rate_mm_y", ["0", "0", ""], [None] * 3),
        ("corrosion_rate_mm_y", "corrosion_rate_mm_y", ["0", "0"], [0, 0]),
        ("H2S, мг/л", "h2s_mg_l", ["0", "0"], [0, 0]),
    ],
)
def test_a_column_of_zeros_tells_nothing(title, fact, rows, values):
    assert Read(line(title, *rows))[fact] == values


@pytest.mark.parametrize(
    ("text", "fact", "value"),
    [
        ("Line;NPS;WT;SMYS;MOP\nA;8;0.25;42000;720", "max_pressure_mpa", 720 * PSI + ATM),
        ("Line;NPS;WT;SMYS;MOP\nA;8;0.25;42000;720", "wall_mm", 6.35),
        ("Line;NPS;WT;MOP\nA;8;6.4;720", "max_pressure_mpa", None),
        ("Line;NPS;WT (mm);MOP\nA;8;6.4;4960", "max_pressure_mpa", None),
        ("Line;OD (in);Length;Temperature\nA;8.625;5000;86", "length_m", 5000 * FOOT),
        ("Line;OD (in);Length;Temperature\nA;8.625;5000;86", "temperature_c", 30),
        ("Участок;P начала, атм;P конца\nA;5;4", "pressure_end_mpa", 4 * ATM),
        ("Участок;P начала, МПа;P конца\nA;5;4", "pressure_end_mpa", 4),
        ("Участок;P начала, МПа;P конца\nA;1,6;14", "pressure_end_mpa", None),
        ("Участок;D, мм;Ca, мг/л;Cl\nA;114;400;19755", "chloride_g_l", 19.755),
        ("Участок;D, мм;Cl\nA;114;19755", "chloride_g_l", None),
    ],
)
def test_the_tables_other_units_decide_or_nothing_does(text, fact, value):
    assert Read(text)[fact] == [value and approx(value)]


def test_an_order_to_replace_names_the_guess_that_it_rests_on():
    path = write("t.csv", line("Дата замера;Остаточная толщина", "01.06.2026;1,2", "01.06.2026;7"))
    thin, thick = assess(path, as_of="2026-12-18").results
    said = [
        [w.text for w in each.warnings if w.code == "guesses.replace"] for each in (thin, thick)
    ]
    assert "«Остаточная толщина» = мм" in said[0][0]
    assert said[1] == []
    assert "rests on a guess" in " ".join(
        cli("assess", str(path), "--as-of", "2026-12-18").out.split()
    )


@pytest.mark.parametrize(
    ("texts", "first"),
    [
        (["03.04.2025", "03.25.2025"], "2025-03-04"),
        (["03.04.2025", "05.06.2025"], "2025-04-03"),
        (["03/04/2025", "25.03.2025"], "2025-04-03"),
        (["15.06.68", "15.06.05"], "1968-06-15"),
        (["15.06.05", "15.06.68"], "2005-06-15"),
        (["02.07.1905", "15.06.68"], "2010-01-01"),
    ],
)
def test_one_date_settles_the_order_for_its_table(texts, first):
    read = Read("Участок;D, мм;Дата ввода;Дата акта\nA;114;{};{}".format(*texts))
    assert read["commissioned"] == [day(first)]


@pytest.mark.parametrize(
    ("other", "expected"), [("12/25/2020", "2015-07-01"), ("25/12/2020", None)]
)
def test_and_for_its_folder_if_nothing_speaks_against_it(other, expected):
    write("field/a.csv", "Line,OD (mm),Grade,Installed\nA,114,X42,07/01/2015")
    write("field/b.csv", "Line,Leak date,Cause\nA,03/15/2020,corrosion")
    write("field/c.csv", f"Line,Inspection date,CML,Measured wall (mm)\nA,{other},1,5")
    assert Read(Path("field"))["commissioned"] == [expected and day(expected)]


def test_a_comma_that_may_group_thousands_is_not_guessed():
    costs = "Участок;Типоразмер;Стоимость замены, тыс. руб\nA;159x6;8,511\nB;159x6;{}"
    assert "may mean 8.511 or 8511" in Read(costs.format("950")).case.refusals[0].message.render()
    assert Read(costs.format("950,5"))["replacement_cost"][0] == 8511
    assert Read("Участок;Длина, км\nA;1,250")["length_m"] == [1250]


@pytest.mark.parametrize(
    ("title", "text", "fact", "value"),
    [
        ("NPS", "6", "outer_diameter_mm", 168.275),
        ("NPS (in)", "2 1/2", "outer_diameter_mm", 73.025),
        ("Nominal size (in)", "16", "outer_diameter_mm", 406.4),
        ("Diameter", "NPS 8", "outer_diameter_mm", 219.075),
        ("Переход", "р. Вах", "crossing", "water"),
        ("Водная преграда", "Большой Юган", "crossing", "water"),
        ("Водная преграда", "нет", "crossing", "no_crossing"),
        ("Состояние", "в консервации с 2023", "status", "idle"),
        ("Pressure rating (psi)", "1480", "max_pressure_mpa", None),
        ("Расчётная скорость коррозии, мм/год", "0,8", "corrosion_rate_mm_y", None),
    ],
)
def test_words_of_the_trade(title, text, fact, value):
    assert Read(f"Участок;Длина, м;{title}\nA;100;{text}")[fact] == [value]


def test_chainage():
    assert [*map(read_chainage, ["ПК3+04", "пк 12", "км 3+200", "3+04", "ПКУ"])] == [
        304,
        1200,
        3200,
        None,
        None,
    ]
    assert [*map(read_station, ["3+04", "Sta 12+50.5", "3+200"])] == [304, 1250.5, 3200]
    read = Read("Участок;Шурф;Остаточная толщина, мм\nA;ПК3+04;5\nA;ПК4+10;4")
    assert read.entries("surveys", "distance_m") == [(304,), (410,)]


@pytest.mark.parametrize("title", ["Depth", "Depth (%)"])
def test_a_listings_depths_that_may_be_fractions_are_asked_about(title):
    read = Read(f"Distance (m),Feature,WT (mm),{title}\n0,Weld,8,\n5,Metal loss,8,0.85")
    assert (read["wall_mm"], read["unread_safety_columns"]) == ([8], [title])


def test_a_listing_may_give_the_wall_that_is_left():
    head = "Line,Distance (m),Feature,Reference WT (mm),Remaining wall (mm)"
    read = Read(f"{head}\nA,0,Weld,8,\nA,5,Metal loss,8,3\nB,5,Metal loss,6,4")
    assert read.entries("surveys", "measured_wall_mm", "joint_wall_mm") == [(3, 8), (4, 6)]


def test_a_listing_with_grouped_thousands_and_a_row_of_units():
    head = "Distance [ft],Feature,WT [in],Depth [%],SMYS [psi]\n-,,-,%,-"
    read = Read(f'{head}\n0,Weld,0.25,,"52,000"\n5,Metal loss,0.25,50,"52,000"')
    assert read["yield_strength_mpa"] == [approx(52000 * PSI)]
    assert read.entries("surveys", "measured_wall_mm") == [(approx(3.175),)]

"""What a table is taken for."""

import pytest

from corrosion_advisor import assess
from support import write

DAY = "11.08.2026"


@pytest.mark.parametrize(
    ("name", "header", "row", "kind"),
    [
        ("x", "Участок;Дата ввода;Марка стали;D;S", "A;2009;20;219;8", "register"),
        ("x", "Участок;Qж, м3/сут;Qн, т/сут", "A;400;40", "regime"),
        ("x", "id;length_m;ph", "A;500;7", "lines"),
        ("x", "Трубопровод;Дата замера;Толщина стенки, мм", f"A;{DAY};5", "surveys"),
        ("x", "id;date;measured_wall_mm", f"A;{DAY};5", "surveys"),
        ("x", "Pipeline;Inspection date;Point;Remaining wall, mm", f"A;{DAY};1;5", "surveys"),
        ("x", "Участок;L, м;Толщина стенки, мм;Дата замера", f"A;500;8;{DAY}", "lines"),
        ("УЗТ", "Участок;Qж, т/сут;Дата замера;Остаточная толщина, мм", f"A;9;{DAY};5", "lines"),
        ("x", "id;measured_wall_mm;measured_on", f"A;6;{DAY}\nA;1;{DAY}", "lines"),
        ("x", "id;measured_wall_mm;measured_on", f"A;6;{DAY}\nA;7;01.01.2020", "surveys"),
        ("x", "id;Qж, т/сут;point;measured_wall_mm", "A;9;1;5\nA;9;2;4", "surveys"),
        ("x", "id;exposure_days;corrosion_rate_mm_y", "A;30;0,3", "coupons"),
        ("x", "id;measured_on;corrosion_rate_mm_y", f"A;{DAY};0,3", "lines"),
        ("x", "id;date;corrosion_rate_mm_y", f"A;{DAY};0,3", "coupons"),
        ("x", "Line;Date removed;Exposure, days;Corrosion rate, mpy", f"A;{DAY};30;4", "coupons"),
        ("x", "id;date", f"A;{DAY}", "failures"),
        ("x", "Участок;L;D;Дата отказа", f"A;500;219;{DAY}", "failures"),
        ("breaks", "id;date;length_m", f"A;{DAY};500", "failures"),
        ("x", "Участок;L, м;Кол-во отказов", "A;500;3", "lines"),
        ("x", "Объект;pH;Cl, мг/л", "A;7;12000", "analyses"),
        ("x", "Куст;Скважина;Дата отбора;pH;Ca, мг/л", f"12;101;{DAY};7;400", "analyses"),
        ("water", "id;date;ph;outer_diameter_mm", f"A;{DAY};7;219", "lines"),
        ("x", "Скважина;Куст;Дебит жидкости, м3/сут;Обводненность, %", "101;12;50;80", "wells"),
        ("x", "Куст;Qж, т/сут;Обводненность, %", "12;500;80", "pads"),
        ("x", "id;type;nominal_diameter_mm;measured_wall_mm", "V;valve;200;7", "components"),
    ],
)
def test_the_kind_is_told_from_the_columns(name, header, row, kind):
    paths = [write(f"{name}.csv", f"{header}\n{row}"), write("other.csv", "id,length_m\nA,500")]
    (told,) = [join.table for join in assess(paths).case.joins if join.file == f"{name}.csv"]
    assert told == kind


def test_a_register_with_a_column_of_failure_dates_has_no_failure_where_it_is_blank():
    text = f"Участок;L, м;Дата аварии\nA;500;{DAY}\nB;700;"
    assessment = assess(write("pipes.csv", text), as_of="2026-12-18")
    found = [(each.facts["length_m"], each.facts.get("logged_failures")) for each in assessment]
    assert [(length, count or 0) for length, count in found] == [(500, 1), (700, 0)]

"""Tables that share an inventory number or another key, and logs that share none."""

import pytest

from corrosion_advisor import assess
from support import write

REGISTER = """{key};Наименование участка;Типоразмер;Марка стали;Год ввода;Рраб, МПа;\
Обводненность, %;Остаточная толщина, мм;Дата замера
{0};ЦПС - КСП;426x9;17Г1С;2001;2;0,3;8,6;01.06.2026
{1};ДНС-1 - ЦПС;219x8;20;2001;2;0,3;7,8;01.06.2026
"""
FIRST, SECOND = "ЦПС - КСП", "ДНС-1 - ЦПС"
FAILED = "Дата отказа;Причина отказа\n{};01.08.2026;внутренняя коррозия\n"


def run(**tables):
    return assess([write(f"{n}.csv", text) for n, text in tables.items()], as_of="2026-12-18")


def register(key="Инв. №", values=(109, 110)):
    return REGISTER.format(*values, key=key)


def each(assessment, fact):
    return {result.id: result.facts.get(fact) for result in assessment.results}


def alerts(assessment):
    return " ".join(n.text for n in assessment.warnings if n.code == "unknown-safety-column")


@pytest.mark.parametrize(
    ("there", "here", "values"),
    [
        ("Инв. №", "Инвентарный номер", (109, 110)),
        ("Asset number", "Tag No", (1, 2)),
        ("Рег. №", "Регистрационный номер", (7, 8)),
        ("Код SAP", "Код SAP", (501, 502)),
        ("Техместо", "Техместо", ("TM-1", "TM-2")),
    ],
)
def test_a_log_finds_its_line_by_any_key_that_the_tables_share(there, here, values):
    done = run(reg=register(there, values), log=f"{here};{FAILED.format(values[1])}")
    assert {i for i, count in each(done, "corrosion_failures").items() if count} == {SECOND}
    assert not alerts(done)


def test_an_inventory_number_is_not_taken_for_another_lines_id():
    lines = "ID;Инв. №;Типоразмер;Год ввода\n1;2;219x8;2001\n2;1;219x8;2001\n"
    done = run(reg=lines, log="Инв. №;" + FAILED.format(1))
    assert {i for i, count in each(done, "corrosion_failures").items() if count} == {"2"}


def test_a_regime_joins_by_it_too():
    lines = f"Инв. №;Участок;Год ввода\n109;{FIRST};2001\n110;{SECOND};2001\n"
    done = run(reg=lines, regime="Инв. №;Qж, т/сут\n110;500\n109;900\n")
    assert each(done, "liquid_flow_t_day") == {FIRST: 900, SECOND: 500}


@pytest.mark.parametrize(
    ("lines", "table"),
    [
        (register(values=(109, 109)), "Инв. №;" + FAILED.format(109)),
        (register(), "Участок;Инв. №;" + FAILED.format(f"{FIRST};110")),
    ],
)
def test_a_failure_that_fits_two_lines_clears_neither(lines, table):
    assert set(each(run(reg=lines), "urgency").values()) == {"sound"}
    done = run(reg=lines, log=table)
    assert "sound" not in each(done, "urgency").values()
    assert not any(each(done, "corrosion_failures").values())


@pytest.mark.parametrize(
    "table",
    [
        "Цвет;" + FAILED.format("синий"),
        "Рег. №;" + FAILED.format(55),
        "№ точки;Дата замера;Остаточная толщина, мм\n1;01.06.2026;7\n",
    ],
)
def test_a_log_without_a_usable_key_is_said_and_leaves_no_line_sound(table):
    done = run(reg=register(), log=table)
    assert "log.csv could not be joined" in alerts(done)
    assert "sound" not in [each(done, "urgency")[name] for name in (FIRST, SECOND)]


def test_coupons_without_a_key_are_said_but_condemn_nothing():
    done = run(reg=register(), log="Дата извлечения;Скорость коррозии, мм/год\n01.06.2026;0,01\n")
    assert "could not be joined" in alerts(done)
    assert set(each(done, "urgency").values()) == {"sound"}


@pytest.mark.parametrize(
    ("titles", "first", "second"),
    [("Инв. №", "1", "2"), ("Диаметр, мм", "114", "219"), ("Участок;Инв. №", "А;1", "А;2")],
)
def test_rows_of_other_keys_or_sizes_are_other_pipes(titles, first, second):
    head = f"{titles};№ точки;Дата замера;Остаточная толщина, мм\n"
    done = run(log=f"{head}{first};1;01.06.2026;3\n{second};1;01.06.2026;7\n")
    assert sorted(each(done, "measured_wall_mm").values()) == [3, 7]


def test_strings_of_one_name_are_told_by_their_inventory_numbers():
    done = run(reg="Участок;Инв. №;Типоразмер\nА - Б;11;219x8\nА - Б;12;159x6\n")
    assert (done.errors, each(done, "wall_mm")) == ([], {"11": 8, "12": 6})

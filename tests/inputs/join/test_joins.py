"""Which rows meet, and which value wins."""

import random
import shutil
from pathlib import Path

import openpyxl
import pytest

from corrosion_advisor import AdvisorError, assess
from corrosion_advisor.inputs.notation.line_names import names_of
from corrosion_advisor.rulebook.loader import load_rules
from corrosion_advisor.rulebook.records import check_records
from support import CASES, by_id, cli, folder, write

DAY = "2026-12-18"
REGISTER = """id;from;to;Типоразмер;steel;commissioned;pressure_mpa;regime_ratio;corrosion_rate_mm_y
A;к.1;т.вр.1;219x8;20;2020;1;1,5;0,05
B;к.11;т.вр.1;219x8;20;2020;1;1,5;0,05
"""


def joined(**tables):
    """Each keyword is a CSV file; the register is there unless it is given."""
    texts = {"register": REGISTER, **tables}
    return assess([write(f"{name}.csv", text) for name, text in texts.items() if text], as_of=DAY)


def said(assessment, code):
    return " ".join(notice.text for notice in assessment.warnings if notice.code == code)


def survey(*rows):
    return "Трубопровод;Дата замера;Остаточная толщина, мм\n" + "\n".join(rows)


def test_the_shipped_section_names_only_facts_that_exist():
    check_records(load_rules())
    with pytest.raises(AdvisorError, match="Did you mean wall_mm"):
        load_rules(folder(knowledge__records="least: [wal_mm]"))


@pytest.mark.parametrize(
    ("first", "second", "same"),
    [
        ("к.12 - т.вр.12", "K12—Т. ВР. 12", True),
        ("к.12 - т.вр.12", "Нефтесбор от куста №12 до точки врезки 12", True),
        ("90016820", "90016820.0", True),
        ("007", "7", True),
        ("к.1 - т.вр.1", "к.11 - т.вр.1", False),
        ("1 - 12", "11 - 2", False),
        ("к.12 - т.вр.12", "к.12а - т.вр.12", False),
        ("к.12 - ДНС-1", "ДНС-1 - к.12", False),
        ("к.12 - ДНС-1", "Водовод к.12 - ДНС-1", False),
        ("3.1", "3.10", False),
        ("3.1", "3.01", False),
    ],
)
def test_which_spellings_are_one_name(first, second, same):
    key = names_of(load_rules()).key
    assert (key(first) == key(second)) == same


def test_a_survey_finds_its_line_by_the_ends_and_one_of_no_line_is_still_judged():
    rows = "К 11 – Т.вр. 1;11.08.2026;1,5", "к.111 - т.вр.1;11.08.2026;1,2"
    assessment = joined(walls=survey(*rows))
    walls = {
        r.id: r.facts.get("measured_wall_mm") for r in assessment.results if r.kind == "segment"
    }
    assert walls == {"A": None, "B": 1.5, "к.111 - т.вр.1": 1.2}
    assert "к.111 - т.вр.1" in said(assessment, "unknown-id")
    assert assessment.to_dict()["joins"][1]["links"] == [{"name": "К 11 – Т.вр. 1", "ids": ["B"]}]


def test_a_report_on_one_line_names_it_in_its_title():
    title = "Протокол № 11 УЗТ трубопровода к.1 - т.вр.1"
    text = f"{title}\n№ точки;Дата замера;Толщина, мм\n1;11.08.2026;1,5"
    found = by_id(joined(report=text))
    assert [found[name].facts.get("measured_wall_mm") for name in "AB"] == [1.5, None]


def test_a_reading_that_fits_two_strings_clears_neither_until_a_diameter_tells_them_apart():
    register = REGISTER.replace("B;к.11;т.вр.1;219x8", "B;к.1;т.вр.1;159x8")
    assert by_id(joined(register=register))["A"].facts["urgency"] == "sound"
    doubtful = joined(register=register, walls=survey("к.1 - т.вр.1;11.08.2026;1,5"))
    assert all(by_id(doubtful)[name].facts["urgency"] != "sound" for name in "AB")
    assert "more than one line" in said(doubtful, "unknown-id")
    sized = survey("к.1 - т.вр.1;11.08.2026;1,5;159").replace(", мм", ", мм;Диаметр, мм")
    found = by_id(joined(register=register, walls=sized))
    assert [found[name].facts["urgency"] for name in "AB"] == [
        "measure",
        "replace",
    ]  # A was left out


def test_failures_of_unknown_ids_are_reported_and_the_rest_count():
    assessment = joined(log="id,date\nA,2024-01-05\nA,2025-03-01\nZ,2025-01-01")
    assert by_id(assessment)["A"].facts["logged_failures"] == 2
    assert (assessment.errors, "Z" in by_id(assessment)) == ([], False)
    assert assessment.case.joins[1].unmatched == [{"name": "Z", "row": 4, "outcome": "unused"}]


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("fact", "values", "safer"),
    [
        ("measured_wall_mm", (6.1, 1.2), 1.2),
        ("wall_mm", (8, 7.9), 7.9),
        ("rejection_wall_mm", (2.5, 3), 3),
        ("max_pressure_mpa", (4, 6.3), 6.3),
        ("lining", ("yes", "no"), False),
    ],
)
def test_the_safer_value_wins_whichever_file_has_it(fact, values, safer, order):
    first, second = (f"id,{fact}\nA,{value}" for value in values[::order])
    assessment = joined(register="", a=first, b=second)
    assert assessment.results[0].facts[fact] == safer
    assert all(f"{name}.csv, row 2" in said(assessment, "disagreement") for name in "ab")
    (found,) = [each for join in assessment.case.joins for each in join.disagreements]
    assert (found["fact"], found["kept"]["value"]) == (fact, safer)


@pytest.mark.parametrize(("length", "told"), [(1019, False), (1020, False), (1021, True)])
def test_other_values_follow_the_register_and_differ_past_two_per_cent(length, told):
    assessment = joined(a=f"id,length_m\nA,{length}", register="", b="id,length_m,steel\nA,1000,20")
    assert assessment.results[0].facts["length_m"] == 1000
    assert bool(said(assessment, "disagreement")) == told


def test_a_thinner_wall_does_not_borrow_the_date_of_a_thicker_one():
    columns = "id,length_m,measured_wall_mm"
    found = joined(register="", a=f"{columns}\nA,5,4", b=f"{columns},measured_on\nA,5,6,2026-08-11")
    assert (
        found.results[0].facts["measured_wall_mm"],
        found.results[0].facts.get("measured_on"),
    ) == (4, None)


def test_a_failure_logs_flow_and_pressure_are_of_another_day():
    log = "id;Дата аварии;pressure_mpa;water_cut_pct\nA;05.01.2021;9;30"
    assessment = joined(log=log)
    found = by_id(assessment)["A"].facts
    assert (found["pressure_mpa"], found.get("max_pressure_mpa"), found["water_cut_pct"]) == (
        1,
        None,
        30,
    )
    assert not said(assessment, "disagreement")


def test_a_regime_of_several_months_gives_its_last():
    regime = "id;Дата;Qж, т/сут\nA;01.11.2026;300\nA;01.10.2026;900\nB;01.10.2026;5"
    assessment = joined(flows=regime)
    assert [by_id(assessment)[name].facts["liquid_flow_t_day"] for name in "AB"] == [300, 5]


@pytest.mark.parametrize("own", ["h2s\nA,5,no", "h2s_mg_l\nA,5,0"])
def test_a_lines_own_no_does_not_hide_what_a_sample_found(own):
    water = "Место отбора;Дата отбора;H2S, мг/л\nA;03.09.2026;150"
    assert joined(register=f"id,length_m,{own}", water=water).results[0].facts["h2s"] is True


def test_a_bad_entry_is_named_and_hides_neither_a_thin_wall_nor_the_doubt():
    rows = "A;11.08.2026;7,9", "A;11.08.2026;скв.", "B;11.08.2026;1,2", "B;вчера;7"
    assessment = joined(walls=survey(*rows))
    found = by_id(assessment)
    assert (found["A"].facts["urgency"], found["B"].facts["urgency"]) == ("undetermined", "replace")
    assert all(f"row {row}" in said(assessment, "skipped-value") for row in (3, 5))
    assert by_id(joined(walls=survey(rows[0])))["A"].facts["urgency"] == "sound"


def test_a_safety_column_unread_in_a_survey_casts_doubt_on_its_lines_only():
    text = survey("A;11.08.2026;7,9;1,1").replace(", мм", ", мм;Толщина по датчику Б, мм")
    found = by_id(joined(walls=text))
    assert [found[name].facts["urgency"] for name in "AB"] == ["undetermined", "measure"]


def test_a_bad_cell_in_a_list_of_lines_refuses_its_line_and_names_the_file():
    (error,) = joined(more="id,length_m\nA,-5").errors
    assert (error.id, error.where) == ("A", "more.csv, row 2, length_m")


def test_two_lists_that_each_number_their_own_pipes_are_not_merged():
    columns = "id,length_m,outer_diameter_mm\n"
    assessment = joined(
        register="", north=f"{columns}1,500,114", south=f"{columns}1,900,273\n2,5,89"
    )
    assert ([each.id for each in assessment.results], assessment.errors[0].id) == (["2"], "1")


def test_lines_of_two_fields_with_the_same_ends_stay_apart():
    other = REGISTER.replace("A;", "C;").replace("B;", "D;")
    assert set(by_id(joined(south=other))) >= set("ABCD")


def test_a_logs_own_numbers_are_not_taken_for_its_lines():
    log = "id,pipe_id,date\n1,2,2024-01-05\n2,2,2025-03-01"
    found = by_id(joined(register="id,length_m\n1,500\n2,500", log=log))
    assert [found[name].facts.get("logged_failures") or 0 for name in "12"] == [0, 2]


def test_a_log_gives_its_line_the_latest_of_what_changes():
    coupons = "id,date,corrosion_rate_mm_y,ph\nA,2024-01-05,1,6\nA,2026-01-05,1,7\nA,2025-01-05,1,8"
    assessment = joined(coupons=coupons)
    assert (by_id(assessment)["A"].facts["ph"], said(assessment, "disagreement")) == (7, "")


def test_a_refused_duplicate_never_leaves_its_twin_with_a_verdict():
    chance = random.Random(12)
    for _ in range(12):
        names = [f"L{chance.randrange(12)}" for _ in range(chance.randrange(2, 14))]
        rows = "\n".join(f"{name},219,{chance.choice([6.1, 1.2, 6.1, -1])}" for name in names)
        table = f"id,outer_diameter_mm,measured_wall_mm\n{rows}"
        listing = "id,steel\n" + "\n".join(f"L{n},20" for n in range(chance.randrange(1, 12)))
        assessment = joined(register=chance.choice(["", listing]), walls=table)
        twice = {name for name in names if names.count(name) > 1}
        assert twice <= {error.id for error in assessment.errors}
        assert twice.isdisjoint(by_id(assessment))


def test_a_case_file_joins_tables_and_takes_series_and_a_count_of_failures():
    text = """
defaults: {temperature_c: 30}
segments:
  - {id: A, failures: 6}
  - id: B
    surveys: [{date: 2026-08-11, point: 1, measured_wall_mm: 1.5}]
    coupons: [{date: 2026-07-31, exposure_days: 30, corrosion_rate_mm_y: 0.7}]
    failures: [{date: 2025-02-14, cause: internal corrosion}]
"""
    paths = [write("register.csv", REGISTER), write("more.yaml", text)]
    a, b = (by_id(assess(paths, as_of=DAY))[name].facts for name in "AB")
    assert (a["failure_count"], a["temperature_c"]) == (6, 30)
    assert (b["measured_wall_mm"], b["coupon_rate_mm_y"], b["logged_failures"]) == (1.5, 0.7, 1)
    assert "more.yaml, line 5" in cli("explain", *paths, "B", "measured_wall_mm").flat


def test_what_if_takes_several_files_and_a_line_by_its_ends():
    paths = [write("register.csv", REGISTER), write("more.csv", "id,length_m\nA,5")]
    tried = cli("what-if", *paths, "к.1-т.вр.1", "--set", "wall_mm=6", "--format", "json")
    assert (tried.code, tried.json["id"]) == (0, "A")


def test_a_damaged_table_in_a_folder_stops_the_run_and_an_empty_folder_says_why():
    write("field/register.csv", REGISTER)
    write("field/walls.xlsx", "PK\x03\x04 cut short")
    write("photos/pit.jpg", "")
    for path, words in (("field", "walls.xlsx"), ("photos", "no tables.*pit.jpg")):
        with pytest.raises(AdvisorError, match=words):
            assess(path)


def test_rules_of_the_first_release_join_nothing():
    shutil.unpack_archive(CASES.parent / "compatibility" / "format-1" / "complete.zip", "old")
    rules = next(path.parent for path in Path("old").rglob("knowledge"))
    paths = [write(f"{name}.csv", f"id,ph\nA,7\n{name},7") for name in "BC"]
    assessment = assess(paths, rules)
    assert (list(by_id(assessment)), {error.id for error in assessment.errors}) == (
        ["B", "C"],
        {"A"},
    )


def test_a_replay_reads_a_column_that_the_run_ignored():
    table = write("lines.csv", "id;outer_diameter_mm;wall_mm;Графа 7, мм\nA;219;8;1,2\nB;219;8;")
    walls = write("walls.csv", survey("B;11.08.2026;7;5").replace(", мм", ", мм;Графа 7, мм"))
    assert cli("assess", table, walls).code == 0
    rules = folder(knowledge__aliases="measured_wall_mm: [Графа 7]")
    replay = cli("audit", "replay", "last", "--rules", rules, "--format", "json")
    changes = {(c["id"], c["fact"]): c["after"] for c in replay.json["changes"]}
    assert changes["A", "pipe_verdict"] == "reject"
    assert "«Графа 7, мм» of walls.csv" in " ".join((replay.out + replay.err).split())


def test_the_sheets_of_a_workbook_join_as_files_do():
    book = openpyxl.Workbook()
    book.remove(book.active)
    sheets = {
        "segments": [["id", "outer_diameter_mm", "wall_mm"], ["A", 219, 8], ["B", 219, 8]],
        "surveys": [["id", "date", "measured_wall_mm"], ["A", "2026-08-11", 1.5]],
        "coupons": [["id", "exposure_days", "corrosion_rate_mm_y"], ["B", 30, 0.7]],
        "failures": [["id", "date"], ["B", "2025-02-14"], ["C", "2025-02-15"]],
        "history": [["id", "year", "inhibited"], ["B", 2020, "no"], ["b", 2021, "yes"]],
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save("field.xlsx")
    assessment = assess("field.xlsx", as_of=DAY)
    a, b = (each.facts for each in assessment.results)
    assert (a["pipe_verdict"], b["coupon_rate_mm_y"], b["logged_failures"]) == ("reject", 0.7, 1)
    assert b["history_years"] == 2
    assert "field.xlsx, failures: these matched nothing" in said(assessment, "unknown-id")

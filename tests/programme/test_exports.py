"""The programme of the synthetic field, in each form."""

import re
import runpy
from pathlib import Path

import openpyxl
import pytest

from corrosion_advisor import assess
from corrosion_advisor.programme.plan import make_plan, plan_for
from corrosion_advisor.reports.programme.documents import plan_document
from corrosion_advisor.reports.programme.writers import write_report
from corrosion_advisor.terminal.screen import Screen
from corrosion_advisor.terminal.views.plan import show_plan
from support import EXAMPLES, cli, write

EXPORTS = EXAMPLES / "exports"


@pytest.fixture(scope="module")
def plan():
    field = assess(EXPORTS, EXAMPLES / "prices", as_of="2026-10-01", lang="ru")
    return make_plan(field, 150e6)


def test_the_generator_gives_the_exports_that_are_kept():
    runpy.run_path(str(EXAMPLES / "make_exports.py"))["main"](Path("made"))
    for kept in EXPORTS.iterdir():
        assert Path("made", kept.name).read_text("utf-8") == kept.read_text("utf-8")


def test_every_line_is_in_or_out_and_every_kind_of_work_is_used(plan):
    assert plan.assessment.errors == []
    assert {work.action for work in plan.actions} == {"replace", "repair", "inhibit", "measure"}
    assert set(plan.lines.ids) <= {work.id for work in plan.actions + plan.deferred}
    days = [each.inspect_by for each in plan.calendar]
    assert days == sorted(days)


@pytest.mark.parametrize("budget", [0, 8e6, 25e6, 150e6])
def test_each_row_is_what_assess_orders_or_says_why_not(plan, budget):
    found = plan_document(plan_for(plan.options, budget))
    rows = {}
    for row in found["actions"] + found["deferred"]:
        rows.setdefault(row["id"], []).append(row)
    for result in (each for each in plan.assessment if each.kind == "segment"):
        own = rows[result.id]
        assert {row["assessed"] for row in own} == {result.action}
        upkeep = {"inhibit", "repair"} if result.action in ("protect", "improve") else set()
        for row in own:
            planned = row in found["actions"] or result.action not in ("watch", "sound")
            if planned and row["action"] not in {result.action, *upkeep}:
                assert "По оценке" in row["reason"], row
        if result.action in ("replace", "repair", "measure"):
            assert {result.action, "replace"} & {row["action"] for row in own}
    for row in found["actions"]:
        assert re.search(r"\d", row["reason"]) and row["quarter"]
        assert row["kind"] == "direction" or (row["inventory_number"] and row["wall_mm"])
        assert row["code"] != "chosen" or row["benefit"] >= row["cost"]
    assert found["spent"] + found["left"] == pytest.approx(budget)


@pytest.mark.parametrize("budget", [0, 8e6, 150e6])
def test_the_text_fits_a_screen(plan, budget, capsys):
    show_plan(Screen(), plan_for(plan.options, budget))
    shown = capsys.readouterr().out
    assert len(shown.splitlines()) <= 60 and "К29-У29" in shown


def test_a_hundred_rejected_pipes_fit_a_screen_and_all_stand_above_the_signatures():
    rows = "".join(f"L{n:03},219,8,1,5\n" for n in range(100))
    write("a.csv", f"id,outer_diameter_mm,wall_mm,measured_wall_mm,replacement_cost\n{rows}")
    assert len(cli("plan", "a.csv", "--budget", 250).out.splitlines()) <= 60
    cli("plan", "a.csv", "--budget", 250, "-o", "a.html")
    signed = Path("a.html").read_text("utf-8").partition("<body")[2].partition("Approved")[0]
    assert len(set(re.findall(r">L\d{3}<", signed))) == 100


def test_the_totals_of_the_workbook_are_formulas_with_their_values(plan):
    write_report(plan, Path("plan.xlsx"), [])
    formulas, values = (
        {row[0]: [each for each in row[1:] if each is not None] for row in book.active.values}
        for book in (openpyxl.load_workbook("plan.xlsx", data_only=flag) for flag in (False, True))
    )
    last = len(plan.actions) + 1
    assert formulas["Итого"][1] == f"=SUM(Результаты!$C$2:$C${last})"
    assert values["Итого"][:2] == [last - 1, pytest.approx(plan.allocation.spent)]
    assert values["Остаток"] == [pytest.approx(plan.left)]
    funded = list(openpyxl.load_workbook("plan.xlsx").worksheets[1].values)
    assert formulas["замер"][1].startswith(f'=SUMIF(Результаты!$M$2:$M${last},"замер"')
    assert values["замер"][1] == sum(row[2] for row in funded if row[12] == "замер")


def test_the_workbook_holds_the_programme_the_deferred_and_the_calendar(plan):
    write_report(plan, Path("plan.xlsx"), [])
    _, funded, deferred, calendar, *_ = openpyxl.load_workbook("plan.xlsx").worksheets
    assert sum(cell.value for cell in funded["C"][1:]) == pytest.approx(plan.allocation.spent, 1e-6)
    assert (deferred.max_row, calendar.max_row) == (
        len(plan.deferred) + 1,
        len(plan.calendar) + 1,
    )
    assert calendar["B2"].is_date


def test_the_page_has_the_curve_and_no_english(plan):
    write_report(plan, Path("plan.html"), [])
    page = Path("plan.html").read_text("utf-8").partition("<body>")[2]
    assert page.count("<circle") == len(plan.curve)
    assert not re.search(r"\b(the|and|is|of|with|for)\b", re.sub("<.*?>", "", page))


@pytest.mark.parametrize("name", ["plan.html", "plan.xlsx", "plan.json", "plan.csv"])
def test_an_id_stays_text_and_a_report_is_not_read_back_as_data(name):
    write("field/lines.csv", "id,replacement_cost,failures_per_year\n=<script>,5,1\n")
    for _ in range(2):
        outcome = cli("plan", "field", "--budget", 9, "-o", f"field/{name}")
        assert (outcome.code, "Spent 5 of 9" in outcome.out) == (0, True)
    assert name != "plan.html" or "<script>" not in Path("field", name).read_text("utf-8")
    assert name != "plan.csv" or "'=<script>,yes,replace,5" in Path("field", name).read_text(
        "utf-8"
    )
    if name == "plan.xlsx":
        assert openpyxl.load_workbook(f"field/{name}").worksheets[1]["A2"].data_type == "s"


def test_the_shipped_prices_stand_in_no_text_or_cost_column():
    for name in ("network.yaml", "design.yaml"):
        texts = [r.text for each in assess(EXAMPLES / name) for r in each.recommendations]
        assert not [text for text in texts if "1988" in text]
    cli("assess", EXAMPLES / "field.csv", "-o", "field.xlsx")
    book = openpyxl.load_workbook("field.xlsx")
    header, *rows = book.worksheets[0].values
    assert {row[header.index("reagent_cost_per_y")] for row in rows} == {None}
    assert any(row[header.index("reagent_t_y")] for row in rows)
    assert "roubles" not in str([list(sheet.values) for sheet in book])

"""The programme of the synthetic field, in each form."""

import re
import runpy
from pathlib import Path

import openpyxl
import pytest

from corrosion_advisor import assess
from corrosion_advisor.programme.plan import make_plan
from corrosion_advisor.reports.programme.writers import write_report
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
    assert set(plan.options.ids) <= {work.id for work in plan.actions + plan.deferred}
    days = [each.inspect_by for each in plan.calendar()]
    assert days == sorted(days)


def test_the_workbook_holds_the_programme_the_deferred_and_the_calendar(plan):
    write_report(plan, Path("plan.xlsx"), [])
    _, funded, deferred, calendar, *_ = openpyxl.load_workbook("plan.xlsx").worksheets
    assert sum(cell.value for cell in funded["C"][1:]) == pytest.approx(plan.allocation.spent, 1e-6)
    assert (deferred.max_row, calendar.max_row) == (
        len(plan.deferred) + 1,
        len(plan.calendar()) + 1,
    )
    assert calendar["B2"].is_date


def test_the_page_has_the_curve_and_no_english(plan):
    write_report(plan, Path("plan.html"), [])
    page = Path("plan.html").read_text("utf-8").partition("<body>")[2]
    assert page.count("<circle") == len(plan.curve)
    assert not re.search(r"\b(the|and|is|of|with|for)\b", re.sub("<.*?>", "", page))


@pytest.mark.parametrize("name", ["plan.html", "plan.xlsx", "plan.json"])
def test_an_id_stays_text_and_a_report_is_not_read_back_as_data(name):
    write("field/lines.csv", "id,replacement_cost,failures_per_year\n=<script>,5,1\n")
    for _ in range(2):
        outcome = cli("plan", "field", "--budget", 9, "-o", f"field/{name}")
        assert (outcome.code, "Spent 5 of 9" in outcome.out) == (0, True)
    assert name != "plan.html" or "<script>" not in Path("field", name).read_text("utf-8")
    if name == "plan.xlsx":
        assert openpyxl.load_workbook(f"field/{name}").worksheets[1]["A2"].data_type == "s"

"""An order says nothing that its sentences do not explain, and nothing that cannot be done."""

import random
import re

import pytest

from corrosion_advisor import assess
from corrosion_advisor.assessment.orders.notes import unasked
from corrosion_advisor.assessment.orders.rows import rows_for, worst_items
from corrosion_advisor.rulebook.work_order import leads
from support import CASES, EXAMPLES, segment

DAY = "2026-12-18"
FILES = [
    *(EXAMPLES / name for name in ("exports", "field.csv", "network.yaml", "surveys.yaml")),
    *(EXAMPLES / name for name in ("design.yaml", "rivulet.csv")),
    CASES / "segments.csv",
]


def drawn_line(number):
    """A line with a random history, and with random gaps in its data."""
    draw = random.Random(number)

    def day(since=2015):
        return f"{draw.randint(since, 2026)}-{draw.randint(1, 11):02}-10"

    def some(make):
        return [make() for _ in range(draw.choice([0, 0, 0, 1, 2, 4]))]

    line = segment(f"S{draw.randint(1, 20):02}", without=["years_in_service"])
    line = {name: value for name, value in line.items() if draw.random() > 0.03}
    wall = float(line.get("wall_mm") or 8)
    rare = {
        "stage": "design",
        "service": "water",
        "status": "idle",
        "lining": True,
        "h2s": True,
        "bacteria": True,
        "crossing": "road",
        "steel": draw.choice(["20", "GRP"]),
        "failure_count": 3,
        "weld_beyond_repair": True,
        "max_pressure_mpa": draw.choice([4, 12, 25]),
    }
    dose = {"dose_in_use_g_m3": draw.choice([8, 25]), "planned_dose_g_m3": 25}
    return {
        **line,
        **{name: value for name, value in rare.items() if draw.random() < 0.06},
        "id": str(number),
        "commissioned": day(2000),
        "surveys": some(
            lambda: {
                "date": day(),
                "point": draw.choice("AB"),
                "measured_wall_mm": round(wall * draw.uniform(0.15, 1.1), 1),
            }
        ),
        "coupons": some(lambda: {"date": day(2023), "corrosion_rate_mm_y": draw.random() ** 3}),
        "failures": some(lambda: {"date": day(), **draw.choice([{}, {"repair": "clamp"}])}),
        "dosing": some(lambda: {"date": day(2025), **dose}),
    }


def rows_of(source):
    assessment = assess(source, as_of=DAY)
    return assessment, rows_for(assessment, worst_items(assessment))


@pytest.fixture(scope="module")
def listed():
    found = map(rows_of, [*FILES, [drawn_line(number) for number in range(500)]])
    return [(assessment, row) for assessment, rows in found for row in rows if row.order.action]


def told(order):
    return " ".join(each.text for each in [*order.advice, *order.warnings])


def test_a_sentence_explains_every_action(listed):
    def explained(assessment, row):
        order = row.order
        if order.action == "undetermined" and (
            order.questions or unasked([order], assessment.wording)
        ):
            return True
        return order.action == "sound" or any(
            leads(assessment.book, order.action, code) for code in row.rules[:1]
        )

    assert len({row.order.action for _, row in listed}) == 8
    silent = [(r.item.id, r.order.heading, told(r.order)) for a, r in listed if not explained(a, r)]
    assert silent == []


def test_a_sentence_explains_every_survey_in_a_heading(listed):
    def explained(order):
        if order.survey_by and order.survey_by > DAY:
            return order.survey_by in told(order)
        return "measure" not in order.heading.lower() or re.search(
            "[Mm]easure|inspect", told(order)
        )

    assert [
        (r.item.id, r.order.heading, told(r.order)) for _, r in listed if not explained(r.order)
    ] == []


def test_a_reason_is_short_and_whole(listed):
    faulty = [r.reason for _, r in listed if not 0 < len(r.reason) <= 130 or "unknown" in r.reason]
    assert faulty == []


def test_protection_is_waived_only_where_nothing_speaks_for_it(listed):
    waived = [row.order for _, row in listed if "No protection is needed" in told(row.order)]
    assert {order.action for order in waived} == {"sound"}
    against = "is measured to lose|corrodes faster|Bacteria|erodes"
    assert [told(order) for order in waived if re.search(against, told(order))] == []


def test_two_rates_are_reconciled(listed):
    def rules(row):
        return {each.rule for each in row.order.advice}

    def apart(facts):
        rates = facts.get("corrosion_rate_mm_y"), facts.get("observed_rate_mm_y")
        return all(rates) and rates[0] > 2 * max(rates[1], facts["measured_rate_mm_y"], 0.025)

    reconciling = {"rates.differ", "rates.both-slow", "survey.estimate-outweighed"}
    both = [
        row
        for _, row in listed
        if "evidence.life" in rules(row) and any(r.startswith("operation.") for r in rules(row))
        if apart(row.order.result.facts)
    ]
    assert len(both) > 20
    assert [(row.item.id, told(row.order)) for row in both if not rules(row) & reconciling] == []


def test_no_order_asks_for_a_load_that_cannot_be_found(listed):
    letter = 0
    for _, row in listed:
        facts = row.order.result.facts
        if raised := re.search(r"Raise its load to ([\d.]+)", told(row.order)):
            assert float(raised[1]) <= 1.5 * facts["liquid_flow_t_day"]
            assert facts.get("role") != "flowline"
        elif "anticorrosive_flow_t_day" in facts:
            letter += any(each.rule == "reach.load" and each.detail for each in row.order.further)
    assert letter > 20


def test_a_narrower_pipe_that_still_corrodes_fast_is_left_to_the_details():
    _, rows = rows_of(EXAMPLES / "field.csv")
    order = rows[0].order
    assert "Relay it in its present size" in told(order)
    assert [each.detail for each in order.further if each.rule == "wall.replacement"] == [True]


def test_no_question_is_noise(listed):
    questions = [text for _, row in listed for text in row.order.questions]
    assert len(questions) > 20
    assert [text for text in questions if re.search(r"Follow-up|: Pipe\. .*Chloride", text)] == []

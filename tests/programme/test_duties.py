"""What a programme owes the lines: rejected pipes by danger, surveys, clamps and dosing."""

import random
import zipfile
from pathlib import Path

import pytest
from pytest import approx

from corrosion_advisor import AdvisorError, assess, plan
from corrosion_advisor.programme.options import options_of
from corrosion_advisor.programme.plan import plan_for
from support import ROOT, folder, segment, write

DAY = "2026-12-18"
SHORT = ROOT / "tests" / "cases" / "short-budget.csv"
PIPE = {
    **{"service": "water", "steel": "20", "outer_diameter_mm": 219, "wall_mm": 8},
    **{"length_m": 2000, "commissioned": "2005-01-01", "pressure_mpa": 1.1},
    **{"replacement_cost": 2000, "failure_cost": 10, "failures_per_year": 0.1},
}


def worn(name, wall, pressure, **values):
    read = {"measured_wall_mm": wall, "measured_on": DAY, "pressure_mpa": pressure}
    return {"id": name, **PIPE, **read, **values}


def surveyed(name, walls, **values):
    surveys = [{"date": DAY, "distance_m": at, "measured_wall_mm": w} for at, w in walls.items()]
    return {"id": name, **PIPE, "surveys": surveys, **values}


def made(lines, budget, rules=None, **options):
    found = plan({"format": 1, "segments": lines}, budget, rules, as_of=DAY, **options)
    assert found.errors == []
    return found.to_dict()


def rows(found, key="actions"):
    return [(each["id"], each["code"]) for each in found[key]]


def test_short_money_goes_to_the_river_crossing_and_then_to_the_survey():
    found = plan(SHORT, 9999, as_of=DAY).to_dict()
    assert rows(found) == [("RIVER", "rejected"), ("OLD", "due")]
    assert rows(found, "deferred") == [("LOWP", "rejected_unfunded"), ("OLD", "held")]
    assert (found["spent"], found["left"], found["shortfall"]) == (5050, 4949, 1)
    assert "0.6 mm left" in found["actions"][0]["reason"]
    assert "hold it under 2.79 MPa gauge" in found["deferred"][0]["reason"]


def test_the_rules_of_0_2_0_fund_as_that_release_did():
    with zipfile.ZipFile(ROOT / "tests/compatibility/format-1-release-0.2.0/complete.zip") as old:
        old.extractall()
    assert rows(plan(SHORT, 9999, "complete", as_of=DAY).to_dict()) == [("LOWP", "rejected")]


LEAKS = [{"date": f"2026-0{month}-01", "distance_m": 400 + 100 * month} for month in (1, 3, 5)]
# By OST 153-39.4-010, 1.7 mm of this pipe holds 2.58 MPa at the least.
BY_DANGER = [
    worn("through at a road", 1, 0.6, crossing="road"),
    worn("through", 1, 4.1),
    worn("half loaded at a river", 1.7, 1.6, crossing="water"),
    worn("overloaded", 1.7, 3.6),
    {"id": "leaking", **PIPE, "failures": LEAKS},
    worn("half loaded", 1.7, 1.6, failures_per_year=9),
]


def alerts(found):
    return {each["code"]: each["text"] for each in found["warnings"]}


def test_a_pipe_that_a_safer_one_passes_is_named_with_what_to_do_meanwhile():
    lines = [
        worn("FIRST", 0.6, 4.1, crossing="water", replacement_cost=100),
        worn("DEAR", 0.6, 4.1, replacement_cost=900),
        worn("OVER", 1.7, 3.6, replacement_cost=900),
        worn("CHEAP", 1.7, 1.1, rejection_wall_mm=2, replacement_cost=200),
        worn("CALM", 1.7, 1.1, rejection_wall_mm=2, replacement_cost=900),
    ]
    said = alerts(made(lines, 400))
    assert said["passed-over"] == (
        "DEAR is NOT FUNDED, though it is more dangerous than the funded CHEAP: it takes a budget "
        "of 600 more. Meanwhile no pressure is safe; take it out of service."
    )
    assert "pressure: OVER. Lower it" in said["waits-overloaded"]
    enough = made(lines, 1000)
    assert [each["id"] for each in enough["actions"]] == ["FIRST", "DEAR"]
    assert "passed-over" not in alerts(enough)
    lines[0]["replacement_cost"] = None
    assert "it has no price. Meanwhile" in alerts(made(lines, 400))["passed-over"]


def test_a_budget_in_thousands_beside_costs_in_thousands_is_remarked_on():
    head = "id;outer_diameter_mm;measured_wall_mm;Стоимость замены, {};Ущерб от одного отказа\n"
    table = write("a.csv", head.format("тыс. руб") + "A;219;1;5000;10\n")
    said = alerts(plan(table, 6000, as_of=DAY).to_dict())
    assert list(said)[:2] == ["shortfall", "money-units"]
    assert "(× 1000)" in said["money-units"]
    assert "“Ущерб от одного отказа” names no unit" in said["money-units"]
    table = write("b.csv", head.format("руб") + "A;219;1;5000;10\n")
    assert "money-units" not in alerts(plan(table, 4000, as_of=DAY).to_dict())


def test_the_order_of_danger():
    found = made(BY_DANGER[::-1], 1e6)
    assert [each["id"] for each in found["actions"]] == [each["id"] for each in BY_DANGER]


def test_the_order_of_danger_is_the_rules():
    rules = folder(knowledge__parameters="no_margin_use: {value: 50}")
    assert made(BY_DANGER, 1e6, rules)["actions"][2]["id"] == "leaking"


@pytest.mark.parametrize("seed", range(3))
def test_the_laws_of_a_budget(seed):
    """It is never exceeded, more of it never drops a pipe for a safer one, and rows may shuffle."""
    chance, lines = random.Random(seed), []
    for number in range(30):
        wall, pressure = chance.choice([1, 1.7, 1.7, 5, 7]), chance.choice([1.1, 3.6])
        values = {"replacement_cost": chance.choice([3, 5, 11]), "survey_cost": 1}
        values |= {"measured_on": chance.choice([DAY, "2020-01-01"]), "failure_cost": 12}
        lines.append(worn(f"L{number}", wall, pressure, **values))
    options, shuffled = (
        options_of(assess(each, as_of=DAY)) for each in (lines, chance.sample(lines, 30))
    )
    queue, before = [work.id for work in options.duties.works if work.rejected], []
    for budget in range(0, 220, 3):
        best, other = plan_for(options, budget), plan_for(shuffled, budget)
        assert (best.actions, best.deferred) == (other.actions, other.deferred)
        assert sum(work.cost for work in best.actions) + best.left == budget and best.left >= 0
        funded = [name in {work.id for work in best.actions} for name in queue]
        assert funded >= before  # where they first differ, the larger budget has the pipe
        assert all(work.cost > best.left for work in best.deferred if work.rejected)
        before = funded
    assert queue and all(before)


def test_surveys_come_before_clamps_and_both_before_what_pays():
    clamps = [{"date": f"2026-0{n}-01", "repair": "clamp", "from_m": n, "to_m": n} for n in (4, 5)]
    lines = [
        worn("CLAMPED", 7.5, 1.1, repairs=clamps, local_repair_cost=5),
        worn("DUE", 7.5, 1.1, measured_on="2015-01-01", survey_cost=10),
        {"id": "PAYS", "replacement_cost": 10, "failure_cost": 99, "failures_per_year": 1},
    ]
    assert rows(made(lines, 19)) == [("DUE", "due")]
    found = made(lines, 29)
    assert rows(found) == [("DUE", "due"), ("CLAMPED", "clamp")]
    assert [(each["cost"], each["quarter"]) for each in found["actions"]] == [
        (10, "2026-Q4"),
        (10, "2027-Q2"),
    ]


def test_nothing_is_bought_for_an_idle_line():
    lines = [
        worn("THIN", 1, 1.1, status="idle"),
        worn("OLD", 7, 1.1, status="idle", measured_on="2015-01-01", failure_cost=1e6),
    ]
    found = made(lines, 1e6, spend_all=True)
    assert (found["actions"], found["calendar"], found["left"]) == ([], [], 1e6)
    assert "“replace”; see to that before it restarts" in found["deferred"][1]["reason"]


@pytest.mark.parametrize(
    ("line", "work"),
    [
        ({"id": "A", **PIPE, "failures": LEAKS}, ("replace", 499, 901, 402)),
        (
            surveyed("A", {100: 7, 300: 7, 400: 1, 500: 1, 600: 1, 800: 7}),
            ("replace", 300, 800, 500),
        ),
        (surveyed("A", {400: 1, 500: 1, 600: 1, 800: 7}), ("replace", 0, 800, 800)),
        (surveyed("A", {400: 1, 500: 1, 600: 1}), ("replace", None, None, 2000)),
        (  # a leak with no place may be anywhere
            surveyed("A", {300: 7, 400: 1, 500: 1, 800: 7}, failures=[{"date": "2026-01-01"}]),
            ("replace", None, None, 2000),
        ),
        (
            surveyed("A", {300: 7, 400: 1, 500: 1, 600: 7, 800: 7}, failures=LEAKS[1:2]),
            ("replace", 300, 800, 500),
        ),
        (surveyed("A", {100: 7, 300: 7, 400: 1, 800: 7}), ("repair", 400, 400, 12)),
    ],
)
def test_a_stretch_is_costed_by_its_length(line, work):
    """The line costs 1 a metre, and no piece is costed at under 12 m."""
    (found,) = made([{**line, "failure_cost": 1e-3}], 1e6)["actions"]
    assert (found["action"], found.get("from_m"), found.get("to_m"), found["cost"]) == approx(work)


def test_a_clamp_outside_the_stretch_is_work_of_its_own():
    leaks = [{**each, "repair": "clamp"} for each in LEAKS]
    leaks.append({"date": "2020-01-01", "distance_m": 1900, "repair": "clamp"})
    found = made([{"id": "A", **PIPE, "failures": leaks, "local_repair_cost": 500}], 1e6)
    assert [(each["code"], each["cost"]) for each in found["actions"]] == [
        ("rejected", 500),  # no stretch costs less than a local repair
        ("clamp", 500),
    ]


@pytest.mark.parametrize(("life", "replaced"), [(9.99, True), (10, False)])
def test_the_field_s_forecast_replaces_no_wall_that_lasts(life, replaced):
    line = worn("A", 7, 1.1, remaining_life_y=life, failures_per_year=None, failure_cost=1e9)
    other = {"id": "B", "length_m": 900, "commissioned": 2005, "failures": [{"date": "2020-01-01"}]}
    assert (("A", "chosen") in rows(made([line, other], 1e6))) == replaced


REGISTER = (
    "Трубопровод;Инв. №;Диаметр, мм;Толщина стенки, мм;Длина, м;Расход жидкости, м3/сут{}\n"
    "к.9 - т.9;ОС-007;159;8;1100;1000{}\n"
)
DOSING = (
    "Месяц;Трубопровод;Реагент;Дозировка план, г/м3;Дозировка факт, г/м3{}\n"
    "01.10.2026;к.9 - т.9;Север-1;25;25{}\n01.11.2026;к.9 - т.9;Север-1;25;8{}\n"
)


def dosing_row(register=("", ""), dosing=("", "", ""), rules=None):
    write(Path("field/реестр.csv"), REGISTER.format(*register))
    write(Path("field/удх.csv"), DOSING.format(*dosing))
    (row,) = plan("field", 1e7, rules, as_of=DAY).to_dict()["actions"]
    return row


@pytest.mark.parametrize(
    "given",
    [
        {"dosing": (";Цена, руб/т", ";90000", ";100000")},
        {"dosing": (";Стоимость реагента, тыс. руб/т", ";90", ";100")},
        {"dosing": (";Цена за тонну, руб", ";100000", ";")},
        {"register": (";Цена ингибитора, руб/кг", ";100")},
        {"register": (";Reagent price, $/t", ";100000")},
        {"rules": "currency: RUB\nlist: {север 1: 100000}"},
    ],
)
def test_the_operator_s_own_reagent_dose_and_price(given):
    row = dosing_row(
        **given | {"rules": given.get("rules") and folder(knowledge__prices=given["rules"])}
    )
    assert (row["action"], row["reagent"], row["inventory_number"]) == (
        "inhibit",
        "Север-1",
        "ОС-007",
    )
    assert (row["reagent_t_y"], row["cost"]) == approx((25 * 1000 * 365 / 1e6, 912_500))


def test_a_month_s_bill_is_no_price():
    row = dosing_row(dosing=(";Стоимость реагента, руб", ";70000", ";24000"))
    assert (row["cost"], row["priced"], "9.12 t/y" in row["reason"]) == (0, False, True)


def test_a_slip_in_the_name_of_a_listed_reagent_is_refused():
    with pytest.raises(AdvisorError, match="ik-5m"):
        made([worn("A", 7, 1)], 1, folder(knowledge__prices="currency: RUB\nlist: {ik5m: 1}"))


def test_a_line_below_a_dosing_unit_gets_its_reagent_for_the_liquid_that_joins():
    money = {"failures_per_year": 1, "failure_cost": 1e7, "years_in_service": 0.1}
    own = {"reagent_in_use": "Север-1", "dose_in_use_g_m3": 20, "reagent_in_use_price_per_t": 1000}
    flows = {"K-T": 500, "T-D": 1500}
    lines = [
        segment(id=name, **money, **{"from": name[0], "to": name[2]})
        | {"liquid_flow_t_day": None, "liquid_flow_m3_day": flow}
        for name, flow in flows.items()
    ]
    kept, added = made([lines[0] | own, lines[1]], 1e6)["actions"]
    assert (kept["code"], kept["cost"]) == ("dosing", approx(20 * 500 * 0.365))
    assert (added["reagent"], added["new_dosing_units"], added["segments"]) == (
        "Север-1",
        0,
        ["T-D"],
    )
    assert added["cost"] == approx(20 * 1000 * 0.365)


def test_dosing_that_does_not_pay_is_never_stopped_in_silence():
    own = {"dose_in_use_g_m3": 20, "liquid_flow_m3_day": 1000, "reagent_in_use_price_per_t": 1000}
    line = worn("A", 7.9, 1.1, **own)
    found = made([line], 1e6)
    assert (found["actions"], found["warnings"][0]["code"]) == ([], "dosing-loses")
    assert "Do not stop the dosing" in found["deferred"][0]["reason"]
    coupons = [{"date": "2026-10-01", "corrosion_rate_mm_y": 0.6}]
    starved = {**line, "planned_dose_g_m3": 40, "coupons": coupons}
    assert ("A", "dosing") in rows(made([starved], 1e6))

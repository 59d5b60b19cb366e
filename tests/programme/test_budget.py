"""`plan`: what is funded, and why."""

import itertools
import json

import numpy as np
import pytest

from support import cli, folder, segment, write

THIN = {"outer_diameter_mm": 219, "wall_mm": 6, "measured_wall_mm": 1.4, "steel": "20"}
REAGENTS = "currency: roubles\nlist: {ik-5m: 1, corexit-7798: 1, snpkh-6301: 1}"


def line(name, cost, benefit, **values):
    """With a horizon of one year, replacing it averts `benefit`."""
    given = {"replacement_cost": cost, "failure_cost": benefit, "failures_per_year": 1}
    return {"id": name, **given, **values}


def run(lines, budget, *options):
    case = write("case.json", json.dumps({"format": 1, "segments": lines}))
    return cli("plan", case, "--budget", budget, "--as-of", "2026-01-01", *options)


def plan(lines, budget, *options):
    outcome = run(lines, budget, "--years", 1, "--format", "json", *options)
    found = outcome.json
    assert (outcome.code, found["errors"]) == (0, [])
    assert found["spent"] == pytest.approx(sum(each["cost"] for each in found["actions"]))
    assert found["spent"] <= found["budget"]
    assert all(each["reason"] for each in found["actions"] + found["deferred"])
    return found


def actions(found):
    return {each["id"]: each["action"] for each in found["actions"]}


def why_out(found):
    return {each["id"]: each["code"] for each in found["deferred"]}


def warnings(found):
    return {each["code"] for each in found["warnings"]}


ABC = [line("A", 6, 12), line("B", 5, 9), line("C", 5, 9)]


def test_the_best_set_is_not_the_best_ratio_first():
    found = plan([*ABC, line("D", 11, 99), line("E", 1, 0), {"id": "F"}], 10)
    assert (actions(found), found["benefit"]) == ({"B": "replace", "C": "replace"}, 18)
    assert why_out(found) == {"A": "outranked", "D": "too_dear", "E": "no_benefit", "F": "no_rate"}


@pytest.mark.parametrize("seed", range(6))
def test_the_programme_equals_brute_force(seed):
    random = np.random.default_rng(seed)
    pairs = random.integers(1, 30, (9, 2)).tolist()
    subsets = (c for size in range(10) for c in itertools.combinations(pairs, size))
    best = max(sum(b for _, b in each) for each in subsets if sum(c for c, _ in each) <= 47)
    lines = [line(f"L{n}", *pair) for n, pair in enumerate(pairs)]
    assert plan(lines, 47, "--spend-all")["benefit"] == best


def test_the_curve_shows_a_tenth_more_and_less():
    points = {each["share"]: each for each in plan(ABC, 10)["curve"]}
    assert (points[0.9]["benefit"], points[0.9]["added"]) == (12, ["A"])
    assert (points[1.1]["benefit"], points[1.1]["spent"]) == (21, 11)
    assert "A tenth more averts 3 more: adds A" in run(ABC, 10, "--years", 1).flat


def test_the_horizon_and_a_crossing_weigh():
    lines = [line("A", 5, 10), line("W", 5, 4, crossing="river"), line("R", 5, 4, crossing="road")]
    assert actions(plan(lines, 5)) == {"W": "replace"}
    found = run(lines, 15, "--format", "json").json
    assert [each["benefit"] for each in found["actions"]] == [60, 50, 40]


def test_a_rejected_pipe_is_funded_first():
    found = plan([*ABC, line("R", 4, 0, **THIN)], 10)
    assert (actions(found), found["shortfall"]) == ({"R": "replace", "A": "replace"}, 0)


def test_a_budget_too_small_says_by_how_much_and_what_pressure_to_hold():
    lines = [line("A", 1, 99), line("R1", 8, 1, **THIN), line("R2", 7, 5, **THIN)]
    found = plan(lines, 10)
    assert (actions(found), found["shortfall"]) == ({"R2": "replace"}, 5)  # equal but for risk
    assert why_out(found) == {"R1": "rejected_unfunded", "A": "held"}
    hold = 2 * 1.4 * (0.8 * 0.75 * 0.8 * 412) / (1.2 * (219 - 2.8))
    assert found["deferred"][0]["hold_gauge_pressure_mpa"] == pytest.approx(hold, abs=0.01)
    shown = run(lines, 10).flat
    assert "is 5 short" in shown and "hold ≤ 2.13 MPa gauge" in shown
    assert plan(lines, 15)["shortfall"] == 0


def test_a_local_repair_is_the_least_and_replacement_competes_by_what_it_adds():
    walls = [1.4, 5, 5, 5]
    surveys = [
        {"date": "2025-12-01", "point": n, "measured_wall_mm": w} for n, w in enumerate(walls)
    ]
    pipe = line("R", 10, 40, **{**THIN, "measured_wall_mm": None}, surveys=surveys)
    lines = [{**pipe, "local_repair_cost": 2}, line("A", 8, 19)]
    assert actions(plan(lines, 9)) == {"R": "repair"}
    assert actions(plan(lines, 10)) == {"R": "replace"}
    assert actions(plan([lines[0], line("A", 8, 21)], 10)) == {"R": "repair", "A": "replace"}
    assert plan([pipe], 10)["actions"][0]["code"] == "rejected_reparable"


def test_an_estimate_calls_for_a_survey_which_costs_only_what_it_is_priced_at():
    old = segment(id="M", years_in_service=30, replacement_cost=9)
    found = plan([old, *ABC], 10)
    assert actions(found) == {"M": "measure", "B": "replace", "C": "replace"}
    assert (found["calendar"][0]["id"], found["calendar"][0]["inspect_by"]) == ("M", "2026-01-01")
    assert actions(plan([{**old, "survey_cost": 1}, *ABC], 10)) == {"M": "measure", "A": "replace"}
    assert why_out(plan([{**old, "survey_cost": 11}], 10)) == {"M": "due_unfunded"}


def test_a_survey_that_read_thick_is_named_beside_never_measured():
    old = {"outer_diameter_mm": 219, "wall_mm": 8, "commissioned": 2001, "survey_cost": 1}
    thick = [{"date": "2015-10-01", "measured_wall_mm": wall} for wall in (12, 13)]
    lines = [line("A", 9, 1, **old, surveys=thick), line("B", 9, 1, **old, crossing="road")]
    reasons = {each["id"]: each["reason"] for each in plan(lines, 2)["actions"]}
    assert "in 25 y, but for a survey of 2015-10-01 that reads thick" in reasons["A"]
    assert "Never measured in 25 y." in reasons["B"]


def test_without_prices_it_says_what_to_give():
    lines = [{"id": "A", "failures_per_year": 1}, {"id": "R", **THIN}]
    found = plan(lines, 10)
    assert (found["actions"], why_out(found)) == ([], {"R": "rejected_unpriced", "A": "no_price"})
    assert "replacement_cost and failure_cost" in run(lines, 10).flat


def test_missing_failure_costs():
    found = plan([line("A", 5, None), line("B", 5, None, failures_per_year=2)], 5)
    assert (actions(found), found["benefit_in"]) == ({"B": "replace"}, "failures")
    found = plan([line("A", 5, None), line("B", 9, 2), line("C", 9, 6)], 5, "--spend-all")
    assert (found["benefit"], "assumed-failure-cost" in warnings(found)) == (4, True)


def test_a_price_list_by_size_and_length():
    rules = folder(
        knowledge__costs="currency: USD\nfailure: 7\nreplacement_per_m: {219: 2, 219x10: 3}"
    )
    sizes = {"A": (219, 8, None), "B": (219, 10, None), "C": (219, 8, 5), "D": (325, 8, None)}
    lines = [
        line(name, cost, None, outer_diameter_mm=outer, wall_mm=wall, length_m=100)
        for name, (outer, wall, cost) in sizes.items()
    ]
    found = plan(lines, 1000, "--rules", rules, "--spend-all")
    assert {each["id"]: each["cost"] for each in found["actions"]} == {"A": 200, "B": 300, "C": 5}
    assert (found["currency"], found["benefit"], why_out(found)) == ("USD", 21, {"D": "no_price"})
    assert cli("audit", "replay", "last", "--format", "json").json["changes"] == []
    outcome = run(
        lines, 1, "--rules", folder("bad", knowledge__costs="replacement_per_m: {big: 2}")
    )
    assert (outcome.code, "costs.yaml:1" in outcome.err) == (2, True)


def direction():
    fluid = {"h2s": False, "oxygen": False, "bacteria": False, "years_in_service": 0.1}
    return [
        segment(**fluid, **line("K-T", 1000, 100), **{"from": "K", "to": "T"}),
        segment(**fluid, **line("T-D", 9000, 50), **{"from": "T", "to": "D"}),
    ]


def test_a_direction_is_inhibited_at_once_and_no_failure_is_averted_twice():
    rules = folder(knowledge__prices=REAGENTS)
    found = plan(direction(), 999, "--rules", rules)
    (work,) = found["actions"]
    assert (work["action"], work["segments"]) == ("inhibit", ["K-T", "T-D"])
    assert work["benefit"] == pytest.approx(0.8 * 150)
    assert plan(direction(), 2000, "--rules", rules, "--spend-all")["benefit"] == pytest.approx(
        100 + 0.8 * 50
    )


def test_currencies_never_mix():
    shipped = plan(direction(), 999)
    assert (shipped["actions"], "reagents-unpriced" in warnings(shipped)) == ([], True)
    rules = folder(knowledge__prices=REAGENTS, knowledge__costs="currency: USD")
    mixed = plan(direction(), 999, "--rules", rules)
    assert (mixed["actions"], "other-currency" in warnings(mixed)) == ([], True)


def test_the_sums_are_explained():
    assert (
        "1 failures a year × 12 each × 3 y = 36"
        in run(ABC, 10, "--years", 3, "--explain", "A").flat
    )
    assert "= 12 · 5" in cli("explain", "case.json", "A", "replacement_benefit").flat


def test_a_run_is_recorded_and_replayed():
    made = plan([line("A", 5, 10), line("W", 5, 4, crossing="water")], 5)
    assert cli("audit", "show", "last", "--format", "json").json["actions"] == made["actions"]
    assert cli("audit", "replay", "last", "--format", "json").json["changes"] == []
    rules = folder(knowledge__parameters="water_crossing_weight: {value: 2}")
    changes = cli("audit", "replay", "last", "--rules", rules, "--format", "json").json["changes"]
    assert {each["id"]: each["after"] for each in changes} == {"W": "wait", "A": "replace"}


@pytest.mark.parametrize("budget", ["-1", "nan", "inf", "much", "1,500", "5 млн"])
def test_a_budget_that_is_no_amount_is_refused(budget):
    outcome = run(ABC, budget)
    assert (outcome.code, "--budget" in outcome.err) == (2, True)


def test_budgets_as_people_write_them():
    assert [plan(ABC, text)["budget"] for text in ("0", "25 000 000", "1,5")] == [0, 25e6, 1.5]
    assert run(ABC, 1, "--years", 0).code == 2


def test_a_line_outside_the_network_is_inhibited_by_itself():
    alone = {name: value for name, value in direction()[0].items() if name not in ("from", "to")}
    found = plan([alone], 999, "--rules", folder(knowledge__prices=REAGENTS))
    assert (actions(found), found["benefit"]) == ({"K-T": "inhibit"}, pytest.approx(80))
    assert found["actions"][0]["kind"] == "segment"


def test_nothing_is_bought_that_costs_more_than_it_averts():
    lines = [line("GAINS", 5, 6), line("EVEN", 5, 5), line("LOSES", 5, 4.99)]
    found = plan(lines, 100)
    assert (set(actions(found)), why_out(found)) == ({"GAINS", "EVEN"}, {"LOSES": "loses"})
    assert found["left"] == 90
    assert "Left over: 90. No other work pays" in run(lines, 100, "--years", 1).flat
    assert plan(lines, 100, "--spend-all")["left"] == 85
    assert cli("audit", "replay", "last", "--format", "json").json["changes"] == []


def test_no_inhibitor_is_bought_for_what_a_replacement_leaves_of_its_benefit():
    rules = folder(knowledge__prices=REAGENTS)
    lines = direction()
    cost = plan(lines, 999, "--rules", rules)["spent"]
    lines[0] |= {"replacement_cost": 10 * cost, "failure_cost": 100 * cost}
    lines[1] |= {"failure_cost": cost}  # the inhibitor averts 0.8 of its cost here
    found = plan(lines, 11 * cost, "--rules", rules)
    assert actions(found) == {"K-T": "replace"}

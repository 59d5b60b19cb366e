"""The forecast scored on the past."""

import datetime
import json
import runpy

import numpy as np
import pytest
from scipy import stats

import corrosion_advisor
from corrosion_advisor import AdvisorError, assess
from corrosion_advisor.programme.backtest import run_backtest
from support import ROOT, cli, segment, write

CUT = datetime.date(2020, 1, 1)


def line(name, length, laid, *days):
    failures = {"failures": [{"date": day} for day in days]} if days else {}
    return {"id": name, "length_m": length, "commissioned": laid, **failures}


def backtest(lines, *options):
    case = write("case.json", json.dumps({"format": 1, "segments": lines}))
    return cli("backtest", case, "--cut", CUT, "--as-of", "2026-01-01", *options)


SMALL = [
    line("failed", 500, "2000", "2015-01-01", "2017-01-01", "2020-01-01", "2022-12-31"),
    line("old", 2000, "1980", "2021-01-01", "2021-01-03", "2023-01-01"),
    line("long", 7500, "2000", "2022-01-01"),
    line("new", 100, "2020-06-01", "2021-01-01"),
]


def test_ties_are_shared_by_length():
    found = backtest(SMALL, "--format", "json").json
    failures = found["failures"]
    assert (found["lines"], failures["earlier_count"], failures["count"]) == (3, 2, 4)
    # A tenth is 1 km: half of "old"; or "failed", and 0.5 of the 9.5 km that never failed.
    assert failures["caught_pct"]["age"] == pytest.approx(100 * 0.5 / 4)
    assert failures["caught_pct"]["earlier_failures"] == pytest.approx(25 * (2 + 2 * 0.5 / 9.5))
    assert "standard_rate" not in failures["caught_pct"]
    assert {"too-few", "unscored"} <= {each["code"] for each in found["warnings"]}


def test_the_years_scored():
    assert backtest(SMALL, "--years", 1, "--format", "json").json["failures"]["count"] == 1
    assert backtest(SMALL, "--years", 4, "--format", "json").json["failures"]["count"] == 5


@pytest.mark.parametrize(("count", "enough"), [(29, False), (30, True)])
def test_too_few_failures_are_called_so(count, enough):
    lines = [line(f"L{n}", 100, "2000", "2010-05-01", "2021-05-01") for n in range(count)]
    shown = backtest(lines).flat
    assert f"and {count} came" in shown
    assert ("Too few later failures" not in shown) is enough
    assert ("than chance would" in shown) is enough


def field(later_seed):
    """The same records before the cut, and others from it on."""
    before, after = np.random.default_rng(0), np.random.default_rng(later_seed)
    lines = []
    for number in range(40):
        years = [
            *before.integers(2010, 2020, number % 4),
            *after.integers(2020, 2026, after.integers(4)),
        ]
        row = segment(id=f"L{number}", without=["years_in_service"], ph=7 + number / 50)
        row |= line(row["id"], 100 * before.integers(5, 30).item(), str(1980 + number % 25))
        row["failures"] = [{"date": f"{year}-01-01"} for year in years] + [{"cause": "pitting"}] * (
            later_seed % 2
        )
        row["surveys"] = [{"date": "2020-01-01", "measured_wall_mm": after.uniform(3, 6)}]
        row["analyses"] = [{"date": "2021-01-01", "calcium_mg_l": after.uniform(100, 900)}]
        row |= {"failure_count": after.integers(9).item(), "calcium_mg_l": None}
        row["status"] = "idle" if after.random() < 0.2 else "operating"
        row["analyses"].append({"date": "2019-01-01", "calcium_mg_l": 400})
        # Both follow the failures: what leaks is lined, and its flow is cut.
        row |= {"lining": number % 4 == later_seed, "liquid_flow_t_day": after.uniform(100, 3000)}
        stretch = {"repair": "replaced", "from_m": 0, "to_m": after.uniform(100, 3000)}
        row["repairs"] = [stretch, {**stretch, "date": "2020-01-01"}]
        row["dosing"] = [{"dose_in_use_g_m3": after.uniform(5, 50)}]
        lines.append(row)
    new = line("new", 500 * later_seed, "2020-01-01", *["2019-01-01", "2021-01-01"][:later_seed])
    return run_backtest(assess({"segments": [*lines, new]}, as_of="2026-01-01"), CUT, 3)


def test_changing_later_records_and_undated_values_leaves_the_forecast_as_it_was():
    first, second = field(1), field(2)
    one, other = (test.earlier.groups["segment"].givens.sheet() for test in (first, second))
    assert first.caught != second.caught
    assert "standard_rate" in first.caught
    assert first.total == second.total
    assert one.numbers("failures_per_year")[:40].tolist() == (
        other.numbers("failures_per_year")[:40].tolist()
    )
    hidden = {"lining", "status", "failure_count", "liquid_flow_t_day", "repairs", "dosing"}
    assert hidden <= set(first.left_out)
    assert not {"length_m", "commissioned", "surveys"} & set(first.left_out)
    said = {note.code: note.message.render() for note in first.notes}
    assert {"regime", "laid-later"} <= said.keys()
    assert "Inner lining" in said["left-out"] and "repair acts" in said["left-out"]


def scored(lines, rules=None, **options):
    options = {"as_of": "2026-01-01", **options}
    return corrosion_advisor.backtest({"segments": lines}, CUT, rules, **options)


def test_the_rules_say_what_is_timeless():
    lines = [{**each, "lining": True} for each in SMALL]
    write("ours/knowledge/timeless.yaml", "facts: [length_m, commissioned, lining]\n")
    assert (scored(lines).left_out, scored(lines, "ours").left_out) == (["lining"], [])
    write("wrong/knowledge/timeless.yaml", "facts: [linning]\n")
    with pytest.raises(AdvisorError, match="linning"):
        scored(lines, "wrong")


def test_a_steel_known_only_from_the_failure_log_is_hidden():
    write("field/register.csv", "id,length_m,commissioned,wall_mm\nA,100,2000,8\nB,900,2000,8\n")
    write("field/failures.csv", "id,date,cause,steel\nA,2021-01-01,corrosion,20\n")
    assert corrosion_advisor.backtest("field", "2020", as_of="2026-01-01").left_out == ["steel"]


def steady(later):
    """One line, with ten failures in the ten years before the cut, and `later` after it."""
    days = [CUT + datetime.timedelta(30 * n) for n in range(later)]
    row = line("A", 1000, "2000", *(f"{year}-06-01" for year in range(2010, 2020)), *days)
    return [{**row, "failures_since": "2010-01-01"}]


def test_the_level_is_judged_on_both_sides_of_its_interval():
    # 10.5 failures in 10 years, and the line's own 10: 1.05 · 11 / 11.5 a year. Its rate is known
    # about as well as from 10 failures, which makes the count negative binomial of that shape.
    mean = 3 * 1.05 * 11 / 11.5
    low, high = stats.nbinom.interval(0.9, 10, 10 / (10 + mean))
    at_end, beyond = (scored(steady(int(high) + n), as_of="2023-01-01") for n in (0, 1))
    assert at_end.expected == pytest.approx(mean, rel=1e-3)
    assert (at_end.expected_low, at_end.expected_high) == (low, high)
    assert (at_end.level, beyond.level) == ("agrees", "too_low")
    assert "The forecast was too low" in beyond.findings[1]
    low = int(stats.nbinom.ppf(0.05, 10, 10 / (10 + 2 * mean)))
    levels = [scored(steady(count), years=6).level for count in (low, low - 1)]
    assert levels == ["agrees", "too_high"]


def test_years_that_have_not_passed_are_not_scored():
    found = scored(steady(20), as_of="2020-12-31")
    assert (found.until, found.count) == (datetime.date(2021, 1, 1), 13)
    assert found.expected == pytest.approx(1.05 * 11 / 11.5, rel=0.01)
    assert "cut-short" in [each.code for each in found.warnings]
    assert scored(steady(20), as_of="2019-12-01").level is None


@pytest.mark.parametrize("course", ["no ageing", "ageing"])
def test_the_level_of_synthetic_fields_is_true(course):
    made = runpy.run_path(str(ROOT / "benchmarks" / "forecast.py"))
    expected = truth = 0
    for seed in range(6):
        lines, mean = made["field"](made["COURSES"][course], seed)
        test = corrosion_advisor.backtest({"segments": lines}, made["CUT"], as_of=made["TODAY"])
        expected, truth = expected + test.expected, truth + mean
    assert expected == pytest.approx(truth, rel=0.1)


def test_the_api_gives_what_the_commands_print():
    found, printed = scored(SMALL), backtest(SMALL, "--format", "json", "--no-record").json
    assert found.to_dict() == printed
    assert (found.cut, found.count, found.caught_pct["age"]) == (CUT, 4, pytest.approx(12.5))
    lines = write(
        "lines.csv", "id,replacement_cost,failure_cost,failures_per_year\nA,5,2,1\nB,5,3,1\n"
    )
    plan = corrosion_advisor.plan(lines, 5.125, years=4)
    assert [(a.id, a.action, a.cost, a.benefit) for a in plan.actions] == [("B", "replace", 5, 12)]
    options = ("--budget", "5.1250", "--years", 4, "--format", "json", "--no-record")
    assert plan.to_dict() == cli("plan", lines, *options).json


@pytest.mark.parametrize("bad", [-1, float("nan"), "much", None])
def test_the_api_names_a_bad_argument(bad):
    with pytest.raises(AdvisorError, match="budget"):
        corrosion_advisor.plan(SMALL, bad)
    with pytest.raises(AdvisorError, match="cut"):
        corrosion_advisor.backtest(SMALL, bad)
    with pytest.raises(AdvisorError, match="years"):
        corrosion_advisor.backtest(SMALL, CUT, years=bad)


def test_an_age_in_years_is_counted_back_to_the_cut():
    young = {"id": "young", "length_m": 100, "years_in_service": 5}
    assert (
        backtest(
            [*SMALL, young, {**young, "id": "B", "years_in_service": 7}], "--format", "json"
        ).json["lines"]
        == 4
    )


def test_what_cannot_be_scored_is_said():
    outcome = backtest([line("A", 100, "2000")])
    assert (outcome.code, "no failure log" in outcome.err) == (2, True)
    assert "no forecast to score" in backtest([line("A", 100, "2000", "2021-01-01")]).flat
    found = backtest([line("A", 100, "2000", "2011-01-01")], "--format", "json").json
    assert found["failures"]["caught_pct"]["model"] is None


@pytest.mark.parametrize("name", ["test.html", "test.xlsx", "test.json"])
def test_reports_and_replay(name, tmp_path):
    assert backtest(SMALL, "-o", name, "--lang", "ru").code == 0
    assert (tmp_path / name).stat().st_size
    assert cli("audit", "replay", "last", "--format", "json").json["changes"] == []
    assert "and 4 came" in cli("audit", "show", "last").flat

"""Failure rates learnt from a log."""

import datetime

import numpy as np
import pytest
from scipy import optimize, stats

from corrosion_advisor import assess
from corrosion_advisor.assessment.field.pace import pace_of
from corrosion_advisor.assessment.field.regression import SAMPLES, Counts, fit
from corrosion_advisor.rulebook.loader import load_rules
from support import by_id, cli, write

TODAY = datetime.date(2026, 1, 1)
LINE = {"length_m": 1000, "commissioned": "2000-01-01", "failures_since": "2016-01-01"}


def line(name, *days, cause="corrosion", **values):
    failures = [{"date": day, "cause": cause} for day in days]
    return {"id": name, **LINE, **values, **({"failures": failures} if days else {})}


def learnt(*lines):
    found = assess({"segments": list(lines)}, as_of=TODAY)
    assert found.errors == []
    return found


def rates(*lines):
    return {r.id: r.facts.get("failures_per_year") for r in learnt(*lines).results}


def simulated(seed, size=1500, vintage=1.0, length_power=1.0, drift=0.0, recent=1.0, ageing=True):
    """Twelve years of a log whose rate is 0.004·km·(1 + age), by a gamma factor of shape 0.8."""
    random = np.random.default_rng(seed)
    km, age = random.lognormal(0, 0.8, size), random.integers(2, 60, size)
    base = 0.004 * km**length_power * np.where((age > 26) & (age <= 36), vintage, 1)
    own, days = random.gamma(0.8, 1.25, size), [[] for _ in range(size)]
    for back in range(11, -1, -1):
        own = np.where(random.random(size) < drift, random.gamma(0.8, 1.25, size), own)
        mean = base * own * (age + 0.5 - back * ageing) * (age > back) * (recent if back < 5 else 1)
        for row in np.repeat(np.arange(size), random.poisson(mean)):
            days[row].append(
                f"{2025 - back}-{random.integers(1, 13):02}-{random.integers(1, 29):02}"
            )
    lines = [
        line(
            f"L{row}", *days[row], length_m=1000 * km[row], commissioned=f"{2026 - age[row]}-01-01"
        )
        | {"failures_since": "2014-01-01"}
        for row in range(size)
    ]
    found = learnt(*lines)
    return found, found.groups["segment"].givens.sheet(), base * own * (age + 1.5) * recent


@pytest.mark.parametrize("seed", range(3))
def test_the_fit_recovers_known_parameters(seed):
    random, size = np.random.default_rng(seed), 8000
    columns = np.column_stack([np.ones(size), random.normal(0, 0.5, (size, 2))])
    km, first = random.lognormal(0, 0.7, size), random.uniform(1, 40, size)
    aged = ((first + 10) ** 2.3 - first**2.3) / 2.3  # the integral of age^1.3 over ten years
    mean = km * aged * np.exp(columns @ [-6.5, -0.8, 0.5])
    failures = random.poisson(mean * random.gamma(0.7, 1 / 0.7, size)).astype(float)
    found = fit(Counts(failures, 10 * km, np.log(first[:, None] + 10 * SAMPLES), columns), 1, 1.5)
    errors = (found.coefficients - [-6.5, -0.8, 0.5, 1.3]) / np.sqrt(np.diag(found.covariance))
    assert np.abs(errors).max() < 3.5
    assert found.coefficients[1:] == pytest.approx([-0.8, 0.5, 1.3], abs=0.12)
    assert found.shape == pytest.approx(0.7, rel=0.1)


def test_a_plain_log_gives_true_rates_and_admits_no_refinement():
    found, sheet, truth = simulated(1)
    model = found.prepared.learnt.failures
    assert (model.traits, model.half_life_y, model.pace) == (["years_in_service"], None, 1)
    assert model.shape == pytest.approx(0.8, rel=0.2)
    assert sheet.numbers("failures_per_year").sum() == pytest.approx(truth.sum(), rel=0.1)
    low, high = (sheet.numbers(f"failures_per_year_{end}") for end in ("low", "high"))
    assert np.mean((low < truth) & (truth < high)) == pytest.approx(0.9, abs=0.04)


def test_a_bad_decade_and_a_length_effect_are_found():
    model = simulated(2, vintage=4, length_power=0.6)[0].prepared.learnt.failures
    assert model.traits == ["years_in_service", "commissioned", "length_m"]


def test_old_failures_fade_where_lines_change():
    assert simulated(3, drift=0.15)[0].prepared.learnt.failures.half_life_y <= 6


def test_a_field_that_fails_less_of_late_is_forecast_at_its_present_pace():
    _, sheet, truth = simulated(4, recent=0.4)
    assert sheet.numbers("failures_per_year").sum() == pytest.approx(truth.sum(), rel=0.2)


def test_lines_that_are_bad_by_make_are_not_taken_to_worsen():
    _, sheet, truth = simulated(5, ageing=False)
    assert sheet.numbers("failures_per_year").sum() == pytest.approx(truth.sum(), rel=0.08)


def test_too_few_failures_use_only_the_counts_and_say_so():
    found = learnt(
        line("A", "2018-01-01", "2020-01-01", "2022-01-01"), line("B", commissioned="1970")
    )
    a, b = (by_id(found)[name].facts for name in "AB")
    usual = 3.5 / 20  # half a failure is added; two km for ten years
    assert a["failures_per_year"] == pytest.approx(usual * 4 / (1 + 10 * usual), rel=1e-3)
    assert b["failures_per_year"] == pytest.approx(usual * 1 / (1 + 10 * usual), rel=1e-3)
    narrowest = stats.gamma.interval(0.9, 4, scale=a["failures_per_year"] / 4)
    assert a["failures_per_year_low"] < narrowest[0] < narrowest[1] < a["failures_per_year_high"]
    assert "few-failures" in [each.code for each in found.warnings]


@pytest.mark.parametrize(("count", "fitted"), [(14, False), (15, True)])
def test_the_fewest_failures_for_a_fit(count, fitted):
    found = learnt(*(line(f"L{n}", "2025-06-01") for n in range(count)))
    assert found.prepared.learnt.failures.fitted is fitted


def test_what_does_not_count():
    found = rates(
        line("none"),
        line("one", "2020-01-01"),
        line("two", "2020-01-01", "2020-01-09"),
        line("repeated", "2020-01-01", "2020-01-01", "2020-01-08"),
        line("weeping", "2020-01-01", "2020-01-06", "2020-01-11"),
        line("digger", "2020-01-01", cause="excavator"),
        line("outside", "2020-01-01", cause="наружная коррозия"),
        line("early", "2015-12-31"),
        line("later", "2026-01-02"),
        line("relaid", "2020-01-01", commissioned="2021-01-01"),
        line("young", commissioned="2021-01-01"),
    )
    assert found["none"] < found["one"] < found["two"]
    assert (found["repeated"], found["weeping"]) == (found["one"], found["two"])
    assert {found[name] for name in ("digger", "outside", "early", "later")} == {found["none"]}
    assert found["relaid"] == found["young"] > found["none"]


def test_lines_outside_the_standard_get_a_rate_and_unbuilt_ones_none():
    found = rates(
        line("water", "2020-01-01", service="water"),
        line("given", failures_per_year=7),
        line("design", stage="design"),
        line("no length", length_m=None),
    )
    assert found["water"] > 0
    assert (found["given"], found["design"], found["no length"]) == (7, None, None)


def test_a_registers_count_covers_the_whole_life():
    row = {"id": "A", "length_m": 500, "years_in_service": 20, "failure_count": 4}
    blank = {**row, "id": "B", "failure_count": None}
    assert rates(row, blank) == {"A": pytest.approx(4.5 / 20 * 5 / 5.5), "B": None}


def test_a_log_that_stopped_is_not_years_without_failures():
    days = [f"{year}-{month:02}-01" for year in (2016, 2017) for month in range(1, 13)]
    found = learnt(line("A", *days))
    assert found.results[0].facts["failures_per_year"] == pytest.approx(12.5, rel=0.03)
    assert "log-end" in [each.code for each in found.warnings]


def test_nor_are_the_months_since_a_busy_logs_export():
    days = [
        f"{year}-{month:02}-{day}"
        for year in (2024, 2025)
        for month in range(1, 13)
        for day in (10, 25)
    ]
    case = [line("A", *days)]
    soon, late = (assess(case, as_of=day).results[0].facts for day in ("2026-01-01", "2026-11-01"))
    assert late["failures_per_year"] == pytest.approx(soon["failures_per_year"], rel=0.03)


def monthly(first, last):
    months = np.arange(first, last, dtype="datetime64[M]")
    return [f"{month}-01" for month in months]


def undeclared(*days):
    """The period taken for a log that does not say when it began, its rate and its notes."""
    found = learnt(line("A", *days, failures_since=None))
    fit, rate = found.prepared.learnt.failures, found.results[0].facts["failures_per_year"]
    return fit.since, fit.until, rate, {each.code for each in found.warnings}


def alone(count, first, last=TODAY):
    """The rate of a field's only line: (n + ½) / T · (1 + n) / (1 + n + ½)."""
    years = (last - datetime.date.fromisoformat(first)).days / 365.25
    return pytest.approx((count + 0.5) / years * (count + 1) / (count + 1.5))


@pytest.mark.parametrize("strays", [[], ["2006-05-01"], ["2006-05-01", "2012-02-01"]])
def test_stray_early_entries_do_not_stretch_a_small_log(strays):
    since, _, rate, notes = undeclared(*strays, *monthly("2021-03", "2026-01")[::10])
    assert (since, rate, "log-early" in notes) == (
        "2021-03-01",
        alone(6, "2021-03-01"),
        bool(strays),
    )


@pytest.mark.parametrize(("first", "stray"), [("2015-06-01", False), ("2014-06-01", True)])
def test_a_gap_that_chance_explains_makes_no_stray(first, stray):
    # Four entries in the last 4 years: (4 / 10.6)^4 is 2.04 %, and (4 / 11.6)^4 is 1.4 %.
    since, *_ = undeclared(first, "2022-01-01", "2023-01-01", "2024-01-01", "2025-06-01")
    assert since == ("2022-01-01" if stray else first)


def test_a_stray_late_entry_counts_but_adds_no_years_and_a_future_one_does_neither():
    days = ["2001-01-01", *monthly("2016-01", "2018-01"), "2025-06-01", "2031-01-01"]
    since, until, rate, notes = undeclared(*days)
    assert (since, until) == ("2016-01-01", "2017-12-01")
    assert rate == alone(25, since, datetime.date(2017, 12, 1))
    assert {"log-early", "log-end", "log-late", "log-future"} <= notes


def test_a_field_that_fails_a_tenth_as_often_has_no_strays():
    days = [*monthly("2010-01", "2020-01"), *monthly("2020-06", "2026-01")[::10]]
    assert undeclared(*days)[:2] == ("2010-01-01", "2026-01-01")


def test_a_log_that_starts_in_december_is_counted_from_december():
    assert undeclared(*monthly("2023-12", "2026-01"))[::2] == (
        "2023-12-01",
        alone(25, "2023-12-01"),
    )
    assert undeclared(*monthly("2025-07", "2026-01"))[0] == "2025-07-01"
    assert undeclared("2025-12-20")[2] == pytest.approx(1.5 * 2 / 2.5)  # a lone entry gets a year


def test_a_few_quiet_years_move_the_pace_less_than_many_failures_do():
    parameters = {name: each.value for name, each in load_rules().parameters.items()}
    usual = np.array([60.0, 60, 60, 60, 60, 60])
    seen = np.array([40.0, 40, 40, 80, 80, 80])
    few, some, many = (pace_of(n * seen, n * usual, parameters).now for n in (0.05, 0.3, 30))
    assert 1 > few > some > many == pytest.approx(40 / 60, rel=0.02)
    assert pace_of(usual + np.array([8, -8] * 3), usual, parameters).now == pytest.approx(
        1, abs=0.03
    )


def replaced(day, start=0, end=1000, repair="replaced"):
    return [{"date": day, "repair": repair, "from_m": start, "to_m": end}]


def test_a_line_relaid_by_repairs_is_as_one_commissioned_then():
    others = [line(f"L{n}", "2024-01-01", commissioned=str(1970 + n)) for n in range(20)]
    old = ("2018-01-01", "2019-01-01")
    halves = replaced("2021-01-01", 0, 600) + replaced("2021-01-01", 500, 1000)
    found = rates(
        line("new", commissioned="2021-01-01"),
        line("relaid", *old, repairs=replaced("2021-01-01"), failure_count=9),
        line("by halves", *old, repairs=halves),
        line("old", *old),
        line("undated", *old, repairs=replaced(None)),
        line("planned", *old, repairs=replaced("2027-01-01")),
        line("nowhere", *old, repairs=replaced("2021-01-01", None, None)),
        line("clamped", *old, repairs=replaced("2021-01-01", repair="clamp")),
        *others,
    )
    assert [found["relaid"], found["by halves"]] == pytest.approx([found["new"]] * 2)
    assert {found[name] for name in ("undated", "planned", "nowhere", "clamped")} == {found["old"]}


def test_a_replaced_stretch_has_its_own_age_and_years_watched():
    others = [
        line(f"L{n}", *monthly("2016-06", "2026-01")[:: 130 // (n + 1)], commissioned=str(2015 - n))
        for n in range(20)
    ]
    part = line("part", repairs=replaced("2021-01-01", 750, 1000))
    found = learnt(line("old"), line("new", commissioned="2021-01-01"), part, *others)
    sheet = found.groups["segment"].givens.sheet()
    for name in ("usual_failures_per_year", "usual_failures"):
        old, new, mixed = sheet.numbers(name)[:3]
        assert new < 0.8 * old
        assert mixed == pytest.approx(0.75 * old + 0.25 * new)


def sleeved(segment):
    """The same line, with each leak sleeved at once."""
    leaks = enumerate(segment["failures"])
    return {**segment, "failures": [{**f, "distance_m": n, "repair": "sleeve"} for n, f in leaks]}


@pytest.mark.parametrize("others", [0, 20])
def test_leaks_of_steel_that_is_gone_do_not_count_against_the_line(others):
    days = ("2018-01-01", "2020-01-01", "2022-01-01")
    rest = [line(f"L{n}", f"{2016 + n % 10}-06-01") for n in range(others)]
    found = rates(sleeved(line("sleeved", *days)), line("leaky", *days), line("clean"), *rest)
    assert found["sleeved"] == pytest.approx(found["clean"])
    assert found["sleeved"] < found["leaky"]


def test_a_field_that_sleeves_every_leak_still_fails():
    found = rates(*(sleeved(line(f"L{n}", f"{2016 + n % 10}-06-01")) for n in range(20)))
    assert sum(found.values()) == pytest.approx(20 / 10, rel=0.25)


def test_a_case_without_records_shows_nothing_of_it():
    found = learnt({"id": "A", "length_m": 100, "outer_diameter_mm": 219})
    assert not [name for name in found.results[0].facts if "failures" in name or "benefit" in name]
    assert "horizon_y" not in [each.fact for each in found.results[0].assumptions]


def test_explain_and_what_if_show_the_fields_figure():
    case = write(
        "case.yaml",
        "format: 1\ndefaults: {length_m: 1000, commissioned: 2000, failures_since: 2016-01-01}\n"
        "segments:\n- {id: A, failures: [{date: 2020-03-04}]}\n- {id: B, length_m: 4000}\n",
    )
    dated = ("--as-of", "2026-01-01")
    shown = cli("explain", case, "A", "failures_per_year", *dated).flat
    assert "Such lines fail 0.03 times a year per km" in shown
    assert "since 2016-01-01: 1. The latest: 2020-03-04" in shown
    tried = cli("what-if", case, "A", "--set", "wall_mm=8", "--format", "json", *dated)
    assert tried.code == 0
    assert "failures_per_year" not in tried.out


def give_up(monkeypatch, when, at_the_optimum=False):
    """Have the optimiser report failure on the fits whose number of unknowns passes `when`."""
    real = optimize.minimize

    def minimize(function, start, **options):
        found = real(function, start, **options)
        if when(len(start)):
            found.update(success=False, x=found.x if at_the_optimum else start + 1)
        return found

    monkeypatch.setattr(optimize, "minimize", minimize)


def test_a_fit_that_fails_leaves_the_counts_and_says_so(monkeypatch):
    give_up(monkeypatch, lambda unknowns: True)
    found, sheet, _ = simulated(0, size=300)
    codes = [each.code for each in found.warnings]
    assert ("fit-failed" in codes, "few-failures" in codes) == (True, False)
    learnt = found.prepared.learnt.failures
    per_km = sheet.numbers("usual_failures_per_year") / sheet.numbers("pipe_length_km")
    assert per_km == pytest.approx(np.full(300, (learnt.failures + 0.5) / learnt.km_years))


def test_a_trait_whose_fit_fails_is_left_out(monkeypatch):
    assert "length_m" in simulated(0, 600, length_power=0)[0].prepared.learnt.failures.traits
    give_up(monkeypatch, lambda unknowns: unknowns > 3)  # the level, the age and the shape
    learnt = simulated(0, 600, length_power=0)[0].prepared.learnt.failures
    assert (learnt.fitted, learnt.traits) == (True, ["years_in_service"])


def test_a_fit_that_stops_at_the_optimum_is_kept(monkeypatch):
    give_up(monkeypatch, lambda unknowns: True, at_the_optimum=True)
    assert simulated(0, size=300)[0].prepared.learnt.failures.fitted

"""The forecast scored on the past."""

import datetime
import json

import numpy as np
import pytest

from corrosion_advisor import assess
from corrosion_advisor.programme.backtest import run_backtest
from support import cli, segment, write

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
        lines.append(row)
    return run_backtest(assess({"segments": lines}, as_of="2026-01-01"), CUT, 3)


def test_changing_the_later_records_leaves_the_forecast_as_it_was():
    first, second = field(1), field(2)
    one, other = (test.earlier.groups["segment"].givens.sheet() for test in (first, second))
    assert "standard_rate_mm_y" in first.earlier.prepared.learnt.failures.traits
    assert first.caught != second.caught
    for name in ("failures_per_year", "standard_rate_mm_y"):
        assert one.numbers(name).tolist() == other.numbers(name).tolist()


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

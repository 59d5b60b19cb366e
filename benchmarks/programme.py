"""`plan` beside `assess`, on ten times the segments, and the back-test of a large log."""

import datetime
import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl
import synthetic
from processes import run
from timing import line

TODAY, LOG_YEARS = datetime.date(2026, 1, 1), 10
_COMMAND = ("-m", "corrosion_advisor")


def field(size: int, folder: Path) -> tuple[Path, float]:
    """A folder with a synthetic register and its failure log, and a budget for a twentieth."""
    random, frame = np.random.default_rng(size), synthetic.segments(size)
    km, diameter = frame["length_m"].to_numpy() / 1000, frame["outer_diameter_mm"].to_numpy()
    age = random.integers(1, 30, size)
    cost = np.round(km * (1500 + 28 * diameter)) * 1000
    watched = np.minimum(age, LOG_YEARS)
    counts = random.poisson(0.002 * age * km * watched * random.gamma(0.8, 1.25, size))
    rows = np.repeat(np.arange(size), counts)
    days = np.datetime64(TODAY) - (365 * watched[rows] * random.random(len(rows))).astype(int) - 1
    target = folder / f"field-{size}"
    target.mkdir(exist_ok=True)
    frame.with_columns(
        years_in_service=age,
        replacement_cost=cost,
        failure_cost=random.integers(500, 5000, size) * 1000,
    ).write_csv(target / "lines.csv")
    log = {"id": frame["id"].gather(rows), "date": days, "cause": "corrosion"}
    pl.DataFrame(log).write_csv(target / "failures.csv")
    return target, cost.sum() / 20


def measure(rows: int, folder: Path) -> Iterator[str]:
    size, dated = max(rows // 100, 100), ("--as-of", TODAY)
    small, budget = field(size, folder)
    planning = (*_COMMAND, "plan", small, "--budget", budget, "--spend-all", *dated)
    command = [sys.executable, *map(str, planning), "--format", "json", "--no-record"]
    made = json.loads(subprocess.check_output(command))
    assert 0.99 * budget < made["spent"] <= budget and made["gap"] == 0, "it must be solved"

    assessed = min(run(folder, *_COMMAND, "assess", small, *dated)[0] for _ in range(3))
    planned = min(run(folder, *planning)[0] for _ in range(3))
    what = f"plan of {size:,} segments, {planned:.1f} s against assess's {assessed:.1f} s"
    yield line(what, planned / assessed, "times", 3)

    large, budget = field(10 * size, folder)
    longer = run(folder, *_COMMAND, "plan", large, "--budget", budget, "--spend-all", *dated)[0]
    yield line(f"plan of {10 * size:,} segments, {longer:.1f} s", longer / planned, "times", 15)

    count = size * 8 // 5
    log = field(count, folder)[0]
    seconds = run(folder, *_COMMAND, "backtest", log, "--cut", "2023-01-01", *dated)[0]
    yield line(f"back-test of {count:,} segments", seconds, "s", 10)

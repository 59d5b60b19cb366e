"""A large survey log to CSV, against polars reading it and taking each point's last reading."""

import datetime
import resource
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl
from processes import run
from timing import line

TODAY = datetime.date(2026, 1, 1)
POINTS, SURVEYS = 20, 5
FLOOR = """
import sys, polars as pl
log = pl.read_csv(sys.argv[1], try_parse_dates=True)
log.sort("date").group_by("id", "point").last()
"""


def field(lines: int, folder: Path) -> pl.DataFrame:
    """Write a synthetic register and its survey log, in no order. Returns the log."""
    random, ids = np.random.default_rng(1), pl.Series([f"L{n}" for n in range(lines)])
    register = {"id": ids, "outer_diameter_mm": 219, "wall_mm": 8, "length_m": 2000}
    register |= {"commissioned": "2005-06-01", "steel": "20", "pressure_mpa": 2.5}
    pl.DataFrame(register).write_csv(folder / "register.csv")
    owner, point, survey = np.indices((lines, POINTS, SURVEYS)).reshape(3, -1)
    years = 4 * survey + 3 + random.random(lines)[owner]
    rate = (
        random.lognormal(-2.6, 0.5, lines)[owner]
        * random.lognormal(0, 0.3, (lines, POINTS))[owner, point]
    )
    wall = np.maximum(8 - rate * years + random.normal(0, 0.1, len(owner)), 0.5).round(1)
    days = np.datetime64("2005-06-01") + (365.25 * years).astype(int)
    log = pl.DataFrame(
        {"id": ids.gather(owner), "date": days, "point": point + 1, "measured_wall_mm": wall}
    )
    log.sample(fraction=1, shuffle=True, seed=1).write_csv(folder / "surveys.csv")
    return log


def _cpu(folder: Path, *arguments: object) -> tuple[float, float]:
    """CPU seconds and peak gigabytes of one Python process."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    memory = run(folder, *arguments)[1]
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, memory


def measure(rows: int, folder: Path) -> Iterator[str]:
    (records := folder / "records").mkdir()
    lines, result = max(rows // (POINTS * SURVEYS), 1), folder / "out.csv"
    log = field(lines, records)
    floor = min(_cpu(folder, "-c", FLOOR, records / "surveys.csv")[0] for _ in range(3))
    command = ("-m", "corrosion_advisor", "assess", records, "--as-of", TODAY, "--no-record")
    seconds, memory = _cpu(folder, *command, "--output", result)
    last = log.group_by("id", "point").last().group_by("id").agg(last=pl.min("measured_wall_mm"))
    both = pl.read_csv(result, columns=["id", "measured_wall_mm"]).join(last, on="id")
    assert len(both) == lines and (both["measured_wall_mm"] == both["last"]).mean() > 0.99
    what = f"{len(log):,} readings, {seconds:.1f} s of CPU against polars' {floor:.2f} s"
    yield line(what, seconds / floor, "times", 25)
    yield line("its peak memory", memory, "GB", 3)

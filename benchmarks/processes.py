"""Whole processes: a million segments from CSV to CSV, and one segment."""

import math
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import polars as pl
import synthetic
from timing import line, timed

from corrosion_advisor import assess

IMPORTS = "import numpy, polars, pydantic, yaml, rich, typer"


def _environment(folder: Path) -> dict[str, str]:
    environment = {**os.environ, "CORROSION_ADVISOR_LOG": str(folder / "log.sqlite")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    return environment


def run(folder: Path, *arguments: object) -> tuple[float, float]:
    """Seconds and peak gigabytes of one Python process."""
    environment, start, quiet = _environment(folder), time.perf_counter(), subprocess.DEVNULL
    child = subprocess.Popen(
        [sys.executable, *map(str, arguments)], env=environment, stdout=quiet, stderr=quiet
    )
    _, status, usage = os.wait4(child.pid, 0)
    assert status == 0, arguments
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e9


def bulk(rows: int, folder: Path) -> Iterator[str]:
    source, result = folder / "in.csv", folder / "out.csv"
    frame = synthetic.segments(rows)
    frame.write_csv(source)
    command = ("-m", "corrosion_advisor", "assess", source, "--output", result)
    run(folder, "-m", "corrosion_advisor", "rules", "check")  # so that Python has compiled it
    plain, memory = run(folder, *command, "--no-record")
    result.unlink()
    recorded, _ = run(folder, *command)

    def floor() -> pl.DataFrame:
        pl.read_csv(source)
        read = pl.read_csv(result, infer_schema_length=10_000)
        read.write_csv(folder / "copy.csv")
        return read

    seconds, read = timed(floor)
    for row in range(0, rows, max(rows // 25, 1)):
        alone, together = assess(frame[row]).results[0].facts, read.row(row, named=True)
        assert alone["protection_case"] == together["protection_case"]
        assert math.isclose(alone["corrosion_rate_mm_y"], together["corrosion_rate_mm_y"])
    yield line(
        f"{rows:,} segments, {plain:.1f} s against polars' {seconds:.1f} s",
        plain / seconds,
        "times",
        3,
    )
    yield line("its peak memory", memory, "GB", 3)
    yield line(f"the same recorded, {recorded:.1f} s", recorded / plain, "times", 1.5)


def start(rows: int, folder: Path) -> Iterator[str]:
    synthetic.segments(1).write_csv(folder / "one.csv")
    commands = [("-m", "corrosion_advisor", "assess", folder / "one.csv"), ("-c", IMPORTS)]
    pairs = [[run(folder, *command)[0] for command in commands] for _ in range(16)][1:]
    ours, theirs = (statistics.median(times) for times in zip(*pairs, strict=True))
    yield line(
        f"one segment, recorded, {ours:.2f} s against imports of {theirs:.2f} s",
        ours / theirs,
        "times",
        4,
    )


def reports(rows: int, folder: Path) -> Iterator[str]:
    """The forms that word every result, against the same run to CSV."""

    def written(segments: int, form: str) -> tuple[float, float]:
        synthetic.segments(segments).write_csv(folder / "in.csv")
        command = ("-m", "corrosion_advisor", "assess", folder / "in.csv", "--no-record")
        return min(run(folder, *command, "--output", folder / f"out.{form}") for _ in range(3))

    plain = written(5_000, "csv")[0]
    for form in ("json", "xlsx", "html"):
        seconds = written(5_000, form)[0]
        title = f"5,000 segments to .{form}, {seconds:.1f} s against {plain:.1f} s to .csv"
        yield line(title, seconds / plain, "times", 5)
    for segments in (5_000, 20_000):
        yield line(
            f"peak memory for {segments:,} to .xlsx", written(segments, "xlsx")[1], "GB", 0.5
        )

"""Ten times the rows, the network's depth or the rules."""

from collections.abc import Iterator
from pathlib import Path

import polars as pl
import synthetic
from processes import run
from timing import line


def _assess(folder: Path, frame: pl.DataFrame, *options: object) -> float:
    frame.write_csv(folder / "in.csv")
    command = (
        "-m",
        "corrosion_advisor",
        "assess",
        folder / "in.csv",
        "--output",
        folder / "out.csv",
    )
    return run(folder, *command, "--no-record", *options)[0]


def measure(rows: int, folder: Path) -> Iterator[str]:
    small, large = (_assess(folder, synthetic.segments(size)) for size in (rows // 10, rows))
    yield line(
        f"{rows // 10:,} to {rows:,} rows, {small:.1f} to {large:.1f} s", large / small, "times", 12
    )
    depth = rows // 10
    small, large = (_assess(folder, synthetic.chain(size)) for size in (depth // 10, depth))
    flows = pl.read_csv(folder / "out.csv", columns=["liquid_flow_t_day"]).to_series()
    assert flows.len() == depth and flows.n_unique() == 1, "the flow must reach the chain's end"
    yield line(
        f"a chain of {depth // 10:,} to {depth:,}, {small:.1f} to {large:.1f} s",
        large / small,
        "times",
        12,
    )
    frame = synthetic.segments(rows // 10)
    small, large = (
        _assess(folder, frame, "--rules", synthetic.company_rules(folder / str(count), count))
        for count in (200, 2_000)
    )
    yield line(
        f"200 to 2,000 added rules, {small:.1f} to {large:.1f} s", large / small, "times", 12
    )

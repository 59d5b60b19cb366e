"""Measure the speed targets side by side: `python benchmarks/run.py [--rows N] [NAME …]`.

Each benchmark first checks that the things compared give the same answers.
"""

import argparse
import multiprocessing
import os
import platform
import tempfile
from pathlib import Path

import browsing
import interactive
import processes
import programme
import readings
import scaling
import table_6
import trial
import workbooks

BENCHMARKS = {
    "table_6": table_6.measure,
    "bulk": processes.bulk,
    "start": processes.start,
    "interactive": interactive.measure,
    "browsing": browsing.measure,
    "reports": processes.reports,
    "workbooks": workbooks.measure,
    "programme": programme.measure,
    "scaling": scaling.measure,
    "readings": readings.measure,
    "trial": trial.measure,
}


def measure(name: str, rows: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for line in BENCHMARKS[name](rows, Path(folder)):
            print(line, flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=", ".join(BENCHMARKS))
    parser.add_argument("--rows", type=int, default=1_000_000)
    options = parser.parse_args()
    names = [name.replace("-", "_") for name in options.names]
    for name in sorted(set(names) - BENCHMARKS.keys()):
        parser.error(f"no benchmark {name}; choose from {', '.join(BENCHMARKS)}")
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    for name in names or BENCHMARKS:
        # A child's peak memory starts from its parent's, so each benchmark starts afresh.
        process = multiprocessing.get_context("spawn").Process(
            target=measure, args=(name, options.rows)
        )
        process.start()
        process.join()
        if process.exitcode:
            raise SystemExit(f"{name} failed")


if __name__ == "__main__":
    main()

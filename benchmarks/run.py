"""Measure the speed targets side by side: `python benchmarks/run.py [--rows N] [NAME …]`.

Each benchmark first checks that the things compared give the same answers.
"""

import argparse
import os
import platform
import tempfile
from pathlib import Path

import interactive
import processes
import programme
import scaling
import table_6
import workbooks

BENCHMARKS = {
    "table_6": table_6.measure,
    "bulk": processes.bulk,
    "start": processes.start,
    "interactive": interactive.measure,
    "reports": processes.reports,
    "workbooks": workbooks.measure,
    "programme": programme.measure,
    "scaling": scaling.measure,
}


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
        with tempfile.TemporaryDirectory() as folder:
            for line in BENCHMARKS[name](options.rows, Path(folder)):
                print(line, flush=True)


if __name__ == "__main__":
    main()

"""A workbook of 50,000 segments to CSV, against the time that python-calamine takes to read it."""

from collections.abc import Iterator
from pathlib import Path

import polars as pl
import synthetic
import xlsxwriter
from processes import run
from timing import line

READ = (
    "import sys, python_calamine;"
    "python_calamine.load_workbook(sys.argv[1]).get_sheet_by_index(0).to_python()"
)


def measure(rows: int, folder: Path) -> Iterator[str]:
    frame = synthetic.segments(min(rows, 50_000))
    frame.write_csv(folder / "in.csv")
    with xlsxwriter.Workbook(folder / "in.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([frame.columns, *frame.iter_rows()]):
            sheet.write_row(number, 0, row)

    def assess(form: str) -> float:
        result = folder / f"from-{form}.csv"
        result.unlink(missing_ok=True)
        command = ("-m", "corrosion_advisor", "assess", folder / f"in.{form}", "--output", result)
        return run(folder, *command)[0]

    assess("csv")
    pairs = [(assess("xlsx"), run(folder, "-c", READ, folder / "in.xlsx")[0]) for _ in range(3)]
    ours, theirs = map(min, zip(*pairs, strict=True))
    results = [pl.read_csv(path, infer_schema=False) for path in folder.glob("from-*.csv")]
    assert results[0].equals(results[1])
    yield line(
        f"a workbook of {len(frame):,} segments, {ours:.1f} s against calamine's {theirs:.1f} s",
        ours / theirs,
        "times",
        8,
    )

"""The report option of `plan` and `backtest`."""

from pathlib import Path
from typing import Annotated

import typer

FieldReport = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="PATH",
        help="Write a .json, .xlsx or .html report.",
        readable=False,
    ),
]

"""The files that paths stand for: a folder stands for the data in it."""

from collections.abc import Sequence
from pathlib import Path

_DATA = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".yaml", ".yml", ".json")


def data_files(paths: Sequence[Path]) -> list[Path]:
    """The files that will be read, and so must not be written over."""
    files: list[Path] = []
    for path in paths:
        inside = sorted(path.iterdir()) if path.is_dir() else None
        files += [path] if inside is None else [f for f in inside if f.suffix.lower() in _DATA]
    return files

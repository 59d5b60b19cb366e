"""The files that paths stand for: a folder stands for the data in it."""

import os
import re
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...common.errors import fault
from ...common.messages import LANGUAGES, say
from ..notation.overrides import is_overrides
from ..notation.profile import is_profile

_DATA = re.compile(r"\.(csv|tsv|txt|xls[xmb]?|ods|xml|html?|ya?ml|json)", re.IGNORECASE)
_SYSTEMS_OWN = re.compile(r"\..*|~\$.*|thumbs\.db|desktop\.ini", re.IGNORECASE)
# How the program's own CSV, JSON and HTML reports begin.
_REPORT = re.compile(
    rb"(\xef\xbb\xbf)?id[,;][^\n]*missing[,;]warnings([,;][a-z0-9_]+)*\r?\n"
    rb"|(\xef\xbb\xbf)?id[,;]funded[,;]action[,;]cost"
    rb'|\{\s*"format": \d+,\s*"run":'
    rb"|<!(?i:doctype) html>(?s:.*)corrosion-advisor"
)
_OURS = "joins.skipped_ours"
HARMLESS = (_OURS, "joins.skipped_system")  # the others may hold data
_OPENING_BYTES = 65_536


@dataclass
class Listing:
    """The files to read. `found` were met in a folder; `skipped` are by the key of the reason."""

    files: list[Path] = field(default_factory=list)
    found: set[Path] = field(default_factory=set)
    skipped: dict[str, list[str]] = field(default_factory=dict)


def list_files(paths: Sequence[Path]) -> Listing:
    """Each file once, in the order given; those of a folder by name."""
    listing, seen = Listing(), set()
    for path in paths:
        for file in _data_in(path, listing) if os.path.isdir(path) else [path]:
            same = os.path.realpath(file) if len(paths) > 1 and os.path.isfile(file) else file
            beside_data = _is_about_data(file) and len(paths) > 1  # as in `assess field/*`
            if not beside_data and same not in seen:
                seen.add(same)
                listing.files.append(file)
    return listing


def data_files(paths: Sequence[Path]) -> list[Path]:
    """The files that will be read, and so must not be written over."""
    return list_files(paths).files


def is_data_name(name: str) -> bool:
    return bool(_DATA.fullmatch(Path(name).suffix))


def _is_about_data(path: Path) -> bool:
    return is_profile(path) or is_overrides(path)


def _data_in(folder: Path, listing: Listing) -> list[Path]:
    try:
        inside = sorted(folder.iterdir())
    except OSError as error:
        raise fault("common.unreadable", str(folder), cause=error.strerror or str(error)) from None
    files = []
    for path in (each for each in inside if not _is_about_data(each)):
        if reason := _why_skipped(path):
            listing.skipped.setdefault(reason, []).append(path.name)
        else:
            files.append(path)
    listing.found.update(files)
    return files


def _why_skipped(path: Path) -> str:
    if _SYSTEMS_OWN.fullmatch(path.name):
        return "joins.skipped_system"
    if path.is_dir():
        return "joins.skipped_folder"
    if not (_DATA.fullmatch(path.suffix) and path.is_file()):
        return "joins.skipped_other"
    return _OURS if _is_report(path) else ""


def _is_report(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            opening = file.read(_OPENING_BYTES)
    except OSError:
        return False  # the reader will say why
    return _is_report_workbook(path) if opening[:2] == b"PK" else bool(_REPORT.match(opening))


def _is_report_workbook(path: Path) -> bool:
    """Whether a workbook has the sheets of this program's own report."""
    try:
        with zipfile.ZipFile(path) as book, book.open("xl/workbook.xml") as part:
            listed = part.read(_OPENING_BYTES).decode(errors="replace")
    except Exception:  # whatever is wrong with it, the reader will say
        return False
    sheets = set(re.findall(r'<sheet [^>]*?name="([^"]*)"', listed))
    ours = ("reports.results", "reports.about")
    return any({say(key, lang) for key in ours} <= sheets for lang in LANGUAGES)

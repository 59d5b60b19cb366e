"""Read a case from files of any supported form, or from Python data."""

import hashlib
import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..common import limits
from ..common.errors import AdvisorError, Problem, fault
from ..common.messages import Message
from ..inference.language.rulebook import Rulebook
from .case import Case
from .formats.contents import read_contents
from .join.case_builder import CaseBuilder
from .join.documents import is_case, read_document
from .join.folders import HARMLESS, Listing, list_files
from .join.report import listed
from .join.sheets import read_sheets
from .join.source_table import file_label
from .layout.blocks import header_score
from .notation.overrides import overrides_beside
from .notation.profile import with_profiles
from .values.date_order import folders_order

FilePath = str | os.PathLike[str]
Source = FilePath | Iterable[FilePath] | Mapping[str, Any] | Iterable[Mapping[str, Any]]

# A file found in a folder may hold something else. Any other fault in it stops the run, since it
# may be the very survey that condemns a pipe.
_NOT_DATA = ("inputs.no_header", "inputs.no_items", "inputs.not_case")
_SELDOM_DATA = (".txt", ".xml", ".htm", ".html")


def read_case(source: Source, book: Rulebook) -> Case:
    """Files or folders, a case as a mapping, segments as mappings, or a polars or pandas frame."""
    data: Any = [source] if isinstance(source, str | os.PathLike) else source
    if hasattr(data, "to_dicts"):
        data = data.to_dicts()
    elif hasattr(data, "to_dict"):
        data = data.to_dict("records")
    elif isinstance(data, Iterable) and not isinstance(data, Mapping):
        data = list(data)
    if data and isinstance(data, list) and all(isinstance(p, str | os.PathLike) for p in data):
        return _read_files([Path(path) for path in data], book)
    builder = CaseBuilder("<rows>", book)
    read_document(data, "<rows>", builder)
    return builder.close()


def _read_files(paths: Sequence[Path], book: Rulebook) -> Case:
    builder, left_out = _gather(paths, book)
    day_first = folders_order([record.table for record in builder.sources])
    if day_first is not None and all(path.is_file() or path.is_dir() for path in paths):
        builder, left_out = _gather(paths, book, day_first)  # a later table settles an earlier one
    causes = {note.message.key for note in builder.case.notes.values()}
    if not builder.sources and "formats.struck_rows" in causes:
        raise fault("formats.all_struck", builder.case.name)
    case = builder.close(joined=builder.several or _has_parts(builder))
    case.notes |= left_out.notes
    case.overrides = overrides_beside(paths)
    return case


def _gather(
    paths: Sequence[Path], book: Rulebook, day_first: bool | None = None
) -> tuple[CaseBuilder, Case]:
    """The tables, and the notes on the files that were left out."""
    listing, name = list_files(paths), _case_name(paths)
    if not listing.files:
        skipped = [file for files in listing.skipped.values() for file in files]
        only = Message("joins.only", names=listed(skipped)) if skipped else ""
        raise fault("joins.no_data", name, skipped=only)
    builder = CaseBuilder(name, with_profiles(book, listing.files), len(listing.files) > 1)
    builder.day_first = day_first
    names, seen, left_out = set(map(str, listing.files)), dict[bytes, str](), Case("")
    for path in listing.files:
        builder.file = file_label(str(path), names)
        try:
            _read_file(path, builder, seen, left_out, path in listing.found)
        except AdvisorError as error:
            cause = error.problems[0].message
            foreign = cause.key in _NOT_DATA or (
                path.suffix.lower() in _SELDOM_DATA and cause.key == "inputs.binary"
            )
            if not (builder.several and path in listing.found and foreign):
                raise
            left_out.note("skipped-file", "joins.skipped_file", file=builder.file, cause=cause)
        builder.end_file()
    _note_skipped(listing, left_out)
    if not builder.sources and len(left_out.notes) and builder.several:
        raise AdvisorError(*fault("inputs.no_items", name).problems, *_problems(left_out))
    return builder, left_out


def _read_file(
    path: Path, builder: CaseBuilder, seen: dict[bytes, str], left_out: Case, found: bool
) -> None:
    name, raws = str(path), [file_bytes(path)]
    if builder.several:
        first = seen.setdefault(hashlib.sha256(raws[0]).digest(), builder.file)
        if first != builder.file:
            left_out.note("copied-file", "joins.skipped_copy", file=builder.file, first=first)
            return
    # The reader holds the only reference, so it can free the bytes of a large file.
    contents = read_contents(raws.pop(), name, header_score(builder.book))
    if contents.grids:
        read_sheets(contents.grids, builder)
    elif found and not is_case(contents.document, builder.book):
        raise fault("inputs.not_case", name)
    else:
        read_document(contents.document, name, builder)
    for note in contents.notes:
        builder.case.notes.setdefault(note.message.render(), note)


def _has_parts(builder: CaseBuilder) -> bool:
    """Whether one file's tables had to be joined, or its rows gathered under their lines."""
    tables = [each for each in builder.sources if not each.table.keyed]
    return len(tables) > 1 or any(each.role.series for each in tables)


def _note_skipped(listing: Listing, case: Case) -> None:
    for reason, names in listing.skipped.items():
        code = "passed-over" if reason in HARMLESS else "skipped-file"
        case.note(code, reason, names=listed(names))


def _problems(case: Case) -> list[Problem]:
    return [Problem(note.message) for note in case.notes.values()]


def _case_name(paths: Sequence[Path]) -> str:
    """Several files are named together, after the folder of the first."""
    first, *others = (path if path.name not in ("", "..") else path.resolve() for path in paths)
    return ", ".join([str(first), *(path.name for path in others)])


def file_bytes(path: Path) -> bytes:
    try:
        too_large = path.stat().st_size > limits.TABLE_BYTES
        with path.open("rb") as file:
            raw = b"" if too_large else file.read(-1 if path.is_file() else limits.TABLE_BYTES + 1)
    except FileNotFoundError:
        raise fault("inputs.no_file", str(path)) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise fault("common.unreadable", str(path), cause=cause) from None
    if too_large or len(raw) > limits.TABLE_BYTES:
        raise fault("common.too_large", str(path), limit=limits.TABLE_BYTES // 2**20)
    return raw

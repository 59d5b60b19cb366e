"""Writing a file whole or not at all, and never over an input."""

import os
import secrets
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import fault


def check_target(path: Path, inputs: Iterable[Path] = ()) -> None:
    for source in inputs:
        with suppress(OSError):
            if path.samefile(source):
                raise fault("reports.over_input", str(path))
    if os.path.lexists(path) and not path.is_file():
        raise fault("reports.not_a_file", str(path))
    if not path.parent.is_dir():
        raise fault("reports.no_folder", str(path), folder=str(path.parent))


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yields a path to write to, which takes the place of `path` if the block succeeds."""
    check_target(path, inputs)
    target = path.resolve()
    draft = target.with_name(f".{secrets.token_hex(6)}{target.suffix}")
    try:
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as error:
        raise fault("reports.unwritable", str(path), cause=error.strerror or str(error)) from None
    finally:
        with suppress(OSError):
            draft.unlink()

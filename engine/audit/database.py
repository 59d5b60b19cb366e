"""The SQLite file that holds the decision log."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path, PurePath
from urllib.parse import quote

import platformdirs

from ..common.errors import fault

FORMAT = 1
APPLICATION_ID = 0x436F4164  # "CoAd"
WAIT_SECONDS = 10
_SCHEMA = (
    "CREATE TABLE rules (digest TEXT PRIMARY KEY, layers BLOB NOT NULL)",
    """CREATE TABLE runs (
        number INTEGER PRIMARY KEY AUTOINCREMENT,
        time TEXT NOT NULL,
        version TEXT NOT NULL,
        command TEXT NOT NULL,
        file TEXT NOT NULL,
        options TEXT NOT NULL,
        items INTEGER NOT NULL,
        digest TEXT NOT NULL REFERENCES rules,
        previous TEXT NOT NULL,
        hash TEXT NOT NULL)""",
    """CREATE TABLE parts (
        run INTEGER NOT NULL REFERENCES runs,
        name TEXT NOT NULL,
        data BLOB NOT NULL,
        PRIMARY KEY (run, name))""",
    f"PRAGMA application_id = {APPLICATION_ID}",
    f"PRAGMA user_version = {FORMAT}",
)
_CAUSES = {
    "SQLITE_READONLY": "read_only",
    "SQLITE_FULL": "full",
    "SQLITE_BUSY": "busy",
    "SQLITE_CANTOPEN": "cannot_open",
    "SQLITE_IOERR": "full",
    "SQLITE_TOOBIG": "too_large",
}


def log_path() -> Path:
    named = os.environ.get("CORROSION_ADVISOR_LOG")
    return Path(named) if named else platformdirs.user_data_path("corrosion-advisor") / "log.sqlite"


def sqlite_uri(path: PurePath) -> str:
    """SQLite allows no host in a URI, so a Windows share stays in its path: file:////server/share."""
    text = path.as_posix().replace("//?/UNC/", "//").removeprefix("//?/")
    return f"file://{'' if text.startswith('/') else '/'}{quote(os.fsencode(text), safe='/:')}"


@contextmanager
def transaction(
    path: Path, writing: bool, wait: float = WAIT_SECONDS
) -> Iterator[sqlite3.Connection]:
    """One transaction. A file that is not a sound log of this format is never written to."""
    try:
        if writing:
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.is_file() and not path.stat().st_mode & 0o222:  # which root would not notice
                raise fault("audit.read_only", str(path))
        elif not path.is_file() or not path.stat().st_size:
            raise fault("audit.no_log", str(path))
        # Reading opens the file for writing where it can, to roll back an interrupted run.
        uri = f"{sqlite_uri(path.absolute())}?mode={'rwc' if writing else 'rw'}"
        db = sqlite3.connect(uri, timeout=wait, isolation_level=None, uri=True)
        with closing(db):
            db.row_factory = sqlite3.Row
            db.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
            _check_format(db, path, writing)
            yield db
            db.execute("COMMIT")
    except sqlite3.Error as error:
        name = "_".join((getattr(error, "sqlite_errorname", None) or "").split("_")[:2])
        raise fault(f"audit.{_CAUSES.get(name, 'damaged')}", str(path), cause=str(error)) from None
    except BrokenPipeError:
        raise
    except OSError as error:
        raise fault("audit.cannot_open", str(path), cause=error.strerror) from None


def _check_format(db: sqlite3.Connection, path: Path, writing: bool) -> None:
    application, version, tables = (
        db.execute(query).fetchone()[0]
        for query in (
            "PRAGMA application_id",
            "PRAGMA user_version",
            "SELECT count(*) FROM sqlite_master",
        )
    )
    if not (application or version or tables):
        # SQLite takes a file of one byte for an empty database.
        if path.stat().st_size == 1:
            raise fault("audit.foreign", str(path))
        if not writing:
            raise fault("audit.no_log", str(path))
        for statement in _SCHEMA:
            db.execute(statement)
    elif application != APPLICATION_ID:
        raise fault("audit.foreign", str(path))
    elif version != FORMAT:
        raise fault("rules.format", str(path), found=version, known=FORMAT)

"""Recording runs, finding them again, and checking that nobody changed them."""

import datetime
import hashlib
import json
import sqlite3
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..assessment.assessment import Assessment
from ..common.errors import AdvisorError, Problem, fault
from ..common.messages import Message
from ..common.version import VERSION
from ..inference.explanation.display import METRIC
from .author import author
from .database import WAIT_SECONDS, transaction
from .parts import DECISIONS, Parts, pack_rules, pack_run

_HASHED = ("number", "time", "version", "command", "file", "options", "items", "digest", "previous")


@dataclass(frozen=True)
class Run:
    """`id` is the run's number and the start of its hash, which covers all runs before it."""

    id: str
    time: str
    version: str
    command: str
    file: str
    options: dict[str, Any]
    items: int
    digest: str
    author: str = ""  # releases before 0.3.0 did not record it


@dataclass(frozen=True)
class Record:
    run: Run
    rules: bytes
    parts: Parts


@dataclass(frozen=True)
class Draft:
    """A run that is ready to be appended."""

    assessment: Assessment
    command: str
    options: dict[str, Any]
    parts: Parts


def draft(
    assessment: Assessment,
    command: str,
    options: Mapping[str, Any] | None = None,
    parts: Parts | None = None,
) -> Draft:
    """`options` and `parts` are what the command stores beyond the assessment."""
    book = assessment.book
    common = {
        "as_of": assessment.as_of.isoformat(),
        "author": author(),
        "lang": assessment.wording.lang,
        "rules": book.documents.layers[-1].root or None,
        "readings": book.choose_readings(assessment.readings),
    }
    stored = {**pack_run(assessment.in_units(METRIC)), **(parts or {})}
    return Draft(assessment, command, {**common, **(options or {})}, stored)


def record(assessment: Assessment, command: str, path: Path) -> str:
    return append(draft(assessment, command), path)


def append(run: Draft, path: Path, wait: float = WAIT_SECONDS) -> str:
    """Append the run, whole or not at all, and return its id. A lock is waited out for `wait` s."""
    assessment, parts, book = run.assessment, run.parts, run.assessment.book
    with transaction(path, writing=True, wait=wait) as db:
        rules = _rules(db, book.digest)
        if rules is None:
            rules = pack_rules(book)
            db.execute("INSERT INTO rules VALUES (?, ?)", (book.digest, rules))
        last = db.execute("SELECT hash FROM runs ORDER BY number DESC LIMIT 1").fetchone()
        row = {
            "number": _last_number(db) + 1,
            "time": datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
            "version": VERSION,
            "command": run.command,
            "file": assessment.case.name.encode(errors="replace").decode(),
            "options": json.dumps(run.options),
            "items": len(assessment),
            "digest": book.digest,
            "previous": last["hash"] if last else "",
        }
        row["hash"] = _hash(row, rules, parts)
        db.execute(
            f"INSERT INTO runs ({', '.join(row)}) VALUES ({', '.join('?' * len(row))})",
            [*row.values()],
        )
        db.executemany(
            "INSERT INTO parts VALUES (?, ?, ?)", ((row["number"], *part) for part in parts.items())
        )
    return _id(row)


def _id(row: Mapping[str, Any] | sqlite3.Row) -> str:
    return f"{row['number']}-{str(row['hash'])[:12]}"


def _last_number(db: sqlite3.Connection) -> int:
    """The highest number ever used, even if its run has been deleted."""
    row = db.execute("SELECT seq FROM sqlite_sequence WHERE name = 'runs'").fetchone()
    return row[0] if row and isinstance(row[0], int) else 0


def _sha(data: object) -> str:
    return hashlib.sha256(data if isinstance(data, bytes) else str(data).encode()).hexdigest()


def _hash(row: Mapping[str, Any] | sqlite3.Row, rules: bytes | None, parts: Parts) -> str:
    hashes = {str(name): _sha(data) for name, data in parts.items()}
    return _sha(
        json.dumps(
            [[row[key] for key in _HASHED], _sha(rules), hashes], sort_keys=True, default=repr
        )
    )


def _rules(db: sqlite3.Connection, digest: str) -> bytes | None:
    row = db.execute("SELECT layers FROM rules WHERE digest = ?", (digest,)).fetchone()
    return row[0] if row else None


def _parts(db: sqlite3.Connection, number: int, prefix: str = "") -> dict[str, Any]:
    query = "SELECT name, data FROM parts WHERE run = ? AND name GLOB ? ORDER BY rowid"
    return {row["name"]: row["data"] for row in db.execute(query, (number, f"{prefix}*"))}


def _run(row: sqlite3.Row) -> Run:
    try:
        options = json.loads(row["options"])
    except (ValueError, TypeError):
        options = {}
    texts = {key: str(row[key]) for key in ("time", "version", "command", "file", "digest")}
    by = str(options.get("author", "")) if isinstance(options, dict) else ""
    return Run(_id(row), options=options, items=row["items"], author=by, **texts)


def runs(path: Path, with_decisions: bool) -> Iterator[tuple[Run, Parts]]:
    """Oldest first. The log is not held open in between, so that others can record."""
    try:
        with transaction(path, writing=False) as db:
            rows = db.execute("SELECT * FROM runs ORDER BY number").fetchall()
    except AdvisorError as error:
        if error.problems[0].message.key == "audit.no_log":
            return
        raise
    for row in rows:
        parts = {}
        if with_decisions:
            with transaction(path, writing=False) as db:
                parts = _parts(db, row["number"], DECISIONS)
        yield _run(row), parts


def load(path: Path, name: str) -> Record:
    """A run by its id, its number or `last`. One that fails its own hash is refused."""
    number, _, start = name.partition("-")
    with transaction(path, writing=False) as db:
        if name == "last":
            row = db.execute("SELECT * FROM runs ORDER BY number DESC LIMIT 1").fetchone()
        else:
            row = db.execute(
                "SELECT * FROM runs WHERE CAST(number AS TEXT) = ?",
                (number.encode(errors="replace").decode(),),
            ).fetchone()
        if row is None or not str(row["hash"]).startswith(start):
            raise fault("audit.no_run", str(path), run=name)
        rules, parts = _rules(db, row["digest"]), _parts(db, row["number"])
    if rules is None or _hash(row, rules, parts) != row["hash"]:
        raise fault("audit.altered", str(path), run=_id(row))
    return Record(_run(row), rules, parts)


def verify(path: Path) -> tuple[int, str, list[Problem]]:
    """The number of runs, the last hash, and what does not fit the chain."""
    problems: list[Message] = []
    with transaction(path, writing=False) as db:
        if (state := db.execute("PRAGMA integrity_check(1)").fetchone()[0]) != "ok":
            problems.append(Message("audit.damaged", cause=str(state)))
        rows = db.execute("SELECT * FROM runs ORDER BY number").fetchall()
        previous, number = "", 0
        for row in rows:
            if row["number"] != number + 1 or row["previous"] != previous:
                problems.append(Message("audit.broken_chain", run=_id(row)))
            if _hash(row, _rules(db, row["digest"]), _parts(db, row["number"])) != row["hash"]:
                problems.append(Message("audit.altered", run=_id(row)))
            previous, number = row["hash"], row["number"]
        if _last_number(db) != number:
            problems.append(Message("audit.cut_short", found=number, expected=_last_number(db)))
    return len(rows), str(previous), [Problem(message, str(path)) for message in problems]

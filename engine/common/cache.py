"""What parsing and validating the rules gave last time, kept as JSON between runs.

An answer is filed under the hash of the text that it came from, and the file is stamped with the
program's code, so nothing can go stale. A file that is lost, damaged or unwritable costs only time.
"""

import atexit
import hashlib
import io
import os
import sys
import zlib
from contextlib import suppress
from functools import cache
from pathlib import Path

from .version import VERSION

_CODE = Path(__file__).resolve().parent.parent
_MOST_BYTES = 3 * 2**20


class Cache:
    """The file has a stamp on its first line, then a key and an answer on each."""

    def __init__(self, path: Path, program: bytes) -> None:
        self.path = path
        self.program = program
        self.stored = self._read()
        self.used: dict[bytes, bytes] = {}

    def get(self, question: str) -> str | None:
        key = _hash(question)
        answer = self.used.get(key) or self.stored.get(key)
        if not answer:
            return None
        self.used[key] = answer
        return answer.decode(errors="surrogatepass")

    def put(self, question: str, answer: str) -> None:
        """The answer is JSON on one line."""
        self.used[_hash(question)] = answer.encode(errors="surrogatepass")

    def save(self) -> None:
        """This run's answers, then as many earlier ones as fit. A reader never sees half a file."""
        if self.used.keys() <= self.stored.keys():
            return
        lines, room = [], _MOST_BYTES
        for key, answer in {**self.used, **self.stored}.items():
            if len(answer) < room:
                lines.append(key + b" " + answer.rstrip())
                room -= len(answer)
        body = b"\n".join(lines)
        draft = self.path.with_suffix(f".{os.getpid()}")
        with suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            draft.write_bytes(self._stamp(body) + b"\n" + body)
            draft.replace(self.path)
        with suppress(OSError):
            draft.unlink()

    def _read(self) -> dict[bytes, bytes]:
        with suppress(OSError, ValueError):
            if self.path.is_file() and self.path.stat().st_size < 2 * _MOST_BYTES:
                stamp, _, body = self.path.read_bytes().partition(b"\n")
                if stamp == self._stamp(body):
                    return dict(line.split(b" ", 1) for line in io.BytesIO(body))
        return {}

    def _stamp(self, body: bytes) -> bytes:
        return b"%s %d" % (self.program, zlib.crc32(body))


def _hash(text: str) -> bytes:
    return hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest().encode()


def code_stamp(folder: Path) -> bytes:
    """Changes with the release and with any module's size or time, as Python's own cache does."""
    marks = [VERSION, sys.version]
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(set(folders) - {"__pycache__", "rules", "knowledge"})
        for name in sorted(name for name in names if name.endswith(".py")):
            with suppress(OSError):
                status = os.stat(os.path.join(parent, name))
                marks.append(f"{name} {status.st_size} {status.st_mtime_ns}")
    return _hash("\n".join(marks))


@cache
def the_cache() -> Cache:
    """One file for each installation, written when the process ends."""
    folder = os.environ.get("CORROSION_ADVISOR_CACHE")
    if not folder:
        import platformdirs

        folder = platformdirs.user_cache_dir("corrosion-advisor")
    found = Cache(
        Path(os.path.abspath(folder), f"rules-{_hash(str(_CODE))[:12].decode()}"), code_stamp(_CODE)
    )
    atexit.register(found.save)
    return found

"""The zip archive of a workbook."""

import io
import posixpath
import re
import zipfile
from urllib.parse import unquote

from ....common import limits
from ....common.errors import fault
from .markup import tree

_DECLARED = re.compile(
    rb"""<\?xml[^>]*encoding\s*=\s*["'](windows-\d+|koi8-r|iso-8859-\d+)""", re.I
)


class Package:
    """Parts are found in any case and with either slash: 1C writes `xl/SharedStrings.xml`."""

    def __init__(self, raw: bytes, name: str) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(raw))
        entries = self._archive.infolist()
        if sum(entry.file_size for entry in entries) > limits.WORKBOOK_BYTES:
            raise fault("inputs.workbook_size", name, limit=limits.WORKBOOK_BYTES // 2**20)
        self._entries = {_key(entry.filename): entry for entry in entries}

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._entries

    def text(self, part: str) -> str:
        entry = self._entries[_key(part)]
        with self._archive.open(entry) as file:
            raw = file.read(entry.file_size)
        if raw[:2] in (b"\xff\xfe", b"\xfe\xff", b"<\0"):
            return raw.decode("utf-16")
        declared = _DECLARED.match(raw)
        return raw.decode(declared[1].decode() if declared else "utf-8-sig")

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The type and the part that each of this part's relationships leads to."""
        folder, file = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        links = {}
        for link in tree(self.text(listing)) if listing in self else ():
            target = posixpath.join(folder, link.get("Target", "").replace("\\", "/"))
            kind = link.get("Type", "").rpartition("/")[2]
            links[link.get("Id", "")] = kind, _key(target)
        return links


def _key(part: str) -> str:
    return posixpath.normpath(unquote(part).replace("\\", "/")).lstrip("/").lower()

"""Bytes to text, in whichever encoding the file was saved."""

import codecs
import itertools
import re

from ...common.errors import fault

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 20_000  # words
_STATED = re.compile(rb"""(?is)\s*<.*?(?:encoding|charset)\s*=\s*["']?([\w-]+)""")
# Latin, Greek and Cyrillic letters, punctuation and signs, as UTF-8 writes them.
_UTF8_CHARACTER = re.compile(rb"[\xc2-\xc5\xce-\xd3][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]")


def decode(raw: bytes, name: str) -> tuple[str, str]:
    """The text, and the code page if it had to be told from the letters."""
    declared = next((code for mark, code in _MARKS if raw.startswith(mark)), None) or _utf16(raw)
    guessed = ""
    try:
        text = raw.decode(declared or "utf-8")
    except UnicodeDecodeError as error:
        if declared or _mostly_utf8(raw):
            line = raw.count(b"\n", 0, error.start) + 1
            raise fault("inputs.encoding", f"{name}:{line}", encoding=declared or "UTF-8") from None
        stated = _stated(raw)
        guessed = "" if stated else _code_page(raw)
        text = raw.decode(stated or guessed, errors="replace")
    text = text.rstrip("\x1a\x00").lstrip("\ufeff")
    if "\x00" in text:
        raise fault("inputs.binary", name)
    return text, guessed


def _mostly_utf8(raw: bytes) -> bool:
    """Sound characters beside the bad bytes mean a damaged or mixed file, not a code page."""
    sample = b" ".join(_odd_words(raw))
    if re.search(rb"([\xd0\xd1][\x80-\xbf]){3}", sample):
        return True
    stray = len(re.findall(rb"[\x80-\xff]", _UTF8_CHARACTER.sub(b"", sample)))
    return len(_UTF8_CHARACTER.findall(sample)) >= stray


def _stated(raw: bytes) -> str:
    """The code page that an HTML or XML file names for itself."""
    if not (match := _STATED.match(raw[:4_000])):
        return ""
    try:
        code = codecs.lookup(match[1].decode()).name
    except LookupError:
        return ""
    return code if code.startswith(("cp", "koi8", "iso8859", "mac-")) else ""


def _odd_words(raw: bytes) -> list[bytes]:
    return [match[0] for match in itertools.islice(_ODD_WORD.finditer(raw), _SAMPLE)]


def _utf16(raw: bytes) -> str | None:
    """UTF-16 without a mark: every other byte is that of the Latin or the Cyrillic block."""
    for half, code in ((raw[1:400:2], "utf-16-le"), (raw[0:400:2], "utf-16-be")):
        if half.count(0) and half.count(0) + half.count(4) > 0.9 * len(half):
            return code
    return None


def _code_page(raw: bytes) -> str:
    words = b" ".join(_odd_words(raw))
    western = words.decode("cp1252", errors="replace")
    cyrillic = {
        code: len(re.findall("[а-яА-ЯёЁ№°]", words.decode(code, errors="replace")))
        for code in ("cp1251", "cp866")
    }
    # Accents stand among Latin letters; Russian words are high bytes side by side.
    among_latin = len(re.findall(r"[A-Za-z][À-ÿ]|[À-ÿ][a-z]|[a-z][²³]", western))
    if among_latin > len(re.findall(rb"[\x80-\xff]{2}", words)):
        return "cp1252"
    return max(cyrillic, key=cyrillic.__getitem__)


_ODD_WORD = re.compile(rb"[A-Za-z]?[\x80-\xff]+[A-Za-z]?")

"""Bytes to text, in whichever encoding the file was saved."""

import codecs
import re

from ...common.errors import fault

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 200_000


def decode(raw: bytes, name: str) -> tuple[str, str]:
    """The text, and the code page if it had to be told from the letters."""
    declared = next((code for mark, code in _MARKS if raw.startswith(mark)), None) or _utf16(raw)
    guessed = ""
    try:
        text = raw.decode(declared or "utf-8")
    except UnicodeDecodeError as error:
        # Whole UTF-8 words before the bad byte mean a damaged or mixed file, not a code page.
        if declared or re.search(rb"([\xd0\xd1][\x80-\xbf]){3}", raw[:_SAMPLE]):
            line = raw.count(b"\n", 0, error.start) + 1
            raise fault("inputs.encoding", f"{name}:{line}", encoding=declared or "UTF-8") from None
        guessed = _code_page(raw)
        text = raw.decode(guessed, errors="replace")
    text = text.rstrip("\x1a\x00").lstrip("\ufeff")
    if "\x00" in text:
        raise fault("inputs.binary", name)
    return text, guessed


def _utf16(raw: bytes) -> str | None:
    """UTF-16 without a mark: every other byte is that of the Latin or the Cyrillic block."""
    for half, code in ((raw[1:400:2], "utf-16-le"), (raw[0:400:2], "utf-16-be")):
        if half.count(0) and half.count(0) + half.count(4) > 0.9 * len(half):
            return code
    return None


def _code_page(raw: bytes) -> str:
    words = b" ".join(m[0] for m, _ in zip(_ODD_WORD.finditer(raw), range(5_000), strict=False))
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

"""Text reduced to what matters when two spellings are compared."""

import re
import unicodedata

# Cyrillic letters that look like Latin ones in either case.
_LOOK_ALIKES = str.maketrans("авеёкмнорстух×", "abeekmhopctyxx")
_NOISE = re.compile(r"[^\w%]|_")


def fold(text: str) -> str:
    """A key for comparing spellings. It ignores case, spacing and punctuation.

    Cyrillic and Latin letters that look alike give the same key.
    """
    plain = unicodedata.normalize("NFKC", text.replace("º", "°")).casefold().strip()
    return _NOISE.sub("", plain.translate(_LOOK_ALIKES)) or plain

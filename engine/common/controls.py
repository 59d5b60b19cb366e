"""Control characters, which no report or terminal may pass on raw."""

import re

# All but the line break; also the marks that reorder text, and what XML or UTF-8 cannot hold.
CONTROLS = "\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff"
_CONTROL = re.compile(f"[{CONTROLS}\ud800-\udfff]")


def visible(text: str) -> str:
    """Each control character as its escape, such as `\\x1b`."""
    if text.isprintable():
        return text
    return _CONTROL.sub(lambda match: match[0].encode("unicode_escape").decode(), text)
